noinst_DATA = bash-completion-iptables.pc
pkgconfigdir = $(datadir)/pkgconfig

TESTS = test/smoke
LOG_COMPILER = $(BASH_PROGRAM)

# completions/ and startup/ are built from src-gen/ by "npm run build", and are
# shipped so that nothing here needs Node.
EXTRA_DIST = .editorconfig .shellcheckrc README.md biome.json completions docs \
	install.sh installer package-lock.json package.json packaging src-gen \
	startup test tsconfig.json vitest.config.ts

# The script installs every file, since automake's rules would replace or remove
# those of a package, and leave a cut one on a full disk.
install_script = $(BASH_PROGRAM) -p '$(srcdir)/install.sh' --destdir '$(DESTDIR)' \
	--completionsdir '$(completionsdir)' --compatdir '$(compatdir)' \
	--sbindir '$(sbindir)' --mandir '$(mandir)' --docdir '$(docdir)' \
	--copy-to '$(pkgconfigdir)' $(noinst_DATA)

install-data-local: $(noinst_DATA)
	@$(install_script)

uninstall-local:
	@$(install_script) --uninstall

# The same sources give the same tarball, whoever packs them and when.
export TAR_OPTIONS = --sort=name --owner=0 --group=0 --numeric-owner --mode=go=rX,u+w

dist-hook:
	cd '$(distdir)' && rm -f $(TEST_LOGS) $(TEST_LOGS:.log=.trs)
	$(BASH_PROGRAM) '$(srcdir)/packaging/finish-dist' '$(distdir)'
