import { expect, test } from 'vitest';
import { decaySeconds, impulse, noise, peakDb, render, responseDb, rmsDb } from '@/testing';
import { energyOf, octaveOf } from '@/testing/tails';
import { ModalResonator, params } from './plugin';
import { resonatorResponse } from './response';

const resonator = new ModalResonator();
const alone = (frequency, decay) => ({ mix: 100, modes: [{ frequency, decay, lowCut: 20, highCut: 20_000 }] });

test.each([44_100, 96_000, 192_000])('rings in tune, for as long as it is set to, at %i Hz', (rate) => {
  const [samples] = render(resonator, rate, [impulse(rate / 2)], alone(1234.5, 400));
  for (const hz of [1234.5, 3703.5]) {
    const [flat, tuned, sharp] = [-1, 0, 1].map((cents) => responseDb(samples, rate, hz * 2 ** (cents / 1200)));
    expect(tuned).toBeGreaterThan(Math.max(flat, sharp));
    expect(decaySeconds(octaveOf(samples, rate, hz), rate)).toBeCloseTo(0.4, 1.7);
  }
});

test.each([20, 200, 1000])('a decay of %i ms leaves the loudness as it is', (decay) => {
  const [samples] = render(resonator, 48_000, [impulse(24_000)], alone(200, decay));
  // The high cut takes 1.4 dB of a white impulse.
  expect(10 * Math.log10(energyOf(samples))).toBeCloseTo(-1.4, 0.3);
});

test.each([44_100, 192_000])('has the response that its view draws, at %i Hz', (rate) => {
  const [left, right] = render(resonator, rate, [impulse(rate / 5), new Float32Array(rate / 5)], { mix: 60 });
  const db = resonatorResponse(params.read(params.write({ mix: 60 })), rate);
  for (const hz of [100, 220, 590, 1000, 1370, 2740])
    expect(Math.abs(responseDb(left, rate, hz) - db(hz))).toBeLessThan(0.5);
  expect(peakDb(right)).toBe(-Infinity);
});

test('follows a new frequency, and a mode that is off is silent', () => {
  const late = new Float32Array(24_000);
  late[12_000] = 1;
  const [moved] = render(resonator, 48_000, [late], alone(300, 100), { atMs: 10, set: alone(470, 100) });
  expect(responseDb(moved, 48_000, 470) - responseDb(moved, 48_000, 300)).toBeGreaterThan(15);
  expect(peakDb(render(resonator, 48_000, [late], { mix: 100, modes: [{ on: false }] })[0])).toBe(-Infinity);
});

test('stays bounded for ten minutes with the shortest loop and the longest decay', () => {
  const rate = 8000;
  const [output] = render(resonator, rate, [noise(600 * rate, -20)], alone(3300, 3000));
  expect(Math.abs(rmsDb(output.subarray(-40 * rate)) - rmsDb(output.subarray(10 * rate, 50 * rate)))).toBeLessThan(2);
  expect(peakDb(output)).toBeLessThan(-6);
}, 60_000);
