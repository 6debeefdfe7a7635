# Generates users, groups, CPUs, control groups and other names of the system.

# Generate users or groups.
# @param $1 $2  An action of compgen, and the file for a static bash, which
#   cannot ask the name service.
_comp_cmd_iptables__compgen_owners()
{
    _comp_cmd_iptables__shares_files || return 0
    local program=$_comp_cmd_iptables__awk_owners
    _comp_cmd_iptables__add_found "$program" names compgen -A "$1" ||
        _comp_cmd_iptables__add_found "$program" file "<" "$2"
}

_comp_cmd_iptables__compgen_cpus()
{
    _comp_cmd_iptables__shares_files || return 0
    local -a found=()
    _comp_cmd_iptables__read_cpus
    _comp_cmd_iptables__add_words values "${found[@]}"
}

# Generate the paths of control groups, a folder at a time.
_comp_cmd_iptables__compgen_cgroups()
{
    _comp_cmd_iptables__shares_files || return 0
    local REPLY root path
    local -a found=()
    [[ /$ipt_offer_item != */..* ]] || return 0
    _comp_cmd_iptables__find_cgroups || return 0
    root=$REPLY
    [[ $ipt_offer_item == /* ]] || root+=/
    _comp_cmd_iptables__read_folders "$root$ipt_offer_item"
    for path in "${found[@]}"; do
        if _comp_cmd_iptables__read_folders "$path"; then
            ipt_offer_no_space=set
            [[ $path == "$root$ipt_offer_item/" ]] && path+=/
        fi
        path=${path#"$root"}
        _comp_cmd_iptables__add values "${path%/}"
    done
}

# Generate the names that a file gives to numbers.
# @param $1  A file of numbers and names.
# @param $2  Maybe a second. iptables does not read it, so its names complete
#   to their numbers.
_comp_cmd_iptables__compgen_names()
{
    _comp_cmd_iptables__shares_files || return 0
    local index
    local -a numbers=() names=() found=() notes=()
    _comp_cmd_iptables__read_names "$1"
    _comp_cmd_iptables__add_words values "${names[@]}"
    [[ ${2-} ]] || return 0

    _comp_cmd_iptables__read_names "$2"
    for index in "${!names[@]}"; do
        if _comp_cmd_iptables__matches "${names[index]}" ||
            _comp_cmd_iptables__matches "${numbers[index]}"; then
            found+=("${numbers[index]}")
        fi
    done
    _comp_cmd_iptables__add_matching spare
}

# Generate the operating systems that the osf match knows.
_comp_cmd_iptables__compgen_genres()
{
    _comp_cmd_iptables__shares_files || return 0
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_genres" \
        pf.os _comp_cmd_iptables__print_fingerprints
}
