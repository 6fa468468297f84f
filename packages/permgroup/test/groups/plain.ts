import { readFileSync } from "node:fs";
import { Permutation, PermutationGroup, parseGroup, symmetricGroup } from "../../src/index.ts";

export const p = Permutation.parse;
export const range = (n) => Array.from({ length: n }, (_, i) => i + 1);
export const fixture = (name) => parseGroup(readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), "utf8"));
export const factorial = (n) => range(n).reduce((product, i) => product * BigInt(i), 1n);
export const cycle = (points) => Permutation.fromCycles([points]);
export const mapOf = (n, f) => Permutation.fromImages(range(n).map((i) => f(i - 1) + 1));

/** The same group, with nothing known about it. */
export const unnamed = (G) => PermutationGroup.generatedBy(G.generators, { degree: G.degree });

/** Every product of the generators. */
export function closure(generators) {
  const elements = new Map([["()", Permutation.identity()]]);
  for (const x of elements.values()) for (const g of generators) elements.set(String(x.mul(g)), x.mul(g));
  return [...elements.values()];
}

export function wreath(K, H) {
  const k = K.degree;
  const top = H.generators.map((h) => mapOf(k * H.degree, (i) => k * (h.image(Math.floor(i / k) + 1) - 1) + (i % k)));
  return PermutationGroup.generatedBy([...K.generators, ...top], { degree: k * H.degree });
}

export function directProduct(A, B) {
  const degree = A.degree + B.degree;
  const shifted = B.generators.map((b) =>
    mapOf(degree, (i) => (i < A.degree ? i : A.degree + b.image(i - A.degree + 1) - 1)),
  );
  return PermutationGroup.generatedBy([...A.generators, ...shifted], { degree });
}

const PARENTS = ["S4", "S5", "S6", "D16", "Hol(8)", "Hol(9)", "AGL(3,2)", "GL(2,3)", "PGL(2,7)", "C6", "S1"].map(
  parseGroup,
);
const [S2, S3, S4] = [2, 3, 4].map(symmetricGroup);
PARENTS.push(wreath(S2, S4), wreath(S3, S2), wreath(S3, S3), directProduct(S3, S4), directProduct(wreath(S2, S2), S4));

/** A subgroup of order at most 1,344, relabeled and with spare points: trivial and intransitive ones are common. */
export function smallGroup(random) {
  const parent = PARENTS[random.below(PARENTS.length)];
  const degree = parent.degree + random.below(2);
  const relabeling = symmetricGroup(degree).random(random);
  const generators = range(random.below(4)).map(() =>
    parent
      .random(random)
      .pow(1 + random.below(3))
      .conjugateBy(relabeling),
  );
  return PermutationGroup.generatedBy(generators, { degree });
}
