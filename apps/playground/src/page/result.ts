import type { Format } from "@ff/demo";
import katex from "katex";
import type { Cell, Fault, Row, View } from "../messages.ts";
import { button, capitalize, copyButton, h, save, wholeFlags } from "./dom.ts";

const FORMATS: readonly (readonly [Format, string])[] = [
  ["text", "text"],
  ["latex", "LaTeX"],
  ["json", "JSON"],
];

/**
 * KaTeX breaks lines only at operators, so products, lists and cycle types are given places to break.
 * A short sum in brackets stays on one line.
 */
const breakable = (latex: string): string =>
  latex
    .replace(/\\(left|right)(?=[()])/g, "")
    .replace(/\([^()]{1,24}\)/g, (sum) => sum.replaceAll("+", "+\\nobreak "))
    .replace(/\)(\^\{\d+\})?(?= ?\()|,/g, "$&\\allowbreak ");

function typeset({ text, latex }: Cell): HTMLElement {
  const element = h("span", { className: text.includes("\n") ? "plain source" : "plain" }, text);
  if (latex === undefined) return element;
  try {
    const formula = h("span");
    katex.render(breakable(latex), formula, { strict: "ignore", trust: false, maxExpand: 10_000 });
    return formula;
  } catch {
    return element;
  }
}

function showRow({ label, cells, headings, cut, missing }: Row): HTMLElement {
  const body = headings
    ? [
        h(
          "table",
          {},
          h("thead", {}, h("tr", {}, ...headings.map((heading) => h("th", { scope: "col" }, heading)))),
          h("tbody", {}, ...cells.map((row) => h("tr", {}, ...row.map((cell) => h("td", {}, typeset(cell)))))),
        ),
      ]
    : cells.map(([cell]) => h("div", {}, typeset(cell)));
  return h(
    "div",
    { className: "row" },
    h("dt", {}, label),
    h(
      "dd",
      {},
      h("div", { className: "value" }, ...body),
      cut && h("p", { className: "cut" }, `${cut} A download has the whole result.`),
      missing && h("p", { className: "missing" }, `Out of reach: ${missing}`),
    ),
  );
}

export function showView({ rows, notes, copies }: View, download: (format: Format) => void): HTMLElement[] {
  const actions = FORMATS.map(([format, name]) =>
    copies ? copyButton(`Copy ${name}`, () => copies[format]) : button(`Download ${name}`, () => download(format)),
  );
  return [
    // A result that is only a picture has its own heading and download.
    ...(rows.length > 0 ? [h("div", { className: "bar" }, h("h2", {}, "Result"), ...actions)] : []),
    h("dl", {}, ...rows.map(showRow)),
    ...notes.map((note) => h("p", { className: "note" }, capitalize(note))),
  ];
}

/** A picture is an image, never part of the page, so it can neither run nor load anything. */
export function showPicture(title: string, svg: string): HTMLElement {
  const name = `${title.toLowerCase().replace(/[^a-z\d]+/g, "-")}.svg`;
  return h(
    "figure",
    {},
    h(
      "figcaption",
      { className: "bar" },
      h("h2", {}, capitalize(title)),
      button("Download SVG", () => save(new Blob([svg], { type: "image/svg+xml" }), name)),
    ),
    h("img", { alt: title, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }),
  );
}

export function showFault({ code, message }: Fault): HTMLElement {
  const heading = { invalid: "The input cannot be used", limit: "Out of reach", internal: "Something went wrong" }[
    code
  ];
  return h("div", { className: `fault ${code}`, role: "alert" }, h("h2", {}, heading), h("p", {}, capitalize(message)));
}

/** A longer command line is cut short on screen, and copied whole. */
const COMMAND_LENGTH = 400;

export function showCommand(commandLine: string): HTMLElement[] {
  const shown = commandLine.length > COMMAND_LENGTH ? `${commandLine.slice(0, COMMAND_LENGTH)} …` : commandLine;
  return [
    h("code", {}, ...wholeFlags(shown)),
    copyButton("Copy command", () => commandLine),
    copyButton("Copy link", () => location.href),
  ];
}
