import { gcd, mod, modPow } from "@ff/field/integers";
import { coprimePart } from "@ff/field/internal";

/**
 * A finite cyclic group in additive notation. Besides Z/m this is a subgroup of a field's units, where a generator
 * and logarithms are costly, so algorithms ask for them in the smallest subgroup that will do.
 */
export interface CyclicGroup {
  readonly order: bigint;
  /** A multiple of the order that factors at least as readily, as q − 1 does for its divisors. */
  readonly orderMultiple: bigint;
  readonly zero: bigint;
  add(x: bigint, y: bigint): bigint;
  /** n·x for any integer n. */
  scale(x: bigint, n: bigint): bigint;
  /** A generator of the subgroup of order n. */
  generator(n: bigint): bigint;
  /** The order of x, which divides `multiple`. */
  orderOf(x: bigint, multiple: bigint): bigint;
  /** Some n with n·base = x, where both lie in the subgroup of the base, which has the given order. */
  log(x: bigint, base: bigint, order: bigint): bigint;
  format(x: bigint): string;
  toString(): string;
}

/** Z/m under addition. */
export function residuesModulo(m: bigint): CyclicGroup {
  return {
    order: m,
    orderMultiple: m,
    zero: 0n,
    add: (x, y) => (x + y) % m,
    scale: (x, n) => mod(x * n, m),
    generator: (n) => (m / n) % m,
    orderOf: (x) => m / gcd(x, m),
    log: (x, base, order) => ((x / (m / order)) * modPow(base / (m / order), -1n, order)) % order,
    format: String,
    toString: () => `Z/${m}`,
  };
}

/** Some y with n·y = x, which must exist. It takes a logarithm only for primes whose square divides the order. */
export function divide(group: CyclicGroup, x: bigint, n: bigint): bigint {
  if (x === group.zero) return x;
  const common = gcd(n, group.order);
  // x lies in the subgroup of this order, on part of which n is invertible.
  const order = group.order / common;
  const shared = partOver(order, common);
  const free = order / shared;
  const onFree = group.scale(x, shared * modPow(shared * n, -1n, free));
  const onShared = group.scale(x, free * modPow(free, -1n, shared));
  if (onShared === group.zero) return onFree;
  const generator = group.generator(partOver(group.order, shared));
  return group.add(onFree, group.scale(generator, group.log(onShared, group.scale(generator, n), shared)));
}

/** The largest divisor of m ≥ 1 whose primes all divide n. Nothing is factored. */
export function partOver(m: bigint, n: bigint): bigint {
  return m / coprimePart(m, n);
}
