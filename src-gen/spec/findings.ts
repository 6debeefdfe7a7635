// What a listing says of the whole line, besides the reasons. reasons.ts explains the form, and ~
// stands for a text that is shown as it is. What is in braces is left out where the row is too long.

/**
 * Why iptables or the kernel would refuse the line. In `iptables -N web && iptables -A web`, bash
 * shows TAB only the last command, so a sentence about the firewall says that it speaks of now.
 */
export const faults: Readonly<Record<string, string>> = {
  unknown: "% is no option of iptables or an extension",
  ambiguous: "% is short for several options: type more of it",
  "pasted-dash": "% starts with a pasted dash, not --",
  "curly-quotes": "% has curly quotes: type straight ones in their place",
  "single-dash": "% needs two dashes",
  stray: "% belongs to no option: remove it, or add quotes",
  "append-number": "% takes no rule number; -I does",
  "no-value": "% takes no value",
  "lacks-value": "% needs ~",
  wrong: "%: give ~",
  respelt: "%: write ~",
  "other-family": "% is an address for ~",
  "port-list": "% is a list, which only -m multiport takes",
  "last-comma": "% ends in a comma: remove that, or the blank after it",
  joined: "iptables @ misreads %: write ~",
  "late-negation": "the ! goes before the option: ! % VALUE",
  "double-negation": "one ! is enough",
  twice: "% is given twice: keep one",
  "negated-list": "! % cannot go with a list of addresses",
  "replaced-list": "with -R, % takes one address, and no list",
  "negated-all": "! % would match nothing",
  "lacks-option": "-m % lacks ~: put that right after it",
  "no-match": "no match is called %",
  "no-target": "no target is called %, and no chain in -t @ yet",
  "target-case": "no target is called %; ~ is one",
  "no-chain": "-t @ has no chain % yet; -N makes one",
  "chain-case": "no chain is called %; ~ is one",
  "other-table": "% is not in -t @, but in -t @",
  "user-policy": "% is user-defined, and so has no policy",
  exists: "-t @ has a chain % already",
  reserved: "% is the name of a target: choose another",
  "bad-name": "% cannot name a chain: no blanks, and no first - or !",
  "not-empty": "% still has rules: -F removes them first",
  "in-use": "~ still jumps to %: delete that rule first",
  "any-in-use": "without a name, -X takes every chain, and % is still in use",
  "past-end": "% is past the end: the highest number here is now @",
  "no-rules": "% has no rules yet",
  "no-rule": "no such rule in % now; -S lists them",
  "rule-elsewhere": "no such rule in %; see rule @ of ~",
  "near-rule": "no such rule; rule % also has ~",
  "no-set": "no set is called % yet; ipset create makes one",
  "no-service": "no @ service is called %",
  "no-owner": "no @ is called % now",
  "set-family": "% is a set for @",
};

export const lockOuts: Readonly<Record<string, string>> = {
  "cuts-session": "lock-out: this drops your SSH session{ from %}",
  "cuts-replies": "lock-out: this drops the replies to your SSH session{ from %}",
  "cuts-neighbours": "lock-out: this drops %; accept -p icmpv6 first",
  "cuts-login": "lock-out: ~ would refuse your next{ SSH} login",
  "diverts-login": "lock-out: NAT would divert your next SSH login{ to ~}",
};

/** Harm to the machine's other traffic that the line does not name, or another firewall's. */
export const harms: Readonly<Record<string, string>> = {
  "cuts-ipv6": "this drops %, which IPv6 needs; accept -p icmpv6{ first}",
  "cuts-own-replies": "this drops the replies to this machine's own connections~",
  "cuts-dns": "this breaks this machine's own DNS lookups",
  "cuts-loopback": "this drops loopback traffic; accept % lo first",
  "cuts-inner": "this cuts off the hosts behind %",
  "takes-web": "this also takes port @ from the hosts behind %; add -i or -d",
  "redirects-closed": "this sends port % to @, which ~ stops",
  "redirects-unused": "this sends port % to @, where nothing listens",
  "other-drops": "~ still stops these",
  "no-localnet": "NAT to 127.0.0.1 needs net.ipv4.conf.all.route_localnet=1",
};

/** What the rules alone show. */
export const ruleWarnings: Readonly<Record<string, string>> = {
  "cuts-all-flush": "this empties %, so its policy DROP cuts every connection",
  "cuts-all-policy": "policy DROP cuts every connection: no rule of % lets one through",
  dead: "never reached: rule @ of % @{ these first}",
  "dead-insert": "never reached: rule @ of % @{ these first}; use -I~",
  "late-ban": "rule @ of % lets this source in first",
  "late-ban-insert": "rule @ of % lets this source in{ first}; use -I~",
  "dead-published": "never reached: DNAT sends port @ {to ~ }through %",
  published: "DNAT sends port @ {to ~ }past INPUT; use %",
  renumbered: "after NAT, port @ is @ here; use -m conntrack --ctorigdstport",
};

/** What following the packets shows. */
export const trafficWarnings: Readonly<Record<string, string>> = {
  ...lockOuts,
  ...harms,
  ...ruleWarnings,
};

/** What else there is to know of the packets: in the verdict's second row, or as -C's answer. */
export const remarks: Readonly<Record<string, string>> = {
  "still-dropped": "~ still stops these",
  "drops-replies": "the replies are still dropped (~)",
  "nft-may-drop": "~ may still drop these",
  "no-forwarding": "nothing is forwarded while ~ is 0",
  "no-localnet": "%the kernel drops these, as route_localnet is 0",
  "stays-open": "~ stays open to it through NAT; ban it in % too",
  decides: "%~ @ these",
  "stops-replies": "%~ @ the replies",
  sends: "NAT sends these to ~",
  depends: "it depends on ~",
  differs: "it differs between the items of the list: ask for one",
  "no-neighbours": "but neighbour discovery is dropped; accept -p icmpv6 too",
  "no-program": "but nothing listens on port %",
};

/** Why a lock-out is not ruled out. Each follows "lock-out not checked:". */
export const risks: Readonly<Record<string, string>> = {
  depends: "it depends on ~",
  acts: "your session meets ~",
  closed: "the rules seem to refuse your login already",
  "through-nat": "your session may have come through NAT",
  several: "it cuts one of several SSH sessions",
  tunnel: "you came through the tunnel %",
  "local-client": "you came through a program on this machine",
  "no-link": "ip did not name your session's link",
  "no-session": "your session's connection was not found",
  mosh: "you came through mosh",
  "no-listener": "nothing listens on port % now",
  "starts-tracking": "this starts to track your running session",
  knocks: "your login may need the list that this changes",
  neighbours: "this may drop %",
  "no-nft": "nft did not confirm the rules",
  unread: "the rules were not read",
  slow: "the check took too long",
  unclear: "TAB cannot tell what the line stands for",
  earlier: "an earlier command may change the rules",
};

/** What is taken, but hardly what was meant. */
export const warnings: Readonly<Record<string, string>> = {
  ...trafficWarnings,
  duplicate: "rule % is the same already",
  "risky-hook": "newer kernels refuse @ below @",
  "no-link": "no link is called % now",
  "foreign-protocol": "-p % matches no packet of @: use ~",
  "joined-link": "iptables @ takes all of % for the link's name: write ~",
  cut: "% keeps only the first @ bytes",
};

/** What a whole command does, if nothing is wrong with it. */
export const effects: Readonly<Record<string, string>> = {
  adds: "adds rule @ to %",
  "adds-idle": "adds rule @ to %, without a target",
  "adds-some": "adds rules to %",
  "adds-one": "adds a rule to %",
  deletes: "deletes rule @ of %: ~",
  "deletes-one": "deletes a rule of %",
  replaces: "replaces rule @ of %: ~",
  "replaces-one": "replaces a rule of %",
  empties: "empties %: ~",
  "empties-unread": "empties %",
  "sets-policy": "sets the policy of % to @",
  "keeps-policy": "leaves the policy of % at @",
  "makes-chain": "makes the chain %",
  "deletes-chain": "deletes the chain %",
  "deletes-chains": "deletes every user-defined chain of %",
  renames: "renames % to ~",
  zeroes: "resets counters of %",
  changes: "changes the firewall",
};
