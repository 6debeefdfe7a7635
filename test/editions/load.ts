// What loads each completion of iptables into a shell of the harness.

import { edition } from "../../src-gen/upstream/edition.ts";
import { completionFile, libraryMount } from "../harness/world.ts";

export const load = {
  package: `. ${completionFile}`,
  upstream: edition("2.17"),
  stock: `. ${libraryMount}/completions/iptables`,
};
