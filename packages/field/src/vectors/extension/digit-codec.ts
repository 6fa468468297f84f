import { type RingElement, WORD_ORDER } from "../../rings/arithmetic.ts";
import { fromDigits, toDigits } from "../../rings/digits.ts";

/** Converts between integer forms and `count` word-sized digits in base n, a word's worth of digits per bigint step. */
export class DigitCodec {
  private readonly n: number;
  private readonly count: number;
  private readonly digitsPerChunk: number;
  private readonly chunk: bigint;
  private readonly chunks: number;

  constructor(n: bigint, count: number) {
    this.n = Number(n);
    this.count = count;
    let [digits, chunk] = [1, n];
    for (; digits < count && chunk * n <= WORD_ORDER; digits++) chunk *= n;
    this.digitsPerChunk = digits;
    this.chunk = chunk;
    this.chunks = Math.ceil(count / digits);
  }

  write(digits: Uint32Array, start: number, form: RingElement): void {
    if (typeof form === "number") this.writeChunk(digits, start, 0, form);
    else
      for (const [i, part] of toDigits(form, this.chunk, this.chunks).entries())
        this.writeChunk(digits, start, i, Number(part));
  }

  read(digits: Uint32Array, start: number): RingElement {
    if (this.chunks === 1) return this.readChunk(digits, start, 0);
    const parts: bigint[] = [];
    for (let i = 0; i < this.chunks; i++) parts.push(BigInt(this.readChunk(digits, start, i)));
    return fromDigits(parts, this.chunk);
  }

  private writeChunk(digits: Uint32Array, start: number, index: number, value: number): void {
    const { n } = this;
    const end = Math.min(this.count, (index + 1) * this.digitsPerChunk);
    for (let i = index * this.digitsPerChunk, rest = value; i < end; i++) {
      const quotient = Math.floor(rest / n);
      digits[start + i] = rest - quotient * n;
      rest = quotient;
    }
  }

  private readChunk(digits: Uint32Array, start: number, index: number): number {
    const first = index * this.digitsPerChunk;
    let value = 0;
    for (let i = Math.min(this.count, first + this.digitsPerChunk) - 1; i >= first; i--)
      value = value * this.n + digits[start + i];
    return value >>> 0;
  }
}
