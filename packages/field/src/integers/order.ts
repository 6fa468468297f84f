import { checkpoint } from "../core/budget.ts";
import { abbreviate, InputError } from "../core/errors.ts";
import { type IntegerLike, toBigInt } from "../core/integer-like.ts";
import { atLeast, gcd, lcm, mod } from "./divisibility.ts";
import { factorInteger } from "./factoring/factor.ts";
import { modPow } from "./modular.ts";
import type { PrimePower } from "./primality.ts";

export interface Powers<T> {
  pow(x: T, exponent: bigint): T;
  isIdentity(x: T): boolean;
}

export function orderFromMultiple<T>(
  group: Powers<T>,
  x: T,
  multiple: IntegerLike | readonly (IntegerLike | PrimePower)[],
): bigint {
  const parts: readonly (IntegerLike | PrimePower)[] =
    typeof multiple === "object" && "length" in multiple ? multiple : [multiple];
  const factors = parts.flatMap((m) => (typeof m === "object" && "prime" in m ? [m] : factorInteger(m)));
  let order = factors.reduce((n, f) => n * f.prime ** BigInt(f.exponent), 1n);
  for (const { prime } of factors) {
    checkpoint();
    while (order % prime === 0n && group.isIdentity(group.pow(x, order / prime))) order /= prime;
  }
  return order;
}

export function orderModulo(a: IntegerLike, m: IntegerLike): bigint {
  const modulus = atLeast(1n, m, "the modulus");
  if (gcd(a, modulus) !== 1n) throw new InputError(`a must be prime to the modulus, got ${abbreviate(toBigInt(a))}`);
  return factorInteger(modulus)
    .map(({ prime, exponent }) => {
      const q = prime ** BigInt(exponent);
      return orderFromMultiple({ pow: (x, e) => modPow(x, e, q), isIdentity: (x) => x === 1n }, mod(a, q), [
        prime - 1n,
        q,
      ]);
    })
    .reduce(lcm, 1n);
}
