/** The letter pairs of a word. A slip of the keys keeps most of them. */
function pairs(word: string): Set<string> {
  const padded = ` ${word.slice(0, 40).replace(/^-+/, "").toLowerCase()} `;
  return new Set(Array.from(padded.slice(1), (letter, i) => padded[i] + letter));
}

/** Dice's coefficient. */
function likeness(a: Set<string>, b: Set<string>): number {
  return (2 * [...a].filter((pair) => b.has(pair)).length) / (a.size + b.size);
}

/** The way on from an unknown word: the known one that it resembles, or else all of them after `lead`. */
export function suggestion(word: string, known: readonly string[], lead: string): string {
  const scores = known.map((other) => likeness(pairs(word), pairs(other)));
  const best = Math.max(...scores);
  return best >= 0.5 ? `did you mean ${known[scores.indexOf(best)]}?` : `${lead} ${known.join(", ")}`;
}
