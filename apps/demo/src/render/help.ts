import { type Area, areas } from "../commands/areas.ts";
import { type Command, descriptionOf } from "../framework/command.ts";
import { commandLine } from "../framework/command-line.ts";
import { type Parameter, signature } from "../framework/parameters.ts";
import { commonParameters, type HelpRequest } from "../framework/request.ts";

const WIDTH = 100;

function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${Math.max(40, WIDTH - indent) - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.join(`\n${" ".repeat(indent)}`);
}

function section(title: string, rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return [`${title}:`, ...rows.map(([name, text]) => `  ${name.padEnd(width)}  ${wrap(text, width + 4)}`)].join("\n");
}

/** A parameter with all its spellings, and what it means. */
export function describeParameter(parameter: Parameter): readonly [string, string] {
  const { flags, placeholder, help, defaultText } = parameter;
  const name = [flags.join(", "), placeholder].filter(Boolean).join(" ");
  return [name, defaultText === undefined ? help : `${help} (default ${defaultText})`];
}

export function usage(name: string, parameters: Readonly<Record<string, Parameter>>): string {
  const all = Object.values(parameters);
  const ordered = [...all.filter(({ flags }) => flags.length > 0), ...all.filter(({ flags }) => flags.length === 0)];
  return ["ff", name, ...ordered.map((p) => (p.isRequired ? signature(p) : `[${signature(p)}]`))].join(" ");
}

export const parameterSection = (title: string, parameters: Readonly<Record<string, Parameter>>): string =>
  section(title, Object.values(parameters).map(describeParameter));

function overview(): string[] {
  return [
    "ff: exact finite algebra",
    "Usage: ff AREA COMMAND [FLAGS] [OPERANDS]",
    section(
      "Areas",
      areas.map(({ name, summary }) => [name, summary]),
    ),
    section("Also", [
      ["tour", "Compute a worked example from each package"],
      ["batch", "Answer one command a line of standard input, as JSON lines"],
      ["--version", "Print the version"],
    ]),
    parameterSection("Flags of every command", commonParameters),
    "A value @PATH is the text of that file, and @- is standard input.\n" +
      "The exit status is 0 for an answer, 2 for bad input and 3 for a limit.",
    'Examples:\n  ff poly factor -q 7 "x^3+1"\n  ff poly --help\n  ff poly factor --help',
  ];
}

async function areaHelp(area: Area): Promise<string[]> {
  const { commands } = await area.load();
  const firsts = commands.map((command) => `  ${commandLine({ area, command, input: command.examples[0].input })}`);
  return [
    `ff ${area.name}: ${area.summary}`,
    section(
      "Commands",
      commands.map(({ name, summary }) => [name, summary]),
    ),
    ["Examples:", ...firsts].join("\n"),
    `For a command's flags and keys: ff ${area.name} COMMAND --help`,
  ];
}

function commandHelp(area: Area, command: Command): string[] {
  const examples = command.examples.map(
    ({ title, input }) => `  # ${title}\n  ${commandLine({ area, command, input })}`,
  );
  return [
    `Usage: ${usage(`${area.name} ${command.name}`, command.parameters)}`,
    wrap(`${command.summary}. ${command.description ?? ""}`.trim(), 0),
    parameterSection("Input", command.parameters),
    section(
      "Result, by JSON key",
      Object.entries(command.keys).map(([key, about]) => [key, descriptionOf(about)]),
    ),
    parameterSection("Flags of every command", commonParameters),
    ["Examples:", ...examples].join("\n"),
  ];
}

export async function helpText({ area, command }: HelpRequest): Promise<string> {
  return (area ? (command ? commandHelp(area, command) : await areaHelp(area)) : overview()).join("\n\n");
}
