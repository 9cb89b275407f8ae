import { BitCrusher } from '@plugins/lo-fi/bit-crusher/plugin';
import { Hum } from '@plugins/lo-fi/hum/plugin';
import { Jitter } from '@plugins/lo-fi/jitter/plugin';
import { Noise } from '@plugins/lo-fi/noise/plugin';
import { Vinyl } from '@plugins/lo-fi/vinyl/plugin';
import { Oscillator } from '@plugins/others/oscillator/plugin';
import { expect, test } from 'vitest';
import { openEntries } from '@/formats/effetune';
import type { JsonObject } from '@/params';
import { distortionAndNoiseDb, peakDb, renderChain, rmsDb, sine, toneDb } from '@/testing';

const RATE = 48_000;
const plugins = [new BitCrusher(), new Hum(), new Jitter(), new Noise(), new Vinyl(), new Oscillator()];

const play = (entry: JsonObject, input: Float32Array = new Float32Array(RATE / 2)) =>
  renderChain(openEntries([entry]).chain, [input, input], { plugins, sampleRate: RATE }).output;

test.each([
  ['Standard', -6.1, -3.9, -13.5],
  ['Rich', -4.8, -3.9, -13.5],
  ['Dirty', -2.2, -0.1, -13.3],
])('%s hum has the RMS and the odd harmonics that EffeTune plays', (tp, rms, first, third) => {
  const [out] = play({ nm: 'Hum Generator', tp, lv: 0 });
  const measured = [rmsDb(out), toneDb(out, RATE, 50), toneDb(out, RATE, 150)];
  for (const [n, db] of [rms, first, third].entries()) expect(Math.abs(measured[n] - db)).toBeLessThan(0.2);
});

test.each([
  ['white', -4.8],
  ['pink', -14.3],
  ['brown', -12.6],
])("%s noise is within 0.5 dB of EffeTune's RMS", (nt, db) => {
  const [out] = play({ nm: 'Noise Blender', nt, lv: -20 }, new Float32Array(4 * RATE));
  expect(Math.abs(rmsDb(out) + 20 - db)).toBeLessThan(0.5);
});

test("hiss is within 1.5 dB of EffeTune's RMS", () => {
  const [out] = play({ nm: 'Vinyl Artifacts', pl: -80, cl: -80, rb: -80 }, new Float32Array(6 * RATE));
  expect(Math.abs(rmsDb(out) + 44.1)).toBeLessThan(1.5);
});

test.each<JsonObject>([
  { nm: 'Noise Blender', lv: -96 },
  { nm: 'Oscillator', vl: -96 },
  { nm: 'Vinyl Artifacts', mx: 0 },
  { nm: 'Vinyl Artifacts', pl: -80, cl: -80, hs: -80, rb: -80 },
])('%j is silent', (entry) => {
  expect(peakDb(play(entry)[0])).toBe(-Infinity);
});

test('the RMS of jitter is half the saved figure', () => {
  const [out] = play({ nm: 'Simple Jitter', rj: 120 }, sine(RATE, 1000, -6, 0.3));
  const expected = 20 * Math.log10(2 * Math.PI * 1000 * 0.5e-6);
  expect(distortionAndNoiseDb(out.subarray(480), RATE, 1000)).toBeCloseTo(expected, 0);
});

test('a hold above the sample rate only quantizes', () => {
  const [out] = play({ nm: 'Bit Crusher', bd: 5, zf: 96_000 }, sine(RATE, 997, -1, 0.05));
  expect(peakDb(out.map((x) => 16 * x - Math.round(16 * x)))).toBeLessThan(-100);
});

test('at 96 kHz, the highest hold rate repeats no sample', () => {
  const { chain } = openEntries([{ nm: 'Bit Crusher', bd: 24, zf: 96_000 }]);
  const [out] = renderChain(chain, [sine(96_000, 20_000, -6, 0.1)], { plugins, sampleRate: 96_000 }).output;
  expect(toneDb(out, 96_000, 20_000)).toBeCloseTo(-6, 1);
});

test.each(['sine', 'square', 'triangle', 'sawtooth'])("a %s peaks at the saved level, with the pan's power", (wf) => {
  for (const fr of [211, 5003]) {
    const [left, right] = play({ nm: 'Oscillator', wf, fr, vl: -12, pn: 1 / 3 });
    expect(Math.abs(peakDb(left) + 18.02)).toBeLessThan(0.15);
    expect(Math.abs(peakDb(right) + 13.25)).toBeLessThan(0.15);
  }
});
