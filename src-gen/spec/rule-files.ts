// The files that iptables-restore loads: where distros keep them, and what a listing says of one.
// findings.ts explains the form of the sentences.

import type { Family } from "./types.ts";

interface RuleFile {
  readonly path: string;
  readonly family: Family;
  readonly summary: string;
}

const pair = (ipv4: string, ipv6: string, summary: string): RuleFile[] => [
  { path: ipv4, family: "ipv4", summary },
  { path: ipv6, family: "ipv6", summary },
];

export const ruleFiles: readonly RuleFile[] = [
  ...pair("/etc/iptables/rules.v4", "/etc/iptables/rules.v6", "for netfilter-persistent"),
  ...pair("/etc/sysconfig/iptables", "/etc/sysconfig/ip6tables", "for the systemd service"),
  ...pair(
    "/etc/iptables/iptables.rules",
    "/etc/iptables/ip6tables.rules",
    "for the systemd service",
  ),
  ...pair("/etc/iptables/rules-save", "/etc/iptables/rules6-save", "for the OpenRC service"),
  ...pair("/var/lib/iptables/rules-save", "/var/lib/ip6tables/rules-save", "for the boot service"),
  ...pair(
    "/etc/network/iptables.up.rules",
    "/etc/network/ip6tables.up.rules",
    "the default of iptables-apply",
  ),
];

/** How the names start of the chains that a program makes, and needs while it runs. */
export const managedChains: readonly string[] = [
  ...["DOCKER", "KUBE-", "CNI-", "NETAVARK", "CILIUM", "cali-", "FLANNEL", "LIBVIRT_"],
  ...["f2b-", "fail2ban-", "sshguard", "CROWDSEC", "ts-", "ufw-", "ufw6-"],
];

/** Why a file cannot be opened, or one of its lines is refused where a typed one would not be. */
export const fileFaults: Readonly<Record<string, string>> = {
  "no-file": "no file is called %",
  "no-folder": "no folder is called %",
  "one-file": "only one file can be loaded",
  "shell-reads": "your shell may not read {the file }%: leave out the <",
  "shell-writes": "your shell may not write {the file }%: put -f for the >",
  "windows-line": "it ends in CR, as on Windows: run dos2unix on the file",
  "byte-order-mark": "save the file as plain text, without a byte order mark",
  "shell-command": "this is for a shell, and a rule file has only the options",
  "outside-table": "no table is open: start one with a line such as *filter",
  "unknown-table": "no table is called %",
  "no-commit": "*% has no COMMIT at its end",
  "odd-commit": "write COMMIT alone on its line, without blanks",
  "no-newline": "the legacy back end needs a newline after COMMIT",
  "only-blanks": "it has only blanks: remove them",
  indented: "remove the blanks before the %",
  "no-policy": "% needs ~ after its name",
  "odd-chain": "% cannot name a chain",
  "odd-counters": "write the counters as [0:0]",
  "late-comment": "a comment needs a line of its own",
  "single-quotes": "single quotes group no words here: use double ones",
  "joined-lines": "a backslash joins no lines here: write the rule on one",
  "not-in-file": "% cannot be used in a rule file",
  "no-command": "it has no command, such as -A",
  "last-negation": "the last ! has no option after it",
  "no-protocol": "the rule needs -p @",
  "no-option": "% needs an option, such as ~",
  undeclared: "no chain % above this line{; :% - makes it}",
  "undeclared-target": "no chain % above this line, and no such target",
  "no-rule-there": "% has no such rule to delete",
};

export const fileWarnings: Readonly<Record<string, string>> = {
  "removes-managed": "this removes %",
  "dead-line": "never reached: % @ these first",
  "late-ban-line": "% lets this source in first",
};

/** Below an error. */
export const fileRemarks: Readonly<Record<string, string>> = {
  "loads-earlier": "the tables before that line still load",
  "locks-out-earlier": "lock-out: the tables before that line still load, and cut SSH",
};

const unchecked = (why: string): string => `loads rules that were not checked: ${why}`;

/** What loading a file does, or why that is not known. */
export const fileEffects: Readonly<Record<string, string>> = {
  "replaces-tables": "replaces %~",
  "changes-tables": "changes %~",
  "same-rules": "changes nothing; these rules run already",
  tests: "only tests the file, and changes nothing",
  "no-tables": "changes nothing; the file has no table to load",
  "unread-irregular": unchecked("TAB reads only regular files"),
  "unread-forbidden": unchecked("you may not read the file"),
  "unread-unexpanded": unchecked("the shell has yet to name the file"),
  "unread-elsewhere": unchecked("the command runs elsewhere"),
  "unread-pasted": unchecked("another command runs first"),
  "unread-script": unchecked("-c runs a script"),
  "unread-large": unchecked("over 5,000 lines or 1 MB"),
  "unread-slow": unchecked("that took too long"),
  "unread-failed": unchecked("reading the file has failed"),
  "unread-option": unchecked("TAB cannot follow % in line @"),
};
