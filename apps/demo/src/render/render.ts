import { checkpoint } from "@ff/field";
import { describeMissing, type Entry, type Result } from "../framework/execute.ts";
import type { Failure } from "../framework/failure.ts";
import type { Format } from "../framework/request.ts";
import { jsonLine } from "./json.ts";
import { latexLines } from "./latex.ts";
import { textLines } from "./text.ts";

const RENDERERS = { text: textLines, latex: latexLines, json: (result: Result) => [jsonLine(result)] };

/** Where lines go. */
export interface Output {
  line(text: string): void;
  /** Called before work that may take long. */
  flush?(): void;
}

/** Writes a result as it is computed. Returns the failure to report when some keys were out of reach. */
export function render(result: Result, format: Format, output: Output): Failure | undefined {
  const missing: Entry[] = [];
  function* watched(): Iterable<Entry> {
    for (const entry of result.entries) {
      if (entry.missing !== undefined) missing.push(entry);
      yield entry;
      output.flush?.();
    }
  }
  let count = 0;
  for (const line of RENDERERS[format]({ ...result, entries: watched() })) {
    output.line(line);
    if (++count % 64 === 0) checkpoint("lines written", count);
  }
  return missing.length === 0 ? undefined : { code: "limit", message: describeMissing(missing) };
}
