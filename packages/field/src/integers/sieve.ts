/** The primes below `bound`, by the sieve of Eratosthenes on the odd numbers. */
export function primesBelow(bound: number): number[] {
  const composite = new Uint8Array(bound >> 1);
  const primes = bound > 2 ? [2] : [];
  for (let n = 3; n < bound; n += 2) {
    if (composite[n >> 1]) continue;
    primes.push(n);
    for (let i = (n * n - 1) / 2; i < composite.length; i += n) composite[i] = 1;
  }
  return primes;
}

/** The distinct prime factors of a small n ≥ 1, such as an exponent, ascending. */
export function smallPrimeFactors(n: number): number[] {
  const primes: number[] = [];
  let rest = n;
  for (let p = 2; p * p <= rest; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return rest > 1 ? [...primes, rest] : primes;
}
