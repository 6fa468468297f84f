import { PermutationGroup } from "../../groups/group.ts";
import type { Permutation } from "../../permutations/permutation.ts";
import { Subdomain } from "../../permutations/subdomain.ts";
import { Orderly } from "./orderly.ts";

/** The largest group whose colorings are generated directly. A test for the greatest image may visit all of it. */
const MAX_DIRECT_ORDER = 20_000n;

/** One coloring from each orbit of G, with colors below `colorCount`, in one reused array and constant memory. */
export function colorings(G: PermutationGroup, colorCount: number): Iterable<readonly number[]> {
  return G.order() <= MAX_DIRECT_ORDER ? new Orderly(G.chain()).colorings(colorCount) : byHighestColor(G, colorCount);
}

/** Chooses the points of the highest color up to G, and colors the rest up to their stabilizer. */
function* byHighestColor(G: PermutationGroup, colorCount: number): Generator<readonly number[]> {
  const colors = new Array<number>(G.degree).fill(0);
  yield colors;
  const orderly = new Orderly(G.chain());
  for (let highest = 1; highest < colorCount; highest++) {
    for (const isChosen of nonemptySubsets(orderly, G.degree)) {
      const rest = [...colors.keys()].filter((point) => !isChosen[point]);
      const lower =
        highest === 1
          ? [rest.map(() => 0)]
          : colorings(restrict(G.coloringStabilizer(isChosen).generators, rest), highest);
      colors.fill(highest);
      for (const restColors of lower) {
        for (let i = 0; i < rest.length; i++) colors[rest[i]] = restColors[i];
        yield colors;
      }
    }
  }
}

/** By size, each with its complement: a set of k points ties with up to k! of its images, so small sets are cheap. */
function* nonemptySubsets(orderly: Orderly, degree: number): Generator<readonly number[]> {
  for (let size = 0; 2 * size <= degree; size++) {
    for (const set of orderly.colorings(2, size)) {
      if (set.reduce((sum, bit) => sum + bit, 0) !== size) continue;
      if (size > 0) yield set;
      if (2 * size < degree) yield set.map((bit) => 1 - bit);
    }
  }
}

/** The action on an invariant set, with its points numbered anew. */
function restrict(generators: readonly Permutation[], points: readonly number[]): PermutationGroup {
  const domain = new Subdomain(points);
  return new PermutationGroup({ degree: domain.size, generators: generators.map((g) => domain.restrict(g.images)) });
}
