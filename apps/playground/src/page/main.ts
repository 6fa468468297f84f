import type { Job, Reply, Task, TaskGroup } from "../messages.ts";
import { fromFragment, toFragment } from "./address.ts";
import { button, h, save } from "./dom.ts";
import { Engine } from "./engine.ts";
import { TaskForm } from "./form.ts";
import { Navigation } from "./navigation.ts";
import { showCommand, showFault, showPicture, showView } from "./result.ts";

const FIRST_TASK = "#cyclotomic/analyze";
const EXTENSIONS = { text: "txt", latex: "tex", json: "json" };

const engine = new Engine(receive);
const status = h("span", { className: "quiet", role: "status" });
const runButton = h("button", { type: "submit", className: "primary" }, "Run");
const stopButton = button("Stop", stop);
const controls = h("div", { className: "controls" }, runButton, stopButton, status);
const command = h("div", { className: "command" });
const result = h("section", { className: "result", ariaLabel: "Result" });
const main = h("main", {}, result);
document.body.append(main);

let form: TaskForm | undefined;
let current: Job | undefined;
let startTime = 0;

function setStatus(text: string): void {
  if (document.activeElement === stopButton && !engine.isBusy) runButton.focus();
  status.textContent = text;
  stopButton.disabled = !engine.isBusy;
  result.ariaBusy = String(engine.isBusy);
}

function start(job: Job): void {
  startTime = performance.now();
  engine.run(job);
  setStatus("Computing…");
}

function stop(): void {
  if (!engine.isBusy) return;
  engine.stop();
  setStatus("Stopped");
}

function run({ task, input }: TaskForm): void {
  current = { task: task.id, input };
  form?.clearErrors();
  result.replaceChildren();
  start(current);
}

function submit(): void {
  if (!form) return;
  const fragment = toFragment({ task: form.task.id, input: form.input });
  if (fragment !== location.hash) history.pushState(null, "", fragment);
  run(form);
}

function open(tasks: readonly Task[], navigation: Navigation): void {
  const linked = fromFragment(location.hash || FIRST_TASK, tasks);
  const { task, input } = linked ?? { task: tasks[0], input: tasks[0].examples[0].input };
  if (form?.task !== task) {
    const cameByLink = document.activeElement instanceof HTMLAnchorElement;
    form = new TaskForm(task, controls, submit);
    main.replaceChildren(form.element, command, result);
    navigation.mark(task);
    document.title = `${task.summary} · ff`;
    if (cameByLink) form.element.querySelector("h1")?.focus();
  }
  form.input = input;
  if (linked) run(form);
  else {
    engine.stop();
    setStatus("");
    command.replaceChildren();
    result.replaceChildren(
      showFault({ code: "invalid", message: "this link names no task; choose one from the list" }),
    );
  }
}

function setUp(groups: readonly TaskGroup[]): void {
  const navigation = new Navigation(groups);
  const tasks = groups.flatMap((group) => group.tasks);
  const skip = button("Skip to the form", () => form?.element.querySelector("h1")?.focus());
  skip.className = "skip";
  main.before(skip, navigation.element);
  addEventListener("hashchange", () => open(tasks, navigation));
  addEventListener("keydown", ({ key }) => key === "Escape" && stop());
  open(tasks, navigation);
}

function receive(reply: Reply): void {
  switch (reply.type) {
    case "catalog":
      if (!form) setUp(reply.groups);
      break;
    case "started":
      command.replaceChildren(...showCommand(reply.commandLine));
      break;
    case "progress":
      setStatus(`Computing… ${reply.text}`);
      break;
    case "view":
      result.append(...showView(reply.view, (download) => current && start({ ...current, download })));
      break;
    case "picture":
      result.append(showPicture(reply.title, reply.svg));
      break;
    case "file":
      save(reply.file, `${current?.task.replace("/", "-")}.${EXTENSIONS[reply.format]}`);
      break;
    case "fault":
      result.querySelector(".fault")?.remove();
      if (!form?.showFault(reply.fault)) result.prepend(showFault(reply.fault));
      break;
    case "done":
      setStatus(result.querySelector("dl") ? `Done in ${((performance.now() - startTime) / 1000).toFixed(2)} s` : "");
  }
}
