import { checkpoint } from "../core/budget.ts";
import { abbreviate, LimitError } from "../core/errors.ts";
import { bitLength } from "../core/integer-like.ts";
import { MAX_MODULUS_SEARCH } from "../limits.ts";
import { toDigits } from "../rings/digits.ts";
import { BINARY_MODULI } from "./binary-moduli.ts";
import { isIrreducibleModulus } from "./irreducible.ts";

/** Counting in base p would try all p binomials first, and for most p and k none of them is irreducible. */
const MAX_BASE = 16n;

/** The modulus of GF(p^k) where no Conway polynomial is known, as `GF` describes it. */
export function sparseModulus(p: bigint, k: number): bigint[] {
  const tabled = tabledSparseModulus(p, k);
  if (tabled) return tabled;
  if (k * bitLength(p ** BigInt(k) - 1n) > MAX_MODULUS_SEARCH) {
    throw new LimitError(
      `finding a modulus for GF(${abbreviate(p)}^${k}) is past the limit of ${MAX_MODULUS_SEARCH} on ` +
        "the degree times the binary digits of the order: give a modulus (--modulus)",
    );
  }
  return searchSparseModulus(p, k);
}

/** The same, if it is in the table. */
export function tabledSparseModulus(p: bigint, k: number): bigint[] | undefined {
  const entry = p === 2n ? BINARY_MODULI.trim().split(/\s/)[k - 2] : undefined;
  return entry ? binaryPolynomial(k, entry.split(",").map(Number)) : undefined;
}

/** The same, always by search. */
export function searchSparseModulus(p: bigint, k: number): bigint[] {
  let tried = 0;
  for (const f of p === 2n ? binaryCandidates(k) : countedCandidates(p, k)) {
    checkpoint("searching for a modulus", tried++);
    if (isIrreducibleModulus(p, f)) return f;
  }
  throw new LimitError(`found no sparse modulus for GF(${abbreviate(p)}^${k}): give a modulus (--modulus)`);
}

function binaryPolynomial(k: number, middle: readonly number[]): bigint[] {
  const f = new Array<bigint>(k + 1).fill(0n);
  for (const exponent of [0, ...middle, k]) f[exponent] = 1n;
  return f;
}

function* binaryCandidates(k: number): Generator<bigint[]> {
  // Swan's theorem rules out trinomials when 8 divides k, and a trinomial is irreducible with its reciprocal.
  if (k % 8 !== 0) for (let a = 1; 2 * a <= k; a++) yield binaryPolynomial(k, [a]);
  for (let a = 3; a < k; a++) {
    for (let b = 2; b < a; b++) for (let c = 1; c < b; c++) yield binaryPolynomial(k, [a, b, c]);
  }
}

function* countedCandidates(p: bigint, k: number): Generator<bigint[]> {
  const base = p < MAX_BASE ? p : MAX_BASE;
  const end = base ** BigInt(k);
  for (let count = 1n; count < end; count++) if (count % base !== 0n) yield [...toDigits(count, base, k), 1n];
}
