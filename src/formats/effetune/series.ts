// Wires the effects that stand for one entry onto the entry's buses and channels.

import { Gain } from '@plugins/basics/gain/plugin';
import { Mute } from '@plugins/basics/mute/plugin';
import { type Effect, effectWith } from '@/chain';
import { BUS_COUNT, type Routing } from '@/plugin';

/** The routing of the effects on either side of an entry, those that are off included: they may be switched on. */
export interface Neighbours {
  readonly before: readonly Routing[];
  readonly after: readonly Routing[];
}

const MAIN = 0;
const SIDE_BUSES = Array.from({ length: BUS_COUNT - 1 }, (_, index) => index + 1);

const plainCopy = (): Effect => effectWith(new Gain());

function within(selected: Routing['channels'], own: Routing['channels']): Routing['channels'] {
  if (own === 'all') return selected;
  return selected === 'all' ? own : own.flatMap((channel) => selected[channel] ?? []);
}

/** Gives undefined if the effects need a spare bus and there is none. */
export function wireSeries(effects: readonly Effect[], entry: Routing, around: Neighbours): Effect[] | undefined {
  const { input, output } = entry;
  const wire = (effect: Effect, from: number, to: number): Effect => ({
    ...effect,
    input: from,
    output: to,
    channels: within(entry.channels, effect.channels),
  });
  // An entry that does nothing still has a place in the chain, and may be a send.
  const steps = effects.length > 0 ? [...effects] : [plainCopy()];
  if (input === output) return steps.map((effect) => wire(effect, input, output));

  // Only an effect that is on and has all of the entry's channels can carry them from one bus to another.
  const carries = (effect: Effect): boolean => effect.on && effect.channels === 'all';
  if (!carries(steps[0])) steps.unshift(plainCopy());
  const runOn = (bus: number): Effect[] => steps.map((effect, index) => wire(effect, index === 0 ? input : bus, bus));
  const isEmpty = (bus: number): boolean => bus !== MAIN && !around.before.some((other) => other.output === bus);
  if (steps.length === 1 || isEmpty(output)) return runOn(output);

  // The output already holds sound that the later steps must not touch, so they run on a borrowed bus.
  const isDone = (bus: number): boolean => !around.after.some((other) => other.input === bus);
  const others = SIDE_BUSES.filter((bus) => bus !== input && bus !== output);
  const spare = others.find((bus) => isEmpty(bus) && isDone(bus)) ?? others.find(isEmpty) ?? others.find(isDone);
  if (spare === undefined) return undefined;
  const clear = (isNeeded: boolean): Effect[] => (isNeeded ? [wire(effectWith(new Mute()), spare, spare)] : []);
  return [...clear(!isEmpty(spare)), ...runOn(spare), wire(plainCopy(), spare, output), ...clear(!isDone(spare))];
}
