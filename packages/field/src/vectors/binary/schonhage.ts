import { checkpoint } from "../../core/budget.ts";
import type { Vector, Vectors } from "../vectors.ts";
import { wordsFor } from "./bits.ts";

/**
 * Transforms of length 3^k over GF(2)[x]/(x^2L + x^L + 1), where x has order 3L, so that every twiddle is a rotation.
 * An entry is u + v·ω with ω = x^L. Here L is `half` words, and rotations are by whole words.
 */
class TernaryTransform {
  readonly size: number;
  readonly half: number;
  /** An entry modulo x^3L − 1. */
  private readonly unreduced: Uint32Array;

  constructor(size: number, half: number) {
    this.size = size;
    this.half = half;
    this.unreduced = new Uint32Array(3 * half);
  }

  /** The values of a polynomial cut into pieces of `half` words. */
  forward(words: Uint32Array): Uint32Array {
    const { size, half } = this;
    const data = new Uint32Array(2 * half * size);
    for (let i = 0; i * half < words.length; i++) data.set(words.subarray(i * half, (i + 1) * half), 2 * half * i);
    for (let third = size / 3; third >= 1; third /= 3) this.layer(data, third, false);
    return data;
  }

  inverse(data: Uint32Array): void {
    for (let third = 1; third < this.size; third *= 3) this.layer(data, third, true);
  }

  /** Stores the product of two entries, which has up to 4·half words. */
  store(data: Uint32Array, at: number, product: Uint32Array): void {
    const { half, unreduced } = this;
    unreduced.set(product.subarray(0, 3 * half));
    for (let i = 0; i < half; i++) unreduced[i] ^= product[3 * half + i];
    this.reduce(data, at);
  }

  private layer(data: Uint32Array, third: number, inverse: boolean): void {
    const { size, half } = this;
    const gap = 2 * half * third;
    for (let i = 0; i < size / 3; i++) {
      const j = i % third;
      const a = 2 * half * (3 * (i - j) + j);
      const twist = ((inverse ? -j : j) * half) / third;
      if (!inverse) butterfly(data, a, a + gap, a + 2 * gap, half, false);
      this.rotate(data, a + gap, twist);
      this.rotate(data, a + 2 * gap, 2 * twist);
      if (inverse) butterfly(data, a, a + gap, a + 2 * gap, half, true);
    }
    checkpoint();
  }

  private rotate(data: Uint32Array, at: number, words: number): void {
    if (words === 0) return;
    const { half, unreduced } = this;
    const shift = words < 0 ? words + 3 * half : words;
    const unwrapped = Math.min(2 * half, 3 * half - shift);
    unreduced.fill(0).set(data.subarray(at, at + unwrapped), shift);
    unreduced.set(data.subarray(at + unwrapped, at + 2 * half));
    this.reduce(data, at);
  }

  private reduce(data: Uint32Array, at: number): void {
    const { half, unreduced } = this;
    for (let i = 0; i < half; i++) {
      const top = unreduced[2 * half + i];
      data[at + i] = unreduced[i] ^ top;
      data[at + half + i] = unreduced[half + i] ^ top;
    }
  }
}

/** (a, b, c) becomes (a + b + c, a + ωb + ω²c, a + ω²b + ωc); the inverse swaps the last two. */
function butterfly(data: Uint32Array, a: number, b: number, c: number, half: number, inverse: boolean): void {
  const [second, last] = inverse ? [c, b] : [b, c];
  for (let u = 0, v = half; u < half; u++, v++) {
    const sumU = data[b + u] ^ data[c + u];
    const sumV = data[b + v] ^ data[c + v];
    // ωb + ω²c = ω(b + c) + c, and ω·(u + vω) = v + (u + v)ω.
    const mixU = data[a + u] ^ sumV ^ data[c + u];
    const mixV = data[a + v] ^ sumU ^ sumV ^ data[c + v];
    data[a + u] ^= sumU;
    data[a + v] ^= sumV;
    data[second + u] = mixU;
    data[second + v] = mixV;
    data[last + u] = mixU ^ sumU;
    data[last + v] = mixV ^ sumV;
  }
}

/** The transform whose Karatsuba products cost least, for a product of this many words. */
function cheapestTransform(words: number): TernaryTransform {
  const halfFor = (size: number): number => (size / 3) * Math.ceil(words / (size - 1) / (size / 3));
  const cost = (size: number): number => size * halfFor(size) ** Math.log2(3);
  let size = 9;
  while (cost(3 * size) < cost(size)) size *= 3;
  return new TernaryTransform(size, halfFor(size));
}

/** Schönhage's quasi-linear product over GF(2). */
export function schonhageProduct(vectors: Vectors, a: Vector, b: Vector): Vector {
  const transform = cheapestTransform(a.words.length + b.words.length);
  const { size, half } = transform;
  const [left, right] = [transform.forward(a.words), transform.forward(b.words)];
  const entry = (data: Uint32Array, at: number): Vector => ({
    length: 64 * half,
    words: data.subarray(at, at + 2 * half),
  });
  for (let at = 0; at < left.length; at += 2 * half) {
    transform.store(left, at, vectors.convolve(entry(left, at), entry(right, at)).words);
  }
  transform.inverse(left);
  const words = new Uint32Array((size + 1) * half);
  for (let piece = 0; piece < size; piece++) {
    for (let i = 0; i < 2 * half; i++) words[piece * half + i] ^= left[2 * piece * half + i];
  }
  const length = a.length + b.length - 1;
  return { length, words: words.slice(0, wordsFor(length)) };
}
