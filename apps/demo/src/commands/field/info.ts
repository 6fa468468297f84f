import { type Field, generator, minimalPolynomial, primitiveRoot } from "@ff/field";
import { formatInW, formulaToLatex } from "@ff/field/internal";
import { atom, command, element, type Shown } from "../../framework/index.ts";
import { fieldOf, fieldParameters } from "../shared.ts";

function modulusOf(F: Field): Shown {
  const text = formatInW(F.modulus ?? minimalPolynomial(F, generator(F)));
  return atom({ json: () => text, text: () => text, latex: () => formulaToLatex(text) });
}

export const infoCommand = command({
  name: "info",
  summary: "Describe a field: its modulus and primitive root",
  parameters: fieldParameters,
  keys: {
    characteristic: "characteristic",
    degree: "degree",
    order: "order",
    modulus: ["modulus", "the polynomial that w is a root of"],
    isConway: ["Conway", "whether the modulus is known to be the Conway polynomial, as in GAP, Sage and Magma"],
    primitiveRoot: ["primitive root", "ω: w when that is primitive, otherwise the least primitive integer form"],
  },
  examples: [
    { title: "The field of 25 elements", input: { q: "25" } },
    { title: "The field of AES, where w is not primitive", input: { q: "256", modulus: "0x11b" } },
  ],
  run(args, context) {
    const F = fieldOf(args, context);
    return {
      characteristic: F.characteristic,
      degree: F.degree,
      order: F.order,
      modulus: () => modulusOf(F),
      isConway: () => F.isConway,
      primitiveRoot: () => element(F, primitiveRoot(F)),
    };
  },
});
