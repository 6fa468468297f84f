import { type Field, GF, InputError, type Ring } from "@ff/field";
import { abbreviate, formatInW, literalHint } from "@ff/field/internal";
import { parseInteger } from "@ff/field/notation";
import type { Arguments, Context } from "../framework/command.ts";
import { option, optional, type Parameter } from "../framework/parameters.ts";

export const modulusParameter = optional(
  option("--modulus", "POLY", "the defining polynomial of w, in place of the Conway polynomial"),
);

export const fieldParameters = {
  q: option("-q, --field", "Q", "the field, as 25, 5^2 or GF(25)"),
  modulus: modulusParameter,
};

/** The field that `-q` and `--modulus` name. */
export function fieldOf({ q, modulus }: Arguments<typeof fieldParameters>, context: Context): Field {
  const F = GF(q, { modulus });
  if (modulus === undefined && F.modulus && !F.isConway) {
    context.note(`No Conway polynomial is at hand for ${F}, so w is a root of ${formatInW(F.modulus)}.`);
  }
  hintLiterals(F, context);
  return F;
}

/** Warns of decimal literals in the expressions that were probably meant as integer forms. */
export function hintLiterals(ring: Ring, context: Context): void {
  for (const text of context.expressions) {
    const hint = literalHint(ring, text);
    if (hint === undefined) continue;
    context.hint(hint);
    return;
  }
}

/** Reads a parameter as an integer, decimal or an expression such as 2^127-1, and no less than `least`. */
export function integer(parameter: Parameter<string>, least?: bigint): Parameter<bigint> {
  const name = parameter.flags[0] ?? parameter.placeholder;
  return {
    ...parameter,
    read(text) {
      const value = parseInteger(parameter.read(text), name);
      if (least === undefined || value >= least) return value;
      throw new InputError(`${name} must be at least ${least}, got ${abbreviate(value)}`);
    },
  };
}

export const limitParameter = optional(integer(option("--limit", "N", "list only the first N"), 0n));

/** How many of `count` items `--limit` lets through. */
export const limited = (count: bigint, limit: bigint | undefined): bigint =>
  limit !== undefined && limit < count ? limit : count;
