import { closeSync, openSync, writeFileSync } from "node:fs";
import { InputError, LimitError } from "@ff/field";
import { abbreviate } from "@ff/field/internal";
import { decodeText } from "@ff/field/notation";
import { MAX_INPUT_SIZE } from "../limits.ts";
import { chunks, errorCode, STDIN } from "./descriptors.ts";

const REASONS = new Map<unknown, string>([
  ["ENOENT", "there is no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
]);

function readAll(descriptor: number, path: string): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  for (const chunk of chunks(descriptor)) {
    size += chunk.length;
    if (size > MAX_INPUT_SIZE)
      throw new LimitError(`a file holds at most ${MAX_INPUT_SIZE} bytes, and @${path} has more`);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** A shell expands ~ only at the start of a word, and so not in `@~/table.txt`. */
const expandHome = (path: string): string =>
  path.startsWith("~/") && process.env.HOME ? process.env.HOME + path.slice(1) : path;

/** The text that `@PATH` stands for. */
export function readText(path: string): string {
  if (path === "") throw new InputError("@ needs the path of a file after it, or - for standard input");
  let descriptor = STDIN;
  try {
    if (path !== "-") descriptor = openSync(expandHome(path), "r");
    const text = decodeText(readAll(descriptor, path));
    // A failed export or pipe leaves nothing, which must not pass for an empty list.
    if (!/\S/.test(text)) throw new InputError(`${path === "-" ? "standard input" : `"${abbreviate(path)}"`} is empty`);
    return text;
  } catch (error) {
    throw explain(error, "read", path);
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

export function writeText(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw explain(error, "write", path);
  }
}

/** An error of the file system as bad input. Any other passes through. */
function explain(error: unknown, verb: string, path: string): unknown {
  const code = errorCode(error);
  if (typeof code !== "string" || !code.startsWith("E")) return error;
  return new InputError(`cannot ${verb} "${abbreviate(path)}": ${REASONS.get(code) ?? code}`);
}
