import { expect, test } from 'vitest';
import { impulse, peakAboveDb, responseDb, sine } from '@/testing';
import { Arena } from './arena';
import { BandSplitter } from './band-splitter';
import { Glide } from './ramp';

const RATE = 48_000;
const PROBES_HZ = [20, 100, 170, 500, 700, 2000, 5000, 8000, 20_000];

/** Gives the bands followed by their sum. The corners jump to `laterHz` after a quarter of a second. */
function run(input: Float32Array, cornersHz: number[], slopeDb, end: 'merge' | 'align', laterHz = cornersHz) {
  const arena = new Arena();
  const corners = cornersHz.map((hz) => new Glide(arena, hz, 0.025 * RATE, true));
  const splitter = new BandSplitter(arena, 1, RATE, corners, slopeDb);
  const channels = arena.blocks(1);
  const sources = [...splitter.bands.map(([band]) => band), channels[0]];
  const outputs = sources.map(() => new Float32Array(input.length));
  for (let at = 0; at < input.length; at += 100) {
    for (const [i, corner] of corners.entries()) {
      if (at === RATE / 4) corner.aim(laterHz[i]);
      corner.advance(100);
    }
    channels[0].set(input.subarray(at, at + 100));
    splitter.split(channels, 100);
    if (end === 'merge') splitter.merge(channels, 100);
    else {
      splitter.align(100);
      channels[0].set(channels[0].map((_, i) => splitter.bands.reduce((sum, [band]) => sum + band[i], 0)));
    }
    for (const [i, source] of sources.entries()) outputs[i].set(source.subarray(0, 100), at);
  }
  arena.release();
  return outputs;
}

test.each([
  [[], 24, 'merge'],
  [[100, 500, 2000, 8000], 24, 'merge'],
  [[100, 500, 2000, 8000], 24, 'align'],
  [[500, 520, 300, 30_000], 24, 'merge'],
  [[170, 700, 5000], 12, 'merge'],
  [[170, 700, 5000], 36, 'align'],
  [[170, 700, 5000], 96, 'merge'],
  [[500, 2000, 5000], [12, 384, 36], 'align'],
] as const)('corners %j at %j dB per octave sum flat after %s', (corners, slopeDb, end) => {
  const sum = run(impulse(12_000), [...corners], slopeDb, end)[corners.length + 1];
  for (const hz of PROBES_HZ) expect(responseDb(sum, RATE, hz)).toBeCloseTo(0, 3);
});

test.each([12, 24, 36, 48])('both sides follow the Linkwitz-Riley curve of %i dB per octave', (slopeDb) => {
  const [low, high] = run(impulse(4000), [1000], slopeDb, 'merge');
  for (const hz of [500, 1000, 2000]) {
    const power = (Math.tan((Math.PI * hz) / RATE) / Math.tan((Math.PI * 1000) / RATE)) ** (slopeDb / 6);
    expect(responseDb(low, RATE, hz)).toBeCloseTo(-20 * Math.log10(1 + power), 2);
    expect(responseDb(high, RATE, hz)).toBeCloseTo(-20 * Math.log10(1 + 1 / power), 2);
  }
});

test('corners jump across the whole range without a click', () => {
  const outputs = run(sine(RATE, 100, -6, 0.5), [20, 200, 20_000], 24, 'merge', [2000, 20_000, 20]);
  for (const output of outputs) expect(peakAboveDb(output, RATE, 2000)).toBeLessThan(-90);
});
