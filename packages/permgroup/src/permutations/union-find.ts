import { identityImages } from "./images.ts";

/** Points joined into ever larger sets, each named by its least point. */
export class UnionFind {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = identityImages(size);
  }

  find(point: number): number {
    const { parents } = this;
    let at = point;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Returns whether the two were apart. */
  join(a: number, b: number): boolean {
    const [first, second] = [this.find(a), this.find(b)];
    this.parents[Math.max(first, second)] = Math.min(first, second);
    return first !== second;
  }

  leaders(): Int32Array {
    return this.parents.map((_, point) => this.find(point));
  }
}
