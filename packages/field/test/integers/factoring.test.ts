import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LimitError, StoppedError, withBudget } from "../../src/index.ts";
import { cyclotomicValue } from "../../src/integers/factoring/cyclotomic-values.ts";
import { ecm } from "../../src/integers/factoring/ecm.ts";
import { quadraticSieve } from "../../src/integers/factoring/quadratic-sieve.ts";
import { tabulatedPrimes } from "../../src/integers/factoring/table.ts";
import { FACTOR_TABLE } from "../../src/integers/factoring/table-data.ts";
import * as Z from "../../src/integers/index.ts";

const nextPrime = (n) => (Z.isPrime(n) ? n : nextPrime(n + 1n));
const productOf = (factors) => factors.reduce((n, { prime, exponent }) => n * prime ** BigInt(exponent), 1n);
const primesOf = (n) => Z.factorInteger(n).map(({ prime }) => prime);
const [P, Q] = [nextPrime(3n ** 190n), nextPrime(5n ** 130n)];

describe("factorInteger", () => {
  it("recovers the primes that a number was made from", () => {
    const prime = fc.bigInt(1n, 40n).chain((bits) => fc.bigInt(2n, 2n ** bits).map(nextPrime));
    const factor = fc.record({ prime, exponent: fc.integer({ min: 1, max: 3 }) });
    fc.assert(
      fc.property(fc.uniqueArray(factor, { selector: (f) => f.prime, maxLength: 4 }), (factors) => {
        expect(Z.factorInteger(productOf(factors))).toEqual(factors.toSorted((a, b) => Number(a.prime - b.prime)));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("factors b^k ± 1", () => {
    const numbers = [2n ** 571n - 1n, 2n ** 607n - 1n, 2n ** 1024n - 1n, 3n ** 509n - 1n, 7n ** 151n + 1n];
    for (const n of [...numbers, 2n ** 521n - 2n, (2n ** 409n - 1n) * 15n, 65537n ** 12n - 1n, 36n ** 20n + 1n]) {
      expect(productOf(Z.factorInteger(n))).toBe(n);
      expect(primesOf(n).every((p) => Z.isPrime(p))).toBe(true);
    }
    expect(Z.factorPowerMinusOne(4, 3)).toEqual([
      { prime: 3n, exponent: 2 },
      { prime: 7n, exponent: 1 },
    ]);
  });

  it("factors every 2^k − 1 up to k = 700, those with Aurifeuillian factors among them", () => {
    for (let k = 1; k <= 700; k++) expect(productOf(Z.factorPowerMinusOne(2, k))).toBe(2n ** BigInt(k) - 1n);
  });

  it.each([
    0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaabn,
    2n ** 252n + 27742317777372353535851937790883648493n,
    0x40000000000000000000000000000000224698fc094cf91b992d30ed00000001n,
    0x40000000000000000000000000000000224698fc0994a8dd8c46eb2100000001n,
    0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n,
    2n ** 448n - 2n ** 224n - 1n,
  ])("factors p − 1 for the standard prime %s", (p) => {
    expect(productOf(Z.factorInteger(p - 1n))).toBe(p - 1n);
  });

  it("factors a factorial, and powers of large primes", () => {
    const factorial = Array.from({ length: 5000 }, (_, i) => BigInt(i + 1)).reduce((a, b) => a * b);
    expect(primesOf(factorial)).toHaveLength(669);
    expect(Z.factorInteger(12n * P ** 6n).at(-1)).toEqual({ prime: P, exponent: 6 });
  });

  it("finds a small factor of a long number with elliptic curves", () => {
    const p = nextPrime(10n ** 12n);
    const results = Array.from({ length: 12 }, (_, curve) => ecm(p * (2n ** 127n - 1n), curve, 1700));
    expect(new Set(results)).toEqual(new Set([p, undefined]));
  });

  it.each([40n, 47n, 55n, 64n])("splits two primes of %s bits with the sieve", (bits) => {
    const [p, q] = [nextPrime((2n ** bits * 5n) / 7n), nextPrime((2n ** bits * 10n) / 11n)];
    expect([p, q]).toContain(quadraticSieve(p * q));
    expect(primesOf(p * q)).toEqual([p, q]);
  });

  it("refuses a hard number by name, and takes its primes only within their scope", () => {
    expect(() => Z.factorInteger(6n * P * Q)).toThrow(/cannot factor \d+….*603-bit composite.*withKnownPrimes/);
    expect(Z.withKnownPrimes([Q], () => Z.withKnownPrimes([11], () => primesOf(6n * P * Q)))).toEqual([2n, 3n, P, Q]);
    expect(() => Z.factorInteger(6n * P * Q)).toThrow(LimitError);
    expect(() => Z.factorPowerMinusOne(2, 100_003)).toThrow(/cannot factor 2\^100003 - 1/);
    expect(() => Z.withKnownPrimes([P * Q], () => 0)).toThrow(/must be prime/);
  });

  it("stops on request", () => {
    expect(() => withBudget({ shouldStop: () => true }, () => Z.factorInteger(P * P * Q))).toThrow(StoppedError);
  });
});

it("has a table of primes that divide their cyclotomic values", () => {
  const entries = Object.entries(FACTOR_TABLE).flatMap(([base, row]) =>
    row.split(",").flatMap((entry, index) => (entry ? [[BigInt(base), index]] : [])),
  );
  const wrong = entries.filter(([base, index]) => {
    const value = cyclotomicValue(base, index);
    return tabulatedPrimes(base, index).some((p) => value % p !== 0n || !Z.isPrime(p));
  });
  expect(entries.length).toBeGreaterThan(3000);
  expect(wrong).toEqual([]);
});

describe("orderFromMultiple", () => {
  const cyclic = (n) => ({ pow: (x, e) => (x * e) % n, isIdentity: (x) => x === 0n });

  it("finds every order in a cyclic group, from any form of the multiple", () => {
    for (const multiple of [2520n, [12, 210n, 11], [{ prime: 2n, exponent: 5 }, 315]])
      for (let x = 0n; x < 2520n; x += 11n)
        expect(Z.orderFromMultiple(cyclic(2520n), x, multiple)).toBe(2520n / Z.gcd(x, 2520));
  });

  it("leaves alone a hard factor that does not matter", () => {
    const middling = nextPrime(10n ** 11n);
    const n = 12n * middling * P * Q;
    expect(Z.orderFromMultiple(cyclic(n), n / 6n, n)).toBe(6n);
    expect(Z.orderFromMultiple(cyclic(n), 3n * P * Q, n)).toBe(4n * middling);
    expect(Z.orderFromMultiple(cyclic(P), 1n, [P * Q, P])).toBe(P);
    expect(() => Z.orderFromMultiple(cyclic(P), 1n, 6n * P * Q)).toThrow(LimitError);
  });

  it("refuses a number that is no multiple", () => {
    for (const multiple of [1, 6, 8, 30, 35 * 4])
      expect(() => Z.orderFromMultiple(cyclic(12n), 1n, multiple)).toThrow(/must divide the multiple/);
  });
});
