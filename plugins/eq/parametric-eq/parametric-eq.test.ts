import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { effectWith, newChain } from '@/chain';
import { responseOf } from '@/dsp/filter-response';
import { fromLink, toLink } from '@/formats/link';
import {
  type Change,
  cookbookDb,
  cookbookFiltered,
  differenceDb,
  impulse,
  noise,
  peakAboveDb,
  peakDb,
  render,
  renderFully,
  responseDb,
  type SettingsFor,
  sine,
  toneDb,
} from '@/testing';
import { peakDbOf } from '../peak-finder';
import { sectionsOf } from './bands';
import { ParametricEq, params } from './plugin';

type Settings = SettingsFor<ParametricEq>;
type Bands = NonNullable<Settings['bands']>;

const RATE = 48_000;
const eq = new ParametricEq();
const sectionsFor = (bands: Bands) => sectionsOf(params.read(params.write({ bands })).bands);
const THIRD_OCTAVES = Array.from({ length: 30 }, (_, i) => 20 * 2 ** (i / 3));

/** As AutoEq writes them: whole hertz, tenths of a decibel, and two decimals of Q. */
const HEADPHONE = [
  { type: 'lowShelf', frequency: 105, gain: 6.4, q: 0.7 },
  { type: 'bell', frequency: 8816, gain: 5.1, q: 1.42 },
  { type: 'bell', frequency: 118, gain: -3.1, q: 0.53 },
  { type: 'bell', frequency: 37, gain: 0.7, q: 3.96 },
  { type: 'bell', frequency: 3169, gain: -1.7, q: 3.89 },
  { type: 'highShelf', frequency: 10_000, gain: -2.1, q: 0.7 },
  { type: 'bell', frequency: 1227, gain: -1.2, q: 2.53 },
  { type: 'bell', frequency: 2055, gain: 1.2, q: 3.23 },
  { type: 'bell', frequency: 587, gain: -0.4, q: 1.19 },
  { type: 'bell', frequency: 5332, gain: -1.1, q: 5.75 },
] as const;

describe.each([false, true])('with linear phase %s', (linearPhase) => {
  test.each([44_100, 96_000])('the drawn curve, the sound and the cookbook agree at %i Hz', (rate) => {
    const bands = [
      ...HEADPHONE,
      { type: 'highPass', frequency: 25, gain: 0, q: 0.9 },
      { type: 'lowPass', frequency: 15_000, gain: 0, q: 0.6 },
      { type: 'notch', frequency: 900, gain: 0, q: 6 },
      { type: 'allPass', frequency: 300, gain: 0, q: 1 },
      { type: 'bandPass', frequency: 700, gain: 0, q: 0.05 },
    ] as const;
    const [response] = render(eq, rate, [impulse(1.4 * rate)], { bands, linearPhase });
    const drawn = responseOf(sectionsFor(bands), rate);
    for (const hz of THIRD_OCTAVES) {
      expect(drawn(hz)).toBeCloseTo(cookbookDb(bands, rate, hz), 4);
      expect(Math.abs(responseDb(response, rate, hz) - drawn(hz))).toBeLessThan(linearPhase ? 0.1 : 0.001);
    }
  });

  // The gains from the left input to the left and right outputs, and from the right input to the right output.
  test.each([
    ['both', 4, 0, 4],
    ['left', 4, 0, 1],
    ['right', 1, 0, 4],
    ['mid', 2.5, 1.5, 2.5],
    ['side', 2.5, -1.5, 2.5],
  ] as const)('a band on %s reaches only that', (placement, leftToLeft, leftToRight, rightToRight) => {
    const settings = { linearPhase, bands: [{ frequency: 1000, gain: 20 * Math.log10(4), placement }] };
    const tone = sine(RATE, 1000, -20, 0.4);
    const silence = new Float32Array(tone.length);
    const expectGain = (output: Float32Array, gain: number) =>
      expect(
        differenceDb(
          output.subarray(-480),
          tone.slice(-480).map((x) => gain * x),
        ),
      ).toBeLessThan(-80);
    const fromLeft = render(eq, RATE, [tone, silence, tone], settings);
    expectGain(fromLeft[0], leftToLeft);
    expectGain(fromLeft[1], leftToRight);
    expectGain(fromLeft[2], placement === 'both' ? 4 : 1);
    expectGain(render(eq, RATE, [silence, tone], settings)[1], rightToRight);
    expectGain(render(eq, RATE, [tone], settings)[0], leftToLeft + leftToRight);
  });

  test('mid and side bands come after left and right ones, in any order of the list', () => {
    const bands = [
      { gain: -40, placement: 'side' },
      { gain: 12, placement: 'left' },
    ] as const;
    const [, right] = render(eq, RATE, [sine(RATE, 1000, -20), new Float32Array(RATE)], { linearPhase, bands });
    expect(toneDb(right.subarray(RATE / 2), RATE, 1000)).toBeCloseTo(-20 + 12 + 20 * Math.log10(0.495), 1);
  });

  test('a lone channel gets the left and mid bands', () => {
    const bands = (['left', 'right', 'mid', 'side'] as const).map((placement, i) => ({ placement, gain: 2 ** i }));
    const [output] = render(eq, RATE, [sine(RATE, 1000, -20)], { linearPhase, bands });
    expect(toneDb(output.subarray(RATE / 2), RATE, 1000)).toBeCloseTo(-20 + 1 + 4, 2);
  });

  test('a band above half the rate is skipped', () => {
    const bands = [
      { frequency: 17_000, gain: 12 },
      { type: 'highPass', frequency: 16_000 },
    ] as const;
    const input = noise(16_000);
    const { output, latencyFrames } = renderFully(eq, 32_000, [input], { linearPhase, bands });
    expect(differenceDb(output[0].subarray(latencyFrames), input.subarray(0, 16_000 - latencyFrames))).toBeLessThan(
      -120,
    );
  });

  test('the automatic preamp puts the peak at 0 dB, in place of the manual one', () => {
    const bands = [
      { frequency: 1000, gain: 6 },
      { frequency: 1000, gain: 3, q: 8 },
    ];
    const [output] = render(eq, RATE, [sine(RATE, 1000, -6)], { linearPhase, bands, autoPreamp: true, preamp: -20 });
    expect(toneDb(output.subarray(RATE / 2), RATE, 1000)).toBeCloseTo(-6, 2);
  });

  test('a jump from 0 to +6 dB does not click', () => {
    const jump = { atMs: 402.5, set: { bands: [{ frequency: 100, gain: 6 }] } };
    const [output] = render(eq, RATE, [sine(RATE, 100, -6)], { linearPhase, bands: [{ frequency: 100 }] }, jump);
    expect(peakDb(output.subarray(-4800))).toBeCloseTo(0, 1);
    expect(peakAboveDb(output, RATE, 2000, 0.3)).toBeLessThan(-90);
  });
});

test('linear phase gives a symmetric response, centred on the reported latency', () => {
  const { output, latencyFrames } = renderFully(eq, RATE, [impulse(2 * RATE)], { linearPhase: true, bands: HEADPHONE });
  const response = output[0].slice(0, 2 * latencyFrames + 1);
  expect(response[latencyFrames]).toBeGreaterThan(0.5);
  expect(differenceDb(response, response.toReversed())).toBeLessThan(-120);
});

test.each([
  [60, 2, 6, 170],
  [30, 2, -9, 340],
  [40, 5, 12, 680],
])('linear phase resolves %i Hz, Q %i, %i dB with a delay of %i ms', (frequency, q, gain, ms) => {
  const band = { type: 'bell', frequency, q, gain } as const;
  const { output, latencyFrames } = renderFully(eq, 8000, [impulse(12_000)], { linearPhase: true, bands: [band] });
  expect(latencyFrames).toBe(8 * ms);
  for (let hz = frequency / 2; hz < 2 * frequency; hz += frequency / 20) {
    expect(Math.abs(responseDb(output[0], 8000, hz) - cookbookDb([band], 8000, hz))).toBeLessThan(0.1);
  }
});

test.each(['6', '18', '48', '96'] as const)('a pass of %s dB/oct is a Butterworth filter', (slope) => {
  const bands = [{ type: 'highPass', frequency: 200, q: Math.SQRT1_2, slope }] as const;
  const [response] = render(eq, RATE, [impulse(RATE / 2)], { bands });
  for (const hz of [130, 200, 260]) {
    expect(responseDb(response, RATE, hz)).toBeCloseTo(-10 * Math.log10(1 + (200 / hz) ** (Number(slope) / 3)), 1);
  }
});

test('a 20 Hz band at 192 kHz keeps noise and distortion below -130 dBFS', () => {
  const band = { type: 'bell', frequency: 20, gain: 12, q: 4 } as const;
  const input = sine(192_000, 20, -13, 2);
  const [output] = render(eq, 192_000, [input], { bands: [band] });
  expect(differenceDb(output, cookbookFiltered(band, 192_000, input))).toBeLessThan(-130);
  expect(peakAboveDb(output, 192_000, 200, 1)).toBeLessThan(-130);
});

test.each(['bell', 'lowShelf', 'highShelf', 'lowPass', 'highPass', 'notch'] as const)(
  'a %s thrown across the whole range every 30 ms stays bounded and quiet',
  (type) => {
    const at = (frequency: number) => ({ bands: [{ type, frequency, gain: 12, q: 2 }] });
    const throws = (low: number, high: number): Change<ParametricEq>[] =>
      Array.from({ length: 20 }, (_, i) => ({ atMs: 150 + 30 * i, set: at(i % 2 ? low : high) }));
    const [wild] = render(eq, RATE, [noise(RATE, -20)], at(5), ...throws(5, 40_000));
    expect(peakDb(wild)).toBeLessThan(3);
    const [tone] = render(eq, RATE, [sine(RATE, 100, -18)], at(30), ...throws(30, 600));
    expect(peakAboveDb(tone, RATE, 2000)).toBeLessThan(-90);
  },
);

test('the automatic preamp follows a drag without a click or a rise in level', () => {
  const at = (gain: number) => ({ autoPreamp: true, bands: [{ frequency: 100, gain }] });
  const drag = Array.from({ length: 24 }, (_, i) => ({ atMs: 150 + 17 * i, set: at(i < 12 ? i : 24) }));
  const input = [sine(RATE, 100, -6), sine(RATE, 10_000, -6)];
  const [atPeak, farAway] = render(eq, RATE, input, at(0), ...drag);
  expect(peakDb(atPeak)).toBeLessThan(-5.5);
  expect(peakAboveDb(atPeak, RATE, 2000)).toBeLessThan(-90);
  expect(toneDb(farAway.subarray(-4800), RATE, 10_000)).toBeCloseTo(-30, 1);
});

test('the automatic preamp never raises the level', () => {
  const bands = [
    { type: 'lowShelf', gain: -6 },
    { type: 'highShelf', gain: -6 },
  ] as const;
  const [response] = render(eq, RATE, [impulse(4800)], { autoPreamp: true, bands });
  expect(responseDb(response, RATE, 1000)).toBeCloseTo(-6, 1);
});

test('the peak is found within 0.1 dB of a dense search', () => {
  const between = (low: number, high: number) => fc.nat(1000).map((n) => low * (high / low) ** (n / 1000));
  const band = fc.record({
    type: fc.constantFrom(...(['bell', 'lowShelf', 'highShelf', 'lowPass', 'highPass', 'notch'] as const)),
    frequency: between(20, 20_000),
    q: between(0.2, 30),
    gain: fc.integer({ min: -18, max: 18 }),
  });
  const dense = Array.from({ length: 20_000 }, (_, i) => 0.1 * 239_999 ** (i / 19_999));
  const property = fc.property(fc.array(band, { minLength: 1, maxLength: 8 }), (bands) => {
    const sections = sectionsFor(bands);
    const highest = Math.max(...dense.map(responseOf(sections, RATE)));
    expect(Math.abs(peakDbOf(sections, RATE) - highest)).toBeLessThan(0.1);
  });
  fc.assert(property, { numRuns: 60 });
});

test('a link to a ten-band headphone correction takes at most 250 characters', () => {
  const effect = effectWith(eq, { preamp: -6.3, bands: HEADPHONE });
  const link = toLink(newChain([effect]), 'https://someone.example.org/tonepath/v1/');
  expect(link.length).toBeLessThanOrEqual(250);
  expect(fromLink(link)).toMatchObject({ items: [{ params: effect.params }] });
});
