import { CyclotomicMap } from "@ff/cyclotomic";
import { GF } from "@ff/field";
import { SparsePoly } from "@ff/poly";
import { type Row, row } from "../row.ts";

const INDEX = 6;
const PRIMITIVE_ROOT = 43;
const EXPONENTS = [5n, 11n, 17n, 23n, 29n, 2n ** 89n - 1n];
const COSET_MAP = [1, 2, 0, 4, 3, 5];

export const rows: Row[] = [
  row({ name: "Cycle type and inverse of a cyclotomic permutation, q = 2^127−1, d = 6", aimMs: 50, cold: true }, () => {
    const F = GF(2n ** 127n - 1n);
    const m = (F.order - 1n) / BigInt(INDEX);
    // The 36 terms are written out here, so that nothing has been factored when the clock starts.
    const terms = EXPONENTS.flatMap((r, i) =>
      COSET_MAP.map((_, j) => {
        const log = BigInt(INDEX * (i + 1) + COSET_MAP[i]) - BigInt(i) * r - BigInt(i * j) * m;
        return { coefficient: F.div(F.pow(PRIMITIVE_ROOT, log), INDEX), exponent: BigInt(j) * m + r };
      }),
    );
    const f = SparsePoly.from(F, terms);
    return {
      run() {
        const map = CyclotomicMap.fromPolynomial(f);
        return { cycleType: map.cycleType(), inverse: map.inverse().toPolynomial() };
      },
      describe: ({ cycleType, inverse }) => `${cycleType.degree} points, ${inverse.evaluate(f.evaluate(2))} comes back`,
      expected: `${F.order} points, 2 comes back`,
    };
  }),
];
