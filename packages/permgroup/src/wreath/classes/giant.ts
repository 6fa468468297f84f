import { checkpoint, LimitError } from "@ff/field";
import { bitLength } from "@ff/field/internal";
import { MAX_CLASS_COUNT_WORK } from "../../limits.ts";
import { Permutation } from "../../permutations/permutation.ts";
import { partitions } from "../enumeration.ts";

/** A top, with a color for each of its cycles. */
export interface ColoredTop {
  readonly top: Permutation;
  /** One point of each cycle, counted from 0. */
  readonly leaders: readonly number[];
  readonly colors: readonly number[];
}

/**
 * The colored permutations of n ≥ 2 points up to Sym(n) or Alt(n), with no search: cycles of one length take a multiset
 * of colors (Corollary 28). An orbit of Sym(n) splits under Alt(n) when no odd permutation fixes a member, that is,
 * when all lengths are odd and no two cycles have the same length and color.
 */
export function* giantClasses(n: number, isAlternating: boolean, colorCount: number): Generator<ColoredTop> {
  const swap = Permutation.fromCycles([[1, 2]]);
  for (const lengths of partitions(n)) {
    if (isAlternating && (n - lengths.length) % 2 === 1) continue;
    const images = new Int32Array(n);
    let start = 0;
    const leaders = lengths.map((length) => {
      for (let i = 0; i < length; i++) images[start + i] = start + ((i + 1) % length);
      start += length;
      return start - length;
    });
    const colors = lengths.map(() => 0);
    const first = { top: new Permutation(images), leaders, colors };
    const mayHaveTwin = isAlternating && lengths.every((length) => length % 2 === 1);
    const twin = mayHaveTwin
      ? { top: first.top.conjugateBy(swap), leaders: leaders.map((point) => swap.image(point + 1) - 1), colors }
      : undefined;
    const repeatsLength = (z: number): boolean => z > 0 && lengths[z] === lengths[z - 1];
    for (let z = 0; z >= 0; ) {
      yield first;
      if (twin && colors.every((color, y) => !repeatsLength(y) || color !== colors[y - 1])) yield twin;
      z = colors.length - 1;
      while (z >= 0 && ++colors[z] > (repeatsLength(z) ? colors[z - 1] : colorCount - 1)) colors[z--] = 0;
    }
  }
}

/**
 * The coefficients up to xⁿ of E^exponent, where E = ∏(1 − x^k). By Euler's pentagonal theorem E has about √n terms,
 * so J. C. P. Miller's recurrence for a power takes n^1.5 steps.
 */
function eulerPower(exponent: bigint, n: number): bigint[] {
  const a = [1n];
  for (let m = 1; m <= n; m++) {
    checkpoint("counting classes", m, n);
    let sum = 0n;
    let weighted = 0n;
    for (let j = 1, k = 1; k <= m; j = j > 0 ? -j : 1 - j, k = (j * (3 * j - 1)) / 2) {
      sum = j % 2 === 0 ? sum + a[m - k] : sum - a[m - k];
      weighted += BigInt(j % 2 === 0 ? k : -k) * a[m - k];
    }
    a.push(((exponent + 1n) * weighted) / BigInt(m) - sum);
  }
  return a;
}

/**
 * How many `giantClasses` there are. For Sym(n) it is the number a of r-tuples of partitions of total size n.
 * For Alt(n) it is (a + 3b)/2, where b counts each tuple with the sign of its top; the series of b is (E(−x)/E(x²))^r.
 */
export function giantClassCount(n: number, isAlternating: boolean, r: bigint): bigint {
  // log a ≤ π·√(2rn/3), and a ≤ (2r)ⁿ.
  const bits = Math.min(3.71 * Math.sqrt(Number(r) * n), n * (1 + bitLength(r)));
  if (bits * n ** 1.5 > MAX_CLASS_COUNT_WORK) {
    throw new LimitError(
      `counting the classes over ${n} points passes the limit of 2^${Math.log2(MAX_CLASS_COUNT_WORK)} bit operations`,
    );
  }
  const tuples = eulerPower(-r, n);
  if (!isAlternating) return tuples[n];
  const euler = eulerPower(r, n);
  let signed = 0n;
  for (let k = 0; 2 * k <= n; k++) {
    checkpoint();
    signed += tuples[k] * euler[n - 2 * k];
  }
  return (tuples[n] + (n % 2 === 0 ? 3n : -3n) * signed) / 2n;
}
