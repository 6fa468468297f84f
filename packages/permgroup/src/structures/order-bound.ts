import { checkpoint } from "@ff/field";
import type { Chain } from "../chains/chain.ts";
import { cellsOf, type Images } from "../permutations/images.ts";
import { Subdomain } from "../permutations/subdomain.ts";
import { UnionFind } from "../permutations/union-find.ts";
import type { Recognizer } from "./structure.ts";

const BLOCK_CANDIDATES = 8;

/**
 * The order of a direct or wreath product that contains the group, from the smaller groups it induces on orbits or
 * blocks. A partial chain that reaches it is complete. The chain only guides the choice of blocks.
 */
export function orderBound(chain: Chain, generators: readonly Images[], recognize: Recognizer): bigint | undefined {
  const orbits = cellsOf(chain.leaders).map((points) => new Subdomain(points));
  const orderOf = (degree: number, induced: readonly Images[]): bigint =>
    recognize({ degree, generators: induced }).order();
  if (orbits.length > 1) {
    const restricted = (orbit: Subdomain): Images[] => generators.map((g) => orbit.restrict(g));
    return orbits.reduce((bound, orbit) => bound * orderOf(orbit.size, restricted(orbit)), 1n);
  }
  const blocks = findBlocks(chain, generators);
  if (!blocks) return undefined;
  const { onBlocks, withinBlock } = decompose(blocks, generators);
  return orderOf(blocks[0].length, withinBlock) ** BigInt(blocks.length) * orderOf(blocks.length, onBlocks);
}

/** Atkinson's algorithm, joining the base point to a point from each of the shortest suborbits. */
function findBlocks(chain: Chain, generators: readonly Images[]): number[][] | undefined {
  const { root } = chain.levels[0].tree;
  const suborbits = cellsOf(chain.tail.leaders).filter(([point]) => point !== root);
  for (const [partner] of suborbits.sort((a, b) => a.length - b.length).slice(0, BLOCK_CANDIDATES)) {
    checkpoint();
    const sets = new UnionFind(chain.degree);
    sets.join(root, partner);
    const joined = [[root, partner]];
    for (const [p, q] of joined) for (const g of generators) if (sets.join(g[p], g[q])) joined.push([g[p], g[q]]);
    if (joined.length < chain.degree - 1) return cellsOf(sets.leaders());
  }
  return undefined;
}

/** The action on the blocks, and the Schreier generators of the stabilizer of the first block as they act on it. */
function decompose(blocks: number[][], generators: readonly Images[]): { onBlocks: Images[]; withinBlock: Images[] } {
  const degree = blocks.length * blocks[0].length;
  const blockOf = new Int32Array(degree);
  for (const [index, block] of blocks.entries()) for (const point of block) blockOf[point] = index;
  // Each block is numbered as the first image of the first block that reaches it.
  const position = new Int32Array(degree).fill(-1);
  const numbered: number[][] = [];
  const number = (points: number[]): void => {
    for (const [i, point] of points.entries()) position[point] = i;
    numbered.push(points);
  };
  number(blocks[0]);
  const distinct = new Map<string, Images>();
  for (const block of numbered) {
    checkpoint();
    for (const g of generators) {
      const image = block.map((point) => g[point]);
      if (position[image[0]] < 0) number(image);
      const induced = image.map((point) => position[point]);
      distinct.set(induced.join(), new Int32Array(induced));
    }
  }
  return {
    onBlocks: generators.map((g) => Int32Array.from(blocks, ([point]) => blockOf[g[point]])),
    withinBlock: [...distinct.values()],
  };
}
