import { expect, test } from 'vitest';
import { responseDb } from '@/testing';
import { Arena } from './arena';
import { ColouredNoise, drawSeed, NOISE_COLOURS, WhiteNoise } from './noise';
import { Random } from './random';

const setting = (sampleRate = 48_000) => ({ arena: new Arena(), sampleRate, random: new Random(3) });

function hash(number: number): number {
  let x = Math.imul(number ^ (number >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return (x ^ (x >>> 16)) / 2 ** 31;
}

test.each([0, 2])('white noise held for 2^%i frames is the plain hash, across uneven blocks', (holdShift) => {
  const host = setting();
  const noise = new WhiteNoise(host, 0.5, holdShift);
  const block = host.arena.block();
  let frame = drawSeed(new Random(3));
  for (const frames of [1, 128, 7, 2, 33]) {
    noise.fill(block, frames);
    for (let i = 0; i < frames; i++) expect(block[i]).toBeCloseTo(0.5 * hash(frame++ >>> holdShift), 6);
  }
});

test.each([44_100, 96_000, 192_000])(
  'the pink and brown filters keep within 0.5 dB of their slopes at %i Hz',
  (rate) => {
    const slopes = { pink: (hz: number) => 1 / hz, brown: (hz: number) => 1 / (hz * hz + 40 * 40) };
    for (const colour of ['pink', 'brown'] as const) {
      const noise = new ColouredNoise(setting(rate), NOISE_COLOURS[colour], 1);
      // An impulse in place of the white noise shows the filter without any randomness.
      let height = 1;
      Object.assign(noise, { sources: [{ fill: (block: Float32Array) => block.fill(0).fill(height, 0, 1) }] });
      const response = new Float32Array(128 * Math.ceil(rate / 512));
      for (let at = 0; at < response.length; at += 128, height = 0) {
        noise.advance(128);
        response.set(noise.channels[0], at);
      }
      const errorDb = (hz: number) => responseDb(response, rate, hz) - 10 * Math.log10(slopes[colour](hz));
      const reference = errorDb(1000);
      for (const hz of [25, 60, 150, 400, 2500, 6000, 12_000, 18_000]) {
        expect(Math.abs(errorDb(hz) - reference), `${colour} at ${hz} Hz`).toBeLessThan(0.5);
      }
    }
  },
);
