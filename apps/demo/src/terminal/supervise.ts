import { once } from "node:events";
import { text } from "node:stream/consumers";
import { EXIT_STATUS, type Failure } from "../framework/failure.ts";
import { causeOfDeath, spawnSelf } from "./children.ts";
import { STDERR, write } from "./descriptors.ts";

/** Runs a command in a second process. Returns its exit status, or the reason when it dies. */
export async function supervise(words: readonly string[]): Promise<number | Failure> {
  const child = spawnSelf(words, ["inherit", "inherit", "pipe"]);
  const [messages, [status, signal]] = await Promise.all([
    child.stderr ? text(child.stderr) : "",
    once(child, "close"),
  ]);
  if (![0, ...Object.values(EXIT_STATUS)].includes(status)) return causeOfDeath(status, signal);
  write(STDERR, messages);
  return status;
}
