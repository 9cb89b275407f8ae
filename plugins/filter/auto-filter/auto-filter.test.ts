import { expect, test } from 'vitest';
import { impulse, joined, noise, peakDb, render, renderFully, responseDb } from '@/testing';
import { movingResponse, sineOfTurns, worstGap } from '@/testing/moving-response';
import { AutoFilter, params } from './plugin';
import { autoFilterResponse } from './response';

test.each(['lowPass', 'bandPass', 'highPass'] as const)(
  'a still %s peaks by its Q, and is drawn as it sounds',
  (type) => {
    const settings = { type, from: 1500, to: 1500, resonance: 4 };
    const respond = (mix: number) => render(new AutoFilter(), 48_000, [impulse(4800)], { ...settings, mix })[0];
    expect(responseDb(respond(100), 48_000, 1500)).toBeCloseTo(12.04, 2);
    const mixed = respond(70);
    const drawn = autoFilterResponse(params.read(params.write({ ...settings, mix: 70 })), 48_000, 1500);
    for (let hz = 20; hz < 20_000; hz *= 1.5) expect(responseDb(mixed, 48_000, hz)).toBeCloseTo(drawn(hz), 2);
  },
);

test.each([44_100, 192_000])('the wave sweeps evenly in octaves at %i Hz', (sampleRate) => {
  const settings = { from: 250, to: 1000, rate: 1, resonance: Math.SQRT1_2, stereoPhase: 90 };
  for (const [side, { gainDb }] of movingResponse(new AutoFilter(), settings, { sampleRate, seconds: 0.6 }).entries()) {
    const butterworth = (t: number) => -10 * Math.log10(1 + (2 / 2 ** sineOfTurns(t + side / 4)) ** 4);
    expect(worstGap(gainDb, sampleRate, butterworth)).toBeLessThan(0.1);
  }
});

test('the level moves the filter in proportion, up to the end of the sweep', () => {
  const settings = { source: 'level', from: 3200, to: 200, sensitivity: 20, release: 20 } as const;
  const input = joined(...[0, 0.025, 0.5, 0.05].map((level) => new Float32Array(15_360).fill(level)));
  const { measurements } = renderFully(new AutoFilter(), 48_000, [input, input], settings);
  const reached = [1, 2, 3, 4].map((step) => measurements[Math.floor((step * measurements.length) / 4) - 2][0]);
  expect(reached).toEqual([3200, 1600, 200, 800].map((hz) => expect.closeTo(hz, 0)));
});

test('it stays bounded for ten minutes at full resonance and its wildest sweep', () => {
  const settings = { from: 20, to: 20_000, rate: 20, shape: 'square', resonance: 20 } as const;
  const [output] = render(new AutoFilter(), 8000, [noise(600 * 8000, 0)], settings);
  expect(peakDb(output)).toBeLessThan(20 * Math.log10(2 * 20));
}, 60_000);
