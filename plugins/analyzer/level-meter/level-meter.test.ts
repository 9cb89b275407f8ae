import { expect, test } from 'vitest';
import { joined, renderFully, sine } from '@/testing';
import { Levels } from './levels';
import { LevelMeter } from './plugin';

const RATE = 48_000;

function levelsAfter(...input) {
  const levels = new Levels(input.length);
  for (const numbers of renderFully(new LevelMeter(), RATE, input).measurements) levels.update(numbers);
  return levels;
}

test('each channel shows its own peak, and a sine’s average lies 3 dB below', () => {
  const levels = levelsAfter(sine(RATE, 997, -6, 1.5), sine(RATE, 997, -40, 1.5));
  for (const [c, db] of [-6, -40].entries()) {
    expect(levels.held.levelsDb[c]).toBeCloseTo(db, 1);
    expect(levels.averageDb(c)).toBeCloseTo(db - 3.01, 1);
  }
});

test('a peak between the samples lights the lamp, until it is reset', () => {
  const levels = levelsAfter(
    joined(
      sine(RATE, RATE / 4, 2, 0.2, Math.PI / 4).map((x, i) => x * Math.min(1, (9600 - i) / 500)),
      new Float32Array(3 * RATE),
    ),
  );
  expect(levels.highestDb[0]).toBeCloseTo(2, 1);
  expect(levels.hasClipped(0)).toBe(true);
  levels.reset();
  expect(levels.hasClipped(0)).toBe(false);
});

test('a full-scale tone does not light it, even if the meter joins at a crest', () => {
  expect(levelsAfter(sine(RATE, 100, 0, 0.2, Math.PI / 2)).hasClipped(0)).toBe(false);
});

test('after a sound the bar falls at 20 dB/s, while the mark holds', () => {
  const levels = levelsAfter(joined(sine(RATE, 100, -6, 0.5), new Float32Array(RATE)));
  expect(Math.abs(levels.peaks.levelsDb[0] + 26)).toBeLessThan(1);
  expect(levels.held.levelsDb[0]).toBeCloseTo(-6, 1);
});

test('a measurement for other channels is skipped', () => {
  const levels = new Levels(2);
  levels.update(Float32Array.of(1, 1, 0.02));
  expect([...levels.highestDb]).toEqual([-Infinity, -Infinity]);
});
