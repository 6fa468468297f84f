import type { Chain } from "./chain.ts";
import { rebase } from "./rebase.ts";

/** The remembered chains are dropped when their lengths times their degrees add up to this, about 50 MB. */
const REMEMBERED_CELLS = 2 ** 20;
/** What an array costs beside its entries, in entries. */
export const ARRAY_OVERHEAD = 100;

/**
 * The base changes made in one group. Up to conjugacy, searches meet the same few stabilizers again and again, so each
 * is kept with one chain for each of its orbits. A chain does not depend on whether it was remembered.
 */
export class Bases {
  private known = new WeakMap<Chain, Map<number, Chain>>();
  private cells = 0;

  /** A chain of the same group whose first orbit holds the point, which the group must move. */
  inOrbitOf(group: Chain, point: number): Chain {
    if (group.levels[0].tree.has(point)) return group;
    const leader = group.leaders[point];
    const remembered = this.known.get(group)?.get(leader);
    if (remembered) return remembered;
    this.cells += group.levels.length * (group.degree + ARRAY_OVERHEAD);
    if (this.cells > REMEMBERED_CELLS) [this.known, this.cells] = [new WeakMap(), 0];
    const based = rebase(group, leader);
    this.known.set(group, (this.known.get(group) ?? new Map()).set(leader, based));
    return based;
  }
}
