# rpm would require pkg-config for the .pc file, which nobody has to read.
%global __requires_exclude ^/usr/bin/pkg-config$

Name:           bash-completion-iptables
Version:        @VERSION@
Release:        1%{?dist}
Summary:        Bash completion for iptables, ip6tables and their tools
License:        GPL-2.0-or-later
Group:          System/Shells
Source0:        %{name}-%{version}.tar.gz
BuildArch:      noarch
BuildRequires:  bash
BuildRequires:  make
Requires:       bash >= 4.2
Requires:       /usr/bin/awk
Recommends:     bash-completion
Enhances:       iptables

%description
TAB offers the commands, chains, matches, targets, options and values that are
valid at the cursor. A second TAB says what Enter would do: it warns of an SSH
lock-out and of harm to the machine's other traffic, checks a file given to
iptables-restore, and after -C says why a client cannot connect.

It takes the place of the short completion in bash-completion without changing
any file of that package. The program allow-iptables-tab lets a user's TAB read
the firewall through sudo.

%prep
%setup -q

%build
%configure --docdir=%{_docdir}/%{name}

%install
%make_install

%check
make check

%preun
# Nothing would be left to take the users' rules out of sudoers.
if [ "$1" -eq 0 ]; then
    %{_sbindir}/allow-iptables-tab --remove-all || :
fi

%files
%license COPYING
%doc %{_docdir}/%{name}
%config(noreplace) %{_sysconfdir}/bash_completion.d/%{name}
%{_sbindir}/allow-iptables-tab
%{_datadir}/bash-completion/completions/*.bash
%{_datadir}/pkgconfig/%{name}.pc
%{_mandir}/man7/%{name}.7*
%{_mandir}/man8/allow-iptables-tab.8*

%changelog
