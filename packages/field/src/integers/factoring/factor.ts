import { abbreviate, LimitError } from "../../core/errors.ts";
import { bitLength, type IntegerLike } from "../../core/integer-like.ts";
import { MAX_FACTORED_BITS } from "../../limits.ts";
import { atLeast } from "../divisibility.ts";
import type { PrimePower } from "../primality.ts";
import { Factoring } from "./factoring.ts";

const tooLong = (what: string): LimitError =>
  new LimitError(`integers are factored up to ${MAX_FACTORED_BITS} bits, got ${what}`);

/**
 * The prime factorization of n ≥ 1, ascending. Numbers b^k ± 1 are recognized, split algebraically and looked up in
 * a table; the rest is trial division, rho, elliptic curves and the quadratic sieve. When those spend their fixed
 * allowance of work it throws a `LimitError`; `withKnownPrimes` is the way round.
 */
export function factorInteger(n: IntegerLike): readonly PrimePower[] {
  const value = atLeast(1n, n, "the number to factor");
  if (bitLength(value) > MAX_FACTORED_BITS) throw tooLong(`one of ${bitLength(value)} bits`);
  const factoring = new Factoring(value);
  while (factoring.findPrime());
  return factoring.result().factors;
}

/** The prime factorization of b^n − 1, for b ≥ 2 and n ≥ 1. */
export function factorPowerMinusOne(b: IntegerLike, n: IntegerLike): readonly PrimePower[] {
  const [base, exponent] = [atLeast(2n, b, "b"), atLeast(1n, n, "n")];
  if (BigInt(bitLength(base) - 1) * exponent > MAX_FACTORED_BITS)
    throw tooLong(`${abbreviate(base)}^${abbreviate(exponent)} - 1`);
  return factorInteger(base ** exponent - 1n);
}
