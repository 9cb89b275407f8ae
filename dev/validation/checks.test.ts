// Each check is proven by a plugin that is broken in just the way that the check looks for.

import { describe, expect, test, vi } from 'vitest';
import { FixedDelay, Random } from '@/dsp';
import { sharedHeap } from '@/dsp/wasm';
import { choice, continuous, data, defineParams, gain, list, percent } from '@/plugin';
import { builtInSubject } from './built-in';
import { runCheck } from './check';
import { CHECKS, validate } from './validate';

const level = gain({ key: 'g', label: 'Level', minDb: -24, maxDb: 0, defaultDb: 0 });

/** `next` gives one output sample; `self` is the processor, and `self.state` has a number for each channel. */
function pluginWith({ next = (x) => x, setUp = () => {}, fields = {}, ...overrides } = {}) {
  class Processor {
    constructor(ramps, host) {
      Object.assign(this, { ramps, host, state: new Float64Array(host.channelCount) });
      setUp(this);
    }
    process(channels, frames) {
      for (const [c, samples] of channels.entries()) {
        for (let i = 0; i < frames; i++) samples[i] = next(samples[i], this, c, i) * this.ramps.level.samples[i];
      }
    }
  }
  return {
    key: 'trial',
    name: 'Trial',
    description: 'For tests.',
    explanation: 'It turns the sound down by 1.5 dB or more. Use it in tests.',
    params: defineParams({ level, ...fields }),
    presets: { Quiet: { level: -6 } },
    Processor,
    ...overrides,
  };
}

const lowPass = (keepOf, floor) => (x, self, c) => {
  self.state[c] = x + keepOf(self.host.sampleRate) * (self.state[c] - x);
  if (Math.abs(self.state[c]) < floor) self.state[c] = 0;
  return self.state[c];
};
const keepAt = (hz) => (sampleRate) => Math.exp((-2 * Math.PI * hz) / sampleRate);

function delayed(frames, reported) {
  const setUp = (self) => {
    const lines = Array.from(self.state, () => new FixedDelay(self.host.arena, frames));
    self.latencyFrames = reported;
    self.process = (channels, count) => lines.map((line, c) => line.process(channels[c], count));
  };
  return { setUp };
}

function echo(floor) {
  const setUp = (self) => {
    self.hasTail = true;
    self.lines = Array.from(self.state, () => new Float32Array(Math.round(0.11 * self.host.sampleRate)));
  };
  const next = (x, { lines, state }, c) => {
    const y = x + 0.5 * lines[c][state[c]];
    lines[c][state[c]] = Math.abs(y) < floor ? 0 : y;
    state[c] = (state[c] + 1) % lines[c].length;
    return y;
  };
  return { setUp, next };
}

const amount = percent({ key: 'a', label: 'Amount', default: 50 });
const unchecked = data({ key: 'c', label: 'Curve', default: [], check: (value) => value });
const shared = { starts: 0, state: new Float64Array(8) };
const fail = (message) => {
  throw new Error(message);
};

const ERRORS = [
  ['contract', 'no process method', { Processor: class {} }, /no process method/],
  ['contract', 'no name', { name: undefined }, /no name/],
  ['help', 'one sentence', { explanation: 'It does things.' }, /1 sentence;/],
  ['help', 'no presets', { presets: {} }, /no named presets/],
  ['help', 'a preset out of range', { presets: { Loud: { level: 6 } } }, /"Loud".*level/],
  [
    'round-trip',
    'a preset that a link cannot hold',
    { fields: { curve: unchecked }, presets: { Steep: { curve: [Infinity] } } },
    /Curve changes when the preset "Steep" is saved/,
  ],
  [
    'bad-values',
    'data that is not checked',
    { fields: { curve: unchecked } },
    /Curve does not keep its value when given NaN/,
  ],
  [
    'enable',
    'it cannot start again',
    { setUp: () => ++shared.starts > 2 && fail('Already started.') },
    /Already started/,
  ],
  [
    'finite',
    'division by zero at one end',
    { fields: { amount }, next: (x, { ramps }) => x / ramps.amount.value },
    /Amount at 0.*NaN/,
  ],
  ['finite', 'the logarithm of silence', { next: (x) => x * Math.log(Math.abs(x)) }, /NaN at frame 0/],
  [
    'finite',
    'a fault in the last item that a list can hold',
    {
      fields: { taps: list({ key: 't', label: 'Tap', maxCount: 4 }, { amount }) },
      next: (x, { ramps }) => x * [1, 1, 1, 1][ramps.taps.length],
    },
    /Tap count at 4/,
  ],
  ['channels', 'state for two channels', { next: (x, _, c) => x * [1, 1][c] }, /3 ch.*Channel 3 puts out NaN/],
  [
    'rates',
    'a buffer sized for 48 kHz',
    { next: (x, { host }) => x * new Float32Array(5)[Math.floor(host.sampleRate / 1e4)] },
    /192000 Hz/,
  ],
  [
    'outer-rates',
    'a corner above Nyquist',
    { next: (x, { host }) => x * Math.sqrt(host.sampleRate / 2 - 5000) },
    /8000 Hz/,
  ],
  ['block-size', 'state lost between blocks', { next: (x, _, __, i) => (i === 0 ? 0 : x) }, /uneven blocks/],
  ['reset', 'unseeded noise', { next: (x) => x + 1e-3 * Math.random() }, /second run differs/],
  [
    'independence',
    'state shared by all instances',
    {
      setUp: (self) => Object.assign(self, { state: shared.state.fill(0) }),
      next: lowPass(keepAt(500), 1e-20),
    },
    /second instance/,
  ],
  ['measurements', 'louder while watched', { next: (x, { host }) => (host.watched ? 2 * x : x) }, /watching/],
  ['measurements', 'no count', { setUp: (self) => Object.assign(self, { measure: () => 1e9 }) }, /measure returns/],
  ['latency', 'latency that is not reported', delayed(64, undefined), /reports 0 frames, but an impulse takes 64/],
  ['latency', 'one frame too few', delayed(64, 63), /reports 63 frames/],
  ['latency', 'one frame too many', delayed(64, 65), /reports 65 frames/],
  [
    'parameter-clicks',
    'a gain read once per block',
    { fields: { amount }, next: (x, { ramps }) => x * ramps.amount.value },
    /^Amount clicks/,
  ],
  [
    'parameter-clicks',
    'a choice whose processor starts with a late jolt',
    {
      fields: { mode: choice({ key: 'm', label: 'Mode', default: 'a', options: { a: 'A', b: 'B' } }) },
      setUp: (self) => Object.assign(self, { isLate: self.ramps.mode === 'b' && shared.starts++ === 1 }),
      next: (x, { state, isLate }, c) => (isLate && ++state[c] === 3000 ? 0.1 : x),
    },
    /^Mode clicks/,
  ],
  [
    'parameter-clicks',
    'a click that only a later preset reveals',
    {
      fields: { amount, mode: choice({ key: 'm', label: 'Mode', default: 'a', options: { a: 'A', b: 'B' } }) },
      presets: { First: {}, Second: { mode: 'b' } },
      next: (x, { ramps }) => (ramps.mode === 'b' ? x * ramps.amount.value : x),
    },
    /^Amount clicks.*"Second"/,
  ],
  [
    'edit-clicks',
    'a step soon after it starts in mid-stream',
    { next: (x, { state }, c) => (++state[c] < 2000 && shared.starts > 3 ? 0.5 * x : x), setUp: () => shared.starts++ },
    /Inserting it clicks/,
  ],
  ['denormals', 'a slow filter that is never cut off', { next: lowPass(keepAt(1), 0) }, /processor\.state decays/],
  [
    'denormals',
    'a fast single-precision filter that is never cut off',
    { setUp: (self) => Object.assign(self, { state: new Float32Array(2) }), next: lowPass(keepAt(2000), 0) },
    /processor\.state decays/,
  ],
];

const WARNINGS = [
  [
    'round-trip',
    'a display that cannot be typed',
    { fields: { size: continuous({ key: 's', label: 'Size', min: 0, max: 1, default: 0, display: () => 'big' }) } },
    /"big", which cannot be typed/,
  ],
  ['rates', 'a filter tuned in samples', { next: lowPass(() => 0.95, 1e-20) }, /differs by \d+\.\d dB/],
  ['denormals', 'an echo that is never cut off', echo(0), /rings on/],
];

function resultOf(id, subject) {
  shared.starts = 0;
  return runCheck(
    CHECKS.find((check) => check.id === id),
    subject,
  );
}

describe.each([
  ['error', ERRORS],
  ['warning', WARNINGS],
])('gives the status %s', (status, cases) => {
  test.each(cases)('%s: %s', (id, _, fault, reason) => {
    const subject = builtInSubject(pluginWith(fault));
    expect(resultOf(id, subject)).toMatchObject({ status, reason: expect.stringMatching(reason) });
  });
});

test('a heavy effect gets a warning, and never an error', () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const costing = (msPerFrame) => {
    const next = (x) => {
      now += msPerFrame / 2;
      return x;
    };
    return resultOf('cost', builtInSubject(pluginWith({ next })));
  };
  const [light, heavy] = [costing(1e-4), costing(1)];
  clock.mockRestore();
  expect(light).toMatchObject({ status: 'pass', reason: expect.stringContaining('100 ns') });
  expect(heavy.status).toBe('warning');
});

test('every check has a broken plugin', () => {
  const proven = new Set([...ERRORS.map(([id]) => id), 'cost']);
  expect(CHECKS.map(({ id }) => id).filter((id) => !proven.has(id))).toEqual([]);
});

test.each([
  ['a gain', {}],
  ['a filter', { next: lowPass(keepAt(500), 1e-20) }],
  ['an echo', echo(1e-20)],
  ['a look-ahead delay', delayed(480, 480)],
  ['a clipper, whose harmonics are no click', { next: (x) => Math.max(-0.2, Math.min(0.2, x)) }],
  [
    'seeded hiss',
    {
      setUp: (self) => Object.assign(self, { hiss: [...self.state].map((_, c) => new Random(c)) }),
      next: (x, { hiss }, c) => x + 1e-3 * hiss[c].next(),
    },
  ],
])('%s, written well, passes everything and leaks no memory', (_, recipe) => {
  const free = sharedHeap().freeBytes;
  const results = validate(builtInSubject(pluginWith(recipe)));
  expect(results.filter(({ id, status }) => status !== 'pass' && id !== 'cost')).toEqual([]);
  expect(sharedHeap().freeBytes).toBe(free);
});

test('what a contract does not promise is a warning at most', () => {
  const subject = { ...builtInSubject(pluginWith(delayed(64, 0))), promises: (id) => id !== 'latency' };
  expect(resultOf('latency', subject).status).toBe('warning');
});

test('a subject that keeps its own settings is caught losing them, or taking any number', () => {
  const subject = builtInSubject(pluginWith());
  const loose = {
    ...subject.knobs[0],
    get: ({ g = 0 }) => g,
    set: (old, g) => (typeof g === 'number' && !Number.isNaN(g) ? { g } : old),
  };
  expect(resultOf('round-trip', { ...subject, reopen: () => ({}) }).reason).toMatch(/saved as -24, opens as 0/);
  expect(resultOf('bad-values', { ...subject, knobs: [loose] }).reason).toMatch(/outside -24 to 0/);
  expect(resultOf('enable', { ...subject, switchProblems: () => ['It stays on.'] }).status).toBe('error');
});
