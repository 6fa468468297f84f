import { forEachCycle, type Images, identityImages } from "../permutations/images.ts";
import type { Pattern } from "../search/pattern.ts";

/** Cycles of a pattern that show the same colors, each listed from a point where the colors read least. */
export interface Necklaces {
  readonly cycles: number[][];
  /** The least rotation that keeps the colors. */
  readonly period: number;
}

/** A generator of the stabilizer of a pattern in Sym, which is written out only on demand. */
export interface Symmetry {
  readonly isOdd: boolean;
  images(degree: number): Images;
}

/** The cycles of a pattern, grouped by their colors up to rotation. */
export function necklacesOf({ images, colors }: Pattern): Map<string, Necklaces> {
  const kinds = new Map<string, Necklaces>();
  forEachCycle(images, (cycle, length) => {
    const { start, period } = leastRotation(length, (i) => colors[cycle[i % length]]);
    const points: number[] = [];
    for (let i = 0; i < length; i++) points.push(cycle[(start + i) % length]);
    let key = `${length}:`;
    for (let i = 0; i < period; i++) key += `${colors[points[i]]},`;
    const kind = kinds.get(key);
    if (kind) kind.cycles.push(points);
    else kinds.set(key, { cycles: [points], period });
  });
  return kinds;
}

/** Shiloach's duel of two candidates: a mismatch after k equal colors rules out k + 1 starts, and a tie is a period. */
function leastRotation(length: number, color: (i: number) => number): { start: number; period: number } {
  let [start, rival, matched] = [0, 1, 0];
  while (rival < length && matched < length) {
    const difference = color(start + matched) - color(rival + matched);
    if (difference === 0) {
      matched++;
      continue;
    }
    if (difference < 0) rival += matched + 1;
    else {
      start = Math.max(start + matched + 1, rival);
      rival = start + 1;
    }
    matched = 0;
  }
  return { start, period: rival < length ? rival - start : length };
}

/** Generators of C ≀ Sym(m), for m like cycles with a group C of rotations. */
export function symmetries({ cycles, period }: Necklaces): Symmetry[] {
  const { length } = cycles[0];
  const rotation: Symmetry = {
    isOdd: (length - period) % 2 === 1,
    images(degree) {
      const result = identityImages(degree);
      for (let i = 0; i < length; i++) result[cycles[0][i]] = cycles[0][(i + period) % length];
      return result;
    },
  };
  const shift = (count: number): Symmetry => ({
    isOdd: (length * (count - 1)) % 2 === 1,
    images(degree) {
      const result = identityImages(degree);
      for (let c = 0; c < count; c++)
        for (let i = 0; i < length; i++) result[cycles[c][i]] = cycles[(c + 1) % count][i];
      return result;
    },
  });
  const result = period < length ? [rotation] : [];
  if (cycles.length > 1) result.push(shift(2));
  if (cycles.length > 2) result.push(shift(cycles.length));
  return result;
}
