# Picks the candidates that a listing has room for, and puts them in order.

# In the order of a listing. The first ones keep their notes where not all fit.
_comp_cmd_iptables__groups="required rules first used everyday busy-chains
    chains values commands options brief last spare"
# The group "brief" has no notes, and "rest" is only counted.
_comp_cmd_iptables__leading_groups="required|rules|first|used|everyday"
_comp_cmd_iptables__leading_groups+="|commands"

# Make entries of the candidates, each once, in the order of their groups. Of
# thousands, only a screenful is looked at closely.
_comp_cmd_iptables__collect_entries()
{
    local index group span room=$((ipt_show_height * (ipt_show_width + 2)))
    local -A indexes_of=()
    for index in "${!ipt_offer_groups[@]}"; do
        indexes_of[":${ipt_offer_words[index]-}"]+=" $index"
    done
    # These were taken back, as a list has them already.
    unset -v 'indexes_of[:]'
    ipt_show_total=$((${#indexes_of[@]} + ipt_offer_undescribed))

    # Each rule gets a row, even beyond the screen.
    if _comp_cmd_iptables__lists_rules; then
        room=$((ipt_show_total * (ipt_show_width + 2)))
    fi
    for group in $_comp_cmd_iptables__groups; do
        for span in ${ipt_offer_spans[$group]-}; do
            _comp_cmd_iptables__take_entries "$group" "${span%-*}" "${span#*-}"
        done
    done
    ((room >= 0)) || ipt_show_overflows=set
}

# Test whether the numbers of rules are among the candidates.
_comp_cmd_iptables__lists_rules()
{
    [[ ${ipt_offer_spans["rules"]-} ]]
}

# Make entries of some candidates, until they overflow the screen.
# @param $1 $2 $3  Their group, the first one's index, and that after the last.
# @var[in,out] indexes_of  By ":" and a word, its indexes among the candidates.
# @var[in,out] room  How many columns are left, if all rows were one.
_comp_cmd_iptables__take_entries()
{
    local index word note width REPLY
    for ((index = $2; index < $3 && room >= 0; index++)); do
        word=${ipt_offer_words[index]-} note=${ipt_offer_notes[index]-}
        if [[ ${indexes_of[":$word"]-} != " $index" ]]; then
            _comp_cmd_iptables__merge_duplicates "$1" "$word" || continue
        fi
        [[ $1 == brief ]] && note=""
        width=${#word}
        if [[ $word == *[![:print:]]* ]] || ((width > ipt_show_width)); then
            _comp_cmd_iptables__clip "$word" "$ipt_show_width"
            word=$REPLY
            _comp_cmd_iptables__measure "$word"
        fi
        ipt_show_words+=("$word") ipt_show_widths+=("$width")
        ipt_show_groups+=("$1") ipt_show_notes+=("$note")
        ((room -= width + 2))
    done
}

# Give a word that several sources have found one group and one note. The
# first source decides the group, unless a later one asks for first or last.
# @param $1 $2  The group that is being listed, and the word.
# @var[in,out] indexes_of  As above. The word is taken out as it gets an entry.
# @var[out] note
# @return  False (1) if the word belongs to another group, or has its entry.
_comp_cmd_iptables__merge_duplicates()
{
    local index group="" later_group later_note
    for index in ${indexes_of[":$2"]-}; do
        later_group=${ipt_offer_groups[index]}
        later_note=${ipt_offer_notes[index]-}
        if [[ $group == used && $later_note ]]; then
            # What a value is comes before where it is used.
            note="$later_note; $note"
        elif [[ ! $group || $later_group == first ]]; then
            note=$later_note
        fi
        [[ ! $group || $later_group == @(first|last) ]] && group=$later_group
    done
    [[ $group == "$1" ]] && indexes_of[":$2"]=""
}
