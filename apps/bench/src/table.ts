import { cpus, platform, totalmem } from "node:os";
import type { Outcome } from "./measure.ts";
import type { Clock } from "./timing.ts";

const DEFAULT_MEGABYTES = 500;

const COLUMNS = [
  { title: "Work", width: 64, left: true },
  { title: "ff", width: 10, left: false },
  { title: "Ratio", width: 9, left: false },
  { title: "Target", width: 9, left: false },
  { title: "Peak MB", width: 7, left: false },
  { title: "Met", width: 6, left: true },
  { title: "Peers, ms", width: 0, left: true },
];

const figure = (value: number, digits = 3): string =>
  value.toLocaleString("en-US", { maximumSignificantDigits: digits });

function ratio({ ms, peers }: Outcome): number | undefined {
  return ms === undefined || peers.length === 0 ? undefined : ms / peers[0].ms;
}

/** "–" when there is no target, or no peer to hold the row against. */
export function verdict(outcome: Outcome): "yes" | "no" | "FAILED" | "–" {
  if (outcome.faults.length > 0) return "FAILED";
  const { target, aimMs, aimKilobytes, aimMegabytes } = outcome.heading;
  if ((outcome.megabytes ?? 0) > (aimMegabytes ?? DEFAULT_MEGABYTES)) return "no";
  const checks = [
    [ratio(outcome), target],
    [outcome.ms, aimMs],
    [outcome.kilobytes, aimKilobytes],
    [outcome.megabytes, aimMegabytes],
  ].flatMap(([value, bound]) => (value === undefined || bound === undefined ? [] : value <= bound));
  if (checks.length === 0) return "–";
  return checks.every(Boolean) ? "yes" : "no";
}

function cells(outcome: Outcome): string[] {
  const { heading, ms, kilobytes, megabytes, peers } = outcome;
  const shown = (value: number | undefined, unit: string, digits?: number): string[] =>
    value === undefined ? [] : [`${figure(value, digits)}${unit}`];
  const goals = [
    ...shown(heading.target, ""),
    ...shown(heading.aimMs, " ms"),
    ...shown(heading.aimKilobytes, " kB"),
    ...shown(heading.aimMegabytes, " MB"),
  ];
  return [
    heading.name,
    [...shown(ms, " ms"), ...shown(kilobytes, " kB")].join(""),
    `${peers[0]?.atLeast ? "<" : ""}${shown(ratio(outcome), "", 2)}`,
    goals.join(", "),
    megabytes?.toFixed(0) ?? "",
    verdict(outcome),
    peers
      .map(
        (time) => `${time.peer}${time === heading.published ? "†" : ""} ${time.atLeast ? ">" : ""}${figure(time.ms)}`,
      )
      .join("; "),
  ];
}

function line(texts: readonly string[], markdown: boolean): string {
  if (markdown) return `| ${texts.join(" | ")} |`;
  const padded = COLUMNS.map(({ width, left }, i) => (left ? texts[i].padEnd(width) : texts[i].padStart(width)));
  return padded.join("  ").trimEnd();
}

export function header(markdown: boolean): string {
  const titles = COLUMNS.map(({ title }) => title);
  const rules = COLUMNS.map(({ left }) => (left ? "---" : "---:"));
  return (markdown ? [titles, rules] : [titles]).map((texts) => line(texts, markdown)).join("\n");
}

export function formatRow(outcome: Outcome, markdown: boolean): string {
  return line(cells(outcome), markdown);
}

/** The conditions of the run, and its tally. */
export function footer(outcomes: readonly Outcome[], peers: readonly string[], clock: Clock): string[] {
  const count = (wanted: string): number => outcomes.filter((outcome) => verdict(outcome) === wanted).length;
  const machine = `${cpus()[0]?.model ?? process.arch}, ${cpus().length} cores, ${figure(totalmem() / 2 ** 30, 2)} GiB`;
  const programs = [`Node ${process.versions.node}`, ...peers].join(", ");
  return [
    `Targets met: ${count("yes")}; missed: ${count("no")}; rows that failed: ${count("FAILED")}.`,
    `${machine}, ${platform()}. ${programs}. Medians of ${clock === "cpu" ? "processor" : "wall-clock"} time.`,
    ...(outcomes.some(({ heading }) => heading.published) ? ["† A figure measured earlier, not in this run."] : []),
  ];
}
