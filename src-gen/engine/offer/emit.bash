# The emitters, through which every generator adds its candidates.
#
# The contract of a generator, _comp_cmd_iptables__compgen_NAME:
# - It gets the arguments of its source= trait, and reads the earlier stages.
# - It passes whole, unquoted words to an emitter, which drops those that do
#   not start with ipt_offer_item, and keeps those in another case as a last
#   resort. It may first move the start of the item to ipt_offer_lead, and may
#   set the flags for inserting.
# - It names a group for them. A listing shows the groups in the order of
#   _comp_cmd_iptables__groups. The group "spare" is offered only when there
#   is nothing else.
# - It may give each a note, but does no work for that unless ipt_host_listing
#   is set.
# - Where it leaves something out, it tells refusals.bash how to find out why.
# - It prints nothing, and its status means nothing.

# Add one candidate.
# @param $1 $2 $3  Its group, the word, and maybe its note.
_comp_cmd_iptables__add()
{
    _comp_cmd_iptables__matches_in_any_case "$2" || return 0
    local -a found=("$2") notes=("${3-}")
    _comp_cmd_iptables__add_matching "$1"
}

# Add candidates that have no notes.
# @param $1 $2...  Their group, and the words.
_comp_cmd_iptables__add_words()
{
    local word
    local -a found=() notes=()
    for word in "${@:2}"; do
        [[ $word == "$ipt_offer_item"* ]] && found+=("$word")
    done
    ((${#found[@]})) || for word in "${@:2}"; do
        _comp_cmd_iptables__matches_in_any_case "$word" && found+=("$word")
    done
    _comp_cmd_iptables__add_matching "$1"
}

# Add each row by the first of its names that matches, with its text as note.
# @param $1 $2  Their group, and their section.
# @var[in] rows
_comp_cmd_iptables__add_rows()
{
    local row REPLY
    # Most often nothing is typed but the options' dashes, and all rows match.
    if [[ ! $ipt_host_listing && (! $ipt_offer_item ||
        $ipt_offer_item == -?(-) && ${rows[0]-} == --*) ]]; then
        local -a found=("${rows[@]}") notes=()
        if [[ ${rows[*]} == *" unlisted "* ]]; then
            found=("${rows[@]/* unlisted */}")
        fi
        # shellcheck disable=SC2206  # rows hold no glob characters
        found=(${found[@]%%[ |]*})
        _comp_cmd_iptables__add_matching "$1"
        return
    fi
    for row in "${rows[@]}"; do
        if _comp_cmd_iptables__name_of "$row"; then
            _comp_cmd_iptables__add_row "$1" "$2" "$row" "$REPLY"
        fi
    done
}

# Add what an AWK program passes to offer(), which filters much faster than
# the shell can.
# @param $1  The program.
# @param $2 $3...  The source's name and its command, as for capture.
# @return  The status of that.
_comp_cmd_iptables__add_found()
{
    local REPLY status=0 program=$1
    local -a found=() notes=()
    local -x IPT_ITEM=$ipt_offer_item IPT_ANY_CASE=$ipt_offer_any_case
    local -x IPT_NOTES=$ipt_host_listing
    program+=$_comp_cmd_iptables__awk_match$_comp_cmd_iptables__awk_offer
    _comp_cmd_iptables__capture "$program" "${@:2}" || status=$?
    # A program that was killed may have stopped within a word.
    _comp_cmd_iptables__was_killed "$status" && REPLY=""
    if [[ ${REPLY: -2} == $'\n\t' ]]; then
        ipt_offer_held=set REPLY=${REPLY%?}
    fi
    _comp_cmd_iptables__split_long found $'\n'
    [[ $ipt_host_listing ]] && _comp_cmd_iptables__add_noted
    _comp_cmd_iptables__add_matching values
    return "$status"
}

# Add the first lines of offer.awk with their notes, a group at a time.
# @var[in,out] found  The lines, and afterwards the words of the others.
_comp_cmd_iptables__add_noted()
{
    local line word group=""
    local -a lines=("${found[@]}") notes=()
    found=()
    for line in "${lines[@]:0:_comp_cmd_iptables__most_notes}"; do
        word=${line%$'\t'*$'\t'*} line=${line:${#word}+1}
        if [[ $line != "$group"$'\t'* ]]; then
            _comp_cmd_iptables__add_matching "$group"
            found=() notes=() group=${line%$'\t'*}
        fi
        found+=("$word") notes+=("${line#*$'\t'}")
    done
    _comp_cmd_iptables__add_matching "$group"
    found=("${lines[@]:_comp_cmd_iptables__most_notes}")
    found=("${found[@]%$'\t'*$'\t'*}")
}

# Add candidates that are known to match. All other emitters end here.
# @param $1  Their group.
# @var[in] found notes  The words, all in the typed case or all in another,
#   and by the same index any notes.
_comp_cmd_iptables__add_matching()
{
    ((${#found[@]})) || return 0
    if [[ ${ipt_line_unexpanded[*]-} ]]; then
        _comp_cmd_iptables__item_is_known || return 0
    fi
    local last_resort=$ipt_offer_other_table other_case=""
    [[ $1 == spare ]] && last_resort=set
    if [[ ! $ipt_offer_any_case$ipt_offer_style ]]; then
        [[ ${found[0]} == "$ipt_offer_item"* ]] || other_case=set
    fi
    _comp_cmd_iptables__make_way "$last_resort" "$other_case" || return 0

    [[ $ipt_host_listing ]] && _comp_cmd_iptables__describe "$1"
    ipt_offer_words+=("${found[@]}")
}

# Drop the candidates so far if the new ones are better. One in the typed case
# beats one in another case. Where that is equal, any beats a last resort.
# @param $1 $2  Whether the new ones are a last resort, and in another case.
# @return  False (1) if the new ones are worse.
_comp_cmd_iptables__make_way()
{
    if ((${#ipt_offer_words[@]})); then
        if [[ $2 != "$ipt_offer_other_case" ]]; then
            [[ $2 ]] && return 1
        elif [[ $1 != "$ipt_offer_last_resort" ]]; then
            [[ $1 ]] && return 1
        else
            return 0
        fi
    fi
    ipt_offer_last_resort=$1 ipt_offer_other_case=$2
    ipt_offer_words=() ipt_offer_groups=() ipt_offer_notes=()
    ipt_offer_spans=() ipt_offer_undescribed=0
}

# Test whether there is a candidate that starts as typed, in the same case.
_comp_cmd_iptables__has_exact_offer()
{
    ((${#ipt_offer_words[@]})) && [[ ! $ipt_offer_other_case ]]
}

# Keep the group and the notes of the candidates that are about to be added.
# Of a great many, a listing shows the first and only counts the others.
# @param $1  The group.
# @var[in] found notes
_comp_cmd_iptables__describe()
{
    local index at=${#ipt_offer_words[@]} count=${#found[@]}
    local most=$_comp_cmd_iptables__most_notes
    # Each rule that has its text gets a row.
    [[ $1 == rules ]] && most=${#notes[@]}
    if ((count > most)); then
        ((ipt_offer_undescribed += count - most))
        count=$most
    fi
    ipt_offer_spans[$1]+=" $at-$((at + count))"
    for ((index = 0; index < count; index++, at++)); do
        ipt_offer_groups[at]=$1 ipt_offer_notes[at]=${notes[index]-}
    done
}

# Test whether we know how the item starts. We do not in "${NET}.1", unless it
# is a file's name, which bash expands for us.
_comp_cmd_iptables__item_is_known()
{
    [[ $ipt_offer_style == file ]] && return
    ((ipt_line_cursor < 0 || ${#ipt_offer_item} <= ipt_line_literal))
}

# Test whether a word starts as typed, in a case that iptables takes.
# @param $1  A word.
_comp_cmd_iptables__matches()
{
    [[ $1 == "$ipt_offer_item"* ]] && return
    [[ $ipt_offer_any_case && ${1,,} == "${ipt_offer_item,,}"* ]]
}

# Test whether a word starts as typed, whatever its case.
# @param $1  A word.
_comp_cmd_iptables__matches_in_any_case()
{
    # In bash 4.2, an empty text in lower case would match nothing.
    [[ ! $ipt_offer_item || ${1,,} == "${ipt_offer_item,,}"* ]]
}

# Pick the spelling of a row that starts as typed.
# @param $1  A row.
# @var[out] REPLY  Its first name that matches, in the typed case if one does.
_comp_cmd_iptables__name_of()
{
    local spellings=${1%% *} name
    [[ "|${spellings,,}" == *"|${ipt_offer_item,,}"* ]] || return
    REPLY=""
    for name in ${spellings//|/ }; do
        if _comp_cmd_iptables__matches "$name"; then
            REPLY=$name
            break
        fi
        _comp_cmd_iptables__matches_in_any_case "$name" && : "${REPLY:=$name}"
    done
    [[ $REPLY ]]
}

# Add a row under one of its names, in the group that its traits ask for.
# @param $1 $2 $3 $4  The group, the section, the row, and the name to offer.
_comp_cmd_iptables__add_row()
{
    local group=$1 spellings=${3%% *} REPLY=""
    if [[ $ipt_host_listing ]]; then
        _comp_cmd_iptables__text_of "$2" "$4"
        if [[ $2 == iptables && ${ipt_check_missing[${3%%[ |]*}]-} ]]; then
            REPLY=${ipt_check_missing[${3%%[ |]*}]//|/ or }
        fi
        case $3 in
            *" required "*) group=required REPLY="(required) $REPLY" ;;
            *" one-of "*) group=required REPLY="(one required) $REPLY" ;;
            *" everyday "*) [[ $1 == brief ]] || group=everyday ;;
            --*" is="* | -?" is="*) group=commands ;;
        esac
        if [[ $spellings == *\|-? && $4 == --* ]]; then
            ipt_offer_short_forms[":$4"]=${spellings##*|}
        fi
    fi
    if [[ $3 == *" unlisted "* ]]; then
        [[ ${ipt_offer_item//-/} ]] || return 0
        group=spare
    fi
    _comp_cmd_iptables__add "$group" "$4" "$REPLY"
}
