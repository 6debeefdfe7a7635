// Scripts that set a world up.

import { isRoot } from "./machine.ts";

// In a user namespace, one commit holds only a few hundred rules.
const restore = isRoot
  ? "iptables-restore"
  : `awk '/^[*]/ { table = $0 } NR % 100 == 0 { print "COMMIT\\n" table } { print }' | iptables-restore -n`;

/** The links and chains that most tests share. */
export const smallSite = `
  ip link add lan0 type veth peer name wan0
  ip link set lan0 address 02:00:00:aa:bb:01
  ip address add 192.0.2.1/24 dev lan0
  ip address add 2001:db8:7::1/48 dev lan0 nodad
  for chain in WEB WEB-LOG SPARE; do iptables -N $chain; done
  iptables -t nat -N FORWARDED
  ip6tables -N WEB6`;

/** Chains in the nat table, named as Kubernetes names them. */
export const manyChains = (chains: number, rulesEach: number) => `awk 'BEGIN {
    print "*nat"
    for (i = 0; i < ${chains}; i++) printf ":KUBE-SVC-%015d - [0:0]\\n", i
    for (i = 0; i < ${chains} * ${rulesEach}; i++)
      printf "-A KUBE-SVC-%015d -p tcp --dport %d -m comment --comment svc -j DNAT --to-destination 192.0.2.1:80\\n", i % ${chains}, 1000 + i / ${chains}
    print "COMMIT"
  }' | ${restore}`;

/** The chain BIG in the filter table, with a rule for each address from 10.0.0.0 on. */
export const chainOfRules = (rules: number) => `awk 'BEGIN {
    print "*filter\\n:BIG - [0:0]"
    for (i = 0; i < ${rules}; i++) printf "-A BIG -s 10.0.%d.%d -m comment --comment \\"host %d\\" -j DROP\\n", i / 256, i % 256, i
    print "COMMIT"
  }' | ${restore}`;

/** A small server whose chains hang together. */
export const server = `
  ip link add lan0 type veth peer name wan0
  ip address add 192.0.2.1/24 dev lan0
  iptables -P INPUT DROP
  for chain in fw-input fw-output fw-log EMPTY ORPHAN; do iptables -N $chain; done
  iptables -A INPUT -j fw-input
  iptables -A OUTPUT -j fw-output
  iptables -A fw-input -i lo -j ACCEPT
  iptables -A fw-input -p tcp --dport 22 -m comment --comment 'remote login from the office and the VPN' -j ACCEPT
  iptables -A fw-input -j fw-log
  iptables -A fw-output -m owner --uid-owner 0 -j fw-log
  iptables -A fw-log -j LOG
  for chain in PUBLISH HIDE; do iptables -t nat -N $chain; done
  iptables -t nat -A PREROUTING -j PUBLISH
  iptables -t nat -A POSTROUTING -j HIDE
  iptables -t nat -A PUBLISH -p tcp -j DNAT --to-destination 192.0.2.9:80
  iptables -t nat -A HIDE -j MASQUERADE`;

/** A host on which other programs have written to iptables's tables through nft. */
export const mixedHost = `
  for chain in mesh site site-log; do iptables -N $chain; done
  iptables -A INPUT -j site; iptables -A site -j site-log; iptables -A site-log -j LOG
  iptables -A mesh -i lo -j DROP
  nft add rule ip filter mesh 'meta mark set meta mark & 0xffff04ff | 0x400'
  iptables -t nat -N PUBLISH; iptables -t nat -A PUBLISH -j RETURN
  nft 'add chain ip nat guests; add rule ip nat guests masquerade'
  nft add chain ip nat a-name-that-only-nft-can-take-in
  iptables -t mangle -N SPARE
  nft 'add chain ip mangle early { type filter hook prerouting priority -200; }'
  nft add rule ip mangle early jump SPARE`;

/** A gateway whose rules look alike, and whose INPUT ends in a catch-all. */
export const gateway = `
  ip link add lan0 type veth peer name wan0
  ip address add 192.0.2.1/24 dev lan0
  iptables -t nat -N published
  iptables -t nat -A PREROUTING -i wan0 -p tcp --dport 8080 -j DNAT --to 172.17.0.2:80
  iptables -t nat -A POSTROUTING -s 10.8.0.0/24 -o wan0 -j MASQUERADE
  iptables -P INPUT DROP; iptables -N partners; iptables -N web
  iptables -A INPUT -p tcp --dport 22 -m comment --comment 'remote login' -j ACCEPT
  iptables -A INPUT -i tun+ -p tcp --dport 9443 -j web
  iptables -A INPUT -m limit --limit 7/min -j LOG --log-prefix 'refused: '
  iptables -A INPUT -j REJECT
  iptables -A FORWARD -j partners
  for port in 8080 5432; do
    iptables -A partners -s 198.51.100.0/24 -i wan0 -p tcp -m conntrack --ctorigdstport $port --ctdir ORIGINAL -j ACCEPT
  done
  iptables -A web -m mark --mark 42 -j ACCEPT`;

/** Lines whose listings, on the gateway, between them ask every question about the firewall. */
export const everydayListings = [
  "-A ",
  "-X ",
  "-F ",
  "-D web ",
  "-D published ",
  "-A FORWARD -s ",
  "-I INPUT -j web ",
  "-A INPUT -p tcp --dport ",
  "-D INPUT -m mark --mark 42 ",
  "-A INPUT -p tcp --dport 443 -j ACCEPT ",
  "-A PREROUTING -p tcp --dport 81 -j DNAT --to 192.0.2.9 ",
].map((typed) => `iptables ${typed}`);

/** A cloud image that rejects the rest, with a container whose port 80 is published as 8080. */
export const cloudHost = `
  ip link add lan0 type veth peer name wan0; ip link add br0 type veth peer name box0
  ip address add 192.0.2.1/24 dev lan0; ip address add 172.17.0.1/16 dev br0
  for link in lo lan0 wan0 br0 box0; do ip link set $link up; done
  echo 0 >/proc/sys/net/ipv4/ip_forward
  iptables -t raw -P PREROUTING DROP; iptables -t raw -A PREROUTING -j ACCEPT
  iptables -t nat -N DOCKER
  iptables -t nat -A PREROUTING -m addrtype --dst-type LOCAL -j DOCKER
  iptables -t nat -A POSTROUTING -s 172.17.0.0/16 ! -o br0 -j MASQUERADE
  iptables -t nat -A DOCKER -i br0 -j RETURN
  iptables -t nat -A DOCKER ! -i br0 -p tcp --dport 8080 -j DNAT --to 172.17.0.2:80
  for chain in DOCKER DOCKER-USER services SPARE; do iptables -N $chain; done
  iptables -A INPUT -m state --state RELATED,ESTABLISHED -j ACCEPT
  iptables -A INPUT -p icmp -j ACCEPT
  iptables -A INPUT -i lo -j ACCEPT
  iptables -A INPUT -p tcp -m multiport --dports 443,6443 -j ACCEPT
  iptables -A INPUT -p tcp -m state --state NEW --dport 22 -j ACCEPT
  iptables -A INPUT -j services
  iptables -A INPUT -j REJECT --reject-with icmp-host-prohibited
  iptables -A INPUT -p tcp --dport 3000 -j ACCEPT
  iptables -A services -p tcp --syn --dport 993 -j ACCEPT
  iptables -P FORWARD DROP
  iptables -A FORWARD -j DOCKER-USER
  iptables -A FORWARD -o br0 -m conntrack --ctstate RELATED,ESTABLISHED -j ACCEPT
  iptables -A FORWARD -o br0 -j DOCKER
  iptables -A FORWARD -i br0 -j ACCEPT
  iptables -A DOCKER -d 172.17.0.2 ! -i br0 -o br0 -p tcp --dport 80 -j ACCEPT
  iptables -A DOCKER-USER -j RETURN`;
