import { checkpoint } from "@ff/field";
import { divisors, gcd, type PrimePower } from "@ff/field/integers";
import type { AffineMap } from "./affine-map.ts";
import { onPart } from "./conjugacy.ts";
import type { Holomorph } from "./holomorph.ts";

// λ(a, b) and λ(a′, b′) are conjugate exactly when a = a′ and gcd(a − 1, b, m) = gcd(a − 1, b′, m).

/** A list too long to hold. */
export interface Indexed<T> {
  readonly count: bigint;
  at(index: bigint): T;
}

/** One map of each class: every unit a, with every divisor of gcd(a − 1, m). */
export function* classRepresentatives(group: Holomorph): Iterable<AffineMap> {
  const m = group.modulus;
  for (let a = 1n; a <= m; a++) {
    if (gcd(a, m) !== 1n) continue;
    checkpoint();
    const index = gcd(a - 1n, m);
    yield group.element(a, 0n);
    for (const b of divisors(index).slice(0, -1)) yield group.element(a, b);
  }
}

/** Modulo p^k, each j ≤ k has a class for every unit that is 1 modulo p^j. */
export function classCount(factors: readonly PrimePower[]): bigint {
  return factors.reduce((count, { prime: p, exponent }) => {
    const power = p ** BigInt(exponent);
    return count * (power - power / p + (power - 1n) / (p - 1n));
  }, 1n);
}

/** The product of the primes of m, doubled when 4 divides m. Full cycles have multipliers that are 1 modulo this. */
export function fullCycleModulus(group: Holomorph): bigint {
  return group.factors().reduce((product, { prime }) => product * prime, group.modulus % 4n === 0n ? 2n : 1n);
}

/** The pairs (a, b) of the involution classes modulo a prime power, the identity first. */
function primaryInvolutions(prime: bigint, power: bigint): [bigint, bigint][] {
  const roots = prime > 2n || power <= 4n ? [1n, power - 1n] : [1n, power - 1n, power / 2n + 1n, power / 2n - 1n];
  return [...new Set(roots)].flatMap((a) => {
    // Twice the offset is a multiple of a − 1, which leaves two classes to try.
    const offsets = prime > 2n ? [0n] : [0n, gcd(a - 1n, power) / 2n];
    return offsets.filter((b) => ((a + 1n) * b) % power === 0n).map((b): [bigint, bigint] => [a, b]);
  });
}

/** The classes of involutions (Bors and Wang, Lemma 5.4.1). Those with one multiplier follow each other, offset 0 first. */
export function involutionClasses(group: Holomorph): Indexed<AffineMap> {
  const m = group.modulus;
  const parts = group.factors().map(({ prime, exponent }) => {
    const power = prime ** BigInt(exponent);
    return primaryInvolutions(prime, power).map(([a, b]) => [onPart(a, power, m), b * (m / power)]);
  });
  return {
    count: parts.reduce((count, part) => count * BigInt(part.length), 1n),
    at(index: bigint): AffineMap {
      let [multiplier, offset, rest] = [1n, 0n, index];
      for (const part of parts) {
        const [a, b] = part[Number(rest % BigInt(part.length))];
        [multiplier, offset, rest] = [(multiplier * a) % m, offset + b, rest / BigInt(part.length)];
      }
      return group.element(multiplier, offset);
    },
  };
}
