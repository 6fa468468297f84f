import { readFileSync } from "node:fs";
import { Script } from "node:vm";

export const CODE_CACHE = "main.cache";

export interface Program {
  readonly script: Script;
  readonly exports: typeof import("./main.ts");
}

/** Loads the bundle main.js. V8 ignores a code cache from another version of itself, and compiles the source. */
export function loadProgram(folder: string, cachedData?: Buffer): Program {
  const filename = `${folder}/main.js`;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  return { script, exports: script.runInThisContext()(require) };
}
