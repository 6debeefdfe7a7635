# Looks rows up. A section is indexed the first time that a line needs it.

# Make sure that a section has been indexed.
# @param $1  A section.
_comp_cmd_iptables__index()
{
    [[ ${_comp_cmd_iptables__mut_indexed["$ipt_host_id $1"]-} ]] ||
        _comp_cmd_iptables__read_section "$1"
}

# Index this family's rows of a section by each of their names. A section that
# the spec lacks is read from the program's help.
# @param $1  The section.
_comp_cmd_iptables__read_section()
{
    local id="$ipt_host_id $1" REPLY="" line row names name key
    local all="" spellings=" "
    local -a lines=()
    if ! _comp_cmd_iptables__section "$1"; then
        _comp_cmd_iptables__read_help "$1" || spellings=""
    fi
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for line in "${lines[@]}"; do
        line="${line#    } " row=${line%%# *} names=${line%% *}
        [[ $row != *" family="* || $row == *"=$ipt_host_family "* ]] ||
            continue
        all+=$row$'\n' spellings+="${names//|/ } "
        for name in ${names//|/ }; do
            key="$id $name"
            _comp_cmd_iptables__mut_rows[$key]=$row
            _comp_cmd_iptables__mut_texts[$key]=${line:${#row}+2}
        done
    done
    _comp_cmd_iptables__mut_sections[$id]=$all
    _comp_cmd_iptables__mut_names[$id]=$spellings
    _comp_cmd_iptables__mut_indexed[$id]=set
}

# Look a row up by name.
# @param $1 $2  A section, and any name of a row.
# @var[out] REPLY  The row. It ends with a space.
_comp_cmd_iptables__row()
{
    # As _comp_cmd_iptables__index, without a second call for each word.
    [[ ${_comp_cmd_iptables__mut_indexed["$ipt_host_id $1"]-} ]] ||
        _comp_cmd_iptables__read_section "$1"
    REPLY=${_comp_cmd_iptables__mut_rows["$ipt_host_id $1 $2"]-}
    [[ $REPLY ]]
}

# Look up the text after a row's "#".
# @param $1 $2  A section, and any name of a row.
# @var[out] REPLY  The text.
_comp_cmd_iptables__text_of()
{
    _comp_cmd_iptables__index "$1"
    REPLY=${_comp_cmd_iptables__mut_texts["$ipt_host_id $1 $2"]-}
    REPLY=${REPLY% }
    [[ $REPLY ]]
}

# List every name of every row in a section.
# @param $1  A section.
# @var[out] REPLY  All its names, with a space on both sides of each.
# @return  False (1) if there is no such section.
_comp_cmd_iptables__names()
{
    _comp_cmd_iptables__index "$1"
    REPLY=${_comp_cmd_iptables__mut_names["$ipt_host_id $1"]-}
    [[ $REPLY ]]
}

# List the rows of a section.
# @param $1  A section.
# @var[out] rows  All its rows.
_comp_cmd_iptables__rows()
{
    _comp_cmd_iptables__index "$1"
    local IFS=$'\n'
    # shellcheck disable=SC2206  # rows hold no glob characters
    rows=(${_comp_cmd_iptables__mut_sections["$ipt_host_id $1"]-})
    ((${#rows[@]}))
}

# Get the value of one of a row's traits.
# @param $1 $2  A row, and the key of a trait such as list=usual.
# @var[out] REPLY  The trait's value.
_comp_cmd_iptables__trait()
{
    REPLY=""
    [[ $1 == *" $2="* ]] || return
    REPLY=${1#*" $2="}
    REPLY=${REPLY%% *}
}
