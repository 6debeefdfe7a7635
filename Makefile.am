noinst_DATA = bash-completion-iptables.pc
pkgconfigdir = $(datadir)/pkgconfig

TESTS = test/smoke
LOG_COMPILER = $(BASH_PROGRAM)

# completions/ and startup/ are built from src-gen/ by "npm run build", and are
# shipped so that nothing here needs Node.
EXTRA_DIST = .editorconfig .shellcheckrc biome.json completions docs \
	install.sh installer package-lock.json package.json packaging src-gen \
	startup test tsconfig.json vitest.config.ts

# The script installs every file, since automake's rules would replace or remove
# those of a package, and leave a cut one on a full disk.
install_script = $(BASH_PROGRAM) -p '$(srcdir)/install.sh' --destdir '$(DESTDIR)' \
	--completionsdir '$(completionsdir)' --compatdir '$(compatdir)' \
	--copy bash-completion-iptables.pc '$(pkgconfigdir)' \
	--copy '$(srcdir)/docs/bash-completion-iptables.7' '$(mandir)/man7' \
	--copy '$(srcdir)/docs/sudoers.example' '$(docdir)'

install-data-local: $(noinst_DATA)
	@$(install_script)

uninstall-local:
	@$(install_script) --uninstall
