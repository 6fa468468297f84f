// Compiles assembly/ to WebAssembly and embeds it in a module, so that users need no toolchain and no file access.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const root = fileURLToPath(new URL("..", import.meta.url));
const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort=", "--initialMemory", "2"];
// Function names make profiles readable, at a tenth more bytes.
if (process.argv.includes("--names")) flags.push("--debug");

let binary;
const { error, stderr } = await asc.main(["assembly/index.ts", "--baseDir", root, "-o", "kernels.wasm", ...flags], {
  // A decorator on a function is no TypeScript, and the linter could not parse it, so the sources keep it in a comment.
  readFile(name, base) {
    const path = resolve(base, name);
    return existsSync(path) ? readFileSync(path, "utf8").replaceAll("// @inline", "@inline") : null;
  },
  writeFile(name, contents) {
    if (name.endsWith(".wasm")) binary = contents;
  },
});
if (error) {
  console.error(stderr.toString() || error.message);
  process.exit(1);
}
const source = `export const KERNELS_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`;
writeFileSync(resolve(root, "src/kernels/binary.generated.ts"), source);
