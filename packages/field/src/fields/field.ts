import type { Arithmetic } from "../rings/arithmetic.ts";
import { Ring } from "../rings/ring.ts";

/** The finite field GF(p^k). */
export class Field extends Ring {
  /** Whether w is a root of the Conway polynomial, as in GAP, Sage and Magma. */
  readonly isConway: boolean;

  /** @internal Fields come from `GF` and `primeField`. */
  constructor(arithmetic: Arithmetic, isConway: boolean) {
    super(arithmetic);
    this.isConway = isConway;
  }

  override toString(): string {
    return this.degree === 1 ? `GF(${this.order})` : `GF(${this.characteristic}^${this.degree})`;
  }
}
