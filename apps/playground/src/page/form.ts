import type { Input } from "@ff/demo";
import type { Fault, Task } from "../messages.ts";
import { toFragment } from "./address.ts";
import { capitalize, h } from "./dom.ts";
import { Field } from "./field.ts";

/** Fields that few questions need. They stay folded away until they are used. */
const RARE_FIELDS = ["modulus", "primes"];
const isRare = ({ description }: Field): boolean => RARE_FIELDS.includes(description.name);

/** A task's heading, examples and fields. */
export class TaskForm {
  readonly task: Task;
  readonly element: HTMLFormElement;
  private readonly fields: readonly Field[];
  private readonly more: HTMLDetailsElement;

  constructor(task: Task, controls: HTMLElement, onSubmit: () => void) {
    this.task = task;
    this.fields = task.fields.map((description) => new Field(description));
    const grid = (fields: readonly Field[]): HTMLElement =>
      h("div", { className: "fields" }, ...fields.map(({ element }) => element));
    const examples = task.examples.map(({ title, input }) =>
      h("li", {}, h("a", { href: toFragment({ task: task.id, input }) }, capitalize(title))),
    );
    this.more = h("details", {}, h("summary", {}, "More options"), grid(this.fields.filter(isRare)));
    this.element = h(
      "form",
      {},
      h("h1", { tabIndex: -1 }, task.summary),
      task.description && h("p", { className: "quiet" }, task.description),
      h("ul", { className: "examples", ariaLabel: "Examples" }, ...examples),
      grid(this.fields.filter((field) => !isRare(field))),
      this.more,
      controls,
    );
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      onSubmit();
    });
  }

  get input(): Input {
    return Object.fromEntries(
      this.fields.flatMap(({ description, text }) => (text === undefined ? [] : [[description.name, text]])),
    );
  }

  set input(input: Input) {
    for (const field of this.fields) field.text = input[field.description.name];
    this.more.open = this.fields.some((field) => isRare(field) && field.text !== undefined);
  }

  clearErrors(): void {
    for (const field of this.fields) field.clearError();
  }

  /** Shows a fault at its field. False when it belongs to none. */
  showFault({ field: name, message, position }: Fault): boolean {
    const field = this.fields.find(({ description }) => description.name === name);
    field?.showError(message, position);
    return field !== undefined;
  }
}
