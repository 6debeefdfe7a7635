// A word that leaves only one table possible brings its -t along.

import { expect, test } from "vitest";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { gateway } from "../harness/sites.ts";

const world = useWorld(`${gateway}
  iptables -t mangle -N 'mark;s'; iptables -t mangle -N twice; iptables -t raw -N twice`);
const bash = useBash(world, { setup: "alias nat='iptables -t nat' ipt='sudo iptables'" });

test.each([
  ["-A POSTROUTING -j MASQ", "UERADE -t nat "],
  ["-j DN", "AT -t nat "],
  ["-j MASQUERADE -A POST", "ROUTING -t nat "],
  ["-L publ", "ished -t nat "],
  ["-X publ", "ished -t nat "],
  ["-A mark", "\\;s -t mangle "],
  ["-A OUTPUT -g publ", "ished -t nat "],
  ["-I published -j ACC", "EPT -t nat "],
  ["-D POSTROUTING -t nat -j MASQ", "UERADE "],
  ["-A POST", "ROUTING "],
  ["-A twi", "ce "],
  ["-A PREROUTING -m rpf", "ilter "],
  ["-A INPUT -j REJ", "ECT "],
  ["-A OUTPUT -j ACC", "EPT "],
  ...["-I", "-D", "-R", "-E"].map((command) => [`${command} publ`, "ished "]),
  ["-P PRE", "ROUTING "],
  ["$MORE -j MASQ", "UERADE "],
  ["-s $FROM -j MASQ", "UERADE "],
  ["-j 'MASQ", "UERADE' "],
])("%s gains %s", async (typed, added) =>
  expect((await bash.type(`iptables ${typed}\t`)).line).toBe(`iptables ${typed}${added}`),
);

test("not with a -t further right, nor within a word", async () => {
  expect((await bash.type("iptables -j DN\t", " -t nat")).line).toBe("iptables -j DNAT -t nat");
  expect((await bash.type("iptables -j DN\t", "x")).line).toBe("iptables -j DNATx");
  expect((await bash.type("iptables -j DN\t", " -v")).line).toBe("iptables -j DNAT -t nat -v");
});

test.each(["-L", "-S", "-Z", "-D", "-nvL"])(
  "not between the chain of %s and its number",
  async (command) =>
    expect((await bash.type(`iptables ${command} publ\t`, " 1")).line).toBe(
      `iptables ${command} published 1`,
    ),
);

test("with skip-completed-text, it takes nothing from the next word", async () => {
  const skipping = await startBash(world, { setup: "bind 'set skip-completed-text on'" });
  for (const [typed, right, left] of [
    ["MASQUERADE", " -o lan0", "MASQUERADE"],
    ["MASQUERADE", " 2>/dev/null", "MASQUERADE"],
    ["MASQ", " -o lan0", "MASQUERADE -t nat"],
    ["MASQUERADE", "", "MASQUERADE -t nat "],
  ]) {
    expect((await skipping.type(`iptables -j ${typed}\t`, right)).line).toBe(
      `iptables -j ${left}${right}`,
    );
  }
});

test("only through an alias that shows it has none", async () => {
  await bash.set("complete -F _comp_cmd_iptables nat ipt wrapped");
  expect(await bash.type("nat -j DN\t")).toLeaveLine("nat -j DNAT ");
  expect(await bash.type("wrapped -j DN\t")).toLeaveLine("wrapped -j DNAT ");
  expect(await bash.type("ipt -j DN\t")).toLeaveLine("ipt -j DNAT -t nat ");
  const own = await startBash(world, { setup: "alias iptables='iptables -t nat'" });
  expect(await own.type("iptables -j DN\t")).toLeaveLine("iptables -j DNAT ");
});

test("a user who sees no chain gets it for a target", async () => {
  const user = await startBash(world, { user: true });
  expect(await user.type("iptables -A own -j DN\t")).toLeaveLine("iptables -A own -j DNAT -t nat ");
});
