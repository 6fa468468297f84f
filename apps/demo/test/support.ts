import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { execute, parseRequest, render } from "../src/index.ts";

/** The lines that a command prints, computed in this process. */
export async function print(words, format = "text") {
  const lines = [];
  execute(await parseRequest(words), {}, (result) => render(result, format, { line: (text) => lines.push(text) }));
  return lines.join("\n");
}

export const json = async (words) => JSON.parse(await print(words, "json"));

/** The built command. FF_BIN names another build. */
export const FF = process.env.FF_BIN ?? fileURLToPath(new URL("../dist/ff.js", import.meta.url));

export const ff = (words, options = {}) =>
  spawnSync(process.execPath, [FF, ...words], { encoding: "utf8", timeout: 60_000, ...options });

export const start = (words) => spawn(process.execPath, [FF, ...words], { timeout: 60_000 });

/** A command that writes lines for ever, and one that computes for minutes before its first. */
export const ENDLESS = ["wreath", "classes", "-K", "S9", "-H", "S40"];
export const SLOW = ["poly", "factor", "-q", "2^61-1", "(x+3)^20000+x^3+5"];
/** One whose JSON takes far more than a small heap. */
export const HUNGRY = [...ENDLESS, "--limit", "900000"];
