import { Permutation, parseGroup, wreathProduct } from "../../src/index.ts";

export const wr = (K, H) => wreathProduct(parseGroup(K), parseGroup(H));
export const perm = Permutation.parse;
export const texts = (items) => [...items].map(String).sort();

/** Everything that products of the generators reach, by text. */
export function generated(identity, generators, mul, format = String) {
  const found = new Map([[format(identity), identity]]);
  for (const a of found.values()) for (const g of generators) found.set(format(mul(a, g)), mul(a, g));
  return found;
}

export function first(items, count) {
  const found = [];
  for (const item of items) if (found.push(item) === count) break;
  return found;
}

export const integers = {
  identity: 0n,
  generators: [1n],
  order: () => undefined,
  mul: (a, b) => a + b,
  inverse: (a) => -a,
  equals: (a, b) => a === b,
  contains: (a) => typeof a === "bigint",
  elementOrder: (a) => (a === 0n ? 1n : undefined),
  conjugator: (a, b) => (a === b ? 0n : undefined),
  centralizer: () => integers,
  format: String,
  toString: () => "Z",
};

/** SL(2,p) as a user might write it: 2 × 2 matrices in flat arrays, with every question answered by search. */
export function matrices(p) {
  const mul = ([a, b, c, d], [e, f, g, h]) =>
    [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map((x) => x % p);
  const format = (a) => `[${a}]`;
  const equals = (a, b) => format(a) === format(b);
  const identity = [1, 0, 0, 1];
  const generators = [
    [1, 1, 0, 1],
    [1, 0, 1, 1],
  ];
  const all = [...generated(identity, generators, mul, format).values()];
  const carriers = (a, b) => all.filter((g) => equals(mul(a, g), mul(g, b)));
  const listed = (members) => ({
    generators: members,
    order: () => BigInt(members.length),
    elements: () => members,
    random: (random) => members[random.below(members.length)],
  });
  return {
    ...listed(all),
    identity,
    generators,
    mul,
    equals,
    format,
    parse: JSON.parse,
    inverse: (a) => all.find((b) => equals(mul(a, b), identity)),
    contains: (a) => all.some((b) => equals(a, b)),
    elementOrder: (a) => BigInt(generated(identity, [a], mul, format).size),
    conjugator: (a, b) => carriers(a, b)[0],
    centralizer: (a) => listed(carriers(a, a)),
    classRepresentatives: () => all.filter((a, i) => all.slice(0, i).every((b) => carriers(a, b).length === 0)),
    toString: () => `SL(2,${p})`,
  };
}
