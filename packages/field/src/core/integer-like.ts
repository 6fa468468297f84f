import { abbreviate, InputError } from "./errors.ts";

/** The part of a `big-integer` value that is read. */
export interface BigIntegerValue {
  toJSNumber(): number;
  toString(): string;
}

/** An integer argument: a safe `number`, a `bigint` or a `big-integer` value. */
export type IntegerLike = number | bigint | BigIntegerValue;

/** Reads an integer argument exactly. `name` is what an error calls it. */
export function toBigInt(value: IntegerLike, name = "the argument"): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number") {
    if (Number.isSafeInteger(value)) return BigInt(value);
    if (!Number.isInteger(value)) throw new InputError(`${name} must be an integer, got ${value}`);
    throw new InputError(`${name} is past 2^53, where a number is not exact: got ${value}; pass a bigint`);
  }
  // BigInt(value) would round through a double.
  if (typeof value?.toJSNumber === "function") return BigInt(value.toString());
  throw new InputError(`${name} must be an integer, got the ${typeof value} ${abbreviate(String(value))}`);
}

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const hex = (n < 0n ? -n : n).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}
