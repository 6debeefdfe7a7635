# Reduce a word such as --table=nat, --tab or -tnat to an option and its value.
# @param $1 Word
# @var[out] option The option, in one spelling for all of its aliases
# @var[out] value The rest of the word
# @var[out] commands Letters of the commands that it goes with, unless all
_comp_cmd_iptables__split_option()
{
    # From iptables(8). An abbreviation stands for the first name that it fits.
    # --pol and --set come first, as they are whole options of matches.
    local aliases="--pol --set @core_aliases@"
    [[ ${rule[given]} == *--dir* ]] && aliases="--proto $aliases" # -m policy's

    option="" value="" commands=""
    if [[ $1 =~ ^(--[[:alnum:]-]+)=?(.*) ]]; then
        option=${BASH_REMATCH[1]} value=${BASH_REMATCH[2]}
        [[ $aliases =~ "$option"[^[:space:]]* ]] && option=${BASH_REMATCH##*=}
    elif [[ $1 == -[[:alnum:]]* ]]; then
        option=${1::2} value=${1:2}
    fi

    case $option in
        -@letters_like:-j@) commands=@commands_for:-j@ ;;
        -c) commands=@commands_for:-c@ ;;
        -@letters_like:-n@ | --line-numbers) commands=@commands_for:-n@ ;;
        -Z) commands=@commands_for:-Z@ ;;
        -@sole_command_letters@) commands=${option#-} ;;
    esac
}

# Tell whether a word belongs to the option before it.
# @param $1 Option
# @param $2 Word
_comp_cmd_iptables__takes()
{
    [[ $2 != -* || $1 == -@argument_letters@ ]] && return
    [[ $1 == @(--comment|--*-prefix|--string) ]]
}

# Find out what the line is about. All words count but the current one, as -t
# often comes after the cursor.
# @param $1 Executable
# @var[in] words cword was_split
# @var[out] rule Associative array with these keys:
#     cmd, family: the executable, and its IP version
#     commands: letters of the commands that suit all options given
#     table, chain: their names, or empty if not known
#     given: the options, e.g. " -A -s --dport "
#     slot: the option whose argument is being completed, e.g. "-t" or "-P 2"
_comp_cmd_iptables__parse()
{
    rule=([cmd]=$1 [family]=4 [commands]=@commands@ [table]=filter
        [chain]="" [given]=" " [slot]="")
    [[ ${1##*/} == ip6* ]] && rule[family]=6

    local i option value commands
    for ((i = 1; i < ${#words[@]}; i++)); do
        _comp_cmd_iptables__split_option "${words[i]}"
        ((i == cword)) && [[ $was_split ]] && rule[slot]=$option
        [[ $option && $i != "$cword" ]] || continue
        [[ $commands ]] && rule[commands]=${rule[commands]//[!$commands]/}
        [[ $option == -[mv] ]] || rule[given]+="$option "

        if [[ $option == -@flag_letters@ && $value ]]; then
            words[i--]=-$value # go on with the rest of -nvL
        elif [[ ! $value ]] &&
            _comp_cmd_iptables__takes "$option" "${words[i + 1]-}"; then
            ((++i == cword)) && rule[slot]=$option || value=${words[i]-}
        fi
        [[ $option == -c && $value == *,* ]] && continue # has both counters
        [[ $option == -@two_argument_letters@ ]] &&
            ((i + 1 == cword)) && rule[slot]="$option 2"

        # Values end up as arguments of commands, so take only plain names.
        value=${value//[\"\']/}
        [[ $value =~ ^[[:alnum:]][[:alnum:]_-]*$ ]] || value=""
        case $option in
            -[ACDIR]) rule[chain]=$value ;;
            -t) rule[table]=$value ;;
        esac
        # With a rule's number, -D takes no rule.
        [[ $option == -D && ${words[i + 1]-} == [0-9]* ]] && rule[commands]=""
    done
}

# Print the long options that start a line of input and suit the command.
# @param $1 Options to leave out, each between spaces
# @var[in] rule
_comp_cmd_iptables__filter_options()
{
    local word option value commands
    while IFS=$' \t' read -r word _; do
        [[ $word == --[a-z]* ]] || continue
        _comp_cmd_iptables__split_option "$word"
        [[ $commands && ${rule[commands]} != *[$commands]* ]] && continue
        [[ $1 == *" $option "* ]] || printf '%s\n' "$word"
    done
}

# Print the options that can still be added.
# @var[in] rule prev
_comp_cmd_iptables__options()
{
    local skip=${rule[given]} script='s/^\[!\]//'
    [[ $prev == "!" ]] && script='/^\[!\]/!d; s///'
    [[ ${rule[family]} == 4 ]] && skip+="-6 " || skip+="-4 "
    [[ $skip == *" -"[gj]" "* ]] && skip+="-g -j "
    [[ ${rule[commands]} == LSZ ]] && skip+="-n -x --line-numbers " # -Z alone
    [[ ${rule[chain]} == @(@chains_without:-i@) ]] && skip+="-i "
    [[ ${rule[chain]} == @(@chains_without:-o@) ]] && skip+="-o "
    "${rule[cmd]}" --help 2>&1 | command sed "$script" |
        _comp_cmd_iptables__filter_options "$skip"
}

# Complete an option's argument.
# @var[in] rule
# @var[in,out] cur Reduced to its last item where the argument is a list
_comp_cmd_iptables__argument()
{
    local cmd=${rule[cmd]} table=${rule[table]}
    case ${rule[slot]} in
        -@any_chain_letters@)
            _comp_cmd_iptables__compgen_builtin_chains "$table"
            _comp_compgen -a -i iptables user_chains "$cmd" "$table"
            ;;
        -E | -g) _comp_cmd_iptables__compgen_user_chains "$cmd" "$table" ;;
        -P) _comp_cmd_iptables__compgen_builtin_chains "$table" ;;
        "-P 2")
            _comp_compgen -- -W ACCEPT
            [[ $table == nat ]] || _comp_compgen -a -- -W DROP
            ;;
        -t) _comp_compgen -- -W '@tables@' ;;
        -j) _comp_cmd_iptables__targets "$cmd" "$table" ;;
        -p)
            # iptables also knows these where /etc/protocols lacks them.
            _comp_compgen -- -W 'all @everyday_protocols@ mh'
            _comp_compgen -a split -- "$(_comp_awk 2>/dev/null \
                '/^[a-z]/ && $2 < 256 { print $1 }' /etc/protocols)"
            ;;
        -i | -o) _comp_compgen_available_interfaces ;;
        -s | -d)
            cur=${cur##*,}
            # With a colon in cur, it would trim the addresses.
            _comp_compgen -c "" ip_addresses "-${rule[family]}"
            _comp_compgen -a -- -A hostname -X '*:*'
            ;;
    esac
}
