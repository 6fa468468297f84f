import type { Input } from "@ff/demo";
import type { Fault, Task } from "../messages.ts";
import { toFragment } from "./address.ts";
import { capitalize, h, prose, wholeFlags } from "./dom.ts";
import { Field } from "./field.ts";

/** A task's heading, examples and fields. */
export class TaskForm {
  readonly task: Task;
  readonly element: HTMLFormElement;
  private readonly fields: readonly Field[];
  private readonly shown = h("div", { className: "fields" });
  private readonly folded = h("div", { className: "fields" });
  private readonly summary = h("summary");

  constructor(task: Task, controls: HTMLElement, onSubmit: () => void) {
    this.task = task;
    this.fields = task.fields.map((description) => new Field(description));
    const examples = task.examples.map(({ title, input }) =>
      h("li", {}, h("a", { href: toFragment({ task: task.id, input }) }, ...prose(capitalize(title)))),
    );
    this.element = h(
      "form",
      {},
      h("h1", { tabIndex: -1 }, ...prose(task.summary)),
      task.description && h("p", { className: "quiet" }, ...prose(task.description)),
      h("ul", { className: "examples", ariaLabel: "Examples" }, ...examples),
      this.shown,
      h("details", {}, this.summary, this.folded),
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

  /** Fills the fields, and folds away the optional ones that stay empty. */
  set input(input: Input) {
    for (const field of this.fields) field.text = input[field.description.name];
    const isInUse = ({ description, text }: Field): boolean =>
      description.isRequired || (text ?? description.defaultText) !== undefined;
    const unused = this.fields.filter((field) => !isInUse(field));
    this.shown.replaceChildren(...this.fields.filter(isInUse).map(({ element }) => element));
    this.folded.replaceChildren(...unused.map(({ element }) => element));
    const names = unused.map(({ description }) => description.flags[0] ?? description.placeholder);
    this.summary.replaceChildren("More: ", h("code", {}, ...wholeFlags(names.join("  "))));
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
