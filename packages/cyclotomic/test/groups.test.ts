import { GF, LimitError, Random } from "@ff/field";
import { CycleIndex } from "@ff/permgroup";
import { SparsePoly } from "@ff/poly";
import { describe, expect, test } from "vitest";
import { multisetCount, multisets } from "../src/groups/families.ts";
import { affineWreathGroup, CyclotomicMap, cyclotomicGroup } from "../src/index.ts";
import { invert, range, tableOf, times, typeOf, unitsOf } from "./plain.ts";

const WREATH_KINDS = { GCP: "W", CP: "W=", FOCP: "W1" } as const;
type Kind = keyof typeof WREATH_KINDS;
const KINDS: Kind[] = ["GCP", "CP", "FOCP"];

const key = (g: readonly number[]) => String.fromCharCode(...g);

/** The group on the logarithms 0 … dm − 1, where dk + i is the point k of block i, with the class of each element. */
function enumerate(d: number, m: number, kind: Kind) {
  const points = range(d * m);
  const onPoints = (f: (k: number, i: number) => number[]) =>
    points.map((n) => f(Math.floor(n / d), n % d)).map(([k, i]) => d * (k % m) + (i % d));
  const units = range(m).filter((a) => range(m).some((b) => (a * b) % m === 1));
  const generators = [
    onPoints((k, i) => [k, i + 1]),
    onPoints((k, i) => [k, i < 2 && d > 1 ? 1 - i : i]),
    onPoints((k, i) => [i === 0 ? k + 1 : k, i]),
    ...(kind === "FOCP" ? [] : units.map((a) => onPoints((k, i) => [i === 0 || kind === "CP" ? a * k : k, i]))),
  ];
  const orbit = (start: number[], step: (g: number[], h: number[]) => number[]) => {
    const found = new Map([[key(start), start]]);
    for (const g of found.values()) {
      for (const next of generators.map((h) => step(g, h))) found.set(key(next), next);
    }
    return [...found.values()];
  };
  const classes: number[][][] = [];
  const classOf = new Map<string, number>();
  for (const g of orbit(points, times)) {
    if (classOf.has(key(g))) continue;
    const members = orbit(g, (x, h) => times(times(invert(h), x), h));
    for (const member of members) classOf.set(key(member), classes.length);
    classes.push(members);
  }
  return { classes, classOf: (g: readonly number[]) => classOf.get(key(g)) };
}

const SMALL: [q: number, d: number][] = [
  [2, 1],
  [3, 2],
  [4, 1],
  [5, 4],
  [7, 2],
  [7, 3],
  [9, 2],
  [9, 4],
  [11, 2],
  [13, 3],
  [17, 1],
  [17, 2],
  [19, 2],
  [25, 2],
  [49, 1],
  [73, 1],
];
const CASES = [
  ...SMALL.flatMap(([q, d]) => KINDS.map((kind) => ({ q, d, kind }))),
  ...[
    [13, 4],
    [16, 3],
    [31, 2],
    [37, 2],
  ].map(([q, d]) => ({ q, d, kind: "CP" as const })),
];

test.each(CASES)("$kind($d, $q) and its wreath form, against enumeration", ({ q, d, kind }) => {
  const [F, m, random] = [GF(q), (q - 1) / d, new Random(q)];
  const [G, W] = [cyclotomicGroup(F, d, kind), affineWreathGroup(d, m, WREATH_KINDS[kind])];
  const { classes, classOf } = enumerate(d, m, kind);
  const units = unitsOf(F);
  const onLogs = (f: CyclotomicMap) => units.map((x) => units.indexOf(f.evaluate(x)));
  const mapOf = (g: number[]) => {
    const exponents = range(d).map((i) => (g[(i + d) % (q - 1)] - g[i]) / d);
    return CyclotomicMap.from(
      F,
      exponents.map((r, i) => F.div(units[g[i]], F.pow(units[i], r))),
      exponents,
    );
  };

  const types = classes.map((members) => typeOf(members[0]));
  const index = CycleIndex.from(classes.map((members, i) => ({ cycleType: types[i], elements: members.length })));
  expect([G.order(), W.order()]).toEqual([index.order, index.order]);
  expect([G.cycleIndex(), W.cycleIndex()]).toEqual([index, index]);

  const long = range(classes.length).filter((i) => types[i].cycleCount === 1n);
  const involutions = range(classes.length).filter((i) => types[i].order() <= 2n);
  const met = (maps: Iterable<CyclotomicMap>) => Array.from(maps, (f) => classOf(onLogs(f))).sort();
  expect([G.longCycleClassCount(), G.involutionClassCount()].map(Number)).toEqual([long.length, involutions.length]);
  expect(met(G.longCycleClasses())).toEqual(long.toSorted());
  expect(met(G.involutionClasses())).toEqual(involutions.toSorted());
  expect(met(Array.from(W.longCycleClasses(), (g) => G.fromWreathElement(g)))).toEqual(long.toSorted());
  expect(met(Array.from(W.involutionClasses(), (g) => G.fromWreathElement(g)))).toEqual(involutions.toSorted());

  // Every class against itself, and against the next ones of its cycle type, which are the hard cases.
  const pick = (i: number) => classes[i][random.below(classes[i].length)];
  for (const i of range(classes.length)) {
    for (const j of range(classes.length)
      .filter((j) => j >= i && types[j].equals(types[i]))
      .slice(0, 3)) {
      const [x, y] = [pick(i), pick(j)];
      const [f, g] = [mapOf(x), mapOf(y)];
      const [v, w] = [G.toWreathElement(f), G.toWreathElement(g)];
      const [h, k] = [G.conjugator(f, g), W.conjugator(v, w)];
      const answers = [G.areConjugate(f, g), W.areConjugate(v, w), h !== undefined, k !== undefined];
      expect(answers).toEqual(answers.map(() => i === j));
      for (const by of h && k ? [onLogs(h), onLogs(G.fromWreathElement(k))] : []) {
        expect([key(times(x, by)), classOf(by) !== undefined]).toEqual([key(times(by, y)), true]);
      }
      expect([W.isLongCycle(v), W.isInvolution(v)]).toEqual([long.includes(i), involutions.includes(i)]);
    }
  }

  for (const other of KINDS) {
    const f = cyclotomicGroup(F, d, other).random(random);
    expect(G.contains(f)).toBe(classOf(onLogs(f)) !== undefined);
  }
});

test("translations of the blocks are conjugate in W= when one unit carries all offsets over", () => {
  const [m, random] = [3 * 5 * 7 * 8, new Random(2)];
  const W = affineWreathGroup(5, m, "W=");
  const units = range(m).filter((c) => [2, 3, 5, 7].every((p) => c % p !== 0));
  const any = (items: number[]) => items[random.below(items.length)];
  const scaled = (offsets: number[], c: number) => `${offsets.map((b) => (b * c) % m).sort()}`;
  const seen = range(150).map(() => {
    // Offsets of several orders with common factors, of which the first is scaled on its own.
    const from = range(5).map(() => (m / any([12, 15, 21, 35, 40])) * any(units));
    const c = any(units);
    const to = from.map((b, i) => b * (i === 0 ? any(units) : c)).reverse();
    const [g, h] = [from, to].map((offsets) => W.wreathProduct.element(offsets.map((b) => W.holomorph.element(1, b))));
    const expected = units.some((unit) => scaled(from, unit) === scaled(to, 1));
    const k = W.conjugator(g, h);
    expect([W.areConjugate(g, h), k && W.contains(k) && g.conjugateBy(k).equals(h)]).toEqual([
      expected,
      expected || undefined,
    ]);
    return expected;
  });
  expect(new Set(seen).size).toBe(2);
});

test("random elements reach the whole group", () => {
  const [G, random] = [cyclotomicGroup(GF(7), 2, "CP"), new Random(1)];
  expect(new Set(range(400).map(() => key(tableOf(G.random(random))))).size).toBe(36);
});

test("multisets are counted alike by both recurrences", () => {
  for (const d of range(8).slice(1)) {
    for (const n of [1n, 2n, 3n, 5n, 8n]) {
      const sizes = range(d + 1).filter((size) => (d - size) % 2 === 0);
      expect(multisetCount(BigInt(d), n)).toBe(BigInt(sizes.flatMap((size) => [...multisets(size, n)]).length));
    }
  }
});

describe("at sizes past enumeration", () => {
  test.each(KINDS)("%s finds a conjugator for random conjugates", (kind) => {
    const random = new Random(5);
    for (const [q, d] of [
      ["2^61-1", 6],
      ["3^20", 8],
      ["65537", 16],
      ["2^32", 15],
    ] as const) {
      const G = cyclotomicGroup(GF(q), d, kind);
      const [base, k] = [G.random(random), G.random(random)];
      // A power of the multipliers' order has translations as cycle products, which ties the conjugator down most.
      for (const f of [base, cyclotomicGroup(G.field, d, "FOCP").random(random)]) {
        const g = k.compose(f).compose(k.inverse());
        const h = G.conjugator(f, g);
        expect(h && G.contains(h) && h.compose(f).equals(g.compose(h))).toBe(true);
      }
    }
  });

  test("conjugacy is decided where the conjugator needs a logarithm out of reach", () => {
    const F = GF("2^255-19");
    const [f, g] = ["2*x", "6*x"].map((text) => CyclotomicMap.fromPolynomial(SparsePoly.parse(F, text)));
    expect([f.isLongCycle(), g.isLongCycle()]).toEqual([true, true]);
    for (const kind of ["GCP", "CP"] as const) {
      expect(cyclotomicGroup(F, 1, kind).areConjugate(f, g)).toBe(true);
      expect(() => cyclotomicGroup(F, 1, kind).conjugator(f, g)).toThrow(LimitError);
    }
  });

  test("classes are counted for an index too large to list, and listed lazily", () => {
    expect(affineWreathGroup(10 ** 12, 2, "W1").involutionClassCount()).toBe((5n * 10n ** 11n + 1n) ** 2n);
    const G = cyclotomicGroup(GF("2^127-1"), 6, "CP");
    const [first, second] = G.longCycleClasses();
    expect([first.isLongCycle(), second.isLongCycle(), G.areConjugate(first, second)]).toEqual([true, true, false]);
    expect(() => G.cycleIndex()).toThrow(LimitError);
  });
});

test("a map outside the group is refused with the reason", () => {
  const F = GF(13);
  const refusal = (kind: Kind, text: string) => () =>
    cyclotomicGroup(F, 2, kind).conjugator(
      CyclotomicMap.identity(F),
      CyclotomicMap.fromPolynomial(SparsePoly.parse(F, text)),
    );
  expect(refusal("GCP", "x + 1")).toThrow("the second map does not lie in GCP(2, 13): it does not fix 0");
  expect(refusal("GCP", "x^2 + x")).toThrow("not cyclotomic of index 2");
  expect(refusal("GCP", "x^2")).toThrow("not a permutation");
  expect(refusal("FOCP", "x^5")).toThrow("not all 1");
  expect(() => cyclotomicGroup(F, 5)).toThrow("divisor of q − 1 = 12, got 5");
});
