import { discreteLog, type Field, type RingElement } from "@ff/field";
import { type CycleType, Permutation } from "@ff/permgroup";
import { type Bead, drawRings, type Ring } from "./rings.ts";

/** Up to here every element, or every coset, can be drawn and still be read. */
const MAX_BEADS = 64;
/** Beyond it, one ring stands for all cycles of a length. */
const MAX_LENGTHS = 12;
const BEADS_PER_RING = 9;
const MAX_DIGITS = 24;

const PLAIN = "#e8f0f3";

/** Hues a golden angle apart, so that neighboring cosets differ. */
const cosetColor = (i: number): string => `hsl(${Math.round(200 + 137.5 * i) % 360}, 55%, 87%)`;

/** The cycles of a permutation of 0 … n − 1, fixed points included, longest first. */
function cyclesOf(images: readonly number[]): number[][] {
  const moved = Permutation.fromImages(images.map((image) => image + 1)).cycles();
  const cycles = moved.map((cycle) => cycle.map((point) => point - 1)).sort((a, b) => b.length - a.length);
  return [...cycles, ...images.flatMap((image, i) => (image === i ? [[i]] : []))];
}

/** What the picture needs of a permutation of a field. */
interface FieldPermutation {
  evaluate(a: RingElement): RingElement;
  cycleType(): CycleType;
}

/** With an `index`, the elements take the colors of their cosets. */
export function drawCycles(F: Field, permutation: FieldPermutation, index?: number): string {
  if (F.order > MAX_BEADS) return drawCycleType(permutation.cycleType());
  const bead = (a: number): Bead => {
    if (a === 0) return { label: "0", fill: "white" };
    const log = Number(discreteLog(F, a));
    const label = F.degree === 1 || log === 0 ? F.format(a) : log === 1 ? "ω" : `ω^${log}`;
    return { label, fill: index === undefined ? PLAIN : cosetColor(log % index) };
  };
  const cycles = cyclesOf(Array.from(F.elements(), (a) => Number(permutation.evaluate(a))));
  return drawRings(
    `The cycles on ${F}`,
    cycles.map((cycle) => ({ beads: cycle.map(bead) })),
  );
}

function brief(n: bigint): string {
  const digits = n.toString();
  return digits.length <= MAX_DIGITS ? digits : `about ${digits[0]}.${digits.slice(1, 4)} × 10^${digits.length - 1}`;
}

function drawCycleType({ entries }: CycleType): string {
  const rings = entries.slice(-MAX_LENGTHS).map(
    ([length, count]): Ring => ({
      beads: Array.from({ length: Math.min(Number(length), BEADS_PER_RING) }, () => ({ label: "", fill: PLAIN })),
      isAbridged: length > BEADS_PER_RING,
      caption: [`length ${brief(length)}`, `${brief(count)} ${count === 1n ? "cycle" : "cycles"}`],
    }),
  );
  const rest = entries.length - rings.length;
  return drawRings(
    "The cycles, one for each length",
    rings.reverse(),
    rest > 0 ? `Shorter lengths not drawn: ${rest}` : undefined,
  );
}

/** The permutation ψ of the cosets C_i = ω^i·C, unless there is only one or too many. */
export function drawCosetMap(cosetMap: readonly number[]): string | undefined {
  if (cosetMap.length === 1 || cosetMap.length > MAX_BEADS) return undefined;
  const rings = cyclesOf(cosetMap).map((cycle) => ({
    beads: cycle.map((i) => ({ label: `C_${i}`, fill: cosetColor(i) })),
  }));
  return drawRings("The coset map", rings);
}
