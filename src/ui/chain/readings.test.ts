import { expect, test } from 'vitest';
import { nextReadings } from './readings';

const RATE = 48_000;
const FRAMES = RATE / 50;
const feed = (rows) => rows.reduce((readings, row) => nextReadings(readings, Float32Array.from(row), RATE), new Map());

test('a clock of whole milliseconds gives a steady load', () => {
  // One millisecond in every tenth 20 ms is 0.5 %.
  const rows = Array.from({ length: 500 }, (_, i) => [7, 240, 0.5, 0.25, i % 10 === 0 ? 1 : 0, FRAMES]);
  const reading = feed(rows).get(7);
  expect(100 * reading.load).toBeCloseTo(0.5, 1);
  expect(reading.latencyMs).toBe(5);
  expect(reading.inputDb).toBeCloseTo(-6.02, 2);
  expect(reading.outputDb).toBeCloseTo(-12.04, 2);
  expect(feed(rows.slice(0, 10)).get(7).load).toBeUndefined();
});

test('a peak falls by 24 dB a second, and an effect that stops has no reading', () => {
  const readings = feed([
    [7, 0, 1, 1, 0, FRAMES, 8, 0, 1, 1, 0, FRAMES],
    [7, 0, 0, 0, 0, RATE],
  ]);
  expect([...readings.keys()]).toEqual([7]);
  expect(readings.get(7).inputDb).toBe(-24);
});
