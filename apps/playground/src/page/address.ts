import type { Input } from "@ff/demo";
import type { Job, Task } from "../messages.ts";

// The input lives in the fragment, which a browser sends to no server: #poly/factor?q=7&f=x^3+1

/** A plus sign stays one, unlike in a query string, so that a link can be written by hand. */
const encode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD"))
    .replace(/%2B|%2C/g, decodeURIComponent)
    .replace(/[()*]/g, (symbol) => `%${symbol.charCodeAt(0).toString(16).toUpperCase()}`);

export function toFragment({ task, input }: Job): string {
  const pairs = Object.entries(input).map(([name, text = ""]) => `${name}=${encode(text)}`);
  return `#${task}?${pairs.join("&")}`;
}

/** The task that a fragment names, and its input: that of the first example when the fragment has none. */
export function fromFragment(fragment: string, tasks: readonly Task[]): { task: Task; input: Input } | undefined {
  const id = fragment.slice(1).split("?")[0];
  const task = tasks.find((candidate) => candidate.id === id);
  if (!task) return undefined;
  if (!fragment.includes("?")) return { task, input: task.examples[0].input };
  const query = new URLSearchParams(fragment.slice(id.length + 2).replaceAll("+", "%2B"));
  return { task, input: Object.fromEntries(task.fields.map(({ name }) => [name, query.get(name) ?? undefined])) };
}
