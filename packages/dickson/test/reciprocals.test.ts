import { GF, multiplicativeOrder, Random } from "@ff/field";
import { factor, irreduciblePolynomials, order, Poly } from "@ff/poly";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as dickson from "../src/index.ts";
import { ORDERS, parameters, range, seeded, tame } from "./samples.ts";

const { isNontriviallySelfReciprocal, isSelfReciprocal, phi, psi, reciprocal, reciprocalParameter } = dickson;

it("has Φ as defined, with Ψ as its inverse", () => {
  const degrees = fc.oneof(fc.integer({ min: 0, max: 140 }), fc.constantFrom(0, 1, 2, 31, 32, 33, 63, 64, 65, 128));
  fc.assert(
    fc.property(parameters(ORDERS), degrees, ([F, a], degree) => {
      const f = Poly.random(F, degree, new Random(degree));
      const quadratic = Poly.from(F, [a, 0, 1]);
      const horner = f
        .coefficients()
        .reduceRight((sum, c, i) => sum.mul(quadratic).add(Poly.monomial(F, degree - i, c)), Poly.zero(F));
      expect(`${phi(f, a)}`).toBe(`${horner}`);
      expect(`${psi(horner, a)}`).toBe(`${f}`);
    }),
    seeded(80),
  );
});

it("tells the two types of self-reciprocal polynomials apart", () => {
  const f = (text) => Poly.parse(GF(7), text);
  expect(`${reciprocal(f("x^3+3"), 3)}`).toBe("x^3 + 2");
  const types = ["x^2-3", "(x^2-3)^2", "x^2+x+1"].map((text) => [
    isSelfReciprocal(f(text), 3),
    isNontriviallySelfReciprocal(f(text), 3),
  ]);
  expect(types).toEqual([
    [true, false],
    [true, true],
    [false, false],
  ]);
  expect(dickson.inverseTrace(Poly.parse(GF(3), "x^2+x+2"))).toBe(1);
});

it.each([
  [3, 2],
  [3, 4],
  [4, 2],
  [5, 4],
  [7, 2],
  [9, 2],
  [2, 6],
])("decides every irreducible over GF(%s) of degree %s by root, trace and order", (q, degree) => {
  const F = GF(q);
  for (const f of irreduciblePolynomials(F, degree)) {
    const a = range(1, q - 1).find((b) => isNontriviallySelfReciprocal(f, b));
    expect(reciprocalParameter(f)).toBe(a);
    expect(dickson.reciprocalParameterOrder(f)).toBe(a && multiplicativeOrder(F, a));
    if (f.coefficient(1) !== 0) expect(reciprocalParameter(f, { method: "trace" })).toBe(a);
    const sameOrder = () => dickson.selfReciprocalIrreducibles(F, order(f));
    if (a) expect(sameOrder().find(({ polynomial }) => polynomial.equals(f)).a).toBe(a);
    else expect(sameOrder).toThrow(/Corollary 2.3 needs r to divide/);
  }
});

it("predicts the factors of Q and H in all five cases", () => {
  const cases = new Set();
  fc.assert(
    fc.property(tame(2, 30), ([F, a, n]) => {
      const structure = dickson.cyclotomicStructure(F, n, a);
      const [Q, H] = [dickson.generalizedCyclotomicPolynomial(F, n, a), dickson.dicksonPrimitivePart(F, n, a)];
      const factors = factor(Q).factors.map(({ polynomial }) => polynomial);
      const [g] = factors;
      cases.add(structure.case);
      expect(phi(H, a).equals(Q) && dickson.dicksonPolynomial(F, n, a).mod(H).isZero()).toBe(true);
      expect(factors.map((f) => [BigInt(f.degree), isSelfReciprocal(f, a)])).toEqual(
        Array(Number(structure.factorCount)).fill([structure.factorDegree, structure.isSelfReciprocal]),
      );
      expect(BigInt(factor(H).factors[0].polynomial.degree)).toBe(structure.primitivePartFactorDegree);
      expect(order(structure.isSelfReciprocal ? g : g.mul(reciprocal(g, a)))).toBe(structure.order());
    }),
    seeded(120),
  );
  expect(cases.size).toBe(5);
});

it.each([
  [5, 7, 2, 1, 56n],
  [5, 7, 4, 2, 14n],
  [7, 11, 2, 1, 132n],
  [5, 11, 4, 3, 22n],
  [7, 9, 3, 4, 18n],
  [7, 9, 2, 5, 36n],
])("reproduces Example 7.9 for q = %s, n = %s, a = %s", (q, n, a, which, expectedOrder) => {
  const structure = dickson.cyclotomicStructure(GF(q), n, a);
  expect([structure.case, structure.order()]).toEqual([which, expectedOrder]);
});

it.each([
  [() => reciprocal(Poly.parse(GF(7), "x^2+1"), 0), /needs a ≠ 0/],
  [() => reciprocal(Poly.parse(GF(7), "x^2+x"), 1), /needs f\(0\) ≠ 0/],
  [() => phi(Poly.parse(GF(7), "2x+1"), 1), /monic/],
  [() => psi(Poly.parse(GF(7), "x^2-3"), 3), /non-trivially/],
  [() => reciprocalParameter(Poly.parse(GF(7), "x^2-1")), /Theorem 2.1 needs an irreducible/],
  [() => reciprocalParameter(Poly.parse(GF(7), "x^3+3")), /even degree/],
  [() => reciprocalParameter(Poly.parse(GF(7), "x^2+1"), { method: "trace" }), /nonzero inverse trace/],
  [() => dickson.cyclotomicStructure(GF(7), 1, 2), /Theorem 7.8 needs n > 1/],
])("names the hypothesis that fails in %s", (call, message) => {
  expect(call).toThrow(message);
});
