// Machines that differ from Debian's usual set-up.

import { describe, expect, test } from "vitest";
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

test("BusyBox's ip gives links, addresses and neighbours", async () => {
  const world = await startWorld(`${smallSite}
    ip link set lan0 up; ip neighbour add 192.0.2.9 lladdr 02:00:00:aa:bb:09 dev lan0
    ln -s $(type -P busybox) /usr/local/bin/ip`);
  const bash = await startBash(world);
  expectOffers(await bash.offers(`${input} -m mac --mac-source 02:00:00:aa:bb:`), "01 09");
  expectOffers(await bash.offers(`${input} -s 192.0`), "192.0.2.1 192.0.2.0/24 192.0.2.9");
});

test("services and protocols in /usr/etc, as on openSUSE", async () => {
  const world = await startWorld(`iptables -A INPUT -p tcp --dport 22 -j DROP
    mkdir -p /usr/etc; mv /etc/services /etc/protocols /usr/etc`);
  const bash = await startBash(world);
  expectOffers(await bash.offers(`${input} -p tcp --dport ssm`), "ssmtp");
  expectOffers(await bash.offers(`${input} -p gr`), "gre");
  expectOffers(await bash.offers("iptables -D INPUT -p tcp --dport ssh -j "), "DROP");
});

test.each([
  ["/usr/lib/xtables", "/usr/lib64"],
  ["/usr/lib/a32-linux-gnu/xtables", ""],
])("a 32-bit %s does not hide the real folder", async (other, moved) => {
  const world = await startWorld(`real=$(echo /usr/lib/*/xtables)
    mkdir -p ${other} ${moved}; cp $real/libxt_tcp.so ${other}; ${moved && `mv $real ${moved}`}`);
  expectOffers(await (await startBash(world)).offers(`${input} -m li`), "limit");
});

describe("an add-on's help is never read with privileges", () => {
  const refusing = "#!/bin/sh\nexit 1\n";
  const keeping = '#!/bin/sh\nshift 2\nexec "$@"\n';
  // It shows an option only to a caller without capabilities.
  const iptables = `#!/bin/sh
    [ "$1" = -V ] && exec /usr/sbin/iptables -V
    echo --version; grep -q 'CapEff:.0*$' /proc/self/status && echo --without || echo --with`;

  test.each([
    ["the real setpriv", {}, "--without"],
    ["BusyBox's setpriv", { setpriv: '#!/bin/sh\nexec busybox setpriv "$@"\n' }, "--without"],
    ["a setpriv that keeps them", { setpriv: keeping }, "--without"],
    ["no way to drop them", { setpriv: keeping, unshare: refusing }, ""],
  ])("%s", async (_, programs, wanted) => {
    const world = await startWorld("mkdir /tmp/addons; : >/tmp/addons/libxt_own.so");
    for (const [name, text] of Object.entries({ ...programs, iptables }))
      world.write(`/usr/local/bin/${name}`, text, 0o755);
    const bash = await startBash(world, { setup: "XTABLES_LIBDIR=/tmp/addons" });
    expectOffers(await bash.offers(`${input} -m own --wi`), wanted);
  });
});

test("before 1.8.7 the nft back end is never asked with -S, which creates tables", async () => {
  const world = await startWorld(
    `${smallSite}; iptables -A WEB -j DROP; rm /usr/sbin/nft; ln -s /usr/sbin/iptables-save /usr/local/bin`,
    { backend: "nft" },
  );
  world.write("/usr/local/bin/iptables", `${spy}echo 'iptables v1.8.4 (nf_tables)'\n`, 0o755);
  const bash = await startBash(world);
  expectOffers(await bash.offers("iptables -A WEB -j S"), { has: "SPARE" });
  expectOffers(await bash.offers("iptables -A FORWARDED -j DN"), "DNAT");
  expectOffers(await bash.offers("iptables -D WEB -j "), "DROP");
  expect(world.read("/tmp/called")).toBe("/usr/local/bin/iptables -V\n");
});

test.each(["iptables-wrapper", "iptables-detect.sh"])("%s is never run", async (name) => {
  const world = await startWorld(`${smallSite}; : >/tmp/called
    ln -sf /usr/sbin/${name} /etc/alternatives/iptables
    ln -sf /usr/sbin/${name} /etc/alternatives/iptables-save`);
  world.write(`/usr/sbin/${name}`, spy, 0o755);
  const bash = await startBash(world);
  expectOffers(await bash.offers("iptables -A "), "INPUT FORWARD OUTPUT");
  expectOffers(await bash.offers("iptables -D INPUT -j NFLOG --nflog-g"), "--nflog-group");
  expectOffers(await bash.offers(`iptables-${world.host.backend} -A SP`), "SPARE");
  expect(world.read("/tmp/called")).toBe("");
});
