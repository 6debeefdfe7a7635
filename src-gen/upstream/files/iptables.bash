# bash completion for iptables and ip6tables

# Run a command quietly, also from the directories only root has in PATH.
_comp_cmd_iptables__run()
{
    PATH=$PATH:/usr/local/sbin:/usr/sbin:/sbin "$@" 2>/dev/null
}

# Reduce a word such as --table=nat, -tnat or -nvL to an option and its value.
# @param $1 Word
# @var[out] option Short form of the option if it has one, otherwise long
# @var[out] value Value that is part of the word, if any
_comp_cmd_iptables__split_option()
{
    # From iptables(8); the last two are abbreviations that --help shows
    local short_forms="@short_forms@ --new=-N --fragment=-f"

    option="" value=""
    if [[ $1 =~ ^(--[[:alnum:]-]+)=?(.*) ]]; then
        option=${BASH_REMATCH[1]} value=${BASH_REMATCH[2]}
        [[ $short_forms =~ "$option"=(-.) ]] && option=${BASH_REMATCH[1]}
    elif [[ $1 =~ ^-@flag_letters@*([[:alnum:]])(.*) ]]; then
        option=-${BASH_REMATCH[1]} value=${BASH_REMATCH[2]}
    fi
}

# Find out what a command line is about.
# @param $@ Words of the line; the first may be the executable
# @var[out] rule Associative array with these keys:
#     cmd, family: the executable, and its IP version
#     command: short option of the command, e.g. -A
#     table, chain: their names, or empty if not known
#     protocol: its name, unless it is negated
#     used: options that cannot be given again, e.g. "-s|--dport|"
#     extensions: options that load extensions, e.g. "-ptcp -jLOG "
_comp_cmd_iptables__parse()
{
    rule=([cmd]=iptables [family]=4 [command]="" [table]=filter [chain]=""
        [used]="")
    [[ ${1-} == [!-]* ]] && rule[cmd]=$1
    [[ ${rule[cmd]##*/} == ip6* ]] && rule[family]=6

    local option value
    local previous=""
    while (($#)); do
        _comp_cmd_iptables__split_option "$1"
        # Values end up as arguments of commands, so take only plain names.
        [[ $value ]] || value=${2-}
        value=${value//[\"\']/}
        [[ $value =~ ^[[:alnum:]][[:alnum:]_-]*$ ]] || value=""
        [[ $option == -p && $previous == "!" ]] && value=""

        case $option in
            -@command_letters@) rule[command]=$option rule[chain]=$value ;;
            -t) rule[table]=$value ;;
            -p) rule[protocol]=${value,,} ;;
            -j | -g) rule[used]+="-j|-g|" ;;
            # A match that is loaded again takes its options again.
            -m) [[ ${rule[extensions]-} == *"-m$value "* ]] && rule[used]="" ;;
            # Free text may look like an option.
            --comment | --*-prefix | --string) [[ $1 == *=* ]] || shift ;;
        esac
        [[ $option == -[jmp] && $value ]] && rule[extensions]+="$option$value "
        [[ $option == ?(-m|-v) ]] || rule[used]+="$option|"
        previous=${1-}
        shift || break
    done
}

# Print the help of the extensions on the line.
# @var[in] rule
_comp_cmd_iptables__extension_help()
{
    local -a cmd=("${rule[cmd]}") extensions
    _comp_split extensions "${rule[extensions]-}" || return
    # Before 1.8.8, the nf_tables variant needs privileges for this.
    _comp_have_command "${cmd%-nft}-legacy" && cmd=("${cmd%-nft}-legacy")
    # With privileges, it would have the kernel load the extensions' modules.
    ((EUID == 0)) && cmd=(setpriv --reuid=65534 -- "${cmd[@]}")

    # One at a time, because with any -m, the help leaves out that of -p.
    local ext
    for ext in "${extensions[@]}"; do
        _comp_cmd_iptables__run "${cmd[@]}" "${ext::2}" "${ext:2}" --help |
            command sed -e '1,/--version/d'
    done
}

# Quote COMPREPLY: names of chains and interfaces can contain almost anything.
_comp_cmd_iptables__quote()
{
    # Readline replaces only what follows the last word break.
    local i breaks=${COMP_WORDBREAKS//[^:=]/}
    local kept=${cur%"${cur##*["$breaks"]}"}
    for i in "${!COMPREPLY[@]}"; do
        if [[ $cur != [\"\']* ]]; then
            printf -v "COMPREPLY[i]" %q "${COMPREPLY[i]}"
            COMPREPLY[i]=${COMPREPLY[i]#"$kept"}
        elif [[ $cur${COMPREPLY[i]} == @(\'*\'*|\"*[\"\$\`\\!]*) ]]; then
            unset -v "COMPREPLY[i]" # the open quote would not protect it
        fi
    done
}

_comp_cmd_iptables__compgen_tables()
{
    _comp_compgen -- -W '@tables@'
}

# @var[in] rule
_comp_cmd_iptables__compgen_builtin_chains()
{
    # From the TABLES section of iptables(8)
    local _chains
    case ${rule[table]} in
        filter) _chains="@chains:filter@" ;;
        mangle) _chains="@chains:mangle@" ;;
        nat) _chains="@chains:nat@" ;;
        raw) _chains="@chains:raw@" ;;
        security) _chains="@chains:security@" ;;
    esac
    _comp_compgen -- -W '${_chains-}'
}

# @var[in] rule
_comp_cmd_iptables__compgen_user_chains()
{
    # Asking about a table must not bring it into being, as it does with the
    # legacy variant, and with the nf_tables one before 1.8.7.
    local _table=${rule[table]}
    local _loaded=/proc/net/ip${rule[family]#4}_tables_names
    local -a _list=("${rule[cmd]}" -t "$_table" -S)
    case $(_comp_cmd_iptables__run "${rule[cmd]}" -V) in
        *v1.8.[0-6]" (nf_tables)") _list=("${rule[cmd]}-save") ;;
        *"(nf_tables)") ;;
        *) command grep -qsx "$_table" "$_loaded" || _list=(true) ;;
    esac
    _comp_compgen_split -- "$(_comp_cmd_iptables__run "${_list[@]}" |
        command sed -ne 's/^-N //p' \
            -e "/^\*$_table\$/,/^COMMIT/s/^:\([^ ]*\) - .*/\1/p")"
}

# @var[in] rule
_comp_cmd_iptables__compgen_chains()
{
    _comp_cmd_iptables__compgen_builtin_chains
    _comp_compgen -a -i iptables user_chains
}

# @since @version@
_comp_xfunc_iptables_compgen_tables()
{
    _comp_cmd_iptables__compgen_tables
}

# Generate the built-in and user-defined chains of a table, without quoting.
# @param $@ Start of a command line, e.g. `-t nat` or `ip6tables -t mangle`
# @since @version@
_comp_xfunc_iptables_compgen_chains()
{
    local -A rule
    local -a chains=()
    _comp_cmd_iptables__parse "$@"
    _comp_compgen -v chains -i iptables chains
    _comp_compgen -U rule -U chains set ${chains[@]+"${chains[@]}"}
}

# Generate those of the given extensions that the rule can have.
# @param $@ Names of matches or targets
# @var[in] rule
_comp_cmd_iptables__compgen_usable()
{
    # From iptables-extensions(8), and from what the kernel refuses
    local -a _names=("$@") _unusable
    case ${rule[family]} in
        4) _unusable=(@not_in_family:ipv4@) ;;
        6) _unusable=(@not_in_family:ipv6@) ;;
    esac
    case ${rule[chain]} in
        PREROUTING) _unusable+=(@not_in_chain:PREROUTING@) ;;
        INPUT) _unusable+=(@not_in_chain:INPUT@) ;;
        FORWARD) _unusable+=(@not_in_chain:FORWARD@) ;;
        OUTPUT) _unusable+=(@not_in_chain:OUTPUT@) ;;
        POSTROUTING) _unusable+=(@not_in_chain:POSTROUTING@) ;;
    esac
    local IFS="|"
    _comp_compgen -- -X "@(${_unusable[*]})" -W '"${_names[@]}"'
}

# @var[in] rule
_comp_cmd_iptables__compgen_matches()
{
    # From the MATCH EXTENSIONS section of iptables-extensions(8)
    local -a _matches=(@matches@)
    _comp_cmd_iptables__compgen_usable "${_matches[@]}"
}

# @var[in] rule
_comp_cmd_iptables__compgen_targets()
{
    # From the TARGET EXTENSIONS section of iptables-extensions(8)
    local -a _targets=(@targets@)
    case ${rule[table]} in
        filter) _targets+=(@targets:filter@) ;;
        mangle) _targets+=(@targets:mangle@) ;;
        nat) _targets+=(@targets:nat@) ;;
        raw) _targets+=(@targets:raw@) ;;
        security) _targets+=(@targets:security@) ;;
    esac
    _comp_cmd_iptables__compgen_usable "${_targets[@]}"
    _comp_compgen -a -i iptables user_chains
}

# Print the help for those options of iptables itself that can still be added.
# @var[in] rule
_comp_cmd_iptables__help()
{
    local section=Options: skip=${rule[used]}
    local for_rules="-@rule_letters@|" for_listing="@listing_options@|"
    case ${rule[command]} in
        "") section=Commands: ;;
        -@rule_command_letters@) skip+=$for_listing ;;
        -L | -Z) skip+="$for_rules--set-counters|" ;;
        *) skip+=$for_rules$for_listing ;;
    esac
    [[ ${rule[chain]} == @(@chains_without:-i@) ]] && skip+="-i|"
    [[ ${rule[chain]} == @(@chains_without:-o@) ]] && skip+="-o|"

    _comp_cmd_iptables__run "${rule[cmd]}" --help |
        _comp_awk -v section="$section" -v skip="^($skip-h)\$" '
            $1 == section { found = 1 }
            { sub(/^\[!\]/, "") }
            found && $1 ~ /^--/ && $1 !~ skip && $2 !~ skip'
    # The only commands that go together
    [[ ${rule[command]} == -[LS] ]] && printf '%s\n' --zero
    [[ ${rule[command]} == -Z ]] && printf '%s\n' --list --list-rules
}

# @var[in] rule
_comp_cmd_iptables__compgen_extension_options()
{
    # Too free-form for _comp_compgen_help, e.g. "[--random] [--persistent]"
    _comp_compgen_split -X "@(${rule[used]}!(--[a-z]*))" -- \
        "$(_comp_cmd_iptables__extension_help | tr -cs 'a-z0-9-' '\n')"
}

# Generate the names that the help lists under e.g. "Valid ICMP Types:".
# @param $1 Second word of that title
# @var[in] rule
_comp_cmd_iptables__compgen_types()
{
    local _exclude=tcp-reset
    [[ ${rule[protocol]-} == @(tcp|6) ]] && _exclude=""
    _comp_compgen_split -X "$_exclude" -- "$(
        _comp_cmd_iptables__extension_help | _comp_awk -v title="^Valid $1" '
            !NF { found = 0 }
            found && $2 != "alias" { print $1 }
            $0 ~ title { found = 1 }'
    )"
}

# Complete the value of an extension's option.
# @param $1 Option
# @var[in] rule
_comp_cmd_iptables__extension_value()
{
    # The keywords are from iptables-extensions(8).
    local one_of="" list_of=""
    case $1 in
        --sport | --dport | --source-port | --destination-port)
            _comp_compgen -- -s
            ;;
        --sports | --dports | --ports | --source-ports | --destination-ports)
            _comp_delimited , -s
            ;;
        --icmp-type | --icmpv6-type) _comp_cmd_iptables__compgen_types ICMP ;;
        --reject-with) _comp_cmd_iptables__compgen_types reject ;;
        --algo) one_of="@keywords:string:--algo@" ;;
        --connbytes-dir) one_of="@keywords:connbytes:--connbytes-dir@" ;;
        --connbytes-mode) one_of="@keywords:connbytes:--connbytes-mode@" ;;
        --ctdir) one_of="@keywords:conntrack:--ctdir@" ;;
        --ctstate) list_of="@keywords:conntrack:--ctstate@" ;;
        --ctstatus) list_of="@keywords:conntrack:--ctstatus@" ;;
        --dir) one_of="@keywords:policy:--dir@" ;;
        --hashlimit-mode) list_of="@keywords:hashlimit:--hashlimit-mode@" ;;
        --log-level) one_of="@keywords:LOG:--log-level@" ;;
        --pkt-type) one_of="@keywords:pkttype:--pkt-type@" ;;
        --pol) one_of="@keywords:policy:--pol@" ;;
        --src-type | --dst-type) list_of="@keywords:addrtype:--src-type@" ;;
        --state) list_of="@keywords:state:--state@" ;;
        --tcp-flags) list_of="@keywords:tcp:--tcp-flags@" ;;
        --weekdays) list_of="@keywords:time:--weekdays@" ;;
    esac
    [[ $one_of ]] && _comp_compgen -- -W '$one_of'
    [[ $list_of ]] && _comp_delimited , -W '$list_of'
}

_comp_cmd_iptables()
{
    local cur prev words cword was_split comp_args
    _comp_initialize -s -n : -- "$@" || return

    # Parse all but the current word: -t often comes after the cursor.
    local -A rule
    [[ $cur ]] && words[cword]=""
    _comp_cmd_iptables__parse "${words[@]}"

    if [[ ! $was_split ]] && [[ $cur == -* || $cword == 1 ]]; then
        _comp_compgen_help -c _comp_cmd_iptables__help
        _comp_compgen -a -i iptables extension_options
        [[ ${COMPREPLY-} == *= ]] && compopt -o nospace
        return
    fi

    if [[ ${rule[command]} == -P && $prev == "${rule[chain]}" ]]; then
        _comp_compgen -- -W '@policies@'
        return
    fi

    local option value
    _comp_cmd_iptables__split_option "$prev"
    [[ $value ]] && return
    [[ ${words[cword - 2]} == --tcp-flags ]] && option=--tcp-flags

    # Names from the system, which may need quoting
    case $option in
        -@any_chain_letters@) _comp_cmd_iptables__compgen_chains ;;
        -[EXg]) _comp_cmd_iptables__compgen_user_chains ;;
        -j) _comp_cmd_iptables__compgen_targets ;;
        -i | -o) _comp_compgen_available_interfaces ;;
        -s | -d)
            _comp_compgen_ip_addresses "-${rule[family]}"
            _comp_compgen -a -- -A hostname -X '*:*'
            ;;
        --uid-owner) _comp_compgen -- -u ;;
        --gid-owner) _comp_compgen -- -g ;;
    esac
    _comp_cmd_iptables__quote

    case $option in
        -t) _comp_cmd_iptables__compgen_tables ;;
        -P) _comp_cmd_iptables__compgen_builtin_chains ;;
        -m) _comp_cmd_iptables__compgen_matches ;;
        # From iptables(8), and the protocols that have a match
        -p) _comp_compgen -- -W 'all @protocols@' ;;
        -M) _comp_compgen_filedir ;;
        --*) _comp_cmd_iptables__extension_value "$option" ;;
    esac
} &&
    complete -F _comp_cmd_iptables ip{,6}tables{,-legacy,-nft}
