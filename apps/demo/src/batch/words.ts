import { InputError } from "@ff/field";
import { abbreviate } from "@ff/field/internal";
import { split } from "shlex";

function attempt<T>(read: () => T, expected: string): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(`the line is not ${expected}: ${error instanceof Error ? error.message : error}`);
  }
}

function toWord(item: unknown): string {
  if (typeof item === "string") return item;
  if (typeof item === "number" && Math.abs(item) <= Number.MAX_SAFE_INTEGER) return String(item);
  throw new InputError(`an argument is a string, or a number below 2^53, got ${abbreviate(JSON.stringify(item))}`);
}

/** The arguments on a line of a batch: a JSON array, or words quoted as for a shell. A leading `ff` is dropped. */
export function wordsOf(line: string): string[] {
  const words = line.startsWith("[")
    ? attempt((): unknown[] => JSON.parse(line), "a JSON array").map(toWord)
    : attempt(() => split(line), "a list of shell-quoted words");
  return words[0] === "ff" ? words.slice(1) : words;
}
