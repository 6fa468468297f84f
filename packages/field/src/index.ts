export { type Budget, checkpoint, type Progress, withBudget } from "./core/budget.ts";
export { AlgebraError, InputError, LimitError, ParseError, StoppedError } from "./core/errors.ts";
export type { IntegerLike } from "./core/integer-like.ts";
export { Random } from "./core/random.ts";
export { Field } from "./fields/field.ts";
export type { RingElement } from "./rings/arithmetic.ts";
export { Ring } from "./rings/ring.ts";
export { Zmod } from "./rings/zmod.ts";
