import { checkpoint } from "./budget.ts";

/** What a power needs. */
export interface Monoid<T> {
  readonly one: T;
  mul(a: T, b: T): T;
  square?(a: T): T;
  /** Multiplication by a fixed factor, where preparing that factor saves work. */
  multiplier?(a: T): (b: T) => T;
}

/** A window of w bits costs 2^(w−1) products to set up and then one in w + 1 bits; these are the crossovers. */
const WINDOW_CROSSOVERS = [12, 24, 80, 240, 672];

/** base^exponent for an exponent ≥ 0, by sliding windows. */
export function power<T>(monoid: Monoid<T>, base: T, exponent: bigint): T {
  if (exponent === 0n) return monoid.one;
  const bits = exponent.toString(2);
  const window = 1 + WINDOW_CROSSOVERS.filter((length) => bits.length > length).length;
  const square = (a: T): T => (monoid.square ? monoid.square(a) : monoid.mul(a, a));
  const odd = [base];
  const step = window > 1 ? square(base) : base;
  const oddPower = (index: number): T => {
    while (odd.length <= index) odd.push(monoid.mul(odd[odd.length - 1], step));
    return odd[index];
  };
  const multipliers: ((b: T) => T)[] = [];
  const times = (a: T, index: number): T => {
    if (!monoid.multiplier || bits.length <= WINDOW_CROSSOVERS[0]) return monoid.mul(a, oddPower(index));
    multipliers[index] ??= monoid.multiplier(oddPower(index));
    return multipliers[index](a);
  };

  let result = base;
  for (let start = 0; start < bits.length; ) {
    let end = bits[start] === "0" ? start + 1 : Math.min(start + window, bits.length);
    while (end > start + 1 && bits[end - 1] === "0") end--;
    let digit = 0;
    for (let i = start; i < end; i++) {
      digit = 2 * digit + (bits[i] === "1" ? 1 : 0);
      if (start > 0) result = square(result);
      if (i % 128 === 127) checkpoint();
    }
    if (digit > 0) result = start === 0 ? oddPower(digit >> 1) : times(result, digit >> 1);
    start = end;
  }
  return result;
}
