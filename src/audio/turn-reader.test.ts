import { expect, test } from 'vitest';
import { gainToDb } from '@/dsp';
import { differenceDb, joined, peakAboveDb, sine } from '@/testing';
import { readTurn, replayGainOf } from './turn-reader';

const RATE = 48_000;
const TONE = sine(RATE, 100, -6, 1);
const file = {
  sampleRate: RATE,
  frames: RATE,
  async *read(from) {
    for (let at = from; at < RATE; at += 5000) yield [TONE.slice(at, at + 5000)];
  },
};

async function read(turn, gain = 1, gainBefore = gain) {
  const parts = [];
  for await (const [samples] of readTurn(file, turn, gain, gainBefore)) parts.push(samples);
  return joined(...parts);
}

test('parts of a file join to the whole', async () => {
  const parts = await Promise.all(
    [{ from: 0, to: 23 / 75 }, { from: 23 / 75, to: 0.9 }, { from: 0.9 }, { from: 2 }].map((turn) => read(turn)),
  );
  expect(differenceDb(joined(...parts), TONE)).toBe(-Infinity);
});

test('a loop from crest to trough does not click', async () => {
  const round = await read({ from: 0.1025, to: 0.3075, isLoop: true });
  expect(peakAboveDb(joined(round, round), RATE, 2000)).toBeLessThan(-90);
});

test('a change of gain between gapless tracks does not click', async () => {
  const heard = joined(await read({ from: 0, to: 0.5025 }), await read({ from: 0.5025 }, 0.25, 1));
  expect(peakAboveDb(heard, RATE, 2000)).toBeLessThan(-90);
  expect(heard.at(-100)).toBeCloseTo(TONE.at(-100) / 4, 6);
});

test.each([
  ['off', { trackGainDb: -7 }, 0],
  ['track', { trackGainDb: -7, albumGainDb: -4 }, -7],
  ['album', { trackGainDb: -7, albumGainDb: -4 }, -4],
  ['album', { trackGainDb: -7 }, -7],
  ['track', { trackGainDb: 9, trackPeak: 0.5 }, 6.02],
  ['track', {}, 0],
])('ReplayGain by %s with %o gives %f dB', (mode, tags, db) => {
  expect(gainToDb(replayGainOf(tags, mode))).toBeCloseTo(db, 2);
});

test('the gains of a CUE sheet come before the file’s, whose peak still holds them down', () => {
  const tags = { trackGainDb: -3, trackPeak: 0.5, albumGainDb: -4 };
  const db = (mode, listed) => gainToDb(replayGainOf(tags, mode, listed));
  expect(db('track', { trackGainDb: -9 })).toBeCloseTo(-9);
  expect(db('album', { trackGainDb: -9, albumGainDb: undefined })).toBeCloseTo(-4);
  expect(db('track', { trackGainDb: 12 })).toBeCloseTo(6.02);
  expect(db('track', { trackGainDb: 12, trackPeak: 0.1 })).toBeCloseTo(12);
});
