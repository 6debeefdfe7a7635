// Ctrl-C during one TAB must not change what later ones offer.

import { expect, test } from "vitest";
import { expectOffers, startBash, startWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";

const kernelWithFewModules = `mkdir -p /lib/modules/$(uname -r); cd /lib/modules/$(uname -r)
  rm -f modules.*; touch modules.alias
  echo x_tables.ko >modules.builtin; printf '%s.ko:\\n' xt_dccp xt_LOG >modules.dep`;

const forgetCaches = `unset -v "\${!_comp_cmd_iptables__mut_@}"`;
// Does what Ctrl-C does, at the start of the subshell that /tmp/countdown names.
const interrupter = `set -T; trap '((BASH_SUBSHELL)) && [[ \${COMP_LINE-} && ! \${counted-} ]] && { counted=1
  read -r left </tmp/countdown; echo $((left - 1)) >/tmp/countdown
  ((left == 1)) && kill -INT 0; }' DEBUG`;

test.each([
  ["bash-completion", {}],
  ["our stand-ins", { library: "none" }],
])("with %s, whichever subshell of a first TAB it ends", async (_, host) => {
  const world = await startWorld(`${smallSite}\n${kernelWithFewModules}`, host);
  const bash = await startBash(world, { setup: "unset -v BASH_COMPLETION_CMD_IPTABLES_KERNEL" });
  const typed = "iptables -A INPUT -p dccp -j LOG -m ";
  const offers = async () => [await bash.offers(typed), await bash.offers("iptables -A INPUT -j ")];
  const whole = await offers();
  expectOffers(whole[0], { has: "dccp", lacks: "ipvs" });

  let subshell = 1;
  for (; ; subshell++) {
    world.write("/tmp/countdown", `${subshell}\n`);
    await bash.run(`${forgetCaches}; ${interrupter.replaceAll("\n", "; ")}`);
    bash.terminal.send(`${typed}\t`);
    await bash.settle();
    await bash.run("trap - DEBUG; set +T");
    if (Number(world.read("/tmp/countdown")) > 0) break;
    expect(await offers(), `after subshell ${subshell}`).toEqual(whole);
  }
  expect(subshell).toBeGreaterThan(2);
});
