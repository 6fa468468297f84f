import { type Context, createContext, runInContext } from "node:vm";
import { StoppedError } from "@ff/field";
import { errorCode } from "./descriptors.ts";

/** How long a computation has to notice its time limit at a checkpoint. */
const GRACE_MS = 200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Work was cut off where it stood. Its caches may be half built, so the process must compute nothing more. */
export class InterruptedError extends StoppedError {}

let context: Context | undefined;

/** Runs `work` under V8's watchdog, which also stops loops without checkpoints, WebAssembly and `bigint` products. */
export function withDeadline<T>(timeoutMs: number | undefined, work: () => T): T {
  if (timeoutMs === undefined) return work();
  context ??= createContext();
  context.work = work;
  try {
    const timeout = Math.min(Math.ceil(timeoutMs + GRACE_MS), LONGEST_TIMER_MS);
    return runInContext("work()", context, { timeout, displayErrors: false });
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new InterruptedError(`stopped at the time limit of ${timeoutMs / 1000} s`);
  }
}
