import type { Field } from "@ff/field";
import { valuation } from "@ff/field/integers";

/**
 * How a Dickson polynomial with a ≠ 0 falls into parts. Part r has the roots z + a/z for which z²/a has order r.
 * It occurs when r > 1 is 2^v times a divisor of `odd`, for a v in `twos`.
 */
export interface Layout {
  readonly twos: readonly number[];
  readonly odd: bigint;
  /** The multiplicity of each root of these parts. */
  readonly multiplicity: bigint;
  /** The multiplicity of the roots ±2√a of part 1, which in characteristic 2 are the one root 0. */
  readonly edgeMultiplicity: bigint;
}

/**
 * With y = a/z, D_n is zⁿ + yⁿ and E_{n−1} is (zⁿ − yⁿ)/(z − y). A power of p in n comes out as an exponent of the
 * numerator. In characteristic 2, z − y is x itself, and x² takes the place of x in every part.
 */
export function layoutOf(field: Field, n: bigint, kind: 1 | 2): Layout {
  const p = field.characteristic;
  const index = kind === 1 ? n : n + 1n;
  const wild = p ** BigInt(valuation(index, p));
  const tame = index / wild;
  if (p === 2n)
    return { twos: [0], odd: tame, multiplicity: 2n * wild, edgeMultiplicity: kind === 1 ? wild : wild - 1n };
  const v = valuation(tame, 2);
  return {
    twos: kind === 1 ? [v + 1] : Array.from({ length: v + 1 }, (_, i) => i),
    odd: tame >> BigInt(v),
    multiplicity: wild,
    edgeMultiplicity: kind === 1 ? 0n : wild / 2n,
  };
}
