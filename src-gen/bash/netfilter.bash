# Sample of "ipset list -terse", which leaves the members out:
#   Name: blocklist
#   Type: hash:ip,port
#   Header: family inet hashsize 1024 maxelem 65536
_comp_cmd_iptables__source_sets()
{
    local -x IPT_FAMILY=${ipt_is[family]}
    _comp_cmd_iptables__offer_found '
        /^Name: / { name = substr($0, 7); family = "" }
        /^Type: bitmap:ip/ { family = "ipv4" }
        /^Header:/ {
            if ($2 == "family") family = $3 == "inet6" ? "ipv6" : "ipv4"
            if (family == "" || family == ENVIRON["IPT_FAMILY"]) offer(name)
        }' _comp_cmd_iptables__exec_as_root ipset list -terse
}

# End the list of src and dst once the set's fields all have one.
_comp_cmd_iptables__source_set_fields()
{
    local -x IPT_SET=${ipt_words[ipt_cursor - 1]#--*=}
    local REPLY given=${ipt_taken//[!,]/}
    _comp_cmd_iptables__capture '
        /^Name: / { name = substr($0, 7) }
        /^Type: (hash|bitmap):/ && name == ENVIRON["IPT_SET"] "" {
            print split($2, fields, ",")
        }' _comp_cmd_iptables__exec_as_root ipset list -terse
    [[ $REPLY == [1-6] ]] && ipt_room=$((REPLY - (${#given} ? ${#given} : 1)))
}

# Sample of "nfacct list":  { pkts = 000, bytes = 000 } = web;
_comp_cmd_iptables__source_accounts()
{
    _comp_cmd_iptables__offer_found \
        'sub(/^[^}]*} = /, "") && sub(/;$/, "") { offer($0) }' \
        _comp_cmd_iptables__exec nfacct list
}

# Samples of "nfct list timeout" and "nfct list helper":
#   .quick = {              {
#                                   .name = rpc,
_comp_cmd_iptables__source_conntrack_objects()
{
    _comp_cmd_iptables__offer_found '
        sub(/^\./, "") && sub(/ = [{]$/, "") ||
            sub(/^\t\.name = /, "") && sub(/,$/, "") { offer($0) }' \
        _comp_cmd_iptables__exec nfct list "$1"
}

# Sample of "tc class show":  class htb 1:10 parent 1:1 prio 0 rate 1Mbit
_comp_cmd_iptables__source_classes()
{
    _comp_cmd_iptables__offer_found '$3 ~ /:[0-9a-f]+$/ { offer($3) }' \
        _comp_cmd_iptables__print_classes
}

# tc shows classes one link at a time.
# Sample of "tc qdisc show":  qdisc htb 1: dev lan0 root refcnt 2
_comp_cmd_iptables__print_classes()
{
    _comp_cmd_iptables__exec tc qdisc show |
        command awk '
            $3 != "0:" && $4 == "dev" && !seen[$5]++ {
                print "class show dev " $5
            }' | _comp_cmd_iptables__exec tc -force -batch -
}

# Offer the names in a folder of /proc.
_comp_cmd_iptables__source_entries()
{
    local dir=$1
    local -a found=()
    _comp_cmd_iptables__api _comp_expand_glob found '"$dir"/*' &&
        _comp_cmd_iptables__offer "${found[@]##*/}"
}

# Offer the queues or groups that a program listens on, from a file whose
# lines start with their numbers.
_comp_cmd_iptables__source_listeners()
{
    local number
    _comp_cmd_iptables__readable "$1" || return 0
    while read -r number _; do
        _comp_cmd_iptables__offer "$number"
    done <"$1"
}

# Offer the values that the rules of any table give an option.
_comp_cmd_iptables__source_used_values()
{
    [[ $ipt_program ]] || return 0
    local -x IPT_OPTION=$1
    local save=$ipt_program-save
    _comp_cmd_iptables__uses_sudo && save=${save##*/}
    _comp_cmd_iptables__offer_found '/^-A / {
        gsub(/ "([^\\"]|\\.)*"/, " -")
        for (i = 3; i < NF; i++)
            if ($i == ENVIRON["IPT_OPTION"]) offer($(i + 1))
    }' _comp_cmd_iptables__exec_as_root "$save"
}
