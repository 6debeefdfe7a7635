import { describe, expect, test } from "vitest";
import { expectOffers, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";

const varied = {
  iptables: String.raw`
    -i lo -j ACCEPT
    -s 198.51.100.7 -m comment --comment 'noisy "host" \ $HOME' -j DROP
    -s 198.51.100.7 -j DROP
    ! -s 10.0.0.0/8 -d 192.0.2.1 ! -f -g WEB
    -p tcp --dport 22 --syn -m conntrack --ctstate NEW,RELATED -j ACCEPT
    -p tcp -m comment --comment first -m tcp ! --dport 80:90 -j WEB
    -p tcp -m multiport --dports 80,443 -m limit --limit 5/minute -j LOG --log-prefix -j --log-level info
    -p udp --sport 53 -m mark --mark 1 -m connmark --mark 1 -j MARK --set-mark 16
    -p icmp --icmp-type echo-request -m recent --set --name a --mask 255.0.0.0 -m recent --rcheck --name b --mask 255.0.0.0
    -m comment --comment $'two\n-A INPUT lines' -m comment --comment -x
    -m set --match-set pairs src,dst -m mac --mac-source 02:00:00:00:00:01 -j REJECT
    -p 47`,
  ip6tables: `
    -s 2001:db8::/64 -p icmpv6 --icmpv6-type 128 -j ACCEPT
    -d 2001:db8::1 -p tcp --dport 22 -m hl --hl-gt 5 -j WEB6`,
};
const rulesOf = (program: keyof typeof varied) => varied[program].trim().split(/\n\s+/);
const load = (program: keyof typeof varied) =>
  `${program} -F INPUT\n${rulesOf(program)
    .map((rule) => `${program} -A INPUT ${rule}`)
    .join("\n")}`;

const world = useWorld(`${smallSite}
  ipset create pairs hash:ip,port
  iptables -t nat -A FORWARDED -p tcp -j DNAT --to-destination 192.0.2.9:80
  iptables -t nat -A POSTROUTING -o wan0 -j MASQUERADE
  iptables-legacy -t raw -A OUTPUT -j NFLOG --nflog-range 1 2>/dev/null
  iptables -A OUTPUT -m owner --uid-owner root -j ACCEPT
  ${load("iptables")}\n${load("ip6tables")}`);
const bash = useBash(world);
const offers = async (typed: string, wanted) => expectOffers(await bash.offers(typed), wanted);

describe("rule numbers", () => {
  test.each([
    ["iptables -R INPUT ", "1 2 3 4 5 6 7 8 9 10 11 12"],
    ["iptables -I INPUT 1", "1 10 11 12 13"],
    ["iptables -I WEB ", { has: "1 --jump", lacks: "2" }],
    ["iptables -I ABSENT 1", ""],
    ["iptables -L INPUT ", { has: "12 --numeric", lacks: "13" }],
    ["iptables -S INPUT 12", "12"],
    ["iptables -Z INPUT 12", "12"],
    ["ip6tables -D INPUT ", { has: "2", lacks: "3" }],
    ["iptables -R FORWARDED ", "1"],
    ["iptables -R POSTROUTING ", "1"],
    ["iptables -p tcp -D INPUT 1", ""],
  ])("%s", offers);
});

describe("following the rules that agree", () => {
  test.each([
    ["iptables -D INPUT -s ", "198.51.100.7/32"],
    ["iptables -D INPUT ! -s ", "10.0.0.0/8"],
    ["iptables -D INPUT ! ", "--source --fragments"],
    ["iptables -C INPUT --source=198.51.100.7/255.255.255.255 --", "--match --jump"],
    ["iptables -D INPUT ! --src 10.1.2.3/8 --", "--destination --goto"],
    ["iptables -D INPUT -p 6 --dp ssh --syn -m ", "conntrack"],
    ["iptables -D INPUT -p TCP -m tcp --dport 0x16 -m conntrack --ctstate rel,new -j ", "ACCEPT"],
    ["iptables -D INPUT -p tcp --tcp-flags FIN,SYN,RST,ACK ", "SYN"],
    [
      "iptables -D INPUT -p tcp -m multiport --dports https,www -m limit --limit 5/m -j LOG --log-level info --",
      "--log-prefix",
    ],
    ["iptables -D INPUT -p udp -j MARK --set-mark 16 --sport ", "53"],
    ["iptables -D INPUT -p icmp --icmp-type ping -m ", "recent"],
    ["iptables -D INPUT -p gre --", ""],
    ["iptables -D INPUT -p gre --ta", "--table"],
    ["iptables -D OUTPUT -m owner --uid-owner root -j ", "ACCEPT"],
    ["ip6tables -D INPUT -d 2001:0DB8:0::1/128 -j ", "WEB6"],
    ["ip6tables -D INPUT -p 58 --icmpv6-type echo-request -j ", "ACCEPT"],
    ["ip6tables -D INPUT -p tcp --", "--destination --dport --match --jump"],
    ["iptables -D FORWARDED -j DNAT --to-destination 192.0.2.9:", "80"],
    ["iptables -D FORWARDED -j DNAT --", "--protocol"],
    ["iptables -D FORWARDED -j DNAT -p tcp --", "--to-destination"],
    ["iptables-legacy -t raw -D OUTPUT -j NFLOG --", "--nflog-range"],
    ["iptables -D INPUT -p sctp -j ", { has: "ACCEPT SPARE" }],
    ["iptables -D INPUT -i la", "lan0"],
    ["iptables -D INPUT -s $HOST -j ", { has: "SPARE" }],
  ])("%s", offers);
});

describe.each(["iptables", "ip6tables"] as const)(
  "%s: a line made of TAB's offers alone deletes one rule",
  (program) => {
    const listRules = async () =>
      (await world.run(`${program} -S INPUT | sed 1d`)).split(/(?<=\n)(?=-A INPUT [-!])/);

    test.each(rulesOf(program).map((rule, index) => [index + 1, rule] as const))(
      "%i: %s",
      async (number) => {
        await world.run(load(program));
        const before = await listRules();
        // The saved rule only picks among the offers, as a user who remembers it would.
        const wanted = await bash.words(
          `: ${before[number - 1]
            .trimEnd()
            .replace(/^-A INPUT /, "")
            .replace(/\$/g, "\\$")
            .replace(/!/g, "\\!")}`,
        );
        let line = `${program} -D INPUT `;
        for (const word of wanted) {
          const listed = await bash.offers(line);
          const values = await bash.words(`: ${listed.join(" ")}`);
          const spelling = values.findIndex((value) => value === word || value === longNames[word]);
          expect(spelling, `${line}<TAB> offers ${listed.join(" ")}, and not ${word}`).not.toBe(-1);
          line += `${listed[spelling]} `;
        }
        await world.run(line);
        expect(await listRules()).toEqual(before.toSpliced(number - 1, 1));
      },
    );
  },
);

const longNames: Record<string, string> = {
  "-s": "--source",
  "-d": "--destination",
  "-i": "--in-interface",
  "-p": "--protocol",
  "-f": "--fragments",
  "-m": "--match",
  "-j": "--jump",
  "-g": "--goto",
};

test("always taking the first offer ends in a rule that exists", async () => {
  await world.run(load("iptables"));
  for (let left = rulesOf("iptables").length; left > 0; left--) {
    let line = "iptables -D INPUT ";
    for (
      let listed = (await bash.offers(line)).filter((offer) => !/^\d+$/.test(offer));
      listed.length > 0;
      listed = await bash.offers(line)
    ) {
      line += `${listed[0]} `;
      expect(line.length, line).toBeLessThan(400);
    }
    await world.run(line);
  }
  expect(await world.run("iptables -S INPUT")).toBe("-P INPUT ACCEPT\n");
});

test.each([
  "-m hashlimit --hashlimit-upto 1/s --hashlimit-name",
  "-m recent --set --name",
  "-m physdev --physdev-in",
  "-j TEE --gateway 192.0.2.9 --oif",
  "-j LOG --log-prefix",
])("a quote after %s swallows no rule", async (option) => {
  await world.run(`iptables -F SPARE; iptables -A SPARE ${option} '"x'
    iptables -A SPARE -m recent --set --name '"y' -m comment --comment $'a\\n-A SPARE b'
    iptables -A SPARE -m comment --comment 'c d' -j WEB-LOG`);
  await offers("iptables -R SPARE ", "1 2 3");
  await offers("iptables -X ", { lacks: "WEB-LOG" });
  await offers(`iptables -D SPARE ${option} `, option.includes("recent") ? '\\"x \\"y' : '\\"x');
});

test("a quoted text leaves no trace in the next rule", async () => {
  await world.run(`iptables -F SPARE; iptables -A SPARE -m comment --comment 'a b'
    iptables -A SPARE ! -s 192.0.2.9 -i lo`);
  await offers("iptables -D SPARE ! -s 192.0.2.9 --", "--in-interface");
});

test.each([
  [
    "-D INPUT -p udp ",
    "--match udp --sport 53 --match mark --mark 0x1 --match connmark --mark 0x1 --jump MARK --set-xmark 0x10/0xffffffff ",
  ],
  ["-D INPUT -g WEB ", "! --source 10.0.0.0/8 --destination 192.0.2.1/32 ! --fragments "],
  [
    "-D INPUT -j WEB --",
    "protocol tcp --match comment --comment first --match tcp ! --dport 80:90 ",
  ],
])("with one rule left after %s, each TAB adds its next word", async (typed, rest) => {
  await world.run(load("iptables"));
  const { line } = await bash.type(`iptables ${typed}${"\t".repeat(rest.split(" ").length - 1)}`);
  expect(line).toBe(`iptables ${typed}${rest}`);
  await world.run(line);
});
