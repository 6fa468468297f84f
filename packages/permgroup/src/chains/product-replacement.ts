import { checkpoint, type Random } from "@ff/field";
import { copy } from "../permutations/allocate.ts";
import { applyInPlace, type Images, identityImages } from "../permutations/images.ts";

const MIN_SLOTS = 8;
/** A sweep over the slots makes words about e times longer, and (1,2) and (1,…,n) need words of length n³ to mix. */
const SWEEPS_PER_BIT = 2.5;

/** Nearly uniform elements from generators alone, by product replacement with an accumulator. */
export function productReplacement(degree: number, generators: readonly Images[], random: Random): () => Images {
  const accumulator = identityImages(degree);
  if (generators.length === 0) return () => copy(accumulator);
  const count = Math.max(MIN_SLOTS, generators.length + 2);
  const slots = Array.from({ length: count }, (_, i) => copy(generators[i % generators.length]));
  const step = (): Images => {
    const i = random.below(count);
    applyInPlace(slots[i], slots[(i + 1 + random.below(count - 1)) % count]);
    return slots[i];
  };
  for (let left = Math.ceil(count * SWEEPS_PER_BIT * Math.log2(degree)); left > 0; left--) {
    if (left % 64 === 0) checkpoint();
    step();
  }
  return () => {
    applyInPlace(accumulator, step());
    applyInPlace(accumulator, step());
    return copy(accumulator);
  };
}
