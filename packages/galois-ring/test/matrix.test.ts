import { GF, LimitError, Random, Zmod } from "@ff/field";
import { Poly } from "@ff/poly";
import fc from "fast-check";
import { expect, it } from "vitest";
import { GR, Matrix } from "../src/index.ts";

const local = [GF(2), GF(9), Zmod(8), GR(27), GR(4, 2), GR(2n ** 32n), GR(2n ** 64n), GR(81, 6)];
const composite = [Zmod(12), Zmod(10n ** 12n)];

function forRandomMatrices(rings, largest, check) {
  const property = fc.property(fc.constantFrom(...rings), fc.nat(), (R, seed) => {
    const random = new Random(seed);
    const entry = () => R.mul(R.random(random), R.fromInteger([1, 1, 0, 2, 3, 6, 36][random.below(7)]));
    const matrix = (height, width) =>
      Matrix.from(
        R,
        Array.from({ length: height }, () => Array.from({ length: width }, entry)),
      );
    check(R, matrix, () => 1 + random.below(largest));
  });
  fc.assert(property, { seed: 3, numRuns: 80 });
}

function laplace(rows) {
  if (rows.length === 1) return rows[0][0];
  const terms = rows[0].map((entry, j) => entry.mul(laplace(rows.slice(1).map((row) => row.toSpliced(j, 1)))));
  return terms.reduce((sum, term, j) => (j % 2 ? sum.sub(term) : sum.add(term)));
}

it("multiplies as the definition says", () =>
  forRandomMatrices([...local, ...composite], 9, (R, matrix, size) => {
    const inner = size();
    const [A, B] = [matrix(size(), inner), matrix(inner, size())];
    const dot = (row, j) => row.reduce((sum, entry, k) => R.add(sum, R.mul(entry, B.get(k, j))), R.zero);
    expect(A.mul(B).toArray()).toEqual(A.toArray().map((row) => B.toArray()[0].map((_, j) => dot(row, j))));
    expect(Matrix.parse(R, `${A}`).toArray()).toEqual(A.toArray());
  }));

it("has det(x − A) as its characteristic polynomial, and is a root of it", () =>
  forRandomMatrices([...local, ...composite], 5, (R, matrix, size) => {
    const n = size();
    const A = matrix(n, n);
    const chi = A.characteristicPolynomial();
    expect(`${chi}`).toBe(
      `${laplace(A.toArray().map((row, i) => row.map((a, j) => Poly.from(R, [R.neg(a), Number(i === j)]))))}`,
    );
    expect(A.substituteInto(chi).equals(A.sub(A))).toBe(true);
    if (R.isUnit(A.determinant())) expect(A.mul(A.pow(-1)).equals(Matrix.identity(R, n))).toBe(true);
    else expect(() => A.inverse()).toThrow(/no inverse/);
    expect(A.pow(1001n ** 4n).equals(A.pow(1001).pow(1001).pow(1001).pow(1001))).toBe(true);
  }));

it("is diagonalized by its Smith form", () =>
  forRandomMatrices(local, 7, (R, matrix, size) => {
    const A = matrix(size(), size());
    const { left, diagonal, right } = A.smithForm();
    expect(left.mul(A).mul(right).toArray()).toEqual(diagonal.toArray());
    expect([R.isUnit(left.determinant()), R.isUnit(right.determinant())]).toEqual([true, true]);
    const entries = diagonal.toArray().map((row, i) => BigInt(row[i] ?? 0) || R.characteristic);
    expect(entries.every((entry, i) => (entries[i + 1] ?? R.characteristic) % entry === 0n)).toBe(true);
  }));

it("has the kernel that enumeration finds", () =>
  forRandomMatrices([Zmod(8), Zmod(9), Zmod(12), GF(4), GR(4, 2)], 3, (R, matrix, size) => {
    const A = matrix(size(), size());
    const zero = new Array(A.columnCount).fill(0);
    const multiples = (v) => [
      ...new Map([...R.elements()].map((c) => v.map((a) => R.mul(a, c))).map((u) => [`${u}`, u])).values(),
    ];
    const span = (generators) =>
      generators.reduce(
        (sums, v) => multiples(v).flatMap((u) => sums.map((s) => s.map((a, i) => R.add(a, u[i])))),
        [zero],
      );
    const kernel = span(Matrix.identity(R, A.columnCount).toArray()).filter((v) => A.apply(v).every((a) => a === 0));
    expect(span(A.kernel()).map(String).sort()).toEqual(kernel.map(String).sort());
    expect(A.kernelSize()).toBe(BigInt(kernel.length));
  }));

it("names the fault in bad input", () => {
  const [R, wide] = [Zmod(8), Matrix.parse(Zmod(8), "1,2,3;4,5,6")];
  expect(() => Matrix.from(R, [[1, 2], [3]])).toThrow(/row 2 has 1/);
  expect(() => Matrix.from(R, [])).toThrow(/number of rows/);
  expect(() => wide.mul(wide)).toThrow(/2 × 3/);
  expect(() => wide.pow(2)).toThrow(/square/);
  expect(() => wide.get(2, 0)).toThrow(/no entry/);
  expect(() => wide.add(Matrix.parse(Zmod(9), "1,2,3;4,5,6"))).toThrow(/different rings/);
  expect(() => Matrix.identity(Zmod(6), 2).smithForm()).toThrow(/prime power/);
  expect(() => Matrix.identity(R, 10 ** 6)).toThrow(LimitError);
});
