import { DcOffset } from '@plugins/basics/dc-offset/plugin';
import { Gain } from '@plugins/basics/gain/plugin';
import { Polarity } from '@plugins/basics/polarity/plugin';
import { Compressor } from '@plugins/dynamics/compressor/plugin';
import { CurveEq } from '@plugins/eq/curve-eq/plugin';
import { ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { expect, test } from 'vitest';
import { effectWith, newChain, newEffect } from '@/chain';
import { differenceDb, impulse } from '@/testing';
import { cookbookDb, cookbookFiltered } from '@/testing/cookbook';
import { measureResponse } from './chain-response';
import { loadChain } from './offline-chain';

const BANDS = [
  { type: 'lowShelf', frequency: 105, gain: 5.5, q: 0.7 },
  { type: 'bell', frequency: 1200, gain: -7, q: 2 },
];
const eqOf = (bands) => effectWith(new ParametricEq(), { bands });
const gainOf = (gain, fields) => effectWith(new Gain(), { gain }, fields);
const worst = (values, wanted) => Math.max(...values.map((value, i) => Math.abs(value - wanted(i))));

async function measure(items, { sampleRate = 48_000, input = 'both' } = {}) {
  const job = { chain: newChain(items), scripts: [] };
  return measureResponse(await loadChain(job, { sampleRate, channelCount: 2 }, expect.fail), sampleRate, input);
}

test.each([44_100, 96_000])('an EQ measures as the cookbook says, at %i Hz', async (sampleRate) => {
  const { hz, channels, ...facts } = await measure([eqOf(BANDS)], { sampleRate });
  expect(facts).toMatchObject({ isLinear: true, hasOwnSound: false, isCutShort: false });
  expect(channels).toHaveLength(1);
  expect([hz[0] <= 10, hz.at(-1) > 0.49 * sampleRate]).toEqual([true, true]);
  expect(worst(channels[0].db, (i) => cookbookDb(BANDS, sampleRate, hz[i]))).toBeLessThan(0.01);
  const theory = BANDS.reduce((signal, band) => cookbookFiltered(band, sampleRate, signal), impulse(2000));
  expect(differenceDb(channels[0].impulse.subarray(0, 2000), theory)).toBeLessThan(-100);
});

test('the phase of a low-pass is that of its analog model', async () => {
  const { hz, channels } = await measure([eqOf([{ type: 'lowPass', frequency: 1000, q: 2 }])]);
  const degreesAt = (i) => {
    const w = Math.tan((Math.PI * hz[i]) / 48_000) / Math.tan(Math.PI / 48);
    return (-180 / Math.PI) * Math.atan2(w / 2, 1 - w * w);
  };
  expect(
    worst(
      channels[0].degrees.subarray(
        0,
        hz.findIndex((at) => at > 10_000),
      ),
      degreesAt,
    ),
  ).toBeLessThan(0.01);
});

test('latency is removed: a linear-phase EQ has no phase, and rings before its peak', async () => {
  const curve = newEffect(new CurveEq().key, {
    params: {
      c: [
        [100, 6],
        [5000, -6],
      ],
      l: true,
    },
  });
  const { channels, latencyFrames, isLinear } = await measure([curve]);
  const [{ db, degrees, impulse }] = channels;
  expect([latencyFrames > 100, isLinear]).toEqual([true, true]);
  expect(db[0] - db.at(-1)).toBeCloseTo(12, 1);
  expect(worst(degrees, () => 0)).toBeLessThan(0.01);
  expect(impulse[latencyFrames - 3]).toBeCloseTo(impulse[latencyFrames + 3], 6);
});

test('left and right are measured apart, and either can be fed alone', async () => {
  const items = [gainOf(-6, { channels: [0] }), effectWith(new Polarity(), {}, { channels: [1] })];
  const [left, right] = (await measure(items)).channels;
  expect(worst(left.db, () => -6) + worst(right.db, () => 0)).toBeLessThan(0.001);
  expect(worst(left.degrees, () => 0) + worst(right.degrees, () => 180)).toBeLessThan(0.001);
  const [silent, fed] = (await measure(items, { input: 'right' })).channels;
  expect([silent.db[50], silent.degrees[50], fed.db[50]]).toEqual([-Infinity, NaN, 0]);
});

test('a compressor is not linear', async () => {
  expect(await measure([effectWith(new Compressor())])).toMatchObject({ isLinear: false, hasOwnSound: false });
});

test('sound of its own is noticed, and left out of the curves', async () => {
  const { channels, hasOwnSound, isLinear } = await measure([newEffect(new DcOffset().key, { params: { o: 0.25 } })]);
  expect([hasOwnSound, isLinear]).toEqual([true, true]);
  expect(worst(channels[0].db, () => 0)).toBeLessThan(0.001);
});

test('a long tail gets a longer measurement', async () => {
  const bands = [{ type: 'bell', frequency: 20, gain: 20, q: 20 }];
  const { channels, isCutShort } = await measure([eqOf(bands)], { sampleRate: 8000 });
  expect([channels[0].impulse.length > 80_000, isCutShort]).toEqual([true, false]);
  const theory = cookbookFiltered(bands[0], 8000, impulse(80_000));
  expect(differenceDb(channels[0].impulse.subarray(0, 80_000), theory)).toBeLessThan(-120);
});
