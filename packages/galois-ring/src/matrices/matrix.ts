import { InputError, type IntegerLike, LimitError, type Random, type Ring, type RingElement } from "@ff/field";
import {
  abbreviate,
  atLeast,
  bitLength,
  Printable,
  power,
  requireSameRing,
  toBigInt,
  type Vector,
  vectorsOf,
} from "@ff/field/internal";
import { elementToLatex, parseMatrix } from "@ff/field/notation";
import { Poly } from "@ff/poly";
import { MAX_MATRIX_DIMENSION } from "../limits.ts";
import type { GaloisRing } from "../rings/galois-ring.ts";
import { asGaloisRing, localFactors, requireGaloisRing } from "../rings/gr.ts";
import { embedVector, recodeVector } from "../rings/recode.ts";
import { diagonalize, echelon, leftKernel } from "./elimination.ts";
import { evaluateAtRows } from "./evaluation.ts";
import { characteristicVector } from "./hessenberg.ts";
import { identityRows, type Rows, rightMultiplier, transposeRows } from "./rows.ts";

/** left · A · right = diagonal, where `left` and `right` are invertible. */
export interface SmithForm {
  readonly left: Matrix;
  /** Ascending powers of p, then zeros. */
  readonly diagonal: Matrix;
  readonly right: Matrix;
}

/** A characteristic polynomial takes as long as this many products, at 256 rows over Z/256. */
const CHARACTERISTIC_COST = 13;

function readDimension(size: IntegerLike, name: string): number {
  const count = atLeast(1n, size, `the number of ${name}`);
  if (count <= MAX_MATRIX_DIMENSION) return Number(count);
  throw new LimitError(`a matrix with ${abbreviate(count)} ${name} is past the limit of ${MAX_MATRIX_DIMENSION}`);
}

/** A matrix over a Galois ring, a finite field or any Z/n. It acts on column vectors; indices start at 0. */
export class Matrix extends Printable {
  readonly ring: Ring;
  readonly rowCount: number;
  readonly columnCount: number;
  /** @internal */
  readonly rows: Rows;

  /** @internal Takes at least one row. */
  constructor(ring: Ring, rows: Rows) {
    super();
    this.ring = ring;
    this.rows = rows;
    this.rowCount = rows.length;
    this.columnCount = rows[0].length;
  }

  /** From its rows, whose entries are integer forms. */
  static from(ring: Ring, rows: readonly (readonly IntegerLike[])[]): Matrix {
    readDimension(rows.length, "rows");
    const width = readDimension(rows[0].length, "columns");
    const ragged = rows.findIndex((row) => row.length !== width);
    if (ragged >= 0) {
      const counts = `row 1 has ${width} entries and row ${ragged + 1} has ${rows[ragged].length}`;
      throw new InputError(`the rows of a matrix must be equally long, but ${counts}`);
    }
    return new Matrix(
      ring,
      rows.map((row) => vectorsOf(ring).from(Array.from(row, (entry) => ring.element(entry)))),
    );
  }

  /** Reads `1,1;1,0`, `[[1,1],[1,0]]`, or a table with one row a line. Entries are expressions in w. */
  static parse(ring: Ring, text: string): Matrix {
    return Matrix.from(ring, parseMatrix(ring, text));
  }

  /** The identity matrix with `size` rows. */
  static identity(ring: Ring, size: number): Matrix {
    return new Matrix(ring, identityRows(vectorsOf(ring), readDimension(size, "rows")));
  }

  /** A uniformly random matrix. */
  static random(ring: Ring, rowCount: number, columnCount: number, random: Random): Matrix {
    const [height, width] = [readDimension(rowCount, "rows"), readDimension(columnCount, "columns")];
    const row = (): Vector => vectorsOf(ring).from(Array.from({ length: width }, () => ring.random(random)));
    return new Matrix(ring, Array.from({ length: height }, row));
  }

  /** One entry. */
  get(row: number, column: number): RingElement {
    const inside = (index: number, count: number): boolean => Number.isInteger(index) && index >= 0 && index < count;
    if (inside(row, this.rowCount) && inside(column, this.columnCount))
      return vectorsOf(this.ring).get(this.rows[row], column);
    throw new InputError(`a ${this.shape} matrix has no entry (${row}, ${column}); indices start at 0`);
  }

  /** The entries, row by row. */
  toArray(): RingElement[][] {
    return this.rows.map((row) => vectorsOf(this.ring).toArray(row));
  }

  /** The sum of two matrices of one shape. */
  add(other: Matrix): Matrix {
    this.requireFit(other, this.shape === other.shape, "add");
    return this.mapRows((row, i) => vectorsOf(this.ring).add(row, other.rows[i]));
  }

  /** The difference of two matrices of one shape. */
  sub(other: Matrix): Matrix {
    this.requireFit(other, this.shape === other.shape, "subtract");
    return this.mapRows((row, i) => vectorsOf(this.ring).sub(row, other.rows[i]));
  }

  /** Every entry times an element. */
  scale(factor: RingElement): Matrix {
    return this.mapRows((row) => vectorsOf(this.ring).scale(row, this.ring.element(factor)));
  }

  /** The matrix product. */
  mul(other: Matrix): Matrix {
    this.requireFit(other, this.columnCount === other.rowCount, "multiply");
    return new Matrix(this.ring, rightMultiplier(vectorsOf(this.ring), other.rows, other.columnCount)(this.rows));
  }

  /** The product with a column vector. */
  apply(column: readonly IntegerLike[]): RingElement[] {
    if (column.length !== this.columnCount) {
      throw new InputError(`a ${this.shape} matrix acts on ${this.columnCount} entries, got ${column.length}`);
    }
    const vectors = vectorsOf(this.ring);
    const packed = vectors.from(column.map((entry) => this.ring.element(entry)));
    return this.rows.map((row) => vectors.dot(row, packed));
  }

  /** Rows and columns exchanged. */
  transpose(): Matrix {
    return new Matrix(this.ring, transposeRows(vectorsOf(this.ring), this.rows, this.columnCount));
  }

  /** Any integer power; a negative one needs an invertible matrix. */
  pow(exponent: IntegerLike): Matrix {
    const size = this.requireSquare("a power");
    const k = toBigInt(exponent, "the exponent");
    if (k < 0n) return this.inverse().pow(-k);
    // By Cayley and Hamilton any power costs 2√size products and a characteristic polynomial.
    if (bitLength(k) > 2 * Math.sqrt(size) + CHARACTERISTIC_COST && asGaloisRing(this.ring)) {
      const vectors = vectorsOf(this.ring);
      const modulus = vectors.modulus(this.characteristicPolynomial().vector);
      const x = modulus.reduce(vectors.from([this.ring.zero, this.ring.one]));
      return this.substituteInto(new Poly(this.ring, power(modulus, x, k)));
    }
    return power<Matrix>({ one: Matrix.identity(this.ring, size), mul: (a, b) => a.mul(b) }, this, k);
  }

  /** The inverse. It is an error when the determinant is no unit. */
  inverse(): Matrix {
    this.requireSquare("an inverse");
    const rows = this.combineLocally((ring, local) => {
      const { left, right, valuations } = diagonalize(ring, local, this.columnCount);
      if (valuations[this.rowCount - 1] === 0) return rightMultiplier(vectorsOf(ring), left, this.rowCount)(right);
      throw new InputError(`the matrix has no inverse: its determinant is divisible by ${abbreviate(ring.prime)}`);
    });
    return new Matrix(this.ring, rows);
  }

  /** f(A). */
  substituteInto(f: Poly): Matrix {
    requireSameRing(this.ring, f.ring);
    this.requireSquare("a polynomial of a matrix");
    const vectors = vectorsOf(this.ring);
    return new Matrix(this.ring, evaluateAtRows(vectors, vectors.toArray(f.vector), this.rows));
  }

  /** det(x − A). */
  characteristicPolynomial(): Poly {
    this.requireSquare("a characteristic polynomial");
    return new Poly(this.ring, this.combineLocally((ring, local) => [characteristicVector(ring, local)])[0]);
  }

  /** The determinant of a square matrix. */
  determinant(): RingElement {
    this.requireSquare("a determinant");
    const constant = this.characteristicPolynomial().coefficient(0);
    return this.rowCount % 2 === 0 ? constant : this.ring.neg(constant);
  }

  /** The Smith normal form with its transformations, over a Galois ring. */
  smithForm(): SmithForm {
    const ring = requireGaloisRing(this.ring, "a Smith form");
    const vectors = vectorsOf(ring);
    const { left, right, valuations } = diagonalize(ring, this.rows, this.columnCount);
    const diagonal = this.mapRows(() => vectors.zeros(this.columnCount));
    for (const [i, valuation] of valuations.entries()) vectors.set(diagonal.rows[i], i, ring.primePower(valuation));
    return { left: new Matrix(this.ring, left), diagonal, right: new Matrix(this.ring, right) };
  }

  /** Nonzero vectors whose spans have the kernel {x : Ax = 0} as their direct sum. */
  kernel(): RingElement[][] {
    const transposed = this.transpose();
    const generators = localFactors(this.ring).flatMap((ring) =>
      leftKernel(ring, transposed.rowsOver(ring)).map((row) => embedVector(row, ring, this.ring)),
    );
    return generators.map((row) => vectorsOf(this.ring).toArray(row));
  }

  /** The number of vectors x with Ax = 0. */
  kernelSize(): bigint {
    return localFactors(this.ring).reduce((size, ring) => {
      const { pivots } = echelon(ring, this.rowsOver(ring));
      const length = pivots.reduce(
        (sum, { valuation }) => sum + valuation - ring.precision,
        this.columnCount * ring.precision,
      );
      return size * ring.residueField.order ** BigInt(length);
    }, 1n);
  }

  /** Whether the rings, shapes and entries are equal. */
  equals(other: Matrix): boolean {
    const comparable = this.ring.equals(other.ring) && this.shape === other.shape;
    return comparable && this.rows.every((row, i) => vectorsOf(this.ring).equals(row, other.rows[i]));
  }

  /** `[1, 1; 1, 0]`, as PARI writes it. */
  toString(): string {
    const rows = this.toArray().map((row) => row.map((entry) => this.ring.format(entry)).join(", "));
    return `[${rows.join("; ")}]`;
  }

  /** A `pmatrix`. */
  toLatex(): string {
    const rows = this.toArray().map((row) => row.map((entry) => elementToLatex(this.ring, entry)).join(" & "));
    return `\\begin{pmatrix} ${rows.join(" \\\\ ")} \\end{pmatrix}`;
  }

  /** @internal The rows over a quotient of the ring. */
  rowsOver(ring: Ring): Rows {
    return this.rows.map((row) => recodeVector(row, this.ring, ring));
  }

  /** Works in each local factor of the ring, and joins the results by the Chinese remainder theorem. */
  private combineLocally(work: (ring: GaloisRing, rows: Rows) => Rows): Rows {
    const parts = localFactors(this.ring).map((ring) =>
      work(ring, this.rowsOver(ring)).map((row) => embedVector(row, ring, this.ring)),
    );
    // The zero ring has no factors, and every result over it is zero.
    if (parts.length === 0) return this.rows;
    return parts.reduce((sum, part) => sum.map((row, i) => vectorsOf(this.ring).add(row, part[i])));
  }

  private get shape(): string {
    return `${this.rowCount} × ${this.columnCount}`;
  }

  private mapRows(map: (row: Vector, index: number) => Vector): Matrix {
    return new Matrix(this.ring, this.rows.map(map));
  }

  private requireFit(other: Matrix, fits: boolean, verb: string): void {
    requireSameRing(this.ring, other.ring);
    if (!fits) throw new InputError(`cannot ${verb} matrices of shapes ${this.shape} and ${other.shape}`);
  }

  /** @internal The size of a square matrix, or an error that says `what` needs one. */
  requireSquare(what: string): number {
    if (this.rowCount === this.columnCount) return this.rowCount;
    throw new InputError(`${what} needs a square matrix, got ${this.rowCount} rows and ${this.columnCount} columns`);
  }
}
