# Ends a command that takes too long. All of this runs in a subshell.

# The time limit, in ticks of 30 ms.
_comp_cmd_iptables__most_ticks=60

# Pipe a command into AWK, and have the watchdog end both if they take too
# long. Only AWK holds our output, so a command that we cannot kill, behind
# sudo, does not block the shell. The watchdog knows that AWK is done when its
# own input closes.
# @param $1 $2...  The AWK program, and the command that it reads.
_comp_cmd_iptables__run_watched()
{
    exec 4>&1
    set +m 2>/dev/null
    set -o pipefail
    shopt -s lastpipe
    # The trap runs inside the watchdog's "read -t". If it took long, bash
    # would jump out of it at the time-out, and might crash.
    local is_interrupted=""
    trap is_interrupted=set INT
    {
        printf '%s\n' "$BASHPID"
        "${@:2}"
    } 4>&- | {
        local command
        read -r command
        printf '%s %s\n' "$command" "$BASHPID"
        exec awk "$1" 3>&1 >&4
    } | _comp_cmd_iptables__watch
}

# Wait for AWK to finish. If IPT_IF_BUSY names a function, ask it whether to
# give up as soon as the command has worked for 100 ms.
# @var[in] is_interrupted  Set after Ctrl-C.
_comp_cmd_iptables__watch()
{
    local command awk tick status if_busy=${IPT_IF_BUSY-}
    read -r command awk || return 0
    [[ $ipt_host_untimed ]] && return
    local most_ticks=$((_comp_cmd_iptables__most_ticks * IPT_PATIENCE))
    for ((tick = 0; tick < most_ticks; tick++)); do
        read -rt 0.03 _
        status=$?
        [[ $is_interrupted ]] && _comp_cmd_iptables__end_at_interrupt
        ((status > 128)) || return 0
        # Three ticks are less than that.
        if [[ $if_busy && $tick -ge 3 ]] &&
            _comp_cmd_iptables__has_worked "$command"; then
            if "$if_busy"; then
                _comp_cmd_iptables__kill_tree "$command" "$awk"
                exit "$_comp_cmd_iptables__too_busy"
            fi
            if_busy=""
        fi
    done
    _comp_cmd_iptables__kill_tree "$command" "$awk"
    exit "$_comp_cmd_iptables__timed_out"
}

# After Ctrl-C, kill all that this subshell has started. A command that has
# missed or ignored the signal would otherwise outlive its watchdog.
_comp_cmd_iptables__end_at_interrupt()
{
    local -a tree=("$BASHPID")
    _comp_cmd_iptables__add_descendants
    kill -KILL "${tree[@]:1}"
    exit "$_comp_cmd_iptables__interrupted"
} 2>/dev/null

# Test whether a command has had 100 ms of a CPU. Its age would also say how
# busy the machine is.
# @param $1  The command's process.
_comp_cmd_iptables__has_worked()
{
    local process stat
    local -a fields=() tree=("$1")
    # A process further down does the work.
    _comp_cmd_iptables__add_descendants
    for process in "${tree[@]}"; do
        stat=""
        IFS="" read -rd "" stat <"/proc/$process/stat"
        _comp_cmd_iptables__api _comp_split fields "${stat##*) }" || continue
        ((fields[11] + fields[12] >= 10)) && return
    done
    return 1
} 2>/dev/null

# Kill processes, and those below them.
# @param $@  The processes.
_comp_cmd_iptables__kill_tree()
{
    local -a tree=("$@")
    kill -STOP "$@"
    _comp_cmd_iptables__add_descendants
    kill -KILL "${tree[@]}"
} 2>/dev/null

# Add the processes below some others, where /proc tells. Not every kernel has
# its "children" files, so read each "4242 (a name) S 4241 ..." for its parent.
# @var[in,out] tree  The processes.
_comp_cmd_iptables__add_descendants()
{
    local file stat index
    local -a files=() children=()
    _comp_cmd_iptables__api _comp_expand_glob files '/proc/[0-9]*/stat'
    for file in "${files[@]}"; do
        IFS="" read -rd "" stat <"$file"
        if [[ $stat =~ ^([0-9]+)\ .*\)\ .\ ([0-9]+)\  ]]; then
            children[BASH_REMATCH[2]]+=" ${BASH_REMATCH[1]}"
        fi
    done
    for ((index = 0; index < ${#tree[@]}; index++)); do
        # shellcheck disable=SC2206  # numbers
        tree+=(${children[tree[index]]-})
    done
}
