// Van der Hoeven's truncated transforms: only the first `points` values, so the cost has no step at a power of two.
import { forwardBlock, forwardHalves } from "./forward";
import { inverseBlock, inverseHalves } from "./inverse";
import { mulLazy, trim } from "./lanes";
import { gapOf, primeOf } from "./twiddles";

function forwardPart(data: usize, size: u32, points: u32, j: i32, table: usize): void {
  if (points === size) {
    forwardBlock(data, size, j, table);
    return;
  }
  const half = size >> 1;
  forwardHalves(data, half, j, table);
  forwardPart(data, half, min(points, half), 2 * j, table);
  if (points > half) forwardPart(data + 4 * half, half, points - half, 2 * j + 1, table);
}

export function forwardTransform(data: usize, source: usize, length: u32, size: u32, points: u32, table: usize): void {
  // While the upper half of a block is zero, a layer only copies the lower half. Start below those layers.
  let block = size;
  while (block > 16 && length <= block >> 1) block >>= 1;
  const p4 = i32x4.splat(4 * primeOf(table));
  for (let i: usize = 0; i < 4 * length; i += 16) v128.store(data + i, trim(v128.load(source + i), p4));
  memory.fill(data + 4 * length, 0, 4 * (block - length));
  for (let j = i32((points - 1) / block); j >= 0; j--) {
    if (j > 0) memory.copy(data + 4 * block * j, data, 4 * block);
    forwardPart(data + 4 * block * j, block, min(block, points - block * j), j, table);
  }
}

/** On entry the first `points` entries are values and the rest are size·coefficients. On exit the first are, too. */
function inversePart(data: usize, size: u32, points: u32, j: i32, table: usize): void {
  if (points === 0) return;
  if (points === size) {
    inverseBlock(data, size, j, table);
    return;
  }
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const w = v128.load32_splat(table + 4 * j);
  const quotient = v128.load32_splat(table + 4 * j + gapOf(table));
  const half = size >> 1;
  const upper = data + 4 * half;

  if (points >= half) {
    inverseBlock(data, half, 2 * j, table);
    for (let i: usize = 4 * (points - half); i < 4 * half; i += 16) {
      const left = v128.load(data + i);
      const right = trim(i32x4.add(i32x4.sub(left, mulLazy(v128.load(upper + i), w, quotient, p)), p2), p2);
      v128.store(upper + i, right);
      v128.store(data + i, trim(i32x4.add(left, right), p2));
    }
    inversePart(upper, half, points - half, 2 * j + 1, table);
    inverseHalves(data, half, points - half, j, table);
    return;
  }
  for (let i: usize = 4 * points; i < 4 * half; i += 16) {
    const twice = trim(i32x4.add(v128.load(data + i), mulLazy(v128.load(upper + i), w, quotient, p)), p2);
    const odd = i32x4.shr_s(i32x4.shl(twice, 31), 31);
    v128.store(data + i, i32x4.shr_u(i32x4.add(twice, v128.and(odd, p)), 1));
  }
  inversePart(data, half, points, 2 * j, table);
  for (let i: usize = 0; i < 4 * points; i += 16) {
    const twice = trim(i32x4.shl(v128.load(data + i), 1), p2);
    v128.store(data + i, trim(i32x4.add(i32x4.sub(twice, mulLazy(v128.load(upper + i), w, quotient, p)), p2), p2));
  }
}

export function inverseTransform(data: usize, size: u32, points: u32, table: usize): void {
  memory.fill(data + 4 * points, 0, 4 * (size - points));
  inversePart(data, size, points, 0, table);
}
