import { checkpoint, InputError, type Ring, type RingElement } from "@ff/field";
import { abbreviate } from "@ff/field/internal";
import { Poly, requirePoly } from "../core/poly.ts";
import { denseDegree } from "../core/size.ts";

/** Up to this many points, one evaluation for each beats further divisions. */
const LEAF_POINTS = 16;

/** The products of x − a over the points, their halves, their quarters and so on. */
interface ProductTree {
  readonly points: readonly RingElement[];
  readonly product: Poly;
  readonly halves: readonly ProductTree[];
}

const linear = (ring: Ring, root: RingElement): Poly => Poly.from(ring, [ring.neg(root), ring.one]);

function productTree(ring: Ring, points: readonly RingElement[]): ProductTree {
  if (points.length <= LEAF_POINTS) {
    checkpoint();
    const coefficients = [ring.one];
    for (const point of points) {
      coefficients.unshift(ring.zero);
      for (let i = 0; i + 1 < coefficients.length; i++) {
        coefficients[i] = ring.sub(coefficients[i], ring.mul(point, coefficients[i + 1]));
      }
    }
    return { points, product: Poly.from(ring, coefficients), halves: [] };
  }
  const half = points.length >> 1;
  const halves = [productTree(ring, points.slice(0, half)), productTree(ring, points.slice(half))];
  return { points, product: halves[0].product.mul(halves[1].product), halves };
}

function valuesOn({ points, product, halves }: ProductTree, f: Poly): RingElement[] {
  checkpoint();
  const rest = f.mod(product);
  if (halves.length === 0) return points.map((point) => rest.evaluate(point));
  return valuesOn(halves[0], rest).concat(valuesOn(halves[1], rest));
}

/** The product of x − a over the given roots, which may repeat. */
export function fromRoots(ring: Ring, roots: ArrayLike<RingElement>): Poly {
  denseDegree(ring, roots.length);
  return productTree(ring, Array.from(roots)).product;
}

/** The values of f at many points, in quasi-linear time. */
export function evaluateMany(f: Poly, points: ArrayLike<RingElement>): RingElement[] {
  const all = Array.from(points);
  if (Math.min(requirePoly(f).degree, all.length) <= LEAF_POINTS) return all.map((point) => f.evaluate(point));
  const values: RingElement[][] = [];
  for (let start = 0; start < all.length; start += f.degree + 1) {
    values.push(valuesOn(productTree(f.ring, all.slice(start, start + f.degree + 1)), f));
  }
  return values.flat();
}

/**
 * The polynomial of degree below the number of points that takes these values there, in quasi-linear time. The points
 * must be distinct; over a ring that is no field, their differences must be units.
 */
export function interpolate(ring: Ring, points: ArrayLike<RingElement>, values: ArrayLike<RingElement>): Poly {
  if (points.length !== values.length) {
    throw new InputError(`each point needs one value, got ${points.length} points and ${values.length} values`);
  }
  denseDegree(ring, points.length);
  const tree = productTree(ring, Array.from(points));
  const weights = valuesOn(tree, tree.product.derivative()).map((slope, i) => {
    if (i % 256 === 0) checkpoint("interpolating", i, points.length);
    if (ring.isUnit(slope)) return ring.div(values[i], slope);
    const point = abbreviate(ring.format(points[i]));
    throw new InputError(
      `the points must differ by units, but ${point} is repeated or differs from another by a non-unit`,
    );
  });
  // Lagrange's formula: Σ weight · product/(x − point).
  const sum = ({ points, product, halves }: ProductTree, start: number): Poly => {
    checkpoint();
    if (halves.length === 0) {
      const terms = points.map((point, i) => product.div(linear(ring, point)).scale(weights[start + i]));
      return terms.reduce((a, b) => a.add(b), Poly.zero(ring));
    }
    const [left, right] = halves;
    return sum(left, start)
      .mul(right.product)
      .add(sum(right, start + left.points.length).mul(left.product));
  };
  return sum(tree, 0);
}
