import { expect, test } from 'vitest';
import { differenceDb, noise, peakAboveDb, peakDb, render, renderFully, sine } from '@/testing';
import { gainOverTime, RATE, steps } from '@/testing/level-steps';
import { Compressor } from './plugin';

const compressor = new Compressor();
const lastDb = (samples: Float32Array) => peakDb(samples.subarray(-1));

test.each([
  [-40, -37],
  [-20, -17.75],
  [-16, -16],
  [0, -12],
])('4:1 from -20 dB, with a knee of 8 and makeup of 3, takes %d to %d dBFS', (inDb, outDb) => {
  const settings = { threshold: -20, ratio: 4, knee: 8, makeup: 3 };
  expect(lastDb(render(compressor, RATE, [steps(RATE, [inDb, 300])], settings)[0])).toBeCloseTo(outDb, 2);
});

test.each([8000, 44_100, 192_000])('attack and release are time constants at %i Hz', (rate) => {
  const input = steps(rate, [0, 400], [-100, 200]);
  const [output] = render(compressor, rate, [input], { threshold: -40, ratio: 2, knee: 0, attack: 40, release: 200 });
  const gainAt = gainOverTime(input, output, rate);
  const gainFor = (level: number) => -(20 * Math.log10(level) + 40) / 2;
  expect(gainAt(40)).toBeCloseTo(gainFor(1 - 1 / Math.E), 1);
  expect(gainAt(600)).toBeCloseTo(gainFor(1 / Math.E), 1);
});

test.each([
  [0, -40],
  [50, -47],
  [100, -50],
])('with a link of %i %%, a loud left channel takes the right from -40 to %i dBFS', (link, rightDb) => {
  const input = [steps(RATE, [0, 300]), steps(RATE, [-40, 300])];
  const [left, right] = render(compressor, RATE, input, { threshold: -20, ratio: 2, link });
  expect(lastDb(left)).toBeCloseTo(-10, 2);
  expect(lastDb(right)).toBeCloseTo(rightDb, 1);
});

test('below the knee it changes nothing at all', () => {
  const input = noise(4800, -22);
  expect(differenceDb(render(compressor, RATE, [input])[0], input)).toBe(-Infinity);
});

test('a hard knee sweeps across the tone without a click', () => {
  const settings = { threshold: 0, ratio: 20, knee: 0, release: 1000 };
  const [output] = render(compressor, RATE, [sine(RATE, 100, -6, 0.5)], settings, {
    atMs: 202.5,
    set: { threshold: -60 },
  });
  expect(peakDb(output.subarray(-4800))).toBeLessThan(-56);
  expect(peakAboveDb(output, RATE, 2000)).toBeLessThan(-100);
});

test('it reports its level and its gain before makeup', () => {
  const { measurements } = renderFully(compressor, RATE, [steps(RATE, [0, 300])], {
    threshold: -40,
    ratio: 2,
    makeup: 6,
  });
  expect([...measurements[measurements.length - 1]]).toEqual([expect.closeTo(1, 3), expect.closeTo(0.1, 3)]);
});
