import { CyclotomicMap, isCyclotomic, leastCyclotomicIndex } from "@ff/cyclotomic";
import { type Field, InputError, LimitError, type RingElement } from "@ff/field";
import { parseElement, parseElementList, parseIntegerList } from "@ff/field/notation";
import { Poly, QuotientRing, reduceAsMap, SparsePoly } from "@ff/poly";
import { isOutOfReach } from "../../framework/failure.ts";
import { type Arguments, expression, operand, option, optional, type Shown } from "../../framework/index.ts";
import { MAX_DENSE_MAP_ORDER } from "../../limits.ts";
import { fieldParameters, integer } from "../shared.ts";

export const parameters = {
  ...fieldParameters,
  f: optional(expression(operand("F", "the polynomial, which may be sparse and of huge degree"))),
  d: optional(integer(option("-d, --index", "D", "the index, a divisor of q − 1; by default the least that fits"), 1n)),
  coefficients: optional(expression(option("--coefficients", "LIST", "in place of F: the coefficient on each coset"))),
  exponents: optional(option("--exponents", "LIST", "with --coefficients: the exponent on each coset")),
  constant: optional(expression(option("--constant", "B", "with --coefficients: a constant to add"))),
};

/** Reads a polynomial modulo x^q − x. A power too large to expand is taken modulo that, if the field is small. */
export function readMap(F: Field, text: string): SparsePoly {
  try {
    return reduceAsMap(SparsePoly.parse(F, text));
  } catch (error) {
    if (!isOutOfReach(error)) throw error;
    if (F.order > MAX_DENSE_MAP_ORDER) {
      throw new LimitError(
        `the polynomial is too large to expand, and so is x^q − x for q above ${MAX_DENSE_MAP_ORDER}`,
      );
    }
    return SparsePoly.fromDense(new QuotientRing(Poly.parse(F, `x^${F.order} - x`)).parse(text));
  }
}

/** What can be said of a mapping. With too many cosets to write out, asking for `map` meets that limit. */
export interface Subject {
  readonly isCyclotomic: boolean;
  readonly constant: RingElement | undefined;
  index(): Shown;
  polynomial(): SparsePoly | undefined;
  map(): CyclotomicMap | undefined;
  /** The same function with any index, for the keys that do not depend on it. */
  anyMap(): CyclotomicMap | undefined;
}

const known = (map: CyclotomicMap | undefined, polynomial?: SparsePoly): Subject => ({
  isCyclotomic: map !== undefined,
  constant: map?.constant,
  index: () => map?.index,
  polynomial: () => map && (polynomial ?? map.toPolynomial()),
  map: () => map,
  anyMap: () => map,
});

function fromPolynomial(f: SparsePoly, index: bigint | undefined): Subject {
  try {
    return known(CyclotomicMap.fromPolynomial(f, { index }), f);
  } catch (error) {
    if (!isOutOfReach(error)) throw error;
    if (index !== undefined && !isCyclotomic(f, index)) return known(undefined);
    const map = (): never => {
      throw error;
    };
    let least: CyclotomicMap | undefined;
    const anyMap = (): CyclotomicMap => {
      least ??= index === undefined ? map() : CyclotomicMap.fromPolynomial(f);
      return least;
    };
    const constant = f.coefficient(0);
    return {
      isCyclotomic: true,
      constant,
      index: () => index ?? leastCyclotomicIndex(f),
      polynomial: () => f,
      map,
      anyMap,
    };
  }
}

export function subjectOf(
  F: Field,
  { f, d, coefficients, exponents, constant }: Arguments<typeof parameters>,
): Subject {
  if (f !== undefined) {
    if ((coefficients ?? exponents ?? constant) === undefined) return fromPolynomial(readMap(F, f), d);
    throw new InputError("give either the polynomial F or the form --coefficients with --exponents, not both");
  }
  if (coefficients === undefined || exponents === undefined) {
    throw new InputError("missing the mapping: give a polynomial F, or both --coefficients and --exponents");
  }
  const options = { constant: parseElement(F, constant ?? "0") };
  const map = CyclotomicMap.from(F, parseElementList(F, coefficients), parseIntegerList(exponents), options);
  if (d === undefined || d === BigInt(map.index)) return known(map);
  throw new InputError(`-d ${d} asks for one coefficient on each coset, and --coefficients has ${map.index}`);
}
