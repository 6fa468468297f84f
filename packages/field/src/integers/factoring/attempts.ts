// The ladder of ever costlier attempts on one number. Each depends only on the number and the rung.
import { bitLength } from "../../core/integer-like.ts";
import { isPrime } from "../primality.ts";
import { perfectPower } from "../roots.ts";
import { ecm, PRODUCTS_PER_BOUND } from "./ecm.ts";
import { rho } from "./rho.ts";
import { tableDivisor } from "./table.ts";

export interface Attempt {
  /** In modular products of 256-bit numbers. */
  readonly work: number;
  /** A proper divisor, n itself when it is prime, or `undefined`. */
  run(): bigint | undefined;
}

/** The rung of the first elliptic curve. */
export const FIRST_CURVE = 3;
/** Rho is the faster up to factors of about 26 bits. */
const RHO_STEPS = 2 ** 13;
/** About two products for each exponent in the table. */
const TABLE_PRODUCTS = 20_000;
/** Up to here a few curves take less time than a search of the table. */
const TABLE_BITS = 80;
/** Each curve raises the first bound by this much. That follows the best bounds for factors of 10 to 22 digits. */
const BOUND_STEP = 100;

/** The time of a modular product, over that at 256 bits. Fitted to V8 from 64 to 16,384 bits. */
const productCost = (bits: number): number => 0.5 + 0.5 * (bits / 256) ** 1.65;

function primeOrRoot(n: bigint): bigint | undefined {
  if (isPrime(n)) return n;
  const { base } = perfectPower(n);
  return base < n ? base : undefined;
}

/** The attempt on the given rung, for an n on which those of all lower rungs have failed. */
export function attempt(n: bigint, rung: number): Attempt {
  const bits = bitLength(n);
  const cost = productCost(bits);
  // The Lucas–Lehmer test does not divide, which makes its products ten times cheaper.
  if (rung === 0) return { work: bits * cost * ((n & (n + 1n)) === 0n ? 0.1 : 1), run: () => primeOrRoot(n) };
  if (rung === 1) return { work: 2 * RHO_STEPS * cost, run: () => rho(n, RHO_STEPS) };
  if (rung === 2) return { work: TABLE_PRODUCTS * cost, run: () => (bits > TABLE_BITS ? tableDivisor(n) : undefined) };
  const bound = BOUND_STEP * rung;
  return { work: PRODUCTS_PER_BOUND * bound * cost, run: () => ecm(n, rung - FIRST_CURVE, bound) };
}
