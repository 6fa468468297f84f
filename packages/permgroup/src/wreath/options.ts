import { InputError } from "@ff/field";
import { abbreviate } from "@ff/field/internal";

/** How K ≀ H acts, when K acts on d points and H on n. */
export interface WreathActionOptions {
  /** `"imprimitive"`, the default, is on n blocks of d points; `"product"` is on the dⁿ tuples. */
  readonly action?: "imprimitive" | "product";
}

export function requireAction({ action = "imprimitive" }: WreathActionOptions): "imprimitive" | "product" {
  if (action === "imprimitive" || action === "product") return action;
  throw new InputError(`the action must be "imprimitive" or "product", got "${abbreviate(String(action))}"`);
}
