import { checkpoint } from "@ff/field";
import { type Endomorphism, lastLivingPower } from "./endomorphism.ts";

/** The least k with map^k = 0, by the binary search of Algorithm 4, run on the nilpotent part alone. */
export function nilpotencyIndex(map: Endomorphism): number {
  return lastLivingPower(map, (power) => power.valuation() < map.ring.precision).exponent + 1;
}

/**
 * By how much the length of ker map^k exceeds that of ker map^(k−1), for k = 1 … height.
 * The lengths are concave in k, so they are measured only around the points where two known tangents meet.
 */
export function kernelGrowth(map: Endomorphism, height: number): number[] {
  const total = map.rank * map.ring.precision;
  const measured = new Map([[0, 0]]);
  const lengthAt = (k: number): number => {
    if (k >= height) return total;
    checkpoint("kernels of the iterates", measured.size);
    const length =
      measured.get(k) ??
      map
        .pow(BigInt(k))
        .kernelProfile()
        .reduce((sum, count) => sum + count, 0);
    measured.set(k, length);
    return length;
  };
  const slopeAt = (k: number): number => lengthAt(k + 1) - lengthAt(k);

  const growth = new Array<number>(height);
  const spans = [[0, height]];
  for (const [from, to] of spans) {
    const [steep, flat] = [slopeAt(from), slopeAt(to)];
    growth[from] = steep;
    // What the steps strictly between the two ends gain, beyond the least slope that they can have.
    const surplus = lengthAt(to) - lengthAt(from + 1) - flat * (to - from - 1);
    if (surplus === 0) growth.fill(flat, from + 1, to);
    else if (surplus === (steep - flat) * (to - from - 1)) growth.fill(steep, from + 1, to);
    else {
      const corner = from + 1 + Math.floor(surplus / (steep - flat));
      spans.push([from, corner], [corner, to]);
    }
  }
  return growth;
}
