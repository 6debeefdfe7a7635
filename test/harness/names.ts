// The names of ports and protocols in a test's world. Each distribution has other ones.

const services = `
  ftp-data 20/tcp
  ftp 21/tcp
  ssh 22/tcp
  telnet 23/tcp
  smtp 25/tcp mail
  domain 53/tcp
  domain 53/udp
  bootps 67/udp
  bootpc 68/udp
  tftp 69/udp
  http 80/tcp www
  pop3 110/tcp
  ntp 123/udp
  imap2 143/tcp imap
  snmp 161/udp
  bgp 179/tcp
  ldap 389/tcp
  https 443/tcp
  https 443/udp
  snpp 444/tcp
  microsoft-ds 445/tcp
  submissions 465/tcp ssmtp
  isakmp 500/udp
  syslog 514/udp
  submission 587/tcp
  kerberos-adm 749/tcp
  telnets 992/tcp
  imaps 993/tcp
  pop3s 995/tcp
  openvpn 1194/udp
  mysql 3306/tcp
  postgresql 5432/tcp
  http-alt 8080/tcp`;

const protocols = `
  ip 0
  hopopt 0
  icmp 1
  igmp 2
  tcp 6
  udp 17
  dccp 33
  ipv6 41
  ipv6-route 43
  ipv6-frag 44
  gre 47
  esp 50 IPSEC-ESP
  ah 51 IPSEC-AH
  ipv6-icmp 58
  ipv6-nonxt 59
  ipv6-opts 60
  ospf 89
  ipcomp 108
  vrrp 112
  sctp 132
  mobility-header 135
  udplite 136`;

const lines = (text: string) => `${text.trim().replace(/^ +/gm, "")}\n`;

export const nameFiles = {
  "/etc/services": lines(services),
  "/etc/protocols": lines(protocols),
  "/etc/networks": "default 0.0.0.0\nloopback 127.0.0.0\nlink-local 169.254.0.0\n",
};
