import type { Command } from "../../framework/index.ts";
import { affineCommand } from "./affine.ts";
import { classesCommand, cycleIndexCommand } from "./classes.ts";
import { centralizerCommand, conjugateCommand, containsCommand, infoCommand } from "./elements.ts";

export const commands: readonly Command[] = [
  infoCommand,
  containsCommand,
  conjugateCommand,
  centralizerCommand,
  classesCommand,
  cycleIndexCommand,
  affineCommand,
];
