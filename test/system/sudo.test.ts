// Reading through the real sudo, as a user who has given it a password.

import { describe, expect, test } from "vitest";
import type { Bash } from "../harness/bash.ts";
import { expectOffers, startBash, useWorld } from "../harness/fixtures.ts";
import { debian } from "../harness/host.ts";
import { smallSite } from "../harness/sites.ts";

const sudoer = `${smallSite}
  sed -i "s,^nobody:[^:]*,nobody:$(perl -e 'print crypt("secret", q($6$x))')," /etc/passwd
  mkdir -p /etc/sudoers.d
  echo 'nobody ALL = (ALL) ALL' >/etc/sudoers.d/nobody
  # Slow enough for keys to arrive while it runs.
  printf '#!/bin/sh\\nsleep 0.3; exec /usr/sbin/iptables-nft-save\\n' >/usr/local/sbin/iptables-save
  chmod +x /usr/local/sbin/iptables-save`;
const user = { user: true, setup: "BASH_COMPLETION_CMD_IPTABLES_SUDO=1" };
const givePassword = (bash: Bash) => bash.run("echo secret | sudo -S -v");

describe.each([
  ["sudo", ""],
  ["sudo-rs", "install -m 4755 /mnt/sudo-rs/usr/bin/sudo-rs /usr/local/bin/sudo"],
])("%s", (name, install) => {
  const world = useWorld(`${sudoer}\n${install}`, { suite: "trixie" }, () => ({
    "/mnt/sudo-rs": debian("unpack", "trixie", "sudo-rs"),
  }));

  test("a cached password is enough, and the keys typed after TAB arrive", async () => {
    const bash = await startBash(world, user);
    expect(await bash.type("iptables -A SP\t")).toLeaveLine("iptables -A SP");
    await givePassword(bash);
    expect(await bash.type("iptables -A SP\t-j DROP")).toLeaveLine("iptables -A SPARE -j DROP");
  });

  test("the chain graph comes through it too", async () => {
    await world.run("iptables -A INPUT -j WEB; iptables -t nat -A PREROUTING -j FORWARDED");
    const bash = await startBash(world, user);
    await givePassword(bash);
    expect(await bash.offers("iptables -A WEB -m own")).toEqual([]);
    expect(await bash.offers("iptables -A SPARE -m own")).toEqual(["owner"]);
    expectOffers(await bash.offers("iptables -A FORWARDED -j "), {
      has: "DNAT",
      lacks: "MASQUERADE",
    });
  });

  if (name === "sudo") {
    test("TAB does not prolong the password's life", async () => {
      const bash = await startBash(world, user);
      await givePassword(bash);
      const ticket = () => world.run("cksum /run/sudo/ts/*");
      const before = await ticket();
      expect(await bash.type("iptables -A SP\t")).toLeaveLine("iptables -A SPARE ");
      expect(await ticket()).toBe(before);
    });
  }
});
