import { Random } from "@ff/field";
import { Poly } from "@ff/poly";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  GR,
  henselLift,
  liftPolynomial,
  Matrix,
  monicAssociate,
  primaryFactors,
  reducePolynomial,
} from "../src/index.ts";
import { quotientProfile, smithValuations } from "../src/internal/index.ts";

const rings = [GR(2), GR(4), GR(256), GR(27), GR(125), GR(2n ** 64n), GR(8, 2), GR(9, 2)];

function forRandomPolynomials(check) {
  const property = fc.property(fc.constantFrom(...rings), fc.nat(), (R, seed) => {
    const random = new Random(seed);
    const entries = (length) => Array.from({ length }, () => R.random(random));
    const noise = (length) =>
      Poly.from(R, entries(length)).scale(R.fromInteger(R.prime ** BigInt(1 + random.below(2))));
    const base = [1, 1, 2].map((degree) => Poly.from(R, [...entries(degree), R.one]));
    /** Monic, with repeated factors modulo p that other results share. */
    const monic = () => {
      const f = base.reduce((product, g) => product.mul(g.pow(random.below(4))), base[0]);
      return f.add(noise(f.degree));
    };
    check(R, monic, noise);
  });
  fc.assert(property, { seed: 2, numRuns: 80 });
}

it("lifts the factors of x^7 − 1 to Z/4", () => {
  const R = GR(4);
  const divisors = ["x^3+x+1", "x+1"].map((text) => Poly.parse(R.residueField, text));
  expect(henselLift(Poly.parse(R, "x^7-1"), divisors).map(String)).toEqual(["x^3 + 2*x^2 + x + 3", "x + 3"]);
  expect(`${liftPolynomial(divisors[0], R)}`).toBe("x^3 + x + 1");
});

it("refuses what does not lift", () => {
  const R = GR(4);
  const lift = (f, g) => () => henselLift(Poly.parse(R, f), [Poly.parse(R.residueField, g)]);
  expect(lift("x^2+1", "x+1")).toThrow(/coprime/);
  expect(lift("x^2+1", "x")).toThrow(/does not divide/);
  expect(() => primaryFactors(Poly.parse(R, "2x^2+x"))).toThrow(/monic/);
  expect(() => monicAssociate(Poly.parse(R, "2x+2"))).toThrow(/regular/);
});

it("finds primary factors that multiply back", () =>
  forRandomPolynomials((_, monic) => {
    const f = monic();
    const factors = primaryFactors(f);
    expect(`${factors.map(({ polynomial }) => polynomial).reduce((a, b) => a.mul(b))}`).toBe(`${f}`);
    expect(new Set(factors.map(({ residue }) => `${residue}`)).size).toBe(factors.length);
    for (const { polynomial, residue, multiplicity } of factors) {
      expect(polynomial.isMonic()).toBe(true);
      expect(`${reducePolynomial(polynomial)}`).toBe(`${residue.pow(multiplicity)}`);
    }
  }));

it("recovers a monic polynomial from its product with a unit", () =>
  forRandomPolynomials((R, monic, noise) => {
    const [f, unit] = [monic(), noise(5).sub(Poly.from(R, [R.one]))];
    const associate = monicAssociate(f.mul(unit));
    expect([`${associate.monic}`, `${associate.unit}`]).toEqual([`${f}`, `${unit}`]);
  }));

it("finds the Smith invariants of a multiplication without its matrix", () =>
  forRandomPolynomials((R, monic) => {
    const [g, a] = [monic(), monic()];
    const rows = Array.from({ length: g.degree }, (_, i) => a.mul(Poly.x(R).pow(i)).mod(g));
    const valuations = smithValuations(
      R,
      Matrix.from(
        R,
        rows.map((row) => rows.map((_, j) => row.coefficient(j))),
      ),
    );
    const profile = Array.from({ length: R.precision }, (_, i) => valuations.filter((v) => v > i).length);
    expect(quotientProfile(R, g, a)).toEqual(profile);
  }));
