import { Delay } from '@plugins/delay/delay/plugin';
import { ModalResonator } from '@plugins/filter/modal-resonator/plugin';
import { Hall } from '@plugins/reverb/hall/plugin';
import { Plate } from '@plugins/reverb/plate/plugin';
import { Room } from '@plugins/reverb/room/plugin';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newChain } from '@/chain';
import { powerToDb } from '@/dsp';
import { decaySeconds, impulse, peakDb, renderChain, responseDb } from '@/testing';
import { energyOf, octaveOf } from '@/testing/tails';
import { CONVERTERS } from '../registry';
import { Saved } from '../saved';

const RATE = 48_000;
const plugins = [new Room(), new Plate(), new Hall(), new Delay(), new ModalResonator()];

const convert = (name, values, warn = (_sentence) => {}) =>
  [CONVERTERS.get(name)(new Saved(values), { channelCount: 2, warn })].flat();

function respond(name, values, seconds, right = 1) {
  const input = [impulse(seconds * RATE), impulse(seconds * RATE, right)];
  return renderChain(newChain(convert(name, values)), input, { plugins, sampleRate: RATE }).output;
}

// EffeTune's own wet level in dB and decay time in seconds, at 250 Hz, 1 kHz and 4 kHz.
test.each([
  ['Dattorro Plate Reverb', { wm: 100, dm: 0 }, [2.1, 1.9, 2], [1.89, 1.97, 1.91]],
  ['FDN Reverb', { wm: 100, dm: 0 }, [-0.3, 4.5, 0.8], [0.29, 0.46, 0.28]],
  ['FDN Reverb', { wm: 100, dm: 0, hd: 0, rt: 3 }, [1.6, 8.6, 8.7], [0.54, 1.03, 1.1]],
  ['RS Reverb', { mx: 100 }, [0.2, -4.4, -22.2], [2.2, 1.37, 0.61]],
  ['RS Reverb', { mx: 100, dp: 0 }, [1.5, -0.1, -8.3], [2.4, 2.44, 2.38]],
])('%s with %j keeps its level and decay', (name, values, levels, times) => {
  const response = respond(name, values, 2.5);
  for (const [index, hz] of [250, 1000, 4000].entries()) {
    const [left, right] = response.map((samples) => octaveOf(samples, RATE, hz));
    const both = left.map((sample, i) => Math.sqrt((sample ** 2 + right[i] ** 2) / 2));
    const db = powerToDb(energyOf(both) / energyOf(octaveOf(impulse(4800), RATE, hz)));
    expect(Math.abs(db - levels[index])).toBeLessThan(hz < 500 ? 3.5 : 2);
    expect(Math.abs(decaySeconds(both, RATE) / times[index] - 1)).toBeLessThan(hz < 500 ? 0.25 : 0.12);
  }
});

test('any saved values give a reverb with finite settings', () => {
  const value = fc.constantFrom(-1, 0, 0.5, 1, 7, 60, 1e6, 'x');
  const keys = ['pd', 'bw', 'dc', 'dp', 'wm', 'dm', 'rt', 'bd', 'ds', 'hd', 'lc', 'df', 'sw', 'rs', 'mx'];
  const values = fc.record(Object.fromEntries(keys.map((key) => [key, value])));
  const name = fc.constantFrom('Dattorro Plate Reverb', 'FDN Reverb', 'RS Reverb');
  fc.assert(
    fc.property(name, values, (name, values) => {
      expect(Object.values(convert(name, values)[0].params).every(Number.isFinite)).toBe(true);
      expect(peakDb(respond(name, values, 0.25)[0])).toBeLessThan(6);
    }),
    { numRuns: 20 },
  );
});

test('a plate that never dies away says that it now does', () => {
  const warnings = [];
  convert('Dattorro Plate Reverb', { dc: 1 }, (sentence) => warnings.push(sentence));
  expect(warnings).toEqual(['Its decay is shortened to 30 s.']);
});

test("the Delay's first echo stays on its side, and the second crosses", () => {
  const [left, right] = respond('Delay', { pd: 5, ds: 20, dp: 0, mx: 50, fb: 60, pp: 100 }, 0.05, 0);
  expect([left[0], left[1200], right[1200], right[2160]].map((x) => Number((x * Math.SQRT2).toFixed(3)))).toEqual([
    1, 1, 0, 0.6,
  ]);
});

test('the Modal Resonator has the response of EffeTune at its defaults', () => {
  const [left] = respond('Modal Resonator', {}, 0.1);
  for (const [hz, db] of [
    [100, 3.3],
    [950, 5.52],
    [1850, 7.41],
    [5000, -2.55],
  ]) {
    expect(Math.abs(responseDb(left, RATE, hz) - db)).toBeLessThan(0.2);
  }
});
