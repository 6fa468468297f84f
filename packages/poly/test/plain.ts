// Schoolbook algorithms on arrays of ring elements, constant term first: the truth that the fast ones are held to.
import { Poly } from "../src/index.ts";

export function trimmed(a) {
  const result = [...a];
  while (result.length > 0 && !result.at(-1)) result.pop();
  return result;
}

export function product(R, a, b) {
  const result = new Array(a.length + b.length).fill(R.zero);
  for (const [i, u] of a.entries()) for (const [j, v] of b.entries()) result[i + j] = R.add(result[i + j], R.mul(u, v));
  return trimmed(result);
}

export const valueAt = (R, a, x) => a.reduceRight((sum, c) => R.add(R.mul(sum, x), c), R.zero);

export function determinant(F, rows) {
  const m = rows.map((row) => [...row]);
  let value = F.one;
  for (let i = 0; i < m.length; i++) {
    const pivot = m.findIndex((row, k) => k >= i && row[i]);
    if (pivot < 0) return F.zero;
    if (pivot !== i) [m[i], m[pivot], value] = [m[pivot], m[i], F.neg(value)];
    value = F.mul(value, m[i][i]);
    for (let k = i + 1; k < m.length; k++) {
      const ratio = F.div(m[k][i], m[i][i]);
      m[k] = m[k].map((c, j) => F.sub(c, F.mul(ratio, m[i][j])));
    }
  }
  return value;
}

/** All monic polynomials of a degree, in the order of `compare`. */
export function monics(F, degree) {
  const q = Number(F.order);
  return Array.from({ length: q ** degree }, (_, code) =>
    Poly.from(F, [...Array.from({ length: degree }, (_, i) => Math.floor(code / q ** i) % q), 1]),
  );
}

/** The factorization of every monic polynomial up to a degree, by a sieve: its irreducible factors in order, with repeats. */
export function sieve(F, maxDegree) {
  const all = Array.from({ length: maxDegree + 1 }, (_, degree) => monics(F, degree));
  const table = new Map(all.flat().map((f) => [`${f}`, f.degree > 0 ? [f] : []]));
  const irreducible = new Set(table.keys());
  for (const f of all.slice(1).flat()) {
    if (!irreducible.has(`${f}`)) continue;
    for (const g of all.slice(1, maxDegree - f.degree + 1).flat()) {
      const multiple = `${Poly.from(F, product(F, f.coefficients(), g.coefficients()))}`;
      if (irreducible.delete(multiple)) table.set(multiple, [f, g]);
    }
  }
  const factorsOf = (f) => {
    const [least, rest] = table.get(`${f}`);
    return rest ? [least, ...factorsOf(rest)] : least ? [least] : [];
  };
  return all.flat().map((f) => ({ f, factors: factorsOf(f) }));
}

/** The least e with g^e = 1 modulo m, by stepping. */
export function orderByStepping(g, m) {
  const one = Poly.one(m.ring).mod(m);
  let a = g.mod(m);
  for (let e = 1n; e <= m.ring.order ** BigInt(m.degree); e++, a = a.mul(g).mod(m)) if (a.equals(one)) return e;
  return undefined;
}

/** Any polynomial below a length, monic or not. */
export const randomBelow = (R, length, random) =>
  Poly.from(
    R,
    Array.from({ length }, () => R.random(random)),
  );
