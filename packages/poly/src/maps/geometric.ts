import { checkpoint, type Field, type RingElement } from "@ff/field";
import { logTablesOf, type Vector, vectorsOf } from "@ff/field/internal";

/** A transform costs about as much as this many geometric sequences: 3 to 28 in fields from 256 to 2^18. */
export const TRANSFORM_COST = 8;

/** The sum of the sequences first · ratio^t for t = 0 … q − 2, in a field small enough for a table. No ratio is 0. */
export function geometricSums(
  field: Field,
  sequences: readonly (readonly [first: RingElement, ratio: RingElement])[],
): Vector {
  const vectors = vectorsOf(field);
  const n = Number(field.order) - 1;
  const tables = logTablesOf(field);
  if (!tables) {
    const sums = vectors.zeros(n);
    for (const [i, [first, ratio]] of sequences.entries()) {
      checkpoint("summing powers", i, sequences.length);
      vectors.addScaled(sums, 0, vectors.powers(ratio, n), first);
    }
    return sums;
  }
  // The packed vectors of a large extension multiply without tables, which made this 8 times slower over GF(3^11).
  const sums = new Uint32Array(n);
  for (const [i, [first, ratio]] of sequences.entries()) {
    checkpoint("summing powers", i, sequences.length);
    const [start, step] = [tables.log[Number(first)], tables.log[Number(ratio)]];
    for (let t = 0, log = 0; t < n; t++, log += log + step < n ? step : step - n) {
      sums[t] = tables.add(sums[t], tables.exp[start + log]);
    }
  }
  return vectors.from(sums);
}
