import { checkpoint } from "../../core/budget.ts";
import { abbreviate } from "../../core/errors.ts";
import { perfectPower } from "../roots.ts";
import { smallPrimeFactors } from "../sieve.ts";

/** value = Φ_index(base), for a base that is no perfect power. */
export interface CyclotomicValue {
  readonly base: bigint;
  readonly index: number;
  readonly value: bigint;
}

/** Φ_n(b), from Φ_mp(b) = Φ_m(b^p)/Φ_m(b) for a prime p that does not divide m. */
export function cyclotomicValue(b: bigint, n: number): bigint {
  const primes = smallPrimeFactors(n);
  const squarefree = (count: number, x: bigint): bigint =>
    count === 0 ? x - 1n : squarefree(count - 1, x ** BigInt(primes[count - 1])) / squarefree(count - 1, x);
  return squarefree(primes.length, b ** BigInt(primes.reduce((rest, p) => rest / p, n)));
}

/** The cyclotomic values whose product is n ≥ 3, when n is b^k − 1 or b^k + 1 with k ≥ 2. */
export function cyclotomicSplit(n: bigint): CyclotomicValue[] | undefined {
  for (const sign of [-1n, 1n]) {
    const { base, exponent } = perfectPower(n - sign);
    if (exponent === 1) continue;
    const values: CyclotomicValue[] = [];
    for (let index = 1; index <= 2 * exponent; index++) {
      const dividesMinus = exponent % index === 0;
      if (sign < 0n ? !dividesMinus : dividesMinus || (2 * exponent) % index !== 0) continue;
      values.push({ base, index, value: cyclotomicValue(base, index) });
      checkpoint();
    }
    return values;
  }
  return undefined;
}

/** n for a message: as b^k ± 1 where it has that form. */
export function describeInteger(n: bigint): string {
  for (const sign of [-1n, 1n]) {
    const { base, exponent } = perfectPower(n - sign);
    if (exponent > 1) return `${abbreviate(base)}^${exponent} ${sign < 0n ? "-" : "+"} 1`;
  }
  return abbreviate(n);
}
