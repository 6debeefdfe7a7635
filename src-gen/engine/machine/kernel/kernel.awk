# Prints the extensions and tables that the kernel surely lacks.
#
# The input has what is loaded, and then one source that is whole: [built-in]
# for all that a kernel without modules has, [index] or [config]. Where there
# is none, or it does not look right, this prints nothing.
#
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_WANTED  Words such as match:state:conntrack or table:nat, with the
#   type, the name, and any other names in the kernel.
# @sample IPT_FAMILY=ipv4
# @sample IPT_WANTED="match:state:conntrack match:ah target:LED table:raw"
#   [index]
#   kernel/net/netfilter/x_tables.ko:
#   kernel/net/ipv4/netfilter/ipt_ah.ko.xz: kernel/net/netfilter/x_tables.ko
#   alias ipt_conntrack xt_conntrack
# @output
#   LED
#   raw

BEGIN {
    six = ENVIRON["IPT_FAMILY"] == "ipv6" ? "6" : ""
}

function has_table(name) {
    # Only the tables in use are listed as loaded.
    if (source == "[built-in]")
        return 1
    return (("ip" six "table_" name) in module) ||
        (("IP" six "_NF_" toupper(name)) in option)
}

function has_extension(type, name,    ending) {
    ending = toupper(type "_" name)
    return (name in loaded) || (("xt_" name) in module) ||
        (("ip" six "t_" name) in module) ||
        (("NETFILTER_XT_" ending) in option) ||
        (("NETFILTER_XT_" toupper(name)) in option) ||
        (("IP" six "_NF_" ending) in option)
}

function is_there(wanted,    part, count) {
    count = split(wanted, part, ":")
    if (part[1] == "table")
        return has_table(part[2])
    while (count > 1 && !has_extension(part[1], part[count]))
        count--
    return count > 1
}

/^\[/ {
    source = $0
    next
}

source == "[loaded]" || source == "[built-in]" {
    loaded[$1] = 1
    module[$1] = 1
    is_whole = source == "[built-in]"
    next
}

source == "[index]" && /x_tables|xt_|ip6?t/ {
    file = $1 == "alias" ? $2 : $1
    gsub(/.*\/|\.ko.*/, "", file)
    module[file] = 1
    if (file == "x_tables")
        is_whole = 1
}

source == "[config]" && sub(/^CONFIG_/, "") && sub(/=[ym]$/, "") {
    option[$0] = 1
    if ($0 == "NETFILTER_XTABLES")
        is_whole = 1
}

END {
    count = is_whole ? split(ENVIRON["IPT_WANTED"], wanted, " ") : 0
    for (i = 1; i <= count; i++) {
        split(wanted[i], part, ":")
        if (!is_there(wanted[i]))
            print part[2]
    }
}
