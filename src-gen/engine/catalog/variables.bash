# The catalog stage has only caches, which last for the shell's life.

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_catalog()
{
    # Set for each section that has been indexed. To test one of the long texts
    # below, bash would copy it.
    declare -gA _comp_cmd_iptables__mut_indexed
    # A section's rows and all its names; a name's row, and that row's text.
    declare -gA _comp_cmd_iptables__mut_sections _comp_cmd_iptables__mut_names
    declare -gA _comp_cmd_iptables__mut_rows _comp_cmd_iptables__mut_texts
    # The latest answers of _comp_cmd_iptables__select_rows.
    declare -gA _comp_cmd_iptables__mut_selections
    # The answers of _comp_cmd_iptables__compare_installed.
    declare -gA _comp_cmd_iptables__mut_missing _comp_cmd_iptables__mut_added
    "$@"
}
