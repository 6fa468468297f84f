import {
  type Entry,
  type Format,
  inlineLatex,
  inlineText,
  type Result,
  render,
  type Shown,
  summands,
  take,
  type Value,
} from "@ff/demo";
import type { Cell, Row, View } from "../messages.ts";

/** What fits on a screen, and what KaTeX typesets in a fraction of a second: for each key, and for one cell. */
const MAX_ROWS = 100;
const MAX_KEY_LENGTH = 12_000;
const MAX_CELL_LENGTH = 2_000;

/** The value with its lazy items read, as far as the screen needs them and one more to tell whether it goes on. */
function settle(value: Value | undefined): Value | undefined {
  const start = <T>(items: Iterable<T>): T[] => [...take(items, BigInt(MAX_ROWS + 1), (item) => item)];
  if (value?.kind === "table" && !Array.isArray(value.rows)) return { ...value, rows: start(value.rows) };
  if (value?.kind === "list" && value.isBlock) return { ...value, items: start(value.items) };
  return value;
}

/** Makes the cells of one key, and remembers whether it had to shorten any. */
class Typesetter {
  length = 0;
  hasShortened = false;

  cell(shown: Shown): Cell {
    const cell = this.shorten(inlineText(shown), shown);
    this.length += (cell.latex ?? cell.text).length;
    return cell;
  }

  private shorten(text: string, shown: Shown): Cell {
    const isLong = text.length > MAX_CELL_LENGTH;
    this.hasShortened ||= isLong;
    const plain = isLong ? `${text.slice(0, MAX_CELL_LENGTH)} …` : text;
    // KaTeX cannot break a long number over lines.
    if (/^\d{30,}$|\d{80}/.test(plain) || (typeof shown === "object" && "kind" in shown && shown.kind === "document"))
      return { text: plain };
    const latex = inlineLatex(shown);
    if (/^\\text\{[^{}]*\}$/.test(latex)) return { text: plain };
    if (!isLong) return { text, latex };
    const terms = summands(latex.slice(0, MAX_CELL_LENGTH)).slice(0, -1);
    return { text: plain, latex: terms.length > 0 ? `${terms.join(" ")} + \\cdots` : undefined };
  }
}

function gridOf(value: Value): Shown[][] {
  if (value.kind === "table") return Array.from(value.rows, (row) => Object.keys(value.columns).map((key) => row[key]));
  if (value.kind === "list" && value.isBlock) return Array.from(value.items, (item) => [item]);
  if (value.kind === "product" && inlineText(value).length > MAX_CELL_LENGTH) {
    return value.factors.map((factor) => [{ kind: "product", factors: [factor] }]);
  }
  return [[value]];
}

function toRow(label: string, value: Value): Row {
  const grid = gridOf(value);
  if (grid.length === 0) return { label, cells: [[{ text: "none" }]] };
  const typesetter = new Typesetter();
  const cells: Cell[][] = [];
  for (const row of grid.slice(0, MAX_ROWS)) {
    if (typesetter.length < MAX_KEY_LENGTH) cells.push(row.map((shown) => typesetter.cell(shown)));
  }
  const total = "count" in value ? value.count : value.kind === "product" ? grid.length : undefined;
  const headings = value.kind === "table" ? Object.values(value.columns) : undefined;
  if (cells.length === grid.length)
    return { label, cells, headings, cut: typesetter.hasShortened ? "Cut short." : undefined };
  return { label, cells, headings, cut: `The first ${cells.length}${total === undefined ? "" : ` of ${total}`}.` };
}

const isSvg = (value?: Value): value is Extract<Value, { kind: "document" }> =>
  value?.kind === "document" && value.format === "svg";

/** The result for the screen. A key that holds an SVG file joins the pictures. */
export function toView(lazy: Result, hints: readonly string[]): { view: View; pictures: Result["pictures"] } {
  const entries = Array.from(lazy.entries, (entry): Entry => ({ ...entry, value: settle(entry.value) }));
  const rows = entries.flatMap(({ label, value, missing }): Row[] => {
    if (missing !== undefined) return [{ label, cells: [], missing }];
    return value === undefined || isSvg(value) ? [] : [toRow(label, value)];
  });
  const copy = (format: Format): string => {
    const lines: string[] = [];
    render({ ...lazy, entries }, format, { line: (text) => lines.push(text) });
    return lines.join("\n");
  };
  const isWhole = rows.every(({ cut }) => cut === undefined);
  const copies = isWhole ? { text: copy("text"), latex: copy("latex"), json: copy("json") } : undefined;
  const files = entries.flatMap(({ label, value }) =>
    isSvg(value) ? [{ title: label, draw: () => value.source }] : [],
  );
  return {
    view: { rows, notes: [...lazy.notes, ...hints], copies },
    pictures: files.length > 0 ? files : lazy.pictures,
  };
}
