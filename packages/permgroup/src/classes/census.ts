import type { Random } from "@ff/field";
import { MAX_SEARCHED_CLASSES, MAX_STORED_IMAGES } from "../limits.ts";
import { uncolored } from "../search/pattern.ts";
import type { Searcher } from "../search/searcher.ts";
import { tooManyClasses } from "./class-list.ts";

/** Centralizers are sampled once the walk has found this many classes, so that small cases do not pay for them. */
const CLASSES_BEFORE_SAMPLING = 100;
/** Groups past this order nearly all have that many classes, and slower searches. */
const SAMPLED_AT_ONCE = 2 ** 64;
const SAMPLED_CENTRALIZERS = 24;
const SAMPLING_MARGIN = 16;
/** The classes marked for the first count of recaptures. Each later count marks twice as many. */
const FIRST_MARKED = 300;

/** Watches the commuting walk, to refuse a group with too many classes long before the limit is reached. */
export class Census {
  /** The most classes, whose representatives must also fit in memory. */
  private readonly limit: number;
  private isSampled = false;
  private marked = FIRST_MARKED;
  private steps = 0;
  private recaptures = 0;

  constructor(
    private readonly searcher: Searcher,
    private readonly random: Random,
  ) {
    const { degree, order } = searcher.chain;
    this.limit = Math.min(MAX_SEARCHED_CLASSES, Math.floor(MAX_STORED_IMAGES / degree));
    if (order > SAMPLED_AT_ONCE || this.limit < MAX_SEARCHED_CLASSES) this.sampleCentralizers();
  }

  /** Records a step into the class with this index, when `known` classes have been found. */
  record(index: number, known: number): void {
    if (known >= CLASSES_BEFORE_SAMPLING && !this.isSampled) this.sampleCentralizers();
    // The walk lingers near where it has just been, so counting starts some way after the last marked class.
    if (known < 1.25 * this.marked) return;
    if (index < this.marked) this.recaptures++;
    if (++this.steps < 2 * this.marked) return;
    // Of k classes, m marked ones draw a share m/k of the steps. Three standard deviations are added to their count.
    const atLeast = (this.marked * this.steps) / (Math.sqrt(this.recaptures) + 1.5) ** 2;
    if (atLeast > this.limit) throw tooManyClasses("(to judge by a sample) too many", this.limit);
    [this.marked, this.steps, this.recaptures] = [2 * this.marked, 0, 0];
  }

  /** The number of classes is the mean order of a centralizer, and a sample of that mean mostly falls short of it. */
  private sampleCentralizers(): void {
    const { searcher, random } = this;
    this.isSampled = true;
    let sum = 0n;
    for (let i = 0; i < SAMPLED_CENTRALIZERS; i++) {
      sum += searcher.from(uncolored(searcher.chain.random(random))).stabilizer().order;
      if (sum > SAMPLED_CENTRALIZERS * SAMPLING_MARGIN * this.limit) {
        throw tooManyClasses("(to judge by a sample) far too many", this.limit);
      }
    }
  }
}
