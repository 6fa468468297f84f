import { PermutationGroup } from "../../groups/group.ts";
import { partsWithDisjointSupports } from "../../structures/recognize.ts";

/** A direct factor, on its own points numbered anew. */
export interface Factor {
  readonly points: readonly number[];
  readonly group: PermutationGroup;
}

/** The direct factors that the generators show. The fixed points, if any, make one more, which has no generators. */
export function directFactors(G: PermutationGroup): Factor[] {
  const moving = G.generators.filter((g) => !g.isIdentity()).map(({ images }) => images);
  const parts = partsWithDisjointSupports(G.degree, moving);
  if (parts[0]?.domain.size === G.degree) return [{ points: parts[0].domain.points, group: G }];
  const factors = parts.map(({ domain, members }) => ({
    points: domain.points,
    group: new PermutationGroup({ degree: domain.size, generators: members.map((g) => domain.restrict(g)) }),
  }));
  const moved = new Set(parts.flatMap(({ domain }) => domain.points));
  const fixed = Array.from({ length: G.degree }, (_, point) => point).filter((point) => !moved.has(point));
  if (fixed.length === 0) return factors;
  return [...factors, { points: fixed, group: new PermutationGroup({ degree: fixed.length, generators: [] }) }];
}
