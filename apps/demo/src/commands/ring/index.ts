import type { Ring } from "@ff/field";
import { formatInW, formulaToLatex } from "@ff/field/internal";
import { parseElement, ringToLatex } from "@ff/field/notation";
import { type GaloisRing, primaryFactors } from "@ff/galois-ring";
import { requireGaloisRing } from "@ff/galois-ring/internal";
import { Poly } from "@ff/poly";
import {
  type Arguments,
  atom,
  type Command,
  type Context,
  command,
  element,
  expression,
  list,
  none,
  operand,
  type Shown,
  table,
  toggle,
} from "../../framework/index.ts";
import { ringOf, ringParameters } from "./parameters.ts";

function galoisRingOf(args: Arguments<typeof ringParameters>, context: Context): GaloisRing {
  return requireGaloisRing(ringOf(args, context), "ff ring");
}

const infoCommand = command({
  name: "info",
  summary: "Describe a Galois ring",
  parameters: ringParameters,
  keys: {
    ring: "ring",
    characteristic: "characteristic",
    degree: "degree",
    order: ["order", "the number of elements"],
    unitCount: ["units", "the number of units"],
    modulus: ["modulus", "the polynomial that w is a root of; null in degree 1"],
    residueField: "residue field",
  },
  examples: [{ title: "The ring with 64 elements and characteristic 8", input: { r: "GR(8,2)" } }],
  run(args, context) {
    const R = galoisRingOf(args, context);
    const name = (ring: Ring): Shown =>
      atom({ json: () => `${ring}`, text: () => `${ring}`, latex: () => ringToLatex(ring) });
    const modulus = R.modulus && formatInW(R.modulus);
    return {
      ring: name(R),
      characteristic: R.characteristic,
      degree: R.degree,
      order: R.order,
      unitCount: R.unitCount(),
      modulus: modulus && atom({ json: () => modulus, text: () => modulus, latex: () => formulaToLatex(modulus) }),
      residueField: name(R.residueField),
    };
  },
});

const elementCommand = command({
  name: "element",
  summary: "Find the order, valuation, Teichmüller representative, trace and norm of an element",
  parameters: {
    ...ringParameters,
    element: expression(operand("EXPR", "an expression in w")),
    digits: toggle("--digits", "list all the Teichmüller digits"),
  },
  keys: {
    value: "value",
    isUnit: "unit",
    inverse: "inverse",
    order: ["order", "the multiplicative order of a unit"],
    valuation: ["valuation", "the exponent of the highest power of p that divides it; e for 0"],
    teichmuller: ["Teichmüller", "the Teichmüller representative that is congruent to it modulo p"],
    digits: ["digits", "with --digits, the Teichmüller representatives t0, t1, … that write it as t0 + p·t1 + …"],
    frobenius: "Frobenius",
    trace: ["trace", "the trace down to Z/p^e"],
    norm: ["norm", "the norm down to Z/p^e"],
  },
  examples: [
    { title: "The generator of GR(9,2)", input: { r: "GR(9,2)", element: "w" } },
    { title: "The multiplier of a 64-bit generator", input: { r: "2^64", element: "6364136223846793005" } },
  ],
  run(args, context) {
    const R = galoisRingOf(args, context);
    const a = parseElement(R, args.element);
    const isUnit = R.isUnit(a);
    return {
      value: element(R, a),
      isUnit,
      inverse: isUnit ? element(R, R.inverse(a)) : none(),
      order: () => (isUnit ? R.multiplicativeOrder(a) : none()),
      valuation: R.valuation(a),
      teichmuller: element(R, R.teichmuller(a)),
      digits: args.digits ? list(R.teichmullerDigits(a).map((digit) => element(R, digit))) : undefined,
      frobenius: element(R, R.frobenius(a)),
      trace: element(R, R.trace(a)),
      norm: element(R, R.norm(a)),
    };
  },
});

const factorCommand = command({
  name: "factor",
  summary: "Split a monic polynomial into its primary factors",
  description: "The factors are monic, pairwise coprime and unique. Modulo p each is a power of an irreducible.",
  parameters: { ...ringParameters, f: expression(operand("F", "a monic polynomial")) },
  keys: { factors: ["factors", "each factor, with the residue and multiplicity that give it modulo p"] },
  examples: [
    { title: "The generators of the lifted Golay code over Z/4", input: { r: "4", f: "x^23-1" }, tour: true },
    { title: "Repeated factors stay together", input: { r: "8", f: "x^14-1" } },
  ],
  run(args, context) {
    const factors = primaryFactors(Poly.parse(galoisRingOf(args, context), args.f));
    const columns = { polynomial: "factor", residue: "modulo p", multiplicity: "to the power" };
    return { factors: factors.length > 0 ? table(columns, factors) : list([]) };
  },
});

export const commands: readonly Command[] = [infoCommand, elementCommand, factorCommand];
