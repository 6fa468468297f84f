import { checkpoint, elementOfOrder, type Field, type Random } from "@ff/field";
import { factorInteger, orderModulo } from "@ff/field/integers";
import { gcd, Poly, QuotientRing, randomIrreduciblePolynomial } from "@ff/poly";
import { oneFactor } from "./periods.ts";

/** Builds the extension that holds the roots, and takes a power of a random element. */
function fromExtension(F: Field, r: number, degree: number, random: Random): Poly {
  if (degree === 1) return Poly.from(F, [F.neg(elementOfOrder(F, r)), F.one]);
  const extension = new QuotientRing(randomIrreduciblePolynomial(F, degree, random));
  const cofactor = (F.order ** BigInt(degree) - 1n) / BigInt(r);
  for (const one = Poly.one(F); ; ) {
    checkpoint();
    const root = extension.pow(Poly.random(F, degree, random), cofactor);
    const isShort = factorInteger(r).some(({ prime }) => extension.pow(root, BigInt(r) / prime).equals(one));
    if (!root.isZero && !isShort) return extension.minimalPolynomial(root);
  }
}

/** Takes ℓ-th roots for one prime ℓ of r after another, so that what is split is only ℓ times as long as a factor. */
function fromTower(F: Field, primes: readonly number[], random: Random): Poly {
  const one = Poly.one(F);
  let [g, order] = [Poly.x(F).sub(one), 1];
  for (const prime of primes) {
    let roots = g.compose(Poly.monomial(F, prime));
    // For a new prime, one ℓ-th root of each root keeps the old order.
    if (order % prime !== 0) roots = roots.div(gcd(roots, Poly.monomial(F, order).sub(one)));
    order *= prime;
    g = oneFactor(F, roots, Number(orderModulo(F.order, order)), { length: order, twist: F.one }, random);
  }
  return g;
}

/** The minimal polynomial of one primitive r-th root of unity, for an r ≥ 2 prime to q. */
export function rootOfUnityPolynomial(F: Field, r: number, random: Random): Poly {
  const primes = factorInteger(r).flatMap(({ prime, exponent }) => Array<number>(exponent).fill(Number(prime)));
  const degree = Number(orderModulo(F.order, r));
  // The extension takes degree · log q products of that degree, the tower 2 · log q of at least the largest prime.
  const isSmall = degree * degree <= primes[primes.length - 1];
  return isSmall ? fromExtension(F, r, degree, random) : fromTower(F, primes.reverse(), random);
}
