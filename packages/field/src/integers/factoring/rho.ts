import { checkpoint } from "../../core/budget.ts";
import { gcd } from "../divisibility.ts";

/** Differences multiplied together between two gcds. */
const BATCH = 128;

/** A proper divisor of the composite n by Brent's form of Pollard's rho, if one shows within about `steps` steps. */
export function rho(n: bigint, steps: number): bigint | undefined {
  for (let c = 1n, done = 0; done < steps; c++) {
    let [y, common] = [2n, 1n];
    for (let length = 1; common === 1n && done < steps; length *= 2) {
      const x = y;
      for (let i = 0; i < length && common === 1n; i += BATCH) {
        const count = Math.min(BATCH, length - i);
        const start = y;
        let product = 1n;
        for (let j = 0; j < count; j++) {
          y = (y * y + c) % n;
          product = (product * (x - y)) % n;
        }
        done += count;
        common = gcd(product, n);
        // Every prime closed its cycle in this batch: go through it again, step by step.
        if (common === n) for (y = start, common = 1n; common === 1n; common = gcd(x - y, n)) y = (y * y + c) % n;
        checkpoint();
      }
    }
    if (common !== 1n && common !== n) return common;
  }
  return undefined;
}
