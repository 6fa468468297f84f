import type { RingElement } from "@ff/field";
import { power, type Vector, type VectorModulus, type Vectors, vectorsOf } from "@ff/field/internal";
import type { GaloisRing } from "@ff/galois-ring";
import { quotientProfile } from "@ff/galois-ring/internal";
import { Poly } from "@ff/poly";
import type { Endomorphism } from "./endomorphism.ts";

interface Quotient {
  readonly ring: GaloisRing;
  readonly modulus: Poly;
  readonly vectors: Vectors;
  readonly arithmetic: VectorModulus;
}

/** An element of R[x]/(modulus), and multiplication by it. */
export class Residue implements Endomorphism {
  private readonly quotient: Quotient;
  private readonly value: Vector;

  private constructor(quotient: Quotient, value: Vector) {
    this.quotient = quotient;
    this.value = value;
  }

  /** The modulus is monic and not constant. */
  static of(ring: GaloisRing, f: Poly, modulus: Poly): Residue {
    const vectors = vectorsOf(ring);
    const arithmetic = vectors.modulus(modulus.vector);
    return new Residue({ ring, modulus, vectors, arithmetic }, arithmetic.reduce(f.vector));
  }

  get ring(): GaloisRing {
    return this.quotient.ring;
  }

  get modulus(): Poly {
    return this.quotient.modulus;
  }

  get rank(): number {
    return this.modulus.degree;
  }

  toPoly(): Poly {
    return new Poly(this.ring, this.value);
  }

  mul(other: Residue): Residue {
    const { arithmetic } = this.quotient;
    return new Residue(
      this.quotient,
      other === this ? arithmetic.square(this.value) : arithmetic.mul(this.value, other.value),
    );
  }

  add(other: Residue): Residue {
    return new Residue(this.quotient, this.quotient.vectors.add(this.value, other.value));
  }

  scale(factor: RingElement): Residue {
    return new Residue(this.quotient, this.quotient.vectors.scale(this.value, factor));
  }

  pow(exponent: bigint): Residue {
    return new Residue(this.quotient, power(this.quotient.arithmetic, this.value, exponent));
  }

  minusOne(): Residue {
    return new Residue(this.quotient, this.quotient.vectors.sub(this.value, this.quotient.arithmetic.one));
  }

  valuation(): number {
    return this.ring.contentValuation(this.value);
  }

  kernelProfile(): number[] {
    return quotientProfile(this.ring, this.modulus, this.toPoly());
  }
}
