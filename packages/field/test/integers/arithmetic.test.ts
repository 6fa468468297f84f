import bigInt from "big-integer";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, LimitError } from "../../src/index.ts";
import * as Z from "../../src/integers/index.ts";

const seeded = { seed: 1, numRuns: 200 };
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const sized = (bits) => fc.integer({ min: 0, max: bits }).chain((k) => fc.bigInt(-(2n ** BigInt(k)), 2n ** BigInt(k)));
const positive = (bits) => sized(bits).map((n) => (n < 0n ? -n : n) + 1n);
const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));

describe("divisibility", () => {
  it("agrees with Euclid's algorithm", () => {
    fc.assert(
      fc.property(sized(700), sized(700), sized(200), (x, y, common) => {
        const [a, b] = [x * common, y * common];
        const { gcd, s, t } = Z.extendedGcd(a, b);
        expect([Z.gcd(a, b), gcd, s * a + t * b]).toEqual(Array(3).fill(euclid(a, b)));
        expect(Z.lcm(a, b) * gcd).toBe(euclid(a * b, 0n));
      }),
      seeded,
    );
    expect(Z.gcd(2n ** 6000n - 1n, 2n ** 4500n - 1n)).toBe(2n ** 1500n - 1n);
  });

  it("takes gcds where the quotients are all 1, or one is huge, or the numbers straddle a double", () => {
    const fibonacci = [0n, 1n];
    while (fibonacci.length < 400) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
    const edges = [32n, 49n, 50n, 51n, 53n, 100n, 900n].flatMap((k) => [2n ** k - 1n, 2n ** k, 2n ** k + 1n]);
    const values = [0n, 1n, ...edges, ...fibonacci.slice(70, 78), ...fibonacci.slice(-2)];
    for (const a of values)
      for (const b of values) {
        const { gcd, s, t } = Z.extendedGcd(a, b);
        expect([Z.gcd(a, b), gcd, s * a + t * b]).toEqual(Array(3).fill(euclid(a, b)));
      }
  });

  it("solves congruences as a search does", () => {
    const congruence = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 1, max: 14 }));
    fc.assert(
      fc.property(fc.array(congruence, { maxLength: 3 }), (system) => {
        const modulus = system.reduce((m, [, n]) => Z.lcm(m, n), 1n);
        const found = upTo(Number(modulus)).findIndex((_, x) => system.every(([r, m]) => (x - r) % m === 0));
        const [residues, moduli] = [0, 1].map((i) => system.map((row) => row[i]));
        expect(Z.crt(residues, moduli)).toEqual(found < 0 ? undefined : { residue: BigInt(found), modulus });
      }),
      seeded,
    );
  });

  it("finds valuations and roots", () => {
    fc.assert(
      fc.property(positive(150), fc.bigInt(1n, 70n), (b, k) => {
        expect([0n, 1n].map((less) => Z.integerRoot(b ** k - less, k))).toEqual([b, b - 1n]);
        expect(Z.valuation(-(6n ** k) * (6n * b + 2n), 6)).toBe(Number(k));
      }),
      seeded,
    );
    expect(Z.integerRoot(5, 10n ** 30n)).toBe(1n);
  });

  it("has the Jacobi symbol of Euler's criterion", () => {
    for (let n = 1; n < 100; n += 2) {
      for (let a = -20; a < 40; a++) {
        const legendre = ({ prime, exponent }) =>
          (((Z.modPow(a, prime / 2n, prime) + 1n) % prime) - 1n) ** BigInt(exponent);
        expect(BigInt(Z.jacobi(a, n))).toBe(Z.factorInteger(n).reduce((s, factor) => s * legendre(factor), 1n));
      }
    }
  });
});

describe("modular arithmetic", () => {
  it("gives residues in range, for operands of any sign and length", () => {
    fc.assert(
      fc.property(sized(1500), fc.bigInt(0n, 40n), positive(1500), (a, e, m) => {
        expect(Z.modPow(a, e, m)).toBe(((a ** e % m) + m) % m);
        const inverse = Z.modInverse(a, m);
        if (euclid(a, m) !== 1n) expect(inverse).toBeUndefined();
        else expect([(inverse * a - 1n) % m, Z.modPow(a, -1, m)]).toEqual([0n, inverse]);
      }),
      seeded,
    );
    expect([Z.modPow(0, 0, 7), Z.modPow(5, 0, 1), Z.modInverse(0, 1)]).toEqual([1n, 0n, 0n]);
  });

  it("reads big-integer values exactly", () => {
    expect(Z.mod(bigInt("-100000000000000000000001"), 10)).toBe(9n);
  });
});

describe("primes", () => {
  it("agrees with a sieve on both sides of the bound of trial division", () => {
    for (const start of [-10, 2 ** 24 - 2000, 2 ** 32]) {
      const composite = new Uint8Array(6000);
      for (let d = 2; d * d < start + 6000; d++)
        for (let m = Math.max(2, Math.ceil(start / d)) * d; m < start + 6000; m += d) composite[m - start] = 1;
      expect([...composite.keys()].filter((i) => Z.isPrime(start + i) !== (start + i > 1 && !composite[i]))).toEqual(
        [],
      );
    }
  });

  it("rejects strong pseudoprimes to base 2", () => {
    const numbers = [25326001n, 3215031751n, 3825123056546413051n, 318665857834031151167461n, 2n ** 128n + 1n];
    expect(numbers.filter((n) => Z.isPrime(n))).toEqual([]);
  });

  it("knows the Mersenne primes and those of cryptography", () => {
    const exponents = [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607];
    expect(upTo(700).filter((k) => Z.isPrime(2n ** BigInt(k) - 1n))).toEqual(exponents);
    expect([2n ** 255n - 19n, 2n ** 448n - 2n ** 224n - 1n, 2n ** 2048n + 981n].every((p) => Z.isPrime(p))).toBe(true);
  });

  it("recognizes prime powers", () => {
    for (const prime of [2n, 101n, 103n, 65537n, 2n ** 32n + 15n, 2n ** 127n - 1n]) {
      for (const exponent of [1, 2, 3, 12, 49, 97]) {
        expect(Z.primePower(prime ** BigInt(exponent))).toEqual({ prime, exponent });
        expect(Z.primePower((prime * 107n) ** BigInt(exponent))).toBeUndefined();
      }
    }
    expect([-8, 0, 1, 6, 36].map((n) => Z.primePower(n))).toEqual(Array(5).fill(undefined));
  });
});

it("has multiplicative functions and orders that agree with their definitions", () => {
  for (const n of upTo(130)) {
    const units = upTo(n).filter((a) => Z.gcd(a, n) === 1n);
    const orders = units.map((a) => {
      let k = 1n;
      for (let x = a % n; x !== 1 % n; x = (x * a) % n) k++;
      return k;
    });
    const divisors = upTo(n).filter((d) => n % d === 0);
    expect(units.map((a) => Z.orderModulo(a - n, n))).toEqual(orders);
    expect([Z.totient(n), Z.carmichael(n)]).toEqual([BigInt(units.length), orders.reduce(Z.lcm)]);
    expect(Z.divisors(n)).toEqual(divisors.map(BigInt));
    expect(divisors.reduce((sum, d) => sum + Z.moebius(d), 0)).toBe(n === 1 ? 1 : 0);
  }
});

it.each([
  [() => Z.gcd(2 ** 60, 3), InputError, /past 2\^53/],
  [() => Z.mod(3, 0), InputError, /modulus must be at least 1, got 0/],
  [() => Z.modPow(2, -1, 4), InputError, /prime to the modulus 4/],
  [() => Z.valuation(0, 2), InputError, /must not be 0/],
  [() => Z.jacobi(1, 4), InputError, /must be odd/],
  [() => Z.integerRoot(-4), InputError, /at least 0/],
  [() => Z.crt([1], []), InputError, /one modulus/],
  [() => Z.factorInteger(0), InputError, /at least 1/],
  [() => Z.orderModulo(6, 9), InputError, /prime to the modulus 9/],
  [() => Z.isPrime(2n ** 65536n + 1n), LimitError, /up to 32768 bits/],
  [() => Z.divisors(30030n ** 100n), LimitError, /1061520150601 divisors/],
  [() => Z.factorPowerMinusOne(3, 10n ** 30n), LimitError, /factored up to/],
])("refuses %s", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
