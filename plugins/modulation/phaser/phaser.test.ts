import { expect, test } from 'vitest';
import { impulse, noise, peakDb, render, responseDb } from '@/testing';
import { movingResponse, worstGap } from '@/testing/moving-response';
import { Phaser, params } from './plugin';
import { phaserResponse } from './response';

test.each([44_100, 192_000])('six still stages have notches where each turns 30°, 90° and 150°, at %i Hz', (rate) => {
  const [response] = render(new Phaser(), rate, [impulse(8192)], { centre: 500, range: 0, feedback: 0 });
  for (const degrees of [30, 90, 150]) {
    expect(responseDb(response, rate, 500 * Math.tan((degrees * Math.PI) / 360))).toBeLessThan(-40);
  }
  expect(responseDb(response, rate, 500 * Math.tan(Math.PI / 6))).toBeCloseTo(0, 2);
});

test('feedback rings at the same frequencies at 48 and 192 kHz', () => {
  const settings = { centre: 1000, range: 0, feedback: 80 };
  const [slow, fast] = [48_000, 192_000].map((rate) => render(new Phaser(), rate, [impulse(rate / 8)], settings)[0]);
  for (let hz = 50; hz < 2500; hz *= 1.1) {
    expect(Math.abs(responseDb(slow, 48_000, hz) - responseDb(fast, 192_000, hz))).toBeLessThan(0.3);
  }
});

test.each([
  ['swinging', 1],
  ['rising', 1],
  ['falling', -1],
] as const)('a %s sweep sounds as it is drawn', (sweep, way) => {
  const settings = { sweep, rate: 0.5, feedback: -40, mix: 30, stereoPhase: 90 };
  const values = params.read(params.write(settings));
  for (const [side, { gainDb }] of movingResponse(new Phaser(), settings, { hz: 2000, seconds: 1.2 }).entries()) {
    const drawn = (t: number) => phaserResponse(values, 48_000, way * (t / 2 + side / 4))(2000);
    const thinned = gainDb.filter((_, i) => i % 48 === 0);
    expect(worstGap(thinned, 1000, drawn)).toBeLessThan(0.3);
  }
});

test('it stays bounded for ten minutes at full feedback and its wildest sweep', () => {
  const settings = { rate: 10, range: 6, notches: 6, feedback: 95, mix: 100 };
  const [output] = render(new Phaser(), 8000, [noise(600 * 8000, 0)], settings);
  expect(peakDb(output)).toBeLessThan(-20 * Math.log10(1 - 0.95));
}, 60_000);
