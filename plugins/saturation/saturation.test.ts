import { describe, expect, test } from 'vitest';
import { gainToDb } from '@/dsp';
import { CURVES, type Curve } from '@/dsp/waveshaper';
import {
  differenceDb,
  distortionDb,
  impulse,
  noise,
  peakDb,
  render,
  renderFully,
  responseDb,
  rmsDb,
  sine,
  toneDb,
} from '@/testing';
import { worstAliasDb } from '@/testing/aliases';
import { Clipper } from './clipper/plugin';
import { DynamicSaturation } from './dynamic-saturation/plugin';
import { Exciter } from './exciter/plugin';
import { Harmonics } from './harmonics/plugin';
import { MultibandSaturation } from './multiband-saturation/plugin';
import { Saturator } from './saturator/plugin';
import { SubSynth } from './sub-synth/plugin';

const RATE = 48_000;

/** The settled answer to a sine. */
function answer(plugin, settings, hz: number, db = -6, rate = RATE): Float32Array {
  const seconds = hz < 500 ? 0.5 : 0.05;
  return render(plugin, rate, [sine(rate, hz, db, 2 * seconds)], settings)[0].subarray(seconds * rate);
}

const aliasDb = (plugin, settings, rate = RATE): number =>
  worstAliasDb(answer(plugin, settings, 10_000, -6, rate), rate, 10_000);

describe('aliases of 10 kHz at -6 dBFS', () => {
  test.each(Object.keys(CURVES) as Curve[])('are 80 dB down in the %s curve at 12 dB of drive', (curve) => {
    for (const bias of [0, 30]) {
      expect(aliasDb(new Saturator(), { curve, bias, drive: 12 })).toBeLessThan(-80);
    }
  });

  test.each(['both', 'top', 'bottom'])('are 60 dB down in the Clipper at 12 dB of drive, on %s', (side) => {
    for (const level of [0, -3, -6]) {
      expect(aliasDb(new Clipper(), { side, level, drive: 12 })).toBeLessThan(-60);
    }
  });

  test.each([
    ['standard', 14],
    ['high', 20],
    ['highest', 26],
  ])('are 80 dB down at %s quality up to %i dB of drive, and not far beyond', (quality, drive) => {
    expect(aliasDb(new Saturator(), { quality, drive })).toBeLessThan(-80);
    expect(aliasDb(new Saturator(), { quality, drive: drive + 6 })).toBeGreaterThan(-80);
  });

  test.each([new Harmonics(), new Exciter(), new MultibandSaturation()])('are 80 dB down in $name', (plugin) => {
    expect(aliasDb(plugin, {})).toBeLessThan(-80);
  });
});

describe.each([44_100, 48_000, 96_000, 192_000])('at %i Hz', (rate) => {
  test.each([
    [new Saturator(), { drive: -20 }],
    [new Saturator(), { drive: -20, quality: 'high' }],
    [new Clipper(), {}],
  ])('dry and wet are aligned at any mix (%#)', (plugin, settings) => {
    const input = sine(rate, 15_000, -20, 0.02);
    for (const mix of [0, 30, 50, 100]) {
      const { output, latencyFrames } = renderFully(plugin as Saturator, rate, [input], { ...settings, mix } as object);
      const expected = input.subarray(300, input.length - latencyFrames);
      expect(differenceDb(output[0].subarray(300 + latencyFrames), expected)).toBeLessThan(mix === 0 ? -200 : -75);
    }
  });

  test('a neutral Multiband Saturation is flat', () => {
    for (const band of [{ mix: 0 }, { drive: -20, mix: 50 }]) {
      const [response] = render(new MultibandSaturation(), rate, [impulse(rate / 4)], { bands: [band, band, band] });
      for (const hz of [50, 200, 1000, 4000, 19_000]) expect(responseDb(response, rate, hz)).toBeCloseTo(0, 1);
    }
  });

  test.skipIf(rate === RATE).each([
    [new Saturator(), { drive: 15, bias: 40 }, 3000],
    [new Clipper(), { drive: 12, side: 'top' }, 3000],
    [new Harmonics(), {}, 3000],
    [new Exciter(), {}, 3000],
    [new MultibandSaturation(), { bands: [{}, { drive: 15, bias: 40 }, {}] }, 1000],
    [new DynamicSaturation(), {}, 100],
    [new SubSynth(), { octave: 'above' }, 60],
  ])('the sound is that at 48 kHz (%#)', (plugin, settings, hz) => {
    const [here, there] = [rate, RATE].map((at) => answer(plugin, settings, hz, -6, at));
    for (const order of plugin instanceof SubSynth ? [1, 2, 4] : [1, 2, 3]) {
      expect(Math.abs(toneDb(here, rate, order * hz) - toneDb(there, RATE, order * hz))).toBeLessThan(0.15);
    }
  });
});

describe('Saturator', () => {
  test('the fold makes the harmonics that Bessel functions give', () => {
    // sin(2 sin t) = 2 (J1(2) sin t + J3(2) sin 3t + J5(2) sin 5t + ...)
    const output = answer(new Saturator(), { curve: 'fold', drive: gainToDb(2) }, 1000, 0);
    const relative = (order: number): number => toneDb(output, RATE, 1000 * order) - toneDb(output, RATE, 1000);
    expect(relative(3)).toBeCloseTo(gainToDb(0.128943 / 0.576725), 2);
    expect(relative(5)).toBeCloseTo(gainToDb(0.00703963 / 0.576725), 2);
    expect(relative(2)).toBeLessThan(-110);
  });

  test('bias adds the second harmonic of the Taylor series, and no offset', () => {
    const output = answer(new Saturator(), { drive: 0, bias: 50 }, 100, -26);
    const expected = gainToDb((10 ** (-26 / 20) * Math.tanh(0.5)) / 2);
    expect(toneDb(output, RATE, 200) - toneDb(output, RATE, 100)).toBeCloseTo(expected, 1);
    expect(Math.abs(output.reduce((a, b) => a + b) / output.length)).toBeLessThan(1e-6);
  });

  test.each([-20, 0, 12, 24, 36])('%i dB of drive keeps a tone at -10 dBFS within 2 dB', (drive) => {
    expect(Math.abs(rmsDb(answer(new Saturator(), { drive }, 1000, -10)) + 13)).toBeLessThan(2);
  });

  test('the view is told the peak of the input', () => {
    const { measurements } = renderFully(new Saturator(), RATE, [sine(RATE, 1000, -12, 0.1)], { drive: 20 });
    expect(gainToDb(measurements[2][0])).toBeCloseTo(-12, 2);
  });
});

test('the Clipper cuts at its level, with the harmonics of a clipped sine', () => {
  const output = answer(new Clipper(), { level: gainToDb(0.5) }, 100, 0);
  const angle = Math.asin(0.5);
  expect(peakDb(output)).toBeCloseTo(-6.02, 1);
  expect(toneDb(output, RATE, 100)).toBeCloseTo(gainToDb((2 * angle + Math.sin(2 * angle)) / Math.PI), 2);
  expect(toneDb(output, RATE, 300)).toBeCloseTo(
    gainToDb((2 * Math.sin(2 * angle) + Math.sin(4 * angle)) / (6 * Math.PI)),
    2,
  );
});

test.each(['second', 'third', 'fourth', 'fifth'].map((name, i) => [name, i + 2] as const))(
  'the %s of Harmonics is the top term of a power of a sine',
  (name, order) => {
    const output = answer(new Harmonics(), { second: 0, third: 0, [name]: 20, drive: -3 }, 1000);
    expect(toneDb(output, RATE, 1000 * order)).toBeCloseTo(-6 + gainToDb(0.2) + (order - 1) * (-9 - 6.0206), 1);
    expect(toneDb(output, RATE, 1000 * (order + 1))).toBeLessThan(-120);
  },
);

test('the Exciter lifts and distorts the treble, and leaves the bass', () => {
  const settings = { frequency: 1000, slope: '12', drive: 0, bias: 0, amount: 100 };
  expect(toneDb(answer(new Exciter(), settings, 15_000, -40), RATE, 15_000)).toBeCloseTo(-40 + gainToDb(2.03), 1);
  expect(distortionDb(answer(new Exciter(), settings, 4000), RATE, 4000)).toBeGreaterThan(-45);
  expect(distortionDb(answer(new Exciter(), settings, 100), RATE, 100)).toBeLessThan(-100);
});

test('Multiband Saturation distorts only the band that is driven', () => {
  const settings = { bands: [{ drive: 20 }, { mix: 0 }, { mix: 0 }] };
  expect(distortionDb(answer(new MultibandSaturation(), settings, 60), RATE, 60)).toBeGreaterThan(-15);
  expect(distortionDb(answer(new MultibandSaturation(), settings, 2000), RATE, 2000)).toBeLessThan(-100);
});

test('Dynamic Saturation is the Saturator below its resonance, and clean above', () => {
  const curve = { drive: 12, bias: 0 };
  const thd = (plugin, settings, hz): number => distortionDb(answer(plugin, settings, hz), RATE, hz);
  expect(thd(new DynamicSaturation(), { ...curve, resonance: 4000 }, 100)).toBeCloseTo(
    thd(new Saturator(), curve, 100),
    1,
  );
  expect(thd(new DynamicSaturation(), curve, 3000)).toBeLessThan(-100);
});

describe('Sub Synth', () => {
  const alone = { dry: 0, level: 100, lowCutSlope: '0', highCutSlope: '0' };

  test.each([60, 80, 100])('makes a clean tone an octave below %i Hz, at its level', (hz) => {
    const output = answer(new SubSynth(), alone, hz, -12);
    expect(Math.abs(toneDb(output, RATE, hz / 2) + 12)).toBeLessThan(0.5);
    expect(distortionDb(output, RATE, hz / 2)).toBeLessThan(-30);
  });

  test('gives all channels the same octave below', () => {
    const [left, right] = render(new SubSynth(), RATE, [noise(9600, -6, 1), noise(9600, -6, 2)], alone);
    expect(peakDb(left)).toBeGreaterThan(-50);
    expect(differenceDb(left, right)).toBe(-Infinity);
  });

  test('the octave above is that of a rectified sine', () => {
    const output = answer(new SubSynth(), { ...alone, octave: 'above' }, 100);
    expect(toneDb(output, RATE, 200)).toBeCloseTo(-6 + gainToDb(4 / (3 * Math.PI)), 1);
  });

  test('treble does not alias into the bass', () => {
    // Unfiltered, the sixth harmonic would land on 60 Hz, 29 dB under the tone.
    const [output] = render(new SubSynth(), RATE, [sine(RATE, 8010, 0)], { ...alone, octave: 'above' });
    for (const hz of [60, 120, 240]) expect(toneDb(output.subarray(RATE / 2), RATE, hz)).toBeLessThan(-70);
  });
});
