import { abbreviate, InputError } from "../core/errors.ts";
import type { RingElement } from "../rings/arithmetic.ts";
import type { Ring } from "../rings/ring.ts";
import { Elements } from "./element.ts";
import { Grid } from "./grid.ts";
import { readExpression } from "./reader.ts";
import { cellsInsideMargins, markedPairs, twoColumns, unmarkedPairs } from "./table-layouts.ts";

/** Choices in reading a table. */
export interface TableOptions {
  /** Read plain entries as hexadecimal, as in `63 7c 77`. */
  readonly hex?: boolean;
}

/** Round brackets with no commas between them, as permutations are written. */
const CYCLES = /^\s*\((?=[^():]*?\w[\s,]+\w)[^():]*\)\s*(?:[(*]|$)/;

type CellReader = (index: number) => RingElement;

/**
 * Reads a table of values and returns the images of the integer forms 0 … q − 1. Plain integers are integer forms, and
 * other entries are expressions. The values may stand in rows of any width, with or without brackets, comments, a title
 * and numbered rows and columns; or as pairs x, f(x) in two columns or two rows, in any order.
 */
export function parseValueTable(ring: Ring, text: string, options: TableOptions = {}): RingElement[] {
  const grid = new Grid(text, true);
  const read = cellReader(ring, grid, options);
  const q = Number(ring.order);
  const pairs = markedPairs(grid) ?? unmarkedPairs(grid, q, read);
  if (pairs) return fromPairs(ring, grid, read, pairs);
  const inner = grid.size === q ? undefined : cellsInsideMargins(grid, q);
  const values = inner ? inner.map(read) : grid.starts.map((_, i) => read(i));
  if (values.length === q) return values;
  const rule = `a table over ${abbreviate(ring)} needs ${abbreviate(ring.order)} values, got ${values.length}`;
  if (values.length > q) grid.fail(`${rule}: the extra ones start here`, q);
  if (values.length === 0) throw new InputError(`${rule}: the text is empty`);
  const last = grid.rowEnds.length - 1;
  const short = grid.rowEnds.findIndex(
    (_, row) => row < last && grid.width(row) < Math.max(grid.width(0), grid.width(last)),
  );
  if (short >= 0) grid.fail(`${rule}: this row is short`, grid.rowStart(short));
  throw new InputError(`${rule}: those from x = ${values.length} on are missing`);
}

/** Reads pairs `from:to`, as in `1:2, 2:1`, or in two columns. Entries are read as in `parseValueTable`. */
export function parseMoves(ring: Ring, text: string, options: TableOptions = {}): Map<RingElement, RingElement> {
  const grid = new Grid(text, true);
  const read = cellReader(ring, grid, options);
  if (CYCLES.test(grid.text)) {
    grid.fail("this may be a cycle or a pair: write each move as from:to, so that the cycle (1,2) is 1:2,2:1", 0);
  }
  const cells = markedPairs(grid) ?? twoColumns(grid);
  const moves = new Map<RingElement, RingElement>();
  for (let i = 0; i < cells.length; i += 2) {
    const from = read(cells[i]);
    if (moves.has(from)) grid.fail(`the image of ${abbreviate(from)} is given twice`, cells[i]);
    moves.set(from, read(cells[i + 1]));
  }
  return moves;
}

function fromPairs(ring: Ring, grid: Grid, read: CellReader, cells: readonly number[]): RingElement[] {
  const count = cells.length / 2;
  // The least missing x is at most the number of pairs, so a huge field needs no huge array.
  const values = new Array<RingElement>(Math.min(Number(ring.order), count + 1)).fill(-1);
  for (let i = 0; i < cells.length; i += 2) {
    const [x, y] = [Number(read(cells[i])), read(cells[i + 1])];
    if (x >= values.length) continue;
    if (values[x] !== -1) grid.fail(`the value at x = ${x} is given twice`, cells[i]);
    values[x] = y;
  }
  const missing = values.indexOf(-1);
  if (missing < 0) return values;
  const rule = `a table over ${abbreviate(ring)} needs ${abbreviate(ring.order)} pairs x, f(x), got ${count}`;
  throw new InputError(`${rule}: the value at x = ${missing} is missing`);
}

function cellReader(ring: Ring, grid: Grid, { hex = false }: TableOptions): CellReader {
  const elements = new Elements(ring);
  const readCell = (cell: string): RingElement => {
    const isBareHex = /^[\da-f]+$/i.test(cell);
    const literal = hex && isBareHex ? `0x${cell}` : /^(?:-?\d+|0x[\da-f]+|0b[01]+)(?=u?l{0,2}$)/i.exec(cell)?.[0];
    if (literal === undefined) {
      if (isBareHex)
        throw new InputError(`${abbreviate(cell)} looks hexadecimal: pass --hex, or write 0x before each entry`);
      return readExpression(cell, elements);
    }
    const form = literal.length < 12 ? Number(literal) : BigInt(literal);
    if (form >= 0 && form < ring.order) return ring.element(form);
    const range = `integer forms in ${abbreviate(ring)} run from 0 to ${abbreviate(ring.order - 1n)}`;
    throw new InputError(`${abbreviate(cell)} is out of range: ${range}`);
  };
  const order = Number(ring.order);
  return (index) => {
    const form = hex ? Number.NaN : grid.decimal(index);
    return form < order ? ring.element(form) : grid.read(index, readCell);
  };
}
