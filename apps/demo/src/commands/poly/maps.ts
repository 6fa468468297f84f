import { InputError } from "@ff/field";
import { parseElement } from "@ff/field/notation";
import { CycleType } from "@ff/permgroup";
import { algebraicDegree, MovedMap, type Poly, parseAsMap, sparsestMap, termLowerBound, ValueTable } from "@ff/poly";
import {
  choice,
  command,
  element,
  expression,
  none,
  operand,
  option,
  optional,
  toggle,
  withDefault,
} from "../../framework/index.ts";
import { drawCycles } from "../../pictures/permutation.ts";
import { fieldOf, fieldParameters, integer } from "../shared.ts";

/** The difference table of a field of this size takes about a tenth of a second. */
const QUICK_UNIFORMITY_ORDER = 4096n;

export const interpolateCommand = command({
  name: "interpolate",
  summary: "Find the polynomial of a map from its values",
  description:
    "Plain numbers are integer forms. A table may come as a C array, a spreadsheet or two columns x, f(x). " +
    "With --moves and --coefficient the field may have any size.",
  parameters: {
    ...fieldParameters,
    values: optional(option("--values", "TABLE", "the images of the integer forms 0 … q−1")),
    moves: optional(option("--moves", "PAIRS", "pairs from:to; all other elements are fixed")),
    hex: toggle("--hex", "read plain entries as hexadecimal"),
    method: optional(choice("--method", ["moved", "cosets", "transform"], "the algorithm, in place of the cheapest")),
    coefficient: optional(
      integer(option("--coefficient", "K", "give only the coefficient of x^K, not the polynomial"), 0n),
    ),
  },
  keys: {
    polynomial: ["polynomial", "the polynomial of degree below q"],
    coefficient: ["coefficient", "the coefficient that --coefficient asks for"],
    degree: ["degree", "its degree; a string when it passes 2^53"],
    terms: ["terms", "its number of nonzero terms"],
    moved: ["moved", "the number of elements that are not fixed"],
    isPermutation: "permutation",
    lowerBound: ["least possible terms", "the best proven bound on the terms of any map that moves the same elements"],
  },
  examples: [
    {
      title: "The polynomial of the PRESENT S-box",
      input: { q: "16", values: "c 5 6 b 9 0 a d 3 e f 8 4 7 1 2", hex: "true" },
    },
    { title: "A transposition", input: { q: "5", moves: "1:2,2:1" } },
    { title: "One coefficient in a huge field", input: { q: "2^127-1", moves: "2:3,3:2", coefficient: "10^30" } },
  ],
  run(args, context) {
    const F = fieldOf(args, context);
    const { values, moves, hex, method, coefficient: k } = args;
    const text = values ?? moves;
    if (text === undefined || (values !== undefined && moves !== undefined)) {
      throw new InputError("give the map by exactly one of --values TABLE and --moves PAIRS");
    }
    const map = (values === undefined ? MovedMap : ValueTable).parse(F, text, { hex });
    let found: Poly | undefined;
    const f = (): Poly => {
      found ??= map.toPolynomial({ method });
      return found;
    };
    const moved = map.movedElements();
    return {
      polynomial: k === undefined ? f : undefined,
      coefficient: k === undefined ? undefined : element(F, (map instanceof MovedMap ? map : f()).coefficient(k)),
      degree: () => (map instanceof MovedMap && !found ? count(map.degree()) : f().degree),
      terms: k === undefined ? () => f().termCount() : undefined,
      moved: moved.length,
      isPermutation: map.isPermutation(),
      lowerBound: count(termLowerBound(F, moved)),
    };
  },
});

/** A JSON number wherever one is exact. */
const count = (n: bigint): number | bigint => (n <= Number.MAX_SAFE_INTEGER ? Number(n) : n);

export const mapCommand = command({
  name: "map",
  summary: "Study a polynomial as a map of its field",
  description: "It tabulates the polynomial. For a cyclotomic mapping of a huge field, see `ff cyclotomic analyze`.",
  parameters: {
    ...fieldParameters,
    f: expression(operand("F", "the polynomial, of any degree")),
    uniformity: toggle("--uniformity", `find the differential uniformity above q = ${QUICK_UNIFORMITY_ORDER} too`),
  },
  keys: {
    isPermutation: "permutation",
    moved: ["moved", "the number of elements that are not fixed"],
    valueSetSize: ["distinct values", "the size of the value set"],
    cycleType: ["cycle type", "the cycle type on the periodic points"],
    algebraicDegree: ["algebraic degree", "the degree as a map of the vector space over the prime field"],
    differentialUniformity: ["differential uniformity", "the most solutions of F(x + a) − F(x) = b for a ≠ 0"],
    inverse: ["inverse", "the compositional inverse; null unless F is a permutation"],
  },
  examples: [
    { title: "A permutation polynomial and its inverse", input: { q: "11", f: "x^3+1" } },
    { title: "Inversion in GF(256), the core of the AES S-box", input: { q: "256", f: "x^254" } },
  ],
  run(args, context) {
    const F = fieldOf(args, context);
    const f = parseAsMap(F, args.f);
    const table = ValueTable.fromPolynomial(f);
    const cycleType = CycleType.from(table.cycleCounts());
    context.picture("Cycles", () =>
      table.isPermutation() ? drawCycles(F, { evaluate: (a) => f.evaluate(a), cycleType: () => cycleType }) : undefined,
    );
    const wantsUniformity = args.uniformity || F.order <= QUICK_UNIFORMITY_ORDER;
    return {
      isPermutation: table.isPermutation(),
      moved: table.movedElements().length,
      valueSetSize: table.valueSet().length,
      cycleType,
      algebraicDegree: Number(algebraicDegree(f)),
      differentialUniformity: () => (wantsUniformity ? table.differentialUniformity() : none("ask with --uniformity")),
      inverse: () => (table.isPermutation() ? table.inverse().toPolynomial() : undefined),
    };
  },
});

export const sparsestCommand = command({
  name: "sparsest",
  summary: "Build the polynomial with the fewest terms that moves M elements",
  description:
    "It multiplies the M solutions of x^M = S^M by 1 + 1/M and fixes the rest. The field may be huge when (q−1)/M is small.",
  parameters: {
    ...fieldParameters,
    moved: integer(option("--moved", "M", "how many elements move: a divisor of q−1 above 1"), 2n),
    start: withDefault(expression(option("--start", "S", "one of the moved elements")), "1"),
  },
  keys: { polynomial: "polynomial", terms: "terms", isPermutation: "permutation" },
  examples: [{ title: "Move a third of GF(2^127−1) with two terms", input: { q: "2^127-1", moved: "(2^127-2)/3" } }],
  run(args, context) {
    const F = fieldOf(args, context);
    const { polynomial, isPermutation } = sparsestMap(F, args.moved, { start: parseElement(F, args.start) });
    return { polynomial, terms: polynomial.termCount(), isPermutation };
  },
});
