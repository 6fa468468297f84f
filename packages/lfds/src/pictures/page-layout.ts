import { type ComponentLayout, layOutComponent, splitMap } from "./radial-layout.ts";
import { type Point, textWidth } from "./svg.ts";

/** Every state of a system, numbered from 0, with its image. */
export interface StateMap {
  readonly next: readonly number[];
  readonly names: readonly string[];
  /** Whether the names are written out. Otherwise states are dots, with their names as tooltips. */
  readonly labeled: boolean;
  readonly caption: string | undefined;
}

export interface Page {
  readonly components: readonly { readonly layout: ComponentLayout; readonly origin: Point }[];
  /** The half-axes of the ellipse of a state. */
  readonly rx: number;
  readonly ry: number;
  readonly width: number;
  readonly height: number;
}

export const MARGIN = 14;
export const LOOP_RADIUS = 9;
const DOT_RADIUS = 3.5;
const LABEL_HALF_HEIGHT = 11;
/** Components fill rows of a page about this many times as wide as it is high. */
const ASPECT = 1.5;

interface Frame {
  readonly layout: ComponentLayout;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

function frameOf(layout: ComponentLayout, rx: number, ry: number): Frame {
  const points = [...layout.positions.values()];
  const reach = Math.max(layout.cycleRadius, LOOP_RADIUS);
  const xs = [...points.flatMap(({ x }) => [x - rx, x + rx]), -reach, reach];
  const ys = [...points.flatMap(({ y }) => [y - ry, y + ry]), -reach, reach];
  if (layout.cycle.length === 1) ys.push(-ry - 2 * LOOP_RADIUS);
  const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return { layout, left, top, width: Math.max(...xs) + MARGIN - left, height: Math.max(...ys) + MARGIN - top };
}

/** The components in centered rows, by cycle length. */
export function layOutPage({ next, names, labeled, caption }: StateMap): Page {
  const ry = labeled ? LABEL_HALF_HEIGHT : DOT_RADIUS;
  const rx = labeled ? Math.max(ry, ...names.map((name) => textWidth(name) / 2 + 6)) : ry;
  const { cycles, children } = splitMap(next);
  const frames = cycles.map((cycle) => frameOf(layOutComponent(cycle, children, 2 * rx), rx, ry));

  const area = frames.reduce((sum, { width, height }) => sum + width * height, 0);
  const widthOf = (row: Frame[]): number => row.reduce((sum, { width }) => sum + width, 0);
  const room = Math.sqrt(ASPECT * area) + Math.max(...frames.map(({ width }) => width)) / 2;
  const rows: Frame[][] = [];
  for (const frame of frames) {
    const row = rows.at(-1);
    if (row && widthOf(row) + frame.width <= room) row.push(frame);
    else rows.push([frame]);
  }

  const width = Math.max(...rows.map(widthOf), textWidth(caption ?? "") + 2 * MARGIN);
  const components: Page["components"][number][] = [];
  let y = 0;
  for (const row of rows) {
    const height = Math.max(...row.map((frame) => frame.height));
    let x = (width - widthOf(row)) / 2;
    for (const frame of row) {
      components.push({
        layout: frame.layout,
        origin: { x: x - frame.left, y: y + (height - frame.height) / 2 - frame.top },
      });
      x += frame.width;
    }
    y += height;
  }
  return { components, rx, ry, width, height: y };
}
