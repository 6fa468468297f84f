// Plumbing that the @ff packages share. It is no part of the public API.
export { abbreviate } from "../core/errors.ts";
export { bitLength, toBigInt } from "../core/integer-like.ts";
export { type Monoid, power } from "../core/power.ts";
export { Printable } from "../core/printable.ts";
export { defaultModulus } from "../fields/gf.ts";
export { isIrreducibleModulus } from "../fields/irreducible.ts";
export { unitGroupFactors } from "../fields/order.ts";
export { requireField } from "../fields/prime-field.ts";
export { formulaToLatex } from "../notation/latex.ts";
export { ascending, atLeast, smallGcd } from "../integers/divisibility.ts";
export { primesBelow, smallPrimeFactors } from "../integers/sieve.ts";
export type { Arithmetic } from "../rings/arithmetic.ts";
export { fromDigits, toDigits } from "../rings/digits.ts";
export { formatInW, requireSameRing } from "../rings/ring.ts";
export { residueArithmetic } from "../rings/zmod.ts";
export type { EuclidState, RowCombiner, Vector, VectorModulus, Vectors } from "../vectors/vectors.ts";
