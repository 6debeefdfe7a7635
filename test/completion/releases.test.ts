// What is offered follows the release that `iptables -V` names.

import { expect, test } from "vitest";
import { startBash, useWorld } from "../harness/fixtures.ts";

const world = useWorld("");

async function offersOf(release: string, typed: string) {
  for (const program of ["iptables", "ip6tables"]) {
    const standIn = `#!/bin/sh\n[ "$1" = -V ] && echo "${program} v${release}"\n`;
    world.write(`/usr/local/bin/${program}`, standIn, 0o755);
  }
  return (await startBash(world)).offers(typed);
}

test.each([
  ["cgroup", "1.6.0", "1.4.21", "iptables -A OUTPUT -m c"],
  ["icmp6-policy-fail", "1.6.0", "1.4.21", "ip6tables -A INPUT -j REJECT --reject-with icmp6-p"],
  ["--random-fully", "1.6.0", "1.4.21", "iptables -t nat -A POSTROUTING -j SNAT --r"],
  ["--wait-interval", "1.6.1", "1.6.0", "iptables -w --wait-"],
  ["--random-fully", "1.6.2", "1.6.1", "iptables -t nat -A POSTROUTING -j MASQUERADE --r"],
  ["--wait", "1.6.2", "1.6.1", "iptables-restore --"],
  ["--alarm", "1.8.5", "1.8.4", "iptables -A INPUT -j IDLETIMER --"],
  ["RE_CONFIG", "1.8.9", "1.8.8", "iptables -A INPUT -p sctp --chunk-types any RE"],
  ["CONTINUE", "1.8.11", "1.8.10", "iptables -A INPUT -j CONT"],
  ["info-reply", "1.8.12", "1.8.11", "iptables -A INPUT -p icmp --icmp-type i"],
])("%s is offered from %s on, and not by %s", async (word, first, before, typed) => {
  expect(await offersOf(before, typed)).not.toContain(word);
  expect(await offersOf(first, typed)).toContain(word);
});
