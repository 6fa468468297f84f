import { bitLength } from "../core/integer-like.ts";
import type { Arena } from "./arena.ts";
import type { Address } from "./exports.ts";
import { writeLimbs } from "./limbs.ts";
import type { TransformPrime } from "./primes.ts";

/** Carries vectors over Z/n to their residues modulo several transform primes, and exact sums of products back. */
export interface ResidueBasis {
  readonly primes: readonly TransformPrime[];
  /** The words in one entry of a vector. */
  readonly width: number;
  /** Returns a function that gives, for one prime at a time, words below 8p that are congruent to the entries. */
  split(arena: Arena, source: Address, length: number): (index: number) => Address;
  /** Recovers entries from residues that lie `stride` words apart and still lack the factors `scales`. Overwrites them. */
  join(arena: Arena, residues: Address, stride: number, length: number, scales: readonly number[]): Address;
}

const inverseModulo = (value: bigint, { p, residues }: TransformPrime): number =>
  residues.inv(Number(value % BigInt(p))) ?? 0;

/** For n ≤ 2^32: Garner's mixed-radix form, which takes only word operations. */
export class WordBasis implements ResidueBasis {
  readonly primes: readonly TransformPrime[];
  readonly width = 1;
  private readonly n: number;
  /** With Pᵢ the product of the first i primes: 1/Pᵢ mod pᵢ, then −Pⱼ/Pᵢ mod pᵢ for j < i, then Pᵢ mod n. */
  private readonly inverses: number[];
  private readonly corrections: number[][];
  private readonly weights: number[];

  constructor(n: bigint, primes: readonly TransformPrime[]) {
    this.n = Number(n);
    this.primes = primes;
    const products = primes.map((_, i) => primes.slice(0, i).reduce((product, { p }) => product * BigInt(p), 1n));
    this.inverses = primes.map((prime, i) => inverseModulo(products[i], prime));
    this.corrections = primes.map(({ p, residues }, i) =>
      products.slice(0, i).map((product) => residues.mul(Number(product % BigInt(p)), p - this.inverses[i])),
    );
    this.weights = products.map((product) => Number(product % n));
  }

  split(_: Arena, source: Address): () => Address {
    return () => source;
  }

  join({ kernels }: Arena, residues: Address, stride: number, length: number, scales: readonly number[]): Address {
    const { primes, n } = this;
    for (let i = 0; i < primes.length; i++) {
      const digit = residues + 4 * stride * i;
      const { p } = primes[i];
      kernels.wordScale(digit, digit, length, primes[i].residues.mul(scales[i], this.inverses[i]), p);
      for (let j = 0; j < i; j++)
        kernels.wordAddScaled(digit, residues + 4 * stride * j, length, this.corrections[i][j], p);
    }
    if (primes[0].p > n) kernels.wordScale(residues, residues, length, this.weights[0], n);
    for (let i = 1; i < primes.length; i++)
      kernels.wordAddScaled(residues, residues + 4 * stride * i, length, this.weights[i], n);
    return residues;
  }
}

/** The context of assembly/limbs.ts for n > 2^32. Its first word is the width. */
export function limbContext(n: bigint): Uint32Array {
  const width = Math.ceil(bitLength(n - 1n) / 32);
  const context = new Uint32Array(width + 5);
  context[0] = width;
  const top = width > 3 ? (n >> BigInt(32 * (width - 3))) + 1n : n;
  new DataView(context.buffer).setFloat64(8, (1 - 2 ** -48) / Number(top), true);
  writeLimbs(context, 4, width + 1, n);
  return context;
}

/** For n > 2^32: the explicit Chinese remainder theorem. The primes' product exceeds twice every sum. */
export class LimbBasis implements ResidueBasis {
  readonly primes: readonly TransformPrime[];
  readonly width: number;
  private readonly context: Uint32Array;
  /** Row i holds 2^(32j) mod pᵢ. */
  private readonly radixPowers: Uint32Array;
  /** pᵢ/M mod pᵢ, for M the product of the primes. */
  private readonly inverses: number[];
  /** Limb by limb, each M/pᵢ and −M mod n. Then each ⌊2^52/pᵢ⌋. */
  private readonly table: Uint32Array;

  constructor(n: bigint, primes: readonly TransformPrime[]) {
    this.primes = primes;
    this.context = limbContext(n);
    const width = this.context[0];
    this.width = width;
    this.radixPowers = new Uint32Array(primes.length * width).fill(1);
    primes.forEach(({ p, residues }, i) => {
      for (let j = i * width + 1; j < (i + 1) * width; j++)
        this.radixPowers[j] = residues.mul(this.radixPowers[j - 1], 2 ** 32 % p);
    });
    const product = primes.reduce((all, { p }) => all * BigInt(p), 1n);
    const cofactors = primes.map(({ p }) => product / BigInt(p));
    this.inverses = primes.map((prime, i) => inverseModulo(cofactors[i], prime));
    const rows = [...cofactors, n - (product % n)];
    this.table = new Uint32Array(width * rows.length + primes.length);
    const limbs = new Uint32Array(width);
    rows.forEach((row, j) => {
      writeLimbs(limbs, 0, width, row % n);
      for (let i = 0; i < width; i++) this.table[i * rows.length + j] = limbs[i];
    });
    this.table.set(
      primes.map(({ p }) => Math.floor(2 ** 52 / p)),
      width * rows.length,
    );
  }

  split(arena: Arena, source: Address, length: number): (index: number) => Address {
    const { width, primes } = this;
    const columns = 8 * Math.ceil(length / 8);
    const planes = arena.allocate(width * columns);
    const target = arena.allocate(columns);
    const powers = arena.load(this.radixPowers);
    arena.kernels.transposeWords(planes, columns, source, length, width);
    return (i) => {
      arena.kernels.matrixProduct(target, powers + 4 * i * width, planes, 1, width, columns, primes[i].p, 2 ** 32 - 1);
      return target;
    };
  }

  join(arena: Arena, residues: Address, stride: number, length: number, scales: readonly number[]): Address {
    const { primes } = this;
    for (let i = 0; i < primes.length; i++) {
      const row = residues + 4 * stride * i;
      arena.kernels.wordScale(row, row, length, primes[i].residues.mul(scales[i], this.inverses[i]), primes[i].p);
    }
    const target = arena.allocate(length * this.width);
    const [table, context] = [arena.load(this.table), arena.load(this.context)];
    arena.kernels.limbsFromResidues(target, residues, stride, length, primes.length, table, context);
    return target;
  }
}
