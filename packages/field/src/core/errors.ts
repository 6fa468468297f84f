/** The base of every error that the packages throw on purpose. */
export abstract class AlgebraError extends Error {
  abstract readonly code: "invalid" | "limit";
}

/** The input breaks a rule. The message names the argument, the rule and the value received. */
export class InputError extends AlgebraError {
  override readonly name: string = "InputError";
  readonly code = "invalid";
}

/** The question is sound but past a stated limit. The message names the limit and any way round it. */
export class LimitError extends AlgebraError {
  override readonly name: string = "LimitError";
  readonly code = "limit";
}

/** A budget ran out or was cancelled. Unlike other limits it ends the whole computation: never catch it and go on. */
export class StoppedError extends LimitError {
  override readonly name: string = "StoppedError";
}

/** Text that cannot be read. The message shows the line, with a caret under the place. */
export class ParseError extends InputError {
  override readonly name: string = "ParseError";
  /** What is wrong, without the excerpt. */
  readonly reason: string;
  /** The whole text that was being read. */
  readonly source: string;
  /** The index of the fault in `source`. */
  readonly position: number;

  constructor(reason: string, source: string, position: number) {
    super(`${reason}${excerpt(source, position)}`);
    this.reason = reason;
    this.source = source;
    this.position = position;
  }
}

const EXCERPT_RADIUS = 36;

function excerpt(source: string, position: number): string {
  if (source.trim() === "") return "";
  const before = source.slice(0, position).split(/\r\n?|\n/);
  const head = before[before.length - 1];
  const tail = source.slice(position, position + EXCERPT_RADIUS + 1).split(/[\r\n]/)[0];
  const left = head.length > EXCERPT_RADIUS ? `…${head.slice(-EXCERPT_RADIUS)}` : head;
  const right = tail.length > EXCERPT_RADIUS ? `${tail.slice(0, EXCERPT_RADIUS)}…` : tail;
  const line = /[\r\n]/.test(source.trimEnd()) ? ` (line ${before.length})` : "";
  // Control characters would move the caret, or reach the terminal as commands.
  return `${line}\n  ${`${left}${right}`.replace(/\p{Cc}/gu, " ")}\n  ${" ".repeat(left.length)}^`;
}

/** A value short enough for a message: a long one keeps its two ends. */
export function abbreviate(value: { toString(): string }): string {
  const text = value.toString();
  return text.length <= 80 ? text : `${text.slice(0, 40)}…${text.slice(-20)} (${text.length} characters)`;
}
