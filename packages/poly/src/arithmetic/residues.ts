import { checkpoint } from "@ff/field";
import { power, type Vector, type VectorModulus, type Vectors } from "@ff/field/internal";
import type { Poly } from "../core/poly.ts";

/** The packed residues modulo a polynomial of degree at least 1, whose leading coefficient is a unit. */
export class Residues {
  readonly f: Poly;
  readonly vectors: Vectors;
  readonly modulus: VectorModulus;

  constructor(f: Poly) {
    this.f = f;
    this.vectors = f.vectors;
    this.modulus = f.vectors.modulus(f.vector);
  }

  /** The residue of x. */
  x(): Vector {
    const { ring } = this.f;
    return this.modulus.reduce(this.vectors.from([ring.zero, ring.one]));
  }

  /** a^exponent, for a residue and an exponent ≥ 0. */
  pow(a: Vector, exponent: bigint): Vector {
    const { modulus, vectors } = this;
    const base = vectors.trim(a);
    if (base.length > 2 || exponent < 2n) return power(modulus, a, exponent);
    // A product by a linear polynomial takes linear time, so windows would only make it dearer.
    const bits = exponent.toString(2);
    let result = base;
    for (let i = 1; i < bits.length; i++) {
      result = modulus.square(result);
      if (bits[i] === "1") result = modulus.mul(result, base);
      if (i % 128 === 0) checkpoint("raising to a power", i, bits.length);
    }
    return result;
  }
}
