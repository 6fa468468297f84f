import { checkpoint } from "@ff/field";
import type { AffineMap, WreathElement } from "@ff/permgroup";

export type AffineWreathElement = WreathElement<AffineMap>;

/** A cycle of the top permutation, a fixed point included, with its points counted from 0. */
export interface Loop {
  readonly points: readonly number[];
  /** The forward cycle product, from the first point. */
  readonly product: AffineMap;
}

/** The loop of g through these points, in this order. */
export function loopThrough(g: AffineWreathElement, points: readonly number[]): Loop {
  const product = points
    .map((i) => g.base[i])
    .reduce((x, y) => {
      checkpoint();
      return x.mul(y);
    });
  return { points, product };
}

export function loopsOf(g: AffineWreathElement): Loop[] {
  const fixed = g.base.flatMap((_, i) => (g.top.image(i + 1) === i + 1 ? [[i]] : []));
  const cycles = g.top.cycles().map((cycle) => cycle.map((point) => point - 1));
  return [...fixed, ...cycles].map((points) => loopThrough(g, points));
}

/** Loops by their length and the class of their product. Conjugate elements have equally many of each sort. */
export function sortLoops(loops: readonly Loop[]): Map<string, Loop[]> {
  const sorts = new Map<string, Loop[]>();
  for (const loop of loops) {
    checkpoint();
    const key = `${loop.points.length}:${loop.product.group.classInvariant(loop.product)}`;
    const sort = sorts.get(key) ?? [];
    sorts.set(key, sort);
    sort.push(loop);
  }
  return sorts;
}

/** Each sort of the first loops beside the same sort of the second, or `undefined` when their numbers differ. */
export function pairSorts(from: readonly Loop[], to: readonly Loop[]): [Loop[], Loop[]][] | undefined {
  const targets = sortLoops(to);
  const pairs = Array.from(sortLoops(from), ([key, loops]): [Loop[], Loop[]] => [loops, targets.get(key) ?? []]);
  return pairs.every(([a, b]) => a.length === b.length) ? pairs : undefined;
}
