import { InputError } from "@ff/field";
import { execute, type Host, type Picture } from "../framework/execute.ts";
import type { Failure } from "../framework/failure.ts";
import { commonParameters, type Format, type Request } from "../framework/request.ts";
import { type Output, render } from "../render/render.ts";
import { withDeadline } from "./deadline.ts";
import { writeText } from "./files.ts";

/** Runs a request under its time limit and writes the result. Returns the failure when keys were out of reach. */
export function answer(request: Request, format: Format, output: Output, host: Host): Failure | undefined {
  const timeoutMs = commonParameters.timeout.read(request.input.timeout);
  const { picture } = request.input;
  return withDeadline(timeoutMs, () =>
    execute(request, host, (result) => {
      // First, so that a picture that fails leaves no answer beside the error.
      if (picture !== undefined) savePictures(result.pictures, picture);
      return render(result, format, output);
    }),
  );
}

function savePictures(pictures: readonly Picture[], path: string): void {
  const drawings = pictures.flatMap(({ draw }) => draw() ?? []);
  if (drawings.length === 0) throw new InputError("--picture was given, but this result has no picture");
  for (const [i, svg] of drawings.entries()) writeText(i === 0 ? path : path.replace(/(\.svg)?$/i, `-${i + 1}$1`), svg);
}
