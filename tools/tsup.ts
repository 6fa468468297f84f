import type { Options } from "tsup";

/** The build of a library: ESM, CJS and types, with one entry for each subpath export. */
export function library(subpaths: readonly string[] = []): Options {
  return {
    entry: { index: "src/index.ts", ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])) },
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    // Subpaths share classes and caches, so CJS must be split into common chunks too.
    splitting: subpaths.length > 0,
    // Members marked @internal are left out. Sibling packages still see them, since they are checked against the source.
    dts: { compilerOptions: { stripInternal: true, baseUrl: "../.." } },
    clean: true,
  };
}
