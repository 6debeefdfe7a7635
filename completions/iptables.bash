# bash completion for iptables and ip6tables
#
# SPDX-License-Identifier: GPL-2.0-or-later
# Built by "npm run build" from src-gen/ of bash-completion-iptables 1.3.0.
#
# A TAB passes seven stages: host, catalog, line, machine, check, offer and
# show. Each owns the variables ipt_STAGE_*. Start reading at this file's end.
#
# This runs in root's shell. It only ever reads the firewall, and no typed
# word or name from the machine is evaluated or globbed.

# zsh has a completion of its own, and can read none of this.
if [[ ${ZSH_VERSION-} && ! ${BASH_VERSION-} ]]; then
    return 0
fi

# From machine/address.awk, which has the comments.
_comp_cmd_iptables__awk_address='
function parse_address(text, group) {
    return index(text, ":") ? parse_ipv6(text, group) : parse_ipv4(text, group)
}

function parse_ipv4(text, group,    byte, i) {
    if (text !~ /^[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+$/ || text ~ /(^|\.)0[0-9]/)
        return 0
    split(text, byte, ".")
    for (i = 1; i <= 4; i++) {
        if (byte[i] + 0 > 255)
            return 0
    }
    group[1] = byte[1] * 256 + byte[2]
    group[2] = byte[3] * 256 + byte[4]
    return 32
}

function parse_ipv6(text, group,    start, low, has_gap, part, count, i, at) {
    if (match(text, /:[0-9]+\.[0-9.]+$/)) {
        start = substr(text, 1, RSTART)
        if (!parse_ipv4(substr(text, RSTART + 1), low))
            return 0
        text = sprintf("%s%x:%x", start, low[1], low[2])
    }
    if (text !~ /^[0-9a-f:]*$/ || text ~ /:::|::.*::/ ||
        text ~ /^:[^:]|[^:]:$|[^:][^:][^:][^:][^:]/)
        return 0
    has_gap = sub(/::/, ":gap:", text)
    gsub(/^:|:$/, "", text)
    count = split(text, part, ":")
    if (has_gap ? count > 8 : count != 8)
        return 0
    for (i = 1; i <= count; i++) {
        if (part[i] != "gap")
            group[++at] = from_hex(part[i])
        while (part[i] == "gap" && at < 8 - (count - i))
            group[++at] = 0
    }
    return 128
}

function parse_network(text, group,    part, count, bits, mask, prefix) {
    count = split(text, part, "/")
    bits = parse_address(part[1], group)
    prefix = count == 1 ? bits : part[2]
    if (parse_address(prefix, mask))
        prefix = prefix_of(mask, bits)
    group["prefix"] = prefix + 0
    if (count > 2 || prefix !~ /^(0|[1-9][0-9]*)$/ || prefix + 0 > bits)
        return 0
    return bits
}

function prefix_of(mask, bits,    i, rest, ones) {
    for (i = 1; i <= bits / 16; i++) {
        if (mask[i] && ones < i * 16 - 16)
            return "holes"
        for (rest = mask[i]; rest >= 32768; rest = rest * 2 % 65536)
            ones++
        if (rest)
            return "holes"
    }
    return ones + 0
}

function group_size(nth, prefix,    spare_bits, size) {
    size = 1
    for (spare_bits = nth * 16 - prefix; spare_bits > 0; spare_bits--)
        size = size < 65536 ? size * 2 : size
    return size
}

function network(group, bits, prefix,    i, value, text) {
    for (i = 1; i <= bits / 16; i++) {
        value = group[i] - group[i] % group_size(i, prefix)
        if (bits == 32)
            text = text "." int(value / 256) "." value % 256
        else
            text = text sprintf(":%x", value)
    }
    return (bits == 32 ? substr(text, 2) : shorten(text ":")) "/" prefix
}

function shorten(text,    run, longest) {
    for (run = ":0:0:"; index(text, run); run = run "0:")
        longest = run
    if (longest != "")
        sub(longest, "gap", text)
    gsub(/^:|:$/, "", text)
    sub(/gap/, "::", text)
    return text
}
'

# From machine/answers.awk, which has the comments.
_comp_cmd_iptables__awk_answers='
BEGIN {
    NO = 0
    MAYBE = 1
    YES = 2
}

function least(one, other) {
    return one < other ? one : other
}
'

# From machine/firewall/agreement.awk, which has the comments.
_comp_cmd_iptables__awk_agreement='
function is_ignored(own) {
    return ignores_targets &&
        (option[own] ~ /^-[jg]$/ || extension_of[own] ~ /^[A-Z]/)
}

function is_typed_value(typed, at, text,    kind) {
    kind = kind_of[typed, at]
    if (kind == "")
        return value[typed, at] == text ""
    return plain_value(kind, value[typed, at]) == plain_value(kind, text)
}

function has_name(typed, own) {
    return index(spellings[typed], "|" option[own] "|") &&
        extension_of[typed] == extension_of[own]
}

function is_same(typed, own,    at) {
    if (is_typed[own] || !has_name(typed, own) ||
        negation_of[typed] != negation_of[own] ||
        value_count[typed] > value_count[own])
        return 0
    for (at = 1; at <= value_count[typed]; at++) {
        if (!is_typed_value(typed, at, value[own, at]))
            return 0
    }
    return 1
}

function is_bare_match(typed, protocol) {
    return option[typed] == "-m" && value[typed, 1] == protocol
}

function start_comparing(rule,    own, protocol) {
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        is_typed[own] = 0
        if (option[own] == "-p")
            protocol = value[own, 1]
    }
    return protocol
}

function find_same(typed, rule,    own) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (is_same(typed, own))
            return own
    }
    return 0
}

function agrees(sought, rule,    typed, own, protocol) {
    protocol = start_comparing(rule)
    for (typed = first_option[sought]; typed <= last_option[sought]; typed++) {
        if (typed == asked || is_ignored(typed))
            continue
        own = find_same(typed, rule)
        if (own)
            is_typed[own] = 1
        else if (!is_bare_match(typed, protocol))
            return 0
    }
    return 1
}
'

# From machine/firewall/defaults.awk, which has the comments.
_comp_cmd_iptables__awk_defaults='
BEGIN {
    learn_saved()
}

function learn_saved(    count, entry, part) {
    for (count = split(ENVIRON["IPT_SAVED"], entry, " "); count; count--) {
        if (split(entry[count], part, "=") == 1)
            is_as_given[part[1]] = 1
        else
            defaults_of[part[1]] = "|" part[2] "|"
    }
}

function is_default(own,    key) {
    key = extension_of[own] ":" option[own]
    return (key in defaults_of) &&
        index(defaults_of[key], "|" value[own, 1] "|")
}
'

# From machine/firewall/graph.awk, which has the comments.
_comp_cmd_iptables__awk_graph='
BEGIN {
    is_legacy = ENVIRON["IPT_BACKEND"] == "legacy"
    hook_name = "^(" ENVIRON["IPT_HOOKS"] ")$"
    verdict = "^(" ENVIRON["IPT_VERDICTS"] ")$"
    most_levels = 15
    learn_limits()
}

function learn_limits(    count, limit, part) {
    for (count = split(ENVIRON["IPT_LIMITS"], limit, " "); count; count--) {
        split(limit[count], part, "=")
        hooks_allowing[part[1]] = "|" part[2] "|"
        if (part[3] != "")
            lifted_by[part[1]] = part[3]
        sub(/:.*/, "", part[1])
        limited = limited "|" part[1]
    }
    limited = " -[mj] (" substr(limited, 2) ")( |$)"
}

function build_graph(    chain, position) {
    for (chain = 1; chain <= chain_total; chain++) {
        for (position = 1; position <= rule_count[chain]; position++)
            add_to_graph(chain, position)
    }
}

function add_to_graph(from, position,    rule, is_live, count, own) {
    rule = rule_at[from, position]
    count = split(rule_text[rule], word, " ")
    is_live = !(from in end_of)
    if (is_legacy && is_live && count == 4 && word[4] ~ verdict)
        end_of[from] = position

    if (word[count - 1] ~ /^-[jg]$/ && find_chain(read_table, word[count]))
        own = target_option(rule)
    if (own)
        add_jump(from, find_chain(read_table, value[own, 1]), is_live)
    if (is_live && rule_text[rule] ~ limited)
        add_limits(from, rule)
}

function add_limits(chain, rule,    own, name) {
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        name = extension_of[own] ":" option[own]
        if (option[own] == "-m" || option[own] == "-j") {
            add_limit(chain, value[own, 1])
        } else if (!(name in lifted_by) || !has_plain(rule, lifted_by[name])) {
            add_limit(chain, name)
            add_limit(chain, name ":" value[own, 1])
        }
    }
}

function has_plain(rule, name,    own) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (option[own] == name && negation_of[own] == "")
            return 1
    }
    return 0
}

function add_limit(chain, what) {
    if ((what in hooks_allowing) && !has_limit[chain, what]++)
        limit_of[chain, ++limit_count[chain]] = what
}

function add_jump(from, to, is_live) {
    if (!has_jump[from, to]++ && length(jumpers[to]) < 200)
        jumpers[to] = jumpers[to] ", " chain_name[from]
    if (!is_live || !to)
        return
    callee[from, ++callee_count[from]] = to
    caller[to, ++caller_count[to]] = from
}

function mark_upwards(chain, text, mark,    queue, head, tail, i, above) {
    if (chain in mark)
        return
    mark[chain] = text
    queue[tail = 1] = chain
    for (head = 1; head <= tail; head++) {
        for (i = caller_count[queue[head]]; i > 0; i--) {
            above = caller[queue[head], i]
            if (!(above in mark)) {
                mark[above] = text
                queue[++tail] = above
            }
        }
    }
}

function hooks_of(chain,    is_above, hooks) {
    split("", is_above)
    mark_upwards(chain, 1, is_above)
    for (chain = 1; chain <= chain_total; chain++) {
        if ((chain in is_above) && is_builtin(chain) &&
            chain_name[chain] ~ hook_name)
            hooks = hooks "|" chain_name[chain]
    }
    return substr(hooks, 2)
}

function measure_heights(height, bottom_up,    waiting, count, head, i, chain,
    above) {
    for (chain = 1; chain <= chain_total; chain++) {
        waiting[chain] = callee_count[chain] + 0
        if (!waiting[chain]) {
            height[chain] = 0
            bottom_up[++count] = chain
        }
    }
    for (head = 1; head <= count; head++) {
        chain = bottom_up[head]
        for (i = caller_count[chain]; i > 0; i--) {
            above = caller[chain, i]
            if (--waiting[above] == 0) {
                height[above] = height[chain] + 1
                bottom_up[++count] = above
            }
        }
    }
    return count
}

function depth_of(chain, bottom_up, count,    depth, from, to, i) {
    for (; count > 0; count--) {
        from = bottom_up[count]
        if (is_builtin(from))
            depth[from] = 0
        for (i = (from in depth) ? callee_count[from] : 0; i > 0; i--) {
            to = callee[from, i]
            if (!(to in depth) || depth[to] <= depth[from])
                depth[to] = depth[from] + 1
        }
    }
    return depth[chain]
}

function refuse_jumps(from, hooks, refusal,    height, bottom_up, count, depth,
    chain) {
    split("", height)
    split("", bottom_up)
    mark_upwards(from, "loop", refusal)
    count = measure_heights(height, bottom_up)
    depth = depth_of(from, bottom_up, count)
    for (chain = 1; chain <= chain_total; chain++)
        refuse_limits(chain, hooks, "hook", refusal)
    for (chain = 1; chain <= chain_total; chain++) {
        if (chain in refusal)
            continue
        if (!(chain in height))
            refusal[chain] = "loop"
        else if (!is_legacy && depth + 1 + height[chain] > most_levels)
            refusal[chain] = "depth"
    }
    for (chain = 1; chain <= chain_total; chain++)
        refuse_limits(chain, hooks, "risky", refusal)
}

function refuse_limits(chain, hooks, sort, refusal,    i, what, count, hook) {
    for (i = limit_count[chain]; i > 0; i--) {
        what = limit_of[chain, i]
        if (sort != (is_legacy || what !~ /:/ ? "hook" : "risky"))
            continue
        for (count = split(hooks, hook, "|"); count; count--) {
            if (!index(hooks_allowing[what], "|" hook[count] "|"))
                mark_upwards(chain, sort " " what " " hook[count], refusal)
        }
    }
}
'

# From machine/firewall/likeness.awk, which has the comments.
_comp_cmd_iptables__awk_likeness='
function is_plain(typed,    name, at) {
    split(spellings[typed], name, "|")
    at = 2
    while (name[at] != "" &&
        !((extension_of[typed] ":" name[at]) in is_as_given))
        at++
    if (name[at] == "")
        return 0
    return !value_count[typed] ||
        has_one_meaning(kind_of[typed, 1], value[typed, 1])
}

function may_agree(sought, rule,    typed, protocol) {
    protocol = start_comparing(rule)
    for (typed = first_option[sought]; typed <= last_option[sought]; typed++) {
        if (is_plain(typed) && !is_ignored(typed) &&
            !is_bare_match(typed, protocol) && !find_same(typed, rule))
            return 0
    }
    return 1
}

function was_typed(sought, own,    typed) {
    for (typed = first_option[sought]; typed <= last_option[sought]; typed++) {
        if (has_name(typed, own) &&
            (option[own] != "-m" || value[typed, 1] == value[own, 1]))
            return 1
    }
    return is_ignored(own)
}

function surplus_of(sought, rule,    own, found) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (!((extension_of[own] ":" option[own]) in is_as_given) ||
            was_typed(sought, own))
            continue
        if (option[own] != "-m")
            return option[own] (option[own] ~ /^--/ ? "" : " " value[own, 1])
        if (found == "")
            found = "-m " value[own, 1]
    }
    return found
}

function has_no_more(rule,    own) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (!is_typed[own] && !is_default(own) && !is_ignored(own))
            return 0
    }
    return 1
}

function compare_rules(sought, rule) {
    surplus = ""
    if (agrees(sought, rule) && has_no_more(rule))
        return YES
    if (!may_agree(sought, rule))
        return NO
    surplus = surplus_of(sought, rule)
    return surplus == "" ? MAYBE : NO
}

function find_copy(sought, chain,    position) {
    for (position = 1; position <= rule_count[chain]; position++) {
        if (compare_rules(sought, rule_at[chain, position]) == YES)
            return position
    }
    return 0
}
'

# From machine/firewall/model.awk, which has the comments.
_comp_cmd_iptables__awk_model='
BEGIN {
    learn_words(ENVIRON["IPT_TEXT_OPTIONS"], takes_text)
    read_snapshot()
}

function read_snapshot(    count, line, i) {
    count = split(ENVIRON["IPT_SNAPSHOT"], line, "\n")
    for (i = 1; i <= count; i++) {
        $0 = line[i]
        take_line()
    }
    while ((getline) > 0)
        take_line()
}

function add_chain(name, its_policy, lacks_rules,    key, chain) {
    key = read_table SUBSEP name
    if ((chain = chain_of[key]))
        rule_count[chain] = 0
    else
        chain = chain_of[key] = ++chain_total
    chain_name[chain] = name ""
    table_of[chain] = read_table
    policy[chain] = its_policy
    is_partial[chain] = lacks_rules
}

function find_chain(table, name) {
    return ((table, name) in chain_of) ? chain_of[table, name] : 0
}

function is_builtin(chain) {
    return policy[chain] != "-"
}

function rule_body(rule,    text) {
    text = rule_text[rule]
    sub(/^-A [^ ]* ?/, "", text)
    return text
}

function open_rule(rule) {
    open_rule_number = rule
    first_option[rule] = option_total + 1
    last_option[rule] = option_total + 0
}

function add_option(name, extension, negation) {
    option[++option_total] = name
    extension_of[option_total] = extension ""
    negation_of[option_total] = negation ""
    value_count[option_total] = 0
    last_option[open_rule_number] = option_total
}

function add_value(text) {
    value[option_total, ++value_count[option_total]] = text ""
}

function parse_rule(rule,    count, i, extension, negation) {
    if (rule in first_option)
        return
    open_rule(rule)
    count = split_words(rule_text[rule])
    for (i = 3; i <= count; i++) {
        if (option_total >= first_option[rule] && is_value(i)) {
            add_value(word[i])
            if (option[option_total] ~ /^-[mj]$/)
                extension = word[i]
        } else if (word[i] == "!") {
            negation = "!"
        } else {
            add_option(word[i], word[i] ~ /^--/ ? extension : "", negation)
            negation = ""
        }
    }
}

function is_value(i) {
    if (quoted[i] || word[i] !~ /^(-.|!$)/)
        return 1
    return !value_count[option_total] && (option[option_total] in takes_text)
}

function target_option(rule,    own) {
    parse_rule(rule)
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        if (option[own] == "-j" || option[own] == "-g")
            return own
    }
    return 0
}

function take_line(    chain) {
    if (/^-A /) {
        rule_text[++rule_total] = $0
        chain = find_chain(read_table, $2)
        rule_at[chain, ++rule_count[chain]] = rule_total
    } else if (/^[:?]/) {
        add_chain(substr($1, 2), $2, $0 ~ /^[?]/)
    } else if (/^\*/) {
        read_table = substr($0, 2)
    } else if (NF) {
        record[++record_count] = $0
    }
}
'

# From machine/firewall/nat-value.awk, which has the comments.
_comp_cmd_iptables__awk_nat_value='
function nat_ports(text) {
    return sub(/^(\[.*\]|[^:]*):/, "", text) && text !~ /:/ ? text : ""
}

function nat_address(text) {
    if (nat_ports(text) != "")
        sub(/:[^:]*$/, "", text)
    gsub(/\[|\]/, "", text)
    return text
}
'

# From machine/firewall/spellings.awk, which has the comments.
_comp_cmd_iptables__awk_spellings='
function learn_kind(row,    trait, kind) {
    split(row, trait, " ")
    kind = trait[1]
    kind_row[kind] = row " "
}

function learn_keyword(kind, row,    trait, name, count, usual) {
    row = tolower(row)
    split(row, trait, " ")
    count = split(trait[1], name, "|")
    usual = name[count] ~ /^[0-9]+$/ ? name[count] : name[1]
    if (match(row, / saved=[^ ]+/))
        usual = substr(row, RSTART + 7, RLENGTH - 7)
    for (; count; count--)
        learn_name(kind, name[count], usual)
}

function learn_name(kind, name, usual) {
    if (!((kind, name) in means))
        means[kind, name] = usual
}

function learn_names(kind, file, field,    line, word, count) {
    while ((getline line < file) > 0) {
        sub(/#.*/, "", line)
        count = split(tolower(line), word, " ")
        sub(/\/.*/, "", word[field])
        for (; count; count--) {
            if (count != field)
                learn_name(kind, word[count], word[field])
        }
    }
    close(file)
}

function learn_from_etc(kind, name, field) {
    learn_names(kind, "/etc/" name, field)
    learn_names(kind, "/usr/etc/" name, field)
}

function learn_owners(kind, file,    line, field) {
    while ((getline line < file) > 0) {
        split(tolower(line), field, ":")
        learn_name(kind, field[1], field[3])
    }
    close(file)
}

function learn_sources(kind,    row) {
    if (has_learnt_sources[kind]++)
        return
    row = kind_row[kind]
    if (row ~ / source=(services|nat_)/)
        learn_from_etc(kind, "services", 2)
    if (row ~ / source=protocols/)
        learn_from_etc(kind, "protocols", 2)
    if (row ~ / source=addresses/)
        learn_from_etc(kind, "hosts", 1)
    if (row ~ / source=owners:user/)
        learn_owners(kind, "/etc/passwd")
    if (row ~ / source=owners:group/)
        learn_owners(kind, "/etc/group")
}

function meaning(kind, name,    key) {
    if ((kind, name) in means)
        return means[kind, name]
    if (kind_row[kind] ~ / abbreviated / && name ~ /^[a-z]/) {
        for (key in means) {
            if (index(key, kind SUBSEP name) == 1)
                return means[key]
        }
    }
    return name
}

function decimal(text,    i, value) {
    if (text ~ /^0x[0-9a-f]+$/)
        return sprintf("%.0f", from_hex(substr(text, 3)))
    if (text !~ /^0[0-7]+$/)
        return text
    for (i = 2; i <= length(text); i++)
        value = value * 8 + substr(text, i, 1)
    return sprintf("%.0f", value)
}

function plain_network(kind, text,    host, group, bits) {
    host = text
    sub(/\/.*/, "", host)
    text = meaning(kind, host) substr(text, length(host) + 1)
    bits = parse_network(text, group)
    return bits ? network(group, bits, group["prefix"]) : ""
}

function per_day(text,    part) {
    split(text, part, "/")
    if (part[2] ~ /^d/)
        return part[1] + 0
    if (part[2] ~ /^h/)
        return part[1] * 24
    return part[1] * (part[2] ~ /^m/ ? 1440 : 86400)
}

function plain_item(kind, text,    plain, end) {
    if (kind_row[kind] ~ / source=addresses/)
        plain = plain_network(kind, text)
    if (plain != "")
        return plain
    if (kind_row[kind] ~ / units / && text ~ /^[0-9]+(\/[smhd][a-z]*)?$/)
        return per_day(text) "/day"
    if (text ~ /^[0-9]*\.[0-9]+$/)
        return sprintf("%.6f", text)
    sub(/\/(0xffffffff|4294967295)$/, "", text)
    while (match(text, /[:\/]/)) {
        end = RSTART
        plain = plain decimal(meaning(kind, substr(text, 1, end - 1)))
        plain = plain substr(text, end, 1)
        text = substr(text, end + 1)
    }
    return plain decimal(meaning(kind, text))
}

function plain_value(kind, value,    text, entry, count, i, at, sorts) {
    if ((kind, value) in plain_values)
        return plain_values[kind, value]
    learn_sources(kind)
    text = tolower(value)
    if (meaning(kind, text) ~ /,/)
        text = meaning(kind, text)
    sorts = kind_row[kind] !~ / repeats /
    count = split(text, entry, ",")
    for (i = 1; i <= count; i++) {
        text = plain_item(kind, entry[i]) ""
        for (at = i; sorts && at > 1 && entry[at - 1] "" > text; at--)
            entry[at] = entry[at - 1]
        entry[at] = text
    }
    text = ""
    for (i = 1; i <= count; i++)
        text = text "," entry[i]
    plain_values[kind, value] = text
    return text
}

function has_one_meaning(kind, text,    entry, count, end) {
    if (kind == "" || kind == "-")
        return text !~ /^\+?$/ && length(text) < 256
    if (kind_row[kind] ~ / pool=nat /)
        return text ~ /^[0-9.]+(:[1-9][0-9]*)?$/ && text !~ /(^|\.)0[0-9]/ &&
            text ~ /\..*\..*\./
    if (kind_row[kind] ~ / pool=mac /)
        return length(text) == 17
    if (kind_row[kind] ~ / pool=address /)
        return text ~ /^[0-9]|:/ &&
            plain_network(kind, tolower(text)) ~ /\/[1-9]/
    if (kind_row[kind] ~ / keywords /)
        return 1
    if (text ~ /(^|[,:])0[0-9]/)
        return 0
    count = split(substr(plain_value(kind, text), 2), entry, ",")
    for (; count; count--) {
        if (entry[count] !~ /^[1-9][0-9]*(:[1-9][0-9]*)?$/)
            return 0
        if (split(entry[count], end, ":") == 2 && end[1] + 0 >= end[2] + 0)
            return 0
        if (kind_row[kind] ~ / pool=port / && end[1] + end[2] > 65535)
            return 0
    }
    return 1
}
'

# From machine/firewall/typed-rule.awk, which has the comments.
_comp_cmd_iptables__awk_typed_rule='
BEGIN {
    read_typed_rule()
}

function read_typed_rule(    line, count, i) {
    open_rule(typed_rule = ++rule_total)
    count = split(ENVIRON["IPT_RULE"], line, /\n/)
    for (i = 1; i <= count; i++)
        add_to_open_rule(line[i])
}

function add_to_open_rule(line,    field) {
    split(line, field, /\t/)
    if (field[1] == "option")
        add_typed_option(field[2], field[3], field[4])
    else if (field[1] ~ /^(text|value|saved)$/)
        add_typed_value(field[2], field[1] == "saved" ? "-" : field[3])
    else if (field[1] == "cursor")
        asked = option_total
    else if (field[1] == "kind")
        learn_kind(field[2])
    else if (field[1] == "keyword")
        learn_keyword(field[3], field[2])
}

function add_typed_option(names, extension, negation,    name) {
    name = names
    sub(/.*\|/, "", name)
    add_option(name, extension, negation)
    spellings[option_total] = "|" names "|"
}

function add_typed_value(text, kind) {
    gsub(/%n/, "\n", text)
    gsub(/%t/, "\t", text)
    gsub(/%p/, "%", text)
    add_value(text)
    kind_of[option_total, value_count[option_total]] = kind ""
}
'

# From machine/firewall/words.awk, which has the comments.
_comp_cmd_iptables__awk_words='
BEGIN {
    learn_bare_options()
}

function learn_words(text, keys,    count, name) {
    for (count = split(text, name, " "); count; count--)
        keys[name[count]] = 1
}

function learn_bare_options(    count, name) {
    count = split(ENVIRON["IPT_BARE_OPTIONS"], name, " ")
    for (; count; count--) {
        is_bare[name[count]] = 1
        sub(/.*:/, "", name[count])
        may_be_bare[name[count]] = 1
    }
}

function split_words(text,    part, at, count) {
    split("", quoted)
    if (!index(text, " \""))
        return split(text, word, " ")
    if (split(text, part, "\"") != 3 || part[1] !~ / --[^ ]* $/ ||
        index(part[2], "\\"))
        return split_words_slowly(text)
    at = split(part[1], word, " ") + 1
    if (word[at - 1] in may_be_bare)
        return split_words_slowly(text)
    count = split(part[1] "- " part[3], word, " ")
    word[at] = part[2]
    quoted[at] = 1
    return count
}

function split_words_slowly(rest,    count, extension, before) {
    while (rest != "") {
        count++
        before = count > 2 ? word[count - 1] : ""
        if (count > 2 && word[count - 2] ~ /^-[mj]$/ && !quoted[count - 2])
            extension = before
        quoted[count] = rest ~ /^"/ && before ~ /^--/ &&
            !((extension ":" before) in is_bare)
        if (!quoted[count])
            match(rest, /^[^ ]*/)
        else if (!match(rest, /^"([^\\"]|\\.)*"/))
            return 0
        word[count] = substr(rest, 1, RLENGTH)
        rest = substr(rest, RLENGTH + 1)
        sub(/^ +/, "", rest)
        if (quoted[count])
            word[count] = unquote(word[count])
    }
    return count
}

function unquote(text,    plain, escaped) {
    text = substr(text, 2, length(text) - 2)
    while (match(text, /\\./)) {
        escaped = substr(text, RSTART + 1, 1)
        escaped = escaped == "n" ? "\n" : escaped == "t" ? "\t" : escaped
        plain = plain substr(text, 1, RSTART - 1) escaped
        text = substr(text, RSTART + 2)
    }
    return plain text
}

function has_open_quote(text,    part, count) {
    count = split(text, part, "\"")
    if (count < 2 || count == 3 && part[2] !~ /\\$| --[^ ]* $/)
        return 0
    return !split_words(text)
}

function replace(text, character, replacement,    at, done) {
    while ((at = index(text, character))) {
        done = done substr(text, 1, at - 1) replacement
        text = substr(text, at + 1)
    }
    return done text
}
'

# From machine/hex.awk, which has the comments.
_comp_cmd_iptables__awk_hex='
function from_hex(digits,    i, value) {
    for (i = 1; i <= length(digits); i++)
        value = value * 16 + index("123456789abcdef", substr(digits, i, 1))
    return value + 0
}
'

# From machine/match.awk, which has the comments.
_comp_cmd_iptables__awk_match='
BEGIN {
    item = ENVIRON["IPT_ITEM"] ""
    lower_item = tolower(item)
    item_length = length(item)
}

function matches(word) {
    return substr(word, 1, item_length) == item
}

function matches_in_any_case(word) {
    return tolower(substr(word, 1, item_length)) == lower_item
}

function is_over_limit(word) {
    offered_bytes += length(word)
    return ++offered_words > 200000 || offered_bytes > 8000000
}
'

# From machine/packets/change.awk, which has the comments.
_comp_cmd_iptables__awk_change='
BEGIN {
    BEFORE = "before"
    AFTER = "after"
    NEXT_CHANGE = "^(change|commit|stop)\t"
    stand_in_for_unread()
}

function chain_in(set, chain) {
    return set == AFTER && (chain in successor) ? successor[chain] : chain
}

function stand_in_for_unread(    chain) {
    rule_text[UNREAD = ++rule_total] = "-A - -j unread"
    for (chain = 1; chain <= chain_total; chain++) {
        if (is_partial[chain])
            rule_at[chain, ++rule_count[chain]] = UNREAD
    }
}

function edited(chain,    copy, position) {
    if (chain in successor)
        return successor[chain]
    copy = successor[chain] = "copy " (++copy_count)
    policy[copy] = policy[chain]
    rule_count[copy] = rule_count[chain] + 0
    for (position = 1; position <= rule_count[chain]; position++)
        rule_at[copy, position] = rule_at[chain, position]
    return copy
}

function insert_rule(chain, position, rule,    at) {
    chain_of_added[rule] = chain
    chain = edited(chain)
    for (at = ++rule_count[chain]; position && at > position; at--)
        rule_at[chain, at] = rule_at[chain, at - 1]
    rule_at[chain, at] = rule
    return at
}

function remove_rule(chain, position) {
    chain = edited(chain)
    gone_rule = position <= rule_count[chain] ? rule_at[chain, position] : 0
    if (!gone_rule || gone_rule == UNREAD) {
        is_unclear = 1
        return
    }
    for (rule_count[chain]--; position <= rule_count[chain]; position++)
        rule_at[chain, position] = rule_at[chain, position + 1]
}

function empty_chains(    chain) {
    if (command == "F" && !line_chain)
        is_flushed[line_table] = 1
    for (chain = 1; chain <= chain_total; chain++) {
        if (line_chain ? chain != line_chain : table_of[chain] != line_table)
            continue
        if (command == "F" || !is_builtin(chain))
            rule_count[edited(chain)] = 0
    }
}

function printed_rule(text,    position, rule) {
    if (!is_indexed[line_chain]++) {
        for (position = 1; position <= rule_count[line_chain]; position++) {
            rule = rule_at[line_chain, position]
            if (!(rule in is_misprinted))
                rule_with[line_chain, rule_text[rule]] = rule
        }
    }
    if ((line_chain, text) in rule_with)
        return rule_with[line_chain, text]
    rule_text[++rule_total] = text
    return rule_total
}

function remove_unread_rule() {
    edited(line_chain)
    rule_at[line_chain, rule_count[line_chain]++] = typed_rule
    rule_at[line_chain, rule_count[line_chain]] = UNREAD
    chain_of_added[typed_rule] = line_chain
}

function apply_change(argument, line) {
    if (command == "D")
        argument = find_copy(typed_rule, chain_in(AFTER, line_chain))
    if (command == "D" && !argument && is_partial[line_chain] && line == "") {
        remove_unread_rule()
        return
    }
    line_position = argument + 0
    if (command ~ /^(R|D|Dn)$/)
        remove_rule(line_chain, line_position)
    if (command ~ /^[AIR]$/)
        line_position = insert_rule(line_chain, line_position, typed_rule)
    else if (command == "P")
        policy[edited(line_chain)] = argument
    else if (command ~ /^[FX]$/)
        empty_chains()
    if (line != "")
        line_of[command == "P" ? -line_chain : typed_rule] = line
}

function read_change(at,    field) {
    split(record[at], field, /\t/)
    command = field[2]
    read_table = line_table = field[3]
    if (command == "N" && !find_chain(line_table, field[4]))
        add_chain(field[4], "-", 0)
    if (field[4] ~ /^(PREROUTING|INPUT|FORWARD|OUTPUT|POSTROUTING)$/ &&
        field[6] == "" && !find_chain(line_table, field[4]))
        add_chain(field[4], "ACCEPT", 0)
    line_chain = find_chain(line_table, field[4])
    if (record[at + 1] ~ /^printed\t/) {
        typed_rule = printed_rule(substr(record[++at], 9))
    } else {
        open_rule(typed_rule = ++rule_total)
        while (at < record_count && record[at + 1] !~ NEXT_CHANGE)
            add_to_open_rule(record[++at])
        if (field[6] != "" && command ~ /^[AIR]$/)
            typed_rule = running_copy(typed_rule, line_chain)
    }
    if (line_chain || field[4] == "")
        apply_change(field[5], field[6])
    else
        is_unclear = 1
    return at
}

function read_changes(    at, field, rule) {
    for (at = 1; at <= record_count; at++) {
        split(record[at], field, /\t/)
        if (field[1] == "change") {
            at = read_change(at)
        } else if (field[1] == "misprinted") {
            rule = rule_at[find_chain(field[2], field[3]), field[4]]
            if (rule && rule != UNREAD &&
                (field[5] == "" || !index(rule_text[rule], field[5])))
                is_misprinted[rule] = 1
        }
    }
}
'

# From machine/packets/clients.awk, which has the comments.
_comp_cmd_iptables__awk_clients='
BEGIN {
    line_hooks = ENVIRON["IPT_HOOKS"]
    forward_chain = find_chain("filter", "DOCKER-USER") ? "DOCKER-USER" : \
        "FORWARD"
}

function connect_to_service(service, is_named,    own, link) {
    choose_port(service_protocol[service], service_ports[service])
    own = option_testing(service_rule[service], "destination-address")
    choose_range(own, 1)
    if (own && link_to("destination-address") != "lo")
        forget_field("destination-address")
    if (is_named) {
        choose_range(option_testing(line_rule, "source-address"), 1)
        choose_range(option_testing(line_rule, "in-link"), 1)
    }
    link = named_link("in-link", "source-address")
    connect(link == "-" ? outside_link : link, "lo")
}

function service_outcome(set, service) {
    if (server_link[set] != "lo" || is_listening(set "-server") ||
        (line_rule && service_rule[service] == line_rule ||
        (service_rule[service] in position_of_new)) &&
        line_table != "nat" && !nat_rule[set, "server"])
        return outcome[set]
    return FAILS
}

function add_to_list(list, service,    protocol, part, count) {
    protocol = service_protocol[service]
    count = split(service_ports[service], part, ":")
    if (part[count] + 0 <= listed_up_to[list, protocol] + 0)
        return
    ports_in[list] = ports_in[list] (ports_in[list] == "" ? "" : ", ") \
        (listed_up_to[list, protocol] ? "" : protocol " ") \
        service_ports[service]
    listed_up_to[list, protocol] = part[count]
}

function test_typed(address_end, port_end) {
    copy_end("client", "source")
    copy_end(address_end, "destination")
    copy_field(port_end "-port", "destination-port")
    copy_end("server", "original-destination")
    set_value("state", "new")
    set_field("tcp-flags", SYN_FLAGS, SYN_FLAGS)
    set_link("in-link", client_link)
    set_link("out-link", line_hooks == "INPUT" ? "-" : server_link[AFTER])
    return test_rule(typed_rule)
}

function is_inner_port(ports,    nat, count) {
    for (count = list_nat_rules(AFTER, nat); count; count--) {
        if (new_ports(nat[count]) == ports)
            return 1
    }
    return 0
}

function look_behind_nat(service, nat,    ports, is_forwarded) {
    ports = service_ports[service]
    is_forwarded = server_link[AFTER] != "lo"
    if (is_forwarded && line_hooks == "INPUT") {
        if (test_typed("server", "server") == NO)
            return
        if (service_rule[service] == typed_rule)
            warn(chooses_by("in-link") && !missed_nat &&
                count_parts(typed_rule) == 1 && !is_choosy(nat) ? \
                "dead-published" : "published", forward_chain, ports,
                describe_translation(nat))
        else if (is_blocking(typed_verdict) && chooses_by("source-address") &&
            !chooses_by("destination-port") && outcome[AFTER] >= MAY_FAIL)
            add_to_list("stays", service)
    } else if (service_rule[service] == typed_rule && !missed_nat &&
        line_hooks == (is_forwarded ? "FORWARD" : "INPUT") &&
        has_outer_port(nat, ports)) {
        warn("renumbered", "", ports " " new_ports(nat))
    }
}

function has_outer_port(nat, ports) {
    if (new_ports(nat) == "" || new_ports(nat) == ports ||
        test_typed(AFTER "-server", AFTER "-server") != NO)
        return 0
    if (test_typed(AFTER "-server", "server") != NO)
        return !is_inner_port(ports)
    return test_typed("server", "server") != NO
}

function is_choosy(nat) {
    choose_part(typed_rule, 0)
    set_value("destination-type", "local")
    set_value("state", "new")
    rule_set = AFTER
    start_walk()
    return test_rule(nat) != YES || comes_back(find_chain("nat", "PREROUTING"))
}

function look_at_service(service, is_named,    was, is, nat) {
    if (new_count)
        adopt(service_rule[service])
    connect_to_service(service, is_named)
    if (client_link == "lo")
        return
    wanted_nat = service_rule[service]
    trace_both()
    was = service_outcome(BEFORE, service)
    is = service_outcome(AFTER, service)
    nat = nat_rule[AFTER, "server"]
    if (client_link != "?" && was == FAILS && is == PASSES)
        add_to_list("opens", service)
    if (client_link != "?" && was == PASSES && is == FAILS) {
        add_to_list("closes", service)
        closes_ssh = closes_ssh || (service_ports[service] in is_session_port)
    }
    if (was >= MAY_FAIL && is == FAILS && nat && !has_same_server() &&
        server_link[AFTER] == "lo" && culprit[AFTER] != "route_localnet")
        warn(outcome[AFTER] == FAILS ? "redirects-closed" : "redirects-unused",
            service_ports[service], describe_ports(AFTER "-server-port"),
            describe(culprit[AFTER]))
    if (nat && is_adding && line_table == "filter")
        look_behind_nat(service, nat)
}

function report_ports(whom,    text) {
    if (ports_in["opens"] != "" && lacks_neighbours(client_link))
        say("remark", "no-neighbours")
    else if (ports_in["opens"] != "")
        text = "; opens " ports_in["opens"]
    if (ports_in["closes"] != "")
        text = text "; closes " ports_in["closes"]
    if (has_more_services)
        whom = ", ..." whom
    if (line_hooks == "INPUT")
        whom = whom word_choice(" at ", "destination-address")
    if (text != "")
        print "ports\t" substr(text, 3) whom
    return text != ""
}

function word_choice(lead, field,    text) {
    text = value[option_testing(line_rule, field), 1]
    sub(is_ipv6 ? "/128$" : "/32$", "", text)
    return text == "" ? "" : lead text
}

function look_at_clients(    i, whom) {
    list_services()
    for (i = 1; i <= service_count; i++)
        look_at_service(service_at[i], 0)
    if (report_ports(closes_ssh ? " to others" : ""))
        return 1
    whom = word_choice(" to ", "source-address") word_choice(" on ", "in-link")
    for (i = 1; whom != "" && i <= service_count; i++)
        look_at_service(service_at[i], 1)
    if (match(ports_in["stays"], /^[^,]*,[^,]*,/))
        ports_in["stays"] = substr(ports_in["stays"], 1, RLENGTH) " ..."
    if (ports_in["stays"] != "")
        say("remark", "stays-open", forward_chain, "", ports_in["stays"])
    return report_ports(whom)
}
'

# From machine/packets/connection.awk, which has the comments.
_comp_cmd_iptables__awk_connection='
BEGIN {
    CLIENT_PORTS = "32768:"
    CLIENT_PORT = 49731
}

function default_to(field, text) {
    if (!(field in low))
        set_value(field, text)
}

function complete_end(end, link, other_link) {
    if (!((end "-address") in low) && link == "lo")
        set_own_address(end "-address", other_link)
    else if (!((end "-address") in low))
        set_hosts_behind(end "-address", link)
    default_to(end "-type", link == "lo" ? "local" : "unicast")
}

function connect(from, to) {
    client_link = reply_link = from
    dialled_link = to
    wanted_nat = 0
    may_have_had_nat = is_fact("has", "nat")
    leg_count = has_protocol("tcp") ? 4 : has_protocol("udp") ? 2 : 1
    complete_end("source", from, to)
    complete_end("destination", to, from)
    default_to("source-port", CLIENT_PORT)
    default_to("state", "new")
    default_to("fragment", "no")
    if (!("tcp-flags" in low))
        set_field("tcp-flags", SYN_FLAGS, SYN_FLAGS)
    copy_end("source", "client")
    copy_end("destination", "server")
    copy_field("state", "first-state")
    copy_field("tcp-flags", "first-flags")
}

function choose_port(protocol, ports) {
    clear_packet()
    set_value("protocol", protocol)
    set_value("destination-port", ports)
}

function connect_anything(link, is_inward, protocol) {
    choose_port(protocol, "")
    set_any(is_inward ? "source-address" : "destination-address")
    set_any("source-port")
    set_any("state")
    set_any("tcp-flags")
    set_any("fragment")
    connect(is_inward ? link : "lo", is_inward ? "lo" : link)
    leg_count = 1
}

function named_link(link_field, address_field,    name) {
    if (is_any(link_field))
        return is_any(address_field) ? "-" : link_to(address_field)
    name = low[link_field]
    sub(/^other /, "", name)
    return low[link_field] == high[link_field] ? name : ""
}

function other_side(link) {
    if (link != outside_link)
        return outside_link
    return inner_count == 1 ? inner_link[1] : ""
}

function connect_at(hook, unnamed_link,    from, to) {
    from = hook == "OUTPUT" ? "lo" : named_link("in-link", "source-address")
    to = hook == "INPUT" ? "lo" : named_link("out-link", "destination-address")
    if (to == "-" && hook == "PREROUTING")
        to = "lo"
    if (to == "-")
        to = from == "lo" ? unnamed_link : other_side(from)
    if (from == "-")
        from = to == "lo" ? unnamed_link : other_side(to)
    connect(from == to && from != "lo" ? "" : from, to)
}
'

# From machine/packets/dead-rules.awk, which has the comments.
_comp_cmd_iptables__awk_dead_rules='
BEGIN {
    most_parts = 100
    typed_set = BEFORE
}

function choose_typed(part, state,    link) {
    choose_part(typed_rule, part)
    if (!("destination-type" in low) && link_to("destination-address") == "lo")
        set_value("destination-type", "local")
    if (!("in-link" in low) && !is_any("source-address") &&
        low["source-address"] == high["source-address"] && route_count &&
        (link = link_to("source-address")) != "lo")
        set_link("in-link", link)
    if (state == "" || option_testing(typed_rule, "state"))
        return
    set_value("state", state)
    if (state == "new" && !("tcp-flags" in low) &&
        !option_testing(typed_rule, "tcp-flags", "!"))
        set_field("tcp-flags", SYN_FLAGS, SYN_FLAGS)
}

function states_to_try(    has_port, found) {
    if (line_table == "nat")
        return "new"
    has_port = option_testing(typed_rule, "destination-port")
    if (line_table == "raw" || option_testing(typed_rule, "state", "!") ||
        !has_port && !option_testing(typed_rule, "source-address") ||
        list_rules(typed_set, "raw$", "NOTRACK|CT", found))
        return ""
    return "new established related" (is_ipv6 && !has_port ? " untracked" : "")
}

function find_jumps(callee,    chain, version, position, rule, ending) {
    jump_count[callee] = 0
    ending = " " chain_name[callee]
    for (chain = 1; chain <= chain_total; chain++) {
        version = chain_in(typed_set, chain)
        for (position = 1; position <= rule_count[version] &&
            table_of[chain] == table_of[callee]; position++) {
            rule = rule_at[version, position]
            if (rule_text[rule] != "" &&
                !index(substr(rule_text[rule], 4), ending) ||
                verdict_of(rule, table_of[chain]) == "" ||
                callee_of[rule] != callee)
                continue
            jump_chain[callee, ++jump_count[callee]] = chain
            jump_position[callee, jump_count[callee]] = position
        }
    }
}

function is_entered(callee,    i, chain, position, is_sought) {
    if (callee in entry_of)
        return entry_of[callee]
    entry_of[callee] = 1
    if (is_builtin(callee) || index(ENVIRON["IPT_UNSURE"], line_table))
        return 1
    if (!(callee in jump_count))
        find_jumps(callee)
    for (i = 1; i <= jump_count[callee]; i++) {
        chain = jump_chain[callee, i]
        position = jump_position[callee, i]
        if (test_rule(rule_at[chain_in(typed_set, chain), position]) == NO)
            continue
        is_sought = 1
        if (!(chain in stop_of))
            stop_of[chain] = walk(chain, 0)
        if (stop_of[chain] && stop_of[chain] < position)
            stopping_chain = chain
        else if (is_entered(chain))
            return 1
    }
    return entry_of[callee] = !is_sought
}

function is_reached(position) {
    rule_set = typed_set
    start_walk()
    split("", entry_of)
    split("", stop_of)
    stopping_chain = line_chain
    return !walk(line_chain, position) && is_entered(line_chain)
}

function is_dead(position,    part, states, count, state) {
    if (count_parts(typed_rule) > most_parts)
        return 0
    states = states_to_try()
    for (part = count_parts(typed_rule) - 1; part >= 0; part--) {
        count = split(states, state, " ")
        do {
            choose_typed(part, state[count])
            if (!("source-address" in low))
                set_value("source-address", STRANGER)
            if (is_reached(position))
                return 0
            choose_typed(part, state[count])
            if (is_reached(position))
                return 0
        } while (--count > 0)
    }
    return 1
}
'

# From machine/packets/harm.awk, which has the comments.
_comp_cmd_iptables__awk_harm='
function chooses_by(fields,    field, count, own) {
    for (count = split(fields, field, " "); count; count--) {
        own = option_testing(line_rule, field[count])
        if (own && value[own, 1] !~ /\/0$/)
            return 1
    }
    return 0
}

function names_hosts() {
    return chooses_by("in-link out-link source-address destination-address")
}

function is_meant() {
    if (command != "D" && !(is_adding && meets(AFTER, typed_rule)))
        return 0
    if (failed_leg[AFTER] == 2)
        return chooses_by("source-port")
    return chooses_by("destination-port") || names_hosts()
}

function breaks(from, to, protocol, port) {
    choose_port(protocol, port)
    connect(from, to)
    trace(AFTER)
    if (outcome[AFTER] != FAILS)
        return 0
    trace(BEFORE)
    return outcome[BEFORE] >= MAY_FAIL
}

function breaks_dns(link) {
    if (!breaks("lo", link, "udp", 53))
        return 0
    choose_port("udp", 53)
    set_any("destination-address")
    connect("lo", link)
    trace(AFTER)
    return outcome[AFTER] == FAILS
}

function look_at_own_connections(    link, cuts_dns) {
    link = is_fact("has", "tables") ? "" : outside_link
    cuts_dns = breaks_dns(link) && !is_meant()
    if (cuts_dns && failed_leg[AFTER] == 1)
        warn("cuts-dns")
    else if (breaks("lo", link, "tcp", 443) && failed_leg[AFTER] == 2 &&
        !is_meant())
        warn("cuts-own-replies", "", "", cuts_dns ? ", DNS too" : "")
    else if (cuts_dns)
        warn("cuts-dns")
}

function gets_answer(set) {
    return outcome[set] != FAILS &&
        (nat_rule[set, "client"] || !is_private("client-address"))
}

function look_at_inner_network(link,    port, worked, works, nat) {
    for (port = 80; port <= 443; port += 443 - 80) {
        choose_port("tcp", port)
        connect(link, outside_link)
        trace_both()
        if (nat_rule[BEFORE, "server"])
            return
        worked += outcome[BEFORE] >= MAY_FAIL && gets_answer(BEFORE)
        nat = nat_rule[AFTER, "server"]
        if (worked && nat && !missed_nat && !chooses_hosts(nat))
            warn("takes-web", link, port)
        works += nat || gets_answer(AFTER)
    }
    if (worked && !works && !(outcome[AFTER] == FAILS ? is_meant() : \
        command == "D" && names_hosts()))
        warn("cuts-inner", link)
}

function chooses_hosts(nat) {
    return !is_builtin(chain_with(nat)) || option_testing(nat, "in-link") ||
        option_testing(nat, "source-address")
}

function is_closed(set, is_inward,    protocol, count, passes) {
    seeks_any_accept = 1
    for (count = split("udp tcp", protocol, " "); count && !passes; count--) {
        connect_anything("", is_inward, protocol[count])
        trace(set)
        passes = leg_outcome[set, 1] != FAILS
    }
    seeks_any_accept = 0
    return !passes
}

function look_for_closed_host(is_inward) {
    if (is_closed(AFTER, is_inward) && culprit[AFTER] < 0 &&
        !is_closed(BEFORE, is_inward) && !is_closed(BEFORE, !is_inward))
        warn(command == "F" ? "cuts-all-flush" : "cuts-all-policy",
            chain_name[-culprit[AFTER]])
}

function look_for_harm(    i) {
    if (command ~ /^(F|P|file)$/) {
        look_for_closed_host(1)
        look_for_closed_host(0)
    }
    if (is_ipv6 && has_default_route && test_neighbours(outside_link,
        is_fact("hop", "default") ? fact["hop", "default"] : "fe80::/10",
        hosts_on[outside_link] == "" ? "::/0" : hosts_on[outside_link]) == YES)
        warn("cuts-ipv6", needed_packets)
    if (has_default_route)
        look_at_own_connections()
    if (breaks("lo", "lo", "tcp", CLIENT_PORT) && !is_meant())
        warn("cuts-loopback",
            chain_name[chain_with(culprit[AFTER])] ~ /OUTPUT|POSTROUTING/ ? \
            "-o" : "-i")
    for (i = 1; i <= inner_count && has_default_route; i++)
        look_at_inner_network(inner_link[i])
}
'

# From machine/packets/idle-rules.awk, which has the comments.
_comp_cmd_iptables__awk_idle_rules='
function may_go_first(chain) {
    split("", successor)
    insert_rule(chain, 1, typed_rule)
    if (judge_logins() || (1 in doubt))
        return !(1 in cut) && !(1 in doubt)
    choose_port("tcp", 22)
    set_any("source-address")
    connect("", "lo")
    trace_both()
    return !is_cut()
}

function warn_of_chooser(row,    rule, verdict, chain, values, place) {
    rule = chooser[stopping_chain]
    verdict = end_verdict[stopping_chain]
    chain = chain_with(rule)
    values = found_position " " (verdict == "goes" ? "takes" : verdict)
    if (command != "A")
        place = " " chain_name[stopping_chain] " 1"
    else if (stopping_chain != line_chain)
        place = " " chain_name[stopping_chain]
    if (!(verdict == "accepts" && typed_verdict == "accepts") &&
        !(is_blocking(verdict) && is_blocking(typed_verdict)) &&
        may_go_first(stopping_chain))
        row = row "-insert"
    warn(row, chain_name[chain], values, place)
}

function is_idle(    copy, rule) {
    copy = find_copy(typed_rule, line_chain)
    rule = rule_at[line_chain, copy]
    if (copy && rule != gone_rule && !(rule in is_misprinted) &&
        !is_dead(copy) && !(copy >= line_position && is_late_ban(copy)))
        warn("duplicate", copy)
    else if (is_dead(line_position))
        warn_of_chooser("dead")
    else if (line_hooks !~ /OUTPUT|POSTROUTING/ && is_late_ban(line_position))
        warn_of_chooser("late-ban")
    else
        return 0
    return 1
}
'

# From machine/packets/inquiry.awk, which has the comments.
_comp_cmd_iptables__awk_inquiry='
function say_setting(kind, lead) {
    if (culprit[AFTER] == "route_localnet")
        say(kind, "no-localnet", lead)
    else
        say(kind, "no-forwarding", "", "", is_ipv6 ? \
            "net.ipv6.conf.all.forwarding" : "net.ipv4.ip_forward")
}

function say_obstacle(    place) {
    place = culprit[AFTER]
    if (culprit_verdict[AFTER] == "")
        say_setting(place == "route_localnet" ? "warning" : "remark")
    else if (is_in_table(place, "^" OTHER))
        warn("other-drops", "", "", describe(place))
    else if (failed_leg[AFTER] == 2)
        say("remark", "drops-replies", "", "", describe(place, 1))
    else
        say("remark", "still-dropped", "", "", describe(place))
}

function trace_typed(hook, unnamed_link,    nat) {
    connect_at(hook, unnamed_link)
    wanted_nat = is_adding ? typed_rule : 0
    if (hook == "FORWARD" && dialled_link != outside_link &&
        list_rules(AFTER, "nat$", extensions_that("forwards"), nat))
        may_have_had_nat = 1
    trace(AFTER)
}

function trace_new(is_from_anyone) {
    choose_part(typed_rule, 0)
    default_to("protocol", "tcp")
    default_to("destination-port", "")
    set_value("state", "new")
    if (is_from_anyone)
        default_to("source-address", "")
    if (line_hooks !~ /^[A-Z]+$/ || chooses_by("source-port") ||
        test_rule(typed_rule) == NO)
        return 0
    trace_typed(line_hooks, outside_link)
    return 1
}

function look_for_obstacle(    place) {
    if (!trace_new(0))
        return
    if (outcome[AFTER] == FAILS && client_link == outside_link)
        trace_new(1)
    place = step_place[open_step[AFTER]]
    if (outcome[AFTER] == MAY_FAIL && place && is_in_table(place, "^nft "))
        say("remark", "nft-may-drop", "", "", describe(place))
    else if (outcome[AFTER] == FAILS && (meets(AFTER, typed_rule) ||
        !is_in_table(culprit[AFTER], "^" line_table "$")))
        say_obstacle()
}

function say_fate(lead,    kind) {
    kind = lead == "" ? "answer" : "remark"
    if (outcome[AFTER] == FAILS && culprit_verdict[AFTER] == "") {
        say_setting(kind, lead)
    } else if (outcome[AFTER] <= MAY_PASS && culprit_verdict[AFTER] != "") {
        say(kind, failed_leg[AFTER] == 2 ? "stops-replies" : "decides", lead,
            culprit_verdict[AFTER], describe(culprit[AFTER]))
    } else if (line_table == "nat" && nat_rule[AFTER, "client"]) {
        say(kind, "decides", lead, "masquerades",
            describe(nat_rule[AFTER, "client"]))
    } else {
        say(kind, "decides", lead, "accepts", describe(accepting_place()))
    }
}

function accepting_place(    hook) {
    hook = client_link == "lo" ? "OUTPUT" : "FORWARD"
    hook = server_link[AFTER] == "lo" ? "INPUT" : hook
    return decider[AFTER, 1, find_chain("filter", hook)]
}

function inquire(hook, part) {
    choose_part(typed_rule, part)
    if (hook != "OUTPUT")
        default_to("source-address", "")
    if (hook !~ /^(INPUT|PREROUTING)$/)
        default_to("destination-address", "")
    default_to("source-port", CLIENT_PORTS)
    default_to("destination-port", "")
    trace_typed(hook, "")
    return outcome[AFTER] " " nat_rule[AFTER, "server"] " " \
        (outcome[AFTER] == PASSES ? accepting_place() : culprit[AFTER])
}

function answer_inquiry(    hook, first, part, nat) {
    hook = line_hooks
    sub(/\|.*/, "", hook)
    if (hook == "" || count_parts(typed_rule) > most_parts)
        return
    first = inquire(hook, 0)
    for (part = 1; part < count_parts(typed_rule); part++) {
        if (inquire(hook, part) != first) {
            say("answer", "differs")
            return
        }
    }
    nat = nat_rule[AFTER, "server"]
    if (outcome[AFTER] != PASSES && outcome[AFTER] != FAILS) {
        say("answer", "depends", "", "", open_step[AFTER] ? \
            describe_cause(open_step[AFTER]) : "what TAB could not read")
        say_fate("otherwise ")
    } else if (nat) {
        say("answer", "sends", "", "", describe_translation(nat))
        say_fate("then ")
    } else {
        say_fate("")
    }
    if (server_link[AFTER] == "lo" && outcome[AFTER] == PASSES &&
        listener_count && leg_count > 1 && !is_listening(AFTER "-server"))
        say("remark", "no-program", describe_ports(AFTER "-server-port"))
    if (outcome[AFTER] == PASSES && lacks_neighbours(client_link))
        say("remark", "no-neighbours")
}
'

# From machine/packets/late-bans.awk, which has the comments.
_comp_cmd_iptables__awk_late_bans='
function choose_banned(rule,    own) {
    choose_typed(0, "new")
    if (!("in-link" in low))
        set_link("in-link", "")
    for (own = first_option[rule]; rule && own <= last_option[rule]; own++) {
        if (count_choices(own) && !(range_field[own, 1] in low))
            choose_range(own, 1)
    }
    rule_set = typed_set
    start_walk()
}

function is_late_ban(position,    step, count, accepting, i) {
    choose_banned(0)
    if (!is_blocking(typed_verdict) || is_any("source-address"))
        return 0
    step = step_total
    walk(line_chain, position)
    while (++step <= step_total && count < 20) {
        if (step_verdict[step] == "accepts" &&
            option_testing(step_place[step], "destination-port") &&
            !option_testing(step_place[step], "source-address"))
            accepting[++count] = step_place[step]
    }
    stopping_chain = line_chain
    for (i = 1; i <= count; i++) {
        choose_banned(accepting[i])
        if (test_rule(typed_rule) == YES && walk(line_chain, position) &&
            end_verdict[line_chain] == "accepts")
            return 1
    }
    return 0
}
'

# From machine/packets/lock-out.awk, which has the comments.
_comp_cmd_iptables__awk_lock_out='
function guard_list_writers(set,    writer, count) {
    for (count = list_rules(set, "", "recent|SET", writer); count; count--) {
        if (!option_testing(writer[count], "protocol") ||
            !uses_list(writer[count]))
            continue
        choose_part(writer[count], 0)
        connect_client()
        leg_count = 1
        guard("knocks")
    }
}

function tracks(set,    found) {
    return list_rules(set, "", "state|conntrack|" extensions_that(TRANSLATES),
        found)
}

function guard_pickup(is_inward) {
    choose_port("tcp", session[is_inward ? 5 : 3])
    set_value("source-port", session[is_inward ? 3 : 5])
    set_value("source-address", session[is_inward ? 2 : 4])
    set_value("destination-address", session[is_inward ? 4 : 2])
    set_field("tcp-flags", ACK_FLAGS, PUSH_FLAGS)
    if (is_inward)
        connect_client()
    else
        connect("lo", session_link)
    leg_count = 1
    guard("starts-tracking")
}

function judge_session(found,    answer) {
    is_session_port[session[5]] = 1
    reads_list = 0
    judge_login(found)
    if (reads_list) {
        guard_list_writers(BEFORE)
        guard_list_writers(AFTER)
    }
    if (!is_fact("has", "tracking") && tracks(AFTER) && !tracks(BEFORE)) {
        guard_pickup(1)
        guard_pickup(0)
    }
    if (is_fact("has", "nat") && line_table !~ /^(filter|security)$/) {
        choose_port("tcp", "")
        set_any("destination-address")
        connect_client()
        guard("through-nat")
    }
    choose_port("tcp", session[5])
    set_value("destination-address", session[4])
    if (!is_listening("destination")) {
        choose_port("tcp", "")
        connect_client()
        guard("no-listener", session[5])
    }
    answer = is_ipv6 && session_link != "" ? test_neighbours(session_link,
        fact["hop", session[2]], session[4]) : NO
    if (answer == YES)
        note(found, "cuts-neighbours", needed_packets)
    else if (answer == MAYBE)
        note(doubt, "neighbours", needed_packets)
}

function guard_carrier(link) {
    if (link == "")
        guard_links("", "no-link")
    else if (link == "lo")
        guard_links("lo", "local-client")
    else if (!is_fact("plain", link))
        guard_links(link, "tunnel", link)
}

function judge_logins(    at, sessions, cuts) {
    split("", doubt)
    for (at = 1; at <= record_count; at++) {
        split(record[at], session, " ")
        if (session[1] == "unknown")
            guard_links("", session[2])
        if (session[1] != "session")
            continue
        sessions++
        session_link = fact["link", session[2]] ""
        split("", cut)
        if (may_be_renamed())
            guard_links("", "through-nat")
        else if ((session[2] ~ /:/) == is_ipv6)
            judge_session(cut)
        cuts += (1 in cut)
        guard_carrier(session_link)
        if (fact["holder", session[4]] !~ /^(lo)?$/)
            guard_carrier(fact["holder", session[4]])
    }
    if (cuts < sessions || !cuts)
        split("", cut)
    if (cuts && cuts < sessions)
        note(doubt, "several")
    return sessions
}
'

# From machine/packets/login.awk, which has the comments.
_comp_cmd_iptables__awk_login='
function note(finding, row, subject, values, text) {
    if (1 in finding)
        return
    finding[1] = row
    finding[2] = subject
    finding[3] = values
    finding[4] = text
}

function guard(row, subject) {
    trace_both()
    if (find_risk())
        note(doubt, row, subject)
}

function guard_links(own_link, row, subject,    i, link) {
    for (i = link_count ? 1 : 0; i <= link_count; i++) {
        if ((link = link_at[i] "") == own_link && link != "")
            continue
        connect_anything(link, 1)
        guard(row, subject)
        connect_anything(link, 0)
        guard(row, subject)
    }
}

function connect_client(    link) {
    set_value("source-address", session[2])
    default_to("destination-address", session[4])
    link = session_link
    if (link != "lo" && (fact["holder", session[4]] != link ||
        uplink_count > 1 && fact["hop", session[2]] != session[2]))
        link = ""
    connect(link, "lo")
    reply_link = session_link
}

function connect_login(nat, client_ports) {
    if (nat && !may_lead_to_session(nat))
        return 0
    clear_packet()
    if (nat && count_parts(nat) == 1)
        choose_part(nat, 0)
    if (!nat || new_ports(nat) == "")
        set_value("destination-port", session[5])
    default_to("destination-port", "")
    set_value("protocol", "tcp")
    set_value("source-port", client_ports)
    connect_client()
    wanted_nat = nat
    return 1
}

function may_lead_to_session(nat) {
    set_value("destination-address", session[4])
    set_value("destination-port", session[5])
    return verdict_of(nat, "") != "masquerades" &&
        test_value("destination-address", "address", new_address(nat)) != NO &&
        test_value("destination-port", "port", new_ports(nat)) != NO
}

function reaches_socket(set) {
    return server_link[set] == "lo" &&
        test_value(set "-server-port", "port", session[5]) != NO
}

function fails_session(set) {
    return leg_outcome[set, 3] == FAILS || leg_outcome[set, 4] == FAILS
}

function is_locked_out(found,    nat) {
    nat = nat_rule[AFTER, "server"]
    if (fails_session(AFTER) && has_same_server())
        note(found, leg_outcome[AFTER, 3] == FAILS ? "cuts-session" : \
            "cuts-replies", session[2])
    else if (outcome[BEFORE] == FAILS || missed_nat)
        return 0
    else if (nat && !has_same_server() && (!reaches_socket(AFTER) &&
        server_link[AFTER] != "" || culprit[AFTER] == "route_localnet" &&
        outcome[AFTER] == FAILS))
        note(found, "diverts-login", "", "", describe_translation(nat))
    else if (outcome[AFTER] == FAILS && culprit_verdict[AFTER] != "")
        note(found, "cuts-login", "", "", describe(culprit[AFTER], 1))
    else
        return 0
    return 1
}

function note_risk(step,    own) {
    if (!step)
        return
    own = step_verdict[step] == "remembers" ? step_option[step] : 0
    if (has_side_effect(step))
        note(doubt, "acts", "", "",
            describe_cause(step, own ? own : target_option(step_place[step])))
    else if (step_doubt[step])
        note(doubt, "depends", "", "", describe_cause(step_doubt[step]))
    else
        note(doubt, outcome[BEFORE] == FAILS ? "closed" : "through-nat")
}

function may_be_renamed(    nat, count) {
    for (count = list_nat_rules(BEFORE, nat); count; count--) {
        if (verdict_of(nat[count], "") == "masquerades" &&
            new_address(nat[count]) == session[2])
            return 1
    }
    return 0
}

function judge_login(found,    nat, count, ways, cuts, step, is_risky) {
    for (count = list_nat_rules(BEFORE, nat); count >= 0; count--) {
        if (!connect_login(nat[count], session[3]))
            continue
        trace_both()
        if (count && nat_rule[BEFORE, "server"] != nat[count])
            continue
        is_risky = (step = find_risk()) || is_risky
        if (!reaches_socket(BEFORE) || fails_session(BEFORE))
            continue
        ways++
        note_lists_read()
        if (is_locked_out(found)) {
            cuts++
            continue
        }
        note_risk(step)
        connect_login(nat[count], CLIENT_PORTS)
        trace_both()
        note_risk(find_risk())
    }
    if (cuts < ways)
        split("", found)
    if (cuts && cuts < ways || !ways && is_risky)
        note(doubt, ways ? "through-nat" : "closed")
}

function note_lists_read(    step) {
    for (step = first_step[BEFORE, passage_at[BEFORE, 1]];
        outcome[AFTER] != PASSES && step <= step_total; step++) {
        if (extension_of[step_option[step]] ~ /^(recent|set)$/)
            uses_list(step_place[step], 1)
    }
}

function uses_list(rule, reads,    own, name, uses) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        name = option[own] ~ /^--(name|.*-set)$/ ? value[own, 1] : ""
        if (rule_text[rule] == "" && value[own, 1] == "recent")
            name = "DEFAULT"
        if (reads && name != "")
            is_list_read[name] = reads_list = 1
        uses = uses || (name in is_list_read)
    }
    return uses
}
'

# From machine/packets/matches.awk, which has the comments.
_comp_cmd_iptables__awk_matches='
BEGIN {
    learn_pairs(ENVIRON["IPT_FIELDS"], fields_tested)
}

function add_range(own, field, from, to) {
    range_field[own, ++range_count[own]] = field
    range_low[own, range_count[own]] = from
    range_high[own, range_count[own]] = to
}

function add_item(own, field, type, text,    keys) {
    if (read_value(type, text, keys))
        add_range(own, field, keys[1], keys[2])
    else
        add_range(own, "?", "?", "?")
}

function add_flag_ranges(own,    mask, wanted, flag, i, pattern, key, was_in) {
    mask = plain_text(own, 1)
    wanted = plain_text(own, 2)
    split("syn ack fin rst urg psh", flag, " ")
    pattern = "f"
    for (i = 1; i <= 6; i++) {
        if (mask ~ ("all|" flag[i]))
            pattern = pattern (wanted ~ ("all|" flag[i]) ? 1 : 0)
        else
            pattern = pattern (wanted ~ ("all|" flag[i]) ? "never" : ".")
    }
    for (i = 0; i < 64; i++) {
        key = "f" int(i / 32) int(i / 16) % 2 int(i / 8) % 2 int(i / 4) % 2
        key = key int(i / 2) % 2 i % 2
        if (key ~ pattern && was_in)
            range_high[own, range_count[own]] = key
        else if (key ~ pattern)
            add_range(own, "tcp-flags", key, key)
        was_in = key ~ pattern
    }
}

function plain_text(own, at,    kind) {
    kind = kind_of[own, at]
    if (kind == "" || kind_row[kind] ~ / source=addresses/)
        return tolower(value[own, at])
    return substr(plain_value(kind, value[own, at]), 2)
}

function add_ranges(own, field, type,    count, item, i) {
    if (type == "flag") {
        add_item(own, field, type, "yes")
    } else if (type == "tcp-flags") {
        add_flag_ranges(own)
    } else if (type == "link") {
        add_item(own, field, type, value[own, 1])
        if (value[own, 1] ~ /^lo?\+$/)
            add_item(own, field, type, "lo")
    } else {
        count = split(plain_text(own, 1), item, ",")
        if (type == "address-type" && is_ipv6 && count > 1)
            type = ""
        for (i = 1; i <= count; i++) {
            if (type == "state" && item[i] ~ /^[ds]nat$/)
                add_item(own, item[i], "flag", "yes")
            else
                add_item(own, field, type, item[i])
        }
    }
}

function read_ranges(own,    field, count) {
    if (own in range_count)
        return
    range_count[own] = 0
    for (count = split(fields_of[own], field, "|"); count; count--)
        add_ranges(own, field[count], type_of[field[count]])
}

function prepare_rule(rule,    own, key, is_opaque, has_option, protocol) {
    if (is_prepared[rule]++)
        return
    protocol = start_comparing(rule)
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        key = extension_of[own] ":" option[own]
        has_option[extension_of[own]] = 1
        if (key in fields_tested)
            fields_of[own] = fields_tested[key]
        else if (option[own] == "-m")
            is_unknown[own] = !(value[own, 1] in has_option) &&
                !is_bare_match(own, protocol)
        else if (extension_of[own] ~ /^[a-z]/)
            is_opaque[extension_of[own]] = 1
    }
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (extension_of[own] in is_opaque) {
            is_unknown[own] = 1
            fields_of[own] = ""
        }
    }
}

function test_option(own,    i, answer, best) {
    if (fields_of[own] == "")
        return is_unknown[own] ? MAYBE : YES
    read_ranges(own)
    best = NO
    for (i = range_count[own]; i && best != YES; i--) {
        answer = test_range(range_field[own, i], range_low[own, i],
            range_high[own, i])
        best = answer > best ? answer : best
    }
    return negation_of[own] == "" ? best : YES - best
}

function test_rule(rule, later_option,    own, answer) {
    open_option = 0
    if (rule in is_misprinted)
        return MAYBE
    prepare_rule(rule)
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        if (later_option && own >= later_option && extension_of[own] != "")
            continue
        if ((answer = test_option(own)) == NO)
            return NO
        if (answer == MAYBE && !open_option)
            open_option = own
    }
    return open_option ? MAYBE : YES
}

function option_testing(rule, field, negation,    own) {
    if (!rule)
        return 0
    prepare_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (fields_of[own] == field && negation_of[own] == negation)
            return own
    }
    return 0
}

function count_choices(own) {
    read_ranges(own)
    return negation_of[own] == "" ? range_count[own] : 0
}

function choose_range(own, choice) {
    if (count_choices(own) && range_field[own, choice] != "?")
        set_field(range_field[own, choice], range_low[own, choice],
            range_high[own, choice])
}

function count_parts(rule,    own, count) {
    prepare_rule(rule)
    count = 1
    for (own = first_option[rule]; own <= last_option[rule]; own++)
        count *= count_choices(own) ? count_choices(own) : 1
    return count
}

function choose_part(rule, part,    own, choices) {
    prepare_rule(rule)
    clear_packet()
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if ((choices = count_choices(own))) {
            choose_range(own, part % choices + 1)
            part = int(part / choices)
        }
    }
}
'

# From machine/packets/neighbours.awk, which has the comments.
_comp_cmd_iptables__awk_neighbours='
function test_icmpv6(link, type, is_inward, pairs,    address, count, cuts,
    is_risky, i) {
    count = split(pairs, address, " ")
    for (i = 1; i < count; i += 2) {
        choose_port("icmpv6", "")
        set_value("icmp", type)
        set_value("hop-limit", 255)
        set_value("state", "untracked")
        set_value("source-address", address[is_inward ? i : i + 1])
        set_value("destination-address", address[is_inward ? i + 1 : i])
        if (low["destination-address"] ~ /^aff/)
            set_value("destination-type", "multicast")
        connect(is_inward ? link : "lo", is_inward ? "lo" : link)
        trace_both()
        cuts += is_cut()
        is_risky = find_risk() || is_risky
    }
    return cuts * 2 == count ? YES : is_risky ? MAYBE : NO
}

function lacks_neighbours(link) {
    if (!is_ipv6 || link == "lo" || is_fact("static", link))
        return 0
    connect_anything(link, 1, "icmpv6")
    set_value("icmp", 136)
    set_any("server-address")
    set_value("first-state", "untracked", "state")
    trace(AFTER)
    return outcome[AFTER] == FAILS
}

function note_icmpv6(answer, name) {
    if (answer > worst_icmpv6) {
        worst_icmpv6 = answer
        needed_packets = name
    }
}

function test_neighbours(link, hop, own,    pairs, group, is_inward) {
    worst_icmpv6 = NO
    pairs = hop " " own " fe80::/10 fe80::/10 "
    group = "ff02::1:ff00:0/104"
    for (is_inward = 0; is_inward <= 1 && !is_fact("static", link);
        is_inward++) {
        note_icmpv6(test_icmpv6(link, 135, is_inward,
            pairs (is_inward ? hop " " group : group " " own)),
            "neighbour discovery")
        note_icmpv6(test_icmpv6(link, 136, is_inward, pairs),
            "neighbour discovery")
    }
    if (is_fact("advertised", link))
        note_icmpv6(test_icmpv6(link, 134, 1, "fe80::/10 ff02::1"),
            "router advertisements")
    return worst_icmpv6
}
'

# From machine/packets/network.awk, which has the comments.
_comp_cmd_iptables__awk_network='
BEGIN {
    STRANGER = is_ipv6 ? "2a0f:7713:5:e1::7b" : "93.177.41.203"
    learn_network()
}

function learn_route(type, target, link,    keys) {
    if (!read_addresses(target, keys))
        return
    route_link[++route_count] = type == "local" ? "lo" : link
    route_low[route_count] = keys[1]
    route_high[route_count] = keys[2]
    if (type == "local" && target !~ /^fe80:/)
        learn_own_address(link, keys)
    else if (target ~ /\/0$/ && !has_default_route++)
        outside_link = link
    if (target ~ /\/0$/ && !(link in leads_outside))
        leads_outside[link] = ++uplink_count
    if (type == "attached" && target !~ /^fe80:|\/0$/ && !(link in hosts_on))
        hosts_on[link] = target
}

function learn_own_address(link, keys) {
    if (!(link in own_low))
        link_at[++link_count] = link
    if (!(link in own_low) || keys[1] < own_low[link])
        own_low[link] = keys[1]
    if (keys[2] > own_high[link] "")
        own_high[link] = keys[2]
}

function learn_network(    at, field) {
    outside_link = "?"
    for (at = 1; at <= record_count; at++) {
        split(record[at], field, " ")
        if (field[1] ~ /^(local|attached|route)$/)
            learn_route(field[1], field[2], field[3] "")
        else if (field[1] == "fact")
            fact[field[2], field[3]] = field[4] ""
        else if (field[1] == "listens")
            listener[++listener_count] = record[at]
    }
    for (at = 1; at <= link_count; at++) {
        if ((link_at[at] in hosts_on) && !(link_at[at] in leads_outside))
            inner_link[++inner_count] = link_at[at]
    }
}

function is_fact(name, subject) {
    return (name, subject) in fact
}

function link_to(field,    route, answer, best) {
    for (route = 1; route <= route_count; route++) {
        answer = test_range(field, route_low[route], route_high[route])
        if (answer == YES && route_link[route] == "lo")
            return "lo"
        if (answer == MAYBE && route_link[route] != "lo")
            return ""
        if (answer == YES && (!best || route_low[route] > route_low[best] ||
            route_high[route] < route_high[best]))
            best = route
    }
    return best ? route_link[best] : ""
}

function set_own_address(field, link) {
    if (link == "lo")
        set_value(field, is_ipv6 ? "::1" : "127.0.0.1", "address")
    else if (link in own_low)
        set_field(field, own_low[link], own_high[link])
    else
        set_any(field)
}

function set_hosts_behind(field, link) {
    if (link == outside_link)
        set_value(field, STRANGER)
    else
        set_value(field, (link in hosts_on) ? hosts_on[link] : "")
}

function is_loopback(field) {
    return test_value(field, "address", is_ipv6 ? "::1" : "127.0.0.0/8") == YES
}

function is_private(field,    count, prefix) {
    count = split("10.0.0.0/8 100.64.0.0/10 172.16.0.0/12 192.168.0.0/16 " \
        "fc00::/7", prefix, " ")
    while (count && test_value(field, "address", prefix[count]) != YES)
        count--
    return count > 0
}

function test_sysctl(link, name,    file, setting) {
    file = ENVIRON["IPT_SYSCTL"] "/conf/" ((link in own_low) ? link : "all")
    file = file "/" name
    if (ENVIRON["IPT_SYSCTL"] == "" || (getline setting < file) <= 0)
        return MAYBE
    close(file)
    return setting + 0 ? YES : NO
}

function is_listening(end,    i, field) {
    for (i = 1; i <= listener_count; i++) {
        split(listener[i], field, " ")
        if (field[3] ~ /^(127\.|::1$)/ && !is_loopback(end "-address"))
            continue
        if (has_protocol(field[2]) &&
            test_value(end "-port", "port", field[4]) != NO &&
            test_value(end "-address", "address", field[3]) != NO)
            return 1
    }
    return 0
}
'

# From machine/packets/new-rules.awk, which has the comments.
_comp_cmd_iptables__awk_new_rules='
BEGIN {
    most_new_rules = 40
}

function list_new_rules(    chain, at, rule) {
    for (chain = 1; chain <= chain_total; chain++) {
        for (at = 1; at <= rule_count[chain_in(AFTER, chain)]; at++) {
            rule = rule_at[chain_in(AFTER, chain), at]
            if (rule > UNREAD && new_count < most_new_rules)
                position_of_new[new_rule[++new_count] = rule] = at
        }
    }
}

function adopt(rule) {
    is_adding = (rule in position_of_new)
    typed_rule = is_adding ? rule : 0
    line_chain = chain_of_added[typed_rule]
    line_table = table_of[line_chain]
    line_hooks = is_builtin(line_chain) ? chain_name[line_chain] : ""
    typed_verdict = verdict_of(typed_rule, line_table)
}

function has_idle_rule(    i, position, row, verdict) {
    typed_set = AFTER
    for (i = 1; i <= new_count; i++) {
        adopt(new_rule[i])
        position = position_of_new[typed_rule]
        if (is_dead(position))
            row = "dead-line"
        else if (line_hooks !~ /OUTPUT|POSTROUTING/ && is_late_ban(position))
            row = "late-ban-line"
        else
            continue
        verdict = end_verdict[stopping_chain]
        if (verdict == typed_verdict ||
            is_blocking(verdict) && is_blocking(typed_verdict))
            continue
        warn(row, describe(chooser[stopping_chain]),
            verdict == "goes" ? "takes" : verdict)
        return 1
    }
    return 0
}
'

# From machine/packets/packet.awk, which has the comments.
_comp_cmd_iptables__awk_packet='
BEGIN {
    ACK_FLAGS = "f010000"
    PUSH_FLAGS = "f010001"
    SYN_FLAGS = "f100000"
    SYN_ACK_FLAGS = "f110000"
    learn_pairs(ENVIRON["IPT_TYPES"], type_of)
}

function learn_pairs(text, pairs,    count, entry, part) {
    for (count = split(text, entry, " "); count; count--) {
        split(entry[count], part, "=")
        pairs[part[1]] = part[2]
    }
}

function clear_packet() {
    split("", low)
    split("", high)
}

function set_field(field, from, to) {
    low[field] = from
    high[field] = to
}

function forget_field(field) {
    delete low[field]
    delete high[field]
}

function set_any(field) {
    set_field(field, "", LAST)
}

function is_any(field) {
    return !(field in low) || low[field] == ""
}

function set_value(field, text, type,    keys) {
    if (field in type_of)
        type = type_of[field]
    if (text != "" && read_value(type, text, keys))
        set_field(field, keys[1], keys[2])
    else
        set_any(field)
}

function set_link(field, name) {
    if (name == "")
        set_field(field, "other ", "other " LAST)
    else
        set_value(field, name)
}

function copy_field(from, to) {
    if (from in low)
        set_field(to, low[from], high[from])
    else
        forget_field(to)
}

function copy_end(from, to) {
    copy_field(from "-address", to "-address")
    copy_field(from "-port", to "-port")
    copy_field(from "-type", to "-type")
}

function forget_numbers(    field, count) {
    for (field in type_of) {
        if (type_of[field] == "number" && (field in low) && ++count)
            forget_field(field)
    }
    return count
}

function test_range(field, from, to) {
    if (!(field in low))
        return from == "" && to == LAST ? YES : MAYBE
    if (from > high[field] || to < low[field])
        return NO
    return from <= low[field] && to >= high[field] ? YES : MAYBE
}

function test_value(field, type, text,    keys) {
    if (!read_value(type, text, keys))
        return MAYBE
    return test_range(field, keys[1], keys[2])
}

function has_protocol(name) {
    return test_value("protocol", "protocol", name) == YES
}

function describe_ports(field) {
    return number_of(low[field]) \
        (low[field] == high[field] ? "" : ":" number_of(high[field]))
}
'

# From machine/packets/passage.awk, which has the comments.
_comp_cmd_iptables__awk_passage='
BEGIN {
    FAILS = 0
    MAY_PASS = 1
    MAY_FAIL = 2
    PASSES = 3
    OTHER = "other "
    learn_words(ENVIRON["IPT_UNSURE"], is_unsure)
    find_native_tables()
}

function find_native_tables(    chain, is_found) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (table_of[chain] ~ /^nft / && !is_found[table_of[chain]]++)
            native_table[++native_count] = table_of[chain]
    }
}

function note_outcome(result, place, verdict, step) {
    leg_outcome[rule_set, leg] = least(leg_outcome[rule_set, leg], result)
    if (result >= outcome[rule_set])
        return
    outcome[rule_set] = result
    culprit[rule_set] = place
    culprit_verdict[rule_set] = verdict
    failed_leg[rule_set] = leg
    open_step[rule_set] = step
}

function require(answer, name) {
    if (answer != YES)
        note_outcome(answer == NO ? FAILS : MAY_FAIL, name)
}

function take_unseen_jumps(table,    chain) {
    for (chain in successor) {
        if (table_of[chain] != table || is_builtin(chain))
            continue
        add_step(UNREAD, "jumps", 1)
        comes_back(chain, UNREAD)
        add_step(UNREAD, "varies", 1)
    }
}

function pass_table(table, hook,    chain, passage) {
    chain = find_chain(table, hook)
    if (!chain && (table in is_unsure))
        require(MAYBE, "unread")
    if (leg_outcome[rule_set, leg] == FAILS || !chain || !is_builtin(chain))
        return ""
    passage = leg SUBSEP chain
    passage_at[rule_set, ++passage_count[rule_set]] = passage
    start_walk()
    first_step[rule_set, passage] = step_total + 1
    if ((table in is_unsure) && !(table in is_flushed))
        take_unseen_jumps(table)
    walk_hook(chain)
    last_step[rule_set, passage] = step_total
    decider[rule_set, passage] = chooser[chain]
    weigh_steps(first_step[rule_set, passage], chain)
    return passage
}

function weigh_steps(step, chain,    blocks, verdict, odd_step, result) {
    blocks = is_blocking(end_verdict[chain])
    for (; step <= step_total; step++) {
        verdict = step_verdict[step]
        if (!odd_step && verdict ~ (blocks ? MAY_ACCEPT : MAY_BLOCK))
            odd_step = step
        if (verdict == "untracks" && untracks != YES)
            untracks = step_doubt[step] ? MAYBE : YES
        is_altered = is_altered || verdict == "alters"
    }
    if (odd_step)
        result = blocks ? MAY_PASS : MAY_FAIL
    else
        result = blocks ? FAILS : PASSES
    note_outcome(result, chooser[chain], end_verdict[chain],
        step_doubt[odd_step])
}

function meets(set, place,    i, passage, step) {
    for (i = 1; i <= passage_count[set]; i++) {
        passage = set SUBSEP passage_at[set, i]
        for (step = first_step[passage]; step <= last_step[passage]; step++) {
            if (step_place[step] == place)
                return 1
        }
    }
    return 0
}
'

# From machine/packets/ports.awk, which has the comments.
_comp_cmd_iptables__awk_ports='
BEGIN {
    most_services = 60
}

function add_service(rule,    protocol, key, at) {
    protocol = has_protocol("tcp") ? "tcp" : has_protocol("udp") ? "udp" : ""
    key = protocol low["destination-port"] " " \
        number_key(65535 - number_of(high["destination-port"])) \
        low["destination-address"]
    if (protocol == "" || is_any("destination-port") ||
        (key in service_rule) || is_loopback("destination-address"))
        return
    if (service_count >= most_services) {
        has_more_services = 1
        return
    }
    service_protocol[key] = protocol
    service_ports[key] = describe_ports("destination-port")
    service_rule[key] = rule
    for (at = ++service_count; at > 1 && service_at[at - 1] > key; at--)
        service_at[at] = service_at[at - 1]
    service_at[at] = key
}

function add_services_of(rule,    part) {
    for (part = least(count_parts(rule), most_services); part; part--) {
        choose_part(rule, part - 1)
        add_service(rule)
    }
}

function list_services(    nat, count, field) {
    if (line_rule)
        add_services_of(line_rule)
    for (count = new_count; count; count--) {
        adopt(new_rule[count])
        if (typed_verdict == "accepts" || is_blocking(typed_verdict))
            add_services_of(typed_rule)
    }
    for (count = list_nat_rules(BEFORE, nat); count; count--)
        add_services_of(nat[count])
    for (count = list_nat_rules(AFTER, nat); count; count--)
        add_services_of(nat[count])
    for (count = listener_count; count; count--) {
        split(listener[count], field, " ")
        choose_port(field[2], field[4])
        set_value("source-address", field[3])
        if (!is_loopback("source-address"))
            add_service(0)
    }
}
'

# From machine/packets/report.awk, which has the comments.
_comp_cmd_iptables__awk_report='
function say(kind, row, subject, values, text) {
    if (kind in has_said)
        return
    has_said[kind] = 1
    print kind "\t" row "\n" kind " subject\t" subject
    print kind " values\t" values "\n" kind " text\t" text
    if (is_adding && (typed_rule in line_of))
        print kind " line\t" line_of[typed_rule]
}

function warn(row, subject, values, text) {
    say("warning", row, subject, values, text)
}

function chain_with(place,    chain) {
    for (chain = 1; place > 0 && chain <= chain_total; chain++) {
        for (found_position = rule_count[chain]; found_position;
            found_position--) {
            if (rule_at[chain, found_position] == place)
                return chain
        }
    }
    found_position = 0
    return place < 0 ? -place : chain_of_added[place]
}

function is_in_table(place, pattern) {
    return table_of[chain_with(place)] ~ pattern
}

function describe_chain(chain,    table) {
    table = table_of[chain]
    if (sub(/^nft /, "", table))
        return "the nft table " table
    if (index(table, OTHER))
        return chain_name[chain] " in " ENVIRON["IPT_OTHER_COMMAND"]
    return chain_name[chain] (table == "filter" ? "" : " in -t " table)
}

function describe(place, is_short,    chain) {
    if (place in line_of)
        return "line " line_of[place]
    if (place == UNREAD || place == "unread")
        return "rules that were not read"
    chain = chain_with(place)
    if (place < 0)
        return "policy " policy[chain_in(AFTER, chain)] \
            (is_short && table_of[chain] == "filter" ? "" : \
            " of " describe_chain(chain))
    if (table_of[chain] ~ /^nft /)
        return describe_chain(chain)
    if (!found_position || place == line_rule)
        return "this rule"
    return "rule " found_position " of " describe_chain(chain)
}

function describe_cause(step, own,    place, name) {
    place = step_place[step]
    own = own ? own : step_option[step]
    if (place in is_misprinted)
        return describe(place) ", which nft wrote"
    if (!own || place == UNREAD || is_in_table(place, "^nft "))
        return describe(place)
    if (option[own] ~ /^-[mj]$/)
        name = option[own] " " value[own, 1]
    else
        name = is_unknown[own] ? "-m " extension_of[own] : option[own]
    return name " in " describe(place)
}
'

# From machine/packets/risk.awk, which has the comments.
_comp_cmd_iptables__awk_risk='
function has_side_effect(step,    verdict) {
    verdict = step_verdict[step]
    if (verdict == "remembers")
        return outcome[AFTER] != PASSES
    return verdict ~ TRANSLATES || verdict ~ /^(alters|untracks)$/ ||
        verdict == "varies" && line_table != "filter"
}

function step_key(step) {
    return step_place[step] " " step_verdict[step]
}

function collect_steps(from, to, has_step) {
    for (; from <= to; from++)
        has_step[step_key(from)] = 1
}

function compare_steps(old, last_old, new, last_new,    in_old, in_new,
    is_bypassed) {
    collect_steps(old, last_old, in_old)
    collect_steps(new, last_new, in_new)
    while (old <= last_old && new <= last_new) {
        if (step_verdict[new] == "accepts" && !(step_key(new) in in_old)) {
            is_bypassed = 1
            new++
        } else if (is_blocking(step_verdict[old]) &&
            !(step_key(old) in in_new)) {
            old++
        } else if (step_key(old) == step_key(new) &&
            !(is_bypassed && has_side_effect(new))) {
            old++
            new++
        } else {
            break
        }
    }
    if (old > last_old && is_blocking(step_verdict[last_old]))
        return 0
    for (; new <= last_new; new++) {
        if (step_verdict[new] ~ MAY_BLOCK || step_verdict[new] == "rejoins" ||
            has_side_effect(new))
            return new
    }
    for (; old <= last_old; old++) {
        if (has_side_effect(old))
            return old
    }
    return 0
}

function find_risk(    i, j, passage, step) {
    for (i = 1; i <= passage_count[AFTER] && !step; i++) {
        passage = passage_at[AFTER, i]
        for (j = 1; j <= passage_count[BEFORE]; j++) {
            if (passage_at[BEFORE, j] == passage)
                step = compare_steps(first_step[BEFORE, passage],
                    last_step[BEFORE, passage], first_step[AFTER, passage],
                    last_step[AFTER, passage])
        }
    }
    return step
}

function is_cut() {
    return outcome[BEFORE] != FAILS && outcome[AFTER] == FAILS
}
'

# From machine/packets/shortlist.awk, which has the comments.
_comp_cmd_iptables__awk_shortlist='
BEGIN {
    PLAIN_PORT = "^-A [^ ]+ (-[sdio] [^ ]+ )*-p [a-z]+ -m [a-z]+ " \
        "--dport [0-9]+ "
}

function find_key(rule,    text, field, keys) {
    key_field[rule] = ""
    text = rule_text[rule]
    if (match(text, PLAIN_PORT))
        field = "destination-port"
    else if (match(text, /^-A [^ ]+ -[sd] [^ ]+ /))
        field = text ~ /^-A [^ ]+ -s/ ? "source-address" : \
            "destination-address"
    if (field == "" || (rule in is_misprinted))
        return
    text = substr(text, 1, RLENGTH - 1)
    sub(/.* /, "", text)
    if (field == "destination-port") {
        key_field[rule] = field
        key_low[rule] = key_high[rule] = number_key(text)
    } else if (read_addresses(text, keys)) {
        key_field[rule] = field
        key_low[rule] = keys[1]
        key_high[rule] = keys[2]
    }
}

function key_fields_of(version,    position, rule, has_field) {
    if (version in key_fields)
        return key_fields[version]
    for (position = 1; position <= rule_count[version]; position++) {
        if (!((rule = rule_at[version, position]) in key_field))
            find_key(rule)
        if (!has_field[key_field[rule]]++)
            key_fields[version] = key_fields[version] " " key_field[rule]
    }
    return key_fields[version]
}

function shortlist(version,    field, count, key, from, to, packets, at,
    rule) {
    packets = version
    for (count = split(key_fields_of(version), field, " "); count; count--) {
        key = field[count]
        from[key] = (key in low) ? low[key] : ""
        to[key] = (key in low) ? high[key] : LAST
        packets = packets SUBSEP from[key] to[key]
    }
    if (packets in shortlist_for)
        return shortlist_for[packets]
    for (at = 1; at <= rule_count[version]; at++) {
        key = key_field[rule = rule_at[version, at]]
        if (key == "" ||
            key_low[rule] <= to[key] && key_high[rule] >= from[key])
            shortlist_for[packets] = shortlist_for[packets] " " at
    }
    return shortlist_for[packets]
}
'

# From machine/packets/staying.awk, which has the comments.
_comp_cmd_iptables__awk_staying='
BEGIN {
    misses_left = 10000
}

function running_copy(typed, chain,    count, i, position, rule) {
    count = rule_count[chain]
    for (i = 0; i < count && (i == 0 || misses_left-- > 0); i++) {
        position = (last_found[chain] + i) % count + 1
        rule = rule_at[chain, position]
        if (!(rule in is_misprinted) && compare_rules(typed, rule) == YES) {
            last_found[chain] = position
            return rule
        }
    }
    return typed
}
'

# From machine/packets/targets.awk, which has the comments.
_comp_cmd_iptables__awk_targets='
BEGIN {
    learn_pairs(ENVIRON["IPT_VERDICTS"], verdicts)
    TRANSLATES = "^(forwards|redirects|masquerades|maps)$"
    MAY_ACCEPT = TRANSLATES "|^(accepts|queues|varies)$"
    MAY_BLOCK = "^(drops|rejects|queues|varies)$"
}

function verdict_of(rule, table,    own, name) {
    own = target_option(rule)
    if (!own)
        return (rule in is_misprinted) ? "varies" : "observes"
    name = value[own, 1]
    if ((callee_of[rule] = find_chain(table, name)))
        return option[own] == "-j" ? "jumps" : "goes"
    for (own++; name == "CT" && own <= last_option[rule]; own++) {
        if (option[own] == "--notrack")
            return "untracks"
    }
    return (name in verdicts) ? verdicts[name] : "varies"
}

function is_blocking(verdict) {
    return verdict == "drops" || verdict == "rejects"
}

function remembering_match(rule,    own, name) {
    if (rule in remembers_at)
        return remembers_at[rule]
    parse_rule(rule)
    remembers_at[rule] = 0
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        name = value[own, 1]
        if (option[own] == "-m" &&
            (!(name in verdicts) || verdicts[name] == "remembers"))
            remembers_at[rule] = own
    }
    return remembers_at[rule]
}

function extensions_that(pattern,    name, names) {
    for (name in verdicts) {
        if (verdicts[name] ~ pattern)
            names = names "|" name
    }
    return substr(names, 2)
}

function has_extension(rule, names,    own) {
    if (rule_text[rule] != "" && rule_text[rule] !~ (" -[mj] (" names ")"))
        return 0
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (option[own] ~ /^-[mj]$/ && value[own, 1] ~ ("^(" names ")$"))
            return 1
    }
    return 0
}

function list_rules(set, tables, names, found,    chain, version, at, count) {
    for (chain = 1; chain <= chain_total; chain++) {
        version = chain_in(set, chain)
        for (at = table_of[chain] ~ tables ? rule_count[version] : 0; at; at--)
            if (has_extension(rule_at[version, at], names))
                found[++count] = rule_at[version, at]
    }
    return count + 0
}

function list_nat_rules(set, found) {
    return list_rules(set, "nat$", extensions_that(TRANSLATES), found)
}

function nat_option(rule,    own) {
    for (own = target_option(rule); own <= last_option[rule]; own++) {
        if (option[own] ~ /^--to/)
            return own
    }
    return 0
}

function new_address(rule,    own) {
    own = nat_option(rule)
    return option[own] == "--to-ports" ? "" : \
        nat_address(tolower(value[own, 1]))
}

function new_ports(rule,    own, ports) {
    own = nat_option(rule)
    ports = tolower(value[own, 1])
    learn_sources(kind_of[own, 1])
    ports = meaning(kind_of[own, 1],
        option[own] == "--to-ports" ? ports : nat_ports(ports))
    sub(/-/, ":", ports)
    return ports
}

function describe_translation(rule) {
    if (new_address(rule) != "")
        return value[nat_option(rule), 1]
    return new_ports(rule) == "" ? "this machine" : "port " new_ports(rule)
}
'

# From machine/packets/trace.awk, which has the comments.
_comp_cmd_iptables__awk_trace='
BEGIN {
    tables_at["PREROUTING"] = "raw mangle nat"
    tables_at["INPUT"] = "mangle filter security nat"
    tables_at["FORWARD"] = "mangle filter security"
    tables_at["OUTPUT"] = "raw mangle nat filter security"
    tables_at["POSTROUTING"] = "mangle nat"
}

function trace(set) {
    rule_set = set
    outcome[set] = PASSES
    passage_count[set] = 0
    start_tracking()
    for (leg = 1; leg <= leg_count; leg++)
        send()
    if (missed_nat) {
        outcome[set] = outcome[set] < MAY_FAIL ? MAY_PASS : MAY_FAIL
        open_step[set] = step_doubt[missed_nat]
    }
}

function trace_both() {
    trace(BEFORE)
    trace(AFTER)
}

function choose_leg() {
    is_reply = leg % 2 == 0
    copy_end(is_reply ? rule_set "-server" : "client", "source")
    copy_end(is_reply ? rule_set "-client" : "server", "destination")
    if (leg == 1)
        copy_field("first-flags", "tcp-flags")
    else if (leg == 2)
        set_field("tcp-flags", SYN_ACK_FLAGS, SYN_ACK_FLAGS)
    else
        set_field("tcp-flags", ACK_FLAGS, PUSH_FLAGS)
    if (leg > 1)
        forget_numbers()
    leg_outcome[rule_set, leg] = PASSES
    untracks = NO
    is_altered = has_state = 0
    set_state("")
}

function link_ahead(    link) {
    link = is_reply ? reply_link : server_link[rule_set]
    return is_altered && link != "lo" ? "" : link
}

function send(    from, to) {
    choose_leg()
    from = is_reply ? server_link[rule_set] : client_link
    if (from == "lo")
        pass_hook("OUTPUT", "-", link_ahead())
    else
        pass_hook("PREROUTING", from, "-")
    to = link_ahead()
    if (from != "lo" && to != "lo") {
        pass_hook("FORWARD", from, to)
        require(test_sysctl(is_ipv6 ? "" : from, "forwarding"), "forwarding")
    }
    if (from == "lo" || to != "lo")
        pass_hook("POSTROUTING", from == "lo" ? "-" : "", to)
    if (from == "lo" && to == "lo")
        pass_hook("PREROUTING", from, "-")
    if (to == "lo")
        pass_hook("INPUT", from, "-")
}

function pass_hook(hook, in_link, out_link,    table, count, i) {
    set_link("in-link", in_link)
    set_link("out-link", out_link)
    for (i = 1; i <= native_count; i++)
        pass_table(native_table[i], hook)
    count = split(tables_at[hook], table, " ")
    for (i = 1; i <= count; i++) {
        if (table[i] == "nat") {
            pass_nat(hook, in_link, out_link)
        } else {
            pass_table(table[i], hook)
            pass_table(OTHER table[i], hook)
        }
        if (table[i] == "raw" && !has_state++)
            track()
    }
}
'

# From machine/packets/translation.awk, which has the comments.
_comp_cmd_iptables__awk_translation='
function start_tracking() {
    nat_rule[rule_set, "server"] = nat_rule[rule_set, "client"] = 0
    server_link[rule_set] = dialled_link
    copy_end("client", rule_set "-client")
    copy_end("server", rule_set "-server")
    is_tracked = 1
    missed_nat = 0
}

function track() {
    is_tracked = is_tracked && untracks == NO
    if (is_tracked)
        set_state(leg == 1 ? substr(low["first-state"], 2) : "established")
    else
        set_state(untracks == YES ? "untracked" : "")
    if (!is_tracked && (nat_rule[rule_set, "server"] ||
        nat_rule[rule_set, "client"]))
        note_outcome(MAY_PASS, "tracking")
}

function set_state(state,    is_known) {
    set_value("state", state)
    is_known = (state == "new" || state == "established" && leg > 1) &&
        !may_have_had_nat
    copy_end(is_known ? "client" : "-", "original-source")
    copy_end(is_known ? "server" : "-", "original-destination")
    set_nat_flag("dnat", is_known, "server")
    set_nat_flag("snat", is_known, "client")
}

function set_nat_flag(field, is_known, end,    key) {
    key = nat_rule[rule_set, end] ? "wyes" : "wno"
    if (is_known && !missed_nat && !is_any(rule_set "-" end "-address"))
        set_field(field, key, key)
    else
        forget_field(field)
}

function pass_nat(hook, in_link, out_link,    end) {
    end = hook ~ /PREROUTING|OUTPUT/ ? "server" : "client"
    if (leg == 1 && in_link != "lo" &&
        test_value("state", "state", "new") != NO) {
        follow_nat("nat", hook, end, in_link, out_link)
        if (!nat_rule[rule_set, end])
            follow_nat(OTHER "nat", hook, end, in_link, out_link)
        set_state(substr(low["state"], 2))
    }
    if (end == "server")
        copy_end(is_reply ? "client" : rule_set "-server", "destination")
    else
        copy_end(is_reply ? "server" : rule_set "-client", "source")
}

function follow_nat(table, hook, end, in_link, out_link,    passage, chain,
    rule, step, missed) {
    if ((passage = pass_table(table, hook)) == "")
        return
    chain = find_chain(table, hook)
    rule = end_verdict[chain] ~ TRANSLATES && !is_any("state") ? \
        ender[chain] : 0
    for (step = first_step[rule_set, passage]; step <= step_total; step++) {
        if (step_place[step] == wanted_nat && step_verdict[step] ~ TRANSLATES)
            rule = wanted_nat
    }
    for (step = step_total; step >= first_step[rule_set, passage]; step--) {
        if (step_place[step] != rule &&
            step_verdict[step] ~ (rule ? MAY_ACCEPT : TRANSLATES))
            missed = step
    }
    if (rule)
        translate(rule, end, in_link, out_link)
    if (missed && end == "server") {
        missed_nat = missed
    } else if (missed) {
        nat_rule[rule_set, end] = rule ? rule : step_place[missed]
        set_any(rule_set "-client-address")
    }
}

function translate(rule, end, in_link, out_link,    result, target) {
    nat_rule[rule_set, end] = rule
    result = rule_set "-" end
    target = value[target_option(rule), 1]
    if (new_ports(rule) != "")
        set_value(result "-port", new_ports(rule), "port")
    if (target == "MASQUERADE") {
        set_own_address(result "-address", out_link)
    } else if (target == "REDIRECT") {
        set_own_address(result "-address", in_link == "-" ? "lo" : in_link)
        server_link[rule_set] = "lo"
    } else if (new_address(rule) != "") {
        set_value(result "-address", new_address(rule), "address")
        if (end == "server")
            reroute(result "-address", in_link)
    }
    set_value(result "-type", end == "client" ||
        server_link[rule_set] == "lo" ? "local" : "unicast", "address-type")
}

function reroute(field, in_link,    answer) {
    server_link[rule_set] = link_to(field)
    if (server_link[rule_set] == "")
        note_outcome(MAY_FAIL, "route")
    if (in_link == "-" || is_ipv6 || !is_loopback(field))
        return
    answer = test_sysctl(in_link, "route_localnet")
    require(answer == NO ? test_sysctl("", "route_localnet") : answer,
        "route_localnet")
}

function has_same_server() {
    return low[BEFORE "-server-port"] == low[AFTER "-server-port"] &&
        low[BEFORE "-server-address"] == low[AFTER "-server-address"]
}
'

# From machine/packets/values.awk, which has the comments.
_comp_cmd_iptables__awk_values='
BEGIN {
    LAST = "\377"
    is_ipv6 = ENVIRON["IPT_FAMILY"] == "ipv6"
    learn_protocols()
}

function learn_protocols(    count, row) {
    for (count = split(ENVIRON["IPT_PROTOCOLS"], row, "\n"); count; count--)
        learn_keyword("-p", row[count])
}

function set_keys(keys, from, to) {
    keys[1] = from
    keys[2] = to
    return from <= to
}

function number_key(number) {
    return sprintf("n%010.0f", number)
}

function number_of(key) {
    sub(/^n0*/, "", key)
    return key + 0
}

function set_numbers(keys, from, to) {
    return set_keys(keys, number_key(from), number_key(to))
}

function read_network(text, keys,    group, bits, i, size) {
    bits = parse_network(text, group)
    keys[1] = keys[2] = "a"
    for (i = 1; i <= bits / 16; i++) {
        size = group_size(i, group["prefix"])
        group[i] -= group[i] % size
        keys[1] = keys[1] sprintf("%04x", group[i])
        keys[2] = keys[2] sprintf("%04x", group[i] + size - 1)
    }
    return bits == (is_ipv6 ? 128 : 32)
}

function read_addresses(text, keys,    part, upper) {
    if (text ~ /\/0$/)
        return set_keys(keys, "", LAST)
    if (split(text, part, "-") != 2)
        return read_network(text, keys)
    return read_network(part[1], keys) && read_network(part[2], upper) &&
        set_keys(keys, keys[1], upper[2])
}

function read_numbers(text, highest, keys,    part) {
    if (split(text = decimal(text), part, ":") == 1)
        part[2] = part[1]
    return text ~ /^([0-9]+|[0-9]*:[0-9]*)$/ &&
        set_numbers(keys, part[1], part[2] == "" ? highest : part[2])
}

function read_protocol(text, keys) {
    text = meaning("-p", text)
    if (text !~ /^[0-9]+$/ && !has_learnt_protocols++)
        learn_from_etc("-p", "protocols", 2)
    text = meaning("-p", text)
    if (text == "0")
        return set_keys(keys, "", LAST)
    return text ~ /^[0-9]+$/ && set_numbers(keys, text, text)
}

function read_icmp(text, keys,    part) {
    if (text == "any")
        return set_keys(keys, "", LAST)
    split(text, part, "/")
    part[1] *= 256
    return text ~ /^[0-9]+(\/[0-9]+)?$/ && text !~ /^255/ && set_numbers(keys,
        part[1] + part[2], part[1] + (part[2] == "" ? 255 : part[2]))
}

function read_link(name, keys) {
    if (name == "+")
        return set_keys(keys, "", LAST)
    if (name == "lo")
        return set_keys(keys, name, name)
    if (!sub(/\+$/, "", name))
        return set_keys(keys, "other " name, "other " name)
    return set_keys(keys, "other " name, "other " name LAST)
}

function read_value(type, text, keys) {
    if (type == "address")
        return read_addresses(text, keys)
    if (type == "port" || type == "number")
        return read_numbers(text, type == "port" ? 65535 : 4294967295, keys)
    if (type == "protocol")
        return read_protocol(text, keys)
    if (type == "icmp")
        return read_icmp(text, keys)
    if (type == "link")
        return read_link(text, keys)
    if (type == "address-type" && is_ipv6 && text !~ /^(local|multicast)$/)
        return 0
    return type ~ /^(address-type|state|flag)$/ &&
        set_keys(keys, "w" text, "w" text)
}
'

# From machine/packets/walk.awk, which has the comments.
_comp_cmd_iptables__awk_walk='
function start_walk() {
    walk_number++
    latest_doubt = 0
}

function add_step(place, verdict, is_maybe, cause) {
    step_place[++step_total] = place
    step_verdict[step_total] = verdict
    step_option[step_total] = cause
    if (is_maybe)
        latest_doubt = step_total
    step_doubt[step_total] = latest_doubt
}

function walk(chain, goal,    version, position, count, i) {
    version = chain_in(rule_set, chain)
    count = split(shortlist(version), position, " ")
    for (i = 1; i <= count && (!goal || position[i] + 0 < goal); i++) {
        if (!gets_past(rule_at[version, position[i]], chain))
            return position[i] + 0
    }
    return 0
}

function comes_back(chain, jump,    visit, steps_before) {
    visit = walk_number SUBSEP chain
    if (!(visit in may_return)) {
        may_return[visit] = has_return[chain] = 0
        steps_before = step_total
        may_return[visit] = !walk(chain, 0) || has_return[chain]
        has_steps[visit] = step_total > steps_before
    } else if (has_steps[visit]) {
        add_step(jump, "rejoins")
    }
    return may_return[visit]
}

function stop_at(chain, rule, verdict) {
    ender[chain] = chooser[chain] = rule
    end_verdict[chain] = verdict
}

function stop_in_callee(chain, jump, callee,    rule) {
    stop_at(chain, ender[callee], end_verdict[callee])
    rule = chooser[callee]
    chooser[chain] = target_option(rule) == first_option[rule] ? jump : rule
}

function gets_past(rule, chain,    own, answer, verdict, callee) {
    own = remembering_match(rule)
    if (own && test_rule(rule, own) != NO)
        add_step(rule, "remembers", 0, own)
    if ((answer = test_rule(rule)) == NO)
        return 1
    verdict = verdict_of(rule, table_of[chain])
    if (verdict ~ /^(varies|queues)$/)
        add_step(rule, verdict, 1, target_option(rule))
    else if (verdict != "observes" &&
        (answer == MAYBE || verdict !~ /^(jumps|returns)$/))
        add_step(rule, verdict, answer == MAYBE, open_option)
    if (verdict ~ /^(alters|varies)$/ && forget_numbers())
        walk_number++

    callee = callee_of[rule]
    if (callee && !comes_back(callee, rule))
        stop_in_callee(chain, rule, callee)
    else if (verdict ~ /^(jumps|observes|remembers|alters|untracks|varies)$/)
        return 1
    else
        stop_at(chain, rule, verdict)
    if (end_verdict[chain] ~ /^(goes|returns)$/)
        has_return[chain] = 1
    return answer == MAYBE && !(seeks_any_accept && verdict == "accepts")
}

function walk_hook(chain,    verdict) {
    if (!comes_back(chain))
        return
    verdict = policy[chain_in(rule_set, chain)] == "DROP" ? "drops" : "accepts"
    add_step(-chain, verdict)
    stop_at(chain, -chain, verdict)
}
'

# From machine/restore/refusals.awk, which has the comments.
_comp_cmd_iptables__awk_refusals='
function refuse(row, subject, values, text, section) {
    if (refusal == "")
        refusal = "stop\t" file_line "\t" (section ? section : "faults") \
            "\t" row "\t" subject (values text == "" ? "" : \
            "\t" values "\t" text)
}

function give_up(word) {
    refuse("unread-option", word, "", "", "effects")
}

function was_read(table) {
    return !index(ENVIRON["IPT_UNSURE"], table)
}

function is_known(table) {
    return was_read(table) || (table in is_replaced)
}

function know_table(table,    count, hook) {
    is_replaced[table] = 1
    for (count = split(hooks[table], hook, "|"); count; count--) {
        if (!find_chain(table, hook[count]))
            add_chain(hook[count], "ACCEPT", 0)
        if (!was_read(table))
            rule_count[edited(find_chain(table, hook[count]))] = 0
    }
}

function live_chain(name,    chain) {
    chain = find_chain(read_table, name)
    return (chain in is_deleted) ? 0 : chain
}

function callee_of_rule(rule,    own) {
    own = target_option(rule)
    return own ? live_chain(value[own, 1]) : 0
}

function delete_chains(name,    chain, version, at, callee) {
    for (chain = 1; chain <= chain_total; chain++) {
        version = chain_in(AFTER, chain)
        for (at = table_of[chain] == read_table ? rule_count[version] : 0;
            at; at--) {
            callee = callee_of_rule(rule_at[version, at])
            if (callee && (name == "" || name == chain_name[callee]))
                refuse("in-use", chain_name[callee], "", chain_name[chain])
        }
    }
    for (chain = 1; chain <= chain_total; chain++) {
        if (table_of[chain] != read_table ||
            (name == "" ? is_builtin(chain) : name != chain_name[chain]))
            continue
        if (rule_count[chain_in(AFTER, chain)])
            refuse("not-empty", chain_name[chain])
        if (is_builtin(chain))
            give_up("-X")
        is_deleted[chain] = 1
    }
}

function check_chain(command, name, argument) {
    if (command == "N") {
        if (live_chain(name) && argument != "anew")
            refuse("exists", name, read_table)
        delete is_deleted[find_chain(read_table, name)]
    } else if (name != "" && !live_chain(name)) {
        if (index("|" hooks[read_table] "|", "|" toupper(name) "|"))
            refuse("chain-case", name, "", toupper(name))
        refuse("undeclared", name)
    } else if (command == "X") {
        delete_chains(name)
    } else if (command == "F" && name != "") {
        was_emptied[live_chain(name)] = 1
    }
}

function is_target(name) {
    return index(ENVIRON["IPT_TARGETS"], " " name " ")
}

function check_target(own,    name) {
    name = value[own, 1]
    if (live_chain(name)) {
        if (is_builtin(live_chain(name)))
            refuse("builtin", name, "", "", "reasons")
    } else if (option[own] == "-g") {
        refuse("undeclared", name)
    } else if (!is_target(name) && is_target(toupper(name))) {
        refuse("target-case", name, "", toupper(name))
    } else if (!is_target(name) && ENVIRON["IPT_TARGETS"] != "*") {
        refuse("undeclared-target", name)
    }
}

function check_rule(position,    version, at) {
    version = chain_in(AFTER, line_chain)
    if (target_option(typed_rule))
        check_target(target_option(typed_rule))
    if (command == "D" && is_unclear) {
        for (at = rule_count[version]; at; at--) {
            if (compare_rules(typed_rule, rule_at[version, at]) == MAYBE)
                give_up("-D")
        }
        refuse("no-rule-there", chain_name[line_chain])
    } else if (is_unclear || command == "I" && line_position != position) {
        if (!is_legacy && (line_chain in was_emptied))
            give_up(position)
        refuse("past-end", position, rule_count[version] - (command == "R") "")
    }
}

function check_limits(rule, hook,    i, what) {
    add_limits("rule " rule, rule)
    for (i = limit_count["rule " rule]; i > 0; i--) {
        what = limit_of["rule " rule, i]
        if (!index(hooks_allowing[what], "|" hook "|") &&
            (is_legacy || what !~ /:/))
            refuse("hook", replace(what, ":", " "), hook, "", "reasons")
    }
}

function check_below(chain, hook, line, depth,    version, at, rule, callee) {
    is_on_way[chain] = was_checked[chain, hook] = 1
    version = chain_in(AFTER, chain)
    for (at = 1; at <= rule_count[version] && refusal == ""; at++) {
        rule = rule_at[version, at]
        file_line = (rule in line_of) ? line_of[rule] : line
        callee = callee_of_rule(rule)
        if (depth)
            check_limits(rule, hook)
        if (is_on_way[callee])
            refuse("jump-loop", chain_name[callee], "", "", "reasons")
        else if (callee && depth == most_levels && !is_legacy)
            refuse("jump-depth", chain_name[callee], "", "", "reasons")
        else if (callee && !((callee, hook) in was_checked))
            check_below(callee, hook, file_line, depth + 1)
        if (is_legacy && first_option[rule] == last_option[rule] &&
            value[first_option[rule], 1] ~ verdict)
            break
    }
    is_on_way[chain] = 0
}

function check_table(table,    count, hook) {
    split("", was_checked)
    for (count = split(hooks[table], hook, "|"); count; count--)
        check_below(find_chain(table, hook[count]), hook[count], "", 0)
}
'

# From machine/restore/shapes.awk, which has the comments.
_comp_cmd_iptables__awk_shapes='
BEGIN {
    OCTET = "([1-9]?[0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5])"
    IPV4 = OCTET "[.]" OCTET "[.]" OCTET "[.]" OCTET
    learn_pools()
}

function learn_pools(    count, entry, part) {
    for (count = split(ENVIRON["IPT_POOLS"], entry, " "); count; count--) {
        split(entry[count], part, /[:=]/)
        pool_after[part[2]] = part[3]
    }
    pool_after["--source"] = pool_after["--destination"] = "address"
}

function is_plain_port(text) {
    return text ~ /^[1-9][0-9]*$/ && text + 0 < 65536
}

function shape_of_ports(text,    count, item, end, ends) {
    for (count = split(text, item, ","); count; count--) {
        ends = split(item[count], end, ":")
        if (!is_plain_port(end[1]) || !is_plain_port(end[ends]) ||
            ends > 1 && end[1] + 0 >= end[ends] + 0)
            return text
    }
    gsub(/[0-9]+/, "\nport", text)
    return text
}

function shape_of_address(text,    port) {
    if (match(text, /:[0-9]+$/) && text ~ /[].]/) {
        port = ":" shape_of_ports(substr(text, RSTART + 1))
        sub(/:[0-9]+$/, "", text)
    }
    if (text ~ "^" IPV4 "$")
        return "\nhost" port
    if (text ~ "^" IPV4 "/([1-9]|[12][0-9]|3[0-2])$")
        return "\nnetwork" port
    if (text ~ /:/ && match(text, /^\[?[0-9a-f:]+/)) {
        port = substr(text, RLENGTH + 1) port
        text = substr(text, 1, RLENGTH)
        gsub(/[0-9a-f][0-9a-f]?[0-9a-f]?[0-9a-f]?/, "\ngroup", text)
    }
    return text port
}

function shape_of_value(text, pool) {
    if (text !~ /^[^-!]/ || index(text, "%"))
        return text
    if (pool == "address" || pool == "nat")
        return shape_of_address(text)
    if (pool == "port")
        return shape_of_ports(text)
    if (pool == "mac")
        gsub(/[0-9A-Fa-f][0-9A-Fa-f]/, "\nbyte", text)
    if (pool == "interface" && length(text) < 16)
        return "\nlink"
    return pool ~ /^(comment|prefix|recent-list)$/ ? "\ntext" : text
}

function shape_of(word, count, is_declared,    shape, part, before, i) {
    for (i = 1; i <= count; i++) {
        part = word[i]
        before = i > 1 ? word[i - 1] : ""
        if (before ~ (i == 2 ? "^-[AI]$" : "^-[jg]$") &&
            (part in is_declared) && part !~ /^[A-Z]+$|%/)
            part = "\nchain"
        else if (before in pool_after)
            part = shape_of_value(part, pool_after[before])
        shape = shape SUBSEP part
    }
    return shape
}
'

# From machine/restore/table-hooks.awk, which has the comments.
_comp_cmd_iptables__awk_table_hooks='
BEGIN {
    learn_tables()
}

function learn_tables(    count, row, name) {
    for (count = split(ENVIRON["IPT_TABLES"], row, "\n"); count; count--) {
        split(row[count], name, " ")
        table_at[count] = name[1]
        if (match(row[count], /chain=[A-Z|]+/))
            hooks[name[1]] = substr(row[count], RSTART + 6, RLENGTH - 6)
    }
}
'

# From machine/restore/tally.awk, which has the comments.
_comp_cmd_iptables__awk_tally='
BEGIN {
    running_chains = chain_total
    learn_words(ENVIRON["IPT_MANAGED"], starts_managed)
}

function append(list, item) {
    return list (list == "" ? "" : ", ") item
}

function counted(count, noun) {
    return count " " noun (count == 1 ? "" : "s")
}

function identity_of(rule) {
    return rule_text[rule] == "" ? rule : rule_text[rule]
}

function tally_rules(chain,    version, at, copies, key, differs) {
    version = chain_in(AFTER, chain)
    for (at = rule_count[chain]; at; at--)
        copies[identity_of(rule_at[chain, at])]--
    for (at = rule_count[version]; at; at--) {
        copies[key = identity_of(rule_at[version, at])]++
        differs = differs || key != identity_of(rule_at[chain, at])
    }
    for (key in copies) {
        added += copies[key] > 0 ? copies[key] : 0
        removed -= copies[key] < 0 ? copies[key] : 0
    }
    return differs || rule_count[version] != rule_count[chain]
}

function note_managed(name,    start) {
    for (start in starts_managed) {
        if (index(name, start) == 1 && !is_named[name]++)
            managed[++managed_count] = name
    }
}

function tally_chain(chain,    differs, new_policy) {
    differs = tally_rules(chain)
    new_policy = policy[chain_in(AFTER, chain)]
    if (chain > running_chains)
        return !(chain in is_deleted) && ++made
    if (chain in is_deleted) {
        note_managed(chain_name[chain])
        return ++deleted
    }
    if (new_policy != policy[chain])
        policies = policy_count++ ? policy_count " policies" : \
            chain_name[chain] " to " new_policy
    return differs || new_policy != policy[chain]
}

function describe_tally(    text) {
    if (added)
        text = "adds " counted(added, "rule")
    if (removed)
        text = append(text,
            "removes " (added ? removed : counted(removed, "rule")))
    if (policies != "")
        text = append(text, "sets " policies)
    if (text == "" && made)
        text = "makes " counted(made, "chain")
    if (!added && !removed && deleted)
        text = append(text, "deletes " counted(deleted, "chain"))
    return text == "" ? "reorders rules" : text
}

function report_tally(    chain, differs, name, i, count, tables, is_unread) {
    for (chain = 1; chain <= chain_total; chain++) {
        if ((table_of[chain] in is_loaded) && tally_chain(chain))
            differs[table_of[chain]] = 1
    }
    for (i = 1; i in table_at; i++) {
        name = table_at[i]
        if ((name in is_loaded) && !was_read(name))
            is_unread = differs[name] = 1
        if (name in differs)
            tables = ++count > 2 ? count " tables" : append(tables, name)
    }
    if (tables != "")
        print "tables\t" tables (is_unread ? "" : "\ntally\t" describe_tally())
    if (managed_count)
        print "managed\t" managed[1] (managed_count == 1 ? "" : " and " \
            (managed_count == 2 ? managed[2] : managed_count - 1 " more"))
}
'

# From offer/offer.awk, which has the comments.
_comp_cmd_iptables__awk_offer='
BEGIN {
    with_notes = ENVIRON["IPT_NOTES"] != ""
    any_case = ENVIRON["IPT_ANY_CASE"] != ""
}

function offer(word, note, group,    line) {
    if (!matches_in_any_case(word))
        return
    if (offered[any_case ? tolower(word) : word]++)
        return
    if (is_over_limit(word))
        exit
    line = word
    if (with_notes) {
        gsub(/\t/, " ", note)
        line = word "\t" (group != "" ? group : "values") "\t" note
    }
    if (any_case || matches(word)) {
        has_printed = 1
        print line
    } else {
        in_other_case[++other_case_count] = line
    }
}

function hold() {
    is_held = 1
}

END {
    for (i = 1; i <= other_case_count && !has_printed; i++)
        print in_other_case[i]
    if (is_held && offered_words)
        print "\t"
}
'

# From host/first-line.awk, which has the comments.
_comp_cmd_iptables__awk_first_line='
NR == 1 {
    print
}
'

# From host/known-hosts.awk, which has the comments.
_comp_cmd_iptables__awk_known_hosts='
/^[^|#]/ {
    names = $0 ~ /^@/ ? $2 : $1
    gsub(/\[|\](:[0-9]+)?|,/, " ", names)
    count = split(names, name, " ")
    for (i = 1; i <= count; i++)
        print name[i]
}
'

# From catalog/help.awk, which has the comments.
_comp_cmd_iptables__awk_help='
function add_row(names, traits) {
    if (seen[names]++)
        return
    row_names[++row_count] = names
    row_traits[row_count] = traits
}

function arguments(text,    word, kind) {
    split(text, word, " ")
    if (!(text ~ /^ [^ \t]/ && word[1] !~ /^\[(--|!)/) &&
        text !~ /^  [a-z]+(  |\t)/)
        return ""
    kind = word[1]
    gsub(/^[[{(<]|[]})>].*/, "", kind)
    if (kind ~ /[^-A-Za-z0-9_|]/ || kind !~ /.\|./)
        kind = "text"
    if (word[1] ~ /^port($|\[)/)
        kind = "port"
    if (text ~ /^ [a-z]+ [a-z]+($|  |\t| \[)/)
        return " arg=" kind " arg=text"
    return " arg=" kind
}

!in_extension {
    in_extension = $0 ~ /--version/
    next
}

NF {
    has_help = 1
}

match($0, /^[ \t]*(\[!\] *)?--[-A-Za-z0-9]+(, --[-A-Za-z0-9]+)*/) {
    names = substr($0, 1, RLENGTH)
    $0 = substr($0, RLENGTH + 1)
    negation = sub(/\[!\]/, "", names) ? " !" : ""
    gsub(/[ \t]/, "", names)
    gsub(/,/, "|", names)
    if ($1 == "..." && row_count) {
        row_names[row_count] = row_names[row_count] "|" names
        next
    }
    add_row(names, negation arguments($0))
}

{
    while (match($0, /[[|] *(! *|\[!\] *)?--[-A-Za-z0-9]+ ?[a-z]?/)) {
        names = substr($0, RSTART, RLENGTH)
        $0 = substr($0, RSTART + RLENGTH)
        traits = names ~ /!/ ? " !" : ""
        if (sub(/ [a-z]$/, "", names))
            traits = traits " arg=text"
        gsub(/^[^-]*| $/, "", names)
        add_row(names, traits)
    }
}

END {
    for (i = 1; i <= row_count; i++)
        print row_names[i] row_traits[i]
    exit !has_help
}
'

# From machine/all-lines.awk, which has the comments.
_comp_cmd_iptables__awk_all_lines='
{
    print
}
'

# From machine/firewall/chains.awk, which has the comments.
_comp_cmd_iptables__awk_chains=$_comp_cmd_iptables__awk_match
_comp_cmd_iptables__awk_chains+=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_chains+=$_comp_cmd_iptables__awk_model
_comp_cmd_iptables__awk_chains+=$_comp_cmd_iptables__awk_graph
_comp_cmd_iptables__awk_chains+='
function hooks_of_line(    position) {
    position = ENVIRON["IPT_POSITION"] + 0
    if ((line_chain in end_of) && (!position || position > end_of[line_chain]))
        return ""
    return line_chain ? hooks_of(line_chain) : ""
}

function is_in_use(chain) {
    return rule_count[chain] || jumpers[chain] != ""
}

function list_of(chain, is_exact,    name) {
    name = chain_name[chain]
    if (is_exact ? !matches(name) : !matches_in_any_case(name))
        return ""
    if (policy[chain] != "-" || length(name) > 28 || name ~ /^[-!]/)
        return ""
    if (purpose == "jump" && chain == line_chain)
        return ""
    if (purpose == "jump" && (chain in refusals))
        return "refused"
    return purpose == "unused" && is_in_use(chain) ? "in-use" : "names"
}

function report_list(key, is_exact,    chain, count) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (list_of(chain, is_exact) != key)
            continue
        printf "%s%s", count++ ? " " : key "\t", chain_name[chain]
        if (key == "refused") {
            printf " %s", refusals[chain]
            break
        }
    }
    if (count)
        print ""
    return count
}

function report_names(key) {
    if (!report_list(key, 1) && item != "")
        report_list(key, 0)
}

function report_facts(left,    chain, busy) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (!busy && !is_builtin(chain) && is_in_use(chain))
            busy = chain
        if (is_builtin(chain) || chain == line_chain || purpose != "" &&
            matches_in_any_case(chain_name[chain]) && left-- > 0)
            print "chain " chain_name[chain] "\t" policy[chain],
                rule_count[chain] + 0, substr(jumpers[chain], 3)
    }
    if (busy)
        print "busy\t" chain_name[busy]
}

END {
    purpose = ENVIRON["IPT_PURPOSE"]
    most_notes = ENVIRON["IPT_NOTES"] + 0
    line_chain = find_chain(read_table, ENVIRON["IPT_CHAIN"])
    target = find_chain(read_table, ENVIRON["IPT_TARGET"])
    split("", refusals)
    if (rule_total && (purpose != "any" || most_notes)) {
        build_graph()
        line_hooks = hooks_of_line()
    }
    if (line_hooks != "") {
        print "hooks\t" line_hooks
        if (purpose == "jump" || target)
            refuse_jumps(line_chain, line_hooks, refusals)
    }
    if (target in refusals)
        print "blocked\t" refusals[target]
    if (most_notes)
        report_facts(most_notes)
    if (purpose == "jump" && line_hooks != "")
        report_names("refused")
    if (purpose != "")
        report_names("names")
    if (purpose == "unused")
        report_names("in-use")
}
'

# From machine/firewall/elsewhere.awk, which has the comments.
_comp_cmd_iptables__awk_elsewhere=$_comp_cmd_iptables__awk_answers
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_hex
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_address
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_spellings
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_model
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_typed_rule
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_agreement
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_defaults
_comp_cmd_iptables__awk_elsewhere+=$_comp_cmd_iptables__awk_likeness
_comp_cmd_iptables__awk_elsewhere+='
function report_copy(    chain, position) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (chain != find_chain(ENVIRON["IPT_TABLE"], ENVIRON["IPT_CHAIN"]) &&
            (position = find_copy(typed_rule, chain))) {
            print position, table_of[chain], chain_name[chain]
            exit
        }
    }
}

END {
    report_copy()
    ignores_targets = 1
    if (!is_ignored(first_option[typed_rule]) ||
        !is_ignored(last_option[typed_rule]))
        report_copy()
}
'

# From machine/firewall/nft-chains.awk, which has the comments.
_comp_cmd_iptables__awk_nft_chains='
BEGIN {
    hook_name = "^(" ENVIRON["IPT_HOOKS"] ")$"
    print "*" ENVIRON["IPT_TABLE"]
}

$1 == "table" {
    is_wanted = $3 == ENVIRON["IPT_TABLE"]
}

!is_wanted {
    next
}

$1 == "chain" {
    name = NF == 3 ? $2 "" : ""
    policy = "-"
    next
}

$1 == "type" {
    policy = / policy drop;/ ? "DROP" : "ACCEPT"
    if (name !~ hook_name)
        name = ""
}

$1 == "}" && name != "" {
    print "?" name, policy
    name = ""
}
'

# From machine/firewall/nft-ruleset.awk, which has the comments.
_comp_cmd_iptables__awk_nft_ruleset='
function report_table(    hook, count, target) {
    for (hook in is_hooked) {
        count = split(targets (is_hooked[hook] == "drops" ? " DROP" : ""),
            target, " ")
        if (count)
            print "*nft " family " " table "\n:" hook " ACCEPT"
        for (; count; count--)
            print "-A " hook " -m nft -j " target[count]
    }
    split("", is_hooked)
    targets = ""
}

function note_target(name) {
    if (!index(targets, name))
        targets = targets " " name
}

function note_fact(name) {
    if (!is_noted[name]++)
        print "fact has " name
}

function read_native_rule() {
    if (/drop|reject|queue|dnat|redirect|tproxy/)
        note_target("DROP")
    if (/notrack|ct zone set/)
        note_target("NOTRACK")
    if (/meta mark set/)
        note_target("MARK")
    if (/dnat (ip6? )?to|redirect/)
        note_fact("nat")
    if (/ct state|masquerade|[ds]nat |redirect/)
        note_fact("tracking")
}

function report_rule(    sign) {
    if (!/counter packets/ || / @|vmap|addr [<>]/)
        sign = ""
    else if (/addr [^ ]*-/)
        sign = "-range "
    else if (/[{]/)
        sign = ","
    else
        return
    print "misprinted\t" ENVIRON["IPT_OWNER"] table "\t" chain "\t" position \
        "\t" sign
}

$1 == "table" {
    report_table()
    family = $2
    table = $3
    is_shared = family == ENVIRON["IPT_NFT_FAMILY"] &&
        index("|" ENVIRON["IPT_TABLES"] "|", "|" table "|")
}

family !~ /^(inet|netdev)$/ && family != ENVIRON["IPT_NFT_FAMILY"] {
    next
}

/ [{] # handle [0-9]+$/ {
    chain = $1 == "chain" ? $2 : ""
    position = 0
    hook = ""
    next
}

$1 == "type" && $3 == "hook" && !(is_shared && chain == toupper($4)) {
    hook = toupper($4)
    sub(/INGRESS/, "PREROUTING", hook)
    sub(/EGRESS/, "POSTROUTING", hook)
    if (/policy drop/)
        is_hooked[hook] = "drops"
}

/ # handle [0-9]+$/ {
    position++
    if (index($0, "\""))
        gsub(/"[^"]*"/, "")
    if (hook != "" && !(hook in is_hooked))
        is_hooked[hook] = "has rules"
    if (hook == "" && is_shared)
        report_rule()
    else
        read_native_rule()
}

END {
    report_table()
}
'

# From machine/firewall/rules.awk, which has the comments.
_comp_cmd_iptables__awk_rules=$_comp_cmd_iptables__awk_match
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_answers
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_hex
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_address
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_spellings
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_model
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_typed_rule
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_agreement
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_defaults
_comp_cmd_iptables__awk_rules+=$_comp_cmd_iptables__awk_likeness
_comp_cmd_iptables__awk_rules+='
BEGIN {
    follows = ENVIRON["IPT_FOLLOW"] != ""
    negation_at_cursor = ENVIRON["IPT_NEGATED"] ""
    is_listing = ENVIRON["IPT_TEXTS"] != ""
    texts_left = is_listing ? 1000 : 0
    learn_protocols()
}

function learn_protocols(    trait, count, i, name, names) {
    count = split(ENVIRON["IPT_PROTOCOLS"], trait, " ")
    for (i = 3; i <= count; i++) {
        if (!sub(/^loads=/, "", trait[i]))
            continue
        for (names = split(trait[i - 2], name, "|"); names; names--)
            match_of[name[names]] = trait[i]
    }
}

function has_nat_port(own) {
    return value_count[own] && extension_of[own] ~ /^[A-Z]/ &&
        value[own, 1] ~ /^[0-9.-]*:[0-9]|]:[0-9]/
}

function collect_next(rule,    own, is_match, is_open, waits, implied,
    lacks_protocol, found) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        is_match = option[own] == "-m"
        if (option[own] == "-p") {
            lacks_protocol = !is_typed[own]
            if (is_typed[own] && (value[own, 1] in match_of))
                implied = match_of[value[own, 1]]
        }
        if (is_match || option[own] == "-j")
            waits = !is_typed[own] && (is_open || value[own, 1] != implied)
        if (is_typed[own] || lacks_protocol && !asked && has_nat_port(own))
            continue

        if (asked && is_same(asked, own) &&
            !(waits && extension_of[own] != "")) {
            found = 1
            collect_value(is_open && is_match ? "later" : "value",
                value[own, value_count[asked] + 1])
        } else if (!asked &&
            !(extension_of[own] != "" ? waits : is_match && is_open)) {
            collect_option(own)
        }
        if (is_match || extension_of[own] != "")
            is_open = 1
    }
    return !asked || found
}

function collect_option(own,    name) {
    if (negation_of[own] == negation_at_cursor)
        name = option[own]
    else
        name = negation_of[own]
    if (name ~ /^[-!][-A-Za-z0-9]*$/)
        collect("option", name)
}

function collect_value(key, text) {
    if (matches(text) && !is_over_limit(text))
        collect(key, text)
}

function collect(key, text) {
    if (is_collected[key, text]++)
        return
    text = replace(replace(text, "\\", "\\\\"), "\n", "\\n")
    collected[key, ++collected_count[key]] = replace(text, "\t", "\\t")
}

function report_collected(key,    i) {
    if (!collected_count[key])
        return
    printf "%s", key
    for (i = 1; i <= collected_count[key]; i++)
        printf "\t%s", collected[key, i]
    print ""
}

function report_likeness(number, rule,    key) {
    if (compare_rules(typed_rule, rule) == NO && surplus == "")
        return
    key = surplus == "" ? "like maybe" : "like near"
    if (!is_reported[key]++)
        print key "\t" number " " surplus
}

function look_at_chain(chain,    number, rule) {
    if (rule_count[chain])
        tables = tables "|" table_of[chain]
    for (number = 1; number <= rule_count[chain]; number++) {
        rule = rule_at[chain, number]
        if (number > most_rules && matches(number) && texts_left-- > 0)
            print "text " number "\t" rule_body(rule)
        if (follows && !is_seen[rule_text[rule]]++ && agrees(typed_rule, rule))
            agreeing += collect_next(rule)
        if (follows && is_listing && last_option[typed_rule] && !asked)
            report_likeness(number, rule)
    }
    if (rule_count[chain] > most_rules)
        most_rules = rule_count[chain]
}

END {
    for (nth = 1; nth <= chain_total; nth++) {
        if (chain_name[nth] != ENVIRON["IPT_CHAIN"] "")
            continue
        if (is_partial[nth])
            exit
        line_chains[++line_chain_count] = nth
    }
    if (!line_chain_count)
        exit
    for (nth = 1; nth <= line_chain_count; nth++)
        look_at_chain(line_chains[nth])
    print "tables\t" substr(tables, 2)
    print "count\t" most_rules + 0
    print "agreeing\t" agreeing + 0
    report_collected("option")
    report_collected("value")
    report_collected("later")
}
'

# From machine/firewall/snapshot.awk, which has the comments.
_comp_cmd_iptables__awk_snapshot=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_snapshot+='
BEGIN {
    most_lines = ENVIRON["IPT_MOST_LINES"] + 0
    kept_chain = ENVIRON["IPT_CHAIN"] ""
    most_chains = 200000
    most_rules = 25000
}

function start_table(name) {
    if (name == table)
        return
    report_table()
    table = index("|" ENVIRON["IPT_TABLES"] "|", "|" name "|") ? name : ""
    chain_count = rule_count = has_ended = is_large = is_native = 0
    last_chain = ""
}

function doubt() {
    if (is_large)
        return "large"
    if (has_ended && !is_native)
        return (table in is_hooked) ? "hooked" : "none"
    if (is_native || ENVIRON["IPT_BACKEND"] == "nft" && status ~ /^[13]$/)
        return "native"
    return "failed"
}

function report_table(    is_named, i) {
    if (table == "")
        return
    is_named = chain_count && (has_ended || last_chain != "" || status == 3)
    if (!has_ended && rule_count && is_last_kept)
        rule_count--
    else if (!is_named && chain_count)
        chain_count--
    printf "\t%s\t%s\t", table, doubt()
    print (is_named ? "named" : "unnamed") "\t*" table
    report_chains()
    for (i = 1; i <= rule_count; i++) {
        if (!is_large || rule_chain[i] == kept_chain)
            print rule[i]
    }
}

function report_chains(    i, is_cut, is_partial) {
    is_cut = !has_ended && last_chain == ""
    for (i = 1; i <= chain_count; i++) {
        if (!has_ended && chain[i] == last_chain)
            is_cut = 1
        is_partial = is_cut || is_large && chain[i] != kept_chain
        print (is_partial ? "?" : ":") chain[i], policy[i]
    }
}

function add_chain(name, its_policy) {
    chain[++chain_count] = name ""
    policy[chain_count] = its_policy
    if (chain_count > most_chains)
        exit
}

function whole_rule(    text, line) {
    text = $0
    while (has_open_quote(text) && (getline line) > 0)
        text = text "\\n" line
    return replace(text, "\t", "\\t")
}

/^-A / {
    if (NF > 2)
        last_chain = $2 ""
    if (chain_count + rule_count >= most_lines)
        is_large = 1
    if (is_large && kept_chain == "" && table == ENVIRON["IPT_TABLES"])
        exit
    text = whole_rule()
    is_last_kept = !is_large || $2 "" == kept_chain
    if (!is_last_kept)
        next
    rule[++rule_count] = text
    rule_chain[rule_count] = $2 ""
    if (rule_count > most_rules)
        exit
    next
}

/^\*/ {
    start_table(substr($0, 2))
}

/^:/ {
    add_chain(substr($1, 2), $2)
}

$1 == "-N" || $1 == "-P" {
    add_chain($2, $1 == "-P" ? $3 : "-")
}

/^# Table .*incompatible/ {
    gsub(/[^a-z]/, "", $3)
    if ($4 == "is") {
        start_table($3)
        is_native = 1
    } else {
        is_hooked[$3] = 1
    }
}

/^# status / {
    status = $3
}

$0 == "COMMIT" || $0 == "# status 0" {
    has_ended = 1
}

END {
    report_table()
}
'

# From machine/firewall/used-values.awk, which has the comments.
_comp_cmd_iptables__awk_used_values=$_comp_cmd_iptables__awk_match
_comp_cmd_iptables__awk_used_values+=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_used_values+=$_comp_cmd_iptables__awk_model
_comp_cmd_iptables__awk_used_values+=$_comp_cmd_iptables__awk_nat_value
_comp_cmd_iptables__awk_used_values+='
BEGIN {
    pool = ENVIRON["IPT_POOL"]
    kind = ENVIRON["IPT_KIND"]
    floor = ENVIRON["IPT_FLOOR"] ""
    any_case = ENVIRON["IPT_ANY_CASE"] != ""
    learn_pools()
}

function learn_pools(    count, entry, part) {
    for (count = split(ENVIRON["IPT_POOLED"], entry, " "); count; count--) {
        split(entry[count], part, "=")
        if (part[2] != pool && (part[2] "," pool) !~ /^nat,(address|port)$/ &&
            (part[2] "," pool) != "address,nat")
            continue
        pool_of[part[1]] = part[2]
        sub(/.*:/, "", part[1])
        any_option = any_option "|" part[1]
    }
    any_option = " (" substr(any_option, 2) ") "
}

function use(text) {
    if (text == "" || text ~ /[\n\t]/)
        return
    if (any_case ? !matches_in_any_case(text) : !matches(text))
        return
    if (uses[text]++)
        return
    distinct[++distinct_count] = text
    first_place[distinct_count] = place
}

function use_address(text,    end) {
    sub(text ~ /:/ ? "/128$" : "/32$", "", text)
    if (split(text, end, "-") == 2) {
        use(end[1])
        use(end[2])
        if (floor == "" && (kind ~ / range=- / || pool == "nat"))
            use(text)
    } else if (text !~ /\// || kind ~ /:prefixes/) {
        use(text)
    }
}

function use_port(text,    end) {
    if (split(text, end, /[-:\/]/) == 1) {
        if (floor == "" || floor ~ /^[0-9]+$/ && text + 0 > floor + 0)
            use(text)
    } else if (floor == "" && kind ~ / range=: /) {
        use(end[1] ":" end[2])
    } else if (floor == "" && kind ~ / check=nat_ports /) {
        use(end[1] "-" end[2])
    }
}

function use_nat(text,    ports) {
    ports = nat_ports(text)
    if (pool != "port")
        use_address(nat_address(text))
    else if (ports != "")
        use_port(ports)
    if (pool == "nat" && ports != "" && ENVIRON["IPT_WITH_PORTS"] != "")
        use(text)
}

function use_value(own_pool, text,    count, entry, i) {
    if (own_pool == "address") {
        use_address(text)
    } else if (own_pool == "nat") {
        use_nat(text)
    } else if (own_pool == "port") {
        count = split(text, entry, ",")
        for (i = 1; i <= count; i++)
            use_port(entry[i])
    } else if (own_pool == "mark") {
        sub(/\/0xffffffff$/, "", text)
        use(text)
    } else if (own_pool != "rate" || text !~ /b\// || kind ~ /:bytes /) {
        use(text)
    }
}

function use_rule(rule, chain,    count, i, extension, key, found) {
    place = "in " chain_name[chain]
    count = split_words(rule_text[rule])
    for (i = 3; i < count; i++) {
        if (word[i] !~ /^-/ || quoted[i])
            continue
        if (word[i] == "-j" || word[i] == "-g")
            place = word[i + 1] " " place
        if (word[i] == "-j" || word[i] == "-m")
            extension = word[i + 1]
        key = (word[i] ~ /^--/ ? extension : "") ":" word[i]
        if (key in pool_of) {
            found_pool[++found] = pool_of[key]
            found_text[found] = word[i + 1]
        }
        if (word[i] in takes_text)
            i++
    }
    for (i = 1; i <= found; i++)
        use_value(found_pool[i], found_text[i])
}

function use_chain(chain,    position, rule) {
    for (position = 1; position <= rule_count[chain]; position++) {
        rule = rule_at[chain, position]
        if (rule_text[rule] ~ any_option)
            use_rule(rule, chain)
    }
}

END {
    for (i = 1; i <= chain_total; i++)
        use_chain(i)
    for (least = 16; least >= 1; least /= 2) {
        for (i = 1; i <= distinct_count; i++) {
            if (uses[distinct[i]] < least)
                continue
            more = uses[distinct[i]] - 1
            uses[distinct[i]] = 0
            more = more ? ", and " more " more" : ""
            print distinct[i] "\t" first_place[i] more
        }
    }
}
'

# From machine/kernel/kernel.awk, which has the comments.
_comp_cmd_iptables__awk_kernel='
BEGIN {
    six = ENVIRON["IPT_FAMILY"] == "ipv6" ? "6" : ""
}

function has_table(name) {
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
'

# From machine/network/accounts.awk, which has the comments.
_comp_cmd_iptables__awk_accounts='
sub(/^[^}]*} = /, "") && sub(/;$/, "") {
    offer($0)
}
'

# From machine/network/addresses.awk, which has the comments.
_comp_cmd_iptables__awk_addresses=$_comp_cmd_iptables__awk_hex
_comp_cmd_iptables__awk_addresses+=$_comp_cmd_iptables__awk_address
_comp_cmd_iptables__awk_addresses+='
BEGIN {
    valid = ENVIRON["IPT_VALID"]
    bits = ENVIRON["IPT_FAMILY"] == "ipv6" ? 128 : 32
    own_group = valid ~ / own-first / ? "first" : "everyday"
    most_routes = 2000
    section = ENVIRON["IPT_ORIGIN"]
}

function offer_address(text, note, group,    part, parsed) {
    if (!matches_in_any_case(text))
        return
    text = tolower(text)
    if (parse_network(text, parsed) != bits)
        return
    if (split(text, part, "/") == 1 || valid ~ / prefixes /)
        offer(text, note, group)
    else if (part[2] == bits "")
        offer(part[1], note, group)
}

function offer_network(text, note) {
    sub("/" bits "$", "", text)
    offer_address(text, note)
}

function network_in_file(text,    byte, written, count, class) {
    written = split(text, byte, ".")
    count = written
    while (count && byte[count] + 0 == 0)
        count--
    class = byte[1] + 0 < 128 ? 1 : byte[1] + 0 < 192 ? 2 : 3
    if (count && count < class)
        count = class < written ? class : written
    for (; written < 4; written++)
        text = text ".0"
    return count < 4 ? text "/" count * 8 : ""
}

/^\[[a-z]+\]$/ {
    if (client != "")
        offer_address(client, "your SSH session", "first")
    section = $0
    next
}

section == "[session]" && (sub(/^SSH_CONNECTION=/, "") && NF || /^stale$/) {
    client = NF == 4 ? $1 : ""
}

section == "[list]" {
    offer_address($1, substr($0, length($1) + 2), "everyday")
}

{
    sub(/[#\r].*/, "")
}

section == "[local]" {
    split($4, part, "/")
    group = valid ~ / own-last / ? "last" : $2 == "lo" ? "values" : own_group
    offer_address(part[1], $2, group)
    if ($5 == "peer")
        offer_network($6, "peer of " $2)
    if (part[2] != "" && part[2] + 0 < bits &&
        parse_address(part[1], parsed) == bits)
        offer_address(network(parsed, bits, part[2] + 0), "network of " $2,
            group)
}

section == "[neighbours]" && / lladdr / {
    offer_address($1, "neighbour on " $3)
}

section == "[routes]" {
    if (++route_count > most_routes)
        exit
    for (i = 2; i < NF; i++) {
        if ($i == "via" && $1 ~ /^default$|[.:]/)
            offer_address($(i + 1), "gateway")
        if ($i == "dev" && $1 ~ /[.:]/)
            offer_network($1, "routed over " $(i + 1))
    }
}

section == "[networks]" && bits == 32 && $2 ~ /^[0-9.]+$/ {
    offer_address(network_in_file($2), $1)
}

section == "[hostfile]" && (size = parse_address(tolower($1), parsed)) {
    for (i = 2; i <= NF; i++) {
        if (size == bits)
            address_of[$i] = $1
        is_in_hostfile[$i] = 1
    }
}

section == "[hosts]" {
    if ($0 ~ /:|^[0-9.]*$/)
        offer_address($0)
    else if ($0 ~ /^[A-Za-z0-9_][-A-Za-z0-9_.]*$/ &&
        (!($0 in is_in_hostfile) || ($0 in address_of)))
        offer($0, address_of[$0])
}
'

# From machine/network/classes.awk, which has the comments.
_comp_cmd_iptables__awk_classes='
$3 ~ /:[0-9a-f]+$/ {
    offer($3)
}
'

# From machine/network/conntrack-objects.awk, which has the comments.
_comp_cmd_iptables__awk_conntrack_objects='
sub(/^\./, "") && sub(/ = [{]$/, "") {
    offer($0)
}

sub(/^[ \t]+\.name = /, "") && sub(/,$/, "") {
    offer($0)
}
'

# From machine/network/link-addresses.awk, which has the comments.
_comp_cmd_iptables__awk_link_addresses='
$4 ~ /^fe80:/ {
    next
}

$3 ~ /^inet/ {
    if ($2 in addresses) {
        addresses[$2] = addresses[$2] ", " $4
    } else {
        link[++count] = $2
        addresses[$2] = $4
    }
}

END {
    for (i = 1; i <= count; i++)
        print link[i], addresses[link[i]]
}
'

# From machine/network/macs.awk, which has the comments.
_comp_cmd_iptables__awk_macs='
BEGIN {
    byte = "[0-9a-f][0-9a-f]?"
    mac = "^" byte ":" byte ":" byte ":" byte ":" byte ":" byte "$"
}

{
    note = $0
    sub(/^[ \t]*[^ \t]+[ \t]*/, "", note)
}

/ link\/ether / {
    note = $2
    sub(/[:@].*/, "", note)
    sub(/.* link\/ether /, "")
}

/ lladdr / {
    note = $1 " on " $3
    sub(/.* lladdr /, "")
}

tolower($1) ~ mac {
    offer($1, note)
}
'

# From machine/network/qdiscs.awk, which has the comments.
_comp_cmd_iptables__awk_qdiscs='
$3 != "0:" && $4 == "dev" && !seen[$5]++ {
    print "class show dev " $5
}
'

# From machine/network/set-type.awk, which has the comments.
_comp_cmd_iptables__awk_set_type='
/^Name: / {
    is_wanted = substr($0, 7) == ENVIRON["IPT_SET"] ""
}

is_wanted && /^Type: / {
    type = $2
    family = type ~ /^bitmap:ip/ ? "ipv4" : "any"
}

is_wanted && /^Header: family / {
    family = $3 == "inet6" ? "ipv6" : "ipv4"
}

END {
    if (type != "")
        print type, family
    else
        print "-"
}
'

# From machine/network/sets.awk, which has the comments.
_comp_cmd_iptables__awk_sets='
function offer_set() {
    if (name != "" && (family == "" || family == ENVIRON["IPT_FAMILY"]))
        offer(name, note)
}

/^Name: / {
    offer_set()
    name = substr($0, 7)
}

/^Type: / {
    note = $2
    family = $2 ~ /^bitmap:ip/ ? "ipv4" : ""
}

/^Header: family / {
    family = $3 == "inet6" ? "ipv6" : "ipv4"
}

/^Number of entries: / {
    note = note ", " $4 ($4 == 1 ? " entry" : " entries")
}

END {
    offer_set()
}
'

# From machine/packets/effects.awk, which has the comments.
_comp_cmd_iptables__awk_effects=$_comp_cmd_iptables__awk_hex
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_address
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_spellings
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_model
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_typed_rule
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_agreement
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_answers
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_values
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_packet
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_matches
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_network
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_connection
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_nat_value
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_defaults
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_likeness
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_staying
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_change
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_targets
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_shortlist
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_walk
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_passage
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_translation
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_trace
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_risk
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_neighbours
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_report
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_harm
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_dead_rules
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_late_bans
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_new_rules
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_ports
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_clients
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_login
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_lock_out
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_idle_rules
_comp_cmd_iptables__awk_effects+=$_comp_cmd_iptables__awk_inquiry
_comp_cmd_iptables__awk_effects+='
function report_flush(    chain, rules, chains) {
    for (chain in successor) {
        if (is_partial[chain])
            return
        rules += rule_count[chain]
        chains += rule_count[chain] > 0
    }
    if (line_chain || !(line_table in is_unsure))
        print "emptied\t" rules + 0, chains + 0
}

function report_command() {
    if (command == "F")
        report_flush()
    else if (command == "P")
        print "policy\t" policy[line_chain]
    else if (line_position && (command != "A" || !is_partial[line_chain]))
        print "position\t" line_position
    if (gone_rule)
        print "rule\t" rule_body(gone_rule)
}

function look_at_traffic() {
    judge_logins()
    if (1 in cut) {
        warn(cut[1], cut[2], cut[3], cut[4])
        return
    }
    if (1 in doubt)
        say("doubt", doubt[1], doubt[2], doubt[3], doubt[4])
    look_for_harm()
    if (is_adding && !("warning" in has_said) && is_idle())
        return
    if (new_count && !("warning" in has_said) && has_idle_rule())
        return
    if (route_count && look_at_clients() || ("warning" in has_said))
        return
    if (new_count)
        adopt(line_rule = new_count == 1 ? new_rule[1] : 0)
    if (is_adding && (typed_verdict == "accepts" && line_table == "filter" ||
        typed_verdict ~ TRANSLATES))
        look_for_obstacle()
}

END {
    read_changes()
    if (is_unclear)
        exit
    if (command == "C") {
        answer_inquiry()
        exit
    }
    if (ENVIRON["IPT_IS_TYPED"] != "") {
        report_command()
        is_adding = command ~ /^[AIR]$/
        line_rule = is_adding ? typed_rule : gone_rule
        typed_verdict = verdict_of(typed_rule, line_table)
    } else {
        command = "file"
        list_new_rules()
        adopt(0)
    }
    print "followed\tyes"
    look_at_traffic()
}
'

# From machine/packets/routes.awk, which has the comments.
_comp_cmd_iptables__awk_routes='
BEGIN {
    most_lines = 3000
    plain_lines = "^(link/(ether|infiniband)|veth|bridge|bond|team|vlan|dsa|" \
        "macvlan|ipvlan|ipoib|(bridge|bond|team)_slave|" \
        "altname|alias|vf|prog/xdp.*)$"
}

function word_after(name,    i) {
    for (i = 1; i < NF; i++) {
        if ($i == name)
            return $(i + 1)
    }
    return ""
}

function is_plain(    part, count) {
    for (count = split($0, part, /\\ +/); count > 1; count--) {
        sub(/ .*/, "", part[count])
        if (part[count] !~ plain_lines)
            return 0
    }
    return 1
}

function spread_tunnels(    i, link, count) {
    for (i = 1; i <= link_count; i++) {
        link = link_at[i]
        if (is_tunnel[parent_of[link]] && !is_tunnel[link]++)
            count++
        if (is_tunnel[link] && master_of[link] != "" &&
            !is_tunnel[master_of[link]]++)
            count++
    }
    return count
}

function add_route(    target, link, table) {
    target = $1 ~ /[.:]|^default$/ ? $1 : $2
    link = word_after("dev")
    table = word_after("table")
    if (word_after("proto") == "ra")
        print "fact advertised", link
    if (table != "" && table != "local") {
        if (!has_tables++)
            print "fact has tables"
        return
    }
    if (target == "default" && / via / && !has_default++)
        print "fact hop default", word_after("via")
    if ($1 == "local")
        line[++count] = "fact holder " target " " link
    line[++count] = ($1 == "local" ? "local" : \
        link == "" || / via | linkdown/ ? "route" : "attached") " " \
        (target == "default" ? "0/0" : target) " " link
}

$1 == "client" || $1 == "routes" {
    client = $2
    has_routes = $1 == "routes"
    next
}

/^[0-9]+: / {
    sub(/:$/, "", $2)
    split($2, name, "@")
    link_at[++link_count] = name[1]
    parent_of[name[1]] = name[2]
    master_of[name[1]] = word_after("master")
    if (!is_plain() && !/ tun type tap .*vnet_hdr on/)
        is_tunnel[name[1]] = 1
    if ($3 ~ /NOARP/)
        print "fact static", name[1]
    next
}

/ lladdr / {
    if (/PERMANENT/)
        is_fixed[$3] = 1
    else if (!/NOARP/)
        is_dynamic[$3] = 1
    next
}

/^[^ \t]/ && $1 !~ /cast$/ && !/(FAILED|INCOMPLETE) *$/ {
    if (has_routes) {
        add_route()
    } else if (client != "") {
        print "fact link", client, word_after("dev")
        print "fact hop", client, (/ via / ? word_after("via") : client)
    }
    if (count > most_lines)
        exit
}

END {
    while (spread_tunnels())
        continue
    for (i = 1; i <= link_count; i++) {
        if (!is_tunnel[link_at[i]])
            print "fact plain", link_at[i]
    }
    for (link in is_fixed) {
        if (!(link in is_dynamic))
            print "fact static", link
    }
    for (i = 1; i <= count && count <= most_lines; i++)
        print line[i]
}
'

# From machine/packets/sessions.awk, which has the comments.
_comp_cmd_iptables__awk_sessions=$_comp_cmd_iptables__awk_hex
_comp_cmd_iptables__awk_sessions+=$_comp_cmd_iptables__awk_address
_comp_cmd_iptables__awk_sessions+='
BEGIN {
    is_ipv6 = ENVIRON["IPT_FAMILY"] == "ipv6"
    is_ssh_port["0016"] = 1
    most_sessions = 8
}

function plain_address(text,    group, bits) {
    sub(/%.*/, "", text)
    bits = parse_address(tolower(text), group)
    text = network(group, bits, bits)
    if (text ~ /^::ffff:[^:]*:[^:]*$/) {
        group[1] = group[7]
        group[2] = group[8]
        text = network(group, 32, 32)
    }
    sub(/\/.*/, "", text)
    return text
}

function read_end(text,    at, bits, address) {
    text = tolower(text)
    for (at = 1; at < index(text, ":"); at += 8) {
        bits = substr(text, at, 8)
        if (ENVIRON["IPT_BIG_ENDIAN"] == "")
            bits = substr(bits, 7, 2) substr(bits, 5, 2) substr(bits, 3, 2) \
                substr(bits, 1, 2)
        address = address ":" substr(bits, 1, 4) ":" substr(bits, 5)
    }
    address = at > 9 ? substr(address, 2) : "::ffff" address
    return plain_address(address) " " from_hex(substr(text, at + 1))
}

function report_listener(protocol, end,    part) {
    split(end, part, " ")
    if (part[1] == "::" || part[1] == "0.0.0.0" && !is_ipv6)
        part[1] = "0/0"
    else if ((part[1] ~ /:/) != is_ipv6)
        return
    print "listens", protocol, part[1], part[2]
}

function report_session(session,    part) {
    split(session, part, " ")
    if (!is_reported[part[1], part[3], part[4]]++ && ++count <= most_sessions)
        print "session", session
}

function take_connection(port, session) {
    if (session in is_own) {
        report_session(session)
        found_count++
    } else if (port in is_ssh_port) {
        guess[++guess_count] = session
    } else if (session !~ /^(127\.|::1 )/) {
        has_other_client = 1
    }
}

function read_sockets(name,    file, line, field, port) {
    file = ENVIRON["IPT_SOCKETS"] "/" name
    while ((getline line < file) > 0 && split(line, field, " ")) {
        port = substr(field[2], length(field[2]) - 3)
        if (field[4] == (name ~ /^tcp/ ? "0A" : "07")) {
            report_listener(substr(name, 1, 3), read_end(field[2]))
            is_served[name, port] = 1
        } else if (field[4] != "01" || name !~ /^tcp/) {
            continue
        } else if (has_no_socket || own_count && found_count == own_count) {
            break
        } else if ((port in is_ssh_port) ||
            ((name, port) in is_served) && !has_other_client && !own_count) {
            take_connection(port, read_end(field[3]) " " read_end(field[2]))
        }
    }
    close(file)
}

sub(/^SSH_CONNECTION=/, "") && NF == 4 {
    if (!is_own[plain_address($1) " " $2 " " plain_address($3) " " $4]++)
        own_count++
    is_ssh_port[sprintf("%04X", $4)] = 1
    is_remote = 1
}

$0 == "stale" {
    split("", is_own)
    own_count = 0
}

$0 == "remote" {
    is_remote = 1
}

$0 == "login" || $0 == "mosh-server" {
    has_no_socket = 1
    is_mosh = $0 == "mosh-server"
}

END {
    read_sockets("tcp")
    read_sockets("tcp6")
    read_sockets("udp")
    read_sockets("udp6")
    for (i = 1; i <= guess_count && !own_count; i++)
        report_session(guess[i])
    if (is_mosh)
        print "unknown mosh"
    else if (count > most_sessions || found_count < own_count ||
        !found_count && (is_remote && !count || has_other_client))
        print "unknown no-session"
}
'

# From machine/restore/file-changes.awk, which has the comments.
_comp_cmd_iptables__awk_file_changes='
BEGIN {
    FS = OFS = "\t"
    WORD_OFFSET = 3
}

function take_sample_record(    count) {
    if ($1 == "stop") {
        stop[sample] = $0
    } else if ($1 == "sample") {
        sample = $2
        command[sample] = $3
        chain[sample] = $4
        argument[sample] = $5
    } else if ($1 == "kind" || $1 == "keyword") {
        if (!is_learnt[$0]++)
            new_kinds[sample] = new_kinds[sample] $0 "\n"
    } else {
        count = ++record_count[sample]
        record[sample, count] = $0
        if ($1 != "option" && NF == 4)
            field_of[sample, count] = $4 + WORD_OFFSET
    }
}

function print_rule(sample,    i, own, part) {
    for (i = 1; i <= record_count[sample]; i++) {
        own = ((sample, i) in field_of) ? $field_of[sample, i] "" : ""
        if (!(sample in has_come))
            sample_word[sample, i] = own
        if (own == sample_word[sample, i]) {
            print record[sample, i]
        } else {
            split(record[sample, i], part, "\t")
            print part[1], own, part[3]
        }
    }
}

$0 == "rest" {
    has_all_samples = 1
    next
}

!has_all_samples {
    take_sample_record()
    next
}

has_stopped {
    next
}

$1 != "line" {
    print
    next
}

$2 in stop {
    print stop[$2]
    has_stopped = 1
    next
}

command[$2] ~ /^[^LSZ]/ {
    print "change", command[$2], $4, ($5 ~ /^-[AI]$/ ? $6 : chain[$2]),
        argument[$2], $3
    if (!($2 in has_come))
        printf "%s", new_kinds[$2]
    print_rule($2)
    has_come[$2] = 1
}
'

# From machine/restore/file-lines.awk, which has the comments.
_comp_cmd_iptables__awk_file_lines=$_comp_cmd_iptables__awk_shapes
_comp_cmd_iptables__awk_file_lines+=$_comp_cmd_iptables__awk_table_hooks
_comp_cmd_iptables__awk_file_lines+='
BEGIN {
    is_legacy = ENVIRON["IPT_BACKEND"] == "legacy"
    flushes = ENVIRON["IPT_OPTIONS"] !~ / --noflush /
    other_family = ENVIRON["IPT_FAMILY"] == "ipv6" ? 4 : 6
    ADDRESS_OPTION = "^(-[sd]|--(source|src|destination|dst))$"
}

function add_record(text) {
    if (!has_stopped)
        records[++record_count] = text
}

function add_change(command, chain, argument) {
    add_record("change\t" command "\t" table "\t" chain "\t" argument "\t" at)
}

function stop(line, section, row, subject, text) {
    add_record("stop\t" line "\t" section "\t" row "\t" subject "\t\t" text)
    has_stopped = 1
}

function fault(row, subject, text) {
    stop(at, "faults", /\002/ ? "windows-line" : row, subject, text)
}

function start_table(name,    count, hook) {
    if (table != "")
        return stop(table_line, "faults", "no-commit", table)
    is_skipping = ENVIRON["IPT_ONLY_TABLE"] != "" &&
        name != ENVIRON["IPT_ONLY_TABLE"]
    if (!(name in hooks) && !(is_skipping && is_legacy))
        return fault("unknown-table", name)
    if (is_skipping)
        return
    table = name
    table_line = at
    split("", is_declared)
    if (!flushes)
        return
    add_change("F")
    add_change("X")
    if (is_legacy)
        return
    for (count = split(hooks[table], hook, "|"); count; count--)
        add_change("P", hook[count], "ACCEPT")
}

function declare_chain(name, policy, counters) {
    if (index("|" hooks[table] "|", "|" name "|")) {
        if (policy !~ /^(ACCEPT|DROP|-)$/)
            fault("no-policy", name, "ACCEPT or DROP")
        else if (policy == "-")
            return
        else if (ENVIRON["IPT_OPTIONS"] ~ / --counters / && counters !~ /^\[/)
            fault("odd-counters")
        add_change("P", name, policy)
    } else if (length(name) > 28 || name ~ "^(" ENVIRON["IPT_VERDICTS"] ")$") {
        fault("odd-chain", name)
    } else if (policy == "" || is_legacy && policy != "-") {
        fault("no-policy", name, "a -")
    } else {
        add_change("N", name, is_legacy && flushes ? "" : "anew")
        if (!flushes || (name in is_declared))
            add_change("F", name)
        is_declared[name] = 1
    }
}

function split_line(rest,    count, text) {
    if (rest !~ /"/)
        return split(rest, word, " ")
    while (match(rest, /[^ \t]/)) {
        rest = substr(rest, RSTART)
        match(rest, /^[^ \t"]*/)
        text = substr(rest, 1, RLENGTH)
        rest = substr(rest, RLENGTH + 1)
        if (sub(/^"/, "", rest)) {
            while (match(rest, /["\\]/) && substr(rest, RSTART, 1) != "\"") {
                text = text substr(rest, 1, RSTART - 1) \
                    substr(rest, RSTART + 1, 1)
                rest = substr(rest, RSTART + 2)
            }
            text = text (RSTART ? substr(rest, 1, RSTART - 1) : rest)
            rest = RSTART ? substr(rest, RSTART + 1) : ""
        }
        gsub(/\t/, " ", text)
        word[++count] = text
    }
    return count
}

function add_line(count,    fields, shape, i) {
    fields = at "\t" table
    for (i = 1; i <= count; i++)
        fields = fields "\t" word[i]
    shape = table shape_of(word, count, is_declared)
    if (!(shape in shape_number)) {
        shape_number[shape] = ++shape_count
        print shape_count "\t" fields
    }
    add_record("line\t" shape_number[shape] "\t" fields)
}

function add_lines(count, i,    list, items, item, at_item) {
    while (i <= count && (word[i - 1] !~ ADDRESS_OPTION ||
        word[i - 2] == "!" || word[i] !~ /^[^,]+(,[^,]+)+$/))
        i++
    if (i > count)
        return add_line(count)
    items = split(list = word[i], item, ",")
    for (at_item = 1; at_item <= items; at_item++) {
        word[i] = item[at_item]
        add_lines(count, i + 1)
    }
    word[i] = list
}

function take_command(    count, i) {
    count = split_line($0)
    for (i = 1; i <= count; i++) {
        if (word[i] == "-" other_family || word[i] == "--ipv" other_family)
            return
    }
    if (word[1] == "-N")
        is_declared[word[2]] = 1
    add_lines(count, 3)
}

function take_line_of_table() {
    if ($0 == "COMMIT") {
        if (is_legacy && at == line_count)
            return fault("no-newline")
        add_record("commit\t" at)
        table = ""
    } else if (sub(/^:/, "")) {
        declare_chain($1, $2, $3)
    } else if (toupper($1) ~ /^COMMIT/) {
        fault("odd-commit")
    } else if (/^\[/ && !sub(/^\[[0-9]+:[0-9]+\][ \t]*/, "")) {
        fault("odd-counters")
    } else if ((table, $0) in is_running) {
        add_change("A", $2)
        add_record("printed\t" $0)
    } else {
        take_command()
    }
}

function take_file_line() {
    if (/^#/ || $0 == "" || is_skipping && !/^\*/)
        return
    if (at == 1 && /^[^\t\002 -~]/)
        fault("byte-order-mark")
    else if (!NF)
        fault("only-blanks")
    else if (/^[ \t]+[#*:[]/)
        fault("indented", substr($1, 1, 1))
    else if (sub(/^\*/, ""))
        start_table($1)
    else if ($1 ~ /^(sudo|[^-:]*tables|\$.*|[A-Za-z_0-9]+=.*)$/)
        fault("shell-command")
    else if (table == "")
        fault(lines[1] ~ /^#!.*sh/ ? "shell-command" : "outside-table")
    else
        take_line_of_table()
}

is_in_file {
    bytes += length($0) + 1
    sub(/\001.*/, "")
    lines[++line_count] = $0
    next
}

/^\*/ {
    running_table = substr($0, 2)
}

/^-A / {
    is_running[running_table, $0] = 1
}

$0 == "file" {
    is_in_file = 1
}

END {
    sub(/\.$/, "", lines[line_count])
    if (bytes - 2 > ENVIRON["IPT_MOST_BYTES"] + 0 ||
        line_count - 1 > ENVIRON["IPT_MOST_LINES"] + 0)
        stop("", "effects", "unread-large")
    for (at = 1; at <= line_count && !has_stopped; at++) {
        $0 = lines[at]
        take_file_line()
    }
    if (table != "")
        stop(table_line, "faults", "no-commit", table)
    print "rest"
    for (at = 1; at <= record_count; at++)
        print records[at]
}
'

# From machine/restore/loading.awk, which has the comments.
_comp_cmd_iptables__awk_loading=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_model
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_graph
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_answers
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_hex
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_address
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_spellings
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_typed_rule
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_agreement
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_defaults
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_likeness
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_staying
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_change
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_table_hooks
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_refusals
_comp_cmd_iptables__awk_loading+=$_comp_cmd_iptables__awk_tally
_comp_cmd_iptables__awk_loading+='
function take_change(at,    field) {
    split(record[at], field, "\t")
    file_line = field[6]
    read_table = field[3]
    if (field[2] == "X" && field[4] == "")
        know_table(read_table)
    if (!is_known(read_table))
        return at
    check_chain(field[2], field[4], field[5])
    if (refusal != "")
        return at
    at = read_change(at)
    if (command ~ /^([AIRD]|Dn)$/)
        check_rule(field[5])
    return at
}

END {
    for (at = 1; at <= record_count && refusal == ""; at++) {
        if (record[at] ~ /^change\t/) {
            at = take_change(at)
        } else if (record[at] ~ /^commit\t/) {
            check_table(read_table)
            if (refusal == "") {
                is_loaded[read_table] = 1
                print "committed\t" substr(record[at], 8)
            }
        } else if (record[at] ~ /^stop\t/) {
            refusal = record[at]
        }
    }
    if (refusal != "")
        print refusal
    else
        report_tally()
    print "read\tyes"
}
'

# From machine/sudo/grants.awk, which has the comments.
_comp_cmd_iptables__awk_grants='
function report_command(command,    need, folder, program) {
    while (match(command, /^[A-Z_]+(:|=[^ ]*) /)) {
        if (command ~ /^(NO)?PASSWD:/)
            tagged = command ~ /^NO/ ? "free" : "password"
        command = substr(command, RLENGTH + 1)
    }
    need = sub(/^!/, "", command) ? "denied" : tagged
    if (sub(/^\^.*/, "ALL", command) || sub(/ \^.*/, " *", command) ||
        as_root == "maybe") {
        if (need == "free")
            return
        sub(/password/, "maybe", need)
    }
    if (command == "ALL")
        print need, "*", "*"
    if (!match(command, /^[^ ]*\//))
        return
    folder = substr(command, 1, RLENGTH - 1)
    program = substr(command, RLENGTH + 1)
    gsub(/\*/, "*([!/])", folder)
    sub(/^$/, "*", program)
    if (!sub(/ \\?"\\?"$/, "", program) && program !~ / /) {
        print need, folder, program
        program = program " *"
    }
    print need, folder, program
}

function covers_root(rule,    user, i, answer, said) {
    sub(/^[ \t]+\(/, "", rule)
    sub(/ *[:)].*/, "", rule)
    answer = "no"
    for (i = 1; i <= split(rule, user, /, */); i++) {
        said = sub(/!/, "", user[i]) ? "no" : "yes"
        if (user[i] ~ /^(ALL|%?(root|#0))$/)
            answer = said
        else if (user[i] ~ /^[A-Z%+]/ && answer != said)
            answer = "maybe"
    }
    return answer
}

/^[ \t]+\(/ && (as_root = covers_root($0)) != "no" {
    sub(/^[^)]*\) */, "")
    tagged = "password"
    count = split($0, commands, /, /)
    for (i = 1; i <= count; i++)
        report_command(commands[i])
}

/NOPASSWD:/ {
    has_free_rule = 1
}

END {
    if (has_free_rule)
        print "free -"
}
'

# From machine/sudo/history.awk, which has the comments.
_comp_cmd_iptables__awk_history='
/(^ *[0-9]+|[;&|(]) *([^ ]*\/)?sudo(-rs)?( |$)/ && $1 + 0 > last {
    last = $1 + 0
}

END {
    print last + 0
}
'

# From machine/system/expansions.awk, which has the comments.
_comp_cmd_iptables__awk_expansions='
!/^(ipt|IPT)_/ {
    offer($0)
}
'

# From machine/system/genres.awk, which has the comments.
_comp_cmd_iptables__awk_genres='
!/^[ \t]*#/ && split($0, field, ":") > 6 {
    gsub(/^[ \t@*]+|[ \t]+$/, "", field[6])
    offer(field[6])
}
'

# From machine/system/list-file.awk, which has the comments.
_comp_cmd_iptables__awk_list_file=$_comp_cmd_iptables__awk_match
_comp_cmd_iptables__awk_list_file+='
item != "" && !index(tolower($0), lower_item) {
    next
}

match($0, /^[^!-~]*"?[0-9A-Fa-f:.\/]+([^!-~]|[#;,"]|$)/) {
    address = substr($0, 1, RLENGTH)
    comment = substr($0, RLENGTH)
    gsub(/[^0-9A-Fa-f:.\/]/, "", address)
    if (comment ~ /^[0-9A-Fa-f:.\/]$/)
        comment = ""
    gsub(/^[ \t#;,"]+|[ \t,;"]+$/, "", comment)
    if (comment != "")
        address = address " " comment
    print address
}
'

# From machine/system/owners.awk, which has the comments.
_comp_cmd_iptables__awk_owners='
{
    sub(/:.*/, "")
    offer($0)
}
'

# From machine/system/protocols.awk, which has the comments.
_comp_cmd_iptables__awk_protocols='
BEGIN {
    lowest = ENVIRON["IPT_NEGATED"] != "" ? 1 : 0
}

$1 !~ /[#A-Z]/ && $2 ~ /^[0-9]+$/ && $2 + 0 >= lowest && $2 + 0 < 256 {
    if (!index(ENVIRON["IPT_KNOWN"], " " $1 " "))
        offer($1, $2)
}
'

# From machine/system/services.awk, which has the comments.
_comp_cmd_iptables__awk_services=$_comp_cmd_iptables__awk_hex
_comp_cmd_iptables__awk_services+='
BEGIN {
    floor = ENVIRON["IPT_FLOOR"] ""
    wanted = "^[0-9]+/(" ENVIRON["IPT_PROTOCOLS"] ")$"
}

function read_sockets(file,    line, field, is_tcp) {
    is_tcp = file ~ /tcp6?$/
    getline line < file
    while ((getline line < file) > 0 && split(line, field, " ")) {
        if (is_tcp && field[4] != "0A")
            break
        sub(/.*:/, "", field[2])
        if (is_tcp || field[4] == "07")
            is_listening[from_hex(tolower(field[2]))] = 1
    }
    close(file)
}

function offer_listening(folder,    protocol, i, port, last, note) {
    for (i = split(ENVIRON["IPT_PROTOCOLS"], protocol, "|"); i > 0; i--) {
        read_sockets(folder "/" protocol[i])
        read_sockets(folder "/" protocol[i] "6")
    }
    for (port in is_listening)
        last = port + 0 > last ? port + 0 : last
    for (port = lowest + 1; port <= last; port++) {
        if (!(port in is_listening))
            continue
        note = (port in name_of) ? name_of[port] ", " : ""
        offer(port "", note "listening", "everyday")
        if (matches(port))
            has_port_in_use = 1
    }
}

function add_name(name, port) {
    port_of[name] = port
    if (!(port in offered_name))
        ports[++port_count] = port
    if (name == item || offered_name[port] == "" && is_valid_name(name))
        offered_name[port] = name
}

function is_valid_name(name) {
    if (!matches_in_any_case(name))
        return 0
    return ENVIRON["IPT_NAMES"] == "all" ||
        ENVIRON["IPT_NAMES"] == "letters" && name !~ /^[0-9]/
}

function offer_service(port, group) {
    if (port <= lowest)
        return
    if (item ~ /^[0-9]/)
        offer(port "", name_of[port], group)
    if (is_valid_name(offered_name[port]) && offered_name[port] != "")
        offer(offered_name[port], port, group)
}

function offer_used(    count, port, i) {
    count = split(ENVIRON["IPT_USED"], port, " ")
    for (i = 1; i <= count; i++) {
        has_port_in_use = 1
        if (with_notes && (port[i] in name_of))
            offer(port[i], name_of[port[i]], "everyday")
    }
}

item == "" || floor != "" || index(tolower($0), lower_item) {
    sub(/[#\r].*/, "")
    if ($2 !~ wanted)
        next
    if (!(($2 + 0) in name_of))
        name_of[$2 + 0] = $1
    for (i = 1; i <= NF; i++) {
        if (i != 2 && !($i in port_of))
            add_name($i "", $2 + 0)
    }
}

END {
    lowest = (floor in port_of) ? port_of[floor] : floor + 0
    if (item ~ /^([0-9]|$)/ && ENVIRON["IPT_SOCKETS"] != "")
        offer_listening(ENVIRON["IPT_SOCKETS"])
    offer_used()
    count = split(ENVIRON["IPT_EVERYDAY"], everyday, " ")
    for (i = 1; i <= count; i++) {
        if (everyday[i] in name_of)
            offer_service(everyday[i] + 0, "everyday")
    }

    is_number = item ~ /^[0-9]+$/ && ENVIRON["IPT_INSERTING"] != ""
    if (is_number && !has_port_in_use)
        hold()
    for (i = 1; i <= port_count; i++) {
        if (!is_number || !has_port_in_use || ports[i] "" == item)
            offer_service(ports[i], item == "" ? "rest" : "values")
    }
}
'

# From show/rule-rows.awk, which has the comments.
_comp_cmd_iptables__awk_rule_rows=$_comp_cmd_iptables__awk_words
_comp_cmd_iptables__awk_rule_rows+=$_comp_cmd_iptables__awk_model
_comp_cmd_iptables__awk_rule_rows+=$_comp_cmd_iptables__awk_defaults
_comp_cmd_iptables__awk_rule_rows+='
BEGIN {
    width = ENVIRON["IPT_WIDTH"] + 0
    later_byte = "[\200-\277]"
}

function columns(text) {
    gsub("\357[\274\275]", "..", text)
    gsub(later_byte "|\314", "", text)
    return length(text) + gsub("[\343-\355\360]", "", text)
}

function cut(text, most,    end) {
    if (columns(text) <= most)
        return text
    while (text != "" && columns(text) > most - 3) {
        end = length(text) - (columns(text) - most + 3)
        while (end > 0 && substr(text, end + 1, 1) ~ later_byte)
            end--
        text = substr(text, 1, end)
    }
    return text "..."
}

function says_nothing(own, rule, protocol,    name) {
    name = value[own, 1]
    if (option[own] != "-m" || own == last_option[rule] ||
        extension_of[own + 1] != name)
        return 0
    return name == protocol || name == "icmp6" ||
        index(option[own + 1], "--" name) == 1
}

function is_implied(own, rule) {
    if (option[own] == "-m")
        return own < last_option[rule] &&
            extension_of[own + 1] == value[own, 1]
    return is_default(own)
}

function option_text(own,    text, at, entry) {
    if (option[own] == "--comment")
        return "\"" value[own, 1] "\""
    text = (negation_of[own] != "" ? "! " : "") option[own]
    for (at = 1; at <= value_count[own]; at++) {
        entry = value[own, at]
        if (option[own] ~ /^-[sd]$/)
            sub(entry ~ /:/ ? "/128$" : "/32$", "", entry)
        text = text " " (entry ~ /^$| / ? "\"" entry "\"" : entry)
    }
    return text
}

function add_parts(rule,    own, protocol, text) {
    whole[rule] = rule_body(rule)
    split(rule_text[rule], word, " ")
    number[rule] = word[2]
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (option[own] == "-p")
            protocol = value[own, 1]
        if (says_nothing(own, rule, protocol))
            continue
        text = replace(option_text(own), "\n", " ")
        part[rule, ++part_count[rule]] = text
        says_little[rule, part_count[rule]] = is_implied(own, rule)
        if (option[own] ~ /^-[jg]$/)
            verdict_at[rule] = part_count[rule]
        else if (!has_part[rule, text]++)
            sharers[text]++
    }
}

function joined(rule, first, last,    at, text) {
    for (at = first; at <= last; at++) {
        if (part[rule, at] == "")
            continue
        if (part[rule, at] != "..." || text !~ / \.\.\.$/)
            text = text " " part[rule, at]
    }
    return substr(text, 2)
}

function commonest_part(rule,    at, best, text, other) {
    for (at = 1; at <= part_count[rule]; at++) {
        text = part[rule, at]
        other = part[rule, best]
        if (sharers[text] > 1 && (!best || sharers[text] > sharers[other] ||
            sharers[text] == sharers[other] && length(text) > length(other)))
            best = at
    }
    return best + 0
}

function longest_part(rule,    at, best) {
    best = 1
    for (at = 2; at <= part_count[rule]; at++) {
        if (length(part[rule, at]) > length(part[rule, best]))
            best = at
    }
    return best
}

function excess_of(rule) {
    return columns(joined(rule, 1, part_count[rule])) - width
}

function drop_shared(rule,    at, count, dropped, text) {
    while (excess_of(rule) > 0 && (at = commonest_part(rule))) {
        dropped[++count] = at
        text[count] = part[rule, at]
        part[rule, at] = "..."
    }
    for (; count; count--) {
        part[rule, dropped[count]] = text[count]
        if (excess_of(rule) > 0)
            part[rule, dropped[count]] = "..."
    }
}

function shortened(rule,    last, at, room, verdict) {
    drop_shared(rule)
    for (at = part_count[rule]; at && excess_of(rule) > 0; at--) {
        if (says_little[rule, at])
            part[rule, at] = ""
    }
    while (excess_of(rule) > 0) {
        at = longest_part(rule)
        room = columns(part[rule, at]) - excess_of(rule)
        if (columns(part[rule, at]) <= 20 || at == verdict_at[rule])
            break
        part[rule, at] = cut(part[rule, at], room < 20 ? 20 : room)
    }
    last = part_count[rule]
    at = verdict_at[rule]
    if (excess_of(rule) <= 0 || at <= 1)
        return cut(joined(rule, 1, last), width)
    verdict = " " cut(joined(rule, at, last), int(width / 2))
    return cut(joined(rule, 1, at - 1), width - columns(verdict)) verdict
}

function around_difference(rule, other,    text, at, verdict) {
    text = whole[rule]
    at = 1
    while (at <= length(text) && substr(text, at, 1) == substr(other, at, 1))
        at++
    if (verdict_at[rule] && at < index(text, " " part[rule, verdict_at[rule]]))
        verdict = " " part[rule, verdict_at[rule]]
    at = at > width / 3 ? at - int(width / 3) : 1
    while (at > 1 && substr(text, at, 1) ~ later_byte)
        at--
    text = (at > 1 ? "..." : "") substr(text, at)
    if (columns(text) <= width)
        return text
    return cut(text, width - columns(verdict)) verdict
}

function find_twins(twin,    rule, first, found) {
    split("", twin)
    split("", first)
    for (rule = 1; rule <= rule_total; rule++) {
        if (!(row[rule] in first)) {
            first[row[rule]] = rule
        } else if (whole[rule] != whole[first[row[rule]]]) {
            twin[rule] = first[row[rule]]
            twin[twin[rule]] = rule
            found = 1
        }
    }
    return found
}

END {
    for (nth = 1; nth <= rule_total; nth++)
        add_parts(nth)
    for (nth = 1; nth <= rule_total; nth++)
        row[nth] = shortened(nth)
    for (round = 1; round <= 4 && find_twins(twins); round++) {
        for (nth in twins)
            row[nth] = around_difference(nth, whole[twins[nth]])
    }
    find_twins(twins)
    for (nth = 1; nth <= rule_total; nth++) {
        if (nth in twins)
            row[nth] = cut("(only " number[nth] ") " row[nth], width)
        print number[nth], row[nth]
    }
}
'

# ---- host/variables.bash
# What the host stage knows: the shell, the settings and the program.

# How many candidates of one source a listing may show, with their notes. Each
# costs the shell time.
_comp_cmd_iptables__most_notes=500

# ---- host/api.bash
# Calls bash-completion 2.12, or stands in for it on an older host or none.

# Call a function of bash-completion, or our stand-in where it is missing. The
# stand-ins do only what this file needs. Their names are private, because
# other completions test for the real ones.
# @param $1  The name of bash-completion's function.
# @param $2...  Its arguments.
_comp_cmd_iptables__api()
{
    if declare -F _comp_compgen_set >/dev/null; then
        "$@"
    else
        "_comp_cmd_iptables__fallback${1#_comp}" "${@:2}"
    fi
}

# Split a text into an array, as _comp_split does.
# @param $@  Maybe -l or -F SEPARATORS, then an array's name and a text.
_comp_cmd_iptables__fallback_split()
{
    local _separators=$' \t\n'
    case $1 in
        -F)
            _separators=$2
            shift 2
            ;;
        -l)
            _separators=$'\n'
            shift
            ;;
    esac
    local REPLY=$2
    _comp_cmd_iptables__split_long "$1" "$_separators"
    [[ $2 == *[!"$_separators"]* ]]
}

# Like _comp_split, but without the copies that passing a long text would make.
# @param $1 $2  An array's name, and the separators.
# @var[in] REPLY  The text.
_comp_cmd_iptables__split_long()
{
    local IFS=$2 _options=$-
    set -f
    # eval: $1 is the name of one of our arrays.
    eval "$1"'=($REPLY)'
    [[ $_options == *f* ]] || set +f
    ((${#REPLY}))
}

# Expand a pattern into an array, whatever the user's options for globbing.
# @param $1  An array's name.
# @param $2  A pattern from this file, which names its variables unexpanded.
_comp_cmd_iptables__fallback_expand_glob()
{
    local _paths
    _paths=$(
        # One at a time, so that an option that the shell lacks stops no other.
        exec 2>/dev/null
        set +f
        set -B
        shopt -s nullglob
        shopt -u failglob
        shopt -u nocaseglob
        unset -v GLOBIGNORE
        # eval: the pattern is ours.
        eval "printf '%s\n' $2"
    ) || _comp_cmd_iptables__mark_cut_short
    _comp_cmd_iptables__fallback_split -l "$1" "$_paths"
}

# Run our stand-in for one of bash-completion's generators.
# @param $@  "-v found -c WORD NAME", for the generator of that name.
_comp_cmd_iptables__fallback_compgen()
{
    "_comp_cmd_iptables__fallback_$5" "$4"
}

# Find the files that start as typed.
# @param $1  The typed start of a file's name.
# @var[out] found
_comp_cmd_iptables__fallback_filedir()
{
    local REPLY literal open
    local -a tokens=() within=()
    _comp_cmd_iptables__unquote "$1"
    compopt -o filenames 2>/dev/null
    _comp_cmd_iptables__fallback_split -l found "$(compgen -f -- "$REPLY")"
}

# Find the names of known hosts. Runs in a subshell.
# @var[out] found
_comp_cmd_iptables__fallback_known_hosts()
{
    local file COMPREPLY=() hostfile=${COMP_KNOWN_HOSTS_WITH_HOSTFILE-set}
    hostfile=${BASH_COMPLETION_KNOWN_HOSTS_WITH_HOSTFILE-$hostfile}
    if declare -F _known_hosts_real >/dev/null; then
        set +u
        _known_hosts_real -- ""
        found=("${COMPREPLY[@]}")
        return
    fi
    _comp_cmd_iptables__fallback_split found "$(
        [[ $hostfile ]] && compgen -A hostname
        for file in /etc/ssh/ssh_known_hosts ~/.ssh/known_hosts; do
            [[ -f $file ]] || continue
            command awk "$_comp_cmd_iptables__awk_known_hosts" "$file"
        done
    )"
}

# ---- host/caches.bash
# Keeps the caches whole: they outlast only a TAB that has run to its end.
#
# Ctrl-C may stop a TAB anywhere. More often it kills only a subshell, and the
# TAB goes on with half an answer. Either way the next TAB starts afresh, so
# code that fills a _mut_ cache needs no care of its own.

# How the latest TAB has gone: running, cut-short or finished.
_comp_cmd_iptables__mut_progress=""

# Drop all caches unless the previous TAB has finished.
_comp_cmd_iptables__begin_tab()
{
    local name
    if [[ ${_comp_cmd_iptables__mut_progress-} != finished ]]; then
        for name in "${!_comp_cmd_iptables__mut_@}"; do
            # To forget a refusal by sudo could cost a mail or a failed login.
            [[ $name == *_mut_sudo ]] || unset -v "$name"
        done
    fi
    _comp_cmd_iptables__mut_progress=running
}

# Record that a subshell was killed, or has run out of time.
_comp_cmd_iptables__mark_cut_short()
{
    _comp_cmd_iptables__mut_progress="cut-short"
}

# Let the caches stand, unless something was cut short.
_comp_cmd_iptables__finish_tab()
{
    [[ $_comp_cmd_iptables__mut_progress == running ]] || return 0
    _comp_cmd_iptables__mut_progress=finished
}

# ---- host/fzf.bash
# What fzf and fzf-obc need.

# Test whether one of them has called us, and will let the user pick a result.
_comp_cmd_iptables__is_under_fzf()
{
    [[ " ${FUNCNAME[*]:1}" == *fzf* ]]
}

# fzf-obc opens its picker from a hook that the word splitter of 2.11 calls. We
# split the words ourselves, so we call it. It takes its trigger off `cur`.
# @var[in] words cword
# @var[out] prev
_comp_cmd_iptables__notify_fzf_obc()
{
    if [[ ${FUNCNAME[*]} == *__fzf_obc_wrapper_* ]] &&
        declare -F __fzf_obc_trap__get_comp_words_by_ref >/dev/null; then
        prev=${words[cword > 0 ? cword - 1 : 0]-}
        __fzf_obc_trap__get_comp_words_by_ref
    fi
}

# ---- host/initialize.bash
# Splits the command line into words, with _comp_initialize or in its place.

# Split the line into words, and find the one at the cursor.
# @param $@  The completer's arguments.
# @var[out] cur prev words cword comp_args COMPREPLY
# @var[out] redirected  Set if the word is a redirection's target, and is still
#   to be completed.
# @var[out] earlier wrappers  In a paste of several commands, the text of those
#   before the cursor's, and the words of that one before the program's name.
# @return  False (1) if there is nothing more to do.
_comp_cmd_iptables__initialize()
{
    if _comp_cmd_iptables__is_osh; then
        _comp_cmd_iptables__take_osh_words
        return
    fi
    # _comp_initialize takes seconds for a long word, and misreads a newline.
    if [[ ${#COMP_LINE} -le 128 && $COMP_LINE != *$'\n'* ]] &&
        declare -F _comp_compgen_set >/dev/null; then
        _comp_initialize -n "${COMP_WORDBREAKS//[[:space:]\"\']/}" -- "$@"
        return
    fi

    local -a redirections=()
    COMPREPLY=() words=() cword=0 cur=""
    ((${#COMP_LINE} <= 65536)) || return
    _comp_cmd_iptables__isolate _comp_cmd_iptables__split_line \
        "$COMP_LINE" "${COMP_LINE:0:COMP_POINT}"
    _comp_cmd_iptables__notify_fzf_obc
    [[ $redirected ]] && return
    if [[ $earlier ]] && ! _comp_cmd_iptables__find_command "${1-}"; then
        # It is another program's line, so do as bash does for any.
        compopt -o bashdefault -o default 2>/dev/null
        return 1
    fi
    ((cword > 0))
}

# Split the command at the cursor at unquoted blanks, and set its redirections
# apart. COMP_WORDS will not do, because the sudo completion of 2.11 garbles it
# after the cursor.
# @param $1 $2  The line, and its part before the cursor.
# @var[out] cur words cword redirected earlier
# @var[out] redirections  Each as one word, such as <rules.
_comp_cmd_iptables__split_line()
{
    local index token open word="" end=0 point=${#2} target=""
    local -a tokens=() within=()
    _comp_cmd_iptables__fallback_split tokens "$1"
    ((${#tokens[@]} <= 2000)) || return 0

    _comp_cmd_iptables__scan "$1"
    # A last blank ends the last word, even within a quote.
    tokens+=(" ") within+=("")
    for index in "${!tokens[@]}"; do
        token=${tokens[index]}
        if [[ ${within[index]} || $token != [[:space:]\<\>] ]]; then
            word+=$token
        else
            _comp_cmd_iptables__end_word "$token"
            word=""
            # bash hands over all commands that only a newline separates.
            if [[ $token == $'\n' ]]; then
                [[ $point ]] || break
                ((${#words[@]})) && earlier=${1:0:end} words=()
                redirections=()
            fi
        fi
        end=$((end + ${#token}))
    done
}

# Add a finished word to `words`, unless it belongs to a redirection.
# @param $1  The blank, < or > after the word.
# @var[in] word end  The word, and where in the line it ends.
# @var[in,out] point  Where the cursor is, until its word has been found.
# @var[in,out] target  The < or >, if the next word is its target.
# @var[out] cur words cword redirected redirections
_comp_cmd_iptables__end_word()
{
    local text=$word
    # A backslash at a line's end only joins the next line to it.
    [[ $point && $point -le $end ]] || text=${text#\\$'\n'}
    # What belongs to the operator, as in >&2, 2> and &>.
    [[ $target && $text == [\&\|]* ]] && text=${text:1}
    [[ $1 == [\<\>] && ($text == \& || $text != *[!0-9]*) ]] && text=""

    if [[ $point ]] && ((point <= end)); then
        local typed=$((${#text} - (end - point)))
        cur=${text:0:typed>0?typed:0} cword=${#words[@]}
        redirected=$target point=""
    elif [[ ! $text ]]; then
        [[ $1 == [\<\>] ]] && target+=$1
        return
    fi
    if [[ $target ]]; then
        redirections+=("$target$word")
    else
        words+=("$text")
    fi
    target=""
    [[ $1 == [\<\>] ]] && target=$1
}

# ---- host/osh.bash
# What OSH, the shell of the Oils project, needs.

_comp_cmd_iptables__is_osh()
{
    [[ ${OILS_VERSION-} ]]
}

# Record how OSH differs: it replaces the whole word, and its `read` has no
# time limit.
_comp_cmd_iptables__adapt_to_osh()
{
    ipt_host_editor=osh ipt_host_replaces_word=set ipt_host_untimed=set
}

# Take the words from OSH. Its COMP_LINE has the earlier commands too, so use
# COMP_ARGV, which has this one's words up to the cursor, without their quotes.
# @var[out] cur words cword COMPREPLY
_comp_cmd_iptables__take_osh_words()
{
    local word
    COMPREPLY=() words=()
    # OSH replaces the whole word, and would put the values on the line.
    [[ ${COMP_LINE##* } != *[\$\`]* ]] || return
    for word in "${COMP_ARGV[@]}"; do
        [[ $word == *[!-A-Za-z0-9_@%+=:,./!]* ]] && printf -v word %q "$word"
        words+=("$word")
    done
    cword=$((${#words[@]} - 1)) cur=${words[cword]}
    ((cword > 0))
}

# ---- host/paste.bash
# Finds the program in a command that was pasted after others. bash chooses
# the completion by the first of them, so no wrapper's has run for this one.

# Cut off the words before the program's name.
# @param $1  The command that bash has called us for.
# @var[in,out] words cword
# @var[out] wrappers  Those words.
# @return  False (1) if the command is not ours.
_comp_cmd_iptables__find_command()
{
    local index word name previous="" leaves=""
    for ((index = 0; index < cword; index++)); do
        word=${words[index]//[\\\'\"]/} name=${word##*/}
        if [[ $word == "$1" ]] || _comp_cmd_iptables__is_ours "$word"; then
            wrappers=("${words[@]:0:index}")
            words=("${words[@]:index}") cword=$((cword - index))
            return 0
        elif _comp_cmd_iptables__leaves "$name"; then
            leaves=set
        elif [[ ! $leaves && $previous != -* &&
            $word != @([-0-9]*|*=*) ]]; then
            # Only wrappers and their arguments may come first.
            _comp_cmd_iptables__stays "$name" || return
        fi
        previous=$word
    done
    return 1
}

# Test whether a word names one of our programs, or is an alias for one.
# @param $1  The word.
_comp_cmd_iptables__is_ours()
{
    [[ ${1##*/} == @(ip?(6)tables?(-*)|xtables-monitor) ||
        $1 && ${BASH_ALIASES[$1]-} == *ip?(6)tables* ]]
}

# Take in what comes before the program's name in a paste.
# @param $1 $2...  The earlier commands, and this one's wrappers.
_comp_cmd_iptables__follow_commands()
{
    ipt_host_earlier=$1
    _comp_cmd_iptables__read_alias_wrappers "${@:2}"
}

# ---- host/place.bash
# Finds out whether a wrapper leads to another namespace, root or machine.

# Commands whose completion hands over to ours, and that stay here. "command"
# is bash-completion's function for many, and "compal" is complete-alias.
_comp_cmd_iptables__staying=" builtin ccache command compal complete_alias doas
    env exec find flock gdb ionice nice nohup pkexec root_command run0 screen
    stdbuf strace sudo sudo-rs time timeout valgrind watch xargs "
# Commands and options that may lead elsewhere.
_comp_cmd_iptables__leaving=" --chroot --machine adb arch-chroot bwrap chroot
    docker firejail incus ip kubectl lxc lxc-attach machinectl nsenter podman
    schroot ssh systemd-nspawn systemd-run unshare "

# Set ipt_host_place from the completion functions that have called ours.
_comp_cmd_iptables__detect_wrappers()
{
    local caller name levels=0 handed_over="" generic="" unknown=""
    for caller in "${FUNCNAME[@]}"; do
        # ble.sh wraps some of these functions in its own.
        [[ $caller == ble/function#advice/* ]] && continue
        if [[ $caller == *_command_offset ]]; then
            handed_over=set
        elif [[ $handed_over ]]; then
            handed_over="" levels=$((levels + 1))
            name=${caller#_comp_cmd} name=${name#_comp} name=${name#_}
            name=${name#_} name=${name%%__*}
            [[ $name == *command ]] && generic=set
            if [[ $name != ip ]] && ! _comp_cmd_iptables__stays "$name"; then
                unknown=set
            fi
        fi
    done

    local line=$(_comp_cmd_iptables__print_whole_line "$levels")
    ipt_host_placeholders=("{}")
    if [[ ! $line && ${FUNCNAME[*]} == *" _command"?(" "*) ]]; then
        _comp_cmd_iptables__allow_for_xargs
    fi
    if [[ $unknown ]]; then
        ipt_host_place=elsewhere
    elif [[ $line ]]; then
        _comp_cmd_iptables__read_wrappers "${line%"$COMP_LINE"}"
    elif [[ ${FUNCNAME[*]} == *_ip\ * ]]; then
        ipt_host_place=elsewhere
    elif [[ $generic ]] && _comp_cmd_iptables__may_have_left; then
        ipt_host_place=elsewhere
    fi
}

# Print the line as it was before the wrappers were cut off. From 2.12 on,
# bash-completion cuts a local copy for each; 2.11 leaves no trace of them.
# @param $1  How many wrappers there are.
_comp_cmd_iptables__print_whole_line()
{
    local level
    (
        for ((level = 0; level < $1; level++)); do
            unset -v COMP_LINE
        done
        printf %s "${COMP_LINE-}"
    )
}

# Test whether the user has given bash-completion's generic function to a
# command that leads elsewhere.
_comp_cmd_iptables__may_have_left()
{
    # shellcheck disable=SC2086
    local specs=$(complete -p -- $_comp_cmd_iptables__leaving 2>/dev/null)
    [[ $specs == *"_command "* ]]
}

# Set ipt_host_place from the text before the command's name.
# @param $1  The text.
_comp_cmd_iptables__read_wrappers()
{
    local word text=" $1 "
    local netns=' ([^ ]*/)?ip +netns +exec +([A-Za-z0-9_][-A-Za-z0-9_.]*) '
    local -a before=()
    # Only root can enter it.
    if [[ ! $ipt_host_place && $text =~ $netns ]] && ((EUID == 0)); then
        ipt_host_place=netns ipt_host_netns=${BASH_REMATCH[2]}
        text=${text/"$BASH_REMATCH"/ }
    fi
    [[ $text == *[\ /]"xargs "* ]] && _comp_cmd_iptables__read_xargs "$text"
    _comp_cmd_iptables__api _comp_split before "$text"
    for word in "${before[@]}"; do
        word=${word%%=*} word=${word//[\\\'\"]/}
        _comp_cmd_iptables__leaves "${word##*/}" && ipt_host_place=elsewhere
    done
}

# Set ipt_host_place from what an alias has before the command's name.
# @param $@  Those words.
_comp_cmd_iptables__read_alias_wrappers()
{
    (($#)) || return 0
    _comp_cmd_iptables__read_wrappers "$*"
    local first=${1##*/}
    if [[ $1 != *=* && $first != ip ]] &&
        ! _comp_cmd_iptables__stays "$first"; then
        ipt_host_place=elsewhere
    fi
}

# Test whether a wrapper runs its command on this machine, as sudo does.
# @param $1  A wrapper's name.
_comp_cmd_iptables__stays()
{
    [[ $_comp_cmd_iptables__staying == *" $1"[[:space:]]* ]]
}

# Test whether a wrapper or an option may lead elsewhere, as ssh does.
# @param $1  Its name.
_comp_cmd_iptables__leaves()
{
    [[ $1 && $_comp_cmd_iptables__leaving == *" $1"[[:space:]]* ]]
}

# Test whether this machine's files, users and CPUs are those of the command.
_comp_cmd_iptables__shares_files()
{
    [[ $ipt_host_place != elsewhere ]]
}

# Like _comp_cmd_iptables__exec, in the network that the command will see.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_there()
{
    [[ ! $ipt_host_place && $1 == /* ]] && exec "$@"
    [[ $ipt_host_place ]] || _comp_cmd_iptables__exec "$@"
    local REPLY
    if [[ $ipt_host_place == netns ]] && _comp_cmd_iptables__which "$1"; then
        _comp_cmd_iptables__exec ip netns exec "$ipt_host_netns" \
            "$REPLY" "${@:2}"
    fi
    exit "$_comp_cmd_iptables__not_installed"
}

# ---- host/privileges.bash
# Looks at the capabilities, and drops those that could load a kernel module.

# Replace the current subshell by the program, or fail if that is not safe.
# @param $@  The program's path and its arguments.
_comp_cmd_iptables__exec_unprivileged()
{
    local way setpriv="setpriv --inh-caps=-all --bounding-set=-all"
    # setpriv may be BusyBox's, or may keep the capabilities without a word.
    for way in env "$setpriv" "unshare -U"; do
        # shellcheck disable=SC2086
        if _comp_cmd_iptables__drops_privileges $way; then
            _comp_cmd_iptables__exec $way "$@"
        fi
    done
    _comp_cmd_iptables__debug "$1 is not run: nothing drops the privileges"
    exit "$_comp_cmd_iptables__not_allowed"
}

# Test whether a command takes away the capabilities that can load a module.
# Sample of /proc/self/status:  CapPrm:  000001ffffffffff
# @param $@  A command that runs another.
_comp_cmd_iptables__drops_privileges()
{
    local status=$(_comp_cmd_iptables__exec "$@" cat /proc/self/status)
    local net_admin=12 net_raw=13 sys_module=16
    [[ $status =~ CapPrm:.([0-9a-f]+) ]] || return
    local held=$((16#${BASH_REMATCH[1]}))
    ((!(held & (1 << net_admin | 1 << net_raw | 1 << sys_module))))
}

# Test whether not even root may touch the firewall, as in most containers.
_comp_cmd_iptables__lacks_net_admin()
{
    local status="" net_admin=12 set=CapBnd
    ((EUID == 0)) && set=CapEff
    # The root of a user namespace has no say over a network that is not its
    # own. Only the real root owns /proc/version.
    [[ $EUID == 0 && -e /proc/net/dev ]] &&
        [[ ! -O /proc/net/dev && ! -O /proc/version ]] && return
    IFS="" read -rd "" status </proc/self/status
    [[ $status =~ $set:.([0-9a-f]+) ]] || return
    ((!(16#${BASH_REMATCH[1]} & 1 << net_admin)))
} 2>/dev/null

# ---- host/program.bash
# Learns from a command's name which program, family and back end it is.

# Set the tool, the family, and the iptables that will read the rules.
# @param $1  The command as typed, without quotes.
_comp_cmd_iptables__identify()
{
    local name=${1##*/} REPLY
    local dir=${1%"$name"} reader=iptables
    [[ $dir == \~/* ]] && dir=${HOME-}${dir#\~}
    [[ $name == ip6tables* ]] && reader=ip6tables ipt_host_family=ipv6
    case $name in
        *-legacy*) reader+=-legacy ;;
        *-nft* | *-translate) reader+=-nft ;;
    esac
    [[ $name == *-translate ]] && ipt_host_translates=set
    case $name in
        *-restore-translate) ipt_host_tool=restore-translate ;;
        *-save | *-restore | *-apply | *-xml | *-monitor)
            ipt_host_tool=${name##*-}
            ;;
    esac

    if [[ ${FUNCNAME[*]} == *_command_offset* && ! $ipt_host_earlier ]]; then
        _comp_cmd_iptables__detect_wrappers
    fi
    if _comp_cmd_iptables__shares_files &&
        _comp_cmd_iptables__which "$dir$reader" &&
        ! _comp_cmd_iptables__is_switcher "$REPLY"; then
        ipt_host_program=$REPLY
        _comp_cmd_iptables__probe_program
    fi
    ipt_host_id="$ipt_host_family $ipt_host_program $ipt_host_backend"
    ipt_host_id+=" ${XTABLES_LIBDIR-}"
}

# Read further words as iptables does, as iptables-restore reads a file's.
_comp_cmd_iptables__switch_to_iptables()
{
    ipt_host_tool=iptables
}

# Test for the scripts of Kubernetes and k3s that choose a back end. Any call,
# even -V, makes them rewrite the system's links.
# @param $1  The program's path.
_comp_cmd_iptables__is_switcher()
{
    local dir=${1%/*}
    [[ $1 -ef $dir/iptables-wrapper || $1 -ef $dir/iptables-detect.sh ||
        $1 -ef /usr/sbin/iptables-wrapper ]] || return
    _comp_cmd_iptables__debug "$1 is not run: it would switch links"
    return 0
}

# Learn the back end and the version from "iptables v1.8.9 (nf_tables)".
_comp_cmd_iptables__probe_program()
{
    local REPLY
    _comp_cmd_iptables__ask_version iptables "$ipt_host_program" -V || return 0
    ipt_host_backend=legacy
    [[ $REPLY == *nf_tables* ]] && ipt_host_backend=nft
    _comp_cmd_iptables__version_in "$REPLY" && ipt_host_version=$REPLY
}

# Ask a program for its version, once for each shell.
# @param $1 $2 $3  The source's name, the program's path, and the option.
# @param $4  Maybe a function that runs it.
# @var[out] REPLY  The first line of its answer.
_comp_cmd_iptables__ask_version()
{
    local key=$2
    # update-alternatives can switch the back end, which changes the answer.
    [[ $key -ef $key-legacy ]] && key+=" legacy"
    REPLY=${_comp_cmd_iptables__mut_versions[$key]-}
    [[ $REPLY ]] && return
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_line" \
        "$1" "${4-exec}" "$2" "$3"
    _comp_cmd_iptables__mut_versions[$key]=$REPLY
    [[ $REPLY ]]
}

# Pick the version out of an answer such as "iptables v1.8.9 (legacy)".
# @param $1  A program's answer.
# @var[out] REPLY  The version in it.
_comp_cmd_iptables__version_in()
{
    REPLY=${1#*" v"}
    REPLY=${REPLY%%[!0-9.]*}
    [[ $REPLY ]]
}

# ---- host/readline.bash
# Finds out what readline, or what stands in its place, does with the results.

# Set ipt_host_inserting, and ipt_host_listing if readline is about to list the
# results itself.
_comp_cmd_iptables__detect_key()
{
    # COMP_TYPE is 9 for a TAB that only inserts, and 63 for one that only
    # lists. With show-all-if-ambiguous (33) or -unmodified (64), it does both.
    [[ ${COMP_TYPE-} == @(9|33|64) ]] && ipt_host_inserting=set
    [[ ${COMP_TYPE-} == @(33|63|64) ]] || return 0
    _comp_cmd_iptables__can_show_hints || return 0

    # A wrapper may pick one result and have that inserted.
    local caller
    for caller in "${FUNCNAME[@]}"; do
        case $caller in
            _comp_* | _command | _command_offset | _root_command | _sudo) ;;
            *) ((COMP_TYPE == 63)) || return 0 ;;
        esac
    done
    ipt_host_listing=set
}

# Test whether a listing would be readline's own, and the user wants hints.
_comp_cmd_iptables__can_show_hints()
{
    [[ $BASH_SUBSHELL == 0 && ! ${READLINE_LINE+set} ]] || return
    [[ ! $ipt_host_editor ]] && _comp_cmd_iptables__enabled HINTS on &&
        ! _comp_cmd_iptables__is_under_fzf
}

# Run a command as in a TAB that lists.
# @param $@  The command.
_comp_cmd_iptables__as_listing()
{
    # In posix mode, an assignment in front of the command could outlast it.
    local was_listing=$ipt_host_listing
    ipt_host_listing=set
    "$@"
    ipt_host_listing=$was_listing
}

# ---- host/run.bash
# Runs a program and reads its answer.

# The statuses that say why a command has not run to its end.
_comp_cmd_iptables__not_in_sudoers=123
_comp_cmd_iptables__timed_out=124
_comp_cmd_iptables__too_busy=125
_comp_cmd_iptables__not_allowed=126
_comp_cmd_iptables__not_installed=127
_comp_cmd_iptables__interrupted=130
_comp_cmd_iptables__killed=137
_comp_cmd_iptables__broken_pipe=141

# Find a program, also in the folders that only root has in PATH.
# @param $1  Its name or path.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__which()
{
    local dirs=${PATH-}:/usr/local/sbin:/usr/sbin:/sbin:
    REPLY=$1
    [[ $1 == */* && -f $1 && -x $1 ]] && return
    while [[ $1 != */* && $dirs ]]; do
        REPLY=${dirs%%:*}/$1 dirs=${dirs#*:}
        [[ $REPLY == /* && -f $REPLY && -x $REPLY ]] && return
    done
    _comp_cmd_iptables__debug "$1 is not installed"
    return 1
}

# Replace the current subshell by a program.
# @param $1 $2...  Its name and arguments.
_comp_cmd_iptables__exec()
{
    local REPLY
    _comp_cmd_iptables__which "$1" && exec "$REPLY" "${@:2}"
    exit "$_comp_cmd_iptables__not_installed"
}

# Read what an AWK program makes of a command's output, within a time limit.
# @param $1  The AWK program.
# @param $2  A name for the source. Once it has run out of time, this TAB does
#   not ask it again.
# @param $3 $4...  The command, or "<" and a file's name.
# @var[out] REPLY
# @return  The command's status, AWK's, or one of those named above.
_comp_cmd_iptables__capture()
{
    REPLY=""
    _comp_cmd_iptables__has_stalled "$2" &&
        return "$_comp_cmd_iptables__timed_out"
    REPLY=$(
        exec </dev/null
        [[ $ipt_host_debug ]] || exec 2>/dev/null
        if [[ $3 == "<" ]]; then
            # Without a watchdog, a limit on the CPU's seconds ends a long run.
            ulimit -t "$(((_comp_cmd_iptables__most_ticks + 29) / 30))"
            exec awk "$1" <"$4"
        fi
        _comp_cmd_iptables__run_watched "$1" "${@:3}"
    ) && return

    local status=$?
    [[ $3$status == "<$_comp_cmd_iptables__killed" ]] &&
        status=$_comp_cmd_iptables__timed_out
    if ((status == _comp_cmd_iptables__timed_out)); then
        _comp_cmd_iptables__debug "$2 is skipped: no answer in time"
        ipt_host_stalled+="|$2|" REPLY=""
        _comp_cmd_iptables__mark_cut_short
    elif _comp_cmd_iptables__was_killed "$status"; then
        _comp_cmd_iptables__mark_cut_short
    fi
    return "$status"
}

# Test whether a signal has ended a command before AWK had seen enough.
# @param $1  The status of _comp_cmd_iptables__capture.
_comp_cmd_iptables__was_killed()
{
    (($1 > 128 && $1 != _comp_cmd_iptables__broken_pipe))
}

# Test whether a source has run out of time during this TAB.
# @param $1  A source's name.
_comp_cmd_iptables__has_stalled()
{
    [[ $ipt_host_stalled == *"|$1|"* ]]
}

# ---- host/scan.bash
# Cuts shell text into tokens, in a time that grows no faster than the text.

# Cut a text into tokens: runs of ordinary characters, escapes, $( ${ and $',
# and single special characters. The quotes and substitutions that are open are
# kept as their closing characters, innermost first, with $ for $'.
# @param $1  The text.
# @var[out] tokens  The tokens.
# @var[out] within  What is open around each. A quote is outside itself.
# @var[out] open  What is still open at the end.
_comp_cmd_iptables__scan()
{
    local at=0 rest="" token outside
    tokens=() within=() open=""
    while :; do
        # bash's patterns take quadratic time, so they get a piece at a time.
        if ((${#rest} < 2)); then
            rest+=${1:at:256} at=$((at + 256))
            [[ $rest ]] || return 0
        fi
        token=${rest%%[[:space:]\\\'\"\`\$\<\>\(\)\}]*} outside=$open
        [[ $token ]] || _comp_cmd_iptables__scan_special "$rest"
        tokens+=("$token") within+=("$outside")
        rest=${rest:${#token}}
    done
}

# Take a quote, an escape or a bracket, and open or close what it stands for.
# @param $1  Text that starts with a special character.
# @var[out] token outside  Its first token, and what is open around that.
# @var[in,out] open
_comp_cmd_iptables__scan_special()
{
    local inner=${open:0:1} closer=${open:0:1}
    [[ $inner == \$ ]] && closer=\'
    case $inner:$1 in
        \':*) token=${1:0:1} ;;
        ?:\\* | :\\*) token=${1:0:2} ;;
        \$:* | \":\$\'*) token=${1:0:1} ;;
        ?:\$[\(\{\']* | :\$[\(\{\']*) token=${1:0:2} ;;
        *) token=${1:0:1} ;;
    esac

    if [[ $token == "$closer" ]]; then
        open=${open:1} outside=$open
        return
    fi
    case $inner:$token in
        [\'\$]:*) ;;
        *:\$\() open=\)$open ;;
        *:\$\{) open=\}$open ;;
        *:\`) open=\`$open ;;
        \":*) ;;
        *:\$\') open=\$$open ;;
        *:[\'\"]) open=$token$open ;;
        *:\() open=\)$open ;;
    esac
}

# ---- host/settings.bash
# Reads the user's settings, and says why a source gave nothing.

# Read a setting, by its own name or by the one that AllKind gave it.
# @param $1  A setting's name, after BASH_COMPLETION_CMD_IPTABLES_.
# @param $2  Its value when unset.
# @var[out] REPLY  The value.
# @return  True (0) if the value is not empty.
_comp_cmd_iptables__setting()
{
    local name=BASH_COMPLETION_CMD_IPTABLES_$1
    # The names that AllKind's completion uses.
    [[ ${!name+set} ]] || case $1 in
        DEBUG) name=_DEBUG_NF_COMPLETION ;;
        IP_LOCAL | NETWORKS) name=_IPT_COMP_$1 ;;
        MAC_MODE) name=_IPT_MAC_COMPL_MODE ;;
        OPT* | *_FILE | OSF_PF_OS | VALIDATE_INPUT) name=_IPT_$1 ;;
    esac
    REPLY=${!name-${2-}}
    [[ $REPLY ]]
}

# Test a setting that is on or off.
# @param $@  As for _comp_cmd_iptables__setting.
_comp_cmd_iptables__enabled()
{
    local REPLY
    _comp_cmd_iptables__setting "$@"
}

# Print a message if the user has asked for that.
# @param $1  A message.
_comp_cmd_iptables__debug()
{
    [[ $ipt_host_debug ]] || return 0
    printf 'bash_completion: iptables: %s\n' "${1//[![:print:]]/?}" >&2
}

# Test that a file can be read to its end, which a pipe cannot promise.
# @param $1  The file.
_comp_cmd_iptables__readable()
{
    [[ -f $1 && -r $1 ]] && return
    _comp_cmd_iptables__debug "$1 is not a readable file"
    return 1
}

# ---- host/shell.bash
# Shields the engine from the user's locale, IFS and shell options.

# Run a command in the C locale, with the usual IFS and shell options.
# @param $@  The command to run.
_comp_cmd_iptables__isolate()
{
    # Leaving the C locale warns if the user's own is not installed.
    _comp_cmd_iptables__in_c_locale "$@" 9>&2 2>/dev/null
}

# Do the work of isolate, while bash's own warnings are silenced.
# @param $@  The command to run, which gets descriptor 9 as its stderr.
_comp_cmd_iptables__in_c_locale()
{
    local -x LC_ALL=C
    local IFS=$' \t\n' _option _lifted=""
    for _option in nocasematch localvar_inherit; do
        shopt -q "$_option" && _lifted+=" $_option"
    done
    # Before 4.4, an empty array counts as unset.
    [[ $- == *u* && $BASH_VERSION == 4.[23].* ]] && _lifted+=" nounset"
    if [[ $_lifted ]]; then
        _comp_cmd_iptables__without_options "$@"
    else
        "$@" 2>&9 9>&-
    fi
}

# Run a command with some shell options off, and turn them on again.
# @param $@  The command to run, as above.
# @var[in] _lifted  The shell options to turn off meanwhile.
_comp_cmd_iptables__without_options()
{
    # Ctrl-C must not skip the restoring.
    local _option="" _trap=$(trap -p INT)
    trap : INT
    for _option in $_lifted; do
        shopt -u "$_option" || shopt -uo "$_option"
    done
    "$@" 2>&9 9>&-
    for _option in $_lifted; do
        shopt -s "$_option" || shopt -so "$_option"
    done
    # eval: the text is bash's own.
    eval "${_trap:-trap - INT}"
}

# ---- host/unquote.bash
# Reads a word as the shell would, but expands nothing.

# Remove the quotes from a word. An expansion stays, but for the characters
# in it that would look like those of a list or a range.
# @param $1  The word, which may be unfinished.
# @var[out] REPLY  The text.
# @var[out] literal  The text after the last expansion's start or end.
# @var[out] tokens within open  As from _comp_cmd_iptables__scan.
# @return  False (1) if the shell has yet to expand the word.
_comp_cmd_iptables__unquote()
{
    local index token text escaped="" status=0
    _comp_cmd_iptables__scan "$1"
    REPLY="" literal=""
    for index in "${!tokens[@]}"; do
        token=${tokens[index]} text=${tokens[index]}
        case ${within[index]}:$token in
            \':*) ;;
            \$:*)
                escaped+=$token
                continue
                ;;
            :\$\' | :[\'\"])
                text=""
                # This may end a $'...', whose escapes are those of C.
                # shellcheck disable=SC2059
                if [[ $escaped ]]; then
                    printf -v text -- "${escaped//%/%%}" 2>/dev/null
                fi
                escaped=""
                ;;
            :\\$'\n' | \":\\$'\n') text="" ;;
            :\\* | \":\\[\\\"\$\`] | \":\\) text=${token:1} ;;
            *:\$* | *:\`)
                REPLY+=$token literal="" status=1
                continue
                ;;
            *:[\)\}])
                # After an expansion, this may be its end.
                if ((status)); then
                    REPLY+=$token literal=""
                    continue
                fi
                ;;
        esac
        literal+=$text
        [[ ${within[index]} == *[\)\}\`]* ]] && text=${text//[-,:]/_}
        REPLY+=$text
    done
    return "$status"
}

# ---- host/watchdog.bash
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

# ---- host/xargs.bash
# Finds out what xargs will put into the command that it runs.

# Learn from its options whether xargs replaces a text or adds words.
# @param $1  The text before our command's name, with xargs in it.
_comp_cmd_iptables__read_xargs()
{
    local option=' (-[0oprtx]*(I *|i)|--replace=?)([^ ]*)' placeholder
    if [[ ${1#*xargs} =~ $option ]]; then
        placeholder=${BASH_REMATCH[3]//[\\\'\"]/}
        ipt_host_placeholders+=("${placeholder:-"{}"}")
    else
        ipt_host_appends=set
    fi
}

# bash-completion 2.11 hides the wrapper, and has one function for xargs, time
# and others. So assume xargs, with any of the usual placeholders.
_comp_cmd_iptables__allow_for_xargs()
{
    ipt_host_placeholders+=(% @ _ "[]")
    ipt_host_appends=set
}

# ---- catalog/variables.bash
# The catalog stage has only caches, which last for the shell's life.

# ---- catalog/conditions.bash
# Tests the conditions of rows against facts.
#
# Facts are a text such as " table=nat|raw chain=OUTPUT ", with the keys of
# the conditions. A fact may list alternatives, of which one must suit. One
# that is empty or missing is not known, and passes. Of two, the first counts.
# The fact "hooks" lists the built-in chains that reach a user-defined one, of
# which all must suit.

# Test whether all conditions of a row are met.
# @param $1 $2  A row, and the facts.
# @param $3  The used options, with a space on both sides of each.
# @var[out] REPLY  The first condition that is not met.
_comp_cmd_iptables__holds()
{
    local trait
    if [[ $1 == *" any-chain-with="* ]]; then
        _comp_cmd_iptables__lift_chain_limit "$1" "${3-}"
        set -- "$REPLY" "$2" "${3-}"
    fi
    for trait in $1; do
        _comp_cmd_iptables__meets "$trait" "$2" "${3-}" && continue
        REPLY=$trait
        return 1
    done
}

# Take the limit on chains out of a row, if a used option lifts it, as
# --physdev-is-bridged lets --physdev-out be used in OUTPUT.
# @param $1 $2  The row, and the used options.
# @var[out] REPLY  The row.
_comp_cmd_iptables__lift_chain_limit()
{
    if _comp_cmd_iptables__trait "$1" any-chain-with &&
        [[ $2 == *" $REPLY "* && $2 != *" $REPLY=! "* ]]; then
        REPLY=${1/ chain=/ }
    else
        REPLY=$1
    fi
}

# Test one trait of a row. A trait that is no condition passes.
# @param $1 $2 $3  A trait, the facts and the used options.
_comp_cmd_iptables__meets()
{
    local values=${1#*=} REPLY
    case $1 in
        never) return 1 ;;
        since=*) _comp_cmd_iptables__at_least "$ipt_host_version" "$values" ;;
        one-way)
            _comp_cmd_iptables__trait "$2" hooks
            [[ $REPLY != *@(PRE|INPUT)* || $REPLY != *@(OUTPUT|POST)* ]]
            ;;
        not=*) [[ $3 != *\ @($values)\ * ]] ;;
        after=*)
            [[ ! $3 || $3 == *" $values "* ||
                $3 == *" ${values%=*}=unexpanded "* ]]
            ;;
        *=*)
            if [[ $1 == chain=* ]]; then
                _comp_cmd_iptables__takes_hooks "$values" "$2" || return
            fi
            _comp_cmd_iptables__trait "$2" "${1%%=*}"
            [[ ! $REPLY || " ${values//|/ } " == *\ @($REPLY)\ * ]]
            ;;
    esac
}

# Test whether a row allows every hook that reaches the line's chain.
# @param $1 $2  The chains that a row allows, and the facts.
# @var[out] REPLY  The first hook that it does not allow.
_comp_cmd_iptables__takes_hooks()
{
    local hook
    _comp_cmd_iptables__trait "$2" hooks
    for hook in ${REPLY//|/ }; do
        REPLY=$hook
        [[ "|$1|" == *"|$hook|"* ]] || return
    done
}

# Test whether a version is not known to be older than another.
# @param $1 $2  The versions, such as 1.8.10.
_comp_cmd_iptables__at_least()
{
    local have=$1. need=$2. ours theirs
    while [[ $1 && $need ]]; do
        ours=$((10#0${have%%.*})) theirs=$((10#0${need%%.*}))
        ((ours == theirs)) || return "$((ours < theirs))"
        have=${have#*.} need=${need#*.}
    done
}

# Test whether the installed release can do something.
# @param $1  A row of the section "abilities".
# @param $2  The version, if it is about another program than iptables.
_comp_cmd_iptables__can()
{
    local REPLY
    _comp_cmd_iptables__row abilities "$1"
    _comp_cmd_iptables__trait "$REPLY" since
    _comp_cmd_iptables__at_least "${2-$ipt_host_version}" "$REPLY"
}

# Keep the alternatives that two sets share.
# @param $1 $2  Two sets of alternatives, such as nat|raw. An empty $1 is all.
# @var[out] REPLY  Those in both. Where there is none, $1 stands.
_comp_cmd_iptables__intersect()
{
    REPLY=${1:-$2}
    local value both=""
    for value in ${2//|/ }; do
        [[ "|$1|" == *"|$value|"* ]] && both+="|$value"
    done
    [[ ! $both ]] || REPLY=${both#|}
}

# Test whether -X takes a built-in chain.
_comp_cmd_iptables__can_delete_builtin()
{
    [[ $ipt_host_backend == nft ]] && _comp_cmd_iptables__can delete-builtin
}

# Test whether tcp, udp and NFLOG may become nft's own expressions, which lack
# some limits of the extensions.
_comp_cmd_iptables__may_be_nft_expression()
{
    [[ $ipt_host_backend != legacy ]] &&
        _comp_cmd_iptables__can nft-expressions
}

# Test whether a row that needs "-p tcp" may also be taken after "! -p tcp".
# @param $1  The row.
_comp_cmd_iptables__takes_negated_protocol()
{
    [[ $1 == *negated-protocol* ]] && return
    [[ $1 == *" nft-expression="* ]] &&
        _comp_cmd_iptables__may_be_nft_expression
}

# ---- catalog/data.bash
# What the spec says, filled in by the build.

_comp_cmd_iptables__default_table=filter
_comp_cmd_iptables__all_tables="filter|nat|mangle|raw|security"
# The built-in chains.
_comp_cmd_iptables__hooks="PREROUTING|INPUT|FORWARD|OUTPUT|POSTROUTING"
# The built-in targets that end a chain.
_comp_cmd_iptables__verdicts="ACCEPT|DROP|QUEUE|RETURN"
# The protocols whose ports have names, and those to assume without one.
_comp_cmd_iptables__service_protocols="tcp|udp|sctp|dccp"
_comp_cmd_iptables__usual_protocols="tcp|udp"
# The ports to list before the other services.
_comp_cmd_iptables__everyday_ports="22 80 443 53 25 587 993 123 67"
# The hooks that an extension or its option can take, as graph.awk reads them.
_comp_cmd_iptables__hook_limits="
    addrtype:--limit-iface-in=PREROUTING|INPUT|FORWARD
    addrtype:--limit-iface-out=FORWARD|OUTPUT|POSTROUTING
    cgroup=INPUT|OUTPUT|POSTROUTING
    devgroup:--src-group=PREROUTING|INPUT|FORWARD
    devgroup:--dst-group=FORWARD|OUTPUT|POSTROUTING
    eui64=PREROUTING|INPUT|FORWARD mac=PREROUTING|INPUT|FORWARD
    osf=PREROUTING|INPUT|FORWARD owner=OUTPUT|POSTROUTING
    ev:--physdev-out=PREROUTING|INPUT|FORWARD|POSTROUTING=--physdev-is-bridged
    --physdev-is-out=PREROUTING|INPUT|FORWARD|POSTROUTING=--physdev-is-bridged
    policy:--dir:in=PREROUTING|INPUT|FORWARD
    policy:--dir:out=FORWARD|OUTPUT|POSTROUTING
    realm=INPUT|FORWARD|OUTPUT|POSTROUTING rpfilter=PREROUTING
    socket=PREROUTING|INPUT CLASSIFY=FORWARD|OUTPUT|POSTROUTING
    DNAT=PREROUTING|OUTPUT DNPT=PREROUTING|OUTPUT MASQUERADE=POSTROUTING
    REDIRECT=PREROUTING|OUTPUT SET:--map-prio=FORWARD|OUTPUT|POSTROUTING
    SET:--map-queue=FORWARD|OUTPUT|POSTROUTING SNAT=INPUT|POSTROUTING
    SNPT=INPUT|POSTROUTING SYNPROXY=INPUT|FORWARD
    TCPMSS:--clamp-mss-to-pmtu=FORWARD|OUTPUT|POSTROUTING TPROXY=PREROUTING"
# The options whose value may look like an option.
_comp_cmd_iptables__text_options="
    -j -i -o -m -g -M --bytecode --object-pinned --path --comment --dst-opts
    --hashlimit-name --hbh-opts --nfacct-name --genre --physdev-in
    --physdev-out --rateest1 --rateest2 --name --match-set --string
    --hex-string --u32 --timeout --label --led-trigger-id --log-prefix
    --nflog-prefix --rateest-name --selctx --add-set --del-set --map-set --oif
    --ulog-prefix"
# The options whose value iptables prints without quotes, whatever it holds.
_comp_cmd_iptables__bare_options="
    :-i :-o hashlimit:--hashlimit-name osf:--genre physdev:--physdev-in
    physdev:--physdev-out rateest:--rateest1 rateest:--rateest
    rateest:--rateest2 recent:--name set:--match-set set:--set CT:--helper
    CT:--timeout IDLETIMER:--label RATEEST:--rateest-name SET:--add-set
    SET:--del-set SET:--map-set TEE:--oif"
# The options whose kind has a pool, as used-values.awk reads them.
_comp_cmd_iptables__pooled_options="
    :-s=address :-d=address :-i=interface :-o=interface
    comment:--comment=comment connmark:--mark=mark
    conntrack:--ctorigsrc=address conntrack:--ctorigdst=address
    conntrack:--ctreplsrc=address conntrack:--ctrepldst=address
    conntrack:--ctorigsrcport=port conntrack:--ctorigdstport=port
    conntrack:--ctreplsrcport=port conntrack:--ctrepldstport=port
    dccp:--dport=port dccp:--destination-port=port dccp:--sport=port
    dccp:--source-port=port hashlimit:--hashlimit-upto=rate
    hashlimit:--hashlimit=rate hashlimit:--hashlimit-above=rate
    hashlimit:--hashlimit-name=hash-table iprange:--src-range=address
    iprange:--dst-range=address ipvs:--vaddr=address ipvs:--vport=port
    ipvs:--vportctl=port limit:--limit=rate mac:--mac-source=mac
    mark:--mark=mark multiport:--dports=port
    multiport:--destination-ports=port multiport:--sports=port
    multiport:--source-ports=port multiport:--ports=port
    physdev:--physdev-in=interface physdev:--physdev-out=interface
    policy:--tunnel-src=address policy:--tunnel-dst=address
    rateest:--rateest1=estimator rateest:--rateest=estimator
    rateest:--rateest2=estimator recent:--name=recent-list
    rt:--rt-0-addrs=address sctp:--dport=port sctp:--destination-port=port
    sctp:--sport=port sctp:--source-port=port srh:--srh-psid=address
    srh:--srh-nsid=address srh:--srh-lsid=address tcp:--dport=port
    tcp:--destination-port=port tcp:--sport=port tcp:--source-port=port
    udp:--dport=port udp:--destination-port=port udp:--sport=port
    udp:--source-port=port CONNMARK:--set-mark=mark CONNMARK:--set-xmark=mark
    DNAT:--to-destination=nat DNPT:--src-pfx=address DNPT:--dst-pfx=address
    LOG:--log-prefix=prefix MARK:--set-mark=mark MARK:--set-xmark=mark
    MASQUERADE:--to-ports=port NETMAP:--to=address
    NFLOG:--nflog-group=log-group NFLOG:--nflog-prefix=prefix
    NFQUEUE:--queue-num=queue RATEEST:--rateest-name=estimator
    REDIRECT:--to-ports=port SNAT:--to-source=nat SNPT:--src-pfx=address
    SNPT:--dst-pfx=address TEE:--gateway=address TEE:--oif=interface
    TPROXY:--on-port=port TPROXY:--on-ip=address TPROXY:--tproxy-mark=mark
    ULOG:--ulog-prefix=prefix"
# How iptables prints options, as defaults.awk reads them.
_comp_cmd_iptables__saved_options="
    :-j :-p :-s :-d :-i :-o :-m :-g :-f comment:--comment connmark:--mark
    conntrack:--ctstate dccp:--dport dccp:--destination-port dccp:--sport
    dccp:--source-port limit:--limit=3/hour mac:--mac-source mark:--mark
    multiport:--dports multiport:--destination-ports multiport:--sports
    multiport:--source-ports multiport:--ports recent:--name=DEFAULT
    recent:--rsource=
    recent:--mask=255.255.255.255|ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff
    sctp:--dport sctp:--destination-port sctp:--sport sctp:--source-port
    state:--state tcp:--dport tcp:--destination-port tcp:--sport
    tcp:--source-port udp:--dport udp:--destination-port udp:--sport
    udp:--source-port DNAT:--to-destination
    REJECT:--reject-with=icmp-port-unreachable|icmp6-port-unreachable
    SNAT:--to-source"
# For the trace: what options test, each field's type, and what extensions do.
_comp_cmd_iptables__tested_fields="
    :-p=protocol :-s=source-address :-d=destination-address :-i=in-link
    :-o=out-link :-f=fragment addrtype:--src-type=source-type
    addrtype:--dst-type=destination-type comment:--comment=
    conntrack:--ctstate=state conntrack:--ctorigsrc=original-source-address
    conntrack:--ctorigdst=original-destination-address
    conntrack:--ctorigsrcport=original-source-port
    conntrack:--ctorigdstport=original-destination-port
    dccp:--dport=destination-port dccp:--destination-port=destination-port
    dccp:--sport=source-port dccp:--source-port=source-port
    hl:--hl-eq=hop-limit icmp:--icmp-type=icmp icmp6:--icmpv6-type=icmp
    iprange:--src-range=source-address iprange:--dst-range=destination-address
    length:--length=length multiport:--dports=destination-port
    multiport:--destination-ports=destination-port
    multiport:--sports=source-port multiport:--source-ports=source-port
    multiport:--ports=source-port|destination-port
    sctp:--dport=destination-port sctp:--destination-port=destination-port
    sctp:--sport=source-port sctp:--source-port=source-port
    state:--state=state tcp:--dport=destination-port
    tcp:--destination-port=destination-port tcp:--sport=source-port
    tcp:--source-port=source-port tcp:--tcp-flags=tcp-flags
    ttl:--ttl-eq=hop-limit udp:--dport=destination-port
    udp:--destination-port=destination-port udp:--sport=source-port
    udp:--source-port=source-port"
_comp_cmd_iptables__field_types="
    source-address=address source-port=port source-type=address-type
    destination-address=address destination-port=port
    destination-type=address-type original-source-address=address
    original-source-port=port original-destination-address=address
    original-destination-port=port in-link=link out-link=link
    protocol=protocol state=state tcp-flags=tcp-flags icmp=icmp fragment=flag
    length=number hop-limit=number"
_comp_cmd_iptables__verdicts_of="
    ACCEPT=accepts AUDIT=observes CHECKSUM=alters CLASSIFY=alters
    CLUSTERIP=varies CONNMARK=alters CONNSECMARK=alters CONTINUE=alters
    CT=alters DNAT=forwards DNPT=varies DROP=drops DSCP=alters ECN=alters
    HL=alters HMARK=alters IDLETIMER=observes LED=observes LOG=observes
    MARK=alters MASQUERADE=masquerades NETMAP=maps NFLOG=observes
    NFQUEUE=queues NOTRACK=untracks QUEUE=queues RATEEST=remembers
    REDIRECT=redirects REJECT=rejects RETURN=returns SECMARK=alters
    SET=remembers SNAT=masquerades SNPT=varies SYNPROXY=varies TCPMSS=alters
    TCPOPTSTRIP=alters TEE=alters TOS=alters TPROXY=varies TRACE=observes
    TTL=alters ULOG=observes addrtype=observes ah=observes ah=observes
    bpf=observes cgroup=observes cluster=observes comment=observes
    connbytes=observes connlabel=remembers connlimit=observes
    connmark=observes conntrack=observes cpu=observes dccp=observes
    devgroup=observes dscp=observes dst=observes ecn=observes esp=observes
    eui64=observes frag=observes hashlimit=remembers hbh=observes
    helper=observes hl=observes icmp=observes icmp6=observes ipcomp=observes
    iprange=observes ipv6header=observes ipvs=observes length=observes
    limit=observes mac=observes mark=observes mh=observes multiport=observes
    nfacct=observes osf=observes owner=observes physdev=observes
    pkttype=observes policy=observes quota=observes rateest=observes
    realm=observes recent=remembers rpfilter=observes rt=observes
    sctp=observes set=observes socket=remembers srh=observes state=observes
    statistic=observes string=observes tcp=observes tcpmss=observes
    time=observes tos=observes ttl=observes u32=observes udp=observes"
# How the names start of the chains that programs such as Docker make.
_comp_cmd_iptables__managed_chains="
    DOCKER KUBE- CNI- NETAVARK CILIUM cali- FLANNEL LIBVIRT_ f2b- fail2ban-
    sshguard CROWDSEC ts- ufw- ufw6-"
# The latest release whose options the spec is known to have.
_comp_cmd_iptables__newest_release=1.8.13

# Get a section of the catalog, which has a row on each line. A row has its
# names, with "|" between them, and then traits.
#
# In any section:
#   command= family= backend= table= chain= proto=   where it is valid
#   since=             the first release of iptables that has it
#   after=OPT not=OPT  that option must be, or must not be, on the line
#   unlisted  never    it is offered only when nothing else is; not at all
#   everyday           it is listed before the others
# Options, in the section of a program, of match:NAME or of target:NAME:
#   arg=KIND opt=KIND  an argument that is required, or optional
#   tolerates=         iptables lets a repeat, a negation or an exclusion pass,
#                      or takes "! -p tcp" where it needs "-p tcp"
#   misread-joined=    this release takes all of -ptcp for the value
#   aside              it is unlisted once the line has a command
#   repeat             it can be given again
#   !  !alone          it can be negated; only as its extension's one option
#   is=COMMAND         it selects this command
#   in-rule            an option of iptables itself that is part of a rule
#   any-chain-with=OPT with that option, not negated, chain= sets no limit
#   resets=OPT         these options can be given again after it
#   required one-of    the extension needs it, or one of those so marked
#   required=OPT       the extension needs it once that option is given
#   saved=             what iptables -S prints in its place
# Kinds of argument:
#   role=              what the value tells the parser
#   by-table           its values depend on the table
#   cut= nft-cut=      how many bytes of a text are kept; in an nft expression
#   closed             every valid value is a candidate
#   pool=              it shares the values in the rules with the same pool
#   wants=             which chains are values: any, jump or unused
#   keywords           values are in the section keywords:KIND, where "alone"
#                      marks those that cannot be in a list
#   source=NAME:ARG    values come from _comp_cmd_iptables__compgen_NAME
#   check=NAME:ARG     _comp_cmd_iptables__is_NAME tests a value
#   list= most= repeats range= units any-case   the form of a value
#   rising rising=     a range must be in order: always, or from that release
#   abbreviated extended   iptables takes a keyword's start, or a longer word
#   unambiguous        it takes a start that only one keyword has
#   skips-empty        it passes over an empty value, item or end of a range
#   skips-empty=WHICH  only over the last item, or over some but not all
#   literal            its values have one spelling each
# Others:
#   is=  loads=MATCH   a protocol's usual name, and the match that -p loads
#   foreign            a protocol that no packet of this family has
#   builtin            a target that has no file in the xtables folder
#   lenient            the nft back end ignores the extension's conditions
#   one-way            a rule with it is for incoming or for outgoing packets
#   kernel=NAME        another name that an extension's code has in the kernel
#   every-kernel       every kernel that has iptables has it
#   nft-expression=    from this release on, the nft back end needs no module
#   operand=KIND       what a program takes besides options
# A text may follow a "#": a summary, a kind's syntax, or a reason's sentence.
#
# @param $1  The section's name.
# @var[out] REPLY
# @return  False (1) if the spec has no such section.
_comp_cmd_iptables__section()
{
    case $1 in
        iptables) REPLY="
    --append|-A is=A arg=chain command=A # add a rule at a chain's end
    --insert|-I is=I arg=chain opt=position command=I # add a rule first, or at a position
    --delete|-D is=D arg=chain opt=rule command=D # remove a rule
    --list|-L is=L opt=chain opt=rule command=L|Z # show rules as a table
    --list-rules|-S is=S opt=chain opt=rule command=S|Z # show rules as commands
    --flush|-F is=F opt=chain command=F # remove all rules
    --policy|-P is=P arg=builtin-chain arg=policy command=P # set a chain's default verdict
    --new-chain|-N is=N arg=new-chain command=N # make a chain
    --delete-chain|-X is=X opt=unused-chain command=X # remove an empty chain
    --replace|-R is=R arg=chain arg=rule command=R # overwrite a numbered rule
    --check|-C is=C arg=chain command=C # test whether a rule exists
    --zero|-Z is=Z opt=chain opt=rule command=L|S|Z # reset the counters
    --rename-chain|-E is=E arg=user-chain arg=new-chain command=E # give a chain another name
    --jump|-j arg=target misread-joined=1.8.9 in-rule command=A|C|D|I|R not=--goto # what to do with the packet
    --protocol|-p arg=rule-protocol ! misread-joined=1.8.9 in-rule command=A|C|D|I|R # the packet's protocol
    --source|--src|-s arg=networks ! misread-joined=1.8.9 in-rule command=A|C|D|I|R # where the packet comes from
    --destination|--dst|-d arg=networks ! misread-joined=1.8.9 in-rule command=A|C|D|I|R # where the packet goes
    --in-interface|-i arg=rule-interface ! misread-joined=1.8.9 in-rule command=A|C|D|I|R chain=PREROUTING|INPUT|FORWARD # the link it came in on
    --out-interface|-o arg=rule-interface ! misread-joined=1.8.9 in-rule command=A|C|D|I|R chain=FORWARD|OUTPUT|POSTROUTING # the link it leaves on
    --match|-m arg=match repeat in-rule command=A|C|D|I|R # load a match
    --table|-t arg=table tolerates=repeat # the table to work on
    --numeric|-n command=L # do not look up names
    --verbose|-v repeat # say more
    --line-numbers command=L # number the rules
    --exact|-x command=L # do not round the counters
    --goto|-g arg=goto in-rule command=A|C|D|I|R not=--jump # go to a chain and do not return
    --fragments|-f ! in-rule command=A|C|D|I|R family=ipv4 # fragments after the first
    --set-counters|-c arg=counter arg=counter aside command=A|I|R|P # start the counters at these values
    --wait|-w opt=wait tolerates=repeat|negation aside # wait for the xtables lock
    --wait-interval|-W arg=microseconds unlisted tolerates=repeat|negation|exclusion since=1.6.1 after=--wait # how often to try the lock
    --modprobe|-M arg=file tolerates=repeat|negation aside # the program that loads modules
    --ipv4|-4 tolerates=repeat|negation aside family=ipv4 # mark the rule as IPv4
    --ipv6|-6 tolerates=repeat|negation aside family=ipv6 # mark the rule as IPv6
    --help|-h aside # show help, also for loaded extensions
    --version|-V aside # show the version and back end" ;;
        save) REPLY="
    --counters|-c # include the counters
    --table|-t arg=table # only this table
    --file|-f arg=file since=1.6.2 # write to a file
    --dump|-d unlisted # write at once, and read no more options
    --modprobe|-M arg=file # the program that loads modules
    --version|-V since=1.8.0 # show the version" ;;
        restore) REPLY="
    --counters|-c # load the counters too
    --noflush|-n # keep the present rules
    --test|-t # only check the file
    --table|-T arg=table # only this table
    --verbose|-v repeat # say more
    --wait|-w opt=wait tolerates=repeat|negation aside since=1.6.2 # wait for the xtables lock
    --wait-interval|-W arg=microseconds unlisted tolerates=repeat|negation|exclusion since=1.6.2 after=--wait # how often to try the lock
    --modprobe|-M arg=file # the program that loads modules
    --help|-h # show help
    --version|-V since=1.6.2 # show the version" ;;
        restore-translate) REPLY="
    --file|-f arg=file # the saved rules
    --help|-h # show help
    --version|-V since=1.8.0 # show the version" ;;
        apply) REPLY="
    --timeout|-t arg=seconds # how long to wait for the answer
    --write|-w arg=file since=1.8.5 # save the confirmed rules here
    --command|-c since=1.8.5 # run the file instead of loading it
    --help|-h # show help
    --version|-V # show the version" ;;
        xml) REPLY="
    --combine|-c # merge rules with the same matches
    --verbose|-v # add each source line as a comment
    --help|-h # show help" ;;
        monitor) REPLY="
    --trace|-t # show traced packets
    --event|-e # show changes of the rules
    --counters|-c # include the counters
    --ipv4|-4 # only IPv4
    --ipv6|-6 # only IPv6
    --help|-h # show help
    --version|-V # show the version" ;;
        programs) REPLY="
    iptables
    save
    restore operand=file
    restore-translate
    apply operand=file
    xml operand=file
    monitor" ;;
        abilities) REPLY="
    harmless-listing since=1.8.7 # on the nft back end, -S creates no table
    unprivileged-help since=1.8.8 # the nft back end shows an extension's help without privileges
    delete-builtin since=1.8.8 # on the nft back end, -X takes a built-in chain
    nft-expressions since=1.8.8 # the nft back end needs no extension for tcp, udp and NFLOG
    short-prefixes since=1.8.7 # the nft back end compares only a prefix's bytes, and so fails on ! -s 0/0
    replace-lists since=1.8.10 # -R takes a list of addresses
    continue-target since=1.8.11 # -j CONTINUE stands for no target
    quick-nft-chains since=1.0.1 # nft lists chains without reading rules or sets
    quiet-sudo since=1.9.16.1 # sudo -nl neither logs nor mails a refusal
    quiet-sudo-rs since=0.2.9 # sudo-rs -n does not try to log in
    sudo-no-update since=1.9.12 # sudo -N does not prolong the cached password
    nat-port-names since=1.8.9 # DNAT, SNAT and MASQUERADE take a service's name" ;;
        reasons) REPLY="
    command # % works only with -@
    family # % works only with @
    backend # % works only on the @ back end
    table # % works only in -t @
    chain # % works only in @
    proto # % needs -p @
    after # % needs @ before it
    since # % needs iptables @ or later
    place # % works only in @ of -t @
    no-table # % works only in -t @, where there is no @
    hook # % cannot be used below @
    only-with # % works in this chain only with @
    one-way # % cannot be used where incoming and outgoing packets meet
    not # % cannot be used with @
    unfit # % does not go with the rest of the line
    numbered # % cannot be used with a rule number
    used # % is on the line already
    negated # % cannot be negated
    alone # % cannot be part of a list
    missing # % is not installed
    kernel # % is not in this kernel
    hidden # % is hidden by the HIDE setting
    builtin # % is built in, and only a user-defined chain can stand here
    other-backend # % is on the other back end: use @
    proto-first # % needs -p @ before it
    match-first # % needs -m @ before it
    target-first # % needs -j @ before it
    jump-loop # a jump to % would make a loop
    jump-hook # a jump to % would put @ below @
    jump-risky # a jump to % would put @ below @
    jump-depth # a jump to % would nest the chains too deeply" ;;
        faults) REPLY="
    unknown # % is no option of iptables or an extension
    ambiguous # % is short for several options: type more of it
    pasted-dash # % starts with a pasted dash, not --
    curly-quotes # % has curly quotes: type straight ones in their place
    single-dash # % needs two dashes
    stray # % belongs to no option: remove it, or add quotes
    append-number # % takes no rule number; -I does
    no-value # % takes no value
    lacks-value # % needs ~
    wrong # %: give ~
    respelt # %: write ~
    other-family # % is an address for ~
    port-list # % is a list, which only -m multiport takes
    last-comma # % ends in a comma: remove that, or the blank after it
    joined # iptables @ misreads %: write ~
    late-negation # the ! goes before the option: ! % VALUE
    double-negation # one ! is enough
    twice # % is given twice: keep one
    negated-list # ! % cannot go with a list of addresses
    replaced-list # with -R, % takes one address, and no list
    negated-all # ! % would match nothing
    lacks-option # -m % lacks ~: put that right after it
    no-match # no match is called %
    no-target # no target is called %, and no chain in -t @ yet
    target-case # no target is called %; ~ is one
    no-chain # -t @ has no chain % yet; -N makes one
    chain-case # no chain is called %; ~ is one
    other-table # % is not in -t @, but in -t @
    user-policy # % is user-defined, and so has no policy
    exists # -t @ has a chain % already
    reserved # % is the name of a target: choose another
    bad-name # % cannot name a chain: no blanks, and no first - or !
    not-empty # % still has rules: -F removes them first
    in-use # ~ still jumps to %: delete that rule first
    any-in-use # without a name, -X takes every chain, and % is still in use
    past-end # % is past the end: the highest number here is now @
    no-rules # % has no rules yet
    no-rule # no such rule in % now; -S lists them
    rule-elsewhere # no such rule in %; see rule @ of ~
    near-rule # no such rule; rule % also has ~
    no-set # no set is called % yet; ipset create makes one
    no-service # no @ service is called %
    no-owner # no @ is called % now
    set-family # % is a set for @
    no-file # no file is called %
    no-folder # no folder is called %
    one-file # only one file can be loaded
    shell-reads # your shell may not read {the file }%: leave out the <
    shell-writes # your shell may not write {the file }%: put -f for the >
    windows-line # it ends in CR, as on Windows: run dos2unix on the file
    byte-order-mark # save the file as plain text, without a byte order mark
    shell-command # this is for a shell, and a rule file has only the options
    outside-table # no table is open: start one with a line such as *filter
    unknown-table # no table is called %
    no-commit # *% has no COMMIT at its end
    odd-commit # write COMMIT alone on its line, without blanks
    no-newline # the legacy back end needs a newline after COMMIT
    only-blanks # it has only blanks: remove them
    indented # remove the blanks before the %
    no-policy # % needs ~ after its name
    odd-chain # % cannot name a chain
    odd-counters # write the counters as [0:0]
    late-comment # a comment needs a line of its own
    single-quotes # single quotes group no words here: use double ones
    joined-lines # a backslash joins no lines here: write the rule on one
    not-in-file # % cannot be used in a rule file
    no-command # it has no command, such as -A
    last-negation # the last ! has no option after it
    no-protocol # the rule needs -p @
    no-option # % needs an option, such as ~
    undeclared # no chain % above this line{; :% - makes it}
    undeclared-target # no chain % above this line, and no such target
    no-rule-there # % has no such rule to delete" ;;
        warnings) REPLY="
    cuts-session # lock-out: this drops your SSH session{ from %}
    cuts-replies # lock-out: this drops the replies to your SSH session{ from %}
    cuts-neighbours # lock-out: this drops %; accept -p icmpv6 first
    cuts-login # lock-out: ~ would refuse your next{ SSH} login
    diverts-login # lock-out: NAT would divert your next SSH login{ to ~}
    cuts-ipv6 # this drops %, which IPv6 needs; accept -p icmpv6{ first}
    cuts-own-replies # this drops the replies to this machine's own connections~
    cuts-dns # this breaks this machine's own DNS lookups
    cuts-loopback # this drops loopback traffic; accept % lo first
    cuts-inner # this cuts off the hosts behind %
    takes-web # this also takes port @ from the hosts behind %; add -i or -d
    redirects-closed # this sends port % to @, which ~ stops
    redirects-unused # this sends port % to @, where nothing listens
    other-drops # ~ still stops these
    no-localnet # NAT to 127.0.0.1 needs net.ipv4.conf.all.route_localnet=1
    cuts-all-flush # this empties %, so its policy DROP cuts every connection
    cuts-all-policy # policy DROP cuts every connection: no rule of % lets one through
    dead # never reached: rule @ of % @{ these first}
    dead-insert # never reached: rule @ of % @{ these first}; use -I~
    late-ban # rule @ of % lets this source in first
    late-ban-insert # rule @ of % lets this source in{ first}; use -I~
    dead-published # never reached: DNAT sends port @ {to ~ }through %
    published # DNAT sends port @ {to ~ }past INPUT; use %
    renumbered # after NAT, port @ is @ here; use -m conntrack --ctorigdstport
    duplicate # rule % is the same already
    risky-hook # newer kernels refuse @ below @
    no-link # no link is called % now
    foreign-protocol # -p % matches no packet of @: use ~
    joined-link # iptables @ takes all of % for the link's name: write ~
    cut # % keeps only the first @ bytes
    removes-managed # this removes %
    dead-line # never reached: % @ these first
    late-ban-line # % lets this source in first" ;;
        effects) REPLY="
    adds # adds rule @ to %
    adds-idle # adds rule @ to %, without a target
    adds-some # adds rules to %
    adds-one # adds a rule to %
    deletes # deletes rule @ of %: ~
    deletes-one # deletes a rule of %
    replaces # replaces rule @ of %: ~
    replaces-one # replaces a rule of %
    empties # empties %: ~
    empties-unread # empties %
    sets-policy # sets the policy of % to @
    keeps-policy # leaves the policy of % at @
    makes-chain # makes the chain %
    deletes-chain # deletes the chain %
    deletes-chains # deletes every user-defined chain of %
    renames # renames % to ~
    zeroes # resets counters of %
    changes # changes the firewall
    replaces-tables # replaces %~
    changes-tables # changes %~
    same-rules # changes nothing; these rules run already
    tests # only tests the file, and changes nothing
    no-tables # changes nothing; the file has no table to load
    unread-irregular # loads rules that were not checked: TAB reads only regular files
    unread-forbidden # loads rules that were not checked: you may not read the file
    unread-unexpanded # loads rules that were not checked: the shell has yet to name the file
    unread-elsewhere # loads rules that were not checked: the command runs elsewhere
    unread-pasted # loads rules that were not checked: another command runs first
    unread-script # loads rules that were not checked: -c runs a script
    unread-large # loads rules that were not checked: over 5,000 lines or 1 MB
    unread-slow # loads rules that were not checked: that took too long
    unread-failed # loads rules that were not checked: reading the file has failed
    unread-option # loads rules that were not checked: TAB cannot follow % in line @" ;;
        remarks) REPLY="
    still-dropped # ~ still stops these
    drops-replies # the replies are still dropped (~)
    nft-may-drop # ~ may still drop these
    no-forwarding # nothing is forwarded while ~ is 0
    no-localnet # %the kernel drops these, as route_localnet is 0
    stays-open # ~ stays open to it through NAT; ban it in % too
    decides # %~ @ these
    stops-replies # %~ @ the replies
    sends # NAT sends these to ~
    depends # it depends on ~
    differs # it differs between the items of the list: ask for one
    no-neighbours # but neighbour discovery is dropped; accept -p icmpv6 too
    no-program # but nothing listens on port %
    loads-earlier # the tables before that line still load
    locks-out-earlier # lock-out: the tables before that line still load, and cut SSH" ;;
        risks) REPLY="
    depends # it depends on ~
    acts # your session meets ~
    closed # the rules seem to refuse your login already
    through-nat # your session may have come through NAT
    several # it cuts one of several SSH sessions
    tunnel # you came through the tunnel %
    local-client # you came through a program on this machine
    no-link # ip did not name your session's link
    no-session # your session's connection was not found
    mosh # you came through mosh
    no-listener # nothing listens on port % now
    starts-tracking # this starts to track your running session
    knocks # your login may need the list that this changes
    neighbours # this may drop %
    no-nft # nft did not confirm the rules
    unread # the rules were not read
    slow # the check took too long
    unclear # TAB cannot tell what the line stands for
    earlier # an earlier command may change the rules" ;;
        doubts) REPLY="
    root # only root sees the %: ~ lets TAB read them
    password # sudo wants a password for the %: run sudo -v
    sudoers # only root sees the %, and you are not in sudoers
    password-or-sudoers # sudo shows no %: you are not in sudoers, or it wants your password
    no-answer # TAB could not read sudo's answer, and so does not see the %
    forbidden # sudoers does not let TAB read the %: use ~
    lockout # asking sudo could count as a failed login: use ~
    capability # even root cannot read the % here: it lacks CAP_NET_ADMIN
    no-nftables # this kernel does not answer iptables-nft: try iptables-legacy
    native # nft has written to -t @, so iptables cannot print all its rules
    native-rules # iptables cannot print all of this chain: nft list ruleset can
    hooked # nft has a base chain in -t @, whose jumps iptables does not show
    large # -t @ is too large for TAB to read its rules
    failed # iptables failed to print the %
    awk # awk failed to read the %
    time # the % could not be read in time
    place # TAB cannot see the % where this command will run" ;;
        rule-files) REPLY="
    /etc/iptables/rules.v4 family=ipv4 # for netfilter-persistent
    /etc/iptables/rules.v6 family=ipv6 # for netfilter-persistent
    /etc/sysconfig/iptables family=ipv4 # for the systemd service
    /etc/sysconfig/ip6tables family=ipv6 # for the systemd service
    /etc/iptables/iptables.rules family=ipv4 # for the systemd service
    /etc/iptables/ip6tables.rules family=ipv6 # for the systemd service
    /etc/iptables/rules-save family=ipv4 # for the OpenRC service
    /etc/iptables/rules6-save family=ipv6 # for the OpenRC service
    /var/lib/iptables/rules-save family=ipv4 # for the boot service
    /var/lib/ip6tables/rules-save family=ipv6 # for the boot service
    /etc/network/iptables.up.rules family=ipv4 # the default of iptables-apply
    /etc/network/ip6tables.up.rules family=ipv6 # the default of iptables-apply" ;;
        arguments) REPLY="
    --chunk-types:1 # --chunk-types, 1 of 2: how to compare
    --chunk-types:2 # --chunk-types, 2 of 2: the types of chunk
    --match-set:1 # --match-set, 1 of 2: the set
    --match-set:2 # --match-set, 2 of 2: which end of the packet each of its fields is from
    --tcp-flags:1 # --tcp-flags, 1 of 2: the flags to look at
    --tcp-flags:2 # --tcp-flags, 2 of 2: those of them that must be set
    --add-set:1 # --add-set, 1 of 2: the set
    --add-set:2 # --add-set, 2 of 2: which end of the packet each of its fields is from
    --del-set:1 # --del-set, 1 of 2: the set
    --del-set:2 # --del-set, 2 of 2: which end of the packet each of its fields is from
    --map-set:1 # --map-set, 1 of 2: the set
    --map-set:2 # --map-set, 2 of 2: which end of the packet each of its fields is from" ;;
        tables) REPLY="
    filter table=filter chain=INPUT|FORWARD|OUTPUT # accept or drop packets (the default)
    nat table=nat chain=PREROUTING|INPUT|OUTPUT|POSTROUTING # rewrite addresses and ports
    mangle table=mangle chain=PREROUTING|INPUT|FORWARD|OUTPUT|POSTROUTING # mark packets and change headers
    raw table=raw chain=PREROUTING|OUTPUT # act before connection tracking
    security table=security chain=INPUT|FORWARD|OUTPUT # labels for SELinux and the like" ;;
        chains) REPLY="
    PREROUTING table=nat|mangle|raw chain=PREROUTING # packets as they arrive
    INPUT table=filter|nat|mangle|security chain=INPUT # packets for this machine
    FORWARD table=filter|mangle|security chain=FORWARD # packets passing through
    OUTPUT table=filter|nat|mangle|raw|security chain=OUTPUT # packets from this machine
    POSTROUTING table=nat|mangle chain=POSTROUTING # packets as they leave" ;;
        protocols) REPLY="
    tcp|6 is=tcp loads=tcp everyday # connections, with ports
    udp|17 is=udp loads=udp everyday # datagrams, with ports
    icmp|1 is=icmp loads=icmp everyday family=ipv4 # IPv4's pings and errors
    icmp|1 is=icmp loads=icmp unlisted foreign family=ipv6 # IPv4's pings and errors
    icmpv6|ipv6-icmp|58 is=icmpv6 loads=icmp6 everyday family=ipv6 # IPv6's pings, errors and neighbours
    icmpv6|ipv6-icmp|58 is=icmpv6 loads=icmp6 unlisted foreign family=ipv4 # IPv6's pings, errors and neighbours
    sctp|132 is=sctp loads=sctp # message streams, with ports
    dccp|33 is=dccp loads=dccp # datagrams with congestion control
    udplite|136 is=udplite # UDP with a partial checksum
    esp|50 is=esp loads=esp # IPsec encryption
    ipsec-esp is=esp never
    ah|51 is=ah loads=ah # IPsec authentication
    ipsec-ah is=ah never
    ipcomp|108 is=ipcomp loads=ipcomp # IPsec compression
    mh is=mh loads=mh # Mobile IPv6
    135|ipv6-mh|mobility-header is=mh never
    all|0 is=other everyday # any protocol" ;;
        match) REPLY="
    addrtype # what the routing table calls an address
    ah family=ipv4 proto=ah # IPsec AH header
    ah family=ipv6 # IPsec AH header
    bpf # a BPF program's verdict
    cgroup chain=INPUT|OUTPUT|POSTROUTING since=1.6.0 # the socket's control group
    cluster # this node's share of a cluster's traffic
    comment everyday # a note on the rule
    connbytes # how much a connection has carried
    connlabel # a label on the connection
    connlimit # the number of parallel connections
    connmark # the connection's mark
    conntrack everyday # the connection's state and addresses
    cpu # the CPU that handles the packet
    dccp proto=dccp # DCCP ports, types and options
    devgroup one-way # the link's device group
    dscp # the DiffServ field
    dst kernel=hbh|opts family=ipv6 # destination options header
    ecn # congestion notification bits
    esp proto=esp # IPsec ESP header
    eui64 family=ipv6 chain=PREROUTING|INPUT|FORWARD # the source address is built from the MAC
    frag family=ipv6 # fragment header
    hashlimit everyday # a rate for each host or port
    hbh kernel=opts family=ipv6 # hop-by-hop options header
    helper # related to a helper's connection
    hl kernel=hl family=ipv6 # the hop limit
    icmp everyday every-kernel family=ipv4 proto=icmp # ICMP message type
    icmp6|icmpv6|ipv6-icmp everyday every-kernel family=ipv6 proto=icmpv6 # ICMPv6 message type
    ipcomp proto=ipcomp since=1.6.0 # IPsec compression header
    iprange everyday # a range of addresses
    ipv6header family=ipv6 # which extension headers are present
    ipvs # an IPVS load balancer's connection
    length # the packet's length
    limit everyday nft-expression=1.8.0 # up to a rate
    mac everyday chain=PREROUTING|INPUT|FORWARD # the sender's MAC address
    mark everyday nft-expression=1.8.8 # the packet's mark
    mh family=ipv6 proto=mh # Mobile IPv6 message type
    multiport everyday proto=tcp|udp|udplite|sctp|dccp # several ports at once
    nfacct # count in an accounting object
    osf family=ipv4 chain=PREROUTING|INPUT|FORWARD proto=tcp # the sender's operating system
    owner everyday chain=OUTPUT|POSTROUTING # who sends the packet
    physdev # the bridge port
    pkttype # whom the frame is addressed to
    policy one-way # the IPsec policy that handles the packet
    quota # until a number of bytes is used up
    rateest # compare the rates that RATEEST measures
    realm family=ipv4 chain=INPUT|FORWARD|OUTPUT|POSTROUTING # the route's realm
    recent everyday # keep and check a list of recent addresses
    rpfilter table=mangle|raw chain=PREROUTING # a reply would leave on the same link
    rt family=ipv6 # routing header
    sctp proto=sctp # SCTP ports and chunks
    set everyday # membership of an ipset
    socket chain=PREROUTING|INPUT # a local socket would take the packet
    srh family=ipv6 since=1.6.2 # segment routing header
    state everyday kernel=conntrack # the connection's state
    statistic # a share of the packets
    string # a text in the packet
    tcp everyday every-kernel nft-expression=1.8.8 proto=tcp # TCP ports, flags and options
    tcpmss proto=tcp # the segment size that a SYN announces
    time # the date and time
    tos kernel=dscp # the type-of-service byte
    ttl kernel=hl family=ipv4 # the time to live
    u32 # any four bytes of the packet
    udp everyday every-kernel nft-expression=1.8.8 proto=udp # UDP ports
    standard never" ;;
        target) REPLY="
    ACCEPT builtin everyday # let the packet through
    AUDIT # write an audit record
    CHECKSUM table=mangle # fill in a missing checksum
    CLASSIFY chain=FORWARD|OUTPUT|POSTROUTING # put the packet in a traffic class
    CLUSTERIP unlisted family=ipv4 # share an address among nodes (before Linux 6.3)
    CONNMARK kernel=connmark # change the connection's mark
    CONNSECMARK table=mangle|security # copy the security context
    CONTINUE builtin unlisted since=1.8.11 # go on to the next rule, as without -j
    CT everyday table=raw # say how to track the connection
    DNAT everyday kernel=nat table=nat chain=PREROUTING|OUTPUT # change the destination address
    DNPT kernel=NPT family=ipv6 table=mangle chain=PREROUTING|OUTPUT # translate the destination prefix
    DROP builtin everyday table=filter|mangle|raw|security # discard the packet silently
    DSCP table=mangle # change the DiffServ field
    ECN family=ipv4 table=mangle # change the congestion notification bits
    HL kernel=HL family=ipv6 table=mangle # change the hop limit
    HMARK # mark the packet with a hash of its flow
    IDLETIMER # signal when no packet came for a while
    LED # blink an LED
    LOG everyday # write to the kernel log
    MARK kernel=mark # change the packet's mark
    MASQUERADE everyday table=nat chain=POSTROUTING # send from the outgoing link's address
    NETMAP table=nat # map a whole network onto another
    NFLOG nft-expression=1.8.8 # pass to a logging daemon
    NFQUEUE # hand the packet to a program
    NOTRACK everyday kernel=CT table=raw # do not track the connection
    QUEUE builtin backend=legacy # hand the packet to queue 0
    RATEEST # measure the rate, for the rateest match
    REDIRECT everyday table=nat chain=PREROUTING|OUTPUT # deliver to this machine
    REJECT everyday table=filter # discard the packet and send an error
    RETURN builtin everyday # go back to the calling chain
    SECMARK table=mangle|security # give the packet a security context
    SET kernel=set # add to or remove from an ipset
    SNAT everyday kernel=nat table=nat chain=INPUT|POSTROUTING # change the source address
    SNPT kernel=NPT family=ipv6 table=mangle chain=INPUT|POSTROUTING # translate the source prefix
    SYNPROXY chain=INPUT|FORWARD proto=tcp # answer TCP handshakes for a server
    TCPMSS proto=tcp # lower the segment size in a SYN
    TCPOPTSTRIP table=mangle proto=tcp # blank out TCP options
    TEE # send a copy to another host
    TOS kernel=DSCP table=mangle # change the type-of-service byte
    TPROXY table=mangle chain=PREROUTING proto=tcp|udp # deliver to a local proxy, unchanged
    TRACE lenient nft-expression=1.8.0 table=raw # log each rule that the packet meets
    TTL kernel=HL family=ipv4 table=mangle # change the time to live
    ULOG unlisted family=ipv4 # pass to ulogd (before Linux 3.17)
    NAT never" ;;
        kinds) REPLY="
    0..1 check=integer:0:1 # a number from 0 to 1
    0..10000 check=integer:0:10000 # a number from 0 to 10000
    0..16 check=integer:0:16 # a number from 0 to 16
    0..2 check=integer:0:2 # a number from 0 to 2
    0..3 check=integer:0:3 # a number from 0 to 3
    0..32 check=integer:0:32 # a number from 0 to 32
    0..63 check=integer:0:63 # a number from 0 to 63
    0..65515 check=integer:0:65515 # a number from 0 to 65515
    1..255 check=integer:1:255 # a number from 1 to 255
    1..32 check=integer:1:32 # a number from 1 to 32
    1..50 check=integer:1:50 # a number from 1 to 50
    address-range pool=address source=addresses range=- check=address # an address, or two joined by a dash
    address-types closed keywords any-case list=usual abbreviated # a list of route types such as LOCAL,MULTICAST
    algorithm keywords check=length:0 # one of bm, kmp
    audit-type closed keywords any-case # one of accept, drop, reject
    bandwidth keywords any-case units check=quantity # a bandwidth such as 8mbit
    bits check=integer:0:4294967295 # 32 bits, such as 0xff
    builtin-chain role=chain by-table closed source=builtin_chains literal # a built-in chain
    burst keywords units check=counter # a number of packets, or a size such as 64kb
    bytecode literal check=length:1 # the output of nfbpf_compile
    bytes-dir closed keywords # one of original, reply, both
    bytes-mode closed keywords # one of packets, bytes, avgpkt
    cgroup source=cgroups literal # a path below the cgroup2 root
    chain role=chain by-table closed wants=any source=chains literal check=length:1:28 # a chain
    class source=classes check=class # a tc class in hex, such as 1:10
    cluster-hash closed keywords # one of sourceip, sourceip-sourceport, sourceip-sourceport-destport
    comment cut=255 pool=comment literal # a text
    context literal # an SELinux context
    counter role=counter check=counter # a packet count, then a byte count
    cpu source=cpus check=integer:0:4294967295 # a CPU's number
    ct-events closed keywords list=usual # a list of events such as new,destroy
    ct-helper keywords source=conntrack_objects:helper check=length:0 # a connection tracking helper such as ftp
    ct-states closed keywords any-case list=usual abbreviated # a list of states such as ESTABLISHED,RELATED
    ct-statuses closed keywords any-case list=usual abbreviated # a list of NONE, EXPECTED, SEEN_REPLY, ASSURED, CONFIRMED
    date check=date # a date such as 2030-01-31T08:00
    dccp-types closed keywords any-case list=usual skips-empty # a list of packet types such as REQUEST,RESPONSE
    devgroup source=names:/etc/iproute2/group:/usr/share/iproute2/group check=named_mark # a device group's name, or a number and maybe a /mask
    direction closed keywords any-case # one of ORIGINAL, REPLY
    dscp-class closed keywords any-case extended # a DiffServ class: BE, EF, CS0 to CS7 or AF11 to AF43
    duration keywords any-case units check=quantity # a time such as 250ms
    estimator pool=estimator literal # the name of a rate estimator
    expect-events closed keywords # one of new
    file source=files literal # a file
    genre source=genres literal # a system's name from pf.os
    goto role=goto by-table closed wants=jump source=jumps literal check=length:1 # a user-defined chain
    group source=owners:group:/etc/group check=owner # a group, an id, or a range such as 1000-1999
    hash-mode closed keywords list=usual skips-empty # a list of srcip, srcport, dstip, dstport
    hash-rate pool=rate keywords any-case units check=rate:bytes # a rate such as 5/minute or 512kb/s
    hash-table pool=hash-table source=entries:/proc/net/ipt_hashlimit literal check=length:1 family=ipv4 # a name for the table
    hash-table pool=hash-table source=entries:/proc/net/ip6t_hashlimit literal check=length:1 family=ipv6 # a name for the table
    header-options literal check=length:1 # a list of type or type:length, such as 5:2,194
    helper keywords source=conntrack_objects:helper check=length:0 # a connection tracking helper such as ftp
    hex-pattern literal check=length:1 # a text with bytes between bars, such as GET|20|
    hmark-tuple closed keywords any-case list=usual abbreviated # a list of src, dst, sport, dport, spi, proto, ct
    hops pool=address source=addresses:local list=rare check=host # a list of up to 16 addresses
    host pool=address source=addresses:hosts:local check=host # an address or a host name
    icmp-type keywords any-case unambiguous check=type_code # a name such as echo-request, or a type and maybe a /code
    icmpv6-type keywords any-case unambiguous check=type_code # a name such as echo-request, or a type and maybe a /code
    interface pool=interface source=interfaces literal check=length:0:15 # a link's name of up to 15 bytes; a last + is a wildcard
    interval check=counter # a number of seconds
    ipsec-mode closed keywords # one of tunnel, transport
    ipsec-protocol keywords check=protocol # one of esp, ah, ipcomp
    ipv6-headers keywords list=usual skips-empty=some check=protocol # a list of headers such as hop,route
    ipvs-method closed keywords any-case # one of GATE, IPIP, MASQ
    label source=names:/etc/xtables/connlabel.conf check=label:/etc/xtables/connlabel.conf # a name from connlabel.conf, or a bit number
    led-delay keywords any-case extended check=integer:0:4294967295 # milliseconds, or inf
    link pool=interface source=interfaces literal # an interface
    log-group pool=log-group source=listeners:/proc/net/netfilter/nfnetlink_log check=integer:0:65535 # a group number up to 65535
    log-level keywords check=integer:0:7 # a syslog level such as warning, or 0 to 7
    log-prefix cut=29 pool=prefix literal check=length:1 # a text that is not empty
    mac pool=mac source=macs check=mac # a MAC address such as 02:00:00:00:00:01
    mark pool=mark check=masked:4294967295 # a 32-bit value and maybe a mask, such as 0x1/0xff
    match role=match by-table closed source=matches literal check=length:1 # a match
    mh-type keywords any-case range=: rising abbreviated skips-empty check=integer:0:255 # a name such as binding-update, a number, or a range
    microseconds check=counter # a number from 0 to 999999
    monthdays list=usual skips-empty check=monthday # a list of days from 1 to 31
    ms check=integer:0:4294967295 # a number of milliseconds
    multicast-mac check=mac # a multicast MAC address
    nat-destination pool=nat source=addresses:local:own-last check=nat_address # an address or range, and maybe a port such as 192.0.2.1:80
    nat-ports pool=port source=nat_ports check=nat_ports # a port, or a range such as 1024-2047
    nat-source pool=nat source=addresses:local:own-first check=nat_address # an address or range, and maybe a port such as 192.0.2.1:80
    netmask check=host # a netmask, written as an address
    network pool=address source=addresses:hosts:local:prefixes check=network:loose # an address or a host name, and maybe a /prefix
    networks pool=address source=addresses:hosts:local:prefixes list=rare check=network # an address or a host name, and maybe a /prefix
    new-chain role=new-chain literal check=length:1:28 # a new name of up to 28 characters
    nfacct closed source=accounts literal check=length:1 # the name of an nfacct object
    nflog-prefix cut=63 nft-cut=127 pool=prefix literal check=length:1 # a text that is not empty
    packet-type closed keywords any-case # one of unicast, broadcast, multicast, otherhost
    pattern literal check=length:1:128 # a text of up to 128 bytes
    policy role=policy closed keywords # ACCEPT or DROP
    policy-dir closed keywords # in or out
    policy-use closed keywords # one of ipsec, none
    port pool=port source=services check=port:lax # a service, or a port up to 65535
    port-list pool=port source=services list=usual most=15 range=: rising check=ports_item # up to 15 ports or ranges, such as ssh,80:90
    ports pool=port source=services range=: rising=1.8.11 check=ports:lax # a service, a port up to 65535, or a range such as 80:90
    position role=rule closed source=rule_numbers:end check=integer:1:2147483647 # a rule number, from 1
    positive check=integer:1:4294967295 # a number from 1 to 4294967295
    prefix check=prefix:loose # a prefix length or a netmask
    probability check=probability # a probability from 0 to 1
    protocol source=protocols check=protocol # a protocol's name, or a number up to 255
    queue pool=queue source=listeners:/proc/net/netfilter/nfnetlink_queue check=integer:0:65535 # a queue number up to 65535
    queues check=queues # a range of queues such as 0:3
    rate pool=rate keywords any-case units check=rate # a rate such as 5/minute
    realm source=names:/etc/iproute2/rt_realms:/usr/share/iproute2/rt_realms check=named_mark # a realm's name, or a number and maybe a /mask
    recent-list pool=recent-list source=entries:/proc/net/xt_recent literal check=length:1 # a name for the list
    redirect-ports pool=port source=services:letters check=nat_ports # a port, or a range such as 1024-2047
    reject-type closed keywords any-case abbreviated skips-empty # an ICMP error's name, or tcp-reset
    rising-ports pool=port source=services range=: rising check=ports # a service, a port up to 65535, or a range such as 80:90
    rule role=rule closed source=rule_numbers check=integer:1:2147483647 # a rule number, from 1
    rule-interface pool=interface source=interfaces literal check=length:1:15 # a link's name of up to 15 bytes; a last + is a wildcard
    rule-protocol role=protocol closed source=protocols check=protocol # a protocol's name, or a number up to 255
    sctp-chunks keywords any-case list=usual skips-empty check=flagged # a list of chunk types, each maybe with :flags
    sctp-match closed keywords any-case # one of all, any, only
    seconds check=integer:0:4294967295 # a number of seconds
    set closed source=sets literal check=length:1:31 # the name of an ipset
    set-flags closed keywords source=set_fields list=usual most=6 repeats extended # src or dst for each field of the set, such as src,dst
    sizes rising check=range:65535 # a number up to 65535, or a range such as 64:128
    states closed keywords any-case list=usual abbreviated # a list of states such as ESTABLISHED,RELATED
    statistic-mode closed keywords # one of random, nth
    table role=table closed source=tables check=table # one of filter, nat, mangle, raw, security
    target role=target by-table closed wants=jump source=targets literal check=length:1 # a target or a chain
    tcp-flags closed keywords any-case list=usual skips-empty # a list of SYN, ACK, FIN, RST, URG, PSH, or ALL or NONE
    tcp-options keywords list=usual check=integer:2:255 # a list of TCP options, by name or from 2 to 255
    text literal # a text
    time check=time # a time such as 08:00 or 08:00:30
    timeout-policy closed source=conntrack_objects:timeout literal # the name of an nfct timeout policy
    timer literal check=length:1 # a name for the timer
    tos keywords any-case check=masked:255 # a byte and maybe a /mask, or a name such as Minimize-Delay
    trigger literal check=length:0:16 # a name of up to 16 characters
    u16 check=integer:0:65535 # a number from 0 to 65535
    u16-range rising=1.8.11 check=range:65535 # a number up to 65535, or a range such as 64:128
    u32 check=integer:0:4294967295 # a number from 0 to 4294967295
    u32-range rising=1.8.11 check=range:4294967295 # a number, or a range such as 1:9
    u32-tests literal check=length:1 # tests such as 6&0xff=17
    u64 check=integer # a number
    u64-range rising check=range # a lower bound, or a range such as 100:500
    u8 check=integer:0:255 # a number from 0 to 255
    ulog-prefix cut=31 pool=prefix literal check=length:1 # a text that is not empty
    unused-chain role=chain by-table closed wants=unused source=unused_chains literal check=length:1:28 # an empty chain that no rule jumps to
    user source=owners:user:/etc/passwd check=owner # a user, an id, or a range such as 1000-1999
    user-chain role=chain by-table closed wants=any source=user_chains literal check=length:1:28 # a user-defined chain
    wait check=counter # a number of seconds
    weekdays keywords list=usual skips-empty=last check=weekday # a list of days such as Mon,Fri
    zone keywords any-case check=integer:0:65535 # a number up to 65535, or mark" ;;
        port-needs) REPLY="
    nat-destination tolerates=negated-protocol proto=tcp|udp|sctp|dccp|icmp after=--protocol
    nat-source tolerates=negated-protocol proto=tcp|udp|sctp|dccp|icmp after=--protocol" ;;
        match:addrtype) REPLY="
    --src-type arg=address-types ! one-of # the source's type
    --dst-type arg=address-types ! one-of # the destination's type
    --limit-iface-in chain=PREROUTING|INPUT|FORWARD not=--limit-iface-out # only on the incoming link
    --limit-iface-out chain=FORWARD|OUTPUT|POSTROUTING not=--limit-iface-in # only on the outgoing link" ;;
        match:ah) REPLY="
    --ahspi arg=u32-range ! family=ipv4 # the security parameter index
    --ahspi arg=u32-range ! family=ipv6 # the security parameter index
    --ahlen arg=u32 ! family=ipv6 # the header's length
    --ahres family=ipv6 # the reserved field is zero" ;;
        match:bpf) REPLY="
    --bytecode arg=bytecode not=--object-pinned one-of # a classic BPF program
    --object-pinned arg=file since=1.6.1 not=--bytecode one-of # a pinned eBPF program" ;;
        match:cgroup) REPLY="
    --path arg=cgroup ! since=1.6.1 not=--cgroup one-of # a cgroup2 path
    --cgroup arg=u32 ! not=--path one-of # a net_cls class id" ;;
        match:cluster) REPLY="
    --cluster-total-nodes arg=1..32 required # how many nodes there are
    --cluster-local-node arg=1..32 ! not=--cluster-local-nodemask one-of # this node's number
    --cluster-local-nodemask arg=1..32 ! not=--cluster-local-node one-of # this node's numbers, as bits
    --cluster-hash-seed arg=u32 required # the seed that all nodes share" ;;
        match:comment) REPLY="
    --comment arg=comment required # the note" ;;
        match:connbytes) REPLY="
    --connbytes arg=u64-range ! required # the amount
    --connbytes-dir arg=bytes-dir required # which way to count
    --connbytes-mode arg=bytes-mode required # what to count" ;;
        match:connlabel) REPLY="
    --label arg=label ! required # the label
    --set # put the label on" ;;
        match:connlimit) REPLY="
    --connlimit-upto arg=u32 ! not=--connlimit-above one-of # at most this many
    --connlimit-above arg=u32 ! not=--connlimit-upto one-of # more than this many
    --connlimit-mask arg=prefix # count hosts together by prefix
    --connlimit-saddr not=--connlimit-daddr # count by source
    --connlimit-daddr not=--connlimit-saddr # count by destination" ;;
        match:connmark) REPLY="
    --mark arg=mark ! required # the mark and mask" ;;
        match:conntrack) REPLY="
    --ctstate arg=ct-states ! one-of # the connection's state
    --ctproto arg=protocol ! one-of # its protocol
    --ctorigsrc arg=network ! one-of # the first packet's source
    --ctorigdst arg=network ! one-of # the first packet's destination
    --ctreplsrc arg=network ! one-of # the reply's source
    --ctrepldst arg=network ! one-of # the reply's destination
    --ctorigsrcport arg=ports ! one-of # the first packet's source port
    --ctorigdstport arg=ports ! one-of # the first packet's destination port
    --ctreplsrcport arg=ports ! one-of # the reply's source port
    --ctrepldstport arg=ports ! one-of # the reply's destination port
    --ctstatus arg=ct-statuses ! one-of # its status bits
    --ctexpire arg=u32-range ! one-of # seconds until it expires
    --ctdir arg=direction one-of # which way the packet flows" ;;
        match:cpu) REPLY="
    --cpu arg=cpu ! required # its number" ;;
        match:dccp) REPLY="
    --dport|--destination-port arg=ports ! # the receiver's port or range
    --sport|--source-port arg=ports ! # the sender's port or range
    --dccp-types arg=dccp-types ! # the packet's type
    --dccp-option arg=1..255 ! # this DCCP option is present" ;;
        match:devgroup) REPLY="
    --src-group arg=devgroup ! chain=PREROUTING|INPUT|FORWARD one-of # the incoming link's group
    --dst-group arg=devgroup ! chain=FORWARD|OUTPUT|POSTROUTING one-of # the outgoing link's group" ;;
        match:dscp) REPLY="
    --dscp arg=0..63 ! not=--dscp-class one-of # by number
    --dscp-class arg=dscp-class ! not=--dscp one-of # by class" ;;
        match:dst) REPLY="
    --dst-len arg=u32 ! # the header's length
    --dst-opts arg=header-options # the options that it holds" ;;
        match:ecn) REPLY="
    --ecn-tcp-cwr ! proto=tcp one-of # TCP's CWR bit is set
    --ecn-tcp-ece ! proto=tcp one-of # TCP's ECE bit is set
    --ecn-ip-ect arg=0..3 ! one-of # the IP header's ECN field" ;;
        match:esp) REPLY="
    --espspi arg=u32-range ! # the security parameter index" ;;
        match:eui64) REPLY="" ;;
        match:frag) REPLY="
    --fragid arg=u32-range ! # the fragment's id or range
    --fraglen arg=u32 ! # the header's length
    --fragres # the reserved fields are zero
    --fragfirst # it is the first fragment
    --fragmore not=--fraglast # more fragments follow
    --fraglast not=--fragmore # it is the last fragment" ;;
        match:hashlimit) REPLY="
    --hashlimit-upto|--hashlimit arg=hash-rate ! not=--hashlimit-above one-of # at most this rate
    --hashlimit-above arg=hash-rate ! not=--hashlimit-upto one-of # more than this rate
    --hashlimit-name arg=hash-table required # the table's name
    --hashlimit-burst arg=burst # how much may come at once
    --hashlimit-mode arg=hash-mode # what gets a rate of its own
    --hashlimit-srcmask arg=prefix # group sources by prefix
    --hashlimit-dstmask arg=prefix # group destinations by prefix
    --hashlimit-htable-size arg=u32 # the table's buckets
    --hashlimit-htable-max arg=u32 # the most entries
    --hashlimit-htable-expire arg=ms # when idle entries go
    --hashlimit-htable-gcinterval arg=ms # how often to clean up
    --hashlimit-rate-match since=1.6.2 # measure the rate, do not limit it
    --hashlimit-rate-interval arg=interval since=1.6.2 # the time to measure over" ;;
        match:hbh) REPLY="
    --hbh-len arg=u32 ! # the header's length
    --hbh-opts arg=header-options # the options that it holds" ;;
        match:helper) REPLY="
    --helper arg=helper ! required # the helper" ;;
        match:hl) REPLY="
    --hl-eq arg=u8 ! not=--hl-lt|--hl-gt|--hl one-of # it equals this
    --hl-lt arg=u8 not=--hl-eq|--hl-gt|--hl one-of # it is below this
    --hl-gt arg=u8 not=--hl-eq|--hl-lt|--hl one-of # it is above this
    --hl arg=u8 ! unlisted not=--hl-eq|--hl-lt|--hl-gt saved=--hl-eq one-of # old name of --hl-eq" ;;
        match:icmp) REPLY="
    --icmp-type arg=icmp-type ! required # the message's type" ;;
        match:icmp6) REPLY="
    --icmpv6-type arg=icmpv6-type ! required # the message's type" ;;
        match:ipcomp) REPLY="
    --ipcompspi arg=u32-range ! # the security parameter index
    --compres # the reserved field is zero" ;;
        match:iprange) REPLY="
    --src-range arg=address-range ! one-of # the source's range
    --dst-range arg=address-range ! one-of # the destination's range" ;;
        match:ipv6header) REPLY="
    --header arg=ipv6-headers ! required # the headers
    --soft # other headers may be there too" ;;
        match:ipvs) REPLY="
    --ipvs !alone one-of # IPVS handles the connection
    --vproto arg=protocol ! not=--ipvs=! one-of # the virtual service's protocol
    --vaddr arg=network ! not=--ipvs=! one-of # its address
    --vport arg=port ! not=--ipvs=! one-of # its port
    --vdir arg=direction not=--ipvs=! one-of # which way the packet flows
    --vmethod arg=ipvs-method ! not=--ipvs=! one-of # how IPVS forwards it
    --vportctl arg=port ! not=--ipvs=! one-of # the control connection's port" ;;
        match:length) REPLY="
    --length arg=u16-range ! required # the length or range" ;;
        match:limit) REPLY="
    --limit arg=rate # the average rate
    --limit-burst arg=0..10000 # how many may come at once" ;;
        match:mac) REPLY="
    --mac-source arg=mac ! required # the address" ;;
        match:mark) REPLY="
    --mark arg=mark ! required # the mark and mask" ;;
        match:mh) REPLY="
    --mh-type arg=mh-type ! # the type or range" ;;
        match:multiport) REPLY="
    --dports|--destination-ports arg=port-list ! proto=tcp|udp|udplite|sctp|dccp after=--protocol not=--sports|--ports one-of # the receiver's ports
    --sports|--source-ports arg=port-list ! proto=tcp|udp|udplite|sctp|dccp after=--protocol not=--dports|--ports one-of # the sender's ports
    --ports arg=port-list ! proto=tcp|udp|udplite|sctp|dccp after=--protocol not=--dports|--sports one-of # ports at either end" ;;
        match:nfacct) REPLY="
    --nfacct-name arg=nfacct required # the object" ;;
        match:osf) REPLY="
    --genre arg=genre ! required # the system's name
    --ttl arg=0..2 # TTL test: 0 equal, 1 lower, 2 none
    --log arg=0..2 # log 0 all, 1 the first, 2 the known" ;;
        match:owner) REPLY="
    --uid-owner arg=user ! one-of # the socket's user
    --gid-owner arg=group ! one-of # the socket's group
    --suppl-groups since=1.8.4 after=--gid-owner # supplementary groups count too
    --socket-exists ! one-of # the packet has a socket" ;;
        match:physdev) REPLY="
    --physdev-in arg=interface ! one-of # the port it came in on
    --physdev-out arg=interface ! chain=PREROUTING|INPUT|FORWARD|POSTROUTING any-chain-with=--physdev-is-bridged one-of # the port it leaves on
    --physdev-is-in ! one-of # it came in on a bridge
    --physdev-is-out ! chain=PREROUTING|INPUT|FORWARD|POSTROUTING any-chain-with=--physdev-is-bridged one-of # it leaves on a bridge
    --physdev-is-bridged ! one-of # it is bridged, not routed" ;;
        match:pkttype) REPLY="
    --pkt-type arg=packet-type ! required # the frame's type" ;;
        match:policy) REPLY="
    --dir arg=policy-dir required # decrypted (in) or to encrypt (out)
    --pol arg=policy-use tolerates=exclusion # whether IPsec applies
    --strict tolerates=exclusion not=--pol=none required=--next # the whole policy must agree
    --reqid arg=u32 ! tolerates=exclusion not=--pol=none # the element's request id
    --spi arg=u32 ! tolerates=exclusion not=--pol=none # its security parameter index
    --proto arg=ipsec-protocol ! tolerates=exclusion not=--pol=none # its protocol
    --mode arg=ipsec-mode ! tolerates=exclusion not=--pol=none required=--tunnel-src|--tunnel-dst # its mode
    --tunnel-src arg=network ! tolerates=exclusion not=--pol=none|--mode=transport # the tunnel's source
    --tunnel-dst arg=network ! tolerates=exclusion not=--pol=none|--mode=transport # the tunnel's destination
    --next repeat not=--pol=none resets=--reqid|--spi|--proto|--mode|--tunnel-src|--tunnel-dst # start the next element" ;;
        match:quota) REPLY="
    --quota arg=u64 ! required # the bytes" ;;
        match:rateest) REPLY="
    --rateest1|--rateest arg=estimator required # the first estimator
    --rateest2 arg=estimator # the second estimator
    --rateest-delta # compare what is left of given rates
    --rateest-bps1 opt=bandwidth # the first bandwidth
    --rateest-pps1 opt=u32 # the first packet rate
    --rateest-bps2|--rateest-bps opt=bandwidth # the bandwidth to compare with
    --rateest-pps2|--rateest-pps opt=u32 # the packet rate to compare with
    --rateest-lt ! tolerates=exclusion not=--rateest-gt|--rateest-eq one-of # the first is lower
    --rateest-gt ! tolerates=exclusion not=--rateest-lt|--rateest-eq one-of # the first is higher
    --rateest-eq ! tolerates=exclusion not=--rateest-lt|--rateest-gt one-of # both are equal" ;;
        match:realm) REPLY="
    --realm arg=realm ! required # the realm" ;;
        match:recent) REPLY="
    --rcheck ! not=--update|--set|--remove one-of # the address is listed
    --update ! not=--rcheck|--set|--remove one-of # it is listed; note the time
    --set ! not=--rcheck|--update|--remove|--seconds|--hitcount|--reap|--rttl one-of # put the address on the list
    --remove ! not=--rcheck|--update|--set|--seconds|--hitcount|--reap|--rttl one-of # it is listed; take it off
    --name arg=recent-list # the list
    --seconds arg=positive not=--set|--remove required=--reap # seen within this time
    --hitcount arg=u16 not=--set|--remove # seen at least this often
    --reap not=--set|--remove # drop older entries
    --rttl not=--set|--remove # seen with the same TTL
    --rsource # use the source address
    --rdest # use the destination address
    --mask arg=netmask # group addresses by netmask" ;;
        match:rpfilter) REPLY="
    --loose # any link will do
    --validmark # route by the packet's mark too
    --accept-local # allow this machine's own addresses
    --invert # match the packets that fail" ;;
        match:rt) REPLY="
    --rt-type arg=u32 ! # the routing type
    --rt-segsleft arg=u32-range ! # the segments left
    --rt-len arg=u32 ! # the header's length
    --rt-0-res after=--rt-type=0 # type 0's reserved field is zero
    --rt-0-addrs arg=hops after=--rt-type=0 # type 0's addresses
    --rt-0-not-strict after=--rt-0-addrs # other addresses may be there too" ;;
        match:sctp) REPLY="
    --dport|--destination-port arg=rising-ports ! # the receiver's port or range
    --sport|--source-port arg=rising-ports ! # the sender's port or range
    --chunk-types arg=sctp-match arg=sctp-chunks ! # the chunks in the packet" ;;
        match:set) REPLY="
    --match-set|--set arg=set arg=set-flags ! required # the set, and the fields to look up
    --return-nomatch tolerates=repeat # match the set's nomatch entries
    --update-counters ! tolerates=repeat # with !, leave the counters alone
    --update-subcounters ! tolerates=repeat # with !, leave member sets' counters
    --packets-eq arg=u64 ! not=--packets-lt|--packets-gt # the entry has this many packets
    --packets-lt arg=u64 not=--packets-eq|--packets-gt # it has fewer packets
    --packets-gt arg=u64 not=--packets-eq|--packets-lt # it has more packets
    --bytes-eq arg=u64 ! not=--bytes-lt|--bytes-gt # the entry has this many bytes
    --bytes-lt arg=u64 not=--bytes-eq|--bytes-gt # it has fewer bytes
    --bytes-gt arg=u64 not=--bytes-eq|--bytes-lt # it has more bytes" ;;
        match:socket) REPLY="
    --transparent # only transparent sockets
    --nowildcard # also sockets bound to any address
    --restore-skmark since=1.6.0 # copy the socket's mark to the packet" ;;
        match:srh) REPLY="
    --srh-next-hdr arg=u8 ! # the next header
    --srh-hdr-len-eq arg=u8 ! # the length equals this
    --srh-hdr-len-gt arg=u8 ! # the length is above this
    --srh-hdr-len-lt arg=u8 ! # the length is below this
    --srh-segs-left-eq arg=u8 ! # this many segments are left
    --srh-segs-left-gt arg=u8 ! # more segments are left
    --srh-segs-left-lt arg=u8 ! # fewer segments are left
    --srh-last-entry-eq arg=u8 ! # the last entry equals this
    --srh-last-entry-gt arg=u8 ! # the last entry is above this
    --srh-last-entry-lt arg=u8 ! # the last entry is below this
    --srh-tag arg=u16 ! # the tag
    --srh-psid arg=network ! since=1.8.0 # the previous segment
    --srh-nsid arg=network ! since=1.8.0 # the next segment
    --srh-lsid arg=network ! since=1.8.0 # the last segment" ;;
        match:state) REPLY="
    --state arg=states ! required # the states" ;;
        match:statistic) REPLY="
    --mode arg=statistic-mode required # by chance or by count
    --probability arg=probability ! not=--mode=nth|--every|--packet required=--mode=random # the chance
    --every arg=positive ! not=--mode=random|--probability required=--packet|--mode=nth # one packet in this many
    --packet arg=u32 not=--mode=random|--probability required=--every|--mode=nth # which of them, from 0" ;;
        match:string) REPLY="
    --algo arg=algorithm required # the search algorithm
    --string arg=pattern ! not=--hex-string one-of # the text
    --hex-string arg=hex-pattern ! not=--string one-of # the text, with hex bytes
    --from arg=u16 # search from this offset
    --to arg=u16 # search up to this offset
    --icase # ignore letter case" ;;
        match:tcp) REPLY="
    --dport|--destination-port arg=rising-ports ! # the receiver's port or range
    --sport|--source-port arg=rising-ports ! # the sender's port or range
    --syn ! not=--tcp-flags saved=--tcp-flags:FIN,SYN,RST,ACK:SYN # the packet opens a connection
    --tcp-flags arg=tcp-flags arg=tcp-flags ! not=--syn # flags to look at, and those that are set
    --tcp-option arg=1..255 ! proto=tcp # this TCP option is present" ;;
        match:tcpmss) REPLY="
    --mss arg=sizes ! required # the size or range" ;;
        match:time) REPLY="
    --datestart arg=date # from this date
    --datestop arg=date # until this date
    --timestart arg=time required=--contiguous # from this time of day
    --timestop arg=time required=--contiguous # until this time of day
    --weekdays arg=weekdays ! # on these days of the week
    --monthdays arg=monthdays ! # on these days of the month
    --contiguous # a span past midnight counts as one
    --kerneltz not=--utc # use the kernel's time zone, not UTC
    --localtz unlisted not=--utc # old name of --kerneltz
    --utc unlisted not=--kerneltz|--localtz # use UTC, the default" ;;
        match:tos) REPLY="
    --tos arg=tos ! required # the value and mask" ;;
        match:ttl) REPLY="
    --ttl-eq arg=u8 ! not=--ttl-lt|--ttl-gt|--ttl one-of # it equals this
    --ttl-lt arg=u8 not=--ttl-eq|--ttl-gt|--ttl one-of # it is below this
    --ttl-gt arg=u8 not=--ttl-eq|--ttl-lt|--ttl one-of # it is above this
    --ttl arg=u8 ! unlisted not=--ttl-eq|--ttl-lt|--ttl-gt saved=--ttl-eq one-of # old name of --ttl-eq" ;;
        match:u32) REPLY="
    --u32 arg=u32-tests ! required # the tests" ;;
        match:udp) REPLY="
    --dport|--destination-port arg=ports ! # the receiver's port or range
    --sport|--source-port arg=ports ! # the sender's port or range" ;;
        target:AUDIT) REPLY="
    --type arg=audit-type required # the verdict to record" ;;
        target:CHECKSUM) REPLY="
    --checksum-fill required # compute it" ;;
        target:CLASSIFY) REPLY="
    --set-class arg=class required # the class" ;;
        target:CLUSTERIP) REPLY="
    --new required=--hashmode|--clustermac|--total-nodes|--local-node|--hash-init # start a cluster
    --hashmode arg=cluster-hash required=--new # what picks the node
    --clustermac arg=multicast-mac required=--new # the shared MAC address
    --total-nodes arg=0..16 required=--new # how many nodes there are
    --local-node arg=0..16 required=--new # this node's number
    --hash-init arg=u32 # the seed that all nodes share" ;;
        target:CONNMARK) REPLY="
    --set-mark arg=mark not=--set-xmark|--and-mark|--or-mark|--xor-mark|--save-mark|--restore-mark saved=--set-xmark one-of # clear the mask's bits, then OR the value
    --set-xmark arg=mark not=--set-mark|--and-mark|--or-mark|--xor-mark|--save-mark|--restore-mark one-of # clear the mask's bits, then XOR the value
    --and-mark arg=bits not=--set-mark|--set-xmark|--or-mark|--xor-mark|--save-mark|--restore-mark one-of # keep only these bits
    --or-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--xor-mark|--save-mark|--restore-mark one-of # set these bits
    --xor-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--or-mark|--save-mark|--restore-mark one-of # flip these bits
    --save-mark not=--set-mark|--set-xmark|--and-mark|--or-mark|--xor-mark|--restore-mark one-of # copy the packet's mark to the connection
    --restore-mark not=--set-mark|--set-xmark|--and-mark|--or-mark|--xor-mark|--save-mark one-of # copy the connection's mark to the packet
    --nfmask arg=bits not=--mask # the packet's bits to use
    --ctmask arg=bits not=--mask # the connection's bits to use
    --mask arg=bits not=--nfmask|--ctmask # the bits to use on both
    --left-shift-mark arg=0..32 since=1.8.0 # shift the result left
    --right-shift-mark arg=0..32 since=1.8.0 # shift the result right" ;;
        target:CONNSECMARK) REPLY="
    --save not=--restore one-of # from the packet to the connection
    --restore not=--save one-of # from the connection to the packet" ;;
        target:CT) REPLY="
    --notrack # do not track it
    --helper arg=ct-helper proto=tcp|udp # attach a helper
    --timeout arg=timeout-policy # use a timeout policy
    --ctevents arg=ct-events # report only these events
    --expevents arg=expect-events # report only these expectation events
    --zone arg=zone # track it in this zone
    --zone-orig arg=zone since=1.6.0 # the zone for the original direction
    --zone-reply arg=zone since=1.6.0 # the zone for replies" ;;
        target:DNAT) REPLY="
    --to-destination arg=nat-destination required # the new address and port
    --random # pick the port by a random hash
    --persistent # give a client the same address each time" ;;
        target:DNPT) REPLY="
    --src-pfx arg=network required # the prefix to replace
    --dst-pfx arg=network required # the prefix to put in" ;;
        target:DSCP) REPLY="
    --set-dscp arg=0..63 not=--set-dscp-class one-of # by number
    --set-dscp-class arg=dscp-class not=--set-dscp one-of # by class" ;;
        target:ECN) REPLY="
    --ecn-tcp-remove proto=tcp not=--ecn-tcp-cwr|--ecn-tcp-ece one-of # clear both of TCP's bits
    --ecn-tcp-cwr arg=0..1 proto=tcp not=--ecn-tcp-remove one-of # set TCP's CWR bit
    --ecn-tcp-ece arg=0..1 proto=tcp not=--ecn-tcp-remove one-of # set TCP's ECE bit
    --ecn-ip-ect arg=0..3 one-of # set the IP header's ECN field" ;;
        target:HL) REPLY="
    --hl-set arg=u8 not=--hl-dec|--hl-inc one-of # set it to this
    --hl-dec arg=1..255 not=--hl-set|--hl-inc one-of # lower it by this
    --hl-inc arg=1..255 not=--hl-set|--hl-dec one-of # raise it by this" ;;
        target:HMARK) REPLY="
    --hmark-tuple arg=hmark-tuple tolerates=exclusion one-of # the fields to hash
    --hmark-mod arg=positive required # how many marks to use
    --hmark-rnd arg=u32 required # the hash's seed
    --hmark-offset arg=u32 # the first mark
    --hmark-src-prefix arg=prefix not=--hmark-tuple=src one-of # hash this much of the source
    --hmark-dst-prefix arg=prefix not=--hmark-tuple=dst one-of # hash this much of the destination
    --hmark-sport-mask arg=u16 not=--hmark-tuple=sport|--hmark-tuple=spi|--hmark-spi-mask one-of # hash these source port bits
    --hmark-dport-mask arg=u16 not=--hmark-tuple=dport|--hmark-tuple=spi|--hmark-spi-mask one-of # hash these destination port bits
    --hmark-spi-mask arg=u32 not=--hmark-tuple=sport|--hmark-tuple=dport|--hmark-tuple=spi|--hmark-sport-mask|--hmark-dport-mask one-of # hash these SPI bits
    --hmark-proto-mask arg=u16 not=--hmark-tuple=proto one-of # hash these protocol bits
    --hmark-sport arg=u16 not=--hmark-spi # set these source port bits first
    --hmark-dport arg=u16 not=--hmark-spi # set these destination port bits first
    --hmark-spi arg=u32 not=--hmark-sport|--hmark-dport # set these SPI bits first" ;;
        target:IDLETIMER) REPLY="
    --timeout arg=seconds required # how long
    --label arg=timer required # the timer's name
    --alarm since=1.8.5 # also wake a suspended machine" ;;
        target:LED) REPLY="
    --led-trigger-id arg=trigger required # the trigger's name
    --led-delay arg=led-delay # how long it stays on
    --led-always-blink # blink even while it is on" ;;
        target:LOG) REPLY="
    --log-level arg=log-level # the entry's severity
    --log-prefix arg=log-prefix # a text to start each entry with
    --log-tcp-sequence # include TCP sequence numbers
    --log-tcp-options # include TCP options
    --log-ip-options # include IP options
    --log-uid # include the sending user
    --log-macdecode # spell out the Ethernet header" ;;
        target:MARK) REPLY="
    --set-mark arg=mark not=--set-xmark|--and-mark|--or-mark|--xor-mark saved=--set-xmark one-of # clear the mask's bits, then OR the value
    --set-xmark arg=mark not=--set-mark|--and-mark|--or-mark|--xor-mark one-of # clear the mask's bits, then XOR the value
    --and-mark arg=bits not=--set-mark|--set-xmark|--or-mark|--xor-mark one-of # keep only these bits
    --or-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--xor-mark one-of # set these bits
    --xor-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--or-mark one-of # flip these bits" ;;
        target:MASQUERADE) REPLY="
    --to-ports arg=nat-ports tolerates=negated-protocol proto=tcp|udp|sctp|dccp|icmp after=--protocol # the source ports to use
    --random # pick the port by a random hash
    --random-fully since=1.6.2 # pick the port fully at random" ;;
        target:NETMAP) REPLY="
    --to arg=network required # the other network" ;;
        target:NFLOG) REPLY="
    --nflog-group arg=log-group # the group it listens on
    --nflog-prefix arg=nflog-prefix # a text to start each entry with
    --nflog-size arg=u32 since=1.6.1 not=--nflog-range # how many bytes to pass
    --nflog-range arg=u32 unlisted not=--nflog-size # has no effect
    --nflog-threshold arg=u16 # how many packets to batch" ;;
        target:NFQUEUE) REPLY="
    --queue-num arg=queue not=--queue-balance|--queue-cpu-fanout # the queue
    --queue-balance arg=queues not=--queue-num required=--queue-cpu-fanout # spread flows over these queues
    --queue-bypass # accept when nobody listens
    --queue-cpu-fanout not=--queue-num # pick the queue by CPU" ;;
        target:NOTRACK) REPLY="" ;;
        target:RATEEST) REPLY="
    --rateest-name arg=estimator required # the estimator's name
    --rateest-interval arg=duration required # how often to measure
    --rateest-ewmalog arg=duration required # the time to average over" ;;
        target:REDIRECT) REPLY="
    --to-ports arg=redirect-ports tolerates=negated-protocol proto=tcp|udp|sctp|dccp|icmp after=--protocol # the local port or range
    --random # pick the port by a random hash" ;;
        target:REJECT) REPLY="
    --reject-with arg=reject-type # the error to send" ;;
        target:SECMARK) REPLY="
    --selctx arg=context required # the context" ;;
        target:SET) REPLY="
    --add-set arg=set arg=set-flags tolerates=repeat|negation required=--exist|--timeout one-of # add the packet's fields to a set
    --del-set arg=set arg=set-flags tolerates=repeat|negation one-of # remove them from a set
    --map-set arg=set arg=set-flags tolerates=repeat|negation table=mangle since=1.6.0 required=--map-mark|--map-prio|--map-queue one-of # copy the entry's data to the packet
    --exist tolerates=repeat|negation # renew an entry that is there
    --timeout arg=seconds tolerates=repeat|negation # the new entry's lifetime
    --map-mark tolerates=repeat|negation table=mangle since=1.6.0 # copy the mark
    --map-prio tolerates=repeat|negation table=mangle chain=FORWARD|OUTPUT|POSTROUTING since=1.6.0 # copy the traffic class
    --map-queue tolerates=repeat|negation table=mangle chain=FORWARD|OUTPUT|POSTROUTING since=1.6.0 # copy the hardware queue" ;;
        target:SNAT) REPLY="
    --to-source arg=nat-source required # the new address and port
    --random # pick the port by a random hash
    --random-fully since=1.6.0 # pick the port fully at random
    --persistent # give a client the same address each time" ;;
        target:SNPT) REPLY="
    --src-pfx arg=network required # the prefix to replace
    --dst-pfx arg=network required # the prefix to put in" ;;
        target:SYNPROXY) REPLY="
    --mss arg=u32 # the server's segment size
    --wscale arg=u32 # the server's window scale
    --sack-perm # offer selective acknowledgements
    --timestamp # offer timestamps
    --ecn # offer congestion notification" ;;
        target:TCPMSS) REPLY="
    --set-mss arg=0..65515 not=--clamp-mss-to-pmtu one-of # to this size
    --clamp-mss-to-pmtu tolerates=exclusion chain=FORWARD|OUTPUT|POSTROUTING not=--set-mss one-of # to what the path carries" ;;
        target:TCPOPTSTRIP) REPLY="
    --strip-options arg=tcp-options # the options" ;;
        target:TEE) REPLY="
    --gateway arg=host required # the host, on a local link
    --oif arg=link # the link to send it on" ;;
        target:TOS) REPLY="
    --set-tos arg=tos not=--and-tos|--or-tos|--xor-tos one-of # clear the mask's bits, then XOR the value
    --and-tos arg=u8 not=--set-tos|--or-tos|--xor-tos one-of # keep only these bits
    --or-tos arg=u8 not=--set-tos|--and-tos|--xor-tos one-of # set these bits
    --xor-tos arg=u8 not=--set-tos|--and-tos|--or-tos one-of # flip these bits" ;;
        target:TPROXY) REPLY="
    --on-port arg=port required # the proxy's port; 0 keeps it
    --on-ip arg=host # the proxy's address
    --tproxy-mark arg=mark # the mark to set" ;;
        target:TRACE) REPLY="" ;;
        target:TTL) REPLY="
    --ttl-set arg=u8 not=--ttl-dec|--ttl-inc one-of # set it to this
    --ttl-dec arg=1..255 not=--ttl-set|--ttl-inc one-of # lower it by this
    --ttl-inc arg=1..255 not=--ttl-set|--ttl-dec one-of # raise it by this" ;;
        target:ULOG) REPLY="
    --ulog-nlgroup arg=1..32 # the group it listens on
    --ulog-prefix arg=ulog-prefix # a text to start each entry with
    --ulog-cprange arg=u64 # how many bytes to pass
    --ulog-qthreshold arg=1..50 # how many packets to batch" ;;
        keywords:address-types) REPLY="
    LOCAL # one of this machine's
    UNICAST # another single host
    MULTICAST # a group
    ANYCAST # the nearest of several hosts
    UNREACHABLE # its route says unreachable
    UNSPEC # no type, as 0.0.0.0
    BROADCAST family=ipv4 # all hosts of a network
    BLACKHOLE family=ipv4 # its route discards silently
    PROHIBIT family=ipv4 # its route forbids it
    THROW family=ipv4 # its route defers to the next table
    NAT family=ipv4 # a NAT route, obsolete
    XRESOLVE family=ipv4 # resolved outside, unused" ;;
        keywords:algorithm) REPLY="
    bm # Boyer-Moore, usually quicker
    kmp # Knuth-Morris-Pratt, finds split texts too" ;;
        keywords:audit-type) REPLY="
    accept
    drop
    reject" ;;
        keywords:bandwidth) REPLY="
    bit
    kbit
    mbit
    gbit
    tbit
    Kibit
    Mibit
    Gibit
    Tibit
    Bps
    KBps
    MBps
    GBps
    TBps
    KiBps
    MiBps
    GiBps
    TiBps" ;;
        keywords:burst) REPLY="
    kb # kilobytes
    mb # megabytes" ;;
        keywords:bytes-dir) REPLY="
    original # as the first packet went
    reply # the way back
    both # the sum" ;;
        keywords:bytes-mode) REPLY="
    packets # their number
    bytes # their total size
    avgpkt # their average size" ;;
        keywords:cluster-hash) REPLY="
    sourceip # the source address
    sourceip-sourceport # that and the source port
    sourceip-sourceport-destport # those and the destination port" ;;
        keywords:ct-events) REPLY="
    new # a connection starts
    related # an expected one starts
    destroy # it ends
    reply # the first answer comes
    assured # it becomes assured
    protoinfo # its protocol state changes
    helper # it gets a helper
    mark # its mark changes
    natseqinfo # NAT shifts its sequence numbers
    secmark # its security context changes" ;;
        keywords:ct-helper) REPLY="
    ftp proto=tcp after=--protocol # file transfer
    sane proto=tcp after=--protocol # network scanners
    Q.931 proto=tcp after=--protocol # H.323 call set-up
    irc family=ipv4 proto=tcp after=--protocol # chat file transfers
    pptp family=ipv4 proto=tcp after=--protocol # VPN tunnels
    tftp proto=udp after=--protocol # trivial file transfer
    amanda proto=udp after=--protocol # backups
    RAS proto=udp after=--protocol # H.323 registration
    netbios-ns family=ipv4 proto=udp after=--protocol # Windows name broadcasts
    snmp family=ipv4 proto=udp after=--protocol # management broadcasts
    sip proto=tcp|udp after=--protocol # telephone calls" ;;
        keywords:ct-states) REPLY="
    NEW # starts a connection
    ESTABLISHED # belongs to a connection that has had a reply
    RELATED # stems from another connection, as ICMP errors do
    INVALID # fits no connection
    UNTRACKED # was exempted from tracking
    SNAT # its source was rewritten
    DNAT # its destination was rewritten" ;;
        keywords:ct-statuses) REPLY="
    EXPECTED # a helper foresaw it
    SEEN_REPLY # packets went both ways
    ASSURED # kept even when the table is full
    CONFIRMED # its first packet got through
    NONE # no bit at all" ;;
        keywords:dccp-types) REPLY="
    REQUEST # opens a connection
    RESPONSE # answers REQUEST
    DATA # user data
    ACK # acknowledges
    DATAACK # both at once
    CLOSEREQ # asks the client to close
    CLOSE # closes
    RESET # aborts
    SYNC # realigns sequence numbers
    SYNCACK # answers SYNC
    INVALID # no known type" ;;
        keywords:direction) REPLY="
    ORIGINAL # as the first packet went
    REPLY # the way back" ;;
        keywords:dscp-class) REPLY="
    BE # best effort
    EF # expedited, as for voice
    CS0 # IP precedence 0
    CS1 # IP precedence 1
    CS2 # IP precedence 2
    CS3 # IP precedence 3
    CS4 # IP precedence 4
    CS5 # IP precedence 5
    CS6 # IP precedence 6
    CS7 # IP precedence 7
    AF11 # assured class 1, dropped last
    AF12 # assured class 1, dropped second
    AF13 # assured class 1, dropped first
    AF21 # assured class 2, dropped last
    AF22 # assured class 2, dropped second
    AF23 # assured class 2, dropped first
    AF31 # assured class 3, dropped last
    AF32 # assured class 3, dropped second
    AF33 # assured class 3, dropped first
    AF41 # assured class 4, dropped last
    AF42 # assured class 4, dropped second
    AF43 # assured class 4, dropped first" ;;
        keywords:duration) REPLY="
    s|sec|secs # seconds
    ms|msec|msecs # milliseconds
    us|usec|usecs # microseconds" ;;
        keywords:expect-events) REPLY="
    new" ;;
        keywords:hash-mode) REPLY="
    srcip # each source address
    srcport # each source port
    dstip # each destination address
    dstport # each destination port" ;;
        keywords:hash-rate) REPLY="
    /second
    /minute
    /hour
    /day
    b/s # bytes
    kb/s # kilobytes
    mb/s # megabytes" ;;
        keywords:helper) REPLY="
    ftp # file transfer
    tftp # trivial file transfer
    sip # telephone calls
    sane # network scanners
    amanda # backups
    RAS # H.323 registration
    Q.931 # H.323 call set-up
    H.245 # H.323 call control
    irc # chat file transfers
    pptp # VPN tunnels
    netbios-ns # Windows name broadcasts
    snmp # management broadcasts" ;;
        keywords:hmark-tuple) REPLY="
    src not=--hmark-src-prefix # source address
    dst not=--hmark-dst-prefix # destination address
    proto not=--hmark-proto-mask # protocol
    ct # take them from connection tracking
    sport not=--hmark-sport-mask|--hmark-spi-mask|spi # source port
    dport not=--hmark-dport-mask|--hmark-spi-mask|spi # destination port
    spi not=--hmark-sport-mask|--hmark-dport-mask|--hmark-spi-mask|sport|dport # IPsec index" ;;
        keywords:icmp-type) REPLY="
    any # every type
    echo-reply|pong everyday saved=0 # the answer to a ping (0)
    destination-unreachable everyday saved=3 # any failure to deliver (3)
    network-unreachable saved=3/0 # no route to the network (3/0)
    host-unreachable saved=3/1 # the host does not answer (3/1)
    protocol-unreachable saved=3/2 # the host lacks the protocol (3/2)
    port-unreachable saved=3/3 # nothing listens there (3/3)
    fragmentation-needed everyday saved=3/4 # too big for the path (3/4)
    source-route-failed saved=3/5 # the given route did not work (3/5)
    network-unknown saved=3/6 # no such network (3/6)
    host-unknown saved=3/7 # no such host (3/7)
    network-prohibited saved=3/9 # the network is filtered (3/9)
    host-prohibited saved=3/10 # the host is filtered (3/10)
    TOS-network-unreachable saved=3/11 # no route for this service type (3/11)
    TOS-host-unreachable saved=3/12 # no host for this service type (3/12)
    communication-prohibited saved=3/13 # a filter refused it (3/13)
    host-precedence-violation saved=3/14 # its precedence is not allowed (3/14)
    precedence-cutoff saved=3/15 # its precedence is too low (3/15)
    source-quench saved=4 # slow down, obsolete (4)
    redirect saved=5 # use another router (5)
    network-redirect saved=5/0 # another router for the network (5/0)
    host-redirect saved=5/1 # another router for the host (5/1)
    TOS-network-redirect saved=5/2 # another router, by network and service type (5/2)
    TOS-host-redirect saved=5/3 # another router, by host and service type (5/3)
    echo-request|ping everyday saved=8 # a ping (8)
    router-advertisement saved=9 # a router announces itself (9)
    router-solicitation saved=10 # a host looks for routers (10)
    time-exceeded|ttl-exceeded everyday saved=11 # any expiry (11)
    ttl-zero-during-transit saved=11/0 # too many hops (11/0)
    ttl-zero-during-reassembly saved=11/1 # fragments came too late (11/1)
    parameter-problem everyday saved=12 # any faulty header (12)
    ip-header-bad saved=12/0 # a field is wrong (12/0)
    required-option-missing saved=12/1 # an option is lacking (12/1)
    timestamp-request saved=13 # asks for the time (13)
    timestamp-reply saved=14 # gives the time (14)
    address-mask-request saved=17 # asks for the netmask (17)
    address-mask-reply saved=18 # gives the netmask (18)
    info-request since=1.8.12 saved=15 # asks for the network's number, obsolete (15)
    info-reply since=1.8.12 saved=16 # gives the network's number, obsolete (16)" ;;
        keywords:icmpv6-type) REPLY="
    destination-unreachable everyday saved=1 # any failure to deliver (1)
    no-route saved=1/0 # no way to the network (1/0)
    communication-prohibited saved=1/1 # a filter refused it (1/1)
    address-unreachable saved=1/3 # the host does not answer (1/3)
    port-unreachable saved=1/4 # nothing listens there (1/4)
    packet-too-big everyday saved=2 # too big for the path (2)
    time-exceeded|ttl-exceeded everyday saved=3 # any expiry (3)
    ttl-zero-during-transit saved=3/0 # too many hops (3/0)
    ttl-zero-during-reassembly saved=3/1 # fragments came too late (3/1)
    parameter-problem everyday saved=4 # any faulty header (4)
    bad-header saved=4/0 # a field is wrong (4/0)
    unknown-header-type saved=4/1 # a header is not understood (4/1)
    unknown-option saved=4/2 # an option is not understood (4/2)
    echo-request|ping everyday saved=128 # a ping (128)
    echo-reply|pong everyday saved=129 # the answer to a ping (129)
    router-solicitation everyday saved=133 # a host looks for routers (133)
    router-advertisement everyday saved=134 # a router announces itself (134)
    neighbour-solicitation|neighbor-solicitation everyday saved=135 # asks for a MAC address (135)
    neighbour-advertisement|neighbor-advertisement everyday saved=136 # gives a MAC address (136)
    redirect saved=137 # use another router (137)
    beyond-scope since=1.6.0 saved=1/2 # the source cannot reach that far (1/2)
    failed-policy since=1.6.0 saved=1/5 # the source address is not allowed (1/5)
    reject-route since=1.6.0 saved=1/6 # the route refuses packets (1/6)
    mld-listener-query since=1.8.10 saved=130 # asks who wants multicast (130)
    mld-listener-report since=1.8.10 saved=131 # joins a multicast group (131)
    mld-listener-done|mld-listener-reduction since=1.8.10 saved=132 # leaves a multicast group (132)" ;;
        keywords:ipsec-mode) REPLY="
    tunnel # wraps the whole packet
    transport not=--tunnel-src|--tunnel-dst # protects only the payload" ;;
        keywords:ipsec-protocol) REPLY="
    esp # encrypted
    ah # only authenticated
    ipcomp # compressed" ;;
        keywords:ipv6-headers) REPLY="
    hop-by-hop|hop # options for each router
    ipv6-opts|dst # options for the receiver
    ipv6-route|route # routing header
    ipv6-frag|frag # fragment header
    ah|auth # IPsec authentication
    esp # IPsec encryption
    ipv6-nonxt|none # nothing follows
    protocol|prot # any transport header" ;;
        keywords:ipvs-method) REPLY="
    GATE # by direct routing
    IPIP # through a tunnel
    MASQ # by NAT" ;;
        keywords:led-delay) REPLY="
    inf # for ever" ;;
        keywords:log-level) REPLY="
    emerg|panic saved=0 # the system is unusable (0)
    alert saved=1 # needs action now (1)
    crit saved=2 # a grave fault (2)
    error saved=3 # a fault (3)
    warning saved=4 # the default (4)
    notice saved=5 # worth a look (5)
    info saved=6 # routine (6)
    debug saved=7 # the least urgent (7)" ;;
        keywords:mh-type) REPLY="
    binding-refresh-request|brr saved=0 # 0
    home-test-init|hoti saved=1 # 1
    careof-test-init|coti saved=2 # 2
    home-test|hot saved=3 # 3
    careof-test|cot saved=4 # 4
    binding-update|bu saved=5 # 5
    binding-acknowledgement|ba saved=6 # 6
    binding-error|be saved=7 # 7" ;;
        keywords:packet-type) REPLY="
    unicast|host # this machine
    broadcast|bcast # everyone on the link
    multicast|mcast # a group
    otherhost since=1.8.9 # another machine" ;;
        keywords:policy) REPLY="
    ACCEPT # let through what no rule decides
    DROP table=filter|mangle|raw|security # discard what no rule decides" ;;
        keywords:policy-dir) REPLY="
    in chain=PREROUTING|INPUT|FORWARD # it arrived through IPsec
    out chain=FORWARD|OUTPUT|POSTROUTING # it will leave through IPsec" ;;
        keywords:policy-use) REPLY="
    ipsec # a policy covers the packet
    none not=--strict|--reqid|--spi|--proto|--mode|--tunnel-src|--tunnel-dst|--next # no policy does" ;;
        keywords:rate) REPLY="
    /second
    /minute
    /hour
    /day" ;;
        keywords:reject-type) REPLY="
    icmp-net-unreachable|net-unreach family=ipv4 # no route to the network
    icmp-host-unreachable|host-unreach family=ipv4 # the host is down
    icmp-proto-unreachable|proto-unreach family=ipv4 # the host lacks the protocol
    icmp-port-unreachable|port-unreach family=ipv4 # the port is closed (the default)
    icmp-net-prohibited|net-prohib family=ipv4 # the network is off limits
    icmp-host-prohibited|host-prohib family=ipv4 # the host is off limits
    icmp-admin-prohibited|admin-prohib family=ipv4 # a filter refused it
    icmp6-no-route|no-route family=ipv6 # no route to the network
    icmp6-adm-prohibited|adm-prohibited family=ipv6 # a filter refused it
    icmp6-addr-unreachable|addr-unreach family=ipv6 # the host is down
    icmp6-port-unreachable|port-unreach family=ipv6 # the port is closed (the default)
    icmp6-policy-fail|policy-fail family=ipv6 since=1.6.0 # the source address is not allowed
    icmp6-reject-route|reject-route family=ipv6 since=1.6.0 # the route refuses packets
    tcp-reset|tcp-rst family=ipv4 proto=tcp after=--protocol # a TCP reset, as from a closed port
    tcp-reset family=ipv6 proto=tcp after=--protocol # a TCP reset, as from a closed port" ;;
        keywords:sctp-chunks) REPLY="
    DATA # user data
    INIT # opens an association
    INIT_ACK # answers INIT
    SACK # acknowledges data
    HEARTBEAT # probes a path
    HEARTBEAT_ACK # answers a probe
    ABORT # ends at once
    SHUTDOWN # starts an orderly end
    SHUTDOWN_ACK # answers SHUTDOWN
    ERROR # reports a fault
    COOKIE_ECHO # third step of the opening
    COOKIE_ACK # last step of the opening
    ECN_ECNE # reports congestion
    ECN_CWR # has slowed down
    SHUTDOWN_COMPLETE # last step of the end
    ASCONF # changes addresses
    ASCONF_ACK # answers ASCONF
    FORWARD_TSN # skips lost data
    I_DATA since=1.8.9 # interleaved user data
    RE_CONFIG since=1.8.9 # resets streams
    PAD since=1.8.9 # padding
    I_FORWARD_TSN since=1.8.9 # skips lost interleaved data
    ALL alone # every type
    NONE alone # no type" ;;
        keywords:sctp-match) REPLY="
    all # each listed type is there
    any # at least one is
    only # just these are" ;;
        keywords:set-flags) REPLY="
    src # the packet's source
    dst # the packet's destination" ;;
        keywords:states) REPLY="
    NEW # starts a connection
    ESTABLISHED # belongs to a connection that has had a reply
    RELATED # stems from another connection, as ICMP errors do
    INVALID # fits no connection
    UNTRACKED # was exempted from tracking" ;;
        keywords:statistic-mode) REPLY="
    random not=--every|--packet # each packet by chance
    nth not=--probability # one in a fixed number" ;;
        keywords:tcp-flags) REPLY="
    SYN # opens a connection
    ACK # acknowledges data
    FIN # closes a connection
    RST # aborts a connection
    URG # has urgent data
    PSH # is to be delivered at once
    ALL alone saved=FIN,SYN,RST,PSH,ACK,URG # all six flags
    NONE alone # no flag" ;;
        keywords:tcp-options) REPLY="
    mss saved=2 # largest segment (2)
    wscale saved=3 # window scale (3)
    sack-permitted saved=4 # offers selective ACKs (4)
    sack saved=5 # a selective ACK (5)
    timestamp saved=8 # times for round trips (8)
    md5 saved=19 # a signature (19)" ;;
        keywords:tos) REPLY="
    Minimize-Delay saved=16/63 # for interactive traffic (16/63)
    Maximize-Throughput saved=8/63 # for bulk transfers (8/63)
    Maximize-Reliability saved=4/63 # for what must not be lost (4/63)
    Minimize-Cost saved=2/63 # for what can wait (2/63)
    Normal-Service saved=0/63 # no preference (0/63)" ;;
        keywords:weekdays) REPLY="
    Mon
    Tue
    Wed
    Thu
    Fri
    Sat
    Sun" ;;
        keywords:zone) REPLY="
    mark since=1.6.0 # the packet's mark" ;;
        *)
            REPLY=""
            return 1
            ;;
    esac
}

# ---- catalog/help.bash
# Makes the rows of an extension that the spec lacks from its help.

# Make the rows of an extension from "iptables -m NAME -h".
# @param $1  match:NAME or target:NAME
# @var[out] REPLY  The rows.
# @return  False (1) if the program has no such help.
_comp_cmd_iptables__read_help()
{
    local program=$ipt_host_program name=${1#*:} flag=-m
    [[ $program && $name && $name != *[!A-Za-z0-9_]* ]] || return
    [[ $1 == target:* ]] && flag=-j
    # Before 1.8.8, iptables-nft shows no help without privileges. The legacy
    # program does, and has the same extensions.
    if ! _comp_cmd_iptables__can unprivileged-help &&
        [[ -x ${program%-nft}-legacy ]]; then
        program=${program%-nft}-legacy
    fi
    # With privileges, iptables would have the kernel load the extension.
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_help" iptables \
        _comp_cmd_iptables__exec_unprivileged "$program" "$flag" "$name" -h
}

# ---- catalog/installed.bash
# Finds out which extensions the xtables folders hold.

# Compare the folders with the spec, once for each shell.
# @param $1  match or target
# @var[out] missing added  The names that only the spec has, and those that
#   only the folders have, with a space on both sides of each.
_comp_cmd_iptables__compare_installed()
{
    local key="$ipt_host_id $1"
    [[ ${_comp_cmd_iptables__mut_missing[$key]-} ]] ||
        _comp_cmd_iptables__compare_folders "$1" "$key"
    missing=${_comp_cmd_iptables__mut_missing[$key]}
    added=${_comp_cmd_iptables__mut_added[$key]}
}

# Find which extensions are missing or added, and keep the answer.
# @param $1 $2  match or target, and the key under which to keep the answer.
_comp_cmd_iptables__compare_folders()
{
    local REPLY installed name row missing=" " added=" "
    local -a rows=()
    # A static iptables has no folder, and may have every extension.
    if _comp_cmd_iptables__list_installed "$1"; then
        installed=$REPLY
        for name in $installed; do
            _comp_cmd_iptables__row "$1" "$name" && continue
            _comp_cmd_iptables__section "$1:$name" || added+="$name "
        done
        _comp_cmd_iptables__rows "$1"
        for row in "${rows[@]}"; do
            name=${row%%[ |]*}
            [[ $row == *" builtin "* || $installed == *" $name "* ]] ||
                missing+="$name "
        done
    fi
    _comp_cmd_iptables__mut_missing[$2]=$missing
    _comp_cmd_iptables__mut_added[$2]=$added
}

# List the extensions that have a file in the xtables folders.
# @param $1  match or target
# @var[out] REPLY  The names, with a space on both sides of each.
# @return  False (1) if no folder is known.
_comp_cmd_iptables__list_installed()
{
    [[ $ipt_host_program ]] || return
    local dir name family=ipt initial="[a-z]"
    local -a dirs=() files=()
    [[ $ipt_host_family == ipv6 ]] && family=ip6t
    [[ $1 == target ]] && initial="[A-Z]"
    _comp_cmd_iptables__find_xtables
    _comp_cmd_iptables__api _comp_split -F : dirs "$REPLY" || return

    REPLY=" "
    for dir in "${dirs[@]}"; do
        _comp_cmd_iptables__api _comp_expand_glob files \
            '"$dir"/lib{xt,"$family"}_$initial*.so' || continue
        for name in "${files[@]#"$dir"/lib*_}"; do
            name=${name%.so}
            [[ $name == *[!A-Za-z0-9_]* || $REPLY == *" $name "* ]] ||
                REPLY+="$name "
        done
    done
}

# Find the folders from which iptables loads its extensions.
# @var[out] REPLY  The xtables folders, with a colon between them.
_comp_cmd_iptables__find_xtables()
{
    REPLY=${XTABLES_LIBDIR-}
    [[ $REPLY ]] && return
    local top=${ipt_host_program%/*/*}
    local -a files=()
    # A folder of 32-bit libraries may stand beside that of the machine's own.
    local libs='lib{64,/"$cpu"-linux-*,/*-linux-*,,exec}' cpu=${HOSTTYPE-}
    if _comp_cmd_iptables__api _comp_expand_glob files \
        '{"$top",/usr}/'"$libs"'/xtables/libxt_tcp.s[o]'; then
        REPLY=${files[0]%/*}
    fi
}

# ---- catalog/owners.bash
# Finds the extensions that have an option, without indexing them all.

# Find the installed extensions that have an option, by the start of its name.
# @param $1  match or target
# @param $2  The start of an option's name.
# @var[out] owners  The names of the installed ones.
_comp_cmd_iptables__find_owners()
{
    local row name missing added REPLY
    local -a rows=()
    owners=()
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__rows "$1"
    for row in "${rows[@]}"; do
        name=${row%%[ |]*}
        [[ $missing != *" $name "* ]] || continue
        if _comp_cmd_iptables__section "$1:$name" &&
            [[ $REPLY == *[\ \|]"$2"* ]]; then
            owners+=("$name")
        fi
    done
}

# ---- catalog/rows.bash
# Looks rows up. A section is indexed the first time that a line needs it.

# Make sure that a section has been indexed.
# @param $1  A section.
_comp_cmd_iptables__index()
{
    [[ ${_comp_cmd_iptables__mut_indexed["$ipt_host_id $1"]-} ]] ||
        _comp_cmd_iptables__read_section "$1"
}

# Index this family's rows of a section by each of their names. A section that
# the spec lacks is read from the program's help.
# @param $1  The section.
_comp_cmd_iptables__read_section()
{
    local id="$ipt_host_id $1" REPLY="" line row names name key
    local all="" spellings=" "
    local -a lines=()
    if ! _comp_cmd_iptables__section "$1"; then
        _comp_cmd_iptables__read_help "$1" || spellings=""
    fi
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for line in "${lines[@]}"; do
        line="${line#    } " row=${line%%# *} names=${line%% *}
        [[ $row != *" family="* || $row == *"=$ipt_host_family "* ]] ||
            continue
        all+=$row$'\n' spellings+="${names//|/ } "
        for name in ${names//|/ }; do
            key="$id $name"
            _comp_cmd_iptables__mut_rows[$key]=$row
            _comp_cmd_iptables__mut_texts[$key]=${line:${#row}+2}
        done
    done
    _comp_cmd_iptables__mut_sections[$id]=$all
    _comp_cmd_iptables__mut_names[$id]=$spellings
    _comp_cmd_iptables__mut_indexed[$id]=set
}

# Look a row up by name.
# @param $1 $2  A section, and any name of a row.
# @var[out] REPLY  The row. It ends with a space.
_comp_cmd_iptables__row()
{
    # As _comp_cmd_iptables__index, without a second call for each word.
    [[ ${_comp_cmd_iptables__mut_indexed["$ipt_host_id $1"]-} ]] ||
        _comp_cmd_iptables__read_section "$1"
    REPLY=${_comp_cmd_iptables__mut_rows["$ipt_host_id $1 $2"]-}
    [[ $REPLY ]]
}

# Look up the text after a row's "#".
# @param $1 $2  A section, and any name of a row.
# @var[out] REPLY  The text.
_comp_cmd_iptables__text_of()
{
    _comp_cmd_iptables__index "$1"
    REPLY=${_comp_cmd_iptables__mut_texts["$ipt_host_id $1 $2"]-}
    REPLY=${REPLY% }
    [[ $REPLY ]]
}

# List every name of every row in a section.
# @param $1  A section.
# @var[out] REPLY  All its names, with a space on both sides of each.
# @return  False (1) if there is no such section.
_comp_cmd_iptables__names()
{
    _comp_cmd_iptables__index "$1"
    REPLY=${_comp_cmd_iptables__mut_names["$ipt_host_id $1"]-}
    [[ $REPLY ]]
}

# List the rows of a section.
# @param $1  A section.
# @var[out] rows  All its rows.
_comp_cmd_iptables__rows()
{
    _comp_cmd_iptables__index "$1"
    local IFS=$'\n'
    # shellcheck disable=SC2206  # rows hold no glob characters
    rows=(${_comp_cmd_iptables__mut_sections["$ipt_host_id $1"]-})
    ((${#rows[@]}))
}

# Get the value of one of a row's traits.
# @param $1 $2  A row, and the key of a trait such as list=usual.
# @var[out] REPLY  The trait's value.
_comp_cmd_iptables__trait()
{
    REPLY=""
    [[ $1 == *" $2="* ]] || return
    REPLY=${1#*" $2="}
    REPLY=${REPLY%% *}
}

# ---- catalog/select.bash
# Selects the rows of a section that can still be added to a line.

# Select the rows whose conditions hold and whose names are still free. The
# answers are kept, because testing the core's rows alone takes longer than the
# rest of a TAB.
# @param $1 $2  The section, and the facts.
# @param $3  The used names, with a space on both sides of each.
# @param $4  Sections whose options hide those of the same name.
# @param $5...  "abbreviations" if they also hide the names that start theirs.
# @var[out] rows
_comp_cmd_iptables__select_rows()
{
    local key="$ipt_host_id:$1:$2:${3-}:${4-}:${5-}" REPLY
    if [[ ${_comp_cmd_iptables__mut_selections[$key]+set} ]]; then
        REPLY=${_comp_cmd_iptables__mut_selections[$key]}
    else
        _comp_cmd_iptables__filter_rows "$@"
        _comp_cmd_iptables__keep_selection "$key"
    fi
    local IFS=$'\n'
    # shellcheck disable=SC2206  # rows hold no glob characters
    rows=($REPLY)
    ((${#rows[@]}))
}

# Remember a selection, and forget them all when there are too many.
# @param $1  The key.
# @var[in] REPLY  The rows.
_comp_cmd_iptables__keep_selection()
{
    _comp_cmd_iptables__mut_selections[$1]=$REPLY
    if ((${#_comp_cmd_iptables__mut_selections[@]} > 100)); then
        _comp_cmd_iptables__mut_selections=()
    fi
}

# Do the work of select_rows, without its cache.
# @param $1 $2 $3 $4 $5  As for _comp_cmd_iptables__select_rows.
# @var[out] REPLY  The rows, one on each line.
_comp_cmd_iptables__filter_rows()
{
    local row section hiding="" selected=""
    local -a rows=()
    for section in ${4-}; do
        _comp_cmd_iptables__names "$section" && hiding+=$REPLY
    done
    _comp_cmd_iptables__rows "$1"
    for row in "${rows[@]}"; do
        [[ ${3-} == *" ${row%%[ |]*} "* && $row != *" repeat "* ]] && continue
        _comp_cmd_iptables__holds "$row" "$2" "${3-}" || continue
        if [[ $hiding ]]; then
            _comp_cmd_iptables__drop_hidden "$row" "$hiding" "${5-}" ||
                continue
            row=$REPLY
        fi
        selected+=$row$'\n'
    done
    REPLY=$selected
}

# Take out of a row the names that a later extension has too, because iptables
# would give those options to that one.
# @param $1 $2  The row, and the other extensions' names.
# @param $3  As $5 above.
# @var[out] REPLY  The rest of the row.
# @return  False (1) if no name is left.
_comp_cmd_iptables__drop_hidden()
{
    local names=${1%% *} name left="" end=" "
    [[ $3 ]] && end=""
    for name in ${names//|/ }; do
        [[ $2 == *" $name$end"* ]] || left+="|$name"
    done
    REPLY="${left#|} ${1#* }"
    [[ $left ]]
}

# Keep the rows that match a pattern.
# @param $1  The pattern.
# @var[in,out] rows
_comp_cmd_iptables__keep_rows()
{
    local row
    local -a matching=()
    for row in "${rows[@]}"; do
        # shellcheck disable=SC2053
        [[ $row == $1 ]] && matching+=("$row")
    done
    rows=("${matching[@]}")
}

# ---- line/variables.bash
# What the line stage knows: the words, what they say, and the cursor's slot.

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_line()
{
    # The words after the command's name, without their quotes, and "set" for
    # each that the shell has yet to expand.
    local -a ipt_line_words=() ipt_line_unexpanded=()
    # The index of the word at the cursor, that word as it was typed, and the
    # quotes and substitutions that are open at its end, innermost first.
    local ipt_line_cursor=-1 ipt_line_typed="" ipt_line_open=""
    # How many of its typed bytes readline leaves in place, and how many at its
    # end are plain: no quote, escape or expansion.
    local ipt_line_kept=0 ipt_line_plain=0
    # Set if the word goes on after the cursor.
    local ipt_line_mid_word=""
    # How many bytes of its text follow the last expansion.
    local ipt_line_literal=0

    # For the other programs, the files after < and >, as they were typed.
    local ipt_line_input="" ipt_line_output=""
    # Set if the words are a line of a rule file, which no shell will see.
    local ipt_line_in_file=""

    # The parser's place: the word's index, and whether a "!" came before it.
    local ipt_line_index=0 ipt_line_bang=""
    # The option being read: its first name, its unit, and if it is negated.
    local ipt_line_option="" ipt_line_unit=0 ipt_line_negated=""
    # The arguments that it still takes, such as "arg=chain opt=rule ", and
    # how many it has been given.
    local ipt_line_pending="" ipt_line_given=0
    # The extensions' units, latest first, and those of the matches that -p
    # only implies so far: one, or all if the protocol is unexpanded.
    local ipt_line_loaded="" ipt_line_implied=""
    # Every unit that is surely part of the rule, between spaces.
    local ipt_line_certain=" "

    # A unit is the program (0) or an extension. These hold each one's section,
    # and its used options and simple values: " --mode --mode=nth ". The
    # values "!" and "unexpanded" stand for a negated option and a variable.
    local -a ipt_line_units=() ipt_line_used=(" ")
    # The command's letter and the chain that the line names, and its table:
    # "none" for a wrong one, and all of them for an unexpanded one.
    local ipt_line_command="" ipt_line_table="" ipt_line_chain=""
    # The chain again, if it is built into that table, or without one into any.
    local ipt_line_hook=""
    # The number that the rule is to get or has. Without a number it is last.
    local ipt_line_position=""
    # The policy that -P sets.
    local ipt_line_policy=""
    # The protocol that -p gives, or "other" if the spec lacks it.
    local ipt_line_protocol=""
    # The protocol after "! -p", for which the one above is "other".
    local ipt_line_negated_protocol=""
    # What an unexpanded word may have loaded: match, target, or both.
    local ipt_line_maybe_loaded=""
    # Set once a word was neither an option nor an argument.
    local ipt_line_has_operand=""
    # By condition, what the used rows leave to be chosen, such as
    # nat|mangle.
    local -A ipt_line_fitting=()
    # The facts for the conditions of rows, and two of them by themselves.
    local ipt_line_facts="" ipt_line_tables="" ipt_line_protocols=""
    # What goes before those facts for the options of iptables itself.
    local ipt_line_core_facts=""
    # Set if the user wants values to be checked.
    local ipt_line_validates=""
    _comp_cmd_iptables__enabled VALIDATE_INPUT && ipt_line_validates=set
    # Set if the check stage will want all steps.
    local ipt_line_judged=$ipt_line_validates
    # The steps that steps.bash explains: each one's type, text and detail.
    local -a ipt_line_steps=() ipt_line_step_texts=() ipt_line_step_details=()
    # By step, the index of its word, and its option's first name.
    local -a ipt_line_step_words=() ipt_line_step_options=()
    # By step, that option's unit, and whether it is negated.
    local -a ipt_line_step_units=() ipt_line_step_negations=()
    # By step, the options and values that were used before it.
    local -a ipt_line_step_used=()
    # Set if a variable, or the command itself, may hold options.
    local ipt_line_opaque=""
    # The name after -j or -g, or the new one for a chain.
    local ipt_line_other_chain=""
    # The rule as rules.awk reads it, a record on each line, and whether the
    # option being read is part of it.
    local ipt_line_rule="" ipt_line_in_rule=""

    # The slot: the item to complete, what its word has before it, and whether
    # it follows a "!" or is a value of a negated option.
    local ipt_line_item="" ipt_line_lead="" ipt_line_slot_negated=""
    # If a value can stand there: its kind, its option and that one's unit.
    local ipt_line_slot_kind="" ipt_line_slot_option="" ipt_line_slot_unit=0
    # Which of that option's arguments it is, from 1.
    local ipt_line_slot_argument=0
    # If an option can stand there: "set".
    local ipt_line_slot_options=""
    # The units that are loaded there, and those that -p implies.
    local ipt_line_slot_loaded="" ipt_line_slot_implied=""
    # If the rule's target is left of it, how many units came before that.
    local ipt_line_slot_passed=0
    # Set if the slot can hold a part of the rule.
    local ipt_line_slot_in_rule=""
    # A file's changes, as change.awk reads them, in the typed one's place.
    local ipt_line_changes=""
    "$@"
}

# ---- line/context.bash
# Works out the facts that the conditions of rows are held to.

# Rule out the commands, tables, chains or protocols that an option or an
# extension on the line does not allow.
# @param $1  The condition, such as table=nat|mangle.
_comp_cmd_iptables__narrow()
{
    local key=${1%%=*} REPLY=${1#*=}
    [[ ${ipt_line_fitting[$key]-$REPLY} == "$REPLY" ]] ||
        _comp_cmd_iptables__intersect "${ipt_line_fitting[$key]}" "$REPLY"
    ipt_line_fitting[$key]=$REPLY
}

# Set the facts from the whole line. Where it does not name the command, the
# chain or the protocol, those that its options allow stand in.
_comp_cmd_iptables__settle()
{
    local command=${ipt_line_command:-${ipt_line_fitting["command"]-}} chain=""
    if [[ ! $ipt_line_chain ]]; then
        chain=${ipt_line_fitting["chain"]-}
    elif _comp_cmd_iptables__is_builtin "$ipt_line_chain" \
        "$ipt_line_table"; then
        chain=$ipt_line_chain ipt_line_hook=$ipt_line_chain
    fi
    # iptables refuses -o in any chain called INPUT, even a user-defined one.
    if _comp_cmd_iptables__is_builtin "$ipt_line_chain" ""; then
        ipt_line_core_facts=" chain=$ipt_line_chain"
    fi
    # -I puts the rule first, and what -C and -D look for may be anywhere.
    [[ $ipt_line_command == [CDI] ]] && : "${ipt_line_position:=1}"
    ipt_line_protocols=${ipt_line_protocol:-${ipt_line_fitting["proto"]-}}
    _comp_cmd_iptables__settle_tables "$chain"

    ipt_line_facts=" family=$ipt_host_family backend=$ipt_host_backend"
    ipt_line_facts+=" command=$command table=$ipt_line_tables chain=$chain"
    ipt_line_facts+=" proto=$ipt_line_protocols "
}

# Set the tables that the line may be meant for. Without -t that is the
# default, unless the chain or the rule cannot be in it.
# @param $1  The built-in chains that the rule may be for.
_comp_cmd_iptables__settle_tables()
{
    local default=$_comp_cmd_iptables__default_table REPLY
    local fitting=${ipt_line_fitting["table"]-}
    local -a rows=()
    if [[ $ipt_line_table ]]; then
        ipt_line_tables=${ipt_line_table#none}
        return 0
    fi

    ipt_line_tables=$default REPLY=$default
    [[ $ipt_line_chain && $1 ]] && _comp_cmd_iptables__row chains "$1"
    if [[ $REPLY == *"$default"* &&
        ${fitting:-$default} == *"$default"* ]]; then
        return 0
    fi
    if ! _comp_cmd_iptables__select_rows tables " table=$fitting chain=$1 " &&
        [[ $ipt_line_hook ]]; then
        # No table suits both, so the chain counts and the rule is at fault.
        [[ $REPLY == *"$default"* ]] && return
        _comp_cmd_iptables__select_rows tables " chain=$1 "
    fi
    local IFS="|"
    ipt_line_tables="${rows[*]%% *}"
}

# Test whether a chain is built in.
# @param $1  Its name.
# @param $2  A table. Without one that exists, any will do.
_comp_cmd_iptables__is_builtin()
{
    local REPLY
    _comp_cmd_iptables__row chains "$1" || return
    [[ $2 != +([a-z]) || $2 == none || $REPLY == *"$2"* ]]
}

_comp_cmd_iptables__has_user_chain()
{
    [[ $ipt_line_chain == [!-]* && ! $ipt_line_hook ]]
}

# Test whether -p has named a protocol that has ports.
_comp_cmd_iptables__has_ports()
{
    [[ $ipt_line_protocol == @($_comp_cmd_iptables__service_protocols) ]]
}

# @param $1  A table's name.
_comp_cmd_iptables__is_table()
{
    [[ $1 != *\|* && "|$_comp_cmd_iptables__all_tables|" == *"|$1|"* ]]
}

# Test whether the line has a command that takes no rule.
_comp_cmd_iptables__has_no_rule()
{
    [[ $ipt_line_command == @([!ACDIR]|Dn) ]]
}

# ---- line/cursor.bash
# Reads the word at the cursor, and how much of it TAB may rewrite.

# Add the word at the cursor to the line, and measure it.
# @param $1  The word as it was typed, up to the cursor.
_comp_cmd_iptables__take_cursor_word()
{
    local REPLY literal open
    local -a tokens=() within=()
    ipt_line_cursor=${#ipt_line_words[@]}
    # Between blanks, _comp_initialize gives those before the cursor.
    [[ $1 == *[![:space:]]* ]] || set -- ""
    # Most words have no quote, no expansion, and nothing that readline splits.
    if [[ $1 != *[\\\'\"\$\`"${COMP_WORDBREAKS-}"]* ]]; then
        ipt_line_words+=("$1")
        ipt_line_typed=$1 ipt_line_literal=${#1} ipt_line_plain=${#1}
        return
    fi

    _comp_cmd_iptables__unquote "$1" ||
        ipt_line_unexpanded[ipt_line_cursor]=set
    ipt_line_words+=("$REPLY")
    ipt_line_typed=$1 ipt_line_open=$open ipt_line_literal=${#literal}
    _comp_cmd_iptables__measure_cursor_word
}

# Find where readline's word starts, and how much plain text ends ours.
# @var[in] tokens within
_comp_cmd_iptables__measure_cursor_word()
{
    local index token tail end=0 opening=0 breaks=${COMP_WORDBREAKS- }
    for index in "${!tokens[@]}"; do
        token=${tokens[index]} end=$((end + ${#token}))
        case ${within[index]}:$token in
            \':*) ((ipt_line_plain += ${#token})) ;;
            *:\\)
                # TAB leaves a lone backslash before names that differ next.
                ipt_line_typed=${ipt_line_typed:0:end-1}
                continue
                ;;
            *:[\'\"]) ipt_line_plain=0 opening=$end ;;
            *:[\\\$\`]*) ipt_line_plain=0 ;;
            *) ((ipt_line_plain += ${#token})) ;;
        esac

        [[ ${within[index]} == *[\'\"\$]* || $token == [\\\'\"]* ]] && continue
        [[ $token != \$\' && $token == *["$breaks"]* ]] || continue
        tail=${token##*["$breaks"]}
        ipt_line_kept=$((end - ${#tail}))
        # readline splits at an @ or a $, but replaces it too.
        [[ $token == *[@\$]"$tail" ]] && ((ipt_line_kept--))
    done
    [[ $ipt_line_open != [\'\"]* ]] || ipt_line_kept=$opening
    [[ ! $ipt_host_replaces_word ]] || ipt_line_kept=0
}

# Read a word that is no part of an iptables line, and make it the item.
# @param $1  The word as it was typed.
_comp_cmd_iptables__read_lone_word()
{
    _comp_cmd_iptables__take_cursor_word "$1"
    ipt_line_item=${ipt_line_words[ipt_line_cursor]}
}

# ---- line/files.bash
# Reads what concerns a rule file: its name, and each of its lines.

# Find the files that the shell is to open for the command.
_comp_cmd_iptables__read_redirections()
{
    [[ ${COMP_LINE-} == *[\<\>]* ]] || return 0
    local cur cword redirected earlier word
    local -a words=() redirections=()
    _comp_cmd_iptables__split_line "$COMP_LINE" "${COMP_LINE:0:COMP_POINT}"
    for word in "${redirections[@]}"; do
        case $word in
            \<*) ipt_line_input=${word#\<} ipt_line_has_operand=set ;;
            \>[!\>\&\|]*) ipt_line_output=${word#\>} ;;
        esac
    done
}

# Test whether the word at the cursor names a file that is to be loaded.
_comp_cmd_iptables__is_at_rule_file()
{
    [[ $ipt_host_tool == @(restore|apply) && $ipt_line_slot_options ]] &&
        [[ ! $ipt_line_has_operand && -f $ipt_line_item ]]
}

# Read a line of a rule file.
# @param $@  Its words.
_comp_cmd_iptables__parse_file_line()
{
    ipt_line_in_file=set ipt_line_words=("$@")
    _comp_cmd_iptables__parse
}

# Get the path that a word stands for.
# @param $1  The word, without its quotes.
# @var[out] REPLY  The path.
# @return  False (1), with no path, if only the shell can tell.
_comp_cmd_iptables__path_of()
{
    REPLY=$1
    [[ $1 == \~/* ]] && REPLY=${HOME-}${1#\~}
    _comp_cmd_iptables__may_expand "$REPLY" && REPLY=""
    # A pattern, or what is left of <(COMMAND) and <<END.
    [[ $REPLY == *\[* || $REPLY == [\(\<]* ]] && REPLY=""
    [[ $REPLY ]]
}

# The same for a word as it was typed.
# @param $1  The word.
# @var[out] REPLY
_comp_cmd_iptables__path_after_redirection()
{
    local literal open
    local -a tokens=() within=()
    _comp_cmd_iptables__unquote "$1" || REPLY=""
    _comp_cmd_iptables__path_of "$REPLY"
}

# Let a file's changes stand for the command. They end with a record "end", so
# that there is always one.
# @param $1  The changes.
_comp_cmd_iptables__take_changes()
{
    ipt_line_changes=$1$'\nend\n'
}

# Drop the changes after a COMMIT.
# @param $1  Its line.
_comp_cmd_iptables__end_changes_at()
{
    # bash's patterns would take quadratic time.
    ipt_line_changes=$(printf %s "$ipt_line_changes" |
        command sed "/^commit.$1\$/q")
}

# ---- line/finished.bash
# Tells a line that is complete but for a last space, as a recalled one is.

# Test whether the line ends with the word at the cursor, and hides nothing.
_comp_cmd_iptables__ends_at_cursor()
{
    [[ $ipt_line_item ]] || return
    [[ $ipt_host_tool == iptables ]] || _comp_cmd_iptables__is_at_rule_file ||
        return
    [[ ! $ipt_line_mid_word$ipt_line_open$ipt_line_opaque ]] || return
    ((ipt_line_cursor == ${#ipt_line_words[@]} - 1)) &&
        ((${#ipt_line_unexpanded[@]} == 0))
}

# Test whether such a line, with that word, would change something.
_comp_cmd_iptables__may_be_finished()
{
    _comp_cmd_iptables__ends_at_cursor || return
    [[ $ipt_host_tool != iptables ]] && return
    case $ipt_line_command in
        [AIRD])
            [[ $ipt_line_other_chain ||
                $ipt_line_slot_kind == @(target|goto|rule) ]]
            ;;
        "") [[ $ipt_line_lead$ipt_line_item == @(-F|--flush) ]] ;;
        *) [[ $ipt_line_command != [CLS] ]] ;;
    esac
}

# Test whether that word is whole too, as far as the catalog alone can tell.
_comp_cmd_iptables__seems_finished()
{
    local REPLY
    _comp_cmd_iptables__may_be_finished || return
    [[ $ipt_line_item == +([0-9]) ]] ||
        _comp_cmd_iptables__row target "$ipt_line_item" ||
        _comp_cmd_iptables__row chains "$ipt_line_item"
}

# Read a line of which every word is whole, with the cursor after a space.
# @param $@  Its words, without the command's name.
_comp_cmd_iptables__parse_finished()
{
    ipt_line_words=("$@")
    _comp_cmd_iptables__take_cursor_word ""
    _comp_cmd_iptables__parse
}

# ---- line/options.bash
# Takes an option into what the line says.

# Take in an option: which arguments it takes, and what it says of the line.
# @param $1  The option as it is spelt on the line.
_comp_cmd_iptables__take_option()
{
    local REPLY trait
    ipt_line_negated=$ipt_line_bang ipt_line_bang="" ipt_line_given=0
    ipt_line_unit=0 ipt_line_in_rule=""
    if ! _comp_cmd_iptables__row "$ipt_host_tool" "$1"; then
        if ! _comp_cmd_iptables__find_option "$1"; then
            _comp_cmd_iptables__add_step unknown "$1" "${REPLY:+ambiguous}"
            return
        fi
    fi

    ipt_line_option=${REPLY%%[ |]*}
    if [[ $ipt_line_judged ]]; then
        _comp_cmd_iptables__add_step option "$1" "$REPLY"
    fi
    for trait in ${REPLY#* }; do
        case $trait in
            arg=* | opt=*) ipt_line_pending+="$trait " ;;
            # -Z goes with -L and -S, which then decide what else is valid.
            is=Z) ipt_line_command=${ipt_line_command:-Z} ;;
            is=*) ipt_line_command=${trait#*=} ;;
            resets=*) _comp_cmd_iptables__forget_used "${trait#*=}" ;;
            command=* | table=* | chain=* | proto=*)
                [[ $REPLY == *\ @(is|any-chain-with)=* ]] ||
                    _comp_cmd_iptables__narrow "$trait"
                ;;
        esac
    done
    ipt_line_used[ipt_line_unit]+="$ipt_line_option "
    if [[ $ipt_line_negated ]]; then
        ipt_line_used[ipt_line_unit]+="$ipt_line_option=! "
    fi
    # Only -C, -D and a listing compare the rule with the firewall's, but the
    # command may come later on the line.
    if [[ $ipt_line_command != [!CD] || $ipt_host_listing ]]; then
        _comp_cmd_iptables__record_option "$REPLY"
    fi
}

# Find an option that is not one of the program's own, spelt in full.
# @param $1  The option.
# @var[out] REPLY  Its row. After a failure, not empty if several start so.
_comp_cmd_iptables__find_option()
{
    [[ $1 == --* ]] || return
    _comp_cmd_iptables__find_loaded "$1" && return
    _comp_cmd_iptables__load_implied "$1" ||
        _comp_cmd_iptables__load_guessed "$1"
    _comp_cmd_iptables__find_loaded "$1"
}

# Find an option's row in the latest extension that has it, and set
# ipt_line_unit.
# @param $1  A spelling, or its start.
# @var[out] REPLY  The row.
_comp_cmd_iptables__find_loaded()
{
    local unit
    for unit in $ipt_line_loaded; do
        if _comp_cmd_iptables__row "${ipt_line_units[unit]}" "$1"; then
            ipt_line_unit=$unit
            return
        fi
    done
    _comp_cmd_iptables__find_abbreviated "$1"
}

# Find the one option that starts so, as getopt_long does, and set
# ipt_line_unit.
# @param $1  The start of a spelling.
# @var[out] REPLY  The row, if there is only one.
_comp_cmd_iptables__find_abbreviated()
{
    local unit section name only=""
    for unit in 0 $ipt_line_loaded; do
        section=${ipt_line_units[unit]}
        _comp_cmd_iptables__names "$section"
        [[ $REPLY == *" $1"* ]] || continue
        for name in $REPLY; do
            [[ $name == "$1"* ]] || continue
            _comp_cmd_iptables__row "$section" "$name"
            [[ $only && $only != "$REPLY" ]] && return 1
            [[ $only ]] || only=$REPLY ipt_line_unit=$unit
        done
    done
    REPLY=$only
    [[ $only ]]
}

# Let options of the current unit be given again.
# @param $1  Their names, with "|" between them.
_comp_cmd_iptables__forget_used()
{
    local name used=${ipt_line_used[ipt_line_unit]}
    for name in ${1//|/ }; do
        used=${used// ${name}[ =]/ }
    done
    ipt_line_used[ipt_line_unit]=$used
}

# ---- line/parse.bash
# Walks over the words as getopt_long would, and finds the cursor's slot.

# Read all words, and then work out the facts.
_comp_cmd_iptables__parse()
{
    local word
    ipt_line_units=("$ipt_host_tool")
    [[ $ipt_host_listing ]] && ipt_line_judged=set
    for word in "${ipt_line_words[@]}"; do
        _comp_cmd_iptables__parse_word "$word"
        ((ipt_line_index++))
    done
    [[ $ipt_host_appends ]] && _comp_cmd_iptables__mark_opaque
    _comp_cmd_iptables__mark_no_value
    _comp_cmd_iptables__settle
}

# Read a word as a value, an option, a bundle of options or a "!".
# @param $1  The word.
_comp_cmd_iptables__parse_word()
{
    local at_cursor=$((ipt_line_index == ipt_line_cursor)) name
    # Only an option's first, required argument may look like an option.
    if [[ $1 == [-!]* ]]; then
        [[ $ipt_line_pending == opt=* ]] && ipt_line_pending=""
        if ((ipt_line_given && !at_cursor)); then
            _comp_cmd_iptables__mark_no_value
            ipt_line_pending=""
        fi
    fi

    if [[ $ipt_line_pending ]]; then
        _comp_cmd_iptables__parse_value "" "$1"
    elif [[ ${ipt_line_unexpanded[ipt_line_index]-} && $1 != --*=* ]] &&
        ((!at_cursor)); then
        _comp_cmd_iptables__take_operand "$1"
    elif [[ $1 == --?*=* ]]; then
        name=${1%%=*}
        _comp_cmd_iptables__take_option "$name"
        _comp_cmd_iptables__parse_value "$name=" "${1:${#name}+1}"
    elif [[ $1 == -[!-] || $1 == --?* ]] && ((!at_cursor)); then
        _comp_cmd_iptables__take_option "$1"
    elif [[ $1 == -[!-]* ]]; then
        _comp_cmd_iptables__parse_bundle "$1"
    elif ((at_cursor)); then
        _comp_cmd_iptables__mark_option_slot "" "$1"
    elif [[ $1 == \! ]]; then
        [[ $ipt_line_bang ]] && _comp_cmd_iptables__add_step negation "$1"
        ipt_line_bang=set
    else
        _comp_cmd_iptables__take_operand "$1"
    fi
}

# Take a word that is neither an option nor a value.
# @param $1  The word.
_comp_cmd_iptables__take_operand()
{
    ipt_line_has_operand=set
    if [[ ${ipt_line_unexpanded[ipt_line_index]-} ]]; then
        ipt_line_maybe_loaded="match target"
        _comp_cmd_iptables__mark_opaque
    elif [[ $1 == -- || ! $ipt_line_in_file && $1 == @(\;|\#*) ]] ||
        _comp_cmd_iptables__may_expand "$1"; then
        # getopt, find -exec or the shell reads these in a way of its own.
        _comp_cmd_iptables__mark_opaque
    else
        _comp_cmd_iptables__add_step operand "$1"
    fi
}

# Read the letters of a bundle one by one.
# @param $1  Short options, the last maybe with its argument: -nvL, -tnat.
_comp_cmd_iptables__parse_bundle()
{
    local at last=$((${#1} - 1))
    for ((at = 1; at <= last; at++)); do
        if [[ $ipt_line_pending ]]; then
            _comp_cmd_iptables__parse_value "${1:0:at}" "${1:at}"
            return
        elif ((at == last && ipt_line_index == ipt_line_cursor)); then
            _comp_cmd_iptables__mark_option_slot "${1:0:at}" "${1:at}"
        else
            _comp_cmd_iptables__take_option "-${1:at:1}"
        fi
    done
}

# Give a value to the option that waits for one.
# @param $1 $2  What the word has before the value, and the value.
_comp_cmd_iptables__parse_value()
{
    local argument=${ipt_line_pending%% *}
    ipt_line_pending=${ipt_line_pending#* }
    if ((ipt_line_index == ipt_line_cursor)); then
        _comp_cmd_iptables__mark_value_slot "$1" "$2" "$argument"
    elif [[ $argument ]]; then
        _comp_cmd_iptables__take_value "${argument#*=}" "$2"
    else
        _comp_cmd_iptables__add_step surplus "$2"
    fi
    ((++ipt_line_given))
}

# Record that an option can stand at the cursor.
# @param $1 $2  The lead and the item.
_comp_cmd_iptables__mark_option_slot()
{
    ipt_line_lead=$1 ipt_line_item=$2
    ipt_line_slot_options=set ipt_line_slot_in_rule=set
    ipt_line_slot_loaded=$ipt_line_loaded
    # "! -p tcp --dport 80" may be taken, but is a slip for "! --dport 80".
    [[ $ipt_line_negated_protocol ]] || ipt_line_slot_implied=$ipt_line_implied
    ipt_line_slot_negated=$ipt_line_bang ipt_line_bang=""
}

# Record that a value can stand at the cursor.
# @param $1 $2 $3  The lead, the item, and the argument, such as opt=chain.
_comp_cmd_iptables__mark_value_slot()
{
    ipt_line_slot_kind=${3#*=} ipt_line_slot_option=$ipt_line_option
    ipt_line_slot_unit=$ipt_line_unit
    ipt_line_slot_argument=$((ipt_line_given + 1))
    if [[ $3 == opt=* && ! $1$2 ]]; then
        _comp_cmd_iptables__mark_option_slot "" ""
        return
    fi
    ipt_line_lead=$1 ipt_line_item=$2 ipt_line_slot_negated=$ipt_line_negated
    [[ $3 && $ipt_line_in_rule ]] || return 0
    ipt_line_slot_in_rule=set
    _comp_cmd_iptables__record cursor
}

# ---- line/record.bash
# Writes the typed rule into ipt_line_rule, as typed-rule.awk explains it.

# Add a line to the typed rule.
# @param $@  The fields of a record.
_comp_cmd_iptables__record()
{
    local IFS=$'\t'
    ipt_line_rule+="$*"$'\n'
}

# Record an option, if it is part of the rule.
# @param $1  The option's row.
_comp_cmd_iptables__record_option()
{
    local extension="" saved value REPLY
    if ((ipt_line_unit)); then
        extension=${ipt_line_units[ipt_line_unit]#*:}
    elif [[ $1 != *" in-rule "* ]]; then
        return
    fi

    ipt_line_in_rule=set
    _comp_cmd_iptables__trait "$1" saved
    # iptables prints its own options in their short form, which comes last.
    ((ipt_line_unit)) && : "${REPLY:=${1%%[ |]*}}"
    saved=$REPLY:
    _comp_cmd_iptables__record option "${1%% *}${REPLY:+|}${saved%%:*}" \
        "$extension" "${ipt_line_negated:+!}"
    saved=${saved#*:}
    for value in ${saved//:/ }; do
        _comp_cmd_iptables__record saved "$value"
    done
}

# Record a "-m NAME" that was not typed, but that iptables will print.
# @param $1  The match that iptables loads by itself.
_comp_cmd_iptables__record_match()
{
    _comp_cmd_iptables__record option -m
    _comp_cmd_iptables__record text "$1"
}

# Record a value, and how to compare it with what iptables prints. The index of
# its word comes last, for file-changes.awk.
# @param $1 $2  The value's kind, and the value.
_comp_cmd_iptables__record_value()
{
    # Escape with %: releases of bash differ on a backslash in a replacement.
    local value=${2//%/%p} REPLY
    value=${value//$'\n'/%n} value=${value//$'\t'/%t}
    _comp_cmd_iptables__row kinds "$1"
    if [[ $1 == target && $2 == CONTINUE ]] &&
        _comp_cmd_iptables__can continue-target; then
        # iptables prints such a rule without its -j, so take that back.
        ipt_line_rule=${ipt_line_rule%option$'\t'--jump*}
    elif [[ $REPLY == *" role=match "* ]]; then
        _comp_cmd_iptables__row match "$2" && value=${REPLY%%[ |]*}
        _comp_cmd_iptables__record text "$value"
    elif [[ ! $REPLY || $REPLY == *" literal "* ]]; then
        _comp_cmd_iptables__record text "$value" "" "$ipt_line_index"
    else
        _comp_cmd_iptables__record_kind "$1" "$REPLY"
        _comp_cmd_iptables__record value "$value" "$1" "$ipt_line_index"
    fi
}

# Record a kind and its keywords, once.
# @param $1 $2  A kind, and its row.
_comp_cmd_iptables__record_kind()
{
    [[ $ipt_line_rule == *$'\nkind\t'"$1 "* ]] && return
    local row
    local -a rows=()
    _comp_cmd_iptables__record kind "$2"
    if [[ $2 == *" keywords "* ]]; then
        _comp_cmd_iptables__rows "keywords:$1"
    elif [[ $2 == *" source=protocols "* ]]; then
        _comp_cmd_iptables__rows protocols
    fi
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__record keyword "$row" "$1"
    done
}

# ---- line/steps.bash
# Keeps what the parser has made of each word, for the check stage.
#
# The types of step, with their text and their detail:
#   option    an option as it was spelt, and its row
#   unknown   an option that no unit has, and "ambiguous" if several do
#   value     a value, and its kind
#   surplus   a value after the "=" of an option that takes none
#   short     an option that lacks a value, and that value's kind
#   operand   a word that is neither
#   negation  a "!" after another
#   opaque    a word that may load anything, or change how the rest is read

# @param $1 $2 $3  The step's type, its text, and maybe its detail.
_comp_cmd_iptables__add_step()
{
    ipt_line_steps+=("$1") ipt_line_step_texts+=("$2")
    ipt_line_step_details+=("${3-}")
    ipt_line_step_words+=("$ipt_line_index")
    ipt_line_step_units+=("$ipt_line_unit")
    ipt_line_step_negations+=("$ipt_line_negated")
    ipt_line_step_used+=("${ipt_line_used[ipt_line_unit]}${ipt_line_used[0]}")
    ipt_line_step_options+=("$ipt_line_option")
}

# Add a step if the current option does not get a value that it needs.
_comp_cmd_iptables__mark_no_value()
{
    [[ $ipt_line_judged && $ipt_line_pending == arg=* ]] || return 0
    local kind=${ipt_line_pending%% *}
    _comp_cmd_iptables__add_step short "$ipt_line_option" "${kind#*=}"
}

# Record that the line may hold more than it shows, such as a -t.
_comp_cmd_iptables__mark_opaque()
{
    ipt_line_opaque=set
    _comp_cmd_iptables__add_step opaque ""
}

# ---- line/units.bash
# Loads the extensions that the line names or implies.

# Load the extension that -m or -j names.
# @param $1 $2  match or target, and the name after -m or -j.
_comp_cmd_iptables__take_extension()
{
    local REPLY
    _comp_cmd_iptables__add_unit "$1" "$2" || return 0
    _comp_cmd_iptables__load_unit "$REPLY"
    ipt_line_certain+="$REPLY "
}

# Make a unit the one that gets the next options. It takes the place of an
# earlier unit of the same extension, which no option can reach any more.
# @param $1  The unit.
_comp_cmd_iptables__load_unit()
{
    local section=${ipt_line_units[$1]} unit loaded=$1 implied=""
    for unit in $ipt_line_loaded; do
        [[ ${ipt_line_units[unit]} == "$section" ]] || loaded+=" $unit"
    done
    for unit in $ipt_line_implied; do
        [[ ${ipt_line_units[unit]} == "$section" ]] || implied+=" $unit"
    done
    ipt_line_loaded=$loaded ipt_line_implied=$implied
}

# Load the protocol's own match, as iptables does at --dport after -p tcp.
# @param $1  The option.
# @return  False (1) if no implied match has it.
_comp_cmd_iptables__load_implied()
{
    local unit REPLY
    for unit in $ipt_line_implied; do
        _comp_cmd_iptables__names "${ipt_line_units[unit]}"
        [[ $REPLY == *" $1"* ]] || continue
        _comp_cmd_iptables__record_match "${ipt_line_units[unit]#*:}"
        _comp_cmd_iptables__load_unit "$unit"
        [[ $ipt_line_protocol ]] && ipt_line_certain+="$unit "
        return 0
    done
    return 1
}

# Load an extension that has an option, if an unexpanded word may name it.
# @param $1  The option.
_comp_cmd_iptables__load_guessed()
{
    local type name REPLY
    local -a owners=()
    for type in $ipt_line_maybe_loaded; do
        _comp_cmd_iptables__find_owners "$type" "$1"
        for name in "${owners[@]}"; do
            _comp_cmd_iptables__row "$type:$name" "$1" || continue
            if _comp_cmd_iptables__add_unit "$type" "$name" guessed; then
                _comp_cmd_iptables__load_unit "$REPLY"
            fi
            return
        done
    done
    # No extension has it, so the line is wrong, and searching again is futile.
    ipt_line_maybe_loaded=""
}

# Give an extension a unit, and limit the line to where it is valid.
# @param $1 $2  match or target, and any of the extension's names.
# @param $3  "guessed" if it may not be the one, so that it limits nothing.
# @var[out] REPLY  The new unit.
# @return  False (1) if it has no options, or is not installed.
_comp_cmd_iptables__add_unit()
{
    local name=$2 row trait missing added
    [[ $name && $name != *[!A-Za-z0-9_-]* ]] || return
    _comp_cmd_iptables__compare_installed "$1"
    if _comp_cmd_iptables__row "$1" "$name"; then
        row=$REPLY name=${REPLY%%[ |]*}
        for trait in $row; do
            case $trait in
                table=* | chain=* | proto=*)
                    [[ ${3-} ]] || _comp_cmd_iptables__narrow "$trait"
                    ;;
            esac
        done
        [[ $row == *" builtin "* || $row == *" never "* ]] && return 1
        [[ $missing == *" $name "* ]] && return 1
    elif [[ $added != *" $name "* ]]; then
        return 1
    fi
    REPLY=${#ipt_line_units[@]}
    ipt_line_units+=("$1:$name") ipt_line_used+=(" ")
}

# ---- line/values.bash
# Takes an option's value into what the line says.

# Take in a value, and what it says of the table, the chain or the extensions.
# @param $1 $2  The value's kind, and the value.
_comp_cmd_iptables__take_value()
{
    if [[ $ipt_line_judged || $2 == \! ]]; then
        _comp_cmd_iptables__add_step value "$2" "$1"
    fi
    [[ $ipt_line_in_rule ]] && _comp_cmd_iptables__record_value "$1" "$2"
    if ((ipt_line_unit)); then
        _comp_cmd_iptables__use_value "$2"
        return
    fi

    local REPLY role
    _comp_cmd_iptables__row kinds "$1"
    [[ $REPLY == *" role="* ]] || return 0
    role=${REPLY#* role=} role=${role%% *}
    if ((ipt_line_index < ipt_line_cursor)) &&
        [[ $role == @(goto|target) ]]; then
        ipt_line_slot_passed=${#ipt_line_units[@]}
    fi
    if [[ ${ipt_line_unexpanded[ipt_line_index]-} ]] &&
        _comp_cmd_iptables__take_any "$role"; then
        return 0
    fi
    case $role in
        table)
            ipt_line_table=none
            _comp_cmd_iptables__is_table "$2" && ipt_line_table=$2
            ;;
        chain) ipt_line_chain=$2 ;;
        policy) ipt_line_policy=$2 ;;
        new-chain | goto) ipt_line_other_chain=$2 ;;
        rule)
            [[ $ipt_line_command == D ]] && ipt_line_command=Dn
            ipt_line_position=$2
            ;;
        # PACKETS,BYTES gives both counters.
        counter) [[ $2 == *,* ]] && ipt_line_pending="" ;;
        protocol) _comp_cmd_iptables__take_protocol "${2,,}" ;;
        match | target)
            [[ $role == target ]] && ipt_line_other_chain=$2
            _comp_cmd_iptables__take_extension "$role" "$2"
            ;;
    esac
}

# Take an unexpanded word, which may be any value.
# @param $1  Its role.
# @return  False (1) if it is to be taken like any other value.
_comp_cmd_iptables__take_any()
{
    local row REPLY
    local -a rows=()
    case $1 in
        table) ipt_line_table=$_comp_cmd_iptables__all_tables ;;
        # It may be a rule's number, or its options.
        rule)
            ipt_line_maybe_loaded="match target" ipt_line_position=none
            _comp_cmd_iptables__mark_opaque
            ;;
        match | target)
            [[ $ipt_line_maybe_loaded == *"$1"* ]] ||
                ipt_line_maybe_loaded+=" $1"
            ;;
        protocol)
            [[ $ipt_line_negated ]] && return 1
            _comp_cmd_iptables__rows protocols
            for row in "${rows[@]}"; do
                _comp_cmd_iptables__imply_match "$row" guessed
            done
            ;;
        *) return 1 ;;
    esac
    return 0
}

# Keep an extension's value, on which other options may depend.
# @param $1  The value.
_comp_cmd_iptables__use_value()
{
    if [[ ${ipt_line_unexpanded[ipt_line_index]-} ]]; then
        ipt_line_used[ipt_line_unit]+="$ipt_line_option=unexpanded "
        return
    fi
    # Conditions name only short keywords and numbers.
    [[ ${#1} -gt 100 || $1 == *[!a-z0-9,]* ]] && return
    local item
    for item in ${1//,/ }; do
        ipt_line_used[ipt_line_unit]+="$ipt_line_option=$item "
    done
}

# Take in the protocol, and the match that it loads: -p tcp loads tcp.
# @param $1  The value of -p, in lower case.
_comp_cmd_iptables__take_protocol()
{
    local REPLY name=$1 row
    ipt_line_protocol=other
    [[ $name == @(0x+([0-9a-f])|0+([0-7])) ]] && name=$((name))
    _comp_cmd_iptables__row protocols "$name" || return 0

    row=$REPLY
    _comp_cmd_iptables__trait "$row" is
    if [[ $ipt_line_negated ]]; then
        ipt_line_negated_protocol=$REPLY
        _comp_cmd_iptables__row match "$REPLY"
        _comp_cmd_iptables__takes_negated_protocol "$REPLY" || return 0
    else
        ipt_line_protocol=$REPLY
    fi
    _comp_cmd_iptables__imply_match "$row"
}

# Add the match that iptables loads for a protocol when one of its options
# comes.
# @param $1  A protocol's row.
# @param $2  As $3 of _comp_cmd_iptables__add_unit.
_comp_cmd_iptables__imply_match()
{
    local REPLY
    _comp_cmd_iptables__trait "$1" loads || return 0
    [[ " ${ipt_line_units[*]} " == *" match:$REPLY "* ]] && return
    if _comp_cmd_iptables__add_unit match "$REPLY" "${2-}"; then
        ipt_line_implied+=" $REPLY"
    fi
}

# ---- line/words.bash
# Fills ipt_line_words from the command line.

# Identify the line's command, and read its words.
# @var[in] words cword cur earlier wrappers
_comp_cmd_iptables__read_line()
{
    local REPLY=${words[0]//[\\\'\"$'\n']/} placeholder
    local -a arguments=()
    if [[ $earlier ]]; then
        _comp_cmd_iptables__follow_commands "$earlier" "${wrappers[@]}"
    fi
    # Behind a wrapper, bash does not expand an alias called iptables.
    if [[ ${REPLY##*/} != ip*tables* ]] ||
        [[ ${BASH_ALIASES[$REPLY]-} && ${FUNCNAME[*]} != *_offset* ]]; then
        _comp_cmd_iptables__expand_alias "$REPLY" ||
            _comp_cmd_iptables__mark_opaque
    fi
    _comp_cmd_iptables__identify "$REPLY"
    ((${#arguments[@]})) && _comp_cmd_iptables__take_words "${arguments[@]}"
    _comp_cmd_iptables__read_words 1
    [[ $ipt_host_tool == iptables ]] || _comp_cmd_iptables__read_redirections
    for placeholder in "${ipt_host_placeholders[@]}"; do
        _comp_cmd_iptables__mark_placeholder "$placeholder"
    done
}

# Take the words that a wrapper will fill in for unexpanded ones.
# @param $1  The text that it replaces.
_comp_cmd_iptables__mark_placeholder()
{
    [[ ${ipt_line_words[*]} == *"$1"* ]] || return 0
    local index
    for index in "${!ipt_line_words[@]}"; do
        [[ $index != "$ipt_line_cursor" ]] || continue
        [[ ${ipt_line_words[index]} == *"$1"* ]] &&
            ipt_line_unexpanded[index]=set
    done
}

# Take the words that an xfunc's caller gives for the start of a line.
# @param $@  Maybe a command's name, then its options.
_comp_cmd_iptables__describe_line()
{
    [[ ${1-} == [!-!]* ]] || set -- iptables "$@"
    _comp_cmd_iptables__identify "$1"
    ipt_line_words=("${@:2}")
}

# See through an alias such as ipt='sudo iptables -w'.
# @param $1  The line's first word.
# @var[out] REPLY arguments  The command, and the alias's words after it.
# @return  False (1) if $1 is no such alias.
_comp_cmd_iptables__expand_alias()
{
    local index
    local -a parts=()
    [[ $1 ]] || return
    _comp_cmd_iptables__api _comp_split parts "${BASH_ALIASES[$1]-}"
    for index in "${!parts[@]}"; do
        [[ ${parts[index]##*/} == @(ip?(6)tables?(-*)|xtables-monitor) ]] ||
            continue
        REPLY=${parts[index]}
        _comp_cmd_iptables__read_alias_wrappers "${parts[@]:0:index}"
        arguments=("${parts[@]:index+1}")
        return 0
    done
    return 1
}

# Add the words before the cursor, at it and after it.
# @param $1  The index in `words` of the first word to read.
# @var[in] words cword cur
_comp_cmd_iptables__read_words()
{
    _comp_cmd_iptables__take_words "${words[@]:$1:cword-$1}"
    _comp_cmd_iptables__take_cursor_word "$cur"
    [[ ${words[cword]-} == "$cur"?* ]] && ipt_line_mid_word=set
    # Right in front of a word, the cursor starts another.
    if [[ $cur != *[![:space:]]* && ${words[cword]-} ]]; then
        _comp_cmd_iptables__take_words "${words[cword]}"
    fi
    _comp_cmd_iptables__take_words "${words[@]:cword+1}"
}

# Add words to the line, without their quotes.
# @param $@  Words as they were typed.
_comp_cmd_iptables__take_words()
{
    if [[ $* != *[\\\'\"\$\`]* ]]; then
        ipt_line_words+=("$@")
        return
    fi
    local word REPLY literal open
    local -a tokens=() within=()
    for word; do
        # A backslash that ends the line is no word.
        [[ $word == \\?($'\n') ]] && continue
        REPLY=$word
        if [[ $word == *[\\\'\"\$\`]* ]]; then
            _comp_cmd_iptables__unquote "$word" ||
                ipt_line_unexpanded[${#ipt_line_words[@]}]=set
        fi
        ipt_line_words+=("$REPLY")
    done
}

# Test whether the shell may expand braces, a pattern or a ~ in a word.
# @param $1  The word.
_comp_cmd_iptables__may_expand()
{
    [[ ($1 == *[*?\{]* || $1 == \~*) && ! $ipt_line_in_file ]]
}

# Make the slot a word of its own, whatever the line says.
# @param $1 $2  Its kind, and the word without quotes.
_comp_cmd_iptables__set_slot()
{
    ipt_line_slot_kind=$1 ipt_line_item=$2
}

# ---- machine/variables.bash
# What the machine stage has read of the firewall. It reads on demand, once.

# The first TAB drops every cache but this one.
unset -v _comp_cmd_iptables__mut_sudo

# ---- machine/failure.bash
# Tells the failure of one reading from that of all.

# Set ipt_machine_denial if a program that needs root has failed in a way that
# every other would too.
# @param $1  The program's status.
_comp_cmd_iptables__record_failure()
{
    case $1 in
        # The watchdog or AWK may have seen enough.
        0 | "$_comp_cmd_iptables__too_busy") return ;;
        "$_comp_cmd_iptables__broken_pipe") return ;;
    esac
    if ! _comp_cmd_iptables__shares_files; then
        ipt_machine_denial=place
    elif (($1 == _comp_cmd_iptables__timed_out)); then
        ipt_machine_denial="time"
    elif (($1 == _comp_cmd_iptables__not_installed)); then
        return
    elif ((EUID != 0)) && ! _comp_cmd_iptables__uses_sudo; then
        ipt_machine_denial=root
    elif ((EUID != 0)) && _comp_cmd_iptables__is_sudo_refusal "$1"; then
        ipt_machine_denial=forbidden
        _comp_cmd_iptables__remember_refusal
    elif _comp_cmd_iptables__lacks_net_admin; then
        ipt_machine_denial=capability
    fi
}

# @param $1  The status of _comp_cmd_iptables__exec_sudo.
_comp_cmd_iptables__is_sudo_refusal()
{
    (($1 == _comp_cmd_iptables__not_in_sudoers)) ||
        (($1 == _comp_cmd_iptables__not_allowed))
}

# ---- machine/firewall/chains.bash
# Answers the questions about a table's chains.

# @param $1  The table.
# @var[out] REPLY  What chains.awk prints.
_comp_cmd_iptables__query_chains()
{
    _comp_cmd_iptables__read_table "$1"
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    _comp_cmd_iptables__trait "$REPLY" wants
    local -x IPT_PURPOSE=$REPLY IPT_ITEM=$ipt_line_item
    local -x IPT_CHAIN=$ipt_line_chain IPT_TARGET=$ipt_line_other_chain
    local -x IPT_BACKEND=$ipt_host_backend IPT_POSITION=$ipt_line_position
    local -x IPT_NOTES=${ipt_host_listing:+$_comp_cmd_iptables__most_notes}
    local -x IPT_HOOKS=$_comp_cmd_iptables__hooks
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_LIMITS=$_comp_cmd_iptables__hook_limits
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_chains" "$1"
}

# Test whether a table was found to have a user-defined chain. If neither this
# nor lacks_chain holds, it is not known.
# @param $1 $2  The table, and the chain's name.
_comp_cmd_iptables__has_chain()
{
    [[ $1 && $2 ]] || return
    _comp_cmd_iptables__read_table "$1"
    [[ ${ipt_machine_texts[$1]-} == *$'\n'[:?]"$2 -"* ]]
}

# Test whether a table surely has no such user-defined chain.
# @param $1 $2  The table, and the chain's name.
_comp_cmd_iptables__lacks_chain()
{
    ! _comp_cmd_iptables__has_chain "$1" "$2" &&
        _comp_cmd_iptables__is_sure "$1" names
}

# List the user-defined chains that suit the slot, and start as typed.
# @param $1  The table.
# @param $2  "in-use" for those that would suit -X if they were not in use.
# @var[out] REPLY  The names, with spaces between them.
_comp_cmd_iptables__list_chains()
{
    _comp_cmd_iptables__answer chains "$1" "${2-names}"
}

# Find the hooks whose packets reach the place of the line's rule.
# @param $1  The table.
# @var[out] REPLY  Such as INPUT|OUTPUT. Empty if none is known to.
_comp_cmd_iptables__find_hooks()
{
    _comp_cmd_iptables__answer chains "$1" hooks
}

# Find why the line's chain cannot jump to the chain after -j or -g.
# @param $1  The table.
# @var[out] REPLY  The reason, as graph.awk gives it.
_comp_cmd_iptables__find_jump_refusal()
{
    _comp_cmd_iptables__answer chains "$1" blocked
}

# Find a chain that starts as typed, and that the line's chain cannot jump to.
# @param $1  The table.
# @var[out] REPLY  Its name, a space, and the reason as graph.awk gives it.
_comp_cmd_iptables__find_refused_chain()
{
    _comp_cmd_iptables__answer chains "$1" refused
}

# Find a user-defined chain that has rules, or that a rule jumps to.
# @param $1  The table.
# @var[out] REPLY  Its name.
_comp_cmd_iptables__find_chain_in_use()
{
    _comp_cmd_iptables__answer chains "$1" busy
}

# Get the facts of a chain, for a listing. Each is empty where there is none,
# or it was not read.
# @param $1 $2  The table and the chain.
# @var[out] policy count jumpers  Its policy, how many rules were read in it,
#   and chains that jump to it.
_comp_cmd_iptables__look_up_chain()
{
    local REPLY
    _comp_cmd_iptables__answer chains "$1" "chain $2"
    policy=${REPLY%% *} REPLY=${REPLY#* }
    policy=${policy#-} count=${REPLY%% *} jumpers=${REPLY#* }
}

# Look for a chain on the back end that the typed command does not use.
# @param $1  The chain's name.
# @param $2  "start" if that is only how it starts.
# @var[out] REPLY  Its name, a space, and the command that sees it.
_comp_cmd_iptables__find_on_other_backend()
{
    local command rest=${2:+"[^ ]*"}
    _comp_cmd_iptables__read_other_backend 0 || return
    [[ $REPLY =~ $'\n'[:?]("$1"$rest)" -" ]] || return
    REPLY="${BASH_REMATCH[1]} ${command##*/}"
}

# ---- machine/firewall/large.bash
# Remembers the tables that are too large to read at each TAB.

# About as many chains and rules as can be read in 100 ms.
_comp_cmd_iptables__most_lines=5000
# Nothing quick tells that a table has shrunk, so it then gets another try.
_comp_cmd_iptables__large_for_seconds=600

# @param $1  A table, or "some" if it is not known which.
_comp_cmd_iptables__remember_large()
{
    local key="$ipt_host_id $ipt_host_netns $1"
    _comp_cmd_iptables__mut_large[$key]=${SECONDS:-0}
}

# @param $1  A table.
_comp_cmd_iptables__is_large()
{
    local key="$ipt_host_id $ipt_host_netns $1"
    local since=${_comp_cmd_iptables__mut_large[$key]-}
    [[ $since ]] &&
        ((${SECONDS:-0} - since < _comp_cmd_iptables__large_for_seconds))
}

# ---- machine/firewall/others.bash
# Reads the firewalls that the typed command does not show: the other back
# end's, and nft's own.

# @var[out] REPLY  The other back end's tables, as effects.awk reads them.
# @var[out] command  The command that sees them.
_comp_cmd_iptables__read_other_tables()
{
    local at text=""
    local -a fields=()
    if _comp_cmd_iptables__read_other_backend \
        "$_comp_cmd_iptables__most_lines"; then
        REPLY+=${REPLY:+$'\n'}
        _comp_cmd_iptables__split_long fields $'\t'
        for ((at = 3; at < ${#fields[@]}; at += 4)); do
            text+="*other ${fields[at]:1}"
        done
    fi
    REPLY=$text
}

# Read the tables of the back end that the typed command does not use.
# @param $1  How many lines a table may have, to keep its rules.
# @var[out] REPLY  What snapshot.awk prints.
# @var[out] command  The command that sees them.
_comp_cmd_iptables__read_other_backend()
{
    [[ $ipt_host_backend && ! $ipt_machine_denial ]] || return
    command=${ipt_host_program%-"$ipt_host_backend"}
    if [[ $ipt_host_backend == nft ]]; then
        command+=-legacy
        _comp_cmd_iptables__may_have_legacy || return
    else
        command+=-nft
        _comp_cmd_iptables__has_nf_tables || return
    fi
    [[ -x $command-save ]] || return
    _comp_cmd_iptables__may_run "$command-save" || return

    local -x IPT_TABLES=$_comp_cmd_iptables__all_tables IPT_CHAIN=""
    local -x IPT_MOST_LINES=$1
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_snapshot" \
        other-backend _comp_cmd_iptables__exec_as_root "$command-save"
    (($? != _comp_cmd_iptables__not_allowed)) ||
        _comp_cmd_iptables__record_failure "$_comp_cmd_iptables__not_allowed"
}

# Only root may read the list of the legacy back end's tables.
_comp_cmd_iptables__may_have_legacy()
{
    local loaded=/proc/net/ip_tables_names
    [[ $ipt_host_family == ipv6 ]] && loaded=/proc/net/ip6_tables_names
    [[ $ipt_host_place || -e $loaded && ! -r $loaded ]] ||
        read -r _ <"$loaded"
} 2>/dev/null

# Asking nf_tables would load its module.
_comp_cmd_iptables__has_nf_tables()
{
    [[ $ipt_host_backend == nft || -d /sys/module/nf_tables ]] ||
        [[ ! -e /proc/modules ]]
}

# Choose how to ask nft for its rules, if it may be asked.
# @param $1  The line's table.
# @var[out] call  The command.
_comp_cmd_iptables__choose_nft_call()
{
    call=(nft -at list ruleset)
    # nft would take seconds for a large table.
    if [[ ${ipt_machine_doubts[*]-} == *large* ]]; then
        call=(nft -at list table ip "$1")
        [[ $ipt_host_family == ipv6 ]] && call[4]=ip6
    fi
    [[ ! $ipt_machine_denial && ${ipt_machine_doubts[$1]-} != large ]] &&
        _comp_cmd_iptables__has_nf_tables &&
        _comp_cmd_iptables__may_run "${call[@]}" &&
        _comp_cmd_iptables__is_nft_quick || call=()
}

# Print what nft-ruleset.awk makes of nft's answer. Runs in a subshell.
# @param $@  The command, or nothing.
_comp_cmd_iptables__print_nft_ruleset()
{
    (($#)) || return 0
    local -x IPT_TABLES=$_comp_cmd_iptables__all_tables
    local -x IPT_NFT_FAMILY=ip IPT_OWNER=""
    [[ $ipt_host_family == ipv6 ]] && IPT_NFT_FAMILY=ip6
    [[ $ipt_host_backend == nft ]] || IPT_OWNER="other "
    _comp_cmd_iptables__exec_as_root "$@" |
        command awk "$_comp_cmd_iptables__awk_nft_ruleset"
}

# ---- machine/firewall/queries.bash
# Runs a query over the snapshot, and keeps its answers for this TAB.

# Get one answer of a query. The first that is asked for runs it.
# @param $1  The query: the NAME of a function _comp_cmd_iptables__query_NAME.
# @param $2 $3  The tables that it is about, and the key of the answer.
# @var[out] REPLY
# @return  False (1) if there is no such answer.
_comp_cmd_iptables__answer()
{
    if [[ $2 && ! ${ipt_machine_answers["$1 $2"]-} ]]; then
        local line key="$1 $2"
        local -a lines=()
        ipt_machine_answers[$key]=asked
        "_comp_cmd_iptables__query_$1" "$2"
        _comp_cmd_iptables__split_long lines $'\n'
        for line in "${lines[@]}"; do
            key="$1 $2 ${line%%$'\t'*}"
            ipt_machine_answers[$key]=${line#*$'\t'}
        done
    fi
    REPLY=${ipt_machine_answers["$1 $2 $3"]-}
    ((${#REPLY}))
}

# Have the queries run again, because the line or the snapshot has changed.
_comp_cmd_iptables__forget_answers()
{
    ipt_machine_answers=()
}

# Run an AWK program that uses model.awk on tables that have been read.
# @param $1 $2  The program, and the tables, such as nat|raw.
# @param $3  More lines for it to read.
# @var[out] REPLY  What it prints, or nothing if it fails.
_comp_cmd_iptables__query()
{
    local table text=""
    local -x IPT_TEXT_OPTIONS=$_comp_cmd_iptables__text_options
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options IPT_SNAPSHOT=""
    local -a input=(_comp_cmd_iptables__print_snapshot)
    for table in ${2//|/ }; do
        text+=${ipt_machine_texts[$table]-}
    done
    REPLY=""
    text+=${3-}
    ((${#text})) || return 0
    # A pipe takes two more processes, which a small table is not worth.
    ((${#text} < 30000)) && IPT_SNAPSHOT=$text input=("<" /dev/null)
    _comp_cmd_iptables__capture "$1" model "${input[@]}" && return
    REPLY=""
    _comp_cmd_iptables__has_stalled model && : "${ipt_machine_denial:=time}"
    : "${ipt_machine_denial:=awk}"
}

# As an argument, a long text would be copied at each call on the way here.
# @var[in] text
_comp_cmd_iptables__print_snapshot()
{
    printf %s "$text"
}

# ---- machine/firewall/rules.bash
# Answers the questions about the rules of the line's chain.

# @param $1  The tables that may have the chain.
# @var[out] REPLY  What rules.awk prints.
_comp_cmd_iptables__query_rules()
{
    local table
    local -a rows=()
    for table in ${1//|/ }; do
        _comp_cmd_iptables__read_chain "$table"
    done
    _comp_cmd_iptables__rows protocols
    local -x IPT_CHAIN=$ipt_line_chain IPT_ITEM=$ipt_line_item
    local -x IPT_RULE=$ipt_line_rule IPT_NEGATED=${ipt_line_slot_negated:+!}
    local -x IPT_PROTOCOLS="${rows[*]}" IPT_TEXTS=$ipt_host_listing
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options IPT_FOLLOW=""
    [[ $ipt_line_command == [CD] ]] && IPT_FOLLOW=set
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_rules" "$1"
}

# @param $1  The key of an answer of rules.awk.
# @var[out] REPLY
_comp_cmd_iptables__ask_about_rules()
{
    REPLY=""
    # Another table's rule of the same number would mislead.
    [[ $ipt_line_chain == [!-]* && $ipt_line_table != *\|* ]] || return
    _comp_cmd_iptables__find_tables
    _comp_cmd_iptables__answer rules "$REPLY" "$1"
}

# Count the rules.
# @var[out] REPLY  How many there are.
# @return  False (1) if the chain does not exist, or was not read whole.
_comp_cmd_iptables__count_rules()
{
    _comp_cmd_iptables__ask_about_rules count
}

# Find why the rules were not counted, unless the chain does not exist.
# @var[out] REPLY  A row of the section "doubts".
_comp_cmd_iptables__doubt_about_rules()
{
    local table
    _comp_cmd_iptables__find_tables
    for table in ${REPLY//|/ }; do
        if [[ ! $ipt_line_hook ]] &&
            _comp_cmd_iptables__lacks_chain "$table" "$ipt_line_chain"; then
            continue
        fi
        _comp_cmd_iptables__doubt_about "$table" || continue
        [[ $REPLY == native ]] && REPLY=native-rules
        [[ $REPLY == @(large|hooked) ]] || return 0
    done
    REPLY=""
    return 1
}

# Get the texts of rules, for a listing.
# @var[in] found  Their numbers.
# @var[out] notes  Their texts, or that several tables have such rules.
_comp_cmd_iptables__look_up_rules()
{
    local REPLY number count tables choice=""
    _comp_cmd_iptables__ask_about_rules tables
    [[ $REPLY == *\|* ]] && choice="add -t ${REPLY//|/ or -t } to say which"
    _comp_cmd_iptables__count_rules
    count=$REPLY
    _comp_cmd_iptables__find_tables
    tables=$REPLY
    for number in "${found[@]}"; do
        _comp_cmd_iptables__answer rules "$tables" "text $number"
        ((number > count)) && REPLY="(the end)"
        notes+=("${choice:-$REPLY}")
    done
}

# Count the different rules that have all that the line has so far.
# @var[out] REPLY  How many there are.
# @return  False (1) if there is none.
_comp_cmd_iptables__count_agreeing_rules()
{
    _comp_cmd_iptables__ask_about_rules agreeing && ((REPLY))
}

# List what the rules that agree with the line have next.
# @param $1  option or value, or later for the matches that come after others.
# @var[out] found
_comp_cmd_iptables__list_next()
{
    local REPLY index text
    _comp_cmd_iptables__ask_about_rules "$1"
    _comp_cmd_iptables__split_long found $'\t'
    [[ $REPLY == *\\* ]] || return 0
    for index in "${!found[@]}"; do
        printf -v text %b "${found[index]}"
        found[index]=$text
    done
}

# Find the first rule that is like the typed one in some way.
# @param $1  The way, as rules.awk names it: maybe or near.
# @var[out] REPLY  The rule's number, and what it has besides.
_comp_cmd_iptables__find_like()
{
    _comp_cmd_iptables__ask_about_rules "like $1"
}

# Find the typed rule in another chain of the tables that were read.
# @param $1  The line's table.
# @var[out] REPLY  The rule's number, its table and its chain.
_comp_cmd_iptables__find_rule_elsewhere()
{
    local -x IPT_CHAIN=$ipt_line_chain IPT_TABLE=$1 IPT_RULE=$ipt_line_rule
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_elsewhere" \
        "$_comp_cmd_iptables__all_tables"
    [[ $REPLY ]]
}

# ---- machine/firewall/snapshot.bash
# Has the firewall printed, each table at most once in a TAB, and keeps the
# text with what is sure of it. Only others.bash runs iptables or nft too.
#
# What was read is true: a chain, a jump, a loop. Only a claim that there is
# nothing else needs a whole reading, so make none without asking is_sure.

# The statuses of iptables when it meets a native rule of nft's that it cannot
# print, and when the kernel does not answer it.
_comp_cmd_iptables__cannot_print=3
_comp_cmd_iptables__no_answer=4

# Take a table into the snapshot, unless this TAB has done so.
# @param $1  The table.
_comp_cmd_iptables__read_table()
{
    [[ $1 && $ipt_machine_asked$ipt_machine_named != *" $1 "* ]] || return 0
    # The check of a whole line may ask about any table.
    if [[ $ipt_host_listing ]] || _comp_cmd_iptables__seems_finished; then
        _comp_cmd_iptables__read_all_at_once
    fi
    ipt_machine_asked+=" $1 "
    _comp_cmd_iptables__prepare_reading || return 0

    if [[ ! ${ipt_machine_doubts[$1]+set} ]]; then
        if _comp_cmd_iptables__is_large "$1" &&
            _comp_cmd_iptables__has_shortcut; then
            ipt_machine_doubts[$1]=large
        else
            _comp_cmd_iptables__ask_iptables "$1"
        fi
    fi
    [[ $ipt_machine_named == *" $1 "* ]] || _comp_cmd_iptables__ask_nft "$1"
}

# Read all tables with one program, unless one is large or was asked for.
_comp_cmd_iptables__read_all_at_once()
{
    [[ ! $ipt_machine_asked ]] || return 0
    ipt_machine_asked=" "
    _comp_cmd_iptables__prepare_reading || return 0
    [[ ! $ipt_machine_only_saves ]] || return 0
    local table IPT_IF_BUSY=true
    for table in some ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__is_large "$table" && return
    done
    _comp_cmd_iptables__may_run "$ipt_host_program-save" || return 0
    _comp_cmd_iptables__take_printout "$_comp_cmd_iptables__all_tables"
    (($? != _comp_cmd_iptables__too_busy)) ||
        _comp_cmd_iptables__remember_large some
}

# Add the line's chain to a table that was not read whole. iptables may be able
# to print it alone.
# @param $1  The table.
_comp_cmd_iptables__read_chain()
{
    _comp_cmd_iptables__read_table "$1"
    case ${ipt_machine_doubts[$1]-} in
        large) _comp_cmd_iptables__wants_rules || return 0 ;;
        native) ;;
        *) return ;;
    esac
    # It may be partial, or among the names that did not come.
    case ${ipt_machine_texts[$1]-} in
        *$'\n:'"$ipt_line_chain "*) return ;;
        *$'\n?'"$ipt_line_chain "*) ;;
        *) [[ $ipt_machine_named != *" $1 "* ]] || return 0 ;;
    esac
    [[ ! $ipt_machine_denial ]] || return 0
    _comp_cmd_iptables__can_print_chain || return 0

    local -a fields=()
    _comp_cmd_iptables__capture_printout "$1" "$ipt_line_chain" &&
        ipt_machine_texts[$1]+=${fields[3]-}
}

# Test whether the line needs its chain's rules even from a large table.
_comp_cmd_iptables__wants_rules()
{
    [[ $ipt_line_command == [CD]* || $ipt_line_slot_kind == @(rule|position) ]]
}

# A rule in sudoers cannot name every chain.
_comp_cmd_iptables__can_print_chain()
{
    [[ $ipt_host_backend == nft && ! $ipt_machine_only_saves ]] &&
        _comp_cmd_iptables__may_run "$ipt_host_program" \
            -t "$_comp_cmd_iptables__default_table" -S "$ipt_line_chain"
}

# Settle how to read the firewall.
# @return  False (1) if it cannot be read. ipt_machine_denial may say why.
_comp_cmd_iptables__prepare_reading()
{
    [[ ! $ipt_machine_denial ]] || return
    if [[ ! $ipt_host_program ]]; then
        _comp_cmd_iptables__record_failure "$_comp_cmd_iptables__not_installed"
        return 1
    elif [[ ! $ipt_host_backend ]]; then
        ipt_machine_denial=failed
        _comp_cmd_iptables__has_stalled iptables && ipt_machine_denial="time"
        return 1
    fi
    # An old -S would create the table.
    if [[ $ipt_host_backend == nft ]] &&
        ! _comp_cmd_iptables__can harmless-listing; then
        ipt_machine_only_saves=set
    fi
    _comp_cmd_iptables__uses_sudo || return 0

    # Only root can tell which legacy tables exist, and may be named.
    local table=$_comp_cmd_iptables__default_table
    if [[ $ipt_host_backend != nft ]] ||
        ! _comp_cmd_iptables__may_run "$ipt_host_program" -t "$table" -S; then
        ipt_machine_only_saves=set
    fi
    [[ ! $ipt_machine_only_saves ]] ||
        _comp_cmd_iptables__insist_on "$ipt_host_program-save"
}

# Have iptables print a table, or all of them where it must.
# @param $1  The table.
_comp_cmd_iptables__ask_iptables()
{
    local table tables=$1 status=0 IPT_IF_BUSY=_comp_cmd_iptables__has_shortcut
    [[ $ipt_machine_only_saves ]] && tables=$_comp_cmd_iptables__all_tables
    _comp_cmd_iptables__take_printout "$tables" || status=$?
    for table in ${tables//|/ }; do
        if ((status == _comp_cmd_iptables__too_busy)); then
            _comp_cmd_iptables__remember_large "$table"
            ipt_machine_doubts[$table]=large
        elif ((status == _comp_cmd_iptables__cannot_print)); then
            # iptables-save stops there, and leaves the later tables out.
            : "${ipt_machine_doubts[$table]=native}"
        else
            : "${ipt_machine_doubts[$table]=failed}"
        fi
    done
}

# Have iptables print one table or all, and keep those that came.
# @param $1  The table, or all_tables.
# @return  As from _comp_cmd_iptables__capture.
_comp_cmd_iptables__take_printout()
{
    local at table doubt status=0
    local -a fields=()
    _comp_cmd_iptables__capture_printout "$1" || status=$?
    ((status == _comp_cmd_iptables__too_busy)) && return "$status"
    for ((at = 0; at + 3 < ${#fields[@]}; at += 4)); do
        table=${fields[at]} doubt=${fields[at + 1]#none}
        ipt_machine_doubts[$table]=$doubt
        ipt_machine_texts[$table]=${fields[at + 3]}
        [[ ${fields[at + 2]} == named ]] && ipt_machine_named+=" $table "
        [[ $doubt == large ]] && _comp_cmd_iptables__remember_large "$table"
    done
    ((status == 0)) || return "$status"
    for table in ${1//|/ }; do
        [[ ${ipt_machine_doubts[$table]+set} ]] ||
            _comp_cmd_iptables__add_empty_table "$table"
    done
}

# A table that does not exist yet lets every packet through.
# @param $1  The table.
_comp_cmd_iptables__add_empty_table()
{
    local REPLY hook text="*$1"$'\n'
    _comp_cmd_iptables__row tables "$1"
    _comp_cmd_iptables__trait "$REPLY" chain
    for hook in ${REPLY//|/ }; do
        text+=":$hook ACCEPT"$'\n'
    done
    ipt_machine_doubts[$1]="" ipt_machine_texts[$1]=$text
    ipt_machine_named+=" $1 "
}

# @param $1 $2  As for _comp_cmd_iptables__print_firewall.
# @var[out] fields  Those that snapshot.awk prints.
# @return  As from _comp_cmd_iptables__capture.
_comp_cmd_iptables__capture_printout()
{
    local REPLY status=0
    local -x IPT_BACKEND=$ipt_host_backend IPT_CHAIN="" IPT_TABLES=$1
    local -x IPT_MOST_LINES=$_comp_cmd_iptables__most_lines
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options
    _comp_cmd_iptables__wants_rules || [[ ${2-} ]] && IPT_CHAIN=$ipt_line_chain
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_snapshot" \
        iptables _comp_cmd_iptables__print_firewall "$1" "${2-}" || status=$?
    REPLY+=${REPLY:+$'\n'} fields=()
    _comp_cmd_iptables__split_long fields $'\t'
    _comp_cmd_iptables__record_failure "$status"
    if ((status == _comp_cmd_iptables__no_answer)) &&
        [[ $ipt_host_backend == nft && ! $ipt_machine_denial ]]; then
        ipt_machine_denial=no-nftables
    fi
    return "$status"
}

# Print what snapshot.awk reads, without changing the firewall. Runs in a
# subshell.
# @param $1 $2  A table or all_tables, and maybe the one chain that is needed.
_comp_cmd_iptables__print_firewall()
{
    local status=0
    local -a call=("$ipt_host_program-save")
    if [[ $ipt_host_backend == nft && $1 != *\|* ]]; then
        printf '*%s\n' "$1"
        call=("$ipt_host_program" -t "$1" -S ${2:+"$2"})
    elif [[ $ipt_host_backend != nft && ! $ipt_machine_only_saves ]]; then
        _comp_cmd_iptables__is_legacy_loaded "$1" || exit 0
        # -S would take the lock.
        [[ $1 == *\|* ]] || call+=(-t "$1")
    fi
    (_comp_cmd_iptables__exec_as_root "${call[@]}") || status=$?
    printf '\n# status %s\n' "$status"
    exit "$status"
}

# Test whether the legacy back end has a table. Naming another would load it.
# Runs in a subshell, and ends that where the answer cannot be had.
# @param $1  The table, or several of which any will do, as nat|raw.
_comp_cmd_iptables__is_legacy_loaded()
{
    local loaded=/proc/net/ip_tables_names
    local -a lines=()
    [[ $ipt_host_family == ipv6 ]] && loaded=/proc/net/ip6_tables_names
    # Only root may read it.
    if [[ -e $loaded && ! -r $loaded ]] ||
        _comp_cmd_iptables__lacks_net_admin; then
        exit "$_comp_cmd_iptables__no_answer"
    fi
    _comp_cmd_iptables__read_network_file "$loaded"
    local pattern="* @($1) *"
    # shellcheck disable=SC2053
    [[ " ${lines[*]} " == $pattern ]]
}

# Take a table's chains from nft, which needs to understand no rule for that.
# @param $1  The table.
_comp_cmd_iptables__ask_nft()
{
    local REPLY family=ip
    local -x IPT_TABLE=$1 IPT_HOOKS=$_comp_cmd_iptables__hooks
    [[ $ipt_host_family == ipv6 ]] && family=ip6
    _comp_cmd_iptables__find_nft || return 0
    if _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_nft_chains" \
        nft _comp_cmd_iptables__exec_as_root nft list chains "$family"; then
        ipt_machine_texts[$1]=$REPLY$'\n' ipt_machine_named+=" $1 "
    else
        _comp_cmd_iptables__record_failure "$?"
    fi
}

# Test whether nft can be asked for the chains.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__find_nft()
{
    [[ $ipt_host_backend == nft && ! $ipt_machine_denial ]] || return
    _comp_cmd_iptables__may_run nft list chains ip || return
    _comp_cmd_iptables__which nft
}

# Test whether the line can do without the printing of a large table.
_comp_cmd_iptables__has_shortcut()
{
    if _comp_cmd_iptables__wants_rules; then
        _comp_cmd_iptables__can_print_chain || return
    fi
    local REPLY
    _comp_cmd_iptables__find_nft && _comp_cmd_iptables__is_nft_quick
}

# Test for an nft that lists chains without reading every rule and set.
# Sample of "nft -v":  nftables v1.0.6 (Lester Gooch #5)
_comp_cmd_iptables__is_nft_quick()
{
    local REPLY IPT_IF_BUSY=""
    _comp_cmd_iptables__which nft || return
    _comp_cmd_iptables__ask_version nft "$REPLY" -v || return
    _comp_cmd_iptables__version_in "$REPLY" || return
    _comp_cmd_iptables__can quick-nft-chains "$REPLY"
}

# Test whether a table was read well enough to know all of something.
# @param $1  The table.
# @param $2  names, rules, or jumps.
_comp_cmd_iptables__is_sure()
{
    _comp_cmd_iptables__read_table "$1"
    [[ $1 && $ipt_machine_named == *" $1 "* ]] || return
    [[ $2 == names || ! ${ipt_machine_doubts[$1]} ]] ||
        [[ $2 == rules && ${ipt_machine_doubts[$1]} == hooked ]]
}

# Find why a table was not read whole.
# @param $1  The table, or nothing to ask about the sets.
# @var[out] REPLY  A row of the section "doubts".
_comp_cmd_iptables__doubt_about()
{
    REPLY=${ipt_machine_denial:-${ipt_machine_doubts[${1:-none}]-}}
    [[ $REPLY ]]
}

# ---- machine/firewall/tables.bash
# Works out which table the line is meant for.

# Find the tables that the line may be meant for. Without -t, the chains that
# it names may exist in only one.
# @var[out] REPLY  The tables, such as nat|raw.
# @return  False (1) if that is a guess, as the default table was not read.
_comp_cmd_iptables__find_tables()
{
    local default=$_comp_cmd_iptables__default_table chain=$ipt_line_chain
    REPLY=$ipt_line_tables
    [[ ! $ipt_line_table && $chain == [!-]* ]] || return 0

    if _comp_cmd_iptables__is_builtin "$chain" "$default"; then
        [[ $REPLY != "$default" ]] || _comp_cmd_iptables__follow_jump
    elif [[ $ipt_line_hook ]]; then
        # A user-defined chain may be called PREROUTING too.
        _comp_cmd_iptables__has_chain "$default" "$chain" && REPLY=$default
    elif _comp_cmd_iptables__find_chain "$chain" "$ipt_line_tables" ||
        _comp_cmd_iptables__find_chain "$chain"; then
        [[ $REPLY == *"$default"* ]] && REPLY=$default && return
    else
        REPLY=$ipt_line_tables
    fi
    [[ $ipt_line_hook || $ipt_line_tables != "$default" ]] ||
        _comp_cmd_iptables__is_sure "$default" names
}

# Find the table of the chain that the rule jumps to, if the default lacks it.
# @var[in,out] REPLY  The default table, and afterwards the one that is meant.
_comp_cmd_iptables__follow_jump()
{
    local default=$REPLY table name=$ipt_line_other_chain
    [[ $name && $ipt_line_command != [EN] ]] || return 0
    local fitting=${ipt_line_fitting["table"]-$_comp_cmd_iptables__all_tables}
    if ! _comp_cmd_iptables__row target "$name" &&
        _comp_cmd_iptables__lacks_chain "$default" "$name"; then
        for table in ${fitting//|/ }; do
            _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$table" &&
                _comp_cmd_iptables__has_chain "$table" "$name" &&
                REPLY=$table && return
        done
    fi
    REPLY=$default
}

# Find the tables that have a user-defined chain.
# @param $1 $2  Its name, and the tables to look in, if not all.
# @var[out] REPLY  Such as nat|raw.
_comp_cmd_iptables__find_chain()
{
    local table tables=${2-$_comp_cmd_iptables__all_tables} holders=""
    for table in ${tables//|/ }; do
        _comp_cmd_iptables__has_chain "$table" "$1" && holders+="|$table"
    done
    REPLY=${holders#|}
    [[ $REPLY ]]
}

# Test whether a -t that is still to come could name a table.
# @param $1  The table.
_comp_cmd_iptables__may_have_chain()
{
    local REPLY
    _comp_cmd_iptables__find_tables
    if [[ $REPLY == *"$1"* ]]; then
        return 0
    elif [[ $ipt_line_hook ]]; then
        _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$1"
    elif _comp_cmd_iptables__has_user_chain &&
        _comp_cmd_iptables__has_chain "${REPLY%%|*}" "$ipt_line_chain"; then
        ! _comp_cmd_iptables__lacks_chain "$1" "$ipt_line_chain"
    fi
}

# ---- machine/firewall/used-values.bash
# Reads the values that the rules of all small tables use.

# @param $1  The row of a kind that has a pool.
# @param $2 $3  The typed start, and the lower end of its range if it has one.
# @param $4  Not empty if its case does not matter.
# @var[out] found notes  The values that start so, and where each is used.
_comp_cmd_iptables__read_used_values()
{
    found=() notes=()
    ((EUID == 0)) || _comp_cmd_iptables__uses_sudo || return 0

    local REPLY table small=""
    _comp_cmd_iptables__trait "$1" pool
    local -x IPT_POOL=$REPLY IPT_KIND=$1 IPT_ITEM=$2 IPT_FLOOR=$3
    local -x IPT_POOLED=$_comp_cmd_iptables__pooled_options
    local -x IPT_WITH_PORTS="" IPT_ANY_CASE=$4
    _comp_cmd_iptables__has_ports && IPT_WITH_PORTS=set
    _comp_cmd_iptables__read_all_at_once
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__is_large "$table" && continue
        _comp_cmd_iptables__read_table "$table"
        small+="|$table"
    done
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_used_values" "$small"

    local -a lines=()
    _comp_cmd_iptables__split_long lines $'\n'
    found=("${lines[@]%%$'\t'*}")
    [[ ! $ipt_host_listing ]] || notes=("${lines[@]#*$'\t'}")
}

# ---- machine/kernel/kernel.bash
# Finds out what the running kernel lacks, without loading a module.

# Find the matches, targets and tables that it surely lacks. The answer is kept
# until modules are installed or removed.
# @var[out] lacking  Their names, with a space on both sides of each.
_comp_cmd_iptables__read_kernel()
{
    lacking=" "
    [[ $ipt_host_program && ! $ipt_host_translates ]] || return 0
    _comp_cmd_iptables__enabled KERNEL on || return 0
    local REPLY release=""
    read -r release 2>/dev/null </proc/sys/kernel/osrelease
    _comp_cmd_iptables__count_changed_modules "$release"
    local key="$ipt_host_id $REPLY"
    if [[ ! ${_comp_cmd_iptables__mut_lacking[$key]-} ]]; then
        _comp_cmd_iptables__list_kernel_needs
        local -x IPT_WANTED=$REPLY IPT_FAMILY=$ipt_host_family
        _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_kernel" \
            kernel _comp_cmd_iptables__print_kernel "$release" || REPLY=""
        _comp_cmd_iptables__mut_lacking[$key]=" ${REPLY//$'\n'/ } "
    fi
    lacking=${_comp_cmd_iptables__mut_lacking[$key]}
}

# Count the installed modules, if they may have changed during this shell's
# life. Most TABs can skip that long file: /proc dates from before the shell.
# @param $1  The kernel's release.
# @var[out] REPLY  Their number, or else 0.
_comp_cmd_iptables__count_changed_modules()
{
    local index=/lib/modules/$1/modules.dep
    local -a modules=()
    [[ $index -nt /proc && -r $index ]] && mapfile modules <"$index"
    REPLY=${#modules[@]}
}

# List what needs code of its own in the kernel, on this back end.
# @var[out] REPLY  The words, as kernel.awk wants them.
_comp_cmd_iptables__list_kernel_needs()
{
    local type row table needs=""
    local -a rows=()
    for type in match target; do
        _comp_cmd_iptables__rows "$type"
        for row in "${rows[@]}"; do
            [[ $row == *\ @(builtin|never|every-kernel)\ * ]] && continue
            _comp_cmd_iptables__needs_no_module "$row" && continue
            _comp_cmd_iptables__trait "$row" kernel
            needs+=" $type:${row%%[ |]*}${REPLY:+:}${REPLY//|/:}"
        done
    done
    # nft's tables have no modules.
    if [[ $ipt_host_backend == legacy ]]; then
        for table in ${_comp_cmd_iptables__all_tables//|/ }; do
            needs+=" table:$table"
        done
    fi
    REPLY=$needs
}

# Test whether the back end may turn an extension into nft's own expressions.
# @param $1  The extension's row.
_comp_cmd_iptables__needs_no_module()
{
    local REPLY
    [[ $1 == *" nft-expression="* && $ipt_host_backend != legacy ]] || return
    _comp_cmd_iptables__trait "$1" nft-expression
    _comp_cmd_iptables__at_least "$ipt_host_version" "$REPLY"
}

# Print what the kernel has, as kernel.awk reads it. Runs in a subshell.
# @param $1  The kernel's release.
_comp_cmd_iptables__print_kernel()
{
    local net=/proc/net/ip_tables_
    [[ $ipt_host_family == ipv6 ]] && net=/proc/net/ip6_tables_
    local index=/lib/modules/$1/modules config=/boot/config-$1
    [[ -r /proc/config.gz ]] && config=/proc/config.gz

    printf '[loaded]\n'
    command cat /proc/modules "$net"{matches,targets}
    # The index comes first, because a module may be built but not installed.
    if [[ -s $index.builtin && -r $index.dep && -r $index.alias ]]; then
        printf '[index]\n'
        exec cat "$index".{builtin,dep,alias}
    elif [[ -r $config ]]; then
        printf '[config]\n'
        exec gzip -cdf "$config"
    elif [[ ! -e /proc/modules ]]; then
        printf '[built-in]\n'
        exec cat "$net"{matches,targets}
    fi
}

# ---- machine/network/addresses.bash
# Prints the addresses that the machine and the user know, in a subshell.
#
# Each origin of IP addresses has a heading, as addresses.awk reads them.

_comp_cmd_iptables__print_listed_addresses()
{
    printf '[list]\n'
    _comp_cmd_iptables__print_list IPLIST_FILE
}

# Print this machine's addresses, and those that it knows around it.
_comp_cmd_iptables__print_local_addresses()
{
    local family=-${ipt_host_family#ipv}
    if [[ $ipt_line_slot_option == --source && ! $ipt_host_place ]]; then
        printf '[session]\n'
        _comp_cmd_iptables__print_sessions
    fi
    printf '[local]\n'
    (_comp_cmd_iptables__exec_there ip -o "$family" address show)
    printf '[neighbours]\n'
    (_comp_cmd_iptables__exec_there ip "$family" neigh show)
    # These come last, because AWK stops short of a router's million.
    printf '[routes]\n'
    _comp_cmd_iptables__exec_there ip "$family" route show table all
}

_comp_cmd_iptables__print_hosts()
{
    local file=${HOSTFILE:-/etc/hosts}
    local -a found=()
    printf '[hostfile]\n'
    _comp_cmd_iptables__readable "$file" && command cat <"$file"
    printf '\n[hosts]\n'
    (
        # These would have bash-completion browse the network.
        unset -v BASH_COMPLETION_KNOWN_HOSTS_WITH_AVAHI
        unset -v COMP_KNOWN_HOSTS_WITH_AVAHI
        _comp_cmd_iptables__api _comp_compgen -v found -c "" known_hosts -- ""
        printf '%s\n' "${found[@]}"
    )
}

_comp_cmd_iptables__print_link_macs()
{
    (_comp_cmd_iptables__exec_there ip -o link show)
    # BusyBox knows only this spelling.
    _comp_cmd_iptables__exec_there ip neigh show
}

# ---- machine/network/network.bash
# Reads the links, and what netfilter and traffic control hold besides rules.

# Read a file of /proc/net, in the network that the command will see.
# @param $1  A file of /proc/net, as the command will see it.
# @var[out] lines
_comp_cmd_iptables__read_network_file()
{
    if [[ $ipt_host_place ]]; then
        _comp_cmd_iptables__read_lines_there cat "$1"
    else
        _comp_cmd_iptables__read_lines "$1"
    fi
}

# Read what a program prints, in the network that the command will see.
# @param $@  A command to run in the network that iptables will see.
# @var[out] lines  All of them, or none if the program has failed.
_comp_cmd_iptables__read_lines_there()
{
    local REPLY
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_all_lines" \
        proc _comp_cmd_iptables__exec_there "$@" || REPLY=""
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
}

# List the links from /proc/net/dev, which unlike /sys follows the network
# namespace. Sample:  lo:  1024  12  0 ...
# @var[out] found
_comp_cmd_iptables__read_interfaces()
{
    local -a lines=()
    _comp_cmd_iptables__read_network_file /proc/net/dev
    found=("${lines[@]:2}")
    found=("${found[@]%%:*}")
    found=("${found[@]##* }")
}

# Ask ip which addresses each link has.
# @var[out] lines  Each link that has addresses, a space, and those.
_comp_cmd_iptables__read_link_addresses()
{
    local REPLY
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_link_addresses" \
        ip _comp_cmd_iptables__exec_there ip -o address show || REPLY=""
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
}

# Find the numbers of the log groups or queues that a program listens on.
# @param $1  A file of /proc with a line for each queue or group that a program
#   listens on, which starts with its number.
# @var[out] found
_comp_cmd_iptables__read_listeners()
{
    local line
    local -a lines=()
    _comp_cmd_iptables__read_network_file "$1"
    for line in "${lines[@]}"; do
        [[ $line =~ [0-9]+ ]] && found+=("$BASH_REMATCH")
    done
}

# Print the headers of all sets, without their members. Runs in a subshell.
_comp_cmd_iptables__print_sets()
{
    _comp_cmd_iptables__exec_as_root ipset list -terse
}

# Look a set up.
# @param $1  Its name.
# @var[out] REPLY  Its type, a space and its family. Empty if there is none.
# @return  False (1) if the sets cannot be read.
_comp_cmd_iptables__read_set()
{
    local -x IPT_SET=$1
    _comp_cmd_iptables__may_read_sets || return
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_set_type" \
        ipset _comp_cmd_iptables__print_sets || {
        _comp_cmd_iptables__record_failure "$?"
        return 1
    }
    [[ $REPLY ]] || return
    REPLY=${REPLY#-}
}

# Print the classes of traffic control. tc shows them one link at a time.
_comp_cmd_iptables__print_classes()
{
    _comp_cmd_iptables__exec_there tc qdisc show |
        command awk "$_comp_cmd_iptables__awk_qdiscs" |
        _comp_cmd_iptables__exec_there tc -force -batch -
}

# Test whether the sets can be asked for.
_comp_cmd_iptables__may_read_sets()
{
    local REPLY
    _comp_cmd_iptables__which ipset || return
    _comp_cmd_iptables__insist_on ipset list -terse
}

# ---- machine/packets/effects.bash
# Answers what the command would do to the rules and to the packets.

# @param $1  The line's table.
# @var[out] REPLY  What effects.awk prints.
_comp_cmd_iptables__query_effects()
{
    local table records command="" changes=$ipt_line_changes
    local -a rows=()
    local -x IPT_UNSURE="" IPT_HOOKS=$ipt_line_chain IPT_IS_TYPED=""
    [[ $ipt_line_chain ]] && _comp_cmd_iptables__read_chain "$1"
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__is_sure "$table" jumps || IPT_UNSURE+=" $table"
    done
    REPLY=""
    [[ ${ipt_machine_texts[$1]-} ]] || return 0

    if [[ ! $changes ]]; then
        IPT_IS_TYPED=set
        printf -v changes 'change\t%s\t%s\t%s\t%s\n%s' "$ipt_line_command" \
            "$1" "$ipt_line_chain" "$ipt_line_position$ipt_line_policy" \
            "$ipt_line_rule"
    fi
    if [[ $ipt_line_command == [ACIR] ]] &&
        ! _comp_cmd_iptables__is_builtin "$ipt_line_chain" "$1"; then
        _comp_cmd_iptables__find_hooks "$1"
        IPT_HOOKS=$REPLY
    fi
    _comp_cmd_iptables__read_other_tables
    local -x IPT_OTHER_COMMAND=${command##*/} IPT_FAMILY=$ipt_host_family
    records=$REPLY
    _comp_cmd_iptables__read_surroundings "$1"
    records+=$REPLY

    _comp_cmd_iptables__rows protocols
    printf -v REPLY '%s\n' "${rows[@]}"
    local -x IPT_PROTOCOLS=$REPLY IPT_SYSCTL="" IPT_RULE=""
    [[ $ipt_host_place ]] || IPT_SYSCTL=/proc/sys/net/$ipt_host_family
    local -x IPT_FIELDS=$_comp_cmd_iptables__tested_fields
    local -x IPT_TYPES=$_comp_cmd_iptables__field_types
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts_of
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_effects" \
        "$_comp_cmd_iptables__all_tables" "$records$changes"
}

# Get what effects.awk says of the command.
# @param $1 $2  The line's table, and a key of effects.awk.
# @var[out] REPLY
_comp_cmd_iptables__foretell()
{
    _comp_cmd_iptables__answer effects "$1" "$2"
}

# Read the sockets, the routes, and what only nft shows.
# @param $1  The line's table.
# @var[out] REPLY  The records of sessions.awk, routes.awk and nft-ruleset.awk.
_comp_cmd_iptables__read_surroundings()
{
    local status=0
    local -a call=()
    _comp_cmd_iptables__choose_nft_call "$1"
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_all_lines" network \
        _comp_cmd_iptables__print_surroundings "${call[@]}" || status=$?
    REPLY+=$'\n'
    if ((status == _comp_cmd_iptables__timed_out)); then
        REPLY=$'unknown slow\n'
    elif ((status)); then
        _comp_cmd_iptables__record_failure "$status"
        [[ ${ipt_machine_texts[$1]} != *$'\n-A '* ]] ||
            REPLY+=$'unknown no-nft\n'
    fi
}

# nft takes the longest, so the others run meanwhile. Runs in a subshell, whose
# status is nft's.
# @param $@  How to ask nft.
_comp_cmd_iptables__print_surroundings()
{
    _comp_cmd_iptables__print_nft_ruleset "$@" | {
        local sessions
        sessions=$(_comp_cmd_iptables__print_sockets) ||
            sessions="unknown no-session"
        printf '%s\n' "$sessions"
        _comp_cmd_iptables__print_routes "$sessions" |
            command awk "$_comp_cmd_iptables__awk_routes"
        command cat
    }
}

# Print what routes.awk reads. Runs in a subshell.
# @param $1  What sessions.awk prints.
_comp_cmd_iptables__print_routes()
{
    local line family=-${ipt_host_family#ipv}
    local -a lines=() session=()
    [[ $1 == *session\ * || $family == -6 ]] &&
        (_comp_cmd_iptables__exec_there ip -d -o link show)
    [[ $family == -6 ]] && (_comp_cmd_iptables__exec_there ip -6 neigh show)
    _comp_cmd_iptables__api _comp_split -l lines "$1"
    for line in "${lines[@]}"; do
        # Only the kernel knows the link of a link-local address.
        [[ $line == "session "* && $line != "session fe80:"* ]] || continue
        _comp_cmd_iptables__api _comp_split session "$line"
        printf 'client %s\n' "${session[1]}"
        set -- ip route get "${session[1]}" from "${session[3]}"
        # "ip rule" may ask for these too, unless ip is too old for them.
        (_comp_cmd_iptables__exec "$@" uid 0 ipproto tcp \
            sport "${session[4]}" dport "${session[2]}") ||
            (_comp_cmd_iptables__exec "$@")
    done
    printf 'routes\n'
    _comp_cmd_iptables__exec_there ip "$family" route show table all
}

# ---- machine/packets/sessions.bash
# Finds the SSH connections through which the user may have come.

# Print what sessions.awk makes of the sockets. Runs in a subshell.
_comp_cmd_iptables__print_sockets()
{
    # The session is not in the namespace that the command will change.
    [[ ! $ipt_host_place ]] || return 0

    local -x IPT_FAMILY=$ipt_host_family IPT_BIG_ENDIAN=""
    local -x IPT_SOCKETS=/proc/net
    [[ $HOSTTYPE == @(s390*|sparc*|powerpc|powerpc64|mips|mips64) ]] &&
        IPT_BIG_ENDIAN=set
    _comp_cmd_iptables__print_sessions |
        command awk "$_comp_cmd_iptables__awk_sessions"
}

# Print what sessions.awk reads. Runs in a subshell.
_comp_cmd_iptables__print_sessions()
{
    local process name
    printf 'SSH_CONNECTION=%s\n' "${SSH_CONNECTION-}"
    _comp_cmd_iptables__print_ancestry "$$"
    case $name in
        login | mosh-server) printf '%s\n' "$name" ;;
        tmux* | screen* | SCREEN)
            printf '%s\n' stale
            _comp_cmd_iptables__print_attached "$process"
            ;;
    esac
    return 0
}

# Print the SSH_CONNECTION of a process and of its ancestors, up to the one
# that gave it a terminal. "sudo -i" drops the variable, but its parent has it.
# @param $1  The process.
# @var[out] process name  The last one, and its name.
_comp_cmd_iptables__print_ancestry()
{
    local stat variable parent=$1
    name=""
    # A connection in another network namespace passes another firewall.
    while [[ /proc/$parent/net/tcp -ef /proc/net/tcp ]]; do
        process=$parent
        IFS="" read -r stat <"/proc/$process/stat"
        [[ $stat =~ \((.*)\)\ .\ ([0-9]+)\  ]] || break
        name=${BASH_REMATCH[1]} parent=${BASH_REMATCH[2]}
        while IFS="" read -rd "" variable; do
            [[ $variable == SSH_CONNECTION=* ]] && printf '%s\n' "$variable"
        done <"/proc/$process/environ"

        [[ $process != "$1" ]] || continue
        case $name in
            sshd* | dropbear)
                printf '%s\n' remote
                break
                ;;
            login | mosh-server | tmux* | screen* | SCREEN) break ;;
        esac
    done
}

# Do the same for each client of tmux or screen. One of them is the user's.
# @param $1  The process that serves this shell.
_comp_cmd_iptables__print_attached()
{
    local file process name
    local -a files=()
    _comp_cmd_iptables__api _comp_expand_glob files '/proc/[0-9]*/comm'
    for file in "${files[@]}"; do
        read -r name <"$file" || continue
        [[ $name == @(tmux|"tmux: client"|screen*) ]] || continue
        [[ $file == "/proc/$1/comm" ]] ||
            _comp_cmd_iptables__print_ancestry "${file//[!0-9]/}"
    done
}

# ---- machine/restore/file.bash
# Reads a rule file, as the user. Nothing in it is run or expanded.

_comp_cmd_iptables__most_file_bytes=1000000

# Test whether the user cannot tell if a file exists, for want of rights.
# @param $1  Its path.
_comp_cmd_iptables__is_out_of_sight()
{
    local path=$1
    while [[ ! -e $path && $path == */* ]]; do
        path=${path%/*}
    done
    [[ -d $path && ! -x $path ]]
}

# Print what file-lines.awk makes of a file. Runs in a subshell.
# @param $1  The file, which must be a regular one.
_comp_cmd_iptables__print_file_lines()
{
    local REPLY
    local -a rows=()
    _comp_cmd_iptables__rows tables
    printf -v REPLY '%s\n' "${rows[@]}"
    local -x IPT_TABLES=$REPLY IPT_ONLY_TABLE=$ipt_line_table
    local -x IPT_BACKEND=$ipt_host_backend IPT_FAMILY=$ipt_host_family
    local -x IPT_OPTIONS=${ipt_line_used[0]}
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_POOLS=$_comp_cmd_iptables__pooled_options
    local -x IPT_MOST_BYTES=$_comp_cmd_iptables__most_file_bytes
    local -x IPT_MOST_LINES=$_comp_cmd_iptables__most_lines
    {
        printf %s "${ipt_machine_texts[@]}" $'file\n'
        # A file of /proc claims to be empty, and reading it may block.
        if [[ -s $1 ]]; then
            command head -c "$((IPT_MOST_BYTES + 1))" <"$1" |
                command tr '\000\r\001\002\037' '\001\002???' || exit
        fi
        printf '.\n'
    } | command awk "$_comp_cmd_iptables__awk_file_lines"
}

# Answer no more questions about chains and rules, so that the judge lets them
# pass. A file's lines meet other chains than those that exist now.
_comp_cmd_iptables__forget_firewall()
{
    ipt_machine_texts=() ipt_machine_doubts=() ipt_machine_named=""
    ipt_machine_asked=" ${_comp_cmd_iptables__all_tables//|/ } "
}

# @param $1  The tables.
# @var[out] REPLY  What loading.awk prints.
_comp_cmd_iptables__query_loading()
{
    local table missing added
    local -a rows=()
    local -x IPT_UNSURE="" IPT_TARGETS="*" IPT_BACKEND=$ipt_host_backend
    for table in ${1//|/ }; do
        _comp_cmd_iptables__is_sure "$table" rules || IPT_UNSURE+=" $table"
    done
    if _comp_cmd_iptables__list_installed target; then
        _comp_cmd_iptables__compare_installed target
        _comp_cmd_iptables__names target
        IPT_TARGETS=$REPLY$added
    fi
    _comp_cmd_iptables__rows tables
    printf -v REPLY '%s\n' "${rows[@]}"
    local -x IPT_TABLES=$REPLY IPT_MANAGED=$_comp_cmd_iptables__managed_chains
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_LIMITS=$_comp_cmd_iptables__hook_limits
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_loading" "$1" \
        "$ipt_line_changes"
}

# @param $1  A key of loading.awk.
# @var[out] REPLY
_comp_cmd_iptables__ask_about_loading()
{
    _comp_cmd_iptables__answer loading "$_comp_cmd_iptables__all_tables" "$1"
}

# ---- machine/sudo/consult.bash
# Finds out what sudo will run now, without a mail, a log line or a failed
# login where that can be avoided.

# Fill ipt_machine_grants, unless this TAB has done so.
# @return  False (1) if sudo is not to be run. ipt_machine_denial says why.
_comp_cmd_iptables__consult_sudo()
{
    if [[ ! $ipt_machine_consulted ]]; then
        ipt_machine_consulted=set
        _comp_cmd_iptables__read_grants
    fi
    [[ ! $ipt_machine_denial ]]
}

_comp_cmd_iptables__read_grants()
{
    if [[ $ipt_host_place ]]; then
        ipt_machine_denial=place
    elif ! _comp_cmd_iptables__identify_sudo; then
        ipt_machine_denial=root
    elif _comp_cmd_iptables__is_still_refused; then
        ipt_machine_denial=${_comp_cmd_iptables__mut_sudo["refusal"]}
    elif _comp_cmd_iptables__has_sudo_rule; then
        _comp_cmd_iptables__assume_sudo_rule
    elif _comp_cmd_iptables__risks_lockout; then
        ipt_machine_denial=lockout
    else
        _comp_cmd_iptables__list_grants
    fi
}

# Learn sudo's release from "Sudo version 1.9.13p3" or "sudo-rs 0.2.5".
_comp_cmd_iptables__identify_sudo()
{
    local REPLY name=sudo
    _comp_cmd_iptables__which sudo || return
    _comp_cmd_iptables__ask_version sudo "$REPLY" -V \
        _comp_cmd_iptables__exec_with_stderr || return
    [[ $REPLY == sudo-rs* ]] && name=sudo-rs
    local version=0
    [[ ${REPLY/p/.} =~ [0-9]+(\.[0-9]+)+ ]] && version=$BASH_REMATCH

    if _comp_cmd_iptables__can "quiet-$name" "$version"; then
        ipt_machine_sudo_manner=quiet
    elif [[ $name == sudo-rs || $version == @(0|1.9.9) ]]; then
        ipt_machine_sudo_manner=logs-in
    fi
    if [[ $name == sudo ]] &&
        _comp_cmd_iptables__can sudo-no-update "$version"; then
        ipt_machine_keeps_ticket=set
    fi
}

# sudo-rs 0.2.5 prints its version there.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_with_stderr()
{
    exec "$@" 2>&1
}

# Ask "sudo -l". It needs the password only if no rule does without.
_comp_cmd_iptables__list_grants()
{
    local REPLY
    _comp_cmd_iptables__ask_sudo "$_comp_cmd_iptables__awk_grants" -l || return
    _comp_cmd_iptables__mut_sudo["is sudoer"]=set
    _comp_cmd_iptables__split_long ipt_machine_grants $'\n'
    [[ $REPLY == *"free -"* ]] || ipt_machine_has_password=set
}

# Ask "sudo -v" whether the password is cached.
_comp_cmd_iptables__confirm_password()
{
    local REPLY
    _comp_cmd_iptables__ask_sudo "$_comp_cmd_iptables__awk_first_line" -v ||
        return
    ipt_machine_has_password=set
}

# Put a question to sudo, and take in a refusal.
# @param $1 $2  The AWK program for the answer, and sudo's option.
# @var[out] REPLY
# @return  False (1) if sudo has refused.
_comp_cmd_iptables__ask_sudo()
{
    _comp_cmd_iptables__capture "$1" sudo _comp_cmd_iptables__exec_sudo "$2" &&
        return
    _comp_cmd_iptables__take_sudo_refusal "$?"
    return 1
}

# Find why sudo has refused a question, and whether the next TAB may ask again.
# @param $1  The question's status.
_comp_cmd_iptables__take_sudo_refusal()
{
    local is_harmless=""
    if [[ $ipt_machine_sudo_manner == quiet ]] &&
        ! _comp_cmd_iptables__counts_failed_logins; then
        is_harmless=set
    fi

    if (($1 == _comp_cmd_iptables__not_in_sudoers)); then
        ipt_machine_denial=sudoers
    elif (($1 == _comp_cmd_iptables__timed_out)); then
        ipt_machine_denial="time"
    elif (($1 != _comp_cmd_iptables__not_allowed && $1 != 1)); then
        ipt_machine_denial=no-answer
    elif _comp_cmd_iptables__seems_sudoer; then
        ipt_machine_denial=password
    else
        # "sudo -l" asks a stranger for a password too.
        ipt_machine_denial=password-or-sudoers
    fi
    (($1 == _comp_cmd_iptables__interrupted)) && return
    [[ $is_harmless ]] || _comp_cmd_iptables__remember_refusal
}

# Test whether sudo has listed rules for the user, or the user is in one of the
# groups that distros give sudo to.
_comp_cmd_iptables__seems_sudoer()
{
    [[ ${_comp_cmd_iptables__mut_sudo["is sudoer"]-} ]] && return
    local REPLY
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_line" \
        id _comp_cmd_iptables__exec id -Gn
    [[ " $REPLY " == *\ @(sudo|wheel|admin)\ * ]]
}

# ---- machine/sudo/refusals.bash
# Keeps a refusal by sudo from being repeated, or from locking the user out.

# Test whether a refusal could count as a failed login that we must not add.
_comp_cmd_iptables__risks_lockout()
{
    # A setting that we cannot see, noninteractive_auth, makes any sudo count.
    # This file then shows the failure, until the user's next sudo clears it.
    local failures=/run/faillock/${USER:-${LOGNAME:-none}}
    [[ $ipt_machine_sudo_manner == logs-in || -s $failures ]] &&
        _comp_cmd_iptables__counts_failed_logins
}

# Test whether PAM has a module that locks an account after failed logins.
_comp_cmd_iptables__counts_failed_logins()
{
    local file line
    local -a files=() lines=()
    _comp_cmd_iptables__api _comp_expand_glob files \
        '{/etc,/usr/lib,/usr/etc}/pam.d/{sudo*,*auth*}'
    for file in "${files[@]}"; do
        _comp_cmd_iptables__read_lines "$file" || continue
        for line in "${lines[@]%%#*}"; do
            [[ $line == *pam_@(faillock|tally)* ]] && return
        done
    done
    return 1
}

# Do not run sudo again until the user has.
_comp_cmd_iptables__remember_refusal()
{
    local hits number
    _comp_cmd_iptables__trace_sudo_use
    _comp_cmd_iptables__mut_sudo["refusal"]=$ipt_machine_denial
    _comp_cmd_iptables__mut_sudo["hits"]=$hits
    _comp_cmd_iptables__mut_sudo["number"]=$number
}

# Test whether sudo has refused this shell, and the user has not run it since.
_comp_cmd_iptables__is_still_refused()
{
    [[ ${_comp_cmd_iptables__mut_sudo["refusal"]-} ]] || return
    local hits number
    _comp_cmd_iptables__trace_sudo_use
    local old_hits=${_comp_cmd_iptables__mut_sudo["hits"]}
    local old_number=${_comp_cmd_iptables__mut_sudo["number"]}
    if ((hits && hits != old_hits || number > old_number)); then
        _comp_cmd_iptables__mut_sudo["refusal"]=""
        return 1
    fi
}

# Find two signs of the user's own use of sudo. The hash table misses a
# pipeline, and the history misses an alias or a repeated line.
# @var[out] hits  How often bash has looked sudo up.
# @var[out] number  The last line of the history that starts it.
_comp_cmd_iptables__trace_sudo_use()
{
    local pattern=$'([0-9]+)\t[^\t]*/sudo(\n|$)'
    hits=0
    [[ $(builtin hash) =~ $pattern ]] && hits=${BASH_REMATCH[1]}
    number=$(HISTTIMEFORMAT="" builtin history 200 |
        command awk "$_comp_cmd_iptables__awk_history")
} 2>/dev/null

# ---- machine/sudo/run.bash
# Runs a program as root, through sudo if the user allows. docs/sudo.md has
# what each release of sudo does when it refuses.

# The installer puts a file here for each user who has our rule in sudoers.
_comp_cmd_iptables__sudo_markers=/etc/bash-completion-iptables/sudo

_comp_cmd_iptables__has_sudo_rule()
{
    [[ -e $_comp_cmd_iptables__sudo_markers/$EUID ]]
}

# Take the grants from our rule. Unless its marker names version 2, it has 1.
_comp_cmd_iptables__assume_sudo_rule()
{
    local -a lines=()
    local tables=$_comp_cmd_iptables__all_tables
    ipt_machine_grants=("free * ip?(6)tables?(-nft) -t @($tables) -S"
        "free * ip?(6)tables?(-nft|-legacy)-save"
        "free * nft list chains ip?(6)" "free * ipset list -terse")
    _comp_cmd_iptables__read_lines "$_comp_cmd_iptables__sudo_markers/$EUID"
    if [[ ${lines[0]-} == "bash-completion-iptables rule 2" ]]; then
        ipt_machine_grants+=("free * nft -at list ruleset")
    fi
}

_comp_cmd_iptables__uses_sudo()
{
    ((EUID != 0)) || return
    local default=""
    _comp_cmd_iptables__has_sudo_rule && default=on
    _comp_cmd_iptables__enabled SUDO "$default"
}

# Test whether a command can be run as root without a refusal by sudo.
# @param $@  The program and its arguments.
_comp_cmd_iptables__may_run()
{
    _comp_cmd_iptables__uses_sudo || return 0
    local REPLY
    _comp_cmd_iptables__consult_sudo || return
    _comp_cmd_iptables__find_grant "$@"
    [[ $REPLY == free || $REPLY == password && $ipt_machine_has_password ]]
}

# The same, for a command that is worth one more question to sudo.
# @param $@  The program and its arguments.
_comp_cmd_iptables__insist_on()
{
    _comp_cmd_iptables__may_run "$@" && return
    local REPLY
    _comp_cmd_iptables__consult_sudo || return
    _comp_cmd_iptables__find_grant "$@"
    if [[ $REPLY == password ]]; then
        _comp_cmd_iptables__confirm_password
    else
        ipt_machine_denial=forbidden
        return 1
    fi
}

# Look a command up in what sudo grants.
# @param $@  The program and its arguments.
# @var[out] REPLY  free, password or denied.
_comp_cmd_iptables__find_grant()
{
    local grant need folder pattern path name=${1##*/}
    # sudo looks for the name in its own PATH, which is usually this.
    for path in {/usr/local,/usr,}/{sbin,bin}/"$name"; do
        [[ -x $path ]] && break
    done
    REPLY=denied
    # shellcheck disable=SC2053
    for grant in "${ipt_machine_grants[@]}"; do
        need=${grant%% *} pattern=${grant#* } folder=${pattern%% *}
        [[ $name${2:+ ${*:2}} == ${pattern#* } ]] || continue
        [[ ${path%/*} == $folder || $folder/$name -ef $path ]] || continue
        [[ $need == maybe ]] && need=${REPLY/free/password}
        REPLY=$need
    done
}

# Replace the current subshell by a program that runs as root. The status is
# not_allowed if sudo has refused it.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_as_root()
{
    _comp_cmd_iptables__uses_sudo || _comp_cmd_iptables__exec_there "$@"
    # sudo must find the program itself, as its rule names it.
    _comp_cmd_iptables__exec_sudo "${1##*/}" "${@:2}"
}

# Replace the current subshell by a sudo that never prompts. If it refuses, the
# status is not_allowed, or not_in_sudoers where it says so.
# @param $@  Its arguments.
_comp_cmd_iptables__exec_sudo()
{
    local complaint status=0
    [[ $ipt_machine_keeps_ticket ]] && set -- -N "$@"
    exec 5>&1
    complaint=$(
        # sudo-rs reads the terminal whatever its input is, unless it has a
        # process group of its own. A new session would lose the password.
        set -m
        _comp_cmd_iptables__exec_there sudo -n "$@" 2>&1 >&5 5>&- &
        set +m
        wait "$!"
    ) || status=$?
    ((status == 1)) || exit "$status"

    _comp_cmd_iptables__debug "$complaint"
    case ${complaint##*$'\n'} in
        *"may not run sudo"* | *"not in the sudoers"*)
            exit "$_comp_cmd_iptables__not_in_sudoers"
            ;;
        sudo:* | sudo-rs:* | Sorry,*)
            exit "$_comp_cmd_iptables__not_allowed"
            ;;
    esac
    exit 1
}

# ---- machine/system/databases.bash
# Looks up protocols, services, users and groups, as iptables will.

# Look a name up with getent. One at a time, since musl's stops at the first
# that it lacks.
# @param $1 $2  The database, such as services or passwd, and the name.
# @var[out] REPLY  The entry. Empty if there is none.
# @return  False (1) if that could not be found out.
_comp_cmd_iptables__look_up()
{
    _comp_cmd_iptables__shares_files || return
    local key="$1 $2"
    REPLY=${ipt_machine_entries[$key]-}
    if [[ ! $REPLY ]]; then
        _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_line" \
            getent _comp_cmd_iptables__print_entry "$1" "$2" || return 1
        ipt_machine_entries[$key]=$REPLY
    fi
    [[ $REPLY ]] || return
    REPLY=${REPLY#-}
}

# Print an entry, or "-" if there is none. A status could not say that, because
# an AWK that fails exits with 2 too. Runs in a subshell.
# @param $1 $2  The database and the name.
_comp_cmd_iptables__print_entry()
{
    local no_such_key=2
    (_comp_cmd_iptables__exec getent "$1" "$2") && return
    (($? == no_such_key)) && printf -- '-\n'
}

# ---- machine/system/system.bash
# Reads the CPUs, the control groups and the name files of the system.

# List the numbers of the CPUs, from a file that reads "0-3,8".
# @var[out] found
_comp_cmd_iptables__read_cpus()
{
    local file=/sys/devices/system/cpu/present list="" range cpu
    _comp_cmd_iptables__readable "$file" && read -r list <"$file"
    [[ $list != *[!-,0-9]* ]] || return 0
    for range in ${list//,/ }; do
        for ((cpu = ${range%-*}; cpu <= ${range#*-}; cpu++)); do
            found+=("$cpu")
        done
    done
}

# Find a line such as "cgroup2 /sys/fs/cgroup cgroup2 rw 0 0" among the mounts.
# @var[out] REPLY  Where the control groups are mounted.
_comp_cmd_iptables__find_cgroups()
{
    local mount
    local -a lines=()
    _comp_cmd_iptables__read_lines /proc/self/mounts
    for mount in "${lines[@]#* }"; do
        REPLY=${mount%% *}
        [[ ${mount#* } == "cgroup2 "* ]] && return
    done
    return 1
}

# List folders by the start of their path.
# @param $1  The start of a path.
# @var[out] found  The folders that start so, each with a last slash.
_comp_cmd_iptables__read_folders()
{
    local start=$1
    _comp_cmd_iptables__api _comp_expand_glob found '"$start"*/'
}

# Read a file whose lines are such as "1 uplink".
# @param $1  A file of numbers and names.
# @var[out] numbers names
_comp_cmd_iptables__read_names()
{
    local number name
    numbers=() names=()
    _comp_cmd_iptables__readable "$1" || return 0
    while read -r number name _ || [[ $number ]]; do
        name=${name%$'\r'}
        [[ $number == [0-9]* && $name == [!#]* ]] || continue
        numbers+=("$number") names+=("$name")
    done <"$1"
}

# Print pf.os, from where the setting says or else where it is usually kept.
_comp_cmd_iptables__print_fingerprints()
{
    local REPLY dir
    if ! _comp_cmd_iptables__setting OSF_PF_OS; then
        for dir in /etc{,/xtables} /usr{/local,}/share/{x,ip}tables; do
            REPLY=$dir/pf.os
            [[ -f $REPLY ]] && break
        done
    fi
    _comp_cmd_iptables__print_text "$REPLY"
}

# ---- machine/system/text.bash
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

# ---- check/variables.bash
# What the check stage finds wrong with the line, missing from it, or suspect.

# ---- check/chains.bash
# Holds the chains and the rules that the line names to the firewall.

# Test that the line's chain exists, and suits the command.
# @param $1 $2  Its name, and the kind of chain that is wanted.
_comp_cmd_iptables__judge_chain()
{
    local REPLY reason=builtin values="" table=$ipt_check_table
    [[ ! $ipt_host_translates ]] || return 0
    if _comp_cmd_iptables__has_chain "$table" "$1" &&
        ! _comp_cmd_iptables__is_builtin "$1" "$table"; then
        [[ $2 == builtin-chain ]] && _comp_cmd_iptables__fault user-policy "$1"
    elif _comp_cmd_iptables__row chains "$1"; then
        # A user-defined chain may have the name, in a table that was not read.
        if [[ ! $ipt_line_hook ]]; then
            _comp_cmd_iptables__lacks_chain "$table" "$1" || return 0
        fi
        _comp_cmd_iptables__judge_row "$1" "$REPLY" \
            " chain=$ipt_check_facts" " "
        # The nft back end renames a built-in chain too.
        if [[ $2 == user-chain && $ipt_host_backend == legacy ]]; then
            _comp_cmd_iptables__fault_for_reason "$1"
        fi
        if [[ $2 == unused-chain ]] &&
            ! _comp_cmd_iptables__can_delete_builtin; then
            _comp_cmd_iptables__fault_for_reason "$1"
        fi
    elif [[ $2 == builtin-chain ]]; then
        _comp_cmd_iptables__text_of kinds "$2"
        _comp_cmd_iptables__fault wrong "--policy $1" "" "$REPLY"
    elif _comp_cmd_iptables__lacks_chain "$table" "$1"; then
        _comp_cmd_iptables__judge_missing_chain "$1" no-chain
    fi
}

# Say where a chain is that the line's table lacks.
# @param $1 $2  Its name, and the fault if it is nowhere.
_comp_cmd_iptables__judge_missing_chain()
{
    local REPLY reason=other-backend values
    if _comp_cmd_iptables__find_chain "$1"; then
        _comp_cmd_iptables__fault other-table "$1" \
            "$ipt_check_table ${REPLY%%|*}"
    elif _comp_cmd_iptables__find_on_other_backend "$1"; then
        values=${REPLY#* }
        _comp_cmd_iptables__fault_for_reason "$1"
    elif [[ $2 == no-chain ]] && _comp_cmd_iptables__row chains "${1^^}"; then
        _comp_cmd_iptables__fault chain-case "$1" "" "${1^^}"
    else
        _comp_cmd_iptables__fault "$2" "$1" "$ipt_check_table"
    fi
}

# Test that the line's chain can jump to another.
# @param $1  The other's name.
_comp_cmd_iptables__judge_jump()
{
    local table=$ipt_check_table reason=builtin values="" REPLY
    if _comp_cmd_iptables__has_chain "$table" "$1"; then
        [[ $ipt_line_command == [AIR] ]] || return 0
        _comp_cmd_iptables__find_jump_refusal "$table" || return 0
        reason=jump-${REPLY%% *} values=${REPLY#* }
        if [[ $reason == jump-risky ]]; then
            ipt_check_risky_hook=$values
        else
            _comp_cmd_iptables__fault_for_reason "$1"
        fi
    elif ! _comp_cmd_iptables__lacks_chain "$table" "$1"; then
        return
    elif _comp_cmd_iptables__row chains "$1" ||
        _comp_cmd_iptables__row target "$1"; then
        _comp_cmd_iptables__fault_for_reason "$1"
    else
        _comp_cmd_iptables__judge_missing_chain "$1" no-target
    fi
}

# Test that a chain can get a name.
# @param $1  The name.
_comp_cmd_iptables__judge_new_chain()
{
    local REPLY missing added table=$ipt_check_table
    _comp_cmd_iptables__compare_installed target
    if [[ $1 == [-!]* || $1 == *[[:space:]]* ]]; then
        _comp_cmd_iptables__fault bad-name "$1"
    elif [[ $ipt_line_command == N && $missing != *" $1 "* ]] &&
        _comp_cmd_iptables__row target "$1" &&
        [[ $REPLY != *" never "* && $1 != CONTINUE ]]; then
        _comp_cmd_iptables__fault reserved "$1"
    elif [[ ! $table ]]; then
        return
    elif _comp_cmd_iptables__has_chain "$table" "$1" ||
        _comp_cmd_iptables__is_builtin "$1" "$table"; then
        _comp_cmd_iptables__fault exists "$1" "$table"
    fi
}

# Test that the chain has a rule of a number, or room for one there.
# @param $1  The number.
_comp_cmd_iptables__judge_number()
{
    local count
    # A listing of a rule that does not exist is just empty.
    [[ $ipt_line_command == @(I|R|Dn) && $1 == [1-9]*([0-9]) ]] || return 0
    _comp_cmd_iptables__count_judged_rules || return 0
    [[ $ipt_line_command == I ]] && ((++count))
    if ((count == 0)); then
        _comp_cmd_iptables__fault no-rules "$ipt_line_chain"
    elif (($1 > count)); then
        _comp_cmd_iptables__fault past-end "$1" "$count"
    fi
}

# Count the rules of the line's chain, where it is clear which chain that is.
# @var[out] count  How many it has.
# @return  False (1) if they are not known.
_comp_cmd_iptables__count_judged_rules()
{
    local REPLY
    [[ $ipt_check_table && ! ${ipt_check_missing["--table"]-} ]] || return
    _comp_cmd_iptables__count_rules && count=$REPLY
}

# Judge what only the whole line shows.
_comp_cmd_iptables__judge_command()
{
    [[ ! $ipt_line_opaque && $ipt_check_table ]] || return 0
    case $ipt_line_command in
        X) _comp_cmd_iptables__judge_deletion ;;
        [CD]) _comp_cmd_iptables__judge_sought_rule ;;
    esac
}

# Test that the chain of -X, or else every chain, is empty and not jumped to.
_comp_cmd_iptables__judge_deletion()
{
    local REPLY policy count jumpers table=$ipt_check_table
    if [[ $ipt_line_chain ]]; then
        _comp_cmd_iptables__look_up_chain "$table" "$ipt_line_chain"
        if [[ $jumpers ]]; then
            _comp_cmd_iptables__fault in-use "$ipt_line_chain" "" \
                "${jumpers%%,*}"
        elif ((${count:-0})); then
            _comp_cmd_iptables__fault not-empty "$ipt_line_chain"
        fi
    elif [[ $ipt_line_slot_options ]] &&
        _comp_cmd_iptables__find_chain_in_use "$table"; then
        _comp_cmd_iptables__fault any-in-use "$REPLY"
    fi
}

# Test that the chain has the rule that -C or -D looks for.
_comp_cmd_iptables__judge_sought_rule()
{
    local count REPLY
    [[ $ipt_line_rule && $ipt_line_slot_options ]] || return 0
    [[ ! ${ipt_line_unexpanded[*]-}$ipt_check_unsure ]] || return 0
    [[ ${ipt_line_words[*]} != *[*?\{]* ]] || return 0
    _comp_cmd_iptables__count_judged_rules || return 0
    _comp_cmd_iptables__find_like maybe && return

    if _comp_cmd_iptables__find_like near; then
        [[ $ipt_line_item ]] ||
            _comp_cmd_iptables__fault near-rule "${REPLY%% *}" "" "${REPLY#* }"
    elif _comp_cmd_iptables__find_rule_elsewhere "$ipt_check_table"; then
        local place=${REPLY#* }
        [[ $place == "$ipt_check_table "* ]] && place=${place#* }
        [[ $place == *" "* ]] && place="${place#* } in -t ${place%% *}"
        _comp_cmd_iptables__fault rule-elsewhere "$ipt_line_chain" \
            "${REPLY%% *}" "$place"
    else
        _comp_cmd_iptables__fault no-rule "$ipt_line_chain"
    fi
}

# ---- check/cures.bash
# Finds the cure for a value that has the wrong form.

# Object to a value. An everyday slip gets its own cure, and any other the form
# that is wanted.
# @param $1 $2 $3  The option, the kind and the value.
_comp_cmd_iptables__fault_value()
{
    local REPLY kind shown=${3:-\"\"}
    ((${#shown} > 24)) && shown=${shown:0:21}...
    _comp_cmd_iptables__row kinds "$2"
    kind=$REPLY

    if [[ $kind == *" list="* && $3 == *?, ]]; then
        _comp_cmd_iptables__fault last-comma "$shown"
    elif [[ $kind == *\ pool=@(address|nat)\ * ]]; then
        if _comp_cmd_iptables__is_of_other_family "$3"; then
            _comp_cmd_iptables__fault other-family "$shown" "" "$REPLY"
        fi
    elif [[ $kind == *" check=ports"* && $kind != *" list="* &&
        $3 == *?,?* ]]; then
        _comp_cmd_iptables__fault port-list "$shown"
    elif _comp_cmd_iptables__respell "$2" "$3"; then
        _comp_cmd_iptables__fault respelt "$1 $shown" "" "$REPLY"
    elif [[ $kind == *" check=ports"* ]]; then
        _comp_cmd_iptables__fault_service "$2" "$3"
    fi
    _comp_cmd_iptables__text_of kinds "$2"
    _comp_cmd_iptables__fault wrong "$1 $shown" "" "$REPLY"
}

# Name the service that the line's protocol lacks, if there is one.
# @param $1 $2  A kind of ports, and the value.
_comp_cmd_iptables__fault_service()
{
    _comp_cmd_iptables__has_services || return 0
    local name
    local -a names=()
    _comp_cmd_iptables__api _comp_split -F ,: names "$2"
    for name in "${names[@]}"; do
        [[ $name == [A-Za-z]* ]] || continue
        _comp_cmd_iptables__may_be_valid "$1" "$name" ||
            _comp_cmd_iptables__fault no-service "$name" "$ipt_line_protocol"
    done
}

# Test whether a text starts as an address of the other family does.
# @param $1  The text.
# @var[out] REPLY  The command for that family.
_comp_cmd_iptables__is_of_other_family()
{
    if [[ $ipt_host_family == ipv6 ]]; then
        REPLY=iptables
        [[ $1 == +([0-9]).+([0-9]).+([0-9]).[0-9]* ]]
    else
        REPLY=ip6tables
        [[ $1 == ?(\[)*([0-9a-fA-F]):*([0-9a-fA-F]):* ]]
    fi
}

# Find a valid value that differs only in its case, in colons for dashes, or in
# the ends of a range: swapped, or filled in with the first or the last port.
# @param $1 $2  The kind, and the wrong value.
# @var[out] REPLY
_comp_cmd_iptables__respell()
{
    local spelling
    local -a guesses=("${2//-/:}" "${2//:/-}" "${2,,}" "${2^^}")
    [[ $2 == +([0-9]):+([0-9]) ]] && guesses+=("${2#*:}:${2%:*}")
    [[ $1 == port-list ]] && guesses+=("${2/%:/:65535}" "${2/#:/0:}")
    for spelling in "${guesses[@]}"; do
        # A first dash is a sign, and not half of a range.
        [[ $spelling != "$2" && $2 != -* ]] || continue
        if _comp_cmd_iptables__may_be_valid "$1" "$spelling"; then
            REPLY=$spelling
            return
        fi
    done
    return 1
}

# ---- check/effect.bash
# Says what a whole command would do, if nothing is wrong with it.

# Test whether the command is clear enough to be carried out on the model.
_comp_cmd_iptables__can_follow()
{
    [[ $ipt_line_changes ]] && return
    [[ $ipt_line_command == @([ACIRDFP]|Dn) && $ipt_check_table ]] || return
    [[ ! $ipt_line_opaque$ipt_check_unsure${ipt_line_unexpanded[*]-} ]] ||
        return
    [[ ${ipt_line_position:-1} == [1-9]*([0-9]) ]] || return
    # The shell may turn braces and patterns into other words.
    [[ $ipt_line_chain$ipt_line_rule != *\{*[,.]*\}* ]] || return
    _comp_cmd_iptables__is_whole && ((${#ipt_check_missing[@]} == 0))
}

# Test whether the line could end here, and has a rule if it needs one.
_comp_cmd_iptables__is_whole()
{
    [[ ! $ipt_host_translates ]] || return
    [[ $ipt_line_command != [ACIRD] || $ipt_line_rule ]] || return
    _comp_cmd_iptables__is_between_options
}

# Test whether the cursor is where the line could end.
_comp_cmd_iptables__is_between_options()
{
    [[ $ipt_line_slot_options && ! $ipt_line_item$ipt_line_slot_negated ]]
}

# Keep what the command would do as the finding, unless there is a warning.
_comp_cmd_iptables__find_effect()
{
    [[ $ipt_line_command == @([AIRDFPNXEZ]|Dn) ]] || return 0
    _comp_cmd_iptables__is_whole || return 0
    _comp_cmd_iptables__lacks_option && return

    local REPLY place=$ipt_line_chain table=$ipt_check_table
    if [[ ! $place ]]; then
        place="-t $table"
    elif [[ $table != "$_comp_cmd_iptables__default_table" ]]; then
        place+=" in -t $table"
    fi
    if [[ ! $table || $ipt_line_opaque ]]; then
        _comp_cmd_iptables__state_effect changes ""
    elif [[ $ipt_line_command == [NXEZ] ]]; then
        _comp_cmd_iptables__find_harmless_effect "$place"
    else
        _comp_cmd_iptables__find_effect_on_rules "$place"
    fi
    [[ $ipt_line_command == [NXEZ] ]] || _comp_cmd_iptables__recall_traffic
}

# @param $@  As for _comp_cmd_iptables__fault, in the section "effects".
_comp_cmd_iptables__state_effect()
{
    [[ $ipt_check_finding ]] || _comp_cmd_iptables__keep_finding effects "$@"
}

# Get what following the command has shown. An earlier command that was pasted
# with it may change all that.
# @param $1  A key of effects.awk.
# @var[out] REPLY
_comp_cmd_iptables__recall_effect()
{
    REPLY=""
    [[ ! $ipt_host_earlier ]] && _comp_cmd_iptables__can_follow &&
        _comp_cmd_iptables__foretell "$ipt_check_table" "$1"
}

# For a command that changes no packet's way.
# @param $1  The chain or the table, in words.
_comp_cmd_iptables__find_harmless_effect()
{
    local name=$ipt_line_other_chain row=deletes-chain
    [[ $ipt_line_chain ]] || row=deletes-chains
    case $ipt_line_command in
        N) _comp_cmd_iptables__state_effect makes-chain "$name" ;;
        E) _comp_cmd_iptables__state_effect renames "$1" "" "$name" ;;
        Z) _comp_cmd_iptables__state_effect zeroes "$1" ;;
        X) _comp_cmd_iptables__state_effect "$row" "$1" ;;
    esac
}

# @param $1  The chain or the table, in words.
_comp_cmd_iptables__find_effect_on_rules()
{
    local REPLY row
    case $ipt_line_command in
        P)
            row=sets-policy
            _comp_cmd_iptables__recall_effect policy
            [[ $REPLY == "$ipt_line_policy" ]] && row=keeps-policy
            _comp_cmd_iptables__state_effect "$row" "$1" "$ipt_line_policy"
            return
            ;;
        F)
            _comp_cmd_iptables__find_effect_of_flush "$1"
            return
            ;;
        [AI]) row=adds ;;
        R) row=replaces ;;
        *) row=deletes ;;
    esac
    _comp_cmd_iptables__recall_effect position || row+=-one
    local position=$REPLY
    if [[ $row == adds* ]] && _comp_cmd_iptables__lists_addresses; then
        row=adds-some
    elif [[ $row == adds && ! $ipt_line_other_chain ]]; then
        row=adds-idle
    fi
    _comp_cmd_iptables__recall_effect rule
    _comp_cmd_iptables__state_effect "$row" "$1" "$position" "$REPLY"
}

# iptables makes a rule for each address of a list.
_comp_cmd_iptables__lists_addresses()
{
    local step
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_step_details[step]} == networks &&
            ${ipt_line_step_texts[step]} == *,* ]] && return
    done
    return 1
}

# @param $1  The chain or the table, in words.
_comp_cmd_iptables__find_effect_of_flush()
{
    local REPLY size
    if ! _comp_cmd_iptables__recall_effect emptied; then
        _comp_cmd_iptables__state_effect empties-unread "$1"
        return
    fi
    size="${REPLY% *} rules"
    [[ $ipt_line_chain || $REPLY == 0* ]] || size+=" in ${REPLY#* } chains"
    size=${size/#1 rules/1 rule} size=${size/% 1 chains/ 1 chain}
    _comp_cmd_iptables__state_effect empties "$1" "" "$size"
}

# ---- check/extensions.bash
# Judges the names after -m and -j, and the table after -t.

# @param $1  A table.
_comp_cmd_iptables__judge_table()
{
    local lacking=" " reason=kernel values=""
    [[ $ipt_host_backend == legacy ]] && _comp_cmd_iptables__read_kernel
    [[ $lacking != *" $1 "* ]] || _comp_cmd_iptables__fault_for_reason "$1"
}

# @param $1  The name after -m.
_comp_cmd_iptables__judge_match()
{
    _comp_cmd_iptables__judge_extension match "$1" && return
    _comp_cmd_iptables__judge_absent match "$1" && return
    _comp_cmd_iptables__fault no-match "$1"
}

# @param $1  The name after -j.
_comp_cmd_iptables__judge_target()
{
    local REPLY
    if _comp_cmd_iptables__has_chain "$ipt_check_table" "$1" ||
        _comp_cmd_iptables__is_builtin "$1" "$ipt_check_table"; then
        _comp_cmd_iptables__judge_jump "$1"
        return
    fi
    _comp_cmd_iptables__judge_extension target "$1" && return
    # This can only be a chain, and refusals.awk knows those of a file.
    [[ $ipt_line_in_file && $1 == *[!A-Z]* ]] && return
    _comp_cmd_iptables__judge_absent target "$1" && return
    _comp_cmd_iptables__lacks_chain "$ipt_check_table" "$1" || return 0
    if _comp_cmd_iptables__row target "${1^^}"; then
        _comp_cmd_iptables__fault target-case "$1" "" "${1^^}"
    else
        _comp_cmd_iptables__judge_jump "$1"
    fi
}

# Hold an installed extension to its conditions, and to the kernel.
# @param $1 $2  match or target, and the name.
# @return  False (1) if this family has no such extension.
_comp_cmd_iptables__judge_extension()
{
    local REPLY row missing added lacking reason=kernel values=""
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__row "$1" "$2"
    row=$REPLY
    if [[ $added == *" $2 "* || $row == *" never "* ]]; then
        # Of an add-on, only what its help shows is known.
        ipt_check_unsure=set
        return
    fi
    [[ $row && $missing != *" ${row%%[ |]*} "* ]] || return

    _comp_cmd_iptables__read_kernel
    if [[ $lacking == *" ${row%%[ |]*} "* ]]; then
        _comp_cmd_iptables__fault_for_reason "$2"
    elif [[ $row != *" lenient "* || $ipt_host_backend == legacy ]]; then
        _comp_cmd_iptables__judge_row "$2" "$row" \
            " hooks=$ipt_check_hooks$ipt_check_facts" " "
    fi
    return 0
}

# Say why iptables cannot load an extension.
# @param $1 $2  match or target, and the name.
# @return  False (1) if there is no such extension anywhere.
_comp_cmd_iptables__judge_absent()
{
    local REPLY reason=missing values=""
    if _comp_cmd_iptables__row "$1" "$2" ||
        _comp_cmd_iptables__find_family_reason "$1" "$2"; then
        _comp_cmd_iptables__fault_for_reason "$2"
    elif ! _comp_cmd_iptables__list_installed "$1"; then
        # Without its folder, nothing tells what iptables has.
        ipt_check_unsure=set
    else
        return 1
    fi
    return 0
}

# ---- check/file-lines.bash
# Judges the lines of a rule file, with the parser and the judge of a typed
# one. All of this runs in a subshell, within the time limit.

# Print what file-changes.awk reads.
# @param $1  The file.
_comp_cmd_iptables__print_judged_lines()
{
    _comp_cmd_iptables__print_file_lines "$1" | {
        local record
        local -a fields=()
        _comp_cmd_iptables__forget_firewall
        _comp_cmd_iptables__switch_to_iptables
        while IFS="" read -r record && [[ $record != rest ]]; do
            [[ $ipt_check_finding ]] && continue
            _comp_cmd_iptables__split_fields "$record"
            _comp_cmd_iptables__with_line \
                _comp_cmd_iptables__judge_sample "${fields[@]}"
        done
        printf 'rest\n'
        command cat
    }
}

# Split a record at its tabs, and keep the empty fields.
# @param $1  The record.
# @var[out] fields
_comp_cmd_iptables__split_fields()
{
    local REPLY=${1//$'\t'/$'\037'}$'\037'
    fields=()
    _comp_cmd_iptables__split_long fields $'\037'
}

# @param $1 $2 $3 $4...  A shape's number, a line's, its table, and its words.
_comp_cmd_iptables__judge_sample()
{
    _comp_cmd_iptables__forget_findings
    _comp_cmd_iptables__parse_file_line -t "${@:3}"
    _comp_cmd_iptables__settle_place
    _comp_cmd_iptables__judge_steps
    _comp_cmd_iptables__find_missing
    if [[ $ipt_check_finding ]]; then
        _comp_cmd_iptables__explain_shell_habit
    else
        _comp_cmd_iptables__judge_whole_sample
    fi

    local chain=$ipt_line_chain
    [[ $ipt_line_command == N ]] && chain=$ipt_line_other_chain
    printf 'sample\t%s\t%s\t%s\t%s\n%s' "$1" "$ipt_line_command" "$chain" \
        "$ipt_line_position$ipt_line_policy" "$ipt_line_rule"
    [[ $ipt_check_finding ]] || return 0
    printf 'stop\t%s\t%s\t%s\t%s\t%s\t%s\n' "$2" "$ipt_check_section" \
        "$ipt_check_finding" "$ipt_check_subject" "$ipt_check_values" \
        "$ipt_check_text"
}

# Name the cause of a stray word, if a shell would have taken it.
_comp_cmd_iptables__explain_shell_habit()
{
    [[ $ipt_check_finding == stray ]] || return 0
    if [[ $ipt_check_subject == \#* ]]; then
        ipt_check_finding=late-comment
    elif [[ $ipt_check_subject == \\ ]]; then
        ipt_check_finding=joined-lines
    elif [[ ${ipt_line_words[*]} == *" '"*"$ipt_check_subject"* ]]; then
        ipt_check_finding=single-quotes
    fi
}

# Object to what a typed line could still be given, or only a typed one takes.
_comp_cmd_iptables__judge_whole_sample()
{
    local unit step REPLY
    for step in "${!ipt_line_steps[@]}"; do
        case ${ipt_line_steps[step]}:${ipt_line_step_options[step]} in
            option:--table | option:--wait)
                ((step == 0)) || _comp_cmd_iptables__fault not-in-file \
                    "${ipt_line_step_texts[step]}"
                ;;
            option:--check | option:--rename-chain | option:--help | \
                option:--version | unknown:* | opaque:*)
                _comp_cmd_iptables__keep_finding effects unread-option \
                    "${ipt_line_words[ipt_line_step_words[step]]}"
                return
                ;;
        esac
    done
    [[ $ipt_line_command ]] || _comp_cmd_iptables__fault no-command ""
    [[ $ipt_line_bang ]] && _comp_cmd_iptables__fault last-negation ""
    [[ ${ipt_check_missing["--protocol"]-} ]] &&
        _comp_cmd_iptables__fault no-protocol "" "$ipt_check_protocols"
    [[ $ipt_line_command == [AIRD] ]] || return 0
    for unit in $ipt_line_certain; do
        _comp_cmd_iptables__find_required "$unit" || continue
        _comp_cmd_iptables__fault no-option "${ipt_line_units[unit]#*:}" "" \
            "$REPLY"
    done
}

# ---- check/files.bash
# Judges a command that loads or saves a rule file, up to opening that file.

_comp_cmd_iptables__judge_files()
{
    _comp_cmd_iptables__is_between_options || return 0
    case $ipt_host_tool in
        save) _comp_cmd_iptables__judge_output ;;
        restore | apply) _comp_cmd_iptables__judge_input ;;
    esac
}

# Object if the shell cannot write the file after the >. sudo does not help it.
_comp_cmd_iptables__judge_output()
{
    local REPLY file folder=.
    [[ $ipt_line_output && ! $ipt_host_earlier ]] || return 0
    _comp_cmd_iptables__path_after_redirection "$ipt_line_output" || return 0
    file=$REPLY
    [[ $file == */* ]] && folder=${file%/*}/
    if [[ -w $file || ! -e $file && -w $folder && -x $folder ]]; then
        return
    elif [[ -e $folder ]] ||
        _comp_cmd_iptables__is_out_of_sight "$folder"; then
        ((EUID == 0)) || _comp_cmd_iptables__fault shell-writes "$file"
    else
        _comp_cmd_iptables__fault no-folder "$folder"
    fi
}

# Find the file that the command is to load, and judge it.
_comp_cmd_iptables__judge_input()
{
    local REPLY step
    local -a operands=()
    for step in "${!ipt_line_steps[@]}"; do
        case ${ipt_line_steps[step]} in
            option | value) ;;
            operand | opaque) operands+=("${ipt_line_step_words[step]}") ;;
            *) return ;;
        esac
    done
    [[ $ipt_line_has_operand ]] || return 0

    if ! _comp_cmd_iptables__shares_files; then
        _comp_cmd_iptables__state_effect unread-elsewhere ""
    elif [[ $ipt_host_earlier ]]; then
        _comp_cmd_iptables__state_effect unread-pasted ""
    elif [[ ${ipt_line_used[0]} == *" --command "* ]]; then
        _comp_cmd_iptables__state_effect unread-script ""
    elif ((${#operands[@]} > 1)) && [[ ! $ipt_line_opaque ]]; then
        _comp_cmd_iptables__fault one-file ""
    elif ((${#operands[@]} > 1)) || [[ ${ipt_line_unexpanded[*]-} ]]; then
        _comp_cmd_iptables__state_effect unread-unexpanded ""
    elif ((${#operands[@]})); then
        _comp_cmd_iptables__path_of "${ipt_line_words[operands[0]]-*}"
        _comp_cmd_iptables__judge_file "$REPLY" ""
    elif [[ $ipt_host_tool == restore ]]; then
        _comp_cmd_iptables__path_after_redirection "$ipt_line_input"
        _comp_cmd_iptables__judge_file "$REPLY" redirected
    fi
}

# @param $1  The file's path, or nothing if only the shell will know it.
# @param $2  Not empty if the shell is to open it.
_comp_cmd_iptables__judge_file()
{
    local REPLY
    if [[ ! $1 ]]; then
        _comp_cmd_iptables__state_effect unread-unexpanded ""
    elif [[ ! -e $1 ]] && ! _comp_cmd_iptables__is_out_of_sight "$1"; then
        _comp_cmd_iptables__fault no-file "$1"
    elif [[ ! -r $1 && $2 ]]; then
        _comp_cmd_iptables__fault shell-reads "$1"
    elif [[ ! -r $1 ]]; then
        _comp_cmd_iptables__state_effect unread-forbidden ""
    elif [[ ! -f $1 ]]; then
        _comp_cmd_iptables__state_effect unread-irregular ""
    else
        _comp_cmd_iptables__judge_loading "$1"
    fi
}

# ---- check/is-address.bash
# Validators for addresses, protocols and ports.

# Test for a protocol.
# @param $1  A protocol's name or number.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_protocol()
{
    local REPLY name=$1
    # -p takes a name in any case.
    [[ $kind == *" role=protocol "* ]] && name=${1,,}
    _comp_cmd_iptables__is_integer "$1" 0 255 ||
        _comp_cmd_iptables__row protocols "${1,,}" ||
        _comp_cmd_iptables__may_be_name protocols "$name"
}

# Test for the name of a protocol or a service.
# @param $1 $2 $3  The database, the name, and maybe a service's protocol.
# @var[out] REPLY  Its entry, if that is known.
# @return  False (1) if there is surely no such name.
_comp_cmd_iptables__may_be_name()
{
    # getent would take these for an option, a number or a port's protocol.
    [[ $2 == [A-Za-z0-9]* && $2 == *[A-Za-z]* && $2 != */* &&
        $2 != 0[xX]* ]] || return
    _comp_cmd_iptables__look_up "$1" "$2${3:+/$3}" || return 0
    [[ $REPLY ]]
}

# Test for one port.
# @param $1  A port or a service.
# @param $2  "lax" for the options that ask getaddrinfo, which takes any
#   decimal number and keeps its low 16 bits.
# @param $3  The protocol that a service must be for, if any.
# @var[out] REPLY  Its number, if that is known.
_comp_cmd_iptables__is_port()
{
    _comp_cmd_iptables__is_integer "$1" 0 65535 && return
    REPLY=""
    [[ $1 =~ ^-[1-9][0-9]{0,8}$ ]] && return 1
    [[ ! $1 || ${2-} && $1 == *([[:space:]])?([-+])+([0-9]) ]] && return
    _comp_cmd_iptables__may_be_name services "$1" "${3-}" || return
    # The entry reads "ssh  22/tcp".
    [[ $REPLY =~ [[:space:]]([0-9]+)/ ]]
    REPLY=${BASH_REMATCH[1]-}
}

# Test for a port or a range.
# @param $1  PORT[:PORT]
# @param $2  "lax" as above.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_ports()
{
    local REPLY protocol=""
    [[ $1 != *:*:* && ($1 || ${2-}) ]] || return
    # "-p tcp --dport ntp" fails, but getaddrinfo takes any protocol's service.
    if [[ ! ${2-} ]] && _comp_cmd_iptables__has_services; then
        protocol=$ipt_line_protocol
    fi
    _comp_cmd_iptables__is_port "${1%:*}" "${2-}" "$protocol" || return
    local from=$REPLY
    _comp_cmd_iptables__is_port "${1#*:}" "${2-}" "$protocol" || return
    # 010 is 8 to strtoul, and 10 to getaddrinfo.
    [[ $from && $REPLY && ! (${2-} && :$1 == *:*([ +])0[0-9]*) ]] || return 0
    ((from <= REPLY)) || ! _comp_cmd_iptables__must_rise
}

# Test whether a service must be one of the line's protocol. NAT has no ports
# for udplite, but multiport has.
_comp_cmd_iptables__has_services()
{
    _comp_cmd_iptables__has_ports || [[ $ipt_line_protocol == udplite ]]
}

# Test for an item of multiport's list, where a range needs two different ends.
# @param $1  PORT[:PORT]
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_ports_item()
{
    [[ $1 != @(:*|*:) && $1 != "${1#*:}:${1#*:}" ]] &&
        _comp_cmd_iptables__is_ports "$1"
}

# Test for the ports of a NAT target.
# @param $1  PORT[-PORT[/BASE]]
# @param $2  Not empty where a base is allowed.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_nat_ports()
{
    local REPLY
    # REDIRECT has always taken a service's name.
    if [[ $1 == [A-Za-z]* && $kind != *" source=services"* ]]; then
        _comp_cmd_iptables__can nat-port-names || return
    fi
    if [[ $1 ]] && _comp_cmd_iptables__is_port "$1"; then
        return 0
    fi
    local range=${1%/*}
    _comp_cmd_iptables__is_integer "${range%%-*}" 0 65535 || return
    _comp_cmd_iptables__is_integer "${range#*-}" "$REPLY" 65535 || return
    [[ $1 != */* ]] && return
    [[ ${2-} && ${1##*/} != 0 ]] && _comp_cmd_iptables__is_port "${1##*/}"
}

# @param $1  A numeric address of the command's family.
_comp_cmd_iptables__is_address()
{
    local REPLY part rest=$1.
    if [[ $ipt_host_family == ipv6 ]]; then
        rest=${1%%\%*}
        [[ $rest == *:*.* ]] && rest=${rest%:*}:0:0
        part=${rest//[!:]/}
        [[ $rest != @(*[!0-9a-fA-F:]*|*:::*|*::*::*|:[!:]*|*[!:]:) &&
            $rest != *[!:][!:][!:][!:][!:]* ]] || return
        [[ ${#part} == 7 || $rest == *::* && ${#part} == [2-8] ]]
        return
    fi
    # Parts may be missing, and then the last one may fill their room.
    part=${1//[!.]/}
    ((${#part} <= 3)) || return
    local most=$(((1 << 8 * (4 - ${#part})) - 1))
    while [[ $rest ]]; do
        part=${rest%%.*} rest=${rest#*.}
        _comp_cmd_iptables__is_integer "$part" 0 \
            "$((${#rest} ? 255 : most))" || return
    done
}

# @param $1  An address, or a name, which passes unresolved.
_comp_cmd_iptables__is_host()
{
    [[ $1 == *[A-Za-z]* && $1 != *[!-A-Za-z0-9_.]* ]] ||
        _comp_cmd_iptables__is_address "$1"
}

# Test for what may follow the slash of a network.
# @param $1  A prefix length or a netmask.
# @param $2  "loose" where a mask may be any numeric address, even "33".
_comp_cmd_iptables__is_prefix()
{
    local REPLY bits=32
    [[ $ipt_host_family == ipv6 ]] && bits=128
    _comp_cmd_iptables__is_integer "$1" 0 "$bits" && return
    [[ $1 == *[.:]* || ${2-} ]] && _comp_cmd_iptables__is_address "$1"
}

# Test for a host or a network.
# @param $1 $2  HOST[/PREFIX], and maybe "loose" as above.
_comp_cmd_iptables__is_network()
{
    local host=${1%/*}
    host=${host#"${host%%[![:space:]]*}"}
    if [[ $1 == */* ]]; then
        _comp_cmd_iptables__is_prefix "${1##*/}" "${2-}" || return
        # With an empty mask, iptables never looks at the address.
        [[ ${1##*/} != *[1-9a-fA-F]* ]] && return
    fi
    _comp_cmd_iptables__is_host "$host"
}

# Test for the address of a NAT target.
# @param $1  ADDRESS[-ADDRESS][:PORTS], where IPv6 needs brackets for ports.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_nat_address()
{
    local range=$1
    if [[ $1 == \[*\]* ]]; then
        range=${1%%\]*} range=${range#\[}
        if [[ $1 == *\]*:* ]]; then
            _comp_cmd_iptables__is_nat_ports "${1##*:}" base || return
        fi
    elif [[ $1 == *:* && $1 != *:*:* ]]; then
        range=${1%:*}
        _comp_cmd_iptables__is_nat_ports "${1#*:}" base || return
    fi
    [[ ! $range && $1 ]] || {
        _comp_cmd_iptables__is_address "${range%%-*}" &&
            _comp_cmd_iptables__is_address "${range#*-}"
    }
}

# @param $1  A MAC address.
_comp_cmd_iptables__is_mac()
{
    local byte='[-+ 0-9a-fA-F]?[0-9a-fA-F]?'
    [[ $1 =~ ^($byte:){5}$byte$ ]]
}

# ---- check/is-number.bash
# Validators for numbers, rates and other plain values.

# Test for a number as strtoul reads it: decimal, hex or octal.
# @param $1 $2 $3  The value and its bounds. Without bounds, any 64 bits.
# @var[out] REPLY  The number, where there are bounds.
_comp_cmd_iptables__is_integer()
{
    local forms='0x0*([0-9a-f]+)|0+([0-7]*)|([1-9][0-9]*)'
    [[ ${1,,} =~ ^[[:space:]]*\+?($forms)$ ]] || return
    local hex=${BASH_REMATCH[2]} octal=${BASH_REMATCH[3]}
    local decimal=${BASH_REMATCH[4]}
    if (($# == 1)); then
        ((${#hex} <= 16 && ${#octal} <= 22 && ${#decimal} <= 20)) &&
            [[ ${#decimal} != 20 || ! :$decimal > :18446744073709551615 ]]
    else
        ((${#hex} + ${#octal} + ${#decimal} <= 15)) || return
        REPLY=$((16#0$hex + 8#0$octal + 10#0$decimal))
        ((REPLY >= $2 && REPLY <= $3))
    fi
}

# Test for a word that starts with a number.
# @param $1  A number where iptables ignores what follows it.
_comp_cmd_iptables__is_counter()
{
    [[ $1 == *([[:space:]])?([-+])[0-9]* ]]
}

# Test for a range of numbers, of which either end may be left out.
# @param $1 $2  [FROM][:[TO]], and maybe the upper bound.
_comp_cmd_iptables__is_range()
{
    local REPLY end
    [[ $1 != *:*:* ]] || return
    for end in "${1%:*}" "${1#*:}"; do
        [[ $end ]] || continue
        _comp_cmd_iptables__is_integer "$end" ${2:+0 "$2"} || return
    done
}

# Test for a range of two numbers, of which the second is the lower.
# @param $1  FROM:TO
_comp_cmd_iptables__is_falling()
{
    local REPLY most=999999999999999
    [[ $1 == *:* ]] || return
    _comp_cmd_iptables__is_integer "${1%%:*}" 0 "$most" || return
    _comp_cmd_iptables__is_integer "${1#*:}" 0 "$((REPLY - 1))"
}

# Test for a range of at least two queues, and not of all.
# @param $1  FROM:TO
_comp_cmd_iptables__is_queues()
{
    local REPLY
    [[ $1 == *:* ]] || return
    _comp_cmd_iptables__is_range "$1" 65535 || return
    _comp_cmd_iptables__is_integer "${1%:*}" 0 65535 || return 0
    local first=$REPLY
    _comp_cmd_iptables__is_integer "${1#*:}" 0 65535 || return 0
    ((REPLY > first && REPLY - first < 65535))
}

# Test for a connection label: a bit's number, or a name from a file.
# @param $1 $2  The value, and the file.
_comp_cmd_iptables__is_label()
{
    local REPLY
    local -a numbers=() names=()
    _comp_cmd_iptables__shares_files || return 0
    # Root may be able to read what we cannot.
    [[ -r $2 || ! -e $2 && (-x ${2%/*} || ! -e ${2%/*}) ]] || return 0
    _comp_cmd_iptables__read_names "$2"
    [[ $1 && " ${names[*]} " == *" $1 "* ]] && return
    # iptables keeps the low 16 bits of a larger number.
    _comp_cmd_iptables__is_counter "$1" &&
        ! _comp_cmd_iptables__is_integer "$1" 128 65535
}

# Test for a number with an optional mask.
# @param $1 $2  VALUE[/MASK], and the upper bound.
_comp_cmd_iptables__is_masked()
{
    local REPLY
    _comp_cmd_iptables__is_integer "${1%%/*}" 0 "$2" &&
        _comp_cmd_iptables__is_integer "${1#*/}" 0 "$2"
}

# @param $1  A name, or VALUE[/MASK].
_comp_cmd_iptables__is_named_mark()
{
    [[ $1 == *[A-Za-z_-]* && $1 != 0[xX]* ]] ||
        _comp_cmd_iptables__is_masked "$1" 4294967295
}

# Test the length of a text.
# @param $1 $2 $3  A text, its least length, and maybe its greatest.
_comp_cmd_iptables__is_length()
{
    ((${#1} >= $2 && ${#1} <= ${3:-${#1}}))
}

# @param $1  COUNT[/UNIT]. iptables ignores what follows the count's digits.
# @param $2  "bytes" if the count may be of bytes a second.
_comp_cmd_iptables__is_rate()
{
    local unit=${1#*/}
    [[ $1 == *([[:space:]])?([-+])*(0)[1-9]* ]] || return
    [[ $1 != */* || ${2-} && $1 == *b/s* ||
        $unit && " second minute hour day" == *" ${unit,,}"* ]]
}

# Test for an amount such as 8mbit.
# @param $1  A decimal number, and maybe a unit.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_quantity()
{
    local number='(0x[0-9a-f.]+|[0-9]+\.?[0-9]*|\.[0-9]+|inf|nan)'
    [[ ${1,,} =~ ^[[:space:]]*[-+]?$number([ep][-+]?[0-9]+)?(.*)$ ]] || return
    local unit=${BASH_REMATCH[3]}
    [[ ! $unit || ${1,,} == *0x* ]] || _comp_cmd_iptables__is_keyword "$unit"
}

# @param $1  A fraction from 0 to 1.
_comp_cmd_iptables__is_probability()
{
    # Exponents and hex are left to iptables.
    local exotic='[-+]?([0-9.]+e[-+]?[0-9]+|0x.*|nan)|-[0.]+'
    [[ ${1,,} =~ ^[[:space:]]*(\+?(0*\.[0-9]+|0+\.?|0*1(\.0*)?)|$exotic)$ ]]
}

# Test for an ICMP type that is written as numbers.
# @param $1  TYPE[/CODE]; either may be a range.
_comp_cmd_iptables__is_type_code()
{
    [[ $1 != @(|/*|*/) ]] && _comp_cmd_iptables__is_range "${1%%/*}" 255 &&
        _comp_cmd_iptables__is_range "${1#*/}" 255
}

# Test for a keyword that may have flags.
# @param $1  KEYWORD:FLAGS
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_flagged()
{
    _comp_cmd_iptables__is_keyword "${1%%:*}"
}

# Test for the form of a user or a group. Only a listing looks a name up, since
# the name service may be slow.
# @param $1  An id, a range of ids, or a name.
_comp_cmd_iptables__is_owner()
{
    [[ $1 == [!-]* && $1 == *[!-:0-9]* ]] ||
        _comp_cmd_iptables__is_id_range "$1"
}

# @param $1  The id of a user or a group, or two joined by a dash or a colon.
_comp_cmd_iptables__is_id_range()
{
    local REPLY most=4294967294
    _comp_cmd_iptables__is_integer "${1%%[-:]*}" 0 "$most" &&
        _comp_cmd_iptables__is_integer "${1#*[-:]}" "$REPLY" "$most"
}

# Test for a class of traffic control.
# @param $1  MAJOR:MINOR, in hex.
_comp_cmd_iptables__is_class()
{
    [[ $1 =~ ^[-+[:space:]]*[0-9a-fA-FxX]+:[-+[:space:]]*[0-9a-fA-F] ]]
}

# ---- check/is-time.bash
# Validators for dates and times.

# Test the fields of a time or a date against their bounds.
# @param $1  Decimal fields, any of which may be empty, with colons between.
# @param $2...  The upper bound of each.
_comp_cmd_iptables__is_clock()
{
    local rest=$1: field
    shift
    while [[ $rest ]]; do
        field=${rest%%:*} rest=${rest#*:}
        # A huge number wraps around, maybe into the bounds.
        [[ $field =~ [0-9]{10} ]] && field=""
        (($#)) || return
        [[ $field =~ ^[[:space:]]*\+?0*([0-9]{0,4})$ ]] || return
        ((10#0${BASH_REMATCH[1]} <= $1)) || return
        shift
    done
}

# @param $1  HH:MM[:SS]
_comp_cmd_iptables__is_time()
{
    [[ $1 == *:* ]] && _comp_cmd_iptables__is_clock "$1" 23 59 59
}

# @param $1  YYYY[-MM[-DD[THH[:MM[:SS]]]]]
_comp_cmd_iptables__is_date()
{
    local year='(19[7-9][0-9]|20[0-2][0-9]|203[0-8]|[0-9]{10,})'
    [[ $1 =~ ^[[:space:]]*\+?0*$year(-[^-T:]*(-[^-T:]*(T[^-T]*)?)?)?$ ]] &&
        _comp_cmd_iptables__is_clock "0${BASH_REMATCH[2]//[-T]/:}" \
            0 12 31 23 59 59
}

# @param $1  A day. iptables reads two letters of a name, and three characters
#   of a number.
_comp_cmd_iptables__is_weekday()
{
    local REPLY start=${1:0:3}
    [[ $1 == @(Mo|Tu|We|Th|Fr|Sa|Su)* || $start == ?( )-*(0)[1-9]* ]] ||
        _comp_cmd_iptables__is_integer "$start" 1 999
}

# @param $1  A day. iptables reads a longer word two characters at a time, and
#   skips the third.
_comp_cmd_iptables__is_monthday()
{
    local REPLY
    [[ $1 == [-+[:space:]0-9]??* ]] ||
        _comp_cmd_iptables__is_integer "$1" 0 31 || [[ $1 == -0 ]]
}

# ---- check/judge.bash
# Judges the whole line, but for the word at the cursor.
#
# A false alarm is worse than silence, so what is not known passes.

_comp_cmd_iptables__judge_line()
{
    [[ $ipt_line_open != *[!\'\"]* ]] || return 0
    if [[ $ipt_host_listing && $ipt_host_tool == iptables ]] &&
        ! _comp_cmd_iptables__asks_for_help; then
        _comp_cmd_iptables__settle_place
        _comp_cmd_iptables__judge_steps
        [[ $ipt_check_finding ]] || _comp_cmd_iptables__judge_command
        _comp_cmd_iptables__find_missing
        if [[ ! $ipt_check_finding ]]; then
            _comp_cmd_iptables__find_suspect
            _comp_cmd_iptables__find_effect
        fi
        _comp_cmd_iptables__answer_inquiry
    elif [[ $ipt_host_listing ]] && ! _comp_cmd_iptables__asks_for_help; then
        _comp_cmd_iptables__judge_files
    fi
    _comp_cmd_iptables__validate
}

# Drop what was found, to judge the line again.
_comp_cmd_iptables__forget_findings()
{
    ipt_check_finding="" ipt_check_ports="" ipt_check_unsure=""
    ipt_check_answer=() ipt_check_remark=() ipt_check_doubt=()
    ipt_check_table="" ipt_check_hooks="" ipt_check_risky_hook=""
    ipt_check_protocols="" ipt_check_missing=()
    _comp_cmd_iptables__forget_answers
}

# iptables answers these at once, and looks no further.
_comp_cmd_iptables__asks_for_help()
{
    [[ ${ipt_line_used[0]} == *\ --@(help|version)\ * ]]
}

# Keep the first fault.
# @param $@  A row of the section "faults", what it is about, and maybe the
#   sentence's lists of values and its text.
_comp_cmd_iptables__fault()
{
    [[ $ipt_check_finding ]] || _comp_cmd_iptables__keep_finding faults "$@"
}

# The same for a row of the section "reasons".
# @param $1  What it is about.
# @var[in] reason values
_comp_cmd_iptables__fault_for_reason()
{
    [[ $ipt_check_finding ]] && return
    _comp_cmd_iptables__keep_finding reasons "$reason" "$1" "$values"
}

# @param $1  The section.
# @param $2 $3 $4 $5  As for _comp_cmd_iptables__fault.
_comp_cmd_iptables__keep_finding()
{
    _comp_cmd_iptables__may_be_cured "$2" "$3" && return
    ipt_check_section=$1 ipt_check_finding=$2 ipt_check_subject=$3
    ipt_check_values=${4-} ipt_check_text=${5-}
}

# Go over the steps, up to the first fault.
_comp_cmd_iptables__judge_steps()
{
    local step
    for step in "${!ipt_line_steps[@]}"; do
        # A word that is being typed may take the next, or load something.
        if ((ipt_line_step_words[step] > ipt_line_cursor)) &&
            [[ $ipt_line_slot_kind$ipt_line_lead$ipt_line_item ]]; then
            ipt_check_unsure=set
        fi
        case ${ipt_line_steps[step]} in
            opaque) ipt_check_unsure=set ;;
            option) _comp_cmd_iptables__judge_option "$step" ;;
            value) _comp_cmd_iptables__judge_value "$step" ;;
            *) _comp_cmd_iptables__judge_syntax "$step" ;;
        esac
        [[ $ipt_check_finding ]] && return
    done
}

# Stop the offers after a wrong value: after any with VALIDATE_INPUT, and else
# only after a "!" that is in a value's place.
_comp_cmd_iptables__validate()
{
    local step finding=$ipt_check_finding
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_steps[step]} == value ]] || continue
        ((ipt_line_step_words[step] < ipt_line_cursor)) || break
        [[ $ipt_line_validates || ${ipt_line_step_texts[step]} == \! ]] ||
            continue
        # The fault that stops the offers is the one to show.
        ipt_check_finding=""
        if ! _comp_cmd_iptables__judge_form "$step"; then
            ipt_check_stops=set
            return
        fi
    done
    ipt_check_finding=$finding
}

# ---- check/loaders.bash
# Says which -m, -j or -p an option needs, as --ctstate needs -m conntrack.

# Find an option among all extensions, and what would load one that has it.
# @param $1  The option, or its start.
# @var[out] subject reason values  What the reason is about, and the reason.
# @return  False (1) if no extension has such an option.
_comp_cmd_iptables__find_loader()
{
    local type
    subject="" reason="" values=""
    _comp_cmd_iptables__find_full_name "$1" || return
    for type in match target; do
        _comp_cmd_iptables__find_usable_owners "$type" "$subject" && return
    done
    _comp_cmd_iptables__find_unusable_owner
}

# Find the full name of an option that may be cut short. An exact name wins,
# and then one such as --dport, whose match -p loads: those are typed most.
# @param $1  The start.
# @var[out] subject  Its name.
_comp_cmd_iptables__find_full_name()
{
    local row type REPLY all=""
    local -a rows=()
    _comp_cmd_iptables__rows protocols
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__trait "$row" loads || continue
        _comp_cmd_iptables__row match "$REPLY" || continue
        _comp_cmd_iptables__section "match:${REPLY%%[ |]*}" && all+=$REPLY
    done
    for type in match target; do
        _comp_cmd_iptables__rows_of_any_family "$type"
        for row in "${rows[@]}"; do
            _comp_cmd_iptables__section "$type:${row%%[ |]*}" && all+=$REPLY
        done
    done
    # The names of a row stand between its indent and the next space.
    local row_start=$'\n    ([-a-z0-9|]*[|])?'
    [[ $1 != *[!-a-z0-9]* ]] || return
    [[ $all =~ $row_start($1)[\ |] || $all =~ $row_start($1[-a-z0-9]*) ]] ||
        return
    subject=${BASH_REMATCH[2]}
}

# Name the installed extensions of this family that have an option, or the
# protocols that load them.
# @param $1 $2  match or target, and the option.
# @var[out] reason values
_comp_cmd_iptables__find_usable_owners()
{
    local name row having="" protocols="" REPLY
    local -a owners=() rows=()
    _comp_cmd_iptables__find_owners "$1" "$2"
    for name in "${owners[@]}"; do
        _comp_cmd_iptables__row "$1:$name" "$2" && having+="|$name"
    done
    [[ $having ]] || return
    reason=$1-first values=${having#|}

    _comp_cmd_iptables__rows protocols
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__trait "$row" loads || continue
        [[ "$having|" == *"|$REPLY|"* ]] && protocols+="|${row%%[ |]*}"
    done
    [[ $protocols ]] || return 0
    # A spelling such as -p 135 gives the protocol without its match.
    if [[ "$protocols|" != *"|$ipt_line_protocol|"* ||
        "${ipt_line_units[*]} " == *\ match:@(${having#|})\ * ]]; then
        reason=proto-first values=${protocols#|}
    fi
}

# Find why the extensions that have an option cannot be loaded.
# @var[in,out] subject  The option, and afterwards maybe its extension.
# @var[out] reason values
_comp_cmd_iptables__find_unusable_owner()
{
    local type row name missing added REPLY
    local -a rows=()
    for type in match target; do
        _comp_cmd_iptables__compare_installed "$type"
        _comp_cmd_iptables__rows_of_any_family "$type"
        for row in "${rows[@]}"; do
            name=${row%%[ |]*}
            _comp_cmd_iptables__section "$type:$name" || continue
            [[ $REPLY == *[\ \|]"$subject"[\ \|]* ]] || continue
            if [[ $missing == *" $name "* ]]; then
                subject=$name reason=missing
                return 0
            fi
            _comp_cmd_iptables__find_family_reason "$type:$name" "$subject" &&
                return
            _comp_cmd_iptables__find_family_reason "$type" "$name" && return
        done
    done
    return 1
}

# ---- check/loading.bash
# Says what loading a rule file would do.

# Make a file's changes the line's.
# @param $1  The file.
_comp_cmd_iptables__read_changes()
{
    local REPLY table
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__read_table "$table"
    done
    # Each shape of line takes about 10 ms.
    local IPT_PATIENCE=4
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_file_changes" \
        file _comp_cmd_iptables__print_judged_lines "$1" || return
    _comp_cmd_iptables__take_changes "$REPLY"
}

# @param $1  The file, which is a regular one that the user may read.
_comp_cmd_iptables__judge_loading()
{
    local REPLY
    ipt_check_table=$_comp_cmd_iptables__default_table
    if ! _comp_cmd_iptables__read_changes "$1" ||
        ! _comp_cmd_iptables__ask_about_loading read; then
        REPLY="unread-failed"
        [[ $ipt_host_stalled ]] && REPLY="unread-slow"
        _comp_cmd_iptables__state_effect "$REPLY" ""
    elif _comp_cmd_iptables__ask_about_loading stop; then
        _comp_cmd_iptables__keep_stop "$REPLY"
    elif [[ ${ipt_line_used[0]} == *" --test "* ]]; then
        _comp_cmd_iptables__state_effect tests ""
    elif ! _comp_cmd_iptables__ask_about_loading committed; then
        _comp_cmd_iptables__state_effect no-tables ""
    else
        _comp_cmd_iptables__judge_new_tables
    fi
}

# Keep the finding at which the loading stops.
# @param $1  Its line, section, row, subject, values and text, between tabs.
_comp_cmd_iptables__keep_stop()
{
    local -a fields=()
    _comp_cmd_iptables__split_fields "$1"
    _comp_cmd_iptables__keep_finding "${fields[@]:1}"
    if [[ $ipt_check_section == effects ]]; then
        ipt_check_values=${fields[0]}
        return
    fi
    ipt_check_file_line=${fields[0]}
    # That is what a CR has become.
    if [[ $ipt_check_subject == *$'\002'* ]]; then
        _comp_cmd_iptables__keep_finding faults windows-line ""
    fi
    # iptables-apply goes back to the old rules after an error.
    [[ $ipt_host_tool == apply || ${ipt_line_used[0]} == *" --test "* ]] ||
        _comp_cmd_iptables__judge_earlier_tables
}

# Tables load one by one, so those before an error do.
_comp_cmd_iptables__judge_earlier_tables()
{
    local REPLY
    local -a said=()
    _comp_cmd_iptables__ask_about_loading committed || return 0
    _comp_cmd_iptables__end_changes_at "$REPLY"
    ipt_check_remark=(loads-earlier "")
    if _comp_cmd_iptables__warns_of_lock_out; then
        ipt_check_remark=(locks-out-earlier "")
    elif _comp_cmd_iptables__foretell "$ipt_check_table" followed &&
        _comp_cmd_iptables__recall_sentence doubt; then
        ipt_check_doubt=("${said[@]}")
    fi
}

_comp_cmd_iptables__warns_of_lock_out()
{
    local REPLY
    _comp_cmd_iptables__foretell "$ipt_check_table" warning &&
        _comp_cmd_iptables__text_of warnings "$REPLY" &&
        [[ $REPLY == lock-out:* ]]
}

# Even the rules that run already are traced: iptables-save may have misprinted
# one that nft wrote.
_comp_cmd_iptables__judge_new_tables()
{
    local REPLY tables row="replaces-tables"
    if ! _comp_cmd_iptables__warns_of_lock_out &&
        _comp_cmd_iptables__ask_about_loading managed; then
        _comp_cmd_iptables__warn removes-managed "$REPLY"
    elif _comp_cmd_iptables__suspect_traffic; then
        _comp_cmd_iptables__foretell "$ipt_check_table" "warning line"
        ipt_check_file_line=$REPLY
    elif ! _comp_cmd_iptables__ask_about_loading tables; then
        _comp_cmd_iptables__state_effect same-rules ""
    else
        tables=$REPLY
        [[ ${ipt_line_used[0]} == *" --noflush "* ]] && row="changes-tables"
        _comp_cmd_iptables__ask_about_loading tally
        _comp_cmd_iptables__state_effect "$row" "$tables" "" \
            "${REPLY:+: $REPLY}"
    fi
    _comp_cmd_iptables__recall_traffic
}

# ---- check/missing.bash
# Finds what the line lacks, and can still be given.

# Find the options of iptables itself that the line lacks, and object where an
# extension lacks one that can no longer reach it.
_comp_cmd_iptables__find_missing()
{
    local unit
    [[ ! $ipt_line_opaque ]] || return 0
    if [[ $ipt_check_protocols &&
        ${ipt_line_used[0]} != *" --protocol "* ]]; then
        ipt_check_missing["--protocol"]="it needs -p $ipt_check_protocols"
    fi
    [[ $ipt_check_unsure ]] && return
    _comp_cmd_iptables__has_no_rule && return
    for unit in $ipt_line_certain; do
        [[ " $ipt_line_loaded " == *" $unit "* ]] && continue
        _comp_cmd_iptables__judge_replaced_unit "$unit"
    done
}

# Object if a match lacks an option, and a later -m of its name would get that.
# @param $1  The unit.
_comp_cmd_iptables__judge_replaced_unit()
{
    local REPLY name=${ipt_line_units[$1]#*:}
    _comp_cmd_iptables__find_required "$1" || return 0
    _comp_cmd_iptables__fault lacks-option "$name" "" "$REPLY"
}

# Find an option that an extension of the rule still needs.
# @param $1  Its unit.
# @var[out] REPLY  The option.
_comp_cmd_iptables__find_required()
{
    local -a rows=()
    _comp_cmd_iptables__select_rows "${ipt_line_units[$1]}" "" \
        "${ipt_line_used[$1]}${ipt_line_used[0]}"
    _comp_cmd_iptables__settle_required "$1"
    _comp_cmd_iptables__keep_rows "* @(required|one-of) *"
    ((${#rows[@]})) && REPLY=${rows[0]%%[ |]*}
}

# Test whether iptables would ask for a further option.
_comp_cmd_iptables__lacks_option()
{
    local unit REPLY
    ((${#ipt_check_missing[@]})) && return
    _comp_cmd_iptables__has_no_rule && return 1
    for unit in $ipt_line_certain; do
        _comp_cmd_iptables__find_required "$unit" && return
    done
    return 1
}

# Mark the rows of iptables itself that the line still needs.
# @var[in,out] rows
_comp_cmd_iptables__mark_missing()
{
    local index name commands=""
    # An empty line shows what there is, and is not yet wrong.
    if [[ ! $ipt_line_command && ! $ipt_line_opaque && $ipt_check_facts &&
        ${ipt_line_used[0]} != " " ]]; then
        commands=${ipt_line_fitting["command"]-"?"}
    fi
    for index in "${!rows[@]}"; do
        name=${rows[index]%%[ |]*}
        if [[ ${ipt_check_missing[$name]-} ]]; then
            rows[index]+="required "
        elif [[ ${rows[index]} == *\ is=@($commands)\ * ]]; then
            rows[index]+="one-of "
        fi
    done
}

# Leave "required" and "one-of" on just the rows that the rule still needs.
# @param $1  Their unit.
# @var[in,out] rows
_comp_cmd_iptables__settle_required()
{
    local used=${ipt_line_used[$1]} index name REPLY
    # Nothing is required of a match that only "-p tcp" would load, beside a
    # variable that may hold options, or with -h.
    if [[ $ipt_line_certain != *" $1 "* || $ipt_line_opaque ]] ||
        _comp_cmd_iptables__asks_for_help; then
        rows=("${rows[@]/ required / }")
        rows=("${rows[@]/ one-of / }")
        return
    fi
    for index in "${!rows[@]}"; do
        if _comp_cmd_iptables__trait "${rows[index]}" required &&
            [[ $used == *\ @($REPLY)\ * ]]; then
            rows[index]+="required "
        fi
    done
    for name in $used; do
        _comp_cmd_iptables__row "${ipt_line_units[$1]}" "$name"
        [[ $REPLY == *" one-of "* ]] && rows=("${rows[@]/ one-of / }")
    done
}

# ---- check/paste.bash
# Holds back what a command that was pasted earlier may make untrue.

# Test whether an earlier command may cure a finding before its own runs.
# @param $1 $2  The finding's row, and what it is about.
_comp_cmd_iptables__may_be_cured()
{
    [[ $ipt_host_earlier ]] || return
    local removes=' (-[a-zA-Z]*[DEFPRX]|--(del|fl|pol|ren|rep))|destroy'
    case $1 in
        no-chain | no-target | chain-case | target-case | other-table | \
            other-backend | no-set | no-link | no-owner)
            [[ $ipt_host_earlier == *"$2"* || $ipt_host_earlier == *restore* ]]
            ;;
        exists | not-empty | in-use | any-in-use | set-family | hook | \
            jump-* | dead* | late-ban* | duplicate | cuts-all-flush | \
            published | renumbered)
            [[ $ipt_host_earlier =~ $removes|restore ]]
            ;;
        no-rules | past-end | no-rule | near-rule | rule-elsewhere | \
            cuts-* | diverts-login | redirects-* | other-drops | no-localnet)
            return 0
            ;;
        *) return 1 ;;
    esac
}

# ---- check/place.bash
# Settles the table and the hooks that the line is judged in.

_comp_cmd_iptables__settle_place()
{
    local tables=$ipt_line_tables chain="" REPLY
    if [[ $ipt_host_translates ]]; then
        # No kernel will see the rule.
        ipt_check_facts=" table= chain=$ipt_line_facts"
        return
    elif [[ $ipt_line_table ]]; then
        [[ $tables == +([a-z]) ]] && ipt_check_table=$tables
    elif [[ $ipt_line_opaque || ${ipt_line_used[0]} == *" --table "* ]]; then
        tables=""
    else
        _comp_cmd_iptables__find_unnamed_table
    fi

    ipt_check_facts=" table=$tables$chain$ipt_line_facts"
    [[ $ipt_check_table && $ipt_line_chain == [!-]* ]] || return 0
    # A built-in chain is its own hook, and the facts have it.
    [[ ! $ipt_line_hook || $chain ]] || return 0
    _comp_cmd_iptables__find_hooks "$ipt_check_table"
    ipt_check_hooks=$REPLY
}

# Without -t, iptables takes the default table. Note if the line needs another.
# @var[out] tables  Those that the line is meant for, if that is known.
# @var[out] chain  A fact that hides the line's own, if its chain is no hook.
_comp_cmd_iptables__find_unnamed_table()
{
    local REPLY
    _comp_cmd_iptables__find_tables || REPLY=""
    tables=$REPLY
    if [[ $ipt_line_hook ]] &&
        ! _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$tables"; then
        chain=" chain="
    fi
    if [[ $tables && $tables != "$_comp_cmd_iptables__default_table" ]]; then
        ipt_check_missing["--table"]="it needs -t $tables"
    fi
    [[ $tables != +([a-z]) ]] || ipt_check_table=$tables
}

# ---- check/reasons.bash
# Says why a row of the catalog cannot be used, for the word at the cursor and
# for every other. A reason is a row of the section "reasons", and the values
# are the lists that its sentence takes.

# Find the first condition of a row that is not met.
# @param $1 $2 $3  The row, the facts, and the used names.
# @var[out] reason values
# @return  False (1) if all are met.
_comp_cmd_iptables__find_reason()
{
    local REPLY other
    _comp_cmd_iptables__holds "$1" "$2" "$3" && return 1
    reason=${REPLY%%=*} values=${REPLY#*=}

    if [[ $values == "${1%% *}" ||
        $1 == *" is="* && $reason == command ]]; then
        # A table, a chain or a command that the rest of the line rules out.
        reason=unfit
    elif [[ $reason == command && $2 == *" command=Dn "* &&
        $values == *D* ]]; then
        reason=numbered
    elif [[ $reason == not ]]; then
        for other in ${values//|/ }; do
            [[ $3 == *" $other "* ]] && values=$other
        done
    elif [[ $1 == *" after=--protocol "* &&
        ($reason == proto || $values == --protocol) ]]; then
        _comp_cmd_iptables__trait "$1" proto
        reason=proto-first values=$REPLY
    elif [[ $reason == chain ]] &&
        _comp_cmd_iptables__trait "$1" any-chain-with; then
        reason=only-with values=$REPLY
    elif [[ $reason == table || $reason == chain ]]; then
        _comp_cmd_iptables__find_place_reason "$1" "$2"
    fi
    return 0
}

# Say more about a wrong table or chain: name the hook, or both of them.
# @param $1 $2  The row and the facts.
# @var[in,out] reason values
_comp_cmd_iptables__find_place_reason()
{
    local REPLY chains name=${1%% *}
    if [[ $reason == chain ]] &&
        ! _comp_cmd_iptables__takes_hooks "$values" "$2"; then
        reason=hook values=$REPLY
        return
    fi
    _comp_cmd_iptables__trait "$1" chain
    chains=$REPLY
    _comp_cmd_iptables__trait "$1" table
    if [[ $chains && $REPLY && $chains != "$name" && $REPLY != "$name" ]]; then
        reason=place values="$chains $REPLY"
    elif [[ $reason == table && $ipt_line_hook && ! $ipt_line_table ]]; then
        # Naming that table would be no cure, if it lacks the chain.
        _comp_cmd_iptables__row chains "$ipt_line_hook"
        [[ $REPLY == *@($values)* ]] && return
        reason=no-table values+=" $ipt_line_hook"
    fi
}

# List the rows of a section for both families. The index has only one's.
# @param $1  The section.
# @var[out] rows
_comp_cmd_iptables__rows_of_any_family()
{
    local REPLY
    rows=()
    _comp_cmd_iptables__section "$1" || return
    _comp_cmd_iptables__split_long rows $'\n'
    rows=("${rows[@]#    }")
    rows=("${rows[@]%% # *}")
    rows=("${rows[@]/%/ }")
}

# Find a row that only the other family has.
# @param $1 $2  The section, and a name.
# @var[out] reason values
_comp_cmd_iptables__find_family_reason()
{
    local row REPLY
    local -a rows=()
    _comp_cmd_iptables__rows_of_any_family "$1"
    for row in "${rows[@]}"; do
        [[ "|${row%% *}|" == *"|$2|"* ]] || continue
        _comp_cmd_iptables__trait "$row" family || continue
        reason=family values=$REPLY
        [[ $REPLY == "$ipt_host_family" ]] || return 0
    done
    return 1
}

# ---- check/syntax.bash
# Judges the words that iptables cannot place, and the options that it can.

# Name the fault of a step that is neither an option nor a value.
# @param $1  The step.
_comp_cmd_iptables__judge_syntax()
{
    [[ $ipt_check_unsure ]] && return
    local text=${ipt_line_step_texts[$1]} detail=${ipt_line_step_details[$1]}
    local option=${ipt_line_step_options[$1]} REPLY
    case ${ipt_line_steps[$1]} in
        unknown) _comp_cmd_iptables__judge_unknown "$text" "$detail" ;;
        operand) _comp_cmd_iptables__judge_operand "$1" ;;
        negation) _comp_cmd_iptables__fault double-negation \! ;;
        surplus) _comp_cmd_iptables__fault no-value "$option" ;;
        short)
            _comp_cmd_iptables__text_of kinds "$detail"
            _comp_cmd_iptables__fault lacks-value "$text" "" "$REPLY"
            ;;
    esac
}

# Say why iptables does not know an option.
# @param $1 $2  The option, and "ambiguous" if several start so.
_comp_cmd_iptables__judge_unknown()
{
    local subject reason values
    if [[ $2 ]]; then
        _comp_cmd_iptables__fault ambiguous "$1"
    elif _comp_cmd_iptables__find_family_reason iptables "$1"; then
        _comp_cmd_iptables__fault_for_reason "$1"
    elif [[ $1 == --* ]] && _comp_cmd_iptables__find_loader "$1"; then
        _comp_cmd_iptables__fault_for_reason "$subject"
    elif _comp_cmd_iptables__knows_release; then
        _comp_cmd_iptables__fault unknown "$1"
    else
        ipt_check_unsure=set
    fi
}

# Test whether the spec has every option of the installed release.
_comp_cmd_iptables__knows_release()
{
    _comp_cmd_iptables__at_least "$_comp_cmd_iptables__newest_release" \
        "$ipt_host_version"
}

# Say what a word that belongs to no option was probably meant to be.
# @param $1  The step.
_comp_cmd_iptables__judge_operand()
{
    local text=${ipt_line_step_texts[$1]} at=${ipt_line_step_words[$1]}
    local previous=""
    ((at > 0)) && previous=${ipt_line_words[at - 1]}
    # Hyphens, dashes and the minus sign of a web page, in UTF-8.
    if [[ $text == @($'\xe2\x80'[$'\x90'-$'\x95']|$'\xe2\x88\x92')* ]]; then
        _comp_cmd_iptables__fault pasted-dash "$text"
    elif _comp_cmd_iptables__has_curly_quotes "$previous $text"; then
        _comp_cmd_iptables__fault curly-quotes "$previous $text"
    elif [[ $text == +([0-9]) &&
        ${ipt_line_step_options[$1]} == --append ]]; then
        _comp_cmd_iptables__fault append-number -A
    elif _comp_cmd_iptables__lacks_a_dash "$previous"; then
        _comp_cmd_iptables__fault single-dash "$previous"
    else
        _comp_cmd_iptables__fault stray "${text:-\"\"}"
    fi
}

# Test for a long option with one dash, such as -dport.
# @param $1  A word.
_comp_cmd_iptables__lacks_a_dash()
{
    local subject
    [[ $1 == -[!-]??* ]] && _comp_cmd_iptables__find_full_name "-$1"
}

# Test whether a text starts or ends with a typographic quote, which the shell
# takes for a letter. Those are U+2018 to U+201F and the guillemets, in UTF-8.
# @param $1  The text.
_comp_cmd_iptables__has_curly_quotes()
{
    local quote=$'@(\xe2\x80[\x98-\x9f]|\xc2[\xab\xbb])'
    [[ $1 == @($quote*|*$quote) ]]
}

# Hold an option to its row.
# @param $1  The step.
_comp_cmd_iptables__judge_option()
{
    local text=${ipt_line_step_texts[$1]} row=${ipt_line_step_details[$1]}
    local unit=${ipt_line_step_units[$1]} used=${ipt_line_step_used[$1]} REPLY
    local reason values
    _comp_cmd_iptables__is_judged_unit "$unit" || return 0
    # -L and -F ignore -m and its options.
    if _comp_cmd_iptables__has_no_rule; then
        [[ $unit == 0 && $row != --match* ]] || return 0
    fi

    _comp_cmd_iptables__trait "$row" tolerates
    if [[ $used == *" ${row%%[ |]*} "* && $row != *" repeat "* &&
        $REPLY != *repeat* ]]; then
        _comp_cmd_iptables__fault twice "$text"
    elif [[ ${ipt_line_step_negations[$1]} && $row != *" !"* &&
        $REPLY != *negation* ]]; then
        reason=negated values=""
        _comp_cmd_iptables__fault_for_reason "$text"
    fi
    [[ $REPLY == *exclusion* ]] && used=""
    # "-D CHAIN 1" is the command Dn, which the row of -D does not name.
    [[ $row == *" is=D "* && $ipt_line_command == Dn ]] && return
    # The -p that --dport must follow may be in a variable.
    [[ $ipt_check_unsure ]] && row=${row// after=/ }
    # The option that lifts a limit may also come later, or be in a variable.
    _comp_cmd_iptables__lift_chain_limit "$row" "${ipt_line_used[unit]}"
    [[ $ipt_line_opaque && $row == *" any-chain-with="* ]] && return
    row=$REPLY
    _comp_cmd_iptables__facts_for_unit "$unit"
    _comp_cmd_iptables__judge_row "$text" "$row" "$REPLY" "$used"
}

# Test whether a unit is surely in the rule, and the spec has all about it.
# @param $1  The unit.
_comp_cmd_iptables__is_judged_unit()
{
    local REPLY
    (($1 == 0)) && return
    [[ $ipt_line_certain == *" $1 "* ]] &&
        _comp_cmd_iptables__section "${ipt_line_units[$1]}"
}

# Get the facts that a unit's options are held to, as facts_for_options does.
# @param $1  The unit.
# @var[out] REPLY
_comp_cmd_iptables__facts_for_unit()
{
    REPLY=$ipt_check_facts
    if (($1 == 0)); then
        REPLY=$ipt_line_core_facts$REPLY
    elif [[ $ipt_host_backend == legacy ]]; then
        REPLY=" hooks=$ipt_check_hooks$REPLY"
    else
        # In a user-defined chain, only some kernels enforce an option's limit.
        REPLY=" risky-hooks=$ipt_check_hooks$REPLY"
    fi
}

# Hold a row to its conditions, and keep the protocols that it needs.
# @param $1  What a fault is to name.
# @param $2 $3 $4  The row, the facts, and the used names.
_comp_cmd_iptables__judge_row()
{
    local reason values facts=$3 REPLY
    if [[ $ipt_line_negated_protocol ]] &&
        _comp_cmd_iptables__takes_negated_protocol "$2"; then
        facts=" proto=$ipt_line_negated_protocol$facts"
    fi
    # Where -m policy cannot be used, it is its --dir that gets the row.
    if _comp_cmd_iptables__find_reason "${2/ one-way / }" "$facts" "$4"; then
        _comp_cmd_iptables__fault_for_reason "$1"
        return
    fi
    if _comp_cmd_iptables__trait "$2" proto; then
        _comp_cmd_iptables__intersect "$ipt_check_protocols" "$REPLY"
        ipt_check_protocols=$REPLY
    fi
    if _comp_cmd_iptables__trait "$2" chain &&
        ! _comp_cmd_iptables__takes_hooks "$REPLY" "${3/ risky-/ }"; then
        ipt_check_risky_hook="$1 $REPLY"
    fi
}

# ---- check/texts.bash
# Finds the values that iptables does not read or keep as they were meant.

# Object to a word such as -ptcp, where the installed release fails on it.
# @param $1 $2  The value's step, and its kind's row.
_comp_cmd_iptables__judge_joined()
{
    local word spelling
    _comp_cmd_iptables__is_misread "$1" || return 0
    if _comp_cmd_iptables__lacks_a_dash "$word"; then
        _comp_cmd_iptables__fault single-dash "$word"
    fi
    # The whole word may pass for a link's name.
    [[ $2 == *" pool=interface "* ]] &&
        _comp_cmd_iptables__may_be_valid "${2%% *}" "$word" && return
    _comp_cmd_iptables__fault joined "$word" "$ipt_host_version" "$spelling"
}

# Test whether the installed release takes an option for a part of its value,
# because they are in one word.
# @param $1  The value's step.
# @var[out] word spelling  That word, and the same as two.
_comp_cmd_iptables__is_misread()
{
    local text=${ipt_line_step_texts[$1]} REPLY
    word=${ipt_line_words[ipt_line_step_words[$1]]}
    # With a prefix length of 0, iptables never looks at the address.
    [[ $word != "$text" && $text != */0 ]] || return
    spelling=${word%"$text"} spelling="${spelling%=} $text"
    _comp_cmd_iptables__row iptables "${ipt_line_step_options[$1]}"
    [[ $REPLY == *" misread-joined=$ipt_host_version "* ]]
}

# @param $1 $2  The value's step, and its kind's row.
_comp_cmd_iptables__suspect_text()
{
    local text=${ipt_line_step_texts[$1]} option=${ipt_line_step_options[$1]}
    local word spelling REPLY
    if _comp_cmd_iptables__is_misread "$1"; then
        _comp_cmd_iptables__warn joined-link "$word" "$ipt_host_version" \
            "$spelling"
    elif _comp_cmd_iptables__find_cut "$2" && ((${#text} > REPLY)); then
        _comp_cmd_iptables__warn cut "$option" "$REPLY"
    fi
}

# Find how many bytes of a text iptables keeps.
# @param $1  The kind's row.
# @var[out] REPLY
# @return  False (1) if it keeps them all.
_comp_cmd_iptables__find_cut()
{
    if _comp_cmd_iptables__may_be_nft_expression; then
        _comp_cmd_iptables__trait "$1" nft-cut && return
    fi
    _comp_cmd_iptables__trait "$1" cut
}

# ---- check/traffic.bash
# Keeps what the trace says of the command's traffic.

# Get a sentence of effects.awk.
# @param $1  Its kind.
# @var[out] said  Its row, subject, values and text.
_comp_cmd_iptables__recall_sentence()
{
    local key REPLY
    said=()
    _comp_cmd_iptables__foretell "$ipt_check_table" "$1" || return
    for key in "" " subject" " values" " text"; do
        _comp_cmd_iptables__foretell "$ipt_check_table" "$1$key"
        said+=("$REPLY")
    done
}

# Warn of a lock-out, of other harm, or of a rule that would do nothing.
_comp_cmd_iptables__suspect_traffic()
{
    local -a said=()
    _comp_cmd_iptables__recall_sentence warning &&
        _comp_cmd_iptables__warn "${said[@]}"
}

# Keep the ports that change, the remark, and why a lock-out is not ruled out.
_comp_cmd_iptables__recall_traffic()
{
    local REPLY
    local -a said=()
    if [[ $ipt_host_earlier ]]; then
        ipt_check_doubt=(earlier "")
    elif ! _comp_cmd_iptables__can_follow; then
        ipt_check_doubt=(unclear "")
    elif ! _comp_cmd_iptables__foretell "$ipt_check_table" followed; then
        ipt_check_doubt=(unread "")
        _comp_cmd_iptables__has_stalled model && ipt_check_doubt=(slow "")
    else
        _comp_cmd_iptables__foretell "$ipt_check_table" ports
        ipt_check_ports=$REPLY
        _comp_cmd_iptables__recall_sentence remark &&
            ipt_check_remark=("${said[@]}")
        _comp_cmd_iptables__recall_sentence doubt &&
            ipt_check_doubt=("${said[@]}")
    fi
}

# Say what becomes of the packets that -C names. Without a target, that is all
# that the line asks.
_comp_cmd_iptables__answer_inquiry()
{
    local -a said=()
    [[ $ipt_line_command == C && ! $ipt_host_earlier ]] || return 0
    [[ $ipt_check_finding == ?(no-rule|near-rule|rule-elsewhere) ]] || return 0
    _comp_cmd_iptables__can_follow || return 0
    _comp_cmd_iptables__recall_sentence answer || return 0
    ipt_check_answer=("${said[@]}")
    [[ $ipt_line_other_chain ]] || ipt_check_finding=""
    _comp_cmd_iptables__recall_sentence remark &&
        ipt_check_remark=("${said[@]}")
}

# ---- check/validate.bash
# Tests values against their kind. A validator _comp_cmd_iptables__is_NAME gets
# the value, then the arguments from the kind's row, and is as lax as iptables.

# Test a whole value: each item of a list, and both ends of a range.
# @param $1 $2  The kind and the value.
# @return  False (1) if iptables is sure to refuse the value.
_comp_cmd_iptables__may_be_valid()
{
    _comp_cmd_iptables__may_expand "$2" && return
    local REPLY kind item count=0
    local -a items=("$2")
    _comp_cmd_iptables__row kinds "$1" || return 0
    kind=$REPLY
    [[ $kind == *" check="* || $kind == *" keywords "* ]] || return 0

    if [[ $kind == *" list="* ]]; then
        [[ $kind == *" skips-empty=last "* && ,$2 == *,,* ]] && return 1
        [[ $kind == *" skips-empty=some "* && $2 != *[!,]* ]] && return 1
        # The added comma keeps a last item that is empty.
        _comp_cmd_iptables__api _comp_split -F , items "$2,"
    elif [[ $kind == *" check=ports"* ]]; then
        : # Their validator takes a whole range.
    elif _comp_cmd_iptables__is_falling "$2" &&
        _comp_cmd_iptables__must_rise; then
        return 1
    elif _comp_cmd_iptables__trait "$kind" range; then
        [[ $2 == *"$REPLY"* ]] && items=("${2%%"$REPLY"*}" "${2#*"$REPLY"}")
    fi
    _comp_cmd_iptables__trait "$kind" most
    for item in "${items[@]}"; do
        [[ ! $item && $kind == *" skips-empty"* ]] && continue
        # A range counts as two items.
        [[ $kind == *" range=: "* && $item == *:* ]] && ((++count))
        ((++count <= ${REPLY:-999})) || return
        _comp_cmd_iptables__is_item "$item" || return
    done
}

# Test whether the installed release is sure to refuse a reversed range.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__must_rise()
{
    local REPLY
    [[ $kind == *" rising "* ]] && return
    [[ $ipt_host_version ]] && _comp_cmd_iptables__trait "$kind" rising &&
        _comp_cmd_iptables__at_least "$ipt_host_version" "$REPLY"
}

# Test one item against the kind's keywords and its validator.
# @param $1  A value, an item of a list, or an end of a range.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_item()
{
    local REPLY
    if [[ $kind != *" units "* ]] && _comp_cmd_iptables__is_keyword "$1"; then
        return
    fi
    _comp_cmd_iptables__trait "$kind" check || return
    # shellcheck disable=SC2086
    set -- "$1" ${REPLY//:/ }
    "_comp_cmd_iptables__is_$2" "$1" "${@:3}"
}

# Test for one of the kind's keywords, in any form that iptables takes.
# @param $1  The value.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_keyword()
{
    [[ $kind == *" keywords "* && $1 ]] || return
    local REPLY keyword value=$1
    _comp_cmd_iptables__names "keywords:${kind%% *}"
    [[ $kind == *" any-case "* ]] && value=${value,,} REPLY=${REPLY,,}
    for keyword in $REPLY; do
        [[ $keyword == "$value" ]] && return
        [[ $kind == *" abbreviated "* && $keyword == "$value"* ]] && return
        [[ $kind == *" extended "* && $value == "$keyword"* ]] && return
    done
    [[ $kind == *" unambiguous "* ]] && _comp_cmd_iptables__is_unambiguous "$1"
}

# Test whether just one keyword of the installed release starts with a text.
# @param $1  The text, in any case.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_unambiguous()
{
    local -a rows=()
    _comp_cmd_iptables__select_rows "keywords:${kind%% *}" ""
    local IFS="|" start=${1,,}
    local keywords="|${rows[*]%% *}"
    keywords=${keywords,,}
    [[ $keywords == *"|$start"* && $keywords != *"|$start"*"|$start"* ]]
}

# ---- check/values.bash
# Judges a value: its form, its conditions, and what it names.

# @param $1  The step.
_comp_cmd_iptables__judge_value()
{
    local text=${ipt_line_step_texts[$1]} unit=${ipt_line_step_units[$1]}
    local REPLY kind role
    _comp_cmd_iptables__row kinds "${ipt_line_step_details[$1]}"
    kind=$REPLY
    _comp_cmd_iptables__trait "$kind" role
    role=$REPLY
    _comp_cmd_iptables__judge_joined "$1" "$kind"
    if _comp_cmd_iptables__is_unknown_value "$1"; then
        # It may load an extension, whose options then follow.
        [[ $role == @(match|target|protocol) ]] && ipt_check_unsure=set
        return
    fi
    _comp_cmd_iptables__is_judged_unit "$unit" || return 0
    if _comp_cmd_iptables__has_no_rule; then
        [[ $unit == 0 && $role != match ]] || return 0
    fi

    _comp_cmd_iptables__judge_form "$1" &&
        _comp_cmd_iptables__judge_by_role "$1" "$kind" "$role"
    # Where the quotes have become part of a wrong value, they are the cause.
    if [[ $ipt_check_finding ]] &&
        _comp_cmd_iptables__has_curly_quotes "$text"; then
        _comp_cmd_iptables__keep_finding faults curly-quotes "$text"
    fi
}

# @param $1 $2 $3  A well-formed value's step, its kind's row, and its role.
_comp_cmd_iptables__judge_by_role()
{
    local text=${ipt_line_step_texts[$1]}
    case $3 in
        table) _comp_cmd_iptables__judge_table "$text" ;;
        chain) _comp_cmd_iptables__judge_chain "$text" "${2%% *}" ;;
        new-chain) _comp_cmd_iptables__judge_new_chain "$text" ;;
        rule) _comp_cmd_iptables__judge_number "$text" ;;
        match) _comp_cmd_iptables__judge_match "$text" ;;
        target) _comp_cmd_iptables__judge_target "$text" ;;
        goto) _comp_cmd_iptables__judge_jump "$text" ;;
        *) _comp_cmd_iptables__judge_meaning "$1" "$2" ;;
    esac
}

# Test whether the shell has yet to expand a value.
# @param $1  The step.
_comp_cmd_iptables__is_unknown_value()
{
    [[ ${ipt_line_unexpanded[ipt_line_step_words[$1]]-} ]] ||
        _comp_cmd_iptables__may_expand "${ipt_line_step_texts[$1]}"
}

# Hold a value to the form of its kind.
# @param $1  The step.
# @return  False (1) if iptables is sure to refuse it.
_comp_cmd_iptables__judge_form()
{
    local text=${ipt_line_step_texts[$1]} kind=${ipt_line_step_details[$1]}
    local option=${ipt_line_step_options[$1]}
    _comp_cmd_iptables__is_unknown_value "$1" && return
    if [[ $text == \! ]] && _comp_cmd_iptables__judge_late_negation "$1"; then
        return 1
    fi
    _comp_cmd_iptables__may_be_valid "$kind" "$text" && return

    _comp_cmd_iptables__fault_value "$option" "$kind" "$text"
    return 1
}

# Object to a "!" between an option and its value, where old guides put it.
# @param $1  The step.
# @return  False (1) if the value may well be that text.
_comp_cmd_iptables__judge_late_negation()
{
    local REPLY option=${ipt_line_step_options[$1]} reason=negated values=""
    _comp_cmd_iptables__row kinds "${ipt_line_step_details[$1]}" || return
    [[ $REPLY == *" literal "* && $REPLY != *" source="* ]] && return 1

    local unit=${ipt_line_step_units[$1]}
    _comp_cmd_iptables__row "${ipt_line_units[unit]}" "$option"
    if [[ $REPLY == *" ! "* ]]; then
        _comp_cmd_iptables__fault late-negation "$option"
    else
        _comp_cmd_iptables__fault_for_reason "$option"
    fi
    return 0
}

# Hold a well-formed value to the rest of the line.
# @param $1 $2  The step, and its kind's row.
_comp_cmd_iptables__judge_meaning()
{
    local text=${ipt_line_step_texts[$1]} option=${ipt_line_step_options[$1]}
    local REPLY
    if [[ $2 == *" keywords "* ]]; then
        _comp_cmd_iptables__judge_keywords "$1" "$2"
    elif [[ $2 == *" source=sets "* ]]; then
        _comp_cmd_iptables__judge_set "$text"
    elif [[ $2 == *" source=owners:"* ]]; then
        _comp_cmd_iptables__judge_owner "${2%% *}" "$text"
    elif [[ $2 == *" pool=nat "* && $text == @(*\]:*|*([!:]):*([!:])) ]]; then
        _comp_cmd_iptables__row port-needs "${2%% *}"
        _comp_cmd_iptables__judge_row "the port in $text" "$REPLY" \
            "$ipt_check_facts" "${ipt_line_step_used[$1]}"
    elif [[ $2 == "networks "* && $text == *?,?* ]]; then
        _comp_cmd_iptables__judge_address_list "$option"
    elif [[ ${ipt_line_step_negations[$1]} ]] &&
        _comp_cmd_iptables__cannot_be_negated "$2" "$text"; then
        _comp_cmd_iptables__fault negated-all "$option $text"
    fi
}

# Hold a list after -s or -d to the command, and to a "!" before either.
# @param $1  The option.
_comp_cmd_iptables__judge_address_list()
{
    local step
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_step_details[step]} == networks &&
            ${ipt_line_step_negations[step]} ]] || continue
        _comp_cmd_iptables__fault negated-list "${ipt_line_step_options[step]}"
    done
    [[ $ipt_line_command != R ]] || _comp_cmd_iptables__can replace-lists ||
        _comp_cmd_iptables__fault replaced-list "$1"
}

# Test for a value that fits every packet, where a "!" before it is refused.
# @param $1 $2  The kind's row, and the value.
_comp_cmd_iptables__cannot_be_negated()
{
    if [[ $1 == *" role=protocol "* ]]; then
        [[ ${2,,} == @(all|ip|hopopt|?(0x)+(0)) ]]
    else
        [[ $1 == "networks "* && $2 == */+([0x.:]) ]] &&
            [[ $ipt_host_backend == nft && ! $ipt_host_translates ]] &&
            _comp_cmd_iptables__can short-prefixes
    fi
}

# Hold each keyword in a value to its conditions.
# @param $1 $2  The step, and its kind's row.
_comp_cmd_iptables__judge_keywords()
{
    local text=${ipt_line_step_texts[$1]} section=keywords:${2%% *}
    local item facts used=${ipt_line_step_used[$1]} REPLY
    local -a items=()
    _comp_cmd_iptables__facts_for_unit "${ipt_line_step_units[$1]}"
    facts=$REPLY
    _comp_cmd_iptables__row "${ipt_line_units[ipt_line_step_units[$1]]}" \
        "${ipt_line_step_options[$1]}"
    [[ $REPLY == *" tolerates=exclusion "* ]] && used=" "
    _comp_cmd_iptables__api _comp_split -F , items "$text"
    for item in "${items[@]}"; do
        _comp_cmd_iptables__row "$section" "$item" || continue
        # tcp-reset is offered only after -p tcp, but iptables takes any order.
        _comp_cmd_iptables__judge_row "$item" "${REPLY/ after=--protocol / }" \
            "$facts" "$used"
        used+="$item "
    done
    if [[ $ipt_check_risky_hook == "$text "* ]]; then
        ipt_check_risky_hook=${ipt_line_step_options[$1]}:$ipt_check_risky_hook
    fi
}

# Test that a set exists, for this family.
# @param $1  Its name.
_comp_cmd_iptables__judge_set()
{
    local REPLY
    [[ ! $ipt_host_translates ]] || return 0
    _comp_cmd_iptables__read_set "$1" || return 0
    if [[ ! $REPLY ]]; then
        _comp_cmd_iptables__fault no-set "$1"
    elif [[ ${REPLY#* } != @(any|"$ipt_host_family") ]]; then
        _comp_cmd_iptables__fault set-family "$1" "${REPLY#* }"
    fi
}

# Test that a user or a group exists, unless it is given by its id.
# @param $1 $2  user or group, and the value.
_comp_cmd_iptables__judge_owner()
{
    local REPLY
    _comp_cmd_iptables__is_id_range "$2" && return
    _comp_cmd_iptables__look_up "${1/user/passwd}" "$2" || return 0
    [[ $REPLY ]] || _comp_cmd_iptables__fault no-owner "$2" "$1"
}

# ---- check/warnings.bash
# Finds what iptables would take, but is hardly what was meant.

# Keep the gravest warning.
_comp_cmd_iptables__find_suspect()
{
    [[ ! $ipt_line_opaque && ! $ipt_host_translates ]] || return 0
    [[ $ipt_line_command != C ]] || return 0
    _comp_cmd_iptables__can_follow && _comp_cmd_iptables__suspect_traffic
    [[ $ipt_line_command == [AIR] ]] || return 0
    if [[ $ipt_check_risky_hook ]]; then
        _comp_cmd_iptables__warn risky-hook "" "$ipt_check_risky_hook"
    fi
    _comp_cmd_iptables__suspect_values
}

# Keep the first warning.
# @param $@  As for _comp_cmd_iptables__fault, in the section "warnings".
_comp_cmd_iptables__warn()
{
    [[ $ipt_check_finding ]] || _comp_cmd_iptables__keep_finding warnings "$@"
}

# Warn of a link, a protocol or a text that will not do what it seems to.
_comp_cmd_iptables__suspect_values()
{
    local step text kind REPLY
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_steps[step]} == value ]] || continue
        _comp_cmd_iptables__is_unknown_value "$step" && continue
        _comp_cmd_iptables__row kinds "${ipt_line_step_details[step]}" ||
            continue
        text=${ipt_line_step_texts[step]} kind=$REPLY
        if [[ $kind == *" pool=interface "* ]]; then
            _comp_cmd_iptables__suspect_link "$text"
        elif [[ $kind == *" role=protocol "* ]]; then
            [[ ${ipt_line_step_negations[step]} ]] ||
                _comp_cmd_iptables__suspect_protocol "$text"
        fi
        _comp_cmd_iptables__suspect_text "$step" "$kind"
    done
}

# @param $1  A link's name.
_comp_cmd_iptables__suspect_link()
{
    local -a found=()
    [[ $1 != *+ && $ipt_host_place != elsewhere ]] || return 0
    _comp_cmd_iptables__read_interfaces
    ((${#found[@]})) || return 0
    [[ " ${found[*]} " == *" $1 "* ]] || _comp_cmd_iptables__warn no-link "$1"
}

# @param $1  The value of -p.
_comp_cmd_iptables__suspect_protocol()
{
    local REPLY own=icmp
    [[ $ipt_host_family == ipv6 ]] && own=icmpv6
    _comp_cmd_iptables__row protocols "${1,,}"
    [[ $REPLY == *" foreign "* ]] || return 0
    _comp_cmd_iptables__warn foreign-protocol "$1" "$ipt_host_family" "$own"
}

# ---- offer/variables.bash
# What the offer stage finds: the candidates, and how they are to be inserted.

# ---- offer/addresses.bash
# Generates addresses and ports.

# Generate addresses. Each source has its own time limit, so that a slow one
# does not cost us the others.
# @param $@  What is valid besides the addresses of the list file: local
#   addresses, host names (hosts), prefixes. With own-first or own-last, that
#   is where a listing has this machine's addresses.
_comp_cmd_iptables__compgen_addresses()
{
    ipt_offer_any_case=set
    local program=$_comp_cmd_iptables__awk_addresses
    local -x IPT_VALID=" $* " IPT_FAMILY=$ipt_host_family
    if _comp_cmd_iptables__enabled IPLIST_FILE; then
        _comp_cmd_iptables__add_found "$program" \
            list _comp_cmd_iptables__print_listed_addresses
    fi
    if [[ $* == *local* ]] && _comp_cmd_iptables__enabled IP_LOCAL on; then
        _comp_cmd_iptables__add_found "$program" \
            ip _comp_cmd_iptables__print_local_addresses
    fi
    _comp_cmd_iptables__shares_files || return 0
    [[ $* == *prefixes* ]] && _comp_cmd_iptables__add_networks
    if [[ $* == *hosts* ]]; then
        _comp_cmd_iptables__add_found "$program" \
            hosts _comp_cmd_iptables__print_hosts
    fi
}

# Add the networks in /etc/networks.
_comp_cmd_iptables__add_networks()
{
    local REPLY
    local -x IPT_ORIGIN="[networks]"
    _comp_cmd_iptables__enabled NETWORKS on || return 0
    _comp_cmd_iptables__find_in_etc networks || return 0
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_addresses" \
        file "<" "$REPLY"
}

_comp_cmd_iptables__compgen_macs()
{
    local program=$_comp_cmd_iptables__awk_macs
    ipt_offer_any_case=set
    if _comp_cmd_iptables__wants_macs_from file; then
        _comp_cmd_iptables__add_found "$program" \
            list _comp_cmd_iptables__print_list MACLIST_FILE
    fi
    if _comp_cmd_iptables__wants_macs_from system; then
        _comp_cmd_iptables__add_found "$program" \
            ip _comp_cmd_iptables__print_link_macs
        _comp_cmd_iptables__shares_files || return 0
        _comp_cmd_iptables__add_found "$program" \
            ethers _comp_cmd_iptables__print_from_etc ethers
    fi
}

# Test the setting MAC_MODE.
# @param $1  file or system
_comp_cmd_iptables__wants_macs_from()
{
    local REPLY
    _comp_cmd_iptables__setting MAC_MODE || REPLY=both
    [[ $REPLY == both || $REPLY == "$1" ]]
}

# Generate ports, by name and by number.
# @param $1  Which names are valid, as services.awk explains, if not all.
_comp_cmd_iptables__compgen_services()
{
    local REPLY
    _comp_cmd_iptables__find_in_etc services || REPLY=/dev/null
    local -x IPT_FLOOR=$ipt_offer_floor IPT_NAMES=${1-all}
    local -x IPT_USED="${ipt_offer_words[*]}" IPT_INSERTING=$ipt_host_inserting
    local -x IPT_EVERYDAY=$_comp_cmd_iptables__everyday_ports
    local -x IPT_PROTOCOLS=$ipt_line_protocols IPT_SOCKETS=/proc/net
    [[ $ipt_host_place ]] && IPT_SOCKETS=""
    [[ $IPT_PROTOCOLS == *@($_comp_cmd_iptables__service_protocols)* ]] ||
        IPT_PROTOCOLS=$_comp_cmd_iptables__usual_protocols
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_services" \
        file "<" "$REPLY"
}

# Generate the ports of a NAT target, by name only if this release takes that.
_comp_cmd_iptables__compgen_nat_ports()
{
    if _comp_cmd_iptables__can nat-port-names; then
        _comp_cmd_iptables__compgen_services letters
    else
        _comp_cmd_iptables__compgen_services none
    fi
}

# ---- offer/chains.bash
# Generates tables and chains.

# Generate the tables that the line's chain and rule can be in.
_comp_cmd_iptables__compgen_tables()
{
    local REPLY tables=${ipt_line_fitting["table"]-} lacking=" "
    local -a rows=()
    if [[ ! $ipt_line_table ]] && _comp_cmd_iptables__has_user_chain &&
        _comp_cmd_iptables__find_chain "$ipt_line_chain"; then
        _comp_cmd_iptables__intersect "$tables" "$REPLY"
        tables=$REPLY
    fi
    local facts=" table=$tables$ipt_offer_facts"
    [[ $ipt_host_backend == legacy ]] && _comp_cmd_iptables__read_kernel
    _comp_cmd_iptables__select_rows tables "$facts" "$lacking"
    _comp_cmd_iptables__add_rows values tables
    _comp_cmd_iptables__explain_absent tables "$facts" kernel "$lacking"
}

_comp_cmd_iptables__compgen_chains()
{
    _comp_cmd_iptables__add_user_chains
    _comp_cmd_iptables__compgen_builtin_chains
}

_comp_cmd_iptables__compgen_builtin_chains()
{
    local facts=" chain=${ipt_line_fitting["chain"]-}$ipt_offer_facts" REPLY
    local name
    local -a rows=()
    _comp_cmd_iptables__select_rows chains "$facts"
    _comp_cmd_iptables__explain_rows chains "$facts"
    if [[ ! $ipt_host_listing || $ipt_offer_tables != +([a-z]) ]]; then
        _comp_cmd_iptables__add_rows everyday chains
        return
    fi
    for name in "${rows[@]%% *}"; do
        _comp_cmd_iptables__describe_chain "$ipt_offer_tables" "$name"
        [[ $REPLY ]] || _comp_cmd_iptables__text_of chains "$name"
        _comp_cmd_iptables__add everyday "$name" "$REPLY"
    done
}

_comp_cmd_iptables__compgen_user_chains()
{
    _comp_cmd_iptables__add_user_chains
    _comp_cmd_iptables__explain_chains
}

# Add the user-defined chains of each table that the line may be meant for.
_comp_cmd_iptables__add_user_chains()
{
    local table REPLY
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__list_chains "$table"
        _comp_cmd_iptables__rely_on chains "$table"
        _comp_cmd_iptables__add_chains chains "$table"
    done
}

# Add chains. A listing gets their notes, and those that have rules first.
# @param $1 $2  The group and the table.
# @var[in,out] REPLY  The chains that match.
_comp_cmd_iptables__add_chains()
{
    local name group
    local -a found=() notes=()
    _comp_cmd_iptables__split_long found " "
    if [[ $ipt_host_listing && $1 == chains ]]; then
        for name in "${found[@]:0:_comp_cmd_iptables__most_notes}"; do
            _comp_cmd_iptables__describe_chain "$2" "$name"
            group=chains
            [[ $REPLY == [1-9]* ]] && group="busy-chains"
            _comp_cmd_iptables__add "$group" "$name" "$REPLY"
        done
        found=("${found[@]:_comp_cmd_iptables__most_notes}")
    fi
    _comp_cmd_iptables__add_matching "$1"
}

# Say what is sure of a chain: its policy, its size, and who jumps to it.
# @param $1 $2  The table and the chain.
# @var[out] REPLY
_comp_cmd_iptables__describe_chain()
{
    local policy count jumpers
    _comp_cmd_iptables__look_up_chain "$1" "$2"
    REPLY=${policy:+, policy $policy}
    if [[ $count ]] && _comp_cmd_iptables__is_sure "$1" rules; then
        REPLY+=", $count rule"
        ((count == 1)) || REPLY+=s
    fi
    if [[ $count && ! $policy ]] &&
        _comp_cmd_iptables__is_sure "$1" jumps; then
        REPLY+=", ${jumpers:+from }${jumpers:-nothing jumps here}"
    fi
    REPLY=${REPLY#, }
}

# Generate the chains that the line's chain can jump to.
_comp_cmd_iptables__compgen_jumps()
{
    _comp_cmd_iptables__enter_chain
    _comp_cmd_iptables__add_user_chains
    _comp_cmd_iptables__explain_chains jump
}

# Generate the chains that can be removed. Another may be flushed first.
_comp_cmd_iptables__compgen_unused_chains()
{
    local table REPLY
    _comp_cmd_iptables__add_user_chains
    [[ $ipt_offer_item ]] || return 0
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__list_chains "$table" in-use
        _comp_cmd_iptables__add_chains spare "$table"
    done
    if _comp_cmd_iptables__can_delete_builtin; then
        local -a rows=()
        _comp_cmd_iptables__select_rows chains "$ipt_offer_facts"
        _comp_cmd_iptables__add_rows spare chains
    else
        _comp_cmd_iptables__explain_chains
    fi
}

# ---- offer/companion.bash
# Brings -t along with a word that leaves only one table possible.

# Set ipt_offer_companion if TAB is about to insert such a word.
_comp_cmd_iptables__add_table_option()
{
    [[ $ipt_host_inserting && $ipt_host_tool == iptables ]] || return 0
    # A variable, or a command that is no alias of ours, may hold a -t.
    [[ ! $ipt_line_opaque${ipt_line_unexpanded[*]-} ]] || return 0
    [[ ${ipt_line_used[0]} != *" --table "* ]] || return 0
    local REPLY word=${ipt_offer_words[0]-} other
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" by-table "* && $word != [-!]* ]] || return 0
    # After -I CHAIN or -P CHAIN, the number or the policy must come next.
    [[ $REPLY == *" role=chain "* && $ipt_line_command == [IDRPE] ]] && return
    # A next word that is no option may be one too, as in "-L CHAIN 1".
    [[ ${ipt_line_words[ipt_line_cursor + 1]--} == [-!]* ]] || return 0
    for other in "${ipt_offer_words[@]}"; do
        [[ $other == "$word" ]] || return 0
    done
    [[ $word && ! $ipt_offer_held ]] || return 0

    local table possible=""
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__may_be_in "$table" "$word" || continue
        [[ $table == "$_comp_cmd_iptables__default_table" ]] && return
        [[ $possible ]] && return
        possible=$table
    done
    ipt_offer_companion=${possible:+-t $possible}
}

# Test whether a table is possible once the slot has a word.
# @param $1 $2  The table and the word.
_comp_cmd_iptables__may_be_in()
{
    local REPLY type=match
    [[ ${ipt_line_fitting["table"]-$1} == *"$1"* ]] || return
    if [[ $ipt_line_chain ]]; then
        _comp_cmd_iptables__may_have_chain "$1" || return
    fi

    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    case $REPLY in
        *" role=chain "*) type=chains ;;
        *" role=target "*) type=target ;;
        *" role=goto "*) type="" ;;
    esac
    if [[ $type ]] && _comp_cmd_iptables__row "$type" "$2"; then
        _comp_cmd_iptables__holds "$REPLY" " table=$1 " " "
    elif [[ $type != match ]]; then
        ! _comp_cmd_iptables__lacks_chain "$1" "$2"
    fi
}

# ---- offer/context.bash
# Adds what the machine knows of the line's chain to the facts.

# Find the table of a user-defined chain, and the hooks that reach it there.
_comp_cmd_iptables__enter_chain()
{
    local REPLY
    if [[ ! $ipt_offer_other_table ]]; then
        _comp_cmd_iptables__find_tables
        _comp_cmd_iptables__assume_tables "$REPLY"
    fi
    [[ $ipt_line_chain == [!-]* ]] || return 0
    if [[ $ipt_line_hook ]]; then
        _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$ipt_offer_tables" &&
            return
        ipt_offer_facts=" chain=$ipt_offer_facts"
    fi
    # Where several tables may be meant, there is no limit.
    ipt_offer_hooks=""
    [[ $ipt_offer_tables == +([a-z]) ]] || return 0
    _comp_cmd_iptables__find_hooks "$ipt_offer_tables"
    ipt_offer_hooks=$REPLY
}

# Go on as if the line were meant for these tables.
# @param $1  The tables, such as nat|raw.
_comp_cmd_iptables__assume_tables()
{
    ipt_offer_tables=$1 ipt_offer_facts=" table=$1$ipt_line_facts"
}

# Get the facts that the options or keywords in a section are held to.
# @param $1  The section.
# @var[out] REPLY
_comp_cmd_iptables__facts_for_options()
{
    if [[ $1 == "$ipt_host_tool" ]]; then
        REPLY=$ipt_line_core_facts$ipt_offer_facts
        return
    fi
    REPLY=$ipt_offer_facts
    local -a rows=()
    _comp_cmd_iptables__rows "$1"
    [[ ${rows[*]} == *" chain="* ]] || return 0
    _comp_cmd_iptables__enter_chain
    REPLY=" hooks=$ipt_offer_hooks$ipt_offer_facts"
}

# If nothing starts as typed, run a generator again for each other table that
# the line fits, because -t may still follow.
# @param $1  The generator's name.
# @var[in] cur
_comp_cmd_iptables__try_other_tables()
{
    [[ $ipt_offer_item && ! $ipt_line_table ]] || return 0
    _comp_cmd_iptables__has_exact_offer && return
    local table tried=$ipt_offer_tables
    local tables=${ipt_line_fitting["table"]-$_comp_cmd_iptables__all_tables}
    ipt_offer_other_table=set
    for table in ${tables//|/ }; do
        [[ $tried != *"$table"* ]] || continue
        _comp_cmd_iptables__may_have_chain "$table" || continue
        _comp_cmd_iptables__assume_tables "$table"
        "_comp_cmd_iptables__compgen_$1"
    done
}

# Record that the candidates come from a reading, and keep the first doubt.
# @param $1  What was read: chains, rules or sets.
# @param $2  The table of the chains.
_comp_cmd_iptables__rely_on()
{
    [[ $ipt_offer_doubt ]] && return
    local REPLY
    if [[ $1 == rules ]]; then
        _comp_cmd_iptables__doubt_about_rules
    else
        _comp_cmd_iptables__doubt_about "${2-}"
    fi
    ipt_offer_doubt=$REPLY ipt_offer_subject=$1 ipt_offer_subject_table=${2-}
}

# ---- offer/emit.bash
# The emitters, through which every generator adds its candidates.
#
# The contract of a generator, _comp_cmd_iptables__compgen_NAME:
# - It gets the arguments of its source= trait, and reads the earlier stages.
# - It passes whole, unquoted words to an emitter, which drops those that do
#   not start with ipt_offer_item, and keeps those in another case as a last
#   resort. It may first move the start of the item to ipt_offer_lead, and may
#   set the flags for inserting.
# - It names a group for them. A listing shows the groups in the order of
#   _comp_cmd_iptables__groups. The group "spare" is offered only when there
#   is nothing else.
# - It may give each a note, but does no work for that unless ipt_host_listing
#   is set.
# - Where it leaves something out, it tells refusals.bash how to find out why.
# - It prints nothing, and its status means nothing.

# Add one candidate.
# @param $1 $2 $3  Its group, the word, and maybe its note.
_comp_cmd_iptables__add()
{
    _comp_cmd_iptables__matches_in_any_case "$2" || return 0
    local -a found=("$2") notes=("${3-}")
    _comp_cmd_iptables__add_matching "$1"
}

# Add candidates that have no notes.
# @param $1 $2...  Their group, and the words.
_comp_cmd_iptables__add_words()
{
    local word
    local -a found=() notes=()
    for word in "${@:2}"; do
        [[ $word == "$ipt_offer_item"* ]] && found+=("$word")
    done
    ((${#found[@]})) || for word in "${@:2}"; do
        _comp_cmd_iptables__matches_in_any_case "$word" && found+=("$word")
    done
    _comp_cmd_iptables__add_matching "$1"
}

# Add each row by the first of its names that matches, with its text as note.
# @param $1 $2  Their group, and their section.
# @var[in] rows
_comp_cmd_iptables__add_rows()
{
    local row REPLY
    # Most often nothing is typed but the options' dashes, and all rows match.
    if [[ ! $ipt_host_listing && (! $ipt_offer_item ||
        $ipt_offer_item == -?(-) && ${rows[0]-} == --*) ]]; then
        local -a found=("${rows[@]}") notes=()
        if [[ ${rows[*]} == *" unlisted "* ]]; then
            found=("${rows[@]/* unlisted */}")
        fi
        # shellcheck disable=SC2206  # rows hold no glob characters
        found=(${found[@]%%[ |]*})
        _comp_cmd_iptables__add_matching "$1"
        return
    fi
    for row in "${rows[@]}"; do
        if _comp_cmd_iptables__name_of "$row"; then
            _comp_cmd_iptables__add_row "$1" "$2" "$row" "$REPLY"
        fi
    done
}

# Add what an AWK program passes to offer(), which filters much faster than
# the shell can.
# @param $1  The program.
# @param $2 $3...  The source's name and its command, as for capture.
# @return  The status of that.
_comp_cmd_iptables__add_found()
{
    local REPLY status=0 program=$1
    local -a found=() notes=()
    local -x IPT_ITEM=$ipt_offer_item IPT_ANY_CASE=$ipt_offer_any_case
    local -x IPT_NOTES=$ipt_host_listing
    program+=$_comp_cmd_iptables__awk_match$_comp_cmd_iptables__awk_offer
    _comp_cmd_iptables__capture "$program" "${@:2}" || status=$?
    # A program that was killed may have stopped within a word.
    _comp_cmd_iptables__was_killed "$status" && REPLY=""
    if [[ ${REPLY: -2} == $'\n\t' ]]; then
        ipt_offer_held=set REPLY=${REPLY%?}
    fi
    _comp_cmd_iptables__split_long found $'\n'
    [[ $ipt_host_listing ]] && _comp_cmd_iptables__add_noted
    _comp_cmd_iptables__add_matching values
    return "$status"
}

# Add the first lines of offer.awk with their notes, a group at a time.
# @var[in,out] found  The lines, and afterwards the words of the others.
_comp_cmd_iptables__add_noted()
{
    local line word group=""
    local -a lines=("${found[@]}") notes=()
    found=()
    for line in "${lines[@]:0:_comp_cmd_iptables__most_notes}"; do
        word=${line%$'\t'*$'\t'*} line=${line:${#word}+1}
        if [[ $line != "$group"$'\t'* ]]; then
            _comp_cmd_iptables__add_matching "$group"
            found=() notes=() group=${line%$'\t'*}
        fi
        found+=("$word") notes+=("${line#*$'\t'}")
    done
    _comp_cmd_iptables__add_matching "$group"
    found=("${lines[@]:_comp_cmd_iptables__most_notes}")
    found=("${found[@]%$'\t'*$'\t'*}")
}

# Add candidates that are known to match. All other emitters end here.
# @param $1  Their group.
# @var[in] found notes  The words, all in the typed case or all in another,
#   and by the same index any notes.
_comp_cmd_iptables__add_matching()
{
    ((${#found[@]})) || return 0
    if [[ ${ipt_line_unexpanded[*]-} ]]; then
        _comp_cmd_iptables__item_is_known || return 0
    fi
    local last_resort=$ipt_offer_other_table other_case=""
    [[ $1 == spare ]] && last_resort=set
    if [[ ! $ipt_offer_any_case$ipt_offer_style ]]; then
        [[ ${found[0]} == "$ipt_offer_item"* ]] || other_case=set
    fi
    _comp_cmd_iptables__make_way "$last_resort" "$other_case" || return 0

    [[ $ipt_host_listing ]] && _comp_cmd_iptables__describe "$1"
    ipt_offer_words+=("${found[@]}")
}

# Drop the candidates so far if the new ones are better. One in the typed case
# beats one in another case. Where that is equal, any beats a last resort.
# @param $1 $2  Whether the new ones are a last resort, and in another case.
# @return  False (1) if the new ones are worse.
_comp_cmd_iptables__make_way()
{
    if ((${#ipt_offer_words[@]})); then
        if [[ $2 != "$ipt_offer_other_case" ]]; then
            [[ $2 ]] && return 1
        elif [[ $1 != "$ipt_offer_last_resort" ]]; then
            [[ $1 ]] && return 1
        else
            return 0
        fi
    fi
    ipt_offer_last_resort=$1 ipt_offer_other_case=$2
    ipt_offer_words=() ipt_offer_groups=() ipt_offer_notes=()
    ipt_offer_spans=() ipt_offer_undescribed=0
}

# Test whether there is a candidate that starts as typed, in the same case.
_comp_cmd_iptables__has_exact_offer()
{
    ((${#ipt_offer_words[@]})) && [[ ! $ipt_offer_other_case ]]
}

# Keep the group and the notes of the candidates that are about to be added.
# Of a great many, a listing shows the first and only counts the others.
# @param $1  The group.
# @var[in] found notes
_comp_cmd_iptables__describe()
{
    local index at=${#ipt_offer_words[@]} count=${#found[@]}
    local most=$_comp_cmd_iptables__most_notes
    # Each rule that has its text gets a row.
    [[ $1 == rules ]] && most=${#notes[@]}
    if ((count > most)); then
        ((ipt_offer_undescribed += count - most))
        count=$most
    fi
    ipt_offer_spans[$1]+=" $at-$((at + count))"
    for ((index = 0; index < count; index++, at++)); do
        ipt_offer_groups[at]=$1 ipt_offer_notes[at]=${notes[index]-}
    done
}

# Test whether we know how the item starts. We do not in "${NET}.1", unless it
# is a file's name, which bash expands for us.
_comp_cmd_iptables__item_is_known()
{
    [[ $ipt_offer_style == file ]] && return
    ((ipt_line_cursor < 0 || ${#ipt_offer_item} <= ipt_line_literal))
}

# Test whether a word starts as typed, in a case that iptables takes.
# @param $1  A word.
_comp_cmd_iptables__matches()
{
    [[ $1 == "$ipt_offer_item"* ]] && return
    [[ $ipt_offer_any_case && ${1,,} == "${ipt_offer_item,,}"* ]]
}

# Test whether a word starts as typed, whatever its case.
# @param $1  A word.
_comp_cmd_iptables__matches_in_any_case()
{
    # In bash 4.2, an empty text in lower case would match nothing.
    [[ ! $ipt_offer_item || ${1,,} == "${ipt_offer_item,,}"* ]]
}

# Pick the spelling of a row that starts as typed.
# @param $1  A row.
# @var[out] REPLY  Its first name that matches, in the typed case if one does.
_comp_cmd_iptables__name_of()
{
    local spellings=${1%% *} name
    [[ "|${spellings,,}" == *"|${ipt_offer_item,,}"* ]] || return
    REPLY=""
    for name in ${spellings//|/ }; do
        if _comp_cmd_iptables__matches "$name"; then
            REPLY=$name
            break
        fi
        _comp_cmd_iptables__matches_in_any_case "$name" && : "${REPLY:=$name}"
    done
    [[ $REPLY ]]
}

# Add a row under one of its names, in the group that its traits ask for.
# @param $1 $2 $3 $4  The group, the section, the row, and the name to offer.
_comp_cmd_iptables__add_row()
{
    local group=$1 spellings=${3%% *} REPLY=""
    if [[ $ipt_host_listing ]]; then
        _comp_cmd_iptables__text_of "$2" "$4"
        if [[ $2 == iptables && ${ipt_check_missing[${3%%[ |]*}]-} ]]; then
            REPLY=${ipt_check_missing[${3%%[ |]*}]//|/ or }
        fi
        case $3 in
            *" required "*) group=required REPLY="(required) $REPLY" ;;
            *" one-of "*) group=required REPLY="(one required) $REPLY" ;;
            *" everyday "*) [[ $1 == brief ]] || group=everyday ;;
            --*" is="* | -?" is="*) group=commands ;;
        esac
        if [[ $spellings == *\|-? && $4 == --* ]]; then
            ipt_offer_short_forms[":$4"]=${spellings##*|}
        fi
    fi
    if [[ $3 == *" unlisted "* ]]; then
        [[ ${ipt_offer_item//-/} ]] || return 0
        group=spare
    fi
    _comp_cmd_iptables__add "$group" "$4" "$REPLY"
}

# ---- offer/extensions.bash
# Generates matches, targets and protocols.

_comp_cmd_iptables__compgen_matches()
{
    _comp_cmd_iptables__enter_chain
    _comp_cmd_iptables__compgen_extensions match
}

_comp_cmd_iptables__compgen_targets()
{
    _comp_cmd_iptables__enter_chain
    _comp_cmd_iptables__compgen_extensions target
    _comp_cmd_iptables__compgen_jumps
}

# Generate the installed extensions that suit the line.
# @param $1  match or target
_comp_cmd_iptables__compgen_extensions()
{
    local name missing added lacking hidden=" " REPLY
    local facts=" hooks=$ipt_offer_hooks$ipt_offer_facts"
    local -a rows=()
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__read_kernel
    _comp_cmd_iptables__setting HIDE && hidden+="${REPLY//[,:[:space:]]/ } "
    _comp_cmd_iptables__select_rows "$1" "$facts" "$missing$hidden$lacking"
    _comp_cmd_iptables__add_rows values "$1"
    for name in $added; do
        [[ $hidden != *" $name "* ]] || continue
        _comp_cmd_iptables__matches_in_any_case "$name" || continue
        # Some add-ons are for IPv4 alone, and only their help tells.
        if [[ $ipt_host_family == ipv4 ]] ||
            _comp_cmd_iptables__names "$1:$name"; then
            _comp_cmd_iptables__add values "$name"
        fi
    done
    _comp_cmd_iptables__explain_absent "$1" "$facts" \
        missing "$missing" hidden "$hidden" kernel "$lacking"
}

# Generate the protocols of the spec, and then those of /etc/protocols.
_comp_cmd_iptables__compgen_protocols()
{
    local fitting=${ipt_line_fitting["proto"]-} used=" " REPLY
    local -a rows=()
    # After -p, the rest of the line may limit the choice: -m tcp needs tcp.
    if ((ipt_line_slot_unit == 0)); then
        ipt_offer_any_case=set
        if [[ $fitting ]]; then
            _comp_cmd_iptables__compgen_fitting_protocols "$fitting"
            return
        fi
    fi
    [[ $ipt_line_slot_negated ]] && used=" all "
    _comp_cmd_iptables__select_rows protocols "" "$used"
    # Offer no numbers, or TAB would complete "-p 1" (icmp) toward 17 (udp).
    rows=("${rows[@]/|[0-9]* is=/ is=}")
    _comp_cmd_iptables__add_rows values protocols

    _comp_cmd_iptables__find_in_etc protocols || return 0
    local -x IPT_KNOWN=" ${rows[*]%% *} " IPT_NEGATED=$ipt_line_slot_negated
    IPT_KNOWN=${IPT_KNOWN//|/ }
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_protocols" \
        file "<" "$REPLY"
}

# Generate the protocols that the extensions on the line can work with.
# @param $1  The protocols that the rest of the line allows, such as tcp|udp.
_comp_cmd_iptables__compgen_fitting_protocols()
{
    local row REPLY
    local -a rows=()
    _comp_cmd_iptables__select_rows protocols ""
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__name_of "${row%%[ |]*} " || continue
        if [[ ! $ipt_line_slot_negated && "|$1|" == *"|$REPLY|"* ]]; then
            _comp_cmd_iptables__add_row values protocols "$row" "$REPLY"
        else
            _comp_cmd_iptables__refuse "$REPLY" unfit
        fi
    done
}

# ---- offer/finished.bash
# Deals with a word at the cursor that needs no completing.

# Test whether the word is whole: a candidate, or valid where there is none.
_comp_cmd_iptables__is_item_whole()
{
    local offers=${ipt_offer_words[0]-} item=$ipt_offer_item REPLY
    if ((${#ipt_offer_words[@]})); then
        # A TAB that inserts adds a space only after a lone candidate.
        [[ $ipt_host_listing ]] &&
            printf -v offers '%s\n' "${ipt_offer_words[@]}"
        [[ $ipt_offer_any_case ]] && offers=${offers,,} item=${item,,}
        # An item of a list is offered with its comma.
        [[ $'\n'$offers$'\n' == *$'\n'"$item"[,$'\n']* ]]
        return
    fi
    [[ ! $ipt_offer_refused$ipt_line_slot_options ]] || return
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind" || return
    [[ $REPLY != *" by-table "* ]] &&
        _comp_cmd_iptables__may_be_valid "$ipt_line_slot_kind" "$ipt_line_item"
}

# Have TAB add no space after a whole word if the line has a warning or an
# error. A TAB that changes the line would keep the next one from listing.
_comp_cmd_iptables__hold_for_finding()
{
    [[ $ipt_check_finding ]] && _comp_cmd_iptables__list_files_as_words
    [[ $ipt_check_finding && $ipt_check_section != effects ]] || return 0
    # What the rule has besides is still to be typed.
    [[ $ipt_check_finding != near-rule ]] || return 0
    ipt_offer_held=set
    [[ $ipt_host_listing ]] || _comp_cmd_iptables__add values "$ipt_offer_item"
}

# ---- offer/lists.bash
# Completes the last part of a comma list, of a range, or of an amount.

# Move what is before that part from the item to the lead.
# @param $1  The kind's row.
# @return  False (1) if nothing can be completed here.
_comp_cmd_iptables__split_item()
{
    local whole=$ipt_offer_item item=$ipt_offer_item trait value
    local -a parts=()
    for trait in $1; do
        value=${trait#*=}
        case $trait in
            list=*)
                item=${whole##*,}
                [[ $whole == *,* ]] && ipt_offer_taken=,${whole%,*},
                ;;
            most=*)
                # A range counts as two items.
                _comp_cmd_iptables__api _comp_split -F ,: parts "$whole."
                ipt_offer_room=$((value - ${#parts[@]}))
                ;;
            range=*)
                [[ $item == *"$value"*"$value"* ]] && return 1
                [[ $item == *"$value"* ]] || continue
                ipt_offer_floor=${item%"$value"*} item=${item#*"$value"}
                ;;
            units)
                item=${whole#"${whole%%[!0-9.]*}"}
                ;;
        esac
    done
    _comp_cmd_iptables__narrow_item "$item"
    ((ipt_offer_room >= 0))
}

# Find the part of ADDRESS[-ADDRESS][:PORT] that the cursor is in. IPv6 needs
# brackets to have a port.
# @var[in,out] kind  The kind's row, and afterwards that of the part.
# @return  False (1) if nothing can be completed here.
_comp_cmd_iptables__split_nat_address()
{
    local item=$ipt_offer_item before_port='^[^:]*:' REPLY
    [[ $ipt_host_family == ipv6 ]] && before_port='^\[.*\]:'
    if [[ $item =~ $before_port ]]; then
        _comp_cmd_iptables__narrow_item "${item:${#BASH_REMATCH}}"
        _comp_cmd_iptables__row kinds nat-ports
        kind=$REPLY
        _comp_cmd_iptables__has_ports
    else
        [[ $item == *-* ]] && ipt_offer_floor=${item%-*}
        [[ $item == \[* ]] && ipt_offer_no_space=set
        _comp_cmd_iptables__narrow_item "${item##*[-[]}"
    fi
}

# Make the number before a unit part of the item and of the candidates again.
_comp_cmd_iptables__rejoin_amount()
{
    local index amount=${ipt_offer_lead:${#ipt_line_lead}}
    for index in "${!ipt_offer_words[@]}"; do
        ipt_offer_words[index]=$amount${ipt_offer_words[index]}
    done
    ipt_offer_item=$amount$ipt_offer_item ipt_offer_lead=$ipt_line_lead
}

# Move the start of the item to the lead, which stays on the line as it is.
# @param $1  The end of the item, which is to be completed by itself.
_comp_cmd_iptables__narrow_item()
{
    ipt_offer_lead+=${ipt_offer_item:0:${#ipt_offer_item}-${#1}}
    ipt_offer_item=$1
}

# Keep the keywords that can join the list, and count the room that they leave.
# @var[in,out] rows
_comp_cmd_iptables__drop_taken_keywords()
{
    local row names taken=${ipt_offer_taken,,}
    local -a free=()
    ipt_offer_room=-1
    for row in "${rows[@]}"; do
        names=${row%% *}
        if [[ $row == *" alone "* ]]; then
            [[ $taken ]] && continue
            ipt_offer_loners+=" ${names//|/ } "
        else
            [[ $taken == *,@(${names,,}),* ]] && continue
            ((++ipt_offer_room))
        fi
        free+=("$row")
    done
    rows=("${free[@]}")
}

# Drop the items that the list has, add no space while there is room, and give
# an item that is complete its comma.
# @param $1  The kind's row.
_comp_cmd_iptables__leave_list_open()
{
    local index word
    for index in "${!ipt_offer_words[@]}"; do
        word=${ipt_offer_words[index]}
        if ((ipt_offer_room < 0)) ||
            [[ $ipt_offer_taken == *",$word,"* && $1 != *" repeats "* ]]; then
            unset -v 'ipt_offer_words[index]'
        elif ((ipt_offer_room)) && [[ $ipt_offer_loners != *" $word "* ]]; then
            ipt_offer_no_space=set
            [[ $word == "$ipt_offer_item" ]] && ipt_offer_words[index]+=,
        fi
    done
}

# ---- offer/network.bash
# Generates links, and the objects of netfilter and traffic control.

_comp_cmd_iptables__compgen_interfaces()
{
    local line
    local -a found=() lines=()
    [[ $ipt_host_listing ]] && _comp_cmd_iptables__read_link_addresses
    # These links are added again below. A listing shows each once, as here.
    for line in "${lines[@]}"; do
        _comp_cmd_iptables__add everyday "${line%% *}" "${line#* }"
    done
    _comp_cmd_iptables__read_interfaces
    _comp_cmd_iptables__add_words values "${found[@]}"
}

_comp_cmd_iptables__compgen_sets()
{
    local -x IPT_FAMILY=$ipt_host_family
    if _comp_cmd_iptables__may_read_sets; then
        _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_sets" \
            ipset _comp_cmd_iptables__print_sets
        _comp_cmd_iptables__record_failure "$?"
    fi
    _comp_cmd_iptables__rely_on sets
}

# In "--match-set NAME src,dst", each word stands for one field of the set.
# Name that field in the notes, and allow no more words than there are fields.
_comp_cmd_iptables__compgen_set_fields()
{
    local set=${ipt_line_words[ipt_line_cursor - 1]#--*=} REPLY
    local commas=${ipt_offer_lead//[!,]/}
    local -a fields=()
    _comp_cmd_iptables__read_set "$set" || return 0
    [[ $REPLY == @(hash|bitmap):* ]] || return 0
    REPLY=${REPLY#*:}
    _comp_cmd_iptables__api _comp_split -F , fields "${REPLY% *}"
    ipt_offer_room=$((${#fields[@]} - 1 - ${#commas}))

    [[ $ipt_host_listing && $ipt_offer_room -ge 0 ]] || return 0
    local source destination
    case ${fields[${#commas}]} in
        iface) source="incoming link" destination="outgoing link" ;;
        mark) source=mark destination=mark ;;
        port) source="source port" destination="destination port" ;;
        mac) source="source MAC" destination="destination MAC" ;;
        *) source="source address" destination="destination address" ;;
    esac
    _comp_cmd_iptables__add first src "the packet's $source"
    _comp_cmd_iptables__add first dst "the packet's $destination"
}

# Generate the accounting objects of nfacct.
_comp_cmd_iptables__compgen_accounts()
{
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_accounts" \
        nfacct _comp_cmd_iptables__exec_there nfacct list
}

# Generate the timeout policies or the helpers that nfct knows.
# @param $1  timeout or helper
_comp_cmd_iptables__compgen_conntrack_objects()
{
    _comp_cmd_iptables__add_found \
        "$_comp_cmd_iptables__awk_conntrack_objects" \
        nfct _comp_cmd_iptables__exec_there nfct list "$1"
}

_comp_cmd_iptables__compgen_classes()
{
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_classes" \
        tc _comp_cmd_iptables__print_classes
}

# Generate the names of the files in a folder.
# @param $1  A folder of /proc.
_comp_cmd_iptables__compgen_entries()
{
    local -a lines=()
    _comp_cmd_iptables__read_lines_there ls "$1"
    _comp_cmd_iptables__add_words values "${lines[@]}"
}

# Generate the log groups or queues that a program listens on.
# @param $1  A file of /proc.
_comp_cmd_iptables__compgen_listeners()
{
    local -a found=()
    _comp_cmd_iptables__read_listeners "$1"
    _comp_cmd_iptables__add_words values "${found[@]}"
}

# ---- offer/options.bash
# Generates the options that can still be added.

# Generate the options of each loaded extension, latest first, and of the
# program itself.
# @param $1...  If given, one text with the only options to offer, with a
#   space on both sides of each.
_comp_cmd_iptables__compgen_options()
{
    if [[ $ipt_offer_lead ]]; then
        _comp_cmd_iptables__compgen_bundle "$@"
        return
    fi
    [[ $ipt_offer_item == [!-]* && $ipt_offer_item != \! ]] && return

    local unit section group later="" negatable="" explains=$ipt_host_listing
    local -a rows=()
    (($#)) && explains=""
    for unit in $ipt_line_slot_loaded $ipt_line_slot_implied 0; do
        section=${ipt_line_units[unit]}
        # After "-m limit -m limit", only the second can get options.
        [[ $later == *" $section "* ]] && continue
        ((unit)) || later=""
        _comp_cmd_iptables__select_options "$unit" "$later" "$@"
        # After a rule's target, it is the verdict that one looks for.
        group=options
        ((unit < ipt_line_slot_passed)) && [[ ! $ipt_offer_item ]] &&
            group=brief
        _comp_cmd_iptables__add_rows "$group" "$section"
        [[ $explains ]] && _comp_cmd_iptables__explain_options "$unit"
        if [[ ! $negatable && $ipt_offer_item != -* ]] &&
            _comp_cmd_iptables__has_negatable; then
            negatable=set
        fi
        later+=" $section "
    done

    [[ $ipt_line_slot_negated ]] && negatable=""
    if [[ $# == 0 && $negatable || ${1-} == *" ! "* ]]; then
        _comp_cmd_iptables__add "$group" \! "negate the next option"
    fi
    [[ $ipt_offer_item == --?* ]] && _comp_cmd_iptables__compgen_guessed
    [[ $explains ]] && _comp_cmd_iptables__explain_unloaded
}

# Find why an option of a unit that starts as typed is not offered.
# @param $1  A unit.
_comp_cmd_iptables__explain_options()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local REPLY
    _comp_cmd_iptables__facts_for_options "${ipt_line_units[$1]}"
    _comp_cmd_iptables__explain_rows "${ipt_line_units[$1]}" "$REPLY" \
        "${ipt_line_used[$1]}${ipt_line_used[0]}"
}

# On an empty word, generate the one option that the latest extension still
# needs, as --to-destination after "-j DNAT".
# @return  False (1) if there is no such option, or readline only lists.
_comp_cmd_iptables__compgen_lone_required()
{
    [[ $ipt_host_inserting && $ipt_line_slot_loaded ]] || return
    [[ ! $ipt_line_slot_kind$ipt_line_slot_negated ]] || return
    [[ ! $ipt_offer_lead$ipt_offer_item ]] || return
    local unit=${ipt_line_slot_loaded%% *}
    local -a rows=()
    _comp_cmd_iptables__select_options "$unit" ""
    _comp_cmd_iptables__settle_required "$unit"
    _comp_cmd_iptables__keep_rows "* @(required|one-of) *"
    ((${#rows[@]} == 1)) || return
    _comp_cmd_iptables__add_rows options "${ipt_line_units[unit]}"
    return 0
}

# After "-m $MATCH", generate the options of any match that start as typed.
# The same goes for targets after "-j $TARGET".
_comp_cmd_iptables__compgen_guessed()
{
    local type name
    local -a owners=() rows=()
    for type in $ipt_line_maybe_loaded; do
        _comp_cmd_iptables__find_owners "$type" "$ipt_offer_item"
        for name in "${owners[@]}"; do
            _comp_cmd_iptables__select_rows "$type:$name" "$ipt_offer_facts"
            if [[ $ipt_line_slot_negated ]]; then
                _comp_cmd_iptables__keep_rows "* ! *"
            fi
            _comp_cmd_iptables__add_rows spare "$type:$name"
        done
    done
}

# In a bundle such as -nv, offer the last letter again if it is a valid option,
# so that TAB adds the space.
# @param $1...  As for _comp_cmd_iptables__compgen_options.
_comp_cmd_iptables__compgen_bundle()
{
    local REPLY
    local -a rows=()
    _comp_cmd_iptables__select_options 0 "" "$@"
    if [[ " ${rows[*]}" == *[\ \|]-"$ipt_offer_item"[\ \|]* ]]; then
        _comp_cmd_iptables__text_of "$ipt_host_tool" "-$ipt_offer_item"
        _comp_cmd_iptables__add options "$ipt_offer_item" "$REPLY"
    fi

    _comp_cmd_iptables__wants_refusal || return 0
    local letter=$ipt_offer_item
    ipt_offer_item=-$letter
    _comp_cmd_iptables__explain_options 0
    ipt_offer_item=$letter
}

# Select the options of a unit that can stand at the cursor.
# @param $1 $2  A unit, and the sections of the later ones.
# @param $3  If given, the only options to select.
# @var[out] rows
_comp_cmd_iptables__select_options()
{
    local used=${ipt_line_used[$1]} hides="" REPLY
    _comp_cmd_iptables__facts_for_options "${ipt_line_units[$1]}"
    # "-p tcp" loads the tcp match only for an option that nothing else takes.
    # After "-m multiport", --sport is short for --sports, so leave tcp's out.
    [[ " $ipt_line_slot_implied " == *" $1 "* ]] && hides=abbreviations
    _comp_cmd_iptables__select_rows "${ipt_line_units[$1]}" \
        "$REPLY" "$used${ipt_line_used[0]}" "$2" "$hides"

    [[ $1 != 0 && $used == " " ]] && rows=("${rows[@]/ !alone / ! }")
    [[ $ipt_line_slot_negated ]] && _comp_cmd_iptables__keep_rows "* ! *"
    (($# > 2)) && _comp_cmd_iptables__keep_named "$3"
    if (($1 == 0)); then
        [[ $ipt_line_command ]] && rows=("${rows[@]/ aside / unlisted }")
        [[ $ipt_host_listing ]] && _comp_cmd_iptables__mark_missing
        _comp_cmd_iptables__apply_settings
    elif [[ $ipt_host_listing ]]; then
        _comp_cmd_iptables__settle_required "$1"
    fi
}

# Test whether a "!" could come before one of the listed options.
# @var[in] rows
_comp_cmd_iptables__has_negatable()
{
    local row
    for row in "${rows[@]}"; do
        [[ $row == *" ! "* && $row != *" unlisted "* ]] && return
    done
    return 1
}

# Keep the rows that have one of some names, and list even deprecated ones.
# @param $1  The names, with a space on both sides of each.
# @var[in,out] rows
_comp_cmd_iptables__keep_named()
{
    local row
    local -a named=()
    for row in "${rows[@]}"; do
        [[ $1 == *\ @(${row%% *})\ * ]] && named+=("${row/ unlisted / }")
    done
    rows=("${named[@]}")
}

# Apply the user's settings to the options of the program itself.
# @var[in,out] rows
_comp_cmd_iptables__apply_settings()
{
    local REPLY
    [[ $ipt_offer_rule_only ]] && _comp_cmd_iptables__keep_rows "* in-rule *"
    if [[ $ipt_line_cursor == 0 && $ipt_host_tool == iptables ]]; then
        _comp_cmd_iptables__setting OPTS_ON_START
        [[ $REPLY == actions ]] && _comp_cmd_iptables__list_only_actions
    fi
    if [[ $ipt_offer_item != --* ]]; then
        _comp_cmd_iptables__setting OPT_STYLE
        [[ ${REPLY:-long} != long ]] && _comp_cmd_iptables__use_short_forms
    fi
}

# For OPTS_ON_START=actions, mark all options as unlisted but the commands and
# -t, -m, -g, -j, -h, -v and -w.
# @var[in,out] rows
_comp_cmd_iptables__list_only_actions()
{
    local index
    for index in "${!rows[@]}"; do
        [[ ${rows[index]} == *" is="* ]] && continue
        [[ ${rows[index]} == *\|-[tmgjhvw]\ * ]] || rows[index]+="unlisted "
    done
}

# Name each row by its short option, where it has one.
# @var[in,out] rows
_comp_cmd_iptables__use_short_forms()
{
    local index spellings
    for index in "${!rows[@]}"; do
        spellings=${rows[index]%% *}
        if [[ $spellings == *\|-? ]]; then
            rows[index]="${spellings##*|} ${rows[index]#* }"
        fi
    done
}

# ---- offer/refusals.bash
# Finds out why something that starts as typed is not offered, for a listing.

# Test whether a reason is still wanted.
_comp_cmd_iptables__wants_refusal()
{
    [[ $ipt_host_listing && ${ipt_offer_item//-/} && ! $ipt_offer_refused ]] &&
        ((${#ipt_offer_words[@]} == 0))
}

# Keep the first reason.
# @param $1 $2 $3  What is refused, the kind of reason, and its values.
_comp_cmd_iptables__refuse()
{
    _comp_cmd_iptables__wants_refusal || return 0
    ipt_offer_refused=$1 ipt_offer_reason=$2 ipt_offer_reason_values=${3-}
}

# Find the reason for a section's first row that starts as typed.
# @param $1 $2 $3  The section, the facts and the used names.
_comp_cmd_iptables__explain_rows()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local row name reason values REPLY
    local -a rows=() own=()
    # This family's rows come first.
    _comp_cmd_iptables__rows "$1"
    own=("${rows[@]}")
    _comp_cmd_iptables__rows_of_any_family "$1"
    for row in "${own[@]}" "${rows[@]}"; do
        [[ $row != *" never "* ]] || continue
        _comp_cmd_iptables__name_of "$row" || continue
        name=$REPLY
        # The case of a short option is its meaning.
        [[ $name == -? && $name != "$ipt_offer_item" ]] && continue
        if [[ ${3-} == *" ${row%%[ |]*} "* && $row != *" repeat "* ]]; then
            _comp_cmd_iptables__refuse "$name" used
        elif _comp_cmd_iptables__find_reason "$row" "$2" "${3-}"; then
            _comp_cmd_iptables__refuse "$name" "$reason" "$values"
        elif [[ $ipt_line_slot_options && $ipt_line_slot_negated ]]; then
            _comp_cmd_iptables__refuse "$name" negated
        elif [[ $ipt_offer_taken && $row == *" alone "* ]]; then
            _comp_cmd_iptables__refuse "$name" alone
        fi
    done
}

# Find the reason for a row of a section, of which some are not there at all.
# @param $1 $2  The section and the facts.
# @param $3...  Pairs of a kind of reason, and the names that it holds for.
_comp_cmd_iptables__explain_absent()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local section=$1 facts=$2 name REPLY
    shift 2
    while (($#)); do
        for name in $2; do
            if _comp_cmd_iptables__matches_in_any_case "$name" &&
                _comp_cmd_iptables__row "$section" "$name"; then
                _comp_cmd_iptables__refuse "$name" "$1"
            fi
        done
        shift 2
    done
    _comp_cmd_iptables__explain_rows "$section" "$facts"
}

# Find what would have to be on the line for an option that starts as typed.
_comp_cmd_iptables__explain_unloaded()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local subject reason values
    if [[ $ipt_offer_item == --* ]] &&
        _comp_cmd_iptables__find_loader "${ipt_offer_item,,}"; then
        _comp_cmd_iptables__refuse "$subject" "$reason" "$values"
    fi
}

# Find why a chain that starts as typed cannot stand where a user's chain can.
# @param $1  "jump" if the slot is for one.
_comp_cmd_iptables__explain_chains()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local table name reason REPLY
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__find_refused_chain "$table" || continue
        name=${REPLY%% *} reason=${REPLY#* }
        _comp_cmd_iptables__refuse "$name" "jump-${reason%% *}" "${reason#* }"
    done
    if [[ ${1-} ]] && _comp_cmd_iptables__has_user_chain &&
        _comp_cmd_iptables__matches_in_any_case "$ipt_line_chain"; then
        _comp_cmd_iptables__refuse "$ipt_line_chain" jump-loop
    fi
    for name in ${_comp_cmd_iptables__hooks//|/ }; do
        if _comp_cmd_iptables__matches "$name"; then
            _comp_cmd_iptables__refuse "$name" builtin
        fi
    done
}

# Say so if a chain that starts as typed is on the other back end.
_comp_cmd_iptables__explain_other_backend()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" wants="* ]] || return 0
    if _comp_cmd_iptables__find_on_other_backend "$ipt_offer_item" start; then
        _comp_cmd_iptables__refuse "${REPLY% *}" other-backend "${REPLY#* }"
    fi
}

# ---- offer/rules.bash
# Generates the numbers and the words of the rules that exist.

# Generate the numbers of the chain's rules.
# @param $1  "end" to offer the place after the last rule too.
_comp_cmd_iptables__compgen_rule_numbers()
{
    # -D takes a rule's number or its options.
    [[ $ipt_line_command == D && ${ipt_line_fitting["command"]-} ]] && return
    local REPLY
    _comp_cmd_iptables__enter_rules || return 0

    local number last=$((REPLY + $#))
    local -a found=() notes=()
    for ((number = 1; number <= last && number <= 200000; number++)); do
        [[ $number == "$ipt_offer_item"* ]] && found+=("$number")
    done
    if [[ $ipt_host_listing ]] && ((${#found[@]} <= 1000)); then
        _comp_cmd_iptables__look_up_rules
    fi
    _comp_cmd_iptables__add_matching rules
    compopt -o nosort 2>/dev/null
}

# After -D or -C, generate what the rules that agree with the line have next.
# @var[in] cur
# @return  False (1) if none agrees, and ordinary completion applies.
_comp_cmd_iptables__compgen_existing()
{
    [[ $ipt_line_slot_in_rule && ! ${ipt_line_unexpanded[*]-} ]] || return
    local REPLY
    local -a found=() notes=()
    _comp_cmd_iptables__enter_rules || return
    _comp_cmd_iptables__count_agreeing_rules || return

    if [[ $ipt_line_slot_options ]]; then
        _comp_cmd_iptables__list_next option
        # With one rule left, TAB spells it out in the saved order.
        if [[ $REPLY == 1 && $ipt_host_inserting && ! $ipt_host_listing &&
            ! ${ipt_offer_item//-/} ]]; then
            found=("${found[@]:0:1}")
        fi
        if [[ $ipt_line_slot_kind ]]; then
            _comp_cmd_iptables__compgen_values "$ipt_line_slot_kind"
        fi
        _comp_cmd_iptables__compgen_options \
            " ${found[*]} ${!ipt_check_missing[*]} "
        # With no option left the rule is complete, so offer no ordinary ones.
        [[ ${ipt_offer_item//-/} ]] || return 0
    else
        _comp_cmd_iptables__list_next value
        _comp_cmd_iptables__add_matching values
        _comp_cmd_iptables__list_next later
        _comp_cmd_iptables__add_matching spare
    fi
    ((${#ipt_offer_words[@]}))
}

# Go on in the table that has the chain's rules.
# @var[out] REPLY  How many there are.
# @return  False (1) if they are not all known.
_comp_cmd_iptables__enter_rules()
{
    if ! _comp_cmd_iptables__count_rules; then
        _comp_cmd_iptables__rely_on rules
        return 1
    fi
    local count=$REPLY
    _comp_cmd_iptables__find_tables
    _comp_cmd_iptables__assume_tables "$REPLY"
    REPLY=$count
}

# ---- offer/shell.bash
# Generates what bash completes for any command: files, variables, commands.

# @var[in] cur
_comp_cmd_iptables__compgen_files()
{
    _comp_cmd_iptables__shares_files || return 0
    local -a found=() notes=()
    _comp_cmd_iptables__api _comp_compgen -v found \
        -c "${cur#"$ipt_offer_lead"}" filedir
    ipt_offer_style=file
    _comp_cmd_iptables__add_matching values
}

# For a listing, put the distro's rule files before the current folder's.
# @return  False (1) if there is none, so that readline can list the folder.
_comp_cmd_iptables__compgen_rule_files()
{
    [[ $ipt_host_listing && ! $ipt_offer_item ]] || return
    _comp_cmd_iptables__shares_files || return
    local row path REPLY
    local -a rows=() found=() notes=()
    _comp_cmd_iptables__rows rule-files
    for row in "${rows[@]}"; do
        path=${row%% *}
        _comp_cmd_iptables__text_of rule-files "$path"
        [[ -f $path ]] && _comp_cmd_iptables__add first "$path" "$REPLY"
    done
    ((${#ipt_offer_words[@]})) || return
    _comp_cmd_iptables__api _comp_expand_glob found '*'
    _comp_cmd_iptables__add_matching values
}

# Let files be part of a page. readline would sort them, and show only what
# follows the last slash of each row.
_comp_cmd_iptables__list_files_as_words()
{
    [[ $ipt_host_listing && $ipt_offer_style == file ]] || return 0
    ipt_offer_style=""
    compopt +o filenames 2>/dev/null
}

# Generate the names for a $NAME, ${NAME or $(name that ends the word.
# @return  False (1) if it does not end in one.
_comp_cmd_iptables__compgen_expansions()
{
    [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]] || return
    local name=${ipt_line_typed:${#ipt_line_typed}-ipt_line_literal}
    local start=${ipt_line_typed:0:${#ipt_line_typed}-ipt_line_literal}
    local action=variable suffix="" others='*[!A-Za-z0-9_]*'
    case ${ipt_line_open:0:1}:$start in
        *\$) ;;
        \}:*\$\{) suffix=\} ;;
        \):*\$\( | \`:*\`) action="command" others='*[!-A-Za-z0-9_.+]*' ;;
        *) return 1 ;;
    esac
    # shellcheck disable=SC2053
    [[ $name != $others ]] || return

    ipt_offer_lead="" ipt_offer_item=${ipt_line_words[ipt_line_cursor]}
    ipt_offer_style=shell
    _comp_cmd_iptables__narrow_item "$name"
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_expansions" \
        bash compgen -A "$action" -S "$suffix" -- "$name"
    return 0
}

# ---- offer/slot.bash
# Picks the generators for the slot under the cursor.

# Start from what the line says.
_comp_cmd_iptables__open_slot()
{
    ipt_offer_item=$ipt_line_item ipt_offer_lead=$ipt_line_lead
    ipt_offer_facts=$ipt_line_facts ipt_offer_tables=$ipt_line_tables
}

# Generate the candidates for the cursor.
# @param $1  "rule" to leave out the options that are no part of a rule.
# @var[in] cur
_comp_cmd_iptables__fill_slot()
{
    ipt_offer_rule_only=${1-}
    _comp_cmd_iptables__open_slot
    [[ $ipt_host_debug ]] && _comp_cmd_iptables__debug_slot

    if [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]]; then
        _comp_cmd_iptables__compgen_expansions && return
    fi
    # Within a substitution the words are another command's.
    [[ $ipt_check_stops || $ipt_line_open == *[!\'\"]* ]] && return

    if [[ $ipt_line_command == [CD] ]]; then
        _comp_cmd_iptables__compgen_existing && return
    elif [[ $ipt_host_tool != iptables ]]; then
        _comp_cmd_iptables__compgen_operand && return
    fi
    _comp_cmd_iptables__compgen_lone_required && return
    _comp_cmd_iptables__compgen_slot
    _comp_cmd_iptables__has_exact_offer && return
    if _comp_cmd_iptables__slot_depends_on_table; then
        _comp_cmd_iptables__try_other_tables slot
    fi
    _comp_cmd_iptables__explain_other_backend
}

# Generate the values and the options that can stand at the cursor.
# @var[in] cur
_comp_cmd_iptables__compgen_slot()
{
    if [[ $ipt_line_slot_kind ]]; then
        _comp_cmd_iptables__compgen_values "$ipt_line_slot_kind"
    fi
    [[ $ipt_line_slot_options ]] && _comp_cmd_iptables__compgen_options
    if [[ ! $ipt_offer_item ]] && ! _comp_cmd_iptables__must_choose; then
        ipt_offer_held=set
    fi
}

# Test whether the line cannot do without one of the candidates.
_comp_cmd_iptables__must_choose()
{
    [[ ! $ipt_line_slot_options && ! $ipt_offer_doubt ]] || return
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" closed "* ]]
}

# Test whether another table would have other candidates.
_comp_cmd_iptables__slot_depends_on_table()
{
    [[ $ipt_line_slot_options && $ipt_line_slot_loaded ]] && return
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" by-table "* ]]
}

# Generate what a program such as iptables-restore takes besides options.
# @var[in] cur
# @return  False (1) if the slot is not for that.
_comp_cmd_iptables__compgen_operand()
{
    [[ $ipt_line_slot_options && ! $ipt_line_slot_kind ]] || return
    [[ $ipt_line_lead$ipt_line_item != -* && ! $ipt_line_has_operand ]] ||
        return
    local REPLY
    _comp_cmd_iptables__row programs "$ipt_host_tool"
    _comp_cmd_iptables__trait "$REPLY" operand || return
    _comp_cmd_iptables__compgen_rule_files ||
        _comp_cmd_iptables__compgen_values "$REPLY"
    [[ $ipt_offer_item ]] || ipt_offer_held=set
    return 0
}

_comp_cmd_iptables__debug_slot()
{
    local slot=option negated=${ipt_line_slot_negated:-no}
    if [[ $ipt_line_slot_kind ]]; then
        slot="$ipt_line_slot_kind of $ipt_line_slot_option"
    fi
    _comp_cmd_iptables__debug "program=$ipt_host_program $ipt_host_version"
    _comp_cmd_iptables__debug "units=${ipt_line_units[*]}$ipt_line_facts"
    _comp_cmd_iptables__debug "slot=$slot negated=$negated word=$ipt_line_item"
}

# ---- offer/system.bash
# Generates users, groups, CPUs, control groups and other names of the system.

# Generate users or groups.
# @param $1 $2  An action of compgen, and the file for a static bash, which
#   cannot ask the name service.
_comp_cmd_iptables__compgen_owners()
{
    _comp_cmd_iptables__shares_files || return 0
    local program=$_comp_cmd_iptables__awk_owners
    _comp_cmd_iptables__add_found "$program" names compgen -A "$1" ||
        _comp_cmd_iptables__add_found "$program" file "<" "$2"
}

_comp_cmd_iptables__compgen_cpus()
{
    _comp_cmd_iptables__shares_files || return 0
    local -a found=()
    _comp_cmd_iptables__read_cpus
    _comp_cmd_iptables__add_words values "${found[@]}"
}

# Generate the paths of control groups, a folder at a time.
_comp_cmd_iptables__compgen_cgroups()
{
    _comp_cmd_iptables__shares_files || return 0
    local REPLY root path
    local -a found=()
    [[ /$ipt_offer_item != */..* ]] || return 0
    _comp_cmd_iptables__find_cgroups || return 0
    root=$REPLY
    [[ $ipt_offer_item == /* ]] || root+=/
    _comp_cmd_iptables__read_folders "$root$ipt_offer_item"
    for path in "${found[@]}"; do
        if _comp_cmd_iptables__read_folders "$path"; then
            ipt_offer_no_space=set
            [[ $path == "$root$ipt_offer_item/" ]] && path+=/
        fi
        path=${path#"$root"}
        _comp_cmd_iptables__add values "${path%/}"
    done
}

# Generate the names that a file gives to numbers.
# @param $1  A file of numbers and names.
# @param $2  Maybe a second. iptables does not read it, so its names complete
#   to their numbers.
_comp_cmd_iptables__compgen_names()
{
    _comp_cmd_iptables__shares_files || return 0
    local index
    local -a numbers=() names=() found=() notes=()
    _comp_cmd_iptables__read_names "$1"
    _comp_cmd_iptables__add_words values "${names[@]}"
    [[ ${2-} ]] || return 0

    _comp_cmd_iptables__read_names "$2"
    for index in "${!names[@]}"; do
        if _comp_cmd_iptables__matches "${names[index]}" ||
            _comp_cmd_iptables__matches "${numbers[index]}"; then
            found+=("${numbers[index]}")
        fi
    done
    _comp_cmd_iptables__add_matching spare
}

# Generate the operating systems that the osf match knows.
_comp_cmd_iptables__compgen_genres()
{
    _comp_cmd_iptables__shares_files || return 0
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_genres" \
        pf.os _comp_cmd_iptables__print_fingerprints
}

# ---- offer/values.bash
# Generates the values of a kind: its keywords, and what its sources find.

# Generate the values of a kind.
# @param $1  The kind.
# @var[in] cur
_comp_cmd_iptables__compgen_values()
{
    local REPLY kind
    if ! _comp_cmd_iptables__row kinds "$1"; then
        # An add-on's help gives its keywords in the place of a kind.
        # shellcheck disable=SC2086  # help.awk has checked them
        _comp_cmd_iptables__add_words values ${1//|/ }
        return
    fi
    kind=$REPLY
    [[ $kind == *" any-case "* ]] && ipt_offer_any_case=set
    if [[ $kind == *" pool=nat "* ]]; then
        _comp_cmd_iptables__split_nat_address || return 0
    fi
    _comp_cmd_iptables__split_item "$kind" || return 0

    if [[ $kind == *" units "* ]]; then
        # A unit needs a number before it.
        if [[ $ipt_line_item == [0-9]* ]]; then
            _comp_cmd_iptables__compgen_keywords "$kind"
        fi
        _comp_cmd_iptables__rejoin_amount
    elif [[ $kind == *" keywords "* ]]; then
        _comp_cmd_iptables__compgen_keywords "$kind"
    fi
    [[ $kind == *" pool="* ]] && _comp_cmd_iptables__compgen_used "$kind"
    _comp_cmd_iptables__compgen_sources "$kind"
    if [[ $kind == *" list=usual "* || $ipt_offer_taken ]]; then
        _comp_cmd_iptables__leave_list_open "$kind"
    fi
}

# Generate the values that existing rules give to options of the same sort. For
# example, --dport also gets the ports that follow --sport or --dports.
# @param $1  The kind's row.
_comp_cmd_iptables__compgen_used()
{
    local -a found=() notes=()
    _comp_cmd_iptables__enabled USED_VALUES on || return 0
    # iptables prints ports as numbers, so no rule can have a service's name.
    [[ $1 == *" pool=port "* && $ipt_offer_item == [!0-9]* ]] && return
    if [[ $1 == *" pool=mac "* ]]; then
        _comp_cmd_iptables__wants_macs_from system || return 0
    fi
    [[ $1 == *\ pool=@(address|nat|mac)\ * ]] && ipt_offer_any_case=set
    _comp_cmd_iptables__read_used_values "$1" \
        "$ipt_offer_item" "$ipt_offer_floor" "$ipt_offer_any_case"
    _comp_cmd_iptables__add_matching used
}

# Run the generator of each of a kind's sources.
# @param $1  The kind's row.
# @var[in] cur
_comp_cmd_iptables__compgen_sources()
{
    local trait
    for trait in $1; do
        [[ $trait == source=* ]] || continue
        trait=${trait#*=}
        # shellcheck disable=SC2086
        _comp_cmd_iptables__compgen_${trait//:/ }
        ((${#ipt_offer_words[@]})) ||
            _comp_cmd_iptables__debug "source $trait has nothing for the word"
    done
}

# Generate the keywords of a kind that suit the line.
# @param $1  The kind's row.
_comp_cmd_iptables__compgen_keywords()
{
    local section=keywords:${1%% *} used REPLY
    local -a rows=()
    used=${ipt_line_used[ipt_line_slot_unit]}${ipt_line_used[0]}
    [[ $1 == *" repeats "* ]] || used+=${ipt_offer_taken//,/ }
    _comp_cmd_iptables__facts_for_options "$section"
    _comp_cmd_iptables__select_rows "$section" "$REPLY" "$used"
    if [[ $1 == *" list="* && $1 != *" repeats "* ]]; then
        _comp_cmd_iptables__drop_taken_keywords
    fi
    _comp_cmd_iptables__add_rows values "$section"
    _comp_cmd_iptables__explain_rows "$section" "$REPLY" "$used"
}

# ---- show/variables.bash
# What the show stage hands to readline.

# ---- show/ble.bash
# Turns the candidates into what ble.sh has to insert.

# Hand the candidates over unquoted, and without the start of the word that
# ble.sh keeps in progcomp_prefix.
_comp_cmd_iptables__prepare_for_ble()
{
    # It would fall back on file names, and mark a word that names a folder.
    compopt +o ble/default
    [[ $ipt_offer_style == file ]] || compopt -o ble/no-mark-directories
    # It has expanded the word for us, and would put the values on the line.
    [[ ${COMPS-} == *[\$\`]* ]] && return

    local kept=${progcomp_prefix-}
    ipt_show_results=("${ipt_offer_words[@]}")
    _comp_cmd_iptables__cut_to_text "${#kept}"
    [[ ! $ipt_offer_no_space ]] || compopt -o nospace
} 2>/dev/null

# ---- show/clip.bash
# Makes a text from the machine safe to show, and short enough.

# Make a text printable, and cut off its end if it is too wide.
# @param $1 $2  The text, and the most columns.
# @var[out] REPLY
_comp_cmd_iptables__clip()
{
    REPLY=$1
    [[ $1 == *[![:print:]]* ]] && _comp_cmd_iptables__make_printable '?%.0s'
    # No character is wider than its bytes.
    ((${#REPLY} > $2)) || return 0
    local width
    _comp_cmd_iptables__measure "$REPLY"
    ((width > $2)) || return 0

    while ((width > $2 - 3)); do
        # Cut at the start of a character. Of each byte, at most a column goes.
        local end=$((${#REPLY} - (width - $2 + 3)))
        while ((end > 0)) && [[ ${REPLY:end:1} == [$'\x80'-$'\xbf'] ]]; do
            ((end--))
        done
        REPLY=${REPLY:0:end}
        _comp_cmd_iptables__measure "$REPLY"
    done
    REPLY+=...
}

# Count the columns of a text in UTF-8, by the first byte of each character.
# East Asian scripts and emoji take two, and combining accents none.
# @param $1  The text.
# @var[out] width
_comp_cmd_iptables__measure()
{
    width=${#1}
    [[ $1 == *[![:print:]]* ]] || return 0
    local text=${1//$'\xef'[$'\xbc\xbd']/..}
    text=${text//[$'\x80'-$'\xbf\xcc']/}
    text=${text//[$'\xe3'-$'\xed\xf0']/..}
    width=${#text}
}

# Fill a text up with spaces.
# @param $1 $2  The text, and the least columns.
# @var[out] REPLY
_comp_cmd_iptables__pad()
{
    local width
    _comp_cmd_iptables__measure "$1"
    printf -v REPLY '%-*s' "$(($2 + ${#1} - width))" "$1"
}

# Replace each character that a terminal would obey or hide, such as ESC, or
# U+202E, which reverses a row. In what is not UTF-8, that is all above ASCII.
# @param $1  What to put in its place, as a format of printf.
# @var[in,out] REPLY
_comp_cmd_iptables__make_printable()
{
    local more=$'[\x80-\xbf]' rest=$REPLY char
    local utf8=$'^([^\x80-\xff]|[\xc2-\xdf]'$more$'|[\xe0-\xef]'$more$more
    utf8+=$'|[\xf0-\xf4]'$more$more$more')*$'
    # Unicode's controls, line separators and "default ignorable" characters.
    local unsafe=$'[[:cntrl:]]|\xc2[\x80-\x9f\xad]|\xcd\x8f|\xd8\x9c'
    unsafe+=$'|\xe1(\x85[\x9f\xa0]|\x9e[\xb4\xb5]|\xa0[\x8b-\x8f])'
    unsafe+=$'|\xe2(\x80[\x8b-\x8f\xa8-\xae]|\x81[\xa0-\xaf])|\xe3\x85\xa4'
    unsafe+=$'|\xef(\xb8[\x80-\x8f]|\xbb\xbf|\xbe\xa0|\xbf[\xb0-\xbb])'
    unsafe+=$'|\xf0(\x93\x90[\xb0-\xbf]|\x9b\xb2[\xa0-\xa3]'
    unsafe+=$'|\x9d\x85[\xb3-\xba])|\xf3\xa0..'
    [[ $rest =~ $utf8 ]] || unsafe='[^[:print:]]'
    REPLY=""
    while [[ $rest =~ $unsafe ]]; do
        char=${BASH_REMATCH[0]}
        printf -v REPLY "%s$1" "$REPLY${rest%%"$char"*}" "$char"
        rest=${rest#*"$char"}
    done
    REPLY+=$rest
}

# ---- show/entries.bash
# Picks the candidates that a listing has room for, and puts them in order.

# In the order of a listing. The first ones keep their notes where not all fit.
_comp_cmd_iptables__groups="required rules first used everyday busy-chains
    chains values commands options brief last spare"
# The group "brief" has no notes, and "rest" is only counted.
_comp_cmd_iptables__leading_groups="required|rules|first|used|everyday"
_comp_cmd_iptables__leading_groups+="|commands"

# Make entries of the candidates, each once, in the order of their groups. Of
# thousands, only a screenful is looked at closely.
_comp_cmd_iptables__collect_entries()
{
    local index group span room=$((ipt_show_height * (ipt_show_width + 2)))
    local -A indexes_of=()
    for index in "${!ipt_offer_groups[@]}"; do
        indexes_of[":${ipt_offer_words[index]-}"]+=" $index"
    done
    # These were taken back, as a list has them already.
    unset -v 'indexes_of[:]'
    ipt_show_total=$((${#indexes_of[@]} + ipt_offer_undescribed))

    # Each rule gets a row, even beyond the screen.
    if _comp_cmd_iptables__lists_rules; then
        room=$((ipt_show_total * (ipt_show_width + 2)))
    fi
    for group in $_comp_cmd_iptables__groups; do
        for span in ${ipt_offer_spans[$group]-}; do
            _comp_cmd_iptables__take_entries "$group" "${span%-*}" "${span#*-}"
        done
    done
    ((room >= 0)) || ipt_show_overflows=set
}

# Test whether the numbers of rules are among the candidates.
_comp_cmd_iptables__lists_rules()
{
    [[ ${ipt_offer_spans["rules"]-} ]]
}

# Make entries of some candidates, until they overflow the screen.
# @param $1 $2 $3  Their group, the first one's index, and that after the last.
# @var[in,out] indexes_of  By ":" and a word, its indexes among the candidates.
# @var[in,out] room  How many columns are left, if all rows were one.
_comp_cmd_iptables__take_entries()
{
    local index word note width REPLY
    for ((index = $2; index < $3 && room >= 0; index++)); do
        word=${ipt_offer_words[index]-} note=${ipt_offer_notes[index]-}
        if [[ ${indexes_of[":$word"]-} != " $index" ]]; then
            _comp_cmd_iptables__merge_duplicates "$1" "$word" || continue
        fi
        [[ $1 == brief ]] && note=""
        width=${#word}
        if [[ $word == *[![:print:]]* ]] || ((width > ipt_show_width)); then
            _comp_cmd_iptables__clip "$word" "$ipt_show_width"
            word=$REPLY
            _comp_cmd_iptables__measure "$word"
        fi
        ipt_show_words+=("$word") ipt_show_widths+=("$width")
        ipt_show_groups+=("$1") ipt_show_notes+=("$note")
        ((room -= width + 2))
    done
}

# Give a word that several sources have found one group and one note. The
# first source decides the group, unless a later one asks for first or last.
# @param $1 $2  The group that is being listed, and the word.
# @var[in,out] indexes_of  As above. The word is taken out as it gets an entry.
# @var[out] note
# @return  False (1) if the word belongs to another group, or has its entry.
_comp_cmd_iptables__merge_duplicates()
{
    local index group="" later_group later_note
    for index in ${indexes_of[":$2"]-}; do
        later_group=${ipt_offer_groups[index]}
        later_note=${ipt_offer_notes[index]-}
        if [[ $group == used && $later_note ]]; then
            # What a value is comes before where it is used.
            note="$later_note; $note"
        elif [[ ! $group || $later_group == first ]]; then
            note=$later_note
        fi
        [[ ! $group || $later_group == @(first|last) ]] && group=$later_group
    done
    [[ $group == "$1" ]] && indexes_of[":$2"]=""
}

# ---- show/insert.bash
# Turns the candidates into what readline has to insert.

# Test for the usual case: readline replaces just the item, which is plain, and
# no candidate needs quotes or another case.
_comp_cmd_iptables__can_insert_unchanged()
{
    [[ ${ipt_line_typed:ipt_line_kept} == "$ipt_offer_item" ]] || return
    [[ ! $ipt_line_open$ipt_offer_style$ipt_offer_any_case ]] || return
    [[ ! $ipt_offer_companion ]] || return
    _comp_cmd_iptables__has_exact_offer && ! _comp_cmd_iptables__needs_quotes
}

# Turn the candidates into texts that can replace readline's word. What was
# typed stays as it is, apart from the plain end of the item, which may need
# quotes or another case.
_comp_cmd_iptables__prepare_insertion()
{
    ((${#ipt_offer_words[@]})) || return 0
    ipt_show_results=("${ipt_offer_words[@]}")
    if [[ $ipt_offer_style == file ]]; then
        _comp_cmd_iptables__insert_files
        return
    fi
    if [[ $ipt_offer_any_case$ipt_offer_other_case ]]; then
        if _comp_cmd_iptables__differ_in_case; then
            _comp_cmd_iptables__keep_typed_case
        fi
    fi

    local typed=${ipt_line_typed:ipt_line_kept} rewritten=${#ipt_offer_item}
    ((rewritten > ipt_line_plain)) && rewritten=$ipt_line_plain
    ((rewritten > ${#typed})) && rewritten=${#typed}
    _comp_cmd_iptables__drop_start \
        "${ipt_offer_item:0:${#ipt_offer_item}-rewritten}"
    [[ $ipt_offer_style == shell ]] || _comp_cmd_iptables__quote
    _comp_cmd_iptables__prefix "${typed:0:${#typed}-rewritten}"
    _comp_cmd_iptables__guard_quotes
}

# Put the companion after the one result. It would fall within an open quote,
# or within a word that goes on after the cursor, and other editors quote it.
_comp_cmd_iptables__append_companion()
{
    [[ $ipt_offer_companion && ! $ipt_line_open$ipt_host_editor ]] || return 0
    [[ ${#ipt_show_results[@]} != 0 && ! $ipt_line_mid_word ]] || return 0
    # With skip-completed-text, readline goes on past a word that is complete,
    # and would take the " -" of a next option for the companion's own.
    if [[ ${ipt_show_results[0]} == "${ipt_line_typed:ipt_line_kept}" ]]; then
        _comp_cmd_iptables__is_at_line_end || return 0
    fi
    ipt_show_results=("${ipt_show_results[0]} $ipt_offer_companion")
}

# Test whether nothing follows the cursor's word, not even a redirection.
_comp_cmd_iptables__is_at_line_end()
{
    ((ipt_line_cursor == ${#ipt_line_words[@]} - 1)) &&
        [[ $COMP_LINE == *"$ipt_line_typed" ]]
}

# Keep readline from inserting mere suggestions: add a result that has only the
# typed word in common with them. With no results, the next TAB would not list.
_comp_cmd_iptables__hold_back()
{
    [[ $ipt_offer_held && $ipt_host_inserting ]] || return 0
    [[ $ipt_show_unchanged || ${#ipt_show_results[@]} != 0 ]] || return 0
    _comp_cmd_iptables__is_under_fzf && return
    ipt_show_results+=("${ipt_line_typed:ipt_line_kept} ")
}

# Pass file names on as plain text, because readline quotes them itself.
_comp_cmd_iptables__insert_files()
{
    local REPLY literal open
    local -a tokens=() within=()
    _comp_cmd_iptables__unquote "${ipt_line_typed:0:ipt_line_kept}"
    _comp_cmd_iptables__cut_to_text "${#REPLY}"
}

# Make the results the end of the whole word, without quotes.
# @param $1  How many bytes of the word to leave out.
_comp_cmd_iptables__cut_to_text()
{
    local index
    _comp_cmd_iptables__prefix "$ipt_offer_lead"
    (($1)) || return 0
    for index in "${!ipt_show_results[@]}"; do
        ipt_show_results[index]=${ipt_show_results[index]:$1}
    done
}

# Take away the start that stays on the line, and drop the results that would
# have to change it.
# @param $1  That start.
_comp_cmd_iptables__drop_start()
{
    [[ $1 ]] || return 0
    local result
    local -a rests=()
    for result in "${ipt_show_results[@]}"; do
        if [[ $result == "$1"* || $ipt_offer_any_case ]]; then
            rests+=("${result:${#1}}")
        fi
    done
    ipt_show_results=("${rests[@]}")
}

# @param $1  A text to put in front of each result.
_comp_cmd_iptables__prefix()
{
    [[ $1 ]] || return 0
    local index
    for index in "${!ipt_show_results[@]}"; do
        ipt_show_results[index]=$1${ipt_show_results[index]}
    done
}

# Test whether the results differ within the typed part, so that readline
# would shorten it.
_comp_cmd_iptables__differ_in_case()
{
    local result start=${ipt_show_results[0]:0:${#ipt_offer_item}}
    for result in "${ipt_show_results[@]}"; do
        [[ $result == "$start"* ]] || return 0
    done
    return 1
}

# Keep readline from shortening the word when the results differ in case. If
# the case matters, TAB then inserts nothing, and only a listing has them.
_comp_cmd_iptables__keep_typed_case()
{
    local index result
    if [[ $ipt_offer_any_case ]]; then
        for index in "${!ipt_show_results[@]}"; do
            result=${ipt_show_results[index]}
            ipt_show_results[index]=$ipt_offer_item${result:${#ipt_offer_item}}
        done
    elif [[ $ipt_host_inserting && ! $ipt_host_listing ]]; then
        ipt_show_results=()
    fi
}

# ---- show/layout.bash
# Fits the entries of a listing into the screen's rows.
#
# As many as possible get a row of their own with their note. The rest share
# rows, and a last row counts those for which there is no room at all.

# Make the rows of a listing.
# @var[out] rows
_comp_cmd_iptables__lay_out()
{
    local shown REPLY last=$((ipt_show_height - 1))
    local -a cells=("${ipt_show_words[@]}") starts=()
    _comp_cmd_iptables__align_chains
    _comp_cmd_iptables__count_noted
    if _comp_cmd_iptables__lists_rules; then
        _comp_cmd_iptables__write_rows "$REPLY"
        return
    fi
    _comp_cmd_iptables__write_rows "$REPLY" "$ipt_show_height"
    ((shown == ipt_show_total)) && return

    # The last row gives way to the count.
    rows=("${rows[@]:0:last}") shown=${starts[last]-$shown}
    _comp_cmd_iptables__clip \
        "and $((ipt_show_total - shown)) more: type a letter" "$ipt_show_width"
    rows+=("$REPLY")
}

# Decide how many entries get a row of their own.
# @var[out] REPLY  That many of the first.
_comp_cmd_iptables__count_noted()
{
    local index leading=0 count=${#ipt_show_words[@]}
    local -a shared_rows=()
    local leading_groups=$_comp_cmd_iptables__leading_groups
    while [[ ${ipt_show_groups[leading]-} == @($leading_groups) ]]; do
        ((++leading))
    done
    REPLY=$leading
    _comp_cmd_iptables__lists_rules && return

    ((REPLY > ipt_show_height / 2)) && REPLY=$((ipt_show_height / 2))
    # Chains that have rules keep their rows, if a few are left for the rest.
    index=$leading
    while [[ ${ipt_show_groups[index]-} == busy-chains ]]; do
        ((++index))
    done
    ((index > leading && index <= ipt_show_height - 3)) && REPLY=$index
    [[ $ipt_show_overflows ]] && return

    # A last row counts the candidates that are not among the entries.
    local room=$((ipt_show_height - (count < ipt_show_total)))
    _comp_cmd_iptables__count_shared_rows
    # This assumes a row also for an entry that has no note, so the listing may
    # come out shorter than the screen.
    for ((index = REPLY; index <= count && index <= room; index++)); do
        ((index + shared_rows[index] <= room)) && REPLY=$index
    done
}

# Make all chains as wide as the widest, so that they stand in columns.
# @var[in,out] cells  Each entry's text in a shared row.
_comp_cmd_iptables__align_chains()
{
    local index REPLY widest=0
    local -a chains=()
    [[ "${ipt_show_groups[*]} " == *"chains "* ]] || return 0
    for index in "${!cells[@]}"; do
        [[ ${ipt_show_groups[index]} == *chains ]] || continue
        chains+=("$index")
        ((ipt_show_widths[index] > widest)) && widest=${ipt_show_widths[index]}
    done
    for index in "${chains[@]}"; do
        _comp_cmd_iptables__pad "${cells[index]}" "$widest"
        cells[index]=$REPLY ipt_show_widths[index]=$widest
    done
}

# Work out how much room the entries need without their notes.
# @var[out] shared_rows  For each entry, how many rows it and all later ones
#   need if they share them.
_comp_cmd_iptables__count_shared_rows()
{
    local index=${#ipt_show_words[@]} count=0 used=0 group=""
    shared_rows[index]=0
    while ((index--)); do
        used=$((used + 2 + ipt_show_widths[index]))
        if [[ ${ipt_show_groups[index]} != "$group" ]] ||
            ((used > ipt_show_width)); then
            count=$((count + 1)) used=${ipt_show_widths[index]}
            group=${ipt_show_groups[index]}
        fi
        shared_rows[index]=$count
    done
}

# Write the entries into rows.
# @param $1  How many of the first entries keep their notes.
# @param $2  Maybe the most rows to write.
# @var[in] cells
# @var[out] rows shown  The rows, and how many entries they hold.
# @var[out] starts  Each row's first entry.
_comp_cmd_iptables__write_rows()
{
    local REPLY column open_group="" last=-1 used=0
    _comp_cmd_iptables__name_width "$1"
    column=$REPLY rows=()
    for ((shown = 0; shown < ${#cells[@]}; shown++)); do
        ((used += 2 + ipt_show_widths[shown]))
        if ((shown < $1)) && [[ ${ipt_show_notes[shown]} ]]; then
            _comp_cmd_iptables__noted_row "$shown" "$column"
            open_group=""
        elif [[ ${ipt_show_groups[shown]} == "$open_group" ]] &&
            ((used <= ipt_show_width)); then
            rows[last]+="  ${cells[shown]}"
            continue
        else
            REPLY=${cells[shown]} used=${ipt_show_widths[shown]}
            open_group=${ipt_show_groups[shown]}
        fi
        [[ ${#rows[@]} == "${2-}" ]] && return
        rows+=("$REPLY") starts+=("$shown") last=$((last + 1))
    done
}

# Measure the names that have a note beside them.
# @param $1  How many of the first entries keep their notes.
# @var[out] REPLY  The width of the column of their names.
_comp_cmd_iptables__name_width()
{
    local index width widest=0
    for ((index = 0; index < $1; index++)); do
        [[ ${ipt_show_notes[index]} ]] || continue
        _comp_cmd_iptables__label "$index"
        _comp_cmd_iptables__measure "$REPLY"
        ((width > widest && width < ipt_show_width / 2)) && widest=$width
    done
    REPLY=$widest
}

# Get the text that stands for an entry.
# @param $1  An entry.
# @var[out] REPLY  Its word, and beside a long option the short one.
_comp_cmd_iptables__label()
{
    local word=${ipt_show_words[$1]}
    local short=${ipt_offer_short_forms[":$word"]-}
    REPLY=$word${short:+, $short}
}

# Write an entry and its note into a row.
# @param $1 $2  An entry, and the width of the column of names.
# @var[out] REPLY
_comp_cmd_iptables__noted_row()
{
    _comp_cmd_iptables__label "$1"
    _comp_cmd_iptables__pad "$REPLY" "$2"
    REPLY+="  ${ipt_show_notes[$1]}"
    _comp_cmd_iptables__clip "$REPLY" "$ipt_show_width"
}

# ---- show/listing.bash
# Turns the candidates into a help page, for readline to list.

# Replace the results by the rows of a page, if there is something to say.
# @param $1  How many of the candidates readline could insert.
# @return  False (1) if the candidates are not worth a page.
_comp_cmd_iptables__prepare_listing()
{
    # readline knows best how to show files.
    [[ $ipt_offer_style == file ]] && return
    _comp_cmd_iptables__measure_screen
    local REPLY row
    local -a rows=() heading=() footing=()
    _comp_cmd_iptables__say_verdict
    if (($1 == 0)); then
        if _comp_cmd_iptables__message &&
            [[ ${footing[*]} != *"$REPLY" ]]; then
            heading=("$REPLY")
        fi
    else
        _comp_cmd_iptables__has_bare_rule_numbers && return 1
        _comp_cmd_iptables__say_heading && heading=("$REPLY")
        _comp_cmd_iptables__collect_entries
        _comp_cmd_iptables__is_worth_a_page "${heading[*]}${footing[*]}" ||
            return 1
        ((ipt_show_height -= ${#heading[@]} + ${#footing[@]}))
        _comp_cmd_iptables__lists_rules && _comp_cmd_iptables__shorten_rules
        _comp_cmd_iptables__lay_out
    fi
    for row in "${heading[@]}"; do
        _comp_cmd_iptables__clip "$row" "$ipt_show_width"
        rows=("$REPLY" "${rows[@]}")
    done
    for row in "${footing[@]}"; do
        _comp_cmd_iptables__clip "$row" "$ipt_show_width"
        rows+=("$REPLY")
    done
    ((${#rows[@]} == 0)) || _comp_cmd_iptables__replace_results
}

# Set how many columns and rows a listing may fill.
_comp_cmd_iptables__measure_screen()
{
    local columns=80 height=24 line=${COMP_LINE-}
    [[ ${COLUMNS-} == [1-9]+([0-9]) ]] && columns=$COLUMNS
    [[ ${LINES-} == [1-9]*([0-9]) ]] && height=$LINES
    # The line stands above the listing, and again below it.
    height=$((height - 2 - ${#line} / columns))
    [[ $ipt_host_inserting ]] && ((height--))
    # From 100 results on, readline asks first.
    ((height > 98)) && height=98
    ipt_show_width=$((columns - 2))
    ipt_show_height=$((height < 5 ? 5 : height))
}

# Test whether rule numbers come without their rules' texts, as in a very long
# chain. readline's own listing then shows them best.
_comp_cmd_iptables__has_bare_rule_numbers()
{
    _comp_cmd_iptables__lists_rules || return
    local spans=${ipt_offer_spans["rules"]}
    [[ ! ${ipt_offer_notes[${spans%%-*}]} ]]
}

# Test whether a page says more than readline's own listing would.
# @param $1  What it has to say besides the candidates, if anything.
_comp_cmd_iptables__is_worth_a_page()
{
    # A lone result is inserted, at times even by the key that only lists.
    ((ipt_show_total > 1)) ||
        [[ $ipt_offer_held || $1 && ! $ipt_host_inserting ]]
}

# Hand the rows to readline, so that it shows them as they are.
# @var[in,out] rows
_comp_cmd_iptables__replace_results()
{
    local REPLY typed=${ipt_line_typed:ipt_line_kept} shared index
    # A wide result makes readline use a single column.
    _comp_cmd_iptables__pad "${rows[0]}" "$((ipt_show_width / 2 + 2))"
    rows[0]=$REPLY
    _comp_cmd_iptables__common_start "${rows[@]}"
    shared=$REPLY

    # readline inserts a lone row, and with some keys the rows' common start.
    local needs_blank=$((${#rows[@]} == 1))
    if [[ $ipt_host_inserting ]]; then
        _comp_cmd_iptables__common_start "${ipt_show_results[@]}"
        if [[ $REPLY != "$shared" ]]; then
            # The key would add to the word, which matters more than a page.
            if [[ $REPLY != "$typed" ]] && ((${#REPLY} >= ${#typed})); then
                return 0
            fi
            needs_blank=1
        fi
    fi
    ((needs_blank)) && rows+=("  ") shared=""

    # If the rows share no start, readline colours or cuts off as many letters
    # as were typed. So start each with a space.
    if [[ ! $shared ]] && ((${#typed} > 1)); then
        for index in "${!rows[@]}"; do
            rows[index]=" ${rows[index]}"
        done
    fi
    ipt_show_results=("${rows[@]}")
    compopt -o nosort 2>/dev/null || :
}

# Find the start that some texts share.
# @param $@  Texts.
# @var[out] REPLY  The start that they all have.
_comp_cmd_iptables__common_start()
{
    local text
    REPLY=${1-}
    for text; do
        while [[ $text != "$REPLY"* ]]; do
            REPLY=${REPLY:0:${#REPLY}-1}
        done
    done
}

# ---- show/messages.bash
# Words the rows that say why there is nothing, and fills in sentences.

# @var[out] REPLY  What to say in the place of candidates.
_comp_cmd_iptables__message()
{
    [[ ! $ipt_check_stops ]] || return
    if [[ $ipt_offer_refused ]]; then
        _comp_cmd_iptables__fill_sentence reasons "$ipt_offer_reason" \
            "$ipt_offer_refused" "$ipt_offer_reason_values"
        return 0
    fi
    _comp_cmd_iptables__say_doubt || _comp_cmd_iptables__say_syntax
}

# Fill in a sentence of the catalog.
# @param $1 $2  Its section and its row.
# @param $3 $4 $5  What stands for its %, for each @, and maybe for its ~.
# @param $6  "short" to leave out what it has in braces.
# @var[out] REPLY
_comp_cmd_iptables__fill_sentence()
{
    _comp_cmd_iptables__text_of "$1" "$2"
    [[ ${6-} ]] && REPLY=${REPLY/\{*\}/}
    local rest=${REPLY//[\{\}]/} lists="${4-} " sentence="" plain
    while [[ $rest ]]; do
        plain=${rest%%[%@~]*}
        sentence+=$plain rest=${rest:${#plain}}
        case ${rest:0:1} in
            %) sentence+=$3 ;;
            \~) sentence+=${5-} ;;
            @)
                _comp_cmd_iptables__say_values "${lists%% *}" "${sentence##* }"
                sentence+=$REPLY lists=${lists#* }
                ;;
        esac
        rest=${rest:1}
    done
    REPLY=$sentence
}

# Write a list of values for a sentence.
# @param $1  Values such as a|b|c, in the notation of rows and of graph.awk.
# @param $2  What stands right before the first, and so goes before each.
# @var[out] REPLY  The same as "a, b or c".
_comp_cmd_iptables__say_values()
{
    local value text=""
    for value in ${1//|/ }; do
        [[ $value == *=\! ]] && value="! ${value%=*}"
        text+=${text:+, $2}${value//[:=]/ }
    done
    REPLY=$text
    [[ $text != *,* ]] || REPLY="${text%,*} or${text##*,}"
}

# Say why the candidates may not be all, and what would help.
# @var[out] REPLY
_comp_cmd_iptables__say_doubt()
{
    [[ $ipt_offer_doubt ]] || return
    # An install for one user has only the installer.
    local grant="install.sh --system --sudo"
    _comp_cmd_iptables__which allow-iptables-tab && grant="sudo ${REPLY##*/}"
    _comp_cmd_iptables__fill_sentence doubts "$ipt_offer_doubt" \
        "$ipt_offer_subject" "$ipt_offer_subject_table" "$grant"
}

# Get the row that goes above the candidates: a doubt, or else which of several
# arguments the cursor is at.
# @var[out] REPLY
_comp_cmd_iptables__say_heading()
{
    _comp_cmd_iptables__say_doubt && return
    _comp_cmd_iptables__text_of arguments \
        "$ipt_line_slot_option:$ipt_line_slot_argument"
}

# Say what the option at the cursor wants.
# @var[out] REPLY
_comp_cmd_iptables__say_syntax()
{
    [[ ! $ipt_line_slot_options$ipt_offer_style ]] || return
    _comp_cmd_iptables__may_be_right && return 1
    _comp_cmd_iptables__text_of kinds "$ipt_line_slot_kind" || return
    REPLY="$ipt_line_slot_option wants $REPLY"
}

# Test whether a typed value needs no hint, although no candidate starts so.
_comp_cmd_iptables__may_be_right()
{
    [[ $ipt_line_item ]] || return
    [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]] && return
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    # Of these kinds, every valid value would be a candidate.
    [[ $REPLY != *" by-table "* && $REPLY != *" role=rule "* ]] || return
    _comp_cmd_iptables__may_be_valid "$ipt_line_slot_kind" "$ipt_line_item"
}

# ---- show/quote.bash
# Quotes results so that bash reads them back unchanged.

_comp_cmd_iptables__special='[^-A-Za-z0-9_@%+=:,./]'

# Test whether any candidate has a character that may need quoting.
_comp_cmd_iptables__needs_quotes()
{
    local IFS=,
    local all="${ipt_offer_words[*]}"
    # On a long text, a regular expression is faster than a pattern.
    if ((${#all} > 4096)); then
        [[ $all =~ $_comp_cmd_iptables__special ]]
    else
        [[ $all == *$_comp_cmd_iptables__special* ]]
    fi
}

# Quote each result for the quote that is open at the cursor, if any.
_comp_cmd_iptables__quote()
{
    _comp_cmd_iptables__needs_quotes || return 0
    local index REPLY
    for index in "${!ipt_show_results[@]}"; do
        REPLY=${ipt_show_results[index]}
        [[ $REPLY == *$_comp_cmd_iptables__special* ]] || continue
        # A lone "!" is the negation, and needs no quote.
        [[ $REPLY == \! && ${ipt_line_typed:-!} == \! ]] && continue
        _comp_cmd_iptables__quote_text "$REPLY"
        ipt_show_results[index]=$REPLY
    done
}

# Quote the special characters in a text, within the open quote if there is
# one.
# @param $1  A text.
# @var[out] REPLY
_comp_cmd_iptables__quote_text()
{
    local rest=$1 quote=$ipt_line_open plain char
    local special=$'] \\!"#$&\'()*;<>?[^`{|}~'
    [[ $quote == \' ]] && special=\'
    [[ $quote == \" ]] && special='\"$`!'
    REPLY=""
    while [[ $rest ]]; do
        plain=${rest%%["$special"]*}
        char=${rest:${#plain}:1} rest=${rest:${#plain}+1}
        case $quote$char in
            "$quote") ;;
            \'\' | \"!) char=$quote\\$char$quote ;;
            *) char=\\$char ;;
        esac
        REPLY+=$plain$char
    done
    [[ $1 == *[![:print:]]* ]] || return 0
    _comp_cmd_iptables__make_printable "$quote%q$quote"
}

# Double a quote at either end of a result, because readline takes the first
# for the user's own.
_comp_cmd_iptables__guard_quotes()
{
    local quote=$ipt_line_open index result
    [[ $quote == [\'\"] ]] || return 0
    for index in "${!ipt_show_results[@]}"; do
        result=${ipt_show_results[index]}
        [[ $result == "$quote"* ]] && result=$quote$result
        [[ $result == *"$quote" ]] && result+=$quote
        ipt_show_results[index]=$result
    done
}

# ---- show/rules.bash
# Fits the texts of rules beside their numbers.

# Replace the notes of the entries that are rules by shorter ones.
_comp_cmd_iptables__shorten_rules()
{
    local index line REPLY widest=0
    local -a texts=() places=() lines=()
    for index in "${!ipt_show_words[@]}"; do
        [[ ${ipt_show_groups[index]} == rules ]] || continue
        widest=${#ipt_show_words[index]}
        [[ ${ipt_show_notes[index]} == [-!]* ]] || continue
        texts+=("-A ${ipt_show_words[index]} ${ipt_show_notes[index]}")
        places[ipt_show_words[index]]=$index
    done
    ((${#texts[@]})) || return 0

    local width=$((ipt_show_width - widest - 2))
    _comp_cmd_iptables__fit_rules "$width" "${texts[@]}"
    _comp_cmd_iptables__split_long lines $'\n'
    for line in "${lines[@]}"; do
        index=${places[${line%% *}]}
        ipt_show_notes[index]=${line#* }
    done
}

# @param $1 $2...  The width, and the rules as rule-rows.awk reads them.
# @var[out] REPLY  What it prints.
_comp_cmd_iptables__fit_rules()
{
    local -x IPT_WIDTH=$1 IPT_SNAPSHOT=""
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    local -x IPT_TEXT_OPTIONS=$_comp_cmd_iptables__text_options
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_rule_rows" \
        rows printf '%s\n' "${@:2}"
}

# ---- show/show.bash
# Turns the candidates into the results, and hands those over.

# Turn the candidates into what the line editor is to insert or to list.
_comp_cmd_iptables__show()
{
    if [[ $ipt_host_editor == ble ]]; then
        _comp_cmd_iptables__prepare_for_ble
        return
    fi
    [[ $ipt_offer_no_space ]] && compopt -o nospace 2>/dev/null
    if [[ ! $ipt_host_listing ]] &&
        _comp_cmd_iptables__can_insert_unchanged; then
        ipt_show_unchanged=set
        _comp_cmd_iptables__hold_back
        return
    fi
    # A page shows the candidates without quotes, and quoting many is slow.
    if [[ $ipt_host_listing && ! $ipt_host_inserting$ipt_offer_style ]] &&
        _comp_cmd_iptables__has_exact_offer; then
        _comp_cmd_iptables__prepare_listing "${#ipt_offer_words[@]}" ||
            _comp_cmd_iptables__prepare_insertion
        return
    fi
    _comp_cmd_iptables__prepare_insertion
    _comp_cmd_iptables__append_companion
    _comp_cmd_iptables__hold_back
    [[ $ipt_host_listing ]] || return 0
    _comp_cmd_iptables__prepare_listing "${#ipt_show_results[@]}"
}

# Give the candidates that start as typed, each once, for another completion.
_comp_cmd_iptables__show_plain()
{
    local word
    local -A seen=()
    _comp_cmd_iptables__has_exact_offer || return 0
    for word in "${ipt_offer_words[@]}"; do
        [[ ${seen[":$word"]-} ]] || ipt_show_results+=("$word")
        seen[":$word"]=set
    done
}

# Run a command, then pass its results to _comp_compgen.
# @param $@  The command.
# @var[out] COMPREPLY  Or the array that _comp_compgen was told to fill.
_comp_cmd_iptables__reply_after()
{
    "$@"
    _comp_cmd_iptables__finish_tab
    if ! declare -F _comp_compgen_set >/dev/null; then
        COMPREPLY=()
        [[ $ipt_show_unchanged ]] && COMPREPLY=("${ipt_offer_words[@]}")
        COMPREPLY+=("${ipt_show_results[@]}")
        ((${#COMPREPLY[@]}))
    elif [[ $ipt_show_unchanged ]]; then
        _comp_compgen_set "${ipt_offer_words[@]}" "${ipt_show_results[@]}"
    else
        _comp_compgen_set "${ipt_show_results[@]}"
    fi
}

# ---- show/verdict.bash
# Words the verdict: what Enter would do, in one row or two.

# What the second row starts with, to stand below the first one's text.
_comp_cmd_iptables__indent="       "

# The second row goes to a doubt, or else to what the first has no room for.
# @var[out] footing  The rows.
_comp_cmd_iptables__say_verdict()
{
    local REPLY first="" second="" indent=$_comp_cmd_iptables__indent
    if ((${#ipt_check_doubt[@]})); then
        _comp_cmd_iptables__fill_sentence risks "${ipt_check_doubt[@]}"
        second="${indent}lock-out not checked: $REPLY"
    elif ((${#ipt_check_remark[@]})); then
        _comp_cmd_iptables__fill_sentence remarks "${ipt_check_remark[@]}"
        second=$indent$REPLY
    fi
    if ((${#ipt_check_answer[@]})); then
        _comp_cmd_iptables__fill_sentence remarks "${ipt_check_answer[@]}"
        first="now: $REPLY"
        [[ $ipt_check_finding ]] && second=$first
    fi
    if [[ $ipt_check_finding && $ipt_check_section == effects ]]; then
        _comp_cmd_iptables__say_effect
    elif [[ $ipt_check_finding ]]; then
        _comp_cmd_iptables__say_objection
    fi
    [[ $ipt_check_ports ]] && _comp_cmd_iptables__add_ports
    ((${#second} <= ipt_show_width)) || second=${second#"$indent"}
    footing=(${first:+"$first"} ${second:+"$second"})
}

# Say which ports open and close, where there is room. A long list loses its
# last ports, and keeps whom they are for.
# @var[in,out] first second
_comp_cmd_iptables__add_ports()
{
    local ports=$ipt_check_ports room=$((ipt_show_width - ${#first} - 2))
    local last='^(.*[0-9])[,;] [a-z ]*[0-9:]+(, \.\.\.)?( [aot].*)?$'
    local is_below=""
    if [[ ! $second ]] && ((${#ports} > room)); then
        is_below=set room=$((ipt_show_width - ${#_comp_cmd_iptables__indent}))
    fi
    while ((${#ports} > room)) && [[ $ports =~ $last ]]; do
        ports="${BASH_REMATCH[1]}, ...${BASH_REMATCH[3]}"
    done
    if [[ $is_below ]]; then
        second=$_comp_cmd_iptables__indent$ports
    elif ((${#ports} <= room)); then
        first="${first%:}; $ports"
    fi
}

# Say an error or a warning.
# @var[out] first
_comp_cmd_iptables__say_objection()
{
    local REPLY label=error
    [[ $ipt_check_section == warnings ]] && label=warning
    label+=${ipt_check_file_line:+: line $ipt_check_file_line}
    _comp_cmd_iptables__word_finding "$ipt_check_text"
    if ((${#label} + 2 + ${#REPLY} > ipt_show_width)); then
        _comp_cmd_iptables__word_finding "$ipt_check_text" short
    fi
    first="$label: $REPLY"
    # The cure must fit. An example can best be spared, and then the option.
    if ((${#first} > ipt_show_width)); then
        [[ $first =~ ,?\ such\ as\ [^\ ]+$ ]] &&
            first=${first%"${BASH_REMATCH[0]}"}
    fi
    if [[ $ipt_check_finding == wrong ]] &&
        ((${#first} > ipt_show_width)); then
        first="$label: ${first#"$label: "* }"
    fi
}

# Say what a command does that nothing is wrong with. The rule that goes is cut
# only if the second row is taken, or too short for it as well.
# @var[in,out] second
# @var[out] first
_comp_cmd_iptables__say_effect()
{
    local REPLY text=$ipt_check_text room
    if [[ $text == [-!]* ]]; then
        _comp_cmd_iptables__word_finding ""
        first="Enter: $REPLY"
        room=$((ipt_show_width - ${#first}))
        _comp_cmd_iptables__fit_rules "$((room < 10 ? 10 : room))" "-A 1 $text"
        if [[ ! $second && $REPLY == *...* ]]; then
            room=$((ipt_show_width - ${#_comp_cmd_iptables__indent}))
            _comp_cmd_iptables__fit_rules "$room" "-A 1 $text"
            first=${first% } second=$_comp_cmd_iptables__indent${REPLY#1 }
            return
        fi
        text=${REPLY#1 }
    fi
    _comp_cmd_iptables__word_finding "$text"
    first="Enter: $REPLY"
}

# Fill in the sentence of the line's finding.
# @param $1 $2  As $5 and $6 of _comp_cmd_iptables__fill_sentence.
# @var[out] REPLY
_comp_cmd_iptables__word_finding()
{
    _comp_cmd_iptables__fill_sentence "$ipt_check_section" \
        "$ipt_check_finding" "$ipt_check_subject" "$ipt_check_values" \
        "$1" "${2-}"
}

# ---- xfuncs.bash
# The generators that other completions can call.
#
# They take the start of a command line, which says what the names are for:
# "-t nat", or "ip6tables -A INPUT -p tcp".

# Generate plain names.
# @param $1 $2  One of our generators, and the kind of its names.
# @param $3...  Maybe a command's name, then its options.
# @var[in] cur
_comp_cmd_iptables__export_names()
{
    _comp_cmd_iptables__describe_line "${@:3}"
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__set_slot "$2" "${cur-}"
    _comp_cmd_iptables__open_slot
    "_comp_cmd_iptables__compgen_$1"
    [[ $1 == tables || $1 == protocols ]] ||
        _comp_cmd_iptables__try_other_tables "$1"
    _comp_cmd_iptables__show_plain
}

# Complete a rule within another command's line.
# @param $1 $2...  As for _comp_xfunc_iptables_compgen_rule.
# @var[in] words cword cur
_comp_cmd_iptables__export_rule()
{
    [[ ${1-} == [1-9]*([0-9]) ]] || return 0
    (($1 <= cword)) || return 0
    _comp_cmd_iptables__describe_line "${@:2}"
    _comp_cmd_iptables__read_words "$1"
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__validate
    _comp_cmd_iptables__fill_slot rule
    _comp_cmd_iptables__show
}

# Generate the tables.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_tables()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        tables table "$@"
}

# Generate a table's chains, built-in and user-defined.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_chains()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        chains chain "$@"
}

# Generate what can follow -j: targets and user-defined chains.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_targets()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        targets target "$@"
}

# Generate what can follow -m.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_matches()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        matches match "$@"
}

# Generate what can follow -p.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_protocols()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        protocols protocol "$@"
}

# Complete a rule that is part of another command's line, quoted for insertion.
# @param $1  The index in `words` of the rule's first word.
# @param $2...  What iptables would have before it: "iptables -A INPUT".
# @var[in] words cword cur  As `_comp_initialize -n =:` sets them.
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_rule()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_rule "$@"
}

# ---- main.bash
# The completer: the way that one TAB takes through the stages.

# Run a command with the variables of all stages. The build joins the stages'
# with_STAGE functions into this one: bash searches each calling function that
# has variables for every name, so seven nested ones would slow the whole TAB.
# @param $@  The command.
_comp_cmd_iptables__with_variables()
{
    # ---- host/variables.bash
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

    # ---- catalog/variables.bash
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

    # ---- line/variables.bash
    # The words after the command's name, without their quotes, and "set" for
    # each that the shell has yet to expand.
    local -a ipt_line_words=() ipt_line_unexpanded=()
    # The index of the word at the cursor, that word as it was typed, and the
    # quotes and substitutions that are open at its end, innermost first.
    local ipt_line_cursor=-1 ipt_line_typed="" ipt_line_open=""
    # How many of its typed bytes readline leaves in place, and how many at its
    # end are plain: no quote, escape or expansion.
    local ipt_line_kept=0 ipt_line_plain=0
    # Set if the word goes on after the cursor.
    local ipt_line_mid_word=""
    # How many bytes of its text follow the last expansion.
    local ipt_line_literal=0

    # For the other programs, the files after < and >, as they were typed.
    local ipt_line_input="" ipt_line_output=""
    # Set if the words are a line of a rule file, which no shell will see.
    local ipt_line_in_file=""

    # The parser's place: the word's index, and whether a "!" came before it.
    local ipt_line_index=0 ipt_line_bang=""
    # The option being read: its first name, its unit, and if it is negated.
    local ipt_line_option="" ipt_line_unit=0 ipt_line_negated=""
    # The arguments that it still takes, such as "arg=chain opt=rule ", and
    # how many it has been given.
    local ipt_line_pending="" ipt_line_given=0
    # The extensions' units, latest first, and those of the matches that -p
    # only implies so far: one, or all if the protocol is unexpanded.
    local ipt_line_loaded="" ipt_line_implied=""
    # Every unit that is surely part of the rule, between spaces.
    local ipt_line_certain=" "

    # A unit is the program (0) or an extension. These hold each one's section,
    # and its used options and simple values: " --mode --mode=nth ". The
    # values "!" and "unexpanded" stand for a negated option and a variable.
    local -a ipt_line_units=() ipt_line_used=(" ")
    # The command's letter and the chain that the line names, and its table:
    # "none" for a wrong one, and all of them for an unexpanded one.
    local ipt_line_command="" ipt_line_table="" ipt_line_chain=""
    # The chain again, if it is built into that table, or without one into any.
    local ipt_line_hook=""
    # The number that the rule is to get or has. Without a number it is last.
    local ipt_line_position=""
    # The policy that -P sets.
    local ipt_line_policy=""
    # The protocol that -p gives, or "other" if the spec lacks it.
    local ipt_line_protocol=""
    # The protocol after "! -p", for which the one above is "other".
    local ipt_line_negated_protocol=""
    # What an unexpanded word may have loaded: match, target, or both.
    local ipt_line_maybe_loaded=""
    # Set once a word was neither an option nor an argument.
    local ipt_line_has_operand=""
    # By condition, what the used rows leave to be chosen, such as
    # nat|mangle.
    local -A ipt_line_fitting=()
    # The facts for the conditions of rows, and two of them by themselves.
    local ipt_line_facts="" ipt_line_tables="" ipt_line_protocols=""
    # What goes before those facts for the options of iptables itself.
    local ipt_line_core_facts=""
    # Set if the user wants values to be checked.
    local ipt_line_validates=""
    _comp_cmd_iptables__enabled VALIDATE_INPUT && ipt_line_validates=set
    # Set if the check stage will want all steps.
    local ipt_line_judged=$ipt_line_validates
    # The steps that steps.bash explains: each one's type, text and detail.
    local -a ipt_line_steps=() ipt_line_step_texts=() ipt_line_step_details=()
    # By step, the index of its word, and its option's first name.
    local -a ipt_line_step_words=() ipt_line_step_options=()
    # By step, that option's unit, and whether it is negated.
    local -a ipt_line_step_units=() ipt_line_step_negations=()
    # By step, the options and values that were used before it.
    local -a ipt_line_step_used=()
    # Set if a variable, or the command itself, may hold options.
    local ipt_line_opaque=""
    # The name after -j or -g, or the new one for a chain.
    local ipt_line_other_chain=""
    # The rule as rules.awk reads it, a record on each line, and whether the
    # option being read is part of it.
    local ipt_line_rule="" ipt_line_in_rule=""

    # The slot: the item to complete, what its word has before it, and whether
    # it follows a "!" or is a value of a negated option.
    local ipt_line_item="" ipt_line_lead="" ipt_line_slot_negated=""
    # If a value can stand there: its kind, its option and that one's unit.
    local ipt_line_slot_kind="" ipt_line_slot_option="" ipt_line_slot_unit=0
    # Which of that option's arguments it is, from 1.
    local ipt_line_slot_argument=0
    # If an option can stand there: "set".
    local ipt_line_slot_options=""
    # The units that are loaded there, and those that -p implies.
    local ipt_line_slot_loaded="" ipt_line_slot_implied=""
    # If the rule's target is left of it, how many units came before that.
    local ipt_line_slot_passed=0
    # Set if the slot can hold a part of the rule.
    local ipt_line_slot_in_rule=""
    # A file's changes, as change.awk reads them, in the typed one's place.
    local ipt_line_changes=""

    # ---- machine/variables.bash
    # When a table was found too large to read, in $SECONDS. Trying again would
    # add about 100 ms to each TAB.
    declare -gA _comp_cmd_iptables__mut_large
    # What the kernel lacks, by ipt_host_id and the number of its modules.
    declare -gA _comp_cmd_iptables__mut_lacking
    # What sudo has refused this shell, and the signs of its use at that time.
    declare -gA _comp_cmd_iptables__mut_sudo

    # Set once this TAB has asked sudo, and if the password is cached.
    local ipt_machine_consulted="" ipt_machine_has_password=""
    # What sudo grants, as grants.awk lists it.
    local -a ipt_machine_grants=()
    # How sudo refuses: "quiet", "logs-in" if it tries PAM, or else by mail.
    local ipt_machine_sudo_manner=""
    # Set if sudo can leave the cached password to lapse as if TAB had not run.
    local ipt_machine_keeps_ticket=""

    # Set if only iptables-save without arguments can be used.
    local ipt_machine_only_saves=""
    # Why nothing more can be read, as a row of the section "doubts".
    local ipt_machine_denial=""
    # The tables that were asked for, and those whose chains all came, each
    # between spaces.
    local ipt_machine_asked="" ipt_machine_named=""
    # The snapshot: by table, its text as model.awk reads it.
    local -A ipt_machine_texts=()
    # By table, once it was printed, why that is not all of it: a row of the
    # section "doubts", or nothing.
    local -A ipt_machine_doubts=()
    # What the queries have found, by the query, its tables and a key.
    local -A ipt_machine_answers=()
    # What getent has answered, by the database and the name.
    local -A ipt_machine_entries=()

    # ---- check/variables.bash
    # The first thing that would be refused, or else the gravest that is
    # suspect, or else what the command does: the section and the row of its
    # sentence.
    local ipt_check_section="" ipt_check_finding=""
    # What that sentence is about, its lists of values, and its text.
    local ipt_check_subject="" ipt_check_values="" ipt_check_text=""
    # The number of the line in a rule file that it is about.
    local ipt_check_file_line=""
    # The ports that the command opens and closes, in words.
    local ipt_check_ports=""
    # More sentences, each as its row, subject, values and text: the answer to
    # -C and a remark, of "remarks", and the doubt about SSH, of "risks".
    local -a ipt_check_answer=() ipt_check_remark=() ipt_check_doubt=()
    # Set if TAB is to offer nothing, because of a value left of the cursor.
    local ipt_check_stops=""
    # By its name, what an option of iptables itself is still needed for.
    local -A ipt_check_missing=()

    # The facts that the whole line is held to, and the hooks among them.
    local ipt_check_facts="" ipt_check_hooks=""
    # The table whose chains and rules the line is held to, if it is known.
    local ipt_check_table=""
    # The protocols that the rule can have, if it needs one and has none.
    local ipt_check_protocols=""
    # What only some kernels let the rule put below a hook, and that hook.
    local ipt_check_risky_hook=""
    # Set once a word may load options that we do not know, as $OPTIONS may.
    local ipt_check_unsure=""

    # ---- offer/variables.bash
    # The line's facts and tables, once the machine has added what it knows.
    local ipt_offer_facts="" ipt_offer_tables=""
    # For a rule in a user-defined chain, the hooks that reach it.
    local ipt_offer_hooks=""
    # Set if only the parts of a rule are wanted, as by the xfunc for rules.
    local ipt_offer_rule_only=""

    # The part of the word that candidates complete, and what is before it. In
    # a list or a range, that is less than the slot's item.
    local ipt_offer_item="" ipt_offer_lead=""
    # A list's earlier items, with a comma on both sides of each, and how many
    # more may follow this one.
    local ipt_offer_taken="" ipt_offer_room=99
    # The lower end of a range, and the keywords that cannot be in a list.
    local ipt_offer_floor="" ipt_offer_loners=""

    # The candidates, and for a listing each one's group and note. Only the
    # emitters in emit.bash add to these.
    local -a ipt_offer_words=() ipt_offer_groups=() ipt_offer_notes=()
    # For a listing, each group's indexes: " 0-3 7-8" stands for 0, 1, 2 and 7.
    local -A ipt_offer_spans=()
    # For a listing, how many candidates have no group, and are only counted.
    local ipt_offer_undescribed=0
    # For a listing, an option's short form, by ":" and its long one.
    local -A ipt_offer_short_forms=()
    # Set if the candidates are only spares or of another table, and if they
    # start as typed only in another case. A better one replaces them all.
    local ipt_offer_last_resort="" ipt_offer_other_case=""
    # For a listing without candidates: something that starts as typed, its
    # row in the section "reasons", and the values for that sentence.
    local ipt_offer_refused="" ipt_offer_reason="" ipt_offer_reason_values=""
    # If the candidates come from a reading that is not sure: what was read,
    # in which table, and the row of the section "doubts" that says why.
    local ipt_offer_subject="" ipt_offer_subject_table="" ipt_offer_doubt=""
    # Set while the tables are tried that -t may still name.
    local ipt_offer_other_table=""
    # Set if they are only suggestions, of which TAB is to insert nothing.
    local ipt_offer_held=""
    # The words to insert after the one candidate, such as "-t nat".
    local ipt_offer_companion=""
    # Set if iptables ignores their case, and if no space is to follow.
    local ipt_offer_any_case="" ipt_offer_no_space=""
    # Where they are no words for us to quote: "file" or "shell" (syntax).
    local ipt_offer_style=""

    # ---- show/variables.bash
    # What readline is to insert, or the rows that it is to list.
    local -a ipt_show_results=()
    # Set if the candidates go before those, as they are. That spares a long
    # list one of its copies.
    local ipt_show_unchanged=""
    # How many columns and rows a listing may fill.
    local ipt_show_width=0 ipt_show_height=0
    # The entries of a listing in their order: words, groups and notes.
    local -a ipt_show_words=() ipt_show_groups=() ipt_show_notes=()
    # How many columns each of them takes in a shared row.
    local -a ipt_show_widths=()
    # Set if the entries cannot all fit, even without their notes.
    local ipt_show_overflows=""
    # How many different candidates there are, also beyond those entries.
    local ipt_show_total=0

    "$@"
}

# Generate the results of a command that runs in all stages.
# @param $@  The command.
# @var[out] COMPREPLY  Or the array that _comp_compgen was told to fill.
_comp_cmd_iptables__compgen_results()
{
    _comp_cmd_iptables__isolate \
        _comp_cmd_iptables__with_variables \
        _comp_cmd_iptables__reply_after "$@"
}

# Take one TAB on an iptables line through the stages.
# @var[in] words cword cur earlier wrappers
_comp_cmd_iptables__complete_line()
{
    _comp_cmd_iptables__detect_key       # host: what readline will do
    _comp_cmd_iptables__read_line        # line: the program and the words
    _comp_cmd_iptables__parse            # line: the facts and the slot
    _comp_cmd_iptables__judge_line       # check: what Enter would do
    _comp_cmd_iptables__fill_slot        # offer: the candidates
    _comp_cmd_iptables__add_table_option # offer: a -t that they need
    _comp_cmd_iptables__judge_last_word  # all again, if that word is whole
    _comp_cmd_iptables__show             # show: what to insert or to list
}

# A recalled or pasted line ends without a space. Judge it as if it had one:
# for a listing, and for the TAB that would add the space.
_comp_cmd_iptables__judge_last_word()
{
    if [[ $ipt_host_listing ]]; then
        _comp_cmd_iptables__ends_at_cursor || return 0
    else
        [[ $ipt_host_inserting ]] || return 0
        _comp_cmd_iptables__may_be_finished || return 0
        _comp_cmd_iptables__can_show_hints || return 0
    fi
    _comp_cmd_iptables__is_item_whole || return 0
    _comp_cmd_iptables__as_listing _comp_cmd_iptables__with_line \
        _comp_cmd_iptables__judge_finished "${ipt_line_words[@]}"
    _comp_cmd_iptables__hold_for_finding
}

# @param $@  The words of the line.
_comp_cmd_iptables__judge_finished()
{
    _comp_cmd_iptables__forget_findings
    _comp_cmd_iptables__parse_finished "$@"
    _comp_cmd_iptables__judge_line
}

# Complete the file after a < or a >.
# @var[in] cur
_comp_cmd_iptables__complete_redirection()
{
    _comp_cmd_iptables__read_lone_word "$cur"
    _comp_cmd_iptables__open_slot
    _comp_cmd_iptables__compgen_expansions || _comp_cmd_iptables__compgen_files
    _comp_cmd_iptables__show
}

# @param $@  The command, the word and the word before it, as bash gives them.
# @var[out] COMPREPLY
_comp_cmd_iptables()
{
    local last_argument=${_-} cur prev words cword comp_args redirected=""
    local job=_comp_cmd_iptables__complete_line earlier="" wrappers=()
    if _comp_cmd_iptables__initialize "$@"; then
        [[ $redirected ]] && job=_comp_cmd_iptables__complete_redirection
        _comp_cmd_iptables__compgen_results "$job" || :
    fi
    # The last command's last word is what the user then finds in $_.
    : "$last_argument"
} &&
    complete -F _comp_cmd_iptables \
        iptables iptables-legacy iptables-nft ip6tables ip6tables-legacy \
        ip6tables-nft iptables-restore iptables-save iptables-legacy-restore \
        iptables-legacy-save iptables-nft-restore iptables-nft-save \
        ip6tables-restore ip6tables-save ip6tables-legacy-restore \
        ip6tables-legacy-save ip6tables-nft-restore ip6tables-nft-save \
        iptables-apply iptables-restore-translate iptables-translate \
        ip6tables-apply ip6tables-restore-translate ip6tables-translate \
        iptables-xml xtables-monitor
