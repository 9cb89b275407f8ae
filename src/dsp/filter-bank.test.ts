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
