// Why TAB is not sure of the firewall, as a sentence for each cause.
//
// % stands for what was to be read: chains, rules or sets. @ stands for their table.
// ~ stands for the command that adds our rule to sudoers on this machine.

export const doubts: Readonly<Record<string, string>> = {
  root: "only root sees the %: ~ lets TAB read them",
  password: "sudo wants a password for the %: run sudo -v",
  sudoers: "only root sees the %, and you are not in sudoers",
  "password-or-sudoers": "sudo shows no %: you are not in sudoers, or it wants your password",
  "no-answer": "TAB could not read sudo's answer, and so does not see the %",
  forbidden: "sudoers does not let TAB read the %: use ~",
  lockout: "asking sudo could count as a failed login: use ~",
  capability: "even root cannot read the % here: it lacks CAP_NET_ADMIN",
  "no-nftables": "this kernel does not answer iptables-nft: try iptables-legacy",
  native: "nft has written to -t @, so iptables cannot print all its rules",
  "native-rules": "iptables cannot print all of this chain: nft list ruleset can",
  hooked: "nft has a base chain in -t @, whose jumps iptables does not show",
  large: "-t @ is too large for TAB to read its rules",
  failed: "iptables failed to print the %",
  awk: "awk failed to read the %",
  time: "the % could not be read in time",
  place: "TAB cannot see the % where this command will run",
};
