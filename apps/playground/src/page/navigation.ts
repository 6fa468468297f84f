import type { Task, TaskGroup } from "../messages.ts";
import { h } from "./dom.ts";

/** The tasks: links beside the form on a wide screen, and a menu above it on a narrow one. */
export class Navigation {
  readonly element: HTMLElement;
  private readonly menu: HTMLSelectElement;

  constructor(groups: readonly TaskGroup[]) {
    const option = ({ id, summary }: Task): HTMLElement =>
      h("option", { value: id }, `${id.replace("/", " ")}: ${summary}`);
    const link = ({ id, name, summary }: Task): HTMLElement =>
      h("li", {}, h("a", { href: `#${id}`, title: summary }, name));
    this.menu = h(
      "select",
      { ariaLabel: "Task", onchange: () => location.assign(`#${this.menu.value}`) },
      ...groups.map(({ title, tasks }) => h("optgroup", { label: title }, ...tasks.map(option))),
    );
    const sections = groups.map(({ title, tasks }) =>
      h("section", {}, h("h2", {}, title), h("ul", {}, ...tasks.map(link))),
    );
    this.element = h("nav", { ariaLabel: "Tasks" }, this.menu, ...sections);
  }

  mark({ id }: Task): void {
    this.menu.value = id;
    for (const link of this.element.querySelectorAll("a")) link.ariaCurrent = link.hash === `#${id}` ? "page" : null;
  }
}
