export { CycleIndex } from "./cycles/cycle-index.ts";
export { type CycleCount, CycleType } from "./cycles/cycle-type.ts";
export type { CycleIndexTerm } from "./cycles/tally.ts";
export { Permutation } from "./permutations/permutation.ts";
