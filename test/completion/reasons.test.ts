// When only invalid things start as typed, the second TAB says why.

import { describe, expect, test } from "vitest";
import { reasons } from "../../src-gen/spec/index.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { server } from "../harness/sites.ts";

const world = useWorld(`${server}
  rm /usr/lib/*/xtables/libxt_quota.so
  iptables-nft -t raw -N deep0; iptables-legacy -t nat -N DOCKER
  for i in {1..15}; do iptables-nft -t raw -N deep$i; iptables-nft -t raw -A deep$((i - 1)) -j deep$i; done
  printf '#!/bin/sh\\necho iptables v1.8.4\\n' >/tmp/iptables; chmod +x /tmp/iptables`);
const setup = "BASH_COMPLETION_CMD_IPTABLES_HIDE=LED";
const bash = useBash(world, { hints: true, columns: 80, rows: 24, setup });
const input = "iptables -A INPUT";

async function said(typed: string) {
  const { line, listing } = await bash.type(`${typed}\t\t`);
  expect(line).toBe(typed);
  return listing.map((row) => row.trim());
}

const cases = [
  [`${input} -j MASQ`, "MASQUERADE works only in POSTROUTING of -t nat"],
  [`${input} -j masq`, "MASQUERADE works only in POSTROUTING of -t nat"],
  ["iptables -t nat -A INPUT -j REJ", "REJECT works only in -t filter"],
  [`${input} -j NOTR`, "NOTRACK works only in -t raw, where there is no INPUT"],
  [`${input} -m own`, "owner works only in OUTPUT or POSTROUTING"],
  [`${input} --out`, "--out-interface works only in FORWARD, OUTPUT or POSTROUTING"],
  [`${input} -o`, "-o works only in FORWARD, OUTPUT or POSTROUTING"],
  [`${input} -m policy --dir o`, "out works only in FORWARD, OUTPUT or POSTROUTING"],
  ["iptables -t filter -A PRE", "PREROUTING works only in -t nat, mangle or raw"],
  [
    "iptables -A OUTPUT -m physdev --physdev-o",
    "--physdev-out works in this chain only with --physdev-is-bridged",
  ],
  ["iptables -A fw-log -m pol", "policy cannot be used where incoming and outgoing packets meet"],
  [`${input} -m hb`, "hbh works only with ipv6"],
  ["iptables-nft -A INPUT -j QU", "QUEUE works only on the legacy back end"],
  ["/tmp/iptables -j IDLETIMER --ala", "--alarm needs iptables 1.8.5 or later"],
  [`${input} --nume`, "--numeric works only with -L"],
  ["iptables -L --ju", "--jump works only with -A, -C, -D, -I or -R"],
  [`${input} -p udp -j TCPM`, "TCPMSS needs -p tcp"],
  [`${input} -j REJECT --reject-with tcp`, "tcp-reset needs -p tcp before it"],
  [`${input} --dpo`, "--dport needs -p tcp, udp, sctp or dccp before it"],
  [`${input} --ctstate`, "--ctstate needs -m conntrack before it"],
  [`${input} --to-por`, "--to-ports needs -j MASQUERADE or REDIRECT before it"],
  ["iptables -m owner --suppl", "--suppl-groups needs --gid-owner before it"],
  ["ip6tables -m rt --rt-0-r", "--rt-0-res needs --rt-type 0 before it"],
  [`${input} -m recent --set --upd`, "--update cannot be used with --set"],
  [`${input} -m ipvs ! --ipvs --vpr`, "--vproto cannot be used with ! --ipvs"],
  ["iptables -D INPUT 1 --ju", "--jump cannot be used with a rule number"],
  ["ip6tables -p icmp --icmp-t", "--icmp-type works only with ipv4"],
  ["iptables -A INPUT -p ah --ahl", "--ahlen works only with ipv6"],
  ["ip6tables -A INPUT -p 135 --mh-t", "--mh-type needs -m mh before it"],
  [`${input} -m quota --quo`, "error: quota is not installed"],
  [`${input} --flu`, "--flush does not go with the rest of the line"],
  ["iptables -j REJECT -t na", "nat does not go with the rest of the line"],
  ["iptables -m tcp -p ud", "udp does not go with the rest of the line"],
  [`${input} -p tcp --prot`, "--protocol is on the line already"],
  [`${input} -m state --state NEW,NE`, "NEW is on the line already"],
  [`${input} ! --ju`, "--jump cannot be negated"],
  [`${input} -p tcp --tcp-flags SYN,AL`, "ALL cannot be part of a list"],
  [`${input} -m quo`, "quota is not installed"],
  [`${input} -j LE`, "LED is hidden by the HIDE setting"],
  [`${input} -j FORW`, "FORWARD is built in, and only a user-defined chain can stand here"],
  ["iptables -A fw-input -m own", "owner cannot be used below INPUT"],
  ["iptables -A fw-log -j fw-inp", "a jump to fw-input would make a loop"],
  ["iptables -A fw-log -j fw-l", "a jump to fw-log would make a loop"],
  [`${input} -j fw-out`, "a jump to fw-output would put owner below INPUT"],
  ["iptables-nft -L DOCK", "DOCKER is on the other back end: use iptables-legacy"],
  ["iptables-legacy -A INPUT -j dee", "deep0 is on the other back end: use iptables-nft"],
  ["iptables-nft -t raw -A OUTPUT -j deep0", "a jump to deep0 would nest the chains too deeply"],
];

test.each(cases)("%s: %s", async (typed, reason) => expect(await said(typed)).toEqual([reason]));

test("each kind of reason has a case", () => {
  // test/system/kernel.test.ts has the kernels for that one.
  const { kernel: _, ...here } = reasons;
  const untried = Object.values(here).filter((sentence) => {
    const pattern = new RegExp(`^${sentence.replace(/[%@]/g, ".+")}$`);
    return !cases.some(([, reason]) => pattern.test(reason));
  });
  expect(untried).toEqual([]);
});

describe("a value that no candidate starts with", () => {
  test.each([
    `${input} -p udp --dport 51820`,
    `${input} -s 198.51.100.7`,
    `${input} -i eth7`,
    `${input} -j LOG --log-prefix drop`,
    `${input} -p tcp --dport $((1+1))`,
    "iptables -N FRESH",
  ])("%s is valid, and gets no hint", async (typed) =>
    expect((await said(typed)).filter((row) => !/^(Enter|warning): /.test(row))).toEqual([]),
  );

  test.each([
    [
      `${input} -p tcp --dport 70000`,
      "--dport wants a service, a port up to 65535, or a range such as 80:90",
    ],
    [`${input} -s 198.51.256.7`, "--source wants an address or a host name, and maybe a /prefix"],
    ["iptables -A NOP", "--append wants a chain"],
  ])("%s is not", async (typed, hint) => expect(await said(typed)).toEqual([hint]));
});
