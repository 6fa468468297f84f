import { checkpoint } from "../../core/budget.ts";
import { gcd } from "../divisibility.ts";

/** root² ≡ square² · ∏ columns (mod n), where column 0 stands for −1 and column i + 1 for prime i of the base. */
export interface Relation {
  readonly root: bigint;
  readonly square: bigint;
  readonly columns: readonly number[];
}

/** Combines the relations of a sieve into congruences of squares, by elimination over GF(2) as they come. */
export class Relations {
  private readonly n: bigint;
  private readonly primes: ArrayLike<number>;
  private readonly width: number;
  private readonly relations: Relation[] = [];
  /** By last column: the parities of a product of relations, followed by the set of those relations. */
  private readonly pivots = new Map<number, Int32Array>();
  private readonly partial = new Map<bigint, Relation>();

  constructor(n: bigint, primes: ArrayLike<number>) {
    this.n = n;
    this.primes = primes;
    this.width = (primes.length >> 5) + 1;
  }

  get count(): number {
    return this.relations.length;
  }

  /** Takes a relation that holds up to the factor `large`. Gives a proper divisor of n as soon as one follows. */
  add(relation: Relation, large: bigint): bigint | undefined {
    if (large === 1n) return this.eliminate(relation);
    const other = this.partial.get(large);
    if (!other) this.partial.set(large, relation);
    return (
      other &&
      this.eliminate({
        root: relation.root * other.root,
        square: large,
        columns: [...relation.columns, ...other.columns],
      })
    );
  }

  private eliminate(relation: Relation): bigint | undefined {
    const { width, count } = this;
    const row = new Int32Array(width + (count >> 5) + 1);
    for (const column of relation.columns) row[column >> 5] ^= 1 << column;
    row[width + (count >> 5)] = 1 << count;
    for (let word = width - 1; word >= 0; word--) {
      while (row[word] !== 0) {
        const column = 32 * word + 31 - Math.clz32(row[word]);
        const pivot = this.pivots.get(column);
        if (!pivot) {
          this.pivots.set(column, row);
          this.relations.push(relation);
          return undefined;
        }
        for (let i = 0; i < pivot.length; i++) row[i] ^= pivot[i];
      }
    }
    return this.divisorFrom([relation, ...this.relations.filter((_, i) => (row[width + (i >> 5)] >> i) & 1)]);
  }

  private divisorFrom(dependency: readonly Relation[]): bigint | undefined {
    checkpoint();
    const { n, primes } = this;
    const odd = new Uint8Array(primes.length + 1);
    let [x, y] = [1n, 1n];
    for (const { root, square, columns } of dependency) {
      x = (x * root) % n;
      y *= square;
      for (const column of columns) {
        if (odd[column] && column > 0) y *= BigInt(primes[column - 1]);
        odd[column] ^= 1;
      }
      y %= n;
    }
    const common = gcd(x - y, n);
    return common === 1n || common === n ? undefined : common;
  }
}
