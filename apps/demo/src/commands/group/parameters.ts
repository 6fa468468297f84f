import { Permutation, type PermutationGroup, parseGroup } from "@ff/permgroup";
import { operand, type Parameter } from "../../framework/index.ts";

function parsed<T>(parameter: Parameter<string>, parse: (text: string) => T): Parameter<T> {
  return { ...parameter, read: (text) => parse(parameter.read(text)) };
}

export const groupParameter: Parameter<PermutationGroup> = parsed(
  operand("G", "the group: S5, A7, C12, D8, M24, Hol(12), PSL(2,7), GL(3,2), AGL(2,3), or Group((1,2,3),(1,2))"),
  parseGroup,
);

export function permutationParameter(placeholder: string): Parameter<Permutation> {
  return parsed(operand(placeholder, "a permutation, as (1,2,3)(4,5) or [2,3,1,5,4]"), Permutation.parse);
}
