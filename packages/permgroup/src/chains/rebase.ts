import { Random } from "@ff/field";
import { ChainBuilder } from "./builder.ts";
import type { Chain } from "./chain.ts";

/** A chain of the same group whose first base point is the given one, which the group must move. */
export function rebase(chain: Chain, point: number): Chain {
  const { degree, levels } = chain;
  const { tree } = levels[0];
  if (tree.root === point) return chain;
  if (tree.has(point)) return chain.conjugatedBy(tree.representative(point));
  // The levels that already fix the point stay as they are.
  const changed = 1 + levels.findLastIndex(({ generators }) => generators.some((g) => g.images[point] !== point));
  const base = levels.slice(0, changed).map((level) => level.tree.root);
  const builder = new ChainBuilder(degree, [point, ...base.filter((old) => old !== point)], levels.slice(changed));
  const random = new Random();
  return builder.fill(chain.order, () => chain.random(random));
}

export function pointStabilizer(chain: Chain, point: number): Chain {
  return chain.moves(point) ? rebase(chain, point).tail : chain;
}
