import { expect, test } from 'vitest';
import { effectWith, newChain } from '@/chain';
import type { Asset } from '@/plugin';
import {
  differenceDb,
  impulse,
  joined,
  noise,
  peakDb,
  render,
  renderChain,
  responseDb,
  type SettingsFor,
} from '@/testing';
import { AS_RECORDED, Convolver } from './plugin';
import { decayDbPerSecond, isReverberant } from './response';
import { ROOMS, type RoomName, synthesizeRoom } from './rooms';

const RATE = 48_000;
const plugin = new Convolver();
const at48k = (...channels: Float32Array[]): Asset => ({ sampleRate: RATE, channels });

function through(
  asset: Asset | undefined,
  input: Float32Array[],
  settings: SettingsFor<Convolver> = {},
  sampleRate = RATE,
) {
  const effect = effectWith(plugin, { file: { id: 'a', name: 'a.wav' }, ...AS_RECORDED, ...settings });
  const assets = new Map(asset && [['a', asset]]);
  return renderChain(newChain([effect]), input, { plugins: [plugin], sampleRate, assets });
}

/** Noise that falls by 60 dB in `seconds`. */
const decaying = (frames: number, seconds: number, seed = 1) =>
  noise(frames, -30, seed).map((sample, i) => sample * 1000 ** (-i / (seconds * RATE)));
const energyDb = (samples: Float32Array) => 10 * Math.log10(samples.reduce((sum, sample) => sum + sample ** 2, 0));

test('a stereo response agrees with direct convolution to -120 dB, with no latency', () => {
  const filters = [decaying(20_000, 0.5, 1), decaying(20_000, 0.5, 2)];
  const input = [noise(30_000, -6, 3), noise(30_000, -6, 4)];
  const { output, latencyFrames } = through(at48k(...filters), input);
  expect(latencyFrames).toBe(0);
  for (const [c, filter] of filters.entries()) {
    const frames = Array.from({ length: 140 }, (_, i) => 211 * i);
    const direct = frames.map((frame) => filter.reduce((sum, tap, k) => sum + tap * (input[c][frame - k] ?? 0), 0));
    expect(
      differenceDb(
        frames.map((frame) => output[c][frame]),
        direct,
      ) - peakDb(direct),
    ).toBeLessThan(-120);
  }
});

test.each([
  ['a mono response serves every channel', [2], true, [1, 10, 100], [2, 20, 200]],
  ['true stereo is in the order LL, LR, RL, RR', [1, 2, 3, 4], true, [1, 10], [31, 42]],
  ['mono through true stereo is the left of a centred sound', [1, 2, 3, 4], true, [1], [4]],
  ['four channels can also be one for each', [1, 2, 3, 4], false, [1, 1, 1, 1], [1, 2, 3, 4]],
])('%s', (_, taps, trueStereo, input, expected) => {
  const single = (height: number) => impulse(1, height);
  const { output } = through(at48k(...taps.map(single)), input.map(single), { trueStereo });
  expect(output.map(([sample]) => sample)).toEqual(expected);
});

test.each([
  [44_100, 48_000],
  [48_000, 44_100],
  [44_100, 192_000],
  [192_000, 48_000],
  [48_000, 384_000],
])('a response that starts at once keeps its shape and level from %i to %i Hz', (fileRate, engineRate) => {
  const filter = joined(impulse(30), impulse(200, -0.5));
  const { output, latencyFrames } = through(
    { sampleRate: fileRate, channels: [filter] },
    [impulse(4000)],
    {},
    engineRate,
  );
  expect(latencyFrames).toBeLessThanOrEqual(128);
  expect(output[0].indexOf(Math.max(...output[0]))).toBe(latencyFrames);
  for (const hz of [20, 300, 1000, 5000, 12_000, 16_000]) {
    expect(Math.abs(responseDb(output[0], engineRate, hz) - responseDb(filter, fileRate, hz))).toBeLessThan(0.05);
  }
});

test('the dry sound waits for a resampled response', () => {
  const { output } = through({ sampleRate: 96_000, channels: [impulse(8, -1)] }, [impulse(1000)], { dry: 0 });
  expect(responseDb(output[0], RATE, 5000)).toBeLessThan(-60);
});

test('a response that starts late needs no latency at another rate', () => {
  const late = { sampleRate: 44_100, channels: [joined(new Float32Array(441), impulse(10))] };
  const { output, latencyFrames } = through(late, [impulse(1000)]);
  expect([latencyFrames, output[0].indexOf(Math.max(...output[0]))]).toEqual([0, 480]);
});

test.each([44_100, 192_000])('normalizing brings a plain gain recorded at %i Hz to 0 dB', (sampleRate) => {
  const { output } = through({ sampleRate, channels: [impulse(8, 0.01)] }, [impulse(1000)], { normalize: true });
  expect(responseDb(output[0], RATE, 1000)).toBeCloseTo(0, 1);
});

test('pre-delay moves the wet sound alone', () => {
  const [output] = through(at48k(impulse(1, 0.5)), [impulse(1000)], { dry: 0, preDelay: 10 }).output;
  expect(differenceDb(output, joined(impulse(480), impulse(520, 0.5)))).toBeLessThan(-120);
});

test.each([50, 200])('a decay of %i %% scales the time to die away', (decay) => {
  const [output] = through(at48k(decaying(RATE, 0.3)), [impulse(RATE)], { decay }).output;
  const fallDb = energyDb(output.subarray(0, 2400)) - energyDb(output.subarray(4800, 7200));
  expect(fallDb / (2000 / decay)).toBeCloseTo(1, 1);
});

test('length ends the response early, and skipping the direct sound keeps the rest as it was', () => {
  const room = joined(new Float32Array(100), impulse(400), decaying(9500, 1));
  const [short] = through(at48k(room), [impulse(10_000)], { length: 50 }).output;
  expect(differenceDb(short.subarray(0, 3700), room.subarray(0, 3700))).toBeLessThan(-120);
  expect(peakDb(short.subarray(5000))).toBeLessThan(-120);
  const [reflections] = through(at48k(room), [impulse(10_000)], { skipDirect: true }).output;
  expect(differenceDb(reflections.subarray(0, 9804), room.subarray(196))).toBeLessThan(-120);
});

test.each([
  ['not on this device', undefined],
  ['is silent', at48k(new Float32Array(10))],
  ['is silent', at48k(new Float32Array(0))],
  ['not numbers', at48k(Float32Array.of(1, Number.NaN))],
  ['21.0 s long', { sampleRate: 8000, channels: [impulse(168_000)] }],
])('an unusable file is named as such: %s', (reason, asset) => {
  expect(() => through(asset, [impulse(10)])).toThrow(reason);
});

test.each(Object.keys(ROOMS) as RoomName[])('the %s dies away as designed, and differs between the ears', (name) => {
  const room = synthesizeRoom(name);
  const seconds = 60 / decayDbPerSecond(room);
  expect(seconds).toBeGreaterThan(Math.min(...ROOMS[name].decaySeconds));
  expect(seconds).toBeLessThan(Math.max(...ROOMS[name].decaySeconds));
  const [left, right] = room.channels;
  const shared = left.reduce((sum, sample, i) => sum + sample * right[i], 0);
  expect(10 * Math.log10(Math.abs(shared)) - energyDb(left)).toBeLessThan(-8);
});

test('a built-in room sounds the same at every rate', () => {
  const [low, high] = [44_100, 96_000].map((rate) => {
    const [response] = render(plugin, rate, [impulse(rate / 2)], { room: 'booth', ...AS_RECORDED });
    return [100, 1000, 10_000].map((hz) => responseDb(response, rate, hz));
  });
  for (const [i, db] of low.entries()) expect(db).toBeCloseTo(high[i], 1);
});

test('a room is told from a linear-phase filter', () => {
  expect(isReverberant(synthesizeRoom('room'))).toBe(true);
  expect(isReverberant(at48k(joined(decaying(9600, 0.05).reverse(), decaying(9600, 0.05))))).toBe(false);
});
