// Euclid's algorithm with many steps at once, found from the leading digits (Knuth, Algorithm 4.5.2L).
import { checkpoint } from "../core/budget.ts";
import { bitLength } from "../core/integer-like.ts";

/** Leading digits and their cofactors of this many bits add up and divide exactly in a double. */
const LEADING_BITS = 50;

/** The steps that take (a, b) to (p·a + q·b, r·a + s·b). */
type Steps = [p: bigint, q: bigint, r: bigint, s: bigint];

/** The steps that the leading digits x ≥ y decide, if any. When they are the whole numbers, that is all of them. */
function stepsFrom(x: number, y: number, isWhole: boolean): Steps | undefined {
  let p = 1;
  let q = 0;
  let r = 0;
  let s = 1;
  while (isWhole ? y !== 0 : y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor(isWhole ? x / y : (x + p) / (y + r));
    if (!isWhole && quotient !== Math.floor((x + q) / (y + s))) break;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return q === 0 ? undefined : [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

/** For a ≥ b ≥ 0: their gcd, and `scale` times the t with t·b ≡ gcd (mod a). A scale of 0 saves that work. */
export function lehmer(a: bigint, b: bigint, scale: bigint): [gcd: bigint, cofactor: bigint] {
  let [upper, lower] = [0n, scale];
  for (let step = 1, shift = Math.max(0, bitLength(a) - LEADING_BITS); b !== 0n; step++) {
    let leading = Number(a >> BigInt(shift));
    while (shift > 0 && leading < 2 ** (LEADING_BITS - 1)) {
      const bits = leading < 2 ** 32 ? 32 - Math.clz32(leading) : 64 - Math.clz32(leading / 2 ** 32);
      shift = Math.max(0, leading === 0 ? bitLength(a) - LEADING_BITS : shift + bits - LEADING_BITS);
      leading = Number(a >> BigInt(shift));
    }
    const steps = stepsFrom(leading, Number(b >> BigInt(shift)), shift === 0);
    if (steps) {
      const [p, q, r, s] = steps;
      [a, b] = [p * a + q * b, r * a + s * b];
      if (scale) [upper, lower] = [p * upper + q * lower, r * upper + s * lower];
    } else {
      if (scale) [upper, lower] = [lower, upper - (a / b) * lower];
      [a, b] = [b, a % b];
    }
    if (step % 64 === 0) checkpoint();
  }
  return [a, upper];
}
