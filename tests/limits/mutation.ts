import fc from 'fast-check';
import { expect } from 'vitest';

/** `MUTATIONS=10` runs ten times as many. */
export const RUNS = Number(process.env.MUTATIONS ?? 1);

const INTERNAL =
  /Cannot (read|set|convert|destructure)|is not (a function|iterable|defined)|call stack|out of bounds|Invalid (typed )?array|\n\s+at |\[object |\bundefined\b/;

/** For a message that the user is shown. */
export const expectPlain = (message) => expect(message).not.toMatch(INTERNAL);

/** Gives what `read` gives, or undefined if it refuses as it should: by a plain `Error` that is a sentence. */
export async function resultOrRefusal(read) {
  try {
    return await read();
  } catch (error) {
    if (error.constructor !== Error && error instanceof Error && error.name !== 'Error') throw error;
    expect(error.message).toMatch(/^["A-Z].*\.$/s);
    expectPlain(error.message);
    return undefined;
  } finally {
    expect([Object, Array, Function].flatMap(({ prototype }) => Object.keys(prototype))).toEqual([]);
  }
}

const KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'length'];
const TOKENS = [...KEYS, ...'"\'[]{}(),:;=*+-.#%\\/ \n\r\0\ufeff', '', '0', '-1', '1e999', '99999999999', 'null'];

/** The text with a few stretches replaced, dropped or doubled. */
export function mutatedText(text) {
  const change = fc.tuple(fc.nat(text.length), fc.nat(12), fc.option(fc.constantFrom(...TOKENS)));
  return fc
    .array(change, { minLength: 1, maxLength: 4 })
    .map((changes) =>
      changes.reduce(
        (now, [at, length, token]) =>
          now.slice(0, at) + (token ?? now.slice(at, at + length).repeat(2)) + now.slice(at + length),
        text,
      ),
    );
}

const VALUES = [
  null,
  true,
  0,
  -1,
  0.5,
  1e300,
  -1e300,
  2 ** 32,
  '',
  'x',
  ...KEYS,
  [],
  [null],
  [[]],
  {},
  { length: 1e9 },
  { toString: 1 },
];

function placesIn(value, path = []) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[...path, key], ...placesIn(value[key], [...path, key])]);
}

/** Valid JSON text in which a few values are of the wrong kind, missing, or joined by a key that objects inherit. */
export function mutatedJson(json) {
  const change = fc.tuple(
    fc.constantFrom(...placesIn(json)),
    fc.constantFrom(undefined, ...VALUES),
    fc.constantFrom(...KEYS, ...Array(15)),
  );
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = structuredClone(json);
    for (const [path, value, addedKey] of changes) {
      const parent = path
        .slice(0, -1)
        .reduce((inner, key) => (inner && Object.hasOwn(inner, key) ? inner[key] : undefined), copy);
      if (typeof parent !== 'object' || parent === null) continue;
      const key = addedKey && !Array.isArray(parent) ? addedKey : path.at(-1);
      const planted = key === '__proto__' ? { polluted: true } : structuredClone(value);
      Object.defineProperty(parent, key, { value: planted, enumerable: true, configurable: true, writable: true });
    }
    return JSON.stringify(copy);
  });
}

/** The bytes with a few changed, mostly near the ends where headers and indexes are, and perhaps cut short. */
export function mutatedBytes(bytes) {
  const last = bytes.length - 1;
  const near = fc.nat(Math.min(last, 800));
  const place = fc.oneof(
    near,
    near.map((back) => last - back),
    fc.nat(last),
  );
  const change = fc.tuple(place, fc.oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.nat(255)), fc.constantFrom(1, 1, 4));
  return fc
    .tuple(fc.array(change, { minLength: 1, maxLength: 6 }), fc.option(place, { freq: 2 }))
    .map(([changes, length]) => {
      const copy = bytes.slice();
      for (const [at, value, count] of changes) copy.fill(value, at, at + count);
      return copy.subarray(0, length ?? undefined);
    });
}
