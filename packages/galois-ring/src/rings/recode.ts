import type { Ring, RingElement } from "@ff/field";
import { type Vector, vectorsOf } from "@ff/field/internal";

/** The element of `to` with the same integer coefficients in w: a reduction, or the least lift. */
export function recode(a: RingElement, from: Ring, to: Ring): RingElement {
  if (from.degree > 1) return to.fromCoefficients(from.coefficients(a));
  return to.element(typeof a === "number" && a >= to.order ? a % Number(to.order) : a);
}

/** `recode` on every entry. */
export function recodeVector(vector: Vector, from: Ring, to: Ring): Vector {
  const entries = vectorsOf(from).toArray(vector);
  return vectorsOf(to).from(from.order === to.order ? entries : entries.map((a) => recode(a, from, to)));
}

/** The vector over `ring` that is `vector` in one of its local factors and zero in the others. */
export function embedVector(vector: Vector, factor: Ring, ring: Ring): Vector {
  const cofactor = ring.characteristic / factor.characteristic;
  const idempotent = cofactor * BigInt(factor.inv(factor.fromInteger(cofactor)));
  return vectorsOf(ring).scale(recodeVector(vector, factor, ring), ring.fromInteger(idempotent));
}
