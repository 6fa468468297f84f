import { checkpoint } from "@ff/field";
import type { PermutationGroup } from "../groups/group.ts";
import type { Permutation } from "../permutations/permutation.ts";
import { conjugatorIn } from "./base-support.ts";
import type { Decomposition } from "./decomposition.ts";
import { coarseThenExact } from "./loads.ts";

/** The components of an element of a wreath product. */
export interface Components<T> {
  readonly base: readonly T[];
  readonly top: Permutation;
}

/** For each cycle of w, an x that conjugates its Yade to that of its image under t, if all have one. */
export function matchYades<T>(w: Decomposition<T>, v: Decomposition<T>, t: Permutation): T[] | undefined {
  const images = t.padded(w.cycleOf.length);
  const matches: T[] = [];
  for (let z = 0; z < w.yades.length; z++) {
    checkpoint("conjugating the Yades", z, w.yades.length);
    const x = conjugatorIn(w.K, w.yades[z], v.yades[w.imageOf(z, images, v)]);
    if (x === undefined) return undefined;
    matches.push(x);
  }
  return matches;
}

/** The element with top t that conjugates w to v, and on each cycle conjugates the Yades by the given element. */
export function liftTop<T>(w: Decomposition<T>, v: Decomposition<T>, t: Permutation, by: readonly T[]): Components<T> {
  const base = w.element.base.slice();
  const images = t.padded(base.length);
  for (let z = 0; z < by.length; z++) w.lift(z, images, v, by[z], base);
  return { base, top: t };
}

/** Theorem 27: w^(s, t) = v for some s exactly when t conjugates the tops and takes each load to the same load. */
export function findConjugator<T>(
  H: PermutationGroup,
  w: Decomposition<T>,
  v: Decomposition<T>,
): Components<T> | undefined {
  return coarseThenExact(w.K, (loads) => {
    const coloring = { colors: loads.colors(w), imageColors: loads.colors(v) };
    const t = H.conjugator(w.element.top, v.element.top, coloring);
    if (!t) return undefined;
    const matches = matchYades(w, v, t);
    return matches ? liftTop(w, v, t, matches) : "too coarse";
  });
}
