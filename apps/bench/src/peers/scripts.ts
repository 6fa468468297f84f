import { readFileSync } from "node:fs";
import { benchPath } from "../files.ts";
import { execute } from "../process.ts";
import { type Clock, SCHEDULE } from "../timing.ts";
import type { Script } from "./peer.ts";

const { warmUpMs, slowMs, batchMs, longMs, batches, fewBatches } = SCHEDULE;

const source = (file: string | undefined): string => (file ? readFileSync(benchPath(`peers/${file}`), "utf8") : "");

/** With `recover=0` an error ends gp, which would otherwise go on and exit with 0. */
export function executeGp(program: string): string {
  const defaults = ["parisize=512M", "parisizemax=4G", "nbthreads=1", "recover=0", "debugmem=0"];
  return execute("gp", ["-q", "-f", ...defaults.flatMap((setting) => ["-D", setting])], `${program}\n`);
}

export function executeGap(program: string): string {
  const preamble = 'SetPrintFormattingStatus("*stdout*", false);';
  return execute("gap", ["-q", "-b", "-r", "-A", "-o", "4g", "--quitonbreak"], `${preamble}\n${program}\nQUIT;\n`);
}

export function timeInGp({ file, setup = "", run, describe = "result" }: Script, clock: Clock): string {
  const now = clock === "cpu" ? "getabstime()" : "getwalltime()";
  return executeGp(`${source(file)}
    ${setup};
    benchWork() = { ${run} };
    {
      benchStart = ${now}; benchCalls = 0;
      until (${now} - benchStart >= ${warmUpMs}, result = benchWork(); benchCalls++);
      benchEstimate = (${now} - benchStart) / benchCalls;
      benchBatch = ceil(${batchMs} / benchEstimate);
      if (benchEstimate >= ${slowMs}, printf("@ms %.6f\\n", benchEstimate),
        for (benchRound = 1, if (benchEstimate >= ${longMs}, ${fewBatches}, ${batches}),
          benchStart = ${now};
          for (benchCall = 1, benchBatch, benchWork());
          printf("@ms %.6f\\n", (${now} - benchStart) / benchBatch)));
      print("@result ", ${describe});
    }`);
}

export function timeInGap({ file, setup = "", run, describe = "result" }: Script, clock: Clock): string {
  const now = clock === "cpu" ? "Runtime()" : "(NanosecondsSinceEpoch() / 10^6)";
  return executeGap(`${source(file)}
    ${setup};
    benchWork := function() return ${run}; end;;
    benchStart := ${now};; benchCalls := 0;;
    repeat result := benchWork(); benchCalls := benchCalls + 1; until ${now} - benchStart >= ${warmUpMs};
    benchEstimate := (${now} - benchStart) / benchCalls;;
    benchBatch := Int(${batchMs} / benchEstimate) + 1;;
    benchRounds := ${batches};;
    if benchEstimate >= ${longMs} then benchRounds := ${fewBatches}; fi;
    if benchEstimate >= ${slowMs} then benchRounds := 0; Print("\\n@ms ", Float(benchEstimate), "\\n"); fi;
    for benchRound in [1 .. benchRounds] do
      benchStart := ${now};
      for benchCall in [1 .. benchBatch] do benchWork(); od;
      Print("\\n@ms ", Float((${now} - benchStart) / benchBatch), "\\n");
    od;
    Print("@result ", ${describe}, "\\n");`);
}
