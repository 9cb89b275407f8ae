import { expect, test } from 'vitest';
import { differenceDb, noise, render, renderFully, sine, toneDb } from '@/testing';
import { Doppler } from './plugin';

test.each([
  [44_100, 100, 2],
  [192_000, 100, 2],
  [48_000, 50, 1 / Math.hypot(3, 1)],
])('at %i Hz and a resonance of %i Hz, the sidebands are those of the cone’s travel', (rate, resonance, travel) => {
  const treble = sine(rate, 3000, -20, 0.5);
  const input = sine(rate, 100, -6.0206, 0.5).map((bass, i) => bass + treble[i]);
  const [output] = render(new Doppler(), rate, [input], { excursion: 2, resonance, q: 2 });
  const radians = (2 * Math.PI * 3000 * 0.001 * travel) / 343;
  for (const hz of [2900, 3100]) expect(toneDb(output, rate, hz)).toBeCloseTo(-20 + 20 * Math.log10(radians / 2), 1);
});

test('a cone that stands still only delays', () => {
  const input = noise(2000);
  const { output, latencyFrames } = renderFully(new Doppler(), 48_000, [input], { excursion: 0 });
  expect(differenceDb(output[0].subarray(latencyFrames), input.subarray(0, -latencyFrames))).toBe(-Infinity);
});
