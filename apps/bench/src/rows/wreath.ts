import { Random } from "@ff/field";
import { Permutation, parseGroup, type WreathElement, type WreathProduct, wreathProduct } from "@ff/permgroup";
import { groupText } from "../files.ts";
import { gap } from "../peers/peer.ts";
import { type Goal, type Row, row } from "../row.ts";

// The rows of Figure 1 in Bernhardt, Niemeyer, Rober and Wollenhaupt, "Conjugacy classes and centralisers in wreath
// products". WPE is their GAP package. It is not in Debian, so its times are fixed figures.

type Product = WreathProduct<Permutation>;
type Element = WreathElement<Permutation>;

/** The actions that the paper's times were taken with. */
const FILES: Readonly<Record<string, string>> = {
  M11: "m11",
  M24: "m24",
  "PSL(2,7)": "psl-2-7",
  "PSL(5,3)": "psl-5-3",
  "PSp(4,3)": "psp-4-3",
  "PSU(4,4)": "psu-4-4",
  "PSU(6,2)": "psu-6-2",
  "SU(3,2)": "su-3-2",
};

const textOf = (name: string): string => (name in FILES ? groupText(FILES[name]) : name);

function build(name: string): Product {
  const [K, H] = name.split(" ≀ ").map((group) => parseGroup(textOf(group)));
  return wreathProduct(K, H);
}

/** A tenth of WPE 0.5 on the machine of docs/performance.md. */
const wpe = (ms: number, atLeast = false): Goal => ({ target: 0.1, published: { peer: "WPE", ms, atLeast } });
/** Where the paper says only "under a second". */
const UNDER_A_SECOND: Goal = { aimMs: 100 };

const SAMPLES = 20;

type Draw = (W: Product, random: Random) => Element;

const uniform: Draw = (W, random) => W.random(random);

/** An involution on top, and the same component at four points: the centralizer in the top group is large. */
const sparse: Draw = (W, random) => {
  let top = W.top.random(random);
  while (top.order() % 2n === 1n) top = W.top.random(random);
  const [component] = W.random(random).base.filter((f) => !f.isIdentity());
  const base = W.identity.base.map(() => Permutation.identity());
  for (let i = 0; i < 4; i++) base[random.below(base.length)] = component;
  return W.element(base, top.pow(top.order() / 2n));
};

function conjugacyRow(name: string, goal: Goal, draw = uniform): Row {
  return row({ name: `Conjugacy, ${name}${draw === sparse ? ", sparse" : ""}`, ...goal }, () => {
    const [W, random] = [build(name), new Random(1)];
    const pairs = Array.from({ length: SAMPLES }, () => draw(W, random)).map((w) => [
      w,
      w.conjugateBy(W.random(random)),
    ]);
    const isRight = (a: Element | undefined, [w, v]: Element[]): boolean =>
      a !== undefined && W.contains(W.element(a.base, a.top)) && w.conjugateBy(a).equals(v);
    return {
      run: () => pairs.map(([w, v]) => W.conjugator(w, v)),
      describe: (found) => `${found.filter((a, i) => isRight(a, pairs[i])).length} conjugators`,
      expected: `${SAMPLES} conjugators`,
      operations: SAMPLES,
    };
  });
}

function centralizerRow(name: string, goal: Goal, draw = uniform): Row {
  return row({ name: `Centralizer, ${name}${draw === sparse ? ", sparse" : ""}`, ...goal }, () => {
    const [W, random] = [build(name), new Random(1)];
    const elements = Array.from({ length: SAMPLES }, () => draw(W, random));
    const commutes = (w: Element, a: Element): boolean => W.contains(a) && w.mul(a).equals(a.mul(w));
    return {
      run: () => elements.map((w) => W.centralizer(w)).map((C) => ({ order: C.order(), generators: C.generators })),
      describe: (found) =>
        `${found.filter(({ generators }, i) => generators.every((a) => commutes(elements[i], a))).length} centralizers`,
      expected: `${SAMPLES} centralizers`,
      operations: SAMPLES,
    };
  });
}

/** The groups are built anew each time, so their own classes are part of the work. */
function listClasses(name: string): number {
  let count = 0;
  for (const _ of build(name).classRepresentatives()) count++;
  return count;
}

const CLASS_LISTS: readonly [name: string, count: number, goal: Goal][] = [
  ["S4 ≀ S8", 6765, wpe(157)],
  ["A5 ≀ M11", 15_695, wpe(120_000, true)],
  ["SU(3,2) ≀ A7", 398_592, wpe(9300)],
  ["M24 ≀ S7", 9_293_050, wpe(120_000, true)],
  ["S7 ≀ PSL(2,7)", 15_342_750, { ...wpe(120_000, true), aimMegabytes: 300 }],
];

const SEARCHES: readonly [name: string, conjugacy: Goal, centralizer: Goal][] = [
  ["S4 ≀ S8", UNDER_A_SECOND, UNDER_A_SECOND],
  ["S10 ≀ M24", wpe(4), wpe(10)],
  ["S25 ≀ S100", wpe(3), wpe(44)],
  ["S3 ≀ PSp(4,3)", UNDER_A_SECOND, UNDER_A_SECOND],
  ["S3 ≀ PSU(4,4)", wpe(53), wpe(83)],
  ["PSL(5,3) ≀ PSU(6,2)", wpe(1280), wpe(950)],
];

export const rows: Row[] = [
  ...SEARCHES.flatMap(([name, conjugacy, centralizer]) => [
    conjugacyRow(name, conjugacy),
    centralizerRow(name, centralizer),
  ]),
  ...["S3 ≀ PSU(4,4)", "PSL(5,3) ≀ PSU(6,2)"].flatMap((name) => [
    conjugacyRow(name, {}, sparse),
    centralizerRow(name, wpe(40_000, true), sparse),
  ]),
  row({ name: "List the classes of S3 ≀ PSL(2,7)", target: 0.04 }, () => ({
    run: () => listClasses("S3 ≀ PSL(2,7)"),
    describe: String,
    expected: "216",
    peers: () => [
      gap({
        run: `ConjugacyClasses(WreathProduct(SymmetricGroup(3), ${textOf("PSL(2,7)")}))`,
        describe: "Length(result)",
      }),
    ],
  })),
  ...CLASS_LISTS.map(([name, count, goal]) =>
    row({ name: `List the classes of ${name}`, ...goal }, () => ({
      run: () => listClasses(name),
      describe: String,
      expected: `${count}`,
    })),
  ),
  ...[["S3 ≀ PSL(2,7)", 216] as const, ...CLASS_LISTS].map(([name, count]) =>
    row({ name: `Count the classes of ${name}, first call`, aimMs: 200, cold: true }, () => ({
      run: () => build(name).classCount(),
      describe: String,
      expected: `${count}`,
    })),
  ),
];
