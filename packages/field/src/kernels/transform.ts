import { type Arena, openArena } from "./arena.ts";
import type { Address } from "./exports.ts";
import type { ResidueBasis } from "./residue-basis.ts";
import { twiddleTables } from "./twiddles.ts";

/** The least transform size, 2^4 or more, that holds `length` coefficients. */
export const logSizeFor = (length: number): number => Math.max(4, 32 - Math.clz32(length - 1));

/** Values of a polynomial at roots of unity, prime after prime, `stride` words apart. */
export interface Spectrum {
  readonly address: Address;
  readonly stride: number;
}

/** Truncated transforms for products of up to `length` coefficients, modulo every prime of a basis. */
export class Transform {
  readonly size: number;
  /** How many of the `size` values are computed. */
  readonly points: number;
  private readonly basis: ResidueBasis;
  private readonly logSize: number;
  /** 2^32/size modulo each prime: undoes the inverse transform's factor and that of one Montgomery product. */
  private readonly scales: number[];
  private tables: Address[] = [];

  constructor(basis: ResidueBasis, length: number) {
    this.basis = basis;
    this.logSize = logSizeFor(length);
    this.size = 1 << this.logSize;
    // Finer steps would add layers in radix 2 and save under 3% of the points.
    const step = Math.max(16, this.size >> 5);
    this.points = step * Math.ceil(length / step);
    this.scales = basis.primes.map(({ p }) => 2 ** (32 - this.logSize) % p);
  }

  /** Starts an operation. A `shorter` transform of the same basis may take part in it. */
  open(shorter?: Transform): Arena {
    const arena = openArena();
    this.tables = twiddleTables(arena, this.basis.primes, this.logSize);
    if (shorter) shorter.tables = this.tables;
    return arena;
  }

  forward(arena: Arena, source: Address, length: number): Spectrum {
    const { size, points, tables } = this;
    const spectrum = this.allocate(arena);
    const top = arena.top;
    const residues = this.basis.split(arena, source, length);
    for (let i = 0; i < tables.length; i++) {
      arena.kernels.forwardTransform(
        spectrum.address + 4 * spectrum.stride * i,
        residues(i),
        length,
        size,
        points,
        tables[i],
      );
    }
    arena.top = top;
    return spectrum;
  }

  allocate(arena: Arena): Spectrum {
    // The padding keeps the primes' rows out of one cache set.
    const stride = this.size + 16;
    return { address: arena.allocate(stride * this.tables.length), stride };
  }

  /** target = a·b, or target += a·b. The first values of a longer transform are those of a shorter one. */
  multiply(arena: Arena, target: Spectrum, a: Spectrum, b: Spectrum, adding = false): Spectrum {
    const { points, tables } = this;
    for (let i = 0; i < tables.length; i++) {
      const row = target.address + 4 * target.stride * i;
      arena.kernels.spectrumProduct(
        row,
        a.address + 4 * a.stride * i,
        b.address + 4 * b.stride * i,
        points,
        tables[i],
        adding,
      );
    }
    return target;
  }

  /** Coefficients from … from + length − 1 of a product, modulo n. Overwrites the spectrum. */
  backward(arena: Arena, { address, stride }: Spectrum, from: number, length: number): Address {
    const { size, points, tables } = this;
    for (let i = 0; i < tables.length; i++)
      arena.kernels.inverseTransform(address + 4 * stride * i, size, points, tables[i]);
    return this.basis.join(arena, address + 4 * from, stride, length, this.scales);
  }

  /** The spectrum of a vector as plain words, to keep between operations. */
  precompute(words: Uint32Array): Uint32Array {
    const arena = this.open();
    const { address, stride } = this.forward(arena, arena.load(words), words.length / this.basis.width);
    const saved = new Uint32Array(this.points * this.tables.length);
    for (let i = 0; i < this.tables.length; i++) {
      const start = address / 4 + stride * i;
      saved.set(arena.words.subarray(start, start + this.points), this.points * i);
    }
    return saved;
  }

  restore(arena: Arena, saved: Uint32Array): Spectrum {
    return { address: arena.load(saved), stride: this.points };
  }
}
