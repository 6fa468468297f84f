import type { SchreierTree } from "../chains/schreier-tree.ts";
import type { Images } from "../permutations/images.ts";
import { mix } from "./hashing.ts";

const PROBED_POINTS = 24;
const GOLDEN_RATIO = 0.6180339887;

/**
 * Rejects most wrong images of a base point from a few points, where refinement would visit all of them. Each point p
 * has a signature: its cell, and the orbits of p and p^x under the next stabilizer. The target may show no others.
 */
export class Probe {
  private readonly signatures = new Set<number>();
  private readonly points: Int32Array;
  private readonly images = new Int32Array(2 * PROBED_POINTS);

  constructor(
    private readonly tree: SchreierTree,
    private readonly nextLeaders: Int32Array,
    source: Images,
    hashes: Int32Array,
  ) {
    this.points = Int32Array.from({ length: PROBED_POINTS }, (_, i) => ((i * GOLDEN_RATIO) % 1) * source.length);
    for (let point = 0; point < source.length; point++) {
      this.signatures.add(this.signature(hashes[point], point, source[point]));
    }
  }

  /** Whether the base point may go to `image`, below the element with the given inverse. */
  admits(image: number, inverse: Images, target: Images, hashes: Int32Array): boolean {
    const { points, images } = this;
    for (let i = 0; i < PROBED_POINTS; i++) {
      images[2 * i] = inverse[points[i]];
      images[2 * i + 1] = inverse[target[points[i]]];
    }
    this.tree.divide(images, inverse[image]);
    return points.every((point, i) =>
      this.signatures.has(this.signature(hashes[point], images[2 * i], images[2 * i + 1])),
    );
  }

  private signature(hash: number, point: number, image: number): number {
    // Thirty bits stay a small integer in every engine.
    return mix(mix(hash, this.nextLeaders[point]), this.nextLeaders[image]) >> 2;
  }
}
