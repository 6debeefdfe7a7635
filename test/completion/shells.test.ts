// The same results, with nothing printed or left behind, however the shell is set up.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectPath } from "../../src-gen/project.ts";
import { expectOffers, startBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { completionFile } from "../harness/world.ts";

const world = useWorld(`${smallSite}
  iptables -N 'zone:a*b&c'
  iptables -A WEB -s 198.51.100.7 -m comment --comment 'é x' -j DROP
  ipset create blocked hash:ip`);

const input = "iptables -A INPUT";
const lines = [
  [
    "iptables --ta\tn\t-A PO\t-j MASQ\t--random-\t",
    "iptables --table nat -A POSTROUTING -j MASQUERADE --random-fully ",
  ],
  ["iptables --table=man\t", "iptables --table=mangle "],
  ["iptables -I SP\t-i la\t", "iptables -I SPARE -i lan0 "],
  ["iptables -L zone:\t", "iptables -L zone:a\\*b\\&c "],
  [`${input} -p tcp --dport ssh:kerberos-a\t`, `${input} -p tcp --dport ssh:kerberos-adm `],
  [`${input} -m state --state NEW,rel\t`, `${input} -m state --state NEW,RELATED`],
  [`${input} -m mac --mac-source 02:00:00:aa\t`, `${input} -m mac --mac-source 02:00:00:aa:bb:01 `],
  [`${input} -d localh\t-m set --match-s\t\t`, `${input} -d localhost -m set --match-set blocked `],
  ["ip6tables -A INPUT -s 2001:db8:7::1\t", "ip6tables -A INPUT -s 2001:db8:7::1 "],
  ["iptables -D WEB -s \t-j \t", "iptables -D WEB -s 198.51.100.7/32 -j DROP "],
  ["iptables-restore ru\t", "iptables-restore rules.v4 "],
  [`${input} -j nothing\t`, `${input} -j nothing`],
];

const code = readFileSync(projectPath("completions/iptables.bash"), "utf8");
const locals = [
  ...new Set(
    [...code.matchAll(/^ *local (.*)/gm)].flatMap(
      ([, names]) => names.match(/(?<=^| )[a-z_]+(?==| |$)/g) ?? [],
    ),
  ),
];

test.each(
  [
    "set -u",
    "set -o posix",
    "set -f",
    "set -C",
    "set -eE -o pipefail; trap 'echo failed' ERR",
    "shopt -s failglob",
    "shopt -s nullglob dotglob nocaseglob; GLOBIGNORE='*'",
    "shopt -s nocasematch; trap 'echo interrupted' INT",
    `shopt -s localvar_inherit; ${locals.map((name) => `${name}=(a b)`).join(" ")}; declare -i rest word item token`,
    `for name in ${locals.join(" ")}; do export "$name=a b*"; done`,
    "IFS=ae-",
    "unset -v IFS",
    "COMP_WORDBREAKS=${COMP_WORDBREAKS//[:=]}",
    "COMP_WORDBREAKS=$COMP_WORDBREAKS,/",
    "alias sed=false awk=false grep=false tr=false wc=false ip='ip -c'; awk() { false; }",
    "LANG=C",
    "LANG=C; LC_ALL=xx_XX.UTF-8",
    "set -o vi",
    "bind TAB:menu-complete",
    "bind 'set show-all-if-ambiguous on'",
    "bind 'set completion-ignore-case on'",
    "BASH_COMPLETION_CMD_IPTABLES_VALIDATE_INPUT=1; set -u",
    `. ${completionFile}; sleep 0 & wait`,
  ].map((setup) => [setup.slice(0, 60), setup]),
)("%s", async (_, setup) => {
  const bash = await startBash(world, { setup: `touch rules.v4; { ${setup}; } 2>/dev/null` });
  for (const [typed, line] of lines) {
    // menu-complete would go on to the next offer.
    const keys = setup.includes("menu") ? typed.replace("\t\t", "\tb\t") : typed;
    expect(await bash.type(keys)).toLeaveLine(line);
  }
  expectOffers(await bash.offers(`${input} -p tcp -m multiport --dports 1 --s`), "--source --syn");
});
