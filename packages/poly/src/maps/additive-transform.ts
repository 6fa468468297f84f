import { checkpoint, type Field } from "@ff/field";
import type { LogTables } from "@ff/field/internal";
import { BinaryRows, type Rows, ZechRows } from "./rows.ts";

/** One step of the recursion: a subspace with the basis pivot · (1, rest…). */
interface Level {
  /** The number of subproblems at this depth. They are interleaved, so a row holds one entry of each. */
  readonly stride: number;
  readonly pivot: number;
  readonly rest: readonly number[];
}

/**
 * Gao and Mateer's additive transform, carried from characteristic 2 to any small p. It turns the q coefficients of a
 * polynomial over GF(p^k) into its values, by integer form, in place and once, and never looks at the factors of q − 1.
 *
 * Written as Σ x^j · g_j(x^p − x) for j < p, a polynomial needs each g_j only on the image of the subspace under
 * x^p − x, which has one dimension less. Each step is an elementary row operation, so running them backwards interpolates.
 */
export class AdditiveTransform {
  private readonly tables: LogTables;
  private readonly p: number;
  private readonly size: number;
  private readonly rows: Rows;
  private readonly levels: Level[] = [];

  constructor(field: Field, tables: LogTables, entries: Uint32Array) {
    this.tables = tables;
    this.p = Number(field.characteristic);
    this.size = entries.length;
    this.rows = new (this.p === 2 ? BinaryRows : ZechRows)(tables, entries);
    let basis = Array.from({ length: field.degree }, (_, i) => this.p ** i);
    for (let stride = 1; basis.length > 0; stride *= this.p) {
      const [pivot, ...others] = basis;
      const rest = others.map((b) => Number(field.div(b, pivot)));
      this.levels.push({ stride, pivot, rest });
      basis = rest.map((b) => Number(field.sub(field.pow(b, this.p), b)));
    }
  }

  evaluate(): void {
    for (const level of this.levels) {
      this.substitute(level, 1);
      for (const size of this.chunkSizes(level).reverse()) this.expand(size);
    }
    for (const level of this.levels.toReversed()) this.onEachLine(level, (start, x) => this.toValues(level, start, x));
    this.rows.finish();
  }

  interpolate(): void {
    for (const level of this.levels) this.onEachLine(level, (start, x) => this.toCoefficients(level, start, x));
    for (const level of this.levels.toReversed()) {
      for (const size of this.chunkSizes(level)) this.contract(size);
      this.substitute(level, -1);
    }
    this.rows.finish();
  }

  /** f(x) ↦ f(pivot^sign · x). */
  private substitute({ stride, pivot }: Level, sign: 1 | -1): void {
    const { exp, log, units } = this.tables;
    const step = (units + sign * log[pivot]) % units;
    if (step === 0) return;
    for (let start = 0, logarithm = 0; start < this.size; start += stride) {
      this.rows.scale(start, stride, exp[logarithm]);
      logarithm += logarithm + step < units ? step : step - units;
    }
  }

  private chunkSizes({ stride }: Level): number[] {
    const sizes: number[] = [];
    for (let size = stride; size * this.p ** 2 <= this.size; size *= this.p) sizes.push(size);
    return sizes;
  }

  /** Writes each block of p² chunks in base X^p − X, where X shifts by one chunk. */
  private expand(size: number): void {
    const { p } = this;
    checkpoint();
    for (let block = 0; block < this.size; block += p * p * size) {
      for (let low = p; low < p * p; low += p) {
        for (let i = p * p - 1; i >= low; i--) this.rows.add(block + (i - p + 1) * size, block + i * size, size, 1);
      }
    }
  }

  private contract(size: number): void {
    const { p } = this;
    checkpoint();
    for (let block = 0; block < this.size; block += p * p * size) {
      for (let low = p * p - p; low >= p; low -= p) {
        for (let i = low; i < p * p; i++) this.rows.add(block + (i - p + 1) * size, block + i * size, size, p - 1);
      }
    }
  }

  /** Visits the lines x + GF(p) of the subspace, each with its p rows. */
  private onEachLine({ stride, rest }: Level, visit: (start: number, x: number) => void): void {
    const { p, tables } = this;
    const points = new Uint32Array(p ** rest.length);
    for (const [digit, b] of rest.entries()) {
      const place = p ** digit;
      for (let i = place; i < p * place; i++) points[i] = tables.add(points[i - place], b);
    }
    for (let i = 0; i < points.length; i++) {
      if (i % 256 === 0) checkpoint("transforming a table", this.levels.length - rest.length, this.levels.length);
      visit(i * p * stride, points[i]);
    }
  }

  /** From p coefficients, through Newton's form and the forward differences, to the values at x, x + 1, …. */
  private toValues({ stride }: Level, start: number, x: number): void {
    const { p, tables } = this;
    for (let j = 0; j < p - 1; j++) {
      const node = tables.add(x, j);
      for (let i = p - 2; i >= j; i--) this.rows.add(start + i * stride, start + (i + 1) * stride, stride, node);
    }
    for (let j = 2, factorial = 2; j < p; j++, factorial = (factorial * j) % p) {
      this.rows.scale(start + j * stride, stride, factorial);
    }
    for (let j = p - 1; j > 0; j--) {
      for (let i = j; i < p; i++) this.rows.add(start + i * stride, start + (i - 1) * stride, stride, 1);
    }
  }

  private toCoefficients({ stride }: Level, start: number, x: number): void {
    const { p, tables } = this;
    for (let j = 1; j < p; j++) {
      for (let i = p - 1; i >= j; i--) this.rows.add(start + i * stride, start + (i - 1) * stride, stride, p - 1);
    }
    for (let j = 2, factorial = 2; j < p; j++, factorial = (factorial * j) % p) {
      this.rows.scale(start + j * stride, stride, tables.exp[tables.units - tables.log[factorial]]);
    }
    for (let j = p - 2; j >= 0; j--) {
      const node = tables.neg(tables.add(x, j));
      for (let i = j; i < p - 1; i++) this.rows.add(start + i * stride, start + (i + 1) * stride, stride, node);
    }
  }
}
