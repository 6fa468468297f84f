import { abbreviate } from "@ff/field/internal";
import { type Permutation, parseGroup, type WreathElement, type WreathProduct, wreathProduct } from "@ff/permgroup";
import { type Arguments, type Context, operand, option, type Parameter } from "../../framework/index.ts";

export const productParameters = {
  base: option("-K, --base", "BASE", "the base group, as S4, PSL(2,7) or Group((1,2,3),(1,2))"),
  top: option("-H, --top", "TOP", "the top group, written in the same way"),
};

export const elementParameter = (placeholder: string): Parameter<string> =>
  operand(placeholder, "an element, as [(1,2), (), (1,2,3); (1,3)]: a base component for each point, then the top");

/** The element that runs through the examples of Bernhardt, Niemeyer, Rober and Wollenhaupt. */
export const PAPER_ELEMENT = "[(1,2)(3,4), (3,4), (), (1,2), (1,2,3), (), (1,2), (); (1,2)(3,4)(5,6)]";

export function productOf({ base, top }: Arguments<typeof productParameters>): WreathProduct<Permutation> {
  return wreathProduct(parseGroup(base), parseGroup(top));
}

/** Reads an element of K ≀ Sym(n), and says so when it lies outside K ≀ H. */
export function elementOf(W: WreathProduct<Permutation>, text: string, context: Context): WreathElement<Permutation> {
  const w = W.parse(text);
  if (!W.contains(w)) context.note(`The top component ${abbreviate(w.top)} lies outside the top group.`);
  return w;
}
