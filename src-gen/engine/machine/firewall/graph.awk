# Works out which hooks reach a chain of one table, and what it can jump to.
#
# The kernel checks a table from its built-in chains down. A rule that no hook
# reaches has no limit.
#
# @use model.awk
# @env IPT_BACKEND  nft or legacy.
# @env IPT_HOOKS  The built-in chains, such as INPUT|OUTPUT.
# @env IPT_VERDICTS  The built-in targets, such as DROP|RETURN.
# @env IPT_LIMITS  The hooks that something can take, as words such as
#   owner=OUTPUT|POSTROUTING, TCPMSS:--clamp-mss-to-pmtu=... or
#   policy:--dir:in=... A second "=" names an option that lifts the limit.

BEGIN {
    is_legacy = ENVIRON["IPT_BACKEND"] == "legacy"
    # A base chain that nft has made may have any name, and any hook.
    hook_name = "^(" ENVIRON["IPT_HOOKS"] ")$"
    verdict = "^(" ENVIRON["IPT_VERDICTS"] ")$"
    # How many jumps below a built-in chain the nft back end allows.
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

# Only a rule that jumps, or has an extension with a limit, is parsed.
function add_to_graph(from, position,    rule, is_live, count, own) {
    rule = rule_at[from, position]
    count = split(rule_text[rule], word, " ")
    # The legacy back end does not look past an unconditional verdict.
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

# Test whether a rule has an option without a "!".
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
    # The chains that jump to it, as many as a row can show.
    if (!has_jump[from, to]++ && length(jumpers[to]) < 200)
        jumpers[to] = jumpers[to] ", " chain_name[from]
    if (!is_live || !to)
        return
    callee[from, ++callee_count[from]] = to
    caller[to, ++caller_count[to]] = from
}

# Give a mark to a chain and to all above it that have none yet.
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

# The hooks that reach a chain, such as INPUT|OUTPUT.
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

# Fill height[] with the longest way down from each chain, and bottom_up[] with
# the chains in that order. A chain that leads into a loop is in neither.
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
            # The last of its callees to come is the highest.
            if (--waiting[above] == 0) {
                height[above] = height[chain] + 1
                bottom_up[++count] = above
            }
        }
    }
    return count
}

# The longest way from a built-in chain down to a chain.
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

# Fill refusal[] with why a chain cannot jump to others, given its hooks:
# "loop", "depth", or "hook", what cannot take the hook, and the hook. On the
# nft back end only some kernels enforce an option's limit, which gives
# "risky" in the place of "hook".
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
