import { COLORS } from "./svg.ts";

/** A DOT string. Backslashes are doubled, so that none starts one of Graphviz's escapes. */
export const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;

export const PERIODIC_STYLE = `color="${COLORS.cycle}", fillcolor="${COLORS.periodic}"`;

export function dotDocument(statements: readonly string[]): string {
  const font = 'fontname="Helvetica", fontsize=11';
  const defaults = [
    `graph [${font}]`,
    `node [${font}, style=filled, color="${COLORS.edge}", fillcolor="${COLORS.paper}", width=0.3, height=0.3, margin=0.04]`,
    `edge [${font}, color="${COLORS.edge}", arrowsize=0.6]`,
  ];
  return `digraph system {\n${[...defaults, ...statements].map((line) => `  ${line};\n`).join("")}}\n`;
}
