import { describe, expect, test } from "vitest";
import { expectOffers, useBash, useWorld } from "../harness/fixtures.ts";

const world = useWorld();
const bash = useBash(world);
const offers = async (typed: string, wanted) => expectOffers(await bash.offers(typed), wanted);
const completes = async (typed: string, line: string) =>
  expect(await bash.type(typed)).toLeaveLine(line);

test("a whole rule, keyword by keyword", async () => {
  await completes(
    "iptables --ta\tn\t--ap\tPO\t--ou\tlo -j MASQ\t--random-\t",
    "iptables --table nat --append POSTROUTING --out-interface lo -j MASQUERADE --random-fully ",
  );
});

describe("commands and core options", () => {
  test.each([
    ["iptables ", { has: "--append --list --table --source !", lacks: "-A -wait-interval" }],
    [
      "iptables -A INPUT ",
      { has: "--jump --in-interface !", lacks: "--append --out-interface --numeric" },
    ],
    ["iptables -A POSTROUTING --", { has: "--out-interface", lacks: "--in-interface !" }],
    ["iptables -A WEB --", { has: "--out-interface --in-interface" }],
    ["ip6tables --", { has: "--ipv6 --modprobe --help", lacks: "--ipv4 --fragments" }],
    ["iptables -A INPUT ", { lacks: "--modprobe --ipv4 --version --help --wait --set-counters" }],
    ["iptables -A INPUT --mod", "--modprobe"],
    ["iptables -L -n --", "--exact --line-numbers --zero --table --verbose"],
    ["iptables -S --", { has: "--zero", lacks: "--numeric --list" }],
    ["iptables -Z --", { has: "--list --list-rules", lacks: "--numeric --flush" }],
    ["iptables -n --", { has: "--list", lacks: "--append --protocol" }],
    ["iptables -p tcp --", { has: "--append --check", lacks: "--list --policy --numeric" }],
    ["iptables -D INPUT 1 --", { has: "--table", lacks: "--protocol --jump" }],
    ["iptables -A INPUT -g WEB --", { has: "--match", lacks: "--jump --goto" }],
    ["iptables -A INPUT -m limit -v --", { has: "--match --verbose" }],
    ["iptables -A INPUT ! ", "--protocol --source --destination --in-interface --fragments"],
    ["iptables -A INPUT -c 1 ", ""],
    ["iptables -A INPUT -c 1,1 --j", "--jump"],
    ["iptables -w --wait-i", "--wait-interval"],
    ["iptables --wait-i", ""],
    ["iptables -A INPUT stray", ""],
  ])("%s", offers);

  test.each([
    ["iptables --sr\t", "iptables --src "],
    ["iptables -A\t", "iptables -A "],
    ["iptables -A INPUT -A\t", "iptables -A INPUT -A"],
    ["iptables -nvL\t", "iptables -nvL "],
    ["iptables -A INPUT !\t", "iptables -A INPUT ! "],
  ])("%j", completes);
});

describe("tables, chains and policies", () => {
  test.each([
    ["iptables -t ", "filter nat mangle raw security"],
    ["iptables -A PREROUTING -t ", "nat mangle raw"],
    ["iptables -A OUTPUT -j DNAT -t ", "nat"],
    ["iptables -A FORWARDED -t ", "nat"],
    ["iptables -A ", "INPUT FORWARD OUTPUT WEB WEB-LOG SPARE"],
    ["iptables -A P", "PREROUTING POSTROUTING"],
    ["iptables -t filter -A P", ""],
    ["iptables -t nat -I ", "PREROUTING INPUT OUTPUT POSTROUTING FORWARDED"],
    ["iptables -j MASQUERADE -A ", "POSTROUTING FORWARDED"],
    ["iptables -o lo -A ", { has: "FORWARD OUTPUT", lacks: "INPUT" }],
    ["ip6tables -A ", "INPUT FORWARD OUTPUT WEB6"],
    ["iptables -L ", { has: "INPUT WEB --numeric" }],
    ["iptables -X ", { has: "SPARE", lacks: "INPUT" }],
    ["iptables -E WEB ", ""],
    ["iptables -P INPUT --", ""],
    ["iptables -P ", "INPUT FORWARD OUTPUT"],
    ["iptables -P INPUT ", "ACCEPT DROP"],
    ["iptables -t nat -P INPUT ", "ACCEPT"],
    ["iptables -A WEB -g ", "WEB-LOG SPARE"],
    ["iptables -t $TABLE -A ", { has: "PREROUTING FORWARD WEB FORWARDED" }],
  ])("%s", offers);

  test("a chain made a moment ago completes", async () => {
    await offers("iptables -t raw -A N", "");
    await world.run("iptables -t raw -N NEW-ONE");
    await offers("iptables -t raw -A N", "NEW-ONE");
  });

  test("tables and base chains that nft made are left out", async () => {
    await world.run(`nft 'add table ip own; add chain ip own OWN; add table ip mangle
      add chain ip mangle OWN-HOOK { type filter hook input priority 5; }'`);
    await offers("iptables -t mangle -A OWN", "");
  });
});

describe("the ways to write an option", () => {
  test.each([
    ["iptables -tnat -A F\t", "iptables -tnat -A FORWARDED "],
    ["iptables --ta=nat --app F\t", "iptables --ta=nat --app FORWARDED "],
    ["iptables -vtna\t", "iptables -vtnat "],
    ["iptables -nLSP\t", "iptables -nLSPARE "],
    ["iptables --list=SP\t", "iptables --list=SPARE "],
    ['iptables -w 5 -t "nat" -A \'F\t', "iptables -w 5 -t \"nat\" -A 'FORWARDED' "],
    ['iptables -t n\\at -A "F\t', 'iptables -t n\\at -A "FORWARDED" '],
    [
      "iptables -m comment --comment -tnat -A SP\t",
      "iptables -m comment --comment -tnat -A SPARE ",
    ],
    [
      "iptables -m comment --comment 'a|b -t nat' -A SP\t",
      "iptables -m comment --comment 'a|b -t nat' -A SPARE ",
    ],
    ["iptables -s $(echo -t nat) -A SP\t", "iptables -s $(echo -t nat) -A SPARE "],
    ["iptables 2>/dev/null -A >out SP\t", "iptables 2>/dev/null -A >out SPARE "],
    ["iptables --nonsense -Q -m nothing -A SP\t", "iptables --nonsense -Q -m nothing -A SPARE "],
    ["/usr/sbin/ip6tables -A W\t", "/usr/sbin/ip6tables -A WEB6 "],
  ])("%j", completes);

  test("words right of the cursor count", async () => {
    expectOffers(await bash.offers("iptables -P  ", "  -t raw"), "PREROUTING OUTPUT");
    expect(await bash.type("iptables -A F\t", " -t nat")).toLeaveLine(
      "iptables -A FORWARDED -t nat",
    );
    expectOffers(await bash.offers("iptables -A INPUT -p tcp --", " --dport 22 -j REJECT"), {
      has: "--syn",
      lacks: "--dport --jump --reject-with",
    });
    expectOffers(await bash.offers("iptables -A INPUT --", " -p tcp"), {
      has: "--source",
      lacks: "--syn --protocol",
    });
  });

  test("each back end's name reads its own rules", async () => {
    const other = world.host.backend === "nft" ? "legacy" : "nft";
    await world.run(`iptables-${other} -N OTHER`);
    await offers(`iptables-${other} -E O`, "OTHER");
    await offers(`iptables-${world.host.backend} -E O`, "");
    await offers("iptables -E O", "");
  });
});

describe("matches and targets", () => {
  test.each([
    [
      "iptables -A INPUT -j ",
      { has: "ACCEPT REJECT WEB", lacks: "INPUT DNAT NAT ULOG FORWARDED HL" },
    ],
    ["iptables -A INPUT -j UL", "ULOG"],
    ["iptables -A POSTROUTING -j ", { has: "MASQUERADE TTL", lacks: "DNAT REJECT" }],
    ["iptables -t nat -A OUTPUT -j ", { has: "DNAT FORWARDED", lacks: "SNAT DROP" }],
    ["iptables -A FORWARDED -j ", { has: "DNAT SNAT", lacks: "REJECT FORWARDED" }],
    ["iptables -A INPUT -p udp -j ", { has: "LOG", lacks: "TCPMSS SYNPROXY" }],
    ["iptables -A INPUT -m ", { has: "tcp mac ttl ecn", lacks: "owner hl standard" }],
    ["ip6tables -A OUTPUT -m ", { has: "owner hl icmp6", lacks: "mac osf icmp" }],
    ["iptables -A INPUT -p 17 -m ", { has: "udp multiport ecn", lacks: "tcp" }],
    ["iptables -A INPUT ! -p udp -m ", { has: "limit", lacks: "udp multiport" }],
    ["iptables -A INPUT -m tcp -m ", { has: "tcpmss", lacks: "udp" }],
    ["iptables -A INPUT -m multiport -p ", "tcp udp udplite sctp dccp"],
  ])("%s", offers);
});

describe("the options of extensions", () => {
  test.each([
    ["iptables -A INPUT -p TCP --s", "--source --sport --syn"],
    ["iptables -A INPUT -p tcp --sp", "--sport"],
    ["iptables -A INPUT -p tcp --destination-", "--destination-port"],
    [
      "iptables -A INPUT -p tcp -m multiport --",
      { has: "--dports --sports", lacks: "--destination-ports" },
    ],
    ["iptables -A INPUT -p tcp --dp 22 --d", "--destination"],
    ["iptables -A INPUT -p 0x6 --tcp-", "--tcp-flags --tcp-option"],
    ["iptables -A INPUT -p tcp --syn --tcp-", "--tcp-option"],
    ["iptables -A INPUT ! -p tcp --sy", ""],
    ["iptables -A INPUT -p 1 --ic", "--icmp-type"],
    ["iptables -A INPUT -p 33 --dc", "--dccp-types --dccp-option"],
    ["iptables -A INPUT -p 50 --es", "--espspi"],
    ["iptables -A INPUT -p 51 --ah", "--ahspi"],
    ["ip6tables -A INPUT -p 51 --ah", "--ahspi --ahlen --ahres"],
    ["ip6tables -A INPUT -p 58 --ic", "--icmpv6-type"],
    ["iptables -A INPUT -p 58 --ic", ""],
    ["iptables -A INPUT -p 108 --ipc", "--ipcompspi"],
    ["iptables -A INPUT -p 132 --ch", "--chunk-types"],
    ["ip6tables -A INPUT -p mh --mh", "--mh-type"],
    ["ip6tables -A INPUT -p 135 --mh", ""],
    ["ip6tables -A INPUT -p 135 -m mh --mh", "--mh-type"],
    [
      "iptables -A INPUT -p tcp -m multiport --dports 1,2 --",
      { has: "--syn", lacks: "--ports --sport --sports" },
    ],
    ["iptables -A INPUT -p tcp -m tcp -m multiport --dports 1,2 --", { has: "--sport" }],
    ["iptables -A INPUT -m multiport --dp", ""],
    ["iptables -A INPUT -m limit -m state --state NEW --li", "--limit --limit-burst"],
    ["iptables -A INPUT -m mark --mark 1 --mar", ""],
    ["iptables -A INPUT -m mark --mark 1 -m mark --mar", "--mark"],
    ["iptables -A INPUT -m mark -m connmark --mark 1 --mar", ""],
    ["iptables -A INPUT -m recent --set --", { has: "--name", lacks: "--update --seconds --reap" }],
    [
      "iptables -A INPUT -m statistic --mode nth --",
      { has: "--every --packet", lacks: "--probability" },
    ],
    ["iptables -A INPUT -m statistic --every 2 --mode ", "nth"],
    ["iptables -A INPUT -j NFQUEUE --queue-num 1 --q", "--queue-bypass"],
    ["iptables -A INPUT -m policy --strict --reqid 1 --re", ""],
    ["iptables -A INPUT -m policy --strict --reqid 1 --next --re", "--reqid"],
    ["ip6tables -A INPUT -m rt --rt-type 2 --rt-0", ""],
    ["ip6tables -A INPUT -m rt --rt-type 0 --rt-0", "--rt-0-res --rt-0-addrs"],
    ["iptables -A INPUT -m ipvs ! --ipvs --v", "--verbose"],
    ["iptables -A INPUT -m ipvs ! --ip", "--ipvs"],
    ["iptables -A INPUT -m ipvs --vport 1 ! --ip", ""],
    ["iptables -A INPUT -m ttl ! --tt", "--ttl-eq"],
    ["iptables -A OUTPUT -m addrtype --limit", "--limit-iface-out"],
    ["iptables -t nat -A POSTROUTING -j MASQUERADE --to", ""],
    ["iptables -t nat -A POSTROUTING -p udp -j MASQUERADE --to", "--to-ports"],
  ])("%s", offers);
});

describe("the one option that the latest extension lacks", () => {
  test.each([
    ["-t nat -A OUTPUT -j DNAT ", "--to-destination "],
    ["-A INPUT -m comment ", "--comment "],
    ["-A INPUT -m hashlimit --hashlimit-upto 1/s ", "--hashlimit-name "],
    ["-A INPUT -m statistic --mode random ", "--probability "],
    ["-A INPUT -m devgroup ", "--src-group "],
    ["-A INPUT -m hashlimit ", ""],
    ["-A INPUT -m comment --comment x ", ""],
    ["-A INPUT -m comment -m limit ", ""],
    ["-A INPUT -p icmp ", ""],
  ])("%s", (typed, added) => completes(`iptables ${typed}\t`, `iptables ${typed}${added}`));

  test("a listing, or a dash, still has everything", async () => {
    await offers("iptables -A INPUT -m comment ", { has: "--comment --jump" });
    await completes("iptables -A INPUT -m comment -\tj\t", "iptables -A INPUT -m comment --jump ");
  });
});

describe("keywords", () => {
  test.each([
    ["iptables -A INPUT -p icmp --icmp-type echo", "echo-reply echo-request"],
    ["iptables -A INPUT -p icmp --icmp-type pi", "ping"],
    [
      "iptables -A INPUT -p tcp -j REJECT --reject-with ",
      { has: "tcp-reset icmp-net-prohibited", lacks: "net-prohib icmp6-no-route" },
    ],
    ["iptables -A INPUT -j REJECT --reject-with t", ""],
    ["iptables -A INPUT -j LOG --log-level W", "warning"],
    ["iptables -A OUTPUT -m policy --dir ", "out"],
    ["ip6tables -A INPUT -m addrtype --dst-type B", ""],
    [
      "iptables -A INPUT -m state --state new,INVALID,",
      "new,INVALID,ESTABLISHED new,INVALID,RELATED new,INVALID,UNTRACKED",
    ],
    ["iptables -A INPUT -p tcp --tcp-flags SYN,A", "SYN,ACK"],
    ["iptables -A INPUT -p sctp --chunk-types any INIT", "INIT, INIT_ACK"],
    ["iptables -A INPUT -j HMARK --hmark-tuple sport,s", "sport,src"],
    ["ip6tables -A INPUT -m ipv6header --header hop,h", ""],
  ])("%s", offers);

  const state = "iptables -A INPUT -m state --state";
  test.each([
    [`${state} est\t`, `${state} ESTABLISHED`],
    [`${state} est\t\tr\t`, `${state} ESTABLISHED,RELATED`],
    [`${state}=NEW,i\t`, `${state}=NEW,INVALID`],
    [
      `${state} NEW,INVALID,RELATED,UNTRACKED,\t`,
      `${state} NEW,INVALID,RELATED,UNTRACKED,ESTABLISHED `,
    ],
    [
      "iptables -A INPUT -p tcp --tcp-flags al\tno\t",
      "iptables -A INPUT -p tcp --tcp-flags ALL NONE ",
    ],
    [
      "iptables -A INPUT -m rateest --rateest-bps 5gib\t",
      "iptables -A INPUT -m rateest --rateest-bps 5gib",
    ],
  ])("%j", completes);

  test("a keyword that the installed release lacks is not offered", async () => {
    await offers(
      "iptables -A INPUT -p sctp --chunk-types any RE",
      (await world.release()) >= 9 ? "RE_CONFIG" : "",
    );
    await offers(
      "ip6tables -A INPUT -p icmpv6 --icmpv6-type mld-listener-q",
      (await world.release()) >= 10 ? "mld-listener-query" : "",
    );
  });
});

describe("when nothing matches in the typed case", () => {
  test.each([
    ["iptables -A inp\t", "iptables -A INPUT "],
    ["iptables -A INPUT -j acc\t", "iptables -A INPUT -j ACCEPT "],
    ["iptables -A INPUT -j web-\t", "iptables -A INPUT -j WEB-LOG "],
    ["iptables -A INPUT -j re\t", "iptables -A INPUT -j RE"],
    ["iptables -A OUTPUT -j redi\t", "iptables -A OUTPUT -j REDIRECT -t nat "],
    ["iptables -A 'inp\t", "iptables -A 'INPUT' "],
    ["iptables -t NA\t-m CONNT\t--CTD\t", "iptables -t nat -m conntrack --ctdir "],
    ["iptables -i LA\t-p tcp --dport SSM\t", "iptables -i lan0 -p tcp --dport ssmtp "],
    // The case of a short option is its meaning, and that of a quoted start cannot be changed.
    ["iptables -a\t", "iptables -a"],
    ['iptables -A "in"p\t', 'iptables -A "in"p'],
  ])("%j", completes);

  test("the typed case wins, and starts that differ leave the word alone", async () => {
    await world.run("iptables -t raw -N out-own; iptables -t raw -N Ouch");
    await completes("iptables -t raw -A ou\t", "iptables -t raw -A out-own ");
    await completes("iptables -t raw -A oU\t", "iptables -t raw -A oU");
    await offers("iptables -t raw -A oU", "OUTPUT out-own Ouch");
    await world.run("iptables -t raw -X");
  });
});

describe("without root", () => {
  const user = useBash(world, { user: true });
  test.each([
    ["iptables -A ", "INPUT FORWARD OUTPUT"],
    ["iptables -D INPUT --j", "--jump"],
    ["iptables -t nat -A POSTROUTING -j M", "MARK MASQUERADE"],
    ["iptables-legacy -A INPUT -m set --match-set ", ""],
    ["iptables -A INPUT -i la", "lan0"],
  ])("%s", async (typed, wanted) => expectOffers(await user.offers(typed), wanted));
});
