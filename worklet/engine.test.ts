import { Gain } from '@plugins/basics/gain/plugin';
import { Compressor } from '@plugins/dynamics/compressor/plugin';
import { ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { effectWith, newChain, newEffect, newGroup } from '@/chain';
import { FixedDelay } from '@/dsp';
import { sharedHeap } from '@/dsp/wasm';
import { defineParams, integer } from '@/plugin';
import { differenceDb, impulse, joined, noise, peakAboveDb, peakDb, renderChain, sine } from '@/testing';

const RATE = 48_000;

const delayPlugin = (key, reportsLatency) => ({
  key,
  params: defineParams({ frames: integer({ key: 'f', label: 'Frames', min: 0, max: RATE, default: 100 }) }),
  Processor: class {
    hasTail = !reportsLatency;
    constructor({ frames }, { arena, channelCount }) {
      this.latencyFrames = reportsLatency ? frames : 0;
      this.lines = Array.from({ length: channelCount }, () => new FixedDelay(arena, frames));
    }
    process(channels, frames) {
      for (const [c, line] of this.lines.entries()) line.process(channels[c], frames);
    }
  },
});
const brokenPlugin = (key, misbehave) => ({
  key,
  params: defineParams({}),
  Processor: class {
    blocks = 0;
    process(channels) {
      if (++this.blocks > 10) misbehave(channels);
    }
  },
});

const [gain, eq, compressor] = [new Gain(), new ParametricEq(), new Compressor()];
const [late, echo] = [delayPlugin('late', true), delayPlugin('echo', false)];
const throwing = brokenPlugin('throwing', () => {
  throw new Error('out of luck');
});
const poisonous = brokenPlugin('poisonous', (channels) => channels[0].fill(Number.NaN));
const plugins = [gain, eq, compressor, late, echo, throwing, poisonous];

const gainOf = (db, routing) => effectWith(gain, { gain: db }, routing);
const bell = (db) => effectWith(eq, { bands: [{ frequency: 100, gain: db, q: 1 }] });
const run = (items, input, options = {}) =>
  renderChain(newChain(items), input, { plugins, sampleRate: RATE, ...options });
const at = (atMs, items) => ({ atMs, chain: newChain(items) });
const bits = (channels) => channels.map((samples) => [...new Uint32Array(samples.buffer)]);
const taps = (samples) =>
  Object.fromEntries([...samples.entries()].filter(([, x]) => x !== 0).map(([i, x]) => [i, Number(x.toFixed(3))]));

describe('transparency', () => {
  const awkward = () => joined(Float32Array.of(-0, 1e-42, 3.5, -1), noise(1000));

  test.each([1, 2, 6, 8])('an empty chain passes %i channels bit for bit', (count) => {
    const input = Array.from({ length: count }, awkward);
    expect(bits(run([], input).output)).toEqual(bits(input));
  });

  test('so do effects that are off, in a group that is off, or missing', () => {
    const items = [gainOf(-6, { on: false }), newGroup('', [bell(6)], { on: false }), newEffect('from-the-future')];
    expect(bits(run(items, [awkward()]).output)).toEqual(bits([awkward()]));
  });

  test.each([
    ['the master bypass', { atMs: 10, bypass: true }],
    ['removing everything', at(10, [])],
  ])('%s ends bit-transparent', (_, event) => {
    const input = noise(RATE / 4);
    const { output } = run([bell(6), effectWith(compressor)], [input], { events: [event] });
    expect(bits([output[0].slice(RATE / 8)])).toEqual(bits([input.slice(RATE / 8)]));
  });
});

describe('no clicks', () => {
  const [a, b, c] = [gainOf(-20), bell(6), effectWith(compressor)];
  const slow = effectWith(late, { frames: 1234 });
  const send = gainOf(-3, { output: 1 });
  const back = gainOf(0, { input: 1 });
  const edits = {
    'Gain jumps to -20 dB': [[{ ...a, params: {} }], [a]],
    'a band jumps to +6 dB': [[{ ...b, params: bell(0).params }], [b]],
    'a band changes its type': [[b], [{ ...b, params: eq.params.write({ bands: [{ type: 'highPass' }] }) }]],
    'an effect is bypassed': [
      [a, b],
      [{ ...a, on: false }, b],
    ],
    'an EQ is added': [[], [b]],
    'a compressor is added': [[b], [b, c]],
    'an effect is removed': [[b, a], [b]],
    'effects swap places': [
      [a, b, c],
      [c, b, a],
    ],
    'the whole chain is replaced': [
      [a, b],
      [bell(-9), gainOf(3)],
    ],
    'an effect moves to one channel': [[a], [{ ...a, channels: [1] }]],
    'an echo is added': [[], [effectWith(echo, { frames: 9000 })]],
    'latency appears': [[b], [b, slow]],
    'latency appears on one channel': [[], [{ ...slow, channels: [1] }]],
    'latency appears in a parallel path': [
      [send, back],
      [send, { ...slow, input: 1, output: 1 }, back],
    ],
    'latency changes': [
      [send, slow, back],
      [send, { ...slow, params: { f: 77 } }, back],
    ],
    'a late effect moves': [
      [send, slow, back],
      [slow, send, back],
    ],
  };

  test.each(Object.keys(edits).flatMap((name) => [44_100, 96_000].map((rate) => [name, rate])))(
    'when %s, and back, at %i Hz',
    (name, sampleRate) => {
      const [before, after] = edits[name];
      const tone = sine(sampleRate, 100, -6, 1.5);
      // Both times fall on a crest, where a step would be largest.
      const events = [at(302.5, after), at(902.5, before)];
      const { output } = run(before, [tone, tone], { sampleRate, events });
      expect(differenceDb(output[0], run(before, [tone, tone], { sampleRate }).output[0])).toBeGreaterThan(-30);
      for (const channel of output) expect(peakAboveDb(channel, sampleRate, 2000)).toBeLessThan(-95);
    },
  );

  test('when the master bypass switches', () => {
    const events = [
      { atMs: 302.5, bypass: true },
      { atMs: 602.5, bypass: false },
    ];
    const { output } = run([a, slow], [sine(RATE, 100, -6)], { events });
    expect(peakDb(output[0].subarray(RATE * 0.5, RATE * 0.6))).toBeCloseTo(-6, 2);
    expect(peakAboveDb(output[0], RATE, 2000)).toBeLessThan(-95);
  });

  test('in any storm of edits, which ends as the last chain sounds and leaks no memory', () => {
    const pool = [a, b, send, back, slow, gainOf(-2, { channels: [0] })];
    const storm = fc.array(fc.tuple(fc.integer({ min: 1, max: 90 }), fc.shuffledSubarray(pool)), {
      minLength: 1,
      maxLength: 6,
    });
    const tone = sine(RATE, 100, -12, 1.3);
    const free = sharedHeap().freeBytes;
    fc.assert(
      fc.property(storm, (steps) => {
        let time = 200;
        const events = steps.map(([gap, items]) => {
          time += gap;
          return at(time, items);
        });
        const [stormy] = run(pool, [tone, tone], { events }).output;
        const [calm] = run(steps.at(-1)[1], [tone, tone]).output;
        expect(peakAboveDb(stormy, RATE, 2000)).toBeLessThan(-90);
        expect(differenceDb(stormy.subarray(-1000), calm.subarray(-1000))).toBeLessThan(-100);
      }),
      { numRuns: 60 },
    );
    expect(sharedHeap().freeBytes).toBe(free);
  });
});

describe('during an edit', () => {
  const tone = sine(RATE, 1000, -6);
  const [quiet, flat] = [gainOf(-20), bell(0)];

  test.each([
    ['one quiet chain replaces another', [gainOf(-20), flat]],
    ['a quiet effect moves down', [flat, quiet]],
  ])('the level holds when %s', (_, after) => {
    for (const events of [[at(300, after)], [at(300, after), at(600, [quiet, flat])]]) {
      expect(peakDb(run([quiet, flat], [tone], { events }).output[0])).toBeLessThan(-25.5);
    }
  });

  test('an echo under way survives the edits around it', () => {
    const [delay, first, second] = [effectWith(echo, { frames: 24_000 }), gainOf(0), gainOf(0)];
    const events = [at(100, [first, second, delay]), at(300, [delay, bell(0)]), at(480, [delay])];
    expect(taps(run([delay, first, second], [impulse(RATE)], { events }).output[0])).toEqual({ 24000: 1 });
  });

  test('an effect that moves keeps its state', () => {
    const [long, short] = [effectWith(echo, { frames: 24_000 }), effectWith(echo, { frames: 10 })];
    for (const [before, after] of [
      [
        [long, short],
        [short, long],
      ],
      [
        [short, long],
        [long, short],
      ],
    ]) {
      expect(Object.values(taps(run(before, [impulse(RATE)], { events: [at(100, after)] }).output[0]))).toEqual([1]);
    }
  });
});

describe('routing', () => {
  const click = (count = 2) => Array.from({ length: count }, () => impulse(600));
  const half = 20 * Math.log10(0.5);

  test('a send leaves its input alone and adds to its output; a bus that is not returned is not heard', () => {
    const sends = [gainOf(half, { output: 1 }), gainOf(half, { output: 1 }), gainOf(20, { output: 4 })];
    expect(taps(run([...sends, gainOf(half, { input: 1 })], click()).output[0])).toEqual({ 0: 1.5 });
  });

  test('an effect that is off sends nothing', () => {
    expect(taps(run([gainOf(0, { output: 2, on: false }), gainOf(0, { input: 2 })], click()).output[0])).toEqual({
      0: 1,
    });
  });

  test('an effect works on its channels alone, and is skipped if it has none', () => {
    const items = [
      gainOf(half, { channels: [2, 3] }),
      gainOf(half, { channels: [3] }),
      gainOf(20, { channels: [6, 7] }),
    ];
    expect(run(items, click(6)).output.map((samples) => taps(samples)[0])).toEqual([1, 1, 0.5, 0.25, 1, 1]);
  });

  test.each([
    ['the send', [effectWith(late, {}, { output: 1 }), gainOf(0, { input: 1 })]],
    ['Main', [gainOf(0, { output: 1 }), effectWith(late), gainOf(0, { input: 1 })]],
  ])('parallel paths meet in time when %s is late', (_, items) => {
    const { output, latencyFrames } = run(items, click());
    expect(output.map(taps)).toEqual([{ 100: 2 }, { 100: 2 }]);
    expect(latencyFrames).toBe(100);
  });

  test('channels leave together, and so does the bypassed sound', () => {
    const items = [effectWith(late, {}, { channels: [0] }), effectWith(late, { frames: 30 })];
    expect(run(items, click()).output.map(taps)).toEqual([{ 130: 1 }, { 130: 1 }]);
    const input = [joined(new Float32Array(9600), impulse(600))];
    expect(taps(run([gainOf(-20), ...items], input, { events: [{ atMs: 0, bypass: true }] }).output[0])).toEqual({
      9730: 1,
    });
  });
});

describe('faults', () => {
  test.each([
    [throwing, /out of luck/],
    [poisonous, /not finite/],
  ])('a broken effect is named and taken out, and the music goes on', (plugin, reason) => {
    const faults = [];
    const broken = effectWith(plugin);
    const tone = sine(RATE, 1000, -6);
    const [output] = run([broken, bell(0), gainOf(-6)], [tone], { onFault: (...fault) => faults.push(fault) }).output;
    expect(faults).toEqual([[broken.id, expect.stringMatching(reason)]]);
    expect(output.every(Number.isFinite)).toBe(true);
    expect(peakDb(output.subarray(-4800))).toBeCloseTo(-12, 2);
  });

  test('NaN in the input costs one sample', () => {
    const tone = sine(RATE, 1000, -6);
    const spoiled = tone.with(4800, Number.NaN);
    expect(differenceDb(run([bell(6)], [spoiled]).output[0], run([bell(6)], [tone]).output[0])).toBeLessThan(-120);
  });

  test('an unusable format is refused by name', () => {
    expect(() => run([], [impulse(1)], { sampleRate: 4000 })).toThrow(/4000 Hz/);
    expect(() => run([], Array(9).fill(impulse(1)))).toThrow(/9 channels/);
  });
});
