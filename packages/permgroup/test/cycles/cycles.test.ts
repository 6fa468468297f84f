import { InputError, LimitError } from "@ff/field";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CycleIndex, CycleType } from "../../src/index.ts";
import { cyclic, indexOf, onPairs, onUnion, range, symmetric, tuples, typeOf } from "./plain.ts";

const seeded = { seed: 1, numRuns: 150 };
const permutation = fc.nat(14).chain((n) => fc.shuffledSubarray(range(n), { minLength: n }));
const dihedral = (n: number) => cyclic(n).flatMap((g) => [g, g.toReversed()]);

describe("cycle types", () => {
  test("print as text, LaTeX and JSON", () => {
    const type = CycleType.fromLengths([4, 4n, 1, 4, 4, 4, 4]);
    expect([`${type}`, type.toLatex(), JSON.stringify(type)]).toEqual(["1 4^6", "1^{1}\\,4^{6}", '{"1":"1","4":"6"}']);
    expect([type.degree, type.cycleCount, type.order(), type.count(4), type.count(2)]).toEqual([25n, 7n, 4n, 6n, 0n]);
  });

  test("sums, products and powers are those of the permutations", () => {
    const property = fc.property(permutation, permutation, fc.nat(12), (g, h, k) => {
      const power = g.map((_, start) => range(k).reduce((i) => g[i], start));
      expect(typeOf(g).add(typeOf(h))).toEqual(typeOf(onUnion(g, h)));
      expect(typeOf(g).mul(typeOf(h))).toEqual(typeOf(onPairs(g, h)));
      expect(typeOf(g).pow(k)).toEqual(typeOf(power));
      expect(typeOf(g).pow(-k)).toEqual(typeOf(power));
      expect(typeOf(g).repeat(k)).toEqual(typeOf(onPairs(g, range(k))));
      expect(CycleType.parse(`${typeOf(g)}`)).toEqual(typeOf(g));
    });
    fc.assert(property, seeded);
  });

  test("mangled text gives a type or an input error", () => {
    const property = fc.property(fc.string({ unit: fc.constantFrom(..."0123^{} ,()-x") }), (text) => {
      try {
        expect(CycleType.parse(text).lengths).not.toContain(0n);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, seeded);
  });

  test("bad lengths and counts are refused", () => {
    expect(() => CycleType.from([[0, 1]])).toThrow("a cycle length must be at least 1, got 0");
    expect(() => CycleType.from([[2, -1]])).toThrow("a count must be at least 0, got -1");
  });
});

describe("cycle indices", () => {
  test.each(range(7))("symmetric and alternating groups of degree %i", (n) => {
    expect(CycleIndex.symmetric(n)).toEqual(indexOf(symmetric(n)));
    const isEven = (g: number[]) => g.flatMap((x, i) => g.slice(0, i).filter((y) => y > x)).length % 2 === 0;
    expect(CycleIndex.alternating(n)).toEqual(indexOf(symmetric(n).filter(isEven)));
  });

  test.each([3, 4, 9, 12])("cyclic and dihedral groups on %i points", (n) => {
    expect(CycleIndex.cyclic(n)).toEqual(indexOf(cyclic(n)));
    expect(CycleIndex.dihedral(n)).toEqual(indexOf(dihedral(n)));
  });

  test("the printed polynomial", () => {
    expect(`${CycleIndex.symmetric(3)}`).toBe("1/6*x1^3 + 1/2*x1*x2 + 1/3*x3");
    expect(CycleIndex.symmetric(2).toLatex()).toBe("\\frac{1}{2} x_{1}^{2} + \\frac{1}{2} x_{2}");
    expect(`${CycleIndex.symmetric(3).regular()}`).toBe("1/6*x1^6 + 1/2*x2^3 + 1/3*x3^2");
  });

  test("direct products, on pairs and on the union", () => {
    const [G, H] = [symmetric(3), symmetric(4)];
    const both = (act: typeof onPairs) => indexOf(G.flatMap((g) => H.map((h) => act(g, h))));
    expect(indexOf(G).directProduct(indexOf(H))).toEqual(both(onPairs));
    expect(indexOf(G).directSum(indexOf(H))).toEqual(both(onUnion));
  });

  test.each([
    [symmetric(3), symmetric(3)],
    [cyclic(2), dihedral(5)],
    [cyclic(1), cyclic(6)],
    [cyclic(4), [range(3)]],
  ])("wreath product %#", (K, H) => {
    const elements = H.flatMap((top) =>
      tuples(K, top.length).map((base) => base.flatMap((g, i) => g.map((x) => top[i] * g.length + x))),
    );
    expect(indexOf(K).wreath(indexOf(H))).toEqual(indexOf(elements));
  });

  test.each([[symmetric(3)], [dihedral(4)], [symmetric(4)], [symmetric(5)], [cyclic(1)]])("powers of group %#", (K) => {
    let power = indexOf(K);
    for (let n = 2; n <= 9; n++) {
      power = power.directSum(indexOf(K));
      expect(indexOf(K).wreath(indexOf([range(n)]))).toEqual(power);
    }
  });

  test("a wreath product by a long cycle has the necklaces of the base's colorings", () => {
    const [base, top] = [CycleIndex.symmetric(3), CycleIndex.cyclic(120)];
    expect(base.wreath(top).colorings(2)).toBe(top.colorings(base.colorings(2)));
  });

  test.each([[dihedral(6)], [cyclic(7)], [symmetric(4)], [[range(3)]]])("colorings under group %#", (G) => {
    const least = (colors: number[]) => G.map((g) => g.map((i) => colors[i]).join("")).sort()[0];
    const orbits = [...new Set(tuples([0, 1, 2], G[0].length).map(least))];
    expect(indexOf(G).colorings(3)).toBe(BigInt(orbits.length));
    const contents = orbits.map((word) => [..."012"].map((color) => word.split(color).length - 1));
    for (const content of contents) {
      const expected = contents.filter((other) => `${other}` === `${content}`).length;
      expect(indexOf(G).coloringsWithContent(content)).toBe(BigInt(expected));
    }
  });

  test("large counts", () => {
    expect(CycleIndex.symmetric(20).terms.length).toBe(627);
    expect(CycleIndex.symmetric(20).colorings(3)).toBe(231n);
    expect(CycleIndex.cyclic(1009).coloringsWithContent([3, 1006])).toBe((1008n * 1007n) / 6n);
  });

  test("refusals", () => {
    expect(() => CycleIndex.symmetric(100)).toThrow(LimitError);
    expect(() => CycleIndex.cyclic(4).wreath(CycleIndex.cyclic(65536))).toThrow("more than 262144 terms");
    expect(() => CycleIndex.cyclic(2).wreath(CycleIndex.cyclic(30000))).toThrow("coefficients");
    expect(() => CycleIndex.cyclic(2n ** 61n - 1n).colorings(2)).toThrow(LimitError);
    expect(() => CycleIndex.cyclic(4).coloringsWithContent([1, 2])).toThrow("add up to the degree 4, got 3");
    expect(() => indexOf([range(2), range(3)])).toThrow("one degree");
  });
});
