import { checkpoint, Random, type RingElement } from "@ff/field";
import { projectPowers } from "../arithmetic/composition.ts";
import { berlekampMassey, gcd } from "../arithmetic/gcd.ts";
import { Residues } from "../arithmetic/residues.ts";
import { Poly } from "../core/poly.ts";
import { Binomial } from "./binomial.ts";
import { traceSampler } from "./equal-degree.ts";
import { equalDegreeFactors } from "./factor.ts";
import { Frobenius } from "./frobenius.ts";

/** Sampling by periods costs about this much for each exponent below n, in coefficients of a modular product. */
const PERIOD_COST = 4;

/**
 * The sample less its value at one of the `count` factors of f. The values are the roots of its minimal polynomial,
 * which is short, so no power to the exponent (q − 1)/2 is taken modulo the long f (Shoup).
 */
function vanishing(f: Poly, count: number, sample: Poly, random: Random): Poly {
  const { ring } = f;
  // With no more elements than factors, 0 is likely to be a value.
  if (ring.order <= count || sample.degree <= 0) return sample;
  const form = Poly.random(ring, f.degree, random).sub(f).vector;
  const minimal = berlekampMassey(ring, projectPowers(new Residues(f), form, sample.vector, 2 * count));
  return minimal.degree > 0 ? equalDegreeFactors(minimal, 1)[0].compose(sample) : sample;
}

/** One irreducible factor of a monic divisor of x^n − a whose factors all have this degree; n is prime to q. */
export function oneBinomialFactor(divisor: Poly, degree: number, n: number, a: RingElement): Poly {
  if (divisor.degree === degree) return divisor;
  const random = new Random();
  const traceCost = 2 * new Frobenius(divisor).imageCost(degree) * divisor.degree;
  const sampler =
    traceCost < PERIOD_COST * n
      ? traceSampler(divisor, degree, random)
      : new Binomial(divisor.ring, n, a).sampler(random);
  let f = divisor;
  while (f.degree > degree) {
    checkpoint("finding one factor");
    const part = gcd(f, vanishing(f, f.degree / degree, sampler.next().mod(f), random));
    if (part.degree === 0 || part.degree === f.degree) continue;
    f = 2 * part.degree <= f.degree ? part : f.div(part);
  }
  return f;
}
