import { checkpoint } from "../core/budget.ts";
import { bitLength } from "../core/integer-like.ts";
import { power } from "../core/power.ts";
import type { Vector, VectorModulus, Vectors } from "../vectors/vectors.ts";
import { vectorsOf } from "../vectors/vectors-of.ts";
import { fieldOfPrime } from "./prime-field.ts";

/** A random polynomial has a factor of degree at most d about 1 − 0.56/d of the time, so a few gcds reject most. */
const SIEVE_DEGREE = 12;
/** Up to this p, a p-th power takes so few products that a matrix for it does not pay. */
const POWERING_PRIME = 7n;
/** The largest degree at which the k × k Frobenius matrix is kept. */
const MATRIX_DEGREE = 2048;

/**
 * Whether a monic f of degree k ≥ 1 is irreducible over GF(p). Rabin's test: f divides x^(p^k) − x, and is coprime to
 * x^(p^d) − x for each proper divisor d of k. Small d are all tried, since that is where a search rejects.
 */
export function isIrreducibleModulus(p: bigint, coefficients: readonly bigint[]): boolean {
  const k = coefficients.length - 1;
  if (k === 1) return true;
  if (coefficients[0] === 0n) return false;
  const vectors = vectorsOf(fieldOfPrime(p));
  const f = vectors.from(coefficients);
  const modulus = vectors.modulus(f);
  const x = vectors.from([0, 1]);
  const byPowering = (a: Vector): Vector => power(modulus, a, p);
  const first = byPowering(modulus.reduce(x));
  let frobenius = byPowering;
  let image = first;
  for (let d = 1; d < k; d++) {
    checkpoint("testing the modulus", d, k);
    if (d <= SIEVE_DEGREE || k % d === 0) {
      const [gcd] = vectors.euclid(f, vectors.trim(vectors.sub(image, x)), 0, false).remainders;
      if (gcd.length > 1) return false;
      if (d <= SIEVE_DEGREE && 2 * (d + 1) > k) return true;
    }
    // The matrix costs k products, so it is built once the powers have cost as much.
    if (frobenius === byPowering && p > POWERING_PRIME && k <= MATRIX_DEGREE && d * bitLength(p) >= k / 2) {
      frobenius = composition(vectors, modulus, first);
    }
    image = frobenius(image);
  }
  return vectors.equals(image, x);
}

/** a ↦ a(h), as a matrix. */
function composition(vectors: Vectors, modulus: VectorModulus, h: Vector): (a: Vector) => Vector {
  const times = modulus.multiplier(h);
  const rows = [modulus.one];
  while (rows.length < modulus.degree) rows.push(times(rows[rows.length - 1]));
  const combine = vectors.combiner(rows, modulus.degree);
  return (a) => combine([a])[0];
}
