import {
  checkpoint,
  InputError,
  type IntegerLike,
  LimitError,
  type Random,
  type Ring,
  type RingElement,
} from "@ff/field";
import { divisors, moebius, totient } from "@ff/field/integers";
import { abbreviate, atLeast, bitLength, requireField, type Vector, vectorsOf } from "@ff/field/internal";
import { Poly } from "../core/poly.ts";
import { requireFactorable } from "../core/size.ts";
import { hasIrreducibleBinomial } from "../factoring/binomial.ts";
import { isIrreducible } from "../factoring/irreducible.ts";
import { MAX_COUNT_BITS, MAX_REJECTIONS_PER_DEGREE } from "../limits.ts";
import { isPrimitive } from "./order.ts";

/** Restrictions on a search for polynomials. */
export interface SearchOptions {
  /** The exact number of nonzero terms: 3 for trinomials. The default allows any. */
  readonly terms?: IntegerLike;
}

/** The next element in a list, or undefined at its end. */
type Successor = (a: RingElement) => RingElement | undefined;

/** Extension fields up to this order are searched in plain ascending order. */
const PLAIN_ORDER = 16n;

/**
 * A few elements, ascending, for a first pass in a large extension field. There plain ascending order starts with
 * q or q³ failures: coefficients from the prime field, or affine polynomials such as x^8 + a·x^2 + b·x + c.
 */
function shortElements(field: Ring): RingElement[] | undefined {
  const { characteristic: p, degree, order } = field;
  if (degree === 1 || order <= PLAIN_ORDER) return undefined;
  const digits = [0n, 1n, p - 1n];
  const forms = p === 2n ? [0, 1, 2, 3, 4, 5, 6, 7] : digits.flatMap((b) => digits.map((a) => a + b * p));
  return forms.map((form) => field.element(form));
}

/** One search among the monic polynomials of degree n. */
class Search {
  private readonly field: Ring;
  private readonly n: number;
  private readonly terms: number | undefined;
  private readonly primitive: boolean;
  private rejections = 0;

  constructor(field: Ring, degree: IntegerLike, { terms }: SearchOptions, primitive: boolean) {
    const n = atLeast(1n, degree, "the degree");
    requireFactorable(requireField(field, "a search for irreducible polynomials"), n, "a search");
    this.field = field;
    this.n = Number(n);
    this.terms = terms === undefined ? undefined : Number(atLeast(1n, terms, "the number of terms"));
    this.primitive = primitive;
  }

  *all(): IterableIterator<Poly> {
    const { field, n, terms } = this;
    if (terms !== undefined && !this.allows(terms)) return;
    if (n === 1 && (terms ?? 1) === 1 && !this.primitive) yield Poly.x(field);
    if (terms === 1) return;
    const short = shortElements(field);
    if (short) {
      for (const f of this.candidates((a) => short[short.indexOf(a) + 1])) if (this.accepts(f)) yield f;
    }
    for (const f of this.candidates((a) => (++a < field.order ? a : undefined))) {
      if (!(short && f.coefficients().every((c) => short.includes(c))) && this.accepts(f)) yield f;
    }
  }

  /** In ascending order, those with a constant term and the right number of terms, over the elements from 0 by `next`. */
  private *candidates(next: Successor): IterableIterator<Poly> {
    const { field, n, terms } = this;
    const { vectors, vector } = Poly.monomial(field, n);
    for (const count of this.middles(vector, terms === undefined ? undefined : terms - 2, next)) {
      if (!this.allows(count + 2)) continue;
      for (let constant = next(field.zero); constant !== undefined; constant = next(constant)) {
        vectors.set(vector, 0, constant);
        yield new Poly(field, vectors.slice(vector, 0, n + 1));
      }
    }
  }

  /** Uniform among the polynomials sought. */
  random(random: Random): Poly {
    const { field, n, terms } = this;
    if (terms !== undefined && !this.allows(terms)) {
      const kind = this.primitive ? "primitive" : "irreducible";
      throw new InputError(`no ${kind} polynomial of degree ${n} over ${abbreviate(field)} has ${terms} terms`);
    }
    if (terms === 1) return Poly.x(field);
    for (;;) {
      const f = terms === undefined ? Poly.random(field, n, random) : this.randomWithTerms(terms, random);
      if (this.accepts(f)) return f;
    }
  }

  private randomWithTerms(terms: number, random: Random): Poly {
    const { field, n } = this;
    const nonzero = (): RingElement => field.element(1n + random.bigBelow(field.order - 1n));
    const { vectors, vector } = Poly.monomial(field, n);
    vectors.set(vector, 0, nonzero());
    for (let placed = 2; placed < terms; ) {
      const exponent = 1 + random.below(n - 1);
      if (vectors.get(vector, exponent)) continue;
      vectors.set(vector, exponent, nonzero());
      placed++;
    }
    return new Poly(field, vector);
  }

  /** False where a theorem rules out this number of terms, which spares a search through all of them. */
  private allows(terms: number): boolean {
    const { field, n, primitive } = this;
    if (terms === 1) return n === 1 && !primitive;
    if (n === 1 || terms > n + 1) return terms <= n + 1;
    if (terms === 2) return !primitive && hasIrreducibleBinomial(field, n);
    // Over GF(2), an even number of terms makes 1 a root, and Swan's theorem rules out trinomials when 8 divides n.
    return field.order > 2n || (terms % 2 === 1 && (terms > 3 || n % 8 !== 0));
  }

  /**
   * Steps entries 1 … n − 1 of the vector through their values in ascending order, like an odometer, and yields how
   * many are nonzero. With a `weight`, it visits only the settings with that many.
   */
  private *middles(vector: Vector, weight: number | undefined, next: Successor): IterableIterator<number> {
    const { field, n } = this;
    const vectors = vectorsOf(field);
    let count = 0;
    for (;;) {
      for (let i = 1; weight !== undefined && count < weight; i++, count++) vectors.set(vector, i, field.one);
      yield count;
      // Clear entries from the bottom up to the first that can grow and leave room below for the rest of the weight.
      for (let i = 1; ; i++) {
        if (i >= n) return;
        const value = vectors.get(vector, i);
        if (value) count--;
        const grown = weight === undefined || (count < weight && weight - count <= i) ? next(value) : undefined;
        vectors.set(vector, i, grown ?? field.zero);
        if (grown === undefined) continue;
        count++;
        break;
      }
    }
  }

  private accepts(f: Poly): boolean {
    checkpoint("searching", this.rejections);
    const accepted = this.primitive ? isPrimitive(f) : isIrreducible(f);
    this.rejections = accepted ? 0 : this.rejections + 1;
    if (this.rejections <= MAX_REJECTIONS_PER_DEGREE * this.n) return accepted;
    throw new LimitError(
      `the search is past the limit of ${MAX_REJECTIONS_PER_DEGREE * this.n} failures in a row: ` +
        (this.terms === undefined
          ? "draw polynomials at random (--seed)"
          : `there may be none with ${this.terms} terms`),
    );
  }
}

/**
 * The monic irreducible polynomials of a degree, lazily, in the order of `Poly.compare`. In an extension field of more
 * than 16 elements, those with short coefficients come first: a + b·w with a, b in {0, 1, −1}, or integer forms below 8
 * in characteristic 2.
 */
export function irreduciblePolynomials(
  field: Ring,
  degree: IntegerLike,
  options: SearchOptions = {},
): IterableIterator<Poly> {
  return new Search(field, degree, options, false).all();
}

/** The monic primitive polynomials of a degree, lazily, in the same order as `irreduciblePolynomials`. */
export function primitivePolynomials(
  field: Ring,
  degree: IntegerLike,
  options: SearchOptions = {},
): IterableIterator<Poly> {
  return new Search(field, degree, options, true).all();
}

/** A uniformly random monic irreducible polynomial of a degree. */
export function randomIrreduciblePolynomial(
  field: Ring,
  degree: IntegerLike,
  random: Random,
  options: SearchOptions = {},
): Poly {
  return new Search(field, degree, options, false).random(random);
}

/** A uniformly random monic primitive polynomial of a degree. */
export function randomPrimitivePolynomial(
  field: Ring,
  degree: IntegerLike,
  random: Random,
  options: SearchOptions = {},
): Poly {
  return new Search(field, degree, options, true).random(random);
}

function countedDegree(field: Ring, degree: IntegerLike): bigint {
  const n = atLeast(1n, degree, "the degree");
  if (n * BigInt(bitLength(requireField(field, "counting polynomials").order - 1n)) <= MAX_COUNT_BITS) return n;
  throw new LimitError(`the count at degree ${abbreviate(n)} is past the limit of ${MAX_COUNT_BITS} binary digits`);
}

/** The number of monic irreducible polynomials of a degree, by Gauss's formula. */
export function irreduciblePolynomialCount(field: Ring, degree: IntegerLike): bigint {
  const n = countedDegree(field, degree);
  const terms = divisors(n).map((d) => (moebius(d) === 0 ? 0n : BigInt(moebius(d)) * field.order ** (n / d)));
  return terms.reduce((a, b) => a + b) / n;
}

/** The number of monic primitive polynomials of degree n, which is φ(q^n − 1)/n. */
export function primitivePolynomialCount(field: Ring, degree: IntegerLike): bigint {
  const n = countedDegree(field, degree);
  return totient(field.order ** n - 1n) / n;
}
