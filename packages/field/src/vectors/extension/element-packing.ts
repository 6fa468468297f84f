import { bitLength } from "../../core/integer-like.ts";
import { readLimbs, writeLimbs } from "../../kernels/limbs.ts";
import { type RingElement, WORD_ORDER } from "../../rings/arithmetic.ts";
import { fromDigits, toDigits } from "../../rings/digits.ts";
import { DigitCodec } from "./digit-codec.ts";

/** An element of an extension of Z/n as `width` words: the packed vector of its coefficients. */
export interface ElementPacking {
  readonly width: number;
  /** How many entries over Z/n those words hold: the degree, or over GF(2) the next multiple of 32. */
  readonly stride: number;
  read(words: Uint32Array, start: number): RingElement;
  write(words: Uint32Array, start: number, form: RingElement): void;
}

export function elementPacking(n: bigint, degree: number): ElementPacking {
  if (n === 2n) {
    const width = Math.ceil(degree / 32);
    return {
      width,
      stride: 32 * width,
      read: (words, start) => (width === 1 ? words[start] : readLimbs(words, start, width)),
      write(words, start, form) {
        if (typeof form === "number") words[start] = form;
        else writeLimbs(words, start, width, form);
      },
    };
  }
  if (n <= WORD_ORDER) {
    const codec = new DigitCodec(n, degree);
    return {
      width: degree,
      stride: degree,
      read: (words, start) => codec.read(words, start),
      write: (words, start, form) => codec.write(words, start, form),
    };
  }
  const limbs = Math.ceil(bitLength(n - 1n) / 32);
  return {
    width: degree * limbs,
    stride: degree,
    read: (words, start) =>
      fromDigits(
        Array.from({ length: degree }, (_, i) => readLimbs(words, start + i * limbs, limbs)),
        n,
      ),
    write(words, start, form) {
      for (const [i, digit] of toDigits(BigInt(form), n, degree).entries())
        writeLimbs(words, start + i * limbs, limbs, digit);
    },
  };
}
