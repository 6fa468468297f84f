import { GF } from "@ff/field";
import fc from "fast-check";

export const seeded = (numRuns) => ({ seed: 1, numRuns });
export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
export const listed = (factors) => factors.map(({ polynomial, multiplicity }) => `(${polynomial})^${multiplicity}`);

export const ODD_ORDERS = [3, 5, 7, 9, 11, 13, 17, 25, 27, 31, 81];
export const ORDERS = [...ODD_ORDERS, 2, 4, 8, 16, 256, 65537, 2 ** 31 - 1, 2n ** 61n - 1n, 3n ** 21n];

/** A field, and an element whose integer form is at least `least`. */
export const parameters = (orders, least = 1n) =>
  fc.constantFrom(...orders).chain((q) => fc.bigInt(least, BigInt(q) - 1n).map((a) => [GF(q), GF(q).element(a)]));

/** A field, an a ≠ 0 and an n under the hypotheses of Fitzgerald and Yucas. */
export const tame = (min, max) =>
  fc
    .tuple(parameters(ODD_ORDERS), fc.integer({ min, max }))
    .map(([[F, a], n]) => [F, a, n])
    .filter(([F, , n]) => BigInt(n) % F.characteristic !== 0n);
