import { gzipSync } from "node:zlib";
import { GF } from "@ff/field";
import { buildSync } from "esbuild";
import { fromSource } from "../bundle.ts";
import { benchPath } from "../files.ts";
import { node } from "../peers/peer.ts";
import { execute } from "../process.ts";
import { type Row, row, sizeRow } from "../row.ts";

const startUp = row({ name: 'ff poly factor -q 7 "x^3+1", whole process', target: 2, wallClock: true }, () => {
  const folder = benchPath("dist/ff");
  execute(process.execPath, [benchPath("../demo/scripts/build.mjs"), folder]);
  const command = [`${folder}/ff.js`, "poly", "factor", "-q", "7", "x^3+1"];
  return {
    run: () => execute(process.execPath, command),
    describe: (output) => String(output.match(/x \+ \d/g)?.sort()),
    expected: "x + 1, x + 2, x + 4",
    peers: () => [node("-e", "0")],
  };
});

const FIELDS: readonly [name: string, order: bigint, a: bigint, b: bigint][] = [
  ["2^255−19", 2n ** 255n - 19n, 2n ** 200n + 1n, 3n ** 100n],
  ["2^571", 2n ** 571n, 2n ** 500n + 1n, 3n ** 300n],
  ["2^8", 256n, 0x57n, 0x83n],
];

const coldFields = FIELDS.map(([name, order, a, b]) =>
  row({ name: `Build GF(${name}) and multiply once, first call`, aimMs: 20, cold: true }, () => ({
    run() {
      const F = GF(order);
      const [x, y] = [F.element(a), F.element(b)];
      return { F, x, y, product: F.mul(x, y) };
    },
    describe: ({ F, x, y, product }) => String(F.div(product, y) === x),
    expected: "true",
  })),
);

/** Each program is also run, so that the size is that of a bundle which works. */
function bundleRow(name: string, aimKilobytes: number, program: string, expected: string): Row {
  return sizeRow({ name: `Browser bundle, gzipped: ${name}`, aimKilobytes }, () => {
    const [{ text }] = buildSync({
      ...fromSource(program),
      platform: "browser",
      minify: true,
      write: false,
    }).outputFiles;
    const output = execute(process.execPath, ["--input-type=module"], text).trim();
    if (output !== expected) throw new Error(`the bundle printed ${output}, not ${expected}`);
    return gzipSync(text).length;
  });
}

export const rows: Row[] = [
  startUp,
  ...coldFields,
  bundleRow(
    "a prime field",
    20,
    `import { primeField } from "@ff/field";
     const F = primeField(65537);
     console.log(F.format(F.mul(F.inverse(3), F.pow(3, 2))));`,
    "3",
  ),
  bundleRow(
    "factoring over a prime field",
    200,
    `import { primeField } from "@ff/field";
     import { factor, Poly } from "@ff/poly";
     console.log(String(factor(Poly.parse(primeField(7), "x^3+1")).factors.length));`,
    "3",
  ),
];
