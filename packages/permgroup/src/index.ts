export { Permutation } from "./permutations/permutation.ts";
