import { checkpoint } from "../../core/budget.ts";
import { bitLength } from "../../core/integer-like.ts";
import { removeFactor } from "../divisibility.ts";
import { primesBelow } from "../sieve.ts";

/** Past this, rho finds a factor of a short number sooner than division does. */
const LEAST_BOUND = 4096;
/** The bound grows with the length of the number up to here, so that factorials and group orders come apart. */
const GREATEST_BOUND = 2 ** 17;
/** Three primes below the bound have a product below 2^53, so one long division serves them all. */
const GROUP = 3;
let smallPrimes: readonly number[] | undefined;

/** The prime factors of n ≥ 1 that trial division finds, and the part of n that is prime to them. */
export function trialDivision(n: bigint): { primes: bigint[]; rest: bigint } {
  smallPrimes ??= primesBelow(LEAST_BOUND);
  const bits = bitLength(n);
  const candidates = bits > LEAST_BOUND ? primesBelow(Math.min(bits, GREATEST_BOUND)) : smallPrimes;
  const primes: bigint[] = [];
  let rest = n;
  for (let i = 0; i < candidates.length; i += GROUP) {
    if (rest < candidates[i] ** 2) return { primes: rest > 1n ? [...primes, rest] : primes, rest: 1n };
    const group = candidates.slice(i, i + GROUP);
    const residue = Number(rest % BigInt(group.reduce((product, p) => product * p)));
    for (const p of group) {
      if (residue % p !== 0) continue;
      primes.push(BigInt(p));
      rest = removeFactor(rest, BigInt(p)).rest;
    }
    if (bits > LEAST_BOUND) checkpoint();
  }
  return { primes, rest };
}
