pkgconfigdir = $(datadir)/pkgconfig
pkgconfig_DATA = bash-completion-iptables.pc

dist_man7_MANS = docs/bash-completion-iptables.7
dist_doc_DATA = docs/sudoers.example

TESTS = test/smoke
LOG_COMPILER = $(BASH_PROGRAM)

# completions/ and startup/ are built from src-gen/ by "npm run build", and are
# shipped so that nothing here needs Node.
EXTRA_DIST = .editorconfig .shellcheckrc biome.json completions docs \
	install.sh installer package-lock.json package.json packaging src-gen \
	startup test tsconfig.json vitest.config.ts

# The script refuses to replace or remove a file of another package.
install_script = $(BASH_PROGRAM) -p '$(srcdir)/install.sh' --destdir '$(DESTDIR)' \
	--completionsdir '$(completionsdir)' --compatdir '$(compatdir)'

install-data-local:
	$(install_script)

uninstall-local:
	$(install_script) --uninstall
