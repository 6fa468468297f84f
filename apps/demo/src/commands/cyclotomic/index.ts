import type { Command } from "../../framework/index.ts";
import { analyzeCommand } from "./analyze.ts";
import { classesCommand, conjugateCommand, cycleIndexCommand } from "./groups.ts";

export const commands: readonly Command[] = [analyzeCommand, cycleIndexCommand, classesCommand, conjugateCommand];
