import type { Command } from "../../framework/index.ts";
import { centralizerCommand, conjugateCommand } from "./conjugacy.ts";
import { elementCommand } from "./element.ts";
import { classesCommand, cycleIndexCommand, infoCommand } from "./group.ts";

export const commands: readonly Command[] = [
  infoCommand,
  elementCommand,
  conjugateCommand,
  centralizerCommand,
  classesCommand,
  cycleIndexCommand,
];
