// What this machine lacks for a user. Root lacks nothing, because test/run installs it all.

import { execFileSync } from "node:child_process";
import { projectPath } from "../../src-gen/project.ts";

export const isRoot = process.geteuid() === 0;
export const rootPath = "/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";

interface Extra {
  /** Succeeds in a throw-away root if the machine has it. Without one, only root has it. */
  probe?: string;
  /** The tests that need it. */
  titles: RegExp;
  /** The programs that a world's script then passes over. */
  programs?: string[];
}

const program = (name: string, titles = new RegExp(name)): Extra => ({
  probe: `type -P ${name}`,
  titles,
});

const extras = {
  "bash-completion": {
    probe: "test -r /usr/share/bash-completion/bash_completion",
    titles: /bash-completion/,
  },
  "the legacy back end": {
    probe: "iptables-legacy -N probe && ip6tables-legacy -N probe",
    titles: /legacy|(each|other|both) back end/,
    programs: ["iptables-legacy", "ip6tables-legacy"],
  },
  "iptables-apply": program("ip6tables-apply", /tables-apply/),
  "iptables-xml": program("iptables-xml"),
  "xtables-monitor": program("xtables-monitor"),
  "xtables-addons": {
    probe: "ls /usr/lib*/{,*/}xtables/libxt_geoip.so | grep .",
    titles: /add-on/,
  },
  nfacct: { probe: "nfacct add probe", titles: /--nfacct-name/, programs: ["nfacct"] },
  nfct: {
    probe: "echo tcp 6 >/etc/protocols; nfct add timeout probe inet tcp established 1",
    titles: /CT --timeout|> 'CT '/,
    programs: ["nfct"],
  },
  tc: { probe: "tc qdisc add dev lo root htb", titles: /--set-class $/, programs: ["tc"] },
  gawk: program("gawk"),
  mawk: program("mawk"),
  BusyBox: { probe: "busybox awk 'BEGIN {}'", titles: /busybox/i },
  perl: program("perl"),
  "root's rights": { titles: /\(needs root\)/ },
} satisfies Record<string, Extra>;

type Name = keyof typeof extras;

function survey() {
  if (isRoot) return [];
  const script = Object.entries<Extra>(extras)
    .map(([name, { probe = "false" }]) => `{ ${probe}; } &>/dev/null || echo "${name}"`)
    .join("\n");
  const lacking = execFileSync(
    projectPath("test/throwaway"),
    ["/", "--", "bash", "--norc", "-c", script],
    { encoding: "utf8", env: { PATH: rootPath }, stdio: ["ignore", "pipe", "inherit"] },
  );
  return lacking.trim().split("\n");
}

// The workers inherit the answer.
process.env.TEST_LACKING ??= JSON.stringify(survey());
export const lacking: Name[] = JSON.parse(process.env.TEST_LACKING);

export const lacks = (name: Name) => lacking.includes(name);

const extra = (name: Name): Extra => extras[name];

/** What the test with this title needs and the machine lacks, if anything. */
export const lackFor = (title: string) => lacking.find((name) => extra(name).titles.test(title));

/** The script, in which a program that the machine lacks does nothing. */
export const withoutLacking = (script: string) =>
  [
    ...lacking.flatMap((name) => extra(name).programs ?? []).map((name) => `${name}() { :; }`),
    script,
  ].join("\n");
