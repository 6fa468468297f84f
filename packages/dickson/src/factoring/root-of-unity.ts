import { checkpoint, elementOfOrder, type Field, Random } from "@ff/field";
import { factorInteger, orderModulo } from "@ff/field/integers";
import { gcd, oneBinomialFactor, Poly, QuotientRing, randomIrreduciblePolynomial } from "@ff/poly";

/** Builds the extension that holds the roots, and takes a power of a random element. */
function fromExtension(F: Field, r: number, degree: number): Poly {
  if (degree === 1) return Poly.from(F, [F.neg(elementOfOrder(F, r)), F.one]);
  const random = new Random();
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
function fromTower(F: Field, primes: readonly number[]): Poly {
  const one = Poly.one(F);
  let [g, order] = [Poly.x(F).sub(one), 1];
  for (const prime of primes) {
    let roots = g.compose(Poly.monomial(F, prime));
    // For a new prime, one ℓ-th root of each root keeps the old order.
    if (order % prime !== 0) roots = roots.div(gcd(roots, Poly.monomial(F, order).sub(one)));
    order *= prime;
    g = oneBinomialFactor(roots, Number(orderModulo(F.order, order)), order, F.one);
  }
  return g;
}

/** The minimal polynomial of one primitive r-th root of unity, for an r ≥ 2 prime to q. */
export function rootOfUnityPolynomial(F: Field, r: number): Poly {
  const primes = factorInteger(r).flatMap(({ prime, exponent }) => Array<number>(exponent).fill(Number(prime)));
  const degree = Number(orderModulo(F.order, r));
  // The extension takes degree · log q products of that degree; the tower splits a polynomial as long as each prime.
  const isSmall = degree * degree <= primes[primes.length - 1];
  return isSmall ? fromExtension(F, r, degree) : fromTower(F, primes.reverse());
}
