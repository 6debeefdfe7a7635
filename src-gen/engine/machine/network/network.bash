# Reads the links, and what netfilter and traffic control hold besides rules.

# Read a file of /proc/net, in the network that the command will see.
# @param $1  A file of /proc/net, as the command will see it.
# @var[out] lines
_comp_cmd_iptables__read_network_file()
{
    if [[ $ipt_host_place ]]; then
        _comp_cmd_iptables__read_lines_there cat "$1"
    else
        _comp_cmd_iptables__read_lines "$1"
    fi
}

# Read what a program prints, in the network that the command will see.
# @param $@  A command to run in the network that iptables will see.
# @var[out] lines  All of them, or none if the program has failed.
_comp_cmd_iptables__read_lines_there()
{
    local REPLY
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_all_lines" \
        proc _comp_cmd_iptables__exec_there "$@" || REPLY=""
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
}

# List the links from /proc/net/dev, which unlike /sys follows the network
# namespace. Sample:  lo:  1024  12  0 ...
# @var[out] found
_comp_cmd_iptables__read_interfaces()
{
    local -a lines=()
    _comp_cmd_iptables__read_network_file /proc/net/dev
    found=("${lines[@]:2}")
    found=("${found[@]%%:*}")
    found=("${found[@]##* }")
}

# Ask ip which addresses each link has.
# @var[out] lines  Each link that has addresses, a space, and those.
_comp_cmd_iptables__read_link_addresses()
{
    local REPLY
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_link_addresses" \
        ip _comp_cmd_iptables__exec_there ip -o address show || REPLY=""
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
}

# Find the numbers of the log groups or queues that a program listens on.
# @param $1  A file of /proc with a line for each queue or group that a program
#   listens on, which starts with its number.
# @var[out] found
_comp_cmd_iptables__read_listeners()
{
    local line
    local -a lines=()
    _comp_cmd_iptables__read_network_file "$1"
    for line in "${lines[@]}"; do
        [[ $line =~ [0-9]+ ]] && found+=("$BASH_REMATCH")
    done
}

# Print the headers of all sets, without their members. Runs in a subshell.
_comp_cmd_iptables__print_sets()
{
    _comp_cmd_iptables__exec_as_root ipset list -terse
}

# Look a set up.
# @param $1  Its name.
# @var[out] REPLY  Its type, a space and its family. Empty if there is none.
# @return  False (1) if the sets cannot be read.
_comp_cmd_iptables__read_set()
{
    local -x IPT_SET=$1
    _comp_cmd_iptables__may_read_sets || return
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_set_type" \
        ipset _comp_cmd_iptables__print_sets || {
        _comp_cmd_iptables__record_failure "$?"
        return 1
    }
    [[ $REPLY ]] || return
    REPLY=${REPLY#-}
}

# Print the classes of traffic control. tc shows them one link at a time.
_comp_cmd_iptables__print_classes()
{
    _comp_cmd_iptables__exec_there tc qdisc show |
        command awk "$_comp_cmd_iptables__awk_qdiscs" |
        _comp_cmd_iptables__exec_there tc -force -batch -
}

# Test whether the sets can be asked for.
_comp_cmd_iptables__may_read_sets()
{
    local REPLY
    _comp_cmd_iptables__which ipset || return
    _comp_cmd_iptables__insist_on ipset list -terse
}
