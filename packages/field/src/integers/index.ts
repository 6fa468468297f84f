/** @module @ff/field/integers */

export { crt, extendedGcd, gcd, jacobi, lcm, mod, valuation } from "./divisibility.ts";
export { factorInteger, factorPowerMinusOne } from "./factoring/factor.ts";
export { withKnownPrimes } from "./factoring/known-primes.ts";
export { modInverse, modPow } from "./modular.ts";
export { carmichael, divisors, moebius, totient } from "./multiplicative.ts";
export { orderFromMultiple, orderModulo, type Powers } from "./order.ts";
export { isPrime, type PrimePower, primePower } from "./primality.ts";
export { integerRoot } from "./roots.ts";
