import { checkpoint, type Random, type Ring, type RingElement } from "@ff/field";
import { smallPrimeFactors, type Vector, vectorsOf } from "@ff/field/internal";
import { Poly } from "../core/poly.ts";
import type { DegreePart } from "./distinct-degree.ts";
import type { Sampler } from "./equal-degree.ts";
import { tailDegree } from "./frobenius.ts";
import { productOf } from "./squarefree.ts";

/** The a of a monic f = x^n − a with a ≠ 0, and undefined for any other monic f of positive degree. */
export function binomialConstant(f: Poly): RingElement | undefined {
  return tailDegree(f) === 0 ? f.ring.neg(f.coefficient(0)) : undefined;
}

/** Whether x^n − a is irreducible for some a (Lidl and Niederreiter, Theorem 3.75). */
export function hasIrreducibleBinomial({ order }: Ring, n: number): boolean {
  return smallPrimeFactors(n).every((r) => order % BigInt(r) === 1n) && (n % 4 !== 0 || order % 4n === 1n);
}

/** Whether x^n − a is irreducible, by the same theorem. */
export function isIrreducibleBinomial(ring: Ring, n: number, a: RingElement): boolean {
  const isPower = (r: number): boolean => ring.pow(a, (ring.order - 1n) / BigInt(r)) === ring.one;
  return hasIrreducibleBinomial(ring, n) && !smallPrimeFactors(n).some(isPower);
}

/** x^n − a over GF(q), with n > 1 prime to q. The q-th power of a monomial is a monomial, so no products are needed. */
export class Binomial {
  private readonly ring: Ring;
  private readonly n: number;
  private readonly a: RingElement;
  /** q mod n. */
  private readonly stride: number;
  /** (x^e)^q = twists[e] · x^(e · stride mod n). */
  private readonly twists: Vector;

  constructor(ring: Ring, n: number, a: RingElement) {
    this.ring = ring;
    this.n = n;
    this.a = a;
    this.stride = Number(ring.order % BigInt(n));
    const vectors = vectorsOf(ring);
    const powers = vectors.powers(a, n);
    const carries = vectors.zeros(n);
    for (let e = 0; e < n; e++) vectors.set(carries, e, vectors.get(powers, Math.floor((e * this.stride) / n)));
    this.twists = vectors.pointwise(carries, vectors.powers(ring.pow(a, ring.order / BigInt(n)), n));
  }

  /** The distinct-degree factorization. Every degree divides the length of the orbit of x. */
  parts(): DegreePart[] {
    const { ring } = this;
    const orbit = [this.next(1, ring.one)];
    while (orbit[orbit.length - 1][0] !== 1 || orbit[orbit.length - 1][1] !== ring.one) {
      orbit.push(this.next(...orbit[orbit.length - 1]));
    }
    const parts: DegreePart[] = [];
    orbit.forEach(([exponent, coefficient], i) => {
      const degree = i + 1;
      if (orbit.length % degree !== 0) return;
      checkpoint("factoring by degree", degree, orbit.length);
      const within = this.commonFactor(exponent - 1, ring.inverse(coefficient));
      const smaller = parts.filter((part) => degree % part.degree === 0).map((part) => part.polynomial);
      if (within.degree === smaller.reduce((sum, f) => sum + f.degree, 0)) return;
      parts.push({ polynomial: within.div(productOf([Poly.one(ring), ...smaller])), degree });
    });
    return parts;
  }

  /** Berlekamp's algebra has a basis of sums over orbits of monomials: those orbits that return with coefficient 1. */
  sampler(random: Random): Sampler {
    const { ring, n } = this;
    const vectors = vectorsOf(ring);
    let basis: { readonly orbits: Int32Array; readonly weights: Vector; readonly count: number } | undefined;
    return sharedSampler(() => {
      basis ??= this.orbitSums();
      const values = Array.from({ length: basis.count + 1 }, (_, i) => (i === 0 ? ring.zero : ring.random(random)));
      const spread = vectors.zeros(n);
      for (let e = 0; e < n; e++) vectors.set(spread, e, values[basis.orbits[e]]);
      return new Poly(ring, vectors.pointwise(spread, basis.weights));
    }, 0);
  }

  /** For each exponent, its coefficient in its orbit's sum, and that orbit's number: from 1, or 0 if it gives no sum. */
  private orbitSums(): { orbits: Int32Array; weights: Vector; count: number } {
    const { ring, n } = this;
    const vectors = vectorsOf(ring);
    const [orbits, weights] = [new Int32Array(n).fill(-1), vectors.zeros(n)];
    let count = 0;
    for (let start = 0; start < n; start++) {
      if (orbits[start] >= 0) continue;
      checkpoint();
      const members: number[] = [];
      let [e, c] = [start, ring.one];
      do {
        members.push(e);
        vectors.set(weights, e, c);
        [e, c] = this.next(e, c);
      } while (e !== start);
      const label = c === ring.one ? ++count : 0;
      for (const member of members) orbits[member] = label;
    }
    return { orbits, weights, count };
  }

  private next(exponent: number, coefficient: RingElement): [exponent: number, coefficient: RingElement] {
    const twist = vectorsOf(this.ring).get(this.twists, exponent);
    return [(exponent * this.stride) % this.n, this.ring.mul(coefficient, twist)];
  }

  /** The gcd with x^k − b, by Euclid's algorithm on the exponents. */
  private commonFactor(k: number, b: RingElement): Poly {
    const { ring } = this;
    let [m, a] = [this.n, this.a];
    while (k > 0) [m, a, k, b] = [k, b, m % k, ring.div(a, ring.pow(b, Math.floor(m / k)))];
    return b === ring.one ? Poly.monomial(ring, m).sub(Poly.from(ring, [a])) : Poly.one(ring);
  }
}

/** Keeps its samples, so that all divisors use the same ones and each is reduced once along a remainder tree. */
function sharedSampler(make: (index: number) => Poly, start: number): Sampler {
  const samples: Poly[] = [];
  const at = (index: number): Poly => {
    samples[index] ??= make(index);
    return samples[index];
  };
  let used = start;
  return {
    next: () => at(used++),
    restrict: (divisor) => sharedSampler((index) => at(index).mod(divisor), used),
  };
}
