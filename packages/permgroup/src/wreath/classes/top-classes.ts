import { PermutationGroup } from "../../groups/group.ts";
import { Permutation } from "../../permutations/permutation.ts";
import { TopCycles } from "../decomposition.ts";
import { colorings } from "./colorings.ts";
import { type ColoredTop, giantTops } from "./giant.ts";

// Theorem 37: a class of K ≀ H is a class of H, with a representative h, and an orbit of C_H(h) on the colorings of
// the cycles of h by the classes of K.

/** The group that a centralizer induces on the cycles of its element. */
export function onCycles(cycles: TopCycles, centralizer: PermutationGroup): PermutationGroup {
  const generators = centralizer.generators.map((c) => new Permutation(cycles.induced(c.padded(centralizer.degree))));
  return PermutationGroup.generatedBy(generators, { degree: cycles.points.length });
}

/** One colored top for each class of K ≀ H. Each is valid only until the next is asked for. */
export function coloredTops(H: PermutationGroup, colorCount: number): Iterable<ColoredTop> {
  const giant = H.degree >= 2 ? H.giant() : undefined;
  return giant ? giantTops(H.degree, giant === "alternating", colorCount) : searchedTops(H, colorCount);
}

function* searchedTops(H: PermutationGroup, colorCount: number): Generator<ColoredTop> {
  for (const topClass of H.conjugacyClasses()) {
    const top = topClass.representative;
    const cycles = new TopCycles(top.padded(H.degree));
    const leaders = cycles.points.map(([least]) => least);
    const orbits =
      colorCount === 1 ? [leaders.map(() => 0)] : colorings(onCycles(cycles, topClass.centralizer()), colorCount);
    for (const colors of orbits) yield { top, leaders, colors };
  }
}
