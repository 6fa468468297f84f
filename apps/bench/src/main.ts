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

/** The exit status: 1 when a row crashed or its result was wrong. A missed target is only reported. */
function main(): number {
  const { values: options, positionals: words } = parseArgs({
    allowPositionals: true,
    options: { list: flag, markdown: flag, cpu: flag, help: flag },
  });
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  refreshKernels();
  const clock = options.cpu ? "cpu" : "wall";
  const runner = new PeerRunner(clock);
  const outcomes: Outcome[] = [];
  const record = (outcome: Outcome): void => {
    if (outcomes.push(outcome) === 1) console.log(header(options.markdown));
    console.log(formatRow(outcome, options.markdown));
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
          if (options.list) console.log(title);
          else record(measure(area, index, runner, clock));
        });
      });
    } catch (error) {
      record({ heading: { name: `rows/${name}.ts` }, peers: [], faults: [messageOf(error)] });
    }
  }
  if (outcomes.length > 0) console.log(["", ...footer(outcomes, runner.found(), clock), ...runner.advice()].join("\n"));
  if (matches === 0) throw new Error(`no row matches "${words.join(" ")}"; --list shows them all`);
  return outcomes.some(({ faults }) => faults.length > 0) ? 1 : 0;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(`${messageOf(error)}\n\n${USAGE}`);
  process.exitCode = 2;
}
