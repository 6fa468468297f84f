/**
 * An element, held as its integer form: its coefficients in w, read as digits in base n for characteristic n.
 * Rings of at most 2^32 elements return a `number` and larger ones a `bigint`, so `===` compares two results.
 */
export type RingElement = number | bigint;

/** The raw operations of (Z/n)[w]/(modulus) in one representation. Operands are in range and of the right type. */
export interface Arithmetic<E extends RingElement = RingElement> {
  readonly characteristic: bigint;
  /** Monic, constant term first. Z/n has the modulus w. */
  readonly modulus: readonly bigint[];
  add(a: E, b: E): E;
  sub(a: E, b: E): E;
  mul(a: E, b: E): E;
  /** Undefined when `a` is no unit. */
  inv(a: E): E | undefined;
  /** The exponent is positive. */
  pow(a: E, exponent: bigint): E;
}

/** The largest order of a ring whose elements are numbers. */
export const WORD_ORDER = 0x1_0000_0000n;
