import { dotDocument, PERIODIC_STYLE, quoted } from "./dot.ts";
import { type ComponentLayout, layOutComponent, splitMap } from "./radial-layout.ts";
import { arrow, COLORS, label, moved, type Point, svgDocument, tag, textWidth, tooltip, toward } from "./svg.ts";

/** Every state of a system, numbered from 0, with its image. */
export interface StateMap {
  readonly next: readonly number[];
  readonly names: readonly string[];
  /** Whether the names are written out. Otherwise states are dots, with their names as tooltips. */
  readonly labeled: boolean;
  readonly caption: string | undefined;
}

const MARGIN = 14;
const DOT_RADIUS = 3.5;
const LABEL_HALF_HEIGHT = 11;
const LOOP_RADIUS = 9;
/** Components fill rows of a page this many times as wide as it is high. */
const ASPECT = 1.5;

interface Drawing {
  readonly parts: string[];
  /** The top left corner. */
  readonly corner: Point;
  readonly width: number;
  readonly height: number;
}

function drawComponent(
  { cycle, cycleRadius, positions }: ComponentLayout,
  map: StateMap,
  rx: number,
  ry: number,
): Drawing {
  const inside = (point: Point, center: Point): boolean =>
    Math.hypot((point.x - center.x) / (rx + 1), (point.y - center.y) / (ry + 1)) < 1;
  const rim = (center: Point, other: Point): Point => {
    const angle = Math.atan2(other.y - center.y, other.x - center.x);
    return toward(center, other, 1 + 1 / Math.hypot(Math.cos(angle) / rx, Math.sin(angle) / ry));
  };
  /** Where a circle around `hub` leaves the state at `center`, clockwise for direction 1. */
  const exit = (hub: Point, center: Point, radius: number, direction: number): Point => {
    for (let angle = Math.atan2(center.y - hub.y, center.x - hub.x); ; angle += (0.5 * direction) / radius) {
      const point = { x: hub.x + radius * Math.cos(angle), y: hub.y + radius * Math.sin(angle) };
      if (!inside(point, center)) return point;
    }
  };

  const periodic = new Set(cycle);
  const edges: string[] = [];
  const states: string[] = [];
  const loopHub = { x: 0, y: -ry - 0.6 * LOOP_RADIUS };
  for (const [state, here] of positions) {
    const there = positions.get(map.next[state]) ?? here;
    if (periodic.has(state)) {
      const large = cycle.length === 1;
      const [hub, radius] = large ? [loopHub, LOOP_RADIUS] : [{ x: 0, y: 0 }, cycleRadius];
      edges.push(arrow(exit(hub, here, radius, 1), exit(hub, there, radius, -1), COLORS.cycle, { radius, large }));
    } else edges.push(arrow(rim(here, there), rim(there, here), COLORS.edge));
    const paint = periodic.has(state)
      ? { fill: map.labeled ? COLORS.periodic : COLORS.cycle, stroke: COLORS.cycle }
      : { fill: COLORS.paper, stroke: COLORS.edge };
    states.push(
      tag("ellipse", { cx: here.x, cy: here.y, rx, ry, ...paint }, map.labeled ? "" : tooltip(map.names[state])),
    );
    if (map.labeled) states.push(label(here, map.names[state]));
  }

  const xs = [...positions.values()].flatMap(({ x }) => [x - rx, x + rx]);
  const ys = [...positions.values()].flatMap(({ y }) => [y - ry, y + ry]);
  const reach = Math.max(cycleRadius, LOOP_RADIUS);
  xs.push(-reach, reach);
  ys.push(...(cycle.length === 1 ? [loopHub.y - LOOP_RADIUS] : [-reach, reach]));
  const corner = { x: Math.min(...xs) - MARGIN, y: Math.min(...ys) - MARGIN };
  const [width, height] = [Math.max(...xs) + MARGIN - corner.x, Math.max(...ys) + MARGIN - corner.y];
  return { parts: [...edges, ...states], corner, width, height };
}

/** The whole state graph, its components in centered rows by cycle length. */
export function stateGraphSvg(map: StateMap): string {
  const longest = Math.max(...map.names.map(textWidth));
  const [rx, ry] = map.labeled
    ? [Math.max(LABEL_HALF_HEIGHT, 0.53 * longest + 5), LABEL_HALF_HEIGHT]
    : [DOT_RADIUS, DOT_RADIUS];
  const { cycles, children } = splitMap(map.next);
  const drawings = cycles.map((cycle) => drawComponent(layOutComponent(cycle, children, 2 * rx), map, rx, ry));

  const area = drawings.reduce((sum, { width, height }) => sum + width * height, 0);
  const widthOf = (row: Drawing[]): number => row.reduce((sum, { width }) => sum + width, 0);
  const pageWidth = Math.sqrt(ASPECT * area) + Math.max(...drawings.map(({ width }) => width)) / 2;
  const rows: Drawing[][] = [];
  for (const drawing of drawings) {
    const row = rows.at(-1);
    if (row && widthOf(row) + drawing.width <= pageWidth) row.push(drawing);
    else rows.push([drawing]);
  }

  const width = Math.max(...rows.map(widthOf), textWidth(map.caption ?? "") + 2 * MARGIN);
  const parts: string[] = [];
  let y = 0;
  for (const row of rows) {
    const height = Math.max(...row.map((drawing) => drawing.height));
    let x = (width - widthOf(row)) / 2;
    for (const drawing of row) {
      parts.push(
        moved({ x: x - drawing.corner.x, y: y + (height - drawing.height) / 2 - drawing.corner.y }, drawing.parts),
      );
      x += drawing.width;
    }
    y += height;
  }
  if (map.caption) parts.push(label({ x: width / 2, y: y + MARGIN / 2 }, map.caption));
  return svgDocument(width, y + (map.caption ? 2 * MARGIN : 0), `The graph of all ${map.next.length} states`, parts);
}

/** The whole state graph for Graphviz, one edge for each state. */
export function stateGraphDot({ next, names, labeled, caption }: StateMap): string {
  const periodic = new Set(splitMap(next).cycles.flat());
  const states = names.map((name, state) => {
    const look = labeled ? `label=${quoted(name)}` : `shape=point, width=0.09, height=0.09, tooltip=${quoted(name)}`;
    return `${state} [${look}${periodic.has(state) ? `, ${PERIODIC_STYLE}` : ""}]`;
  });
  const edges = next.map(
    (image, state) => `${state} -> ${image}${periodic.has(state) ? ` [color="${COLORS.cycle}"]` : ""}`,
  );
  const settings = ["layout=neato", "overlap=scale", "pack=12", ...(caption ? [`label=${quoted(caption)}`] : [])];
  return dotDocument([...settings, ...states, ...edges]);
}
