// The entries for bash-completion's doc/configuration.md.

const settings: Readonly<Record<string, string>> = {
  DEBUG: `If set and not null, \`iptables\` completion prints how it parsed the line, and
why a source gave no values, on standard error. Default is unset.`,
  HIDE: `Matches and targets that \`iptables\` completion never offers, separated by
spaces or commas. Default is unset.`,
  IPLIST_FILE: `A file of addresses and prefixes for \`iptables\` completion to offer, one on
each line. Default is unset.`,
  IP_LOCAL: `If set and null, \`iptables\` completion does not offer the machine's own
addresses and their networks. Default is unset.`,
  MACLIST_FILE: `A file of MAC addresses for \`iptables\` completion to offer, one on each line.
Default is unset.`,
  MAC_MODE: `Where \`iptables\` completion finds MAC addresses: \`file\`, \`system\` or \`both\`.
Any other value means nowhere. Default is \`both\`.`,
  NETWORKS: `If set and null, \`iptables\` completion does not offer the entries of
\`/etc/networks\`. Default is unset.`,
  OPTS_ON_START: `If set to \`actions\`, \`iptables\` completion lists little more than the commands
as the first word. Default is unset.`,
  OPT_STYLE: `If set to anything but \`long\`, \`iptables\` completion lists the short spellings
of the core options. Default is \`long\`.`,
  OSF_PF_OS: `The path of the \`pf.os\` file from which \`iptables\` completion takes the names
of operating systems. By default its usual places are searched.`,
  SUDO: `If set and not null, \`iptables\` completion reads chains, rules and sets through
\`sudo -n\` when the user is not root. Default is unset.`,
};

/** Documents each setting that a completion reads, unless the page has it. */
export function withSettings(page: string, completion: string, version: string): string {
  const names = [...new Set(completion.match(/(?<=__(setting|print_list) )[A-Z_]+/g))].sort();
  const entries = names
    .filter((name) => !page.includes(`_IPTABLES_${name}\``))
    .map((name) => {
      if (!settings[name]) throw new Error(`the setting ${name} has no text`);
      return `### \`BASH_COMPLETION_CMD_IPTABLES_${name}\`\n\n${settings[name]}\n\nAvailable since version ${version}.\n\n`;
    });
  const next = [...page.matchAll(/^### `BASH_COMPLETION_CMD_(\w+)/gm)].find(
    ([, name = ""]) => name > "IPTABLES",
  );
  if (!next) throw new Error("found no place for the settings in doc/configuration.md");
  return page.slice(0, next.index) + entries.join("") + page.slice(next.index);
}
