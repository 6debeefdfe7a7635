import { expect, test } from "vitest";
import { ruleCommands, toolCommands } from "../../src-gen/spec/index.ts";
import { expectOffers, startBash, useBash, useWorld } from "../harness/fixtures.ts";

const world = useWorld();
const bash = useBash(world, { setup: "touch rules.v4 'my rules.v6'" });

test.each([...ruleCommands, ...toolCommands])("%s is completed", async (command) => {
  expectOffers(
    await bash.offers(`${command} --ver`),
    command === "iptables-xml" ? "--verbose" : { has: "--version" },
  );
});

test.each([
  ["iptables-save ", "--counters --table --file --modprobe --version"],
  ["ip6tables-legacy-save -c --", { has: "--table", lacks: "--counters" }],
  ["iptables-save -ct ", "filter nat mangle raw security"],
  ["iptables-restore -t --t", "--table"],
  ["iptables-restore rules.v4 r", ""],
  ["iptables-restore-translate ", "--file --help --version"],
  ["ip6tables-translate -A INPUT -m h", "hashlimit hbh helper hl"],
  ["iptables-apply --", "--timeout --write --command --help --version"],
  ["iptables-apply -t ", ""],
  ["xtables-monitor -t ", { has: "--event", lacks: "--trace" }],
])("%s", async (typed, wanted) => expectOffers(await bash.offers(typed), wanted));

test.each([
  ["iptables-restore -n -T na\tr\t", "iptables-restore -n -T nat rules.v4 "],
  ["ip6tables-restore < m\t", "ip6tables-restore < my\\ rules.v6 "],
  ["iptables-save --file=r\t", "iptables-save --file=rules.v4 "],
  ["iptables-save -fr\t", "iptables-save -frules.v4 "],
  ["iptables-xml -c r\t", "iptables-xml -c rules.v4 "],
  ["ip6tables-apply -w r\tm\t", "ip6tables-apply -w rules.v4 my\\ rules.v6 "],
])("%j", async (typed, line) => expect(await bash.type(typed)).toLeaveLine(line));

test("an alias can be given the completion", async () => {
  const own = await startBash(world, {
    setup: "alias ipt='sudo iptables' ip6n='sudo -n ip6tables -t nat'",
  });
  await own.set("complete -F _comp_cmd_iptables ipt ip6n");
  expect(await own.type("ipt -A SP\t")).toLeaveLine("ipt -A SPARE ");
  expectOffers(await own.offers("ip6n -A "), "PREROUTING INPUT OUTPUT POSTROUTING");
});

test("when iptables is not installed, the whole spec is offered", async () => {
  await world.run("rm -f $(type -aP ip6tables)");
  const own = await startBash(world, { setup: "XTABLES_LIBDIR=/nonexistent" });
  expectOffers(await own.offers("ip6tables -A INPUT -m sr"), "srh");
  expectOffers(
    await own.offers("ip6tables -A INPUT -p icmpv6 --icmpv6-type mld-listener-q"),
    "mld-listener-query",
  );
  expectOffers(await own.offers("ip6tables -A "), "INPUT FORWARD OUTPUT");
});

test("as the default completion, it takes a command with an empty name silently", async () => {
  const own = await startBash(world, { setup: "complete -D -F _comp_cmd_iptables" });
  expect(await own.type("'' --verb\t")).toLeaveLine("'' --verbose ");
});
