import { expect, test } from 'vitest';
import { differenceDb, render, toneDb } from '@/testing';
import { bandLevels } from '@/testing/band-level';
import { harmonicsDb } from './harmonics';
import { Hum, params } from './plugin';

const hum = new Hum();

test.each([44_100, 192_000])("the harmonics are a sawtooth's, with the even ones scaled, at %i Hz", (rate) => {
  const settings = { frequency: 60, level: -20, buzz: 12_000, even: 25, drift: 0 };
  const [out] = render(hum, rate, [new Float32Array(rate / 2)], settings);
  for (const n of [1, 2, 3, 10, 11]) {
    expect(toneDb(out, rate, 60 * n)).toBeCloseTo(-20 + 20 * Math.log10((n % 2 ? 2 : 0.5) / (Math.PI * n)), 1);
  }
  expect(bandLevels(out, rate)(1226, 1234)).toBeLessThan(-110);
});

test.each(Object.entries(hum.presets))('the view shows the harmonics that "%s" plays', (_, preset) => {
  const values = params.read(params.write({ ...preset, drift: 0 }));
  const [out] = render(hum, 48_000, [new Float32Array(24_000)], values);
  const drawn = harmonicsDb(values, 48_000, 20_000);
  for (const n of [1, 2, 7, 30]) expect(toneDb(out, 48_000, n * values.frequency)).toBeCloseTo(drawn[n - 1], 0);
});

test('drift moves the hum by the integral of its wander, alike in every channel', () => {
  const input = [new Float32Array(8000), new Float32Array(8000)];
  const settings = { frequency: 100, even: 100, buzz: 100 };
  const lastRise = (out: Float32Array) => {
    const at = out.findLastIndex((x, i) => i < 7960 && x < 0 && out[i + 1] >= 0);
    return at + out[at] / (out[at] - out[at + 1]);
  };
  const [steady] = render(hum, 8000, input, { ...settings, drift: 0 });
  const [left, right] = render(hum, 8000, input, { ...settings, drift: 100 });
  const areaOf = (hz: number) => (1 - Math.cos(2 * Math.PI * hz * 0.99)) / (2 * Math.PI * hz);
  expect(lastRise(steady) - lastRise(left)).toBeCloseTo(8000 * 0.001 * (areaOf(0.3) + areaOf(0.7)), 0);
  expect(differenceDb(left, right)).toBe(-Infinity);
});
