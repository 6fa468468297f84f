import { InputError, Random } from "@ff/field";
import { abbreviate, Printable } from "@ff/field/internal";
import { ChainBuilder } from "../chains/builder.ts";
import type { Chain } from "../chains/chain.ts";
import { type ClassList, requireRoomForClasses } from "../classes/class-list.ts";
import type { CycleIndex } from "../cycles/cycle-index.ts";
import { cellsOf } from "../permutations/images.ts";
import { Permutation, requirePoint } from "../permutations/permutation.ts";
import { UnionFind } from "../permutations/union-find.ts";
import { Chained } from "../structures/chained.ts";
import { Giant } from "../structures/giant.ts";
import { recognize } from "../structures/recognize.ts";
import type { GroupFacts, Structure } from "../structures/structure.ts";
import { type Coloring, patternsOf } from "./coloring.ts";
import { ConjugacyClass } from "./conjugacy-class.ts";

/** What a family of groups knows beyond its generators. */
interface NamedFacts extends GroupFacts {
  readonly name?: { readonly text: string; readonly latex: string };
  readonly structure?: Structure;
  readonly cycleIndex?: () => CycleIndex;
  readonly classes?: () => ClassList;
  readonly classCount?: () => bigint;
  /** A lower bound on the number of classes, to refuse a search for them before it starts. */
  readonly leastClasses?: bigint;
}

/** A group of permutations of the points 1 … degree. Every answer is proved, and computed when first asked for. */
export class PermutationGroup extends Printable {
  /** The number of points, fixed ones included. */
  readonly degree: number;
  /** Permutations that generate the group. */
  readonly generators: readonly Permutation[];
  private readonly facts: NamedFacts;
  private knownStructure: Structure | undefined;
  private knownChain: Chain | undefined;
  private knownOrder: bigint | undefined;
  private knownClasses: { readonly list: ClassList; readonly classes: readonly ConjugacyClass[] } | undefined;

  /** @internal The facts are trusted. */
  constructor(facts: NamedFacts) {
    super();
    this.degree = facts.degree;
    this.generators = Object.freeze(facts.generators.map((g) => new Permutation(g)));
    this.facts = facts;
    this.knownStructure = facts.structure;
    this.knownOrder = facts.order;
  }

  /** The group that the permutations generate. Its degree defaults to the largest point that they move. */
  static generatedBy(generators: Iterable<Permutation>, options: { readonly degree?: number } = {}): PermutationGroup {
    const list = [...generators];
    const moved = list.reduce((largest, g) => Math.max(largest, requirePermutation(g).degree), 0);
    const degree = requirePoint(options.degree ?? moved, "the degree", moved);
    return new PermutationGroup({ degree, generators: list.map((g) => g.images.subarray(0, degree)) });
  }

  private get structure(): Structure {
    this.knownStructure ??= recognize(this.facts);
    return this.knownStructure;
  }

  /** The number of elements. */
  order(): bigint {
    this.knownOrder ??= this.structure.order();
    return this.knownOrder;
  }

  /** Whether x is an element. */
  contains(x: Permutation): boolean {
    if (requirePermutation(x).degree > this.degree) return false;
    const images = x.padded(this.degree);
    return this.facts.contains?.(images) ?? this.structure.contains(images);
  }

  /** Whether both have the same degree and the same elements. */
  equals(other: PermutationGroup): boolean {
    return (
      this.degree === other.degree && this.order() === other.order() && other.generators.every((g) => this.contains(g))
    );
  }

  /** The orbits, each sorted, in the order of their least points. A fixed point is an orbit. */
  orbits(): number[][] {
    const sets = new UnionFind(this.degree);
    for (const g of this.facts.generators) for (let p = 0; p < g.length; p++) if (g[p] !== p) sets.join(p, g[p]);
    return cellsOf(sets.leaders()).map((orbit) => orbit.map((point) => point + 1));
  }

  /** The sorted orbit of a point. */
  orbit(point: number): number[] {
    this.requireOwnPoint(point);
    return this.orbits().find((orbit) => orbit.includes(point)) ?? [point];
  }

  /** Whether all points form one orbit. */
  isTransitive(): boolean {
    return this.orbits().length <= 1;
  }

  /** @internal Whether this is Sym or Alt on all of its points. */
  giant(): "symmetric" | "alternating" | undefined {
    const { structure } = this;
    if (!(structure instanceof Giant)) return undefined;
    return structure.isAlternating ? "alternating" : "symmetric";
  }

  /** @internal A stabilizer chain, even where the group's own methods need none. */
  chain(): Chain {
    const { structure, degree } = this;
    if (structure instanceof Chained) return structure.chain;
    const random = new Random();
    this.knownChain ??= new ChainBuilder(degree).fill(this.order(), () => structure.random(random));
    return this.knownChain;
  }

  /** A uniformly random element. */
  random(random: Random): Permutation {
    return new Permutation(this.structure.random(random));
  }

  /** Every element once, lazily, starting with the identity. */
  *elements(): IterableIterator<Permutation> {
    for (const images of this.structure.elements()) yield new Permutation(images);
  }

  /** The subgroup that fixes each of the points. */
  pointStabilizer(...points: number[]): PermutationGroup {
    const colors = new Int32Array(this.degree);
    for (const point of points) colors[this.requireOwnPoint(point) - 1] = point;
    return this.coloringStabilizer(colors);
  }

  /** The subgroup that maps a set of points to itself. */
  setStabilizer(points: Iterable<number>): PermutationGroup {
    const colors = new Int32Array(this.degree);
    for (const point of points) colors[this.requireOwnPoint(point) - 1] = 1;
    return this.coloringStabilizer(colors);
  }

  /** The subgroup that takes each point to one of the same color. */
  coloringStabilizer(colors: Coloring): PermutationGroup {
    return this.centralizer(Permutation.identity(), { colors });
  }

  /** The elements that commute with x, which may lie outside the group, and that keep the `colors` if any are given. */
  centralizer(x: Permutation, options: { readonly colors?: Coloring } = {}): PermutationGroup {
    const patterns = patternsOf(this.degree, requirePermutation(x), x, options.colors, options.colors);
    if (!patterns) throw new Error("a pattern differs from itself");
    const [pattern] = patterns;
    if (x.isIdentity() && pattern.colors.every((color) => color === 0)) return this;
    return new PermutationGroup(this.structure.stabilizer(pattern));
  }

  /**
   * An element g with x^g = y, or undefined if there is none. x and y may lie outside the group. With `colors`, g also
   * takes each point to one that has its color in `imageColors`, which defaults to `colors`.
   */
  conjugator(
    x: Permutation,
    y: Permutation,
    options: { readonly colors?: Coloring; readonly imageColors?: Coloring } = {},
  ): Permutation | undefined {
    const { colors, imageColors = colors } = options;
    const patterns = patternsOf(this.degree, requirePermutation(x), requirePermutation(y), colors, imageColors);
    const images = patterns && this.structure.transporter(...patterns);
    return images && new Permutation(images);
  }

  /** All conjugacy classes, that of the identity first. Their sizes add up to the order. */
  conjugacyClasses(): readonly ConjugacyClass[] {
    return this.classes().classes;
  }

  /** The number of conjugacy classes. For Sym, Alt, holomorphs, and direct and wreath products it needs no list of them. */
  classCount(): bigint {
    if (this.knownClasses) return BigInt(this.knownClasses.classes.length);
    return this.facts.classCount?.() ?? this.structureForClasses().classCount();
  }

  /** The position in `conjugacyClasses()` of the class of an element. */
  classIndex(x: Permutation): number {
    if (!this.contains(x))
      throw new InputError(`${abbreviate(x)} is no element of ${abbreviate(this)}, so it has no class`);
    return this.classes().list.indexOf(x.padded(this.degree));
  }

  /** The cycle index of the action on 1 … degree. */
  cycleIndex(): CycleIndex {
    return this.facts.cycleIndex?.() ?? this.structureForClasses().cycleIndex();
  }

  /** Its name or its generators, in a form that `parseGroup` reads back with the same degree. */
  toString(): string {
    if (this.facts.name) return this.facts.name.text;
    const texts = this.generators.map(String);
    if (this.degree > 0 && this.generators.every((g) => g.degree < this.degree)) {
      const last = texts.pop() ?? "()";
      texts.push(`${last !== "()" ? last : this.degree > 1 ? "(1)" : ""}(${this.degree})`);
    }
    return `Group(${texts.join(", ") || "()"})`;
  }

  /** Its name or its generators, for LaTeX. */
  toLatex(): string {
    return this.facts.name?.latex ?? `\\langle ${this.generators.map((g) => g.toLatex()).join(", ") || "()"} \\rangle`;
  }

  /** @internal */
  subgroupWithChain(chain: Chain): PermutationGroup {
    if (chain.order === this.order()) return this;
    return new PermutationGroup({ degree: this.degree, generators: chain.generators, order: chain.order, chain });
  }

  private structureForClasses(): Structure {
    requireRoomForClasses(Number(this.facts.leastClasses ?? 1n), this.degree, "at least ");
    return this.structure;
  }

  private classes(): { readonly list: ClassList; readonly classes: readonly ConjugacyClass[] } {
    if (!this.knownClasses) {
      const list = this.facts.classes?.() ?? this.structureForClasses().classes();
      this.knownClasses = { list, classes: Object.freeze(list.classes.map((data) => new ConjugacyClass(this, data))) };
    }
    return this.knownClasses;
  }

  private requireOwnPoint(point: number): number {
    if (Number.isInteger(point) && point >= 1 && point <= this.degree) return point;
    throw new InputError(`a point of this group must be an integer from 1 to ${this.degree}, got ${point}`);
  }
}

function requirePermutation(x: Permutation): Permutation {
  if (x instanceof Permutation) return x;
  throw new InputError(`expected a Permutation, got ${abbreviate(String(x))}; read text with Permutation.parse`);
}
