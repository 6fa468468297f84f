import { allocate, copy } from "../permutations/allocate.ts";
import { forEachCycle } from "../permutations/images.ts";
import { mix } from "./hashing.ts";
import type { Orbitals } from "./orbitals.ts";
import type { Pattern } from "./pattern.ts";

/** Splits partitions by the cycles and colors of one pattern, in ways that commute with relabeling the points. */
export class PatternRefiner {
  /** The moved points, cycle after cycle. */
  private readonly points: Int32Array;
  private readonly ends: number[] = [];

  constructor(readonly pattern: Pattern) {
    this.points = allocate(pattern.images.length);
    let end = 0;
    forEachCycle(pattern.images, (cycle, length) => {
      if (length === 1) return;
      for (let i = 0; i < length; i++) this.points[end++] = cycle[i];
      this.ends.push(end);
    });
  }

  /** The partition by color, tuple orbit and the orbitals of (p, p^(x^k)), for k ≤ 3 and k dividing the cycle length. */
  initial(orbitals: Orbitals | undefined, tupleOrbits: Int32Array | undefined): Int32Array {
    const { points } = this;
    const hashes = copy(this.pattern.colors);
    if (tupleOrbits) for (let p = 0; p < hashes.length; p++) hashes[p] = mix(hashes[p], tupleOrbits[p]);
    if (!orbitals) return hashes;
    let start = 0;
    for (const end of this.ends) {
      const length = end - start;
      for (let k = 1; 2 * k <= length; k++) {
        if (k > 3 && length % k !== 0) continue;
        for (let i = start; i < end; i++) {
          const later = points[i + k < end ? i + k : i + k - length];
          hashes[points[i]] = mix(hashes[points[i]], orbitals.label(points[i], later));
        }
      }
      start = end;
    }
    return hashes;
  }

  /** Tells each point its distance from the last least hash on its cycle, and what the whole cycle holds. */
  refine(hashes: Int32Array): void {
    const { points, ends } = this;
    let start = 0;
    for (let cycle = 0; cycle < ends.length; cycle++) {
      const end = ends[cycle];
      let last = start;
      for (let i = start + 1; i < end; i++) if (hashes[points[i]] <= hashes[points[last]]) last = i;
      const least = hashes[points[last]];
      let distance = end - 1 - last;
      let previous = hashes[points[end - 1]];
      let sum = 0;
      for (let i = start; i < end; i++) {
        const hash = hashes[points[i]];
        distance = hash === least ? 0 : distance + 1;
        hashes[points[i]] = mix(hash + distance, previous);
        sum = (sum + hashes[points[i]]) | 0;
        previous = hash;
      }
      for (let i = start; i < end; i++) hashes[points[i]] = mix(hashes[points[i]], sum);
      start = end;
    }
  }
}
