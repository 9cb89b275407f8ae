import { expect, test } from 'vitest';
import { gainToDb } from '@/dsp';
import { impulse, noise, peakAboveDb, peakDb, render, responseDb, rmsDb, sine } from '@/testing';
import { echoesOf } from './echoes';
import { Delay, params } from './plugin';

const delay = new Delay();
const PLAIN = { mix: 100, damping: 0, time: 10, feedback: 50 };

/** Each sample that is not silent, by its time in milliseconds. */
const pulsesOf = (samples, rate) =>
  Object.fromEntries(
    [...samples].flatMap((x, i) => (Math.abs(x) > 1e-6 ? [[(1000 * i) / rate, Number(x.toFixed(4))]] : [])),
  );

test.each([8000, 48_000, 192_000])('echoes come on time, each at half the last, at %i Hz', (rate) => {
  const frames = 0.04 * rate;
  const settings = { ...PLAIN, preDelay: 3 };
  const [left, right] = render(delay, rate, [impulse(frames), new Float32Array(frames)], settings);
  expect(pulsesOf(left, rate)).toEqual({ 13: 1, 23: 0.5, 33: 0.25 });
  expect(pulsesOf(right, rate)).toEqual({});
});

test('a time shorter than a block is exact too', () => {
  const [samples] = render(delay, 48_000, [impulse(190)], { ...PLAIN, time: 1 });
  expect(pulsesOf(samples, 48_000)).toEqual({ 1: 1, 2: 0.5, 3: 0.25 });
});

test('ping-pong bounces a centred sound from side to side', () => {
  const input = [impulse(2000, Math.SQRT1_2), impulse(2000, Math.SQRT1_2)];
  const [left, right] = render(delay, 48_000, input, { ...PLAIN, mode: 'pingPong', rightTime: 50 });
  expect(pulsesOf(left, 48_000)).toEqual({ 10: 1, 25: 0.25, 40: 0.0625 });
  expect(pulsesOf(right, 48_000)).toEqual({ 15: 0.5, 30: 0.125 });
});

test.each([44_100, 192_000])('each repeat passes two analog cuts once more, at %i Hz', (rate) => {
  const settings = { mix: 100, time: 50, feedback: 80, lowCut: 300, highCut: 4000 };
  const [samples] = render(delay, rate, [impulse(0.2 * rate)], settings);
  for (const hz of [100, 1000, 10_000]) {
    const passDb = gainToDb(0.8 / Math.hypot(1, 300 / hz) / Math.hypot(1, hz / 4000));
    expect(responseDb(samples.subarray(0.15 * rate), rate, hz)).toBeCloseTo(2 * passDb, 0.7);
  }
});

test('the view draws the echoes that are heard', () => {
  const settings = { ...PLAIN, rightTime: 75, cross: 30, preDelay: 2 };
  const output = render(delay, 48_000, [impulse(2400), impulse(2400)], settings);
  const early = echoesOf(params.read(params.write(settings)), 1000).filter(({ ms }) => ms < 35);
  expect(early.length).toBeGreaterThan(10);
  for (const { ms, side, gain } of early) expect(output[side][48 * ms]).toBeCloseTo(gain, 2);
});

test('dragging the time does not click, even in the repeats', () => {
  const faded = sine(48_000, 100, -12, 1.5).map((x, i) => x * Math.sin((Math.PI / 2) * Math.min(1, i / 4800)) ** 4);
  const drag = Array.from({ length: 30 }, (_, n) => ({ atMs: 300 + 16 * n, set: { time: 60 + 7.3 * n } }));
  const [samples] = render(delay, 48_000, [faded], { time: 50, feedback: 70, mix: 50, damping: 0 }, ...drag);
  expect(peakAboveDb(samples, 48_000, 2000)).toBeLessThan(-90);
});

test('stays bounded for ten minutes at full feedback', () => {
  const rate = 8000;
  const settings = { mix: 100, time: 20, feedback: 99, lowCut: 20, highCut: 20_000 };
  const [output] = render(delay, rate, [noise(600 * rate, -20)], settings);
  expect(Math.abs(rmsDb(output.subarray(-10 * rate)) - rmsDb(output.subarray(20 * rate, 30 * rate)))).toBeLessThan(1);
  expect(peakDb(output)).toBeLessThan(12);
}, 60_000);
