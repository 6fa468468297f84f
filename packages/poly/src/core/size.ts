import { LimitError, type Ring } from "@ff/field";
import { abbreviate, bitLength } from "@ff/field/internal";
import { MAX_DENSE_BITS, MAX_DENSE_DEGREE, MAX_FACTORED_SIZE, MAX_MODULAR_WORK } from "../limits.ts";

/** Up to this degree no ring is large enough to pass the limit on bits, so most products skip the check. */
const ALWAYS_DENSE = 1024;

/** The largest degree of a dense polynomial over the ring. */
export function maxDenseDegree(ring: Ring): number {
  return Math.min(MAX_DENSE_DEGREE, Math.floor(MAX_DENSE_BITS / bitLength(ring.order - 1n)));
}

/** A degree as a number, once it is known to fit a dense polynomial. */
export function denseDegree(ring: Ring, degree: number | bigint): number {
  if (degree <= ALWAYS_DENSE || degree <= maxDenseDegree(ring)) return Number(degree);
  throw new LimitError(
    `a dense polynomial of degree ${abbreviate(degree)} is past the limit of ${maxDenseDegree(ring)}: ` +
      "work modulo a polynomial (--mod) or with sparse polynomials",
  );
}

/**
 * The size of a polynomial, to which the time of a product is roughly proportional: its degree times the binary digits
 * of a coefficient. Those count as at least 16, except in the packed GF(2), where they count as 3.
 */
export function sizeOf(ring: Ring, degree: number): number {
  return degree * (ring.order === 2n ? 3 : Math.max(16, bitLength(ring.order - 1n)));
}

/** Whether so many products modulo a polynomial of this degree are within the limit. */
export function isAffordable(ring: Ring, degree: number, products: number): boolean {
  return products * sizeOf(ring, degree) <= MAX_MODULAR_WORK;
}

/** Refuses `task` when its modular products are past the limit. */
export function requireAffordable(ring: Ring, degree: number, products: number, task: string): void {
  if (isAffordable(ring, degree, products)) return;
  throw new LimitError(
    `${task} takes about ${Math.ceil(products)} products modulo a polynomial of degree ${degree} over ` +
      `${abbreviate(ring)}, past the limit of ${Math.floor(MAX_MODULAR_WORK / sizeOf(ring, degree))} at that size`,
  );
}

/** Refuses `task` for a polynomial so large that even its gcds are slow. */
export function requireFactorable(ring: Ring, degree: number | bigint, task: string): void {
  const limit = Math.floor(MAX_FACTORED_SIZE / sizeOf(ring, 1));
  if (degree <= limit) return;
  throw new LimitError(
    `${task} at degree ${abbreviate(degree)} over ${abbreviate(ring)} is past the limit of degree ${limit}`,
  );
}
