import { expect, test } from 'vitest';
import { differenceDb, noise, peakDb, render, rmsDb, type SettingsFor, sine, toneDb } from '@/testing';
import { bandLevels } from '@/testing/band-level';
import { Oscillator } from './plugin';

const oscillator = new Oscillator();
const play = (rate: number, seconds: number, settings: SettingsFor<Oscillator>) =>
  render(oscillator, rate, [new Float32Array(rate * seconds)], { level: 0, ...settings })[0];

test('by default it is a quiet sine', () => {
  const [out] = render(oscillator, 48_000, [new Float32Array(4800)]);
  expect(differenceDb(out, sine(48_000, 440, -36, 0.1))).toBeLessThan(-140);
});

const SERIES = {
  sawtooth: (n: number) => (n % 2 ? 2 : -2) / (Math.PI * n),
  square: (n: number) => (4 * (n % 2)) / (Math.PI * n),
  triangle: (n: number) => (8 * Math.sin((n * Math.PI) / 2)) / (Math.PI * n) ** 2,
};

test.each(['sawtooth', 'square', 'triangle'] as const)('a %s is its Fourier series, with no aliases', (wave) => {
  // No harmonic of these lies between 0.45 and 0.5 of the rate, where they fade.
  for (const [rate, frequency] of [
    [44_100, 2777],
    [48_000, 15_001],
    [192_000, 12_100],
  ]) {
    const out = play(rate, 0.02, { wave, frequency });
    const expected = out.map((_, i) => {
      let sum = 0;
      for (let n = 1; n * frequency < rate / 2; n++) {
        sum += SERIES[wave](n) * Math.sin((2 * Math.PI * n * frequency * i) / rate);
      }
      return sum;
    });
    expect(differenceDb(out, expected), `${frequency} Hz`).toBeLessThan(-85);
  }
});

test('a tone above half the rate is silent', () => {
  expect(peakDb(play(44_100, 0.02, { wave: 'square', frequency: 30_000 }))).toBe(-Infinity);
});

test('noise has its level', () => {
  expect(bandLevels(play(96_000, 1, { wave: 'white', level: -20 }), 96_000)(20, 20_000)).toBeCloseTo(-20, 0);
});

test.each([44_100, 192_000])('a sweep spends equal time in each octave, and starts again, at %i Hz', (rate) => {
  const out = play(rate, 1.6, { mode: 'sweep', sweepFrom: 100, sweepTo: 1600, sweepTime: 1 });
  const cycles = (from: number, to: number) =>
    out.subarray(from * rate, to * rate).filter((x, i, part) => x < 0 && part[i + 1] >= 0).length;
  for (const [from, hz] of [
    [0.25, 200],
    [0.5, 400],
    [1.25, 200],
  ]) {
    expect(Math.abs(cycles(from, from + 0.25) - (0.25 * hz) / Math.LN2)).toBeLessThan(1.5);
  }
  expect(peakDb(out.subarray(0.9995 * rate, 1.0005 * rate))).toBeLessThan(-50);
});

test('pulses are Hann windows, and impulses single samples, once in every interval', () => {
  const pulses = play(48_000, 0.2, { mode: 'pulsed', frequency: 4000, interval: 100, pulse: 20 });
  expect(rmsDb(pulses.subarray(4800, 5760))).toBeCloseTo(10 * Math.log10(3 / 16), 2);
  expect(peakDb(pulses.subarray(960, 4800))).toBe(-Infinity);
  const impulses = play(48_000, 0.25, { wave: 'impulse', interval: 100 });
  expect([...impulses.entries()].filter(([, x]) => x !== 0)).toEqual([0, 4800, 9600].map((at) => [at, 1]));
});

test('balance turns one side down, and the music can be muted in all channels', () => {
  const music = noise(4800);
  const settings = { level: -6, balance: 50, mutesMusic: true };
  const [left, right, third] = render(oscillator, 48_000, [music, music, music], settings);
  expect(toneDb(left, 48_000, 440)).toBeCloseTo(-12.02, 1);
  expect(differenceDb(right, sine(48_000, 440, -6, 0.1))).toBeLessThan(-120);
  expect(peakDb(third)).toBe(-Infinity);
});
