// The a-reciprocal, Φ_a and Ψ_a on packed coefficients. Operands are monic, and a is nonzero.
import { checkpoint, type RingElement } from "@ff/field";
import type { Vector, Vectors } from "@ff/field/internal";

/** Polynomials of up to this many coefficients go through one matrix product, all at once. */
const LEAF_LENGTH = 32;

/** f(c·x). */
const stretch = (vectors: Vectors, f: Vector, c: RingElement): Vector =>
  vectors.pointwise(f, vectors.powers(c, f.length));

/** The monic polynomial whose roots are those of f times c. */
export const scaleRoots = (vectors: Vectors, f: Vector, c: RingElement): Vector =>
  vectors.pointwise(f, vectors.reverse(vectors.powers(c, f.length)));

/** xⁿ·f(a/x)/f(0). */
export const reciprocalVector = (vectors: Vectors, f: Vector, a: RingElement): Vector =>
  vectors.scale(vectors.reverse(stretch(vectors, f, a)), vectors.ring.inverse(vectors.get(f, 0)));

/** x^m·f(x + a/x), built up from blocks of coefficients whose length doubles. */
export function phiVector(vectors: Vectors, f: Vector, a: RingElement): Vector {
  // A block c of length L stands as Σ cᵢ·(x² + a)^i·x^(L − 1 − i).
  const quadratic = vectors.from([a, 0, 1]);
  const leaf = Math.min(LEAF_LENGTH, f.length);
  const rows: Vector[] = [];
  let power = vectors.from([1]);
  for (let i = 0; i < leaf; i++, power = vectors.convolve(power, quadratic))
    rows.push(vectors.slice(power, i + 1 - leaf, power.length));
  const leaves = Array.from({ length: Math.ceil(f.length / leaf) }, (_, i) =>
    vectors.slice(f, i * leaf, (i + 1) * leaf),
  );
  let [blocks, length] = [vectors.combiner(rows, 2 * leaf - 1)(leaves), leaf];
  for (; blocks.length > 1; length *= 2) {
    if (length > leaf) power = vectors.convolve(power, power);
    const merged: Vector[] = [];
    for (let i = 0; i < blocks.length; i += 2) {
      const low = vectors.slice(blocks[i], -length, blocks[i].length);
      merged.push(i + 1 < blocks.length ? vectors.add(low, vectors.convolve(power, blocks[i + 1])) : low);
      checkpoint();
    }
    blocks = merged;
  }
  return vectors.slice(blocks[0], length - f.length, length + f.length - 1);
}

/** c₀ + Σ c_k·D_k for each c of `length` entries, by D_{h+j} = D_h·D_j − a^j·D_{h−j} at a power of two h. */
function dicksonSums(vectors: Vectors, sums: readonly Vector[], length: number, a: RingElement): Vector[] {
  const { ring } = vectors;
  const leaf = Math.min(LEAF_LENGTH, length);
  const rows = [vectors.from([ring.fromInteger(2)]), vectors.from([0, 1])];
  for (let k = 2; k <= leaf; k++)
    rows.push(vectors.sub(vectors.slice(rows[k - 1], -1, k), vectors.scale(rows[k - 2], a)));
  const combine = vectors.combiner([vectors.from([1]), ...rows.slice(1, leaf)], leaf);

  const convert = (parts: readonly Vector[], h: number): Vector[] => {
    if (h < leaf) return combine(parts);
    const powers = vectors.powers(a, h);
    const halves = parts.flatMap((c) => {
      checkpoint();
      if (c.length <= h) return [c];
      const high = vectors.slice(c, h, c.length);
      const folded = vectors.reverse(vectors.slice(vectors.pointwise(high, powers), 1, h + 1));
      return [vectors.sub(vectors.slice(c, 0, h), folded), high];
    });
    const results = convert(halves, h / 2);
    let used = 0;
    return parts.map((c) => {
      checkpoint();
      const low = results[used++];
      if (c.length <= h) return low;
      return vectors.add(low, vectors.convolve(rows[h], vectors.slice(results[used++], 0, c.length - h)));
    });
  };

  let h = leaf / 2;
  for (; 2 * h < length; h *= 2)
    rows[2 * h] ??= vectors.sub(vectors.convolve(rows[h], rows[h]), vectors.scale(rows[0], ring.pow(a, h)));
  return convert(sums, h);
}

/** Ψ_a of one or more non-trivially a-self-reciprocal polynomials of one degree. */
export function psiVectors(vectors: Vectors, polynomials: readonly Vector[], a: RingElement): Vector[] {
  const m = polynomials[0].length >> 1;
  const upperHalves = polynomials.map((f) => vectors.slice(f, m, f.length));
  return dicksonSums(vectors, upperHalves, m + 1, a);
}

/**
 * The irreducible polynomial of z + a/z for the roots z of each irreducible g (Theorem 3.1(c)): Ψ_a(g) if g is
 * a-self-reciprocal, and Ψ_a(g·ĝ) if not. No z² may equal a.
 */
export function descend(vectors: Vectors, factors: readonly Vector[], a: RingElement): Vector[] {
  const byLength = new Map<number, Vector[]>();
  for (const g of factors) {
    const partner = reciprocalVector(vectors, g, a);
    const symmetric = vectors.equals(g, partner) ? g : vectors.convolve(g, partner);
    const group = byLength.get(symmetric.length) ?? [];
    byLength.set(symmetric.length, group);
    group.push(symmetric);
    checkpoint();
  }
  return [...byLength.values()].flatMap((group) => psiVectors(vectors, group, a));
}
