// The patches, easiest to accept first, and what each does to a checkout.

import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wrap } from "../emit/wrap.ts";
import { ruleCommands } from "../spec/index.ts";
import { edition, templatePath } from "./edition.ts";
import type { Layout } from "./layout.ts";
import { insertSorted } from "./lists.ts";
import { bashWithout, pythonWithout } from "./without.ts";

export interface Patch {
  /** Earlier patches have no function, line or test class that mentions one of these. */
  readonly adds: readonly string[];
  readonly message: string;
}

export const series: readonly Patch[] = [
  {
    adds: [],
    message: `feat(iptables): follow the whole line, add ip6tables and matches

Offer the chains of all five tables, the matches and targets that fit
the table and chain, and only options that can still be added. Built-in
chains no longer need root, and -t may come after the cursor.

Quote the names of chains, which can contain shell syntax, and stop
loading a legacy table just to list it.`,
  },
  {
    adds: [
      "rule[extensions]",
      "#     extensions:",
      "rule[protocol]",
      "#     protocol:",
      "previous",
      "--tcp-flags",
      "extension_help",
      "extension_options",
      "extension_value",
      "compgen_types",
      "TestIptablesExtensions",
    ],
    message: `feat(iptables): complete options and values of extensions

Most of a rule is options of the extensions that -p, -m and -j load.
Take them from the help, so that they fit the installed release and
cover third-party extensions. Ask for it without privileges, because as
root, iptables has the kernel load each extension's module.

List keywords only for common options, and read the long lists of ICMP
and reject types from the help.`,
  },
  {
    adds: ["_comp_xfunc_", "TestIptablesXfuncs"],
    message: `feat(iptables): export generators for tables and chains

Commands such as iptables-save and firewall-cmd --direct take the same
names.`,
  },
];

function withModeLines(code: string): string {
  const titled = code.replace(/^.*/, (title) => `${title.padEnd(58)} -*- shell-script -*-`);
  return `${titled}\n# ex: filetype=sh\n`;
}

/** Brings a checkout from the state before a patch to the state after it. */
export function applyPatch(checkout: string, layout: Layout, patch: Patch): void {
  const edit = (file: string, change: (text: string) => string): void => {
    const path = join(checkout, file);
    writeFileSync(path, change(existsSync(path) ? readFileSync(path, "utf8") : ""));
  };
  const later = series.slice(series.indexOf(patch) + 1).flatMap(({ adds }) => adds);
  const code = bashWithout(edition(layout.nextVersion), later);
  edit(`${layout.dir}/iptables${layout.suffix}`, () =>
    layout.modeLines ? withModeLines(code) : code,
  );

  const links = ruleCommands.filter((name) => name !== "iptables").sort();
  const linkLines = wrap(links, 60);
  edit(`${layout.dir}/.gitignore`, (text) =>
    insertSorted(
      text,
      /^\//,
      /^\/[^_]/,
      links.map((name) => `/${name}${layout.suffix}`),
    ),
  );
  edit(`${layout.dir}/Makefile.am`, (text) => {
    const cleaned = insertSorted(
      text,
      /^CLEANFILES/,
      /^\t[^_]/,
      links.map((name) => `\t${name}${layout.suffix} \\`),
    );
    const rule = `\t$(ss) iptables \\\n\t\t${linkLines.join(" \\\n\t\t")}`;
    return insertSorted(
      cleaned.replace(/^\t\$\(ss\) iptables \\\n(\t\t.*\n)+/m, ""),
      /^symlinks:/,
      /^\t\$\(ss\) [^_]/,
      [rule],
    );
  });

  const tests = ["test_iptables.py", "test_ip6tables.py"];
  for (const file of tests)
    edit(`test/t/${file}`, () => pythonWithout(readFileSync(templatePath(file), "utf8"), later));
  cpSync(templatePath("bin"), join(checkout, "test/fixtures/iptables/bin"), { recursive: true });
  edit("test/t/Makefile.am", (text) =>
    insertSorted(
      text,
      /^EXTRA_DIST/,
      /^\ttest_/,
      tests.map((file) => `\t${file} \\`),
    ),
  );
  edit("test/test-cmd-list.txt", (text) => insertSorted(text, /^[a-z]/, /./, ["ip6tables"]));
}
