import { Zmod } from "@ff/field";
import { LinearSystem } from "@ff/lfds";
import { gp } from "../peers/peer.ts";
import { type Row, row } from "../row.ts";

function ruleNinety(cells: number, p: number, e: number): Row {
  const name = `Cycle lengths and height, rule "1,0,1", ${cells.toLocaleString("en-US")} cells, Z/${p ** e}`;
  return row({ name, target: 0.2 }, () => ({
    run() {
      const system = LinearSystem.cellularAutomaton(Zmod(p ** e), [1, 0, 1], cells);
      return { height: system.height(), lengths: system.cycleLengths() };
    },
    describe: ({ height, lengths }) => `[${height}, [${lengths}]]`,
    peers: () => [gp({ file: "lfds.gp", run: `lengths(${p}, ${e}, x^${cells - 1} + x, x^${cells} - 1)` })],
  }));
}

export const rows: Row[] = [ruleNinety(4095, 2, 8), ruleNinety(6560, 3, 4)];
