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
