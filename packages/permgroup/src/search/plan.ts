import { checkpoint, Random } from "@ff/field";
import type { Chain } from "../chains/chain.ts";
import { rebase } from "../chains/rebase.ts";
import { allocate } from "../permutations/allocate.ts";
import { type Images, identityImages } from "../permutations/images.ts";
import { cellSizes, fingerprint, mix } from "./hashing.ts";
import { Orbitals } from "./orbitals.ts";
import { maps, type Pattern } from "./pattern.ts";
import { PatternRefiner } from "./refiner.ts";
import type { TupleOrbits } from "./tuple-orbits.ts";

/** A change of base costs the square of the length, so longer chains keep their base and rely on orbitals. */
export const MAX_ADAPTIVE_LENGTH = 48;
const MAX_ROUNDS = 64;
/** The most images computed for the orbitals of stabilizers in one plan, about a second. */
const DEEP_ORBITAL_WORK = 2 ** 27;

/** What a search refines with, beyond cycles, colors and orbits. */
export interface Aids {
  readonly orbitals?: Orbitals;
  readonly tuples?: TupleOrbits;
  /** Whether stabilizers get orbitals of their own. */
  readonly isDeep?: boolean;
}

export function initialPartition(refiner: PatternRefiner, { orbitals, tuples }: Aids): Int32Array {
  return refiner.initial(orbitals, tuples?.alongCycles(refiner.pattern.images, false));
}

/** One depth of the search, as seen from the source pattern. */
export interface Step {
  /** The stabilizer of the earlier base points, based at the point whose image is chosen here. */
  readonly group: Chain;
  readonly leaders: Int32Array;
  readonly orbitals: Orbitals | undefined;
  /** The refined partition. */
  readonly hashes: Int32Array;
  /** Its fingerprint after each round of refinement, which the target's partition must repeat. */
  readonly trace: readonly number[];
}

/** Splits cells by the orbits of a stabilizer, which the element with the given inverse carries to this side. */
export function splitByOrbits(hashes: Int32Array, leaders: Int32Array, inverse: Images): Int32Array {
  const result = allocate(hashes.length);
  for (let point = 0; point < hashes.length; point++) result[point] = mix(hashes[point], leaders[inverse[point]]);
  return result;
}

export function refineOnce(
  hashes: Int32Array,
  by: PatternRefiner,
  orbitals: Orbitals | undefined,
  inverse: Images,
): number {
  by.refine(hashes);
  if (orbitals?.edgeCount) orbitals.refine(hashes, inverse);
  return fingerprint(hashes);
}

/**
 * Leon's R-base: a base chosen to suit the source, with the partition that refinement gives at each depth.
 * It ends with the first stabilizer that preserves the source, inside which nothing remains to be searched.
 */
export function planSearch(chain: Chain, source: Pattern, aids: Aids): Step[] {
  const refiner = new PatternRefiner(source);
  const identity = identityImages(chain.degree);
  const random = new Random();
  const steps: Step[] = [];
  let { orbitals } = aids;
  let deepWorkLeft = aids.isDeep ? DEEP_ORBITAL_WORK : 0;
  let hashes = initialPartition(refiner, aids);
  let isDiscrete = false;
  for (let group = chain; ; group = group.tail) {
    checkpoint();
    const { leaders, generators } = group;
    if (orbitals && steps.length > 0 && !isDiscrete && generators.length > 0 && deepWorkLeft > 0) {
      deepWorkLeft -= chain.degree ** 2 * (generators.length + 4);
      orbitals = new Orbitals(chain.degree, generators);
    }
    const used = isDiscrete ? undefined : orbitals;
    hashes = splitByOrbits(hashes, leaders, identity);
    const trace: number[] = [];
    let cells = { sizes: hashes, count: 0 };
    for (let before = -1; before < cells.count && trace.length < (used?.edgeCount ? MAX_ROUNDS : 1); ) {
      before = cells.count;
      trace.push(refineOnce(hashes, refiner, used, identity));
      cells = cellSizes(hashes);
    }
    isDiscrete = cells.count === chain.degree;
    const isLast = generators.every((g) => maps(g, source, source));
    if (!isLast && !isDiscrete && group.levels.length <= MAX_ADAPTIVE_LENGTH) {
      group = rebase(group, branchPoint(group, cells.sizes, source.images), random);
    }
    steps.push({ group, leaders, orbitals: used, hashes, trace });
    if (isLast) return steps;
  }
}

/**
 * A point that the group moves, with the fewest choices for each base point that it settles: its image also forces the
 * next points of its cycle. Ties go to the base point and then its orbit, which need less of a base change.
 */
function branchPoint(group: Chain, sizes: Int32Array, x: Images): number {
  const { leaders } = group;
  const { orbit } = group.levels[0].tree;
  let [best, least] = [orbit[0], Number.POSITIVE_INFINITY];
  const consider = (point: number): void => {
    // The sixth power of the size, of its square root or of its cube root.
    const size = sizes[point];
    const cube = size * size * size;
    const cost = x[point] === point ? cube * cube : x[x[point]] === point ? cube : size * size;
    if (cost < least) [best, least] = [point, cost];
  };
  for (let i = 0; i < orbit.length; i++) consider(orbit[i]);
  for (let point = 0; point < sizes.length; point++) {
    if (leaders[point] === point) continue;
    consider(leaders[point]);
    consider(point);
  }
  return best;
}
