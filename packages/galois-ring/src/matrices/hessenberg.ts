import { checkpoint } from "@ff/field";
import { type Vector, vectorsOf } from "@ff/field/internal";
import type { GaloisRing } from "../rings/galois-ring.ts";
import { copyRows, type Rows } from "./rows.ts";

/** A similar matrix that is zero below its subdiagonal. An entry of least valuation divides all the others. */
function hessenbergForm(ring: GaloisRing, matrix: Rows): Vector[] {
  const vectors = vectorsOf(ring);
  const rows = copyRows(vectors, matrix);
  const size = rows.length;
  for (let k = 1; k < size - 1; k++) {
    checkpoint("characteristic polynomial", k, size);
    let [best, least] = [k, ring.precision];
    for (let i = k; i < size && least > 0; i++) {
      const valuation = ring.valuation(vectors.get(rows[i], k - 1));
      if (valuation < least) [best, least] = [i, valuation];
    }
    if (least === ring.precision) continue;
    if (best !== k) {
      [rows[k], rows[best]] = [rows[best], rows[k]];
      for (const row of rows) {
        const entry = vectors.get(row, k);
        vectors.set(row, k, vectors.get(row, best));
        vectors.set(row, best, entry);
      }
    }
    const overPivot = ring.divider(vectors.get(rows[k], k - 1));
    const multiples = vectors.zeros(size);
    for (let i = k + 1; i < size; i++) {
      const entry = vectors.get(rows[i], k - 1);
      if (entry === ring.zero) continue;
      const multiple = overPivot(entry);
      vectors.set(multiples, i, multiple);
      vectors.addScaled(rows[i], 0, rows[k], ring.neg(multiple));
    }
    if (vectors.trim(multiples).length === 0) continue;
    vectors.set(multiples, k, ring.one);
    for (const row of rows) vectors.set(row, k, vectors.dot(row, multiples));
  }
  return rows;
}

/** det(x − A), constant term first, by expanding the leading minors of a Hessenberg form along their last column. */
export function characteristicVector(ring: GaloisRing, matrix: Rows): Vector {
  const vectors = vectorsOf(ring);
  const rows = hessenbergForm(ring, matrix);
  const minors = [vectors.from([ring.one])];
  for (let k = 0; k < rows.length; k++) {
    checkpoint();
    const minor = vectors.slice(minors[k], -1, k + 1);
    let weight = ring.neg(ring.one);
    for (let i = k; i >= 0 && weight !== ring.zero; i--) {
      vectors.addScaled(minor, 0, minors[i], ring.mul(weight, vectors.get(rows[i], k)));
      if (i > 0) weight = ring.mul(weight, vectors.get(rows[i], i - 1));
    }
    minors.push(minor);
  }
  return minors[rows.length];
}
