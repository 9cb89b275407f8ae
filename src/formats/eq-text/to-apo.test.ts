import plugins from 'virtual:plugins';
import { ParametricEq, params } from '@plugins/eq/parametric-eq/plugin';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allEffects, type Chain, effectWith, newChain } from '@/chain';
import { differenceDb, noise, peakDb, renderChain } from '@/testing';
import { readEqText } from '.';
import { toApoText } from './to-apo';

const eq = new ParametricEq();
const band = fc.record({
  type: fc.constantFrom('bell', 'lowShelf', 'highShelf', 'lowPass', 'highPass', 'bandPass', 'notch', 'allPass'),
  frequency: fc.integer({ min: 20_000, max: 18_000_000 }).map((thousandths) => thousandths / 1000),
  gain: fc.integer({ min: -120, max: 120 }).map((tenths) => tenths / 10),
  q: fc.integer({ min: 3, max: 40 }).map((tenths) => tenths / 10),
  slope: fc.constantFrom('6', '12', '18', '48'),
  placement: fc.constantFrom('both', 'left', 'right', 'mid', 'side'),
  on: fc.boolean(),
});

test('it writes the form that AutoEq writes', () => {
  const bands = [
    { type: 'lowShelf', frequency: 105, gain: 4.5 },
    { frequency: 2000, gain: -2, q: 3, placement: 'right' },
  ] as const;
  expect(toApoText(effectWith(eq, { preamp: -4.5, bands }))).toEqual({
    text: 'Preamp: -4.5 dB\nFilter 1: ON LSC Fc 105 Hz Gain 4.5 dB Q 0.7\nChannel: R\nFilter 2: ON PK Fc 2000 Hz Gain -2 dB Q 3\nChannel: all\n',
    warnings: [],
  });
});

test('plain bands come back with the same values', async () => {
  const effect = effectWith(eq, {
    preamp: -3.2,
    bands: [
      { frequency: 31.125, gain: 2.25, q: 1.375 },
      { gain: 1, on: false },
    ],
  });
  const opened = await readEqText(toApoText(effect).text);
  expect(opened && params.read(allEffects(opened.chain)[0].params)).toEqual(params.read(effect.params));
});

test('any EQ sounds the same after the round trip', async () => {
  const input = [1, 2, 3].map((seed) => noise(1000, -6, seed));
  const hear = (chain: Chain) => renderChain(chain, input, { plugins, sampleRate: 48_000 }).output;
  const routing = fc.constantFrom<'all' | number[]>('all', [0, 1], [1], [1, 2]);
  await fc.assert(
    fc.asyncProperty(fc.array(band, { maxLength: 8 }), fc.boolean(), routing, async (bands, autoPreamp, channels) => {
      // Mid and side need two channels.
      fc.pre(channels.length > 1 || bands.every(({ placement }) => placement !== 'mid' && placement !== 'side'));
      const effect = effectWith(eq, { preamp: -3, autoPreamp, bands }, { channels });
      const opened = await readEqText(toApoText(effect).text);
      const [before, after] = [newChain([effect]), opened?.chain ?? newChain()].map(hear);
      const loudestDb = Math.max(...before.map(peakDb));
      for (const [c, channel] of before.entries())
        expect(differenceDb(channel, after[c]) - loudestDb).toBeLessThan(-70);
    }),
    { numRuns: 60 },
  );
});

test('what the text cannot say is named', () => {
  const effect = effectWith(eq, { linearPhase: true, bands: [{ type: 'lowPass', slope: '6' }] }, { output: 1 });
  expect(toApoText(effect).warnings.join(' ')).toMatch(/linear phase.*48000 Hz.*buses/);
});
