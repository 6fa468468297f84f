import { GF, InputError, LimitError, Random, Zmod } from "@ff/field";
import {
  cosetMultiplication,
  degreeLowerBound,
  leastDegreeCount,
  MovedMap,
  Poly,
  rotationCounts,
  sparsestMap,
  sparsestPuncturedMap,
  termLowerBound,
  ValueTable,
} from "@ff/poly";
import { describe, expect, it } from "vitest";

function* tuples(size, length) {
  for (let i = 0; i < size ** length; i++) yield Array.from({ length }, (_, j) => Math.floor(i / size ** j) % size);
}
const properDivisors = (n) => Array.from({ length: n - 1 }, (_, i) => i + 2).filter((m) => n % m === 0);

describe.each([2, 3, 4, 5])("over every map of GF(%i)", (q) => {
  const F = GF(q);
  const maps = [...tuples(q, q)].map((values) => {
    const map = MovedMap.from(F, values.entries());
    return { map, table: ValueTable.from(F, values), f: map.toPolynomial({ method: "transform" }) };
  });

  it("the moved elements give the coefficients, and come back from them", () => {
    for (const { map, table, f } of maps.filter((_, i) => q < 5 || i % 7 === 0)) {
      const coefficients = [...F.elements()].map((k) => f.coefficient(k));
      expect(coefficients.map((_, k) => map.coefficient(k))).toEqual(coefficients);
      expect([map.degree(), map.isPermutation()]).toEqual([BigInt(f.degree), table.isPermutation()]);
      if (table.isPermutation()) expect(map.inverse().toTable().values()).toEqual(table.inverse().values());
      else for (const other of [map, table]) expect(() => other.inverse()).toThrow(/no permutation/);
      expect(MovedMap.fromLeadingCoefficients(F, coefficients.slice(1).reverse(), coefficients[0]).equals(map)).toBe(
        true,
      );
      expect(MovedMap.parse(F, `${map}`).equals(map)).toBe(true);
    }
  });

  it("the bounds hold, and that on the degree is reached as often as counted", () => {
    expect(maps.filter(({ map, f }) => f.termCount() < termLowerBound(F, map.movedElements()))).toEqual([]);
    for (let fixed = 0; fixed <= q; fixed++) {
      const degrees = maps
        .filter(({ map }) => map.movedElements().length === q - fixed)
        .map(({ f }) => Math.max(f.degree, 0));
      const least = Math.min(...degrees);
      const expected = [least, degrees.filter((degree) => degree === least).length];
      expect([degreeLowerBound(F, fixed), leastDegreeCount(F, fixed)]).toEqual(expected.map(BigInt));
    }
  });
});

describe("a map that moves few elements", () => {
  it.each(["101", "2^127-1", "2^64", "3^40"])(
    "follows its recurrence in GF(%s), and is found from 2m coefficients",
    (q) => {
      const F = GF(q);
      const random = new Random(3);
      const map = MovedMap.from(
        F,
        [0, 5, 17, 40, 99].map((s) => [s, F.random(random)]),
      );
      const top = (t) => map.coefficient(F.order - 1n - BigInt(t));
      for (const [v, t] of [
        [1, 0],
        [3, 2],
        [7, 80],
      ]) {
        expect(map.recurrence(t).reduce((sum, r, j) => F.add(sum, F.mul(r, top(v + j))), F.zero)).toBe(top(v + 4 + t));
      }
      const leading = Array.from({ length: 8 }, (_, t) => top(t));
      expect(MovedMap.fromLeadingCoefficients(F, leading, map.coefficient(0)).equals(map)).toBe(true);
      expect(MovedMap.fromLeadingCoefficients(F, leading.slice(0, 7), map.coefficient(0))).toBeUndefined();
    },
  );

  it("combines with a disjoint one", () => {
    const F = GF(13);
    const [a, b] = ["0:4, 1:2", "3:7, 7:1"].map((moves) => MovedMap.parse(F, moves));
    expect(`${a.combine(b).toPolynomial()}`).toBe(`${a.toPolynomial().add(b.toPolynomial()).sub(Poly.x(F))}`);
    expect(() => a.combine(a)).toThrow(InputError);
  });

  it("has the bound of the papers' examples", () => {
    expect(termLowerBound(GF(11), [1, 2, 9, 10])).toBe(3n);
    expect(termLowerBound(GF(16), [1, GF(16).pow(2, 5)])).toBe(9n);
    expect(termLowerBound(GF(16), [1, 2, 2])).toBe(10n);
  });
});

describe.each([3, 7, 9, 13, 16, 25, 64])("the sparsest maps of GF(%i)", (q) => {
  const F = GF(q);
  const start = q - 1;

  it("multiply one coset", () => {
    for (const m of properDivisors(q - 1)) {
      const times = (c) => ValueTable.fromFunction(F, (x) => (F.pow(x, m) === F.pow(start, m) ? F.mul(c, x) : x));
      const sparsest = sparsestMap(F, m, { start });
      const cases = [
        [sparsest, F.add(1, F.inverse(F.fromInteger(m)))],
        ...[0, 1, 2].map((c) => [cosetMultiplication(F, m, c, { start }), c]),
      ];
      for (const [{ polynomial, isPermutation }, c] of cases) {
        expect([`${polynomial}`, isPermutation]).toEqual([`${times(c).toPolynomial()}`, times(c).isPermutation()]);
      }
      expect(sparsest.polynomial.termCount()).toBe((q - 1) / m - 1);
    }
  });

  it("reach the bound on a punctured coset", () => {
    for (const n of properDivisors(q - 1)) {
      for (const d of properDivisors(n).map((k) => n / k)) {
        const f = sparsestPuncturedMap(F, n - d, d, { start });
        const moved = ValueTable.fromPolynomial(f).movedElements();
        expect([moved.length, f.termCount()]).toEqual([n - d, (2 * (q - 1)) / n - 1]);
        expect(termLowerBound(F, moved)).toBeLessThanOrEqual(f.termCount());
        if ((q - 1) % (n - d) !== 0) expect(termLowerBound(F, moved)).toBe(BigInt(f.termCount()));
      }
    }
  });
});

it("builds sparse maps in huge fields, and refuses long ones", () => {
  const F = GF("2^127-1");
  const m = (F.order - 1n) / 6n;
  const { polynomial } = sparsestMap(F, m, { start: 5 });
  expect(polynomial.evaluate(5)).toBe(F.mul(5, F.add(1, F.inverse(m))));
  expect(() => sparsestMap(F, 2)).toThrow(LimitError);
  for (const [moved, start] of [
    [1, 1],
    [5, 1],
    [m, 0],
  ])
    expect(() => sparsestMap(F, moved, { start })).toThrow(InputError);
});

it.each([
  [3, 2],
  [4, 3],
  [5, 2],
  [7, 2],
  [7, 3],
  [9, 2],
  [9, 4],
  [16, 5],
])("counts the rotations of GF(%i) for m = %i", (q, m) => {
  const F = GF(q);
  const all = [...F.elements()];
  const unity = all.filter((x) => F.pow(x, m) === 1);
  const cosets = [...new Set(all.slice(1).map((x) => F.pow(x, m)))];
  const rotations = [...tuples(m, cosets.length)]
    .slice(1)
    .map((choice) => all.map((x) => x && F.mul(x, unity[choice[cosets.indexOf(F.pow(x, m))]])));
  const single = rotations.filter((g) => g.filter((y, x) => y !== x).length === m);
  const shift = (g, b, c) => all.map((x) => F.add(g[F.add(x, b)], c));
  const conjugates = (maps) => maps.flatMap((g) => all.map((b) => shift(g, b, F.neg(b))));
  const distinct = (maps) => BigInt(new Set(maps.map(String)).size);
  const tableOf = (g) => ValueTable.from(F, g);
  expect(rotationCounts(F, m)).toEqual({
    oneCoset: distinct(single),
    sparsest: distinct(single.filter((g) => tableOf(g).toPolynomial().termCount() < cosets.length)),
    anyCosets: distinct(rotations),
    translated: distinct(rotations.flatMap((g) => [...tuples(q, 2)].map(([b, c]) => shift(g, b, c)))),
    conjugates: distinct(conjugates(single)),
    cycles: distinct(conjugates(single.filter((g) => tableOf(g).cycleCounts().has(m)))),
  });
});

it("refuses a ring that is no field, which only TypeScript would rule out", () => {
  const R = Zmod(9);
  const questions = [
    ...[degreeLowerBound, leastDegreeCount, rotationCounts, sparsestMap].map((ask) => () => ask(R, 2)),
    () => cosetMultiplication(R, 2, 2),
    () => sparsestPuncturedMap(R, 2, 2),
    () => termLowerBound(R, [1]),
    () => MovedMap.from(R, [[1, 2]]),
    () => ValueTable.fromFunction(R, (x) => x),
  ];
  for (const ask of questions) expect(ask).toThrow("needs a field, and Z/9 is none");
});
