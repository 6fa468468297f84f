import { type Field, GF, Random } from "@ff/field";
import { formatInW } from "@ff/field/internal";
import { type Factor, factor, Poly } from "@ff/poly";
import { flint, gp, ntl, type Peer } from "../peers/peer.ts";
import { type Row, row } from "../row.ts";

type Task = "product" | "factor";

const digitsOf = (f: Poly): bigint[] => f.coefficients().flatMap((c) => f.ring.coefficients(c));

/** For each polynomial its degree, multiplicity and a digest of all its digits, sorted. */
export function summary(factors: readonly Factor[]): string {
  const rows = factors.map(({ polynomial, multiplicity }) => {
    const digest = digitsOf(polynomial).reduceRight((sum, digit) => (sum * 1000003n + digit) % 2147483647n, 0n);
    return [polynomial.degree, multiplicity, Number(digest)];
  });
  return JSON.stringify(rows.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]));
}

function pari(F: Field, task: Task, operands: readonly Poly[]): Peer {
  const { characteristic: p, degree: k, modulus } = F;
  const one = modulus ? `(w = ffgen(Mod(1, ${p})*(${formatInW(modulus)})))^0` : `Mod(1, ${p})`;
  const lists = operands.map((f, i) => `f${i} = Polrev(one*[${f.coefficients().map((c) => F.format(c))}])`);
  const digits = modulus ? `concat([Vec((c*one).pol, -${k}) | c <- Vec(f)])` : "Vec(lift(f))";
  const setup = [
    `one = ${one}`,
    ...lists,
    `\nsummary(f, m) = my(h = 0); foreach(${digits}, d, h = (h*1000003 + d) % 2147483647); [poldegree(f), m, h]`,
  ].join("; ");
  return task === "product"
    ? gp({ setup, run: "f0*f1", describe: "[summary(result, 1)]" })
    : gp({ setup, run: "factor(f0)", describe: "vecsort([summary(r[1], r[2]) | r <- Col(result)])" });
}

export function peers(F: Field, task: Task, operands: readonly Poly[]): Peer[] {
  const words = [
    F.characteristic,
    F.degree,
    ...(F.modulus ?? []),
    ...operands.flatMap((f) => [f.degree + 1, ...digitsOf(f)]),
  ];
  const program = { args: [task], input: words.join(" ") };
  // FLINT has no packed GF(2); only its class for word-size primes is measured.
  const hasFlint = F.degree === 1 && F.order > 2n && F.order < 2n ** 64n;
  return [
    ntl({ file: "ntl-polynomials.cpp", ...program }),
    ...(hasFlint ? [flint({ file: "flint-polynomials.cpp", ...program })] : []),
    pari(F, task, operands),
  ];
}

function productRow(q: string, length: number, target: number): Row {
  return row({ name: `Product, GF(${q}), ${length.toLocaleString("en")} coefficients`, target }, () => {
    const [F, random] = [GF(q), new Random(1)];
    const [f, g] = [Poly.random(F, length - 1, random), Poly.random(F, length - 1, random)];
    return {
      run: () => f.mul(g),
      describe: (polynomial) => summary([{ polynomial, multiplicity: 1 }]),
      peers: () => peers(F, "product", [f, g]),
    };
  });
}

function factorRow(q: string, degree: number, target: number): Row {
  return row({ name: `Factor, GF(${q}), degree ${degree.toLocaleString("en")}`, target }, () => {
    const F = GF(q);
    const f = Poly.random(F, degree, new Random(1));
    return { run: () => factor(f), describe: ({ factors }) => summary(factors), peers: () => peers(F, "factor", [f]) };
  });
}

export const rows: Row[] = [
  productRow("2^31-1", 65_536, 0.7),
  productRow("65537", 1024, 1),
  productRow("2", 65_536, 1.5),
  factorRow("65537", 1000, 1),
  factorRow("2^31-1", 1000, 1),
  factorRow("3", 2000, 1),
  factorRow("2", 10_000, 1.5),
  factorRow("2^8", 300, 1),
  factorRow("3^5", 300, 1),
  factorRow("2^61-1", 500, 1.5),
  factorRow("2^255-19", 150, 2),
];
