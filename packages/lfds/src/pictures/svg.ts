export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Dark enough to print in black and white, and distinct for colorblind readers. */
export const COLORS = { ink: "#1f2933", edge: "#7b8794", cycle: "#1d4e89", periodic: "#dbe9f8", paper: "#ffffff" };

export const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 12;
const ARROW_LENGTH = 7;

type Attributes = Record<string, string | number>;

export const round = (value: number): number => Math.round(value * 10) / 10;

const escapeText = (text: string): string => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

/** An estimate that errs on the wide side, since no font is at hand to measure. */
export const textWidth = (text: string): number => 0.62 * FONT_SIZE * text.length;

export function tag(name: string, attributes: Attributes, children = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? round(value) : escapeText(value)}"`,
  );
  return `<${name}${written.join("")}${children ? `>${children}</${name}>` : "/>"}`;
}

export const tooltip = (text: string): string => tag("title", {}, escapeText(text));

/** Text whose middle height is at `y`. */
export function label({ x, y }: Point, text: string, anchor = "middle", attributes: Attributes = {}): string {
  return tag("text", { x, y: y + 0.35 * FONT_SIZE, "text-anchor": anchor, ...attributes }, escapeText(text));
}

/** A line with an arrowhead at `to`: straight, or clockwise along a circle. Markers would need ids, which can clash. */
export function arrow(from: Point, to: Point, color: string, arc?: { radius: number; large: boolean }): string {
  const chord = Math.hypot(to.x - from.x, to.y - from.y);
  const halfAngle = arc ? Math.asin(Math.min(1, chord / (2 * arc.radius))) : 0;
  const bend = arc ? (arc.large ? Math.PI - halfAngle : halfAngle) - ARROW_LENGTH / (2 * arc.radius) : 0;
  const heading = Math.atan2(to.y - from.y, to.x - from.x) + bend;
  const behind = (along: number, across: number): string => {
    const x = to.x - along * Math.cos(heading) - across * Math.sin(heading);
    return `${round(x)} ${round(to.y - along * Math.sin(heading) + across * Math.cos(heading))}`;
  };
  const way = arc ? `A${round(arc.radius)} ${round(arc.radius)} 0 ${Number(arc.large)} 1 ` : "L";
  const line = `M${round(from.x)} ${round(from.y)}${way}${behind(ARROW_LENGTH - 1, 0)}`;
  const head = `M${behind(0, 0)}L${behind(ARROW_LENGTH, 2.5)}L${behind(ARROW_LENGTH, -2.5)}z`;
  const stroke = { fill: "none", stroke: color, "stroke-width": arc ? 1.4 : 1 };
  return tag("path", { d: line, ...stroke }) + tag("path", { d: head, fill: color });
}

/** The point at `distance` from `from` on the way to `to`. */
export function toward(from: Point, to: Point, distance: number): Point {
  const share = distance / Math.hypot(to.x - from.x, to.y - from.y);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export const moved = ({ x, y }: Point, parts: readonly string[]): string =>
  tag("g", { transform: `translate(${round(x)} ${round(y)})` }, `\n${parts.join("\n")}\n`);

export function svgDocument(width: number, height: number, title: string, parts: readonly string[]): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: "img",
    fill: COLORS.ink,
    "font-family": FONT,
    "font-size": FONT_SIZE,
  };
  const body = [tooltip(title), tag("rect", { ...size, fill: COLORS.paper }), ...parts];
  return `${tag("svg", root, `\n${body.join("\n")}\n`)}\n`;
}
