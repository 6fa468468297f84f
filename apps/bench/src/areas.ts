import { readdirSync, rmSync } from "node:fs";
import { buildSync } from "esbuild";
import { fromSource } from "./bundle.ts";
import { benchPath } from "./files.ts";
import { execute } from "./process.ts";
import type { Heading } from "./row.ts";
import type { Clock } from "./timing.ts";
import type { Report } from "./worker.ts";

/** A file of `rows/`, bundled by itself so that a row's process loads no other area. */
export interface Area {
  readonly headings: readonly Heading[];
  /** Runs a row in a fresh process. */
  run(index: number, clock: Clock): Report;
}

export function areaNames(): string[] {
  return readdirSync(benchPath("src/rows"))
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.slice(0, -".ts".length))
    .sort();
}

export function withArea(name: string, use: (area: Area) => void): void {
  const outfile = benchPath(`dist/${name}.${process.pid}.js`);
  const entry = `import { rows } from "./rows/${name}.ts"; import { serve } from "./worker.ts"; serve(rows);`;
  buildSync({ ...fromSource(entry), platform: "node", external: ["esbuild"], outfile });
  try {
    use({
      headings: JSON.parse(execute(process.execPath, [outfile])),
      run: (index, clock) => JSON.parse(execute(process.execPath, [outfile, String(index), clock])),
    });
  } finally {
    rmSync(outfile);
  }
}
