import { expect, test } from 'vitest';
import { render, renderFully, sine, toneDb } from '@/testing';
import { MyTremolo } from './plugin';

const RATE = 48_000;
const steady = () => new Float32Array(RATE).fill(1);

test.each([44_100, 96_000])('full depth puts side bands 12 dB down, one rate away, at %i Hz', (sampleRate) => {
  const [output] = render(new MyTremolo(), sampleRate, [sine(sampleRate, 1000, 0)], { rate: 10, depth: 100 });
  for (const hz of [990, 1010]) expect(toneDb(output, sampleRate, hz)).toBeCloseTo(-12.04, 1);
});

test.each([
  ['sine', 0.146],
  ['triangle', 0.25],
  ['square', 0.003],
])('an eighth into its cycle, a %s has dipped by %f', (shape, dip) => {
  const [gains] = render(new MyTremolo(), RATE, [steady()], { rate: 1, depth: 100, shape });
  expect(1 - gains[RATE / 8]).toBeCloseTo(dip, 3);
});

test.each(['sine', 'triangle', 'square'])('panning with a %s is steady when summed, and pulses in mono', (shape) => {
  const settings = { rate: 1, depth: 100, shape, pan: 100 };
  const [left, right] = render(new MyTremolo(), RATE, [steady(), steady()], settings);
  expect(left.every((gain, i) => Math.abs(gain + right[i] - 1) < 1e-6)).toBe(true);
  const [mono] = render(new MyTremolo(), RATE, [steady()], settings);
  expect([mono[0], mono[RATE / 2]]).toEqual([1, expect.closeTo(0, 6)]);
});

test('the view is told the phase', () => {
  const { measurements } = renderFully(new MyTremolo(), RATE, [steady()], { rate: 0.5 });
  expect(measurements.at(-1)[0]).toBeCloseTo(0.5, 1);
});
