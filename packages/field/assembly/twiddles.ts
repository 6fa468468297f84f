// The roots of unity of one transform prime p < 2^30.
//
// Block j of any layer stands for x^(2h) − w[j]², and splits into blocks 2j and 2j + 1, x^h ∓ w[j]. So one table serves
// every length. A table's address is that of w[0]. Before it lie eight more entries (see `mirror`) and a header;
// the Shoup quotients follow at a fixed gap.
import { mulHigh, shoupQuotient, trim } from "./lanes";

// @inline
export function primeOf(table: usize): u32 {
  return load<u32>(table - 48);
}

// @inline
export function gapOf(table: usize): usize {
  return load<u32>(table - 44);
}

/** The index of −1/w[j]: j reflected within its octave. The entries before w[0] extend this to the first octaves. */
// @inline
export function mirror(j: i32): i32 {
  return j === 0 ? -1 : j ^ (0x7fffffff >> clz(j));
}

function setEntry(table: usize, j: i32, w: u32): void {
  store<u32>(table + 4 * j, w);
  store<u32>(table + 4 * j + gapOf(table), shoupQuotient(w, primeOf(table)));
}

export function fillTwiddles(address: usize, logSize: i32, p: u32, root: u32): usize {
  const table = address + 48;
  let inverse = p;
  for (let i = 0; i < 4; i++) inverse *= 2 - p * inverse;
  store<u32>(address, p);
  store<u32>(address, 4 * ((1 << (logSize - 1)) + 8), 4);
  store<u32>(address, inverse, 8);

  setEntry(table, 0, 1);
  for (let k = 0; k < logSize - 1; k++) {
    let step = u64(root);
    for (let order = logSize; order > k + 2; order--) step = (step * step) % p;
    for (let j = 0; j < 1 << k; j++) setEntry(table, (1 << k) + j, u32((step * load<u32>(table + 4 * j)) % p));
  }
  setEntry(table, -1, p - 1);
  for (let j = 1; j < 8; j++) setEntry(table, -1 - j, load<u32>(table + 4 * mirror(j)));
  return table;
}

/** Montgomery's product, so results carry a factor 2^−32. Inputs are below 4p and results below 2p. */
export function spectrumProduct(target: usize, a: usize, b: usize, points: u32, table: usize, adding: bool): void {
  const p = i32x4.splat(primeOf(table));
  const p2 = i32x4.add(p, p);
  const inverse = v128.load32_splat(table - 40);
  for (let i: usize = 0; i < 4 * points; i += 16) {
    const x = trim(v128.load(a + i), p2);
    const y = trim(v128.load(b + i), p2);
    const multiple = i32x4.mul(i32x4.mul(x, y), inverse);
    const product = i32x4.add(i32x4.sub(mulHigh(x, y), mulHigh(multiple, p)), p);
    v128.store(target + i, adding ? trim(i32x4.add(v128.load(target + i), product), p2) : product);
  }
}
