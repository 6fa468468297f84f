import { checkpoint, LimitError, Random } from "@ff/field";
import type { Chain } from "../chains/chain.ts";
import { MAX_SEARCHED_CLASSES, MAX_STORED_IMAGES } from "../limits.ts";
import { type Images, identityImages } from "../permutations/images.ts";
import { uncolored } from "../search/pattern.ts";
import type { Searcher, Searches } from "../search/searcher.ts";
import { type ClassData, type ClassList, tooManyClasses } from "./class-list.ts";
import { ElementPool } from "./element-pool.ts";

/** Chains of centralizers are kept for reuse until their bases and degrees multiply to this, about 50 MB. */
const KEPT_CHAIN_CELLS = 2 ** 20;
/** The first sample from which the number of classes is estimated; it doubles each time. */
const FIRST_CENSUS = 400;
/** The walk gives up after this many rounds in a row without a new class. */
const MAX_BARREN_ROUNDS = 400;

interface FoundClass extends ClassData {
  readonly index: number;
  readonly pool: ElementPool;
}

/** The known classes that share an invariant. */
interface Bucket {
  readonly members: FoundClass[];
  /** Conjugacy tests since one last gave a new class. */
  fruitlessTests: number;
}

/**
 * Jerrum's walk: step from x to a random element of its centralizer. In the long run it is as often in one class as in
 * any other, however small. The classes found are distinct, so the list is complete when their sizes add up to |G|.
 */
export function classesByWalk(searcher: Searcher): ClassList {
  const { order, degree } = searcher.chain;
  const random = new Random();
  const classes: FoundClass[] = [];
  const buckets = new Map<number, Bucket>();
  const census = new Census();
  let [covered, keptCells, storedImages] = [0n, 0, 0];

  const add = (x: Images, centralizer: Chain, bucket: Bucket): FoundClass => {
    const pool = new ElementPool(centralizer, random);
    keptCells += centralizer.levels.length * (degree + 100);
    storedImages += pool.size;
    if (classes.length === MAX_SEARCHED_CLASSES || storedImages > MAX_STORED_IMAGES) {
      throw tooManyClasses(`over ${classes.length}`, classes.length);
    }
    const found: FoundClass = {
      index: classes.length,
      size: order / centralizer.order,
      representative: constant(x),
      centralizer: keptCells <= KEPT_CHAIN_CELLS ? centralizer : undefined,
      pool,
    };
    classes.push(found);
    bucket.members.push(found);
    bucket.fruitlessTests = 0;
    covered += found.size;
    return found;
  };

  // A new invariant is a new class at no cost, so conjugacy tests are rationed: none at first, and more in each round
  // of the walk that finds nothing.
  let [testsAllowed, barrenSteps] = [0, 0];
  const visit = (x: Images): FoundClass => {
    const invariant = searcher.invariant(x);
    const bucket = buckets.get(invariant) ?? { members: [], fruitlessTests: 0 };
    buckets.set(invariant, bucket);
    const { members } = bucket;
    if (members.length > 0 && bucket.fruitlessTests >= testsAllowed * members.length) {
      return members[random.below(members.length)];
    }
    bucket.fruitlessTests++;
    const searches = searcher.from(uncolored(x));
    return members.find((member) => isIn(member, searches)) ?? add(x, searches.stabilizer(), bucket);
  };

  for (let at = visit(identityImages(degree)); covered < order; ) {
    checkpoint("finding conjugacy classes", classes.length);
    const known = classes.length;
    at = visit(at.pool.next(random));
    census.record(at.index, classes.length);
    barrenSteps = classes.length > known ? 0 : barrenSteps + 1;
    const round = 2 * known + 20;
    if (barrenSteps > 0 && barrenSteps % round === 0) testsAllowed += 1 + (testsAllowed >> 1);
    if (barrenSteps > MAX_BARREN_ROUNDS * round) {
      throw new LimitError(
        `the search for conjugacy classes found ${known}, then none in its limit of ${barrenSteps} steps`,
      );
    }
  }

  const indexOf = (x: Images): number => {
    const members = buckets.get(searcher.invariant(x))?.members ?? [];
    const searches = members.length > 1 ? searcher.from(uncolored(x)) : undefined;
    return members.find((member, i) => !searches || i === members.length - 1 || isIn(member, searches))?.index ?? -1;
  };
  return { classes: classes.map(({ pool: _, ...data }) => data), indexOf };
}

/** Made outside the walk, so that the closure holds nothing but x. */
function constant(x: Images): () => Images {
  return () => x;
}

function isIn({ representative, centralizer }: ClassData, searches: Searches): boolean {
  return searches.transporter(uncolored(representative()), centralizer) !== undefined;
}

/** Mark and recapture: of k classes, the first m found draw a share m/k of the later steps. */
class Census {
  private marked = FIRST_CENSUS;
  private steps = 0;
  private recaptures = 0;

  record(index: number, known: number): void {
    // The walk lingers near where it has just been, so counting starts some way after the last marked class.
    if (known < 1.25 * this.marked) return;
    if (index < this.marked) this.recaptures++;
    if (++this.steps < 2 * this.marked) return;
    // Three standard deviations above the count, so that chance does not refuse a group within the limit.
    const atLeast = (this.marked * this.steps) / (Math.sqrt(this.recaptures) + 1.5) ** 2;
    if (atLeast > MAX_SEARCHED_CLASSES) {
      throw tooManyClasses(`by a sample at least ${Number(atLeast.toPrecision(2))}`, MAX_SEARCHED_CLASSES);
    }
    [this.marked, this.steps, this.recaptures] = [2 * this.marked, 0, 0];
  }
}
