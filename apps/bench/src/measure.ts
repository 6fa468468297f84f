import type { Area } from "./areas.ts";
import type { PeerRunner } from "./peers/runner.ts";
import type { Heading } from "./row.ts";
import { type Clock, median } from "./timing.ts";

const COLD_STARTS = 7;

export interface PeerTime {
  readonly peer: string;
  readonly ms: number;
  /** The peer was stopped at this time. */
  readonly atLeast?: boolean;
}

/** The figures of one row. */
export interface Outcome {
  readonly heading: Heading;
  readonly ms?: number;
  readonly kilobytes?: number;
  readonly megabytes?: number;
  /** Fastest first. */
  readonly peers: readonly PeerTime[];
  /** Wrong results and crashes. Any of them fails the run. */
  readonly faults: readonly string[];
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function difference(ours: string, theirs: string, source: string): string[] {
  const [a, b] = [ours, theirs].map((text) => text.replace(/\s/g, ""));
  if (a === b) return [];
  let at = 0;
  while (a[at] === b[at]) at++;
  const near = (text: string): string => JSON.stringify(text.slice(Math.max(0, at - 30), at + 30));
  return [`the result differs from ${source} at character ${at + 1}: ${near(a)} against ${near(b)}`];
}

/** Runs a row and then its peers, and compares their results. */
export function measure(area: Area, index: number, runner: PeerRunner, clock: Clock): Outcome {
  const heading = area.headings[index];
  try {
    const report = area.run(index, heading.wallClock ? "wall" : clock);
    if ("kilobytes" in report) return { heading, kilobytes: report.kilobytes, peers: [], faults: [] };
    const repeats = Array.from({ length: heading.cold ? COLD_STARTS - 1 : 0 }, () => area.run(index, clock));
    const ms = median([report, ...repeats].flatMap((each) => ("ms" in each ? each.ms : [])));
    const { description, expected, operations, megabytes } = report;
    const faults = expected === undefined ? [] : difference(description, expected, "the expected one");
    const peers: PeerTime[] = heading.published ? [heading.published] : [];
    for (const peer of report.peers) {
      const result = runner.run(peer);
      if (result) peers.push({ peer: peer.kind, ms: result.ms / operations });
      if (result?.description !== undefined) faults.push(...difference(description, result.description, peer.kind));
    }
    return { heading, ms: ms / operations, megabytes, peers: peers.sort((a, b) => a.ms - b.ms), faults };
  } catch (error) {
    return { heading, peers: [], faults: [messageOf(error)] };
  }
}
