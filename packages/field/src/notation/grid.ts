import { checkpoint } from "../core/budget.ts";
import { InputError, ParseError } from "../core/errors.ts";
import { Cutter } from "./cutter.ts";
import { findBody } from "./preamble.ts";
import { SAFE_DIGITS } from "./scanner.ts";

/** Text cut into cells and rows: the one layout reader behind tables, lists and matrices. */
export class Grid {
  readonly source: string;
  /** The source with its comments blanked. */
  readonly text: string;
  readonly header: readonly string[];
  /** Where each cell starts and ends. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** For each row, the number of cells up to its end. */
  readonly rowEnds: number[] = [];
  /** The cells that follow `:` or an arrow. */
  readonly images: number[] = [];
  /** Whether the mark of a transpose follows the cells. */
  isTransposed = false;

  /** With `hex`, words such as `7c` count as values when titles are skipped. */
  constructor(source: string, hex = false) {
    if (typeof source !== "string") throw new InputError(`expected text to read, got the ${typeof source} ${source}`);
    const body = findBody(source, hex);
    this.source = source;
    this.text = body.text;
    this.header = body.header;
    new Cutter(this, body.start).run();
  }

  get size(): number {
    return this.starts.length;
  }

  cell(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  /** The value of a cell of a few decimal digits, and NaN for any other. It makes no string. */
  decimal(index: number): number {
    const [start, end] = [this.starts[index], this.ends[index]];
    let value = end - start <= SAFE_DIGITS ? 0 : Number.NaN;
    for (let i = start; i < end; i++) {
      const digit = this.text.charCodeAt(i) - 48;
      if (digit < 0 || digit > 9) return Number.NaN;
      value = 10 * value + digit;
    }
    return value;
  }

  rowStart(row: number): number {
    return row === 0 ? 0 : this.rowEnds[row - 1];
  }

  width(row: number): number {
    return this.rowEnds[row] - this.rowStart(row);
  }

  /** Reads one cell. An error shows its place in the whole text. */
  read<T>(index: number, reader: (cell: string) => T): T {
    if (index % 4096 === 4095) checkpoint("reading", index, this.size);
    try {
      const cell = this.cell(index);
      // Without a point or a sign, 1e0 is hexadecimal.
      return reader(/\.|e\+/i.test(cell) ? wholeNumber(cell) : cell);
    } catch (error) {
      if (error instanceof ParseError) this.fail(error.reason, index, error.position);
      if (error instanceof InputError) this.fail(error.message, index);
      throw error;
    }
  }

  fail(reason: string, index: number, offset = 0): never {
    throw new ParseError(reason, this.source, this.starts[index] + offset);
  }
}

/**
 * Spreadsheets and NumPy write 12 as 12.0 or 1.20e+01. Left for the reader to refuse are 12.000, which may be twelve
 * thousand, and 1.2e+05, which may have been rounded.
 */
function wholeNumber(cell: string): string {
  const [, whole, fraction = "", exponent] = /^(-?\d+)(?:\.(\d+))?(?:e\+?(\d+))?$/i.exec(cell) ?? [];
  const shift = Number(exponent ?? 0);
  const isAmbiguous = exponent === undefined ? fraction.length === 3 : shift > fraction.length;
  return whole && !isAmbiguous && /^0*$/.test(fraction.slice(shift)) ? whole + fraction.slice(0, shift) : cell;
}
