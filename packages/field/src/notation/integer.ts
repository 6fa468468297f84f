import { ParseError } from "../core/errors.ts";
import { integers } from "./algebra.ts";
import { readExpression } from "./reader.ts";

/** Reads an integer: decimal, `0x…`, or an expression such as `2^127-1`. `name` is what an error calls it. */
export function parseInteger(text: string, name?: string): bigint {
  try {
    return readExpression(text, integers);
  } catch (error) {
    if (name === undefined || !(error instanceof ParseError)) throw error;
    throw new ParseError(`${name}: ${error.reason}`, error.source, error.position);
  }
}
