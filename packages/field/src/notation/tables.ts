import { abbreviate, InputError } from "../core/errors.ts";
import type { RingElement } from "../rings/arithmetic.ts";
import type { Ring } from "../rings/ring.ts";
import { Elements } from "./element.ts";
import { Grid } from "./grid.ts";
import { isLabel } from "./preamble.ts";
import { readExpression } from "./reader.ts";

/** Choices in reading a table. */
export interface TableOptions {
  /** Read plain entries as hexadecimal, as in `63 7c 77`. */
  readonly hex?: boolean;
}

type CellReader = (index: number) => RingElement;

const ARGUMENT_NAME = /^(x|in|input|from|index)$/i;

/**
 * Reads a table of values and returns the images of the integer forms 0 … q − 1. Plain integers are integer forms, and
 * other entries are expressions. The values may stand in rows of any width, with or without brackets, comments, a title
 * and numbered rows and columns; or as pairs x, f(x) in two columns or two rows, in any order.
 */
export function parseValueTable(ring: Ring, text: string, options: TableOptions = {}): RingElement[] {
  const grid = new Grid(text, true);
  const read = cellReader(ring, grid, options);
  const q = Number(ring.order);
  const rows = grid.rowEnds.length;
  const hasTwoColumns = grid.size === 2 * rows && grid.rowEnds.every((end, row) => end === 2 * row + 2);
  if (grid.images.length > 0 || (hasTwoColumns && (grid.header.length === 2 || (grid.size !== q && rows > 1)))) {
    return fromPairs(ring, grid, read, columnPairs(grid));
  }
  const labelled = rows > 0 && isLabel(grid.cell(0), true);
  if (rows === 2 && grid.width(0) === grid.width(1) && (labelled || grid.width(0) === q)) {
    const [skip, width] = [labelled ? 1 : 0, grid.width(0)];
    const columns = Array.from({ length: width - skip }, (_, i) => i + skip);
    if (labelled || columns.every((i) => Number(read(i)) === i)) {
      return fromPairs(
        ring,
        grid,
        read,
        columns.flatMap((i) => [i, width + i]),
      );
    }
  }
  const inner = grid.size === q ? undefined : cellsInsideMargins(grid, q);
  const values = inner ? inner.map(read) : grid.starts.map((_, i) => read(i));
  if (values.length === q) return values;
  const rule = `a table over ${abbreviate(ring)} needs ${abbreviate(ring.order)} values, got ${values.length}`;
  if (values.length > q) grid.fail(`${rule}: the extra ones start here`, q);
  const short = grid.rowEnds.findIndex((_, row) => row < rows - 1 && grid.width(row) === grid.width(rows - 1) - 1);
  if (short >= 0) grid.fail(`${rule}: a value is missing, and this row is short`, grid.rowStart(short));
  throw new InputError(`${rule}: those from x = ${values.length} on are missing`);
}

/** Reads pairs `from:to`, as in `1:2, 2:1`, or in two columns. Entries are read as in `parseValueTable`. */
export function parseMoves(ring: Ring, text: string, options: TableOptions = {}): Map<RingElement, RingElement> {
  const grid = new Grid(text, true);
  const uneven = grid.images.length > 0 ? -1 : grid.rowEnds.findIndex((_, row) => grid.width(row) !== 2);
  if (uneven >= 0) grid.fail("expected pairs from:to, as in 1:2,2:1", grid.rowStart(uneven));
  const read = cellReader(ring, grid, options);
  const cells = columnPairs(grid);
  const moves = new Map<RingElement, RingElement>();
  for (let i = 0; i < cells.length; i += 2) {
    const from = read(cells[i]);
    if (moves.has(from)) grid.fail(`the image of ${abbreviate(from)} is given twice`, cells[i]);
    moves.set(from, read(cells[i + 1]));
  }
  return moves;
}

/** The cells in the order x, f(x), x, f(x), …. */
function columnPairs(grid: Grid): number[] {
  const { images, header, size } = grid;
  if (images.length > 0) {
    if (size === 0) throw new InputError("expected pairs from:to, as in 1:2,2:1, but the text holds no entry");
    const wrong = images.findIndex((cell, pair) => cell !== 2 * pair + 1);
    if (wrong >= 0 || size !== 2 * images.length) {
      grid.fail("expected a pair from:to", Math.min(2 * (wrong < 0 ? images.length : wrong), size - 1));
    }
  }
  const swapped =
    images.length === 0 && header.length === 2 && ARGUMENT_NAME.test(header[1]) && !ARGUMENT_NAME.test(header[0]);
  return grid.starts.map((_, i) => (swapped ? i ^ 1 : i));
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

/** The q values of a table whose rows, columns or both are numbered, as standards print an S-box. */
function cellsInsideMargins(grid: Grid, q: number): number[] | undefined {
  const rows = grid.rowEnds.length;
  const counts = (cells: readonly number[], step: number): boolean =>
    [10, 16].some((base) =>
      cells.every((cell, i) => Number.parseInt(grid.cell(cell).replace(/^0?x|^_/i, ""), base) === i * step),
    );
  for (const [top, left] of [
    [1, 1],
    [0, 1],
    [1, 0],
  ]) {
    const width = q / (rows - top);
    if (rows - top < 2 || !Number.isInteger(width)) continue;
    const firsts = grid.rowEnds.slice(top).map((_, row) => grid.rowStart(row + top));
    if (!firsts.every((_, row) => grid.width(row + top) === width + left)) continue;
    const run = (start: number): number[] => Array.from({ length: width }, (_, i) => start + i);
    const corner = grid.width(0) - width;
    if (top && !((corner === 0 || corner === left) && counts(run(corner), 1))) continue;
    if (left && !counts(firsts, 1) && !counts(firsts, width)) continue;
    return firsts.flatMap((first) => run(first + left));
  }
  return undefined;
}

function cellReader(ring: Ring, grid: Grid, { hex = false }: TableOptions): CellReader {
  const elements = new Elements(ring);
  const readCell = (cell: string): RingElement => {
    const isBareHex = /^[\da-f]+$/i.test(cell);
    const literal = hex && isBareHex ? `0x${cell}` : /^(?:-?\d+|0x[\da-f]+|0b[01]+)(?=u?$)/i.exec(cell)?.[0];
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
