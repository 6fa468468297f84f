import type { Bases } from "../chains/bases.ts";
import type { Chain } from "../chains/chain.ts";

import { allocate } from "../permutations/allocate.ts";
import { forEachCycle, type Images } from "../permutations/images.ts";
import { mix } from "./hashing.ts";

const MAX_TUPLE_LENGTH = 10;
/** All base changes together may compute about this many images, some 30 ms. */
const REBASE_WORK = 2 ** 24;
const MIN_REBASE_WORK = 2 ** 16;

/**
 * Names the orbit of a tuple under the group, by moving its points to base points one after another. For the tuple
 * (p, p^x, p^x², …) in a linear group this is the minimal polynomial of p, where pairs of points tell nothing.
 */
export class TupleOrbits {
  /** For each stabilizer met, its chains based in each of its orbits. Without one, all tuples there stop alike. */
  private readonly rebased = new Map<Chain, Map<number, Chain | undefined>>();

  private workLeft = REBASE_WORK;

  constructor(
    private readonly chain: Chain,
    private readonly bases: Bases,
  ) {}

  /** A hash for each point p of the orbit of (p, p^x, …). For a member x of the group it is constant on cycles. */
  alongCycles(x: Images, isMember: boolean): Int32Array {
    const { leaders } = this.chain;
    const hashes = allocate(x.length);
    const tuple = new Int32Array(Math.min(MAX_TUPLE_LENGTH, this.chain.levels.length + 1));
    forEachCycle(x, (cycle, length) => {
      let hash = mix(leaders[cycle[0]], 1);
      for (let start = 0; start < length; start++) {
        if (length > 1 && (start === 0 || !isMember)) {
          for (let i = 0; i < tuple.length; i++) tuple[i] = cycle[(start + i) % length];
          hash = mix(this.hashOf(tuple, Math.min(length, tuple.length)), length);
        }
        hashes[cycle[start]] = hash;
      }
    });
    return hashes;
  }

  private hashOf(tuple: Int32Array, length: number): number {
    let hash = 0;
    let group = this.chain;
    for (let i = 0; i < length; i++) {
      hash = mix(hash, group.leaders[tuple[i]]);
      if (i === length - 1 || !group.moves(tuple[i])) continue;
      const based = this.basedInOrbit(group, group.leaders[tuple[i]]);
      if (!based) break;
      based.levels[0].tree.divide(tuple, tuple[i]);
      group = based.tail;
    }
    return hash;
  }

  private basedInOrbit(group: Chain, leader: number): Chain | undefined {
    if (group.levels[0].tree.has(leader)) return group;
    const known = this.rebased.get(group) ?? new Map<number, Chain | undefined>();
    this.rebased.set(group, known);
    if (!known.has(leader)) {
      const work = MIN_REBASE_WORK + 2 * group.levels.length * group.siftLength * group.degree;
      const isAffordable = work <= this.workLeft;
      if (isAffordable) this.workLeft -= work;
      known.set(leader, isAffordable ? this.bases.inOrbitOf(group, leader) : undefined);
    }
    return known.get(leader);
  }
}
