import { describe, expect, test } from 'vitest';
import { powerToDb } from '@/dsp';
import { decaySeconds, impulse, noise, peakDb, render, rmsDb } from '@/testing';
import { correlationOf, echoDensity, energyOf, octaveOf, strongestModeDb } from '@/testing/tails';
import { Hall } from './hall/plugin';
import { HALL } from './hall/processor';
import { Plate } from './plate/plugin';
import { PLATE } from './plate/processor';
import { Room } from './room/plugin';
import { ROOM } from './room/processor';
import { cutsDb, tailWith } from './space-response';

const WET = { mix: 100, preDelay: 0, lowCut: 20, highCut: 20_000 };
/** Noise itself reads about 10. */
const MOST_MODE_DB = 13;
const room = new Room();

function respond(plugin, rate, seconds, settings = {}, channelCount = 2) {
  const input = Array(channelCount).fill(impulse(Math.round(seconds * rate)));
  return render(plugin, rate, input, { ...WET, ...settings });
}

/** Of both sides together. */
function octaveFigures(response, rate, hz) {
  const [left, right] = response.map((samples) => octaveOf(samples, rate, hz));
  const both = left.map((sample, i) => Math.sqrt((sample ** 2 + right[i] ** 2) / 2));
  const db = powerToDb(energyOf(both) / energyOf(octaveOf(impulse(rate / 10), rate, hz)));
  return { seconds: decaySeconds(both, rate), db };
}

const expectNear = (value, wanted, share) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);

/** A stretch of the tail from 15 dB down, with its decay undone. */
function levelledTail(samples, rate, decay, frames) {
  const from = Math.round((decay * rate) / 4);
  return samples.slice(from, from + frames).map((sample, i) => sample * 10 ** ((3 * i) / rate / decay));
}

describe.each([
  { name: 'Room', plugin: room, space: ROOM, denseFromMs: 30 },
  { name: 'Plate', plugin: new Plate(), space: PLATE, denseFromMs: 30 },
  { name: 'Hall', plugin: new Hall(), space: HALL, denseFromMs: 80 },
])('$name', ({ plugin, space, denseFromMs }) => {
  const { min, max, default: usual } = plugin.params.refs.decay.info;

  test.each([
    { decay: min, size: 100 },
    { decay: usual, size: 50 },
    { decay: usual, size: 200 },
    { decay: max, size: 100 },
  ])('decays in $decay s at size $size, within a tenth, and keeps its level', (settings) => {
    const rate = settings.decay > 5 ? 8000 : 24_000;
    const { seconds, db } = octaveFigures(respond(plugin, rate, 0.9 * settings.decay + 0.2, settings), rate, 1000);
    expectNear(seconds, settings.decay, 0.1);
    expect(Math.abs(db)).toBeLessThan(1);
  });

  test('has the decay and the tone that its view draws', () => {
    const settings = { decay: 1.2, damping: 60, bassDecay: 50, lowCut: 100, highCut: 7000 };
    const response = respond(plugin, 48_000, 1.3, settings);
    const tail = tailWith(space, plugin.params.read(plugin.params.write(settings)));
    expect(tail.secondsAt(250)).toBeLessThan(1);
    expect(tail.secondsAt(6000)).toBeLessThan(1);
    for (const hz of [250, 6000]) {
      const { seconds, db } = octaveFigures(response, 48_000, hz);
      expectNear(seconds, tail.secondsAt(hz), 0.12);
      expect(Math.abs(db - powerToDb(tail.energyAt(hz)) - cutsDb(settings, hz))).toBeLessThan(1.2);
    }
  });

  test('soon becomes as dense as noise, and no mode stands out of its tail', () => {
    const rate = 32_000;
    const frames = usual > 1 ? 16_384 : 8192;
    for (const samples of respond(plugin, rate, usual / 4 + 0.6, { damping: 0, bassDecay: 100 })) {
      expect(echoDensity(samples.subarray(32 * denseFromMs, 32 * (denseFromMs + 20)))).toBeGreaterThan(0.85);
      expect(strongestModeDb(levelledTail(samples, rate, usual, frames), rate)).toBeLessThan(MOST_MODE_DB);
    }
  });

  test('sounds the same at 44.1 and 192 kHz', () => {
    const settings = { decay: 0.6, highCut: 12_000 };
    const [low, high] = [44_100, 192_000].map((rate) => {
      const response = respond(plugin, rate, 0.7, settings);
      return [250, 2000, 8000].map((hz) => octaveFigures(response, rate, hz));
    });
    for (const [octave, { seconds, db }] of low.entries()) {
      expectNear(high[octave].seconds, seconds, 0.06);
      expect(Math.abs(high[octave].db - db)).toBeLessThan(0.7);
    }
  });
});

test('the measure of ringing finds a tone 18 dB below noise', () => {
  const hiss = noise(16_384, 0);
  const ringing = hiss.map((sample, i) => sample + 0.1 * Math.sin(0.2 * i));
  expect(strongestModeDb(hiss, 32_000)).toBeLessThan(11);
  expect(strongestModeDb(ringing, 32_000)).toBeGreaterThan(MOST_MODE_DB);
});

test('stays bounded for ten minutes at the longest decay, in the smallest space', () => {
  const rate = 8000;
  const settings = { ...WET, decay: 30, bassDecay: 200, damping: 0, size: 50, motion: 100 };
  const second = noise(rate + 1);
  const input = new Float32Array(600 * rate);
  for (let at = 0; at + second.length <= input.length; at += second.length) input.set(second, at);
  const [output] = render(new Plate(), rate, [input], settings);
  const [early, late] = [60, 590].map((from) => output.subarray(from * rate, (from + 8) * rate));
  expect(Math.abs(rmsDb(late) - rmsDb(early))).toBeLessThan(1);
  expect(peakDb(output)).toBeLessThan(6);
}, 60_000);

test('ends in true silence', () => {
  const [left] = respond(room, 8000, 2, { decay: 0.2 });
  expect(peakDb(left.subarray(-800))).toBe(-Infinity);
});

test('pre-delay moves the reverb by its time', () => {
  const [[near], [far]] = [0, 50].map((preDelay) => respond(room, 48_000, 0.1, { preDelay }));
  const onsetOf = (samples) => samples.findIndex((sample) => Math.abs(sample) > 1e-4);
  expect(onsetOf(far) - onsetOf(near)).toBe(2400);
});

test.each([0, 50, 100])('a width of %i sets the correlation, and keeps the level', (width) => {
  const [left, right] = respond(room, 24_000, 0.5, { width, damping: 0 });
  expect(correlationOf(left, right)).toBeCloseTo(Math.cos((Math.PI * width) / 200), 1);
  expect(Math.abs(powerToDb(energyOf(left)))).toBeLessThan(0.5);
});

test('every channel of a surround signal gets a tail of its own', () => {
  const tails = respond(room, 24_000, 0.5, {}, 5);
  for (const tail of tails.slice(1)) expect(Math.abs(correlationOf(tails[0], tail))).toBeLessThan(0.2);
});

test('a mix of 0 leaves the sound untouched', () => {
  const input = [noise(2000), noise(2000, -6, 2)];
  expect(render(room, 48_000, input, { mix: 0 })).toEqual(input);
});
