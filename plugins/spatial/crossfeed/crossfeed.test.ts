import { expect, test } from 'vitest';
import { impulse, noise, render, renderFully, responseDb } from '@/testing';
import { Crossfeed, params } from './plugin';
import { earResponseDb } from './response';

const RATE = 48_000;
const crossfeed = new Crossfeed();
const onTheLeft = [impulse(4096), new Float32Array(4096)];

test.each([0, 50, 100])('the far ear gets bass at the set level, with the centre %d %% clear', (centre) => {
  const [near, far] = render(crossfeed, RATE, onTheLeft, { level: -9, centre });
  expect(responseDb(far, RATE, 0) - responseDb(near, RATE, 0)).toBeCloseTo(-9, 3);
  expect(responseDb(far, RATE, 700) - responseDb(far, RATE, 0)).toBeCloseTo(-3, 1);
});

test('the far ear hears it after the delay', () => {
  const [near, far] = render(crossfeed, RATE, onTheLeft, { delay: 0.25 });
  expect(far.findIndex(Boolean) - near.findIndex(Boolean)).toBe(12);
});

test('centred sound and further channels pass bit for bit', () => {
  const input = [noise(1000), noise(1000), noise(1000, -6, 2)];
  const { output, latencyFrames } = renderFully(crossfeed, RATE, input);
  expect(output.map((channel) => channel.subarray(latencyFrames))).toEqual(
    input.map((channel) => channel.subarray(0, -latencyFrames)),
  );
});

test.each(Object.entries(crossfeed.presets))('the drawn curves of %s are the measured ones', (_, settings) => {
  const values = params.read(params.write(settings));
  const [near, far] = render(crossfeed, RATE, onTheLeft, settings);
  const centred = near.map((sample, i) => sample + far[i]);
  for (const hz of [20, 100, 400, 1000, 2500, 6000, 15_000]) {
    expect(earResponseDb(values, 1, 0, hz, RATE)).toBeCloseTo(responseDb(near, RATE, hz), 1);
    expect(earResponseDb(values, 0, 1, hz, RATE)).toBeCloseTo(responseDb(far, RATE, hz), 1);
    expect(earResponseDb(values, 1, 1, hz, RATE)).toBeCloseTo(responseDb(centred, RATE, hz), 1);
  }
});
