import type { Field, RingElement } from "@ff/field";
import { parseElement } from "@ff/field/notation";
import {
  type Arguments,
  type Context,
  choice,
  expression,
  option,
  type Parameter,
  withDefault,
} from "../../framework/index.ts";
import { fieldOf, fieldParameters, integer } from "../shared.ts";

export const familyParameters = { ...fieldParameters, a: expression(option("-a", "A", "the parameter a, an element")) };

export const degreeParameter = (least: bigint): Parameter<bigint> => integer(option("-n", "N", "the degree n"), least);

const kindChoice = withDefault(choice("--kind", ["1", "2"], "1 for D(n,a), 2 for E(n,a), which starts 1, x"), "1");

export const kindParameter: Parameter<1 | 2> = {
  ...kindChoice,
  read: (text) => (kindChoice.read(text) === "1" ? 1 : 2),
};

/** The field and the element that `-q` and `-a` name. */
export function familyOf(args: Arguments<typeof familyParameters>, context: Context): { F: Field; a: RingElement } {
  const F = fieldOf(args, context);
  return { F, a: parseElement(F, args.a) };
}
