# AWK functions for IP addresses.
_comp_cmd_iptables__awk_addresses='
    function hex(text,  i, n) {
        for (i = 1; i <= length(text); i++)
            n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
        return n + 0
    }
    # Split an address into 16-bit groups. Gives its length in bits, or 0.
    function parse(text, group,  n, i, k, part, gap, low) {
        if (text ~ /^[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+$/) {
            split(text, part, ".")
            for (i = 1; i <= 4; i++) if (part[i] + 0 > 255) return 0
            group[1] = part[1] * 256 + part[2]
            group[2] = part[3] * 256 + part[4]
            return 32
        }
        if (match(text, /:[0-9]+\.[0-9.]+$/)) {
            k = RSTART
            if (!parse(substr(text, k + 1), low)) return 0
            text = sprintf("%s%x:%x", substr(text, 1, k), low[1], low[2])
        }
        if (text !~ /^[0-9a-f]*:[0-9a-f:]*$/ || text ~ /:::|::.*::/ ||
            text ~ /^:[^:]|[^:]:$|[^:][^:][^:][^:][^:]/) return 0
        gap = sub(/::/, ":-:", text); gsub(/^:|:$/, "", text)
        n = split(text, part, ":"); k = 0
        if (gap ? n > 8 : n != 8) return 0
        for (i = 1; i <= n; i++)
            if (part[i] != "-") group[++k] = hex(part[i])
            else for (gap = n; gap <= 8; gap++) group[++k] = 0
        return 128
    }
    # Write the network of a parsed address in its usual, shortest form.
    function network(group, bits, prefix,  i, n, step, text, run, gap) {
        for (i = 1; i <= bits / 16; i++) {
            for (step = 1; step < 65536 && prefix + n < i * 16; n++) step *= 2
            n = group[i] - group[i] % step
            if (bits == 32) text = text "." int(n / 256) "." n % 256
            else text = text sprintf(":%x", n)
            n = 0
        }
        if (bits == 32) return substr(text, 2) "/" prefix
        text = text ":"
        for (run = ":0:0:"; index(text, run); run = run "0:") gap = run
        if (gap != "") sub(gap, "-", text)
        gsub(/^:|:$/, "", text); sub(/-/, "::", text)
        return text "/" prefix
    }'
