// The edition for bash-completion offers no option or policy where iptables would refuse it.

import { expect, test } from "vitest";
import { tables } from "../../src-gen/spec/index.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { accepted, saveFirewall } from "./judge.ts";
import { load } from "./load.ts";

const world = useWorld(`${smallSite}
  iptables -A INPUT; ip6tables -A INPUT
  ${saveFirewall}`);
const bash = useBash(world, { load: load.upstream });

test.each(Object.keys(tables))(
  "the policies of %s are those that iptables takes",
  async (table) => {
    const typed = `iptables -t ${table} -P OUTPUT `;
    expect(await bash.offers(typed)).toEqual(await accepted(world, typed, ["ACCEPT", "DROP"]));
  },
);
