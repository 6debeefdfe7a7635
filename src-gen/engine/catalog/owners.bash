# Finds the extensions that have an option, without indexing them all.

# Find the installed extensions that have an option, by the start of its name.
# @param $1  match or target
# @param $2  The start of an option's name.
# @var[out] owners  The names of the installed ones.
_comp_cmd_iptables__find_owners()
{
    local row name missing added REPLY
    local -a rows=()
    owners=()
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__rows "$1"
    for row in "${rows[@]}"; do
        name=${row%%[ |]*}
        [[ $missing != *" $name "* ]] || continue
        if _comp_cmd_iptables__section "$1:$name" &&
            [[ $REPLY == *[\ \|]"$2"* ]]; then
            owners+=("$name")
        fi
    done
}
