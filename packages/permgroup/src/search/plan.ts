import { checkpoint, Random } from "@ff/field";
import type { Chain } from "../chains/chain.ts";
import { rebase } from "../chains/rebase.ts";
import { type Images, identityImages } from "../permutations/images.ts";
import { cellSizes, fingerprint, mix } from "./hashing.ts";
import { Orbitals } from "./orbitals.ts";
import { maps, type Pattern } from "./pattern.ts";
import { PatternRefiner } from "./refiner.ts";

/** A change of base costs the square of the length, so longer chains keep their base and rely on orbitals. */
export const MAX_ADAPTIVE_LENGTH = 48;
const MAX_ROUNDS = 4;
/** No group but Sym and Alt is 6-transitive, so some stabilizer of at most this many points has orbitals of use. */
const MAX_TRANSITIVITY = 5;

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
  const result = new Int32Array(hashes.length);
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
export function planSearch(chain: Chain, source: Pattern, rootOrbitals: Orbitals | undefined): Step[] {
  const refiner = new PatternRefiner(source);
  const identity = identityImages(chain.degree);
  const random = new Random();
  const steps: Step[] = [];
  let orbitals = rootOrbitals;
  let hashes = refiner.initial(orbitals);
  let isDiscrete = false;
  for (let group = chain; ; group = group.tail) {
    checkpoint();
    const { leaders, generators } = group;
    if (orbitals?.edgeCount === 0 && steps.length > 0 && steps.length <= MAX_TRANSITIVITY) {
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
      group = rebase(group, branchPoint(group, cells.sizes), random);
    }
    steps.push({ group, leaders, orbitals: used, hashes, trace });
    if (isLast) return steps;
  }
}

/** A moved point in a smallest cell. Ties go to the base point and then its orbit, which need less of a base change. */
function branchPoint(group: Chain, sizes: Int32Array): number {
  const { leaders } = group;
  const { orbit } = group.levels[0].tree;
  let best = orbit[0];
  for (let i = 1; i < orbit.length; i++) if (sizes[orbit[i]] < sizes[best]) best = orbit[i];
  for (let point = 0; point < sizes.length; point++) {
    const leader = leaders[point];
    if (leader === point) continue;
    if (sizes[leader] < sizes[best]) best = leader;
    if (sizes[point] < sizes[best]) best = point;
  }
  return best;
}
