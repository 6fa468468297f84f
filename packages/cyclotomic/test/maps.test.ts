import { GF, InputError, LimitError, primitiveRoot, Random } from "@ff/field";
import { parseElement } from "@ff/field/notation";
import { Poly, SparsePoly } from "@ff/poly";
import { describe, expect, test } from "vitest";
import { CyclotomicMap, cyclotomicGroup, isCyclotomic, leastCyclotomicIndex } from "../src/index.ts";
import { divisorsOf, invert, randomForm, range, tableOf, times, typeOf, unitsOf } from "./plain.ts";

describe.each([2, 3, 4, 7, 9, 13, 16, 25, 49, 64, 97])("GF(%i), against tables", (q) => {
  const F = GF(q);
  const units = unitsOf(F);
  const indices = divisorsOf(q - 1);

  /** Whether the table is a·x^r on every coset. */
  const fits = (table: number[], d: number) =>
    range(d).every((i) =>
      range((q - 1) / d).some((r) =>
        range((q - 1) / d).every(
          (k) => table[Number(units[i + d * k])] === F.mul(table[Number(units[i])], units[(d * k * r) % (q - 1)]),
        ),
      ),
    );

  test("values, polynomials and indices", () => {
    const random = new Random(q);
    for (const d of [...indices, ...indices]) {
      const { coefficients, exponents, map } = randomForm(F, d, random);
      const table = tableOf(map);
      expect(units.map((x) => table[Number(x)])).toEqual(
        units.map((x, k) => F.mul(coefficients[k % d], F.pow(x, exponents[k % d]))),
      );
      const polynomial = map.toPolynomial();
      expect(Array.from(F.elements(), (x) => polynomial.evaluate(x))).toEqual(table);
      expect(map.isPermutation()).toBe(new Set(table).size === q);

      const again = CyclotomicMap.fromPolynomial(polynomial, { index: d });
      expect([again?.coefficients(), again?.exponents()]).toEqual([map.coefficients(), map.exponents()]);
      const fitting = indices.filter((e) => fits(table, e));
      expect(indices.filter((e) => isCyclotomic(polynomial, e))).toEqual(fitting);
      expect(indices.filter((e) => map.withIndex(e)?.equals(map))).toEqual(fitting);
      expect([map.withLeastIndex().index, leastCyclotomicIndex(polynomial)]).toEqual([fitting[0], BigInt(fitting[0])]);
    }
  });

  test("compositions and iterates, across indices and with a constant", () => {
    const random = new Random(q);
    for (const d of indices) {
      const inner = randomForm(F, d, random).map;
      const { coefficients, exponents } = randomForm(F, indices[random.below(indices.length)], random);
      const outer = CyclotomicMap.from(F, coefficients, exponents, { constant: F.random(random) });
      const table = tableOf(inner);
      expect(tableOf(outer.compose(inner))).toEqual(times(table, tableOf(outer)));
      expect(tableOf(inner.pow(3))).toEqual(times(table, times(table, table)));
      expect(tableOf(CyclotomicMap.fromPolynomial(outer.toPolynomial()))).toEqual(tableOf(outer));
    }
  });

  test("permutations", () => {
    const random = new Random(q);
    for (const d of [...indices, ...indices, ...indices]) {
      const f = cyclotomicGroup(F, d).random(random);
      const [table, psi, components] = [tableOf(f), f.cosetMap(), f.components()];
      const type = typeOf(table);
      expect([f.cycleType(), f.order()]).toEqual([type, type.order()]);
      expect([f.isLongCycle(), f.isInvolution()]).toEqual([type.cycleCount === 2n, type.order() <= 2n]);
      expect(tableOf(f.inverse())).toEqual(invert(table));
      expect(f.pow(-2).compose(f).equals(f.inverse())).toBe(true);
      // c·ω^i goes to b·c^s·ω^ψ(i), with the component of the target.
      const images = units.map((_, k) => {
        const { exponent, factor } = components[psi[k % d]];
        return F.mul(F.mul(factor, F.pow(units[k - (k % d)], exponent)), units[psi[k % d]]);
      });
      expect(images).toEqual(units.map((x) => table[Number(x)]));
      expect(CyclotomicMap.fromComponents(F, psi, components).equals(f)).toBe(true);
    }
  });
});

test("Examples 6.2.1 and 6.4.2 of Bors and Wang", () => {
  const F = GF(25);
  const w = (k: number) => parseElement(F, `w^${k}`);
  const f = CyclotomicMap.fromPolynomial(Poly.parse(F, "w^15*x^5 + w^23*x^7 + w^3*x^17 + w^23*x^19"));
  expect([f.coefficients(), f.exponents(), f.cosetMap()]).toEqual([
    [w(5), w(21)],
    [7n, 5n],
    [1, 0],
  ]);
  expect(f.components()).toEqual([
    { exponent: 5n, factor: w(2) },
    { exponent: 7n, factor: w(4) },
  ]);
  expect(`${f.cycleType()}`).toBe("1 4^6");
  expect(`${f.inverse().toPolynomial()}`).toBe(`${Poly.parse(F, "w^9*x^5 + w^7*x^7 + w^9*x^17 + w^19*x^19")}`);
  expect(`${cyclotomicGroup(F, 2).toWreathElement(f)}`).toBe("[λ(7, 2), λ(5, 1); (1,2)]");
});

test("a polynomial is read modulo x^q − x, and the form prints by coset", () => {
  const f = CyclotomicMap.fromPolynomial(SparsePoly.parse(GF(7), "6*x^(6*10^30+4) + x^7 + 2*x + 5"));
  expect(`${f.toPolynomial()}`).toBe("6*x^4 + 3*x + 5");
  expect(`${f}`).toBe("2*x + 5 on C0, 4*x + 5 on C1, 5 at 0");
  expect(f.toLatex()).toMatch(/^\\begin\{cases\} 5 & x = 0 \\\\ .* x \\in C_\{1\} \\end\{cases\}$/);
});

describe("large fields", () => {
  test.each([
    ["2^127-1", 6],
    ["2^64", 5],
    ["3^40", 8],
  ])("GF(%s), index %i", (q, d) => {
    const [F, random] = [GF(q), new Random(d)];
    const f = cyclotomicGroup(F, d).random(random);
    const x = F.random(random);
    expect(f.toPolynomial().evaluate(x)).toBe(f.evaluate(x));
    expect(f.inverse().toPolynomial().evaluate(f.evaluate(x))).toBe(x);
    expect(CyclotomicMap.fromPolynomial(f.toPolynomial()).equals(f)).toBe(true);
    expect(f.cycleType().degree).toBe(F.order);
    expect(f.pow(f.order()).equals(CyclotomicMap.identity(F))).toBe(true);
    expect(f.pow(30).cycleType()).toEqual(f.cycleType().pow(30));
  });

  test("an index too large to write out is still found and tested", () => {
    const F = GF("2^61-1");
    const half = (F.order - 1n) / 2n;
    const f = SparsePoly.parse(F, "x^3 + x");
    expect(leastCyclotomicIndex(f)).toBe(half);
    expect([isCyclotomic(f, half), isCyclotomic(f, (F.order - 1n) / 3n)]).toEqual([true, false]);
    expect(() => CyclotomicMap.fromPolynomial(f)).toThrow(LimitError);
    // x + x^4 on the squares and x^2 + x^5 on the others: two remainders modulo 3, never nonzero together.
    const glued = SparsePoly.parse(F, `(x + x^4)*(1 + x^${half}) + (x^2 + x^5)*(1 - x^${half})`);
    expect(leastCyclotomicIndex(glued)).toBe((F.order - 1n) / 3n);
  });

  test("q − 1 is not factored for what does not show the numbering of the cosets", () => {
    // q − 1 is a small multiple of the product of two primes of 255 and 521 bits.
    const F = GF(5454n * (2n ** 255n - 19n) * (2n ** 521n - 1n) + 1n);
    const m = (F.order - 1n) / 3n;
    const f = CyclotomicMap.fromPolynomial(SparsePoly.parse(F, `(-x + 2*x^${m + 1n} + 2*x^${2n * m + 1n})/3`));
    expect(f.index).toBe(3);
    // It is x on the cubes and −x off them.
    expect(`${f.cycleType()}`).toBe(`1^${m + 1n} 2^${m}`);
    expect(f.inverse().evaluate(f.evaluate(12345))).toBe(12345n);
    const reciprocal = CyclotomicMap.fromPolynomial(SparsePoly.parse(F, `x^${F.order - 2n}`));
    expect(`${reciprocal.cycleType()}`).toBe(`1^3 2^${(F.order - 3n) / 2n}`);
  });
});

test("refusals name their cause", () => {
  const F = GF(7);
  const shifted = CyclotomicMap.from(F, [primitiveRoot(F)], [1], { constant: 1 });
  expect(() => CyclotomicMap.from(F, [1, 2], [1])).toThrow("as many coefficients as exponents");
  expect(() => CyclotomicMap.from(F, [1, 2, 3, 4], [1, 1, 1, 1])).toThrow("divisor of q − 1 = 6, got 4");
  expect(() => CyclotomicMap.from(F, [1], [2]).inverse()).toThrow("must be a permutation");
  expect(() => shifted.compose(shifted)).toThrow("must fix 0");
  expect(() => shifted.cycleType()).toThrow("takes 0 to 1");
  expect(() => shifted.compose(CyclotomicMap.identity(GF(5)))).toThrow("different rings");
  expect(() => CyclotomicMap.fromComponents(F, [0, 0], [])).toThrow("each of 0 … 1 once");
  expect(() => CyclotomicMap.fromComponents(F, [0], [{ exponent: 2n, factor: 1 }])).toThrow(InputError);
});
