import bigInt from "big-integer";
import { describe, expect, it } from "vitest";
import { InputError, Random, Zmod } from "../../src/index.ts";
import { logTablesOf } from "../../src/vectors/vectors-of.ts";
import { plainProduct, RINGS, sample } from "./plain.ts";

describe.each(RINGS)("$name", ({ ring, isField }) => {
  const agrees = () => {
    const random = new Random(1);
    for (let round = 0; round < (ring.order > 2n ** 200n ? 6 : 60); round++) {
      const [a, b] = sample(ring, random, 2);
      const digitwise = (sign) =>
        ring.fromCoefficients(ring.coefficients(a).map((c, i) => c + sign * ring.coefficients(b)[i]));
      expect(ring.add(a, b)).toBe(digitwise(1n));
      expect(ring.sub(a, b)).toBe(digitwise(-1n));
      expect(ring.mul(a, b)).toBe(plainProduct(ring, a, b));
      expect(ring.pow(a, 5)).toBe([a, a, a, a].reduce((x, y) => plainProduct(ring, x, y), a));
      if (ring.isUnit(a)) expect(plainProduct(ring, a, ring.inverse(a))).toBe(ring.one);
      else expect(() => ring.inverse(a)).toThrow(InputError);
      if (isField) expect(ring.isUnit(a)).toBe(a !== ring.zero);
      if (isField && ring.order < 2n ** 2000n) expect(ring.pow(a, ring.order)).toBe(a);
    }
  };

  it("agrees with the schoolbook, with and without logarithm tables", () => {
    agrees();
    if (ring.order <= 2 ** 20 && logTablesOf(ring)) agrees();
  });
});

it("finds exactly the units of a Galois ring", () => {
  const { ring } = RINGS.find(({ ring }) => ring.characteristic === 8n);
  expect([...ring.elements()].filter((a) => ring.isUnit(a))).toHaveLength(48);
});

it("takes any exact integer as an operand in Z/n, and refuses an inexact one", () => {
  expect(Zmod(7).mul(-1, 10n)).toBe(4);
  expect(Zmod(2n ** 64n).add(3, -4)).toBe(2n ** 64n - 1n);
  expect(Zmod(bigInt("18446744073709551629")).order).toBe(18446744073709551629n);
  expect(() => Zmod(2 ** 53)).toThrow(/past 2\^53/);
  expect(() => Zmod(7).add(0.5, 1)).toThrow(/must be an integer/);
  expect(() => Zmod(0)).toThrow(/at least 1/);
});

it("refuses an integer form outside an extension", () => {
  const { ring } = RINGS.find(({ ring }) => ring.order === 9n);
  expect(() => ring.mul(9, 1)).toThrow(/0 to 8/);
  expect(() => ring.mul(-1, 1)).toThrow(/0 to 8/);
});
