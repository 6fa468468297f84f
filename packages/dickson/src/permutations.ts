import type { Field, IntegerLike, RingElement } from "@ff/field";
import { modInverse } from "@ff/field/integers";
import { atLeast, requireField } from "@ff/field/internal";

/** The n and a of a Dickson polynomial D_{n,a}. */
export interface DicksonParameters {
  readonly n: bigint;
  readonly a: RingElement;
}

/**
 * The Dickson polynomial that undoes the permutation D_{n,a} of the field, or `undefined` when D_{n,a} is no permutation.
 * There always is one, because D_{m,aⁿ} ∘ D_{n,a} = D_{mn,a}.
 */
export function dicksonInverse(field: Field, n: IntegerLike, a: RingElement): DicksonParameters | undefined {
  const { order } = requireField(field, "the permutation criterion");
  const degree = atLeast(0n, n, "n");
  // Every element is z + a/z for a z in GF(q²), and for a z in GF(q) when a = 0.
  const inverse = modInverse(degree, field.isZero(a) ? order - 1n : order * order - 1n);
  return degree === 0n || inverse === undefined ? undefined : { n: inverse || 1n, a: field.pow(a, degree) };
}

/** Whether D_{n,a} permutes the field: n is prime to q² − 1, or to q − 1 when a = 0 (Nöbauer's criterion). */
export function isDicksonPermutation(field: Field, n: IntegerLike, a: RingElement): boolean {
  return dicksonInverse(field, n, a) !== undefined;
}
