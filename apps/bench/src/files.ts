import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A path from the root of this app. Every bundle lies directly in its `dist`. */
export function benchPath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** The generators in `groups/NAME.txt`, as text that both we and GAP read. */
export function groupText(name: string): string {
  return readFileSync(benchPath(`groups/${name}.txt`), "utf8").trim();
}
