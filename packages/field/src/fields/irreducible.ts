import { checkpoint } from "../core/budget.ts";
import { bitLength } from "../core/integer-like.ts";
import { power } from "../core/power.ts";
import type { Vector, VectorModulus, Vectors } from "../vectors/vectors.ts";
import { vectorsOf } from "../vectors/vectors-of.ts";
import { fieldOfPrime } from "./prime-field.ts";

/** Up to this p, a p-th power takes so few products that a matrix for it does not pay. */
const POWERING_PRIME = 7n;
/** The largest degree at which the k × k Frobenius matrix is kept. */
const MATRIX_DEGREE = 2048;

/**
 * Whether a monic f of degree k ≥ 1 is irreducible over GF(p). Ben-Or's test: f is coprime to x^(p^d) − x for every
 * d ≤ k/2. Only about one polynomial in 2d survives to degree d, so a search rejects most of them early.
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
  let product = modulus.one;
  for (let d = 1; ; d++) {
    checkpoint("testing the modulus", d, k >> 1);
    product = modulus.mul(product, vectors.sub(image, x));
    // A gcd costs many products, so one is taken each time d doubles.
    if ((d & (d - 1)) === 0 || d === k >> 1) {
      const [gcd] = vectors.euclid(f, vectors.trim(product), 0, false).remainders;
      if (gcd.length > 1 || d === k >> 1) return gcd.length === 1;
    }
    // The matrix costs k products, so it is built once the powers have cost a good part of that.
    if (frobenius === byPowering && p > POWERING_PRIME && k <= MATRIX_DEGREE && d * bitLength(p) >= k / 4) {
      frobenius = composition(vectors, modulus, first);
    }
    image = frobenius(image);
  }
}

/** a ↦ a(h), as a matrix. */
function composition(vectors: Vectors, modulus: VectorModulus, h: Vector): (a: Vector) => Vector {
  const times = modulus.multiplier(h);
  const rows = [modulus.one];
  while (rows.length < modulus.degree) rows.push(times(rows[rows.length - 1]));
  const combine = vectors.combiner(rows, modulus.degree);
  return (a) => combine([a])[0];
}
