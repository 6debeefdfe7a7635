// A patch's change goes to the one place that it names, or the series is not written.

import { expect, test } from "vitest";
import { applyHunks } from "../../src-gen/upstream/hunks.ts";

const text = "a*\nb\n\nc\nb\n";

test.each([
  ["@@\n a*\n+$&\n", "a*\n$&\nb\n\nc\nb\n"],
  ["@@\n-b\n\n@@\n-c\n+d\n", "a*\n\nd\nb\n"],
  ["@@\n a*\n-...\n+new\n c\n", "a*\nnew\nc\nb\n"],
])("%j", (diff, changed) => expect(applyHunks(text, diff)).toBe(changed));

test.each([
  ["@@\n-b\n", "has 2 places for this change:\n-b"],
  ["@@\n-a\n", "has 0 places for this change:\n-a"],
  ["@@\nc\n", "not a line of a hunk: c"],
])("%j is refused", (diff, message) => expect(() => applyHunks(text, diff)).toThrow(message));
