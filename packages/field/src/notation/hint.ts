import { AlgebraError, abbreviate, StoppedError } from "../core/errors.ts";
import type { Ring } from "../rings/ring.ts";
import type { Algebra } from "./algebra.ts";
import { Grid } from "./grid.ts";
import { readExpression } from "./reader.ts";

/**
 * In an extension, a decimal literal is an integer modulo the characteristic, though it is often meant as an integer
 * form. Returns a line that says so if the expression, list or matrix in `text` has such a literal.
 */
export function literalHint(ring: Ring, text: string): string | undefined {
  if (ring.degree === 1) return undefined;
  let found: bigint | undefined;
  const ignore = (): void => undefined;
  const watcher: Algebra<void> = {
    characteristic: ring.characteristic,
    decimal(n) {
      if (n >= ring.characteristic) found ??= BigInt(n);
    },
    isModulus: () => true,
    ...{ integerForm: ignore, symbol: ignore, conwayRoot: ignore },
    ...{ add: ignore, neg: ignore, mul: ignore, div: ignore, pow: ignore },
  };
  const asList = (): void => {
    const grid = new Grid(text);
    for (let i = 0; i < grid.size && found === undefined; i++) grid.read(i, (cell) => readExpression(cell, watcher));
  };
  if (!reads(() => readExpression(text, watcher))) reads(asList);
  if (found === undefined) return undefined;
  const meaning = `${abbreviate(found)} is read as an integer, which is ${abbreviate(ring.fromInteger(found))} in ${abbreviate(ring)}`;
  return found < ring.order
    ? `${meaning}; for the integer form write 0x${abbreviate(found.toString(16))}`
    : `${meaning}; integer forms are written 0x…`;
}

function reads(attempt: () => void): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof AlgebraError && !(error instanceof StoppedError)) return false;
    throw error;
  }
}
