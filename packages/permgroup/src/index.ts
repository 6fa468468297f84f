export { CycleIndex } from "./cycles/cycle-index.ts";
export { type CycleCount, CycleType } from "./cycles/cycle-type.ts";
export type { CycleIndexTerm } from "./cycles/tally.ts";
export { AffineMap } from "./holomorph/affine-map.ts";
export { Hol, Holomorph } from "./holomorph/holomorph.ts";
export { Permutation } from "./permutations/permutation.ts";
