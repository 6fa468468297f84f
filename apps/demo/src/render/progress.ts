import type { Progress } from "@ff/field";

export function describeProgress({ stage, done, total }: Progress): string {
  if (done === undefined) return stage;
  return total ? `${stage}: ${Math.floor((100 * done) / total)}%` : `${stage}: ${done}`;
}
