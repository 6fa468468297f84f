import { type Arena, openArena } from "../../kernels/arena.ts";
import type { Address } from "../../kernels/exports.ts";
import { BarrettModulus } from "../generic/barrett-modulus.ts";
import type { Vector } from "../vectors.ts";

/** A copy of the words with zeros on both sides, as the schoolbook kernel wants its second factor. */
export function loadPadded(arena: Arena, words: Uint32Array): Address {
  arena.zeros(0);
  return arena.load(words);
}

/** A modulus of small degree over Z/n, n ≤ 2^32: three half or whole schoolbook products without leaving the kernel. */
export class SchoolbookModulus extends BarrettModulus {
  private readonly modulus = Number(this.vectors.ring.characteristic);

  override mul(a: Vector, b: Vector): Vector {
    const { degree: n, modulus } = this;
    const reciprocal = this.reciprocal();
    const arena = openArena();
    const { kernels } = arena;
    const product = arena.allocate(2 * n);
    const quotient = arena.allocate(n);
    const multiple = arena.allocate(n);
    kernels.schoolbookProduct(
      product,
      arena.load(a.words),
      a.length,
      loadPadded(arena, b.words),
      b.length,
      0,
      2 * n - 1,
      modulus,
    );
    const mu = loadPadded(arena, reciprocal.words);
    kernels.schoolbookProduct(quotient, product + 4 * n, n - 1, mu, n - 1, n - 2, 2 * n - 3, modulus);
    kernels.schoolbookProduct(multiple, quotient, n - 1, loadPadded(arena, this.f.words), n + 1, 0, n, modulus);
    kernels.wordSub(product, multiple, n, modulus);
    return { length: n, words: arena.unload(product, n) };
  }
}
