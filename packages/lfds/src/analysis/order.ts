import { orderFromMultiple } from "@ff/field/integers";
import { power, type Vector, vectorsOf } from "@ff/field/internal";
import type { Poly } from "@ff/poly";

/** The order of F modulo an irreducible G that does not divide it, as a divisor of q^deg G − 1 (Algorithm 2). */
export function orderModuloIrreducible(F: Poly, G: Poly): bigint {
  const vectors = vectorsOf(G.ring);
  const modulus = vectors.modulus(G.vector);
  const group = {
    pow: (x: Vector, exponent: bigint) => power(modulus, x, exponent),
    isIdentity: (x: Vector) => vectors.equals(x, modulus.one),
  };
  return orderFromMultiple(group, F.vector, G.ring.order ** BigInt(G.degree) - 1n);
}
