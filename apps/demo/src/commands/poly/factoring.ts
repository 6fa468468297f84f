import {
  cyclotomicFactors,
  cyclotomicPolynomial,
  factor,
  isIrreducible,
  isPrimitive,
  order,
  Poly,
  roots,
} from "@ff/poly";
import { command, element, expression, factorList, list, none, operand, table } from "../../framework/index.ts";
import { fieldOf, fieldParameters, integer } from "../shared.ts";

const parameters = { ...fieldParameters, f: expression(operand("F", "the polynomial")) };

export const factorCommand = command({
  name: "factor",
  summary: "Factor a polynomial into irreducibles",
  parameters,
  keys: {
    unit: ["unit", "the leading coefficient"],
    factors: ["factors", "monic and irreducible, by degree and then by coefficients"],
  },
  examples: [
    { title: "The two generators of the binary Golay code", input: { q: "2", f: "x^23-1" }, tour: true },
    { title: "Over an extension field", input: { q: "9", f: "x^6+w*x^3+1" } },
  ],
  run(args, context) {
    const F = fieldOf(args, context);
    const { unit, factors } = factor(Poly.parse(F, args.f));
    return { unit: element(F, unit), factors: factorList(factors) };
  },
});

export const rootsCommand = command({
  name: "roots",
  summary: "Find the roots of a polynomial in its field",
  parameters,
  keys: { roots: ["roots", "with their multiplicities, by ascending integer form"] },
  examples: [{ title: "The square roots of −1 modulo 2^255−19", input: { q: "2^255-19", f: "x^2+1" } }],
  run(args, context) {
    const F = fieldOf(args, context);
    const rows = roots(Poly.parse(F, args.f)).map(({ value, multiplicity }) => ({
      value: element(F, value),
      multiplicity,
    }));
    return { roots: rows.length === 0 ? list([]) : table({ value: "root", multiplicity: "multiplicity" }, rows) };
  },
});

export const infoCommand = command({
  name: "info",
  summary: "Test a polynomial for irreducibility and primitivity, and find its order",
  parameters,
  keys: {
    degree: ["degree", "−1 for the zero polynomial"],
    isIrreducible: "irreducible",
    isPrimitive: ["primitive", "whether F is irreducible and its roots have order q^degree − 1"],
    order: ["order", "the least e with F dividing x^e − 1; null if F(0) = 0"],
  },
  examples: [{ title: "The period of a shift register", input: { q: "2", f: "x^127+x+1" } }],
  run(args, context) {
    const f = Poly.parse(fieldOf(args, context), args.f);
    return {
      degree: f.degree,
      isIrreducible: () => isIrreducible(f),
      isPrimitive: () => isPrimitive(f),
      order: () => order(f) ?? none("none, since F(0) = 0"),
    };
  },
});

export const cyclotomicCommand = command({
  name: "cyclotomic",
  summary: "Build and factor the N-th cyclotomic polynomial",
  parameters: { ...fieldParameters, n: integer(operand("N", "the order of the roots of unity"), 1n) },
  keys: { polynomial: "polynomial", factors: "factors" },
  examples: [{ title: "The primitive 15th roots of unity over GF(2)", input: { q: "2", n: "15" } }],
  run(args, context) {
    const F = fieldOf(args, context);
    return { polynomial: cyclotomicPolynomial(F, args.n), factors: () => factorList(cyclotomicFactors(F, args.n)) };
  },
});
