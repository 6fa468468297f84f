import { type Field, primitiveRoot, type Random, type RingElement } from "@ff/field";
import { CycleType } from "@ff/permgroup";
import { CyclotomicMap } from "../src/index.ts";

// Mappings as plain tables, for answers by enumeration.

export const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

export const divisorsOf = (n: number): number[] => range(n + 1).filter((d) => n % d === 0);

/** The nonzero elements, by logarithm. */
export const unitsOf = (F: Field): RingElement[] => range(Number(F.order) - 1).map((k) => F.pow(primitiveRoot(F), k));

export const tableOf = (f: CyclotomicMap): number[] => Array.from(f.field.elements(), (x) => Number(f.evaluate(x)));

/** First g, then h. */
export const times = (g: readonly number[], h: readonly number[]): number[] => g.map((i) => h[i]);

export function invert(g: readonly number[]): number[] {
  const inverse = [...g];
  for (const [i, image] of g.entries()) inverse[image] = i;
  return inverse;
}

export function typeOf(images: readonly number[]): CycleType {
  const seen = new Uint8Array(images.length);
  const lengths = images.map((_, start) => {
    let length = 0;
    for (let i = start; !seen[i]++; i = images[i]) length++;
    return length;
  });
  return CycleType.fromLengths(lengths.filter(Boolean));
}

/** Any coefficients, zero among them, and exponents in and out of 1 … m. */
export function randomForm(F: Field, d: number, random: Random) {
  const coefficients = range(d).map(() => (random.below(5) === 0 ? 0 : F.random(random)));
  const exponents = range(d).map(() => random.below(3 * Number(F.order)) - 5);
  return { coefficients, exponents, map: CyclotomicMap.from(F, coefficients, exponents) };
}
