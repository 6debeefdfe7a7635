// A listing says what Enter would do. test/oracle/verdict.test.ts puts the same to iptables.

import { describe, expect, test } from "vitest";
import { core, extensions, faults, trafficWarnings, warnings } from "../../src-gen/spec/index.ts";
import { kindsOf, optionsOf } from "../../src-gen/spec/relations.ts";
import { keys } from "../harness/bash.ts";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { gateway } from "../harness/sites.ts";

const world = useWorld(`${gateway}
  ipset create six hash:ip family inet6; ipset create four hash:ip
  iptables -N idle; iptables -N lonely; iptables -A lonely -m comment --comment all -g idle
  iptables -N cards; iptables -A cards -p tcp -m mac --mac-source 02:00:00:00:00:01
  ipset create pairs hash:ip,port; iptables -A web -m set --match-set pairs src,dst
  iptables -N bridged; iptables -A bridged -m physdev --physdev-out lan0 --physdev-is-bridged
  iptables -N outward; iptables -A outward -m policy --dir out
  iptables -t raw -N opens; iptables -t raw -A opens -j ACCEPT; iptables -t raw -A OUTPUT -j opens`);
const screen = { hints: true, columns: 80, rows: 24 };
const bash = useBash(world, screen);

/** The rows that judge the line: its last, and those of what is required. */
async function verdict(typed: string, shell = bash, right = "") {
  const { listing } = await shell.type(`${typed}${keys.list}`, right);
  const rows = listing.map((row) => row.trim().replace(/ {2,}/, " "));
  expect(rows.length).toBeLessThanOrEqual(22);
  expect(rows.slice(0, -2).filter((row) => /^(error|warning):/.test(row))).toEqual([]);
  return rows.filter((row) => /^(error|warning):|required\)/.test(row));
}

const errors = [
  ["-I INPUT --dport 443 -j ACCEPT", "--dport needs -p tcp, udp, sctp or dccp before it"],
  ["-I INPUT --dport 443 -p tcp", "--dport needs -p tcp, udp, sctp or dccp before it"],
  ["-I INPUT -p tcp --dprot 443", "--dprot is no option of iptables or an extension"],
  ["-I INPUT --d 443", "--d is short for several options: type more of it"],
  ["-I INPUT -p tcp –dport 443", "–dport starts with a pasted dash, not --"],
  ["-I INPUT -p tcp -dport 443", "-dport needs two dashes"],
  ["-L -n INPUT", "INPUT belongs to no option: remove it, or add quotes"],
  ["-A INPUT 1 -j DROP", "-A takes no rule number; -I does"],
  ["-I INPUT -p tcp --syn=1", "--syn takes no value"],
  ["-P INPUT -v", "--policy needs ACCEPT or DROP"],
  ["-I INPUT -m ttl --ttl-eq 256 --nonsense", "--ttl-eq 256: give a number from 0 to 255"],
  [
    "-I INPUT -p tcp --dport 1:2:3:4:5",
    "--dport 1:2:3:4:5: give a service, a port up to 65535, or a range",
  ],
  [
    "-I INPUT -s 10.0.0.1-10.0.0.9",
    "10.0.0.1-10.0.0.9: give an address or a host name, and maybe a /prefix",
  ],
  ["-I INPUT -p tcp --dport 8000-9000", "--dport 8000-9000: write 8000:9000"],
  ["-t nat -I OUTPUT -p tcp -j REDIRECT --to-ports 1:2", "--to-ports 1:2: write 1-2"],
  ["-t NAT -L", "--table NAT: write nat"],
  ["-P INPUT accept", "--policy accept: write ACCEPT"],
  ["-I INPUT -p tcp --dport 80,443", "80,443 is a list, which only -m multiport takes"],
  ["-I INPUT -p tcp --dport ssh:ntp", "no tcp service is called ntp"],
  ["-I INPUT -p udp -m multiport --dports domain,http", "no udp service is called http"],
  ["-I INPUT -p udplite -m multiport --dports ntp", "no udplite service is called ntp"],
  ["-I INPUT -p tcp --dport 90:80", "--dport 90:80: write 80:90"],
  ["-I INPUT -p tcp -m multiport --dports 1024:", "--dports 1024:: write 1024:65535"],
  [
    "-I INPUT -m state --state NEW, RELATED",
    "NEW, ends in a comma: remove that, or the blank after it",
  ],
  ["-I INPUT -s ''", '--source "": give an address or a host name, and maybe a /prefix'],
  [
    "-I INPUT -p icmp --icmp-type echo",
    "echo: give a name such as echo-request, or a type and maybe a /code",
  ],
  ["-I INPUT -s 2001:db8::/32", "2001:db8::/32 is an address for ip6tables"],
  ["-I input", "no chain is called input; INPUT is one"],
  ["-I INPUT -s ! 192.0.2.9", "the ! goes before the option: ! --source VALUE"],
  ["-I INPUT ! ! -s 192.0.2.9", "one ! is enough"],
  ["-I INPUT ! -j DROP", "-j cannot be negated"],
  ["-I INPUT -i lo -i lo", "-i is given twice: keep one"],
  ["-I INPUT ! -s 192.0.2.8,192.0.2.9", "! --source cannot go with a list of addresses"],
  [
    "-I INPUT -s 192.0.2.8,192.0.2.9 ! -d $IP",
    "! --destination cannot go with a list of addresses",
  ],
  ["-I INPUT ! -p all", "! --protocol all would match nothing"],
  ["-I INPUT -m mark -m mark --mark 1", "-m mark lacks --mark: put that right after it"],
  [
    "-I INPUT -p tcp -m multiport -m multiport --dports 1",
    "-m multiport lacks --dports: put that right after it",
  ],
  ["-I INPUT -m recent --set --update", "--update cannot be used with --set"],
  ["-I INPUT -o lo", "-o works only in FORWARD, OUTPUT or POSTROUTING"],
  ["-I INPUT -6", "-6 works only with ipv6"],
  ["-I INPUT -m hl", "hl works only with ipv6"],
  ["-I web -m owner --uid-owner 0", "owner cannot be used below INPUT"],
  ["-I web -j MASQUERADE", "MASQUERADE works only in POSTROUTING of -t nat"],
  ["-I INPUT -p udp -j REJECT --reject-with tcp-reset", "tcp-reset needs -p tcp"],
  [
    "-t nat -I OUTPUT -j DNAT --to :80",
    "the port in :80 needs -p tcp, udp, sctp, dccp or icmp before it",
  ],
  ["-t filter -I PREROUTING", "PREROUTING works only in -t nat, mangle or raw"],
  ["-A INPUT -j NOTRACK", "NOTRACK works only in -t raw, where there is no INPUT"],
  ["-A FORWARD -j CT --notrack", "CT works only in -t raw, where there is no FORWARD"],
  ["-A FORWARD -j DNAT --to 192.0.2.9", "DNAT works only in PREROUTING or OUTPUT of -t nat"],
  ["-I INPUT -m nothing", "no match is called nothing"],
  ["-I INPUT -j nothing", "no target is called nothing, and no chain in -t filter yet"],
  ["-I INPUT -j accept", "no target is called accept; ACCEPT is one"],
  ["-I INPUT -j OUTPUT", "OUTPUT is built in, and only a user-defined chain can stand here"],
  ["-I nothing", "-t filter has no chain nothing yet; -N makes one"],
  ["-t filter -I published", "published is not in -t filter, but in -t nat"],
  ["-I web -j published", "published is not in -t filter, but in -t nat"],
  ["-I web -j web", "a jump to web would make a loop"],
  ["-P web DROP", "web is user-defined, and so has no policy"],
  ["-N web", "-t filter has a chain web already"],
  ["-E idle web", "-t filter has a chain web already"],
  ["-N LOG", "LOG is the name of a target: choose another"],
  ["-N 'a b'", "a b cannot name a chain: no blanks, and no first - or !"],
  ["-X lonely", "lonely still has rules: -F removes them first"],
  ["-X web", "INPUT still jumps to web: delete that rule first"],
  ["-t raw -X", "without a name, -X takes every chain, and opens is still in use"],
  ["-I INPUT 6", "6 is past the end: the highest number here is now 5"],
  ["-D INPUT 5", "5 is past the end: the highest number here is now 4"],
  ["-t security -D INPUT 1", "INPUT has no rules yet"],
  ["-R idle 1", "idle has no rules yet"],
  ["-D INPUT -p tcp --dport 23 -j ACCEPT", "no such rule in INPUT now; -S lists them"],
  [
    "-D cards -p tcp -m mac --mac-source 02:00:00:00:00:02",
    "no such rule in cards now; -S lists them",
  ],
  ["-D INPUT -m mark --mark 42", "no such rule in INPUT; see rule 1 of web"],
  ["-D INPUT -m mark --mark 42 -j DROP", "no such rule in INPUT; see rule 1 of web"],
  [
    "-D INPUT -i wan0 -p tcp --dport 8080",
    "no such rule in INPUT; see rule 1 of PREROUTING in -t nat",
  ],
  ["-D INPUT -p tcp --dport ssh -j ACCEPT", "no such rule; rule 1 also has --comment"],
  ["-C INPUT -p tcp --dport 9443 -j web", "no such rule; rule 2 also has -i tun+"],
  ["-I INPUT -m set --match-set none src", "no set is called none yet; ipset create makes one"],
  ["-I INPUT -m set --match-set six src", "six is a set for ipv6"],
  ["-I OUTPUT -m owner --uid-owner nosuch", "no user is called nosuch now"],
  ["-I OUTPUT -m owner --gid-owner nosuch", "no group is called nosuch now"],
  [
    "-I INPUT -j LOG --log-prefix “turned away: ”",
    "“turned away: has curly quotes: type straight ones in their place",
  ],
  [
    "-I INPUT -m comment --comment ‘a b c’",
    "‘a b has curly quotes: type straight ones in their place",
  ],
  [
    "-I INPUT -j LOG --log-prefix «drop »",
    "«drop » has curly quotes: type straight ones in their place",
  ],
  ["-I INPUT -s „192.0.2.9“", "„192.0.2.9“ has curly quotes: type straight ones in their place"],
  ["-I INPUT -j “DROP”", "“DROP” has curly quotes: type straight ones in their place"],
];

const suspects = [
  ["-A web -m mark --mark 42 -j ACCEPT", "rule 1 is the same already"],
  ["-A web -m set --match-set pairs src,dst", "rule 2 is the same already"],
  ["-I INPUT 4 -j REJECT", "rule 4 is the same already"],
  ["-I INPUT -i eth7", "no link is called eth7 now"],
  ["-I INPUT -p icmpv6", "-p icmpv6 matches no packet of ipv4: use icmp"],
  [`-I INPUT -j LOG --log-prefix ${"x".repeat(30)}`, "--log-prefix keeps only the first 29 bytes"],
];

const riskyHooks = [
  ["-I web -m policy --dir out", "newer kernels refuse --dir out below INPUT"],
  ["-I web -m devgroup --dst-group 1", "newer kernels refuse --dst-group below INPUT"],
  ["-I web -j outward", "newer kernels refuse policy --dir out below INPUT"],
];

test.each(riskyHooks)("%s is an error only where every kernel refuses it", async (typed, warning) =>
  expect(await verdict(`iptables ${typed} `)).toEqual([
    world.host.backend === "nft"
      ? `warning: ${warning}`
      : expect.stringMatching(/^error: .* below INPUT$/),
  ]),
);

const joined = [
  ["-I INPUT -ptcp", "error", "iptables 1.8.9 misreads -ptcp: write -p tcp"],
  ["-I INPUT --source=$IP", "error", "iptables 1.8.9 misreads --source=$IP: write --source $IP"],
  ["-I INPUT -ilo", "warning", "iptables 1.8.9 takes all of -ilo for the link's name: write -i lo"],
];

test.each(joined)("%s fails on one release", async (typed, label, said) =>
  expect(await verdict(`iptables ${typed} `)).toEqual(
    (await world.release()) === 9 ? [`${label}: ${said}`] : [],
  ),
);

const replacedList = [
  "-R INPUT 1 -s 192.0.2.8,192.0.2.9",
  "with -R, --source takes one address, and no list",
];

test("-R with a list of addresses fails up to 1.8.9", async () =>
  expect(await verdict(`iptables ${replacedList[0]} `)).toEqual(
    (await world.release()) <= 9 ? [`error: ${replacedList[1]}`] : [],
  ));

test.each(errors)("%s", async (typed, error) =>
  expect(await verdict(`iptables ${typed} `)).toEqual([`error: ${error}`]),
);

test.each(suspects)("%s", async (typed, warning) =>
  expect(await verdict(`iptables ${typed} `)).toEqual([`warning: ${warning}`]),
);

test.each(["10.0.0.010", "10.0.0.10/255.0.255.0"])(
  "-s %s is not the network it resembles",
  async (net) => {
    await world.run(
      `iptables -N nets; iptables -A nets -s 10.0.0.10; iptables -A nets -s 10.0.0.0/16`,
    );
    const rows = await verdict(`iptables -A nets -s ${net} `);
    await world.run("iptables -F nets; iptables -X nets");
    expect(rows).toEqual([]);
  },
);

test("the hint names the very rule, and none that only has all of it", async () => {
  await world.run(`iptables -N alike; iptables -A alike -d 192.0.2.9 -p udp --dport 81 -j ACCEPT
    iptables -N very; iptables -A very -p udp --dport 81 -j DROP; iptables -A very -p udp --dport 81 -j ACCEPT`);
  const typed = "iptables -D INPUT -p udp --dport 81 -j ACCEPT ";
  const rows = await verdict(typed);
  await world.run("iptables -F very; iptables -X very");
  rows.push(...(await verdict(typed)));
  await world.run("iptables -F alike; iptables -X alike");
  expect(rows).toEqual([
    "error: no such rule in INPUT; see rule 2 of very",
    "error: no such rule in INPUT now; -S lists them",
  ]);
});

test("an earlier command on the line is not seen, and the row stays true", async () =>
  expect(await verdict("iptables -N fresh && iptables -A fresh ")).toEqual([
    "error: -t filter has no chain fresh yet; -N makes one",
  ]));

test("an address of IPv4 is sent to iptables", async () =>
  expect(await verdict("ip6tables -t nat -I OUTPUT -j DNAT --to 192.0.2.9 ")).toEqual([
    "error: 192.0.2.9 is an address for iptables",
  ]));

test("-E of a built-in chain is an error only where iptables refuses it", async () => {
  const rows = await verdict("iptables -t security -E FORWARD other ");
  const refusals = await world.run(
    "unshare -n sh -c 'iptables -P FORWARD DROP; iptables -E FORWARD other' 2>&1 | wc -l",
  );
  expect(rows.length > 0).toBe(Number(refusals) > 0);
});

test("the form that each listed option wants fits beside a short wrong value", () => {
  const forms = [core, ...extensions]
    .filter((unit) => !unit.unlisted)
    .flatMap((unit) => optionsOf(unit).flatMap(([, option]) => kindsOf(option)))
    .map(({ syntax }) => `error: 1234567: give ${syntax.replace(/,? such as \S+$/, "")}`);
  expect(forms.filter((row) => row.length > 78)).toEqual([]);
});

test("each fault and each warning has a case", () => {
  const untried = Object.entries({ ...faults, ...warnings }).filter(([row, sentence]) => {
    // effects.test.ts has those.
    if (row in trafficWarnings) return false;
    const pattern = new RegExp(`^${sentence.replace(/[()]/g, "\\$&").replace(/[%@~]/g, ".+")}$`);
    return ![...errors, ...suspects, ...riskyHooks, ...joined, replacedList].some((row) =>
      pattern.test(row.at(-1)),
    );
  });
  expect(untried).toEqual([]);
});

test.each([
  ["-A POSTROUTING -j MASQUERADE", "--table, -t (required) it needs -t nat"],
  ["-D POSTROUTING", "--table, -t (required) it needs -t nat or mangle"],
  ["-L published", "--table, -t (required) it needs -t nat"],
  ["-A OUTPUT -j published", "--table, -t (required) it needs -t nat"],
  ["-A OUTPUT -j REJECT --reject-with tcp-reset", "--protocol, -p (required) it needs -p tcp"],
  ["-A OUTPUT -m udp", "--protocol, -p (required) it needs -p udp"],
  ["-n", "--list, -L (one required) show rules as a table"],
])("%s still lacks something, which comes first", async (typed, row) => {
  expect(await verdict(`iptables ${typed} `)).toEqual([row]);
  const { listing } = await bash.type(`iptables ${typed} ${keys.list}`);
  expect(listing[0]).toContain("required)");
});

test.each(["PREROUTING", "POSTROUTING"])("no table has both %s and REJECT", async (chain) =>
  expect((await verdict(`iptables -A ${chain} -j REJECT `)).at(-1)).toBe(
    `error: REJECT works only in -t filter, where there is no ${chain}`,
  ),
);

describe("what is right or not known gets no row", () => {
  test.each([
    "",
    "-I INPUT -p tcp --dport 443 -j ACCEPT",
    "-I INPUT -j REJECT --reject-with tcp-reset -p tcp",
    "-I INPUT -i $LINK -p $PROTO --dport $PORT -j $TARGET --log-uid",
    "-I POSTROUTING $MORE --dport 1 -j SNAT",
    "-t $TABLE -I nothing -j MASQUERADE",
    "-I $CHAIN -s no-such-host.example -m set --match-set $SET src",
    "-I INPUT -p tcp --dport {80,443} -i tap+",
    "-I INPUT -m set --match-set four src -w -w",
    "-I INPUT 4 -j DROP",
    "-R INPUT 4 -j REJECT",
    "-A web -m mark --mark 43 -j ACCEPT",
    "-A web -m set --match-set pairs dst,src",
    "-I INPUT -j REJECT --reject-with host-prohib",
    "-D INPUT -p 6 --dport ssh -m comment --comment 'remote login' -j ACCEPT",
    "-D cards -p tcp -m tcp -m mac --mac-source 02:00:00:00:00:01",
    "-D INPUT -s 0/0 -p all -j REJECT",
    "-D INPUT -s no-such-host.example -j REJECT",
    "-F web",
    "-P FORWARD DROP",
    "-P OUTPUT ACCEPT",
    "-t raw -P OUTPUT DROP",
    "-L INPUT 9",
    "-I OUTPUT -j bridged",
    "-I OUTPUT -m physdev --physdev-out lan0 $MORE",
    "-m recent -h",
    "-j DNAT --help",
    "-h -m state",
    "-m state -V",
    "-I INPUT -m comment --comment '“as they say”'",
    "-N CONTINUE",
    "-X nothing --help",
    "-I INPUT ! -p icmpv6",
  ])("%s", async (typed) => expect(await verdict(`iptables ${typed} `)).toEqual([]));

  test.each([
    ["-I INPUT -p ", " --dport 22"],
    ["-I INPUT -m ", " --state NEW"],
    ["-I INPUT -", " tcp --dport 22"],
    ["-t ", " -I POSTROUTING -j MASQUERADE"],
    ["-I INPUT -m ttl --ttl-eq 256", ""],
  ])("the word at the cursor of %s", async (typed, right) =>
    expect(await verdict(`iptables ${typed}`, bash, right)).toEqual([]),
  );

  test("a chain that a user cannot see", async () => {
    const user = await startBash(world, { ...screen, user: true });
    for (const typed of [
      "-I nothing -j nowhere",
      "-D INPUT 9",
      "-I INPUT -m set --match-set x src",
    ])
      expect(await verdict(`iptables ${typed} `, user)).toEqual([]);
    expect(await verdict("iptables -I INPUT --syn ", user)).toHaveLength(1);
  });

  test("a rule that is only translated, or given to a function", async () => {
    const own = await startBash(world, screen);
    await own.set("complete -F _comp_cmd_iptables natter");
    expect(await verdict("iptables-translate -A nothing -j nowhere ", own)).toEqual([]);
    expect(await verdict("natter -A POSTROUTING -j MASQUERADE ", own)).toEqual([]);
  });
});

test("a fault right of the cursor counts, the offers stay, and nothing is run", async () => {
  const { listing } = await bash.type(`iptables -I INPUT ${keys.list}`, " -j DROP -o lo");
  expect(listing.at(-1)).toMatch(/^error: -o works only in/);
  expect(listing.join()).toContain("--protocol");
  expect(await world.run("iptables -S INPUT")).not.toContain("-j DROP");
});

test("HINTS turns it off", async () => {
  const setup = "BASH_COMPLETION_CMD_IPTABLES_HINTS=";
  const own = await startBash(world, { ...screen, setup });
  expect(await verdict("iptables -N web ", own)).toEqual([]);
});
