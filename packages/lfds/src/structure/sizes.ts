import { LimitError } from "@ff/field";
import { MAX_LIST_BITS } from "../limits.ts";

/** Refuses a list of `count` numbers of about `bits` bits each when it is too long to write out. */
export function requireListSize(what: string, count: number, bits: number, wayRound: string): void {
  if (count * bits <= MAX_LIST_BITS) return;
  const size = `${count} numbers of about ${Math.ceil(bits)} bits`;
  throw new LimitError(`${what} are ${size}, past the limit of ${MAX_LIST_BITS} bits in all; ${wayRound}`);
}
