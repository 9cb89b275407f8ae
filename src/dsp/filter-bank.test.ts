import { expect, test } from 'vitest';
import { cookbookFiltered, differenceDb, noise } from '@/testing';
import { Arena } from './arena';
import { FilterBank } from './filter-bank';
import { Glide } from './ramp';

const RATE = 48_000;
const TYPES = ['bell', 'lowShelf', 'highShelf', 'lowPass', 'highPass', 'bandPass', 'notch', 'allPass'] as const;

/** With `isGliding`, every other block takes the kernel for moving designs, although nothing moves. */
function run(
  filters: readonly { type: (typeof TYPES)[number]; frequency: number; q: number; gain: number }[],
  inputs: Float32Array[],
  isGliding: boolean,
) {
  const arena = new Arena();
  const sections = filters.map((filter) => ({ ...filter, gain: new Glide(arena, filter.gain, 1) }));
  const bank = new FilterBank({ arena, sampleRate: RATE, channelCount: inputs.length }, sections);
  const blocks = arena.blocks(inputs.length);
  const outputs = inputs.map(({ length }) => new Float32Array(length));
  for (let at = 0; at < inputs[0].length; at += 50) {
    for (const [index, { gain }] of sections.entries()) gain.moving = isGliding && (at / 50 + index) % 2 === 0;
    for (const [c, block] of blocks.entries()) block.set(inputs[c].subarray(at, at + 50));
    bank.process(blocks, 50);
    for (const [c, block] of blocks.entries()) outputs[c].set(block.subarray(0, 50), at);
  }
  arena.release();
  return outputs;
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])('%i sections match plain biquads, at rest and gliding', (count) => {
  const filters = TYPES.slice(0, count).map((type, i) => ({ type, frequency: 300 + 170 * i, q: 0.8, gain: 5 - 4 * i }));
  const inputs = [1, 2, 3].map((seed) => noise(2000, -6, seed));
  for (const isGliding of [false, true]) {
    for (const [c, output] of run(filters, inputs, isGliding).entries()) {
      const expected = filters.reduce<ArrayLike<number>>(
        (signal, filter) => cookbookFiltered(filter, RATE, signal),
        inputs[c],
      );
      expect(differenceDb(output, expected)).toBeLessThan(-140);
    }
  }
});

test('flat sections between others change nothing', () => {
  const filters = [4, 0, -3, 0].map((gain, i) => ({ type: TYPES[i % 3], frequency: 300 + 170 * i, q: 0.8, gain }));
  const inputs = [noise(2000, -6)];
  expect(run(filters, inputs, false)).toEqual(run([filters[0], filters[2]], inputs, false));
});

test.each(TYPES.slice(0, 3))('a %s whose gain comes as factors matches one that is designed frame by frame', (type) => {
  const [fromFactors, fromDecibels] = [true, false].map((hasFactors) => {
    const arena = new Arena();
    const gain = new Glide(arena, -9, 400);
    const factors = arena.block();
    const section = { type, frequency: 700, q: 0.8, gain, factors: hasFactors ? factors : undefined };
    const bank = new FilterBank({ arena, sampleRate: RATE, channelCount: 1 }, [section]);
    const block = arena.block();
    const samples = noise(9 * 51, -18);
    gain.aim(12);
    for (let at = 0; at < samples.length; at += 51) {
      gain.advance(51);
      factors.set(gain.samples.map((db) => 10 ** (db / 20)));
      block.set(samples.subarray(at, at + 51));
      bank.process([block], 51);
      samples.set(block.subarray(0, 51), at);
    }
    arena.release();
    return samples;
  });
  expect(differenceDb(fromFactors, fromDecibels)).toBeLessThan(-120);
});
