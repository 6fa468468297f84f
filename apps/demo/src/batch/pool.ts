import type { ChildProcess } from "node:child_process";
import { type Failure, failureToJson, toFailure } from "../framework/failure.ts";
import { causeOfDeath, spawnSelf } from "../terminal/children.ts";
import { BATCH_WORKER } from "../terminal/roles.ts";
import { LineSplitter } from "./lines.ts";
import { HINT, RETIRING } from "./protocol.ts";

export interface Job {
  readonly line: string;
  onHint(hint: string): void;
  onReply(json: string): void;
}

interface Worker {
  readonly child: ChildProcess;
  /** Sent and not yet answered, oldest first. */
  readonly jobs: Job[];
  /** How many jobs it may hold. */
  depth: number;
  lastEvent: number;
  isRetiring: boolean;
}

/** A worker holds about this much work: enough to hide the trip through the pipes, too little to starve the others. */
const QUEUED_MS = 20;
const MAX_DEPTH = 64;

/** Workers that start when they are needed. They are processes, because a thread's full heap can abort them all. */
export class Pool {
  private readonly workers = new Set<Worker>();
  private readonly waiting: Job[] = [];
  private readonly size: number;
  private readonly flags: readonly string[];
  private readonly shouldHold: () => boolean;

  /** While `shouldHold`, no job starts as long as another runs. */
  constructor(size: number, flags: readonly string[], shouldHold: () => boolean) {
    this.shouldHold = shouldHold;
    this.size = size;
    this.flags = flags;
  }

  submit(job: Job): void {
    this.waiting.push(job);
    if (this.waiting.length === 1) queueMicrotask(() => this.dispatch());
  }

  private dispatch(): void {
    if (this.shouldHold() && [...this.workers].some(({ jobs }) => jobs.length > 0)) return;
    for (const worker of this.workers) this.feed(worker);
    while (this.waiting.length > 0 && this.workers.size < this.size) this.feed(this.start());
  }

  private feed(worker: Worker): void {
    if (worker.isRetiring || worker.jobs.length > worker.depth / 2 || this.waiting.length === 0) return;
    const share = Math.ceil(this.waiting.length / this.size);
    const jobs = this.waiting.splice(0, Math.min(share, worker.depth - worker.jobs.length));
    if (worker.jobs.length === 0) worker.lastEvent = performance.now();
    worker.jobs.push(...jobs);
    worker.child.stdin?.write(jobs.map(({ line }) => `${line}\n`).join(""));
  }

  private start(): Worker {
    const child = spawnSelf([BATCH_WORKER, ...this.flags], ["pipe", "pipe", "ignore"]);
    const worker: Worker = { child, jobs: [], depth: 1, lastEvent: 0, isRetiring: false };
    const splitter = new LineSplitter();
    this.workers.add(worker);
    // A write fails only when the worker has died, and "close" deals with that.
    child.stdin?.on("error", () => {});
    child.stdout?.setEncoding("utf8").on("data", (piece: string) => this.receive(worker, splitter.push(piece)));
    child.on("error", (error) => this.bury(worker, toFailure(error)));
    child.on("close", (status, signal) => this.bury(worker, causeOfDeath(status, signal)));
    return worker;
  }

  private receive(worker: Worker, lines: readonly string[]): void {
    if (lines.length === 0) return;
    for (const line of lines) {
      if (line === RETIRING) worker.isRetiring = true;
      else if (line.startsWith(HINT)) worker.jobs[0].onHint(JSON.parse(line.slice(HINT.length)));
      else worker.jobs.shift()?.onReply(line);
    }
    const now = performance.now();
    const affordable = Math.floor((QUEUED_MS * lines.length) / (now - worker.lastEvent));
    worker.depth = Math.max(1, Math.min(affordable, 2 * worker.depth, MAX_DEPTH));
    worker.lastEvent = now;
    this.dispatch();
  }

  /** The job that a worker died on gets the failure. Those behind it go to another worker. */
  private bury(worker: Worker, failure: Failure): void {
    if (!this.workers.delete(worker)) return;
    if (!worker.isRetiring) worker.jobs.shift()?.onReply(JSON.stringify(failureToJson(failure)));
    this.waiting.unshift(...worker.jobs);
    this.dispatch();
  }
}
