// Scripts that set a world up.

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
  }' | iptables-restore`;

/** The chain BIG in the filter table, with a rule for each address from 10.0.0.0 on. */
export const chainOfRules = (rules: number) => `awk 'BEGIN {
    print "*filter\\n:BIG - [0:0]"
    for (i = 0; i < ${rules}; i++) printf "-A BIG -s 10.0.%d.%d -m comment --comment \\"host %d\\" -j DROP\\n", i / 256, i % 256, i
    print "COMMIT"
  }' | iptables-restore`;
