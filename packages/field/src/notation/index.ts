/** @module @ff/field/notation */

export { decodeText } from "./decode.ts";
export { parseElement } from "./element.ts";
export { parseInteger } from "./integer.ts";
export { elementToLatex, ringToLatex } from "./latex.ts";
export { parseElementList, parseIntegerList, parseMatrix } from "./lists.ts";
export { parseModulus } from "./modulus.ts";
export { parseRingName, type RingName } from "./names.ts";
export { parseMoves, parseValueTable, type TableOptions } from "./tables.ts";
