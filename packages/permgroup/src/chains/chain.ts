import type { Random } from "@ff/field";
import { allocate, copy } from "../permutations/allocate.ts";
import { compose, firstMoved, type Images, identityImages, orbitLeaders } from "../permutations/images.ts";
import { type Invertible, type SchreierTree, sharedConjugation } from "./schreier-tree.ts";

/** One group of a stabilizer chain, with the orbit of its base point. */
export interface Level {
  readonly tree: SchreierTree;
  /** Generators of this group, those of all later levels among them. */
  readonly generators: readonly Invertible[];
}

/**
 * Divides x by one coset representative of each level, in place. Returns the index of the first level whose orbit
 * misses the image of its base point, or the number of levels.
 */
export function sift(levels: readonly Level[], x: Images): number {
  for (let index = 0; index < levels.length; index++) {
    const { tree } = levels[index];
    if (!tree.has(x[tree.root])) return index;
    tree.divide(x, x[tree.root]);
  }
  return levels.length;
}

export function orderOfLevels(levels: readonly Level[]): bigint {
  return levels.reduce((order, { tree }) => order * BigInt(tree.orbit.length), 1n);
}

/** A stabilizer chain: each level's group is the stabilizer of the base point in the group before it. */
export class Chain {
  private knownOrder: bigint | undefined;
  private knownLeaders: Int32Array | undefined;
  private knownIsMoved: Int32Array | undefined;
  private knownTail: Chain | undefined;
  private residue: Images | undefined;

  constructor(
    readonly degree: number,
    /** None has an orbit of one point. */
    readonly levels: readonly Level[],
  ) {}

  get order(): bigint {
    this.knownOrder ??= orderOfLevels(this.levels);
    return this.knownOrder;
  }

  get generators(): Images[] {
    return this.levels[0]?.generators.map(({ images }) => images) ?? [];
  }

  get base(): Int32Array {
    return Int32Array.from(this.levels, ({ tree }) => tree.root);
  }

  /** For each point, the least point of its orbit. */
  get leaders(): Int32Array {
    this.knownLeaders ??= orbitLeaders(this.degree, this.generators);
    return this.knownLeaders;
  }

  /** The stabilizer of the first base point. */
  get tail(): Chain {
    this.knownTail ??= new Chain(this.degree, this.levels.slice(1));
    return this.knownTail;
  }

  /** A bound on the number of products in one sift. */
  get siftLength(): number {
    return this.levels.reduce((sum, { tree }) => sum + tree.depth, 1);
  }

  /** 1 for each point that the group moves. */
  get isMoved(): Int32Array {
    if (!this.knownIsMoved) {
      const { leaders } = this;
      const isMoved = allocate(this.degree);
      for (let point = 0; point < this.degree; point++)
        if (leaders[point] !== point) isMoved[point] = isMoved[leaders[point]] = 1;
      this.knownIsMoved = isMoved;
    }
    return this.knownIsMoved;
  }

  moves(point: number): boolean {
    return this.isMoved[point] === 1;
  }

  contains(x: Images): boolean {
    this.residue ??= allocate(this.degree);
    const { residue } = this;
    residue.set(x);
    return sift(this.levels, residue) === this.levels.length && firstMoved(residue) < 0;
  }

  /** A uniformly random element. */
  random(random: Random): Images {
    const result = identityImages(this.degree);
    for (const { tree } of this.levels) tree.divide(result, tree.orbit[random.below(tree.orbit.length)]);
    return result;
  }

  /** Every element once, from the identity. */
  *elements(): Generator<Images> {
    const { levels } = this;
    const digits = new Int32Array(levels.length);
    const products = new Array<Images>(levels.length + 1).fill(identityImages(this.degree));
    for (;;) {
      yield products[levels.length];
      let index = levels.length - 1;
      while (index >= 0 && ++digits[index] === levels[index].tree.orbit.length) digits[index--] = 0;
      if (index < 0) return;
      const product = copy(products[index]);
      levels[index].tree.divide(product, levels[index].tree.orbit[digits[index]]);
      products.fill(product, index + 1);
    }
  }

  /** The number, below the order, of the member with these base images. Overwrites them. */
  rank(baseImages: Int32Array): number {
    let rank = 0;
    for (let index = 0; index < this.levels.length; index++) {
      const { tree } = this.levels[index];
      rank = rank * tree.orbit.length + tree.position(baseImages[index]);
      tree.divide(baseImages, baseImages[index]);
    }
    return rank;
  }

  /** Applies the member of the given rank to each of the points. */
  applyRank(points: Int32Array, rank: number): void {
    let rest = rank;
    for (let index = this.levels.length - 1; index >= 0; index--) {
      const { tree } = this.levels[index];
      tree.multiply(points, tree.orbit[rest % tree.orbit.length]);
      rest = Math.floor(rest / tree.orbit.length);
    }
  }

  /** The member of the right coset Gx whose base images come first. */
  leastOfCoset(x: Images): Images {
    let result = x;
    for (const { tree } of this.levels) {
      let best = tree.root;
      for (const point of tree.orbit) if (result[point] < result[best]) best = point;
      if (best !== tree.root) result = compose(tree.representative(best), result);
    }
    return result;
  }

  /** The chain of g⁻¹Gg. */
  conjugatedBy(g: Images): Chain {
    const conjugateLabel = sharedConjugation(g);
    const strong = new Map(this.levels[0]?.generators.map((generator) => [generator, conjugateLabel(generator)]));
    const levels = this.levels.map(({ tree, generators }) => ({
      tree: tree.relabeled(g, conjugateLabel),
      generators: generators.map((generator) => strong.get(generator) ?? conjugateLabel(generator)),
    }));
    return new Chain(this.degree, levels);
  }
}
