import { commandLine, describeProgress, execute, isOutOfReach, type Request, type Result } from "@ff/demo";
import type { Job, Reply } from "../messages.ts";
import { loadCatalog } from "./catalog.ts";
import { locate } from "./fault.ts";
import { toFile } from "./file.ts";
import { toView } from "./view.ts";

const post = (reply: Reply): void => postMessage(reply);

function show(result: Result, hints: readonly string[]): void {
  const { view, pictures } = toView(result, hints);
  post({ type: "view", view });
  for (const { title, draw } of pictures) {
    try {
      const svg = draw();
      if (svg !== undefined) post({ type: "picture", title, svg });
    } catch (error) {
      if (!isOutOfReach(error)) throw error;
    }
  }
}

function run(request: Request, format: Job["download"]): void {
  const hints: string[] = [];
  post({ type: "started", commandLine: commandLine(request) });
  try {
    execute(
      request,
      {
        onHint: (hint) => hints.push(hint),
        onProgress: (progress) => post({ type: "progress", text: describeProgress(progress) }),
      },
      (result) => (format ? post({ type: "file", file: toFile(result, format), format }) : show(result, hints)),
    );
  } catch (error) {
    post({ type: "fault", fault: locate(error, request) });
  }
}

const catalog = loadCatalog();
catalog.then(({ groups }) => post({ type: "catalog", groups }));

addEventListener("message", async ({ data: job }: MessageEvent<Job>) => {
  const found = (await catalog).commands.get(job.task);
  if (found) run({ ...found, input: job.input }, job.download);
  post({ type: "done" });
});
