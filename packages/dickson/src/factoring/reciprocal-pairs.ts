// The two methods of Fitzgerald and Yucas. Both find factors of x^(2n) + aⁿ and pair them with their a-reciprocals.
import { checkpoint, type Field, type RingElement } from "@ff/field";
import { divisors } from "@ff/field/integers";
import { cyclotomicFactors, type Factor, factor, Poly } from "@ff/poly";
import { descend } from "../reciprocals/transforms.ts";
import { knownOrderResidue } from "./residues.ts";

/** Sorts factors into the order in which `factor` lists them. */
export const sorted = (factors: Factor[]): Factor[] => factors.sort((f, g) => f.polynomial.compare(g.polynomial));

/** The factors of D_{n,a} from factors of x^(2n) + aⁿ, among which is one or both of each pair of a-reciprocals. */
export function fromBinomialFactors(factors: readonly Poly[], a: RingElement): Factor[] {
  const [first] = factors;
  const vectors = factors.map((f) => f.vector);
  const images = sorted(
    descend(first.vectors, vectors, a).map((h) => ({ polynomial: first.with(h), multiplicity: 1 })),
  );
  return images.filter(({ polynomial }, i) => i === 0 || !polynomial.equals(images[i - 1].polynomial));
}

/** The factors of x^(2n) + aⁿ by generic factoring, as Proposition 4.3 needs them. */
export function binomialFactors(field: Field, n: bigint, a: RingElement): Poly[] {
  const binomial = Poly.monomial(field, 2n * n).add(Poly.from(field, [field.pow(a, n)]));
  return factor(binomial).factors.map(({ polynomial }) => polynomial);
}

/** The factors f of the cyclotomic polynomials of order 2dt, over d | n with n/d odd, grouped by r_n(f) (section 5). */
export function factorsByResidue(field: Field, n: bigint, t: bigint): Map<RingElement | undefined, Poly[]> {
  const groups = new Map<RingElement | undefined, Poly[]>();
  // The largest comes first, so that a limit shows before any work is done.
  for (const d of divisors(n).reverse()) {
    if ((n / d) % 2n === 0n) continue;
    for (const { polynomial } of cyclotomicFactors(field, 2n * d * t)) {
      checkpoint("sorting cyclotomic factors");
      const residue = knownOrderResidue(polynomial, n, d, t);
      const group = groups.get(residue) ?? [];
      groups.set(residue, group);
      group.push(polynomial);
    }
  }
  return groups;
}
