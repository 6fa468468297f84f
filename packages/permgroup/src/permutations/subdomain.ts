import { type Images, identityImages } from "./images.ts";

/** An invariant set of points, renumbered from 0. */
export class Subdomain {
  private readonly positions = new Map<number, number>();

  constructor(readonly points: readonly number[]) {
    for (const [position, point] of points.entries()) this.positions.set(point, position);
  }

  get size(): number {
    return this.points.length;
  }

  /** The action on the set. A point that leaves the set has the image −1. */
  restrict(x: Images): Images {
    const { points, positions } = this;
    const result = new Int32Array(points.length);
    for (let i = 0; i < points.length; i++) {
      result[i] = points[i] < x.length ? (positions.get(x[points[i]]) ?? -1) : i;
    }
    return result;
  }

  /** Makes `whole` act on the set as `part` does. */
  write(whole: Images, part: Images): Images {
    for (let i = 0; i < part.length; i++) whole[this.points[i]] = this.points[part[i]];
    return whole;
  }

  extend(part: Images, degree: number): Images {
    return this.write(identityImages(degree), part);
  }
}
