// Where the signal goes. A bus other than Main starts empty, and is heard only once an effect adds it to Main.

import { BUS_COUNT, type Routing } from '@/plugin';
import { type Ids, insertAfter, outermost } from './arrange';
import { allEffects, type Chain, type Effect } from './document';
import { changeEffect, insertItem, placeOf } from './edits';

export const MAIN = 0;

/**
 * `unfed`: nothing before the effect writes to its input. `deadEnd`: nothing after it reads its output.
 * `noChannels`: the device has none of its channels.
 */
export type BusFault = 'unfed' | 'deadEnd' | 'noChannels';

/** The channels that an effect really works on. */
export const presentChannels = ({ channels }: Routing, channelCount: number): number[] =>
  [...Array(channelCount).keys()].filter((channel) => channels === 'all' || channels.includes(channel));

/** The buses that any of the effects touches, in order, Main always among them. */
export function usedBuses(effects: readonly Routing[]): number[] {
  return [...new Set([MAIN, ...effects.flatMap(({ input, output }) => [input, output])])].sort((a, b) => a - b);
}

/** By id, for the effects that run. A broken path is blamed on the effect at its loose end, not on all along it. */
export function findBusFaults(effects: readonly Effect[], channelCount: number): Map<number, BusFault[]> {
  const faults = new Map<number, BusFault[]>();
  const blame = ({ id }: Effect, fault: BusFault): void => void faults.set(id, [...(faults.get(id) ?? []), fault]);
  const maskOf = (effect: Effect): number =>
    presentChannels(effect, channelCount).reduce((mask, channel) => mask | (1 << channel), 0);
  const working = effects.filter(maskOf);
  for (const effect of effects) if (!working.includes(effect)) blame(effect, 'noChannels');

  const follow = (order: readonly Effect[], from: 'input' | 'output', to: typeof from, fault: BusFault): void => {
    const reached = Array.from({ length: BUS_COUNT }, (_, bus): number => (bus === MAIN ? ~0 : 0));
    for (const effect of order) {
      if ((reached[effect[from]] & maskOf(effect)) === 0) blame(effect, fault);
      reached[effect[to]] |= maskOf(effect);
    }
  };
  follow(working, 'input', 'output', 'unfed');
  follow(working.toReversed(), 'output', 'input', 'deadEnd');
  return faults;
}

export function freeBus(chain: Chain): number | undefined {
  const used = usedBuses(allEffects(chain));
  return [...Array(BUS_COUNT).keys()].find((bus) => !used.includes(bus));
}

/** The effects of these items, if they are all in series on one bus and so can move to another. */
export function seriesOf(chain: Chain, ids: Ids): Effect[] {
  const effects = allEffects({ ...chain, items: outermost(chain, ids) });
  return effects.every(({ input, output }) => input === output && input === effects[0].input) ? effects : [];
}

/**
 * Moves effects to a free bus, beside the one that they were on. `back` is added to return the path. `send` is added
 * to feed it only if the first effect cannot, being off or on some channels only.
 */
export function makeParallel(chain: Chain, ids: Ids, send: Effect, back: Effect): Chain {
  const bus = freeBus(chain);
  const effects = seriesOf(chain, ids);
  if (bus === undefined || effects.length === 0) return chain;
  const [{ id, input, on, channels }] = effects;
  const canSend = effects.length === 1 || (on && channels === 'all');
  const moved = effects.reduce((edited, one) => changeEffect(edited, one.id, { input: bus, output: bus }), chain);
  const sent = canSend
    ? changeEffect(moved, id, { input })
    : insertItem(moved, { ...send, input, output: bus }, placeOf(moved, id));
  return insertAfter(sent, ids, [{ ...back, input: bus, output: input }]);
}
