import { GF, InputError, LimitError, Zmod } from "@ff/field";
import { Poly } from "@ff/poly";
import fc from "fast-check";
import { expect, it } from "vitest";
import { dicksonInverse, dicksonPolynomial, dicksonValue, isDicksonPermutation } from "../src/index.ts";
import { range } from "./samples.ts";

it.each([GF(2), GF(7), GF(9), GF(16), GF(2n ** 61n - 1n), Zmod(12)])("follows the recurrence over %s", (ring) => {
  for (const a of [ring.zero, ring.element(ring.order - 1n)]) {
    for (const kind of [1, 2]) {
      let [f, next] = [Poly.from(ring, [ring.fromInteger(3 - kind)]), Poly.x(ring)];
      for (const n of range(0, 70)) {
        const x = ring.element(BigInt(n) % ring.order);
        expect(`${dicksonPolynomial(ring, n, a, { kind })}`).toBe(`${f}`);
        expect(dicksonValue(ring, n, a, x, { kind })).toBe(f.evaluate(x));
        [f, next] = [next, next.shift(1).sub(f.scale(a))];
      }
    }
  }
});

it("satisfies Waring's identity at huge degrees", () => {
  const F = GF(2n ** 127n - 1n);
  const unit = fc.bigInt(1n, F.order - 1n);
  fc.assert(
    fc.property(unit, unit, fc.bigInt(0n, 10n ** 60n), (y, z, n) => {
      expect(dicksonValue(F, n, F.mul(y, z), F.add(y, z))).toBe(F.add(F.pow(y, n), F.pow(z, n)));
    }),
    { seed: 1, numRuns: 20 },
  );
});

it.each([2, 3, 4, 5, 7, 8, 9, 11])("finds and inverts the permutations of GF(%s)", (q) => {
  const F = GF(q);
  const elements = [...F.elements()];
  for (const a of elements) {
    for (const n of range(0, 15)) {
      const images = elements.map((x) => dicksonValue(F, n, a, x));
      const inverse = dicksonInverse(F, n, a);
      expect(isDicksonPermutation(F, n, a)).toBe(new Set(images).size === q);
      if (inverse) expect(images.map((y) => dicksonValue(F, inverse.n, inverse.a, y))).toEqual(elements);
    }
  }
});

it("refuses bad and huge degrees", () => {
  expect(() => dicksonPolynomial(GF(7), -1, 1)).toThrow(InputError);
  expect(() => dicksonPolynomial(GF(7), 3, 1, { kind: 3 })).toThrow(/kind must be 1 or 2/);
  expect(() => dicksonPolynomial(GF(7), 10n ** 30n, 1)).toThrow(LimitError);
  expect(() => isDicksonPermutation(Zmod(12), 5, 1)).toThrow(/field/);
});
