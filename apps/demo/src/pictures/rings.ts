import { xmlText } from "../render/escape.ts";

/** In a label, `^12` is a superscript and `_3` a subscript. */
export interface Bead {
  readonly label: string;
  readonly fill: string;
}

/** A cycle, drawn clockwise from the top. */
export interface Ring {
  readonly beads: readonly Bead[];
  /** Only some of its beads are drawn, and a dotted arc stands for the others. */
  readonly isAbridged?: boolean;
  readonly caption?: readonly string[];
}

const WIDTH = 580;
const MARGIN = 12;
const ARROW_LENGTH = 22;
const LINE_HEIGHT = 17;
/** A generous mean for the caption's font. */
const CHARACTER_WIDTH = 7.6;
const INK = "#46545b";

const round = (x: number): number => Math.round(10 * x) / 10;

function text(x: number, y: number, label: string): string {
  const markup = xmlText(label).replace(/([_^])(\d+)([^_^]*)/g, (_, mark: string, digits: string, rest: string) => {
    const shift = mark === "^" ? -5 : 4;
    return `<tspan dy="${shift}" font-size="10">${digits}</tspan><tspan dy="${-shift}">${rest || "\u200b"}</tspan>`;
  });
  return `<text x="${round(x)}" y="${round(y)}">${markup}</text>`;
}

interface Tile {
  readonly width: number;
  readonly height: number;
  /** Drawn about the middle of its top edge. */
  readonly svg: string;
}

function tile({ beads, isAbridged, caption = [] }: Ring): Tile {
  const size = beads[0].label === "" ? 6 : 17;
  const places = beads.length + (isAbridged ? 2 : 0);
  const radius = Math.max(size + 10, (places * (2 * size + ARROW_LENGTH)) / (2 * Math.PI));
  const [x, y] = [
    (angle: number) => round(radius * Math.sin(angle)),
    (angle: number) => round(size + radius * (1 - Math.cos(angle))),
  ];
  const step = (2 * Math.PI) / places;
  const gap = 2 * Math.asin((size + 2) / (2 * radius));

  const parts = beads.flatMap(({ label, fill }, i) => {
    const isLast = i === beads.length - 1;
    const [from, to] = [i * step + gap, (isLast ? places : i + 1) * step - gap];
    const arc = `M${x(from)} ${y(from)}A${round(radius)} ${round(radius)} 0 ${to - from > Math.PI ? 1 : 0} 1 ${x(to)} ${y(to)}`;
    const dots = isLast && isAbridged ? ' stroke-dasharray="2 4"' : "";
    return [
      `<path d="${arc}" fill="none" stroke="${INK}" marker-end="url(#head)"${dots}/>`,
      `<circle cx="${x(i * step)}" cy="${y(i * step)}" r="${size}" fill="${fill}" stroke="${INK}"/>`,
      label && text(x(i * step), y(i * step) + 5, label),
    ];
  });
  const diameter = 2 * (radius + size);
  const bottom = places === 1 ? diameter - size : diameter;
  const lines = caption.map((line, i) => text(0, bottom + LINE_HEIGHT * (i + 1), line));
  return {
    width: Math.max(diameter, ...caption.map((line) => CHARACTER_WIDTH * line.length)),
    height: bottom + LINE_HEIGHT * caption.length,
    svg: [...parts, ...lines].join(""),
  };
}

/** Rings side by side, in as many centered rows as they need. */
export function drawRings(title: string, rings: readonly Ring[], footnote?: string): string {
  const tiles = rings.map(tile);
  if (footnote)
    tiles.push({ width: CHARACTER_WIDTH * footnote.length, height: LINE_HEIGHT, svg: text(0, 13, footnote) });
  const span = (row: readonly Tile[]): number => row.reduce((sum, { width }) => sum + width + 2 * MARGIN, 0);
  const rows: Tile[][] = [];
  for (const [i, next] of tiles.entries()) {
    const row = rows.at(-1);
    if (row && i < rings.length && span([...row, next]) <= WIDTH) row.push(next);
    else rows.push([next]);
  }

  const width = Math.ceil(Math.max(...rows.map(span)));
  const groups: string[] = [];
  let top = 0;
  for (const row of rows) {
    const height = Math.max(...row.map((item) => item.height)) + 2 * MARGIN;
    let left = (width - span(row)) / 2;
    for (const item of row) {
      const place = `${round(left + MARGIN + item.width / 2)} ${round(top + (height - item.height) / 2)}`;
      groups.push(`<g transform="translate(${place})">${item.svg}</g>`);
      left += item.width + 2 * MARGIN;
    }
    top += Math.ceil(height);
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${top}" viewBox="0 0 ${width} ${top}" font-family="serif" font-size="14" text-anchor="middle">`,
    `<title>${xmlText(title)}</title>`,
    `<marker id="head" markerWidth="7" markerHeight="6" refX="6" refY="3" orient="auto"><path d="M0 0L7 3L0 6z" fill="${INK}"/></marker>`,
    ...groups,
    "</svg>\n",
  ].join("\n");
}
