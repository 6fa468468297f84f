import { checkpoint, type Field, LimitError } from "@ff/field";
import { logTablesOf } from "@ff/field/internal";
import { MAX_DIFFERENCE_ORDER } from "../limits.ts";

/** The largest entry of the difference table of a map, outside the row a = 0. It takes q²/2 steps. */
export function differentialUniformity(field: Field, values: Uint32Array): number {
  const q = values.length;
  if (q > MAX_DIFFERENCE_ORDER) {
    throw new LimitError(
      `the differential uniformity takes q² steps, and is found for q up to ${MAX_DIFFERENCE_ORDER}, not ${q}`,
    );
  }
  const countRow = field.characteristic === 2n ? binaryRows(values) : oddRows(field, values);
  const counts = new Uint32Array(q);
  let largest = 0;
  for (let a = 1; a < q && largest < q; a++) {
    // The row of −a is that of a, with b negated.
    if (field.neg(a) < a) continue;
    checkpoint("counting differences", a, q);
    countRow(a, counts.fill(0));
    for (let b = 0; b < q; b++) if (counts[b] > largest) largest = counts[b];
  }
  return largest;
}

type RowCounter = (a: number, counts: Uint32Array) => void;

/** Solutions come in pairs x, x + a, so it is enough to take those x that lack the top bit of a. */
function binaryRows(values: Uint32Array): RowCounter {
  return (a, counts) => {
    const top = 1 << (31 - Math.clz32(a));
    for (let x = 0; x < values.length; x = (x + top + 1) & ~top) counts[values[x] ^ values[x ^ a]] += 2;
  };
}

function oddRows(field: Field, values: Uint32Array): RowCounter {
  const q = values.length;
  const sums = logTablesOf(field) ?? { add: (x: number, y: number) => (x + y < q ? x + y : x + y - q) };
  const negated = values.map((y) => Number(field.neg(y)));
  return (a, counts) => {
    for (let x = 0; x < q; x++) counts[sums.add(values[sums.add(x, a)], negated[x])]++;
  };
}
