import type { BuildOptions } from "esbuild";
import { benchPath } from "./files.ts";

/** Bundles take the packages from source, so no build need come first. */
export function fromSource(contents: string): BuildOptions {
  return {
    stdin: { contents, resolveDir: benchPath("src"), loader: "ts" },
    tsconfig: benchPath("tsconfig.json"),
    bundle: true,
    format: "esm",
    target: "es2022",
    logLevel: "silent",
  };
}
