import { checkpoint } from "@ff/field";
import type { Poly } from "@ff/poly";

/** f modulo each of some monic polynomials, down a tree of their products. */
export function remainders(f: Poly, moduli: readonly Poly[]): Poly[] {
  const levels = [moduli];
  // A product of higher degree than f would leave it as it is.
  for (let level = moduli; level.length > 2 && level.some((g) => g.degree < f.degree / 2); levels.push(level)) {
    checkpoint();
    const below = level;
    level = Array.from({ length: (below.length + 1) >> 1 }, (_, i) =>
      2 * i + 1 < below.length ? below[2 * i].mul(below[2 * i + 1]) : below[2 * i],
    );
  }
  let rests: Poly[] = [];
  for (const level of levels.reverse()) {
    checkpoint();
    rests = level.map((g, i) => (rests[i >> 1] ?? f).mod(g));
  }
  return rests;
}
