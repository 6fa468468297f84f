import { checkpoint } from "@ff/field";
import { PermutationGroup } from "../groups/group.ts";
import { compose, type Images, identityImages } from "../permutations/images.ts";
import type { Pattern } from "../search/pattern.ts";
import type { BlockSystem } from "../structures/blocks.ts";
import type { Structure } from "../structures/structure.ts";
import { wreathClassCount } from "../wreath/classes/count.ts";
import { coloredTops } from "../wreath/classes/top-classes.ts";
import { TopCycles } from "../wreath/decomposition.ts";
import type { ClassData, ClassList } from "./class-list.ts";

// A permutation group that is a whole wreath product K ≀ H has a class for each top of H with its cycles colored by
// classes of K (Bernhardt, Niemeyer, Rober and Wollenhaupt, Theorem 37). Only H is ever searched.

function topGroup({ blocks, onBlocks }: BlockSystem, structure: Structure): PermutationGroup {
  return new PermutationGroup({ degree: blocks.length, generators: onBlocks, structure });
}

export function classCountOfWreathProduct(system: BlockSystem, base: Structure, top: Structure): bigint {
  return wreathClassCount(topGroup(system, top), base.classCount());
}

export function classesOfWreathProduct(system: BlockSystem, base: Structure, top: Structure): ClassList {
  const { blocks } = system;
  const baseList = base.classes();
  const patterns: Pattern[] = [];
  for (const { top: h, leaders, colors } of coloredTops(topGroup(system, top), baseList.classes.length)) {
    checkpoint("finding conjugacy classes", patterns.length);
    const images = h.padded(blocks.length);
    const byBlock = new Int32Array(blocks.length);
    for (const [z, leader] of leaders.entries()) {
      byBlock[leader] = colors[z];
      for (let block = images[leader]; block !== leader; block = images[block]) byBlock[block] = colors[z];
    }
    patterns.push({ images, colors: byBlock });
  }

  /** Theorem 35: any conjugate of the colored top, any conjugate of each Yade, and any other components. */
  const sizeOf = (pattern: Pattern): bigint => {
    checkpoint();
    const { points } = new TopCycles(pattern.images);
    const tops = top.order() / top.stabilizer(pattern).order;
    const yades = points.reduce((product, [block]) => product * baseList.classes[pattern.colors[block]].size, 1n);
    return tops * yades * base.order() ** BigInt(blocks.length - points.length);
  };

  const representativeOf = ({ images, colors }: Pattern): Images => {
    const x = new Int32Array(blocks.length * blocks[0].length);
    for (const cycle of new TopCycles(images).points) {
      const yade = baseList.classes[colors[cycle[0]]].representative();
      for (const from of cycle) {
        for (const [i, point] of blocks[from].entries())
          x[point] = blocks[images[from]][from === cycle[0] ? yade[i] : i];
      }
    }
    return x;
  };

  const patternOf = (x: Images): Pattern => {
    const images = system.top(x);
    const { points, cycleOf } = new TopCycles(images);
    const one = identityImages(blocks[0].length);
    const yades = points.map((cycle) => cycle.reduce((yade, block) => compose(yade, system.component(x, block)), one));
    const colors = yades.map((yade) => baseList.indexOf(yade));
    return { images, colors: cycleOf.map((z) => colors[z]) };
  };

  let byLoads: Map<string, number[]> | undefined;
  return {
    classes: patterns.map((pattern) => lazily(pattern, sizeOf, representativeOf)),
    indexOf(x) {
      byLoads ??= indicesByLoads(patterns);
      const pattern = patternOf(x);
      return byLoads.get(loadsOf(pattern))?.find((index) => top.transporter(pattern, patterns[index])) ?? -1;
    },
  };
}

/** A size takes a search in the top group, so it waits until it is read. */
function lazily(
  pattern: Pattern,
  sizeOf: (pattern: Pattern) => bigint,
  representativeOf: (pattern: Pattern) => Images,
): ClassData {
  let size: bigint | undefined;
  return {
    get size() {
      size ??= sizeOf(pattern);
      return size;
    },
    representative: () => representativeOf(pattern),
  };
}

function loadsOf({ images, colors }: Pattern): string {
  return `${new TopCycles(images).points.map((cycle) => `${cycle.length}:${colors[cycle[0]]}`).sort()}`;
}

function indicesByLoads(patterns: readonly Pattern[]): Map<string, number[]> {
  const indices = new Map<string, number[]>();
  for (const [index, pattern] of patterns.entries()) {
    checkpoint();
    const loads = loadsOf(pattern);
    if (!indices.get(loads)?.push(index)) indices.set(loads, [index]);
  }
  return indices;
}
