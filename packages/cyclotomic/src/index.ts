/** @module @ff/cyclotomic */

export { AffineWreathGroup, affineWreathGroup } from "./groups/affine-wreath-group.ts";
export type { AffineWreathKind } from "./groups/classes.ts";
export { CyclotomicGroup, type CyclotomicGroupKind, cyclotomicGroup } from "./groups/cyclotomic-group.ts";
export { CyclotomicMap } from "./maps/cyclotomic-map.ts";
export { isCyclotomic, leastCyclotomicIndex } from "./maps/polynomials.ts";
export type { CyclotomicComponent } from "./maps/wreath-form.ts";
