import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  angle,
  choice,
  constrain,
  continuous,
  decibels,
  frequency,
  fromNormalized,
  gain,
  integer,
  milliseconds,
  nudge,
  percent,
  positionOfValue,
  sameJson,
  snap,
  toggle,
  toNormalized,
  valueAtPosition,
} from '.';

const named = { key: 'k', label: 'Label' };
const hz = frequency({ ...named, default: 1000 });
const db = gain({ ...named, minDb: -72, maxDb: 24, defaultDb: 0, silentAtMin: true });
const curved = continuous({ ...named, min: 0, max: 100, default: 0, shape: { power: 2 } });
const count = integer({ ...named, min: 1, max: 8, default: 2 });
const mode = choice({ ...named, default: 'a', options: { a: 'A', b: 'B', c: 'C' } });
const flag = toggle({ ...named, default: false });
const anyNumber = fc.constantFrom(hz, db, curved, count);
const position = fc.integer({ min: 0, max: 1000 }).map((steps) => steps / 1000);

test('the middle of the travel depends on the shape', () => {
  expect(fromNormalized(db, 0.5)).toBe(-24);
  expect(fromNormalized(curved, 0.5)).toBe(25);
  expect(fromNormalized(hz, 0.5)).toBeCloseTo(Math.sqrt(20 * 20_000), 9);
});

test('every shape goes to 0..1 and back', () => {
  fc.assert(
    fc.property(
      anyNumber,
      position,
      (param, at) => Math.abs(toNormalized(param, fromNormalized(param, at)) - at) < 1e-12,
    ),
  );
});

test('so does every kind, and options share the travel equally', () => {
  expect([0, 0.33, 0.34, 0.66, 0.67, 1].map((at) => valueAtPosition(mode, at)).join('')).toBe('aabbcc');
  fc.assert(
    fc.property(fc.constantFrom(hz, db, count, mode, flag), position, (param, at) => {
      const value = valueAtPosition(param, at);
      expect(valueAtPosition(param, positionOfValue(param, value))).toBe(value);
    }),
  );
});

test('a drag rounds to the step, or else to three digits', () => {
  expect([snap(db, 0.29), snap(db, -0.01), snap(hz, 1234.5), snap(count, 99)]).toEqual([0.3, 0, 1230, 8]);
});

test('the smallest nudge moves the value, unless it is at that end', () => {
  fc.assert(
    fc.property(anyNumber, position, fc.constantFrom(-1, 1), (param, at, direction) => {
      const value = valueAtPosition(param, at);
      const isAtEnd = value === (direction > 0 ? param.max : param.min);
      expect(Math.sign(nudge(param, value, direction * 1e-6) - value)).toBe(isAtEnd ? 0 : direction);
    }),
  );
});

test('numbers are clamped, stepped ones rounded, and other types refused', () => {
  expect([constrain(hz, 1234.56), constrain(hz, -Infinity), constrain(count, 2.5)]).toEqual([1234.56, 20, 3]);
  for (const param of [hz, count, mode, flag]) {
    for (const value of ['1', null, undefined, Number.NaN, [1], {}]) expect(constrain(param, value)).toBeUndefined();
  }
});

test('each quantity reaches the processor in its working unit', () => {
  expect([db.toProcessor(20), db.toProcessor(0), db.toProcessor(-72)]).toEqual([10, 1, 0]);
  expect(percent({ ...named, default: 0 }).toProcessor(50)).toBe(0.5);
  expect(milliseconds({ ...named, min: 0, max: 500, default: 0 }).toProcessor(250)).toBe(0.25);
  expect(angle({ ...named, default: 0 }).toProcessor(180)).toBe(Math.PI);
  expect(decibels({ ...named, minDb: -60, maxDb: 0, defaultDb: 0 }).toProcessor).toBeUndefined();
});

test('JSON values are compared by content, in any order of keys', () => {
  expect(sameJson({ a: [1, { b: 2, c: 3 }] }, { a: [1, { c: 3, b: 2 }] })).toBe(true);
  for (const other of [{ a: 1, b: 1 }, { a: '1' }, {}, [1], null]) expect(sameJson({ a: 1 }, other)).toBe(false);
  expect(sameJson([], {})).toBe(false);
});
