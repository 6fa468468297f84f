import { checkpoint } from "@ff/field";
import { gcd } from "../arithmetic/gcd.ts";
import { Poly } from "../core/poly.ts";
import { requireFactorable } from "../core/size.ts";

/** A monic factor, and the number of times that it divides. */
export interface Factor {
  readonly polynomial: Poly;
  readonly multiplicity: number;
}

/** The product of one or more polynomials, by halves. */
export function productOf(factors: readonly Poly[]): Poly {
  const half = factors.length >> 1;
  return half === 0 ? factors[0] : productOf(factors.slice(0, half)).mul(productOf(factors.slice(half)));
}

/** The coprime squarefree parts of a monic f over a field, one for each multiplicity. */
export function squarefreeParts(f: Poly): Factor[] {
  if (f.degree <= 0) return [];
  const derivative = f.derivative();
  if (!derivative.isZero()) requireFactorable(f.ring, f.degree, "factoring");
  const common = gcd(f, derivative);
  if (common.degree === 0) return [{ polynomial: f, multiplicity: 1 }];

  // Yun's algorithm. In characteristic p it finds the multiplicities modulo p, and leaves a p-th power.
  const low: Factor[] = [];
  let [rest, weighted, covered] = [f.div(common), derivative.div(common), 0];
  for (let multiplicity = 1; rest.degree > 0; multiplicity++) {
    checkpoint("separating repeated factors");
    weighted = weighted.sub(rest.derivative());
    const polynomial = gcd(rest, weighted);
    if (polynomial.degree === 0) continue;
    low.push({ polynomial, multiplicity });
    [rest, weighted] = [rest.div(polynomial), weighted.div(polynomial)];
    covered += multiplicity * polynomial.degree;
  }
  if (covered === f.degree) return low;
  const powers = low.map(({ polynomial, multiplicity }) => polynomial.pow(multiplicity - 1));
  const p = Number(f.ring.characteristic);
  const high = squarefreeParts(pthRoot(common.div(productOf([Poly.one(f.ring), ...powers])), p));
  return merge(
    low,
    high.map(({ polynomial, multiplicity }) => ({ polynomial, multiplicity: p * multiplicity })),
  );
}

function pthRoot(f: Poly, p: number): Poly {
  const { ring, vectors, vector } = f;
  const exponent = ring.order / ring.characteristic;
  const root = vectors.zeros(f.degree / p + 1);
  for (let i = 0; i < root.length; i++) {
    const coefficient = vectors.get(vector, i * p);
    if (coefficient) vectors.set(root, i, ring.degree === 1 ? coefficient : ring.pow(coefficient, exponent));
    if (i % 256 === 255) checkpoint();
  }
  return f.with(root);
}

/** The squarefree parts of the product of two decompositions. */
function merge(first: readonly Factor[], second: readonly Factor[]): Factor[] {
  const merged: Factor[] = [];
  const others = second.map((part) => ({ ...part }));
  for (let { polynomial, multiplicity } of first) {
    for (const other of others) {
      const shared = gcd(polynomial, other.polynomial);
      if (shared.degree === 0) continue;
      merged.push({ polynomial: shared, multiplicity: multiplicity + other.multiplicity });
      polynomial = polynomial.div(shared);
      other.polynomial = other.polynomial.div(shared);
    }
    merged.push({ polynomial, multiplicity });
  }
  return [...merged, ...others].filter(({ polynomial }) => polynomial.degree > 0);
}
