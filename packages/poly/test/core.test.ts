import { AlgebraError, GF, InputError, LimitError, ParseError, Random, Zmod } from "@ff/field";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Poly, QuotientRing, SparsePoly } from "../src/index.ts";
import { product, randomBelow, valueAt } from "./plain.ts";

const RINGS = [GF(2), GF(7), GF("2^31-1"), GF("2^61-1"), GF(9), GF(256), GF("3^40"), Zmod(8), Zmod(3n ** 50n)];

describe.each(RINGS.map((R) => [`${R}`, R]))("over %s", (_, R) => {
  it("multiplies, divides, composes and evaluates as the schoolbook does", () => {
    const random = new Random(1);
    for (const [m, n] of [
      [0, 0],
      [0, 3],
      [1, 1],
      [5, 2],
      [33, 4],
      [17, 40],
    ]) {
      const [a, b, x] = [randomBelow(R, m, random), Poly.random(R, n, random), R.random(random)];
      expect(a.mul(b).coefficients()).toEqual(product(R, a.coefficients(), b.coefficients()));
      const { quotient, remainder } = a.divide(b);
      expect(remainder.degree).toBeLessThan(b.degree);
      expect(quotient.mul(b).add(remainder).equals(a)).toBe(true);
      expect(a.evaluate(x)).toBe(valueAt(R, a.coefficients(), x));
      expect(a.pow(3).equals(a.mul(a).mul(a))).toBe(true);
      expect(a.shift(37).shift(-37).equals(a)).toBe(true);
      for (const inner of [b, Poly.monomial(R, n)]) {
        const horner = a.coefficients().reduceRight((sum, c) => sum.mul(inner).add(Poly.from(R, [c])), Poly.zero(R));
        expect(a.compose(inner).equals(horner)).toBe(true);
      }
    }
  });

  it("gives the same answers sparse as dense", () => {
    const random = new Random(2);
    for (let round = 0; round < 12; round++) {
      const [a, b] = [round % 5, 3].map((length) =>
        SparsePoly.from(
          R,
          Array.from({ length }, () => ({ coefficient: R.random(random), exponent: random.below(14) })),
        ),
      );
      const x = R.random(random);
      for (const op of ["add", "sub", "mul"]) expect(`${a[op](b)}`).toBe(`${a.toDense()[op](b.toDense())}`);
      expect(`${b.pow(round)}`).toBe(`${b.toDense().pow(round)}`);
      expect(`${a.derivative()}`).toBe(`${a.toDense().derivative()}`);
      expect(a.evaluate(x)).toBe(a.toDense().evaluate(x));
      for (let i = 0; i < 15; i++) expect(a.coefficient(i)).toBe(a.toDense().coefficient(i));
    }
  });

  it("reads back what it prints", () => {
    const random = new Random(3);
    for (let length = 0; length < 12; length++) {
      const f = randomBelow(R, length, random);
      const huge = SparsePoly.fromDense(f).mul(SparsePoly.parse(R, "x^(10^30) + 1"));
      for (const form of ["toString", "toLatex"]) {
        expect(Poly.parse(R, f[form]()).equals(f)).toBe(true);
        expect(SparsePoly.parse(R, huge[form]()).equals(huge)).toBe(true);
      }
    }
  });
});

describe("reading", () => {
  const F = GF(7);

  it("prints in the form of PARI and Sage", () => {
    expect(`${Poly.from(GF(9), [4, 6, 5, 1])}`).toBe("x^3 + (w + 2)*x^2 + 2*w*x + (w + 1)");
    expect(`${Poly.from(F, [-1, 0, 8n, 7])}`).toBe("x^2 + 6");
  });

  it("divides exactly, or says why not", () => {
    expect(`${Poly.parse(F, "(x^3-1)/(x-1)")}`).toBe("x^2 + x + 1");
    expect(`${SparsePoly.parse(F, "(x^(10^20)+x^3)/(2x^3)")}`).toBe("4*x^99999999999999999997 + 4");
    expect(() => Poly.parse(F, "x^3/(x-1)")).toThrow(/does not divide/);
    expect(() => SparsePoly.parse(F, "(x^3+1)/x")).toThrow(/does not divide/);
    expect(() => Poly.parse(F, "x^-1")).toThrow(ParseError);
  });

  it("expands huge powers that stay small", () => {
    expect(`${SparsePoly.parse(GF(4), "(x+w)^(2^71)")}`).toBe(`x^${2n ** 71n} + (w + 1)`);
    expect(`${Poly.parse(Zmod(8), "(2x+1)^(10^30+1)")}`).toBe("2*x + 1");
    expect(`${Poly.parse(F, "x^(10^30) + x - x^(10^30)")}`).toBe("x");
  });

  it("refuses what cannot be written out", () => {
    for (const text of ["x^(10^12)", "(x+1)^(10^30)"]) expect(() => Poly.parse(F, text)).toThrow(LimitError);
    expect(() => SparsePoly.parse(GF(1000003), "(x+1)^(10^30)")).toThrow(LimitError);
    expect(() => Poly.x(F).shift(2n ** 60n)).toThrow(LimitError);
  });

  it("answers mangled text with a result or a typed error", () => {
    const quotient = new QuotientRing(Poly.parse(F, "x^3+x"));
    const text = fc.array(fc.constantFrom(..."x x w 0 2 (x+1) ( ) + - * / ^2 ^-1 ^0 y".split(" ")), { maxLength: 9 });
    const readers = [(s) => Poly.parse(F, s), (s) => SparsePoly.parse(F, s), (s) => quotient.parse(s)];
    const property = fc.property(text, (tokens) => {
      for (const read of readers) {
        try {
          read(tokens.join(" "));
        } catch (error) {
          expect(error).toBeInstanceOf(AlgebraError);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

it("refuses mixed rings, and divisors that are not led by a unit", () => {
  expect(() => Poly.x(GF(5)).add(Poly.x(GF(7)))).toThrow(/different rings/);
  expect(() => Poly.x(GF(5)).mul(3)).toThrow(InputError);
  expect(() => Poly.x(GF(5)).mod(Poly.zero(GF(5)))).toThrow(/division by zero/);
  expect(() => Poly.x(Zmod(8)).mod(Poly.parse(Zmod(8), "2x+1"))).toThrow(/must be a unit/);
});
