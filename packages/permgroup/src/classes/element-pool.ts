import type { Random } from "@ff/field";
import type { Chain } from "../chains/chain.ts";
import { type Images, identityImages } from "../permutations/images.ts";

const RANDOM_MEMBERS = 4;

/** Random elements of a group from one packed array of generators, which is far smaller than its chain. */
export class ElementPool {
  private readonly degree: number;
  private readonly count: number;
  private readonly slots: Int32Array;

  constructor(chain: Chain, random: Random) {
    const members = [...chain.generators, ...Array.from({ length: RANDOM_MEMBERS }, () => chain.random(random))];
    this.degree = chain.degree;
    this.count = members.length;
    this.slots = new Int32Array(members.length * chain.degree);
    for (const [i, member] of members.entries()) this.slots.set(member, i * chain.degree);
  }

  get size(): number {
    return this.slots.length;
  }

  /** One step of product replacement, then a random subproduct. */
  next(random: Random): Images {
    const { degree, count, slots } = this;
    const replaced = random.below(count);
    const factor = ((replaced + 1 + random.below(count - 1)) % count) * degree;
    for (let i = replaced * degree, end = i + degree; i < end; i++) slots[i] = slots[factor + slots[i]];
    const result = identityImages(degree);
    for (let start = 0; start < slots.length; start += degree) {
      if (random.below(2)) for (let i = 0; i < degree; i++) result[i] = slots[start + result[i]];
    }
    return result;
  }
}
