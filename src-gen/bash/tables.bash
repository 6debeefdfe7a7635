# The tables. A row has its names, with "|" between them, and then:
#
#   arg=KIND opt=KIND  an argument that is required, or optional
#   repeat  !          it can be given again; it can be negated
#   unlisted  never    it is offered only when nothing else is; not at all
#   is=X               it selects this command or protocol
#   loads=MATCH        the match that a protocol loads by itself
#   keywords           values are in the table of that name
#   source=NAME:ARG    values come from _comp_cmd_iptables__source_NAME
#   after=OPT not=OPT  that option must be, or must not be, on the line
#   command= family= backend= table= chain= proto=   where it is valid
#   list= most= range= units any-case   the form of a value
#   literal            its values have one spelling each
#   since=             the first release of iptables that has it
#   listed=PROTO       with another protocol it is unlisted
#   resets=OPT         these options can be given again after it
#   saved=  WORD:TEXT  what iptables -S prints for an option, or a keyword
#   check=NAME:ARG     _comp_cmd_iptables__is_NAME tests a value
#   required one-of    the extension needs it, or one of those so marked
#   # TEXT             the summary, or the syntax
#
# The help of iptables does not say where an extension is valid or which
# options go together. The rows for extensions come from the spec of
# bash-completion-iptables, whose tests run each claim through iptables 1.8.7
# to 1.8.13. An extension without rows is read from its help.
# @var[out] REPLY
_comp_cmd_iptables__table()
{
    case $1 in
        # @tables@
        *) return 1 ;;
    esac
}
