import { expect, test } from 'vitest';
import { impulse, render, renderFully, responseDb } from '@/testing';
import { movingResponse, sineOfTurns, worstGap } from '@/testing/moving-response';
import { RotarySpeaker } from './plugin';
import { SPEEDS } from './speeds';

test.each([44_100, 192_000])('the horn swings in level and delay as it is set to, at %i Hz', (sampleRate) => {
  const settings = { ...SPEEDS.fast, inertia: 0.1, crossover: 200, balance: 100, doppler: 4, throb: 80, width: 0 };
  const [{ gainDb, delayMs }] = movingResponse(new RotarySpeaker(), settings, { sampleRate, hz: 4000, seconds: 0.4 });
  // It starts at a quarter turn, and loses half of the 60 ms in which it speeds up.
  const turns = (t: number) => 0.25 + 6.8 * (t - 0.03);
  const level = (t: number) => 20 * Math.log10(Math.SQRT2 * (1 + 0.4 * sineOfTurns(turns(t) + 0.25)));
  expect(worstGap(gainDb, sampleRate, level)).toBeLessThan(0.02);
  const middle = delayMs[Math.round((0.03 + 0.75 / 6.8) * sampleRate)];
  expect(worstGap(delayMs, sampleRate, (t) => middle + 0.04 * sineOfTurns(turns(t)))).toBeLessThan(0.0005);
});

test('the rotors keep their momentum, and the drum is the slower to stop', () => {
  const settings = { ...SPEEDS.fast, inertia: 1 };
  const change = { atMs: 1500, set: SPEEDS.stop };
  const { measurements } = renderFully(new RotarySpeaker(), 8000, [new Float32Array(24_000)], settings, change);
  const stopsAt = (rotor: number) =>
    (3 * (measurements.findLastIndex((now) => now[rotor] !== measurements.at(-1)?.[rotor]) + 1)) / measurements.length;
  expect(stopsAt(0)).toBeCloseTo(2.1, 1);
  expect(stopsAt(1)).toBeCloseTo(2.5, 1);
});

test('with no depth, the two rotors add up flat', () => {
  const [response] = render(new RotarySpeaker(), 48_000, [impulse(4800)], { doppler: 0, throb: 0 });
  for (const hz of [50, 800, 16_000]) expect(responseDb(response, 48_000, hz)).toBeCloseTo(0, 2);
});
