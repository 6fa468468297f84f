import {
  asField,
  conwayPolynomial,
  embedding,
  GF,
  generator,
  InputError,
  isPrimitiveElement,
  LimitError,
  primeField,
  primitiveRoot,
  Zmod,
} from "@ff/field";
import { primePower } from "@ff/field/integers";
import { describe, expect, it } from "vitest";
import { searchConwayPolynomial, tabledConwayPolynomial } from "../../src/fields/conway.ts";
import { CONWAY_DATA } from "../../src/fields/conway-data.ts";
import { Field } from "../../src/fields/field.ts";
import { isIrreducibleModulus } from "../../src/fields/irreducible.ts";
import { searchSparseModulus, sparseModulus } from "../../src/fields/sparse-modulus.ts";
import { extensionArithmetic, formatInW, toDigits } from "../../src/internal/index.ts";

describe("GF", () => {
  it("returns one object for one field", () => {
    expect(GF(7)).toBe(primeField(7n));
    expect(GF("5^2")).toBe(GF(25));
    expect(asField(Zmod(7))).toBe(GF(7));
    expect([1, 8, 15].map((n) => asField(Zmod(n)))).toEqual([undefined, undefined, undefined]);
  });

  it("refuses what is no field", () => {
    for (const q of [6, 1, 0, -7, 2.5, 561, 3215031751, "seven", 2 ** 60]) expect(() => GF(q)).toThrow(InputError);
    expect(() => primeField(25)).toThrow(/prime/);
    expect(() => GF(16, { modulus: "w^4+w^2+1" })).toThrow(/irreducible/);
    expect(() => GF(16, { modulus: "w^3+w+1" })).toThrow(/degree 4/);
    for (const q of ["2^(10^12)", "2^100000", "3^5000"]) expect(() => GF(q)).toThrow(LimitError);
  });

  it("takes a modulus in any form, and recognizes Conway's", () => {
    const aes = GF(256, { modulus: "0x11b" });
    expect([aes.mul(0x53, 0xca), aes.isConway, primitiveRoot(aes)]).toEqual([1, false, 3]);
    expect(aes.equals(GF(256, { modulus: [1, 1, 0, 1, 1, 0, 0, 0, 1] }))).toBe(true);
    expect(GF(25, { modulus: "2t^2 + 3t - 1" }).isConway).toBe(true);
    const linear = ["w-3", "w-5", "w-2"].map((modulus) => GF(7, { modulus }));
    expect(linear.map((F) => [generator(F), primitiveRoot(F), F.isConway])).toEqual([
      [3, 3, true],
      [5, 5, false],
      [2, 3, false],
    ]);
  });

  it.each([
    ["2^8", "w^8 + w^4 + w^3 + w^2 + 1", true],
    ["65537^2", "w^2 + 65536*w + 3", true],
    ["2^128", "w^128 + w^7 + w^2 + w + 1", false],
    ["2^571", "w^571 + w^10 + w^5 + w^2 + 1", false],
    ["(2^521-1)^2", "w^2 + 1", false],
  ])("gives GF(%s) its documented modulus", (q, modulus, isConway) => {
    expect([formatInW(GF(q).modulus), GF(q).isConway]).toEqual([modulus, isConway]);
  });
});

describe("the irreducibility test", () => {
  it.each([
    [2, 1, 2],
    [2, 10, 99],
    [3, 6, 116],
    [5, 4, 150],
    [11, 3, 440],
  ])("finds Gauss's count over GF(%i) in degree %i", (p, k, count) => {
    const all = Array.from({ length: p ** k }, (_, i) => [...toDigits(BigInt(i), BigInt(p), k), 1n]);
    expect(all.filter((f) => isIrreducibleModulus(BigInt(p), f)).length).toBe(count);
  });

  it.each([
    [2n, 14, 15],
    [11n, 14, 14],
    [11n, 13, 17],
  ])("rejects a product of large factors over GF(%i)", (p, j, k) => {
    const [f, g] = [conwayPolynomial(p, j), sparseModulus(p, k)];
    const product = Array.from(
      { length: j + k + 1 },
      (_, n) => f.reduce((sum, c, i) => sum + c * (g[n - i] ?? 0n), 0n) % p,
    );
    expect([f, g, product].map((h) => isIrreducibleModulus(p, h))).toEqual([true, true, false]);
  });
});

describe("the tables", () => {
  const entries = CONWAY_DATA.split(";").flatMap((record) => {
    const [p, ranks = ""] = record.trim().split(":");
    return ranks.split(",").flatMap((rank, i) => (rank && i > 0 ? [[BigInt(Number.parseInt(p, 36)), i + 1]] : []));
  });

  it("hold primitive Conway polynomials that agree on subfields", () => {
    expect(entries.length).toBe(28_815);
    const sample = entries.filter(([p, k], i) => p ** BigInt(k) < 2n ** 80n && i % (p < 20n ? 3 : 151) === 0);
    for (const [p, k] of sample) {
      const f = tabledConwayPolynomial(p, k);
      expect(isIrreducibleModulus(p, f)).toBe(true);
      expect(isPrimitiveElement(new Field(extensionArithmetic(p, f, true), false), p)).toBe(true);
      const F = GF(p ** BigInt(k));
      expect(BigInt(F.pow(p, (F.order - 1n) / (p - 1n)))).toBe(BigInt(primitiveRoot(GF(p))));
      // An embedding checks that its root is one.
      for (let d = 2; d < k; d++) if (k % d === 0) embedding(GF(p ** BigInt(d)), F);
    }
  });

  it("agree with the searches", () => {
    const primeDegrees = entries.filter(([, k]) => k < 12 && primePower(k)?.exponent === 1);
    for (const [p, k] of primeDegrees.filter(([p], i) => p < 8n || i % 499 === 0)) {
      expect(searchConwayPolynomial(p, k)).toEqual(tabledConwayPolynomial(p, k));
    }
    for (const k of [2, 8, 93, 104, 128, 233, 256]) expect(sparseModulus(2n, k)).toEqual(searchSparseModulus(2n, k));
    for (let k = 93; k <= 1024; k += 49) expect(isIrreducibleModulus(2n, sparseModulus(2n, k))).toBe(true);
  });
});
