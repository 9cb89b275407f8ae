import { expect, test } from 'vitest';
import { differenceDb, noise, peakDb, render, sine } from '@/testing';
import { gainOverTime, RATE, steps } from '@/testing/level-steps';
import { TransientShaper } from './plugin';

const shaper = new TransientShaper();

/** The gain during a note of 300 ms and the quiet after it. */
function shapeNote(db: number, settings) {
  const input = steps(RATE, [db, 300], [db - 100, 200]);
  return gainOverTime(input, render(shaper, RATE, [input], { smoothing: 0.1, ...settings })[0]);
}
const blendDb = (gainDb: number, share: number) => 20 * Math.log10(1 + (10 ** (gainDb / 20) - 1) * share);

test.each([
  [-6, 12],
  [-36, 12],
  [-6, -12],
])('a note at %i dBFS starts with an attack of %i dB that fades with the slow rise', (db, attack) => {
  const gainAt = shapeNote(db, { attack, slowRise: 40 });
  expect(gainAt(40)).toBeCloseTo(blendDb(attack, 1 / Math.E), 1);
  expect(gainAt(300)).toBeCloseTo(0, 1);
  expect(gainAt(400)).toBeCloseTo(0, 3);
});

test.each([9, -9])('a sustain of %i dB acts on the decay alone', (sustain) => {
  const gainAt = shapeNote(-6, { sustain, fastFall: 50, slowFall: 500 });
  expect(gainAt(20)).toBeCloseTo(0, 3);
  expect(gainAt(400)).toBeCloseTo(blendDb(sustain, 1 - Math.exp(100 / 500 - 100 / 50)), 1);
});

test('a note 20 dB under the threshold is shaped a tenth as much', () => {
  expect(shapeNote(-60, { attack: 12, slowRise: 40 })(40)).toBeCloseTo(blendDb(12, 0.1 / Math.E), 1);
});

test('a steady tone keeps its level', () => {
  const [output] = render(shaper, RATE, [sine(RATE, 440, -12)], { attack: 12, sustain: -12 });
  expect(Math.abs(peakDb(output.subarray(-4800)) + 12)).toBeLessThan(0.2);
});

test('at its defaults it changes nothing at all', () => {
  expect(differenceDb(render(shaper, RATE, [noise(4800)])[0], noise(4800))).toBe(-Infinity);
});
