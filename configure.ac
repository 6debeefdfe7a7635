AC_PREREQ([2.69])
AC_INIT([bash-completion-iptables],
        m4_esyscmd_s([sed -n 's/^  "version": "\(.*\)",$/\1/p' package.json]))
AC_CONFIG_SRCDIR([completions/iptables.bash])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign tar-ustar -Wall -Werror])
AC_SUBST([CONFIGURE_DEPENDENCIES], ['$(top_srcdir)/package.json'])

AC_PATH_PROG([BASH_PROGRAM], [bash])
AS_IF([test -z "$BASH_PROGRAM"], [AC_MSG_ERROR([bash is needed])])

AC_ARG_WITH([completionsdir],
    [AS_HELP_STRING([--with-completionsdir=DIR],
        [where the completion goes (default: below a given prefix, or else
         where pkg-config says)])],
    [completionsdir=$withval], [completionsdir=])
AC_ARG_WITH([compatdir],
    [AS_HELP_STRING([--with-compatdir=DIR],
        [where the start-up file goes (default: likewise)])
AS_HELP_STRING([--without-compatdir],
        [leave out the start-up file, which bash-completion 2.18 does not need])],
    [AS_IF([test "$withval" != no], [compatdir=$withval], [compatdir=])], [compatdir=])
for dir in "$completionsdir" "$compatdir"; do
    AS_CASE([$dir], ['' | /* | '${'*], [],
        [AC_MSG_ERROR([give each folder as an absolute path, not "$dir"])])
done

AC_ARG_VAR([PKG_CONFIG], [the pkg-config program])
AC_PATH_TOOL([PKG_CONFIG], [pkg-config], [false])
system_compatdir=`$PKG_CONFIG --variable=compatdir bash-completion 2>/dev/null`
: ${system_compatdir:=/etc/bash_completion.d}

AS_IF([test -z "$completionsdir"], [
    AS_IF([test "$prefix" = NONE], [
        completionsdir=`$PKG_CONFIG --variable=completionsdir bash-completion 2>/dev/null`
        AS_IF([test -z "$completionsdir"], [AC_MSG_ERROR([cannot ask pkg-config where bash-completion is.
Install pkg-config and bash-completion, or say where to install:
  ./configure --prefix=/usr
  ./configure --with-completionsdir=DIR])])
    ], [completionsdir='${datadir}/bash-completion/completions'])
])

AS_IF([test -z "$compatdir" && test "$with_compatdir" != no], [
    AS_CASE([$prefix:$sysconfdir],
        ['NONE:${prefix}/etc' | '/usr:${prefix}/etc'], [compatdir=$system_compatdir],
        [compatdir='${sysconfdir}/bash_completion.d'])
])
AC_SUBST([completionsdir])
AC_SUBST([compatdir])

dnl Under its own name, it would shadow bash-completion's file.
AC_CONFIG_FILES([Makefile bash-completion-iptables.pc:bash-completion.pc.in])
AC_OUTPUT

eval "real_compatdir=\"$compatdir\""
eval "real_compatdir=\"$real_compatdir\""
AS_IF([test -n "$compatdir" && test "$real_compatdir" != "$system_compatdir"], [AC_MSG_NOTICE([
bash-completion reads start-up files from $system_compatdir, not from
$real_compatdir. Add --with-compatdir=$system_compatdir,
or have ~/.bashrc source $real_compatdir/$PACKAGE_NAME.])])
