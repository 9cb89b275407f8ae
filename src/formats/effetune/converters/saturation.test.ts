import { Clipper } from '@plugins/saturation/clipper/plugin';
import { DynamicSaturation } from '@plugins/saturation/dynamic-saturation/plugin';
import { Exciter } from '@plugins/saturation/exciter/plugin';
import { Harmonics } from '@plugins/saturation/harmonics/plugin';
import { MultibandSaturation } from '@plugins/saturation/multiband-saturation/plugin';
import { Saturator } from '@plugins/saturation/saturator/plugin';
import { SubSynth } from '@plugins/saturation/sub-synth/plugin';
import { expect, test } from 'vitest';
import { newChain } from '@/chain';
import { dbToGain } from '@/dsp';
import { peakDb, renderChain, sine, toneDb } from '@/testing';
import { worstAliasDb } from '@/testing/aliases';
import { Saved } from '../saved';
import { converters } from './saturation';

const RATE = 48_000;
const plugins = [Clipper, DynamicSaturation, Exciter, Harmonics, MultibandSaturation, Saturator, SubSynth].map(
  (Plugin) => new Plugin(),
);

function imported(name: string, values, hz: number) {
  const warnings: string[] = [];
  const effects = [
    converters[name](new Saved(values), { channelCount: 2, warn: (text) => warnings.push(text) }),
  ].flat();
  const input = sine(RATE, hz, -6, 0.2);
  const [output] = renderChain(newChain(effects), [input], { plugins, sampleRate: RATE }).output;
  return { input: input.subarray(4800), output: output.subarray(4800), warnings, params: effects[0].params };
}

const shape = (x: number, d: number, b: number): number => Math.tanh(d * (x + b)) - Math.tanh(d * b);

test.each<[string, object, (x: number) => number]>([
  ['Saturation', {}, (x) => dbToGain(-2) * shape(x, 1.5, 0.1)],
  ['Saturation', { dr: 10, bs: -0.3, mx: 40, gn: 18 }, (x) => dbToGain(18) * (0.6 * x + 0.4 * shape(x, 10, -0.3))],
  ['Saturation', { dr: 0, mx: 50, gn: 0 }, (x) => x / 2],
  ['Exciter', { hs: 0, dr: 10, mx: 100 }, (x) => x + shape(x, 10, 0.1)],
  ['Hard Clipping', { th: -20, md: 'negative' }, (x) => Math.max(x, -0.1)],
  [
    'Harmonic Distortion',
    { h2: 30, h3: -20, h4: 10, h5: 0, sn: 2 },
    (x) => x - 0.6 * x ** 2 + 0.8 * x ** 3 - 0.8 * x ** 4,
  ],
  [
    'Dynamic Saturation',
    { sd: 8, db: -0.5, cm: 60, og: -6 },
    (x) => dbToGain(-6) * (x + 0.6 * (shape(4 * x, 1.5, -0.5) - 4 * x)),
  ],
  ['Sub Synth', { sl: 150, dl: 50, sls: 0, shs: 0 }, (x) => 0.5 * x + 1.5 * Math.abs(x)],
])('%s with %o has the harmonics of its formula', (name, values, formula) => {
  const { input, output, warnings } = imported(name, values, 300);
  const expected = input.map(formula);
  for (const hz of [300, 600, 900]) {
    const [got, wanted] = [output, expected].map((samples) => Math.max(-80, toneDb(samples, RATE, hz)));
    expect(got).toBeCloseTo(wanted, wanted > -45 ? 1 : 0);
  }
  expect(warnings).toEqual([]);
});

test.each([
  ['Saturation', {}, -80],
  ['Saturation', { dr: 4 }, -80],
  ['Saturation', { dr: 5, bs: 0.3 }, -80],
  ['Saturation', { dr: 10, bs: 0.3 }, -80],
  ['Multiband Saturation', { bands: [{}, {}, { dr: 10 }] }, -80],
  ['Exciter', { dr: 10, mx: 100 }, -80],
  ['Dynamic Saturation', { cm: 100 }, -80],
  ['Harmonic Distortion', { h5: 30, sn: 2 }, -80],
  ['Hard Clipping', {}, -60],
  ['Hard Clipping', { th: -24 }, -60],
  ['Hard Clipping', { th: -40, md: 'positive' }, -60],
])('%s with %o keeps aliases below %i dB', (name, values, limitDb) => {
  expect(worstAliasDb(imported(name, values, 10_000).output, RATE, 10_000)).toBeLessThan(limitDb);
});

test('no drive at full mix is silence', () => {
  expect(peakDb(imported('Saturation', { dr: 0 }, 300).output)).toBe(-Infinity);
});

test('a cone with no spring is reported', () => {
  expect(imported('Dynamic Saturation', { ss: 0 }, 300).warnings).toEqual([expect.stringContaining('loose')]);
});

test('a cone that rings above hearing is flat, unless it is heavily damped', () => {
  const cone = (sp: number) => imported('Dynamic Saturation', { ss: 10, sm: 0.4, sp }, 300).params;
  expect(cone(0.1)).toMatchObject({ f: 20_000, r: expect.closeTo(Math.SQRT1_2, 2) });
  expect(cone(10)).toMatchObject({ f: 20_000, r: expect.closeTo(0.382, 2) });
});

test('crossovers never fall', () => {
  expect(imported('Multiband Saturation', { f1: 900, f2: 300 }, 300).params.c).toEqual([{ f: 900 }, { f: 900 }]);
});
