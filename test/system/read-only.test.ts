// What TAB does to the machine, as strace sees it.

import { describe, expect, test } from "vitest";
import { backends } from "../../src-gen/spec/types.ts";
import { startBash, useWorld } from "../harness/fixtures.ts";
import { debian } from "../harness/host.ts";
import { table } from "../harness/rule-files.ts";
import { smallSite } from "../harness/sites.ts";

const input = "iptables -A INPUT";
const sources = [
  "iptables -A ",
  "iptables -t mangle -L ",
  "ip6tables -t raw -X ",
  "iptables -A FORWARDED -j ",
  "iptables -D WEB ",
  "iptables -t security -R INPUT ",
  "ip6tables -A INPUT -j ",
  `${input} -m geoip --`,
  `${input} -s localhost -p tcp --dport ssh -d `,
  `${input} -p udp --dport `,
  `${input} -m mac --mac-source `,
  `${input} -m set --match-set `,
  `${input} -m nfacct --nfacct-name `,
  `${input} -j CT --timeout `,
  `${input} -j CLASSIFY --set-class `,
  `${input} -j NFLOG --nflog-group `,
  `${input} -m owner --uid-owner `,
];

// Their listings follow packets, also through the other back end and nft's own tables.
const wholeCommands = [
  "iptables -I INPUT -j DROP ",
  "ip6tables -t raw -P OUTPUT DROP ",
  "iptables -t nat -A PREROUTING -j DNAT --to 192.0.2.9 ",
  "iptables -A WEB -j ACCEPT ",
  "iptables-restore /tmp/rules ",
];

const readOnly = [
  /^(nft -at list ruleset|ip6?tables-(nft|legacy)-save|ip -d -o link show)$/,
  /^(ip6?tables -V|nft -v|nft list chains ip6?|ip6?tables -t \w+ -S( \w+)?|ip6?tables-save( -t \w+)?)$/,
  /^(setpriv --inh-caps=-all --bounding-set=-all \S+|ip6?tables) -[mj] \w+ -h$/,
  /^(ip (-o )?(-[46] )?(address|link|neigh|route) show( table all)?|tc qdisc show|tc -force -batch -|ipset list -terse|nfacct list|nfct list \w+)$/,
  /^((env|setpriv --inh-caps=-all --bounding-set=-all) )?cat \/proc\/self\/status$/,
  /^(cat$|cat (\/proc|\/lib\/modules)\/|gzip -cdf )/,
  /^(awk|head|ls|sed|sort|tr|wc|iconv|getent services) /,
];

async function traced(world: ReturnType<typeof useWorld>, warmUp: string[], lines: string[]) {
  const under = [
    "strace",
    "-fqq",
    "-s",
    "200",
    "-o",
    "/tmp/trace",
    "-e",
    "trace=%file,%network",
    "-e",
    "signal=none",
  ];
  const bash = await startBash(world, {
    under,
    setup:
      "unset -v BASH_COMPLETION_CMD_IPTABLES_KERNEL; _IPT_VALIDATE_INPUT=1 _IPT_IPLIST_FILE=/etc/hosts",
    timeoutMs: 60_000,
  });
  for (const line of warmUp) await bash.offers(line);
  await bash.run("test -e /start-of-tabs");
  for (const line of lines) {
    const hints = wholeCommands.includes(line) ? "on" : "";
    await bash.run(`BASH_COMPLETION_CMD_IPTABLES_HINTS=${hints}`);
    await bash.offers(line);
  }
  await bash.run("BASH_COMPLETION_CMD_IPTABLES_HINTS=");
  const calls = world.read("/tmp/trace").split("/start-of-tabs")[1].split("\n");
  const programs = calls.flatMap((call) => {
    const argv = /execve\("[^"]*", \[(.*?)\], 0x/.exec(call)?.[1];
    return argv ? [argv.replace(/^"[^"]*\/|"/g, "").replaceAll(", ", " ")] : [];
  });
  return { calls, programs };
}

describe.each(backends)("on %s", (backend) => {
  const world = useWorld(
    `${smallSite}\niptables -A WEB -j DROP\ncp /mnt/addons/usr/lib/*/xtables/* /usr/lib/*/xtables/`,
    { backend, suite: "host" },
    () => ({
      "/mnt/addons": debian("unpack", "host", "xtables-addons-common"),
    }),
  );

  test("TAB starts only reading commands, writes no file, connects nowhere and loads no table", async () => {
    const loaded = () => world.run("cat /proc/net/ip{,6}_tables_names; nft list tables");
    world.write("/tmp/rules", table("security", "-A INPUT -s example.net -p tcp --dport ssh"));
    const before = await loaded();
    const { calls, programs } = await traced(world, [], [...sources, ...wholeCommands]);

    expect(programs).toEqual(
      expect.arrayContaining([
        "ipset list -terse",
        "ip -6 route show table all",
        backend === "nft" ? "iptables -t filter -S" : "iptables-save -t filter",
      ]),
    );
    expect(programs.filter((program) => !readOnly.some((form) => form.test(program)))).toEqual([]);
    const changing =
      /O_(WRONLY|RDWR|CREAT|TRUNC)|^\d+ +(mkdir|unlink|rename|link|symlink|chmod|chown|truncate|mknod)(at)?\(/;
    expect(
      calls.filter(
        (call) => changing.test(call) && !/"(\/dev\/(null|tty)|\/tmp\/sh-thd[^"]*)"/.test(call),
      ),
    ).toEqual([]);
    expect(
      calls.filter((call) => /(connect|sendto|sendmsg)\(.*sa_family=AF_INET/.test(call)),
    ).toEqual([]);
    expect(await loaded()).toBe(before);
  });

  test("one program reads a small table for its names and its graph", async () => {
    const { programs } = await traced(world, ["iptables -m "], ["iptables -A WEB -j "]);
    expect(programs.filter((program) => !program.startsWith("awk"))).toEqual([
      backend === "nft" ? "iptables -t filter -S" : "iptables-save -t filter",
    ]);
  });

  test("after the probe, options and keywords start no program", async () => {
    const lines = [
      "iptables --",
      "iptables -t ",
      `${input} -m `,
      `${input} -p tcp --`,
      `${input} -m state --state NEW,`,
      `${input} -j LOG --log-level `,
    ];
    expect((await traced(world, ["iptables -m "], lines)).programs).toEqual([]);
  });
});
