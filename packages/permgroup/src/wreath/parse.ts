import { checkpoint, InputError, ParseError } from "@ff/field";
import { Permutation } from "../permutations/permutation.ts";
import { imagesOf, PermutationReader } from "../permutations/reader.ts";

const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "(": ")", "{": "}" };
/** Brackets and separators, and what hides them: comments, and LaTeX's `\,` and `\;`. */
const MARKS = /#[^\r\n]*|\\[,;]|[()[\]{},;]/g;

/** A stretch of the text that holds one component. */
export class Piece {
  constructor(
    private readonly source: string,
    private readonly start: number,
    private readonly end: number,
  ) {}

  /** Reads the piece. An error gets its place in the whole text. */
  read<T>(parse: (text: string) => T): T {
    checkpoint();
    try {
      return parse(this.source.slice(this.start, this.end));
    } catch (error) {
      if (error instanceof ParseError) throw new ParseError(error.reason, this.source, this.start + error.position);
      if (error instanceof InputError) throw new ParseError(error.message, this.source, this.start);
      throw error;
    }
  }
}

/** Cuts `[f, f, …; h]`, or the same in round brackets, at its outermost separators. */
export function splitElement(text: string): { base: Piece[]; top: Permutation } {
  const reader: PermutationReader = new PermutationReader(text);
  reader.skipHeading();
  const opener = reader.match(/[[(]/y) ?? reader.unexpected("a wreath element such as [(1,2), (), (1,2,3); (1,3)]");
  const base: Piece[] = [];
  const open = [CLOSERS[opener]];
  let start = reader.skip();
  const marks = new RegExp(MARKS);
  marks.lastIndex = start;
  for (;;) {
    const { 0: mark = "", index = text.length } = marks.exec(text) ?? {};
    const isOutermost = open.length === 1;
    if (mark in CLOSERS) open.push(CLOSERS[mark]);
    else if (isOutermost && (mark === "," || mark === ";")) {
      if (index > start) base.push(new Piece(text, start, index));
      else if (mark === ",") reader.fail(`expected base component ${base.length + 1}`, index);
      reader.position = index + 1;
      start = reader.skip();
      if (mark === ";") break;
    } else if (!isOutermost && mark === open.at(-1)) open.pop();
    else if (/^[)\]}]?$/.test(mark)) {
      const wanted = isOutermost ? '";" and the top component' : `"${open.at(-1)}"`;
      reader.fail(`expected ${wanted}, ${mark ? `found "${mark}"` : "but the text ends"}`, index);
    }
  }
  const written = reader.permutation();
  reader.rejectRunTogether(written);
  reader.expect(open[0], `"${open[0]}" after the top component`);
  reader.finish("wreath element");
  return { base, top: new Permutation(imagesOf(written)) };
}
