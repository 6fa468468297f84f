import { checkpoint } from "@ff/field";
import type { Vector, Vectors } from "@ff/field/internal";

/** A matrix as its packed rows, all of one length. */
export type Rows = readonly Vector[];

/** Products are made this many rows at a time, so that a long one can be stopped. */
const ROWS_PER_CHECKPOINT = 64;

export function identityRows(vectors: Vectors, size: number): Vector[] {
  return Array.from({ length: size }, (_, i) => {
    const row = vectors.zeros(size);
    vectors.set(row, i, vectors.ring.one);
    return row;
  });
}

export function copyRows(vectors: Vectors, rows: Rows): Vector[] {
  return rows.map((row) => vectors.slice(row, 0, row.length));
}

export function transposeRows(vectors: Vectors, rows: Rows, columns: number): Vector[] {
  const entries = rows.map((row) => vectors.toArray(row));
  return Array.from({ length: columns }, (_, j) => vectors.from(entries.map((row) => row[j])));
}

/** Multiplication by `right` on the right, prepared once. */
export function rightMultiplier(vectors: Vectors, right: Rows, columns: number): (left: Rows) => Vector[] {
  const combine = vectors.combiner(right, columns);
  return (left) => {
    const product: Vector[] = [];
    for (let i = 0; i < left.length; i += ROWS_PER_CHECKPOINT) {
      checkpoint("multiplying matrices", i, left.length);
      product.push(...combine(left.slice(i, i + ROWS_PER_CHECKPOINT)));
    }
    return product;
  };
}
