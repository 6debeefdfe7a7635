// Each source against the real thing.

import { describe, expect, test } from "vitest";
import { expectOffers, startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";

const world = useWorld(`${smallSite}
  ip link set lan0 up
  ip neighbour add 192.0.2.9 lladdr 02:00:00:aa:bb:09 dev lan0
  echo '02:00:00:aa:bb:0e printer' >/etc/ethers
  printf 'link-local 169.254.0.0\\nlab 10.20\\ndefault 0.0.0.0\\nloopback 127.0.0.0\\nhome 192.168.0.0\\nodd 10.1.2.128\\n' >/etc/networks
  printf '192.0.2.7 gate4 gate\\n2001:db8::7 gate6 gate\\n' >>/etc/hosts
  printf 'mptcp 262 MPTCP\\nown-proto 253\\n' >>/etc/protocols

  ipset create nets4 hash:net
  ipset create nets6 hash:net family inet6
  ipset create pairs hash:ip,port
  ipset create 'two words' bitmap:port range 1-9
  tc qdisc add dev wan0 root handle 1: htb
  tc class add dev wan0 parent 1: classid 1:1a htb rate 1mbit quantum 1500
  nfacct add web-bytes
  nfct add timeout quick inet tcp established 10
  iptables -A WEB -m recent --set --name knockers
  iptables -A WEB -m hashlimit --hashlimit-upto 1/s --hashlimit-name four
  ip6tables -A WEB6 -m hashlimit --hashlimit-upto 1/s --hashlimit-name six
  iptables -t mangle -A INPUT -j RATEEST --rateest-name uplink --rateest-interval 1s --rateest-ewmalog 4s
  iptables -A WEB -m comment --comment 'not --nflog-group 9' -j NFLOG --nflog-group 7
  iptables -A WEB -j NFQUEUE --queue-num 12

  mkdir -p /etc/iproute2 /usr/share/iproute2 /etc/xtables
  printf '# realms\\n5 office\\n' >/etc/iproute2/rt_realms
  printf '0 cosmos\\n' >/usr/share/iproute2/rt_realms
  printf '3\\tguests # wifi' >/etc/iproute2/group
  printf '0 eth0-in\\n1 bulk\\n' >/etc/xtables/connlabel.conf
  printf '# pf.os\\nS4:64:1:60:M*,S,T,N,W0:\\tLinux:2.4::Linux 2.4\\n*:128:1:48:M*:\\t@Windows:XP::XP\\n' >/etc/pf.os`);
const bash = useBash(world, {
  setup: "touch 'my rules' .hidden; mkdir folder; touch folder/prog; MY_PORT=1",
});
const input = "iptables -A INPUT";
const offers = async (typed: string, wanted) => expectOffers(await bash.offers(typed), wanted);
const completes = async (typed: string, line: string) =>
  expect(await bash.type(typed)).toLeaveLine(line);

describe("links, protocols and ports", () => {
  test.each([
    [`${input} -i `, { has: "lo lan0 wan0" }],
    ["iptables -A OUTPUT -m physdev --physdev-is-bridged --physdev-o", "--physdev-out"],
    [`${input} -m physdev --physdev-in w`, "wan0"],
    [`${input} -j TEE --oif la`, "lan0"],
    [
      `${input} -p `,
      { has: "all tcp gre mh mobility-header own-proto", lacks: "icmpv6 mptcp 6 TCP" },
    ],
    [`${input} -p OWN`, "own-proto"],
    [`${input} ! -p `, { has: "tcp", lacks: "all ip" }],
    [`${input} -m conntrack --ctproto sc`, "sctp"],
    [`${input} -p tcp --dport ww`, "www"],
    [`${input} -p tcp --dport bootp`, ""],
    [`${input} -m udp --dport bootp`, "bootps bootpc"],
    [`${input} -m conntrack --ctorigdstport bootps`, "bootps"],
    [`${input} -p tcp --sport ssh:`, { has: "telnet", lacks: "ssh ftp" }],
    [`${input} -p tcp --sport 443:htt`, "http-alt"],
    [`${input} -p tcp --sport 1:2:`, ""],
    [`${input} -p tcp -m multiport --ports imaps,imap`, "imaps,imap,"],
    [`${input} -p tcp -m multiport --ports 1,2,3,4,5,6,7,8,9,10,11,12,13,14:15,`, ""],
    ["iptables -t nat -A OUTPUT -p tcp -j REDIRECT --to-ports ss", { has: "ssh" }],
  ])("%s", offers);

  test.each([
    [
      `${input} -p tcp -m multiport --ports 21,ssh:teln\t`,
      `${input} -p tcp -m multiport --ports 21,ssh:telnet`,
    ],
    [`${input} -m limit --limit 5\tm\t`, `${input} -m limit --limit 5/minute `],
    [`${input} -m limit --limit \t`, `${input} -m limit --limit `],
    [
      `${input} -m hashlimit --hashlimit-upto 64k\t`,
      `${input} -m hashlimit --hashlimit-upto 64kb/s `,
    ],
  ])("%j", completes);
});

describe("addresses", () => {
  test.each([
    [`${input} -s `, { has: "192.0.2.1 192.0.2.0/24 gate gate4", lacks: "gate6 2001:db8:7::1" }],
    [
      "ip6tables -A INPUT -d ",
      { has: "2001:db8:7::1 2001:db8:7::/48 gate gate6", lacks: "gate4 192.0.2.1 lab" },
    ],
    [
      `${input} -s `,
      { has: "0.0.0.0/0 127.0.0.0/8 169.254.0.0/16", lacks: "169.254.0.0 link-local default" },
    ],
    [`${input} -s 10.`, "10.20.0.0/16"],
    [`${input} -s 192.1`, "192.168.0.0/24"],
    [`${input} -s gate4,gate`, "gate4,gate,"],
    [`${input} -m conntrack --ctorigsrc `, { has: "192.0.2.0/24 gate4", lacks: "lab" }],
    [
      `${input} -j TEE --gateway `,
      { has: "192.0.2.1 gate4", lacks: "192.0.2.0/24 169.254.0.0 169.254.0.0/16" },
    ],
    [`${input} -m iprange --src-range `, ""],
    ["iptables -t nat -A OUTPUT -j DNAT --to-destination ", "192.0.2.1 192.0.2.9"],
    ["iptables -t nat -A OUTPUT -j DNAT --to-destination 192.0.2.1:ss", ""],
    [`${input} -m mac --mac-source 02:00:00:aa:bb:`, "01 09 0e"],
  ])("%s", offers);

  const dnat6 = "ip6tables -t nat -A OUTPUT -j DNAT --to-destination";
  test.each([
    ["ip6tables -A INPUT -s 2001:DB8:7::1\t", "ip6tables -A INPUT -s 2001:DB8:7::1 "],
    [`${dnat6} 2001:db8::1-2\t`, `${dnat6} 2001:db8::1-2001:db8:7::1 `],
    [`${dnat6} [2001:\t`, `${dnat6} [2001:db8:7::1`],
  ])("%j", completes);

  test("a NAT port follows its address, where the release takes a name", async () => {
    const wanted = (await world.release()) >= 9 ? "telnet telnets" : "";
    await offers(
      "iptables -t nat -A OUTPUT -p tcp -j DNAT --to-destination 192.0.2.1:telnet",
      wanted,
    );
  });

  test("HOSTFILE and ssh's known hosts", async () => {
    const own = await startBash(world, {
      setup: `mkdir ~/.ssh; echo 'web.known,198.51.100.4 ssh-ed25519 AAAA' >~/.ssh/known_hosts
        echo '198.51.100.5 web.listed' >~/hosts; HOSTFILE=~/hosts`,
    });
    expectOffers(await own.offers(`${input} -s web`), "web.known web.listed");
    await own.set("BASH_COMPLETION_KNOWN_HOSTS_WITH_HOSTFILE= COMP_KNOWN_HOSTS_WITH_HOSTFILE=");
    expectOffers(await own.offers(`${input} -s web`), "web.known");
  });
});

describe("netfilter's objects", () => {
  test.each([
    [`${input} -m set --match-set `, { has: "nets4 pairs", lacks: "nets6" }],
    ["ip6tables -A INPUT -j SET --add-set ", { has: "nets6", lacks: "nets4" }],
    [`${input} -m set --match-set pairs src,`, "src,src src,dst"],
    [`${input} -m set --match-set pairs src,dst,`, ""],
    [`${input} -m nfacct --nfacct-name `, "web-bytes"],
    ["iptables -t raw -A OUTPUT -j CT --timeout ", "quick"],
    ["iptables -t raw -A OUTPUT -p udp -j CT --helper ", { has: "tftp sip", lacks: "ftp" }],
    [`${input} -m helper --helper ft`, "ftp"],
    ["iptables -A OUTPUT -j CLASSIFY --set-class ", "1:1a"],
    [`${input} -m recent --name `, "knockers"],
    [`${input} -m hashlimit --hashlimit-name `, "four"],
    ["ip6tables -A INPUT -m hashlimit --hashlimit-name ", "six"],
    [`${input} -m rateest --rateest1 `, "uplink"],
    [`${input} -j NFLOG --nflog-group `, "7"],
    [`${input} -j NFQUEUE --queue-num `, "12"],
    [`${input} -m connlabel --label `, "eth0-in bulk"],
    [`${input} -m osf --genre `, "Linux Windows"],
  ])("%s", offers);

  test.each([
    [`${input} -m set --match-set tw\ts\t`, `${input} -m set --match-set two\\ words src `],
    [`${input} -m set --match-set pairs s\t\td\t`, `${input} -m set --match-set pairs src,dst `],
  ])("%j", completes);

  test("a log group that perl listens on", async () => {
    // Binds NFLOG group 21 over netlink, and stays until its input ends.
    const bind = `socket(S, 16, 3, 12); send(S, pack("LSSLL CCn SSC x3", 28, 0x401, 5, 1, 0, 2, 0, 21, 5, 1, 1), 0);
      recv(S, $ack, 99, 0); $| = 1; print "listening"; <STDIN>`;
    world.write("/tmp/listen", bind);
    const listener = await startBash(world);
    await listener.reset();
    listener.terminal.send("perl /tmp/listen\r");
    await listener.terminal.until(
      "the listener",
      () => listener.terminal.beforeCursor() === "listening",
    );
    await offers(`${input} -j NFLOG --nflog-group `, "7 21");
    const { marks } = listener.terminal;
    listener.terminal.send("\r");
    await listener.nextPrompt(marks);
  });
});

describe("the system", () => {
  test.each([
    ["iptables -A OUTPUT -m owner --uid-owner nob", "nobody"],
    ["iptables -A OUTPUT -m owner --gid-owner nog", "nogroup"],
    [`${input} -m cpu --cpu `, { has: "0" }],
    [`${input} -m realm --realm `, "office"],
    [`${input} -m realm --realm cos`, "0"],
    [`${input} -m devgroup --src-group g`, "guests"],
  ])("%s", offers);

  test("cgroups (needs root)", async () => {
    await world.run(`mkdir /tmp/cgroup
      grep -q ' cgroup2 ' /proc/self/mounts || mount -t cgroup2 none /tmp/cgroup`);
    // Control groups belong to the whole machine, so these are removed again.
    const group = `$(awk '$3 == "cgroup2" { print $2; exit }' /proc/self/mounts)/iptables-test${process.pid}`;
    await world.run(`mkdir -p ${group}/inner`);
    try {
      const path = `iptables -A OUTPUT -m cgroup --path /iptables-test${process.pid}`;
      await completes(`${path}\t\t`, `${path}/inner `);
    } finally {
      await world.run(`rmdir ${group}/inner ${group}`);
    }
  });
});

describe("as bash does elsewhere", () => {
  test.each([
    ["iptables --modprobe fo\tp\t", "iptables --modprobe folder/prog "],
    ["iptables --modprobe=my\t", "iptables --modprobe=my\\ rules "],
    [`${input} -m bpf --object-pinned 'my\t`, `${input} -m bpf --object-pinned 'my rules' `],
    ["iptables -S >my\t", "iptables -S >my\\ rules "],
    ["iptables -S 2>> my\t", "iptables -S 2>> my\\ rules "],
    [`${input} -p tcp --dport $MY_P\t`, `${input} -p tcp --dport $MY_PORT `],
    [`${input} -p tcp --dport \${MY_P\t`, `${input} -p tcp --dport \${MY_PORT} `],
    [`${input} -p tcp --dport 1,$MY_P\t`, `${input} -p tcp --dport 1,$MY_PORT `],
    [`${input} -s $(whoam\t`, `${input} -s $(whoami `],
  ])("%j", completes);
});

test("a missing program or file gives nothing, silently", async () => {
  await world.run(
    "rm -f /etc/{services,protocols,pf.os,ethers,networks} $(type -aP ipset nfacct nfct tc ip)",
  );
  for (const rest of [
    "-p tcp --dport ",
    "-m set --match-set ",
    "-m nfacct --nfacct-name ",
    "-j CT --timeout ",
    "-m osf --genre ",
    "-j CLASSIFY --set-class ",
    "-m mac --mac-source ",
    "-s 192",
  ]) {
    await offers(`${input} ${rest}`, "");
  }
  await offers(`${input} -p tc`, "tcp");
});
