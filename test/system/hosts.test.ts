// Machines that differ from Debian's usual set-up.

import { expect, test } from "vitest";
import { expectOffers, startBash, startWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";

const input = "iptables -A INPUT";
const spy = '#!/bin/sh\necho "$0 $*" >>/tmp/called\n';

test.each(["2.11", "2.16"])("the avahi setting of %s browses nothing", async (library) => {
  const world = await startWorld(": >/tmp/called", { library });
  world.write("/usr/local/bin/avahi-browse", spy, 0o755);
  const setup = "COMP_KNOWN_HOSTS_WITH_AVAHI=1 BASH_COMPLETION_KNOWN_HOSTS_WITH_AVAHI=1";
  expectOffers(await (await startBash(world, { setup })).offers(`${input} -s loc`), "localhost");
  expect(world.read("/tmp/called")).toBe("");
});
