# What the host stage knows: the shell, the settings and the program.

# How many candidates of one source a listing may show, with their notes. Each
# costs the shell time.
_comp_cmd_iptables__most_notes=500

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_host()
{
    _comp_cmd_iptables__begin_tab
    # Each program's version line. Caches are declared at each TAB: if one had
    # been unset, bash would evaluate its keys as numbers.
    declare -gA _comp_cmd_iptables__mut_versions

    # The typed command's row in the section "programs", and its family.
    local ipt_host_tool=iptables ipt_host_family=ipv4
    # Set if the command only translates its rule, and no kernel will see it.
    local ipt_host_translates=""
    # The path of the iptables that reads the rules, its back end and its
    # version. Each is empty where it is not known.
    local ipt_host_program="" ipt_host_backend="" ipt_host_version=""
    # All that the program's answers depend on, for the keys of caches.
    local ipt_host_id=""
    # Where a wrapper has the command run: here (empty), in the network
    # namespace of a name ("netns"), or where we cannot look ("elsewhere").
    local ipt_host_place="" ipt_host_netns=""
    # The texts that a wrapper may replace in our words, as xargs -I does.
    local -a ipt_host_placeholders=()
    # Set if a wrapper may add words at the end, as xargs does without -I.
    local ipt_host_appends=""
    # The commands that were pasted before the one at the cursor.
    local ipt_host_earlier=""
    # The line editor, if it is not readline: "ble" for ble.sh, or "osh".
    local ipt_host_editor=${BLE_ATTACHED:+ble}
    # ble.sh's "read" would otherwise fail after some calls, or at a key press.
    local _ble_builtin_read_hook=""
    # Set if it replaces the whole word, and not only the part after a
    # character of COMP_WORDBREAKS.
    local ipt_host_replaces_word=""
    # Set if the shell cannot give a program a time limit.
    local ipt_host_untimed=""
    _comp_cmd_iptables__is_osh && _comp_cmd_iptables__adapt_to_osh
    # Set if readline is about to insert the start that all results share.
    local ipt_host_inserting=""
    # Set if readline only lists the results, so that they can carry notes.
    local ipt_host_listing=""
    # The sources that have run out of time, each between bars.
    local ipt_host_stalled=""
    # The watchdog runs what this names, so hide any variable of the user's.
    local IPT_IF_BUSY=""
    # How many time limits a command gets, which its caller may raise.
    local IPT_PATIENCE=1
    # Set if the user wants to know why.
    local ipt_host_debug=${BASH_COMPLETION_DEBUG-}
    _comp_cmd_iptables__enabled DEBUG && ipt_host_debug=set
    "$@"
}
