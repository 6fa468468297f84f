import { once } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { expect, it } from "vitest";
import { readLines } from "../src/batch/lines.ts";
import { OrderedReplies } from "../src/batch/ordered.ts";
import { ff, HUNGRY, SLOW, start } from "./support.ts";

function batch(lines, flags = [], options = {}) {
  const { status, stdout } = ff(["batch", ...flags], { input: lines.join("\n"), ...options });
  expect(status).toBe(0);
  const replies = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  return replies.map(({ value, error }) => value ?? error.code);
}

const echo = (n) => `field eval -q 65537 ${n}`;
const numerals = (count) => Array.from({ length: count }, (_, n) => String(n));

it("reads both forms of line, and goes on after a bad one", () => {
  const lines = [
    '["field","eval","-q",7,"2 + 3"]',
    "",
    "# a comment",
    '["field"',
    "field eval '",
    "tour",
    "field eval -q 7 @-",
    'ff field eval -q 7 "-1 - 1"\r',
  ];
  expect(batch(lines)).toEqual(["5", "invalid", "invalid", "invalid", "invalid", "5"]);
});

it("reads UTF-16", () => {
  expect(batch([], [], { input: Buffer.from(`\ufeff${echo(1)}\r\n${echo(2)}\r\n`, "utf16le") })).toEqual(["1", "2"]);
});

it("ends lines at LF, CR or both, however they arrive", async () => {
  const lines = [];
  const pieces = ["a\rb\r", "\nc\r\n", "\nd"].map((piece) => Buffer.from(piece));
  for await (const group of readLines(Readable.from(pieces))) lines.push(...group);
  expect(lines).toEqual(["a", "b", "c", "", "d"]);
});

it("answers each line before the next is sent", async () => {
  const child = start(["batch"]);
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  for (const value of numerals(3)) {
    child.stdin.write(`${echo(value)}\n`);
    expect(JSON.parse((await replies.next()).value)).toEqual({ value });
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

it("keeps the order over several workers, around a line that times out", () => {
  const values = numerals(2000);
  const lines = values.map(echo).with(100, JSON.stringify([...SLOW, "--timeout", "0.3"]));
  expect(batch(lines, ["--jobs", "3"])).toEqual(values.with(100, "limit"));
});

it("survives a line that exhausts its worker, with others queued behind it", () => {
  const values = numerals(300);
  const lines = values.map(echo).with(200, HUNGRY.join(" "));
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=16" };
  expect(batch(lines, [], { env })).toEqual(values.with(200, "limit"));
});

it("takes every N-th line of a shard", () => {
  const lines = numerals(7).map(echo);
  expect(batch(lines, ["--shard", "1/3"])).toEqual(["0", "3", "6"]);
  expect(batch(lines, ["--shard", "0/3"])).toEqual(["2", "5"]);
  expect(ff(["batch", "--shard", "4/3"]).status).toBe(2);
});

it("stops reading ahead while an early line is unanswered", () => {
  const written = [];
  const replies = new OrderedReplies(2, (reply) => written.push(reply));
  const first = replies.open("slow");
  let count = 1;
  while (!replies.isFull && count < 1e5) replies.open("quick")(String(count++));
  expect([replies.isFull, written]).toEqual([true, []]);
  first("0");
  expect([replies.isFull, written]).toEqual([false, numerals(count)]);
});

it("counts long replies against its memory only while they wait", () => {
  const replies = new OrderedReplies(2, () => {});
  const first = replies.open("slow");
  replies.open("quick")("x".repeat(2 ** 26));
  expect(replies.isBackedUp).toBe(true);
  first("done");
  expect(replies.isBackedUp).toBe(false);
});
