import { checkpoint } from "@ff/field";
import { type Vector, vectorsOf } from "@ff/field/internal";
import type { GaloisRing } from "../rings/galois-ring.ts";
import { copyRows, identityRows, type Rows, rightMultiplier, transposeRows } from "./rows.ts";

/** A row of an echelon form. It has p^valuation in its column and multiples of that elsewhere. */
export interface Pivot {
  readonly row: Vector;
  readonly column: number;
  readonly valuation: number;
}

export interface Echelon {
  /** By ascending valuation. Each row is zero in the columns of the earlier ones. */
  readonly pivots: Pivot[];
  /** The companion rows after the same operations: those of the pivots, then those of the rows that vanished. */
  readonly companions: Vector[];
}

/** Gaussian elimination, taking the pivots of each valuation in turn. */
export function echelon(ring: GaloisRing, matrix: Rows, companions?: Rows): Echelon {
  const vectors = vectorsOf(ring);
  const rows = copyRows(vectors, matrix);
  const shadows = companions && copyRows(vectors, companions);
  const pivots: Pivot[] = [];
  while (pivots.length < rows.length) {
    const valuation = Math.min(...rows.slice(pivots.length).map((row) => ring.contentValuation(row)));
    if (valuation === ring.precision) break;
    const shift = ring.shifter(valuation);
    // One pass will do: a row with no entry of this valuation never gains one.
    for (let i = pivots.length; i < rows.length; i++) {
      checkpoint("eliminating", pivots.length, rows.length);
      const column = ring.columnOf(rows[i], valuation);
      if (column < 0) continue;
      const top = pivots.length;
      const unit = ring.inverse(shift(vectors.get(rows[i], column)));
      for (const side of shadows ? [rows, shadows] : [rows]) {
        const scaled = vectors.scale(side[i], unit);
        side[i] = side[top];
        side[top] = scaled;
      }
      for (let j = top + 1; j < rows.length; j++) {
        const entry = vectors.get(rows[j], column);
        if (entry === ring.zero) continue;
        const multiple = ring.neg(shift(entry));
        vectors.addScaled(rows[j], 0, rows[top], multiple);
        if (shadows) vectors.addScaled(shadows[j], 0, shadows[top], multiple);
      }
      pivots.push({ row: rows[top], column, valuation });
    }
  }
  return { pivots, companions: shadows ?? [] };
}

/** Generators of the row vectors x with x·A = 0; the module is the direct sum of their spans. */
export function leftKernel(ring: GaloisRing, matrix: Rows): Vector[] {
  const vectors = vectorsOf(ring);
  const { pivots, companions } = echelon(ring, matrix, identityRows(vectors, matrix.length));
  const valuations = companions.map((_, i) => pivots[i]?.valuation ?? ring.precision);
  return companions
    .map((row, i) => vectors.scale(row, ring.primePower(ring.precision - valuations[i])))
    .filter((_, i) => valuations[i] > 0);
}

/** Invertible `left` and `right` with left·A·right diagonal, and the valuations of its nonzero entries. */
export function diagonalize(
  ring: GaloisRing,
  matrix: Rows,
  columns: number,
): { left: Rows; right: Rows; valuations: number[] } {
  const vectors = vectorsOf(ring);
  const { pivots, companions } = echelon(ring, matrix, identityRows(vectors, matrix.length));
  const right = identityRows(vectors, columns);
  for (const { row, column, valuation } of pivots) {
    checkpoint();
    for (const [j, entry] of vectors.toArray(ring.shiftVectorDown(row, valuation)).entries()) {
      if (j === column || entry === ring.zero) continue;
      vectors.addScaled(right[j], 0, right[column], ring.neg(entry));
    }
  }
  const order = new Set([...pivots.map((pivot) => pivot.column), ...right.keys()]);
  const sorted = [...order].map((j) => right[j]);
  return {
    left: companions,
    right: transposeRows(vectors, sorted, columns),
    valuations: pivots.map((pivot) => pivot.valuation),
  };
}

/**
 * The action of A on a direct summand, and on a complement of it. The rows of `span` span the summand,
 * which A maps into itself, acting on row vectors. The second matrix is the action on the quotient.
 */
export function splitRows(ring: GaloisRing, matrix: Rows, span: Rows): [inside: Rows, quotient: Rows] {
  const vectors = vectorsOf(ring);
  const { pivots } = echelon(ring, span);
  for (let i = pivots.length - 1; i > 0; i--) {
    checkpoint();
    for (const { row } of pivots.slice(0, i)) {
      const entry = vectors.get(row, pivots[i].column);
      if (entry !== ring.zero) vectors.addScaled(row, 0, pivots[i].row, ring.neg(entry));
    }
  }
  const basis = pivots.map((pivot) => pivot.row);
  const bound = pivots.map((pivot) => pivot.column);
  const taken = new Set(bound);
  const free = [...matrix.keys()].filter((j) => !taken.has(j));
  const pick = (rows: Rows, columns: number[]): Vector[] =>
    rows.map((row) => vectors.from(columns.map((j) => vectors.get(row, j))));

  const inside = rightMultiplier(vectors, pick(matrix, bound), bound.length)(basis);
  const outside = free.map((i) => matrix[i]);
  const absorbed = rightMultiplier(vectors, pick(basis, free), free.length)(pick(outside, bound));
  return [inside, pick(outside, free).map((row, i) => vectors.sub(row, absorbed[i]))];
}
