import { areas } from "../commands/areas.ts";
import type { Request } from "./request.ts";

export interface Stop {
  readonly title: string;
  readonly request: Request;
}

/** The examples marked for the tour. */
export async function tourStops(): Promise<Stop[]> {
  const stops: Stop[] = [];
  for (const area of areas) {
    for (const command of (await area.load()).commands) {
      for (const { title, input, tour } of command.examples)
        if (tour) stops.push({ title, request: { area, command, input } });
    }
  }
  return stops;
}
