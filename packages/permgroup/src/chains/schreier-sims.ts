import { Random } from "@ff/field";
import type { Images } from "../permutations/images.ts";
import { ChainBuilder } from "./builder.ts";
import type { Chain } from "./chain.ts";
import { productReplacement } from "./product-replacement.ts";
import { findWitness } from "./proof.ts";

/** Random elements stop after this many in a row sift away. Stopping early costs time only: the proof finds the gap. */
const QUIET_SIFTS = 8;

/** The random Schreier–Sims algorithm, followed by a proof. */
export class SchreierSims {
  private readonly builder: ChainBuilder;
  private readonly nextElement: () => Images;

  constructor(
    degree: number,
    private readonly generators: readonly Images[],
  ) {
    this.builder = new ChainBuilder(degree);
    this.nextElement = productReplacement(degree, generators, new Random());
  }

  /**
   * A chain that holds the generators and is probably complete, and certainly so when the order is given.
   * It stops early with a partial chain that `isEnough`.
   */
  likely(isEnough: (partial: Chain) => boolean, order?: bigint): Chain {
    const { builder } = this;
    for (let quiet = 0; ; ) {
      if (builder.add(this.nextElement())) {
        const chain = builder.chain();
        if (isEnough(chain) || chain.order === order) return chain;
        quiet = 0;
      } else if (++quiet >= QUIET_SIFTS) {
        const grew = this.generators.some((g) => builder.add(g.slice()));
        if (order === undefined ? !grew : builder.order === order) return builder.chain();
        quiet = 0;
      }
    }
  }

  /** A chain that is proved complete, or that `isEnough`. `chain` is the last result of `likely`. */
  proved(chain: Chain, isEnough: (partial: Chain) => boolean): Chain {
    for (let candidate = chain; ; candidate = this.likely(isEnough)) {
      this.builder.shorten();
      const witness = isEnough(candidate) ? undefined : findWitness(candidate);
      if (!witness) return candidate;
      this.builder.add(witness);
    }
  }
}

/** The number of leading levels whose orbit holds all remaining points: a lower bound on the degree of transitivity. */
export function transitivityOf(levels: Chain["levels"], degree: number): number {
  const first = levels.findIndex(({ tree }, index) => tree.orbit.length < degree - index);
  return first < 0 ? levels.length : first;
}
