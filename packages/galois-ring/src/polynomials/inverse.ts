import { checkpoint, InputError } from "@ff/field";
import { abbreviate } from "@ff/field/internal";
import { extendedGcd, Poly, QuotientRing } from "@ff/poly";
import { localFactors } from "../rings/gr.ts";
import { embedVector, recodeVector } from "../rings/recode.ts";
import { liftPolynomial, reducePolynomial } from "./precision.ts";

/** Newton's step, which doubles the number of digits to which `inverse` inverts `a` modulo m. */
export function refineInverse(inverse: Poly, a: Poly, m: Poly): Poly {
  return inverse
    .add(inverse)
    .sub(inverse.mul(a.mul(inverse).mod(m)))
    .mod(m);
}

/** A quotient ring whose units have inverses over a Galois ring or any Z/n too, so that it reads `x^-1`. */
export class InvertingQuotient extends QuotientRing {
  override inverse(a: Poly): Poly {
    const { ring, modulus } = this;
    return localFactors(ring).reduce((sum, local) => {
      const [b, m] = [this.reduce(a), modulus].map(({ vector }) => new Poly(local, recodeVector(vector, ring, local)));
      const { gcd, s } = extendedGcd(reducePolynomial(b), reducePolynomial(m));
      if (gcd.degree > 0) {
        const shared = `they share the factor ${abbreviate(gcd)} modulo ${abbreviate(local.prime)}`;
        throw new InputError(`${abbreviate(a)} has no inverse modulo ${abbreviate(modulus)}: ${shared}`);
      }
      let inverse = liftPolynomial(s, local);
      for (let known = 1; known < local.precision; known *= 2) {
        checkpoint();
        inverse = refineInverse(inverse, b, m);
      }
      return sum.add(new Poly(ring, embedVector(inverse.vector, local, ring)));
    }, Poly.zero(ring));
  }
}
