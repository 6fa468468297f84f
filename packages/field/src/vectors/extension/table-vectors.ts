import type { RingElement } from "../../rings/arithmetic.ts";
import type { LogTables } from "../../rings/log-tables.ts";
import type { Ring } from "../../rings/ring.ts";
import { rowProduct } from "../generic/classical.ts";
import { StridedVectors } from "../generic/strided-vectors.ts";
import type { RowCombiner, Vector, Vectors } from "../vectors.ts";

// Measured crossovers with Kronecker substitution, in GF(2^8) and GF(3^5): products at 26 and 48, divisions at 110 and 190.
const ROW_PRODUCT_LENGTH = 32;
const LONG_DIVISION_LENGTH = 128;

/** Vectors over a small extension field, as integer forms: logarithm tables for short work, Kronecker for long. */
export class TableVectors extends StridedVectors {
  private readonly tables: LogTables;
  private readonly kronecker: Vectors;
  /** In characteristic 2 both layouts are the same. */
  private readonly binary: boolean;

  constructor(ring: Ring, tables: LogTables, kronecker: Vectors) {
    super(ring, 1);
    this.tables = tables;
    this.kronecker = kronecker;
    this.binary = ring.characteristic === 2n;
  }

  addScaled({ words: target }: Vector, offset: number, { words: source }: Vector, factor: RingElement): void {
    const { tables } = this;
    const { log, exp } = tables;
    const shift = log[Number(this.ring.element(factor))];
    if (this.binary) for (let i = 0; i < source.length; i++) target[offset + i] ^= exp[log[source[i]] + shift];
    else
      for (let i = 0; i < source.length; i++)
        target[offset + i] = tables.add(target[offset + i], exp[log[source[i]] + shift]);
  }

  override pointwise({ words: a }: Vector, { words: b }: Vector): Vector {
    const result = this.zeros(Math.min(a.length, b.length));
    for (let i = 0; i < result.length; i++) result.words[i] = this.tables.mul(a[i], b[i]);
    return result;
  }

  convolve(a: Vector, b: Vector): Vector {
    if (a.length < b.length) return this.convolve(b, a);
    if (b.length === 0) return this.zeros(0);
    if (b.length <= ROW_PRODUCT_LENGTH) return rowProduct(this.workbench(), a, b);
    const left = this.expand(a);
    return this.contract(this.kronecker.convolve(left, a === b ? left : this.expand(b)));
  }

  override combiner(rows: readonly Vector[], columns: number): RowCombiner {
    if (this.binary || rows.length <= ROW_PRODUCT_LENGTH) return super.combiner(rows, columns);
    const combine = this.kronecker.combiner(
      rows.map((row) => this.expand(row)),
      columns,
    );
    return (coefficients) => combine(coefficients.map((c) => this.expand(c))).map((sum) => this.contract(sum));
  }

  private expand(a: Vector): Vector {
    return this.binary ? a : this.kronecker.from(a.words);
  }

  private contract(a: Vector): Vector {
    if (this.binary) return a;
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result.words[i] = Number(this.kronecker.get(a, i));
    return result;
  }

  protected prefersLongDivision(quotientLength: number, divisorLength: number): boolean {
    return Math.min(quotientLength, divisorLength) <= LONG_DIVISION_LENGTH;
  }
}
