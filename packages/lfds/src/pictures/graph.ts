import { InputError, LimitError, type Ring, type RingElement } from "@ff/field";
import { fromDigits, toDigits } from "@ff/field/internal";
import { MAX_DRAWN_STATES } from "../limits.ts";
import type { LinearSystem } from "../linear-system.ts";
import { shortNumber, superscript } from "./numbers.ts";
import type { StateMap } from "./page-layout.ts";
import { stateGraphDot, stateGraphSvg } from "./state-graph.ts";
import { type Summary, summarize } from "./summary.ts";
import { summaryDot } from "./summary-dot.ts";
import { summarySvg } from "./summary-svg.ts";

/** What a picture of a system shows. */
export interface GraphOptions {
  /** Every state, or the tree once with a table of the cycles. By default, every state when there are at most 512. */
  readonly view?: "states" | "summary";
  /** Whether states are named or drawn as dots. By default they are named when there are at most 128. */
  readonly labels?: boolean;
}

const DEFAULT_DRAWN_STATES = 512n;
const DEFAULT_LABELED_STATES = 128;
/** A polynomial that is longer than this is named by its coefficients. */
const LONGEST_POLYNOMIAL_NAME = 9;

const compact = (text: string): string =>
  text.replace(/[ *]/g, "").replace(/\^(\d+)/g, (_, exponent: string) => superscript(exponent));

function listName(ring: Ring, state: RingElement[]): string {
  return state.map((entry) => compact(ring.format(entry))).join(ring.degree === 1 && ring.order <= 10n ? "" : ",");
}

function mapStates(system: LinearSystem, labels: boolean | undefined): StateMap {
  const { ring, dimension } = system;
  const count = system.stateCount();
  if (count > MAX_DRAWN_STATES) {
    const limit = `at most ${MAX_DRAWN_STATES} states are drawn one by one`;
    throw new LimitError(`${limit}, and this system has ${shortNumber(count)}; draw the summary`);
  }
  const states = Array.from({ length: Number(count) }, (_, index) =>
    toDigits(BigInt(index), ring.order, dimension).map((digit) => ring.element(digit)),
  );
  const next = states.map((state) => Number(fromDigits(system.step(state).map(BigInt), ring.order)));
  const labeled = labels ?? states.length <= DEFAULT_LABELED_STATES;
  const lists = states.map((state) => listName(ring, state));
  if (system.kind !== "multiplication") return { next, names: lists, labeled, caption: undefined };
  const names = states.map((state) => compact(system.formatState(state)));
  const fits = !labeled || names.every((name) => name.length <= LONGEST_POLYNOMIAL_NAME);
  return {
    next,
    names: fits ? names : lists,
    labeled,
    caption: fits ? undefined : "Coefficients, constant term first",
  };
}

function draw(
  system: LinearSystem,
  options: GraphOptions,
  drawStates: (map: StateMap) => string,
  drawSummary: (summary: Summary) => string,
): string {
  const view = options.view ?? (system.stateCount() <= DEFAULT_DRAWN_STATES ? "states" : "summary");
  if (view === "states") return drawStates(mapStates(system, options.labels));
  if (view === "summary") return drawSummary(summarize(system.tree(), system.cycleType()));
  throw new InputError(`the view must be "states" or "summary", got ${view}`);
}

/** The state graph as a standalone SVG document: every state when there are few, and otherwise a summary. */
export function graphToSvg(system: LinearSystem, options: GraphOptions = {}): string {
  return draw(system, options, stateGraphSvg, summarySvg);
}

/** The same picture as `graphToSvg`, in the DOT language of Graphviz. */
export function graphToDot(system: LinearSystem, options: GraphOptions = {}): string {
  return draw(system, options, stateGraphDot, summaryDot);
}
