import { checkpoint } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import { mod, modInverse } from "../integers/index.ts";
import type { RingElement } from "../rings/arithmetic.ts";
import type { Field } from "./field.ts";

const STAGE = "taking a logarithm";
/** Teske found that a walk with 20 multipliers or more collides as soon as a random one. */
const MULTIPLIERS = 32;
/** A prime, so that the hash depends on every digit of an element. */
const HASH_MODULUS = 1_048_573n;
/** Hashes below this mark the points that are remembered: one in 1,024. */
const DISTINGUISHED = 1024;

/** Shanks's baby-step/giant-step. The result finds the least x with base^x = a, if there is one below `bound`. */
export function babyGiantSteps(field: Field, base: RingElement, bound: number): (a: RingElement) => bigint | undefined {
  const stride = Math.ceil(Math.sqrt(bound));
  const exponents = new Map<RingElement, number>();
  let power = field.one;
  for (let i = 0; i < stride; i++, power = field.mul(power, base)) {
    if (i % 256 === 255) checkpoint(STAGE, i, 2 * stride);
    if (!exponents.has(power)) exponents.set(power, i);
  }
  const giant = field.inverse(power);
  return (a) => {
    for (let i = 0, rest = a; i < stride; i++, rest = field.mul(rest, giant)) {
      if (i % 256 === 255) checkpoint(STAGE, stride + i, 2 * stride);
      const exponent = exponents.get(rest);
      if (exponent !== undefined) return BigInt(i * stride + exponent);
    }
    return undefined;
  };
}

/** Pollard's rho, for `a` in the group of large prime order that `base` generates. About 1.25·√order products. */
export function rhoLog(field: Field, base: RingElement, a: RingElement, order: bigint): bigint {
  const random = new Random(order);
  const expectedSteps = Math.ceil(1.25 * Math.sqrt(Number(order)));
  for (;;) {
    const exponents = Array.from({ length: MULTIPLIERS }, () => [random.bigBelow(order), random.bigBelow(order)]);
    const multipliers = exponents.map(([i, j]) => field.mul(field.pow(base, i), field.pow(a, j)));
    const uses = collide(field, multipliers, expectedSteps);
    // Round the cycle, the product of the multipliers is 1 = base^i · a^j.
    const [i, j] = [0, 1].map((side) => uses.reduce((sum, count, m) => sum + BigInt(count) * exponents[m][side], 0n));
    const inverse = modInverse(j, order);
    if (inverse !== undefined) return mod(-i * inverse, order);
  }
}

/** Walks until a point repeats, and counts the uses of each multiplier on the cycle. All zero if it gives up. */
function collide(field: Field, multipliers: readonly RingElement[], expectedSteps: number): number[] {
  const seen = new Map<RingElement, number[]>();
  const uses = multipliers.map(() => 0);
  let point = multipliers[0];
  // A cycle may be too short to hold a distinguished point.
  for (let step = 0, last = 0; step - last < 64 * DISTINGUISHED; step++) {
    if (step % 1024 === 0) checkpoint(STAGE, step, Math.max(step, expectedSteps));
    const hash = Number(BigInt(point) % HASH_MODULUS);
    if (hash < DISTINGUISHED) {
      const earlier = seen.get(point);
      if (earlier) return uses.map((count, m) => count - earlier[m]);
      seen.set(point, [...uses]);
      last = step;
    }
    uses[hash % MULTIPLIERS]++;
    point = field.mul(point, multipliers[hash % MULTIPLIERS]);
  }
  return uses.fill(0);
}
