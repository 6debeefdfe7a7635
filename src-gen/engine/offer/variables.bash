# What the offer stage finds: the candidates, and how they are to be inserted.

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_offer()
{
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
    "$@"
}
