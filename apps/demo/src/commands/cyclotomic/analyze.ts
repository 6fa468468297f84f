import { CyclotomicMap, isCyclotomic, leastCyclotomicIndex } from "@ff/cyclotomic";
import { type Field, InputError } from "@ff/field";
import { parseElement, parseElementList, parseIntegerList } from "@ff/field/notation";
import { SparsePoly } from "@ff/poly";
import { isOutOfReach } from "../../framework/failure.ts";
import {
  type Arguments,
  command,
  element,
  expression,
  list,
  operand,
  option,
  optional,
  type Shown,
  table,
} from "../../framework/index.ts";
import { fieldOf, fieldParameters, integer } from "../shared.ts";

const parameters = {
  ...fieldParameters,
  f: optional(expression(operand("F", "the polynomial, which may be sparse and of huge degree"))),
  d: optional(integer(option("-d, --index", "D", "the index, a divisor of q − 1; by default the least that fits"), 1n)),
  coefficients: optional(expression(option("--coefficients", "LIST", "in place of F: the coefficient on each coset"))),
  exponents: optional(option("--exponents", "LIST", "with --coefficients: the exponent on each coset")),
  constant: optional(expression(option("--constant", "B", "with --coefficients: a constant to add"))),
};

export const readMap = (F: Field, text: string): SparsePoly => SparsePoly.parse(F, text);

/** What can be said of a mapping. When it has too many cosets to write out, asking for `map` meets that limit. */
interface Subject {
  map(): CyclotomicMap | undefined;
  readonly isCyclotomic: boolean;
  index(): Shown;
}

const known = (map: CyclotomicMap | undefined): Subject => ({
  map: () => map,
  isCyclotomic: map !== undefined,
  index: () => map?.index,
});

function fromPolynomial(f: SparsePoly, index: bigint | undefined): Subject {
  try {
    return known(CyclotomicMap.fromPolynomial(f, { index }));
  } catch (error) {
    if (!isOutOfReach(error)) throw error;
    if (index !== undefined && !isCyclotomic(f, index)) return known(undefined);
    const map = (): never => {
      throw error;
    };
    return { map, isCyclotomic: true, index: () => index ?? leastCyclotomicIndex(f) };
  }
}

function subjectOf(F: Field, { f, d, coefficients, exponents, constant }: Arguments<typeof parameters>): Subject {
  if (f !== undefined) {
    if ((coefficients ?? exponents ?? constant) === undefined) return fromPolynomial(readMap(F, f), d);
    throw new InputError("give either the polynomial F or the form --coefficients with --exponents, not both");
  }
  if (coefficients === undefined || exponents === undefined) {
    throw new InputError("missing the mapping: give a polynomial F, or both --coefficients and --exponents");
  }
  const options = { constant: parseElement(F, constant ?? "0") };
  const map = CyclotomicMap.of(F, parseElementList(F, coefficients), parseIntegerList(exponents), options);
  if (d === undefined || d === BigInt(map.index)) return known(map);
  throw new InputError(`-d ${d} asks for one coefficient on each coset, and --coefficients has ${map.index}`);
}

export const analyzeCommand = command({
  name: "analyze",
  summary: "Find the cyclotomic form, the cycles and the inverse of a mapping",
  description:
    "With C the subgroup of d-th powers, F − F(0) is coefficients[i]·x^exponents[i] on the coset ω^i·C. " +
    "F is first reduced modulo x^q − x. The last five keys apply to permutations with F(0) = 0.",
  parameters,
  keys: {
    isCyclotomic: ["cyclotomic", "whether F − F(0) is a monomial on each coset"],
    index: ["index", "the number d of cosets"],
    constant: ["constant", "F(0)"],
    coefficients: ["coefficients", "the coefficient on each coset"],
    exponents: ["exponents", "the exponent on each coset, in 1 … (q − 1)/d"],
    polynomial: ["polynomial", "the polynomial of degree below q"],
    isPermutation: "permutation",
    cosetMap: ["coset map", "the coset that each coset is mapped onto, from 0"],
    components: ["components", "the maps c ↦ factor·c^exponent of C in the wreath product form, by target coset"],
    cycleType: ["cycle type", "the cycles on all q elements"],
    order: "order",
    inverse: ["inverse", "the polynomial of the inverse mapping"],
  },
  examples: [
    {
      title: "Six 4-cycles in GF(25), from the polynomial alone",
      input: { q: "25", f: "w^15*x^5 + w^23*x^7 + w^3*x^17 + w^23*x^19" },
      tour: true,
    },
    { title: "The same mapping, coset by coset", input: { q: "25", coefficients: "w^5,w^21", exponents: "7,5" } },
    { title: "An involution of a 127-bit field", input: { q: "2^127-1", f: "x^(2^126-2)" } },
  ],
  run(args, context) {
    const F = fieldOf(args, context);
    const subject = subjectOf(F, args);
    const ofMap = (show: (f: CyclotomicMap) => Shown) => (): Shown => {
      const f = subject.map();
      return f && show(f);
    };
    const ofPermutation = (show: (f: CyclotomicMap) => Shown): (() => Shown) =>
      ofMap((f) => (F.isZero(f.constant) && f.isPermutation() ? show(f) : undefined));
    return {
      isCyclotomic: subject.isCyclotomic,
      index: subject.index,
      constant: ofMap((f) => element(F, f.constant)),
      coefficients: ofMap((f) => list(f.coefficients().map((a) => element(F, a)))),
      exponents: ofMap((f) => list(f.exponents())),
      polynomial: ofMap((f) => f.toPolynomial()),
      isPermutation: ofMap((f) => f.isPermutation()),
      cosetMap: ofPermutation((f) => list(f.cosetMap())),
      components: ofPermutation((f) =>
        table(
          { exponent: "exponent", factor: "factor" },
          f.components().map(({ exponent, factor }) => ({ exponent, factor: element(F, factor) })),
        ),
      ),
      cycleType: ofPermutation((f) => f.cycleType()),
      order: ofPermutation((f) => f.order()),
      inverse: ofPermutation((f) => f.inverse().toPolynomial()),
    };
  },
});
