// TAB keeps what was typed.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectOffers, startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";
import { smallSite } from "../harness/sites.ts";
import { expectOnlyTheItemChanges, variables } from "../harness/typed.ts";

const world = useWorld(`${smallSite}\niptables -N 'web(1)-in'`);
const bash = useBash(world, { setup: variables, columns: 1000 });
const input = "iptables -A INPUT";
const ports = `${input} -p tcp -m multiport --dports`;
const dnat = "iptables -t nat -A OUTPUT -j DNAT --to";

describe("variables, substitutions and quotes stay", () => {
  test.each([
    [`${ports} $PORT,`, ""],
    [`${ports} $(echo 22),ssm`, "tp"],
    [`${ports} \`echo 22\`,ssm`, "tp"],
    [`${ports} "$(echo "22")",ssm`, "tp"],
    [`${ports} \${PORT:-1,2}:ssm`, "tp"],
    [`${ports} $(echo 22,ssm`, ""],
    [`${ports} \${PORT}ss`, ""],
    [`${input} -m state --state $STATE,EST`, "ABLISHED"],
    [`${input} -m state --state '$STATE',EST`, "ABLISHED"],
    [`${dnat} $IP-192`, ".0.2.1 "],
    [`${dnat} "$IP-192`, '.0.2.1" '],
    [`${input} -m comment --comment "$NOTE"`, ""],
    [`${input} -m comment --comment '$NOT`, ""],
    [`${input} -m comment --comment "$NOT`, 'E" '],
    [`${input} -m comment --comment \`true\``, ""],
    ['iptables -E "web(1)', '-in" '],
    ['iptables -t "na"', "t "],
    ["iptables -t n\\a", "t "],
    ["iptables -t $'\\156'a", "t "],
  ])("%s", async (typed, added) =>
    expect(await bash.type(`${typed}\t`)).toLeaveLine(typed + added),
  );
});

describe("an unexpanded word may be any value", () => {
  test.each([
    [`${input} -p $PROTO --dp`, "--dport"],
    [`${input} -p "$PROTO" --`, { has: "--syn --icmp-type --chunk-types --jump" }],
    [`${input} -p $PROTO --dport ssm`, "ssmtp"],
    [`${input} -p $PROTO --dport 1 --dp`, ""],
    [`${input} -p $PROTO --icmp-type pi`, "ping"],
    [`${input} -p $PROTO -m `, { has: "tcp udp icmp" }],
    [`${input} ! -p $PROTO --dp`, ""],
    [`${input} -m $MATCH --ctsta`, "--ctstate --ctstatus"],
    [`${input} -m $MATCH --ctstate EST`, "ESTABLISHED"],
    [`${input} -m $MATCH --reject-w`, ""],
    [`${input} -j $TARGET --reject-w`, "--reject-with"],
    [`${input} $OPTIONS --log-level w`, "warning"],
    ["iptables -D INPUT $RULE --ju", "--jump"],
    ["ip6tables -A INPUT -m rt --rt-type $TYPE --rt-0-r", "--rt-0-res"],
    ["iptables -t $TABLE -A OUTPUT -j RE", "REDIRECT REJECT RETURN"],
    ["iptables -t $TABLE -I INPUT 1", ""],
  ])("%s", async (typed, wanted) => expectOffers(await bash.offers(typed), wanted));
});

test("what bash makes of the words after a TAB differs only by the completed item", () =>
  expectOnlyTheItemChanges(bash));

test.each([
  "skip-completed-text",
  "skip-completed-text show-all-if-ambiguous completion-ignore-case",
  "show-all-if-unmodified colored-completion-prefix completion-ignore-case completion-map-case",
])("with %s, a TAB in mid-line leaves the other words as they are", async (settings) => {
  const setup = settings.split(" ").map((name) => `bind 'set ${name} on'`);
  const own = await startBash(world, { setup: setup.join("\n"), hints: true });
  // Each lacks its -t, which TAB may add.
  const lines = [
    "-A POSTROUTING -j MASQUERADE -o lan0",
    "-j MASQUERADE 2>/dev/null",
    "-j REDIRECT ! -i lan0 -A FORWARDED",
    "-A FORWARDED -p tcp -m multiport --dports ssmtp -j DNAT --to-destination 192.0.2.1",
    ...["-L", "-S", "-Z", "-D"].map((command) => `${command} FORWARDED 1`),
  ].map((line) => line.split(" "));
  const places = lines.flatMap((words) =>
    words.slice(0, -1).map((word, at) => ({
      before: ["iptables", ...words.slice(0, at)].join(" "),
      word,
      after: words.slice(at + 1).join(" "),
    })),
  );
  const tabs = fc.record({
    place: fc.oneof(
      fc.constantFrom(...places),
      fc.constantFrom(...places.filter(({ word }) => /^[A-Z]/.test(word))),
    ),
    untyped: fc.constantFrom(0, 0, 1, 3, 99),
  });
  await fc.assert(
    fc.asyncProperty(tabs, async ({ place: { before, word, after }, untyped }) => {
      const start = word.slice(0, Math.max(word.length - untyped, 0));
      const { line } = await own.type(`${before} ${start}\t`, ` ${after}`);
      // A number must stay next to its chain.
      const table = after === "1" ? "" : "( -t nat)?";
      expect(line).toMatch(new RegExp(`^${before} ${start}\\S*${table} +${after}$`));
    }),
    runs(20, settings.length),
  );
});

test.each(["-A SP", "-j nothing", "-S >no", "-s $POR"])(
  "$_ outlasts a TAB on %s",
  async (typed) => {
    await bash.run("false LAST");
    await bash.more(`iptables ${typed}\t`);
    expect(await bash.run('echo "$_"')).toBe("LAST");
  },
);
