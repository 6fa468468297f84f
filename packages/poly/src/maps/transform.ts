import { type Field, primitiveRoot } from "@ff/field";
import { logTablesOf, type Vector, vectorsOf } from "@ff/field/internal";
import { AdditiveTransform } from "./additive-transform.ts";
import { bluestein } from "./fourier.ts";

/**
 * The additive transform costs about pk²/4 look-ups an entry, and Bluestein's a product of 2k residues an entry. The first
 * was 10 times faster over GF(3^10), twice over GF(19^4) and level over GF(61^3), in a quarter of the memory.
 */
const ADDITIVE_CHARACTERISTIC = 43n;

function additive(field: Field, entries: Uint32Array): AdditiveTransform | undefined {
  const tables = field.characteristic <= ADDITIVE_CHARACTERISTIC ? logTablesOf(field) : undefined;
  return tables && new AdditiveTransform(field, tables, entries);
}

/** A vector of a small field as plain integer forms. */
export function unpack(field: Field, a: Vector): Uint32Array {
  const elements = vectorsOf(field).toArray(a);
  const forms = new Uint32Array(elements.length);
  for (let i = 0; i < forms.length; i++) forms[i] = Number(elements[i]);
  return forms;
}

/** 1, ω, ω², …: the nonzero elements in the order of the Fourier transform. */
function unitsByLogarithm(field: Field): Uint32Array {
  const n = Number(field.order) - 1;
  const omega = primitiveRoot(field);
  const exp = logTablesOf(field)?.exp;
  return exp?.[1] === omega ? exp.subarray(0, n) : unpack(field, vectorsOf(field).powers(omega, n));
}

/** The values, by integer form, of the polynomial with these q coefficients, which it may overwrite. */
export function evaluateEverywhere(field: Field, coefficients: Uint32Array): Uint32Array {
  const transform = additive(field, coefficients);
  if (transform) {
    transform.evaluate();
    return coefficients;
  }
  const vectors = vectorsOf(field);
  const n = coefficients.length - 1;
  const folded = vectors.from(coefficients.subarray(0, n));
  vectors.set(folded, 0, field.add(coefficients[0], coefficients[n]));
  return byIntegerForm(field, coefficients[0], bluestein(vectors, folded, primitiveRoot(field)));
}

/** A table from its value at 0 and those at 1, ω, ω², …. */
export function byIntegerForm(field: Field, atZero: number, atUnits: Vector): Uint32Array {
  const [units, images] = [unitsByLogarithm(field), unpack(field, atUnits)];
  const values = new Uint32Array(units.length + 1);
  values[0] = atZero;
  for (let i = 0; i < units.length; i++) values[units[i]] = images[i];
  return values;
}

/** The q coefficients of the polynomial with these values. */
export function interpolateByTransform(field: Field, values: Uint32Array): Vector {
  const vectors = vectorsOf(field);
  const entries = values.slice();
  const transform = additive(field, entries);
  if (transform) {
    transform.interpolate();
    return vectors.from(entries);
  }
  const atUnits = vectors.from(unitsByLogarithm(field).map((s) => values[s]));
  return fromPowerSums(field, values[0], vectors.neg(bluestein(vectors, atUnits, primitiveRoot(field))));
}

/** The coefficients of a map g, from g(0) and the sums −Σ s^t·g(s) over s ≠ 0, for t = 0 … q − 2. */
export function fromPowerSums(field: Field, atZero: number, sums: Vector): Vector {
  const vectors = vectorsOf(field);
  const coefficients = vectors.slice(vectors.reverse(sums), -1, sums.length);
  vectors.set(coefficients, 0, atZero);
  vectors.set(coefficients, sums.length, field.sub(vectors.get(sums, 0), atZero));
  return coefficients;
}
