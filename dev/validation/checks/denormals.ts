// Arithmetic on denormal numbers is many times slower on some processors, and a tail that nothing cuts off ends in
// them. Timing that would be slow and unreliable, so this looks at the processor's state instead.

import { typicalCases } from '../cases';
import { type Check, verdict } from '../check';
import { noiseOn, RATE, type Rig, silenceOn, withRig } from '../rig';

const SMALLEST_SINGLE = 2 ** -126;
const SMALLEST_DOUBLE = 2 ** -1022;
/** So quiet that whatever carries the signal stands out from coefficients, phases and counters. */
const FAINT = 1e-15;
const SIGNAL_BELOW = 1e-12;
/** Longer arrays are delay lines, whose samples are stored and not worked on in place. */
const LONGEST_STATE = 4096;

/** One number in a processor's state. */
interface Cell {
  readonly path: string;
  readonly owner: Record<string | number, number>;
  readonly key: string | number;
}

const read = ({ owner, key }: Cell): number => Math.abs(owner[key]);
const smallestNormal = ({ owner }: Cell): number => (owner instanceof Float32Array ? SMALLEST_SINGLE : SMALLEST_DOUBLE);
const isDenormal = (cell: Cell): boolean => read(cell) > 0 && read(cell) < smallestNormal(cell);

/** Every number that can be reached from an object and is as faint as the signal. */
function faintCells(node: unknown, path: string, seen: Set<unknown>): Cell[] {
  if (typeof node !== 'object' || node === null || seen.has(node)) return [];
  seen.add(node);
  const isList = ArrayBuffer.isView(node) || Array.isArray(node);
  if (isList && !((node as unknown[]).length <= LONGEST_STATE)) return [];
  const owner = node as Cell['owner'];
  const cells: Cell[] = [];
  for (const key of isList ? (node as unknown[]).keys() : Object.keys(node)) {
    const value: unknown = owner[key];
    if (typeof value !== 'number') cells.push(...faintCells(value, isList ? path : `${path}.${key}`, seen));
    else if (value !== 0 && Math.abs(value) < SIGNAL_BELOW)
      cells.push({ path: isList ? path : `${path}.${key}`, owner, key });
  }
  return cells;
}

function burst(rig: Rig, level: number): void {
  const input = noiseOn(2, 1024);
  rig.play(input.map((samples) => samples.map((sample) => level * Math.sign(sample))));
}

/** Where the state stays denormal. The minutes that a decay may need to get there are skipped by putting it there. */
function stuckState(rig: Rig): string[] {
  burst(rig, FAINT);
  rig.play(silenceOn(2, rig.instance.latencyFrames + 1024));
  let decaying = faintCells(rig.instance.processor, 'processor', new Set());
  const stuck = decaying.filter(isDenormal);
  for (let block = 0; block < 3; block++) {
    const before = decaying.map(read);
    rig.play(silenceOn(2, 128));
    decaying = decaying.filter((cell, index) => read(cell) !== before[index] && read(cell) > 0);
  }
  for (const cell of decaying) cell.owner[cell.key] = smallestNormal(cell) / 2;
  rig.play(silenceOn(2, 0.1 * RATE));
  return [...decaying, ...stuck].filter(isDenormal).map(({ path }) => path);
}

/** Catches feedback through delay lines. */
function ringsOnInDenormals(rig: Rig): boolean {
  burst(rig, 8 * SMALLEST_SINGLE);
  const [left] = rig.play(silenceOn(2, 2 * rig.instance.latencyFrames + 0.5 * RATE));
  return left.subarray(-0.25 * RATE).some((sample) => sample !== 0 && Math.abs(sample) < SMALLEST_SINGLE);
}

export const denormals: Check = {
  id: 'denormals',
  title: 'No slow-down on a decaying tail',
  run(subject) {
    const cases = typicalCases(subject);
    const errors = cases
      .flatMap((settings) => withRig(subject, settings, {}, stuckState))
      .map((path) => `In silence, ${path} decays into denormal numbers; set it to zero below 1e-20.`);
    // A prepared response is finite, so its tail ends by itself.
    const rings = !subject.plugin.preparation && withRig(subject, cases[0], {}, ringsOnInDenormals);
    const warnings = rings ? ['Its tail rings on in denormal numbers; set feedback to zero below 1e-20.'] : [];
    return verdict('No denormal numbers stay in its state.', errors, warnings);
  },
};
