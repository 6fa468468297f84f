import type { Ring } from "@ff/field";
import type { Vector } from "@ff/field/internal";
import type { GaloisRing } from "@ff/galois-ring";
import type { Module } from "../analysis/module.ts";

/** A linear map on packed states, over any ring. */
export interface Action {
  readonly ring: Ring;
  readonly dimension: number;
  iterate(state: Vector, steps: bigint): Vector;
  /** The same map over one local factor of the ring. */
  localize(ring: GaloisRing): Module;
}
