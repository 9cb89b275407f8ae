import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  angle,
  continuous,
  formatValue,
  frequency,
  fromNormalized,
  gain,
  integer,
  milliseconds,
  parseValue,
  percent,
  pitch,
  seconds,
  toNormalized,
} from '.';

const named = { key: 'k', label: 'Label' };
const plain = { ...named, min: -10_000, max: 10_000, default: 0 };
const PARAMS = {
  hz: frequency({ ...named, default: 1000 }),
  db: gain({ ...named, minDb: -72, maxDb: 24, defaultDb: 0, silentAtMin: true }),
  ms: milliseconds({ ...named, min: 0.01, max: 5000, default: 10 }),
  s: seconds({ ...named, min: 0, max: 120, default: 1 }),
  percent: percent({ ...named, default: 50 }),
  pitch: pitch({ ...named, default: 60 }),
  angle: angle({ ...named, default: 0 }),
  count: integer(plain),
  ratio: continuous({ ...named, min: 1, max: 20, default: 2, unit: ':1' }),
  cut: continuous({ ...named, min: 0, max: 60, default: 0, unit: 'dB', negated: true, precision: 2 }),
  fine: continuous({ ...named, min: 0.0001, max: 1, default: 1, shape: 'exponential' }),
};

test.each([
  ['hz', 440, '440 Hz'],
  ['hz', 999.7, '1.00 kHz'],
  ['hz', 12_500, '12.5 kHz'],
  ['db', 3, '+3.0 dB'],
  ['db', -0.01, '0.0 dB'],
  ['db', -6, '−6.0 dB'],
  ['db', -72, '−inf'],
  ['ms', 1500, '1.50 s'],
  ['percent', 50, '50 %'],
  ['pitch', 61, 'C♯4'],
  ['angle', 90, '90°'],
  ['ratio', 4, '4.00:1'],
  ['cut', 12, '−12.00 dB'],
  ['fine', 0.0002, '0.0002'],
])('%s shows %f as %s', (name, value, text) => expect(formatValue(PARAMS[name], value)).toBe(text));

describe('typed text', () => {
  test.each([
    ['hz', '1.5k', 1500],
    ['hz', '1,5 kHz', 1500],
    ['hz', ' 2 KHZ ', 2000],
    ['hz', '12,000', 12_000],
    ['hz', '12 000 Hz', 12_000],
    ['hz', '1,234.5', 1234.5],
    ['hz', '1.234,5', 1234.5],
    ['hz', '４４０', 440],
    ['hz', 'A4', 440],
    ['hz', 'bb3', 233.08],
    ['hz', '1e9', 20_000],
    ['db', '-inf', -72],
    ['db', '−∞ dB', -72],
    ['db', '−3', -3],
    ['db', '– 3,5dB', -3.5],
    ['db', '+.5', 0.5],
    ['ms', '250ms', 250],
    ['ms', '1.2 s', 1200],
    ['ms', '500 µs', 0.5],
    ['s', '250ms', 0.25],
    ['s', '1.5 min', 90],
    ['percent', '33.3%', 33.3],
    ['pitch', 'A4', 69],
    ['pitch', 'C-1', 0],
    ['pitch', '64.4', 64],
    ['angle', '45 deg', 45],
    ['count', '2k', 2000],
    ['count', '2.6', 3],
    ['ratio', '4:1', 4],
    ['cut', '-12', 12],
  ])('%s reads "%s" as %f', (name, text, value) => expect(parseValue(PARAMS[name], text)).toBe(value));

  test.each(['', ' ', 'loud', '-', '.', '1.2.3', '5 ms', '3constructor', 'NaN', '0x10', 'H4'])(
    '"%s" is no frequency',
    (text) => expect(parseValue(PARAMS.hz, text)).toBeUndefined(),
  );

  const anyParam = fc.constantFrom(...Object.values(PARAMS));

  test('whatever is shown can be typed back', () => {
    const position = fc.integer({ min: 0, max: 10_000 }).map((steps) => steps / 10_000);
    fc.assert(
      fc.property(anyParam, position, (param, at) => {
        const typed = parseValue(param, formatValue(param, fromNormalized(param, at)));
        expect(Math.abs(toNormalized(param, typed) - at)).toBeLessThan(0.05);
        expect(parseValue(param, formatValue(param, typed))).toBe(typed);
      }),
      { numRuns: 2000 },
    );
  });

  test('any text gives a value in range, or none', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'0159.,-+ekms∞ ') }));
    fc.assert(
      fc.property(anyParam, text, (param, typed) => {
        const value = parseValue(param, typed);
        return value === undefined || (value >= param.min && value <= param.max);
      }),
      { numRuns: 2000 },
    );
  });
});
