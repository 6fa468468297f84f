import { checkpoint } from "@ff/field";
import type { Chain } from "../chains/chain.ts";
import { SchreierSims, transitivityOf } from "../chains/schreier-sims.ts";
import { cellsOf, firstMoved, type Images, isEven } from "../permutations/images.ts";
import { Permutation } from "../permutations/permutation.ts";
import { Subdomain } from "../permutations/subdomain.ts";
import { UnionFind } from "../permutations/union-find.ts";
import { Chained } from "./chained.ts";
import { DirectProduct } from "./direct-product.ts";
import { Giant } from "./giant.ts";
import { orderBound } from "./order-bound.ts";
import { type GroupFacts, requireRoomForGenerators, type Structure } from "./structure.ts";

/** By the classification of finite simple groups, only Sym and Alt are 6-transitive, or 4-transitive past this. */
const LARGEST_MATHIEU_DEGREE = 24;
/** A shorter chain is proved directly in less time than its orbits and blocks take to analyze. */
const MIN_LENGTH_FOR_BOUND = 24;

/** The structure that suits a group: a direct product, Sym or Alt, or else a proved stabilizer chain. */
export function recognize(facts: GroupFacts): Structure {
  const { degree, order, chain } = facts;
  if (degree <= 1) return new Giant(degree, false);
  const generators = facts.generators.filter((g) => firstMoved(g) >= 0);
  const parts = chain ? [] : partsWithDisjointSupports(degree, generators);
  if (chain || parts[0]?.domain.size === degree) return recognizeWhole({ ...facts, generators });
  const factors = parts.map(({ domain, members }) => ({
    domain,
    group: recognize({
      degree: domain.size,
      generators: members.map((g) => domain.restrict(g)),
      order: parts.length === 1 ? order : undefined,
    }),
  }));
  return new DirectProduct(degree, factors, (whole) => recognizeWhole({ degree, generators, order: whole }));
}

export function partsWithDisjointSupports(
  degree: number,
  generators: Images[],
): { domain: Subdomain; members: Images[] }[] {
  const sets = new UnionFind(degree);
  const members = new Map<number, Images[]>();
  for (const g of generators) {
    checkpoint();
    const first = firstMoved(g);
    for (let point = first + 1; point < g.length; point++) if (g[point] !== point) sets.join(first, point);
  }
  for (const g of generators) {
    const leader = sets.find(firstMoved(g));
    if (!members.get(leader)?.push(g)) members.set(leader, [g]);
  }
  const supports = cellsOf(sets.leaders()).filter((points) => points.length > 1);
  return supports.map((points) => ({ domain: new Subdomain(points), members: members.get(points[0]) ?? [] }));
}

function recognizeWhole(facts: GroupFacts): Structure {
  const { degree } = facts;
  requireRoomForGenerators(facts.generators.length, degree);
  const generators = facts.generators.map((g) => new Permutation(g).padded(degree));
  const transitivity = Math.min(degree - 2, degree > LARGEST_MATHIEU_DEGREE ? 4 : 6);
  const isGiant = ({ levels }: Chain): boolean => transitivityOf(levels, degree) >= Math.max(1, transitivity);
  const complete = (): Chain => {
    const order = facts.order ?? (generators.length === 1 ? new Permutation(generators[0]).order() : undefined);
    const builder = new SchreierSims(degree, generators);
    const likely = builder.likely(isGiant, order);
    if (isGiant(likely) || order !== undefined) return likely;
    const isLong = likely.levels.length >= MIN_LENGTH_FOR_BOUND;
    return isLong && likely.order === orderBound(likely, generators, recognize)
      ? likely
      : builder.proved(likely, isGiant);
  };
  const chain = facts.chain ?? complete();
  return isGiant(chain) ? new Giant(degree, generators.every(isEven)) : new Chained(chain, generators, recognize);
}
