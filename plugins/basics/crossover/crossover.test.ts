import { expect, test } from 'vitest';
import { differenceDb, impulse, noise, peakDb, render, renderFully, responseDb } from '@/testing';
import { Crossover } from './plugin';

const RATE = 48_000;
const FRAMES = 12_000;
const THREE_WAY = {
  bandCount: 3,
  points: [
    { frequency: 200, slope: '48' },
    { frequency: 2000, slope: '12' },
  ],
};
const leftImpulse = (channels: number) => Array.from({ length: channels }, (_, c) => impulse(FRAMES, c === 0 ? 1 : 0));
const sumOf = (channels: Float32Array[]) =>
  channels[0].map((_, i) => channels.reduce((sum, channel) => sum + channel[i], 0));

test.each([false, true])('bands go to their own pairs at their own slopes (linear phase: %s)', (linearPhase) => {
  const output = render(new Crossover(), RATE, leftImpulse(6), { ...THREE_WAY, linearPhase });
  expect(responseDb(output[0], RATE, 200)).toBeCloseTo(-6.02, 1);
  expect(responseDb(output[0], RATE, 400)).toBeCloseTo(-48.2, 0);
  expect(responseDb(output[2], RATE, 2000)).toBeCloseTo(-6.02, 1);
  expect(responseDb(output[4], RATE, 1000)).toBeCloseTo(-14, 0);
  for (const right of [1, 3, 5]) expect(peakDb(output[right])).toBe(-Infinity);
});

test.each([2, 4, 6, 8])('with %i channels the bands add up flat', (channels) => {
  const sum = sumOf(render(new Crossover(), RATE, leftImpulse(channels), THREE_WAY));
  for (const hz of [30, 150, 200, 260, 700, 2000, 9000]) expect(responseDb(sum, RATE, hz)).toBeCloseTo(0, 2);
});

test('in linear phase the bands add up to the input, delayed', () => {
  const input = [noise(FRAMES), ...leftImpulse(6).slice(1)];
  const { output, latencyFrames } = renderFully(new Crossover(), RATE, input, { ...THREE_WAY, linearPhase: true });
  expect(differenceDb(sumOf(output).subarray(latencyFrames), input[0].subarray(0, -latencyFrames))).toBeLessThan(-120);
});

test('what came in on the outputs is replaced, and spare outputs fall silent', () => {
  const input = Array.from({ length: 6 }, (_, c) => noise(500, c < 2 ? -Infinity : -6));
  for (const channel of render(new Crossover(), RATE, input)) expect(peakDb(channel)).toBe(-Infinity);
});

test('a band has its own gain and polarity', () => {
  const [quieter] = render(new Crossover(), RATE, leftImpulse(2), { bands: [{ gain: -9 }] });
  expect(responseDb(quieter, RATE, 20)).toBeCloseTo(-9, 1);
  const [inverted] = render(new Crossover(), RATE, leftImpulse(2), { bands: [{}, { invert: true }] });
  expect(responseDb(inverted, RATE, 250)).toBeLessThan(-80);
});
