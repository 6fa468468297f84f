// The forward number-theoretic transform of a whole block, in radix 4 with Harvey's lazy butterflies: values stay below 4p.
import { highHalves, lowHalves, mulLazy, trim } from "./lanes";
import { gapOf, primeOf } from "./twiddles";

/** Blocks of this many entries fit the first-level cache, and are finished layer by layer. */
export const CACHE_BLOCK: u32 = 4096;

/** (x, y) becomes (x + w·y, x − w·y), on the two halves of block j. */
export function forwardHalves(data: usize, half: u32, j: i32, table: usize): void {
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const w = v128.load32_splat(table + 4 * j);
  const quotient = v128.load32_splat(table + 4 * j + gapOf(table));
  for (const end = data + 4 * half; data < end; data += 16) {
    const x = trim(v128.load(data), p2);
    const y = mulLazy(v128.load(data + 4 * half), w, quotient, p);
    v128.store(data, i32x4.add(x, y));
    v128.store(data + 4 * half, i32x4.add(i32x4.sub(x, y), p2));
  }
}

/** The second of two layers: stores x ± w·y. */
// @inline
function storePair(at: usize, step: usize, x: v128, y: v128, w: v128, quotient: v128, p: v128, p2: v128): void {
  const left = trim(x, p2);
  const right = mulLazy(y, w, quotient, p);
  v128.store(at, i32x4.add(left, right));
  v128.store(at + step, i32x4.add(i32x4.sub(left, right), p2));
}

/** Two layers on `count` consecutive blocks of `size` ≥ 16 entries, the first being block j. */
function forwardQuarters(data: usize, size: u32, j: i32, count: i32, table: usize): void {
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const quotients = table + gapOf(table);
  const step: usize = size;
  for (const last = j + count; j < last; j++, data += 3 * step) {
    const w = v128.load32_splat(table + 4 * j);
    const q = v128.load32_splat(quotients + 4 * j);
    const wLeft = v128.load32_splat(table + 8 * j);
    const qLeft = v128.load32_splat(quotients + 8 * j);
    const wRight = v128.load32_splat(table + 8 * j, 4);
    const qRight = v128.load32_splat(quotients + 8 * j, 4);
    for (const end = data + step; data < end; data += 16) {
      const x3 = mulLazy(v128.load(data + 3 * step), w, q, p);
      const x2 = mulLazy(v128.load(data + 2 * step), w, q, p);
      const x1 = trim(v128.load(data + step), p2);
      const x0 = trim(v128.load(data), p2);
      storePair(data, step, i32x4.add(x0, x2), i32x4.add(x1, x3), wLeft, qLeft, p, p2);
      const y2 = i32x4.add(i32x4.sub(x0, x2), p2);
      const y3 = i32x4.add(i32x4.sub(x1, x3), p2);
      storePair(data + 2 * step, step, y2, y3, wRight, qRight, p, p2);
    }
  }
}

/** The last two layers, on groups of 16 entries. Each group is transposed to fill the lanes, and left that way. */
function forwardGroups(data: usize, group: i32, count: i32, table: usize): void {
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const quotients = table + gapOf(table);
  for (const last = group + count; group < last; group++, data += 64) {
    const even01 = lowHalves(v128.load(data), v128.load(data, 16));
    const odd01 = highHalves(v128.load(data), v128.load(data, 16));
    const even23 = lowHalves(v128.load(data, 32), v128.load(data, 48));
    const odd23 = highHalves(v128.load(data, 32), v128.load(data, 48));
    const w = v128.load(table + 16 * group);
    const q = v128.load(quotients + 16 * group);
    const x3 = mulLazy(highHalves(odd01, odd23), w, q, p);
    const x2 = mulLazy(highHalves(even01, even23), w, q, p);
    const x1 = trim(lowHalves(odd01, odd23), p2);
    const x0 = trim(lowHalves(even01, even23), p2);
    const w0 = v128.load(table + 32 * group);
    const w1 = v128.load(table + 32 * group, 16);
    const q0 = v128.load(quotients + 32 * group);
    const q1 = v128.load(quotients + 32 * group, 16);
    storePair(data, 16, i32x4.add(x0, x2), i32x4.add(x1, x3), lowHalves(w0, w1), lowHalves(q0, q1), p, p2);
    const y2 = i32x4.add(i32x4.sub(x0, x2), p2);
    const y3 = i32x4.add(i32x4.sub(x1, x3), p2);
    storePair(data + 32, 16, y2, y3, highHalves(w0, w1), highHalves(q0, q1), p, p2);
  }
}

/** Transforms block j, of `size` ≥ 16 entries. */
export function forwardBlock(data: usize, size: u32, j: i32, table: usize): void {
  if (ctz(size) & 1) {
    forwardHalves(data, size >> 1, j, table);
    for (let i = 0; i < 2; i++) forwardBlock(data + 2 * size * i, size >> 1, 2 * j + i, table);
  } else if (size > CACHE_BLOCK) {
    forwardQuarters(data, size, j, 1, table);
    for (let i = 0; i < 4; i++) forwardBlock(data + size * i, size >> 2, 4 * j + i, table);
  } else {
    let count = 1;
    for (; size >= 16; size >>= 2, count <<= 2) forwardQuarters(data, size, j * count, count, table);
    forwardGroups(data, j * (count >> 2), count >> 2, table);
  }
}
