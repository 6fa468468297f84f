import { checkpoint } from "@ff/field";
import { type Images, orbitLeaders } from "../permutations/images.ts";
import { mix } from "./hashing.ts";
import { carry } from "./pattern.ts";

/** The table of orbitals takes 16 MB at this degree. Larger groups are searched without it. */
export const MAX_ORBITAL_DEGREE = 2048;

/** The orbits of a group on ordered pairs of points, as a graph with colored edges that the group preserves. */
export class Orbitals {
  private readonly table: Int32Array;
  private readonly starts: Int32Array;
  private readonly neighbors: Int32Array;

  constructor(
    private readonly degree: number,
    generators: readonly Images[],
  ) {
    this.table = pairOrbits(degree, generators);
    const omitted = this.largestOrbitals(orbitLeaders(degree, generators));
    const neighbors = new Int32Array(degree * degree);
    this.starts = new Int32Array(degree + 1);
    let count = 0;
    for (let p = 0; p < degree; p++) {
      for (let q = 0; q < degree; q++) if (p !== q && !omitted[this.label(p, q)]) neighbors[count++] = q;
      this.starts[p + 1] = count;
    }
    this.neighbors = neighbors.slice(0, count);
  }

  get edgeCount(): number {
    return this.neighbors.length;
  }

  /** A number that names the orbital of (p, q). */
  label(p: number, q: number): number {
    return this.table[p * this.degree + q];
  }

  /** Splits cells by the number of neighbors of each kind in each cell. Point p sits at the vertex `vertices[p]`. */
  refine(hashes: Int32Array, vertices: Images): void {
    const { degree, table, starts, neighbors } = this;
    const byVertex = carry(hashes, vertices);
    for (let point = 0; point < degree; point++) {
      const vertex = vertices[point];
      const row = vertex * degree;
      let sum = 0;
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
        const neighbor = neighbors[edge];
        const term = Math.imul(byVertex[neighbor] ^ table[row + neighbor], 0x9e3779b1);
        sum = (sum + (term ^ (term >>> 15))) | 0;
      }
      hashes[point] = mix(hashes[point], sum);
    }
  }

  /** Between two orbits, one orbital says nothing that the others do not. Leaving out the largest saves most. */
  private largestOrbitals(leaders: Int32Array): Uint8Array {
    const { degree } = this;
    const omitted = new Uint8Array(degree * degree);
    for (let p = 0; p < degree; p++) {
      if (leaders[p] !== p) continue;
      // An orbital is named by its first pair, which lies in this row.
      const valencies = new Int32Array(degree);
      for (let q = 0; q < degree; q++) if (q !== p) valencies[this.label(p, q) - p * degree]++;
      const largest = leaders.slice();
      for (let q = 0; q < degree; q++) if (valencies[q] > valencies[largest[leaders[q]]]) largest[leaders[q]] = q;
      for (let q = 0; q < degree; q++) omitted[p * degree + largest[leaders[q]]] = 1;
    }
    return omitted;
  }
}

function pairOrbits(degree: number, generators: readonly Images[]): Int32Array {
  const table = new Int32Array(degree * degree).fill(-1);
  const queue = new Int32Array(degree * degree);
  for (let first = 0; first < table.length; first++) {
    if (table[first] >= 0) continue;
    table[first] = first;
    queue[0] = (Math.floor(first / degree) << 16) | (first % degree);
    for (let head = 0, tail = 1; head < tail; head++) {
      if ((head & 0x3fff) === 0x3fff) checkpoint();
      for (let i = 0; i < generators.length; i++) {
        const p = generators[i][queue[head] >> 16];
        const q = generators[i][queue[head] & 0xffff];
        if (table[p * degree + q] >= 0) continue;
        table[p * degree + q] = first;
        queue[tail++] = (p << 16) | q;
      }
    }
  }
  return table;
}
