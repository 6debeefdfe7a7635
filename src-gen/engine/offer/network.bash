# Generates links, and the objects of netfilter and traffic control.

_comp_cmd_iptables__compgen_interfaces()
{
    local line
    local -a found=() lines=()
    [[ $ipt_host_listing ]] && _comp_cmd_iptables__read_link_addresses
    # These links are added again below. A listing shows each once, as here.
    for line in "${lines[@]}"; do
        _comp_cmd_iptables__add everyday "${line%% *}" "${line#* }"
    done
    _comp_cmd_iptables__read_interfaces
    _comp_cmd_iptables__add_words values "${found[@]}"
}

_comp_cmd_iptables__compgen_sets()
{
    local -x IPT_FAMILY=$ipt_host_family
    if _comp_cmd_iptables__may_read_sets; then
        _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_sets" \
            ipset _comp_cmd_iptables__print_sets
        _comp_cmd_iptables__record_failure "$?"
    fi
    _comp_cmd_iptables__rely_on sets
}

# In "--match-set NAME src,dst", each word stands for one field of the set.
# Name that field in the notes, and allow no more words than there are fields.
_comp_cmd_iptables__compgen_set_fields()
{
    local set=${ipt_line_words[ipt_line_cursor - 1]#--*=} REPLY
    local commas=${ipt_offer_lead//[!,]/}
    local -a fields=()
    _comp_cmd_iptables__read_set "$set" || return 0
    [[ $REPLY == @(hash|bitmap):* ]] || return 0
    REPLY=${REPLY#*:}
    _comp_cmd_iptables__api _comp_split -F , fields "${REPLY% *}"
    ipt_offer_room=$((${#fields[@]} - 1 - ${#commas}))

    [[ $ipt_host_listing && $ipt_offer_room -ge 0 ]] || return 0
    local source destination
    case ${fields[${#commas}]} in
        iface) source="incoming link" destination="outgoing link" ;;
        mark) source=mark destination=mark ;;
        port) source="source port" destination="destination port" ;;
        mac) source="source MAC" destination="destination MAC" ;;
        *) source="source address" destination="destination address" ;;
    esac
    _comp_cmd_iptables__add first src "the packet's $source"
    _comp_cmd_iptables__add first dst "the packet's $destination"
}

# Generate the accounting objects of nfacct.
_comp_cmd_iptables__compgen_accounts()
{
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_accounts" \
        nfacct _comp_cmd_iptables__exec_there nfacct list
}

# Generate the timeout policies or the helpers that nfct knows.
# @param $1  timeout or helper
_comp_cmd_iptables__compgen_conntrack_objects()
{
    _comp_cmd_iptables__add_found \
        "$_comp_cmd_iptables__awk_conntrack_objects" \
        nfct _comp_cmd_iptables__exec_there nfct list "$1"
}

_comp_cmd_iptables__compgen_classes()
{
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_classes" \
        tc _comp_cmd_iptables__print_classes
}

# Generate the names of the files in a folder.
# @param $1  A folder of /proc.
_comp_cmd_iptables__compgen_entries()
{
    local -a lines=()
    _comp_cmd_iptables__read_lines_there ls "$1"
    _comp_cmd_iptables__add_words values "${lines[@]}"
}

# Generate the log groups or queues that a program listens on.
# @param $1  A file of /proc.
_comp_cmd_iptables__compgen_listeners()
{
    local -a found=()
    _comp_cmd_iptables__read_listeners "$1"
    _comp_cmd_iptables__add_words values "${found[@]}"
}
