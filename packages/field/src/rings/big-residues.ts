import { checkpoint } from "../core/budget.ts";
import { power } from "../core/power.ts";
import type { Arithmetic } from "./arithmetic.ts";

/** Z/n for n > 2^32, on bigints. */
export class BigResidues implements Arithmetic<bigint> {
  readonly characteristic: bigint;
  readonly modulus = [0n, 1n];
  readonly one = 1n;

  constructor(n: bigint) {
    this.characteristic = n;
  }

  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum >= this.characteristic ? sum - this.characteristic : sum;
  }

  sub(a: bigint, b: bigint): bigint {
    return a >= b ? a - b : a - b + this.characteristic;
  }

  mul(a: bigint, b: bigint): bigint {
    return (a * b) % this.characteristic;
  }

  inv(a: bigint): bigint | undefined {
    let [r0, r1, t0, t1] = [this.characteristic, a, 0n, 1n];
    for (let step = 1; r1 !== 0n; step++) {
      const quotient = r0 / r1;
      [r0, r1, t0, t1] = [r1, r0 - quotient * r1, t1, t0 - quotient * t1];
      if (step % 1024 === 0) checkpoint();
    }
    return r0 === 1n ? (t0 < 0n ? t0 + this.characteristic : t0) : undefined;
  }

  pow(a: bigint, exponent: bigint): bigint {
    return power<bigint>(this, a, exponent);
  }
}
