import type { LogTables } from "@ff/field/internal";

/** Row operations on an array of elements of a small field. Factors are integer forms. */
export interface Rows {
  scale(start: number, length: number, factor: number): void;
  /** Adds `factor` times the row at `source` to the row at `target`. */
  add(target: number, source: number, length: number, factor: number): void;
  /** Leaves integer forms in the array again. */
  finish(): void;
}

/** In characteristic 2 the entries stay integer forms, since a sum is an exclusive or. */
export class BinaryRows implements Rows {
  private readonly tables: LogTables;
  private readonly entries: Uint32Array;

  constructor(tables: LogTables, entries: Uint32Array) {
    this.tables = tables;
    this.entries = entries;
  }

  scale(start: number, length: number, factor: number): void {
    const { entries } = this;
    const { exp, log } = this.tables;
    const shift = log[factor];
    for (let i = start; i < start + length; i++) entries[i] = exp[log[entries[i]] + shift];
  }

  add(target: number, source: number, length: number, factor: number): void {
    const { entries } = this;
    if (factor === 1) {
      for (let i = 0; i < length; i++) entries[target + i] ^= entries[source + i];
      return;
    }
    const { exp, log } = this.tables;
    const shift = log[factor];
    for (let i = 0; i < length; i++) entries[target + i] ^= exp[log[entries[source + i]] + shift];
  }

  finish(): void {}
}

/** For odd p the entries become logarithms. A step then reads one table, where integer forms would read five in turn. */
export class ZechRows implements Rows {
  private readonly tables: LogTables;
  private readonly entries: Uint32Array;
  /** log(1 + g^i). As in the tables, the logarithm of 0 is 2·units. */
  private readonly zech: Int32Array;

  constructor(tables: LogTables, entries: Uint32Array) {
    this.tables = tables;
    this.entries = entries;
    this.zech = new Int32Array(tables.units);
    for (let i = 0; i < tables.units; i++) this.zech[i] = tables.log[tables.add(1, tables.exp[i])];
    for (let i = 0; i < entries.length; i++) entries[i] = tables.log[entries[i]];
  }

  scale(start: number, length: number, factor: number): void {
    const { entries } = this;
    const { log, units } = this.tables;
    const shift = log[factor] - units;
    for (let i = start; i < start + length; i++) if (entries[i] < units) entries[i] = wrap(entries[i] + shift, units);
  }

  add(target: number, source: number, length: number, factor: number): void {
    if (factor === 0) return;
    const { entries, zech } = this;
    const { log, units } = this.tables;
    const shift = log[factor] - units;
    for (let i = 0; i < length; i++) {
      const a = entries[target + i] | 0;
      const given = entries[source + i] | 0;
      if (given >= units) continue;
      const b = wrap(given + shift, units);
      if (a >= units) entries[target + i] = b;
      else {
        const z = zech[wrap(b - a, units)];
        entries[target + i] = z >= units ? z : wrap(a + z - units, units);
      }
    }
  }

  finish(): void {
    const { entries, tables } = this;
    for (let i = 0; i < entries.length; i++) entries[i] = tables.exp[entries[i]];
  }
}

/** x mod n for −n ≤ x < n, without a branch. */
const wrap = (x: number, n: number): number => x + ((x >> 31) & n);
