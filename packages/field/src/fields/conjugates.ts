import { checkpoint } from "../core/budget.ts";
import { type IntegerLike, toBigInt } from "../core/integer-like.ts";
import type { RingElement } from "../rings/arithmetic.ts";
import { vectorsOf } from "../vectors/vectors-of.ts";
import { remembered } from "./cache.ts";
import type { Field } from "./field.ts";
import { fieldOfPrime } from "./prime-field.ts";

const basisTraces = new WeakMap<Field, bigint[]>();

/** a^(p^times). A negative `times` applies the inverse automorphism. */
export function frobenius(field: Field, a: RingElement, times: IntegerLike = 1): RingElement {
  const k = BigInt(field.degree);
  return field.pow(a, field.characteristic ** (((toBigInt(times, "times") % k) + k) % k));
}

/** The sum of the conjugates of `a`, an element of the prime subfield. */
export function trace(field: Field, a: RingElement): RingElement {
  const traces = remembered(basisTraces, field, () => powerSums(field));
  return field.fromInteger(field.coefficients(a).reduce((sum, c, i) => sum + c * traces[i], 0n));
}

/** The traces of 1, w, …, w^(k−1), from the modulus by Newton's identities. */
function powerSums({ modulus = [], degree: k, characteristic: p }: Field): bigint[] {
  const lags = modulus.flatMap((c, i) => (c !== 0n && i < k ? [k - i] : []));
  const sums = [BigInt(k)];
  for (let i = 1; i < k; i++) {
    const sum = lags.reduce(
      (s, lag) => (lag < i ? s + modulus[k - lag] * sums[i - lag] : s),
      BigInt(i) * modulus[k - i],
    );
    sums.push(-sum % p);
  }
  return sums;
}

/** The product of the conjugates of `a`, an element of the prime subfield. */
export function norm(field: Field, a: RingElement): RingElement {
  if (field.characteristic === 2n) return field.isZero(a) ? field.zero : field.one;
  return field.pow(a, (field.order - 1n) / (field.characteristic - 1n));
}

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
    .toArray(vectors.scale(recurrence, base.inv(vectors.get(recurrence, recurrence.length - 1))))
    .map(BigInt);
}
