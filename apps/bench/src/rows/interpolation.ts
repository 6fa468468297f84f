import { type Field, GF, Random } from "@ff/field";
import { Poly, ValueTable } from "@ff/poly";
import { gp } from "../peers/peer.ts";
import { type Row, row } from "../row.ts";

function randomValues(F: Field): number[] {
  const random = new Random(1);
  return Array.from({ length: Number(F.order) }, () => random.below(Number(F.order)));
}

const listed = (f: Poly): string => `[${f.coefficients()}]`;

/** With no peer to agree with, the polynomial is checked at a few points by Horner's rule. */
function wholeTable(order: string, aimMs: number): Row {
  return row({ name: `Interpolate a whole table, GF(${order})`, aimMs }, () => {
    const F = GF(order);
    const values = randomValues(F);
    const points = [0, 1, 2, 12_345, values.length - 1];
    return {
      run: () => ValueTable.from(F, values).toPolynomial(),
      describe: (f) => `${points.map((x) => f.evaluate(x))}`,
      expected: `${points.map((x) => values[x])}`,
    };
  });
}

export const rows: Row[] = [
  row({ name: "Interpolate a whole table, GF(4096)", target: 0.05 }, () => {
    const F = GF(4096);
    const values = randomValues(F);
    return {
      run: () => ValueTable.from(F, values).toPolynomial(),
      describe: listed,
      peers: () => [
        gp({
          setup: `w = ffgen(Mod(1, 2) * Polrev([${F.modulus}], y)); form = n -> w^0 * subst(Pol(binary(n), y), y, w);
            X = apply(form, [0..4095]); Y = apply(form, [${values}])`,
          run: "polinterpolate(X, Y)",
          describe: "apply(c -> subst((c * w^0).pol, y, 2), Vecrev(result))",
        }),
      ],
    };
  }),
  row({ name: "Interpolate a whole table, GF(65537), reading and printing included", target: 1 }, () => {
    const F = GF(65537);
    const text = `[${randomValues(F)}]`;
    return {
      run: () => ValueTable.parse(F, text).toPolynomial().toString(),
      describe: (printed) => listed(Poly.parse(F, printed)),
      peers: () => [
        gp({
          setup: `text = "${text}"`,
          run: "[f = lift(polinterpolate(Mod([0..65536], 65537), Mod(eval(text), 65537))), Str(f)]",
          describe: "Vecrev(result[1])",
        }),
      ],
    };
  }),
  wholeTable("2^16", 500),
  wholeTable("2^20", 10_000),
];
