# Reads the text files of the system and of the user.

# Read a file of /proc in one go. Line by line, `read` would seek back after
# each, and the kernel would start over.
# @param $1  The file.
# @var[out] lines
_comp_cmd_iptables__read_lines()
{
    local text=""
    _comp_cmd_iptables__readable "$1" || return
    IFS="" read -rd "" text <"$1"
    _comp_cmd_iptables__api _comp_split -l lines "$text"
}

# Find a file of /etc, which openSUSE keeps in /usr/etc until it is changed.
# @param $1  Its name.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__find_in_etc()
{
    REPLY=/etc/$1
    [[ ! -e $REPLY && -e /usr$REPLY ]] && REPLY=/usr$REPLY
    _comp_cmd_iptables__readable "$REPLY"
}

# Print a file of /etc, if it exists.
# @param $1  The name of a file of /etc.
_comp_cmd_iptables__print_from_etc()
{
    local REPLY
    _comp_cmd_iptables__find_in_etc "$1" || return 0
    _comp_cmd_iptables__print_text "$REPLY"
}

# Print a text file as lines of ASCII or UTF-8, however it was saved.
# @param $1  The file.
_comp_cmd_iptables__print_text()
{
    local mark="" limit=$((16 << 20))
    _comp_cmd_iptables__readable "$1" || return 0
    if (($(command wc -c <"$1") > limit)); then
        _comp_cmd_iptables__debug "$1 is skipped: it is over $limit bytes"
        return 0
    fi
    IFS="" read -rn 2 mark <"$1"
    if [[ $mark == $'\xff\xfe' || $mark == $'\xfe\xff' ]] &&
        type -P iconv >/dev/null; then
        command iconv -c -f UTF-16 -t UTF-8 <"$1"
    else
        command tr -d '\000\376\377' <"$1"
    fi | command tr '\r' '\n'
}

# Print the addresses in a list file.
# @param $1  The setting that names it.
_comp_cmd_iptables__print_list()
{
    local REPLY
    _comp_cmd_iptables__setting "$1" || return 0
    [[ $REPLY == \~/* ]] && REPLY=${HOME-}${REPLY#\~}
    _comp_cmd_iptables__print_text "$REPLY" |
        command awk "$_comp_cmd_iptables__awk_list_file"
}
