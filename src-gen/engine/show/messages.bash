# Words the rows that say why there is nothing, and fills in sentences.

# @var[out] REPLY  What to say in the place of candidates.
_comp_cmd_iptables__message()
{
    [[ ! $ipt_check_stops ]] || return
    if [[ $ipt_offer_refused ]]; then
        _comp_cmd_iptables__fill_sentence reasons "$ipt_offer_reason" \
            "$ipt_offer_refused" "$ipt_offer_reason_values"
        return 0
    fi
    _comp_cmd_iptables__say_doubt || _comp_cmd_iptables__say_syntax
}

# Fill in a sentence of the catalog.
# @param $1 $2  Its section and its row.
# @param $3 $4 $5  What stands for its %, for each @, and maybe for its ~.
# @param $6  "short" to leave out what it has in braces.
# @var[out] REPLY
_comp_cmd_iptables__fill_sentence()
{
    _comp_cmd_iptables__text_of "$1" "$2"
    [[ ${6-} ]] && REPLY=${REPLY/\{*\}/}
    local rest=${REPLY//[\{\}]/} lists="${4-} " sentence="" plain
    while [[ $rest ]]; do
        plain=${rest%%[%@~]*}
        sentence+=$plain rest=${rest:${#plain}}
        case ${rest:0:1} in
            %) sentence+=$3 ;;
            \~) sentence+=${5-} ;;
            @)
                _comp_cmd_iptables__say_values "${lists%% *}" "${sentence##* }"
                sentence+=$REPLY lists=${lists#* }
                ;;
        esac
        rest=${rest:1}
    done
    REPLY=$sentence
}

# Write a list of values for a sentence.
# @param $1  Values such as a|b|c, in the notation of rows and of graph.awk.
# @param $2  What stands right before the first, and so goes before each.
# @var[out] REPLY  The same as "a, b or c".
_comp_cmd_iptables__say_values()
{
    local value text=""
    for value in ${1//|/ }; do
        [[ $value == *=\! ]] && value="! ${value%=*}"
        text+=${text:+, $2}${value//[:=]/ }
    done
    REPLY=$text
    [[ $text != *,* ]] || REPLY="${text%,*} or${text##*,}"
}

# Say why the candidates may not be all, and what would help.
# @var[out] REPLY
_comp_cmd_iptables__say_doubt()
{
    [[ $ipt_offer_doubt ]] || return
    # An install for one user has only the installer.
    local grant="install.sh --system --sudo"
    _comp_cmd_iptables__which allow-iptables-tab && grant="sudo ${REPLY##*/}"
    _comp_cmd_iptables__fill_sentence doubts "$ipt_offer_doubt" \
        "$ipt_offer_subject" "$ipt_offer_subject_table" "$grant"
}

# Get the row that goes above the candidates: a doubt, or else which of several
# arguments the cursor is at.
# @var[out] REPLY
_comp_cmd_iptables__say_heading()
{
    _comp_cmd_iptables__say_doubt && return
    _comp_cmd_iptables__text_of arguments \
        "$ipt_line_slot_option:$ipt_line_slot_argument"
}

# Say what the option at the cursor wants.
# @var[out] REPLY
_comp_cmd_iptables__say_syntax()
{
    [[ ! $ipt_line_slot_options$ipt_offer_style ]] || return
    _comp_cmd_iptables__may_be_right && return 1
    _comp_cmd_iptables__text_of kinds "$ipt_line_slot_kind" || return
    REPLY="$ipt_line_slot_option wants $REPLY"
}

# Test whether a typed value needs no hint, although no candidate starts so.
_comp_cmd_iptables__may_be_right()
{
    [[ $ipt_line_item ]] || return
    [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]] && return
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    # Of these kinds, every valid value would be a candidate.
    [[ $REPLY != *" by-table "* && $REPLY != *" role=rule "* ]] || return
    _comp_cmd_iptables__may_be_valid "$ipt_line_slot_kind" "$ipt_line_item"
}
