import { elementOfOrder, GF, InputError, LimitError, Random, Zmod } from "@ff/field";
import {
  algebraicDegree,
  composeAsMaps,
  compositionalInverse,
  fourierTransform,
  isPermutationPolynomial,
  Poly,
  parseAsMap,
  reduceAsMap,
  SparsePoly,
  ValueTable,
} from "@ff/poly";
import { describe, expect, it } from "vitest";

const fields = [
  [2],
  [3],
  [4],
  [8],
  [9],
  [23],
  [27],
  [49, "w^2+1"],
  [125],
  [128],
  [243],
  [256, "0x11b"],
  [257],
  [47 ** 2],
];

describe.each(fields)("over GF(%i)", (q, modulus) => {
  const F = GF(q, { modulus });
  const random = new Random(q);
  const all = [...F.elements()];

  it("every method interpolates", () => {
    for (const values of [
      all,
      all.map(() => 0),
      all.map(() => q - 1),
      all.map(() => F.random(random)),
      all.with(0, 1),
    ]) {
      const table = ValueTable.from(F, values);
      const f = table.toPolynomial();
      expect(f.degree).toBeLessThan(q);
      expect(all.map((x) => f.evaluate(x))).toEqual(values);
      for (const method of ["moved", "cosets", "transform"])
        expect(table.toPolynomial({ method }).equals(f)).toBe(true);
    }
  });

  it("polynomials of any degree are tabulated", () => {
    const polynomials = [
      Poly.zero(F),
      Poly.random(F, q - 1, random),
      Poly.random(F, q + 20, random),
      SparsePoly.parse(F, `x^(10^30*${q - 1}) + w*x^(3^50) + 1`),
    ];
    for (const f of polynomials) {
      const table = ValueTable.fromPolynomial(f);
      expect(table.values()).toEqual(all.map((x) => f.evaluate(x)));
      expect(`${table.toPolynomial()}`).toBe(`${reduceAsMap(f)}`);
      expect(ValueTable.parse(F, `${table}`).equals(table)).toBe(true);
    }
  });
});

it.each([2, 5, 8, 9, 13])("finds the structure of maps of GF(%i) as enumeration does", (q) => {
  const F = GF(q);
  const random = new Random(q);
  const all = [...F.elements()];
  for (let trial = 0; trial < 30; trial++) {
    const keys = all.map(() => random.uint32());
    const values = trial % 2 ? all.map(() => F.random(random)) : all.toSorted((a, b) => keys[a] - keys[b]);
    const table = ValueTable.from(F, values);
    const f = table.toPolynomial();
    expect(table.valueSet()).toEqual(all.filter((y) => values.includes(y)));
    expect(table.movedElements()).toEqual(all.filter((x) => values[x] !== x));

    const periods = all.map((x) => {
      for (let y = values[x], n = 1; n <= q; y = values[y], n++) if (y === x) return n;
      return 0;
    });
    const cycles = all.map((i) => [i + 1, periods.filter((n) => n === i + 1).length / (i + 1)]);
    expect([...table.cycleCounts()]).toEqual(cycles.filter(([, count]) => count > 0));

    const solutions = (a, b) => all.filter((x) => F.sub(values[F.add(x, a)], values[x]) === b).length;
    expect(table.differentialUniformity()).toBe(
      Math.max(...all.slice(1).flatMap((a) => all.map((b) => solutions(a, b)))),
    );

    expect(`${composeAsMaps(f, Poly.parse(F, "x^2+1"))}`).toBe(`${reduceAsMap(f.compose(Poly.parse(F, "x^2+1")))}`);
    const inverse = compositionalInverse(f);
    expect(isPermutationPolynomial(f)).toBe(new Set(values).size === q);
    expect(inverse && values.map((y) => inverse.evaluate(y))).toEqual(new Set(values).size === q ? all : undefined);
  }
});

it("gives the AES S-box its nine terms", () => {
  const F = GF(256, { modulus: "0x11b" });
  const box = ValueTable.fromFunction(F, (x) => {
    const y = F.pow(x, 254);
    const spread = y ^ (y << 1) ^ (y << 2) ^ (y << 3) ^ (y << 4);
    return (spread ^ (spread >> 8) ^ 0x63) & 0xff;
  });
  const f = Poly.parse(
    F,
    "0x05x^254 + 0x09x^253 + 0xf9x^251 + 0x25x^247 + 0xf4x^239 + x^223 + 0xb5x^191 + 0x8fx^127 + 0x63",
  );
  expect(`${box.toPolynomial()}`).toBe(`${f}`);
  expect([algebraicDegree(f), box.differentialUniformity()]).toEqual([7n, 4]);
  expect([...box.cycleCounts().keys()]).toEqual([2, 27, 59, 81, 87]);
});

it.each([
  ["2", 1],
  ["7", 6],
  ["64", 21],
  ["81", 16],
  ["2^127-1", 18],
  ["2^64", 15],
])("transforms over GF(%s) at length %i", (q, n) => {
  const F = GF(q);
  const f = Poly.random(F, n - 1, new Random(n));
  const root = elementOfOrder(F, n);
  expect(fourierTransform(F, f.coefficients(), root)).toEqual(
    Array.from({ length: n }, (_, k) => f.evaluate(F.pow(root, k))),
  );
});

it("reads powers too large to expand", () => {
  const F = GF(101);
  const table = ValueTable.fromPolynomial(parseAsMap(F, "(x+1)^(10^30+3) + x"));
  expect(table.values()).toEqual([...F.elements()].map((x) => F.add(F.pow(x + 1, 3), x)));
});

it("refuses what it cannot do", () => {
  const huge = GF("2^127-1");
  expect(() => ValueTable.from(GF(3), [0, 1])).toThrow(/needs 3 values/);
  expect(() => ValueTable.from(GF(3), [0, 3, 1])).toThrow(/x = 1/);
  expect(() => ValueTable.fromPolynomial(Poly.x(Zmod(8)))).toThrow(InputError);
  expect(() => fourierTransform(GF(7), [1, 2], 3)).toThrow(InputError);
  expect(() => ValueTable.fromPolynomial(Poly.x(huge))).toThrow(LimitError);
  expect(["x^5+1", "x^3", "7"].map((f) => isPermutationPolynomial(Poly.parse(huge, f)))).toEqual([true, false, false]);
});
