// However long the rule, a TAB in the edition for bash-completion starts only a few programs.

import { expect, test } from "vitest";
import { startBash, useWorld } from "../harness/fixtures.ts";
import { load } from "./load.ts";

const world = useWorld("");
const matches = "-m conntrack --ctstate NEW -m recent --update --rttl -m limit --limit 1/s";
const rule = `iptables -A INPUT -p tcp --syn ${matches}`;

// Each question about extensions counts twice, because root asks it through setpriv.
test.each([
  ["iptables -", "--append", 2],
  ["iptables -A INPUT -p tcp --", "--dport", 4],
  [`${rule} -m state --state `, "RELATED", 5],
  [`${rule} -j LOG --`, "--limit-burst", 8],
  [`${rule} -j LOG --log-uid --log-ip-options --`, "--dport", 12],
])("%s⇥ offers %s with %d programs", async (typed, word, programs) => {
  const under = ["strace", "-fqqz", "-o", "/tmp/trace", "-e", "trace=execve"];
  const bash = await startBash(world, { load: load.upstream, under });
  await bash.run("/bin/true start-of-tab");
  expect(await bash.offers(typed)).toContain(word);
  const trace = world.read("/tmp/trace").split("start-of-tab")[1];
  expect(trace.match(/execve\(/g)).toHaveLength(programs);
});
