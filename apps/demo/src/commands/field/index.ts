import type { Command } from "../../framework/index.ts";

export const commands: readonly Command[] = [];
