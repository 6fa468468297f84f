import { checkpoint, type RingElement } from "@ff/field";
import { type Monoid, power } from "@ff/field/internal";
import type { GaloisRing } from "./galois-ring.ts";

function evaluate(ring: GaloisRing, coefficients: readonly bigint[], x: RingElement): RingElement {
  checkpoint();
  return coefficients.reduceRight((value, c) => ring.add(ring.mul(value, x), ring.fromInteger(c)), ring.zero);
}

/** The image of `a` under the automorphism that sends w to `root`. */
export function substitute(ring: GaloisRing, a: RingElement, root: RingElement): RingElement {
  return evaluate(ring, ring.coefficients(a), root);
}

/** The root of the modulus that is congruent to w^(p^times), by Newton's iteration. */
export function conjugateRoot(ring: GaloisRing, modulus: readonly bigint[], times: bigint): RingElement {
  const derivative = modulus.slice(1).map((c, i) => c * BigInt(i + 1));
  let root = ring.pow(ring.fromCoefficients([0, 1]), ring.prime ** times);
  for (let known = 1; known < ring.precision; known *= 2) {
    root = ring.sub(root, ring.div(evaluate(ring, modulus, root), evaluate(ring, derivative, root)));
  }
  return root;
}

/** a · σ(a) ⋯ σ^(d−1)(a), as the d-th power of the pair (a, σ) in a semidirect product. */
export function normOf(ring: GaloisRing, a: RingElement, modulus: readonly bigint[]): RingElement {
  const pairs: Monoid<{ value: RingElement; root: RingElement }> = {
    one: { value: ring.one, root: ring.fromCoefficients([0, 1]) },
    mul: (x, y) => ({
      value: ring.mul(x.value, substitute(ring, y.value, x.root)),
      root: substitute(ring, y.root, x.root),
    }),
  };
  return power(pairs, { value: a, root: conjugateRoot(ring, modulus, 1n) }, BigInt(ring.degree)).value;
}
