import { expect, test } from 'vitest';
import { differenceDb, noise, render, rmsDb } from '@/testing';
import { bandLevels } from '@/testing/band-level';
import { Noise } from './plugin';

const silence = (frames: number) => [new Float32Array(frames), new Float32Array(frames)];

test.each([
  ['white', 3.01],
  ['pink', 0],
  ['brown', -3.01],
] as const)('%s noise has its level and %f dB per octave at any rate', (colour, slope) => {
  for (const rate of [44_100, 192_000]) {
    const [left] = render(new Noise(), rate, [new Float32Array(3 * rate)], { colour, level: -30 });
    const bandDb = bandLevels(left, rate);
    expect(Math.abs(bandDb(20, 20_000) + 30)).toBeLessThan(colour === 'brown' ? 1.2 : 0.4);
    expect(Math.abs((bandDb(8000, 16_000) - bandDb(500, 1000)) / 4 - slope)).toBeLessThan(0.2);
  }
});

test.each([96_000, 192_000, 384_000])('ultrasound adds little to the power of white noise at %i Hz', (rate) => {
  const power = (at: number) => rmsDb(render(new Noise(), at, [new Float32Array(20_000)], { colour: 'white' })[0]);
  expect(power(rate) - power(48_000)).toBeLessThan(3.2);
});

test('the channels are unrelated in stereo, and equal otherwise', () => {
  const [left, right] = render(new Noise(), 48_000, silence(24_000), { colour: 'white' });
  expect(rmsDb(left.map((x, i) => x - right[i])) - rmsDb(left)).toBeCloseTo(3.01, 1);
  const [first, second] = render(new Noise(), 48_000, silence(4800), { stereo: false });
  expect(rmsDb(first)).toBeGreaterThan(-55);
  expect(differenceDb(first, second)).toBe(-Infinity);
});

test('the lowest level leaves the music untouched', () => {
  const music = noise(4800);
  expect(differenceDb(render(new Noise(), 48_000, [music], { level: -120 })[0], music)).toBe(-Infinity);
});
