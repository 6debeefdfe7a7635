import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { kindsUsedBy } from "../../src-gen/emit/catalog.ts";
import { projectPath } from "../../src-gen/project.ts";
import { checkUnit } from "../../src-gen/spec/check.ts";
import { integer, match, oneOf } from "../../src-gen/spec/define.ts";
import { checkReferences, exclusionsOf } from "../../src-gen/spec/relations.ts";

const mode = { takes: oneOf("mode", "a b"), summary: "" };

test.each([
  [{ excludes: ["--missing"] }, "no option --missing"],
  [{ needs: ["--mode=c"] }, "--mode has no value c"],
  [{ aliases: ["--mode"] }, "--mode is spelt twice"],
])("a wrong cross-reference is an error: %j", (traits, message) => {
  const unit = match<string>("x", {
    summary: "",
    options: { "--mode": mode, "--other": { summary: "", ...traits } },
  });
  expect(() => checkReferences(unit)).toThrow(`match x: ${message}`);
});

const withKind = (traits: object) => ({
  options: { "--a": { summary: "", takes: { name: "k", syntax: "", ...traits } } },
});

test.each([
  [withKind({ sources: [{ name: "sets", backend: "nft" }] }), "backend has no effect on a source"],
  [withKind({ sources: [{ name: "sets", tables: ["nat"] }] }), "tables has no effect on a source"],
  [withKind({ since: "1.8.9" }), "since has no effect on a kind"],
  [withKind({ most: 2 }), "most has no effect without list"],
  [withKind({ units: true }), "units has no effect without keywords"],
  [withKind({ keywords: [{ names: ["a"], alone: true }] }), "alone has no effect without list"],
  [{ protocolFirst: true }, "protocolFirst has no effect on an extension"],
  [{ type: "program", family: "ipv4" }, "family has no effect on a program"],
  [{ builtin: true, ...withKind({}) }, "options has no effect on a built-in target"],
  [{ options: { "--a": { summary: "", command: "A" } } }, "command has no effect"],
])("a field that the built file would not carry is an error: %j", (traits, message) => {
  expect(() => checkUnit(match<string>("x", { summary: "", ...traits }))).toThrow(message);
});

test("two kinds cannot share a name", () => {
  const options = {
    "--a": { takes: integer(0, 1), summary: "" },
    "--b": { takes: { ...integer(0, 2), name: "0..1" }, summary: "" },
  };
  expect(() => kindsUsedBy([match("x", { summary: "", options })])).toThrow(
    "two kinds are named 0..1",
  );
});

test("exclusions follow from what an option needs", () => {
  const unit = match("x", {
    summary: "",
    options: {
      "--mode": mode,
      "--a": { summary: "", needs: ["--mode=a"] },
      "--b": { summary: "", needs: ["--mode=b"] },
    },
  });
  expect(exclusionsOf(unit, "--a")).toEqual(["--mode=b", "--b"]);
  expect(exclusionsOf(unit, "--mode=a")).toEqual(["--b"]);
});

const example = (language: string) =>
  new RegExp(`\`\`\`${language} example\n(.*?)\`\`\``, "s").exec(
    readFileSync(projectPath("docs/architecture.md"), "utf8"),
  )[1];

function copyOfProject() {
  const copy = mkdtempSync(join(tmpdir(), "build-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ["src-gen", "completions", "startup", "docs", "package.json"])
    cpSync(projectPath(path), join(copy, path), { recursive: true });
  symlinkSync(projectPath("node_modules"), join(copy, "node_modules"));
  const build = (...args: string[]) =>
    spawnSync(projectPath("node_modules/.bin/tsx"), ["src-gen/build.ts", ...args], {
      cwd: copy,
      encoding: "utf8",
    });
  const edit = (file: string, from: string, to: string) =>
    writeFileSync(
      join(copy, file),
      readFileSync(join(copy, file), "utf8").replace(from, () => to),
    );
  return { copy, build, edit };
}

test("the documented entry is all that an extension needs, and the check notices a stale file", () => {
  const { copy, build, edit } = copyOfProject();
  const script = `. completions/iptables.bash; COMP_LINE="/nonexistent/iptables -j AUDIT --ty" COMP_POINT=99
    _comp_cmd_iptables; echo "\${COMPREPLY[*]}"`;
  const offers = () =>
    spawnSync("bash", ["--norc", "-c", script], { cwd: copy, encoding: "utf8" }).stdout;
  expect(offers()).toBe("--type\n");

  // The oracle tests this very entry, so following the example cannot fail.
  edit("src-gen/spec/targets/reports.ts", example("ts"), "");
  expect(build("--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("completions/iptables.bash is stale"),
  });
  expect(build().status).toBe(0);
  expect(build("--check").status).toBe(0);
  expect(offers()).toBe("\n");
});

test("the documented example adds a source", () => {
  const { copy, build, edit } = copyOfProject();
  writeFileSync(join(copy, "src-gen/engine/machine/network/bridges.awk"), example("awk"));
  edit("src-gen/engine/offer/network.bash", "\n\n", `\n\n${example("bash")}\n`);
  edit("src-gen/spec/targets/verdicts.ts", '"link",', '"link", sources: [{ name: "bridges" }],');
  expect(build().status).toBe(0);

  const script = `ip link add br7 type bridge; . completions/iptables.bash
    COMP_LINE="iptables -j TEE --oif " COMP_POINT=99; _comp_cmd_iptables; echo "\${COMPREPLY[*]}"`;
  const options = { cwd: copy, encoding: "utf8" } as const;
  expect(spawnSync("unshare", ["-rn", "bash", "-c", script], options).stdout).toBe("br7\n");
});

test("a source that the engine lacks fails the build", () => {
  const { build, edit } = copyOfProject();
  edit("src-gen/spec/kinds.ts", '"interfaces"', '"interface"');
  expect(build()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("the engine has no _comp_cmd_iptables__compgen_interface"),
  });
});
