import { checkpoint, type RingElement } from "@ff/field";
import { type Vector, vectorsOf } from "@ff/field/internal";
import type { GaloisRing } from "../rings/galois-ring.ts";
import type { Rows } from "./rows.ts";

/**
 * Row k of a similar matrix that is zero above its superdiagonal, as its first k + 2 entries. The basis grows by the
 * image of its last vector, less the part that it already spans. That rest is p^v times a vector with a unit entry.
 */
function* hessenbergRows(ring: GaloisRing, matrix: Rows): Iterable<RingElement[]> {
  const vectors = vectorsOf(ring);
  const size = matrix.length;
  const timesMatrix = vectors.combiner(matrix, size);
  const freeColumns = new Set(matrix.keys());
  // Each vector is 1 in its column, and 0 in those of the earlier ones.
  const basis: { vector: Vector; column: number }[] = [];

  /** Extends the basis by a vector of which `rest` is a multiple, and returns that multiple. */
  const extend = (rest: Vector): RingElement => {
    const valuation = ring.contentValuation(rest);
    const isZero = valuation === ring.precision;
    const column = isZero ? [...freeColumns][0] : ring.columnOf(rest, valuation);
    const multiple = vectors.get(rest, column);
    const vector = isZero ? rest : ring.shiftVectorDown(rest, valuation);
    if (isZero) vectors.set(vector, column, ring.one);
    freeColumns.delete(column);
    basis.push({ vector: vectors.scale(vector, ring.inverse(vectors.get(vector, column))), column });
    return multiple;
  };

  extend(vectors.zeros(size));
  for (let k = 0; k < size; k++) {
    checkpoint("characteristic polynomial", k, size);
    const [rest] = timesMatrix([basis[k].vector]);
    const row = basis.map(({ vector, column }) => {
      const entry = vectors.get(rest, column);
      if (entry !== ring.zero) vectors.addScaled(rest, 0, vector, ring.neg(entry));
      return entry;
    });
    yield [...row, k + 1 < size ? extend(rest) : ring.zero];
  }
}

/** det(x − A), constant term first, by expanding the leading minors of a Hessenberg form along their last row. */
export function characteristicVector(ring: GaloisRing, matrix: Rows): Vector {
  const vectors = vectorsOf(ring);
  const minors = [vectors.from([ring.one])];
  const superdiagonal: RingElement[] = [];
  for (const row of hessenbergRows(ring, matrix)) {
    const k = superdiagonal.length;
    const minor = vectors.slice(minors[k], -1, k + 1);
    let weight = ring.neg(ring.one);
    for (let i = k; i >= 0 && weight !== ring.zero; i--) {
      vectors.addScaled(minor, 0, minors[i], ring.mul(weight, row[i]));
      if (i > 0) weight = ring.mul(weight, superdiagonal[i - 1]);
    }
    minors.push(minor);
    superdiagonal.push(row[k + 1]);
  }
  return minors[matrix.length];
}
