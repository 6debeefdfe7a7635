// Where the project is, and its version.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const projectPath = (path = ""): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

export const { name: packageName, version } = JSON.parse(
  readFileSync(projectPath("package.json"), "utf8"),
) as {
  name: string;
  version: string;
};
