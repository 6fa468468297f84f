import { checkpoint } from "@ff/field";
import type { Chain } from "../../chains/chain.ts";
import type { SchreierTree } from "../../chains/schreier-tree.ts";
import { type Images, identityImages, orbitLeaders } from "../../permutations/images.ts";

interface Step {
  readonly tree: SchreierTree;
  /** The other points that the stabilizer of the root fixes and the group before it moves. */
  readonly fixed: readonly number[];
  readonly transversal: Images[];
  /** Room for the element that is being tried at this depth. */
  readonly element: Images;
}

type Finding = "greater" | "symmetry" | "nothing";

const NO_SYMMETRIES: readonly Images[] = [];

/**
 * Read's orderly generation of colorings up to a group: each orbit is represented by its lexicographically greatest
 * member, so nothing is remembered. Points are compared in the order in which the chain comes to fix them, so that
 * every node of the search for a greater image knows a prefix of that image.
 */
export class Orderly {
  private readonly steps: Step[];
  /** The points in order, and for each the step that fixes it, or −1 if the whole group does. */
  private readonly order: number[];
  private readonly stepOf: Int32Array;
  private readonly identity: Images;
  private colors: readonly number[] = [];
  private lastStep = 0;
  private symmetries = NO_SYMMETRIES;
  private work = 0;

  constructor({ degree, levels }: Chain) {
    const stepOf = new Int32Array(degree).fill(-1);
    levels.forEach(({ generators }, step) => {
      for (const { images } of generators) for (let p = 0; p < degree; p++) if (images[p] !== p) stepOf[p] = step;
    });
    const points = [...stepOf.keys()];
    this.identity = identityImages(degree);
    this.stepOf = stepOf;
    this.steps = levels.map(({ tree }, step) => ({
      tree,
      fixed: points.filter((p) => stepOf[p] === step && p !== tree.root),
      transversal: [],
      element: new Int32Array(degree),
    }));
    this.order = [
      ...this.steps.flatMap(({ tree, fixed }) => [tree.root, ...fixed]),
      ...points.filter((p) => stepOf[p] < 0),
    ];
  }

  /**
   * One coloring from each orbit, with colors below `colorCount` that add up to at most `maxSum`, in one reused array.
   * Lowering the last nonzero color of a greatest coloring leaves a greatest one, so an odometer may carry at once.
   */
  *colorings(colorCount: number, maxSum = Number.POSITIVE_INFINITY): Generator<readonly number[]> {
    const { order } = this;
    const colors = order.map(() => 0);
    let sum = 0;
    yield colors;
    for (let position = order.length - 1; position >= 0; position--) {
      const point = order[position];
      colors[point]++;
      if (++sum <= maxSum && colors[point] < colorCount && this.isGreatest(colors, this.stepOf[point])) {
        yield colors;
        position = order.length;
      } else {
        sum -= colors[point];
        colors[point] = 0;
      }
    }
  }

  /** All points that come after `lastStep` have the color 0. */
  private isGreatest(colors: readonly number[], lastStep: number): boolean {
    this.colors = colors;
    this.lastStep = lastStep;
    this.symmetries = NO_SYMMETRIES;
    for (let depth = 0; depth <= lastStep; depth++) if (this.offersGreater(depth, this.identity)) return false;
    // From the smallest stabilizer up, so that the symmetries found there prune the larger searches.
    for (let depth = lastStep; depth >= 0; depth--) {
      if (this.search(depth, this.identity, this.symmetries) === "greater") return false;
    }
    return true;
  }

  private offersGreater(depth: number, g: Images): boolean {
    const { colors } = this;
    const { orbit } = this.steps[depth].tree;
    const wanted = colors[orbit[0]];
    if (++this.work % 4096 === 0) checkpoint();
    for (let i = 0; i < orbit.length; i++) if (colors[g[orbit[i]]] > wanted) return true;
    return false;
  }

  /**
   * Looks through the elements that agree with g on the earlier steps, where the image under g ties with the coloring.
   * The `symmetries` of the coloring fix what g has chosen so far, so one choice from each of their orbits will do.
   */
  private search(depth: number, g: Images, symmetries: readonly Images[]): Finding {
    const { colors } = this;
    const { orbit } = this.steps[depth].tree;
    const wanted = colors[orbit[0]];
    const isFirstPath = g === this.identity;
    let usable = symmetries;
    let leaders: Int32Array | undefined;
    for (let i = isFirstPath ? 1 : 0; i < orbit.length; i++) {
      const image = g[orbit[i]];
      if (colors[image] !== wanted) continue;
      if (usable.length > 0) {
        leaders ??= orbitLeaders(g.length, usable);
        if (hasEarlierMate(leaders, g, orbit, i)) continue;
      }
      const finding = this.descend(depth, g, i, usable.length > 0 ? usable.filter((a) => a[image] === image) : usable);
      if (finding === "nothing") continue;
      // A symmetry shows that the branch which holds it mirrors the branch of the identity.
      if (finding === "greater" || !isFirstPath) return finding;
      usable = this.symmetries;
      leaders = undefined;
    }
    return "nothing";
  }

  private descend(depth: number, g: Images, index: number, symmetries: readonly Images[]): Finding {
    const { colors } = this;
    const { tree, fixed, transversal, element } = this.steps[depth];
    transversal[index] ??= tree.representative(tree.orbit[index]);
    const u = transversal[index];
    for (let i = 0; i < fixed.length; i++) {
      const difference = colors[g[u[fixed[i]]]] - colors[fixed[i]];
      if (difference !== 0) return difference > 0 ? "greater" : "nothing";
    }
    for (let p = 0; p < element.length; p++) element[p] = g[u[p]];
    if (depth === this.lastStep) {
      this.symmetries = [...this.symmetries, element.slice()];
      return "symmetry";
    }
    return this.offersGreater(depth + 1, element) ? "greater" : this.search(depth + 1, element, symmetries);
  }
}

function hasEarlierMate(leaders: Int32Array, g: Images, orbit: Int32Array, index: number): boolean {
  const leader = leaders[g[orbit[index]]];
  for (let i = 0; i < index; i++) if (leaders[g[orbit[i]]] === leader) return true;
  return false;
}
