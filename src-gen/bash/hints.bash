# Test whether readline is about to list the results itself, so that they can
# carry hints that are never inserted.
_comp_cmd_iptables__will_list()
{
    local REPLY caller
    # 63 only lists. 33 and 64 also insert the results' common start.
    [[ ${COMP_TYPE-} == @(33|63|64) && $BASH_SUBSHELL == 0 &&
        ! ${READLINE_LINE+set} && ! ${BLE_ATTACHED-} ]] &&
        _comp_cmd_iptables__setting HINTS on || return
    # A wrapper may pick one result and have that inserted.
    for caller in "${FUNCNAME[@]}"; do
        [[ $caller != *fzf* && ($COMP_TYPE == 63 ||
            $caller == @(_comp_*|_command?(_offset)|_root_command|_sudo)) ]] ||
            return
    done
}

# Give the latest offers the summaries of their rows.
# @param $1 $2 $3  The first one's index, their table, and the used options.
_comp_cmd_iptables__note_offers()
{
    local offer token mark REPLY
    for offer in "${ipt_offers[@]:$1}"; do
        _comp_cmd_iptables__row "$2" "$offer" || continue
        mark=""
        for token in $REPLY; do
            case $token in
                required) mark="(required) " ;;
                required=*)
                    [[ $3 == *\ @(${token#*=})\ * ]] && mark="(required) "
                    ;;
                one-of)
                    [[ $mark || $3 == *" one-of "* ]] || mark="(one required) "
                    ;;
            esac
        done
        _comp_cmd_iptables__row "$2" "${REPLY%%[ |]*} #" &&
            ipt_notes[":$offer"]=$mark${REPLY% }
    done
}

# @param $1  The last number that is offered.
_comp_cmd_iptables__note_rules()
{
    local line
    ((${#ipt_offers[@]} <= 1000)) || return 0
    for line in "${ipt_rules[@]:3}"; do
        [[ $line == t* ]] || continue
        line=${line:1}
        ipt_notes[":${line%% *}"]=${line#* }
    done
    (($1 == ipt_rules)) || ipt_notes[":$1"]="(the end)"
}

# Line the notes up with the offers, before those are quoted.
_comp_cmd_iptables__collect_notes()
{
    local i
    ((${#ipt_notes[@]})) && for i in "${!ipt_offers[@]}"; do
        [[ ${ipt_notes[":${ipt_offers[i]}"]-} ]] &&
            ipt_captions[i]=${ipt_notes[":${ipt_offers[i]}"]}
    done
}

# Make a text safe to show on one line.
# @var[out] REPLY
_comp_cmd_iptables__fit_line()
{
    REPLY=${1//[[:cntrl:]]/?}
    REPLY=${REPLY//$'\xc2'[$'\x80'-$'\x9f']/?}
    ((${#REPLY} > width)) || return 0
    # No character is wider than its bytes. Do not cut one in two.
    local end=$((width - 3))
    while ((end > 0)) && [[ ${REPLY:end:1} == [$'\x80'-$'\xbf'] ]]; do
        ((end--))
    done
    REPLY=${REPLY:0:end}...
}

# Rewrite ipt_offers for the listing.
_comp_cmd_iptables__add_hints()
{
    local width=80 height=24 REPLY text=""
    [[ ${COLUMNS-} == [1-9]+([0-9]) ]] && width=$COLUMNS
    [[ ${LINES-} == [1-9]*([0-9]) ]] && height=$LINES
    ((width--))

    if ((${#ipt_offers[@]} > 1 && ${#ipt_captions[@]})); then
        _comp_cmd_iptables__describe_offers
        return
    fi
    ((${#ipt_offers[@]} == 0)) || return 0
    if [[ $ipt_invalid ]]; then
        text=$ipt_invalid
    elif [[ $ipt_kind && ! $ipt_loaded$ipt_verbatim ]] &&
        _comp_cmd_iptables__row kinds "$ipt_kind #"; then
        text="$ipt_option wants ${REPLY% }"
    fi
    [[ $text ]] || return 0
    _comp_cmd_iptables__fit_line "$text"
    # readline would insert a lone result, or a start that all have in common.
    ipt_offers=("$REPLY" " ")
    compopt -o nosort 2>/dev/null
}

_comp_cmd_iptables__describe_offers()
{
    local i name_width=0 line_width=0 note others=""
    local -a lines=() plain=()
    local rules=""
    [[ $ipt_kind == @(rule|position) && $ipt_offers == [0-9]* ]] && rules=set
    [[ $rules ]] || ((${#ipt_offers[@]} <= height * width / 10)) || return 0
    for i in "${!ipt_offers[@]}"; do
        [[ $rules && ${ipt_offers[i]} != [0-9]* ]] && continue
        [[ ${ipt_captions[i]-} ]] &&
            ((${#ipt_offers[i]} > name_width)) && name_width=${#ipt_offers[i]}
    done
    ((name_width && name_width + 10 < width)) || return 0
    for i in "${!ipt_offers[@]}"; do
        note=${ipt_captions[i]-} REPLY=${ipt_offers[i]}
        if [[ $rules && ${ipt_offers[i]} != [0-9]* ]]; then
            # Options after the rules share lines, to keep the rules in sight.
            ((${#others} + ${#REPLY} + 2 > width)) &&
                plain+=("$others") others=""
            others+=${others:+  }$REPLY
            continue
        elif [[ $note ]]; then
            printf -v note '%-*s  %s' "$name_width" "$REPLY" "$note"
            _comp_cmd_iptables__fit_line "$note"
        fi
        ((${#REPLY} > line_width)) && line_width=${#REPLY}
        lines+=("$REPLY")
    done

    if [[ $rules ]]; then
        # A wide result makes readline use a single column.
        printf -v "lines[0]" '%-*s' "$((width / 2 + 1))" "$lines"
        [[ $others ]] && plain+=("$others")
        ipt_offers=("${lines[@]}" ${plain[@]+"${plain[@]}"})
    else
        local columns=$((width / (line_width + 2)))
        ((${#lines[@]} > (columns ? columns : 1) * (height - 2))) ||
            ipt_offers=("${lines[@]}")
    fi
}
