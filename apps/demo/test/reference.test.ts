import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { reference } from "./reference.ts";

const PAGE = fileURLToPath(new URL("../../../docs/commands.md", import.meta.url));
const MARK = "<!-- The rest is written from the command table by `pnpm --filter @ff/demo reference`. -->";

it("docs/commands.md agrees with the command table", async () => {
  const [introduction] = readFileSync(PAGE, "utf8").split(MARK);
  await expect(`${introduction}${MARK}\n\n${await reference()}`).toMatchFileSnapshot(PAGE);
});
