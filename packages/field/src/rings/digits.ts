/** Above this many digits, halving the number keeps conversion quasi-linear. */
const HALVING_LENGTH = 24;

/** The lowest `count` digits of `value` in the given base, least significant first. */
export function toDigits(value: bigint, base: bigint, count: number): bigint[] {
  if (count > HALVING_LENGTH) {
    const half = count >> 1;
    const divisor = base ** BigInt(half);
    const high = value / divisor;
    return toDigits(value - high * divisor, base, half).concat(toDigits(high, base, count - half));
  }
  const digits: bigint[] = [];
  for (let rest = value; digits.length < count; rest /= base) digits.push(rest % base);
  return digits;
}

/** The number with these digits, least significant first. */
export function fromDigits(digits: readonly bigint[], base: bigint): bigint {
  if (digits.length <= HALVING_LENGTH) return digits.reduceRight((high, digit) => high * base + digit, 0n);
  const half = digits.length >> 1;
  return fromDigits(digits.slice(half), base) * base ** BigInt(half) + fromDigits(digits.slice(0, half), base);
}
