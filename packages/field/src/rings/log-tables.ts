import { checkpoint } from "../core/budget.ts";
import type { Arithmetic } from "./arithmetic.ts";

/** A small field by logarithms to one primitive element, and Zech's logarithms for sums. */
export class LogTables {
  /** q − 1. */
  readonly units: number;
  /** The logarithm of each integer form. That of 0 is 2·units, so that a product with 0 needs no test. */
  readonly log: Int32Array;
  /** Two periods of powers, then zeros. */
  readonly exp: Uint32Array;
  /** log(1 + g^i) at units + i, for −units ≤ i < units. Empty in characteristic 2. */
  private readonly zech: Int32Array;

  constructor(field: Arithmetic, order: number) {
    const p = Number(field.characteristic);
    const units = order - 1;
    this.units = units;
    this.exp = new Uint32Array(4 * units + 1);
    const { exp } = this;
    const generator = primitiveElement(field, p, units);
    for (let i = 0, x = 1; i < units; i++, x = Number(field.mul(x, generator))) {
      exp[i] = x;
      if (i % 65536 === 65535) checkpoint("tabulating logarithms", i, units);
    }
    exp.copyWithin(units, 0, units);
    this.log = new Int32Array(order);
    for (let i = 0; i < units; i++) this.log[exp[i]] = i;
    this.log[0] = 2 * units;
    this.zech = new Int32Array(p === 2 ? 0 : 2 * units);
    for (let i = 0; i < this.zech.length; i++)
      this.zech[i] = this.log[exp[i] % p === p - 1 ? exp[i] + 1 - p : exp[i] + 1];
  }

  mul(a: number, b: number): number {
    return this.exp[this.log[a] + this.log[b]];
  }

  add(a: number, b: number): number {
    if (a === 0 || b === 0 || this.zech.length === 0) return a ^ b;
    const first = this.log[a];
    return this.exp[first + this.zech[this.units + this.log[b] - first]];
  }

  neg(a: number): number {
    return this.zech.length === 0 ? a : this.exp[this.log[a] + (this.units >> 1)];
  }
}

/** The least primitive integer form. Those below p lie in the prime field. */
function primitiveElement(field: Arithmetic, p: number, units: number): number {
  const cofactors: bigint[] = [];
  for (let d = 1; d * d <= units; d++) if (units % d === 0) cofactors.push(BigInt(d), BigInt(units / d));
  const proper = cofactors.filter((d) => d < units);
  let generator = p;
  while (proper.some((d) => field.pow(generator, d) === 1)) generator++;
  return generator;
}
