// Moving and adding bit-packed vectors over GF(2).

/** target ^= source · x^shift. */
export function xorShifted(target: usize, source: usize, bits: u32, shift: u32): void {
  target += (shift >> 6) << 3;
  shift &= 63;
  let previous = i64x2.splat(0);
  for (let i: usize = 0; i < (bits + shift + 7) >> 3; i += 16) {
    const next = v128.load(source + i);
    // Two shifts, because one of 64 places would be taken as none.
    const below = i64x2.shr_u(i64x2.shr_u(v128.shuffle<u64>(previous, next, 1, 2), 1), 63 - shift);
    v128.store(target + i, v128.xor(v128.load(target + i), v128.or(i64x2.shl(next, shift), below)));
    previous = next;
  }
}

export function extractBits(target: usize, end: usize, source: usize, start: u32, count: u32): void {
  source += start >> 3;
  const shift = start & 7;
  for (let i: usize = 0; i <= count >> 3; i += 16) {
    const above = i64x2.shl(i64x2.shl(v128.load(source + i, 8), 1), 63 - shift);
    v128.store(target + i, v128.or(i64x2.shr_u(v128.load(source + i), shift), above));
  }
  const last = target + (count >> 3);
  store<u8>(last, u32(load<u8>(last)) & ((u32(1) << (count & 7)) - 1));
  for (let at = last + 1; at < end; at += 16) v128.store(min(at, end - 16), i64x2.splat(0));
}

/** The `count` ≤ 32 bits from a position on. */
// @inline
function bitsAt(source: usize, position: u32, count: u32): u64 {
  return (load<u64>(source + (position >> 3)) >> u64(position & 7)) & ((u64(1) << u64(count)) - 1);
}

export function restrideBits(
  target: usize,
  to: u32,
  source: usize,
  offset: u32,
  from: u32,
  take: u32,
  count: u32,
): void {
  let pending: u64 = 0;
  let filled: u32 = 0;
  for (let slot: u32 = 0; slot < count; slot++, offset += from) {
    for (let i: u32 = 0; i < to; i += 32) {
      if (i < take) pending |= bitsAt(source, offset + i, min<u32>(32, take - i)) << u64(filled);
      filled += min<u32>(32, to - i);
      store<u32>(target, u32(pending));
      target += (filled >> 5) << 2;
      pending >>= u64(filled & 32);
      filled &= 31;
    }
  }
  store<u32>(target, u32(pending));
}

/** target ^= the rows that the bits of `selection` pick. */
export function xorRows(target: usize, selection: usize, words: u32, rows: usize, rowBytes: u32): void {
  for (let word: u32 = 0; word < words; word++) {
    for (let picks = load<u32>(selection + 4 * word); picks !== 0; picks &= picks - 1) {
      const row = rows + (32 * word + ctz(picks)) * rowBytes;
      for (let i: usize = 0; i < rowBytes; i += 16) {
        v128.store(target + i, v128.xor(v128.load(target + i), v128.load(row + i)));
      }
    }
  }
}
