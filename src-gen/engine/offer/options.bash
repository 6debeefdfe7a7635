# Generates the options that can still be added.

# Generate the options of each loaded extension, latest first, and of the
# program itself.
# @param $1...  If given, one text with the only options to offer, with a
#   space on both sides of each.
_comp_cmd_iptables__compgen_options()
{
    if [[ $ipt_offer_lead ]]; then
        _comp_cmd_iptables__compgen_bundle "$@"
        return
    fi
    [[ $ipt_offer_item == [!-]* && $ipt_offer_item != \! ]] && return

    local unit section group later="" negatable="" explains=$ipt_host_listing
    local -a rows=()
    (($#)) && explains=""
    for unit in $ipt_line_slot_loaded $ipt_line_slot_implied 0; do
        section=${ipt_line_units[unit]}
        # After "-m limit -m limit", only the second can get options.
        [[ $later == *" $section "* ]] && continue
        ((unit)) || later=""
        _comp_cmd_iptables__select_options "$unit" "$later" "$@"
        # After a rule's target, it is the verdict that one looks for.
        group=options
        ((unit < ipt_line_slot_passed)) && [[ ! $ipt_offer_item ]] &&
            group=brief
        _comp_cmd_iptables__add_rows "$group" "$section"
        [[ $explains ]] && _comp_cmd_iptables__explain_options "$unit"
        if [[ ! $negatable && $ipt_offer_item != -* ]] &&
            _comp_cmd_iptables__has_negatable; then
            negatable=set
        fi
        later+=" $section "
    done

    [[ $ipt_line_slot_negated ]] && negatable=""
    if [[ $# == 0 && $negatable || ${1-} == *" ! "* ]]; then
        _comp_cmd_iptables__add "$group" \! "negate the next option"
    fi
    [[ $ipt_offer_item == --?* ]] && _comp_cmd_iptables__compgen_guessed
    [[ $explains ]] && _comp_cmd_iptables__explain_unloaded
}

# Find why an option of a unit that starts as typed is not offered.
# @param $1  A unit.
_comp_cmd_iptables__explain_options()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local REPLY
    _comp_cmd_iptables__facts_for_options "${ipt_line_units[$1]}"
    _comp_cmd_iptables__explain_rows "${ipt_line_units[$1]}" "$REPLY" \
        "${ipt_line_used[$1]}${ipt_line_used[0]}"
}

# On an empty word, generate the one option that the latest extension still
# needs, as --to-destination after "-j DNAT".
# @return  False (1) if there is no such option, or readline only lists.
_comp_cmd_iptables__compgen_lone_required()
{
    [[ $ipt_host_inserting && $ipt_line_slot_loaded ]] || return
    [[ ! $ipt_line_slot_kind$ipt_line_slot_negated ]] || return
    [[ ! $ipt_offer_lead$ipt_offer_item ]] || return
    local unit=${ipt_line_slot_loaded%% *}
    local -a rows=()
    _comp_cmd_iptables__select_options "$unit" ""
    _comp_cmd_iptables__settle_required "$unit"
    _comp_cmd_iptables__keep_rows "* @(required|one-of) *"
    ((${#rows[@]} == 1)) || return
    _comp_cmd_iptables__add_rows options "${ipt_line_units[unit]}"
    return 0
}

# After "-m $MATCH", generate the options of any match that start as typed.
# The same goes for targets after "-j $TARGET".
_comp_cmd_iptables__compgen_guessed()
{
    local type name
    local -a owners=() rows=()
    for type in $ipt_line_maybe_loaded; do
        _comp_cmd_iptables__find_owners "$type" "$ipt_offer_item"
        for name in "${owners[@]}"; do
            _comp_cmd_iptables__select_rows "$type:$name" "$ipt_offer_facts"
            if [[ $ipt_line_slot_negated ]]; then
                _comp_cmd_iptables__keep_rows "* ! *"
            fi
            _comp_cmd_iptables__add_rows spare "$type:$name"
        done
    done
}

# In a bundle such as -nv, offer the last letter again if it is a valid option,
# so that TAB adds the space.
# @param $1...  As for _comp_cmd_iptables__compgen_options.
_comp_cmd_iptables__compgen_bundle()
{
    local REPLY
    local -a rows=()
    _comp_cmd_iptables__select_options 0 "" "$@"
    if [[ " ${rows[*]}" == *[\ \|]-"$ipt_offer_item"[\ \|]* ]]; then
        _comp_cmd_iptables__text_of "$ipt_host_tool" "-$ipt_offer_item"
        _comp_cmd_iptables__add options "$ipt_offer_item" "$REPLY"
    fi

    _comp_cmd_iptables__wants_refusal || return 0
    local letter=$ipt_offer_item
    ipt_offer_item=-$letter
    _comp_cmd_iptables__explain_options 0
    ipt_offer_item=$letter
}

# Select the options of a unit that can stand at the cursor.
# @param $1 $2  A unit, and the sections of the later ones.
# @param $3  If given, the only options to select.
# @var[out] rows
_comp_cmd_iptables__select_options()
{
    local used=${ipt_line_used[$1]} hides="" REPLY
    _comp_cmd_iptables__facts_for_options "${ipt_line_units[$1]}"
    # "-p tcp" loads the tcp match only for an option that nothing else takes.
    # After "-m multiport", --sport is short for --sports, so leave tcp's out.
    [[ " $ipt_line_slot_implied " == *" $1 "* ]] && hides=abbreviations
    _comp_cmd_iptables__select_rows "${ipt_line_units[$1]}" \
        "$REPLY" "$used${ipt_line_used[0]}" "$2" "$hides"

    [[ $1 != 0 && $used == " " ]] && rows=("${rows[@]/ !alone / ! }")
    [[ $ipt_line_slot_negated ]] && _comp_cmd_iptables__keep_rows "* ! *"
    (($# > 2)) && _comp_cmd_iptables__keep_named "$3"
    if (($1 == 0)); then
        [[ $ipt_line_command ]] && rows=("${rows[@]/ aside / unlisted }")
        [[ $ipt_host_listing ]] && _comp_cmd_iptables__mark_missing
        _comp_cmd_iptables__apply_settings
    elif [[ $ipt_host_listing ]]; then
        _comp_cmd_iptables__settle_required "$1"
    fi
}

# Test whether a "!" could come before one of the listed options.
# @var[in] rows
_comp_cmd_iptables__has_negatable()
{
    local row
    for row in "${rows[@]}"; do
        [[ $row == *" ! "* && $row != *" unlisted "* ]] && return
    done
    return 1
}

# Keep the rows that have one of some names, and list even deprecated ones.
# @param $1  The names, with a space on both sides of each.
# @var[in,out] rows
_comp_cmd_iptables__keep_named()
{
    local row
    local -a named=()
    for row in "${rows[@]}"; do
        [[ $1 == *\ @(${row%% *})\ * ]] && named+=("${row/ unlisted / }")
    done
    rows=("${named[@]}")
}

# Apply the user's settings to the options of the program itself.
# @var[in,out] rows
_comp_cmd_iptables__apply_settings()
{
    local REPLY
    [[ $ipt_offer_rule_only ]] && _comp_cmd_iptables__keep_rows "* in-rule *"
    if [[ $ipt_line_cursor == 0 && $ipt_host_tool == iptables ]]; then
        _comp_cmd_iptables__setting OPTS_ON_START
        [[ $REPLY == actions ]] && _comp_cmd_iptables__list_only_actions
    fi
    if [[ $ipt_offer_item != --* ]]; then
        _comp_cmd_iptables__setting OPT_STYLE
        [[ ${REPLY:-long} != long ]] && _comp_cmd_iptables__use_short_forms
    fi
}

# For OPTS_ON_START=actions, mark all options as unlisted but the commands and
# -t, -m, -g, -j, -h, -v and -w.
# @var[in,out] rows
_comp_cmd_iptables__list_only_actions()
{
    local index
    for index in "${!rows[@]}"; do
        [[ ${rows[index]} == *" is="* ]] && continue
        [[ ${rows[index]} == *\|-[tmgjhvw]\ * ]] || rows[index]+="unlisted "
    done
}

# Name each row by its short option, where it has one.
# @var[in,out] rows
_comp_cmd_iptables__use_short_forms()
{
    local index spellings
    for index in "${!rows[@]}"; do
        spellings=${rows[index]%% *}
        if [[ $spellings == *\|-? ]]; then
            rows[index]="${spellings##*|} ${rows[index]#* }"
        fi
    done
}
