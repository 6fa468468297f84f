import { areas, argumentsOf, commandLine, commonParameters, descriptionOf } from "../src/index.ts";
import { describeParameter, usage } from "../src/render/help.ts";
import { print } from "./support.ts";

const cell = (text) => text.replace(/[|*_<]/g, "\\$&");
const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;
const table = (head, rows) =>
  [`| ${head.join(" | ")} |`, "| --- | --- |", ...rows.map(([name, text]) => `| ${code(name)} | ${cell(text)} |`)].join(
    "\n",
  );

/** An example with more output than this is given without it. */
const MAX_LINES = 16;
const MAX_WIDTH = 130;

async function example(request) {
  const output = await print(argumentsOf(request));
  const lines = output.split("\n");
  const fits = lines.length <= MAX_LINES && lines.every(({ length }) => length <= MAX_WIDTH);
  return fits
    ? `\`\`\`console\n$ ${commandLine(request)}\n${output}\n\`\`\``
    : `\`\`\`sh\n${commandLine(request)}\n\`\`\``;
}

async function commandSection(area, command) {
  const [{ title, input }] = command.examples;
  return [
    `### ff ${area.name} ${command.name}`,
    cell(`${command.summary}. ${command.description ?? ""}`.trim()),
    `\`${usage(`${area.name} ${command.name}`, command.parameters)}\``,
    table(["Input", "Meaning"], Object.values(command.parameters).map(describeParameter)),
    table(
      ["JSON key", "Meaning"],
      Object.entries(command.keys).map(([key, about]) => [key, descriptionOf(about)]),
    ),
    `${cell(title)}:`,
    await example({ area, command, input }),
  ];
}

/** The part of docs/commands.md that comes from the command table. */
export async function reference() {
  const contents = ["| Area | Commands |", "| --- | --- |"];
  const sections = [];
  for (const area of areas) {
    const { commands } = await area.load();
    contents.push(
      `| \`ff ${area.name}\` | ${commands.map(({ name }) => `[${name}](#ff-${area.name}-${name})`).join(", ")} |`,
    );
    sections.push(`## ${area.summary}`);
    for (const command of commands) sections.push(...(await commandSection(area, command)));
  }
  const flags = table(["Flag", "Meaning"], Object.values(commonParameters).map(describeParameter));
  return `${["## Flags of every command", flags, "## The commands", contents.join("\n"), ...sections].join("\n\n")}\n`;
}
