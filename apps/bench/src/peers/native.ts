import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { benchPath } from "../files.ts";
import { execute } from "../process.ts";
import { type Clock, SCHEDULE } from "../timing.ts";
import type { Native } from "./peer.ts";

const LIBRARIES = {
  NTL: { header: "NTL/version.h", version: "NTL_VERSION", flags: ["-lntl", "-lgmp", "-pthread"] },
  FLINT: { header: "flint/flint.h", version: "FLINT_VERSION", flags: ["-lflint", "-lgmp"] },
};

type Library = keyof typeof LIBRARIES;

const compiler = (): string => process.env.CXX ?? "g++";

/** The version in the library's header. It fails when the compiler or the header is missing. */
export function nativeVersion(library: Library): string {
  const { header, version } = LIBRARIES[library];
  const expanded = execute(compiler(), ["-E", "-P", "-x", "c++", "-"], `#include <${header}>\n${version}\n`);
  return expanded.trim().split('"').at(-2) ?? "";
}

/** The binary is kept in `dist`, under a hash of all that goes into it. */
function compile(library: Library, version: string, file: string, clock: Clock): string {
  const definitions = Object.entries(SCHEDULE).map(([name, value]) => `-DBENCH_${name}=${value}`);
  const clockId = clock === "cpu" ? "CLOCK_PROCESS_CPUTIME_ID" : "CLOCK_MONOTONIC";
  const args = ["-O2", "-std=c++17", ...definitions, `-DBENCH_clock=${clockId}`, benchPath(`peers/${file}`)];
  const hash = createHash("sha256").update(`${compiler()} ${version} ${args}`);
  const headers = readdirSync(benchPath("peers")).filter((name) => name.endsWith(".h"));
  for (const name of [file, ...headers]) hash.update(readFileSync(benchPath(`peers/${name}`)));
  const binary = benchPath(`dist/${library}-${hash.digest("hex").slice(0, 16)}`);
  if (!existsSync(binary)) {
    execute(compiler(), [...args, "-o", `${binary}.${process.pid}`, ...LIBRARIES[library].flags]);
    renameSync(`${binary}.${process.pid}`, binary);
  }
  return binary;
}

export function timeNative(library: Library, version: string, program: Native, clock: Clock): string {
  return execute(compile(library, version, program.file, clock), program.args ?? [], program.input);
}
