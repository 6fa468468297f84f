import { ParseError } from "../core/errors.ts";
import { halfWidth } from "./scanner.ts";

/** The text of a table without what surrounds the values. Removed text turns into spaces, so places stay the same. */
export interface Body {
  readonly text: string;
  /** Where the values begin. */
  readonly start: number;
  /** The cells of the last line above the values, which may name the columns. */
  readonly header: readonly string[];
}

/** A spreadsheet's #N/A or #REF! is a faulty entry, and no comment. */
const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|#(?!N\/A|[A-Z/0]+[!?]).*|```\w*/g;
/** LaTeX around a matrix, PARI's `%1 =`, and Java's casts. */
const DECORATION =
  /(?:\b[A-Z] ?= ?)?(?:\\(?:left|right)[()[\]]|\\(?:begin|end)\{\w+\*?\}(?:\{[lcr| ]*\})?)|\\hline|(?<!\\)\\[[\]]|%\d+ =|\((?:byte|short|char)\)/g;
/** The line under the header of a Markdown or plain-text table. */
const RULE = /^[ \t|+:]*[-=]{3}[-= \t|+:]*$/gm;
/** What comes before the bracket in `uint8_t sbox[256] = {`, `S := [`, `s = new int[] {` or `s = [256]byte{`. */
const DECLARATION = /^[^=]{0,200}=\s*(?:new \w+\s*(?:\[\]\s*)+(?=\{)|\[[\w.]*\]\w+(?=\{)|(?=[[{(]))/;
/** The same before a call, as in `Mat([`, `m = np.array([` or `matrix(GF(5), [`. */
const CALL =
  /^(?:[^=]{0,200}=\s*(?:new )?[\w.]+|\s*[A-Za-z.]{3,})\s*\(\s*(?:[A-Z]\w*(?:\([^()]*\))?\s*,\s*)?(?=\[)|^(?:[^=]{0,200}=)?\s*SBox(?=\()/;
/** What may follow the list in a call. Another argument, as in `Mod([1, 2], 5)`, would pass for an entry. */
const CALL_END = /\s*(?:,\s*dtype\s*=\s*[\w.'"]+\s*)?\)/y;
const LINE = /[^\r\n]*/y;
const WORD_BREAK = /[\s,;|&"'[\]{}]+/;
const COLUMN_BREAK = /[,;\t|&]/;
const ARGUMENT_NAME = /^(x|in|input|from|index)$/i;
/** A row that starts with a number, or with what a program writes for a missing one. */
const FIRST_ENTRY = /^[\s"]*(?:\d+|NaN|-?inf(?:inity)?|null|none|#[\w/]+[!?]?)"?\s*[,;:\t]/i;
/** A line such as `q = 16`. */
const SETTING = /^\s*\p{L}\w*\s*=\s*[\w^]+\s*$/u;
const NOTATION = /0[xX][\da-fA-F]+|0b[01]+|\\(?:omega|cdot|times|mapsto|to)|(?:Z|Mod|Zmod[pn]ZObj)\(|[wω]/g;
/** A line's start decides whether it is a heading. */
const HEADING_LENGTH = 400;

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

/** Skips comments, titles, a header and a declaration. With `hex`, a word such as `7c` is a value. */
export function findBody(source: string, hex: boolean): Body {
  const text = halfWidth(source).replace(COMMENT, blank).replace(DECORATION, blank).replace(RULE, blank);
  let header: string[] = [];
  let start = 0;
  for (let next = 0; next < text.length; next = LINE.lastIndex + 1) {
    LINE.lastIndex = next;
    const line = (LINE.exec(text)?.[0] ?? "").slice(0, HEADING_LENGTH);
    const call = CALL.exec(line)?.[0];
    const declaration = call ?? DECLARATION.exec(line)?.[0];
    if (declaration) {
      const start = next + declaration.length;
      return { text: call && text[start] === "[" ? withoutCallEnd(text, source) : text, start, header: [] };
    }
    if (/[\p{L}\d[{(]/u.test(line)) {
      // Below the names of the columns, a line with a digit holds values.
      const isValues = argumentColumn(header) >= 0 && /\d/.test(line);
      if (isValues || !isHeading(line, hex)) return { text, start, header };
      if (argumentColumn(header) < 0) header = columnNames(line);
    } else if (header.length === 0) continue;
    start = LINE.lastIndex;
  }
  // With nothing below it, a title was meant as values, and its errors should show.
  return header.length > 1 && argumentColumn(header) >= 0 ? { text, start, header } : { text, start: 0, header: [] };
}

function withoutCallEnd(text: string, source: string): string {
  const end = text.lastIndexOf("]") + 1;
  if (end === 0) return text;
  CALL_END.lastIndex = end;
  const found = CALL_END.exec(text)?.[0];
  if (!found)
    throw new ParseError("expected ) after the list: give the list alone, without more arguments", source, end);
  return text.slice(0, end) + blank(found) + text.slice(end + found.length);
}

function columnNames(line: string): string[] {
  const parts = line.split(COLUMN_BREAK.test(line) ? COLUMN_BREAK : /\s+/);
  const names = parts.map((name) => name.replace(/["'$\\]/g, "").trim()).filter(Boolean);
  // More than two words without a separator are a title.
  return names.length > 2 && !COLUMN_BREAK.test(line) ? [line] : names;
}

/** The column that a header calls x, or that it calls t beside f(t), or −1. */
export function argumentColumn(header: readonly string[]): number {
  const x = header.findIndex((name) => /^x$/i.test(name));
  const isArgument = (name: string): boolean =>
    ARGUMENT_NAME.test(name) || header.some((other) => other.endsWith(`(${name})`) || other.endsWith(`[${name}]`));
  return x >= 0 ? x : header.findIndex(isArgument);
}

/** Whether a cell is a name, such as `x` or `S(x)`, rather than a value. */
export function isLabel(word: string, hex: boolean): boolean {
  return !(hex && /^[\da-f]+$/i.test(word)) && /\p{L}/u.test(word.replace(NOTATION, ""));
}

/** A row of values with a slip in it must not pass for a heading, so a heading is mostly names. */
function isHeading(line: string, hex: boolean): boolean {
  if (FIRST_ENTRY.test(line)) return false;
  if (SETTING.test(line)) return true;
  const words = line.split(WORD_BREAK).filter(Boolean);
  const labels = words.filter((word) => isLabel(word, hex));
  if (labels.length === 0) return false;
  const hasProse = labels.some((word) => /\p{L}{3}/u.test(word));
  if (hasProse && (labels.length > 1 || words.length <= 3) && /^\D/.test(words[0])) return true;
  return (hasProse || !words.some((word) => /^-?\d/.test(word))) && 2 * labels.length >= words.length;
}
