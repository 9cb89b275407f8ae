import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differenceDb, joined, noise, peakAboveDb, peakDb, sine } from '@/testing';
import { Arena } from './arena';
import type { Channels } from './limits';
import { PeakLimiter } from './peak-limiter';
import { SafetyLimiter } from './safety-limiter';

const RATE = 48_000;

function inBlocks(arena: Arena, input: Channels, size: number, process: (block: Channels, frames: number) => void) {
  const block = arena.blocks(input.length);
  const output = input.map((channel) => new Float32Array(channel.length));
  for (let at = 0; at < input[0].length; at += size) {
    const frames = Math.min(size, input[0].length - at);
    for (const [c, channel] of input.entries()) block[c].set(channel.subarray(at, at + frames));
    process(block, frames);
    for (const [c, channel] of output.entries()) channel.set(block[c].subarray(0, frames), at);
  }
  arena.release();
  return output;
}

describe('PeakLimiter', () => {
  function limit(input: Channels, ceiling: number, lookaheadSeconds: number, size = 128) {
    const arena = new Arena();
    const limiter = new PeakLimiter(arena, input.length, RATE, { lookaheadSeconds });
    const ceilings = arena.block().fill(ceiling);
    const releases = arena.block().fill(0.1);
    return inBlocks(arena, input, size, (block, frames) => limiter.process(block, ceilings, releases, frames));
  }

  test('matches a plain hold, release and four averages', () => {
    const input = noise(4000, 0).map((sample, i) => sample * (i % 1500 < 200 ? 3 : 0.4));
    const wanted = Array.from(input, (sample) => Math.max(0, 1 - 0.5 / Math.abs(sample)));
    let cut = 0;
    let cuts = wanted.map((_, i) => {
      const held = Math.max(...wanted.slice(Math.max(0, i - 480), i + 1));
      cut = Math.max(held, held + (cut - held) * Math.exp(-1 / 4800));
      return cut;
    });
    const average = (_: number, i: number, all: number[]) =>
      all.slice(Math.max(0, i - 24), i + 1).reduce((sum, value) => sum + value) / 25;
    for (let pass = 0; pass < 4; pass++) cuts = cuts.map(average);
    const expected = cuts.map((smoothed, i) => (input[i - 96] ?? 0) * (1 - smoothed));
    expect(differenceDb(limit([input], 0.5, 0.002)[0], expected)).toBeLessThan(-90);
  });

  test('no sample passes the ceiling, whatever the spikes, look-ahead and block size', () => {
    const spike = fc.tuple(fc.nat(2999), fc.nat(1), fc.double({ min: -1000, max: 1000, noNaN: true }));
    const settings = fc.tuple(fc.integer({ min: 1, max: 16 }), fc.nat(12), fc.integer({ min: 1, max: 128 }));
    fc.assert(
      fc.property(fc.array(spike), settings, (spikes, [sixteenths, ms, size]) => {
        const input = [noise(4000, -12), noise(4000, -12, 2)];
        for (const [frame, channel, height] of spikes) input[channel][frame] = height;
        const output = joined(...limit(input, sixteenths / 16, ms / 1000, size));
        expect(peakDb(output)).toBeLessThanOrEqual(20 * Math.log10(sixteenths / 16));
      }),
    );
  });

  test('turns steady bass down without distorting it', () => {
    const [output] = limit([sine(RATE, 50, 12, 0.5)], 1, 0.005);
    expect(peakDb(output)).toBeCloseTo(0, 3);
    expect(peakAboveDb(output, RATE, 400)).toBeLessThan(-120);
  });
});

describe('SafetyLimiter', () => {
  function protect(input: Channels, rate = RATE) {
    const arena = new Arena();
    const limiter = new SafetyLimiter(arena, input.length, rate);
    const flags: boolean[] = [];
    const output = inBlocks(arena, input, 128, (block, frames) => {
      limiter.process(block, frames);
      if (flags.at(-1) !== limiter.isLimiting) flags.push(limiter.isLimiting);
    });
    return { output, flags, latency: limiter.latencyFrames };
  }

  test.each([8000, 44_100, 384_000])('is an exact delay of 1 ms up to full scale at %i Hz', (rate) => {
    const input = joined(Float32Array.of(1, -1), noise(2000, 0));
    const { output, flags, latency } = protect([input], rate);
    expect(latency / rate).toBeCloseTo(0.001, 4);
    expect(differenceDb(output[0].subarray(latency), input.subarray(0, -latency))).toBe(-Infinity);
    expect(flags).toEqual([false]);
  });

  test.each([1.000001, 4, 1e9, 3e38])('holds a burst of height %d, then is exact again', (height) => {
    const burst = noise(500, 0).map((sample) => Math.sign(sample) * height);
    const input = joined(noise(1000), burst, Float32Array.of(Number.NaN, Infinity), noise(0.7 * RATE));
    const { output, flags, latency } = protect([input]);
    expect(peakDb(output[0])).toBeLessThanOrEqual(0);
    expect(differenceDb(output[0].subarray(-4000), input.subarray(-4000 - latency, -latency))).toBe(-Infinity);
    expect(flags).toEqual([false, true, false]);
  });
});
