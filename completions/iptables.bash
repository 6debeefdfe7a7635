# bash completion for iptables and ip6tables
#
# SPDX-License-Identifier: GPL-2.0-or-later
# Built by "npm run build" from src-gen/ of bash-completion-iptables.
#
# A TAB parses the line once, as getopt_long would, into the ipt_* variables
# that _comp_cmd_iptables__with_context declares. The slot under the cursor
# picks what to offer, and _comp_cmd_iptables__insert quotes it.
#
# This runs in root's shell. It only ever reads the firewall, and no typed
# word or name from the machine is evaluated or globbed.

# The tables. A row has its names, with "|" between them, and then:
#
#   arg=KIND opt=KIND  an argument that is required, or optional
#   repeat  !          it can be given again; it can be negated
#   unlisted  never    it is offered only when nothing else is; not at all
#   is=X               it selects this command or protocol
#   loads=MATCH        the match that a protocol loads by itself
#   keywords           values are in the table of that name
#   source=NAME:ARG    values come from _comp_cmd_iptables__source_NAME
#   after=OPT not=OPT  that option must be, or must not be, on the line
#   command= family= backend= table= chain= proto=   where it is valid
#   list= most= range= units any-case   the form of a value
#   literal            its values have one spelling each
#   since=             the first release of iptables that has it
#   listed=PROTO       with another protocol it is unlisted
#   resets=OPT         these options can be given again after it
#   saved=  WORD:TEXT  what iptables -S prints for an option, or a keyword
#   check=NAME:ARG     _comp_cmd_iptables__is_NAME tests a value
#   required one-of    the extension needs it, or one of those so marked
#   # TEXT             the summary, or the syntax
#
# The help of iptables does not say where an extension is valid or which
# options go together. The rows for extensions come from the spec of
# bash-completion-iptables, whose tests run each claim through iptables 1.8.7
# to 1.8.13. An extension without rows is read from its help.
# @var[out] REPLY
_comp_cmd_iptables__table()
{
    case $1 in
        iptables) REPLY="
    --append|-A is=A arg=chain command=A # add a rule at a chain's end
    --check|-C is=C arg=chain command=C # test whether a rule exists
    --delete|-D is=D arg=chain opt=rule command=D # remove a rule
    --insert|-I is=I arg=chain opt=position command=I # add a rule first, or at a position
    --replace|-R is=R arg=chain arg=rule command=R # overwrite a numbered rule
    --list|-L is=L opt=chain opt=rule command=L|Z # show rules as a table
    --list-rules|-S is=S opt=chain opt=rule command=S|Z # show rules as commands
    --flush|-F is=F opt=chain command=F # remove all rules
    --zero|-Z is=Z opt=chain opt=rule command=L|S|Z # reset the counters
    --new-chain|-N is=N arg=new-chain command=N # make a chain
    --delete-chain|-X is=X opt=user-chain command=X # remove an empty chain
    --rename-chain|-E is=E arg=user-chain arg=new-chain command=E # give a chain another name
    --policy|-P is=P arg=builtin-chain arg=policy command=P # set a chain's default verdict
    --protocol|-p arg=protocol ! command=A|C|D|I|R # the packet's protocol
    --source|--src|-s arg=networks ! command=A|C|D|I|R # where the packet comes from
    --destination|--dst|-d arg=networks ! command=A|C|D|I|R # where the packet goes
    --in-interface|-i arg=interface ! command=A|C|D|I|R chain=PREROUTING|INPUT|FORWARD # the link it came in on
    --out-interface|-o arg=interface ! command=A|C|D|I|R chain=FORWARD|OUTPUT|POSTROUTING # the link it leaves on
    --fragments|-f ! command=A|C|D|I|R family=ipv4 # fragments after the first
    --match|-m arg=match repeat command=A|C|D|I|R # load a match
    --jump|-j arg=target command=A|C|D|I|R not=--goto # what to do with the packet
    --goto|-g arg=goto command=A|C|D|I|R not=--jump # go to a chain and do not return
    --set-counters|-c arg=counter arg=counter command=A|I|R|P # start the counters at these values
    --numeric|-n command=L # do not look up names
    --exact|-x command=L # do not round the counters
    --line-numbers command=L # number the rules
    --table|-t arg=table # the table to work on
    --verbose|-v repeat # say more
    --wait|-w opt=wait # wait for the xtables lock
    --wait-interval|-W arg=microseconds unlisted after=--wait # how often to try the lock
    --modprobe|-M arg=file # the program that loads modules
    --ipv4|-4 family=ipv4 # mark the rule as IPv4
    --ipv6|-6 family=ipv6 # mark the rule as IPv6
    --help|-h # show help, also for loaded extensions
    --version|-V # show the version and back end" ;;
        save) REPLY="
    --counters|-c # include the counters
    --table|-t arg=table # only this table
    --file|-f arg=file # write to a file
    --dump|-d unlisted # write at once, and read no more options
    --modprobe|-M arg=file # the program that loads modules
    --version|-V # show the version" ;;
        restore) REPLY="
    --counters|-c # load the counters too
    --noflush|-n # keep the present rules
    --test|-t # only check the file
    --table|-T arg=table # only this table
    --verbose|-v repeat # say more
    --wait|-w opt=wait # wait for the xtables lock
    --wait-interval|-W arg=microseconds unlisted after=--wait # how often to try the lock
    --modprobe|-M arg=file # the program that loads modules
    --help|-h # show help
    --version|-V # show the version
    FILE never" ;;
        restore-translate) REPLY="
    --file|-f arg=file # the saved rules
    --help|-h # show help
    --version|-V # show the version" ;;
        apply) REPLY="
    --timeout|-t arg=seconds # how long to wait for the answer
    --write|-w arg=file # save the confirmed rules here
    --command|-c # run the file instead of loading it
    --help|-h # show help
    --version|-V # show the version
    FILE never" ;;
        xml) REPLY="
    --combine|-c # merge rules with the same matches
    --verbose|-v # add each source line as a comment
    --help|-h # show help
    FILE never" ;;
        monitor) REPLY="
    --trace|-t # show traced packets
    --event|-e # show changes of the rules
    --counters|-c # include the counters
    --ipv4|-4 # only IPv4
    --ipv6|-6 # only IPv6
    --help|-h # show help
    --version|-V # show the version" ;;
        tables) REPLY="
    filter chain=INPUT|FORWARD|OUTPUT
    nat chain=PREROUTING|INPUT|OUTPUT|POSTROUTING
    mangle chain=PREROUTING|INPUT|FORWARD|OUTPUT|POSTROUTING
    raw chain=PREROUTING|OUTPUT
    security chain=INPUT|FORWARD|OUTPUT" ;;
        protocols) REPLY="
    all|0 is=other
    icmp|1 is=icmp loads=icmp
    tcp|6 is=tcp loads=tcp
    udp|17 is=udp loads=udp
    dccp|33 is=dccp loads=dccp
    esp|50 is=esp loads=esp
    ipsec-esp is=esp never
    ah|51 is=ah loads=ah
    ipsec-ah is=ah never
    icmpv6|ipv6-icmp|58 is=icmpv6 loads=icmp6
    ipcomp|108 is=ipcomp loads=ipcomp
    sctp|132 is=sctp loads=sctp
    mh is=mh loads=mh
    135|ipv6-mh|mobility-header is=mh never
    udplite|136 is=udplite" ;;
        match) REPLY="
    addrtype # what the routing table calls an address
    ah family=ipv4 proto=ah # IPsec AH header
    ah family=ipv6 # IPsec AH header
    bpf # a BPF program's verdict
    cgroup chain=INPUT|OUTPUT|POSTROUTING # the socket's control group
    cluster # this node's share of a cluster's traffic
    comment # a note on the rule
    connbytes # how much a connection has carried
    connlabel # a label on the connection
    connlimit # the number of parallel connections
    connmark # the connection's mark
    conntrack # the connection's state and addresses
    cpu # the CPU that handles the packet
    dccp proto=dccp # DCCP ports, types and options
    devgroup # the link's device group
    dscp # the DiffServ field
    dst family=ipv6 # destination options header
    ecn listed=tcp # congestion notification bits
    esp proto=esp # IPsec ESP header
    eui64 family=ipv6 chain=PREROUTING|INPUT|FORWARD # the source address is built from the MAC
    frag family=ipv6 # fragment header
    hashlimit # a rate for each host or port
    hbh family=ipv6 # hop-by-hop options header
    helper # related to a helper's connection
    hl family=ipv6 # the hop limit
    icmp family=ipv4 proto=icmp # ICMP message type
    icmp6|icmpv6|ipv6-icmp family=ipv6 proto=icmpv6 # ICMPv6 message type
    ipcomp proto=ipcomp # IPsec compression header
    iprange # a range of addresses
    ipv6header family=ipv6 # which extension headers are present
    ipvs # an IPVS load balancer's connection
    length # the packet's length
    limit # up to a rate
    mac chain=PREROUTING|INPUT|FORWARD # the sender's MAC address
    mark # the packet's mark
    mh family=ipv6 proto=mh # Mobile IPv6 message type
    multiport proto=tcp|udp|udplite|sctp|dccp # several ports at once
    nfacct # count in an accounting object
    osf family=ipv4 chain=PREROUTING|INPUT|FORWARD proto=tcp # the sender's operating system
    owner chain=OUTPUT|POSTROUTING # who sends the packet
    physdev # the bridge port
    pkttype # whom the frame is addressed to
    policy # the IPsec policy that handles the packet
    quota # until a number of bytes is used up
    rateest # compare the rates that RATEEST measures
    realm family=ipv4 chain=INPUT|FORWARD|OUTPUT|POSTROUTING # the route's realm
    recent # keep and check a list of recent addresses
    rpfilter table=mangle|raw chain=PREROUTING # a reply would leave on the same link
    rt family=ipv6 # routing header
    sctp proto=sctp # SCTP ports and chunks
    set # membership of an ipset
    socket chain=PREROUTING|INPUT # a local socket would take the packet
    srh family=ipv6 # segment routing header
    state # the connection's state
    statistic # a share of the packets
    string # a text in the packet
    tcp proto=tcp # TCP ports, flags and options
    tcpmss proto=tcp # the segment size that a SYN announces
    time # the date and time
    tos # the type-of-service byte
    ttl family=ipv4 # the time to live
    u32 # any four bytes of the packet
    udp proto=udp # UDP ports
    standard never" ;;
        target) REPLY="
    ACCEPT builtin # let the packet through
    AUDIT # write an audit record
    CHECKSUM table=mangle # fill in a missing checksum
    CLASSIFY chain=FORWARD|OUTPUT|POSTROUTING # put the packet in a traffic class
    CLUSTERIP unlisted family=ipv4 # share an address among nodes (before Linux 6.3)
    CONNMARK # change the connection's mark
    CONNSECMARK table=mangle|security # copy the security context
    CT table=raw # say how to track the connection
    DNAT table=nat chain=PREROUTING|OUTPUT # change the destination address
    DNPT family=ipv6 table=mangle chain=PREROUTING|OUTPUT # translate the destination prefix
    DROP builtin table=filter|mangle|raw|security # discard the packet silently
    DSCP table=mangle # change the DiffServ field
    ECN family=ipv4 table=mangle proto=tcp # change the congestion notification bits
    HL family=ipv6 table=mangle # change the hop limit
    HMARK # mark the packet with a hash of its flow
    IDLETIMER # signal when no packet came for a while
    LED # blink an LED
    LOG # write to the kernel log
    MARK # change the packet's mark
    MASQUERADE table=nat chain=POSTROUTING # send from the outgoing link's address
    NETMAP table=nat # map a whole network onto another
    NFLOG # pass to a logging daemon
    NFQUEUE # hand the packet to a program
    NOTRACK table=raw # do not track the connection
    QUEUE builtin backend=legacy # hand the packet to queue 0
    RATEEST # measure the rate, for the rateest match
    REDIRECT table=nat chain=PREROUTING|OUTPUT # deliver to this machine
    REJECT table=filter # discard the packet and send an error
    RETURN builtin # go back to the calling chain
    SECMARK table=mangle|security # give the packet a security context
    SET # add to or remove from an ipset
    SNAT table=nat chain=INPUT|POSTROUTING # change the source address
    SNPT family=ipv6 table=mangle chain=INPUT|POSTROUTING # translate the source prefix
    SYNPROXY chain=INPUT|FORWARD proto=tcp # answer TCP handshakes for a server
    TCPMSS proto=tcp # lower the segment size in a SYN
    TCPOPTSTRIP table=mangle proto=tcp # blank out TCP options
    TEE # send a copy to another host
    TOS table=mangle # change the type-of-service byte
    TPROXY table=mangle chain=PREROUTING proto=tcp|udp # deliver to a local proxy, unchanged
    TRACE table=raw # log each rule that the packet meets
    TTL family=ipv4 table=mangle # change the time to live
    ULOG unlisted family=ipv4 # pass to ulogd (before Linux 3.17)
    NAT never" ;;
        kinds) REPLY="
    0..1 check=integer:0:1 # a number from 0 to 1
    0..10000 check=integer:0:10000 # a number from 0 to 10000
    0..16 check=integer:0:16 # a number from 0 to 16
    0..2 check=integer:0:2 # a number from 0 to 2
    0..3 check=integer:0:3 # a number from 0 to 3
    0..32 check=integer:0:32 # a number from 0 to 32
    0..63 check=integer:0:63 # a number from 0 to 63
    0..65515 check=integer:0:65515 # a number from 0 to 65515
    1..255 check=integer:1:255 # a number from 1 to 255
    1..32 check=integer:1:32 # a number from 1 to 32
    1..50 check=integer:1:50 # a number from 1 to 50
    address-range source=addresses range=- check=address # an address, or two joined by a dash
    address-types keywords any-case list=usual abbreviated # a list of route types such as LOCAL,MULTICAST
    algorithm keywords check=length:0 # one of bm, kmp
    audit-type keywords any-case # one of accept, drop, reject
    bandwidth keywords any-case units check=quantity # a bandwidth such as 8mbit
    bits check=integer:0:4294967295 # 32 bits, such as 0xff
    builtin-chain source=chains:builtin literal # a built-in chain
    burst keywords units check=counter # a number of packets, or a size such as 64kb
    bytecode literal # the output of nfbpf_compile
    bytes-dir keywords # one of original, reply, both
    bytes-mode keywords # one of packets, bytes, avgpkt
    cgroup source=cgroups literal # a path below the cgroup2 root
    chain source=chains:builtin:user literal check=length:1:28 # a chain
    class source=classes check=class # a tc class in hex, such as 1:10
    cluster-hash keywords # one of sourceip, sourceip-sourceport, sourceip-sourceport-destport
    context literal # an SELinux context
    counter check=counter # a packet count, then a byte count
    cpu source=cpus check=integer:0:4294967295 # a CPU's number
    ct-events keywords list=usual # a list of events such as new,destroy
    ct-helper keywords source=conntrack_objects:helper check=length:0 # a connection tracking helper such as ftp
    ct-states keywords any-case list=usual abbreviated # a list of states such as ESTABLISHED,RELATED
    ct-statuses keywords any-case list=usual abbreviated # a list of NONE, EXPECTED, SEEN_REPLY, ASSURED, CONFIRMED
    date check=date # a date such as 2030-01-31T08:00
    dccp-types keywords any-case list=usual # a list of packet types such as REQUEST,RESPONSE
    devgroup source=names:/etc/iproute2/group:/usr/share/iproute2/group check=named_mark # a device group's name, or a number and maybe a /mask
    direction keywords any-case # one of ORIGINAL, REPLY
    dscp-class keywords any-case extended # a DiffServ class: BE, EF, CS0 to CS7 or AF11 to AF43
    duration keywords any-case units check=quantity # a time such as 250ms
    estimator source=used_values:--rateest-name literal # the name of a rate estimator
    expect-events keywords # one of new
    file source=files literal # a file
    genre source=genres literal # a system's name from pf.os
    goto source=other_chains literal # a user-defined chain
    group source=owners:group:/etc/group check=owner # a group, an id, or a range such as 1000-1999
    hash-mode keywords list=usual # a list of srcip, srcport, dstip, dstport
    hash-rate keywords any-case units check=rate:bytes # a rate such as 5/minute or 512kb/s
    hash-table source=entries:/proc/net/ipt_hashlimit literal check=length:1 family=ipv4 # a name for the table
    hash-table source=entries:/proc/net/ip6t_hashlimit literal check=length:1 family=ipv6 # a name for the table
    header-options literal # a list of type or type:length, such as 5:2,194
    helper keywords source=conntrack_objects:helper check=length:0 # a connection tracking helper such as ftp
    hex-pattern literal check=length:1 # a text with bytes between bars, such as GET|20|
    hmark-tuple keywords any-case list=usual abbreviated # a list of src, dst, sport, dport, spi, proto, ct
    hops source=addresses:local list=rare check=host # a list of up to 16 addresses
    host source=addresses:hosts:local check=host # an address or a host name
    icmp-type keywords any-case abbreviated check=type_code # a name such as echo-request, or a type and maybe a /code
    icmpv6-type keywords any-case abbreviated check=type_code # a name such as echo-request, or a type and maybe a /code
    interface source=interfaces literal check=length:0:15 # an interface of up to 15 characters; a last + is a wildcard
    interval check=counter # a number of seconds
    ipsec-mode keywords # one of tunnel, transport
    ipsec-protocol keywords check=protocol # one of esp, ah, ipcomp
    ipv6-headers keywords list=usual check=protocol # a list of headers such as hop,route
    ipvs-method keywords any-case # one of GATE, IPIP, MASQ
    label source=names:/etc/xtables/connlabel.conf literal check=length:1 # a name from connlabel.conf, or a bit number
    led-delay keywords any-case extended check=integer:0:4294967295 # milliseconds, or inf
    link source=interfaces literal # an interface
    log-group source=listeners:/proc/net/netfilter/nfnetlink_log source=used_values:--nflog-group check=integer:0:65535 # a group number up to 65535
    log-level keywords check=integer:0:7 # a syslog level such as warning, or 0 to 7
    mac source=macs check=mac # a MAC address such as 02:00:00:00:00:01
    mark check=masked:4294967295 # a 32-bit value and maybe a mask, such as 0x1/0xff
    match source=matches literal # a match
    mh-type keywords any-case range=: abbreviated check=integer:0:255 # a name such as binding-update, a number, or a range
    microseconds check=counter # a number from 0 to 999999
    monthdays list=usual check=monthday # a list of days from 1 to 31
    ms check=integer:0:4294967295 # a number of milliseconds
    multicast-mac check=mac # a multicast MAC address
    nat-address source=nat_addresses check=nat_address # an address or range, and maybe a port: 192.0.2.1:80 or [2001:db8::1]:80
    nat-ports since=1.8.9 source=services:nat check=nat_ports # a port, or a range such as 1024-2047
    netmask check=host # a netmask, written as an address
    network source=addresses:hosts:local:prefixes check=network:loose # an address or a host name, and maybe a /prefix
    networks source=addresses:hosts:local:prefixes:networks list=rare check=network # an address or a host name, and maybe a /prefix
    new-chain literal check=length:1:28 # a new name of up to 28 characters
    nfacct source=accounts literal check=length:1 # the name of an nfacct object
    packet-type keywords any-case # one of unicast, broadcast, multicast, otherhost
    pattern literal check=length:0:128 # a text of up to 128 bytes
    policy keywords # ACCEPT or DROP
    policy-dir keywords # in or out
    policy-use keywords # one of ipsec, none
    port source=services check=port:lax # a service, or a port up to 65535
    port-list source=services list=usual most=15 range=: check=ports # up to 15 ports or ranges, such as ssh,80:90
    ports source=services range=: check=ports:lax # a service, a port up to 65535, or a range such as 80:90
    position source=rule_numbers:end check=integer:1:2147483647 # a rule number, from 1
    positive check=integer:1:4294967295 # a number from 1 to 4294967295
    prefix check=prefix:loose # a prefix length or a netmask
    probability check=probability # a probability from 0 to 1
    protocol source=protocols check=protocol # a protocol's name, or a number up to 255
    queue source=listeners:/proc/net/netfilter/nfnetlink_queue source=used_values:--queue-num check=integer:0:65535 # a queue number up to 65535
    queues check=range:65535 # a range of queues such as 0:3
    rate keywords any-case units check=rate # a rate such as 5/minute
    realm source=names:/etc/iproute2/rt_realms:/usr/share/iproute2/rt_realms check=named_mark # a realm's name, or a number and maybe a /mask
    recent-list source=entries:/proc/net/xt_recent literal # a name for the list
    redirect-ports source=services:nat check=nat_ports # a port, or a range such as 1024-2047
    reject-type keywords any-case abbreviated # an ICMP error's name, or tcp-reset
    rising-ports source=services range=: check=ports # a service, a port up to 65535, or a range such as 80:90
    rule source=rule_numbers check=integer:1:2147483647 # a rule number, from 1
    sctp-chunks keywords any-case list=usual check=flagged # a list of chunk types, each maybe with :flags
    sctp-match keywords any-case # one of all, any, only
    seconds check=integer:0:4294967295 # a number of seconds
    set source=sets literal check=length:1:31 # the name of an ipset
    set-flags keywords source=set_fields list=usual most=6 repeats extended # src or dst for each field of the set, such as src,dst
    some-text literal check=length:1 # a text that is not empty
    states keywords any-case list=usual abbreviated # a list of states such as ESTABLISHED,RELATED
    statistic-mode keywords # one of random, nth
    table source=tables check=table # one of filter, nat, mangle, raw, security
    target source=targets literal # a target or a chain
    tcp-flags keywords any-case list=usual # a list of SYN, ACK, FIN, RST, URG, PSH, or ALL or NONE
    tcp-options keywords list=usual check=integer:2:255 # a list of TCP options, by name or from 2 to 255
    text literal # a text
    time check=time # a time such as 08:00 or 08:00:30
    timeout-policy source=conntrack_objects:timeout literal # the name of an nfct timeout policy
    timer literal # a name for the timer
    tos keywords any-case check=masked:255 # a name such as Minimize-Delay, or a byte and maybe a /mask
    trigger literal check=length:0:16 # a name of up to 16 characters
    u16 check=integer:0:65535 # a number from 0 to 65535
    u16-range check=range:65535 # a number up to 65535, or a range such as 64:128
    u32 check=integer:0:4294967295 # a number from 0 to 4294967295
    u32-range check=range:4294967295 # a number, or a range such as 1:9
    u32-tests literal # tests such as 6&0xff=17
    u64 check=integer # a number
    u64-range check=range # a lower bound, or a range such as 100:500
    u8 check=integer:0:255 # a number from 0 to 255
    user source=owners:user:/etc/passwd check=owner # a user, an id, or a range such as 1000-1999
    user-chain source=chains:user literal check=length:1:28 # a user-defined chain
    wait check=counter # a number of seconds
    weekdays keywords list=usual check=weekday # a list of days such as Mon,Fri
    zone keywords any-case check=integer:0:65535 # a number up to 65535, or mark" ;;
        keywords) REPLY="
    address-types LOCAL UNICAST MULTICAST ANYCAST UNREACHABLE UNSPEC
    address-types BROADCAST BLACKHOLE PROHIBIT THROW NAT XRESOLVE family=ipv4
    algorithm bm kmp
    audit-type accept drop reject
    bandwidth bit kbit mbit gbit tbit Kibit Mibit Gibit Tibit Bps KBps MBps
    bandwidth GBps TBps KiBps MiBps GiBps TiBps
    burst kb mb
    bytes-dir original reply both
    bytes-mode packets bytes avgpkt
    cluster-hash sourceip sourceip-sourceport sourceip-sourceport-destport
    ct-events new related destroy reply assured protoinfo helper mark
    ct-events natseqinfo secmark
    ct-helper ftp sane Q.931 proto=tcp after=--protocol
    ct-helper irc pptp family=ipv4 proto=tcp after=--protocol
    ct-helper tftp amanda RAS proto=udp after=--protocol
    ct-helper netbios-ns snmp family=ipv4 proto=udp after=--protocol
    ct-helper sip proto=tcp|udp after=--protocol
    ct-states NEW ESTABLISHED RELATED INVALID UNTRACKED SNAT DNAT
    ct-statuses EXPECTED SEEN_REPLY ASSURED CONFIRMED NONE
    dccp-types REQUEST RESPONSE DATA ACK DATAACK CLOSEREQ CLOSE RESET SYNC
    dccp-types SYNCACK INVALID
    direction ORIGINAL REPLY
    dscp-class BE EF CS0 CS1 CS2 CS3 CS4 CS5 CS6 CS7 AF11 AF12 AF13 AF21 AF22
    dscp-class AF23 AF31 AF32 AF33 AF41 AF42 AF43
    duration s|sec|secs ms|msec|msecs us|usec|usecs
    expect-events new
    hash-mode srcip srcport dstip dstport
    hash-rate /second /minute /hour /day b/s kb/s mb/s
    helper ftp tftp sip sane amanda RAS Q.931 H.245 irc pptp netbios-ns snmp
    hmark-tuple src not=--hmark-src-prefix
    hmark-tuple dst not=--hmark-dst-prefix
    hmark-tuple proto not=--hmark-proto-mask
    hmark-tuple ct
    hmark-tuple sport not=--hmark-sport-mask|--hmark-spi-mask|spi
    hmark-tuple dport not=--hmark-dport-mask|--hmark-spi-mask|spi
    hmark-tuple spi not=--hmark-sport-mask|--hmark-dport-mask|--hmark-spi-mask|sport|dport
    icmp-type any echo-reply|pong:0 destination-unreachable:3
    icmp-type network-unreachable:3/0 host-unreachable:3/1
    icmp-type protocol-unreachable:3/2 port-unreachable:3/3
    icmp-type fragmentation-needed:3/4 source-route-failed:3/5
    icmp-type network-unknown:3/6 host-unknown:3/7 network-prohibited:3/9
    icmp-type host-prohibited:3/10 TOS-network-unreachable:3/11
    icmp-type TOS-host-unreachable:3/12 communication-prohibited:3/13
    icmp-type host-precedence-violation:3/14 precedence-cutoff:3/15
    icmp-type source-quench:4 redirect:5 network-redirect:5/0
    icmp-type host-redirect:5/1 TOS-network-redirect:5/2 TOS-host-redirect:5/3
    icmp-type echo-request|ping:8 router-advertisement:9
    icmp-type router-solicitation:10 time-exceeded|ttl-exceeded:11
    icmp-type ttl-zero-during-transit:11/0 ttl-zero-during-reassembly:11/1
    icmp-type parameter-problem:12 ip-header-bad:12/0
    icmp-type required-option-missing:12/1 timestamp-request:13
    icmp-type timestamp-reply:14 address-mask-request:17 address-mask-reply:18
    icmpv6-type destination-unreachable:1 no-route:1/0
    icmpv6-type communication-prohibited:1/1 beyond-scope:1/2
    icmpv6-type address-unreachable:1/3 port-unreachable:1/4 failed-policy:1/5
    icmpv6-type reject-route:1/6 packet-too-big:2 time-exceeded|ttl-exceeded:3
    icmpv6-type ttl-zero-during-transit:3/0 ttl-zero-during-reassembly:3/1
    icmpv6-type parameter-problem:4 bad-header:4/0 unknown-header-type:4/1
    icmpv6-type unknown-option:4/2 echo-request|ping:128 echo-reply|pong:129
    icmpv6-type router-solicitation:133 router-advertisement:134
    icmpv6-type neighbour-solicitation|neighbor-solicitation:135
    icmpv6-type neighbour-advertisement|neighbor-advertisement:136
    icmpv6-type redirect:137
    icmpv6-type mld-listener-query:130 mld-listener-report:131 since=1.8.10
    icmpv6-type mld-listener-done|mld-listener-reduction:132 since=1.8.10
    ipsec-mode tunnel
    ipsec-mode transport not=--tunnel-src|--tunnel-dst
    ipsec-protocol esp ah ipcomp
    ipv6-headers hop-by-hop|hop ipv6-opts|dst ipv6-route|route ipv6-frag|frag
    ipv6-headers ah|auth esp ipv6-nonxt|none protocol|prot
    ipvs-method GATE IPIP MASQ
    led-delay inf
    log-level emerg|panic:0 alert:1 crit:2 error:3 warning:4 notice:5 info:6
    log-level debug:7
    mh-type binding-refresh-request|brr:0 home-test-init|hoti:1
    mh-type careof-test-init|coti:2 home-test|hot:3 careof-test|cot:4
    mh-type binding-update|bu:5 binding-acknowledgement|ba:6
    mh-type binding-error|be:7
    packet-type unicast|host broadcast|bcast multicast|mcast
    packet-type otherhost since=1.8.9
    policy ACCEPT
    policy DROP table=filter|mangle|raw|security
    policy-dir in chain=PREROUTING|INPUT|FORWARD
    policy-dir out chain=FORWARD|OUTPUT|POSTROUTING
    policy-use ipsec
    policy-use none not=--strict|--reqid|--spi|--proto|--mode|--tunnel-src|--tunnel-dst|--next
    rate /second /minute /hour /day
    reject-type icmp-net-unreachable|net-unreach family=ipv4
    reject-type icmp-host-unreachable|host-unreach family=ipv4
    reject-type icmp-proto-unreachable|proto-unreach family=ipv4
    reject-type icmp-port-unreachable|port-unreach family=ipv4
    reject-type icmp-net-prohibited|net-prohib family=ipv4
    reject-type icmp-host-prohibited|host-prohib family=ipv4
    reject-type icmp-admin-prohibited|admin-prohib family=ipv4
    reject-type icmp6-no-route|no-route family=ipv6
    reject-type icmp6-adm-prohibited|adm-prohibited family=ipv6
    reject-type icmp6-addr-unreachable|addr-unreach family=ipv6
    reject-type icmp6-port-unreachable|port-unreach family=ipv6
    reject-type icmp6-policy-fail|policy-fail family=ipv6
    reject-type icmp6-reject-route|reject-route family=ipv6
    reject-type tcp-reset|tcp-rst family=ipv4 proto=tcp after=--protocol
    reject-type tcp-reset family=ipv6 proto=tcp after=--protocol
    sctp-chunks DATA INIT INIT_ACK SACK HEARTBEAT HEARTBEAT_ACK ABORT SHUTDOWN
    sctp-chunks SHUTDOWN_ACK ERROR COOKIE_ECHO COOKIE_ACK ECN_ECNE ECN_CWR
    sctp-chunks SHUTDOWN_COMPLETE ASCONF ASCONF_ACK FORWARD_TSN
    sctp-chunks I_DATA RE_CONFIG PAD I_FORWARD_TSN since=1.8.8
    sctp-chunks ALL NONE list=no
    sctp-match all any only
    set-flags src dst
    states NEW ESTABLISHED RELATED INVALID UNTRACKED
    statistic-mode random not=--every|--packet
    statistic-mode nth not=--probability
    tcp-flags SYN ACK FIN RST URG PSH
    tcp-flags ALL:FIN,SYN,RST,PSH,ACK,URG NONE list=no
    tcp-options mss:2 wscale:3 sack-permitted:4 sack:5 timestamp:8 md5:19
    tos Minimize-Delay:16/63 Maximize-Throughput:8/63
    tos Maximize-Reliability:4/63 Minimize-Cost:2/63 Normal-Service:0/63
    weekdays Mon Tue Wed Thu Fri Sat Sun
    zone mark" ;;
        values) REPLY="
    text -i -o -m -j -g -M --bytecode --object-pinned --path --comment
    text --label --dst-opts --hashlimit-name --hbh-opts --nfacct-name --genre
    text --physdev-in --physdev-out --rateest1 --rateest2 --name --match-set
    text --string --hex-string --u32 --timeout --led-trigger-id --log-prefix
    text --nflog-prefix --rateest-name --selctx --add-set --del-set --map-set
    text --oif --ulog-prefix" ;;
        match:addrtype) REPLY="
    --src-type arg=address-types ! one-of # the source's type
    --dst-type arg=address-types ! one-of # the destination's type
    --limit-iface-in chain=PREROUTING|INPUT|FORWARD not=--limit-iface-out # only on the incoming link
    --limit-iface-out chain=FORWARD|OUTPUT|POSTROUTING not=--limit-iface-in # only on the outgoing link" ;;
        match:ah) REPLY="
    --ahspi arg=u32-range ! family=ipv4 # the security parameter index
    --ahspi arg=u32-range ! family=ipv6 # the security parameter index
    --ahlen arg=u32 ! family=ipv6 # the header's length
    --ahres family=ipv6 # the reserved field is zero" ;;
        match:bpf) REPLY="
    --bytecode arg=bytecode not=--object-pinned one-of # a classic BPF program
    --object-pinned arg=file not=--bytecode one-of # a pinned eBPF program" ;;
        match:cgroup) REPLY="
    --path arg=cgroup ! not=--cgroup one-of # a cgroup2 path
    --cgroup arg=u32 ! not=--path one-of # a net_cls class id" ;;
        match:cluster) REPLY="
    --cluster-total-nodes arg=1..32 required # how many nodes there are
    --cluster-local-node arg=1..32 ! not=--cluster-local-nodemask one-of # this node's number
    --cluster-local-nodemask arg=1..32 ! not=--cluster-local-node one-of # this node's numbers, as bits
    --cluster-hash-seed arg=u32 required # the seed that all nodes share" ;;
        match:comment) REPLY="
    --comment arg=text required # the note" ;;
        match:connbytes) REPLY="
    --connbytes arg=u64-range ! required # the amount
    --connbytes-dir arg=bytes-dir required # which way to count
    --connbytes-mode arg=bytes-mode required # what to count" ;;
        match:connlabel) REPLY="
    --label arg=label ! required # the label
    --set # put the label on" ;;
        match:connlimit) REPLY="
    --connlimit-upto arg=u32 ! not=--connlimit-above one-of # at most this many
    --connlimit-above arg=u32 ! not=--connlimit-upto one-of # more than this many
    --connlimit-mask arg=prefix # count hosts together by prefix
    --connlimit-saddr not=--connlimit-daddr # count by source
    --connlimit-daddr not=--connlimit-saddr # count by destination" ;;
        match:connmark) REPLY="
    --mark arg=mark ! required # the mark and mask" ;;
        match:conntrack) REPLY="
    --ctstate arg=ct-states ! one-of # the connection's state
    --ctproto arg=protocol ! one-of # its protocol
    --ctorigsrc arg=network ! one-of # the first packet's source
    --ctorigdst arg=network ! one-of # the first packet's destination
    --ctreplsrc arg=network ! one-of # the reply's source
    --ctrepldst arg=network ! one-of # the reply's destination
    --ctorigsrcport arg=ports ! one-of # the first packet's source port
    --ctorigdstport arg=ports ! one-of # the first packet's destination port
    --ctreplsrcport arg=ports ! one-of # the reply's source port
    --ctrepldstport arg=ports ! one-of # the reply's destination port
    --ctstatus arg=ct-statuses ! one-of # its status bits
    --ctexpire arg=u32-range ! one-of # seconds until it expires
    --ctdir arg=direction one-of # which way the packet flows" ;;
        match:cpu) REPLY="
    --cpu arg=cpu ! required # its number" ;;
        match:dccp) REPLY="
    --source-port|--sport arg=ports ! # the sender's port or range
    --destination-port|--dport arg=ports ! # the receiver's port or range
    --dccp-types arg=dccp-types ! # the packet's type
    --dccp-option arg=1..255 ! # this DCCP option is present" ;;
        match:devgroup) REPLY="
    --src-group arg=devgroup ! chain=PREROUTING|INPUT|FORWARD one-of # the incoming link's group
    --dst-group arg=devgroup ! chain=FORWARD|OUTPUT|POSTROUTING one-of # the outgoing link's group" ;;
        match:dscp) REPLY="
    --dscp arg=0..63 ! not=--dscp-class one-of # by number
    --dscp-class arg=dscp-class ! not=--dscp one-of # by class" ;;
        match:dst) REPLY="
    --dst-len arg=u32 ! # the header's length
    --dst-opts arg=header-options # the options that it holds" ;;
        match:ecn) REPLY="
    --ecn-tcp-cwr ! proto=tcp one-of # TCP's CWR bit is set
    --ecn-tcp-ece ! proto=tcp one-of # TCP's ECE bit is set
    --ecn-ip-ect arg=0..3 ! one-of # the IP header's ECN field" ;;
        match:esp) REPLY="
    --espspi arg=u32-range ! # the security parameter index" ;;
        match:eui64) REPLY="" ;;
        match:frag) REPLY="
    --fragid arg=u32-range ! # the fragment's id or range
    --fraglen arg=u32 ! # the header's length
    --fragres # the reserved fields are zero
    --fragfirst # it is the first fragment
    --fragmore not=--fraglast # more fragments follow
    --fraglast not=--fragmore # it is the last fragment" ;;
        match:hashlimit) REPLY="
    --hashlimit-upto|--hashlimit arg=hash-rate ! not=--hashlimit-above one-of # at most this rate
    --hashlimit-above arg=hash-rate ! not=--hashlimit-upto one-of # more than this rate
    --hashlimit-name arg=hash-table required # the table's name
    --hashlimit-burst arg=burst # how much may come at once
    --hashlimit-mode arg=hash-mode # what gets a rate of its own
    --hashlimit-srcmask arg=prefix # group sources by prefix
    --hashlimit-dstmask arg=prefix # group destinations by prefix
    --hashlimit-htable-size arg=u32 # the table's buckets
    --hashlimit-htable-max arg=u32 # the most entries
    --hashlimit-htable-expire arg=ms # when idle entries go
    --hashlimit-htable-gcinterval arg=ms # how often to clean up
    --hashlimit-rate-match # measure the rate, do not limit it
    --hashlimit-rate-interval arg=interval # the time to measure over" ;;
        match:hbh) REPLY="
    --hbh-len arg=u32 ! # the header's length
    --hbh-opts arg=header-options # the options that it holds" ;;
        match:helper) REPLY="
    --helper arg=helper ! required # the helper" ;;
        match:hl) REPLY="
    --hl-eq arg=u8 ! not=--hl-lt|--hl-gt|--hl one-of # it equals this
    --hl-lt arg=u8 not=--hl-eq|--hl-gt|--hl one-of # it is below this
    --hl-gt arg=u8 not=--hl-eq|--hl-lt|--hl one-of # it is above this
    --hl arg=u8 ! unlisted not=--hl-eq|--hl-lt|--hl-gt saved=--hl-eq one-of # old name of --hl-eq" ;;
        match:icmp) REPLY="
    --icmp-type arg=icmp-type ! required # the message's type" ;;
        match:icmp6) REPLY="
    --icmpv6-type arg=icmpv6-type ! required # the message's type" ;;
        match:ipcomp) REPLY="
    --ipcompspi arg=u32-range ! # the security parameter index
    --compres # the reserved field is zero" ;;
        match:iprange) REPLY="
    --src-range arg=address-range ! one-of # the source's range
    --dst-range arg=address-range ! one-of # the destination's range" ;;
        match:ipv6header) REPLY="
    --header arg=ipv6-headers ! required # the headers
    --soft # other headers may be there too" ;;
        match:ipvs) REPLY="
    --ipvs ! !alone one-of # IPVS handles the connection
    --vproto arg=protocol ! not=--ipvs=! one-of # the virtual service's protocol
    --vaddr arg=network ! not=--ipvs=! one-of # its address
    --vport arg=port ! not=--ipvs=! one-of # its port
    --vdir arg=direction not=--ipvs=! one-of # which way the packet flows
    --vmethod arg=ipvs-method ! not=--ipvs=! one-of # how IPVS forwards it
    --vportctl arg=port ! not=--ipvs=! one-of # the control connection's port" ;;
        match:length) REPLY="
    --length arg=u16-range ! required # the length or range" ;;
        match:limit) REPLY="
    --limit arg=rate # the average rate
    --limit-burst arg=0..10000 # how many may come at once" ;;
        match:mac) REPLY="
    --mac-source arg=mac ! required # the address" ;;
        match:mark) REPLY="
    --mark arg=mark ! required # the mark and mask" ;;
        match:mh) REPLY="
    --mh-type arg=mh-type ! # the type or range" ;;
        match:multiport) REPLY="
    --source-ports|--sports arg=port-list ! proto=tcp|udp|udplite|sctp|dccp after=--protocol not=--destination-ports|--ports one-of # the sender's ports
    --destination-ports|--dports arg=port-list ! proto=tcp|udp|udplite|sctp|dccp after=--protocol not=--source-ports|--ports one-of # the receiver's ports
    --ports arg=port-list ! proto=tcp|udp|udplite|sctp|dccp after=--protocol not=--source-ports|--destination-ports one-of # ports at either end" ;;
        match:nfacct) REPLY="
    --nfacct-name arg=nfacct required # the object" ;;
        match:osf) REPLY="
    --genre arg=genre ! required # the system's name
    --ttl arg=0..2 # TTL test: 0 equal, 1 lower, 2 none
    --log arg=0..2 # log 0 all, 1 the first, 2 the known" ;;
        match:owner) REPLY="
    --uid-owner arg=user ! one-of # the socket's user
    --gid-owner arg=group ! one-of # the socket's group
    --suppl-groups after=--gid-owner # supplementary groups count too
    --socket-exists ! one-of # the packet has a socket" ;;
        match:physdev) REPLY="
    --physdev-in arg=interface ! one-of # the port it came in on
    --physdev-out arg=interface ! chain=PREROUTING|INPUT|FORWARD|POSTROUTING one-of # the port it leaves on
    --physdev-is-in ! one-of # it came in on a bridge
    --physdev-is-out ! chain=PREROUTING|INPUT|FORWARD|POSTROUTING one-of # it leaves on a bridge
    --physdev-is-bridged ! one-of # it is bridged, not routed" ;;
        match:pkttype) REPLY="
    --pkt-type arg=packet-type ! required # the frame's type" ;;
        match:policy) REPLY="
    --dir arg=policy-dir required # decrypted (in) or to encrypt (out)
    --pol arg=policy-use # whether IPsec applies
    --strict not=--pol=none required=--next # the whole policy must agree
    --reqid arg=u32 ! not=--pol=none # the element's request id
    --spi arg=u32 ! not=--pol=none # its security parameter index
    --proto arg=ipsec-protocol ! not=--pol=none # its protocol
    --mode arg=ipsec-mode ! not=--pol=none required=--tunnel-src|--tunnel-dst # its mode
    --tunnel-src arg=network ! not=--pol=none|--mode=transport # the tunnel's source
    --tunnel-dst arg=network ! not=--pol=none|--mode=transport # the tunnel's destination
    --next repeat not=--pol=none resets=--reqid|--spi|--proto|--mode|--tunnel-src|--tunnel-dst # start the next element" ;;
        match:quota) REPLY="
    --quota arg=u64 ! required # the bytes" ;;
        match:rateest) REPLY="
    --rateest1|--rateest arg=estimator required # the first estimator
    --rateest2 arg=estimator # the second estimator
    --rateest-delta # compare what is left of given rates
    --rateest-bps1 opt=bandwidth # the first bandwidth
    --rateest-pps1 opt=u32 # the first packet rate
    --rateest-bps2|--rateest-bps opt=bandwidth # the bandwidth to compare with
    --rateest-pps2|--rateest-pps opt=u32 # the packet rate to compare with
    --rateest-lt ! not=--rateest-gt|--rateest-eq one-of # the first is lower
    --rateest-gt ! not=--rateest-lt|--rateest-eq one-of # the first is higher
    --rateest-eq ! not=--rateest-lt|--rateest-gt one-of # both are equal" ;;
        match:realm) REPLY="
    --realm arg=realm ! required # the realm" ;;
        match:recent) REPLY="
    --rcheck ! not=--update|--set|--remove one-of # the address is listed
    --update ! not=--rcheck|--set|--remove one-of # it is listed; note the time
    --set ! not=--rcheck|--update|--remove|--seconds|--hitcount|--reap|--rttl one-of # put the address on the list
    --remove ! not=--rcheck|--update|--set|--seconds|--hitcount|--reap|--rttl one-of # it is listed; take it off
    --name arg=recent-list # the list
    --seconds arg=positive not=--set|--remove required=--reap # seen within this time
    --hitcount arg=u32 not=--set|--remove # seen at least this often
    --reap not=--set|--remove # drop older entries
    --rttl not=--set|--remove # seen with the same TTL
    --rsource # use the source address
    --rdest # use the destination address
    --mask arg=netmask # group addresses by netmask" ;;
        match:rpfilter) REPLY="
    --loose # any link will do
    --validmark # route by the packet's mark too
    --accept-local # allow this machine's own addresses
    --invert # match the packets that fail" ;;
        match:rt) REPLY="
    --rt-type arg=u32 ! # the routing type
    --rt-segsleft arg=u32-range ! # the segments left
    --rt-len arg=u32 ! # the header's length
    --rt-0-res after=--rt-type=0 # type 0's reserved field is zero
    --rt-0-addrs arg=hops after=--rt-type=0 # type 0's addresses
    --rt-0-not-strict after=--rt-0-addrs # other addresses may be there too" ;;
        match:sctp) REPLY="
    --source-port|--sport arg=rising-ports ! # the sender's port or range
    --destination-port|--dport arg=rising-ports ! # the receiver's port or range
    --chunk-types arg=sctp-match arg=sctp-chunks ! # the chunks in the packet" ;;
        match:set) REPLY="
    --match-set|--set arg=set arg=set-flags ! required # the set, and the fields to look up
    --return-nomatch # match the set's nomatch entries
    --update-counters ! # with !, leave the counters alone
    --update-subcounters ! # with !, leave member sets' counters
    --packets-eq arg=u64 ! not=--packets-lt|--packets-gt # the entry has this many packets
    --packets-lt arg=u64 not=--packets-eq|--packets-gt # it has fewer packets
    --packets-gt arg=u64 not=--packets-eq|--packets-lt # it has more packets
    --bytes-eq arg=u64 ! not=--bytes-lt|--bytes-gt # the entry has this many bytes
    --bytes-lt arg=u64 not=--bytes-eq|--bytes-gt # it has fewer bytes
    --bytes-gt arg=u64 not=--bytes-eq|--bytes-lt # it has more bytes" ;;
        match:socket) REPLY="
    --transparent # only transparent sockets
    --nowildcard # also sockets bound to any address
    --restore-skmark # copy the socket's mark to the packet" ;;
        match:srh) REPLY="
    --srh-next-hdr arg=u8 ! # the next header
    --srh-hdr-len-eq arg=u8 ! # the length equals this
    --srh-hdr-len-gt arg=u8 ! # the length is above this
    --srh-hdr-len-lt arg=u8 ! # the length is below this
    --srh-segs-left-eq arg=u8 ! # this many segments are left
    --srh-segs-left-gt arg=u8 ! # more segments are left
    --srh-segs-left-lt arg=u8 ! # fewer segments are left
    --srh-last-entry-eq arg=u8 ! # the last entry equals this
    --srh-last-entry-gt arg=u8 ! # the last entry is above this
    --srh-last-entry-lt arg=u8 ! # the last entry is below this
    --srh-tag arg=u16 ! # the tag
    --srh-psid arg=network ! # the previous segment
    --srh-nsid arg=network ! # the next segment
    --srh-lsid arg=network ! # the last segment" ;;
        match:state) REPLY="
    --state arg=states ! required # the states" ;;
        match:statistic) REPLY="
    --mode arg=statistic-mode required # by chance or by count
    --probability arg=probability ! not=--mode=nth|--every|--packet required=--mode=random # the chance
    --every arg=positive ! not=--mode=random|--probability required=--packet|--mode=nth # one packet in this many
    --packet arg=u32 not=--mode=random|--probability required=--every|--mode=nth # which of them, from 0" ;;
        match:string) REPLY="
    --algo arg=algorithm required # the search algorithm
    --string arg=pattern ! not=--hex-string one-of # the text
    --hex-string arg=hex-pattern ! not=--string one-of # the text, with hex bytes
    --from arg=u16 # search from this offset
    --to arg=u16 # search up to this offset
    --icase # ignore letter case" ;;
        match:tcp) REPLY="
    --source-port|--sport arg=rising-ports ! # the sender's port or range
    --destination-port|--dport arg=rising-ports ! # the receiver's port or range
    --syn ! not=--tcp-flags saved=--tcp-flags:FIN,SYN,RST,ACK:SYN # the packet opens a connection
    --tcp-flags arg=tcp-flags arg=tcp-flags ! not=--syn # flags to look at, and those that are set
    --tcp-option arg=1..255 ! # this TCP option is present" ;;
        match:tcpmss) REPLY="
    --mss arg=u16-range ! required # the size or range" ;;
        match:time) REPLY="
    --datestart arg=date # from this date
    --datestop arg=date # until this date
    --timestart arg=time required=--contiguous # from this time of day
    --timestop arg=time required=--contiguous # until this time of day
    --weekdays arg=weekdays ! # on these days of the week
    --monthdays arg=monthdays ! # on these days of the month
    --contiguous # a span past midnight counts as one
    --kerneltz not=--utc # use the kernel's time zone, not UTC
    --localtz unlisted not=--utc # old name of --kerneltz
    --utc unlisted not=--kerneltz|--localtz # use UTC, the default" ;;
        match:tos) REPLY="
    --tos arg=tos ! required # the value and mask" ;;
        match:ttl) REPLY="
    --ttl-eq arg=u8 ! not=--ttl-lt|--ttl-gt|--ttl one-of # it equals this
    --ttl-lt arg=u8 not=--ttl-eq|--ttl-gt|--ttl one-of # it is below this
    --ttl-gt arg=u8 not=--ttl-eq|--ttl-lt|--ttl one-of # it is above this
    --ttl arg=u8 ! unlisted not=--ttl-eq|--ttl-lt|--ttl-gt saved=--ttl-eq one-of # old name of --ttl-eq" ;;
        match:u32) REPLY="
    --u32 arg=u32-tests ! required # the tests" ;;
        match:udp) REPLY="
    --source-port|--sport arg=ports ! # the sender's port or range
    --destination-port|--dport arg=ports ! # the receiver's port or range" ;;
        target:AUDIT) REPLY="
    --type arg=audit-type required # the verdict to record" ;;
        target:CHECKSUM) REPLY="
    --checksum-fill required # compute it" ;;
        target:CLASSIFY) REPLY="
    --set-class arg=class required # the class" ;;
        target:CLUSTERIP) REPLY="
    --new required=--hashmode|--clustermac|--total-nodes|--local-node|--hash-init # start a cluster
    --hashmode arg=cluster-hash required=--new # what picks the node
    --clustermac arg=multicast-mac required=--new # the shared MAC address
    --total-nodes arg=0..16 required=--new # how many nodes there are
    --local-node arg=0..16 required=--new # this node's number
    --hash-init arg=u32 # the seed that all nodes share" ;;
        target:CONNMARK) REPLY="
    --set-mark arg=mark not=--set-xmark|--and-mark|--or-mark|--xor-mark|--save-mark|--restore-mark saved=--set-xmark one-of # clear the mask's bits, then OR the value
    --set-xmark arg=mark not=--set-mark|--and-mark|--or-mark|--xor-mark|--save-mark|--restore-mark one-of # clear the mask's bits, then XOR the value
    --and-mark arg=bits not=--set-mark|--set-xmark|--or-mark|--xor-mark|--save-mark|--restore-mark one-of # keep only these bits
    --or-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--xor-mark|--save-mark|--restore-mark one-of # set these bits
    --xor-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--or-mark|--save-mark|--restore-mark one-of # flip these bits
    --save-mark not=--set-mark|--set-xmark|--and-mark|--or-mark|--xor-mark|--restore-mark one-of # copy the packet's mark to the connection
    --restore-mark not=--set-mark|--set-xmark|--and-mark|--or-mark|--xor-mark|--save-mark one-of # copy the connection's mark to the packet
    --nfmask arg=bits not=--mask # the packet's bits to use
    --ctmask arg=bits not=--mask # the connection's bits to use
    --mask arg=bits not=--nfmask|--ctmask # the bits to use on both
    --left-shift-mark arg=0..32 # shift the result left
    --right-shift-mark arg=0..32 # shift the result right" ;;
        target:CONNSECMARK) REPLY="
    --save not=--restore one-of # from the packet to the connection
    --restore not=--save one-of # from the connection to the packet" ;;
        target:CT) REPLY="
    --notrack # do not track it
    --helper arg=ct-helper proto=tcp|udp # attach a helper
    --timeout arg=timeout-policy # use a timeout policy
    --ctevents arg=ct-events # report only these events
    --expevents arg=expect-events # report only these expectation events
    --zone arg=zone # track it in this zone
    --zone-orig arg=zone # the zone for the original direction
    --zone-reply arg=zone # the zone for replies" ;;
        target:DNAT) REPLY="
    --to-destination arg=nat-address required # the new address and port
    --random # pick the port by a random hash
    --persistent # give a client the same address each time" ;;
        target:DNPT) REPLY="
    --src-pfx arg=network required # the prefix to replace
    --dst-pfx arg=network required # the prefix to put in" ;;
        target:DSCP) REPLY="
    --set-dscp arg=0..63 not=--set-dscp-class one-of # by number
    --set-dscp-class arg=dscp-class not=--set-dscp one-of # by class" ;;
        target:ECN) REPLY="
    --ecn-tcp-remove not=--ecn-tcp-cwr|--ecn-tcp-ece one-of # clear both of TCP's bits
    --ecn-tcp-cwr arg=0..1 not=--ecn-tcp-remove one-of # set TCP's CWR bit
    --ecn-tcp-ece arg=0..1 not=--ecn-tcp-remove one-of # set TCP's ECE bit
    --ecn-ip-ect arg=0..3 one-of # set the IP header's ECN field" ;;
        target:HL) REPLY="
    --hl-set arg=u8 not=--hl-dec|--hl-inc one-of # set it to this
    --hl-dec arg=1..255 not=--hl-set|--hl-inc one-of # lower it by this
    --hl-inc arg=1..255 not=--hl-set|--hl-dec one-of # raise it by this" ;;
        target:HMARK) REPLY="
    --hmark-tuple arg=hmark-tuple one-of # the fields to hash
    --hmark-mod arg=positive required # how many marks to use
    --hmark-rnd arg=u32 required # the hash's seed
    --hmark-offset arg=u32 # the first mark
    --hmark-src-prefix arg=prefix not=--hmark-tuple=src one-of # hash this much of the source
    --hmark-dst-prefix arg=prefix not=--hmark-tuple=dst one-of # hash this much of the destination
    --hmark-sport-mask arg=u16 not=--hmark-tuple=sport|--hmark-tuple=spi|--hmark-spi-mask one-of # hash these source port bits
    --hmark-dport-mask arg=u16 not=--hmark-tuple=dport|--hmark-tuple=spi|--hmark-spi-mask one-of # hash these destination port bits
    --hmark-spi-mask arg=u32 not=--hmark-tuple=sport|--hmark-tuple=dport|--hmark-tuple=spi|--hmark-sport-mask|--hmark-dport-mask one-of # hash these SPI bits
    --hmark-proto-mask arg=u16 not=--hmark-tuple=proto one-of # hash these protocol bits
    --hmark-sport arg=u16 not=--hmark-spi # set these source port bits first
    --hmark-dport arg=u16 not=--hmark-spi # set these destination port bits first
    --hmark-spi arg=u32 not=--hmark-sport|--hmark-dport # set these SPI bits first" ;;
        target:IDLETIMER) REPLY="
    --timeout arg=seconds required # how long
    --label arg=timer required # the timer's name
    --alarm # also wake a suspended machine" ;;
        target:LED) REPLY="
    --led-trigger-id arg=trigger required # the trigger's name
    --led-delay arg=led-delay # how long it stays on
    --led-always-blink # blink even while it is on" ;;
        target:LOG) REPLY="
    --log-level arg=log-level # the entry's severity
    --log-prefix arg=some-text # a text to start each entry with
    --log-tcp-sequence # include TCP sequence numbers
    --log-tcp-options # include TCP options
    --log-ip-options # include IP options
    --log-uid # include the sending user
    --log-macdecode # spell out the Ethernet header" ;;
        target:MARK) REPLY="
    --set-mark arg=mark not=--set-xmark|--and-mark|--or-mark|--xor-mark saved=--set-xmark one-of # clear the mask's bits, then OR the value
    --set-xmark arg=mark not=--set-mark|--and-mark|--or-mark|--xor-mark one-of # clear the mask's bits, then XOR the value
    --and-mark arg=bits not=--set-mark|--set-xmark|--or-mark|--xor-mark one-of # keep only these bits
    --or-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--xor-mark one-of # set these bits
    --xor-mark arg=bits not=--set-mark|--set-xmark|--and-mark|--or-mark one-of # flip these bits" ;;
        target:MASQUERADE) REPLY="
    --to-ports arg=nat-ports proto=tcp|udp|sctp|dccp|icmp after=--protocol # the source ports to use
    --random # pick the port by a random hash
    --random-fully # pick the port fully at random" ;;
        target:NETMAP) REPLY="
    --to arg=network required # the other network" ;;
        target:NFLOG) REPLY="
    --nflog-group arg=log-group # the group it listens on
    --nflog-prefix arg=some-text # a text to start each entry with
    --nflog-size arg=u32 not=--nflog-range # how many bytes to pass
    --nflog-range arg=u32 unlisted not=--nflog-size # has no effect
    --nflog-threshold arg=u16 # how many packets to batch" ;;
        target:NFQUEUE) REPLY="
    --queue-num arg=queue not=--queue-balance|--queue-cpu-fanout # the queue
    --queue-balance arg=queues not=--queue-num required=--queue-cpu-fanout # spread flows over these queues
    --queue-bypass # accept when nobody listens
    --queue-cpu-fanout not=--queue-num # pick the queue by CPU" ;;
        target:NOTRACK) REPLY="" ;;
        target:RATEEST) REPLY="
    --rateest-name arg=estimator required # the estimator's name
    --rateest-interval arg=duration required # how often to measure
    --rateest-ewmalog arg=duration required # the time to average over" ;;
        target:REDIRECT) REPLY="
    --to-ports arg=redirect-ports proto=tcp|udp|sctp|dccp|icmp after=--protocol # the local port or range
    --random # pick the port by a random hash" ;;
        target:REJECT) REPLY="
    --reject-with arg=reject-type # the error to send" ;;
        target:SECMARK) REPLY="
    --selctx arg=context required # the context" ;;
        target:SET) REPLY="
    --add-set arg=set arg=set-flags required=--exist|--timeout one-of # add the packet's fields to a set
    --del-set arg=set arg=set-flags one-of # remove them from a set
    --map-set arg=set arg=set-flags table=mangle required=--map-mark|--map-prio|--map-queue one-of # copy the entry's data to the packet
    --exist # renew an entry that is there
    --timeout arg=seconds # the new entry's lifetime
    --map-mark table=mangle # copy the mark
    --map-prio table=mangle chain=FORWARD|OUTPUT|POSTROUTING # copy the traffic class
    --map-queue table=mangle chain=FORWARD|OUTPUT|POSTROUTING # copy the hardware queue" ;;
        target:SNAT) REPLY="
    --to-source arg=nat-address required # the new address and port
    --random # pick the port by a random hash
    --random-fully # pick the port fully at random
    --persistent # give a client the same address each time" ;;
        target:SNPT) REPLY="
    --src-pfx arg=network required # the prefix to replace
    --dst-pfx arg=network required # the prefix to put in" ;;
        target:SYNPROXY) REPLY="
    --mss arg=u32 # the server's segment size
    --wscale arg=u32 # the server's window scale
    --sack-perm # offer selective acknowledgements
    --timestamp # offer timestamps
    --ecn # offer congestion notification" ;;
        target:TCPMSS) REPLY="
    --set-mss arg=0..65515 not=--clamp-mss-to-pmtu one-of # to this size
    --clamp-mss-to-pmtu chain=FORWARD|OUTPUT|POSTROUTING not=--set-mss one-of # to what the path carries" ;;
        target:TCPOPTSTRIP) REPLY="
    --strip-options arg=tcp-options # the options" ;;
        target:TEE) REPLY="
    --gateway arg=host required # the host, on a local link
    --oif arg=link # the link to send it on" ;;
        target:TOS) REPLY="
    --set-tos arg=tos not=--and-tos|--or-tos|--xor-tos one-of # clear the mask's bits, then XOR the value
    --and-tos arg=u8 not=--set-tos|--or-tos|--xor-tos one-of # keep only these bits
    --or-tos arg=u8 not=--set-tos|--and-tos|--xor-tos one-of # set these bits
    --xor-tos arg=u8 not=--set-tos|--and-tos|--or-tos one-of # flip these bits" ;;
        target:TPROXY) REPLY="
    --on-port arg=port required # the proxy's port; 0 keeps it
    --on-ip arg=host # the proxy's address
    --tproxy-mark arg=mark # the mark to set" ;;
        target:TRACE) REPLY="" ;;
        target:TTL) REPLY="
    --ttl-set arg=u8 not=--ttl-dec|--ttl-inc one-of # set it to this
    --ttl-dec arg=1..255 not=--ttl-set|--ttl-inc one-of # lower it by this
    --ttl-inc arg=1..255 not=--ttl-set|--ttl-dec one-of # raise it by this" ;;
        target:ULOG) REPLY="
    --ulog-nlgroup arg=1..32 # the group it listens on
    --ulog-prefix arg=some-text # a text to start each entry with
    --ulog-cprange arg=u64 # how many bytes to pass
    --ulog-qthreshold arg=1..50 # how many packets to batch" ;;
        *) return 1 ;;
    esac
}

# Call a function of bash-completion 2.12, or its stand-in on a host that has
# an older one or none. The stand-ins do only what this file asks of them, and
# have private names because other completions test for the real ones.
_comp_cmd_iptables__api()
{
    if declare -F _comp_compgen_set >/dev/null; then
        "$@"
    else
        "_comp_cmd_iptables__fallback${1#_comp}" "${@:2}"
    fi
}

_comp_cmd_iptables__fallback_split()
{
    local IFS=$' \t\n' _assign="=" _glob=$-
    [[ $1 == -a* ]] && _assign="+="
    case $1 in
        -F) IFS=$2 && shift 2 ;;
        -*l) IFS=$'\n' && shift ;;
    esac
    set -f
    # eval: $1 is the name of one of our arrays, and $2 is expanded only once.
    eval "$1$_assign(\$2)"
    [[ $_glob == *f* ]] || set +f
    [[ $2 == *[!"$IFS"]* ]]
}

# @param $2  A pattern from this file, which names its variables unexpanded.
_comp_cmd_iptables__fallback_expand_glob()
{
    _comp_cmd_iptables__fallback_split -l "$1" "$(
        set +f -B
        shopt -s nullglob
        shopt -u failglob nocaseglob
        unset -v GLOBIGNORE
        # eval: the pattern is ours.
        eval "printf '%s\n' $2"
    )"
}

_comp_cmd_iptables__fallback_reply()
{
    COMPREPLY=()
    ((${#ipt_offers[@]})) && COMPREPLY=("${ipt_offers[@]}")
}

# Takes "-i iptables NAME ARG..." or "-v found -c WORD NAME".
_comp_cmd_iptables__fallback_compgen()
{
    if [[ $1 == -i ]]; then
        "_comp_cmd_iptables__compgen_$3" "${@:4}"
    else
        "_comp_cmd_iptables__fallback_$5" "$4"
    fi
}

# @var[out] found
_comp_cmd_iptables__fallback_filedir()
{
    local REPLY quote kept
    _comp_cmd_iptables__unquote "$1"
    compopt -o filenames 2>/dev/null
    _comp_cmd_iptables__fallback_split -l found "$(compgen -f -- "$REPLY")"
}

# Runs in a subshell.
# @var[out] found
_comp_cmd_iptables__fallback_known_hosts()
{
    local file old_setting COMPREPLY=()
    if declare -F _known_hosts_real >/dev/null; then
        set +u
        _known_hosts_real -- ""
        found=("${COMPREPLY[@]}")
        return
    fi
    _comp_cmd_iptables__fallback_split found "$(
        old_setting=${COMP_KNOWN_HOSTS_WITH_HOSTFILE-set}
        [[ ${BASH_COMPLETION_KNOWN_HOSTS_WITH_HOSTFILE-$old_setting} ]] &&
            compgen -A hostname
        for file in /etc/ssh/ssh_known_hosts ~/.ssh/known_hosts; do
            [[ -f $file ]] && command awk '/^[^|#]/ {
                $0 = /^@/ ? $2 : $1; gsub(/\[|\](:[0-9]+)?|,/, " "); print
            }' "$file"
        done
    )"
}

# @var[out] cur words cword
_comp_cmd_iptables__fallback_initialize()
{
    COMPREPLY=()
    local mark=$'\037' redirected=""
    _comp_cmd_iptables__isolate _comp_cmd_iptables__fallback_words \
        "${COMP_LINE:0:COMP_POINT}$mark${COMP_LINE:COMP_POINT}"
    [[ $redirected ]] || return "$((cword < 1))"
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__fallback_target
    return 1
}

# Split a line at unquoted blanks, and drop its redirections. COMP_WORDS will
# not do, because the sudo completion of 2.11 garbles it after the cursor.
# @param $1  The line, with $mark at the cursor.
_comp_cmd_iptables__fallback_words()
{
    local rest="$1 " word="" part target="" depth=0
    local quoted='^(\\.|'\''[^'\'']*'\''|"([^\\"]|\\.)*"|`[^`]*`)'
    words=() cword=0 cur=""
    while [[ $rest ]]; do
        part=${rest%%[[:space:]\\\'\"\`\<\>\(\)]*}
        word+=$part rest=${rest:${#part}} part=${rest:0:1}
        case $depth$part in
            *[\\\'\"\`])
                # An open quote runs to the end of the line.
                [[ $rest =~ $quoted ]] && part=$BASH_REMATCH ||
                    part=${rest% }
                ;;
            *\() ((depth++)) ;;
            *\)) ((depth && depth--)) ;;
            0?)
                [[ $part == [\<\>] && $word == @(*([0-9])|\&) ]] && word=""
                if [[ $word == *"$mark"* ]]; then
                    cur=${word%%"$mark"*} cword=${#words[@]} redirected=$target
                fi
                [[ $word && ! $target ]] && words+=("${word/"$mark"/}")
                [[ $word ]] && target=""
                [[ $part == [\<\>] ]] && target=set rest=${rest/#?[&|]/ }
                word="" rest=${rest:1}
                continue
                ;;
        esac
        word+=$part rest=${rest:${#part}}
        [[ $rest == " " ]] && depth=0
        [[ ! $rest && $word ]] && rest=" " depth=0 word=${word% }
    done
}

# Complete the target of a redirection.
_comp_cmd_iptables__fallback_target()
{
    local -a words=("" "$cur")
    local cword=1
    _comp_cmd_iptables__read_words 1
    ipt_item=$ipt_words
    if [[ ! ${ipt_unexpanded-} ]] ||
        ! _comp_cmd_iptables__offer_expansions; then
        _comp_cmd_iptables__source_files
    fi
    _comp_cmd_iptables__insert
}

# Run a command unaffected by the user's locale, IFS and shell options.
_comp_cmd_iptables__isolate()
{
    # Leaving the C locale warns if the user's own is not installed.
    _comp_cmd_iptables__in_c_locale "$@" 9>&2 2>/dev/null
}

_comp_cmd_iptables__in_c_locale()
{
    local -x LC_ALL=C
    local IFS=$' \t\n' _option _lifted="" _trap=""
    for _option in nocasematch localvar_inherit; do
        shopt -q "$_option" && _lifted+=" $_option"
    done
    # Before 4.4, a part of an empty array counts as unset.
    [[ $- == *u* && $BASH_VERSION == 4.[23].* ]] && _lifted+=" nounset"
    if [[ ! $_lifted ]]; then
        "$@" 2>&9 9>&-
        return
    fi

    # Ctrl-C must not skip the restoring.
    _trap=$(trap -p INT)
    trap : INT
    for _option in $_lifted; do
        shopt -u "$_option" || shopt -uo "$_option"
    done
    "$@" 2>&9 9>&-
    for _option in $_lifted; do
        shopt -s "$_option" || shopt -so "$_option"
    done
    # eval: the text is bash's own.
    eval "${_trap:-trap - INT}"
}

# Read a setting.
# @param $1  Its name, after BASH_COMPLETION_CMD_IPTABLES_.
# @param $2  Its value when unset.
# @var[out] REPLY  The value.
# @return  True (0) if the value is not empty.
_comp_cmd_iptables__setting()
{
    local name=BASH_COMPLETION_CMD_IPTABLES_$1
    # The names that AllKind's completion uses.
    [[ ${!name+set} ]] || case $1 in
        DEBUG) name=_DEBUG_NF_COMPLETION ;;
        IP_LOCAL | NETWORKS) name=_IPT_COMP_$1 ;;
        MAC_MODE) name=_IPT_MAC_COMPL_MODE ;;
        OPT* | *_FILE | OSF_PF_OS | VALIDATE_INPUT) name=_IPT_$1 ;;
    esac
    REPLY=${!name-${2-}}
    [[ $REPLY ]]
}

_comp_cmd_iptables__debug()
{
    [[ ! $ipt_debug ]] ||
        printf 'bash_completion: iptables: %s\n' "${1//[[:cntrl:]]/?}" >&2
}

# Test that a file can be read to its end, which a pipe cannot promise.
_comp_cmd_iptables__readable()
{
    [[ -f $1 && -r $1 ]] && return
    _comp_cmd_iptables__debug "$1 is not a readable file"
    return 1
}

# Find a program, also in the folders that only root has in PATH.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__which()
{
    local dirs=${PATH-}:/usr/local/sbin:/usr/sbin:/sbin:
    REPLY=$1
    while [[ $1 != */* && $dirs ]]; do
        REPLY=${dirs%%:*}/$1 dirs=${dirs#*:}
        [[ $REPLY == /* && -f $REPLY && -x $REPLY ]] && return
    done
    [[ $1 == */* && -x $1 ]] || _comp_cmd_iptables__debug "$1 is not installed"
    [[ $1 == */* && -f $1 && -x $1 ]]
}

# Replace the current subshell by a program.
_comp_cmd_iptables__exec()
{
    local REPLY
    _comp_cmd_iptables__which "$1" && exec "$REPLY" "${@:2}"
    exit 127
}

# Read what an AWK program makes of a command's output.
# @param $1 $2...  The program, and the command.
#   In the command's place, "<" and a file's name will do. A command gets 1.8
#   seconds, and after one that took longer, this TAB runs no other.
# @var[out] REPLY
_comp_cmd_iptables__capture()
{
    REPLY=""
    [[ ! $ipt_stalled ]] || return
    REPLY=$(
        exec </dev/null 4>&1
        [[ $ipt_debug ]] || exec 2>/dev/null
        set +m -o pipefail
        shopt -s lastpipe
        if [[ $2 == "<" ]]; then
            exec awk "$1" <"$3"
        else
            # Only AWK holds our pipe, because we cannot kill what sudo runs.
            "${@:2}" 4>&- | exec awk "$1" 3>&1 >&4 | _comp_cmd_iptables__watch
        fi
    ) && return
    (($? == 124)) && ipt_stalled=set REPLY=""
    return 1
}

# Wait for the end of the input, or else end the subshell and what it started.
_comp_cmd_iptables__watch()
{
    read -rt 1.8
    (($? > 128)) || return 0
    _comp_cmd_iptables__debug "a source is skipped: no answer in time"
    _comp_cmd_iptables__kill_below "$BASHPID"
    exit 124
}

_comp_cmd_iptables__kill_below()
{
    local children="" child
    read -r children <"/proc/$1/task/$1/children"
    for child in $children; do
        kill -STOP "$child"
        _comp_cmd_iptables__kill_below "$child"
        kill -KILL "$child"
    done
}

# Remove the quotes from a word, which may be unfinished, expanding nothing.
# @var[out] REPLY  The text.
# @var[out] quote  The quote that is still open.
# @var[out] kept  How much of the text readline leaves in place.
# @return  False (1) if the shell has yet to expand the word.
_comp_cmd_iptables__unquote()
{
    local rest=$1 part char tail outside=0 status=0
    REPLY="" quote="" kept=0
    while [[ $rest ]]; do
        part=${rest%%[\\\'\"\$\`]*}
        char=${rest:${#part}:1} rest=${rest:${#part}+1}
        if [[ ! $quote && $part == *["${COMP_WORDBREAKS- }"]* ]]; then
            tail=${part##*["${COMP_WORDBREAKS- }"]}
            kept=$((${#REPLY} + ${#part} - ${#tail}))
            # readline splits at an @, but replaces it too.
            [[ $part == *@"$tail" ]] && ((kept--))
        fi
        REPLY+=$part
        case $quote$char in
            \'\' | \"\") quote="" kept=$outside ;;
            \' | \")
                [[ $char ]] && outside=$kept quote=$char kept=${#REPLY}
                ;;
            \\ | \"\\)
                [[ $quote && $rest == [!\\\"\$\`]* ]] && REPLY+=\\
                REPLY+=${rest:0:1} rest=${rest:1}
                ;;
            \$ | \` | \"\$ | \"\`)
                if [[ $quote$char$rest =~ ^\$\'(([^\\\']|\\.)*)\' ]]; then
                    rest=${rest:${#BASH_REMATCH}-1}
                    # shellcheck disable=SC2059
                    printf -v part -- "${BASH_REMATCH[1]//%/%%}" 2>/dev/null
                    REPLY+=$part
                    continue
                fi
                REPLY+=$char status=1
                ;;
            *) REPLY+=$char ;;
        esac
    done
    return "$status"
}

# Add the line's words, from a given one on, to ipt_words.
# @var[in] words cword cur
_comp_cmd_iptables__read_words()
{
    local i=$1 REPLY quote kept
    # Most lines have nothing to unquote before the cursor.
    if [[ ${words[*]:i:cword-i} != *[\\\'\"\$\`]* ]]; then
        ipt_words+=("${words[@]:i:cword-i}") i=$cword
    fi
    for (( ; i <= cword || i < ${#words[@]}; i++)); do
        if ((i == cword)); then
            ipt_cursor=${#ipt_words[@]}
            # Between blanks, cur holds those before the cursor.
            [[ $cur == *[![:space:]]* ]] || cur=""
            _comp_cmd_iptables__unquote "$cur" ||
                ipt_unexpanded[ipt_cursor]=set
            ipt_words+=("$REPLY")
            ipt_quote=$quote ipt_kept=$kept
            # Right in front of a word, the cursor starts another.
            [[ ! $cur && ${words[i]-} ]] || continue
        fi
        REPLY=${words[i]}
        if [[ $REPLY == *[\\\'\"\$\`]* ]]; then
            _comp_cmd_iptables__unquote "$REPLY" ||
                ipt_unexpanded[${#ipt_words[@]}]=set
        fi
        ipt_words+=("$REPLY")
    done
}

# Learn from a command's name which family, back end and options it has.
_comp_cmd_iptables__identify()
{
    local name=${1##*/} REPLY
    local dir=${1%"$name"} base=iptables
    [[ $dir == \~/* ]] && dir=${HOME-}${dir#\~}
    [[ $name == ip6tables* ]] && base=ip6tables ipt_is[family]=ipv6
    case $name in
        *-legacy*) base+=-legacy ;;
        *-nft*) base+=-nft ;;
        *-translate) base+=-nft ;;
    esac
    case $name in
        *-restore-translate) ipt_units=(restore-translate) ;;
        *-save | *-restore | *-apply | *-xml | *-monitor)
            ipt_units=("${name##*-}")
            ;;
    esac
    _comp_cmd_iptables__which "$dir$base" || return 0
    ipt_program=$REPLY

    local key=$ipt_program
    # The back end can be switched at any time, so it is part of the key.
    [[ $key -ef $key-legacy ]] && key+=" legacy"
    REPLY=${_comp_cmd_iptables__mut_probes[$key]-}
    if [[ ! $REPLY ]]; then
        _comp_cmd_iptables__capture 'NR == 1' exec "$ipt_program" -V
        _comp_cmd_iptables__mut_probes[$key]=$REPLY
    fi
    [[ $REPLY ]] && ipt_is[backend]=legacy
    [[ $REPLY == *nf_tables* ]] && ipt_is[backend]=nft
    case $REPLY in
        *" v1."[0-7].*) ipt_release=0 ;;
        *" v1.8."[0-9]*)
            REPLY=${REPLY#*" v1.8."}
            ipt_release=$((10#${REPLY%%[!0-9]*}))
            ;;
    esac
}

unset -v _comp_cmd_iptables__mut_rows _comp_cmd_iptables__mut_probes
unset -v _comp_cmd_iptables__mut_lists

# Index a table for the command's family, the first time that it is needed.
_comp_cmd_iptables__index()
{
    local id="${ipt_is[family]} $1"
    [[ ${_comp_cmd_iptables__mut_rows[$id]+set} ]] && return

    local REPLY="" row names name all="" spellings=" "
    local -a lines=()
    if ! _comp_cmd_iptables__table "$1"; then
        _comp_cmd_iptables__read_help "$1" || spellings=""
        [[ $ipt_stalled ]] && return
    fi
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for row in ${lines[@]+"${lines[@]}"}; do
        row="${row#    } " names=${row%% *}
        [[ $row != *family=* || $row == *"=${ipt_is[family]} "* ]] || continue
        [[ $row == *"# "* ]] &&
            _comp_cmd_iptables__mut_rows["$id ${names%%|*} #"]=${row#*# }
        row=${row%%# *}
        all+=$row$'\n' spellings+="${names//|/ } "
        for name in ${names//|/ }; do
            _comp_cmd_iptables__mut_rows["$id $name"]+=$row$'\n'
        done
    done
    _comp_cmd_iptables__mut_rows[$id]=$all
    _comp_cmd_iptables__mut_rows["$id |"]=$spellings
}

# Look up a table's row by any of its names. The name "|" gives all names.
# @var[out] REPLY
_comp_cmd_iptables__row()
{
    local key="${ipt_is[family]} $1"
    [[ ${_comp_cmd_iptables__mut_rows[$key]+set} ]] ||
        _comp_cmd_iptables__index "$1"
    REPLY=${_comp_cmd_iptables__mut_rows["$key $2"]-}
    [[ $REPLY ]]
}

# Get a table's rows: all of them, or those of one name.
# @var[out] rows
_comp_cmd_iptables__rows()
{
    _comp_cmd_iptables__index "$1"
    local IFS=$'\n' key="${ipt_is[family]} $1${2:+ $2}"
    # shellcheck disable=SC2206  # rows hold no glob characters
    rows=(${_comp_cmd_iptables__mut_rows[$key]-})
    ((${#rows[@]}))
}

# Test a row's conditions against the line. What is not known yet passes.
# @param $2  The options that are used, with a space on both sides of each.
_comp_cmd_iptables__allows()
{
    local token is
    for token in $1; do
        case $token in
            command=* | chain=* | table=* | proto=* | backend=*)
                is=${ipt_is[${token%%=*}]-}
                [[ ! $is || "|${token#*=}|" == *\|@($is)\|* ]]
                ;;
            since=*) ((${ipt_release:-99} >= ${token##*.})) ;;
            not=*) [[ ${2-} != *\ @(${token#*=})\ * ]] ;;
            after=*) [[ ! ${2-} || $2 == *" ${token#*=} "* ]] ;;
        esac || return
    done
}

# Get the rows of a table that suit the line's command, table, chain and
# protocol.
# @param $2 $3  Tables whose options hide those of the same name, and "start"
#   if they also hide the names that abbreviate them.
# @var[out] rows
_comp_cmd_iptables__valid_rows()
{
    local row valid=""
    # Few such contexts occur, so the result is kept.
    local key="$ipt_context $*"
    valid=${_comp_cmd_iptables__mut_rows[$key]-}
    [[ ! $valid ]] && _comp_cmd_iptables__rows "$1" &&
        for row in "${rows[@]}"; do
            [[ $row == *" never "* ]] && continue
            _comp_cmd_iptables__allows "$row" || continue
            [[ ! ${2-} ]] || _comp_cmd_iptables__drop_hidden "${@:2}" ||
                continue
            [[ $row == *" listed="* ]] &&
                ! _comp_cmd_iptables__allows "proto=${row##* listed=}" &&
                row+="unlisted "
            valid+=$row$'\n'
        done
    _comp_cmd_iptables__mut_rows[$key]=${valid:-$'\n'}
    local IFS=$'\n'
    # shellcheck disable=SC2206
    rows=($valid)
}

# Take the names out of `row` that would go to another extension.
# @param $1 $2  As $2 and $3 above.
# @return  False (1) if none is left.
_comp_cmd_iptables__drop_hidden()
{
    local names=${row%% *} name hiding="" left="" end=" " REPLY
    [[ $2 ]] && end=""
    for name in $1; do
        _comp_cmd_iptables__row "$name" "|" && hiding+=$REPLY
    done
    for name in ${names//|/ }; do
        [[ $hiding == *" $name$end"* ]] || left+="|$name"
    done
    # The first name is the one that is recorded as used.
    [[ $left == "|${names%%|*}"* ]] || row+="not=${names%%|*} "
    row="${left#|} ${row#* }"
    [[ $left ]]
}

# Note in ipt_fit what the conditions of a used row leave to be chosen.
# @param $1  A condition, such as table=nat|mangle.
_comp_cmd_iptables__narrow()
{
    local key=${1%%=*} values=${1#*=} value both=""
    local fit=${ipt_fit[$key]-$values}
    if [[ $fit != "$values" ]]; then
        for value in ${values//|/ }; do
            [[ "|$fit|" == *"|$value|"* ]] && both+="|$value"
        done
    fi
    both=${both#|}
    ipt_fit[$key]=${both:-$fit}
}

# Test whether the used rows leave a table or a chain to be chosen.
_comp_cmd_iptables__fits()
{
    [[ "|${ipt_fit[$1]-$2}|" == *"|$2|"* ]]
}

# Compare the xtables folders with a table of extensions, once for each shell.
# @param $1  match or target
# @var[out] missing added  The names that only the table has, and those that
#   only the folders have, with a space on both sides of each.
_comp_cmd_iptables__compare_installed()
{
    missing=" " added=" "
    local key="$1 ${ipt_is[family]} $ipt_program ${XTABLES_LIBDIR-}"
    local kept_answer=${_comp_cmd_iptables__mut_probes[$key]-}
    if [[ $kept_answer ]]; then
        missing=${kept_answer%/*} added=${kept_answer#*/}
        return
    fi
    local -a dirs=() files=() rows=()
    local top=${ipt_program%/*/*} own=ipt initial="[a-z]" seen=" "
    local dir name REPLY
    [[ ${ipt_is[family]} == ipv6 ]] && own=ip6t
    [[ $1 == target ]] && initial="[A-Z]"
    _comp_cmd_iptables__api _comp_expand_glob files \
        '{"$top",/usr}/lib{,64,exec,/*-linux-*}/xtables/libxt_tcp.s[o]'
    dir=${files-}
    # A static iptables has no folder, and may have every extension.
    [[ $ipt_program ]] && _comp_cmd_iptables__api _comp_split -F : dirs \
        "${XTABLES_LIBDIR:-${dir%/*}}" || return 0
    for dir in "${dirs[@]}"; do
        _comp_cmd_iptables__api _comp_expand_glob files \
            '"$dir"/lib{xt,"$own"}_$initial*.so' || continue
        for name in "${files[@]#"$dir"/lib*_}"; do
            name=${name%.so}
            [[ $name == *[!A-Za-z0-9_]* || $seen == *" $name "* ]] && continue
            seen+="$name "
            _comp_cmd_iptables__row "$1" "$name" ||
                _comp_cmd_iptables__table "$1:$name" || added+="$name "
        done
    done
    _comp_cmd_iptables__rows "$1" && for name in "${rows[@]}"; do
        [[ $name == *" builtin "* || $seen == *" ${name%%[ |]*} "* ]] ||
            missing+="${name%%[ |]*} "
    done
    _comp_cmd_iptables__mut_probes[$key]=$missing/$added
}

# Make an extension's rows from its help, which has lines such as:
#   [!] --src-cc, --source-country country[,country...]
#     --addr {src|dst}    use source or destination ip address
#   [--random] [--persistent]
# @param $1  match:NAME or target:NAME
# @var[out] REPLY
_comp_cmd_iptables__read_help()
{
    local flag=-m name=${1#*:}
    [[ $1 == target:* ]] && flag=-j
    [[ $ipt_program && $name && $name != *[!A-Za-z0-9_]* ]] || return
    set -- "$ipt_program" "$flag" "$name" -h
    # Before 1.8.8, the nft back end has no such help without privileges.
    [[ $ipt_release == [0-7] && -x ${1%-nft}-legacy ]] &&
        set -- "${1%-nft}-legacy" "${@:2}"
    # With privileges, iptables would have the kernel load the extension.
    ((EUID == 0)) && _comp_cmd_iptables__which setpriv &&
        set -- "$REPLY" --inh-caps=-all --bounding-set=-all "$@"
    _comp_cmd_iptables__capture '
        function add(names, traits) {
            if (!seen[names]++) { name[++n] = names; trait[n] = traits }
        }
        !own { own = /--version/; next }
        NF { found = 1 }
        match($0, /^[ \t]*(\[!\] *)?--[-A-Za-z0-9]+(, --[-A-Za-z0-9]+)*/) {
            names = substr($0, 1, RLENGTH); $0 = substr($0, RLENGTH + 1)
            traits = sub(/\[!\]/, "", names) ? " !" : ""
            gsub(/[ \t]/, "", names); gsub(/,/, "|", names)
            if ($1 == "..." && n) { name[n] = name[n] "|" names; next }
            if (/^ [^ \t]/ && $1 !~ /^\[(--|!)/ || /^  [a-z]+(  |\t)/) {
                kind = $1; gsub(/^[[{(<]|[]})>].*/, "", kind)
                if (kind ~ /[^-A-Za-z0-9_|]/ || kind !~ /.\|./) kind = "text"
                if ($1 ~ /^port($|\[)/) kind = "port"
                traits = traits " arg=" kind
                if (/^ [a-z]+ [a-z]+($|  |\t| \[)/) traits = traits " arg=text"
            }
            add(names, traits)
        }
        {
            while (match($0, /[[|] *(! *|\[!\] *)?--[-A-Za-z0-9]+ ?[a-z]?/)) {
                names = substr($0, RSTART, RLENGTH)
                $0 = substr($0, RSTART + RLENGTH)
                traits = names ~ /!/ ? " !" : ""
                if (sub(/ [a-z]$/, "", names)) traits = traits " arg=text"
                gsub(/^[^-]*| $/, "", names)
                add(names, traits)
            }
        }
        END { for (i = 1; i <= n; i++) print name[i] trait[i]; exit !found }
    ' "$@"
}

# Parse ipt_words as getopt_long would, and find the slot under the cursor.
_comp_cmd_iptables__parse()
{
    # The arguments that the last option still takes, such as "arg=chain ".
    local pending="" option="" owner=0 negated="" bang="" order="" implied=""
    local i j word lead valued=""
    for ((i = 0; i < ${#ipt_words[@]}; i++)); do
        word=${ipt_words[i]} lead=""
        # Only an option's first, required argument may look like an option.
        [[ $word == [-!]* && ($pending == opt=* ||
            $valued == $((i - 1)) && $i != "$ipt_cursor") ]] && pending=""
        if [[ $pending ]]; then
            :
        elif [[ $word == --?*=* ]]; then
            lead=${word%%=*}=
            _comp_cmd_iptables__take_option "${lead%=}"
        elif [[ $word == -[!-]* ]]; then
            for ((j = 1; j < ${#word} && !${#pending}; j++)); do
                if ((i == ipt_cursor && j == ${#word} - 1)); then
                    _comp_cmd_iptables__mark_slot "${word:0:j}" options
                    continue 2
                fi
                _comp_cmd_iptables__take_option "-${word:j:1}"
            done
            ((j < ${#word})) || continue
            lead=${word:0:j}
        else
            if ((i == ipt_cursor)); then
                _comp_cmd_iptables__mark_slot "" options
            elif [[ $word == --?* ]]; then
                _comp_cmd_iptables__take_option "$word"
            elif [[ $word == \! ]]; then
                bang=set
            else
                ipt_used[0]+="operand "
            fi
            continue
        fi

        if ((i != ipt_cursor)); then
            [[ $pending ]] && _comp_cmd_iptables__take_value "${word:${#lead}}"
        elif [[ $pending == opt=* && ! $word ]]; then
            _comp_cmd_iptables__mark_slot "" options
        else
            _comp_cmd_iptables__mark_slot "$lead"
        fi
        pending=${pending#* } valued=$i
    done
}

# Note what is known at the cursor.
# @param $1  The part of the word that is before the thing to complete.
# @param $2  "options" if an option can stand here.
_comp_cmd_iptables__mark_slot()
{
    ipt_lead=$1 ipt_item=${word:${#1}} ipt_negated=$bang bang=""
    [[ ${2-} ]] && ipt_loaded="0 $order" ipt_implied=$implied
    if [[ $pending ]]; then
        ipt_kind=${pending%% *} ipt_kind=${ipt_kind#*=}
        ipt_option=$option ipt_owner=$owner
        [[ ${2-} ]] || ipt_negated=$negated
    fi
    [[ $pending && ! ${2-} ]] && ipt_asked=${#ipt_typed[@]}
}

# Find an option by a spelling or its start. The core comes first, then the
# latest extension.
# @var[out] REPLY owner  Its row, and the index of its unit.
_comp_cmd_iptables__find_option()
{
    for owner in 0 $order; do
        _comp_cmd_iptables__row "${ipt_units[owner]}" "$1" && return
    done
    [[ $1 == --* ]] || return
    local unit name only=""
    for unit in 0 $order; do
        _comp_cmd_iptables__row "${ipt_units[unit]}" "|"
        [[ $REPLY == *" $1"* ]] || continue
        for name in $REPLY; do
            [[ $name == "$1"* ]] || continue
            _comp_cmd_iptables__row "${ipt_units[unit]}" "$name"
            [[ $only && $only != "$REPLY" ]] && return 1
            [[ $only ]] || only=$REPLY owner=$unit
        done
    done
    REPLY=$only
    [[ $only ]]
}

_comp_cmd_iptables__take_option()
{
    local REPLY token name
    negated=$bang bang=""
    if ! _comp_cmd_iptables__find_option "$1"; then
        # Only now does iptables load the protocol's own match.
        [[ $implied && $1 == --* ]] || return 0
        ipt_typed+=($'\037\037-m\037text\037'"${ipt_units[implied]#*:}")
        order="$implied $order" implied=""
        _comp_cmd_iptables__find_option "$1" || return 0
    fi

    option=${REPLY%%[ |]*}
    for token in $REPLY; do
        case $token in
            arg=* | opt=*) pending+="$token " ;;
            is=Z) ipt_command=${ipt_command:-Z} ;;
            command=* | chain=* | table=* | proto=*)
                [[ $REPLY == *" is="* ]] ||
                    [[ ${token#*=} == "${ipt_fit[${token%%=*}]-}" ]] ||
                    _comp_cmd_iptables__narrow "$token"
                ;;
            one-of) ipt_used[owner]+="one-of " ;;
            resets=*)
                for name in ${token//[=|]/ }; do
                    ipt_used[owner]=${ipt_used[owner]// ${name}[ =]/ }
                done
                ;;
            is=*) ipt_command=${token#*=} ;;
        esac
    done
    ipt_used[owner]+="$option ${negated:+$option=! }"
    [[ $ipt_command == [!CD] ]] || _comp_cmd_iptables__record_option "$REPLY"
}

_comp_cmd_iptables__take_value()
{
    local kind=${pending%% *}
    kind=${kind#*=}
    [[ $ipt_validating && ! $ipt_invalid ]] && ((i < ipt_cursor)) &&
        _comp_cmd_iptables__validate "$kind" "$1"
    [[ $ipt_recording ]] && _comp_cmd_iptables__record_value "$kind" "$1"
    local item
    ((owner)) && [[ $1 != *[!a-z0-9,]* ]] && for item in ${1//,/ }; do
        ipt_used[owner]+="$option=$item "
    done
    ((owner)) && return
    case $kind in
        table) ipt_table=${1:-none} ;;
        chain | builtin-chain | user-chain) ipt_chain=$1 ;;
        rule) [[ $ipt_command == D ]] && ipt_command=Dn ;;
        counter) [[ $1 == *,* ]] && pending="" ;;
        protocol) _comp_cmd_iptables__take_protocol "${1,,}" ;;
        match | target)
            _comp_cmd_iptables__load "$kind" "$1" || return 0
            order="$((${#ipt_units[@]} - 1)) $order"
            [[ $implied && ${ipt_units[implied]} == "${ipt_units[-1]}" ]] &&
                implied=""
            ;;
    esac
}

_comp_cmd_iptables__take_protocol()
{
    local REPLY name=$1
    [[ ${ipt_unexpanded[i]-} ]] && return
    ipt_is[proto]=other
    [[ $name == @(0x+([0-9a-f])|0+([0-7])) ]] && name=$((name))
    [[ ! $negated && $name != *[\|#]* ]] &&
        _comp_cmd_iptables__row protocols "$name" || return 0
    name=${REPLY#* is=}
    ipt_is[proto]=${name%% *}
    [[ $REPLY == *" loads="* ]] || return 0
    name=${REPLY#* loads=} name=${name%% *}
    [[ " ${ipt_units[*]} " == *" match:$name "* ]] && return
    _comp_cmd_iptables__load match "$name" && implied=$((${#ipt_units[@]} - 1))
}

# Add an extension to ipt_units.
# @param $1  match or target
_comp_cmd_iptables__load()
{
    local name=$2 missing added
    [[ $name && $name != *[!A-Za-z0-9_-]* ]] || return
    _comp_cmd_iptables__compare_installed "$1"
    local REPLY token
    if _comp_cmd_iptables__row "$1" "$name"; then
        name=${REPLY%%[ |]*}
        for token in $REPLY; do
            case $token in
                builtin) missing+="$name " ;;
                never) return 1 ;;
                chain=* | table=* | proto=*)
                    _comp_cmd_iptables__narrow "$token"
                    ;;
            esac
        done
        [[ $missing == *" $name "* ]] || added+="$name "
    fi
    [[ $added == *" $name "* ]] && ipt_units+=("$1:$name") ipt_used+=(" ")
}

# Settle the table, chain, protocol and command that conditions are held to.
_comp_cmd_iptables__settle()
{
    local row name REPLY tables=""
    local -a rows=()
    ipt_is[command]=$ipt_command ipt_is[table]=filter
    [[ $ipt_chain == @(INPUT|FORWARD|OUTPUT|PREROUTING|POSTROUTING) ]] &&
        ipt_is[chain]=$ipt_chain
    [[ $ipt_command ]] || ipt_is[command]=${ipt_fit[command]-}
    [[ $ipt_chain ]] || ipt_is[chain]=${ipt_fit[chain]-}
    ipt_is[proto]=${ipt_is[proto]-${ipt_fit[proto]-}}

    if [[ $ipt_table ]]; then
        ipt_is[table]=""
        [[ $ipt_table != *[!a-z]* ]] &&
            _comp_cmd_iptables__row tables "$ipt_table" &&
            ipt_is[table]=$ipt_table
    elif [[ $ipt_chain == P@(RE|OST)ROUTING ||
        ! $ipt_chain && ${ipt_fit[table]-filter} != *filter* ]]; then
        _comp_cmd_iptables__rows tables
        for row in "${rows[@]}"; do
            _comp_cmd_iptables__fits table "${row%% *}" || continue
            _comp_cmd_iptables__allows "$row" && tables+="|${row%% *}"
        done
        ipt_is[table]=${tables#|}
    fi
    for name in family backend command table chain proto; do
        ipt_context+="$name=${ipt_is[$name]-} "
    done
    ipt_context+="release=$ipt_release"
}

# Set ipt_invalid if iptables is sure to refuse a value.
# @param $1 $2  The kind and the value.
_comp_cmd_iptables__validate()
{
    # Braces, globs and ~ are still to be expanded, too.
    [[ ${ipt_unexpanded[i]-} || $2 == @(*[*?\{]*|\~*) ]] && return
    local REPLY traits check="" item rest=$2 keywords="" separator=$'\037'
    _comp_cmd_iptables__row kinds "$1" || return 0
    traits=$REPLY
    if [[ $traits == *" check="* ]]; then
        check=${traits#* check=} check=${check%% *}
    fi
    _comp_cmd_iptables__row keywords "$1" && keywords=$REPLY
    [[ $check$keywords ]] || return 0
    [[ $traits == *" list="* ]] && separator=,
    # The validators for ports know their own ranges.
    [[ $traits == *" range="* && $check != ports* ]] &&
        item=${traits#* range=} && rest=${rest/"${item:0:1}"/"$separator"}

    local count=0 most=999
    [[ $traits == *" most="* ]] && most=${traits#* most=} most=${most%% *}
    rest+=$separator
    while [[ $rest ]]; do
        item=${rest%%"$separator"*} rest=${rest#*"$separator"}
        # Some of iptables's parsers skip an empty item.
        [[ ! $item && $traits == *\ @(list|range)=* ]] && continue
        ((++count <= most)) && _comp_cmd_iptables__is_item "$item" && continue
        _comp_cmd_iptables__row kinds "$1 #"
        ((${#2} > 24)) && set -- "$1" "${2:0:21}..."
        ipt_invalid="'$2' is wrong: $option wants ${REPLY% }"
        return
    done
}

# @var[in] traits keywords check
_comp_cmd_iptables__is_item()
{
    [[ $traits != *" units "* ]] && _comp_cmd_iptables__is_keyword "$1" &&
        return
    [[ $check ]] || return
    # shellcheck disable=SC2086
    set -- "$1" ${check//:/ }
    "_comp_cmd_iptables__is_$2" "$1" "${@:3}"
}

# @var[in] traits keywords
_comp_cmd_iptables__is_keyword()
{
    local word value=$1 words=${keywords//|/ }
    [[ $traits == *" any-case "* ]] && value=${value,,} words=${words,,}
    for word in $words; do
        word=${word%%:*}
        [[ $word == *=* || $word == "${traits%% *}" ]] && continue
        [[ $word == "$value" ||
            $traits == *" abbreviated "* && $word == "$value"* ||
            $traits == *" extended "* && $value == "$word"* ]] && return
    done
    return 1
}

# A number as strtoul reads it: decimal, hex or octal.
# @param $2 $3  The bounds. Without them, any 64 bits.
# @var[out] REPLY  Its value, where there are bounds.
_comp_cmd_iptables__is_integer()
{
    local forms='0x0*([0-9a-f]+)|0+([0-7]*)|([1-9][0-9]*)'
    [[ ${1,,} =~ ^[[:space:]]*\+?($forms)$ ]] || return
    local hex=${BASH_REMATCH[2]} octal=${BASH_REMATCH[3]}
    local decimal=${BASH_REMATCH[4]}
    if (($# == 1)); then
        ((${#hex} <= 16 && ${#octal} <= 22 && ${#decimal} <= 20)) &&
            [[ ${#decimal} != 20 || ! :$decimal > :18446744073709551615 ]]
    else
        ((${#hex} + ${#octal} + ${#decimal} <= 15)) || return
        REPLY=$((16#0$hex + 8#0$octal + 10#0$decimal))
        ((REPLY >= $2 && REPLY <= $3))
    fi
}

# A number where iptables ignores what follows it.
_comp_cmd_iptables__is_counter()
{
    [[ $1 == *([[:space:]])?([-+])[0-9]* ]]
}

# [FROM][:[TO]], up to $2.
_comp_cmd_iptables__is_range()
{
    local end
    [[ $1 != *:*:* ]] || return
    for end in "${1%:*}" "${1#*:}"; do
        [[ ! $end ]] || _comp_cmd_iptables__is_integer "$end" ${2:+0 "$2"} ||
            return
    done
}

# VALUE[/MASK], up to $2.
_comp_cmd_iptables__is_masked()
{
    _comp_cmd_iptables__is_integer "${1%%/*}" 0 "$2" &&
        _comp_cmd_iptables__is_integer "${1#*/}" 0 "$2"
}

_comp_cmd_iptables__is_named_mark()
{
    [[ $1 == *[A-Za-z_-]* && $1 != 0[xX]* ]] ||
        _comp_cmd_iptables__is_masked "$1" 4294967295
}

_comp_cmd_iptables__is_length()
{
    ((${#1} >= $2 && ${#1} <= ${3:-${#1}}))
}

_comp_cmd_iptables__is_table()
{
    [[ $1 != *[!a-z]* ]] && _comp_cmd_iptables__row tables "$1"
}

_comp_cmd_iptables__is_protocol()
{
    _comp_cmd_iptables__is_integer "$1" 0 255 ||
        _comp_cmd_iptables__row protocols "${1,,}" ||
        _comp_cmd_iptables__is_known protocols "$1" "${1,,}"
}

# Look a name up as iptables will.
# @param $1 $2...  The database, and the name's spellings.
_comp_cmd_iptables__is_known()
{
    [[ $2 == [A-Za-z0-9]* && $2 == *[A-Za-z]* && $2 != */* &&
        $2 != 0[xX]* ]] || return
    _comp_cmd_iptables__which getent || return 0
    _comp_cmd_iptables__capture 'NR == 1' exec "$REPLY" "$@"
    [[ $REPLY || $ipt_stalled ]]
}

# @param $2  "lax" for the options that ask getaddrinfo, which takes any
#   decimal number and keeps its low 16 bits.
# @var[out] REPLY  The port, if it is written as a number.
_comp_cmd_iptables__is_port()
{
    _comp_cmd_iptables__is_integer "$1" 0 65535 && return
    [[ ! $1 || ${2-} && $1 == *([[:space:]])?([-+])+([0-9]) ]] ||
        _comp_cmd_iptables__is_known services "$1" || return
    REPLY=""
}

# @param $2  "lax" as above; those options may also take a reversed range.
_comp_cmd_iptables__is_ports()
{
    [[ $1 != *:*:* ]] && _comp_cmd_iptables__is_port "${1%:*}" "${2-}" ||
        return
    local from=$REPLY
    _comp_cmd_iptables__is_port "${1#*:}" "${2-}" || return
    [[ ${2-} || ! $from || ! $REPLY ]] || ((from <= REPLY))
}

# PORT[-PORT[/BASE]]
_comp_cmd_iptables__is_nat_ports()
{
    [[ $1 ]] && _comp_cmd_iptables__is_port "$1" && return
    local range=${1%/*}
    _comp_cmd_iptables__is_integer "${range%%-*}" 0 65535 &&
        _comp_cmd_iptables__is_integer "${range#*-}" "$REPLY" 65535 &&
        {
            [[ $1 != */* ]] || _comp_cmd_iptables__is_port "${1##*/}"
        }
}

# A numeric address of the command's family.
_comp_cmd_iptables__is_address()
{
    local part rest=$1.
    if [[ ${ipt_is[family]} == ipv6 ]]; then
        rest=${1%%\%*}
        [[ $rest == *:*.* ]] && rest=${rest%:*}:0:0
        part=${rest//[!:]/}
        [[ $rest != @(*[!0-9a-fA-F:]*|*:::*|*::*::*|:[!:]*|*[!:]:) &&
            $rest != *[!:][!:][!:][!:][!:]* ]] || return
        [[ ${#part} == 7 || $rest == *::* && ${#part} == [2-8] ]]
        return
    fi
    # Parts may be missing, and then the last one may fill their room.
    part=${1//[!.]/}
    ((${#part} <= 3)) || return
    local most=$(((1 << 8 * (4 - ${#part})) - 1))
    while [[ $rest ]]; do
        part=${rest%%.*} rest=${rest#*.}
        _comp_cmd_iptables__is_integer "$part" 0 \
            "$((${#rest} ? 255 : most))" || return
    done
}

# A name passes unresolved.
_comp_cmd_iptables__is_host()
{
    [[ $1 == *[A-Za-z]* && $1 != *[!-A-Za-z0-9_.]* ]] ||
        _comp_cmd_iptables__is_address "$1"
}

_comp_cmd_iptables__is_prefix()
{
    local bits=32
    [[ ${ipt_is[family]} == ipv6 ]] && bits=128
    _comp_cmd_iptables__is_integer "$1" 0 "$bits" ||
        {
            [[ $1 == *[.:]* || ${2-} ]] && _comp_cmd_iptables__is_address "$1"
        }
}

# @param $2  "loose" where a mask may be any numeric address, even "33".
_comp_cmd_iptables__is_network()
{
    local host=${1%/*}
    host=${host#"${host%%[![:space:]]*}"}
    if [[ $1 == */* ]]; then
        _comp_cmd_iptables__is_prefix "${1##*/}" "${2-}" || return
        # With an empty mask, iptables never looks at the address.
        [[ ${1##*/} != *[1-9a-fA-F]* ]] && return
    fi
    _comp_cmd_iptables__is_host "$host"
}

# ADDRESS[-ADDRESS][:PORTS], where IPv6 needs brackets to have ports.
_comp_cmd_iptables__is_nat_address()
{
    local range=$1
    if [[ $1 == \[*\]* ]]; then
        range=${1%%\]*} range=${range#\[}
        [[ $1 != *\]*:* ]] || _comp_cmd_iptables__is_nat_ports "${1##*:}" ||
            return
    elif [[ $1 == *:* && $1 != *:*:* ]]; then
        range=${1%:*}
        _comp_cmd_iptables__is_nat_ports "${1#*:}" || return
    fi
    [[ ! $range && $1 ]] || {
        _comp_cmd_iptables__is_address "${range%%-*}" &&
            _comp_cmd_iptables__is_address "${range#*-}"
    }
}

_comp_cmd_iptables__is_mac()
{
    local byte='[-+ 0-9a-fA-F]?[0-9a-fA-F]?'
    [[ $1 =~ ^($byte:){5}$byte$ ]]
}

# COUNT[/UNIT]. iptables ignores what follows the count's digits.
# @param $2  "bytes" if the count may be of bytes a second.
_comp_cmd_iptables__is_rate()
{
    local unit=${1#*/}
    [[ $1 == *([[:space:]])?([-+])*(0)[1-9]* ]] || return
    [[ $1 != */* || ${2-} && $1 == *b/s* ||
        $unit && " second minute hour day" == *" ${unit,,}"* ]]
}

# A decimal number, and maybe a unit.
_comp_cmd_iptables__is_quantity()
{
    local number='(0x[0-9a-f.]+|[0-9]+\.?[0-9]*|\.[0-9]+|inf|nan)'
    [[ ${1,,} =~ ^[[:space:]]*[-+]?$number([ep][-+]?[0-9]+)?(.*)$ ]] || return
    local unit=${BASH_REMATCH[3]}
    [[ ! $unit || ${1,,} == *0x* ]] || _comp_cmd_iptables__is_keyword "$unit"
}

_comp_cmd_iptables__is_probability()
{
    # Exponents and hex are left to iptables.
    local exotic='[-+]?([0-9.]+e[-+]?[0-9]+|0x.*|nan)|-[0.]+'
    [[ ${1,,} =~ ^[[:space:]]*(\+?(0*\.[0-9]+|0+\.?|0*1(\.0*)?)|$exotic)$ ]]
}

# Decimal fields, any of which may be empty, each up to its bound.
# @param $1  The fields, with a colon between them.
_comp_cmd_iptables__is_clock()
{
    local rest=$1: field
    shift
    while [[ $rest ]]; do
        field=${rest%%:*} rest=${rest#*:}
        # A huge number wraps around, maybe into the bounds.
        [[ $field =~ [0-9]{10} ]] && field=""
        (($#)) && [[ $field =~ ^[[:space:]]*\+?0*([0-9]{0,4})$ ]] &&
            ((10#0${BASH_REMATCH[1]} <= $1)) || return
        shift
    done
}

_comp_cmd_iptables__is_time()
{
    [[ $1 == *:* ]] && _comp_cmd_iptables__is_clock "$1" 23 59 59
}

_comp_cmd_iptables__is_date()
{
    local year='(19[7-9][0-9]|20[0-2][0-9]|203[0-8]|[0-9]{10,})'
    [[ $1 =~ ^[[:space:]]*\+?0*$year(-[^-T:]*(-[^-T:]*(T[^-T]*)?)?)?$ ]] &&
        _comp_cmd_iptables__is_clock "0${BASH_REMATCH[2]//[-T]/:}" \
            0 12 31 23 59 59
}

# iptables reads two letters of a name, and three characters of a number.
_comp_cmd_iptables__is_weekday()
{
    [[ $1 == @(Mo|Tu|We|Th|Fr|Sa|Su)* ]] || _comp_cmd_iptables__is_counter "$1"
}

# iptables reads a longer word two characters at a time, and skips the third.
_comp_cmd_iptables__is_monthday()
{
    [[ $1 == [-+[:space:]0-9]??* ]] ||
        _comp_cmd_iptables__is_integer "$1" 0 31 || [[ $1 == -0 ]]
}

# TYPE[/CODE]; either may be a range.
_comp_cmd_iptables__is_type_code()
{
    _comp_cmd_iptables__is_range "${1%%/*}" 255 &&
        _comp_cmd_iptables__is_range "${1#*/}" 255
}

# KEYWORD:FLAGS
_comp_cmd_iptables__is_flagged()
{
    _comp_cmd_iptables__is_keyword "${1%%:*}"
}

# A name passes, since the name service may be slow.
_comp_cmd_iptables__is_owner()
{
    [[ $1 == *[!-:0-9]* ]] || {
        _comp_cmd_iptables__is_integer "${1%%[-:]*}" 0 4294967294 &&
            _comp_cmd_iptables__is_integer "${1#*[-:]}" "$REPLY" 4294967294
    }
}

_comp_cmd_iptables__is_class()
{
    [[ $1 =~ ^[-+[:space:]]*[0-9a-fA-FxX]+:[-+[:space:]]*[0-9a-fA-F] ]]
}

# Offer the words that start with ipt_item.
_comp_cmd_iptables__offer()
{
    local word
    for word; do
        [[ $word == "$ipt_item"* ||
            $ipt_any_case && ${word,,} == "${ipt_item,,}"* ]] || continue
        ipt_offers+=("$word")
    done
}

# Offer a row by the first of its names that starts with ipt_item.
_comp_cmd_iptables__offer_row()
{
    local names=${1%% *} name
    for name in ${names//|/ }; do
        [[ $name == "$ipt_item"* ||
            $ipt_any_case && ${name,,} == "${ipt_item,,}"* ]] || continue
        if [[ $1 != *" unlisted "* ]]; then
            ipt_offers+=("$name")
        elif [[ ${ipt_item//-/} ]]; then
            ipt_spares+=("$name")
        fi
        return
    done
}

_comp_cmd_iptables__use_spares()
{
    ((${#ipt_offers[@]} == 0 && ${#ipt_spares[@]})) &&
        ipt_offers=("${ipt_spares[@]}")
}

# Offer the rows in `rows` that can still be added.
# @param $1  The options that are used, with a space on both sides of each.
_comp_cmd_iptables__offer_rows()
{
    local row
    # The whole list is asked for again and again, so the latest are kept.
    local key="$ipt_item:$1:${rows[*]-}" count=${#ipt_offers[@]}
    if [[ ${_comp_cmd_iptables__mut_lists[$key]+set} ]]; then
        # shellcheck disable=SC2206
        ipt_offers+=(${_comp_cmd_iptables__mut_lists[$key]})
        return
    fi
    for row in ${rows[@]+"${rows[@]}"}; do
        [[ "|$row" == *"|$ipt_item"* ]] || continue
        [[ $1 == *" ${row%%[ |]*} "* && $row != *" repeat "* ]] && continue
        [[ $row == *=--* ]] && ! _comp_cmd_iptables__allows "$row" "$1" &&
            continue
        _comp_cmd_iptables__offer_row "$row"
    done
    [[ $ipt_item == ?(-|--) ]] || return 0
    _comp_cmd_iptables__mut_lists[$key]="${ipt_offers[*]:count}"
    ((${#_comp_cmd_iptables__mut_lists[@]} < 100)) ||
        _comp_cmd_iptables__mut_lists=()
}

# Offer what an AWK program finds in a command's output. The program passes
# each word to offer(), which filters much faster than the shell can.
# @param $1 $2...  The program, and the command.
_comp_cmd_iptables__offer_found()
{
    local REPLY status=0
    local -x IPT_ITEM=$ipt_item IPT_ANY_CASE=$ipt_any_case
    _comp_cmd_iptables__capture '
        function typed(text) {
            text = substr(text, 1, length(item))
            return (any_case ? tolower(text) : text) == item
        }
        function offer(text) {
            if (!typed(text) || seen[any_case ? tolower(text) : text]++) return
            print text
            if (++offered >= 200000 || (size += length(text)) > 8000000) exit
        }
        BEGIN {
            item = ENVIRON["IPT_ITEM"] ""; any_case = ENVIRON["IPT_ANY_CASE"]
            if (any_case) item = tolower(item)
        }
        '"$1" "${@:2}" || status=1
    _comp_cmd_iptables__api _comp_split -al ipt_offers "$REPLY"
    return "$status"
}

# Offer the options that can still be added.
_comp_cmd_iptables__offer_options()
{
    local count=${#ipt_offers[@]} typed=$ipt_item
    if [[ $ipt_lead ]]; then
        # In a bundle such as -nv, the last letter is the option.
        ipt_item=-$typed
        _comp_cmd_iptables__offer_units "$ipt_negated"
        ((${#ipt_offers[@]} + ${#ipt_spares[@]})) && ipt_offers=("$typed")
        ipt_item=$typed
        return
    fi
    # Offer "!" where an option can be negated.
    if [[ $ipt_following ]]; then
        [[ $ipt_following == *" ! "* ]] && _comp_cmd_iptables__offer \!
    elif [[ ! $ipt_negated${typed#\!} ]]; then
        ipt_item=""
        _comp_cmd_iptables__offer_units negated
        ((${#ipt_offers[@]} > count)) &&
            ipt_offers=("${ipt_offers[@]:0:count}" \!)
        ipt_item=$typed
    fi
    [[ $typed == [!-]* ]] || _comp_cmd_iptables__offer_units "$ipt_negated"
}

# Offer the options of the core and of each loaded extension.
# @param $1  Not empty for those that can be negated.
_comp_cmd_iptables__offer_units()
{
    local unit table used count later="" start=""
    local -a rows=()
    for unit in $ipt_loaded $ipt_implied; do
        table=${ipt_units[unit]} used=${ipt_used[unit]} count=${#ipt_offers[@]}
        # An option goes to the latest extension that has it.
        [[ $later == *" $table "* ]] && continue
        # The implied match loads only for a word that does not even abbreviate
        # a known option.
        [[ $unit == "$ipt_implied" ]] && start=start
        _comp_cmd_iptables__valid_rows "$table" "$later" "$start"
        [[ $1 && $used != " " ]] &&
            _comp_cmd_iptables__keep_rows "!(* !alone *)"
        [[ $1 ]] && _comp_cmd_iptables__keep_rows "* ! *"
        if [[ $ipt_following ]]; then
            _comp_cmd_iptables__keep_rows \
                "?(+([!\ ])\|)@(${ipt_following// /|})[\ \|]*"
            rows=("${rows[@]/ unlisted / }")
        fi
        ((unit)) || _comp_cmd_iptables__style_core_rows
        _comp_cmd_iptables__offer_rows "$used${ipt_used[0]}"
        [[ $ipt_hinting ]] &&
            _comp_cmd_iptables__note_offers "$count" "$table" "$used"
        ((unit)) && later+=" $table "
    done
}

# Keep those of `rows` that match a pattern.
_comp_cmd_iptables__keep_rows()
{
    local row
    local -a matching=()
    for row in ${rows[@]+"${rows[@]}"}; do
        # shellcheck disable=SC2053
        [[ $row == $1 ]] && matching+=("$row")
    done
    rows=(${matching[@]+"${matching[@]}"})
}

# Apply the settings to the core's `rows`.
_comp_cmd_iptables__style_core_rows()
{
    local i names REPLY
    [[ $ipt_rule_only ]] && _comp_cmd_iptables__keep_rows '* command=A\|C*'
    if [[ $ipt_cursor$ipt_units == 0iptables ]] &&
        _comp_cmd_iptables__setting OPTS_ON_START &&
        [[ $REPLY == actions ]]; then
        for i in "${!rows[@]}"; do
            [[ ${rows[i]} == @(*" is="*|*\|-[tmgjhvw]\ *) ]] ||
                rows[i]+="unlisted "
        done
    fi
    if [[ $ipt_item != --* ]] && _comp_cmd_iptables__setting OPT_STYLE &&
        [[ $REPLY != long ]]; then
        for i in "${!rows[@]}"; do
            names=${rows[i]%% *}
            [[ $names == *\|-? ]] || continue
            # The long name is the one that is recorded as used.
            [[ ${rows[i]} == *" repeat "* ]] || rows[i]+="not=${names%%|*} "
            rows[i]="${names##*|} ${rows[i]#* }"
        done
    fi
}

# Offer the values of ipt_kind.
_comp_cmd_iptables__offer_values()
{
    local REPLY
    # shellcheck disable=SC2086  # keywords from the help, checked there
    [[ $ipt_kind == *\|* ]] && _comp_cmd_iptables__offer ${ipt_kind//|/ }
    _comp_cmd_iptables__row kinds "$ipt_kind" || return 0
    local traits=$REPLY token
    # The list's earlier items, the range's lower end, and how many more items
    # may follow this one.
    local ipt_taken="" ipt_floor="" ipt_room=99
    [[ $traits == *" any-case "* ]] && ipt_any_case=set
    if [[ $traits == *" list="* || $traits == *" range="* ||
        $traits == *" units "* ]]; then
        _comp_cmd_iptables__split_item "$traits" || return 0
    fi
    [[ $traits == *" keywords "* ]] &&
        _comp_cmd_iptables__offer_keywords "$traits"
    for token in $traits; do
        [[ $token == since=* ]] && ! _comp_cmd_iptables__allows "$token" &&
            break
        [[ $token == source=* ]] || continue
        token=${token#*=}
        # shellcheck disable=SC2086
        _comp_cmd_iptables__source_${token//:/ }
        ((${#ipt_offers[@]})) ||
            _comp_cmd_iptables__debug "source $token has nothing for the word"
    done
    [[ $traits == *" list=usual "* || $ipt_taken ]] &&
        _comp_cmd_iptables__continue_list "$traits"
}

# @param $1  The kind's row.
_comp_cmd_iptables__offer_keywords()
{
    local row word used=${ipt_used[ipt_owner]}$ipt_used
    local -a rows=()
    _comp_cmd_iptables__rows keywords "$ipt_kind" || return 0
    local unused=0
    used+=${ipt_taken//,/ }
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__allows "$row" "$used" || continue
        for word in ${row#* }; do
            [[ $word == *=* ]] && continue
            word=${word%%:*}
            if [[ $row == *" list=no "* ]]; then
                [[ $ipt_taken ]] && continue
                ipt_whole+=" ${word//|/ } "
            elif [[ $1 != *" repeats "* &&
                ${ipt_taken,,} == *,@(${word,,}),* ]]; then
                continue
            else
                ((unused++))
            fi
            _comp_cmd_iptables__offer_row "$word"
        done
    done
    [[ $1 == *" repeats "* ]] || ipt_room=$((unused - 1))
}

# Move what is before the last item of a list, the upper end of a range or a
# unit from ipt_item to ipt_lead.
# @param $1  The kind's row.
# @return  False (1) if nothing can be completed here.
_comp_cmd_iptables__split_item()
{
    local whole=$ipt_item token
    for token in $1; do
        case $token in
            list=*)
                ipt_item=${whole##*,}
                [[ $whole == *,* ]] && ipt_taken=,${whole%,*},
                ;;
            most=*)
                local separators=${whole//[!,:]/}
                ipt_room=$((${token#*=} - 1 - ${#separators}))
                ;;
            range=*)
                token=${token#*=}
                [[ $ipt_item == *"$token"*"$token"* ]] && return 1
                [[ $ipt_item == *"$token"* ]] || continue
                ipt_floor=${ipt_item%"$token"*} ipt_item=${ipt_item#*"$token"}
                ;;
            units)
                [[ $whole == [0-9]* ]] || return
                ipt_item=${whole#"${whole%%[!0-9.]*}"}
                ;;
        esac
    done
    ipt_lead+=${whole:0:${#whole}-${#ipt_item}}
    ((ipt_room >= 0))
}

# Leave a list open: drop the used items, add no space, and give an item that
# is complete its comma.
# @param $1  The kind's row.
_comp_cmd_iptables__continue_list()
{
    ((${#ipt_offers[@]})) || return 0
    local offer
    local -a offers=("${ipt_offers[@]}")
    ipt_offers=()
    ((ipt_room < 0)) && return
    for offer in "${offers[@]}"; do
        [[ $ipt_taken == *",$offer,"* && $1 != *" repeats "* ]] && continue
        if ((ipt_room > 0)) && [[ $ipt_whole != *" $offer "* ]]; then
            ipt_nospace=set
            [[ $offer == "$ipt_item" ]] && offer+=,
        fi
        ipt_offers+=("$offer")
    done
}

# Offer the installed extensions that suit the line.
# @param $1  match or target
_comp_cmd_iptables__offer_extensions()
{
    local -a rows=()
    local count=${#ipt_offers[@]} name missing added REPLY
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__setting HIDE && missing+="${REPLY//[,:[:space:]]/ } "
    _comp_cmd_iptables__valid_rows "$1"
    _comp_cmd_iptables__offer_rows "$missing"
    [[ $ipt_hinting ]] && _comp_cmd_iptables__note_offers "$count" "$1" " "
    for name in $added; do
        [[ $name == "$ipt_item"* && $missing != *" $name "* ]] || continue
        # Some add-ons are for IPv4 alone, and only their help tells.
        [[ ${ipt_is[family]} == ipv4 ]] ||
            _comp_cmd_iptables__row "$1:$name" "|" || continue
        ipt_offers+=("$name")
    done
}

_comp_cmd_iptables__source_matches()
{
    _comp_cmd_iptables__offer_extensions match
}

_comp_cmd_iptables__source_targets()
{
    _comp_cmd_iptables__source_other_chains
    _comp_cmd_iptables__offer_extensions target
}

# Sample of /etc/protocols:  tcp  6  TCP  # transmission control protocol
_comp_cmd_iptables__source_protocols()
{
    local row name number REPLY
    local -a rows=()
    ((ipt_owner)) || ipt_any_case=set
    if ((ipt_owner == 0)) && [[ ${ipt_fit[proto]-} ]]; then
        # shellcheck disable=SC2086
        [[ $ipt_negated ]] || _comp_cmd_iptables__offer ${ipt_fit[proto]//|/ }
        return
    fi
    _comp_cmd_iptables__rows protocols
    for row in "${rows[@]}"; do
        [[ $ipt_negated && $row == all* || $row == *" never "* ]] ||
            _comp_cmd_iptables__offer_row "${row%|[0-9]*}"
    done
    _comp_cmd_iptables__readable /etc/protocols || return 0
    local offered=" ${ipt_offers[*]-} "
    while read -r name number _ || [[ $name ]]; do
        [[ $offered == *" $name "* ]] && continue
        # iptables lowers the name's case, and has a byte for the number.
        [[ $name != *[#A-Z]* && $number == [0-9]?([0-9])?([0-9]) ]] &&
            ((10#$number < 256 && (10#$number || !${#ipt_negated}))) &&
            _comp_cmd_iptables__offer "$name"
    done </etc/protocols
}

# Print the line's tables as iptables-save does, or as much of them as a
# further argument of -S selects.
_comp_cmd_iptables__print_tables()
{
    local table
    if _comp_cmd_iptables__uses_sudo; then
        _comp_cmd_iptables__exec_as_root "${ipt_program##*/}-save"
    fi
    for table in ${ipt_is[table]//|/ }; do
        if [[ ${ipt_is[backend]-} == nft ]]; then
            printf '*%s\n' "$table"
            "$ipt_program" -t "$table" -S "$@"
        else
            # Naming a table would load it, and -S would take the lock.
            local names=/proc/net/ip_tables_names
            [[ ${ipt_is[family]} == ipv6 ]] && names=${names/ip_/ip6_}
            [[ -r $names && $(<"$names") == *"$table"* ]] &&
                "$ipt_program-save" -t "$table"
        fi
    done
    return 0
}

# Without -t, let a user-defined chain imply its table.
# @return  True (0) if that is another than filter.
_comp_cmd_iptables__locate_chain()
{
    [[ $ipt_program && $ipt_chain == [!-]* &&
        ! $ipt_table${ipt_is[chain]-} ]] || return
    local REPLY table=${ipt_is[table]}
    local -x IPT_CHAIN=$ipt_chain
    ipt_is[table]="filter|nat|mangle|raw|security"
    _comp_cmd_iptables__capture '
        /^\*(filter|nat|mangle|raw|security)$/ { table = substr($0, 2) }
        $0 == "-N " ENVIRON["IPT_CHAIN"] || $1 == ":" ENVIRON["IPT_CHAIN"] {
            printf "|%s", table
        }' _comp_cmd_iptables__print_tables "$ipt_chain"
    ipt_is[table]=$table
    [[ $REPLY ]] && _comp_cmd_iptables__narrow "table=${REPLY:1}" &&
        [[ $REPLY != *filter* ]] || return
    ipt_table=${REPLY:1} ipt_is[table]=${REPLY:1} ipt_context+=" table=$REPLY"
}

_comp_cmd_iptables__uses_sudo()
{
    local REPLY
    ((EUID != 0)) && _comp_cmd_iptables__setting SUDO
}

# Like _comp_cmd_iptables__exec, through sudo if the user asked for that.
_comp_cmd_iptables__exec_as_root()
{
    _comp_cmd_iptables__uses_sudo && set -- sudo -n "$@"
    _comp_cmd_iptables__exec "$@"
}

# Offer the user-defined chains through nft, which reads no rule to list them.
# Sample of its output:
#   table ip nat {
#           chain OUTPUT {
#                   type nat hook output priority -100; policy accept;
#           }
#           chain WEB {
#           }
# @param $1  The start of an AWK program, which defines found().
# @return  False (1) if nft cannot tell.
_comp_cmd_iptables__offer_nft_chains()
{
    local family=${ipt_is[family]/ipv4/ip} program=$1 REPLY
    [[ ${ipt_is[backend]-} == nft ]] && ((EUID == 0)) &&
        _comp_cmd_iptables__which nft || return
    set -- exec "$REPLY" list chains "${family/v/}"
    _comp_cmd_iptables__offer_few_chains "$@" && return
    _comp_cmd_iptables__offer_found "$program"'
        $0 == "\t}" { if (chain != "") found(chain); next }
        $1 == "chain" { chain = $2 ""; next }
        $1 == "type" { chain = "" }
        $1 == "table" { wanted = index(tables, "|" $3 "|") }' "$@"
}

# Offer the chains of a short listing without AWK or a watchdog, because an
# everyday TAB spends most of its time starting processes. The real nft waits
# for no lock, so only its CPU time needs a limit.
# @param $@  exec, nft and its arguments.
# @return  False (1) if nft is a script, fails, or lists many chains.
_comp_cmd_iptables__offer_few_chains()
{
    local REPLY line chain="" table="" met="" many="many chains $5"
    [[ ! $ipt_stalled$ipt_debug && -r $2 &&
        ! ${_comp_cmd_iptables__mut_probes[$many]-} ]] &&
        read -rn 4 <"$2" && [[ $REPLY == ?ELF ]] && REPLY=$(
            exec </dev/null 2>/dev/null
            ulimit -c 0 -t 1
            "$@"
        ) || return
    if ((${#REPLY} > 8192)); then
        _comp_cmd_iptables__mut_probes[$many]=set
        return 1
    fi
    # Leave a line for each table and each chain, with the hook on that line.
    line=$'\n\t}'
    REPLY=${REPLY//"$line"/} REPLY=${REPLY//$'\n\t\t'/}
    local -a lines=()
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY" || return 0
    for line in "${lines[@]}"; do
        case $line in
            "table "*)
                table=${line% *} table=${table##* }
                [[ $IPT_TABLES == *"|$table|"* ]] || table=""
                ;;
            *" {"*"type "* | [!$'\t']*) ;;
            $'\tchain '"$IPT_EXCEPT {"*) met+=$table ;;
            $'\tchain '"$ipt_item"*" {"*)
                chain=${line:7}
                [[ $table ]] && ipt_offers+=("${chain%% *}")
                ;;
        esac
    done
    [[ ! $met ]] || ipt_offers+=(" ")
}

# Offer the user-defined chains, which -S prints as "-N WEB" and iptables-save
# as ":WEB - [0:0]".
# @param $1  A chain to leave out.
#   If it is there, the last offer is " ".
_comp_cmd_iptables__offer_user_chains()
{
    [[ $ipt_program && ${ipt_is[table]} ]] || return 0
    local -x IPT_TABLES="|${ipt_is[table]}|" IPT_EXCEPT=$1
    local program='
        function found(name) {
            if (wanted && name == except) met = 1; else if (wanted) offer(name)
        }
        BEGIN {
            except = ENVIRON["IPT_EXCEPT"] ""; tables = ENVIRON["IPT_TABLES"]
        }
        END { if (met) print " " }'
    _comp_cmd_iptables__offer_nft_chains "$program" ||
        _comp_cmd_iptables__offer_found "$program"'
        /^\*/ { table = "|" substr($0, 2) "|"; wanted = index(tables, table) }
        $1 == "-N" { found($2 "") }
        /^:/ && $2 == "-" { found(substr($1, 2)) }
        $1 == "-A" { if (table == tables) exit; wanted = 0 }' \
            _comp_cmd_iptables__print_tables
}

# @param $@  builtin, user, or both.
_comp_cmd_iptables__source_chains()
{
    local row chain listed=" "
    local -a rows=()
    [[ $* == *user ]] && _comp_cmd_iptables__offer_user_chains ""
    [[ $1 == builtin ]] && _comp_cmd_iptables__rows tables || return 0
    for row in "${rows[@]}"; do
        for chain in ${row//[|=]/ }; do
            [[ $chain == "$ipt_item"* && $chain == [[:upper:]]* &&
                $listed != *" $chain "* ]] || continue
            _comp_cmd_iptables__fits chain "$chain" || continue
            if _comp_cmd_iptables__allows "table=${row%% *}"; then
                ipt_offers+=("$chain") listed+="$chain "
            elif [[ ! $ipt_table && ${ipt_spares[*]-} != *"$chain"* ]]; then
                # The table may still follow.
                ipt_spares+=("$chain")
            fi
        done
    done
}

_comp_cmd_iptables__source_other_chains()
{
    _comp_cmd_iptables__offer_user_chains "$ipt_chain"
    local last=$((${#ipt_offers[@]} - 1))
    if ((last >= 0)) && [[ ${ipt_offers[last]} == " " ]]; then
        unset -v 'ipt_offers[last]'
    elif _comp_cmd_iptables__locate_chain; then
        ipt_offers=()
        _comp_cmd_iptables__source_other_chains
    fi
}

_comp_cmd_iptables__source_tables()
{
    local -a rows=()
    _comp_cmd_iptables__locate_chain
    _comp_cmd_iptables__valid_rows tables
    [[ ${ipt_fit[table]-} ]] &&
        _comp_cmd_iptables__keep_rows "@(${ipt_fit[table]}) *"
    _comp_cmd_iptables__offer_rows " "
}

_comp_cmd_iptables__source_files()
{
    local -a found=()
    _comp_cmd_iptables__api _comp_compgen -v found -c "${cur#"$ipt_lead"}" \
        filedir && ipt_offers=("${found[@]}")
    # readline quotes file names itself.
    ipt_verbatim=set
}

# Offer the variables or commands for a $NAME, ${NAME or $(name that ends the
# word.
# @return  False (1) if it does not end in one.
_comp_cmd_iptables__offer_expansions()
{
    local word=${ipt_words[ipt_cursor]} action=variable suffix=""
    [[ $word =~ (\$\{?)([A-Za-z0-9_]*)$ ||
        $word =~ (\$\(|\`)([-A-Za-z0-9_.+]*)$ ]] || return
    case ${BASH_REMATCH[1]} in
        *\{) suffix=\} ;;
        *[\(\`]) action="command" ;;
    esac
    ipt_item=${BASH_REMATCH[2]} ipt_verbatim=set
    ipt_lead=${word:0:${#word}-${#ipt_item}}
    # Our own variables are no use to the user.
    _comp_cmd_iptables__offer_found '!/^(ipt|IPT)_/ { offer($0) }' \
        compgen -A "$action" -S "$suffix" -- "$ipt_item"
    return 0
}

# Read a file of /proc in one go. Line by line, `read` would seek back after
# each, and the kernel would start over.
# @var[out] lines
_comp_cmd_iptables__read_lines()
{
    local text=""
    _comp_cmd_iptables__readable "$1" || return
    IFS="" read -rd "" text <"$1"
    _comp_cmd_iptables__api _comp_split -l lines "$text"
}

# Print a text file as lines of ASCII or UTF-8, however it was saved.
_comp_cmd_iptables__print_text()
{
    local mark="" limit=$((16 << 20))
    _comp_cmd_iptables__readable "$1" || return 0
    if (($(command wc -c <"$1") > limit)); then
        _comp_cmd_iptables__debug "$1 is skipped: it is over $limit bytes"
        return 0
    fi
    IFS="" read -rn 2 mark <"$1"
    if [[ $mark == @($'\xff\xfe'|$'\xfe\xff') ]] &&
        type -P iconv >/dev/null; then
        command iconv -c -f UTF-16 -t UTF-8 <"$1"
    else
        command tr -d '\000\376\377' <"$1"
    fi | command tr '\r' '\n'
}

# Print the first word of each line in the list file that a setting names.
_comp_cmd_iptables__print_list()
{
    local REPLY
    _comp_cmd_iptables__setting "$1" || return 0
    [[ $REPLY == \~/* ]] && REPLY=${HOME-}${REPLY#\~}
    _comp_cmd_iptables__print_text "$REPLY" |
        command awk '
            match($0, /^[^!-~]*"?[0-9A-Fa-f:.\/]+([^!-~]|[#;,"]|$)/) {
                $0 = substr($0, 1, RLENGTH); gsub(/[^0-9A-Fa-f:.\/]/, "")
                print
            }'
}

# Sample of /proc/net/dev, which unlike /sys follows the network namespace:
#     lo:  1024  12  0 ...
_comp_cmd_iptables__source_interfaces()
{
    local line
    local -a lines=()
    _comp_cmd_iptables__read_lines /proc/net/dev || return 0
    for line in "${lines[@]:2}"; do
        line=${line%%:*} line=${line##* }
        [[ $line == "$ipt_item"* ]] && ipt_offers+=("$line")
    done
}

# Sample of /etc/services:  http  80/tcp  www  # WorldWideWeb HTTP
# @param $1  "nat" for the targets, which take a leading digit for a number.
_comp_cmd_iptables__source_services()
{
    _comp_cmd_iptables__readable /etc/services || return 0
    local -x IPT_FLOOR=$ipt_floor IPT_PROTOCOLS=${ipt_is[proto]}
    [[ $IPT_PROTOCOLS == *@(tcp|udp|sctp|dccp)* ]] || IPT_PROTOCOLS="tcp|udp"
    local -x IPT_FOR=${1-}
    _comp_cmd_iptables__offer_found '
        BEGIN {
            lower = ENVIRON["IPT_FLOOR"] ""
            wanted = "^[0-9]+/(" ENVIRON["IPT_PROTOCOLS"] ")$"
        }
        index($0, item) || item == "" || lower != "" {
            sub(/[#\r].*/, "")
            if ($2 ~ wanted)
                for (i = 1; i <= NF; i++)
                    if (i != 2 && !($i in port)) port[$i] = $2 + 0
        }
        END {
            lowest = lower in port ? port[lower] : lower + 0
            for (name in port)
                if (port[name] > lowest &&
                    !(ENVIRON["IPT_FOR"] && name ~ /^[0-9]/))
                    offer(name)
        }' "<" /etc/services
}

# @param $1 $2  An action of compgen, and the file for a static bash, which
#   cannot ask the name service.
_comp_cmd_iptables__source_owners()
{
    local program='{ sub(/:.*/, ""); offer($0) }'
    _comp_cmd_iptables__offer_found "$program" compgen -A "$1" ||
        _comp_cmd_iptables__offer_found "$program" "<" "$2"
}

# Sample of the file:  0-3,8
_comp_cmd_iptables__source_cpus()
{
    local file=/sys/devices/system/cpu/present list range i
    _comp_cmd_iptables__readable "$file" && read -r list <"$file" &&
        [[ $list != *[!-,0-9]* ]] || return 0
    for range in ${list//,/ }; do
        for ((i = ${range%-*}; i <= ${range#*-}; i++)); do
            _comp_cmd_iptables__offer "$i"
        done
    done
}

# Sample of /proc/self/mounts:  cgroup2 /sys/fs/cgroup cgroup2 rw 0 0
_comp_cmd_iptables__source_cgroups()
{
    local root="" path
    local -a lines=() found=() below=()
    _comp_cmd_iptables__read_lines /proc/self/mounts || return 0
    for path in "${lines[@]}"; do
        path=${path#* }
        [[ ${path#* } == "cgroup2 "* ]] && root=${path%% *} && break
    done
    [[ $root && /$ipt_item != */..* ]] || return 0
    [[ $ipt_item == /* ]] || root+=/
    _comp_cmd_iptables__api _comp_expand_glob found '"$root$ipt_item"*/' ||
        return 0
    for path in "${found[@]}"; do
        if _comp_cmd_iptables__api _comp_expand_glob below '"$path"*/'; then
            ipt_nospace=set
            [[ $path == "$root$ipt_item/" ]] && path+=/
        fi
        path=${path#"$root"}
        ipt_offers+=("${path%/}")
    done
}

# Offer the names in a file of numbers and names, such as "1 uplink".
# @param $2  A second such file. iptables does not read it, so its names
#   complete to their numbers.
_comp_cmd_iptables__source_names()
{
    local file number name
    for file; do
        _comp_cmd_iptables__readable "$file" || continue
        while read -r number name _ || [[ $number ]]; do
            name=${name%$'\r'}
            [[ $number == [0-9]* && $name == [!#]* ]] || continue
            if [[ $file == "$1" ]]; then
                _comp_cmd_iptables__offer "$name"
            elif [[ $name == "$ipt_item"* || $number == "$ipt_item"* ]]; then
                ipt_spares+=("$number")
            fi
        done <"$file"
    done
}

# Sample of pf.os:  S4:64:1:60:M*,S,T,N,W0:  Linux:2.4::Linux 2.4
_comp_cmd_iptables__source_genres()
{
    local REPLY
    _comp_cmd_iptables__setting OSF_PF_OS ||
        for REPLY in {/etc{,/xtables},/usr{/local,}/share/{x,ip}tables}; do
            REPLY+=/pf.os
            [[ -f $REPLY ]] && break
        done
    _comp_cmd_iptables__offer_found '!/^[ \t]*#/ && split($0, field, ":") > 6 {
        gsub(/^[ \t@*]+|[ \t]+$/, "", field[6]); offer(field[6])
    }' _comp_cmd_iptables__print_text "$REPLY"
}

# AWK functions for IP addresses.
_comp_cmd_iptables__awk_addresses='
    function hex(text,  i, n) {
        for (i = 1; i <= length(text); i++)
            n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
        return n + 0
    }
    # Split an address into 16-bit groups. Gives its length in bits, or 0.
    function parse(text, group,  n, i, k, part, gap, low) {
        if (text ~ /^[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+$/) {
            split(text, part, ".")
            for (i = 1; i <= 4; i++) if (part[i] + 0 > 255) return 0
            group[1] = part[1] * 256 + part[2]
            group[2] = part[3] * 256 + part[4]
            return 32
        }
        if (match(text, /:[0-9]+\.[0-9.]+$/)) {
            k = RSTART
            if (!parse(substr(text, k + 1), low)) return 0
            text = sprintf("%s%x:%x", substr(text, 1, k), low[1], low[2])
        }
        if (text !~ /^[0-9a-f]*:[0-9a-f:]*$/ || text ~ /:::|::.*::/ ||
            text ~ /^:[^:]|[^:]:$|[^:][^:][^:][^:][^:]/) return 0
        gap = sub(/::/, ":-:", text); gsub(/^:|:$/, "", text)
        n = split(text, part, ":"); k = 0
        if (gap ? n > 8 : n != 8) return 0
        for (i = 1; i <= n; i++)
            if (part[i] != "-") group[++k] = hex(part[i])
            else for (gap = n; gap <= 8; gap++) group[++k] = 0
        return 128
    }
    # Write the network of a parsed address in its usual, shortest form.
    function network(group, bits, prefix,  i, n, step, text, run, gap) {
        for (i = 1; i <= bits / 16; i++) {
            for (step = 1; step < 65536 && prefix + n < i * 16; n++) step *= 2
            n = group[i] - group[i] % step
            if (bits == 32) text = text "." int(n / 256) "." n % 256
            else text = text sprintf(":%x", n)
            n = 0
        }
        if (bits == 32) return substr(text, 2) "/" prefix
        text = text ":"
        for (run = ":0:0:"; index(text, run); run = run "0:") gap = run
        if (gap != "") sub(gap, "-", text)
        gsub(/^:|:$/, "", text); sub(/-/, "::", text)
        return text "/" prefix
    }'

# @param $@  What is valid besides the addresses of the list file: local
#   addresses, host names (hosts), prefixes, names of networks (networks).
_comp_cmd_iptables__source_addresses()
{
    ipt_any_case=set
    local -x IPT_VALID=" $* " IPT_FAMILY=${ipt_is[family]}
    _comp_cmd_iptables__offer_found "$_comp_cmd_iptables__awk_addresses"'
        function address(text,  part, n) {
            if (!typed(text)) return
            n = split(text = tolower(text), part, "/")
            if (n > 2 || parse(part[1], group) != bits) return
            if (n == 1) offer(text)
            else if (valid ~ / prefixes / && (part[2] ~ /^[0-9]+$/ ? \
                part[2] + 0 <= bits : parse(part[2], group) == bits))
                offer(text)
            else if (part[2] == bits "") offer(part[1])
        }
        BEGIN {
            valid = ENVIRON["IPT_VALID"]
            bits = ENVIRON["IPT_FAMILY"] == "ipv6" ? 128 : 32
        }
        /^=[a-z]+$/ { section = $0; next }
        section == "" { address($0); next }
        { sub(/#.*/, "") }
        section == "=local" {
            split($4, part, "/"); address(part[1])
            if (part[2] != "" && part[2] + 0 < bits &&
                parse(part[1], group) == bits)
                address(network(group, bits, part[2] + 0))
        }
        section == "=networks" && bits == 32 && $2 ~ /^[0-9.]+$/ {
            while (split($2, part, ".") < 4) $2 = $2 ".0"
            address($2)
            if (valid ~ / networks /) offer($1)
        }
        section == "=families" && (size = parse(tolower($1), group)) {
            for (i = 2; i <= NF; i++) own[$i] += size == bits
        }
        section == "=hosts" {
            if (/:|^[0-9.]*$/) address($0)
            else if (/^[A-Za-z0-9_][-A-Za-z0-9_.]*$/ &&
                (!($0 in own) || own[$0])) offer($0)
        }' _comp_cmd_iptables__print_addresses "$IPT_VALID"
}

# Print each origin of addresses under a heading.
# Samples of "ip -o address", /etc/hosts and /etc/networks:
#   2: lan0    inet 192.0.2.1/24 scope global lan0
#   127.0.0.1  localhost
#   link-local  169.254.0.0
_comp_cmd_iptables__print_addresses()
{
    local REPLY
    local -a found=()
    _comp_cmd_iptables__print_list IPLIST_FILE
    printf '\n=local\n'
    [[ $1 == *" local "* ]] && _comp_cmd_iptables__setting IP_LOCAL on &&
        (_comp_cmd_iptables__exec ip -o address show)
    printf '\n=networks\n'
    [[ $1 == *" prefixes "* ]] && _comp_cmd_iptables__setting NETWORKS on &&
        _comp_cmd_iptables__print_text /etc/networks
    if [[ $1 == *" hosts "* ]]; then
        printf '\n=families\n'
        _comp_cmd_iptables__print_text "${HOSTFILE:-/etc/hosts}"
        printf '\n=hosts\n'
        _comp_cmd_iptables__api _comp_compgen -v found -c "" known_hosts -- ""
        printf '%s\n' ${found[@]+"${found[@]}"}
    fi
}

# For ADDRESS[-ADDRESS][:PORT], where IPv6 needs brackets to have a port.
_comp_cmd_iptables__source_nat_addresses()
{
    local whole=$ipt_item port='^[^:]*:'
    [[ ${ipt_is[family]} == ipv6 ]] && port='^\[.*\]:'
    if [[ $whole =~ $port ]]; then
        ipt_lead+=$BASH_REMATCH ipt_item=${whole:${#BASH_REMATCH}}
        _comp_cmd_iptables__allows "since=1.8.9" || return 0
        [[ $ipt_used == *" --protocol "* &&
            ${ipt_is[proto]} == @(tcp|udp|sctp|dccp) ]] &&
            _comp_cmd_iptables__source_services nat
    else
        ipt_item=${whole##*[-[]}
        ipt_lead+=${whole:0:${#whole}-${#ipt_item}}
        [[ $whole == \[* ]] && ipt_nospace=set
        _comp_cmd_iptables__source_addresses local
    fi
}

_comp_cmd_iptables__source_macs()
{
    local REPLY
    _comp_cmd_iptables__setting MAC_MODE
    ipt_any_case=set
    _comp_cmd_iptables__offer_found '
        BEGIN { byte = "[0-9a-f][0-9a-f]?"; byte3 = byte ":" byte ":" byte }
        { sub(/.* (link\/ether|lladdr) /, "") }
        tolower($1) ~ "^" byte3 ":" byte3 "$" { offer($1) }' \
        _comp_cmd_iptables__print_macs "${REPLY:-both}"
}

# Samples of "ip -o link", "ip neighbour" and /etc/ethers:
#   2: lan0: <UP> mtu 1500 ... link/ether 02:00:00:aa:bb:01 brd ff:ff:...
#   192.0.2.9 dev lan0 lladdr 02:00:00:aa:bb:09 REACHABLE
#   02:00:00:aa:bb:09  printer
_comp_cmd_iptables__print_macs()
{
    [[ $1 == @(file|both) ]] && _comp_cmd_iptables__print_list MACLIST_FILE
    [[ $1 == @(system|both) ]] || return 0
    (_comp_cmd_iptables__exec ip -o link show)
    (_comp_cmd_iptables__exec ip neighbour show)
    _comp_cmd_iptables__print_text /etc/ethers
}

# Sample of "ipset list -terse", which leaves the members out:
#   Name: blocklist
#   Type: hash:ip,port
#   Header: family inet hashsize 1024 maxelem 65536
_comp_cmd_iptables__source_sets()
{
    local -x IPT_FAMILY=${ipt_is[family]}
    _comp_cmd_iptables__offer_found '
        /^Name: / { name = substr($0, 7); family = "" }
        /^Type: bitmap:ip/ { family = "ipv4" }
        /^Header:/ {
            if ($2 == "family") family = $3 == "inet6" ? "ipv6" : "ipv4"
            if (family == "" || family == ENVIRON["IPT_FAMILY"]) offer(name)
        }' _comp_cmd_iptables__exec_as_root ipset list -terse
}

# End the list of src and dst once the set's fields all have one.
_comp_cmd_iptables__source_set_fields()
{
    local -x IPT_SET=${ipt_words[ipt_cursor - 1]#--*=}
    local REPLY given=${ipt_taken//[!,]/}
    _comp_cmd_iptables__capture '
        /^Name: / { name = substr($0, 7) }
        /^Type: (hash|bitmap):/ && name == ENVIRON["IPT_SET"] "" {
            print split($2, fields, ",")
        }' _comp_cmd_iptables__exec_as_root ipset list -terse
    [[ $REPLY == [1-6] ]] && ipt_room=$((REPLY - (${#given} ? ${#given} : 1)))
}

# Sample of "nfacct list":  { pkts = 000, bytes = 000 } = web;
_comp_cmd_iptables__source_accounts()
{
    _comp_cmd_iptables__offer_found \
        'sub(/^[^}]*} = /, "") && sub(/;$/, "") { offer($0) }' \
        _comp_cmd_iptables__exec nfacct list
}

# Samples of "nfct list timeout" and "nfct list helper":
#   .quick = {              {
#                                   .name = rpc,
_comp_cmd_iptables__source_conntrack_objects()
{
    _comp_cmd_iptables__offer_found '
        sub(/^\./, "") && sub(/ = [{]$/, "") ||
            sub(/^\t\.name = /, "") && sub(/,$/, "") { offer($0) }' \
        _comp_cmd_iptables__exec nfct list "$1"
}

# Sample of "tc class show":  class htb 1:10 parent 1:1 prio 0 rate 1Mbit
_comp_cmd_iptables__source_classes()
{
    _comp_cmd_iptables__offer_found '$3 ~ /:[0-9a-f]+$/ { offer($3) }' \
        _comp_cmd_iptables__print_classes
}

# tc shows classes one link at a time.
# Sample of "tc qdisc show":  qdisc htb 1: dev lan0 root refcnt 2
_comp_cmd_iptables__print_classes()
{
    _comp_cmd_iptables__exec tc qdisc show |
        command awk '
            $3 != "0:" && $4 == "dev" && !seen[$5]++ {
                print "class show dev " $5
            }' | _comp_cmd_iptables__exec tc -force -batch -
}

# Offer the names in a folder of /proc.
_comp_cmd_iptables__source_entries()
{
    local dir=$1
    local -a found=()
    _comp_cmd_iptables__api _comp_expand_glob found '"$dir"/*' &&
        _comp_cmd_iptables__offer "${found[@]##*/}"
}

# Offer the queues or groups that a program listens on, from a file whose
# lines start with their numbers.
_comp_cmd_iptables__source_listeners()
{
    local number
    _comp_cmd_iptables__readable "$1" || return 0
    while read -r number _; do
        _comp_cmd_iptables__offer "$number"
    done <"$1"
}

# Offer the values that the rules of any table give an option.
_comp_cmd_iptables__source_used_values()
{
    [[ $ipt_program ]] || return 0
    local -x IPT_OPTION=$1
    local save=$ipt_program-save
    _comp_cmd_iptables__uses_sudo && save=${save##*/}
    _comp_cmd_iptables__offer_found '/^-A / {
        gsub(/ "([^\\"]|\\.)*"/, " -")
        for (i = 3; i < NF; i++)
            if ($i == ENVIRON["IPT_OPTION"]) offer($(i + 1))
    }' _comp_cmd_iptables__exec_as_root "$save"
}

# AWK functions that reduce the spellings of a value to one.
_comp_cmd_iptables__awk_spellings='
    function learn_file(id, file, field,  line, word, n, i) {
        while ((getline line < file) > 0) {
            sub(/#.*/, "", line)
            n = split(tolower(line), word, field == 3 ? ":" : " ")
            if (field == 3) n = 1; else sub(/\/.*/, "", word[field])
            for (i = 1; i <= n; i++)
                if (i != field && !((id, word[i]) in means))
                    means[id, word[i]] = word[field]
        }
        close(file)
    }
    # Learn the names that a kind has, from its row and its keywords.
    function learn(id,  token, n, i, part, name, k) {
        if (learnt[id]++) return
        for (n = split(tolower(id), token, " "); n > 1; n--) {
            if (token[n] ~ /=|^(keywords|any-case|units|repeats)$/ ||
                token[n] ~ /^(abbreviated|extended)$/) continue
            split(token[n], part, ":")
            for (k = i = split(part[1], name, "|"); i > 0; i--)
                means[id, name[i]] = part[2] != "" ? part[2] : \
                    name[name[k] ~ /^[0-9]+$/ ? k : 1]
        }
        if (id ~ /=services/) learn_file(id, "/etc/services", 2)
        if (id ~ /=nat_addresses/) learn_file(id, "/etc/services", 2)
        if (id ~ /=protocols/) learn_file(id, "/etc/protocols", 2)
        if (id ~ /=owners:user/) learn_file(id, "/etc/passwd", 3)
        if (id ~ /=owners:group/) learn_file(id, "/etc/group", 3)
        if (id ~ /=addresses/) learn_file(id, "/etc/hosts", 1)
    }
    function number(text,  n, i) {
        if (text ~ /^0x[0-9a-f]+$/)
            return sprintf("%.0f", hex(substr(text, 3)))
        if (text !~ /^0[0-7]+$/) return text
        for (i = 2; i <= length(text); i++) n = n * 8 + substr(text, i, 1)
        return sprintf("%.0f", n)
    }
    function meaning(id, word,  key, part) {
        if ((id, word) in means) return means[id, word]
        if (id ~ / abbreviated / && word ~ /^[a-z]/)
            for (key in means)
                if (index(key, id SUBSEP word) == 1) return means[key]
        return word
    }
    function plain_item(id, text,  part, n, i, bits, mask, group, prefix) {
        n = split(text, part, "/")
        if (id ~ /=addresses/ && (bits = parse(meaning(id, part[1]), group))) {
            prefix = n > 1 ? part[2] + 0 : bits
            if (parse(part[2], mask))
                for (prefix = i = 0; ++i <= bits / 16;)
                    for (n = mask[i]; n >= 32768; n = n * 2 % 65536) prefix++
            return network(group, bits, prefix)
        }
        if (id ~ / units / && text ~ /^[0-9]+(\/[smhd][a-z]*)?$/)
            return part[1] * (part[2] ~ /^d/ ? 1 : part[2] ~ /^h/ ? 24 : \
                part[2] ~ /^m/ ? 1440 : 86400) "/day"
        if (text ~ /^[0-9]*\.[0-9]+$/) return sprintf("%.6f", text)
        sub(/\/(0xffffffff|4294967295)$/, "", text)
        for (n = ""; match(text, /[:\/]/); text = substr(text, i + 1)) {
            i = RSTART
            n = n number(meaning(id, substr(text, 1, i - 1)))
            n = n substr(text, i, 1)
        }
        return n number(meaning(id, text))
    }
    # @param id  How to read the value: "text", or the row of its kind.
    function plain(id, value,  text, item, n, i, k) {
        if (id == "text") return value ""
        if ((id, value) in plains) return plains[id, value]
        learn(id)
        text = tolower(value)
        if (meaning(id, text) ~ /,/) text = meaning(id, text)
        n = split(text, item, ",")
        for (i = 1; i <= n; i++) {
            text = plain_item(id, item[i]) ""
            for (k = i; k > 1 && item[k - 1] "" > text; k--)
                item[k] = item[k - 1]
            item[k] = text
        }
        for (text = ""; n > 0; n--) text = text "," item[n]
        return plains[id, value] = text
    }'

# The AWK program behind _comp_cmd_iptables__read_rules. Sample input:
#   *filter
#   -A INPUT ! -s 192.0.2.9/32 -m comment --comment "a \"b\"" -j DROP
_comp_cmd_iptables__awk_rules='
    # Split a line into words. Only a quote at the start of a word is one, and
    # what it opens may run over several lines.
    function read_words(  n, rest, line, text, part) {
        split("", quoted)
        if (!index($0, " \"")) return split($0, word, " ")
        # Most rules with a quote have just one plain text, which is quicker.
        if (split($0, part, /"/) == 3 && part[1] ~ / --[^ ]* $/ &&
            !index(part[2], "\\")) {
            quoted[text = split(part[1], word, " ") + 1] = 1
            n = split(part[1] "- " part[3], word, " "); word[text] = part[2]
            return n
        }
        for (rest = $0; rest != ""; sub(/^ +/, "", rest)) {
            quoted[++n] = rest ~ /^"/ && n > 2 && word[n - 1] !~ /^-.$/
            if (!quoted[n]) match(rest, /^[^ ]*/)
            else while (!match(rest, /^"([^\\"]|\\.)*"/)) {
                if ((getline line) <= 0) return n - 1
                rest = rest "\n" line; whole = whole " " line
            }
            text = substr(rest, 1, RLENGTH); rest = substr(rest, RLENGTH + 1)
            word[n] = quoted[n] ? "" : text
            if (!quoted[n]) continue
            text = substr(text, 2, length(text) - 2)
            while (match(text, /\\./)) {
                word[n] = word[n] substr(text, 1, RSTART - 1)
                word[n] = word[n] substr(text, RSTART + 1, 1)
                text = substr(text, RSTART + 2)
            }
            word[n] = word[n] text
        }
        return n
    }
    # Group the words into options, each with its extension and values.
    function read_options(n,  i, k, extension, bang) {
        for (i = 3; i <= n; i++) {
            if (k && (word[i] !~ /^(-.|!$)/ || quoted[i] ||
                !values[k] && index(takes_text, " " name[k] " "))) {
                value[k, ++values[k]] = word[i]
                if (name[k] ~ /^-[mj]$/) extension = word[i]
            } else if (word[i] == "!") bang = "!"
            else {
                name[++k] = word[i]; negated[k] = bang ""; bang = ""
                unit[k] = word[i] ~ /^--/ ? extension "" : ""
                values[k] = taken[k] = 0
            }
        }
        return k
    }
    function same(t, k,  i, id) {
        if (taken[k] || typed[t, 1] != unit[k] || typed[t, 2] != negated[k] ||
            !index(typed[t, 3], "|" name[k] "|")) return 0
        for (i = 1; i * 2 + 3 <= fields[t]; i++) {
            id = typed[t, i * 2 + 2]
            if (i > values[k]) return 0
            if (plain(id, typed[t, i * 2 + 3]) != plain(id, value[k, i]))
                return 0
        }
        return 1
    }
    function agrees(n,  t, k, protocol) {
        for (k = 1; k <= n; k++) if (name[k] == "-p") protocol = value[k, 1]
        for (t = 1; t <= records; t++) {
            if (t == asked) continue
            for (k = 1; k <= n && !same(t, k); k++);
            if (k <= n) taken[k] = 1
            else if (typed[t, 3] !~ /\|-m\|/ || typed[t, 5] != protocol)
                return 0
        }
        return 1
    }
    function offer(tag, text,  part, n, i) {
        if (substr(text, 1, length(item)) != item || seen[tag text]++ ||
            ++offered > 200000 || (size += length(text)) > 8000000) return
        # Not with gsub, whose backslashes differ between awks.
        n = split(text, part, /\\/); text = part[1]
        for (i = 2; i <= n; i++) text = text "\\\\" part[i]
        n = split(text, part, /\n/); text = part[1]
        for (i = 2; i <= n; i++) text = text "\\n" part[i]
        out[++lines] = tag text
    }
    # Matches must be given in the order of the rule, so the next one is due
    # only when the earlier ones are complete. That of -p needs no -m.
    function offer_next(n,  k, busy, later, protocol, no_protocol, found, at) {
        at = (fields[asked] - 1) / 2
        for (k = 1; k <= n; k++) {
            if (name[k] == "-p" && taken[k]) protocol = value[k, 1]
            sub(/^(ipv6-icmp|icmpv6)$/, "icmp6", protocol)
            if (name[k] ~ /^-[mj]$/)
                later = !taken[k] && (busy || value[k, 1] != protocol)
            if (name[k] == "-p") no_protocol = !taken[k]
            # iptables takes a port after an address only once it knows -p.
            if (taken[k] || no_protocol && !asked && values[k] &&
                value[k, 1] ~ /^[0-9.-]*:[0-9]|]:[0-9]/ && unit[k] ~ /^[A-Z]/)
                continue
            if (asked) {
                if (same(asked, k) && !(later && unit[k] != "") && ++found)
                    offer(busy && name[k] == "-m" ? "l" : "v", value[k, at])
            } else if (unit[k] != "" ? !later : name[k] != "-m" || !busy) {
                if (negated[k] == bang) options[name[k]]
                else if (negated[k] != "") options["!"]
            }
            if (name[k] == "-m" || unit[k] != "") busy = 1
        }
        return !asked || found
    }
    BEGIN {
        chain = ENVIRON["IPT_CHAIN"] ""; item = ENVIRON["IPT_ITEM"] ""
        bang = ENVIRON["IPT_NEGATED"] ""; asked = ENVIRON["IPT_ASKED"] + 0
        texts = ENVIRON["IPT_TEXTS"] + 0
        follow = ENVIRON["IPT_FOLLOW"] != ""
        takes_text = ENVIRON["IPT_TAKES_TEXT"]; gsub(/\n/, " ", takes_text)
        records = split(ENVIRON["IPT_TYPED"], record, /\036/) - 1
        for (t = 1; t <= records; t++) {
            fields[t] = split(record[t], word, /\037/)
            for (i = 1; i <= fields[t]; i++) typed[t, i] = word[i] ""
            typed[t, 3] = "|" typed[t, 3] "|"
        }
    }
    /^\*/ {
        wanted = index(ENVIRON["IPT_TABLES"], "|" substr($0, 2) "|"); count = 0
    }
    wanted && (/^-[NP] / && $2 "" == chain || $1 == ":" chain) { exists = 1 }
    /^-A / {
        own = wanted && $2 "" == chain; whole = $0
        if (own && follow || index($0, " \"")) n = read_words()
        if (!own) next
        if (++count > most) {
            most = count
            if (substr(count, 1, length(item)) == item && texts-- > 0)
                out[++lines] = "t" count " " \
                    substr(whole, length(chain) + 5, 500)
        }
        if (follow && agrees(n = read_options(n)))
            agreeing += offer_next(n) > 0
    }
    END {
        if (!exists) exit
        print most + 0; print agreeing + 0; text = "="
        for (t in options) if (t ~ /^[-!][-A-Za-z0-9]*$/) text = text " " t
        print text
        for (i = 1; i <= lines; i++) print out[i]
    }'

# Keep a rule's option in ipt_typed, to compare it with the rules that exist.
# A record holds, with \037 between them: the extension, "!", the option's
# spellings, then for each value how to read it and the value.
# @param $1  The option's row.
_comp_cmd_iptables__record_option()
{
    local unit="" names=${1%% *} saved="" apart=$'\037'
    ipt_recording=""
    if ((owner)); then
        unit=${ipt_units[owner]#*:}
    elif [[ $1 != *command=A\|C* ]]; then
        return
    fi
    if [[ $1 == *" saved="* ]]; then
        saved=${1#* saved=} saved=${saved%% *}
        names+="|${saved%%:*}" saved=${saved#"${saved%%:*}"}
    fi
    saved=${saved//:/"$apart$apart"}
    ipt_typed+=("$unit$apart${negated:+!}$apart$names$saved")
    ipt_recording=set
}

# @param $1  The value's kind.
_comp_cmd_iptables__record_value()
{
    local REPLY reading=text
    local -a rows=()
    if [[ $1 == match ]]; then
        _comp_cmd_iptables__row match "$2" && set -- "$1" "${REPLY%%[ |]*}"
    elif _comp_cmd_iptables__row kinds "$1" &&
        [[ $REPLY != *" literal "* ]]; then
        reading=$REPLY
        _comp_cmd_iptables__row keywords "$1" && reading+=" $REPLY"
        [[ $1 == *protocol ]] && _comp_cmd_iptables__rows protocols &&
            reading+=" ${rows[*]%% *}"
    fi
    ipt_typed[${#ipt_typed[@]} - 1]+=$'\037'$reading$'\037'$2
}

# Read the chain once for each TAB.
# @var[out] ipt_rules  The number of rules, the number of those that agree
#   with ipt_typed, the options that they have next, and a line for each value
#   (v), each value that may come later (l) and each rule to show (t).
_comp_cmd_iptables__read_rules()
{
    if [[ ! $ipt_rules_read ]]; then
        ipt_rules_read=set
        [[ $ipt_program && $ipt_chain == [!-]* && ${ipt_is[table]} ]] ||
            return
        local REPLY
        _comp_cmd_iptables__capture_rules
        [[ ! $REPLY ]] && _comp_cmd_iptables__locate_chain &&
            _comp_cmd_iptables__capture_rules
        _comp_cmd_iptables__api _comp_split -l ipt_rules "$REPLY"
    fi
    ((${#ipt_rules[@]}))
}

# @var[out] REPLY
_comp_cmd_iptables__capture_rules()
{
    _comp_cmd_iptables__row values text
    local -x IPT_TABLES="|${ipt_is[table]}|" IPT_CHAIN=$ipt_chain \
        IPT_ITEM=$ipt_item IPT_ASKED=$ipt_asked IPT_NEGATED=${ipt_negated:+!} \
        IPT_FOLLOW="" IPT_TEXTS=0 IPT_TAKES_TEXT=$REPLY IPT_TYPED=""
    ((${#ipt_typed[@]})) && printf -v IPT_TYPED '%s\036' "${ipt_typed[@]}"
    [[ $ipt_command == [CD] ]] && IPT_FOLLOW=set
    [[ $ipt_hinting && $ipt_kind == @(rule|position) ]] && IPT_TEXTS=1000
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_addresses
        $_comp_cmd_iptables__awk_spellings $_comp_cmd_iptables__awk_rules" \
        _comp_cmd_iptables__print_tables "$ipt_chain"
}

# @param $1  "end" to offer the place after the last rule too.
_comp_cmd_iptables__source_rule_numbers()
{
    # -D takes a rule's number or its options.
    [[ $ipt_command == D && ${ipt_fit[command]-} ]] && return
    _comp_cmd_iptables__read_rules && [[ $ipt_rules == +([0-9]) ]] || return 0
    local i last=$((ipt_rules + $#))
    for ((i = 1; i <= last && i <= 200000; i++)); do
        [[ $i == "$ipt_item"* ]] && ipt_offers+=("$i")
    done
    compopt -o nosort 2>/dev/null
    [[ $ipt_hinting ]] && _comp_cmd_iptables__note_rules "$last"
}

# After -D or -C, offer what the rules that agree with the line have next.
# @return  False (1) if none agrees, and ordinary completion applies.
_comp_cmd_iptables__follow_rules()
{
    [[ ! ${ipt_unexpanded[*]-} ]] || return
    # Only the options of a rule are recorded.
    [[ $ipt_loaded || $ipt_owner != 0 ||
        $ipt_kind == @(protocol|networks|interface|match|target|goto) ]] &&
        _comp_cmd_iptables__read_rules && [[ ${ipt_rules[1]-0} != 0 ]] ||
        return

    if [[ $ipt_loaded ]]; then
        [[ $ipt_kind ]] && _comp_cmd_iptables__offer_values
        ipt_following=" ${ipt_rules[2]-} "
        _comp_cmd_iptables__offer_options
        ipt_following=""
        [[ ${ipt_item//-/} ]] || return 0
    else
        local line value
        for line in "${ipt_rules[@]:3}"; do
            value=${line:1}
            [[ $value == *\\* ]] && printf -v value %b "$value"
            [[ $line == v* ]] && ipt_offers+=("$value")
            [[ $line == l* ]] && ipt_spares+=("$value")
        done
    fi
    _comp_cmd_iptables__use_spares
    ((${#ipt_offers[@]}))
}

# Turn ipt_offers into what readline has to insert.
_comp_cmd_iptables__insert()
{
    ((${#ipt_offers[@]})) || return 0
    local i
    # Offers that differ in case within the typed part would shorten it.
    local n=${#ipt_item} start=${ipt_offers:0:${#ipt_item}} differ=""
    [[ $ipt_any_case && $ipt_item ]] && for i in "${!ipt_offers[@]}"; do
        [[ ${ipt_offers[i]} == "$start"* ]] || differ=set
    done
    [[ $differ ]] && for i in "${!ipt_offers[@]}"; do
        ipt_offers[i]=$ipt_item${ipt_offers[i]:n}
    done
    if ((ipt_kept > ${#ipt_lead})); then
        local kept=${ipt_item:0:ipt_kept-${#ipt_lead}}
        ipt_offers=("${ipt_offers[@]#${kept//?/?}}")
    elif ((ipt_kept < ${#ipt_lead})); then
        for i in "${!ipt_offers[@]}"; do
            ipt_offers[i]=${ipt_lead:ipt_kept}${ipt_offers[i]}
        done
    fi
    [[ $ipt_verbatim ]] || _comp_cmd_iptables__quote
    [[ ! $ipt_nospace ]] || compopt -o nospace 2>/dev/null
}

# Quote ipt_offers for the quote that is open at the cursor, if any.
_comp_cmd_iptables__quote()
{
    local i rest word char q=$ipt_quote
    local special=$'] \\!"#$&\'()*;<>?[^`{|}~'
    [[ $q == \' ]] && special=\'
    [[ $q == \" ]] && special='\"$`!'
    printf -v rest %s "${ipt_offers[@]}"
    # On a long text, a regular expression is faster than a pattern.
    ((${#rest} < 4096)) || [[ $rest =~ [^-A-Za-z0-9_@%+=:,./] ]] || return 0
    [[ $rest == *[!-A-Za-z0-9_@%+=:,./]* ]] || return 0

    for i in "${!ipt_offers[@]}"; do
        [[ ${ipt_offers[i]} == *[!-A-Za-z0-9_@%+=:,./]* ]] || continue
        rest=${ipt_offers[i]} word=""
        # A lone "!" is the negation, and needs no quote.
        [[ $q$ipt_kept$rest == 0! ]] && continue
        while [[ $rest ]]; do
            char=${rest%%[[:cntrl:]"$special"]*}
            word+=$char rest=${rest:${#char}} char=${rest:0:1} rest=${rest:1}
            case $q$char in
                "$q") continue ;;
                *[[:cntrl:]]) printf -v char "$q\$'\\\\%03o'$q" "'$char" ;;
                \'\' | \"!) char=$q\\$char$q ;;
                *) char=\\$char ;;
            esac
            word+=$char
        done
        # readline takes a quote at either end for the user's own.
        [[ $q && $word == "$q"* ]] && word=$q$word
        [[ $q && $word == *"$q" ]] && word+=$q
        ipt_offers[i]=$word
    done
}

# Test whether readline is about to list the results itself, so that they can
# carry hints that are never inserted.
_comp_cmd_iptables__will_list()
{
    local REPLY caller
    # 63 only lists. 33 and 64 also insert the results' common start.
    [[ ${COMP_TYPE-} == @(33|63|64) && $BASH_SUBSHELL == 0 &&
        ! ${READLINE_LINE+set} && ! ${BLE_ATTACHED-} ]] &&
        _comp_cmd_iptables__setting HINTS on || return
    # A wrapper may pick one result and have that inserted.
    for caller in "${FUNCNAME[@]}"; do
        [[ $caller != *fzf* && ($COMP_TYPE == 63 ||
            $caller == @(_comp_*|_command?(_offset)|_root_command|_sudo)) ]] ||
            return
    done
}

# Give the latest offers the summaries of their rows.
# @param $1 $2 $3  The first one's index, their table, and the used options.
_comp_cmd_iptables__note_offers()
{
    local offer token mark REPLY
    for offer in "${ipt_offers[@]:$1}"; do
        _comp_cmd_iptables__row "$2" "$offer" || continue
        mark=""
        for token in $REPLY; do
            case $token in
                required) mark="(required) " ;;
                required=*)
                    [[ $3 == *\ @(${token#*=})\ * ]] && mark="(required) "
                    ;;
                one-of)
                    [[ $mark || $3 == *" one-of "* ]] || mark="(one required) "
                    ;;
            esac
        done
        _comp_cmd_iptables__row "$2" "${REPLY%%[ |]*} #" &&
            ipt_notes[":$offer"]=$mark${REPLY% }
    done
}

# @param $1  The last number that is offered.
_comp_cmd_iptables__note_rules()
{
    local line
    ((${#ipt_offers[@]} <= 1000)) || return 0
    for line in "${ipt_rules[@]:3}"; do
        [[ $line == t* ]] || continue
        line=${line:1}
        ipt_notes[":${line%% *}"]=${line#* }
    done
    (($1 == ipt_rules)) || ipt_notes[":$1"]="(the end)"
}

# Line the notes up with the offers, before those are quoted.
_comp_cmd_iptables__collect_notes()
{
    local i
    ((${#ipt_notes[@]})) && for i in "${!ipt_offers[@]}"; do
        [[ ${ipt_notes[":${ipt_offers[i]}"]-} ]] &&
            ipt_captions[i]=${ipt_notes[":${ipt_offers[i]}"]}
    done
}

# Make a text safe to show on one line.
# @var[out] REPLY
_comp_cmd_iptables__fit_line()
{
    REPLY=${1//[[:cntrl:]]/?}
    REPLY=${REPLY//$'\xc2'[$'\x80'-$'\x9f']/?}
    ((${#REPLY} > width)) || return 0
    # No character is wider than its bytes. Do not cut one in two.
    local end=$((width - 3))
    while ((end > 0)) && [[ ${REPLY:end:1} == [$'\x80'-$'\xbf'] ]]; do
        ((end--))
    done
    REPLY=${REPLY:0:end}...
}

# Rewrite ipt_offers for the listing.
_comp_cmd_iptables__add_hints()
{
    local width=80 height=24 REPLY text=""
    [[ ${COLUMNS-} == [1-9]+([0-9]) ]] && width=$COLUMNS
    [[ ${LINES-} == [1-9]*([0-9]) ]] && height=$LINES
    ((width--))

    if ((${#ipt_offers[@]} > 1 && ${#ipt_captions[@]})); then
        _comp_cmd_iptables__describe_offers
        return
    fi
    ((${#ipt_offers[@]} == 0)) || return 0
    if [[ $ipt_invalid ]]; then
        text=$ipt_invalid
    elif [[ $ipt_kind && ! $ipt_loaded$ipt_verbatim ]] &&
        _comp_cmd_iptables__row kinds "$ipt_kind #"; then
        text="$ipt_option wants ${REPLY% }"
    fi
    [[ $text ]] || return 0
    _comp_cmd_iptables__fit_line "$text"
    # readline would insert a lone result, or a start that all have in common.
    ipt_offers=("$REPLY" " ")
    compopt -o nosort 2>/dev/null
}

_comp_cmd_iptables__describe_offers()
{
    local i name_width=0 line_width=0 note others=""
    local -a lines=() plain=()
    local rules=""
    [[ $ipt_kind == @(rule|position) && $ipt_offers == [0-9]* ]] && rules=set
    [[ $rules ]] || ((${#ipt_offers[@]} <= height * width / 10)) || return 0
    for i in "${!ipt_offers[@]}"; do
        [[ $rules && ${ipt_offers[i]} != [0-9]* ]] && continue
        [[ ${ipt_captions[i]-} ]] &&
            ((${#ipt_offers[i]} > name_width)) && name_width=${#ipt_offers[i]}
    done
    ((name_width && name_width + 10 < width)) || return 0
    for i in "${!ipt_offers[@]}"; do
        note=${ipt_captions[i]-} REPLY=${ipt_offers[i]}
        if [[ $rules && ${ipt_offers[i]} != [0-9]* ]]; then
            # Options after the rules share lines, to keep the rules in sight.
            ((${#others} + ${#REPLY} + 2 > width)) &&
                plain+=("$others") others=""
            others+=${others:+  }$REPLY
            continue
        elif [[ $note ]]; then
            printf -v note '%-*s  %s' "$name_width" "$REPLY" "$note"
            _comp_cmd_iptables__fit_line "$note"
        fi
        ((${#REPLY} > line_width)) && line_width=${#REPLY}
        lines+=("$REPLY")
    done

    if [[ $rules ]]; then
        # A wide result makes readline use a single column.
        printf -v "lines[0]" '%-*s' "$((width / 2 + 1))" "$lines"
        [[ $others ]] && plain+=("$others")
        ipt_offers=("${lines[@]}" ${plain[@]+"${plain[@]}"})
    else
        local columns=$((width / (line_width + 2)))
        ((${#lines[@]} > (columns ? columns : 1) * (height - 2))) ||
            ipt_offers=("${lines[@]}")
    fi
}

# Declare what one TAB knows, and run a command with it.
_comp_cmd_iptables__with_context()
{
    # Here, because an indexed array of that name would evaluate its keys.
    declare -gA _comp_cmd_iptables__mut_rows _comp_cmd_iptables__mut_probes
    declare -gA _comp_cmd_iptables__mut_lists
    # The words after the command's name, unquoted, and the cursor among them.
    local -a ipt_words=() ipt_unexpanded=()
    local ipt_cursor=-1 ipt_quote="" ipt_kept=0
    # What the line says. ipt_units names the tables of the core and of each
    # loaded extension, and ipt_used holds the options used of each. ipt_is
    # and ipt_fit hold alternatives such as nat|mangle, by condition.
    local ipt_program="" ipt_command="" ipt_table="" ipt_chain=""
    local -a ipt_units=(iptables) ipt_used=(" ")
    local -A ipt_is=([family]=ipv4) ipt_fit=()
    # The slot: ipt_item is to be completed, after ipt_lead. It is a value of
    # ipt_kind, or an option of the units in ipt_loaded and ipt_implied.
    local ipt_lead="" ipt_item="" ipt_negated="" ipt_loaded="" ipt_implied=""
    local ipt_kind="" ipt_option="" ipt_owner=0
    # What to offer if ipt_offers stays empty.
    local -a ipt_spares=()
    # The x of iptables 1.8.x.
    local ipt_release=""
    # How to match and insert the offers. Those in ipt_whole end a list.
    local ipt_any_case="" ipt_nospace="" ipt_verbatim="" ipt_whole=""
    local ipt_context="" ipt_stalled="" ipt_rule_only=""
    local ipt_debug=${BASH_COMPLETION_DEBUG-}
    # For following the rules that exist.
    local -a ipt_typed=() ipt_rules=()
    local ipt_recording="" ipt_asked="" ipt_rules_read=""
    local ipt_following="" REPLY
    _comp_cmd_iptables__setting DEBUG && ipt_debug=set
    local ipt_validating="" ipt_invalid=""
    _comp_cmd_iptables__setting VALIDATE_INPUT && ipt_validating=set
    local -A ipt_notes=()
    local -a ipt_captions=()
    local ipt_hinting=""
    "$@"
}

# Fill ipt_offers for the slot under the cursor.
_comp_cmd_iptables__offer_slot()
{
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__settle
    [[ $ipt_debug ]] && _comp_cmd_iptables__debug_context
    [[ ${ipt_unexpanded[ipt_cursor]-} ]] &&
        _comp_cmd_iptables__offer_expansions && return
    [[ $ipt_invalid ]] && return
    [[ $ipt_command == [CD] ]] && _comp_cmd_iptables__follow_rules && return
    [[ $ipt_kind ]] && _comp_cmd_iptables__offer_values
    [[ $ipt_loaded ]] && _comp_cmd_iptables__offer_options
    [[ $ipt_units == iptables ]] || _comp_cmd_iptables__offer_operand
    _comp_cmd_iptables__use_spares
}

_comp_cmd_iptables__debug_context()
{
    local text=${ipt_kind:+$ipt_kind of $ipt_option}
    _comp_cmd_iptables__debug "program=$ipt_program units=${ipt_units[*]}"
    _comp_cmd_iptables__debug "$ipt_context"
    _comp_cmd_iptables__debug \
        "slot=${text:-option} negated=${ipt_negated:-no} word=$ipt_item"
}

# Offer the file that a program such as iptables-restore takes.
_comp_cmd_iptables__offer_operand()
{
    local REPLY
    [[ $ipt_loaded && ! $ipt_kind$ipt_lead && $ipt_item != -* &&
        $ipt_used != *" operand "* ]] &&
        _comp_cmd_iptables__row "$ipt_units" FILE || return 0
    ipt_offers=()
    _comp_cmd_iptables__source_files
}

# Parse the words that describe a line, and run a source.
# @param $1  The source and its arguments.
# @param $2...  Maybe a command's name, then its options.
_comp_cmd_iptables__export_source()
{
    local source=$1 REPLY
    shift
    _comp_cmd_iptables__describe_line "$@"
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__settle
    ipt_item=${cur-}
    # shellcheck disable=SC2086
    _comp_cmd_iptables__source_$source
    _comp_cmd_iptables__use_spares
}

# @param $@  Maybe a command's name, then its options.
_comp_cmd_iptables__describe_line()
{
    [[ ${1-} == [!-!]* ]] || set -- iptables "$@"
    _comp_cmd_iptables__identify "$1"
    ipt_words=("${@:2}")
}

_comp_cmd_iptables__export_rule()
{
    local REPLY
    [[ ${1-} == [1-9]*([0-9]) ]] && (($1 <= cword)) || return 0
    _comp_cmd_iptables__describe_line "${@:2}"
    _comp_cmd_iptables__read_words "$1"
    ipt_rule_only=set
    _comp_cmd_iptables__offer_slot
    _comp_cmd_iptables__insert
}

# The generators below take the start of a command line, which says what the
# names are for: "-t nat", or "ip6tables -A INPUT -p tcp". They give the names
# as they are, unquoted.

# Generate the tables.
# @since 1.0.0
_comp_xfunc_iptables_compgen_tables()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        tables "$@"
}

# Generate a table's chains, built-in and user-defined.
# @since 1.0.0
_comp_xfunc_iptables_compgen_chains()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        "chains builtin user" "$@"
}

# Generate what can follow -j: targets and user-defined chains.
# @since 1.0.0
_comp_xfunc_iptables_compgen_targets()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        targets "$@"
}

# Generate what can follow -m.
# @since 1.0.0
_comp_xfunc_iptables_compgen_matches()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        matches "$@"
}

# Generate what can follow -p.
# @since 1.0.0
_comp_xfunc_iptables_compgen_protocols()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        protocols "$@"
}

# Complete a rule that is part of another command's line, quoted for insertion.
# @param $1  The index in `words` of the rule's first word.
# @param $2...  What iptables would have before it: "iptables -A INPUT".
# @var[in] words cword cur  As `_comp_initialize -n =:` sets them.
# @since 1.0.0
_comp_xfunc_iptables_compgen_rule()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_rule "$@"
}

_comp_cmd_iptables__complete_line()
{
    local REPLY=${words[0]//[\\\'\"]/}
    [[ ${REPLY##*/} == ip*tables* ]] ||
        _comp_cmd_iptables__expand_alias "$REPLY"
    _comp_cmd_iptables__identify "$REPLY"
    _comp_cmd_iptables__read_words 1
    [[ ${COMP_TYPE-9} != 9 ]] && _comp_cmd_iptables__will_list &&
        ipt_hinting=set
    _comp_cmd_iptables__offer_slot
    [[ $ipt_hinting ]] && _comp_cmd_iptables__collect_notes
    _comp_cmd_iptables__insert
    [[ ! $ipt_hinting ]] || _comp_cmd_iptables__add_hints
}

# See through an alias such as ipt='sudo iptables -w'.
# @var[out] REPLY  The command, if $1 is such an alias.
_comp_cmd_iptables__expand_alias()
{
    local word named=""
    local -a parts=()
    [[ $1 ]] &&
        _comp_cmd_iptables__api _comp_split parts "${BASH_ALIASES[$1]-}" ||
        return 0
    for word in "${parts[@]}"; do
        if [[ $named ]]; then
            ipt_words+=("$word")
        elif [[ ${word##*/} == @(ip?(6)tables?(-*)|xtables-monitor) ]]; then
            REPLY=$word named=set
        fi
    done
}

# Generate what a function leaves in ipt_offers.
_comp_cmd_iptables__compgen_results()
{
    local -a ipt_offers=()
    _comp_cmd_iptables__isolate _comp_cmd_iptables__with_context "$@"
    # Not through _comp_cmd_iptables__api, which would copy a long list again.
    if ! declare -F _comp_compgen_set >/dev/null; then
        _comp_cmd_iptables__fallback_reply
        return
    fi
    if ((${#ipt_offers[@]})); then
        _comp_compgen_set "${ipt_offers[@]}"
    else
        _comp_compgen_set
    fi
}

_comp_cmd_iptables()
{
    local cur prev words cword comp_args
    _comp_cmd_iptables__api _comp_initialize \
        -n "${COMP_WORDBREAKS//[[:space:]\"\']/}" -- "$@" || return 0

    _comp_cmd_iptables__api _comp_compgen -i iptables results \
        _comp_cmd_iptables__complete_line || return 0
} &&
    complete -F _comp_cmd_iptables \
        iptables iptables-legacy iptables-nft ip6tables ip6tables-legacy \
        ip6tables-nft iptables-restore iptables-save iptables-legacy-restore \
        iptables-legacy-save iptables-nft-restore iptables-nft-save \
        ip6tables-restore ip6tables-save ip6tables-legacy-restore \
        ip6tables-legacy-save ip6tables-nft-restore ip6tables-nft-save \
        iptables-apply iptables-restore-translate iptables-translate \
        ip6tables-apply ip6tables-restore-translate ip6tables-translate \
        iptables-xml xtables-monitor
