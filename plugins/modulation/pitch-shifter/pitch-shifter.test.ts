import { expect, test } from 'vitest';
import { differenceDb, distortionAndNoiseDb, noise, peakDb, render, renderFully, rmsDb, sine, toneDb } from '@/testing';
import { PitchShifter } from './plugin';

const RATE = 48_000;

/** From the first and the last rising zero crossing. */
function pitchOf(samples: Float32Array, rate: number): number {
  const crossings: number[] = [];
  for (let i = 1; i < samples.length; i++) {
    if (samples[i - 1] < 0 && samples[i] >= 0) crossings.push(i - samples[i] / (samples[i] - samples[i - 1]));
  }
  return (rate * (crossings.length - 1)) / (crossings[crossings.length - 1] - crossings[0]);
}

const settled = (samples: Float32Array, rate = RATE): Float32Array => samples.subarray(0.3 * rate);
const sum = (a: Float32Array, b: Float32Array): Float32Array => a.map((sample, i) => sample + b[i]);

test.each([
  [48_000, 82.4],
  [44_100, 440],
  [48_000, 7321],
  [192_000, 440],
])('at %i Hz, a tone of %f Hz lands within a tenth of a cent, level and clean', (rate, hz) => {
  const input = sine(rate, hz, -6, 0.6);
  for (const semitones of rate > RATE ? [-12, 7] : [-12, -7, -1, 0.31, 3, 5, 12]) {
    const output = settled(render(new PitchShifter(), rate, [input], { semitones })[0], rate);
    const wanted = hz * 2 ** (semitones / 12);
    expect(Math.abs(1200 * Math.log2(pitchOf(output, rate) / wanted))).toBeLessThan(0.1);
    expect(Math.abs(toneDb(output, rate, wanted) + 6)).toBeLessThan(0.1);
    expect(distortionAndNoiseDb(output, rate, wanted)).toBeLessThan(-55);
  }
});

test('each note of a chord moves, and keeps its place between the speakers', () => {
  const left = sum(sine(RATE, 220, -12), sine(RATE, 330, -12));
  const right = sum(sine(RATE, 277, -12), sine(RATE, 330, -18, 1, 1));
  const output = render(new PitchShifter(), RATE, [left, right], { semitones: 4, cents: -20 }).map((side) =>
    settled(side),
  );
  const levels = (hz: number, sides = output) => sides.map((side) => toneDb(side, RATE, hz * 2 ** (3.8 / 12)));
  expect(levels(220)[0]).toBeCloseTo(-12, 0);
  expect(levels(220)[1]).toBeLessThan(-50);
  expect(levels(277)[0]).toBeLessThan(-50);
  expect(levels(277)[1]).toBeCloseTo(-12, 0);
  const [near, far, together] = levels(330, [...output, sum(output[0], output[1])]);
  expect(near - far).toBeCloseTo(6, 1);
  expect(together - near).toBeCloseTo(toneDb(sum(left, right), RATE, 330) + 12, 1);
});

test('channels that are copies of one another stay so, across pairs too', () => {
  const input = noise(RATE / 2);
  const gains = [1, -0.5, 0.25, 0, 2];
  const scaled = (samples: Float32Array, gain: number) => samples.map((sample) => gain * sample);
  const channels = gains.map((gain) => scaled(input, gain));
  const output = render(new PitchShifter(), RATE, channels, { semitones: -5 });
  expect(rmsDb(settled(output[0])) - rmsDb(input)).toBeGreaterThan(-3);
  for (const [c, gain] of gains.entries()) expect(differenceDb(output[c], scaled(output[0], gain))).toBeLessThan(-110);
});

test('with no shift it is a delay, and becomes one again after a shift', () => {
  const input = noise(4 * RATE);
  const changes = [3, 0].map((semitones, i) => ({ atMs: 500 + 300 * i, set: { semitones } }));
  const { output, latencyFrames } = renderFully(new PitchShifter(), RATE, [input], { mix: 70 }, ...changes);
  const gapDb = (seconds: number) => {
    const part = (samples: Float32Array, lag: number) => samples.subarray(seconds * RATE + lag).subarray(0, 4800);
    return differenceDb(part(output[0], latencyFrames), part(input, 0));
  };
  expect(gapDb(0)).toBeLessThan(-110);
  expect(gapDb(0.625)).toBeGreaterThan(-20);
  expect(gapDb(3.75)).toBeLessThan(-90);
});

test('what is shifted past half the sample rate is dropped, not folded back', () => {
  const [output] = render(new PitchShifter(), RATE, [sine(RATE, 15_000, 0, 0.5)], { semitones: 12 });
  expect(peakDb(settled(output))).toBeLessThan(-90);
});
