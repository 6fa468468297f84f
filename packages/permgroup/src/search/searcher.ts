import { Chain } from "../chains/chain.ts";
import { type Images, identityImages } from "../permutations/images.ts";
import { Backtrack, GAVE_UP } from "./backtrack.ts";
import { mix } from "./hashing.ts";
import { MAX_ORBITAL_DEGREE, Orbitals } from "./orbitals.ts";
import { type Pattern, uncolored } from "./pattern.ts";
import { MAX_ADAPTIVE_LENGTH, refineOnce, splitByOrbits } from "./plan.ts";
import { PatternRefiner } from "./refiner.ts";

/** A class invariant counts neighbors only in graphs up to this size, where a round takes under half a millisecond. */
const MAX_INVARIANT_EDGES = 2 ** 17;
const INVARIANT_ROUNDS = 2;

/** The searches from one source pattern, which share their plans. */
export interface Searches {
  stabilizer(): Chain;
  /** An element that takes the source to the target, whose stabilizer is found if it is needed and not given. */
  transporter(target: Pattern, targetStabilizer?: Chain): Images | undefined;
}

/**
 * Searches in one group. Each first runs with linear-time refinement alone. One that meets more dead ends than the
 * orbitals cost to compute starts again with them, and with pruning by the stabilizer of the target.
 */
export class Searcher {
  private knownOrbitals: Orbitals | undefined;

  constructor(
    readonly chain: Chain,
    private readonly generators: readonly Images[],
  ) {}

  from(source: Pattern): Searches {
    const { chain } = this;
    const isLong = chain.levels.length > MAX_ADAPTIVE_LENGTH && chain.degree <= MAX_ORBITAL_DEGREE;
    const allowance = 32 + Math.min(chain.degree, MAX_ORBITAL_DEGREE) / 4;
    const quick = isLong ? undefined : new Backtrack(chain, source, undefined);
    let known: Backtrack | undefined;
    const thorough = (): Backtrack => {
      known ??= new Backtrack(chain, source, this.orbitals());
      return known;
    };
    const stabilizer = (): Chain => {
      let result = quick?.stabilizer(allowance) ?? GAVE_UP;
      while (result === GAVE_UP) result = thorough().stabilizer(Number.POSITIVE_INFINITY);
      return result;
    };
    const transporter = (target: Pattern, targetStabilizer?: Chain): Images | undefined => {
      const symmetry = targetStabilizer ?? new Chain(chain.degree, []);
      let result = quick ? quick.find(target, symmetry, allowance) : GAVE_UP;
      if (result === GAVE_UP && !targetStabilizer) result = thorough().find(target, symmetry, allowance);
      while (result === GAVE_UP) {
        result = thorough().find(target, targetStabilizer ?? this.from(target).stabilizer(), Number.POSITIVE_INFINITY);
      }
      return result;
    };
    return { stabilizer, transporter };
  }

  /** A number that conjugate elements share, and others mostly do not. */
  invariant(x: Images): number {
    const orbitals = this.orbitals();
    const graph = orbitals && orbitals.edgeCount <= MAX_INVARIANT_EDGES ? orbitals : undefined;
    const refiner = new PatternRefiner(uncolored(x));
    const identity = identityImages(x.length);
    const hashes = splitByOrbits(refiner.initial(orbitals), this.chain.leaders, identity);
    let invariant = 0;
    for (let round = 0; round < INVARIANT_ROUNDS; round++) {
      invariant = mix(invariant, refineOnce(hashes, refiner, graph, identity));
    }
    return invariant;
  }

  private orbitals(): Orbitals | undefined {
    const { degree } = this.chain;
    if (degree <= MAX_ORBITAL_DEGREE) this.knownOrbitals ??= new Orbitals(degree, this.generators);
    return this.knownOrbitals;
  }
}
