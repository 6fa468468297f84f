import { checkpoint, type Field, type Random, type RingElement } from "@ff/field";
import { power, type Vector, vectorsOf } from "@ff/field/internal";
import { gcd, type Poly } from "@ff/poly";

/**
 * Draws random elements of F[z]/(z^length − twist) that Frobenius fixes. Frobenius only moves and scales the powers of z,
 * so these are sums of Gauss periods, one for each orbit of the exponents, and cost no modular power.
 */
function periodSampler(F: Field, length: number, twist: RingElement): (random: Random) => Vector {
  const vectors = vectorsOf(F);
  const step = Number(F.order % BigInt(length));
  const twists = vectors.powers(twist, step);
  const wholeTurns = vectors.powers(F.pow(twist, F.order / BigInt(length)), length);
  const leaders = new Int32Array(length).fill(-1);
  const weights = vectors.zeros(length);
  for (let leader = 0; leader < length; leader++) {
    if (leaders[leader] >= 0) continue;
    let weight = F.one;
    for (let i = leader; leaders[i] < 0; i = (i * step) % length) {
      leaders[i] = leader;
      vectors.set(weights, i, weight);
      if (twist === F.one) continue;
      weight = F.mul(F.mul(weight, vectors.get(wholeTurns, i)), vectors.get(twists, Math.floor((i * step) / length)));
      if (i % 1024 === 0) checkpoint();
    }
    // An orbit that closes with another scalar carries no fixed element.
    if (weight !== F.one)
      for (let i = leader; vectors.get(weights, i); i = (i * step) % length) vectors.set(weights, i, F.zero);
  }
  return (random) => {
    const scalars: RingElement[] = [];
    for (let i = 0; i < length; i++) scalars.push(leaders[i] === i ? F.random(random) : scalars[leaders[i]]);
    return vectors.pointwise(weights, vectors.from(scalars));
  };
}

/** A residue that vanishes at about half of the factors of f, from one that is a constant modulo each. */
function separator(F: Field, f: Poly, fixed: Vector): Poly {
  const { vectors } = f;
  const modulus = vectors.modulus(f.vector);
  const residue = modulus.reduce(fixed);
  if (F.characteristic !== 2n) return f.with(vectors.sub(power(modulus, residue, F.order / 2n), modulus.one));
  let trace = residue;
  for (let i = 1; i < F.degree; i++) {
    trace = vectors.add(modulus.square(trace), residue);
    checkpoint();
  }
  return f.with(trace);
}

/** z^length − twist, with a length prime to q. */
export interface Binomial {
  readonly length: number;
  readonly twist: RingElement;
}

/** One irreducible factor of a divisor of the binomial whose factors all have this degree. */
export function oneFactor(F: Field, divisor: Poly, degree: number, { length, twist }: Binomial, random: Random): Poly {
  if (divisor.degree === degree) return divisor;
  const sample = periodSampler(F, length, twist);
  let f = divisor;
  while (f.degree > degree) {
    checkpoint("finding one factor");
    const part = gcd(f, separator(F, f, sample(random)));
    if (part.degree > 0 && part.degree < f.degree) f = 2 * part.degree <= f.degree ? part : f.div(part);
  }
  return f;
}
