import type { RingElement } from "@ff/field";
import type { Vector, Vectors } from "@ff/field/internal";
import { identityRows, type Rows, rightMultiplier } from "./rows.ts";

/** The stored powers of a matrix take at most this many words, 128 MB. */
const STORED_WORDS = 2 ** 25;

/** A polynomial at a square matrix, in about 2√degree products (Paterson and Stockmeyer). */
export function evaluateAtRows(vectors: Vectors, coefficients: readonly RingElement[], rows: Rows): Vector[] {
  const size = rows.length;
  const affordable = Math.floor(STORED_WORDS / (size * rows[0].words.length));
  const stride = Math.max(1, Math.min(Math.floor(Math.sqrt(coefficients.length)), affordable));
  const timesMatrix = rightMultiplier(vectors, rows, size);
  const powers = [identityRows(vectors, size), rows];
  while (powers.length <= stride) powers.push(timesMatrix(powers[powers.length - 1]));
  const timesStride = stride === 1 ? timesMatrix : rightMultiplier(vectors, powers[stride], size);

  let result = rows.map(() => vectors.zeros(size));
  for (let k = coefficients.length - 1; k >= 0; k--) {
    if (!vectors.ring.isZero(coefficients[k])) {
      for (const [i, row] of powers[k % stride].entries()) vectors.addScaled(result[i], 0, row, coefficients[k]);
    }
    if (k > 0 && k % stride === 0) result = timesStride(result);
  }
  return result;
}
