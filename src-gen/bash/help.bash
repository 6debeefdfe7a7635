# Make an extension's rows from its help, which has lines such as:
#   [!] --src-cc, --source-country country[,country...]
#     --addr {src|dst}    use source or destination ip address
#   [--random] [--persistent]
# @param $1  match:NAME or target:NAME
# @var[out] REPLY
_comp_cmd_iptables__read_help()
{
    local flag=-m name=${1#*:}
    [[ $1 == target:* ]] && flag=-j
    [[ $ipt_program && $name && $name != *[!A-Za-z0-9_]* ]] || return
    set -- "$ipt_program" "$flag" "$name" -h
    # Before 1.8.8, the nft back end has no such help without privileges.
    [[ $ipt_release == [0-7] && -x ${1%-nft}-legacy ]] &&
        set -- "${1%-nft}-legacy" "${@:2}"
    # With privileges, iptables would have the kernel load the extension.
    ((EUID == 0)) && _comp_cmd_iptables__which setpriv &&
        set -- "$REPLY" --inh-caps=-all --bounding-set=-all "$@"
    _comp_cmd_iptables__capture '
        function add(names, traits) {
            if (!seen[names]++) { name[++n] = names; trait[n] = traits }
        }
        !own { own = /--version/; next }
        NF { found = 1 }
        match($0, /^[ \t]*(\[!\] *)?--[-A-Za-z0-9]+(, --[-A-Za-z0-9]+)*/) {
            names = substr($0, 1, RLENGTH); $0 = substr($0, RLENGTH + 1)
            traits = sub(/\[!\]/, "", names) ? " !" : ""
            gsub(/[ \t]/, "", names); gsub(/,/, "|", names)
            if ($1 == "..." && n) { name[n] = name[n] "|" names; next }
            if (/^ [^ \t]/ && $1 !~ /^\[(--|!)/ || /^  [a-z]+(  |\t)/) {
                kind = $1; gsub(/^[[{(<]|[]})>].*/, "", kind)
                if (kind ~ /[^-A-Za-z0-9_|]/ || kind !~ /.\|./) kind = "text"
                if ($1 ~ /^port($|\[)/) kind = "port"
                traits = traits " arg=" kind
                if (/^ [a-z]+ [a-z]+($|  |\t| \[)/) traits = traits " arg=text"
            }
            add(names, traits)
        }
        {
            while (match($0, /[[|] *(! *|\[!\] *)?--[-A-Za-z0-9]+ ?[a-z]?/)) {
                names = substr($0, RSTART, RLENGTH)
                $0 = substr($0, RSTART + RLENGTH)
                traits = names ~ /!/ ? " !" : ""
                if (sub(/ [a-z]$/, "", names)) traits = traits " arg=text"
                gsub(/^[^-]*| $/, "", names)
                add(names, traits)
            }
        }
        END { for (i = 1; i <= n; i++) print name[i] trait[i]; exit !found }
    ' "$@"
}
