import { Gain } from '@plugins/basics/gain/plugin';
import { Polarity } from '@plugins/basics/polarity/plugin';
import { Follower } from '@plugins/control/follower/plugin';
import { LfoSource } from '@plugins/control/lfo/plugin';
import { Macro } from '@plugins/control/macro/plugin';
import { MidiControl } from '@plugins/control/midi-control/plugin';
import { ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { expect, test } from 'vitest';
import { compile, EFFECT_SWITCH_ID, effectWith, newChain, paramWithId, withoutListItem } from '@/chain';
import { fromLink, toLink } from '@/formats/link';
import { lookupIn } from '@/plugin';
import { differenceDb, joined, peakAboveDb, peakDb, renderChain, sine, toneDb } from '@/testing';
import { Engine } from './engine';

const RATE = 48_000;
const plugins = [
  new Gain(),
  new LfoSource(),
  new Macro(),
  new Follower(),
  new MidiControl(),
  new ParametricEq(),
  new Polarity(),
];
const [gain, lfo, macro, follower, midi, eq] = plugins;
/** Gain's slider spans 96 dB. */
const depthOf = (db) => (100 * db) / 96;

const source = (plugin, settings, fields) => ({ ...effectWith(plugin, settings, fields), tag: 1 });
const modulation = (param, fields) => ({
  param,
  source: 1,
  depth: 0,
  centre: 0,
  isTrigger: false,
  unknown: {},
  ...fields,
});
const driven = (effect, param, fields) => ({ ...effect, modulations: [modulation(param, fields)] });
const drivenGain = (db, centre = 0) =>
  driven(effectWith(gain), gain.params.idOf(gain.params.refs.gain), { depth: depthOf(db), centre });
const run = (items, input, ...edits) =>
  renderChain(newChain(items), [input], {
    plugins,
    sampleRate: RATE,
    events: edits.map(([atMs, items]) => ({ atMs, chain: newChain(items) })),
  }).output[0];
const levelAt = (output, seconds) => peakDb(output.subarray(seconds * RATE, seconds * RATE + 480));

/** The modified Bessel function of the first kind, by its series. */
function besselI(order, x) {
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  return Array.from(
    { length: 20 },
    (_, k) => (x / 2) ** (2 * k + order) / (factorial(k) * factorial(k + order)),
  ).reduce((a, b) => a + b);
}

test('an LFO on Gain gives the sidebands of theory, and nothing else above -80 dB', () => {
  const input = sine(RATE, 1000, -6);
  const output = run([source(lfo, { rate: 50 }), drivenGain(12, 50)], input);
  // A swing of 6 dB is exp(a sin), whose harmonics are the Bessel functions of a.
  const a = (6 * Math.LN10) / 20;
  for (const order of [-3, -2, -1, 0, 1, 2, 3]) {
    expect(toneDb(output, RATE, 1000 + 50 * order)).toBeCloseTo(-6 + 20 * Math.log10(besselI(Math.abs(order), a)), 1);
  }
  const misses = [0, 1].map((lead) =>
    differenceDb(
      output,
      input.map((sample, i) => sample * Math.exp(a * Math.sin((2 * Math.PI * 50 * (i + lead)) / RATE))),
    ),
  );
  expect(Math.min(...misses)).toBeLessThan(-6 - 80);
});

test('a link carries the modulation, sample for sample', () => {
  const items = [source(lfo, { rate: 7, shape: 'random' }), drivenGain(-9)];
  const input = sine(RATE, 1000, -6, 0.3);
  const shared = fromLink(toLink(newChain(items), 'https://example.org/')).items;
  expect(differenceDb(run(shared, input), run(items, input))).toBe(-Infinity);
  expect(differenceDb(run(items, input), input)).toBeGreaterThan(-20);
});

test('assigning, deepening, moving and removing a source do not click', () => {
  const knob = source(macro, { amount: 100 });
  const target = drivenGain(-20);
  const deeper = { ...target, modulations: drivenGain(-30).modulations };
  const steps = [[knob, target], [knob, deeper], [deeper, knob], [deeper]];
  const output = run(
    [{ ...target, modulations: [] }],
    sine(RATE, 100, -6, 1.6),
    ...steps.map((items, n) => [302.5 + 300 * n, items]),
  );
  expect([0.25, 0.55, 0.85, 1.15, 1.5].map((seconds) => Math.round(levelAt(output, seconds)))).toEqual([
    -6, -26, -36, -36, -6,
  ]);
  expect(peakAboveDb(output, RATE, 2000)).toBeLessThan(-90);
});

test('a follower on another bus ducks Main by its level', () => {
  const listener = source(follower, { floor: -50, range: 40, attack: 0.5, release: 100 }, { input: 1, output: 1 });
  const items = [effectWith(gain, { gain: -10 }, { output: 1 }), listener, drivenGain(-12)];
  const output = run(items, joined(sine(RATE, 1000, -50, 0.3), sine(RATE, 1000, -20, 0.3)));
  expect(levelAt(output, 0.25)).toBeCloseTo(-50, 1);
  expect(levelAt(output, 0.55)).toBeCloseTo(-26, 0);
});

test.each([
  ['gate', [-6, -26, -6, -26]],
  ['trigger', [-6, -6, -26, -26]],
])('a square wave as a %s flips a switch without a click', (mode, levels) => {
  const isTrigger = mode === 'trigger';
  const wave = source(lfo, { rate: 2, shape: 'square' });
  const band = effectWith(eq, { bands: [{ frequency: 100, gain: -20 }] });
  const targets = [
    driven(effectWith(gain, { gain: -20 }), EFFECT_SWITCH_ID, { isTrigger }),
    driven(band, eq.params.idOf(eq.params.refs.bands.items[0].on), { isTrigger }),
  ];
  for (const target of targets) {
    const output = run([wave, target], sine(RATE, 100, -6));
    expect([0.23, 0.48, 0.73, 0.98].map((seconds) => Math.round(levelAt(output, seconds)))).toEqual(levels);
    expect(peakAboveDb(output, RATE, 2000)).toBeLessThan(-90);
  }
});

test.each([
  [{ kind: 'wheel' }, [0xb3, 1, 127], -20],
  [{ kind: 'wheel' }, [0xb3, 2, 127], 0],
  [{ kind: 'controller', controller: 74, channel: 4 }, [0xb3, 74, 127], -20],
  [{ kind: 'controller', controller: 74, channel: 5 }, [0xb3, 74, 127], 0],
  [{ kind: 'bend' }, [0xe0, 0, 64], -10],
  [{ kind: 'notes' }, [0x90, 60, 1], -20],
  [{ kind: 'notes' }, [0x90, 60, 0], 0],
])('MIDI Control set to %o takes %o from its very frame, and gives %i dB', (settings, message, db) => {
  const findPlugin = lookupIn(plugins);
  const program = compile(newChain([source(midi, settings), drivenGain(-20)]), findPlugin);
  const engine = new Engine({ sampleRate: RATE, channelCount: 1, findPlugin, program, onFault: expect.fail });
  const play = () => {
    engine.channels[0].fill(1);
    engine.process(128);
    return engine.channels[0];
  };
  engine.midi.add(40, ...message);
  const first = play();
  expect([first[39] === first[0], first[127] < first[0]]).toEqual([true, db < 0]);
  for (let block = 0; block < 40; block++) play();
  expect(peakDb(play())).toBeCloseTo(db, 2);
});

test('modulations follow their bands when one is removed', () => {
  const { bands } = eq.params.refs;
  const refs = [eq.params.refs.preamp, ...[0, 1, 2].map((position) => bands.items[position].gain)];
  const left = withoutListItem(
    refs.map((ref, depth) => modulation(eq.params.idOf(ref), { depth })),
    eq,
    bands.path,
    1,
  );
  expect(left.map(({ param, depth }) => [paramWithId(eq, param).path.join('.'), depth])).toEqual([
    ['p', 0],
    ['b.0.g', 1],
    ['b.1.g', 3],
  ]);
});
