/** @module @ff/dickson */

export type { KindOptions } from "./arguments.ts";
export {
  type CyclotomicStructure,
  cyclotomicStructure,
  dicksonPrimitivePart,
  generalizedCyclotomicPolynomial,
} from "./cyclotomic.ts";
export {
  type DicksonFactorization,
  type FactorOptions,
  factorDickson,
  factorDicksonFamily,
} from "./factoring/factor.ts";
export { constantTermTest, powerResidue, type ResidueOptions } from "./factoring/residues.ts";
export { type DicksonParameters, dicksonInverse, isDicksonPermutation } from "./permutations.ts";
export { dicksonPolynomial, dicksonValue } from "./polynomials.ts";
export {
  inverseTrace,
  type ParameterOptions,
  reciprocalParameter,
  reciprocalParameterOrder,
  type SelfReciprocal,
  selfReciprocalIrreducibles,
} from "./reciprocals/irreducible.ts";
export { isNontriviallySelfReciprocal, isSelfReciprocal, phi, psi, reciprocal } from "./reciprocals/reciprocal.ts";
export { dicksonShape, type ShapeEntry } from "./shape.ts";
