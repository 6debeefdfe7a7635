# What the spec says, filled in by the build.

_comp_cmd_iptables__default_table=@default_table@
_comp_cmd_iptables__all_tables="@all_tables@"
# The built-in chains.
_comp_cmd_iptables__hooks="@hooks@"
# The built-in targets that end a chain.
_comp_cmd_iptables__verdicts="@verdicts@"
# The protocols whose ports have names, and those to assume without one.
_comp_cmd_iptables__service_protocols="@service_protocols@"
_comp_cmd_iptables__usual_protocols="@usual_protocols@"
# The ports to list before the other services.
_comp_cmd_iptables__everyday_ports="@everyday_ports@"
# The hooks that an extension or its option can take, as graph.awk reads them.
_comp_cmd_iptables__hook_limits="@hook_limits@"
# The options whose value may look like an option.
_comp_cmd_iptables__text_options="@text_options@"
# The options whose value iptables prints without quotes, whatever it holds.
_comp_cmd_iptables__bare_options="@bare_options@"
# The options whose kind has a pool, as used-values.awk reads them.
_comp_cmd_iptables__pooled_options="@pooled_options@"
# How iptables prints options, as defaults.awk reads them.
_comp_cmd_iptables__saved_options="@saved_options@"
# For the trace: what options test, each field's type, and what extensions do.
_comp_cmd_iptables__tested_fields="@tested_fields@"
_comp_cmd_iptables__field_types="@field_types@"
_comp_cmd_iptables__verdicts_of="@verdicts_of@"
# How the names start of the chains that programs such as Docker make.
_comp_cmd_iptables__managed_chains="@managed_chains@"
# The latest release whose options the spec is known to have.
_comp_cmd_iptables__newest_release=@newest_release@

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
        # @sections@
        *)
            REPLY=""
            return 1
            ;;
    esac
}
