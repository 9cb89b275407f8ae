import { expect, test } from 'vitest';
import { differenceDb, joined, peakDb, render, renderFully, sine, toneDb } from '@/testing';
import { DynamicEq } from './plugin';
import { LEVELS_AT } from './processor';

const RATE = 48_000;
const eq = new DynamicEq();
/** The attack is so much faster than the release that the follower reads the peaks. */
const BAND = { frequency: 1000, threshold: -30, knee: 0, attack: 0.1, release: 1000, strength: 0.5 };
const both = (a: Float32Array, b: Float32Array) => a.map((sample, i) => sample + b[i]);
const settled = (output: Float32Array, hz: number) => toneDb(output.subarray(RATE / 2), RATE, hz);

test('below the threshold the sound is untouched', () => {
  const input = sine(RATE, 1000, -40);
  expect(differenceDb(render(eq, RATE, [input], { bands: [BAND] })[0], input)).toBe(-Infinity);
});

test.each([
  [{ range: -12 }, -20, -5],
  [{ range: -12 }, 0, -12],
  [{ range: 12 }, -20, 5],
  [{ range: -12, strength: 2 }, -27, -6],
  [{ range: -12, knee: 16 }, -30, -1],
  [{ range: -12, on: false }, 0, 0],
])('%o changes a tone at %i dBFS by %i dB', (settings, levelDb, changeDb) => {
  const tone = sine(RATE, 1000, levelDb);
  const { output, measurements } = renderFully(eq, RATE, [tone, tone], { bands: [{ ...BAND, ...settings }] });
  expect(settled(output[1], 1000)).toBeCloseTo(levelDb + changeDb, 1);
  expect(measurements.at(-1)?.[0]).toBeCloseTo(changeDb, 1);
});

test('it reports the level that the trigger hears', () => {
  const { measurements } = renderFully(eq, RATE, [sine(RATE, 1000, -20)], { bands: [{ on: false }, BAND] });
  expect(measurements.at(-1)?.[LEVELS_AT + 1]).toBeCloseTo(-20, 1);
});

test.each([
  ['lowShelf', 60, 12_000],
  ['highShelf', 12_000, 60],
] as const)('a %s listens to its own side and leaves the other alone', (type, own, other) => {
  const bands = [{ ...BAND, type, q: 0.7, range: -6 }];
  const [output] = render(eq, RATE, [both(sine(RATE, own, -6), sine(RATE, other, -6))], { bands });
  expect(settled(output, own)).toBeCloseTo(-12, 1);
  expect(settled(output, other)).toBeCloseTo(-6, 1);
  expect(settled(render(eq, RATE, [both(sine(RATE, own, -40), sine(RATE, other, -6))], { bands })[0], own)).toBeCloseTo(
    -40,
    1,
  );
});

test('a separate trigger lets one sound duck another', () => {
  const bands = [{ ...BAND, range: -6, hasOwnTrigger: true, triggerFrequency: 60, triggerQ: 8 }];
  const tone = sine(RATE, 1000, -20);
  expect(settled(render(eq, RATE, [tone], { bands })[0], 1000)).toBeCloseTo(-20, 1);
  expect(settled(render(eq, RATE, [both(tone, sine(RATE, 60, -6))], { bands })[0], 1000)).toBeCloseTo(-26, 1);
});

test('attack and release are time constants', () => {
  const input = joined(sine(RATE, 4000, -6, 0.5), sine(RATE, 4000, -60, 0.5));
  const gainAt = (settings: object, ms: number, inputDb: number) => {
    const [output] = render(eq, RATE, [input], { bands: [{ ...BAND, frequency: 4000, ...settings }] });
    return peakDb(output.subarray(48 * ms - 12, 48 * ms + 12)) - inputDb;
  };
  expect(gainAt({ range: -6, attack: 100, release: 20 }, 100, -6)).toBeCloseTo(-6 * (1 - 1 / Math.E), 0);
  // The level falls by a factor of e, and half of that comes off the cut of 12 dB.
  expect(gainAt({ range: -24, release: 100 }, 600, -60)).toBeCloseTo(-12 + 8.69 / 2, 0);
});
