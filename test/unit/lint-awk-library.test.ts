import { expect, test } from "vitest";
import { withLibraries } from "../../src-gen/emit/awk-library.ts";

const files = new Map([
  ["host/text.awk", "# Text.\n"],
  ["machine/address.awk", "# Addresses.\n# @use ../host/text.awk\n"],
  ["machine/rules.awk", "# Rules.\n# @use address.awk ../host/text.awk\n# @with ../offer/x.awk\n"],
  ["machine/broken.awk", "# Broken.\n# @use gone.awk\n"],
  ["offer/x.awk", "# X.\n\n# @use not-in-the-header.awk\n"],
]);

test("libraries come once each, before their users", () => {
  expect(withLibraries("machine/rules.awk", files)).toEqual([
    "host/text.awk",
    "machine/address.awk",
    "machine/rules.awk",
  ]);
});

test("@with counts only on request", () => {
  expect(withLibraries("machine/rules.awk", files, { includeRunTime: true })).toEqual([
    "host/text.awk",
    "machine/address.awk",
    "offer/x.awk",
    "machine/rules.awk",
  ]);
});

test("a missing library is named", () => {
  expect(() => withLibraries("machine/broken.awk", files)).toThrow("machine/gone.awk");
});
