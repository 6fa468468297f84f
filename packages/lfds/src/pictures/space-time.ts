import { checkpoint, type IntegerLike, LimitError } from "@ff/field";
import { atLeast } from "@ff/field/internal";
import { MAX_DIAGRAM_CELLS } from "../limits.ts";
import type { LinearSystem, StateLike } from "../linear-system.ts";
import { COLORS, svgDocument, tag } from "./svg.ts";

/** The extent of a space-time diagram. */
export interface SpaceTimeOptions {
  /** How many steps follow the first row. By default half the number of cells, but from 16 to 256. */
  readonly steps?: IntegerLike;
}

/** Cells shrink, down to one pixel, until the longer side is about this long. */
const SIDE = 768;
const LARGEST_CELL = 14;
/** In a larger ring, neighboring values share a shade. */
const SHADES = 64n;
/** From light to dark, so that the order of the values survives printing in gray. */
const RAMP = [
  [246, 200, 95],
  [86, 178, 140],
  [40, 112, 160],
  [24, 32, 72],
];

function shade(position: number): string {
  const scaled = position * (RAMP.length - 1);
  const i = Math.min(Math.floor(scaled), RAMP.length - 2);
  return `rgb(${RAMP[i].map((low, channel) => Math.round(low + (scaled - i) * (RAMP[i + 1][channel] - low)))})`;
}

/** The orbit of a state as an SVG document, one row for each step, downward. Zero is white; larger values are darker. */
export function spaceTimeToSvg(system: LinearSystem, state: StateLike, options: SpaceTimeOptions = {}): string {
  const { dimension, ring } = system;
  const steps = Number(
    atLeast(0n, options.steps ?? Math.max(16, Math.min(dimension >> 1, 256)), "the number of steps"),
  );
  if ((steps + 1) * Math.max(dimension, 1) > MAX_DIAGRAM_CELLS) {
    const size = `${steps + 1} rows of ${dimension} cells`;
    throw new LimitError(`a diagram of ${size} is past the limit of ${MAX_DIAGRAM_CELLS} cells; take fewer steps`);
  }
  const shades = ring.order - 1n < SHADES ? ring.order - 1n : SHADES;
  const paths = Array.from({ length: Number(shades) }, (): string[] => []);
  let row = system.iterate(state, 0);
  for (let y = 0; y <= steps; y++) {
    checkpoint("drawing", y, steps);
    if (y > 0) row = system.step(row);
    for (let start = 0, end = 0; start < dimension; start = end) {
      while (end < dimension && row[end] === row[start]) end++;
      if (row[start] === ring.zero) continue;
      const index = Number(((BigInt(row[start]) - 1n) * shades) / (ring.order - 1n));
      paths[index].push(`M${start} ${y}h${end - start}v1h${start - end}z`);
    }
  }
  const cell = Math.max(1, Math.min(LARGEST_CELL, Math.floor(SIDE / Math.max(dimension, steps + 1))));
  const [width, height] = [dimension * cell, (steps + 1) * cell];
  const layers = paths.flatMap((runs, i) =>
    runs.length > 0 ? [tag("path", { d: runs.join(""), fill: shade(shades > 1n ? i / (paths.length - 1) : 1) })] : [],
  );
  return svgDocument(width + 2, height + 2, `${steps} steps of a state with ${dimension} cells`, [
    tag("g", { transform: `translate(1 1) scale(${cell})`, "shape-rendering": "crispEdges" }, layers.join("\n")),
    tag("rect", { x: 0.5, y: 0.5, width: width + 1, height: height + 1, fill: "none", stroke: COLORS.edge }),
  ]);
}
