/** The wall clock, or the processor time of the process, which other work on the machine disturbs less. */
export type Clock = "wall" | "cpu";

/**
 * How every program is timed. The work is repeated for `warmUpMs`. If one call alone passes `slowMs`, that is the
 * figure. Otherwise the figure is the median of some batches of at least `batchMs`, since gp's clock counts whole
 * milliseconds; there are fewer of them once a call passes `longMs`.
 */
export const SCHEDULE = { warmUpMs: 300, slowMs: 2000, batchMs: 50, longMs: 200, batches: 7, fewBatches: 3 };

/** V8 is still optimizing the larger algorithms after the peers' warm-up. */
const OWN_WARM_UP_MS = 1000;

export function readClock(clock: Clock): number {
  if (clock === "wall") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The milliseconds of one call in each batch. */
export function sample(work: () => void, clock: Clock): number[] {
  const start = readClock(clock);
  let calls = 0;
  do {
    work();
    calls++;
  } while (readClock(clock) - start < OWN_WARM_UP_MS);
  const estimate = (readClock(clock) - start) / calls;
  if (estimate >= SCHEDULE.slowMs) return [estimate];
  const batch = Math.ceil(SCHEDULE.batchMs / estimate);
  return Array.from({ length: estimate >= SCHEDULE.longMs ? SCHEDULE.fewBatches : SCHEDULE.batches }, () => {
    const begin = readClock(clock);
    for (let i = 0; i < batch; i++) work();
    return (readClock(clock) - begin) / batch;
  });
}
