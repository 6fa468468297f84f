import type { Command } from "../../framework/index.ts";
import { elementCommand, embedCommand, evalCommand, logCommand, rootCommand } from "./elements.ts";
import { infoCommand } from "./info.ts";

export const commands: readonly Command[] = [
  infoCommand,
  evalCommand,
  elementCommand,
  logCommand,
  rootCommand,
  embedCommand,
];
