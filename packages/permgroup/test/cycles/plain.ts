import { CycleIndex, CycleType } from "../../src/index.ts";

// Permutations as plain lists of images of 0 … n − 1, for answers by enumeration.

export const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

export function typeOf(images: number[]): CycleType {
  const seen = new Set<number>();
  const lengths = images.map((_, start) => {
    const before = seen.size;
    for (let i = start; !seen.has(i); i = images[i]) seen.add(i);
    return seen.size - before;
  });
  return CycleType.fromLengths(lengths.filter(Boolean));
}

export const indexOf = (group: number[][]): CycleIndex =>
  CycleIndex.from(group.map((g) => ({ cycleType: typeOf(g), elements: 1 })));

export const symmetric = (n: number): number[][] =>
  n === 0 ? [[]] : symmetric(n - 1).flatMap((g) => range(n).map((i) => g.toSpliced(i, 0, n - 1)));

export const cyclic = (n: number): number[][] => range(n).map((k) => range(n).map((i) => (i + k) % n));

export const tuples = <T>(items: T[], size: number): T[][] =>
  size === 0 ? [[]] : tuples(items, size - 1).flatMap((rest) => items.map((item) => [...rest, item]));

export const onPairs = (g: number[], h: number[]): number[] => g.flatMap((i) => h.map((j) => i * h.length + j));

export const onUnion = (g: number[], h: number[]): number[] => [...g, ...h.map((j) => j + g.length)];
