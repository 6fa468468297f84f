import { InputError } from "../core/errors.ts";
import type { RingElement } from "../rings/arithmetic.ts";
import type { Ring } from "../rings/ring.ts";
import { Elements } from "./element.ts";
import { Grid } from "./grid.ts";
import { parseInteger } from "./integer.ts";
import { readExpression } from "./reader.ts";

function readCells<T>(text: string, what: string, reader: (cell: string) => T): [Grid, T[]] {
  const grid = new Grid(text);
  if (grid.size === 0) throw new InputError(`expected ${what}, but the text holds no entry`);
  if (grid.images.length > 0) grid.fail(`expected ${what}, but found a pair`, Math.max(grid.images[0] - 1, 0));
  return [grid, grid.starts.map((_, i) => grid.read(i, reader))];
}

function elementReader(ring: Ring): (cell: string) => RingElement {
  const elements = new Elements(ring);
  return (cell) => {
    // A spreadsheet's accounting format writes −5 as (5).
    if (/^\(\d+\)$/.test(cell))
      throw new InputError("a number in brackets may mean its negative: write it bare, with its sign");
    return readExpression(cell, elements);
  };
}

/** Reads integers parted by commas, semicolons, spaces or lines, with or without brackets and comments. */
export function parseIntegerList(text: string): bigint[] {
  return readCells(text, "a list of integers", (cell) => parseInteger(cell))[1];
}

/** Reads a list in the same layouts. Each entry is an expression, as for `parseElement`. */
export function parseElementList(ring: Ring, text: string): RingElement[] {
  return readCells(text, "a list", elementReader(ring))[1];
}

/**
 * Reads the rows of a matrix: `1,1;1,0`, `[[1,1],[1,0]]`, PARI's `[1,1;1,0]`, or a file with one row a line, under
 * any title. Each entry is an expression, as for `parseElement`. The rows must be equally long.
 */
export function parseMatrix(ring: Ring, text: string): RingElement[][] {
  const read = elementReader(ring);
  // GAP displays a zero as a dot.
  const [grid, entries] = readCells(text, "a matrix", (cell) => (cell === "." ? ring.zero : read(cell)));
  const rows = grid.rowEnds.map((end, row) => {
    if (grid.width(row) !== grid.width(0)) {
      const counts = `row 1 has ${grid.width(0)} entries and row ${row + 1} has ${grid.width(row)}`;
      grid.fail(`the rows of a matrix must be equally long, but ${counts}`, grid.rowStart(row));
    }
    return entries.slice(grid.rowStart(row), end);
  });
  return grid.isTransposed ? rows[0].map((_, column) => rows.map((row) => row[column])) : rows;
}
