import { expect, test } from 'vitest';
import { differenceDb, noise, peakDb, render, rmsDb, type SettingsFor, sine } from '@/testing';
import { bandLevels } from '@/testing/band-level';
import { Vinyl } from './plugin';

const vinyl = new Vinyl();
const NOTHING = { pops: 0, crackles: 0, hiss: -100, rumble: -100, reaction: 0, warmth: 0, width: 100 };

/** What the effect adds to the left channel. */
function added(rate: number, input: Float32Array, settings: SettingsFor<Vinyl>): Float32Array {
  return render(vinyl, rate, [input], { ...NOTHING, ...settings })[0].map((x, i) => x - input[i]);
}

/** The frames at which a pop begins. */
function onsets(samples: Float32Array, rate: number): number[] {
  const found: number[] = [];
  for (let i = 0; i < samples.length; i++) {
    if (Math.abs(samples[i]) < 1e-3) continue;
    found.push(i);
    i += rate / 200;
  }
  return found;
}

test('the music passes untouched, and channels beyond the second get no noise', () => {
  const music = noise(4800);
  expect(peakDb(added(48_000, music, {}))).toBe(-Infinity);
  const [left, , third] = render(vinyl, 48_000, [music, music, music]);
  expect(differenceDb(left, music)).toBeGreaterThan(-60);
  expect(differenceDb(third, music)).toBe(-Infinity);
});

test('pops come at their rate times the wear, at exponentially spread gaps', () => {
  const times = onsets(added(8000, new Float32Array(60 * 8000), { pops: 120, wear: 200 }), 8000);
  expect(Math.abs(times.length - 240)).toBeLessThan(3 * Math.sqrt(240));
  const shortGaps = times.filter((at, n) => at - times[n - 1] < 8000 / 4);
  expect(Math.abs(shortGaps.length / times.length - (1 - 1 / Math.E))).toBeLessThan(0.1);
});

test('loud music brings sixteen times the pops, unless only treble counts and it has none', () => {
  const bass = sine(8000, 40, 6, 10);
  const count = (reactsTo: 'level' | 'treble') =>
    onsets(added(8000, bass, { pops: 60, reaction: 100, reactsTo }), 8000).length;
  expect(Math.abs(count('level') - 150)).toBeLessThan(40);
  expect(count('treble')).toBeLessThan(35);
});

test.each([
  ['pops', { pops: 120, wear: 200 }, 500, 8000],
  ['crackles', { crackles: 2000 }, 3000, 12_000],
  ['hiss', { hiss: -40, warmth: 20 }, 200, 12_000],
  ['rumble', { rumble: -40 }, 40, 200],
])('%s sound the same at 48 and 192 kHz', (_, settings, fromHz, toHz) => {
  const [low, high] = [48_000, 192_000].map((rate) =>
    bandLevels(added(rate, new Float32Array(2.75 * rate), settings), rate)(fromHz, toHz),
  );
  expect(low).toBeGreaterThan(-80);
  expect(Math.abs(low - high)).toBeLessThan(1.5);
});

test('hiss has its level, and warmth takes as much off its treble as it says', () => {
  const [plain, warm] = [0, 12].map((warmth) =>
    bandLevels(added(48_000, new Float32Array(140_000), { hiss: -40, warmth }), 48_000),
  );
  expect(plain(20, 20_000)).toBeCloseTo(-40, 0);
  expect(warm(10_000, 20_000) - plain(10_000, 20_000)).toBeCloseTo(-12, 1);
});

test('width scales the difference between the channels', () => {
  const silence = new Float32Array(4800);
  const sideDb = (width: number) => {
    const [left, right] = render(vinyl, 48_000, [silence, silence], { width });
    return rmsDb(left.map((x, i) => x - right[i]));
  };
  expect(sideDb(50) - sideDb(100)).toBeCloseTo(-6.02, 1);
  expect(sideDb(0)).toBe(-Infinity);
});
