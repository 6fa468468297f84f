import { type Field, InputError, type IntegerLike, isSquare, multiplicativeOrder, type RingElement } from "@ff/field";
import { modPow, orderModulo, totient } from "@ff/field/integers";
import { requireField } from "@ff/field/internal";
import { cyclotomicPolynomial, Poly } from "@ff/poly";
import { nonzero, tameDegree } from "./arguments.ts";
import { psiVectors, scaleRoots } from "./reciprocals/transforms.ts";

/** How Q_{n,a} and H_{n,a} factor, by Theorem 7.8 and Corollary 7.10 of Fitzgerald and Yucas. */
export interface CyclotomicStructure {
  /** The case of Theorem 7.8. */
  readonly case: 1 | 2 | 3 | 4 | 5;
  /** The degree of every irreducible factor of Q_{n,a}. */
  readonly factorDegree: bigint;
  /** The number of irreducible factors of Q_{n,a}. */
  readonly factorCount: bigint;
  /** Whether those factors are a-self-reciprocal. Either all are or none is. */
  readonly isSelfReciprocal: boolean;
  /** The degree of every irreducible factor of H_{n,a}. */
  readonly primitivePartFactorDegree: bigint;
  /** 2n·ord(−aⁿ): the order of each factor g in case 1, and of g·ĝ in the others. It needs factors of q − 1. */
  order(): bigint;
}

/** The product of z² − aρ over the roots of unity ρ of order r. */
export function generalizedPart(field: Field, r: IntegerLike, a: RingElement): Poly {
  const f = cyclotomicPolynomial(field, r);
  return f.with(scaleRoots(f.vectors, f.vector, a)).compose(Poly.monomial(field, 2));
}

/** Q_{n,a}: the factors of x^(2n) + aⁿ that no smaller n has (Lemma 7.2). q is odd, n prime to it, and a ≠ 0. */
export function generalizedCyclotomicPolynomial(field: Field, n: IntegerLike, a: RingElement): Poly {
  const result = "a generalized cyclotomic polynomial";
  return generalizedPart(requireField(field, result), 2n * tameDegree(field, n, result), nonzero(field, a, result));
}

/** H_{n,a} = Ψ_a(Q_{n,a}): the factors of D_{n,a} that no smaller n has. q is odd, n prime to it, and a ≠ 0. */
export function dicksonPrimitivePart(field: Field, n: IntegerLike, a: RingElement): Poly {
  const f = generalizedCyclotomicPolynomial(field, n, a);
  return f.with(psiVectors(f.vectors, [f.vector], field.element(a))[0]);
}

function caseOf(q: bigint, n: bigint, w: bigint, square: boolean): CyclotomicStructure["case"] {
  const sameOrder = modPow(q, w, 4n * n) === 1n;
  if (w % 2n === 1n) return sameOrder !== square ? 5 : square ? 3 : 4;
  if (!sameOrder) return 5;
  // With q^v + 1 = 2n·s, the residue modulo 4n tells the parity of s.
  const v = w / 2n;
  const residue = (modPow(q, v, 4n * n) + 1n) % (4n * n);
  return (square ? residue === 0n : residue === 2n * n && v % 2n === 1n) ? 1 : 2;
}

/** Predicts the factors of Q_{n,a} and H_{n,a} without building them. q is odd, n > 1 prime to it, and a ≠ 0. */
export function cyclotomicStructure(field: Field, n: IntegerLike, a: RingElement): CyclotomicStructure {
  const result = "Theorem 7.8";
  const index = tameDegree(requireField(field, result), n, result);
  if (index === 1n) throw new InputError(`${result} needs n > 1, got 1`);
  const w = orderModulo(field.order, 2n * index);
  const which = caseOf(field.order, index, w, isSquare(field, nonzero(field, a, result)));
  const factorDegree = which === 5 ? 2n * w : w;
  return {
    case: which,
    factorDegree,
    factorCount: (2n * totient(2n * index)) / factorDegree,
    isSelfReciprocal: which === 1,
    primitivePartFactorDegree: which === 1 ? w / 2n : factorDegree,
    order: () => 2n * index * multiplicativeOrder(field, field.neg(field.pow(a, index))),
  };
}
