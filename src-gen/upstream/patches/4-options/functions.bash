# Reduce a word such as --table=nat, -tnat or -nvL to an option and its value.
# @param $1 Word
# @var[out] option The option, in its short form if that is listed here
# @var[out] value Value that is part of the word, if any
_comp_cmd_iptables__split_option()
{
    # From iptables(8); --new is an abbreviation that --help shows
    local short_forms="@short_forms@ --new=-N"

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
#     used: options that cannot be given again, e.g. "-s|--dport|"
_comp_cmd_iptables__parse()
{
    rule=([cmd]=iptables [family]=4 [command]="" [table]=filter [chain]=""
        [used]="")
    [[ ${1-} == [!-]* ]] && rule[cmd]=$1
    [[ ${rule[cmd]##*/} == ip6* ]] && rule[family]=6

    local option value
    while (($#)); do
        _comp_cmd_iptables__split_option "$1"
        # Values end up as arguments of commands, so take only plain names.
        [[ $value ]] || value=${2-}
        value=${value//[\"\']/}
        [[ $value =~ ^[[:alnum:]][[:alnum:]_-]*$ ]] || value=""

        case $option in
            -@command_letters@) rule[command]=$option rule[chain]=$value ;;
            -t) rule[table]=$value ;;
            -j | -g) rule[used]+="-j|-g|" ;;
            # Free text may look like an option.
            --comment | --*-prefix | --string) [[ $1 == *=* ]] || shift ;;
        esac
        [[ $option == ?(-m|-v) ]] || rule[used]+="$option|"
        shift || break
    done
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

_comp_cmd_iptables__compgen_protocols()
{
    # iptables knows these without /etc/protocols, which lacks some of them.
    _comp_compgen -- -W 'all @everyday_protocols@ mh'
    _comp_compgen -a split -- "$(_comp_awk \
        '/^[a-z]/ && $2 < 256 { print $1 }' /etc/protocols 2>/dev/null)"
}

# Complete the argument of the previous word, if that is an option.
# @var[in] rule
# @var[in,out] cur Reduced to its last item where the argument is a list
_comp_cmd_iptables__argument()
{
    local option value cmd=${rule[cmd]} table=${rule[table]}
    _comp_cmd_iptables__split_option "$prev"
    [[ $value ]] && return

    case $option in
        -@any_chain_letters@) _comp_cmd_iptables__compgen_chains "$cmd" "$table" ;;
        -E | -g) _comp_cmd_iptables__compgen_user_chains "$cmd" "$table" ;;
        -P) _comp_cmd_iptables__compgen_builtin_chains "$table" ;;
        -t) _comp_cmd_iptables__compgen_tables ;;
        -j) _comp_cmd_iptables__compgen_targets "$cmd" "$table" ;;
        -p) _comp_cmd_iptables__compgen_protocols ;;
        -i | -o) _comp_compgen_available_interfaces ;;
        -s | -d)
            cur=${cur##*,}
            # With a colon in cur, it would trim the addresses.
            cur="" _comp_compgen_ip_addresses "-${rule[family]}"
            _comp_compgen -a -- -A hostname -X '*:*'
            ;;
    esac
}
