import { LimitError, StoppedError } from "@ff/field";
import { gcd, Poly, QuotientRing, SparsePoly } from "@ff/poly";
import { command, expression, operand, option, optional } from "../../framework/index.ts";
import { fieldOf, fieldParameters } from "../shared.ts";

export const expandCommand = command({
  name: "expand",
  summary: "Expand an expression, or reduce it modulo a polynomial",
  description: "With --mod, exponents may be huge or negative, and / multiplies by an inverse.",
  parameters: {
    ...fieldParameters,
    f: expression(operand("EXPR", "an expression in x")),
    mod: optional(expression(option("--mod", "M", "reduce modulo this polynomial"))),
  },
  keys: { polynomial: "polynomial" },
  examples: [
    { title: "A product over GF(9)", input: { q: "9", f: "(x+w)^2*(x-1)" } },
    { title: "Jump a shift register 10^30 steps ahead", input: { q: "2", f: "x^(10^30)", mod: "x^31+x^3+1" } },
  ],
  run(args, context) {
    const F = fieldOf(args, context);
    if (args.mod !== undefined) return { polynomial: new QuotientRing(Poly.parse(F, args.mod)).parse(args.f) };
    try {
      return { polynomial: Poly.parse(F, args.f) };
    } catch (error) {
      if (!(error instanceof LimitError) || error instanceof StoppedError) throw error;
      // Past the dense limit, the answer may still have few terms.
      return { polynomial: SparsePoly.parse(F, args.f) };
    }
  },
});

const pair = {
  ...fieldParameters,
  a: expression(operand("A", "the first polynomial")),
  b: expression(operand("B", "the second polynomial")),
};

export const divideCommand = command({
  name: "divide",
  summary: "Divide A by B with remainder",
  parameters: pair,
  keys: { quotient: "quotient", remainder: "remainder" },
  examples: [{ title: "The check polynomial of a Hamming code", input: { q: "2", a: "x^7-1", b: "x^3+x+1" } }],
  run(args, context) {
    const F = fieldOf(args, context);
    return { ...Poly.parse(F, args.a).divide(Poly.parse(F, args.b)) };
  },
});

export const gcdCommand = command({
  name: "gcd",
  summary: "Find the greatest common divisor of two polynomials",
  parameters: pair,
  keys: { gcd: ["gcd", "monic, or 0 when both are 0"] },
  examples: [{ title: "The roots of unity that two orders share", input: { q: "7", a: "x^12-1", b: "x^18-1" } }],
  run(args, context) {
    const F = fieldOf(args, context);
    return { gcd: gcd(Poly.parse(F, args.a), Poly.parse(F, args.b)) };
  },
});
