import { LimitError } from "@ff/field";
import { isPrime } from "@ff/field/integers";
import { abbreviate, bitLength } from "@ff/field/internal";
import type { Poly } from "@ff/poly";
import { orderModuloPart } from "@ff/poly/internal";
import { MAX_ORDER_BITS } from "../limits.ts";

/** The order of F modulo an irreducible G that does not divide it (Algorithm 2). */
export function orderModuloIrreducible(F: Poly, G: Poly): bigint {
  const [q, degree] = [G.ring.order, G.degree];
  const isHopeless = degree * (bitLength(q) - 1) > MAX_ORDER_BITS && !(q === 2n && isPrime(degree));
  if (!isHopeless) return orderModuloPart(F, { polynomial: G, degree });
  throw new LimitError(
    `an order needs the factors of ${abbreviate(q)}^${degree} - 1, past the limit of ${MAX_ORDER_BITS} bits`,
  );
}
