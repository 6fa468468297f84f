// The inverse of forward.ts, layer for layer, without the division by the size. Values stay below 2p.
import { CACHE_BLOCK } from "./forward";
import { mulLazy, trim } from "./lanes";
import { gapOf, mirror, primeOf } from "./twiddles";

// @inline
function sum(x: v128, y: v128, p2: v128): v128 {
  return trim(i32x4.add(x, y), p2);
}

/** (x − y)/w, given the mirrored root −1/w. */
// @inline
function difference(x: v128, y: v128, root: v128, quotient: v128, p: v128, p2: v128): v128 {
  return mulLazy(i32x4.add(i32x4.sub(y, x), p2), root, quotient, p);
}

/** Undoes `forwardHalves` on the first `length` entries of each half. */
export function inverseHalves(data: usize, half: u32, length: u32, j: i32, table: usize): void {
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const w = v128.load32_splat(table + 4 * mirror(j));
  const quotient = v128.load32_splat(table + 4 * mirror(j) + gapOf(table));
  for (const end = data + 4 * length; data < end; data += 16) {
    const x = v128.load(data);
    const y = v128.load(data + 4 * half);
    v128.store(data, sum(x, y, p2));
    v128.store(data + 4 * half, difference(x, y, w, quotient, p, p2));
  }
}

function inverseQuarters(data: usize, size: u32, j: i32, count: i32, table: usize): void {
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const quotients = table + gapOf(table);
  const step: usize = size;
  for (const last = j + count; j < last; j++, data += 3 * step) {
    const m = mirror(j);
    const w = v128.load32_splat(table + 4 * m);
    const q = v128.load32_splat(quotients + 4 * m);
    const wLeft = v128.load32_splat(table + 8 * m, 4);
    const qLeft = v128.load32_splat(quotients + 8 * m, 4);
    const wRight = v128.load32_splat(table + 8 * m);
    const qRight = v128.load32_splat(quotients + 8 * m);
    for (const end = data + step; data < end; data += 16) {
      const x0 = v128.load(data);
      const x1 = v128.load(data + step);
      const y0 = sum(x0, x1, p2);
      const y1 = difference(x0, x1, wLeft, qLeft, p, p2);
      const x2 = v128.load(data + 2 * step);
      const x3 = v128.load(data + 3 * step);
      const y2 = sum(x2, x3, p2);
      const y3 = difference(x2, x3, wRight, qRight, p, p2);
      v128.store(data, sum(y0, y2, p2));
      v128.store(data + 2 * step, difference(y0, y2, w, q, p, p2));
      v128.store(data + step, sum(y1, y3, p2));
      v128.store(data + 3 * step, difference(y1, y3, w, q, p, p2));
    }
  }
}

// @inline
function reversed(at: usize): v128 {
  const x = v128.load(at);
  return v128.shuffle<u32>(x, x, 3, 2, 1, 0);
}

// @inline
function reversedOdd(at: usize): v128 {
  return v128.shuffle<u32>(v128.load(at, 16), v128.load(at), 3, 1, 7, 5);
}

// @inline
function reversedEven(at: usize): v128 {
  return v128.shuffle<u32>(v128.load(at, 16), v128.load(at), 2, 0, 6, 4);
}

// @inline
function storeInterleaved(at: usize, a: v128, b: v128): void {
  v128.store(at, v128.shuffle<u32>(a, b, 0, 4, 1, 5));
  v128.store(at, v128.shuffle<u32>(a, b, 2, 6, 3, 7), 16);
}

function inverseGroups(data: usize, group: i32, count: i32, table: usize): void {
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const quotients = table + gapOf(table);
  for (const last = group + count; group < last; group++, data += 64) {
    const m = mirror(group);
    const x0 = v128.load(data);
    const x1 = v128.load(data, 16);
    const y0 = sum(x0, x1, p2);
    const y1 = difference(x0, x1, reversedOdd(table + 32 * m), reversedOdd(quotients + 32 * m), p, p2);
    const x2 = v128.load(data, 32);
    const x3 = v128.load(data, 48);
    const y2 = sum(x2, x3, p2);
    const y3 = difference(x2, x3, reversedEven(table + 32 * m), reversedEven(quotients + 32 * m), p, p2);
    const w = reversed(table + 16 * m);
    const q = reversed(quotients + 16 * m);
    const z0 = sum(y0, y2, p2);
    const z1 = sum(y1, y3, p2);
    const z2 = difference(y0, y2, w, q, p, p2);
    const z3 = difference(y1, y3, w, q, p, p2);
    storeInterleaved(data, v128.shuffle<u32>(z0, z2, 0, 4, 1, 5), v128.shuffle<u32>(z1, z3, 0, 4, 1, 5));
    storeInterleaved(data + 32, v128.shuffle<u32>(z0, z2, 2, 6, 3, 7), v128.shuffle<u32>(z1, z3, 2, 6, 3, 7));
  }
}

export function inverseBlock(data: usize, size: u32, j: i32, table: usize): void {
  if (ctz(size) & 1) {
    for (let i = 0; i < 2; i++) inverseBlock(data + 2 * size * i, size >> 1, 2 * j + i, table);
    inverseHalves(data, size >> 1, size >> 1, j, table);
  } else if (size > CACHE_BLOCK) {
    for (let i = 0; i < 4; i++) inverseBlock(data + size * i, size >> 2, 4 * j + i, table);
    inverseQuarters(data, size, j, 1, table);
  } else {
    let count = i32(size >> 4);
    inverseGroups(data, j * count, count, table);
    for (let part: u32 = 16; count > 0; part <<= 2, count >>= 2) inverseQuarters(data, part, j * count, count, table);
  }
}
