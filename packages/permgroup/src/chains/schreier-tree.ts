import { allocate, copy } from "../permutations/allocate.ts";
import {
  applyBothInPlace,
  applyInPlace,
  conjugate,
  type Images,
  identityImages,
  invert,
} from "../permutations/images.ts";

/** A permutation together with its inverse. */
export interface Invertible {
  readonly images: Images;
  readonly inverse: Images;
}

export function withInverse(images: Images): Invertible {
  return { images, inverse: invert(images) };
}

const ABSENT = -1;
const ROOT = -2;
/** A transversal is kept explicitly up to this many images (2 MB), once walking the tree has cost as much. */
const EXPLICIT_TRANSVERSAL_IMAGES = 2 ** 19;

/** The orbit of a point, with an element u(p) that takes the root to each point p. */
export class SchreierTree {
  private readonly explicitInverses: (Images | undefined)[] = [];
  private workUntilExplicit: number;
  private positions: Int32Array | undefined;

  private constructor(
    /** Starts with the root. */
    readonly orbit: Int32Array,
    readonly depth: number,
    /** For each point, the index of the label that leads to it from its parent. */
    private readonly edges: Int32Array,
    private readonly labels: readonly Invertible[],
  ) {
    const size = orbit.length * edges.length;
    this.workUntilExplicit = size <= EXPLICIT_TRANSVERSAL_IMAGES && depth > 2 ? size : Number.POSITIVE_INFINITY;
  }

  /** A tree of logarithmic depth: whenever it grows too deep, a long path becomes a label of its own. */
  static grow(degree: number, root: number, generators: readonly Invertible[]): SchreierTree {
    const steps = [...generators];
    for (let shortcuts = 0; ; shortcuts++) {
      const maxDepth = 4 + Math.ceil(Math.log2(degree) / 2) + (shortcuts >> 2);
      const tree = SchreierTree.search(degree, root, steps, maxDepth + 1);
      if (tree.depth <= maxDepth) return tree;
      steps.push(withInverse(tree.representative(tree.orbit[tree.orbit.length - 1])));
    }
  }

  private static search(degree: number, root: number, steps: readonly Invertible[], maxDepth: number): SchreierTree {
    const edges = allocate(degree).fill(ABSENT);
    const labels: Invertible[] = [];
    const labelOfStep: number[] = new Array(2 * steps.length).fill(ABSENT);
    const orbit = [root];
    edges[root] = ROOT;
    let depth = 0;
    for (let start = 0; depth < maxDepth; depth++) {
      const end = orbit.length;
      for (let step = 0; step < labelOfStep.length; step++) {
        const { images, inverse } = steps[step >> 1];
        const forward = step & 1 ? inverse : images;
        for (let i = start; i < end; i++) {
          const image = forward[orbit[i]];
          if (edges[image] !== ABSENT) continue;
          if (labelOfStep[step] === ABSENT) {
            labelOfStep[step] = labels.push({ images: forward, inverse: step & 1 ? images : inverse }) - 1;
          }
          edges[image] = labelOfStep[step];
          orbit.push(image);
        }
      }
      if (orbit.length === end) break;
      start = end;
    }
    return new SchreierTree(copy(orbit), depth, edges, labels);
  }

  get root(): number {
    return this.orbit[0];
  }

  has(point: number): boolean {
    return this.edges[point] !== ABSENT;
  }

  /** The index of a point in `orbit`. */
  position(point: number): number {
    if (!this.positions) {
      this.positions = allocate(this.edges.length);
      for (let i = 0; i < this.orbit.length; i++) this.positions[this.orbit[i]] = i;
    }
    return this.positions[point];
  }

  isClosedUnder(images: Images): boolean {
    for (let i = 0; i < this.orbit.length; i++) if (this.edges[images[this.orbit[i]]] === ABSENT) return false;
    return true;
  }

  /** Whether u(p)·g = u(p^g) holds by construction. */
  isEdge(point: number, g: Images): boolean {
    const [from, to] = [this.edges[point], this.edges[g[point]]];
    return (to >= 0 && this.labels[to].images === g) || (from >= 0 && this.labels[from].inverse === g);
  }

  /** Applies u(point) to each of the points. */
  multiply(points: Int32Array, point: number): void {
    if (this.edges[point] === ROOT) return;
    const label = this.labels[this.edges[point]];
    this.multiply(points, label.inverse[point]);
    applyInPlace(points, label.images);
  }

  /** Applies the inverse of u(point) to each of the points. */
  divide(points: Int32Array, point: number): void {
    if (this.edges[point] === ROOT) return;
    if (this.workUntilExplicit < 0) {
      applyInPlace(points, this.explicitInverse(point));
      return;
    }
    for (let at = point; this.edges[at] !== ROOT; ) {
      const { inverse } = this.labels[this.edges[at]];
      at = inverse[at];
      if (this.edges[at] === ROOT) applyInPlace(points, inverse);
      else {
        const next = this.labels[this.edges[at]].inverse;
        applyBothInPlace(points, inverse, next);
        at = next[at];
      }
      this.workUntilExplicit -= points.length;
    }
  }

  representative(point: number): Images {
    const result = identityImages(this.edges.length);
    this.multiply(result, point);
    return result;
  }

  /** The tree of the conjugate group, given g and the conjugation of labels by g. */
  relabeled(g: Images, conjugateLabel: (label: Invertible) => Invertible): SchreierTree {
    const edges = allocate(g.length);
    for (let point = 0; point < g.length; point++) edges[g[point]] = this.edges[point];
    const orbit = copy(this.orbit);
    applyInPlace(orbit, g);
    return new SchreierTree(orbit, this.depth, edges, this.labels.map(conjugateLabel));
  }

  private explicitInverse(point: number): Images {
    const index = this.position(point);
    const known = this.explicitInverses[index];
    if (known) return known;
    const { inverse } = this.labels[this.edges[point]];
    let result = inverse;
    if (inverse[point] !== this.root) {
      result = copy(inverse);
      applyInPlace(result, this.explicitInverse(inverse[point]));
    }
    this.explicitInverses[index] = result;
    return result;
  }
}

/** Conjugation by g that gives one result for each permutation, however many trees share it. */
export function sharedConjugation(g: Images): (label: Invertible) => Invertible {
  const known = new Map<Images, Images>();
  const of = (x: Images): Images => {
    const result = known.get(x) ?? conjugate(x, g);
    known.set(x, result);
    return result;
  };
  return ({ images, inverse }) => ({ images: of(images), inverse: of(inverse) });
}
