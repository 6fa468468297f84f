import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { benchPath } from "./files.ts";
import { execute } from "./process.ts";

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Compiles the WebAssembly kernels when they are missing or older than their sources. */
export function refreshKernels(): void {
  const field = benchPath("../../packages/field");
  const built = modified(join(field, "src/kernels/binary.generated.ts"));
  const sources = readdirSync(join(field, "assembly"), { recursive: true, encoding: "utf8" });
  if (sources.every((file) => modified(join(field, "assembly", file)) < built)) return;
  execute(process.execPath, [join(field, "scripts/build-kernels.mjs")]);
}
