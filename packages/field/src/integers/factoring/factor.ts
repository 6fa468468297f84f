import type { IntegerLike } from "../../core/integer-like.ts";
import { ascending, atLeast, removeFactor } from "../divisibility.ts";
import { isPrime, type PrimePower } from "../primality.ts";
import { perfectPower } from "../roots.ts";
import { cyclotomicSplit } from "./cyclotomic-values.ts";
import { knownPrimes } from "./known-primes.ts";
import { rho } from "./rho.ts";

export function factorInteger(n: IntegerLike): readonly PrimePower[] {
  const value = atLeast(1n, n, "the number to factor");
  const primes = new Set<bigint>();
  const split = (m: bigint): void => {
    if (m === 1n) return;
    if (isPrime(m)) return void primes.add(m);
    const { base } = perfectPower(m);
    if (base < m) return split(base);
    const d = [2n, 3n, 5n, ...knownPrimes()].find((p) => m % p === 0n) ?? rho(m, 1e9) ?? m;
    split(d);
    split(m / d);
  };
  for (const piece of (value > 9n && cyclotomicSplit(value)) || [{ value }]) split(piece.value);
  return [...primes].sort(ascending).map((prime) => ({ prime, exponent: removeFactor(value, prime).exponent }));
}

export function factorPowerMinusOne(b: IntegerLike, n: IntegerLike): readonly PrimePower[] {
  return factorInteger(atLeast(2n, b, "b") ** atLeast(1n, n, "n") - 1n);
}
