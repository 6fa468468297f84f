// Products over GF(2) inside the arena. Operands are not empty, and are zero up to the end of their last block.
import type { Arena } from "../../kernels/arena.ts";
import type { Address } from "../../kernels/exports.ts";
import { blocksFor } from "./bits.ts";

export function carrylessProduct(arena: Arena, a: Address, aBits: number, b: Address, bBits: number): Address {
  const aBlocks = blocksFor(aBits);
  const bBlocks = blocksFor(bBits);
  const product = arena.allocate(4 * (aBlocks + bBlocks));
  const scratch = arena.allocate(16 * Math.max(aBlocks, bBlocks) + 512);
  arena.kernels.carrylessProduct(product, a, aBlocks, b, bBlocks, scratch);
  arena.top = scratch;
  return product;
}

export function carrylessSquare(arena: Arena, a: Address, bits: number): Address {
  const square = arena.allocate(8 * blocksFor(bits));
  arena.kernels.carrylessSquare(square, a, blocksFor(bits));
  return square;
}
