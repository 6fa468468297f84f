import { type Budget, withBudget } from "@ff/field";
import { withKnownPrimes } from "@ff/field/integers";
import { parseIntegerList } from "@ff/field/notation";
import { type Answer, labelOf } from "./command.ts";
import { isOutOfReach } from "./failure.ts";
import { commonParameters, type Request } from "./request.ts";
import { toValue, type Value } from "./values.ts";

/** One key of a result. It has no value when it does not apply, or when it is missing. */
export interface Entry {
  readonly key: string;
  readonly label: string;
  readonly value?: Value;
  /** The limit that kept the value out of reach. */
  readonly missing?: string;
}

export interface Picture {
  readonly title: string;
  draw(): string | undefined;
}

export interface Result {
  readonly labels: readonly string[];
  /** Computed one by one as they are read, so the early ones can be shown before a slow one is ready. */
  readonly entries: Iterable<Entry>;
  /** Complete once the entries have been read. */
  readonly notes: readonly string[];
  readonly pictures: readonly Picture[];
}

/** What the place where a command runs adds to it. */
export interface Host extends Omit<Budget, "timeoutMs"> {
  onHint?(text: string): void;
}

/** Runs a command and hands its result to `consume`. Results are lazy, so the time limit covers both. */
export function execute<T>({ command, input }: Request, host: Host, consume: (result: Result) => T): T {
  const timeoutMs = commonParameters.timeout.read(input.timeout);
  const notes: string[] = [];
  const pictures: Picture[] = [];
  const keys = Object.entries(command.keys).map(([key, label]) => ({ key, label: labelOf(label) }));

  const run = (): T => {
    const answers = command.run(input, {
      expressions: Object.entries(command.parameters).flatMap(([name, { isExpression }]) =>
        isExpression ? (input[name] ?? []) : [],
      ),
      note: (text) => notes.push(text),
      hint: (text) => host.onHint?.(text),
      picture: (title, draw) => pictures.push({ title, draw }),
    });
    function* entries(): Iterable<Entry> {
      for (const { key, label } of keys) yield { key, label, ...settle(answers[key]) };
    }
    return consume({ labels: keys.map(({ label }) => label), entries: entries(), notes, pictures });
  };

  return withBudget({ ...host, timeoutMs }, () =>
    input.primes === undefined ? run() : withKnownPrimes(parseIntegerList(input.primes), run),
  );
}

function settle(answer: Answer): Pick<Entry, "value" | "missing"> {
  try {
    const shown = typeof answer === "function" ? answer() : answer;
    return shown === undefined ? {} : { value: toValue(shown) };
  } catch (error) {
    if (isOutOfReach(error)) return { missing: error.message };
    throw error;
  }
}

/** The message for an answer with keys out of reach. A limit that several of them met is given once. */
export function describeMissing(entries: readonly Entry[]): string {
  const reasons = new Set(entries.map(({ missing }) => missing));
  const clauses = [...reasons].map((reason) => {
    const labels = entries.filter(({ missing }) => missing === reason).map(({ label }) => label);
    return `out of reach (${labels.join(", ")}): ${reason}`;
  });
  return clauses.join("\n");
}
