import type { Vector, Vectors } from "../vectors.ts";

/** 1/a modulo x^length, doubling the precision at each step. */
export function newtonInverse(vectors: Vectors, a: Vector, length: number, classicalLength: number): Vector {
  if (length === 0) return vectors.zeros(0);
  const { ring } = vectors;
  if (length <= classicalLength) {
    // Reversed, the inverse is the quotient of a power of x.
    const power = vectors.zeros(2 * length - 1);
    vectors.set(power, 2 * length - 2, ring.one);
    return vectors.reverse(vectors.divide(power, vectors.reverse(vectors.slice(a, 0, length)))[0]);
  }
  const half = Math.ceil(length / 2);
  const known = newtonInverse(vectors, a, half, classicalLength);
  const product = vectors.convolve(vectors.trim(vectors.slice(a, 0, length)), known);
  const error = vectors.trim(vectors.slice(product, half, length));
  return vectors.concat([known, vectors.neg(vectors.slice(vectors.convolve(known, error), 0, length - half))]);
}

/** Division through the inverse of the reversed divisor, for `a` at least as long as `b`. */
export function newtonDivision(vectors: Vectors, a: Vector, b: Vector): [Vector, Vector] {
  const degree = b.length - 1;
  const length = a.length - degree;
  const inverse = vectors.reverse(vectors.invertSeries(vectors.reverse(b), length));
  const product = vectors.convolve(vectors.slice(a, degree, a.length), inverse);
  const quotient = vectors.slice(product, length - 1, 2 * length - 1);
  const low = vectors.convolve(vectors.slice(quotient, 0, Math.min(length, degree)), b);
  return [quotient, vectors.sub(vectors.slice(a, 0, degree), vectors.slice(low, 0, degree))];
}
