import { expect, test } from 'vitest';
import { joined, peakDb, render, renderFully, sine } from '@/testing';
import { AutoLeveler } from './plugin';

const RATE = 16_000;
const leveler = new AutoLeveler();
const quick = { target: -20, window: 0.4, attack: 20, release: 50, maxBoost: 9, maxCut: 12, gate: -50 };
/** By ITU-R BS.1770, a 1 kHz sine in two channels has as many LUFS as its peak has dBFS. */
const tone = (lufs: number, seconds: number, rate = RATE) => sine(rate, 1000, lufs, seconds);
const levelAt = (samples: Float32Array, seconds: number) =>
  peakDb(samples.subarray(seconds * RATE - 16, seconds * RATE));

test.each([
  [-14, -20],
  [-26, -20],
  [-40, -31],
  [-2, -14],
  [-60, -60],
])('%i LUFS comes out at %i', (inLufs, outLufs) => {
  const input = tone(inLufs, 0.6, 48_000);
  const [left] = render(leveler, 48_000, [input, input], quick);
  expect(peakDb(left.subarray(-480))).toBeCloseTo(outLufs, 1);
});

test.each([
  [-8, 'attack'],
  [-26, 'release'],
])('at %i LUFS the gain follows the %s time', (lufs, time) => {
  const input = tone(lufs, 2);
  const [left] = render(leveler, RATE, [input, input], { ...quick, [time]: 2000 });
  const wanted = 10 ** ((-20 - lufs) / 20);
  expect(Math.abs(levelAt(left, 2) - lufs - 20 * Math.log10(wanted + (1 - wanted) / Math.E))).toBeLessThan(0.15);
});

test('it remembers a loud passage for exactly its window', () => {
  const input = joined(tone(-10, 1), tone(-40, 11));
  const { measurements } = renderFully(leveler, RATE, [input, input], { window: 10 });
  const lufsAt = (seconds: number) => measurements[Math.floor((seconds / 12) * measurements.length)][0];
  expect(lufsAt(10.5)).toBeCloseTo(-10 + 10 * Math.log10(0.051), 0);
  expect(lufsAt(11.1)).toBeCloseTo(-40, 0);
});

test('loud music comes back from a pause at the level it had, unless the hold is off', () => {
  const input = joined(tone(-8, 4), new Float32Array(5 * RATE), tone(-8, 1));
  const jumpsDb = (holds: boolean) => {
    const [left] = render(leveler, RATE, [input, input], { holds });
    return [9.05, 9.5, 10].map((seconds) => levelAt(left, seconds) - levelAt(left, 4));
  };
  for (const db of jumpsDb(true)) expect(Math.abs(db)).toBeLessThan(0.1);
  expect(jumpsDb(false)[0]).toBeGreaterThan(6);
});
