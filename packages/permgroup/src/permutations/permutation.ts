import { InputError, type IntegerLike, LimitError } from "@ff/field";
import { Printable, toBigInt } from "@ff/field/internal";
import { CycleType } from "../cycles/cycle-type.ts";
import { MAX_DEGREE } from "../limits.ts";
import {
  compose,
  conjugate,
  cycleCounts,
  firstMoved,
  forEachCycle,
  type Images,
  identityImages,
  invert,
  isEven,
  raise,
} from "./images.ts";
import { imagesOf, PermutationReader } from "./reader.ts";

/** Checks an argument that is a point or a degree. */
export function requirePoint(value: number, name = "a point", least = 1): number {
  if (!Number.isInteger(value) || value < least) {
    throw new InputError(`${name} must be an integer of at least ${least}, got ${value}`);
  }
  if (value > MAX_DEGREE) throw new LimitError(`${name} may be at most ${MAX_DEGREE}, got ${value}`);
  return value;
}

/**
 * A permutation of the points 1, 2, 3, … that moves finitely many.
 * It acts on the right and multiplies from left to right, as in GAP.
 */
export class Permutation extends Printable {
  /** @internal The images of 0, 1, …, with points counted from 0. Never written to. */
  readonly images: Images;

  /** @internal Takes ownership of the images, unchecked. */
  constructor(images: Images) {
    super();
    this.images = images;
  }

  /** The permutation that moves nothing. */
  static identity(): Permutation {
    return new Permutation(new Int32Array(0));
  }

  /** The permutation that takes 1, 2, 3, … to the given points. */
  static fromImages(images: ArrayLike<number>): Permutation {
    const degree = requirePoint(images.length, "the number of images", 0);
    const result = new Int32Array(degree);
    const seen = new Uint8Array(degree);
    for (let i = 0; i < degree; i++) {
      const image = images[i];
      if (!Number.isInteger(image) || image < 1 || image > degree) {
        throw new InputError(`a list of ${degree} images must hold 1 to ${degree}, got ${image}`);
      }
      if (seen[image - 1]++) throw new InputError(`the point ${image} appears twice in the image list`);
      result[i] = image - 1;
    }
    return new Permutation(result);
  }

  /** The product of disjoint cycles, such as `[[1, 2, 3], [4, 5]]`. */
  static fromCycles(cycles: readonly (readonly number[])[]): Permutation {
    const seen = new Set<number>();
    let degree = 0;
    for (const point of cycles.flat()) {
      if (seen.has(point)) throw new InputError(`the cycles must be disjoint, but the point ${point} appears twice`);
      seen.add(requirePoint(point));
      degree = Math.max(degree, point);
    }
    const fromZero = cycles.map((cycle) => cycle.map((point) => point - 1));
    return new Permutation(imagesOf({ cycles: fromZero, degree, position: 0 }));
  }

  /** Reads `(1,2,3)(4,5)`, `(1 2 3)`, a product `(1,2)*(2,3)`, an image list `[2,3,1]`, or GAP's broken lines. */
  static parse(text: string): Permutation {
    const reader = new PermutationReader(text);
    reader.skipHeading();
    const written = reader.permutation();
    reader.finish("permutation");
    reader.rejectRunTogether(written);
    return new Permutation(imagesOf(written));
  }

  /** The largest moved point; 0 for the identity. */
  get degree(): number {
    let degree = this.images.length;
    while (degree > 0 && this.images[degree - 1] === degree - 1) degree--;
    return degree;
  }

  /** @internal The images of exactly `degree` points, which must include all moved points. Never write to them. */
  padded(degree: number): Images {
    if (degree === this.images.length) return this.images;
    if (degree < this.images.length) return this.images.subarray(0, degree);
    const result = identityImages(degree);
    result.set(this.images);
    return result;
  }

  /** Where the point goes. */
  image(point: number): number {
    return requirePoint(point) > this.images.length ? point : this.images[point - 1] + 1;
  }

  /** The product: first this permutation, then the other. */
  mul(other: Permutation): Permutation {
    const degree = Math.max(this.images.length, other.images.length);
    return new Permutation(compose(this.padded(degree), other.padded(degree)));
  }

  /** The permutation that undoes this one. */
  inverse(): Permutation {
    return new Permutation(invert(this.images));
  }

  /** A power with any integer exponent, in linear time. */
  pow(exponent: IntegerLike): Permutation {
    return new Permutation(raise(this.images, toBigInt(exponent, "the exponent")));
  }

  /** The conjugate g⁻¹xg of this permutation x. */
  conjugateBy(g: Permutation): Permutation {
    const degree = Math.max(this.images.length, g.images.length);
    return new Permutation(conjugate(this.padded(degree), g.padded(degree)));
  }

  /** The least positive exponent that gives the identity. */
  order(): bigint {
    let order = 1n;
    for (const length of cycleCounts(this.images).keys()) {
      let [a, b] = [length, Number(order % BigInt(length))];
      while (b > 0) [a, b] = [b, a % b];
      order *= BigInt(length / a);
    }
    return order;
  }

  /** 1 for an even permutation, −1 for an odd one. */
  sign(): 1 | -1 {
    return isEven(this.images) ? 1 : -1;
  }

  /** Whether it moves nothing. */
  isIdentity(): boolean {
    return firstMoved(this.images) < 0;
  }

  /** The cycles of length above 1, each from its least point, in the order of those points. */
  cycles(): number[][] {
    const cycles: number[][] = [];
    forEachCycle(this.images, (cycle, length) => {
      if (length === 1) return;
      const points: number[] = [];
      for (let i = 0; i < length; i++) points.push(cycle[i] + 1);
      cycles.push(points);
    });
    return cycles;
  }

  /** The cycle type on the points 1 … `degree`, by default up to the largest moved point. */
  cycleType(degree = this.degree): CycleType {
    return CycleType.from(cycleCounts(this.padded(requirePoint(degree, "the degree", this.degree))));
  }

  /** Whether both move every point alike. */
  equals(other: Permutation): boolean {
    const degree = this.degree;
    if (degree !== other.degree) return false;
    for (let i = 0; i < degree; i++) if (this.images[i] !== other.images[i]) return false;
    return true;
  }

  /** Cycle notation as GAP reads it: `(1,2,3)(4,5)`, or `()`. */
  toString(): string {
    return `(${this.cycles().join(")(")})`;
  }

  /** Cycle notation for LaTeX. It keeps the commas: typeset with thin spaces, (1 2 12) would read as (1212). */
  toLatex(): string {
    return this.toString();
  }
}
