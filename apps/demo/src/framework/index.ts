// What a command file needs.
export { type Answer, type Arguments, type Command, type Context, command } from "./command.ts";
export { choice, expression, operand, option, optional, type Parameter, toggle, withDefault } from "./parameters.ts";
export {
  atom,
  document,
  element,
  type Formula,
  factorList,
  lines,
  list,
  none,
  type Shown,
  table,
  take,
  termTable,
} from "./values.ts";
