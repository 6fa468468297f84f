import type { Ring } from "@ff/field";
import { asGaloisRing, parseRing } from "@ff/galois-ring";
import { type Arguments, type Context, option } from "../../framework/index.ts";
import { hintLiterals, modulusParameter } from "../shared.ts";

export const ringParameters = {
  r: option("-r, --ring", "R", "the ring, as 8, Z/8 or GR(8,2)"),
  modulus: modulusParameter,
};

/** The ring that `-r` and `--modulus` name. */
export function ringOf({ r, modulus }: Arguments<typeof ringParameters>, context: Context): Ring {
  const ring = parseRing(r, { modulus });
  hintLiterals(ring, context);
  if (modulus === undefined && ring.degree > 1 && !asGaloisRing(ring)?.residueField.isConway) {
    context.note("No Conway polynomial is known for this ring; `ff ring info` shows the modulus that defines w.");
  }
  return ring;
}
