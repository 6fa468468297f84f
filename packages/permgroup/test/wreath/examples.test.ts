import { InputError, LimitError, Random } from "@ff/field";
import { describe, expect, test } from "vitest";
import { Hol, parseGroup, wreathProduct } from "../../src/index.ts";
import { first, integers, matrices, perm, texts, wr } from "./plain.ts";

describe("the examples of Bernhardt, Niemeyer, Rober and Wollenhaupt", () => {
  const S = wr("S4", "S8");
  const w = S.parse("[(1,2)(3,4), (3,4), (), (1,2), (1,2,3), (), (1,2), (); (1,2)(3,4)(5,6)]");
  const v = S.parse("[(3,4), (), (), (1,2,3), (1,2), (), (), (3,4); (1,2)(3,4)(5,6)]");
  const H1 = "Group((1,2)(3,4),(1,2,3,4),(5,6),(7,8))";

  test("4, 10 and 25: territory, wreath cycles and loads", () => {
    expect(w.territory()).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(w.order()).toBe(12n);
    expect(String([...w.cycleFactors()][1])).toBe("[(), (), (), (1,2), (), (), (), (); (3,4)]");
    const loads = w.territoryDecomposition().map((load) => `${load.yade} ${load.length} ${load.territories.join(" ")}`);
    expect(loads).toEqual(["(1,2) 2 1,2 3,4", "(1,2,3) 2 5,6", "(1,2) 1 7"]);
  });

  test.each([
    [H1, false, 95551488n, 36864n, 92000n],
    ["Group((1,2)(3,4)(5,6),(3,5)(4,6)(7,8))", true, 47775744n, 9216n, 103000n],
    ["Group((1,2)(3,4)(5,6),(7,8))", false, 47775744n, 9216n, 160000n],
  ])("29, 36, 38 and 49 under %s", (H, ...expected) => {
    const W = wr("S4", H);
    const conjugates = W.conjugacyClass(w);
    expect([conjugates.contains(v), conjugates.size(), W.centralizer(w).order(), W.classCount()]).toEqual(expected);
  });

  test("36: a member of the class from its parameters", () => {
    const choices = [["(3,4)", "(1,2,3,4)"], ["(1,4)", "(1,4,3)"], ["(1,4,3)", "(1,2,3)"], ["(2,4)"], ["()"]];
    const member = (list, t) =>
      wr("S4", H1)
        .conjugacyClass(w)
        .member(
          list.map((choice) => choice.map(perm)),
          perm(t),
        );
    expect(String(member(choices, "(7,8)(2,4)"))).toBe(
      "[(1,4,2), (1,4,3), (3,4), (1,2,3,4), (1,4,2), (1,2,3), (), (2,4); (1,4)(2,3)(5,6)]",
    );
    expect(() => member(choices, "(1,5)")).toThrow(/must lie in the top group/);
    expect(() => member(choices.with(3, ["()"]), "()")).toThrow(/choice 4 must start with a conjugate/);
  });

  test("49: a member of the centralizer from its parameters", () => {
    const C = wr("S4", H1).centralizer(w);
    const choices = ["(3,4)", "(1,2)(3,4)", "(1,3,2)", "(1,2)", "(1,2,3,4)"].map(perm);
    expect(C.baseFactors().map((factor) => factor.order())).toEqual([4n, 4n, 3n, 4n, 24n]);
    const a = C.member(choices, perm("(1,3)(2,4)"));
    expect([C.contains(a), String(a.top)]).toEqual([true, "(1,3)(2,4)"]);
    expect(() => C.member(choices, perm("(7,8)"))).toThrow(InputError);
    expect(() => C.member(choices.with(0, perm("(1,3)")), perm("()"))).toThrow(/choice 1 must lie in the centralizer/);
  });
});

test("Yades of one cycle type are told apart when K splits their class", () => {
  const W = wr("A5", "S3");
  const w = W.parse("[(1,2,3,4,5), (1,3,5,2,4), (1,2,3,4,5); ()]");
  const v = W.parse("[(1,3,5,2,4), (1,2,3,4,5), (1,5,4,3,2); ()]");
  expect(w.conjugateBy(W.conjugator(w, v)).equals(v)).toBe(true);
  expect(W.centralizer(w).order()).toBe(250n);
  expect(w.territoryDecomposition().map((load) => load.territories)).toEqual([[[1], [3]], [[2]]]);
});

test.each([
  ["S10 ≀ M24", wr("S10", "M24")],
  ["S25 ≀ A100", wr("S25", "A100")],
  ["PSL(3,3) ≀ PSL(3,4)", wr("PSL(3,3)", "PSL(3,4)")],
  ["Hol(10^30) ≀ M12", wreathProduct(Hol(10n ** 30n), parseGroup("M12"))],
  ["matrices", wreathProduct(matrices(3), parseGroup("D12"))],
  ["(S5 ≀ A5) ≀ M11", wreathProduct(wr("S5", "A5"), parseGroup("M11"))],
])("conjugators and centralizers check out in %s", (_, W) => {
  const random = new Random(3);
  for (let i = 0; i < 4; i++) {
    const w = W.random(random).pow(i + 1);
    const v = W.conjugacyClass(w).random(random);
    const a = W.conjugator(w, v);
    expect(w.conjugateBy(W.parse(String(a))).equals(v) && W.contains(a)).toBe(true);
    const C = W.centralizer(w);
    expect(C.generators.every((g) => C.contains(g))).toBe(true);
    expect(W.classSize(v) * C.order()).toBe(W.order());
    expect(w.pow(w.order()).isIdentity()).toBe(true);
  }
});

describe("over the integers", () => {
  const W = wreathProduct(integers, parseGroup("C4"));
  const turn = perm("(1,2,3,4)");

  test("orders and conjugacy depend on the sums along cycles", () => {
    const w = W.element([5n, -7n, 1n, 1n], turn);
    expect([W.order(), w.order(), W.element([1n, 0n, 0n, 0n], turn).order()]).toEqual([undefined, 4n, undefined]);
    const v = W.element([0n, 0n, 0n, 0n], turn);
    expect(w.conjugateBy(W.conjugator(w, v)).equals(v)).toBe(true);
    expect(W.conjugator(W.element([1n, 2n, 3n, 4n]), W.element([2n, 1n, 3n, 4n]))).toBeUndefined();
    expect([W.centralizer(w).order(), W.classSize(w)]).toEqual([undefined, undefined]);
    expect(W.centralizer(w).generators.every((a) => a.mul(w).equals(w.mul(a)))).toBe(true);
  });

  test("a class may be finite, also in an iterated product", () => {
    const w = W.element([1n, 2n, 1n, 2n]);
    expect(texts(W.conjugacyClass(w).elements())).toEqual(["[1, 2, 1, 2; ()]", "[2, 1, 2, 1; ()]"]);
    const outer = wreathProduct(W, parseGroup("S3"));
    expect(outer.classSize(outer.element([w, w, W.identity]))).toBe(12n);
  });

  test("a question that K cannot answer names what is missing", () => {
    expect(() => W.classCount()).toThrow(/"classRepresentatives", which the base group Z/);
    expect(() => W.random(new Random())).toThrow(/"random"/);
    expect(() => W.cycleIndex()).toThrow(/"action"/);
    expect(() => first(W.elements(), 1)).toThrow(/Z is infinite/);
  });
});

test("elements of other products are checked before they are used", () => {
  const w = wr("A4", "C2").identity;
  expect(() => w.mul(wr("S4", "C2").parse("[(), (1,2); ()]"))).toThrow(/base component 2, \(1,2\), is not in/);
  expect(() => w.mul(wr("A4", "C3").identity)).toThrow(/expected 2 base components/);
});

test("work past a limit is refused", () => {
  const huge = wreathProduct(Hol(10n ** 30n), parseGroup("C2"));
  expect(() => huge.identity.toPermutation()).toThrow(LimitError);
  expect(() => wr("S100000", "C100000").random(new Random())).toThrow(LimitError);
  expect(() => wr("S100", "S100000").classCount()).toThrow(LimitError);
});
