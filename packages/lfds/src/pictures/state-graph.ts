import { dotDocument, PERIODIC_STYLE, quoted } from "./dot.ts";
import { LOOP_RADIUS, layOutPage, MARGIN, type Page, type StateMap } from "./page-layout.ts";
import type { ComponentLayout } from "./radial-layout.ts";
import { arrow, COLORS, label, moved, type Point, round, svgDocument, tag, tooltip, toward } from "./svg.ts";

const POINTS_PER_INCH = 72;

function drawComponent({ cycle, cycleRadius, positions }: ComponentLayout, map: StateMap, { rx, ry }: Page): string[] {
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
  return [...edges, ...states];
}

/** The whole state graph. */
export function stateGraphSvg(map: StateMap): string {
  const page = layOutPage(map);
  const parts = page.components.map(({ layout, origin }) => moved(origin, drawComponent(layout, map, page)));
  if (map.caption) parts.push(label({ x: page.width / 2, y: page.height + MARGIN / 2 }, map.caption));
  const height = page.height + (map.caption ? 2 * MARGIN : 0);
  return svgDocument(page.width, height, `The graph of all ${map.next.length} states`, parts);
}

/** The whole state graph for Graphviz, with the states pinned where the SVG has them. */
export function stateGraphDot(map: StateMap): string {
  const { components, rx, ry, height } = layOutPage(map);
  const states: string[] = [];
  const edges: string[] = [];
  for (const { layout, origin } of components) {
    const periodic = new Set(layout.cycle);
    for (const [state, { x, y }] of layout.positions) {
      const name = `${map.labeled ? "label" : "tooltip"}=${quoted(map.names[state])}`;
      const place = `pos="${round(origin.x + x)},${round(height - origin.y - y)}!"`;
      const look = `color="${COLORS.cycle}"${map.next[state] === state ? ", tailport=n, headport=n" : ""}`;
      states[state] = `${state} [${name}, ${place}${periodic.has(state) ? `, ${PERIODIC_STYLE}` : ""}]`;
      edges[state] = `${state} -> ${map.next[state]}${periodic.has(state) ? ` [${look}]` : ""}`;
    }
  }
  const [across, down] = [rx, ry].map((radius) => ((2 * radius) / POINTS_PER_INCH).toFixed(2));
  return dotDocument([
    "layout=neato",
    `inputscale=${POINTS_PER_INCH}`,
    `node [fixedsize=true, width=${across}, height=${down}${map.labeled ? "" : ', label=""'}]`,
    ...(map.caption ? [`label=${quoted(map.caption)}`] : []),
    ...states,
    ...edges,
  ]);
}
