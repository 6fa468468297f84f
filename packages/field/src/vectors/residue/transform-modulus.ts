import { checkpoint } from "../../core/budget.ts";
import type { Arena } from "../../kernels/arena.ts";
import type { Address } from "../../kernels/exports.ts";
import type { ResidueBasis } from "../../kernels/residue-basis.ts";
import { logSizeFor, type Spectrum, Transform } from "../../kernels/transform.ts";
import { BarrettModulus } from "../generic/barrett-modulus.ts";
import type { Vector, Vectors } from "../vectors.ts";

/** With an operand this short, its own product and a short quotient cost less than full-length transforms. */
const SHORT_OPERAND = 16;

/**
 * Barrett's reduction on precomputed transforms. The remainder a·b − q·f has degree below n, so it is computed modulo
 * x^m − 1 for a power of two m ≥ n, where the values of a·b are already known.
 */
export class TransformModulus extends BarrettModulus {
  private readonly width: number;
  private readonly full: Transform;
  private readonly cyclic: Transform;
  private savedReciprocal: Uint32Array | undefined;
  private savedNegative: Uint32Array | undefined;

  /** The degree is at least 3, and the basis holds sums of twice that many products. */
  constructor(vectors: Vectors, f: Vector, basis: ResidueBasis) {
    super(vectors, f);
    this.width = basis.width;
    this.full = new Transform(basis, 2 * this.degree - 1);
    this.cyclic = new Transform(basis, 2 ** logSizeFor(this.degree));
  }

  override mul(a: Vector, b: Vector): Vector {
    const { vectors, full, degree: n } = this;
    const [left, right] = [vectors.trim(a), vectors.trim(b)];
    if (this.isShort(left) || this.isShort(right) || left.length + right.length <= n + 1) return super.mul(a, b);
    this.savedReciprocal ??= full.precompute(this.reciprocal().words);
    const negative = this.negative();
    checkpoint();

    const arena = full.open(this.cyclic);
    const first = full.forward(arena, arena.load(left.words), left.length);
    const second = a === b ? first : full.forward(arena, arena.load(right.words), right.length);
    const wrapped = this.cyclic.multiply(arena, this.cyclic.allocate(arena), first, second);
    const high = full.forward(arena, full.backward(arena, full.multiply(arena, first, first, second), n, n - 1), n - 1);
    full.multiply(arena, high, high, full.restore(arena, this.savedReciprocal));
    return this.remainder(arena, wrapped, full.backward(arena, high, n - 2, n - 1), negative);
  }

  /** Shoup's method: with a′ = ⌊a·x^(n−1)/f⌋, the quotient of a·b is ⌊a′·b/x^(n−1)⌋. */
  override multiplier(a: Vector): (b: Vector) => Vector {
    const { vectors, full, cyclic, degree: n } = this;
    if (this.isShort(vectors.trim(a))) return super.multiplier(a);
    const factor = cyclic.precompute(a.words);
    const companion = full.precompute(this.quotient(vectors.slice(a, 1, n)).words);
    const negative = this.negative();
    return (b) => {
      checkpoint();
      const arena = full.open(cyclic);
      const values = full.forward(arena, arena.load(b.words), b.length);
      const wrapped = cyclic.multiply(arena, cyclic.allocate(arena), values, cyclic.restore(arena, factor));
      full.multiply(arena, values, values, full.restore(arena, companion));
      return this.remainder(arena, wrapped, full.backward(arena, values, n - 1, n - 1), negative);
    };
  }

  private isShort(a: Vector): boolean {
    return a.length <= Math.min(SHORT_OPERAND, this.degree / 8);
  }

  /** The values of −f mod x^m − 1. Negated in Z/n, so that the integer sums stay positive. */
  private negative(): Uint32Array {
    const { vectors, cyclic, f } = this;
    const m = cyclic.size;
    this.savedNegative ??= cyclic.precompute(
      vectors.neg(vectors.add(vectors.slice(f, 0, m), vectors.slice(f, m, m + 1))).words,
    );
    return this.savedNegative;
  }

  private remainder(arena: Arena, wrapped: Spectrum, quotient: Address, negative: Uint32Array): Vector {
    const { cyclic, degree: n } = this;
    cyclic.multiply(arena, wrapped, cyclic.forward(arena, quotient, n - 1), cyclic.restore(arena, negative), true);
    return { length: n, words: arena.unload(cyclic.backward(arena, wrapped, 0, n), n * this.width) };
  }
}
