import type { Vector, Vectors } from "./vectors.ts";

/** Cuts `count` runs of `take` entries, the i-th from offset + i·from on, and lays them `to` apart among zeros. */
export interface Restride {
  readonly count: number;
  readonly from: number;
  readonly offset: number;
  readonly take: number;
  readonly to: number;
}

/** The vectors of Z/n, with what Kronecker substitution needs of them. */
export interface BaseVectors extends Vectors {
  /** The result has count·to entries. */
  restride(a: Vector, layout: Restride): Vector;
}
