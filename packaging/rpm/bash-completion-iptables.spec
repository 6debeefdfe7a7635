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
TAB offers the commands, tables, chains, matches, targets, options and values
that are valid at the cursor, and follows the existing rules when one is to be
deleted. It takes the place of the short completion in bash-completion without
changing any file of that package.

%prep
%setup -q

%build
%configure --docdir=%{_docdir}/%{name}

%install
%make_install

%check
make check

%files
%license COPYING
%doc %{_docdir}/%{name}
%config(noreplace) %{_sysconfdir}/bash_completion.d/%{name}
%{_datadir}/bash-completion/completions/*.bash
%{_datadir}/pkgconfig/%{name}.pc
%{_mandir}/man7/%{name}.7*

%changelog
