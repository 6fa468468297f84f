import type { Arithmetic } from "../rings/arithmetic.ts";
import type { Ring } from "../rings/ring.ts";
import type { Vectors } from "../vectors/vectors.ts";
export function vectorsOf(_ring: Ring): Vectors { throw new Error("vectorsOf has not landed yet"); }
export function extensionArithmetic(_n: bigint, _m: readonly bigint[], _f: boolean): Arithmetic { throw new Error("extensionArithmetic has not landed yet"); }
