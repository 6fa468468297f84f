import type { Ring, RingElement } from "@ff/field";
import { type Vector, vectorsOf } from "@ff/field/internal";

/** The map to the element of `to` with the same integer coefficients in w: a reduction, or the least lift. */
export function recoder(from: Ring, to: Ring): (a: RingElement) => RingElement {
  if (from.degree > 1) return (a) => to.fromCoefficients(from.coefficients(a));
  const order = Number(to.order);
  return (a) => to.element(typeof a === "number" ? a % order : a);
}

/** `recoder` on every entry. Between rings of one size, which share their layout, it is the same vector. */
export function recodeVector(vector: Vector, from: Ring, to: Ring): Vector {
  if (from.order === to.order) return vector;
  return vectorsOf(to).from(vectorsOf(from).toArray(vector).map(recoder(from, to)));
}

/** The vector over `ring` that is `vector` in one of its local factors and zero in the others. */
export function embedVector(vector: Vector, factor: Ring, ring: Ring): Vector {
  const cofactor = ring.characteristic / factor.characteristic;
  const idempotent = cofactor * BigInt(factor.inverse(factor.fromInteger(cofactor)));
  return vectorsOf(ring).scale(recodeVector(vector, factor, ring), ring.fromInteger(idempotent));
}
