/** The text of a table without what surrounds the values. Removed text turns into spaces, so places stay the same. */
export interface Body {
  readonly text: string;
  /** Where the values begin. */
  readonly start: number;
  /** The words of the last line above the values, which may name the columns. */
  readonly header: readonly string[];
}

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|#.*|\\hline|\\(?:begin|end)\{\w+\*?\}(?:\{[lcr| ]*\})?/g;
/** The line under the header of a Markdown or plain-text table. */
const RULE = /^[ \t|+:]*[-=]{3}[-= \t|+:]*$/gm;
/** What comes before the bracket in `uint8_t sbox[256] = {`, `S := [`, `Mat([` or `m = np.array([`. */
const DECLARATION = /^[^=]{0,200}=\s*(?:[\w.]+\s*\(\s*(?=\[))?(?=[[{(])|^\s*[A-Za-z.]{3,}\s*\(\s*(?=\[)/;
const LINE = /[^\r\n]*/y;
const WORD_BREAK = /[\s,;|&"'[\]{}]+/;
const NOTATION = /0[xX][\da-fA-F]+|0b[01]+|\\(?:omega|cdot|times)|(?:Z|Mod|Zmod[pn]ZObj)\(|[wω]/g;
/** A line's start decides whether it is a heading. */
const HEADING_LENGTH = 400;

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

/** Skips comments, titles, a header and a declaration. With `hex`, a word such as `7c` is a value. */
export function findBody(source: string, hex: boolean): Body {
  let text = source.replace(COMMENT, blank).replace(RULE, blank);
  let header: string[] = [];
  let start = 0;
  for (let next = 0; next < text.length; next = LINE.lastIndex + 1) {
    LINE.lastIndex = next;
    const line = (LINE.exec(text)?.[0] ?? "").slice(0, HEADING_LENGTH);
    const declaration = DECLARATION.exec(line)?.[0];
    if (declaration) {
      const close = declaration.includes("(") && !/\)[^(]*$/.test(declaration) ? text.lastIndexOf(")") : -1;
      if (close >= 0) text = `${text.slice(0, close)} ${text.slice(close + 1)}`;
      return { text, start: next + declaration.length, header: [] };
    }
    const words = line.split(WORD_BREAK).filter(Boolean);
    if (words.length === 0 && !/[[{]/.test(line)) continue;
    if (!isHeading(words, hex)) return { text, start, header };
    header = words;
    start = LINE.lastIndex;
  }
  // With nothing below them, those lines were meant as values, and their errors should show.
  return { text, start: 0, header: [] };
}

/** Whether a cell is a name, such as `x` or `S(x)`, rather than a value. */
export function isLabel(word: string, hex: boolean): boolean {
  return !(hex && /^[\da-f]+$/i.test(word)) && /\p{L}/u.test(word.replace(NOTATION, ""));
}

/** A row of values with a slip in it must not pass for a heading, so a heading is mostly names. */
function isHeading(words: readonly string[], hex: boolean): boolean {
  const labels = words.filter((word) => isLabel(word, hex));
  if (labels.length === 0) return false;
  const hasProse = labels.some((word) => /\p{L}{3}/u.test(word));
  if (hasProse && (labels.length > 1 || words.length <= 3) && /^\D/.test(words[0])) return true;
  return (hasProse || labels[0] === words[0]) && 2 * labels.length >= words.length;
}
