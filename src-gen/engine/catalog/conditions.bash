# Tests the conditions of rows against facts.
#
# Facts are a text such as " table=nat|raw chain=OUTPUT ", with the keys of
# the conditions. A fact may list alternatives, of which one must suit. One
# that is empty or missing is not known, and passes. Of two, the first counts.
# The fact "hooks" lists the built-in chains that reach a user-defined one, of
# which all must suit.

# Test whether all conditions of a row are met.
# @param $1 $2  A row, and the facts.
# @param $3  The used options, with a space on both sides of each.
# @var[out] REPLY  The first condition that is not met.
_comp_cmd_iptables__holds()
{
    local trait
    if [[ $1 == *" any-chain-with="* ]]; then
        _comp_cmd_iptables__lift_chain_limit "$1" "${3-}"
        set -- "$REPLY" "$2" "${3-}"
    fi
    for trait in $1; do
        _comp_cmd_iptables__meets "$trait" "$2" "${3-}" && continue
        REPLY=$trait
        return 1
    done
}

# Take the limit on chains out of a row, if a used option lifts it, as
# --physdev-is-bridged lets --physdev-out be used in OUTPUT.
# @param $1 $2  The row, and the used options.
# @var[out] REPLY  The row.
_comp_cmd_iptables__lift_chain_limit()
{
    if _comp_cmd_iptables__trait "$1" any-chain-with &&
        [[ $2 == *" $REPLY "* && $2 != *" $REPLY=! "* ]]; then
        REPLY=${1/ chain=/ }
    else
        REPLY=$1
    fi
}

# Test one trait of a row. A trait that is no condition passes.
# @param $1 $2 $3  A trait, the facts and the used options.
_comp_cmd_iptables__meets()
{
    local values=${1#*=} REPLY
    case $1 in
        never) return 1 ;;
        since=*) _comp_cmd_iptables__at_least "$ipt_host_version" "$values" ;;
        one-way)
            _comp_cmd_iptables__trait "$2" hooks
            [[ $REPLY != *@(PRE|INPUT)* || $REPLY != *@(OUTPUT|POST)* ]]
            ;;
        not=*) [[ $3 != *\ @($values)\ * ]] ;;
        after=*)
            [[ ! $3 || $3 == *" $values "* ||
                $3 == *" ${values%=*}=unexpanded "* ]]
            ;;
        *=*)
            if [[ $1 == chain=* ]]; then
                _comp_cmd_iptables__takes_hooks "$values" "$2" || return
            fi
            _comp_cmd_iptables__trait "$2" "${1%%=*}"
            [[ ! $REPLY || " ${values//|/ } " == *\ @($REPLY)\ * ]]
            ;;
    esac
}

# Test whether a row allows every hook that reaches the line's chain.
# @param $1 $2  The chains that a row allows, and the facts.
# @var[out] REPLY  The first hook that it does not allow.
_comp_cmd_iptables__takes_hooks()
{
    local hook
    _comp_cmd_iptables__trait "$2" hooks
    for hook in ${REPLY//|/ }; do
        REPLY=$hook
        [[ "|$1|" == *"|$hook|"* ]] || return
    done
}

# Test whether a version is not known to be older than another.
# @param $1 $2  The versions, such as 1.8.10.
_comp_cmd_iptables__at_least()
{
    local have=$1. need=$2. ours theirs
    while [[ $1 && $need ]]; do
        ours=$((10#0${have%%.*})) theirs=$((10#0${need%%.*}))
        ((ours == theirs)) || return "$((ours < theirs))"
        have=${have#*.} need=${need#*.}
    done
}

# Test whether the installed release can do something.
# @param $1  A row of the section "abilities".
# @param $2  The version, if it is about another program than iptables.
_comp_cmd_iptables__can()
{
    local REPLY
    _comp_cmd_iptables__row abilities "$1"
    _comp_cmd_iptables__trait "$REPLY" since
    _comp_cmd_iptables__at_least "${2-$ipt_host_version}" "$REPLY"
}

# Keep the alternatives that two sets share.
# @param $1 $2  Two sets of alternatives, such as nat|raw. An empty $1 is all.
# @var[out] REPLY  Those in both. Where there is none, $1 stands.
_comp_cmd_iptables__intersect()
{
    REPLY=${1:-$2}
    local value both=""
    for value in ${2//|/ }; do
        [[ "|$1|" == *"|$value|"* ]] && both+="|$value"
    done
    [[ ! $both ]] || REPLY=${both#|}
}

# Test whether -X takes a built-in chain.
_comp_cmd_iptables__can_delete_builtin()
{
    [[ $ipt_host_backend == nft ]] && _comp_cmd_iptables__can delete-builtin
}

# Test whether tcp, udp and NFLOG may become nft's own expressions, which lack
# some limits of the extensions.
_comp_cmd_iptables__may_be_nft_expression()
{
    [[ $ipt_host_backend != legacy ]] &&
        _comp_cmd_iptables__can nft-expressions
}

# Test whether a row that needs "-p tcp" may also be taken after "! -p tcp".
# @param $1  The row.
_comp_cmd_iptables__takes_negated_protocol()
{
    [[ $1 == *negated-protocol* ]] && return
    [[ $1 == *" nft-expression="* ]] &&
        _comp_cmd_iptables__may_be_nft_expression
}
