import type { RingElement } from "./arithmetic.ts";
import type { Ring } from "./ring.ts";

const basisTraces = /* @__PURE__ */ new WeakMap<Ring, bigint[]>();

/** The trace of `a` down to Z/n. */
export function traceOf(ring: Ring, a: RingElement): RingElement {
  const traces = basisTraces.get(ring) ?? powerSums(ring);
  basisTraces.set(ring, traces);
  return ring.fromInteger(ring.coefficients(a).reduce((sum, c, i) => sum + c * traces[i], 0n));
}

/** The traces of 1, w, …, w^(k−1), from the modulus by Newton's identities. */
function powerSums({ modulus = [], degree: k, characteristic: n }: Ring): bigint[] {
  const lags = modulus.flatMap((c, i) => (c !== 0n && i < k ? [k - i] : []));
  const sums = [BigInt(k)];
  for (let i = 1; i < k; i++) {
    const sum = lags.reduce(
      (s, lag) => (lag < i ? s + modulus[k - lag] * sums[i - lag] : s),
      BigInt(i) * modulus[k - i],
    );
    sums.push(-sum % n);
  }
  return sums;
}
