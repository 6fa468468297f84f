import { InputError, StoppedError } from "./errors.ts";

/** How far a long computation has come. */
export interface Progress {
  readonly stage: string;
  readonly done?: number;
  readonly total?: number;
}

/** Bounds on a computation, and a way to watch it. */
export interface Budget {
  /** Stop after this many milliseconds. */
  readonly timeoutMs?: number;
  /** Polled during the work; stop when it returns true. In a worker it can read a shared flag. */
  readonly shouldStop?: () => boolean;
  /** Called about ten times a second during long work. */
  readonly onProgress?: (progress: Progress) => void;
}

interface Scope {
  readonly budget: Budget;
  readonly deadline: number;
  readonly outer: Scope | undefined;
  nextReport: number;
}

const REPORT_INTERVAL_MS = 100;
let current: Scope | undefined;

/** Runs the synchronous `work` under a budget, and throws a `StoppedError` when it is spent. Budgets nest. */
export function withBudget<T>(budget: Budget, work: () => T): T {
  const timeoutMs = budget.timeoutMs ?? Number.POSITIVE_INFINITY;
  if (!(timeoutMs >= 0)) throw new InputError(`timeoutMs must be a number ≥ 0, got ${timeoutMs}`);
  const outer = current;
  const now = Date.now();
  current = { budget, deadline: now + timeoutMs, outer, nextReport: now + REPORT_INTERVAL_MS };
  try {
    return work();
  } finally {
    current = outer;
  }
}

/**
 * A point where long work may be stopped, and reports its progress when it names a `stage`.
 * It reads the clock, so call it every few microseconds at most.
 */
export function checkpoint(stage?: string, done?: number, total?: number): void {
  if (!current) return;
  const now = Date.now();
  for (let scope: Scope | undefined = current; scope; scope = scope.outer) {
    const { timeoutMs = 0, shouldStop, onProgress } = scope.budget;
    if (now > scope.deadline) throw new StoppedError(`stopped at the time limit of ${timeoutMs / 1000} s`);
    if (shouldStop?.()) throw new StoppedError("stopped on request");
    if (stage !== undefined && onProgress && now >= scope.nextReport) {
      scope.nextReport = now + REPORT_INTERVAL_MS;
      onProgress({ stage, done, total });
    }
  }
}
