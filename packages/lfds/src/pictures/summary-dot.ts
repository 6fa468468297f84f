import { dotDocument, PERIODIC_STYLE, quoted } from "./dot.ts";
import { shortNumber } from "./numbers.ts";
import type { Summary } from "./summary.ts";
import { COLORS } from "./svg.ts";

function wholeTree(children: number[][]): string[] {
  return [
    "node [shape=point, width=0.09, height=0.09]",
    `t0 [color="${COLORS.cycle}", fillcolor="${COLORS.cycle}"]`,
    ...children.flatMap((preimages, state) => preimages.map((child) => `t${child} -> t${state}`)),
  ];
}

function treeByLevels(levels: Summary["levels"]): string[] {
  return levels.flatMap((level, i) => {
    const node = (name: string, look: string): string[] => [`${name} [${look}]`, `${name} -> t${i - 1}`];
    if (i === 0) return [`t0 [shape=box, label="root", ${PERIODIC_STYLE}]`];
    if (!level) return node(`t${i}`, 'shape=none, label="⋮"');
    const text = (states: string): string => quoted(`${states}\nat depth ${level.depth}`);
    return [
      ...(level.inner ? node(`t${i}`, `shape=box, label=${text(level.inner)}`) : []),
      ...(level.leaves ? node(`leaves${i}`, `shape=box, style=rounded, label=${text(level.leaves)}`) : []),
    ];
  });
}

/** The tree once, beside a table of the cycles, for Graphviz. */
export function summaryDot({ treeNotes, children, levels, cycleNotes, cycles }: Summary): string {
  const cluster = (name: string, notes: readonly string[], statements: string[]): string => {
    const lines = [`label=${quoted(notes.join("\n"))}`, "peripheries=0", 'node [margin="0.14,0.05"]', ...statements];
    return `subgraph cluster_${name} {\n${lines.map((line) => `    ${line};\n`).join("")}  }`;
  };
  const column = (title: string, key: "length" | "count"): string =>
    `{${[title, ...cycles.map((row) => (row ? shortNumber(row[key]) : "⋮"))].join("|")}}`;
  const table = quoted(`${column("length", "length")}|${column("cycles", "count")}`);
  return dotDocument([
    "nodesep=0.08",
    "ranksep=0.35",
    "splines=line",
    "pad=0.2",
    // Packing lays the two out apart, so that the tall table does not stretch a rank of the tree.
    "pack=24",
    "packmode=array_tu2",
    cluster("tree", treeNotes, children ? wholeTree(children) : treeByLevels(levels)),
    cluster("cycles", cycleNotes, [`cycles [shape=record, label=${table}]`]),
  ]);
}
