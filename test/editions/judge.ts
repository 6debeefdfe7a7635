// The real iptables says whether a word may follow a line.

import { tables } from "../../src-gen/spec/index.ts";
import { quote, type World } from "../harness/world.ts";

/** Ends the script of a world in which words are tried. */
export const saveFirewall = `for table in ${Object.keys(tables).join(" ")}; do
  iptables-save -t $table >>/tmp/site4; ip6tables-save -t $table >>/tmp/site6
done`;

/** What an option or a target needs after it. */
const argumentsOf: Record<string, string> = {
  "--append": "INPUT",
  "--check": "INPUT",
  "--delete": "INPUT",
  "--insert": "INPUT",
  "--replace": "INPUT 1",
  "--new": "FRESH",
  "--policy": "INPUT ACCEPT",
  "--rename-chain": "SPARE FRESH",
  "-E": "SPARE FRESH",
  "--protocol": "tcp",
  "--source": "$address",
  "--destination": "$address",
  "--in-interface": "lo",
  "--out-interface": "lo",
  "--jump": "ACCEPT",
  "--goto": "SPARE",
  "--match": "limit",
  "--table": "filter",
  "--set-counters": "1 1",
  DNAT: "--to-destination 192.0.2.9",
  SNAT: "--to-source 192.0.2.9",
  MARK: "--set-mark 1",
  TOS: "--set-tos 1",
};

/** The words that iptables takes after `typed`, each tried on a copy of the firewall. */
export async function accepted(world: World, typed: string, words: string[], rest = "") {
  if (words.length === 0) return [];
  const address = typed.startsWith("ip6") ? "2001:db8::1" : "192.0.2.1";
  const restore = "iptables-restore </tmp/site4; ip6tables-restore </tmp/site6";
  const tries = words.map(
    (word) => `if ${typed.replace(/-$/, "")}${word} ${argumentsOf[word] ?? ""} ${rest} &>/dev/null
      then echo ${word}; ${restore}; fi`,
  );
  const script = [`address=${address}`, restore, ...tries].join("\n");
  const printed = await world.run(`unshare --net bash -ec ${quote(script)}`);
  return printed.split("\n").filter(Boolean);
}
