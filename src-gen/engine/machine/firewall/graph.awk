# Works out which hooks reach a chain of one table, and what it can jump to.
#
# The kernel checks a table from its built-in chains down. A rule that no hook
# reaches has no limit.
#
# @use dump.awk
# @env IPT_BACKEND  nft or legacy.
# @env IPT_HOOKS  The built-in chains, such as INPUT|OUTPUT.
# @env IPT_VERDICTS  The built-in targets, such as DROP|RETURN.
# @env IPT_ACCEPTING  The targets that may let a packet through.
# @env IPT_LIMITS  The hooks that something can take, as words such as
#   owner=OUTPUT|POSTROUTING, TCPMSS:--clamp-mss-to-pmtu=... or
#   policy:--dir:in=...

BEGIN {
    is_legacy = ENVIRON["IPT_BACKEND"] == "legacy"
    # A base chain that nft has made may have any name, and any hook.
    hook_name = "^(" ENVIRON["IPT_HOOKS"] ")$"
    verdict = "^(" ENVIRON["IPT_VERDICTS"] ")$"
    # How many jumps below a built-in chain the nft back end allows.
    most_levels = 15
    learn_limits()
    learn_words(ENVIRON["IPT_ACCEPTING"], is_accepting)
}

function learn_limits(    count, limit, part) {
    for (count = split(ENVIRON["IPT_LIMITS"], limit, " "); count; count--) {
        split(limit[count], part, "=")
        hooks_allowing[part[1]] = "|" part[2] "|"
    }
}

function clear_graph() {
    chain_count = 0
    split("", is_builtin)
    split("", rule_count)
    split("", jumpers)
    split("", has_jump)
    split("", end_of)
    split("", callee_count)
    split("", caller_count)
    split("", limit_count)
    split("", has_limit)
    split("", has_accepting_rule)
}

function add_node(name, builtin) {
    chain[++chain_count] = name
    is_builtin[name] = builtin
    rule_count[name] = 0
}

# Take in the rule that read_words() has split, whose chain is word[2].
function add_rule(word_count,    from, is_live, i, extension) {
    from = word[2]
    # The legacy back end does not look past an unconditional verdict.
    is_live = !(from in end_of)
    if (is_legacy && is_live && word_count == 4 && word[4] ~ verdict)
        end_of[from] = rule_count[from]

    for (i = 3; i <= word_count; i++) {
        if (word[i] == "-j" || word[i] == "-g" || word[i] == "-m") {
            extension = word[++i]
            if (extension in is_accepting)
                has_accepting_rule[from] = 1
            if (word[i - 1] != "-m" && (extension in is_builtin))
                add_jump(from, extension, is_live)
            else if (is_live)
                add_limit(from, extension)
        } else if (word[i] in takes_text) {
            add_option_limits(from, extension, i++, is_live)
        } else {
            add_option_limits(from, extension, i, is_live)
        }
    }
}

function add_option_limits(from, extension, at, is_live) {
    if (!is_live || word[at] !~ /^--/)
        return
    add_limit(from, extension ":" word[at])
    add_limit(from, extension ":" word[at] ":" word[at + 1])
}

function add_limit(name, what) {
    if ((what in hooks_allowing) && !has_limit[name, what]++)
        limit_of[name, ++limit_count[name]] = what
}

function add_jump(from, to, is_live) {
    # The chains that jump to it, as many as a row can show.
    if (!has_jump[from, to]++ && length(jumpers[to]) < 200)
        jumpers[to] = jumpers[to] ", " from
    if (!is_live)
        return
    callee[from, ++callee_count[from]] = to
    caller[to, ++caller_count[to]] = from
}

# Give a mark to a chain and to all above it that have none yet.
function mark_upwards(name, text, mark,    queue, head, tail, i, above) {
    if (name in mark)
        return
    mark[name] = text
    queue[tail = 1] = name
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
function hooks_of(name,    is_above, i, hooks) {
    split("", is_above)
    mark_upwards(name, 1, is_above)
    for (i = 1; i <= chain_count; i++) {
        if ((chain[i] in is_above) && is_builtin[chain[i]] &&
            chain[i] ~ hook_name)
            hooks = hooks "|" chain[i]
    }
    return substr(hooks, 2)
}

# Fill height[] with the longest way down from each chain, and bottom_up[] with
# the chains in that order. A chain that leads into a loop is in neither.
function measure_heights(height, bottom_up,    waiting, count, head, i, name,
    above) {
    for (i = 1; i <= chain_count; i++) {
        waiting[chain[i]] = callee_count[chain[i]] + 0
        if (!waiting[chain[i]]) {
            height[chain[i]] = 0
            bottom_up[++count] = chain[i]
        }
    }
    for (head = 1; head <= count; head++) {
        name = bottom_up[head]
        for (i = caller_count[name]; i > 0; i--) {
            above = caller[name, i]
            # The last of its callees to come is the highest.
            if (--waiting[above] == 0) {
                height[above] = height[name] + 1
                bottom_up[++count] = above
            }
        }
    }
    return count
}

# The longest way from a built-in chain down to a chain.
function depth_of(name, bottom_up, count,    depth, from, to, i) {
    for (; count > 0; count--) {
        from = bottom_up[count]
        if (is_builtin[from])
            depth[from] = 0
        for (i = (from in depth) ? callee_count[from] : 0; i > 0; i--) {
            to = callee[from, i]
            if (!(to in depth) || depth[to] <= depth[from])
                depth[to] = depth[from] + 1
        }
    }
    return depth[name]
}

# Fill refusal[] with why a chain cannot jump to others, given its hooks:
# "loop", "depth", or "hook", what cannot take the hook, and the hook. On the
# nft back end only some kernels enforce an option's limit, which gives
# "risky" in the place of "hook".
function refuse_jumps(from, hooks, refusal,    height, bottom_up, count, depth,
    i, name) {
    split("", height)
    split("", bottom_up)
    mark_upwards(from, "loop", refusal)
    count = measure_heights(height, bottom_up)
    depth = depth_of(from, bottom_up, count)
    for (i = 1; i <= chain_count; i++)
        refuse_limits(chain[i], hooks, "hook", refusal)
    for (i = 1; i <= chain_count; i++) {
        name = chain[i]
        if (name in refusal)
            continue
        if (!(name in height))
            refusal[name] = "loop"
        else if (!is_legacy && depth + 1 + height[name] > most_levels)
            refusal[name] = "depth"
    }
    for (i = 1; i <= chain_count; i++)
        refuse_limits(chain[i], hooks, "risky", refusal)
}

function refuse_limits(name, hooks, sort, refusal,    i, what, count, hook) {
    for (i = limit_count[name]; i > 0; i--) {
        what = limit_of[name, i]
        if (sort != (is_legacy || what !~ /:/ ? "hook" : "risky"))
            continue
        for (count = split(hooks, hook, "|"); count; count--) {
            if (!index(hooks_allowing[what], "|" hook[count] "|"))
                mark_upwards(name, sort " " what " " hook[count], refusal)
        }
    }
}
