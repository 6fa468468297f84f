import { checkpoint, elementOfOrder, type Field, Random, type RingElement } from "@ff/field";
import { gcd } from "../arithmetic/gcd.ts";
import { Residues } from "../arithmetic/residues.ts";
import { Poly } from "../core/poly.ts";

/** One try at splitting f by the values that a sample takes at its factors. It returns divisors whose product is f. */
export type Separator = (f: Poly, sample: Poly) => Poly[];

/** From this order on a power costs more than a gcd, so it pays to draw more than one split from each. */
const MANY_WAY_ORDER = 2n ** 12n;
/** With this many classes for each factor, few factors share one. */
const CLASSES_PER_FACTOR = 8;

/** A separator for products of up to `count` irreducible polynomials of degree d. */
export function separator(field: Field, d: number, count: number): Separator {
  const random = new Random();
  if (field.characteristic === 2n) return (f, sample) => byTrace(f, sample, random);
  let classes = 2;
  for (const prime of field.order < MANY_WAY_ORDER ? [] : [2, 3]) {
    while (classes < CLASSES_PER_FACTOR * count && (field.order - 1n) % BigInt(classes * prime) === 0n)
      classes *= prime;
  }
  const root = classes === 2 ? field.neg(field.one) : elementOfOrder(field, classes);
  return (f, sample) => {
    const shifted = sample.add(Poly.from(f.ring, [field.random(random)]));
    const character = f.with(new Residues(f).pow(shifted.vector, (field.order - 1n) / BigInt(classes)));
    return byCharacter(f, d, character, root, classes);
  };
}

/** In characteristic 2 the absolute trace of a random multiple sends half of the values to zero. */
function byTrace(f: Poly, sample: Poly, random: Random): Poly[] {
  checkpoint();
  const { ring, vectors } = f;
  let image = sample.vector;
  if (ring.degree > 1) {
    const { modulus } = new Residues(f);
    const scaled = vectors.scale(image, ring.random(random));
    image = scaled;
    for (let i = 1; i < ring.degree; i++) image = vectors.add(scaled, modulus.square(image));
  }
  const part = gcd(f, f.with(image));
  return [part, f.div(part)].filter(({ degree }) => degree > 0);
}

/**
 * Sorts the factors by the value of the character, a power of `root`, whose order is a product of twos and threes.
 * Each level reads one digit of the exponent. A factor where the character is zero stays with the last class.
 */
function byCharacter(f: Poly, d: number, character: Poly, root: RingElement, order: number): Poly[] {
  if (f.degree === d || order === 1) return [f];
  checkpoint();
  const { ring } = f;
  const prime = order % 2 === 0 ? 2 : 3;
  const cofactor = order / prime;
  const reduced = character.mod(f);
  const digit = cofactor === 1 ? reduced : f.with(new Residues(f).pow(reduced.vector, BigInt(cofactor)));
  const classes: Poly[][] = [];
  for (let j = 0, rest = f; rest.degree > 0; j++) {
    const part = j === prime - 1 ? rest : gcd(rest, digit.sub(Poly.from(ring, [ring.pow(root, j * cofactor)])));
    if (part.degree === 0) continue;
    classes.push(byCharacter(part, d, reduced.scale(ring.pow(root, order - j)), ring.pow(root, prime), cofactor));
    rest = rest.div(part);
  }
  return classes.flat();
}
