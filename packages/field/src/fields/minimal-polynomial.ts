import { checkpoint } from "../core/budget.ts";
import type { RingElement } from "../rings/arithmetic.ts";
import { vectorsOf } from "../vectors/vectors-of.ts";
import type { Field } from "./field.ts";
import { fieldOfPrime, requireField } from "./prime-field.ts";

/** The constant coefficients of first · ratio^i for i < count, the last one first. */
export function projectedPowers(field: Field, first: RingElement, ratio: RingElement, count: number): bigint[] {
  const sequence: bigint[] = [];
  for (let term = first; sequence.length < count; term = field.mul(term, ratio)) {
    if (sequence.length % 64 === 63) checkpoint("powers of an element", sequence.length, count);
    sequence.push(BigInt(term) % field.characteristic);
  }
  return sequence.reverse();
}

/** The monic minimal polynomial of `a` over the prime field, as its coefficients, constant term first. */
export function minimalPolynomial(field: Field, a: RingElement): bigint[] {
  requireField(field, "a minimal polynomial");
  const k = field.degree;
  if (k === 1) return [BigInt(field.neg(a)), 1n];
  // The polynomial is irreducible, so it is also the shortest recurrence of any nonzero projection of the powers.
  const base = fieldOfPrime(field.characteristic);
  const vectors = vectorsOf(base);
  const sequence = vectors.from(projectedPowers(field, field.one, a, 2 * k));
  const monomial = vectors.slice(vectors.from([1]), -2 * k, 1);
  const { cofactors } = vectors.euclid(monomial, sequence, k, true);
  const recurrence = vectors.trim(cofactors?.[3] ?? monomial);
  return vectors
    .toArray(vectors.scale(recurrence, base.inverse(vectors.get(recurrence, recurrence.length - 1))))
    .map(BigInt);
}
