import { expect, test } from 'vitest';
import { formatValue, parseValue } from '@/params';
import { differenceDb, render, sine, toneDb } from '@/testing';
import { bandLevels } from '@/testing/band-level';
import { Jitter, params } from './plugin';

const jitter = new Jitter();
const db = (gain: number) => 20 * Math.log10(gain);

test.each([44_100, 96_000, 192_000])('random jitter adds noise of 2π f σ times the tone at %i Hz', (rate) => {
  for (const [hz, amount] of [
    [1000, 1000],
    [9000, 2],
  ]) {
    const [out] = render(jitter, rate, [sine(rate, hz, -6, 0.5)], { amount });
    const expected = -9.01 + db(2 * Math.PI * hz * amount * 1e-9) + db(6000 / 24_000) / 2;
    expect(Math.abs(bandLevels(out, rate)(2000, 8000) - expected)).toBeLessThan(1);
  }
});

test.each([44_100, 192_000])('periodic jitter adds two side tones of half the peak phase error at %i Hz', (rate) => {
  const [out] = render(jitter, rate, [sine(rate, 10_000, -6, 0.3)], { type: 'periodic', amount: 100, frequency: 700 });
  const expected = -6 + db(Math.PI * 10_000 * Math.SQRT2 * 100e-9);
  for (const hz of [9300, 10_700]) expect(toneDb(out, rate, hz)).toBeCloseTo(expected, 1);
  expect(toneDb(out, rate, 10_000)).toBeCloseTo(-6, 2);
});

test('all channels share one clock', () => {
  const tone = sine(48_000, 5000, -6, 0.1);
  const [left, right] = render(jitter, 48_000, [tone, tone], { amount: 20_000 });
  expect(differenceDb(left, right)).toBe(-Infinity);
});

test('the amount is shown and typed in any unit of time', () => {
  const { info } = params.refs.amount;
  const shown = [0.25, 40, 1500, 5e6].map((ns) => formatValue(info, ns));
  expect(shown).toEqual(['250 ps', '40.0 ns', '1.50 μs', '5.00 ms']);
  expect(['250ps', '40', '1,5 µs', '2 us'].map((text) => parseValue(info, text))).toEqual([0.25, 40, 1500, 2000]);
});
