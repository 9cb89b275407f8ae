// The drawing of the buses, as a map of a railway: a line for each bus, and a stop for each effect.

import type { Effect } from '@/chain';
import { type BusFault, MAIN } from '@/chain/buses';

/** The height of a curve between a lane and a stop. */
const BEND_PX = 22;

export interface LaneLayout {
  readonly height: number;
  readonly laneWidth: number;
  xOf(bus: number): number;
  yOf(effect: Effect): number;
}

export interface Line {
  readonly bus: number;
  readonly path: string;
  /** It ends in the air. */
  readonly isLoose?: boolean;
}

export interface Stop {
  readonly id: number;
  readonly bus: number;
  readonly x: number;
  readonly y: number;
  readonly isFaulty: boolean;
}

function curve(x0: number, y0: number, x1: number, y1: number): string {
  const middle = (y0 + y1) / 2;
  return `M${x0} ${y0}C${x0} ${middle} ${x1} ${middle} ${x1} ${y1}`;
}

/** `effects` are those that run. A lane reaches from the first of them that touches its bus to the last. */
export function shapeLanes(
  effects: readonly Effect[],
  faults: ReadonlyMap<number, readonly BusFault[]>,
  { height, laneWidth, xOf, yOf }: LaneLayout,
): { lines: Line[]; stops: Stop[] } {
  const lines: Line[] = [];
  const stops: Stop[] = [];
  /** Where each lane has got to. */
  const ends = new Map<number, number>();
  const extend = (bus: number, y: number): void => {
    if (bus !== MAIN && ends.has(bus)) lines.push({ bus, path: `M${xOf(bus)} ${ends.get(bus)}V${y}` });
    ends.set(bus, y);
  };

  for (const [index, effect] of effects.entries()) {
    const { id, input, output } = effect;
    const y = yOf(effect);
    const opens = output !== MAIN && !ends.has(output);
    const closes = input !== MAIN && !effects.slice(index + 1).some((e) => e.input === input || e.output === input);
    // The stop must not sit on a lane whose own signal passes it by.
    const ownLane = input === output || opens ? output : closes ? input : undefined;
    const x =
      ownLane === undefined ? xOf(output) + (Math.sign(xOf(input) - xOf(output)) * laneWidth) / 2 : xOf(ownLane);
    const bus = ownLane ?? (output === MAIN ? input : output);

    extend(input, ownLane === input ? y : y - BEND_PX);
    if (ownLane !== input) lines.push({ bus, path: curve(xOf(input), y - BEND_PX, x, y) });
    if (ownLane !== output) lines.push({ bus, path: curve(x, y, xOf(output), y + BEND_PX) });
    if (input !== output) extend(output, ownLane === output ? y : y + BEND_PX);

    const own = faults.get(id) ?? [];
    const loose = (lane: number, from: number, length: number): void =>
      void lines.push({ bus: lane, path: `M${xOf(lane)} ${from}v${length}`, isLoose: true });
    if (own.includes('unfed')) loose(input, ownLane === input ? y : y - BEND_PX, -BEND_PX);
    if (own.includes('deadEnd')) loose(output, ends.get(output) ?? y, 1.5 * BEND_PX);
    stops.push({ id, bus, x, y, isFaulty: own.length > 0 });
  }
  // Last, so that it lies over the branches that meet it.
  lines.push({ bus: MAIN, path: `M${xOf(MAIN)} 0V${height + BEND_PX / 2}` });
  return { lines, stops };
}
