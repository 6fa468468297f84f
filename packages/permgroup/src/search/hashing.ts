import { allocate } from "../permutations/allocate.ts";

// A partition of the points is held as one hash for each point. Hashes are computed alike on both sides of a search,
// so a collision merges two cells and costs time, but never loses a solution.

export function mix(a: number, b: number): number {
  const product = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + Math.imul(b + 0x3c6ef372, 0x9e3779b1);
  const again = Math.imul(product ^ (product >>> 13), 0xc2b2ae35);
  return again ^ (again >>> 16);
}

/** A hash of the multiset of the hashes. */
export function fingerprint(hashes: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < hashes.length; i++) sum = (sum + hashes[i]) | 0;
  return sum;
}

/** For each point, the size of its cell; and the number of cells. */
export function cellSizes(hashes: Int32Array): { sizes: Int32Array; count: number } {
  const mask = -1 >>> (Math.clz32(hashes.length) - 1);
  const firstPoints = allocate(mask + 1).fill(-1);
  const leaders = allocate(hashes.length);
  const sizes = allocate(hashes.length);
  let count = 0;
  for (let point = 0; point < hashes.length; point++) {
    let slot = hashes[point] & mask;
    while (firstPoints[slot] >= 0 && hashes[firstPoints[slot]] !== hashes[point]) slot = (slot + 1) & mask;
    if (firstPoints[slot] < 0) {
      firstPoints[slot] = point;
      count++;
    }
    leaders[point] = firstPoints[slot];
    sizes[leaders[point]]++;
  }
  for (let point = 0; point < hashes.length; point++) sizes[point] = sizes[leaders[point]];
  return { sizes, count };
}
