// TAB keeps what was typed.

import { describe, expect, test } from "vitest";
import { expectOffers, useBash, useWorld } from "../harness/fixtures.ts";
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

test.each(["-A SP", "-j nothing", "-S >no", "-s $POR"])(
  "$_ outlasts a TAB on %s",
  async (typed) => {
    await bash.run("false LAST");
    await bash.more(`iptables ${typed}\t`);
    expect(await bash.run('echo "$_"')).toBe("LAST");
  },
);
