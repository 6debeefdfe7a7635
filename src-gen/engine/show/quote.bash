# Quotes results so that bash reads them back unchanged.

_comp_cmd_iptables__special='[^-A-Za-z0-9_@%+=:,./]'

# Test whether any candidate has a character that may need quoting.
_comp_cmd_iptables__needs_quotes()
{
    local IFS=,
    local all="${ipt_offer_words[*]}"
    # On a long text, a regular expression is faster than a pattern.
    if ((${#all} > 4096)); then
        [[ $all =~ $_comp_cmd_iptables__special ]]
    else
        [[ $all == *$_comp_cmd_iptables__special* ]]
    fi
}

# Quote each result for the quote that is open at the cursor, if any.
_comp_cmd_iptables__quote()
{
    _comp_cmd_iptables__needs_quotes || return 0
    local index REPLY
    for index in "${!ipt_show_results[@]}"; do
        REPLY=${ipt_show_results[index]}
        [[ $REPLY == *$_comp_cmd_iptables__special* ]] || continue
        # A lone "!" is the negation, and needs no quote.
        [[ $REPLY == \! && ${ipt_line_typed:-!} == \! ]] && continue
        _comp_cmd_iptables__quote_text "$REPLY"
        ipt_show_results[index]=$REPLY
    done
}

# Quote the special characters in a text, within the open quote if there is
# one.
# @param $1  A text.
# @var[out] REPLY
_comp_cmd_iptables__quote_text()
{
    local rest=$1 quote=$ipt_line_open plain char
    local special=$'] \\!"#$&\'()*;<>?[^`{|}~'
    [[ $quote == \' ]] && special=\'
    [[ $quote == \" ]] && special='\"$`!'
    REPLY=""
    while [[ $rest ]]; do
        plain=${rest%%["$special"]*}
        char=${rest:${#plain}:1} rest=${rest:${#plain}+1}
        case $quote$char in
            "$quote") ;;
            \'\' | \"!) char=$quote\\$char$quote ;;
            *) char=\\$char ;;
        esac
        REPLY+=$plain$char
    done
    [[ $1 == *[![:print:]]* ]] || return 0
    _comp_cmd_iptables__make_printable "$quote%q$quote"
}

# Double a quote at either end of a result, because readline takes the first
# for the user's own.
_comp_cmd_iptables__guard_quotes()
{
    local quote=$ipt_line_open index result
    [[ $quote == [\'\"] ]] || return 0
    for index in "${!ipt_show_results[@]}"; do
        result=${ipt_show_results[index]}
        [[ $result == "$quote"* ]] && result=$quote$result
        [[ $result == *"$quote" ]] && result+=$quote
        ipt_show_results[index]=$result
    done
}
