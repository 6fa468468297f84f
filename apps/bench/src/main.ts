import { parseArgs } from "node:util";
import { areaNames, withArea } from "./areas.ts";
import { refreshKernels } from "./kernels.ts";
import { measure, messageOf, type Outcome } from "./measure.ts";
import { PeerRunner } from "./peers/runner.ts";
import { footer, formatRow, header } from "./table.ts";

const USAGE = `Usage: pnpm bench [WORD…] [options]

Runs each row whose area or name contains all the words, beside its peers.

  --list      only list the rows
  --markdown  print the table as Markdown
  --cpu       measure processor time, which is steadier on a busy machine
  --help      show this text`;

const flag = { type: "boolean", default: false } as const;

/** A pipe is written at once, but its error event would wait for the last row. When the reader has left, so do we. */
function print(text: string): void {
  process.stdout.write(`${text}\n`);
  const { errored } = process.stdout;
  if (errored && "code" in errored && errored.code === "EPIPE") process.exit(0);
}

/** The exit status: 1 when a row crashed or its result was wrong. A missed target is only reported. */
function main(): number {
  const { values: options, positionals: words } = parseArgs({
    allowPositionals: true,
    options: { list: flag, markdown: flag, cpu: flag, help: flag },
  });
  if (options.help) {
    print(USAGE);
    return 0;
  }
  refreshKernels();
  const clock = options.cpu ? "cpu" : "wall";
  const runner = new PeerRunner(clock);
  const outcomes: Outcome[] = [];
  const record = (outcome: Outcome): void => {
    if (outcomes.push(outcome) === 1) print(header(options.markdown));
    print(formatRow(outcome, options.markdown));
    for (const fault of outcome.faults) console.error(`  ${fault}`);
  };

  let matches = 0;
  for (const name of areaNames()) {
    try {
      withArea(name, (area) => {
        area.headings.forEach((heading, index) => {
          const title = `${name}: ${heading.name}`;
          if (!words.every((word) => title.toLowerCase().includes(word.toLowerCase()))) return;
          matches++;
          if (options.list) print(title);
          else record(measure(area, index, runner, clock));
        });
      });
    } catch (error) {
      record({ heading: { name: `rows/${name}.ts` }, peers: [], faults: [messageOf(error)] });
    }
  }
  if (outcomes.length > 0) print(["", ...footer(outcomes, runner.found(), clock), ...runner.advice()].join("\n"));
  if (matches === 0) throw new Error(`no row matches "${words.join(" ")}"; --list shows them all`);
  return outcomes.some(({ faults }) => faults.length > 0) ? 1 : 0;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(`${messageOf(error)}\n\n${USAGE}`);
  process.exitCode = 2;
}
