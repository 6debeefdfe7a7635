// Makes a patch's changes to a checkout of bash-completion, its build files included.

import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wrap } from "../emit/wrap.ts";
import { ruleCommands } from "../spec/index.ts";
import { completionPath, type Layout } from "./layout.ts";
import { insertSorted } from "./lists.ts";
import { type Patch, patched } from "./series.ts";

/** The patch whose `complete` line names the other commands. */
const patchWithLinks = "3-ip6tables";

function edit(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(existsSync(path) ? readFileSync(path, "utf8") : ""));
}

function addLinks(checkout: string, { dir, suffix }: Layout): void {
  const links = ruleCommands.filter((name) => name !== "iptables").sort();
  const ignored = links.map((name) => `/${name}${suffix}`);
  const cleaned = links.map((name) => `\t${name}${suffix} \\`);
  const rule = `\t$(ss) iptables \\\n\t\t${wrap(links, 60).join(" \\\n\t\t")}`;
  const makefile = join(checkout, dir, "Makefile.am");
  edit(join(checkout, dir, ".gitignore"), (text) => insertSorted(text, /^\//, /^\/[^_]/, ignored));
  edit(makefile, (text) => insertSorted(text, /^CLEANFILES/, /^\t[^_]/, cleaned));
  edit(makefile, (text) => insertSorted(text, /^symlinks:/, /^\t\$\(ss\) [^_]/, [rule]));
}

function addTests(checkout: string, file: string, tests: string): void {
  const command = file.replace(/^test_|\.py$/g, "");
  edit(join(checkout, "test/t", file), (text) => (text ? `${text}\n\n${tests}` : tests));
  edit(join(checkout, "test/t/Makefile.am"), (text) =>
    insertSorted(text, /^EXTRA_DIST/, /^\ttest_/, [`\t${file} \\`]),
  );
  edit(join(checkout, "test/test-cmd-list.txt"), (text) =>
    insertSorted(text, /^[a-z]/, /./, [command]),
  );
}

export function applyPatch(checkout: string, layout: Layout, patch: Patch): void {
  edit(completionPath(checkout, layout), (code) => patched(code, patch, layout.nextVersion));
  if (patch.name === patchWithLinks) addLinks(checkout, layout);
  for (const [file, tests] of patch.tests) addTests(checkout, file, tests);
  if (patch.standIns)
    cpSync(patch.standIns, join(checkout, "test/fixtures/iptables/bin"), { recursive: true });
}
