import { Gain } from '@plugins/basics/gain/plugin';
import { describe, expect, test } from 'vitest';
import { choice, defineParams, frequency, group, percent, toggle } from '@/plugin';
import {
  decaySeconds,
  differenceDb,
  distortionAndNoiseDb,
  distortionDb,
  impulse,
  noise,
  peakAboveDb,
  peakDb,
  render,
  renderRamped,
  responseDb,
  rmsDb,
  sine,
  toneDb,
} from '.';

const RATE = 48_000;
const sum = (a, b) => a.map((sample, i) => sample + b[i]);
const ones = (frames) => new Float32Array(frames).fill(1);

describe('measurements agree with theory', () => {
  test('levels', () => {
    expect(peakDb(sine(RATE, 1000, -6))).toBeCloseTo(-6, 4);
    expect(rmsDb(sine(RATE, 1000, -6))).toBeCloseTo(-9.0103, 3);
    expect(rmsDb(noise(RATE, 0))).toBeCloseTo(10 * Math.log10(1 / 3), 1);
    expect(toneDb(sum(sine(RATE, 997, 0), sine(RATE, 1234.5, -100)), RATE, 1234.5)).toBeCloseTo(-100, 1);
    expect(() => differenceDb(ones(2), ones(3))).toThrow(/2 and 3/);
  });

  test('the response of a two-point average', () => {
    expect(responseDb([0.5, 0.5], RATE, RATE / 4)).toBeCloseTo(-3.0103, 3);
  });

  test('a cubic term gives a third harmonic of a quarter of its size', () => {
    const bent = sine(RATE, 997, 0).map((x) => x + 0.04 * x ** 3);
    expect(distortionDb(bent, RATE, 997)).toBeCloseTo(20 * Math.log10(0.01 / 1.03), 2);
    expect(distortionAndNoiseDb(bent, RATE, 997)).toBeCloseTo(20 * Math.log10(0.01 / 1.03), 2);
  });

  test('an alias counts as noise, not as a harmonic, and a clean tone of any length has neither', () => {
    const aliased = sum(sine(RATE, 997, 0), sine(RATE, 4321, -70));
    expect(distortionDb(aliased, RATE, 997)).toBeLessThan(-140);
    expect(distortionAndNoiseDb(aliased, RATE, 997)).toBeCloseTo(-70, 1);
    expect(distortionAndNoiseDb(sine(RATE, 997, 0, 0.0123, 1), RATE, 997)).toBeLessThan(-140);
  });

  test.each([0.3, 1.2])('a decay of %f s', (seconds) => {
    const tail = noise(2 * RATE).map((x, i) => x * 10 ** ((-3 * i) / RATE / seconds));
    expect(decaySeconds(tail, RATE) / seconds).toBeCloseTo(1, 1);
  });

  test('a decay that is not in the recording is refused', () => {
    expect(() => decaySeconds(noise(RATE), RATE)).toThrow(/35 dB/);
    expect(() => decaySeconds(new Float32Array(9), RATE)).toThrow(/silent/);
  });

  test('a step in level is a click, and a steady tone is not', () => {
    const tone = sine(RATE, 100, -6);
    expect(peakAboveDb(tone, RATE, 2000)).toBeLessThan(-140);
    expect(
      peakAboveDb(
        tone.map((x, i) => (i < 24_120 ? x : 0.99 * x)),
        RATE,
        2000,
      ),
    ).toBeGreaterThan(-60);
  });
});

describe('rendering', () => {
  const params = defineParams({
    inner: group({ key: 'i', label: 'Inner' }, { level: percent({ key: 'l', label: 'Level', default: 100 }) }),
    hz: frequency({ key: 'f', label: 'Frequency', min: 1, max: 16, default: 1 }),
    flip: toggle({ key: 'p', label: 'Flip', default: false }),
    scale: choice({ key: 's', label: 'Scale', default: 'one', options: { one: 'One', ten: 'Ten' } }),
  });
  class Processor {
    constructor(ramps) {
      this.ramps = ramps;
    }
    process([samples], frames) {
      const { inner, hz, flip, scale } = this.ramps;
      const factor = (flip ? -1 : 1) * (scale === 'ten' ? 10 : 1);
      for (let i = 0; i < frames; i++) samples[i] *= factor * inner.level.samples[i] * hz.samples[i];
    }
  }
  const ramped = (frames, from, to) => [
    ...renderRamped({ key: 'x', params, Processor }, RATE, [ones(frames)], from, to)[0],
  ];

  test('constant settings hold from the first frame', () => {
    expect(peakDb(render(new Gain(), RATE, [impulse(4)], { gain: -20 })[0])).toBeCloseTo(-20, 4);
  });

  test('a change starts on its frame', () => {
    const [output] = render(new Gain(), RATE, [ones(RATE)], {}, { atMs: 500, set: { gain: -20 } });
    expect(output.findIndex((x) => x < 1)).toBe(RATE / 2);
  });

  test('ramps follow the travel of the control, across blocks', () => {
    expect(ramped(5, { inner: { level: 0 } }, { inner: { level: 100 } })).toEqual([0, 0.25, 0.5, 0.75, 1]);
    expect(ramped(5, {}, { hz: 16 })).toEqual([1, 2, 4, 8, 16]);
    expect(ramped(1001, {}, { inner: { level: 0 } })[750]).toBe(0.25);
  });

  test('switches and choices flip midway, while ramps go on', () => {
    expect(ramped(4, {}, { flip: true, scale: 'ten', hz: 8 })).toEqual([1, 2, -40, -80]);
  });
});
