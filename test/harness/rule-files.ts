// Rule files, and two long ones for the tests of the limits and for the benchmark.

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));
const host = (index: number) => `10.${index >> 8}.${index & 255}.7`;

export const table = (name: string, ...lines: string[]) =>
  `*${name}\n${lines.join("\n")}\nCOMMIT\n`;
export const filter = (...lines: string[]) => table("filter", ...lines);

const services = ["ssh", "http", "https", "smtp", "domain"];
const sources = ["", "-s HOST", "--source HOST/24", "-i wan0", "! -s HOST", "-d HOST -i lan0"];
const ports = [
  "-p tcp --dport NAME",
  "-p udp --dport PORT",
  "--protocol tcp -m multiport --dports NAME,PORT",
  "-p tcp --syn --dport PORT:60000",
  "-p icmp --icmp-type echo-request",
];
const ends = [
  "-j ACCEPT",
  "-m state --state NEW -j ACCEPT",
  '-j ACCEPT -m comment --comment "ticket PORT"',
  "-m conntrack --ctstate NEW -m limit --limit 5/min -j ACCEPT",
  '-j LOG --log-prefix "seen PORT: " --log-level info',
  "-j web",
  "-m recent --name seen --rcheck --seconds 60 --jump ACCEPT",
];

function handWrittenRule(index: number) {
  const parts = [sources, ports, ends].map((all) => all[index % all.length]);
  return `# Rule ${index}\n-A INPUT ${parts.join(" ")}`
    .replace("HOST", host(index))
    .replace("NAME", services[Math.floor(index / 5) % services.length])
    .replaceAll("PORT", String(1000 + index));
}

/** As a person writes it. Up to 210 rules, no two have the same options. */
export function handWritten(count: number) {
  const rules = times(count - 3, handWrittenRule);
  return filter(
    ":INPUT DROP [0:0]",
    "-N web",
    ...rules.filter((rule) => !rule.includes("ACCEPT")),
    "-A INPUT -m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT",
    "-A INPUT -i lo -j ACCEPT",
    "-A INPUT -p tcp --dport ssh -j ACCEPT",
    ...rules.filter((rule) => rule.includes("ACCEPT")),
  );
}

/** As iptables-save prints it: bans, open ports, and a chain for each forwarded one. */
export function saved(rules: number) {
  const each = rules / 5;
  const chain = (index: number) => `SERVICE-${index}`;
  const toPort = (index: number) => `-p tcp -m tcp --dport ${10000 + index}`;
  return (
    filter(
      ":INPUT ACCEPT [0:0]",
      ...times(2 * each, (index) => `-A INPUT -s ${host(index)}/32 -j DROP`),
      ...times(each, (index) => `-A INPUT ${toPort(index)} -m comment --comment "a ${index}"`).map(
        (rule) => `${rule} -j ACCEPT`,
      ),
    ) +
    table(
      "nat",
      ...times(each, (index) => `:${chain(index)} - [0:0]`),
      ...times(
        each,
        (index) => `-A PREROUTING -d 192.0.2.1/32 ${toPort(index)} -j ${chain(index)}`,
      ),
      ...times(
        each,
        (index) => `-A ${chain(index)} -p tcp -j DNAT --to-destination ${host(index)}:80`,
      ),
    )
  );
}
