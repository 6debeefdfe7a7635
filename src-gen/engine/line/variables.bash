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
