// Turns EffeTune's list of entries into a chain of kept effects, with their routing and sections.

import { type Effect, type Item, newEffect, newGroup } from '@/chain';
import { isJsonObject, type Json, type JsonObject } from '@/params';
import { BUS_COUNT, type Routing } from '@/plugin';
import { KEPT_PREFIX, keptName } from './kept';
import { Saved } from './saved';

const FIRST_PAIR = [0, 1];
/** EffeTune's own values go three deep. What is kept must fit into our links, which have a limit too. */
const MAX_VALUE_DEPTH = 12;

/** The spelled-out names are those of older versions. */
const CHANNELS = new Map<Json | undefined, Routing['channels']>([
  ...['A', 'All', 'all'].map((name) => [name, 'all'] as const),
  ...['L', 'Left', 'left'].map((name) => [name, [0]] as const),
  ...['R', 'Right', 'right'].map((name) => [name, [1]] as const),
  ...['3', '4', '5', '6', '7', '8', '34', '56', '78'].map(
    (name) => [name, [...name].map((digit) => Number(digit) - 1)] as const,
  ),
]);

/** The long shape as the short one. Routing may be repeated among the parameters, but the outer field wins. */
function flatten(entry: JsonObject, subject: string): JsonObject {
  if ('nm' in entry) return entry;
  const inner = entry.parameters ?? {};
  if (!isJsonObject(inner)) throw new Error(`${subject} is not valid: its parameters must be an object.`);
  return {
    ...inner,
    nm: entry.name,
    en: entry.enabled,
    ib: entry.inputBus ?? inner.ib,
    ob: entry.outputBus ?? inner.ob,
    ch: entry.channel ?? inner.ch,
  };
}

function isDeeperThan(value: Json, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

function readBus(saved: Json | undefined, subject: string): number {
  const bus = typeof saved === 'string' ? Number(saved) : (saved ?? 0);
  if (typeof bus === 'number' && Number.isInteger(bus) && bus >= 0 && bus < BUS_COUNT) return bus;
  throw new Error(`${subject} is not valid: its bus must be a number from 0 to ${BUS_COUNT - 1}.`);
}

function readEntry(entry: Json, index: number): Effect {
  const subject = `EffeTune effect ${index + 1}`;
  if (!isJsonObject(entry)) throw new Error(`${subject} is not valid: it must be an object.`);
  const { nm: name, en, ib, ob, ch, ...params } = flatten(entry, subject);
  const on = en ?? true;
  if (typeof name !== 'string' || name === '') throw new Error(`${subject} is not valid: it has no name.`);
  if (typeof on !== 'boolean') throw new Error(`${subject} is not valid: its switch must be true or false.`);
  if (isDeeperThan(params, MAX_VALUE_DEPTH))
    throw new Error(`${subject} is not valid: its values are nested too deep.`);
  if (name === 'Section') return newEffect(KEPT_PREFIX + name, { on, params });
  const routing = {
    input: readBus(ib, subject),
    output: readBus(ob, subject),
    channels: CHANNELS.get(ch) ?? FIRST_PAIR,
  };
  return newEffect(KEPT_PREFIX + name, { on, params, ...routing });
}

/** A Section is a marker that governs the entries up to the next one, so each becomes a group. */
export function readEntries(entries: readonly Json[]): Item[] {
  const items: Item[] = [];
  let current = items;
  for (const effect of entries.map(readEntry)) {
    if (keptName(effect) === 'Section') {
      current = [];
      items.push(newGroup(new Saved(effect.params).text('cm', ''), current, { on: effect.on }));
    } else {
      current.push(effect);
    }
  }
  return items;
}
