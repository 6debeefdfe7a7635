// In the edition for bash-completion too, TAB keeps what was typed.

import { expect, test } from "vitest";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { expectOnlyTheItemChanges, variables } from "../harness/typed.ts";
import { load } from "./load.ts";

const world = useWorld(`${smallSite}
  for chain in 'a$HOME' 'a;b' "d'x" 'e:f=g'; do iptables -t raw -N "$chain"; done`);
const bash = useBash(world, { load: load.upstream, setup: variables, columns: 1000 });
const ports = "iptables -A INPUT -p tcp -m multiport --dports";
const chain = "iptables -t raw -X";

test("what bash makes of the words after a TAB differs only by the completed item", () =>
  expectOnlyTheItemChanges(bash));

test.each([
  [`${ports} 6000:6010,`, ""],
  [`${ports} 22,80:90,ssm`, "tp "],
  [`${ports}=22,80:ssm`, "tp "],
  [`${ports} "22,80:90,ssm`, 'tp" '],
  [`${ports} $PORT,`, ""],
  [`${ports} \${PORT}ss`, ""],
  ["ip6tables -A INPUT -s ::1,2001:db8:7", "::1 "],
  ["iptables -t n\\a", "t "],
  ['iptables --table="na"', "t "],
  ["iptables -t nat", " "],
  ["iptables --modprobe=/etc/protoc", "ols "],
  [`${chain} e:'f`, "=g' "],
  [`${chain} d\\'`, "x "],
  [`${chain} d\\`, "'x "],
  // The rest of the name would be expanded, or would end the quote.
  [`${chain} a$H'O`, ""],
  [`${chain} "a\\`, ""],
  [`${chain} 'd`, ""],
])("%s⇥ adds %j", async (typed, added) =>
  expect(await bash.type(`${typed}\t`)).toLeaveLine(typed + added),
);

test.each([
  ["after sudo", "sudo ", ":"],
  ["where a colon breaks no word", "", "COMP_WORDBREAKS=${COMP_WORDBREAKS//:/}"],
])("a list with a range stays %s", async (_, wrapper, setup) => {
  const shell = await startBash(world, { load: load.upstream, setup });
  const typed = `${wrapper}${ports} 22,80:90,ssm`;
  expect(await shell.type(`${typed}\t`)).toLeaveLine(`${typed}tp `);
  await shell.accept();
});
