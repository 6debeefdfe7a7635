# bash completion for iptables and ip6tables
#
# SPDX-License-Identifier: GPL-2.0-or-later
# Built by "npm run build" from src-gen/ of bash-completion-iptables.
#
# A TAB parses the line once, as getopt_long would, into the ipt_* variables
# that _comp_cmd_iptables__with_context declares. The slot under the cursor
# picks what to offer, and _comp_cmd_iptables__insert quotes it.
#
# This runs in root's shell. It only ever reads the firewall, and no typed
# word or name from the machine is evaluated or globbed.
