// The patches, easiest to accept first, and what each does to a checkout.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandsOf, completion } from "../emit/completion.ts";
import { type Feature, select } from "../emit/features.ts";
import { wrap } from "../emit/wrap.ts";
import { projectPath } from "../project.ts";
import type { Layout } from "./layout.ts";
import { insertSorted } from "./lists.ts";
import { withSettings } from "./settings.ts";

export interface Patch {
  readonly features: readonly Feature[];
  readonly message: string;
}

export const series: readonly Patch[] = [
  {
    features: [],
    message: `feat(iptables): parse the line, add ip6tables and extensions

The completion looked only at the previous word, had a fixed list of
targets, and knew no match. Parse the line as getopt_long does, offer
only the options that can still be added, find the extensions in the
xtables folder, and read their options from their help.

On the legacy back end, list only tables that are loaded already,
because naming one loads it.`,
  },
  {
    features: ["values"],
    message: `feat(iptables): complete the machine's values, add xfuncs

Offer interfaces, addresses, protocols, rule numbers and, after -D and
-C, the words of the rules that exist. Ask nft for the chains where it
is there, which avoids reading every rule, and give each command a time
limit. Export generators for wrappers such as firewall-cmd --direct.`,
  },
  {
    features: ["values", "tables"],
    message: `feat(iptables): add tables of the extensions

The help does not say in which tables and chains an extension is valid,
which options exclude each other, or most keyword values. Take that from
tables that are tested against iptables 1.8.7 to 1.8.13. An extension
without a table is still read from its help.`,
  },
  {
    features: ["values", "tables", "family"],
    message: `feat(iptables): complete the other programs of the package

iptables-save, -restore, -translate, -apply and -xml and xtables-monitor
need only a table of options each.`,
  },
];

function completionFor(layout: Layout, patch: Patch): string {
  const code = completion(new Set(patch.features), layout.nextVersion);
  if (!layout.modeLines) return code;
  return `${code.replace(/^.*/, (title) => `${title.padEnd(58)} -*- shell-script -*-`)}\n# ex: filetype=sh\n`;
}

/** Brings a checkout from the state before a patch to the state after it. */
export function applyPatch(checkout: string, layout: Layout, patch: Patch): void {
  const edit = (file: string, change: (text: string) => string): void => {
    const path = join(checkout, file);
    writeFileSync(path, change(existsSync(path) ? readFileSync(path, "utf8") : ""));
  };
  const features = new Set(patch.features);
  const code = completionFor(layout, patch);
  edit(`${layout.dir}/iptables${layout.suffix}`, () => code);
  edit("doc/configuration.md", (page) => withSettings(page, code, layout.nextVersion));

  const links = commandsOf(features)
    .filter((name) => name !== "iptables")
    .sort();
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

  const tests = [
    "iptables",
    "ip6tables",
    ...(features.has("family") ? ["iptables_restore", "iptables_save"] : []),
  ].map((name) => `test_${name}.py`);
  for (const file of tests) {
    const template = `src-gen/upstream/files/${file}`;
    edit(`test/t/${file}`, () =>
      select(readFileSync(projectPath(template), "utf8"), features, template),
    );
  }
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
