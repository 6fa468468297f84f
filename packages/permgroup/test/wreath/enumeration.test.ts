import { Random } from "@ff/field";
import { describe, expect, test } from "vitest";
import { CycleIndex, CycleType, Hol, Permutation, parseGroup, symmetricGroup, wreathProduct } from "../../src/index.ts";
import { generated, matrices, texts, wr } from "./plain.ts";

const PRODUCTS = [
  wr("S1", "S1"),
  wr("C1", "A4"),
  wr("S3", "Group(())"),
  wr("Group(())", "C3"),
  wr("A4", "S1"),
  wr("S3", "A2"),
  wr("C2", "S3"),
  wr("C2", "A4"),
  wr("C3", "C4"),
  wr("C3", "A3"),
  wr("C2", "D8"),
  wr("A4", "C2"),
  wr("Group((1,2),(4,5))", "Group((1,2)(3))"),
  wr("C2", "Group((1,2,3),(5,6))"),
  wreathProduct(Hol(5), parseGroup("C2")),
  wreathProduct(matrices(2), parseGroup("C3")),
  wreathProduct(wr("C2", "C2"), parseGroup("C2")),
];

const conjugatesOf = (W, w) => generated(w, W.generators, (a, g) => a.conjugateBy(g));

describe.each(PRODUCTS.map((W) => [String(W), W]))("%s", (_, W) => {
  const all = [...W.elements()];
  const representatives = [...W.classRepresentatives()];
  const random = new Random(1);
  const ambient = wreathProduct(W.base, W.top.degree === 0 ? W.top : symmetricGroup(W.top.degree));
  const samples = [W.identity, ...Array.from({ length: 6 }, (_, i) => (i % 2 ? W : ambient).random(random))];

  test("the generators give the listed elements", () => {
    expect(BigInt(all.length)).toBe(W.order());
    expect(texts(generated(W.identity, W.generators, W.mul.bind(W)).keys())).toEqual(texts(all));
  });

  test("the classes of the representatives partition the group", () => {
    expect(BigInt(representatives.length)).toBe(W.classCount());
    const classes = representatives.map((w) => [...conjugatesOf(W, w).keys()]);
    expect(classes.flat().sort()).toEqual(texts(all));
    expect(representatives.map((w) => W.classSize(w))).toEqual(classes.map(({ length }) => BigInt(length)));
  });

  test("conjugators exist exactly within a class, also for tops outside H", () => {
    for (const w of samples) {
      const conjugates = conjugatesOf(W, w);
      for (const v of [...representatives, ...samples.map((g) => w.conjugateBy(g))]) {
        const a = W.conjugator(w, v);
        expect(a !== undefined).toBe(conjugates.has(String(v)));
        if (a) expect(W.contains(a) && w.conjugateBy(a).equals(v)).toBe(true);
      }
    }
  });

  test("the parametrizations reach each conjugate and each commuting element once", () => {
    for (const w of samples) {
      expect(texts(W.conjugacyClass(w).elements())).toEqual(texts(conjugatesOf(W, w).keys()));
      const commuting = texts(all.filter((a) => a.mul(w).equals(w.mul(a))));
      const C = W.centralizer(w);
      expect(C.order()).toBe(BigInt(commuting.length));
      expect(texts(C.elements())).toEqual(commuting);
      expect(texts(generated(W.identity, C.generators, W.mul.bind(W)).keys())).toEqual(commuting);
      expect(commuting).toContain(String(C.random(random)));
    }
  });

  test("orders, powers, wreath cycles and sparse conjugates", () => {
    for (const w of samples) {
      expect(w.order()).toBe(BigInt(generated(W.identity, [w], W.mul.bind(W)).size));
      expect(w.pow(-3).mul(w).mul(w).mul(w).isIdentity()).toBe(true);
      const factors = [...w.cycleFactors()];
      expect(String(factors.reduceRight((a, b) => a.mul(b), W.identity))).toBe(String(w));
      expect(factors.map((z) => z.territory())).toEqual(w.cycles().map((z) => z.territory));
      const { element, by } = w.sparseConjugate();
      expect(by.top.isIdentity() && w.conjugateBy(by).equals(element)).toBe(true);
      for (const { territory, length, yade } of w.cycles()) {
        const components = territory.map((point) => W.base.format(element.base[point - 1]));
        expect(components).toEqual(territory.map((_, i) => W.base.format(i === 0 ? yade : W.base.identity)));
        const last = territory.at(-1);
        expect(W.base.equals(w.yade(last), w.pow(length).base[last - 1])).toBe(true);
      }
      expect(W.parse(String(w)).equals(w)).toBe(true);
    }
  });

  test.runIf(W.action)("both actions agree with the permutations", () => {
    const [d, n] = [Number(W.base.action.degree), W.top.degree];
    const onTuples = (w) =>
      Permutation.fromImages(
        Array.from({ length: d ** n }, (_, tuple) =>
          w.base.reduce((sum, f, i) => {
            const entry = Math.floor(tuple / d ** i) % d;
            return sum + (W.base.action.image(f, entry + 1) - 1) * d ** (w.top.image(i + 1) - 1);
          }, 1),
        ),
      );
    const plain = {
      imprimitive: (w) => w.toPermutation().cycleType(d * n),
      product: (w) => onTuples(w).cycleType(d ** n),
    };
    for (const [action, typeOf] of Object.entries(plain)) {
      const index = CycleIndex.from(all.map((w) => ({ cycleType: typeOf(w), elements: 1 })));
      expect(String(W.cycleIndex({ action }))).toBe(String(index));
      for (const w of samples) expect(String(w.cycleType({ action }))).toBe(String(typeOf(w)));
    }
    for (const w of samples) {
      const v = W.random(random);
      expect(w.mul(v).toPermutation().equals(w.toPermutation().mul(v.toPermutation()))).toBe(true);
      expect(W.fromPermutation(w.toPermutation())?.toString()).toBe(W.contains(w) ? String(w) : undefined);
    }
  });
});

test("a permutation that breaks a block, leaves K or moves a further point is no element", () => {
  for (const text of ["(3,4)", "(1,2)", "(7,8)"])
    expect(wr("C3", "C2").fromPermutation(Permutation.parse(text))).toBeUndefined();
});

test("a cycle of the top shifts binary words, whose cycles are the necklaces", () => {
  const shift = wr("C2", "C6").parse("[(), (), (), (), (), (); (1,2,3,4,5,6)]");
  expect(shift.cycleType({ action: "product" })).toEqual(CycleType.parse("1^2 2 3^2 6^9"));
});

test("random conjugates are uniform", () => {
  const W = wr("C3", "S3");
  const conjugates = W.conjugacyClass(W.parse("[(1,2,3), (), (); (1,2)]"));
  const [counts, random] = [new Map(), new Random(2)];
  for (let i = 0; i < 2700; i++) {
    const text = String(conjugates.random(random));
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  expect(counts.size).toBe(9);
  for (const count of counts.values()) expect(Math.abs(count - 300)).toBeLessThan(65);
});
