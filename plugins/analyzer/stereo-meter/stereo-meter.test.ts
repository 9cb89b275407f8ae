import { expect, test } from 'vitest';
import { joined, noise, renderFully, sine } from '@/testing';
import { DIRECTIONS, StereoImage } from './image';
import { StereoMeter } from './plugin';

const RATE = 48_000;
const tone = (db, degrees = 0) => sine(RATE, 500, db, 0.4, (degrees * Math.PI) / 180);
const silence = tone(-Infinity);

function imageOf(...input) {
  const image = new StereoImage(RATE);
  for (const numbers of renderFully(new StereoMeter(), RATE, input).measurements) image.push(numbers, RATE / 5);
  return image;
}

test.each([0, 60, 90, 180])('the correlation is the cosine of a phase difference of %i°, at any balance', (degrees) => {
  const { correlation, balanceDb } = imageOf(tone(-6), tone(-15, degrees)).reading;
  expect(correlation).toBeCloseTo(Math.cos((degrees * Math.PI) / 180), 3);
  expect(balanceDb).toBeCloseTo(-9, 2);
});

test('unrelated channels have as much side as mid, and one channel has no side', () => {
  expect(imageOf(noise(RATE, -6, 1), noise(RATE, -6, 2)).reading.widthDb).toBeCloseTo(0, 0);
  expect(imageOf(tone(-6)).reading).toEqual({ correlation: 1, balanceDb: 0, widthDb: -Infinity });
});

test('one silent side is uncorrelated, and a silent window gives no reading', () => {
  expect(imageOf(silence, tone(-6)).reading).toEqual({ correlation: 0, balanceDb: Infinity, widthDb: 0 });
  expect(imageOf(joined(tone(0), silence)).reading).toBeUndefined();
});

test.each([
  ['mono', tone(-6), tone(-6), 0, -6],
  ['right', silence, tone(-6), 45, -9],
  ['opposite', tone(-6), tone(-6, 180), 90, -6],
  ['left', tone(-6), silence, 135, -9],
])('%s sound points its own way, and reaches the rim', (_, left, right, degrees, db) => {
  const { outline, reachDb } = imageOf(left, right);
  expect(outline.levelsDb[(degrees * DIRECTIONS) / 180]).toBeCloseTo(db, 1);
  expect(reachDb).toBeCloseTo(db, 1);
});
