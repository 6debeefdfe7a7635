# Fits the texts of rules beside their numbers.

# Replace the notes of the entries that are rules by shorter ones.
_comp_cmd_iptables__shorten_rules()
{
    local index line REPLY widest=0
    local -a texts=() places=() lines=()
    for index in "${!ipt_show_words[@]}"; do
        [[ ${ipt_show_groups[index]} == rules ]] || continue
        widest=${#ipt_show_words[index]}
        [[ ${ipt_show_notes[index]} == [-!]* ]] || continue
        texts+=("-A ${ipt_show_words[index]} ${ipt_show_notes[index]}")
        places[ipt_show_words[index]]=$index
    done
    ((${#texts[@]})) || return 0

    local width=$((ipt_show_width - widest - 2))
    _comp_cmd_iptables__fit_rules "$width" "${texts[@]}"
    _comp_cmd_iptables__split_long lines $'\n'
    for line in "${lines[@]}"; do
        index=${places[${line%% *}]}
        ipt_show_notes[index]=${line#* }
    done
}

# @param $1 $2...  The width, and the rules as rule-rows.awk reads them.
# @var[out] REPLY  What it prints.
_comp_cmd_iptables__fit_rules()
{
    local -x IPT_WIDTH=$1 IPT_SNAPSHOT=""
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    local -x IPT_TEXT_OPTIONS=$_comp_cmd_iptables__text_options
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_rule_rows" \
        rows printf '%s\n' "${@:2}"
}
