# Cuts shell text into tokens, in a time that grows no faster than the text.

# Cut a text into tokens: runs of ordinary characters, escapes, $( ${ and $',
# and single special characters. The quotes and substitutions that are open are
# kept as their closing characters, innermost first, with $ for $'.
# @param $1  The text.
# @var[out] tokens  The tokens.
# @var[out] within  What is open around each. A quote is outside itself.
# @var[out] open  What is still open at the end.
_comp_cmd_iptables__scan()
{
    local at=0 rest="" token outside
    tokens=() within=() open=""
    while :; do
        # bash's patterns take quadratic time, so they get a piece at a time.
        if ((${#rest} < 2)); then
            rest+=${1:at:256} at=$((at + 256))
            [[ $rest ]] || return 0
        fi
        token=${rest%%[[:space:]\\\'\"\`\$\<\>\(\)\}]*} outside=$open
        [[ $token ]] || _comp_cmd_iptables__scan_special "$rest"
        tokens+=("$token") within+=("$outside")
        rest=${rest:${#token}}
    done
}

# Take a quote, an escape or a bracket, and open or close what it stands for.
# @param $1  Text that starts with a special character.
# @var[out] token outside  Its first token, and what is open around that.
# @var[in,out] open
_comp_cmd_iptables__scan_special()
{
    local inner=${open:0:1} closer=${open:0:1}
    [[ $inner == \$ ]] && closer=\'
    case $inner:$1 in
        \':*) token=${1:0:1} ;;
        ?:\\* | :\\*) token=${1:0:2} ;;
        \$:* | \":\$\'*) token=${1:0:1} ;;
        ?:\$[\(\{\']* | :\$[\(\{\']*) token=${1:0:2} ;;
        *) token=${1:0:1} ;;
    esac

    if [[ $token == "$closer" ]]; then
        open=${open:1} outside=$open
        return
    fi
    case $inner:$token in
        [\'\$]:*) ;;
        *:\$\() open=\)$open ;;
        *:\$\{) open=\}$open ;;
        *:\`) open=\`$open ;;
        \":*) ;;
        *:\$\') open=\$$open ;;
        *:[\'\"]) open=$token$open ;;
        *:\() open=\)$open ;;
    esac
}
