# AWK functions that reduce the spellings of a value to one.
_comp_cmd_iptables__awk_spellings='
    function learn_file(id, file, field,  line, word, n, i) {
        while ((getline line < file) > 0) {
            sub(/#.*/, "", line)
            n = split(tolower(line), word, field == 3 ? ":" : " ")
            if (field == 3) n = 1; else sub(/\/.*/, "", word[field])
            for (i = 1; i <= n; i++)
                if (i != field && !((id, word[i]) in means))
                    means[id, word[i]] = word[field]
        }
        close(file)
    }
    # Learn the names that a kind has, from its row and its keywords.
    function learn(id,  token, n, i, part, name, k) {
        if (learnt[id]++) return
        for (n = split(tolower(id), token, " "); n > 1; n--) {
            if (token[n] ~ /=|^(keywords|any-case|units|repeats)$/ ||
                token[n] ~ /^(abbreviated|extended)$/) continue
            split(token[n], part, ":")
            for (k = i = split(part[1], name, "|"); i > 0; i--)
                means[id, name[i]] = part[2] != "" ? part[2] : \
                    name[name[k] ~ /^[0-9]+$/ ? k : 1]
        }
        if (id ~ /=services/) learn_file(id, "/etc/services", 2)
        if (id ~ /=nat_addresses/) learn_file(id, "/etc/services", 2)
        if (id ~ /=protocols/) learn_file(id, "/etc/protocols", 2)
        if (id ~ /=owners:user/) learn_file(id, "/etc/passwd", 3)
        if (id ~ /=owners:group/) learn_file(id, "/etc/group", 3)
        if (id ~ /=addresses/) learn_file(id, "/etc/hosts", 1)
    }
    function number(text,  n, i) {
        if (text ~ /^0x[0-9a-f]+$/)
            return sprintf("%.0f", hex(substr(text, 3)))
        if (text !~ /^0[0-7]+$/) return text
        for (i = 2; i <= length(text); i++) n = n * 8 + substr(text, i, 1)
        return sprintf("%.0f", n)
    }
    function meaning(id, word,  key, part) {
        if ((id, word) in means) return means[id, word]
        if (id ~ / abbreviated / && word ~ /^[a-z]/)
            for (key in means)
                if (index(key, id SUBSEP word) == 1) return means[key]
        return word
    }
    function plain_item(id, text,  part, n, i, bits, mask, group, prefix) {
        n = split(text, part, "/")
        if (id ~ /=addresses/ && (bits = parse(meaning(id, part[1]), group))) {
            prefix = n > 1 ? part[2] + 0 : bits
            if (parse(part[2], mask))
                for (prefix = i = 0; ++i <= bits / 16;)
                    for (n = mask[i]; n >= 32768; n = n * 2 % 65536) prefix++
            return network(group, bits, prefix)
        }
        if (id ~ / units / && text ~ /^[0-9]+(\/[smhd][a-z]*)?$/)
            return part[1] * (part[2] ~ /^d/ ? 1 : part[2] ~ /^h/ ? 24 : \
                part[2] ~ /^m/ ? 1440 : 86400) "/day"
        if (text ~ /^[0-9]*\.[0-9]+$/) return sprintf("%.6f", text)
        sub(/\/(0xffffffff|4294967295)$/, "", text)
        for (n = ""; match(text, /[:\/]/); text = substr(text, i + 1)) {
            i = RSTART
            n = n number(meaning(id, substr(text, 1, i - 1)))
            n = n substr(text, i, 1)
        }
        return n number(meaning(id, text))
    }
    # @param id  How to read the value: "text", or the row of its kind.
    function plain(id, value,  text, item, n, i, k) {
        if (id == "text") return value ""
        if ((id, value) in plains) return plains[id, value]
        learn(id)
        text = tolower(value)
        if (meaning(id, text) ~ /,/) text = meaning(id, text)
        n = split(text, item, ",")
        for (i = 1; i <= n; i++) {
            text = plain_item(id, item[i]) ""
            for (k = i; k > 1 && item[k - 1] "" > text; k--)
                item[k] = item[k - 1]
            item[k] = text
        }
        for (text = ""; n > 0; n--) text = text "," item[n]
        return plains[id, value] = text
    }'

# The AWK program behind _comp_cmd_iptables__read_rules. Sample input:
#   *filter
#   -A INPUT ! -s 192.0.2.9/32 -m comment --comment "a \"b\"" -j DROP
_comp_cmd_iptables__awk_rules='
    # Split a line into words. Only a quote at the start of a word is one, and
    # what it opens may run over several lines.
    function read_words(  n, rest, line, text, part) {
        split("", quoted)
        if (!index($0, " \"")) return split($0, word, " ")
        # Most rules with a quote have just one plain text, which is quicker.
        if (split($0, part, /"/) == 3 && part[1] ~ / --[^ ]* $/ &&
            !index(part[2], "\\")) {
            quoted[text = split(part[1], word, " ") + 1] = 1
            n = split(part[1] "- " part[3], word, " "); word[text] = part[2]
            return n
        }
        for (rest = $0; rest != ""; sub(/^ +/, "", rest)) {
            quoted[++n] = rest ~ /^"/ && n > 2 && word[n - 1] !~ /^-.$/
            if (!quoted[n]) match(rest, /^[^ ]*/)
            else while (!match(rest, /^"([^\\"]|\\.)*"/)) {
                if ((getline line) <= 0) return n - 1
                rest = rest "\n" line; whole = whole " " line
            }
            text = substr(rest, 1, RLENGTH); rest = substr(rest, RLENGTH + 1)
            word[n] = quoted[n] ? "" : text
            if (!quoted[n]) continue
            text = substr(text, 2, length(text) - 2)
            while (match(text, /\\./)) {
                word[n] = word[n] substr(text, 1, RSTART - 1)
                word[n] = word[n] substr(text, RSTART + 1, 1)
                text = substr(text, RSTART + 2)
            }
            word[n] = word[n] text
        }
        return n
    }
    # Group the words into options, each with its extension and values.
    function read_options(n,  i, k, extension, bang) {
        for (i = 3; i <= n; i++) {
            if (k && (word[i] !~ /^(-.|!$)/ || quoted[i] ||
                !values[k] && index(takes_text, " " name[k] " "))) {
                value[k, ++values[k]] = word[i]
                if (name[k] ~ /^-[mj]$/) extension = word[i]
            } else if (word[i] == "!") bang = "!"
            else {
                name[++k] = word[i]; negated[k] = bang ""; bang = ""
                unit[k] = word[i] ~ /^--/ ? extension "" : ""
                values[k] = taken[k] = 0
            }
        }
        return k
    }
    function same(t, k,  i, id) {
        if (taken[k] || typed[t, 1] != unit[k] || typed[t, 2] != negated[k] ||
            !index(typed[t, 3], "|" name[k] "|")) return 0
        for (i = 1; i * 2 + 3 <= fields[t]; i++) {
            id = typed[t, i * 2 + 2]
            if (i > values[k]) return 0
            if (plain(id, typed[t, i * 2 + 3]) != plain(id, value[k, i]))
                return 0
        }
        return 1
    }
    function agrees(n,  t, k, protocol) {
        for (k = 1; k <= n; k++) if (name[k] == "-p") protocol = value[k, 1]
        for (t = 1; t <= records; t++) {
            if (t == asked) continue
            for (k = 1; k <= n && !same(t, k); k++);
            if (k <= n) taken[k] = 1
            else if (typed[t, 3] !~ /\|-m\|/ || typed[t, 5] != protocol)
                return 0
        }
        return 1
    }
    function offer(tag, text,  part, n, i) {
        if (substr(text, 1, length(item)) != item || seen[tag text]++ ||
            ++offered > 200000 || (size += length(text)) > 8000000) return
        # Not with gsub, whose backslashes differ between awks.
        n = split(text, part, /\\/); text = part[1]
        for (i = 2; i <= n; i++) text = text "\\\\" part[i]
        n = split(text, part, /\n/); text = part[1]
        for (i = 2; i <= n; i++) text = text "\\n" part[i]
        out[++lines] = tag text
    }
    # Matches must be given in the order of the rule, so the next one is due
    # only when the earlier ones are complete. That of -p needs no -m.
    function offer_next(n,  k, busy, later, protocol, no_protocol, found, at) {
        at = (fields[asked] - 1) / 2
        for (k = 1; k <= n; k++) {
            if (name[k] == "-p" && taken[k]) protocol = value[k, 1]
            sub(/^(ipv6-icmp|icmpv6)$/, "icmp6", protocol)
            if (name[k] ~ /^-[mj]$/)
                later = !taken[k] && (busy || value[k, 1] != protocol)
            if (name[k] == "-p") no_protocol = !taken[k]
            # iptables takes a port after an address only once it knows -p.
            if (taken[k] || no_protocol && !asked && values[k] &&
                value[k, 1] ~ /^[0-9.-]*:[0-9]|]:[0-9]/ && unit[k] ~ /^[A-Z]/)
                continue
            if (asked) {
                if (same(asked, k) && !(later && unit[k] != "") && ++found)
                    offer(busy && name[k] == "-m" ? "l" : "v", value[k, at])
            } else if (unit[k] != "" ? !later : name[k] != "-m" || !busy) {
                if (negated[k] == bang) options[name[k]]
                else if (negated[k] != "") options["!"]
            }
            if (name[k] == "-m" || unit[k] != "") busy = 1
        }
        return !asked || found
    }
    BEGIN {
        chain = ENVIRON["IPT_CHAIN"] ""; item = ENVIRON["IPT_ITEM"] ""
        bang = ENVIRON["IPT_NEGATED"] ""; asked = ENVIRON["IPT_ASKED"] + 0
        texts = ENVIRON["IPT_TEXTS"] + 0
        follow = ENVIRON["IPT_FOLLOW"] != ""
        takes_text = ENVIRON["IPT_TAKES_TEXT"]; gsub(/\n/, " ", takes_text)
        records = split(ENVIRON["IPT_TYPED"], record, /\036/) - 1
        for (t = 1; t <= records; t++) {
            fields[t] = split(record[t], word, /\037/)
            for (i = 1; i <= fields[t]; i++) typed[t, i] = word[i] ""
            typed[t, 3] = "|" typed[t, 3] "|"
        }
    }
    /^\*/ {
        wanted = index(ENVIRON["IPT_TABLES"], "|" substr($0, 2) "|"); count = 0
    }
    wanted && (/^-[NP] / && $2 "" == chain || $1 == ":" chain) { exists = 1 }
    /^-A / {
        own = wanted && $2 "" == chain; whole = $0
        if (own && follow || index($0, " \"")) n = read_words()
        if (!own) next
        if (++count > most) {
            most = count
            if (substr(count, 1, length(item)) == item && texts-- > 0)
                out[++lines] = "t" count " " \
                    substr(whole, length(chain) + 5, 500)
        }
        if (follow && agrees(n = read_options(n)))
            agreeing += offer_next(n) > 0
    }
    END {
        if (!exists) exit
        print most + 0; print agreeing + 0; text = "="
        for (t in options) if (t ~ /^[-!][-A-Za-z0-9]*$/) text = text " " t
        print text
        for (i = 1; i <= lines; i++) print out[i]
    }'
