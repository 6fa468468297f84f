import { checkpoint } from "@ff/field";
import { countPower } from "../../cycles/cycle-index.ts";
import { PermutationGroup } from "../../groups/group.ts";
import { forEachCycle } from "../../permutations/images.ts";
import { Permutation } from "../../permutations/permutation.ts";
import { TopCycles } from "../decomposition.ts";
import { colorings } from "./colorings.ts";
import { type ColoredTop, giantClassCount, giantClasses } from "./giant.ts";

// Theorem 37: a class of K ≀ H is a class of H, with a representative h, and an orbit of C_H(h) on the colorings of
// the cycles of h by the classes of K.

/** A group up to this order is summed element by element, which is quicker than finding its classes. */
const MAX_SUMMED_ORDER = 2000n;

function onCycles(cycles: TopCycles, centralizer: PermutationGroup): PermutationGroup {
  const generators = centralizer.generators.map((c) => new Permutation(cycles.induced(c.padded(centralizer.degree))));
  return PermutationGroup.generatedBy(generators, { degree: cycles.points.length });
}

const giantOf = (H: PermutationGroup): ReturnType<PermutationGroup["giant"]> => (H.degree >= 2 ? H.giant() : undefined);

/** One colored top for each class of K ≀ H. Each is valid only until the next is asked for. */
export function coloredTops(H: PermutationGroup, colorCount: number): Iterable<ColoredTop> {
  const giant = giantOf(H);
  return giant ? giantClasses(H.degree, giant === "alternating", colorCount) : searchedTops(H, colorCount);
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

/** The number of `coloredTops`, by Burnside's lemma. */
export function coloredTopCount(H: PermutationGroup, r: bigint): bigint {
  const giant = giantOf(H);
  if (giant) return giantClassCount(H.degree, giant === "alternating", r);
  if (r === 1n) return H.classCount();
  const classes = H.conjugacyClasses();
  return classes.reduce((count, topClass, index) => {
    checkpoint("counting classes", index, classes.length);
    const centralizer = topClass.size === 1n ? H : topClass.centralizer();
    return count + orbitCount(new TopCycles(topClass.representative.padded(H.degree)), centralizer, r);
  }, 0n);
}

function orbitCount(cycles: TopCycles, C: PermutationGroup, r: bigint): bigint {
  const byCycleCount = new Map<number, bigint>();
  const add = (c: Permutation, elements: bigint): void => {
    checkpoint();
    let count = 0;
    forEachCycle(cycles.induced(c.padded(C.degree)), () => count++);
    byCycleCount.set(count, (byCycleCount.get(count) ?? 0n) + elements);
  };
  if (C.order() <= MAX_SUMMED_ORDER) for (const c of C.elements()) add(c, 1n);
  else for (const { representative, size } of C.conjugacyClasses()) add(representative, size);
  let fixed = 0n;
  for (const [count, elements] of byCycleCount)
    fixed += elements * countPower(r, BigInt(count), "the number of classes");
  return fixed / C.order();
}
