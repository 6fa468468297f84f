import type { Poly } from "@ff/poly";
import type { GaloisRing } from "../rings/galois-ring.ts";
import { echelon, splitRows } from "./elimination.ts";
import { Matrix } from "./matrix.ts";

/** The valuations on the diagonal of the Smith form of a square matrix, ascending; e stands for zero. */
export function smithValuations(ring: GaloisRing, matrix: Matrix): number[] {
  const { pivots } = echelon(ring, matrix.rows);
  return matrix.rows.map((_, i) => pivots[i]?.valuation ?? ring.precision);
}

/**
 * Two diagonal blocks of a matrix similar to A, with characteristic polynomials g and χ/g.
 * Here g is a proper monic divisor of χ = det(x − A), coprime to χ/g.
 */
export function splitMatrix(ring: GaloisRing, matrix: Matrix, g: Poly): [Matrix, Matrix] {
  const [image, quotient] = splitRows(ring, matrix.rows, matrix.substituteInto(g).rows);
  return [new Matrix(ring, quotient), new Matrix(ring, image)];
}
