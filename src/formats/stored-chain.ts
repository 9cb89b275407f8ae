// The chain as links, preset files and IndexedDB hold it. docs/formats.md describes every key.

import * as v from 'valibot';
import { allItems, type Chain, type Item, type Modulation, newEffect, newGroup } from '@/chain';
import { MAX_CHANNELS } from '@/dsp/limits';
import { isJsonObject, type Json, type JsonObject } from '@/params';
import { BUS_COUNT, MAX_TAG } from '@/plugin';

export const MAX_ITEMS = 256;
export const MAX_MODULATIONS = 64;
const MAX_GROUP_DEPTH = 8;
/** Of lists and objects, in the whole chain. What we do not understand is kept, so it must be bounded too. */
const MAX_NESTING = 64;
/** Values and characters of text, in the whole chain. */
const MAX_CONTENT = 4_000_000;
const TOO_DEEP = `Groups are nested more than ${MAX_GROUP_DEPTH} deep.`;

const wholeNumber = (min: number, max: number, message: string) =>
  v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message));
const bus = v.optional(wholeNumber(0, BUS_COUNT - 1, `its bus must be a number from 0 to ${BUS_COUNT - 1}`), 0);
const isOff = v.optional(v.boolean('its switch must be true or false'), false);
const name = v.optional(v.string('its name must be text'), '');
const items = v.array(v.unknown(), 'its effects must be a list');
const channel = wholeNumber(0, MAX_CHANNELS - 1, `its channels must be numbers from 0 to ${MAX_CHANNELS - 1}`);

const CHAIN = v.object(
  { v: wholeNumber(1, Infinity, 'its version must be a whole number from 1'), n: name, e: v.optional(items, []) },
  'it has no version',
);
const GROUP = v.object({ n: name, e: items, x: isOff });
const percent = (min: number, message: string) =>
  v.optional(v.pipe(v.number(message), v.minValue(min, message), v.maxValue(100, message)), 0);
const MODULATION = v.object(
  {
    p: wholeNumber(-1, 2 ** 31, 'its parameter must be an id'),
    s: wholeNumber(1, MAX_TAG, `its source must be a number from 1 to ${MAX_TAG}`),
    d: percent(-100, 'its depth must be a number from -100 to 100'),
    c: percent(0, 'its centre must be a number from 0 to 100'),
    t: v.optional(v.boolean('its trigger must be true or false'), false),
  },
  'it needs a parameter and a source',
);
const EFFECT = v.object(
  {
    t: v.pipe(v.string('its type must be text'), v.nonEmpty('it has no type')),
    p: v.optional(v.custom<JsonObject>(isJsonObject, 'its settings must be an object'), {}),
    x: isOff,
    d: v.optional(wholeNumber(0, 100, 'its dry share must be a whole number from 0 to 100'), 0),
    s: v.optional(wholeNumber(0, MAX_TAG, `its tag must be a number from 0 to ${MAX_TAG}`), 0),
    m: v.optional(
      v.pipe(
        v.array(v.unknown(), 'its modulations must be a list'),
        v.maxLength(MAX_MODULATIONS, `it may have ${MAX_MODULATIONS} modulations at most`),
      ),
      [],
    ),
    i: bus,
    o: bus,
    c: v.optional(v.array(channel, 'its channels must be a list')),
  },
  'it has no type',
);

function read<Schema extends typeof CHAIN | typeof GROUP | typeof EFFECT | typeof MODULATION>(
  schema: Schema,
  stored: unknown,
  subject: string,
): v.InferOutput<Schema> & { unknown: JsonObject } {
  if (!isJsonObject(stored)) throw new Error(`${subject} is not valid: it must be an object.`);
  const result = v.safeParse(schema, stored, { abortEarly: true });
  if (!result.success) throw new Error(`${subject} is not valid: ${result.issues[0].message}.`);
  const unknown = Object.fromEntries(Object.entries(stored).filter(([key]) => !Object.hasOwn(schema.entries, key)));
  return { ...result.output, unknown };
}

function readModulation(stored: unknown, place: readonly number[]): Modulation {
  const { p, s, d, c, t, unknown } = read(MODULATION, stored, `A modulation of effect ${place.join('.')}`);
  return { param: p, source: s, depth: d, centre: c, isTrigger: t, unknown };
}

/** `tally` counts the items of the whole chain, so that too many are refused before they are read. */
function readItems(stored: readonly unknown[], numbering: readonly number[], tally = { items: 0 }): Item[] {
  if (numbering.length > MAX_GROUP_DEPTH) throw new Error(TOO_DEEP);
  tally.items += stored.length;
  checkItemCount(tally.items);
  return stored.map((item, index) => {
    const place = [...numbering, index + 1];
    if (isJsonObject(item) && 'e' in item && !('t' in item)) {
      const { n, e, x, unknown } = read(GROUP, item, `Group ${place.join('.')}`);
      return newGroup(n, readItems(e, place, tally), { on: !x, unknown });
    }
    const { t, p, x, d, s, m, i, o, c, unknown } = read(EFFECT, item, `Effect ${place.join('.')}`);
    return newEffect(t, {
      params: p,
      on: !x,
      dry: d,
      tag: s,
      modulations: m.map((stored) => readModulation(stored, place)),
      input: i,
      output: o,
      channels: c ? [...new Set(c)] : 'all',
      unknown,
    });
  });
}

const depthOf = (items: readonly Item[]): number =>
  Math.max(0, ...items.map((item) => (item.kind === 'group' ? 1 + depthOf(item.items) : 0)));

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw new Error(`The chain has ${count} effects and groups; the limit is ${MAX_ITEMS}.`);
}

/** Throws if a stored chain is too large or too deep to be read back. */
export function checkContent(stored: unknown): void {
  let content = 0;
  const visit = (value: unknown, depth: number): void => {
    content += typeof value === 'string' ? 1 + value.length : 1;
    if (content > MAX_CONTENT) throw new Error(`The chain holds more than ${MAX_CONTENT} values and characters.`);
    if (depth > MAX_NESTING) throw new Error(`The chain's settings are nested more than ${MAX_NESTING} deep.`);
    if (typeof value !== 'object' || value === null) return;
    for (const inner of Array.isArray(value) ? value : Object.entries(value).flat()) visit(inner, depth + 1);
  };
  visit(stored, 0);
}

/** Throws if the chain has more items, or deeper groups, than our formats may hold. */
export function checkChainSize(chain: Chain): void {
  checkItemCount(allItems(chain).length);
  if (depthOf(chain.items) > MAX_GROUP_DEPTH) throw new Error(TOO_DEEP);
}

export function fromStored(stored: unknown): Chain {
  const { v: version, n, e, unknown } = read(CHAIN, stored, 'The chain');
  const chain = { version, name: n, items: readItems(e, []), unknown };
  checkContent(stored);
  return chain;
}

/** Leaves out what is at its default: undefined, false, zero or empty text. */
function compact(fields: Record<string, Json | undefined>, unknown: JsonObject): JsonObject {
  const present = Object.entries(fields).filter((entry): entry is [string, Json] => Boolean(entry[1]));
  return { ...Object.fromEntries(present), ...unknown };
}

const writeModulation = ({ param, source, depth, centre, isTrigger, unknown }: Modulation): JsonObject => ({
  p: param,
  ...compact({ s: source, d: depth, c: centre, t: isTrigger }, unknown),
});

function writeItem(item: Item): JsonObject {
  if (item.kind === 'group') return compact({ n: item.name, e: item.items.map(writeItem), x: !item.on }, item.unknown);
  const p = Object.keys(item.params).length > 0 ? item.params : undefined;
  const m = item.modulations.length > 0 ? item.modulations.map(writeModulation) : undefined;
  const c = item.channels === 'all' ? undefined : item.channels;
  return compact(
    { t: item.type, p, x: !item.on, d: item.dry, s: item.tag, m, i: item.input, o: item.output, c },
    item.unknown,
  );
}

export function toStored(chain: Chain): JsonObject {
  return compact({ v: chain.version, n: chain.name, e: chain.items.map(writeItem) }, chain.unknown);
}
