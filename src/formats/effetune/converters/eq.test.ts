import { CurveEq } from '@plugins/eq/curve-eq/plugin';
import { CENTRES_HZ } from '@plugins/eq/graphic-eq/bands';
import { GraphicEq } from '@plugins/eq/graphic-eq/plugin';
import { Loudness } from '@plugins/eq/loudness/plugin';
import { ParametricEq, params } from '@plugins/eq/parametric-eq/plugin';
import { Tilt } from '@plugins/eq/tilt/plugin';
import { ToneControl } from '@plugins/eq/tone-control/plugin';
import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import { openEntries } from '@/formats/effetune';
import type { JsonObject } from '@/params';
import { cookbookDb, impulse, renderChain, responseDb } from '@/testing';

const RATE = 48_000;
const plugins = [ParametricEq, GraphicEq, CurveEq, Loudness, Tilt, ToneControl].map((Plugin) => new Plugin());
const PROBES_HZ = [30, 80, 125, 300, 700, 1000, 2000, 5000, 12_000];

function open(entry: JsonObject) {
  const { chain, warnings } = openEntries([entry]);
  const [response] = renderChain(chain, [impulse(RATE)], { plugins, sampleRate: RATE }).output;
  return { effects: allEffects(chain), warnings, gainDb: (hz: number) => responseDb(response, RATE, hz) };
}

test('a PEQ keeps the bands that do something, and limits the Q of shelves', () => {
  const { effects } = open({
    nm: '5Band PEQ',
    t0: 'ls',
    g0: 30,
    q0: 5,
    t1: 'no',
    t2: 'what',
    g2: 3,
    g4: -2,
    e4: false,
  });
  expect(params.read(effects[0].params).bands).toMatchObject([
    { type: 'lowShelf', frequency: 100, gain: 20, q: 2 },
    { type: 'notch', frequency: 316, q: 1 },
    { type: 'bell', gain: -2, on: false },
  ]);
});

test('the 15-band PEQ is not clamped, and says so if a value is beyond our range', () => {
  const { gainDb, warnings } = open({ nm: '15Band PEQ', g8: 25, q8: 20 });
  expect(gainDb(1000)).toBeCloseTo(25, 1);
  expect(warnings).toEqual([]);
  expect(open({ nm: '15Band PEQ', g8: 55 }).warnings.join()).toMatch(/1000 Hz is out of range/);
});

test.each([
  ['geq', [6, 5, 4, 2, 0, -12, 12, -4, -3, -1, 0, 2, 9, 9, 9]],
  ['eq', [0, 0, 0, 0, 0, 20, 20, 20, 0, 0, 0, 0, 0, 0, 0]],
])('a GEQ keeps its overlap, as "%s"', (type, gains) => {
  const { effects, gainDb } = open({ nm: '15Band GEQ', ...Object.fromEntries(gains.map((db, i) => [`b${i}`, db])) });
  const bells = CENTRES_HZ.map((frequency, i) => ({ type: 'bell', frequency, gain: gains[i], q: 2.1 }));
  expect(effects[0].type).toBe(type);
  for (const hz of PROBES_HZ) expect(gainDb(hz)).toBeCloseTo(cookbookDb(bells, RATE, hz), 1);
});

test.each([
  [36, 0.7, 'lin'],
  [20, 0.7, 'min'],
  [30, 3, 'lin'],
  [4, 0.5, 'min'],
])('a FIR pass of %i dB/oct and Q %f (%s) multiplies only the attenuation', (s0, q, pm) => {
  const { gainDb } = open({ nm: '5Band FIR PEQ', pm, t0: 'hp', f0: 200, q0: q, s0, g2: 4 });
  for (const hz of PROBES_HZ.slice(1)) {
    const passDb = cookbookDb([{ type: 'highPass', frequency: 200, q, gain: 0 }], RATE, hz);
    const bellDb = cookbookDb([{ type: 'bell', frequency: 1000, q: 0.7, gain: 4 }], RATE, hz);
    expect(Math.abs(gainDb(hz) - bellDb - (passDb < 0 ? (passDb * s0) / 12 : passDb))).toBeLessThan(0.2);
  }
});

test('Tilt EQ levels off at twice its slope, and reads only true numbers', () => {
  expect(open({ nm: 'Tilt EQ', sl: 3 }).gainDb(20)).toBeCloseTo(-6, 1);
  expect(open({ nm: 'Tilt EQ', sl: '3' }).gainDb(20)).toBeCloseTo(0, 3);
});

test('Loudness Equalizer and Tone Control put half their gain at the corner of a shelf', () => {
  expect(open({ nm: 'Loudness Equalizer' }).gainDb(180)).toBeCloseTo(4, 2);
  expect(open({ nm: 'Tone Control', bs: -8 }).gainDb(100)).toBeCloseTo(-4, 2);
});
