import { InputError, LimitError, Random } from "@ff/field";
import { expect, test } from "vitest";
import { type AffineMap, CycleIndex, Hol } from "../../src/index.ts";
import { range, typeOf } from "../cycles/plain.ts";

const imagesOf = (g: AffineMap) => {
  const [m, a, b] = [g.group.modulus, g.multiplier, g.offset].map(Number);
  return range(m).map((x) => (a * x + b) % m);
};
const names = (maps: Iterable<AffineMap>) => Array.from(maps, String).sort();
/** The product of two primes of 256 and 521 bits. */
const HARD = (2n ** 255n - 19n) * (2n ** 521n - 1n);

test.each([...range(33).slice(1), 36, 45, 49, 64, 81])("cycle types and the cycle index modulo %i", (m) => {
  const terms = Array.from(Hol(m).elements(), (g) => ({ g, cycleType: typeOf(imagesOf(g)), elements: 1 }));
  expect(terms.map(({ g }) => `${g.cycleType()};${g.order()};${g.isFullCycle()}`)).toEqual(
    terms.map(({ cycleType }) => `${cycleType};${cycleType.order()};${cycleType.cycleCount === 1n}`),
  );
  expect(Hol(m).cycleIndex()).toEqual(CycleIndex.from(terms));
  expect(Hol(m).order()).toBe(BigInt(terms.length));
});

test.each([256, 29 * 29, 31 * 59, 27 * 53, 8 * 9 * 25])("cycle types of random maps modulo %i", (m) => {
  const random = new Random(m);
  for (let i = 0; i < 40; i++) {
    const g = Hol(m).random(random);
    expect(g.cycleType()).toEqual(typeOf(imagesOf(g)));
  }
});

test.each([1, 2, 3, 4, 6, 8, 9, 12, 16, 18, 24])("classes and centralizers modulo %i", (m) => {
  const G = Hol(m);
  const all = [...G.elements()];
  const representatives = [...G.classRepresentatives()];
  const classes = representatives.map((x) => new Set(all.map((g) => `${x.conjugateBy(g)}`)));
  expect(classes.flatMap((members) => [...members]).sort()).toEqual(names(all));
  expect(G.classCount()).toBe(BigInt(classes.length));

  for (const [i, x] of representatives.entries()) {
    const reached = all.filter((y) => {
      const g = G.conjugator(x, y);
      return g !== undefined && x.conjugateBy(g).equals(y);
    });
    expect(names(reached)).toEqual([...classes[i]].sort());
    expect(all.filter((y) => G.conjugator(x, y))).toHaveLength(reached.length);

    const y = reached[reached.length - 1];
    const centralizer = G.centralizer(y);
    const commuting = names(all.filter((g) => y.mul(g).equals(g.mul(y))));
    const generated = new Map([[`${G.identity}`, G.identity]]);
    for (const g of generated.values()) for (const h of centralizer.generators) generated.set(`${g.mul(h)}`, g.mul(h));
    expect(names(generated.values())).toEqual(commuting);
    expect(names(centralizer.elements())).toEqual(commuting);
    expect(centralizer.order()).toBe(BigInt(commuting.length));
  }

  const invariants = (maps: Iterable<AffineMap>) => Array.from(maps, (g) => G.classInvariant(g)).sort();
  const involutions = representatives.filter((g) => typeOf(imagesOf(g)).order() <= 2n);
  const fullCycles = representatives.filter((g) => typeOf(imagesOf(g)).cycleCount === 1n);
  expect(invariants(G.involutionClasses())).toEqual(invariants(involutions));
  expect(invariants(G.fullCycleClasses())).toEqual(invariants(fullCycles));
  expect([G.involutionClassCount(), G.fullCycleClassCount()].map(Number)).toEqual([
    involutions.length,
    fullCycles.length,
  ]);
});

test("products read from left to right, and powers take any exponent", () => {
  const G = Hol(12);
  expect(`${G.element(5, 1).mul(G.element(7, 2))}`).toBe("λ(11, 9)");
  const g = Hol(2n ** 64n).element(6364136223846793005n, 1442695040888963407n);
  expect(g.pow(2n ** 64n - 3n).equals(g.pow(-3))).toBe(true);
  expect(g.pow(3).image(5)).toBe(g.image(g.image(g.image(5))));
  expect(`${g.cycleType()}`).toBe(`${2n ** 64n}`);
});

test("multipliers of small order and conjugacy need no factoring", () => {
  const G = Hol(8n * HARD);
  expect(`${G.element(1, 6).cycleType()}`).toBe(`${4n * HARD}^2`);
  expect(`${G.element(-1, 6).cycleType()}`).toBe(`1^2 2^${4n * HARD - 1n}`);
  expect(G.element(1, 3).isFullCycle()).toBe(true);
  const x = G.element(13, 6);
  const y = x.conjugateBy(G.element(7, 5));
  expect(x.conjugateBy(G.conjugator(x, y) ?? G.identity).equals(y)).toBe(true);
});

test("an order is given when the cycle type is too long", () => {
  const g = Hol(2n ** 20000n).element(5, 0);
  expect(g.order()).toBe(2n ** 19998n);
  expect(() => g.cycleType()).toThrow(LimitError);
  const h = Hol(10n ** 600n).element(3, 0);
  expect(h.order()).toBe(5n * 10n ** 598n);
  expect(() => h.cycleType()).toThrow("too many lengths");
});

test("the action on points", () => {
  const { action } = Hol(5);
  expect(action.image(Hol(5).element(2, 1), 4)).toBe(3);
  expect(`${action.fromImages([2, 4, 1, 3, 5])}`).toBe("λ(2, 1)");
  expect(action.fromImages([2, 1, 3, 4, 5])).toBeUndefined();
});

test("reading and refusing", () => {
  const G = Hol(12);
  for (const g of G.elements()) expect(G.parse(`${g}`).equals(g) && G.parse(g.toLatex()).equals(g)).toBe(true);
  expect(`${G.parse("(-1, 2^5)")}`).toBe("λ(11, 8)");
  expect(() => G.parse("5x+1")).toThrow(InputError);
  expect(() => G.element(2, 1)).toThrow("must be a unit modulo 12, got 2");
  expect(() => G.identity.mul(Hol(5).identity)).toThrow("does not lie in Hol(Z/12)");
  expect(() => Hol(0)).toThrow(InputError);
  expect(() => Hol((2n ** 61n - 2n) / 6n).cycleIndex()).toThrow(LimitError);
});
