// What is offered follows the xtables folder, with real add-ons: Debian's, or for a user the machine's.

import { describe, expect, test } from "vitest";
import { expectOffers, startBash, startWorld, useBash, useWorld } from "../harness/fixtures.ts";
import { debian, host } from "../harness/host.ts";
import { addOnsAside } from "../harness/layout.ts";
import { isRoot } from "../harness/machine.ts";
import { parserBackend, unprivileged } from "../oracle/oracle.ts";

const addOns = isRoot ? "/mnt/addons/usr/lib/*/xtables" : addOnsAside;
const world = useWorld(
  `mkdir /tmp/few; cp /usr/lib/*/xtables/libxt_{standard,udp,limit,MARK}.so /tmp/few
  cp -r ${addOns}/. /usr/lib/*/xtables/`,
  {},
  () => (isRoot ? { "/mnt/addons": debian("unpack", host.suite, "xtables-addons-common") } : {}),
);
const input = "iptables -A INPUT";

describe.each([false, true])("add-ons, as a user: %s", (user) => {
  const bash = useBash(world, { user });

  test.each([
    [`${input} -m geo`, "geoip"],
    [`${input} -j `, { has: "TARPIT IPMARK ACCEPT", lacks: "geoip" }],
    ["ip6tables -A INPUT -j ", { has: "TARPIT", lacks: "DELUDE" }],
    [`${input} -m geoip --s`, "--source --src-cc"],
    [`${input} -m geoip --source-country DE --src`, "--src"],
    [`${input} -m geoip --src-cc `, ""],
    [`${input} -m geoip ! --d`, "--destination --dst-cc"],
    [`${input} -m ipp2p --edk --b`, "--bit"],
    [`${input} -m psd --psd-delay-threshold `, ""],
    [`${input} -j TARPIT ! --h`, ""],
    [`${input} -j IPMARK --addr `, "src dst"],
  ])("%s", async (typed, wanted) => expectOffers(await bash.offers(typed), wanted));
});

test("every option offered for an add-on is a real one", async () => {
  const bash = await startBash(world);
  const names = (await world.run(`ls ${addOns}`)).match(/(?<=libxt_)\w+/g) ?? [];
  const core = await bash.offers(`${input} --`);
  const lines: string[] = [];
  for (const name of names) {
    const start = `${input} -${/^[A-Z]/.test(name) ? "j" : "m"} ${name}`;
    lines.push(
      ...(await bash.offers(`${start} --`))
        .filter((option) => !core.includes(option))
        .map((option) => `${start} ${option}`),
    );
  }
  expect(lines.length).toBeGreaterThan(60);
  const said = await world.run(
    lines
      .map(
        (line) =>
          `${unprivileged} ${line.replace("iptables", `iptables-${parserBackend}`)} 2>&1 || :`,
      )
      .join("\n"),
  );
  expect(said.match(/.*(unknown option|Couldn't load).*/g)).toBeNull();
});

test("XTABLES_LIBDIR decides which extensions there are", async () => {
  const bash = await startBash(world, { setup: "export XTABLES_LIBDIR=/tmp/few:/nonexistent" });
  expectOffers(await bash.offers(`${input} -m `), "limit udp");
  expectOffers(
    await bash.offers(`${input} -j `),
    `ACCEPT DROP RETURN MARK ${host.backend === "legacy" ? "QUEUE" : ""}`,
  );
  expectOffers(await bash.offers(`${input} -p tcp --dp`), "");
  await bash.set("unset -v XTABLES_LIBDIR");
  expectOffers(await bash.offers(`${input} -p tcp --dp`), "--dport");
});

test("without bash-completion, the folder is read silently under a read-only GLOBIGNORE", async () => {
  const bare = await startWorld("", { library: "none" });
  const bash = await startBash(bare, { setup: "readonly GLOBIGNORE" });
  expect(await bash.type(`${input} -m conntr\t`)).toLeaveLine(`${input} -m conntrack `);
});
