import { InputError } from "@ff/field";
import { abbreviate } from "@ff/field/internal";
import type { Poly } from "@ff/poly";
import { LinearSystem } from "./linear-system.ts";

/**
 * The least k ≥ 1 with f^k ≡ 1 modulo a monic g that is coprime to f, over a Galois ring or any Z/n
 * (Kantic, Qureshi, Panario and Legl, Definition 9, Algorithm 2 and Theorem 8).
 */
export function generalizedOrder(f: Poly, g: Poly): bigint {
  const system = LinearSystem.multiplication(f, g);
  if (system.height() === 0) return system.order();
  throw new InputError(`${abbreviate(f)} is not a unit modulo ${abbreviate(g)}, so it has no order`);
}
