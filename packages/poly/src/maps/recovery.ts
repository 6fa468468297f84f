import { type Field, InputError, type RingElement } from "@ff/field";
import { berlekampMassey } from "../arithmetic/gcd.ts";
import { evaluateMany } from "../arithmetic/multipoint.ts";
import { Poly } from "../core/poly.ts";
import { roots } from "../factoring/roots.ts";

/** The moves of the nonzero elements, from the coefficients a_(q−1), a_(q−2), … and a₀, as in decoding a BCH code. */
export function recoverMoves(
  field: Field,
  leading: readonly RingElement[],
  constant: RingElement,
): [RingElement, RingElement][] | undefined {
  const period = field.order - 1n;
  if (leading.length > period) {
    throw new InputError(
      `over ${field} there are ${period} coefficients above the constant term, got ${leading.length}`,
    );
  }
  if (leading.length === 0) return [];
  let sums = [field.add(leading[0], constant), ...leading.slice(1)];
  if (BigInt(sums.length) === period) {
    sums[sums.length - 1] = field.sub(sums[sums.length - 1], field.one);
    sums = sums.concat(sums);
  }
  const locator = berlekampMassey(field, sums);
  const m = locator.degree;
  if (2 * m > sums.length || field.isZero(locator.coefficient(0))) return undefined;
  const moved = roots(locator).map(({ value }) => value);
  if (moved.length < m) return undefined;
  // Σ cₜ/x^(t+1) = Σ (s − θ(s))/(x − s), so the differences are the residues of numerator/locator.
  const numerator = Poly.from(field, sums.slice(0, m).reverse()).mul(locator).shift(-m);
  const [tops, bottoms] = [numerator, locator.derivative()].map((f) => evaluateMany(f, moved));
  return moved.map((s, i) => [s, field.sub(s, field.div(tops[i], bottoms[i]))]);
}
