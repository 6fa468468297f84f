// Part r of a Dickson polynomial has the roots z + a/z, where z²/a has order r. From one such z come all the others:
// z_j = a^((1 − j)/2)·z^j for odd j, and −z_j. The root z_j + a/z_j is D_j of the first, up to a power of a.
import { checkpoint, type Field, isSquare, type RingElement, sqrt } from "@ff/field";
import { divisors, modPow } from "@ff/field/integers";
import { smallGcd, type Vector, vectorsOf } from "@ff/field/internal";
import { berlekampMassey, type Factor, oneBinomialFactor, Poly } from "@ff/poly";
import { generalizedPart } from "../cyclotomic.ts";
import { layoutOf } from "../parts.ts";
import { descend, psiVectors, scaleRoots } from "../reciprocals/transforms.ts";
import { rootOfUnityPolynomial } from "./root-of-unity.ts";

/** One irreducible factor, by the odd j of a root, and whether its mirror image under x ↦ −x is another. */
interface Orbit {
  readonly j: number;
  readonly hasMirror: boolean;
}

/**
 * The orbits of Frobenius on the roots of part r, up to mirror images. Index u modulo 2r stands for z_u when it is odd
 * and for −z_(u+r) when it is even; −u gives the same root, and u + r its negative.
 */
function orbitsOf(F: Field, r: number, square: boolean): Orbit[] {
  const period = 2 * r;
  // In characteristic 2 only u modulo r counts, so q + r acts as q does, and it is a unit.
  const step = Number((F.order + (F.characteristic === 2n ? BigInt(r) : 0n)) % BigInt(period));
  const leaders = new Int32Array(period);
  const orbits: Orbit[] = [];
  const mark = (start: number, j: number): void => {
    for (let u = start; leaders[u] === 0; u = (u * step + (square ? 0 : r)) % period)
      leaders[u] = leaders[period - u] = j;
  };
  for (let j = 1; j < period; j += 2) {
    if (leaders[j] !== 0 || smallGcd(j, r) !== 1) continue;
    mark(j, j);
    const mirror = (j + r) % period;
    orbits.push({ j, hasMirror: leaders[mirror] === 0 && F.characteristic !== 2n });
    mark(mirror, j);
  }
  return orbits;
}

/** The minimal polynomial of one z for which z²/a has order r. */
function firstRoot(F: Field, r: number, a: RingElement, square: boolean): Poly {
  const g = rootOfUnityPolynomial(F, r);
  if (F.characteristic === 2n) return g.with(scaleRoots(g.vectors, g.vector, sqrt(F, a) ?? a));
  const roots = g.with(scaleRoots(g.vectors, g.vector, a)).compose(Poly.monomial(F, 2));
  // Lemma 7.4: z lies in the field of z² when both or neither of √a and z/√a do.
  const splits = (modPow(F.order, g.degree, 2 * r) === 1n) === (square || g.degree % 2 === 0);
  return splits ? oneBinomialFactor(roots, g.degree, 2 * r, F.pow(a, r)) : roots;
}

/** The minimal polynomial of each z_j, from the values of one linear form on its powers. */
function conjugateFactors(g: Poly, r: number, a: RingElement, orbits: readonly Orbit[]): Vector[] {
  if (orbits.length === 0) return [];
  const { ring, vectors, degree } = g;
  // The form at z^i for i < 2r: a sequence with the recurrence g that starts with 1. Then z^(2r) = a^r.
  const values = vectors.invertSeries(vectors.reverse(g.vector), 2 * r);
  const inversePowers = vectors.powers(ring.inv(a), r);
  const twist = ring.pow(a, r);
  return orbits.map(({ j }, done) => {
    checkpoint("finding the other factors", done, orbits.length);
    const step = vectors.get(inversePowers, j >> 1);
    const wrappingStep = ring.mul(step, twist);
    const sequence: RingElement[] = [];
    for (let i = 0, scalar = ring.one; sequence.length < 2 * degree; ) {
      sequence.push(ring.mul(scalar, vectors.get(values, i)));
      scalar = ring.mul(scalar, i + j < 2 * r ? step : wrappingStep);
      i = (i + j) % (2 * r);
    }
    return berlekampMassey(ring, sequence).vector;
  });
}

/** When one root lies in the field, all do, and follow from θ_(j+2) = (θ²/a − 2)·θ_j − θ_(j−2) with θ_(−1) = θ. */
function linearFactors(F: Field, root: RingElement, a: RingElement, orbits: readonly Orbit[]): Vector[] {
  const multiplier = F.sub(F.div(F.mul(root, root), a), F.fromInteger(2));
  let [previous, current, index] = [root, root, 1];
  return orbits.map(({ j }) => {
    for (; index < j; index += 2) [previous, current] = [current, F.sub(F.mul(multiplier, current), previous)];
    checkpoint();
    return vectorsOf(F).from([F.neg(current), F.one]);
  });
}

/** The irreducible factors of part r ≥ 2. */
function partFactors(F: Field, r: number, a: RingElement, square: boolean): Vector[] {
  const vectors = vectorsOf(F);
  const orbits = orbitsOf(F, r, square);
  if (orbits.length === 1 && !orbits[0].hasMirror && F.characteristic !== 2n)
    return psiVectors(vectors, [generalizedPart(F, r, a).vector], a);
  const g = firstRoot(F, r, a, square);
  const [first] = descend(vectors, [g.vector], a);
  const factors =
    first.length === 2
      ? linearFactors(F, F.neg(vectors.get(first, 0)), a, orbits)
      : [first, ...descend(vectors, conjugateFactors(g, r, a, orbits.slice(1)), a)];
  const minusOne = F.neg(F.one);
  return orbits[0].hasMirror ? [...factors, ...factors.map((h) => scaleRoots(vectors, h, minusOne))] : factors;
}

/** The factors of x² − 4a, or x in characteristic 2. */
function edgeFactors(F: Field, a: RingElement): Poly[] {
  if (F.characteristic === 2n) return [Poly.x(F)];
  const fourA = F.mul(F.fromInteger(4), a);
  const root = sqrt(F, fourA);
  const coefficients = root === undefined ? [[F.neg(fourA), 0, 1]] : [root, F.neg(root)].map((c) => [c, 1]);
  return coefficients.map((list) => Poly.from(F, list));
}

/** The factors of D_{n,a} or E_{n,a}, in no particular order. No search for degrees is made, and one factor a part is split off. */
export function structuredFactors(F: Field, n: bigint, a: RingElement, kind: 1 | 2): Factor[] {
  if (F.isZero(a)) return [{ polynomial: Poly.x(F), multiplicity: Number(n) }];
  const { twos, odd, multiplicity, edgeMultiplicity } = layoutOf(F, n, kind);
  const square = isSquare(F, a);
  const parts = divisors(odd).flatMap((m) => twos.map((v) => 2 ** v * Number(m)));
  const factors = parts
    .flatMap((r) => (r === 1 ? [] : partFactors(F, r, a, square)))
    .map((vector) => ({ polynomial: new Poly(F, vector), multiplicity: Number(multiplicity) }));
  const edge = edgeMultiplicity === 0n ? [] : edgeFactors(F, a);
  return [...factors, ...edge.map((polynomial) => ({ polynomial, multiplicity: Number(edgeMultiplicity) }))];
}
