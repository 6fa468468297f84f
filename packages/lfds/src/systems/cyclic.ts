import { power, vectorsOf } from "@ff/field/internal";
import type { GaloisRing } from "@ff/galois-ring";
import { recodeVector, remainders } from "@ff/galois-ring/internal";
import { Poly } from "@ff/poly";
import { lazy } from "../analysis/lazy.ts";
import type { Module } from "../analysis/module.ts";
import { Residue } from "../analysis/residue.ts";
import type { Action } from "./action.ts";
import { circulantParts } from "./circulant.ts";

function cyclicModule(ring: GaloisRing, f: Poly, m: Poly): Module {
  return {
    ring,
    f,
    m,
    modelParts: () => circulantParts(ring, f, m),
    restrict: (summands) => summands.map(({ multiplier }) => multiplier),
    probe(state, summands) {
      const divisors = summands.map(({ multiplier }) => multiplier.modulus);
      return remainders(new Poly(ring, state), divisors).map((rest, i) => {
        const part = Residue.of(ring, rest, divisors[i]);
        return (a) => a.mul(part).valuation();
      });
    },
    act: (a, state) => a.mul(new Poly(ring, state)).mod(m).vector,
  };
}

/** Γ(f, m): multiplication by f on R[x]/(m), for a monic m. */
export function cyclicAction(f: Poly, m: Poly): Action {
  const { ring } = m;
  const reduced = f.mod(m);
  const modulus = lazy(() => vectorsOf(ring).modulus(m.vector));
  return {
    ring,
    dimension: m.degree,
    iterate: (state, steps) => (m.degree === 0 ? state : modulus().mul(power(modulus(), reduced.vector, steps), state)),
    localize(local) {
      const over = ({ vector }: Poly): Poly => new Poly(local, recodeVector(vector, ring, local));
      return cyclicModule(local, over(reduced), over(m));
    },
  };
}
