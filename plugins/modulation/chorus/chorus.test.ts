import { expect, test } from 'vitest';
import { differenceDb, impulse, noise, peakDb, render, responseDb, rmsDb, sine, toneDb } from '@/testing';
import { movingResponse, sineOfTurns, worstGap } from '@/testing/moving-response';
import { Chorus } from './plugin';

const RATE = 48_000;

test.each([44_100, 192_000])('the delay swings about its setting at %i Hz', (sampleRate) => {
  const settings = { mode: 'vibrato', rate: 5, delay: 2.2, depth: 50, stereoPhase: 90 } as const;
  const sides = movingResponse(new Chorus(), settings, { sampleRate, hz: 100, seconds: 0.4 });
  for (const [side, { delayMs }] of sides.entries()) {
    expect(worstGap(delayMs, sampleRate, (t) => 2.2 + sineOfTurns(5 * t + side / 4))).toBeLessThan(0.001);
  }
});

test('vibrato has the sidebands of Bessel functions', () => {
  // A swing of one radian.
  const settings = { mode: 'vibrato', rate: 10, delay: 1.2, depth: 100 / (2 * Math.PI) } as const;
  const [output] = render(new Chorus(), RATE, [sine(RATE, 1000, 0)], settings);
  for (const [order, size] of [0.765198, 0.440051, 0.114903, 0.019563].entries()) {
    expect(toneDb(output, RATE, 1000 + 10 * order)).toBeCloseTo(20 * Math.log10(size), 1);
  }
});

test.each([
  ['chorus', 0],
  ['ensemble', 0.03],
] as const)('the %s adds its voices and the dry sound at equal power', (mode, detuning) => {
  const [output] = render(new Chorus(), RATE, [sine(RATE, 3000, 0)], {
    mode,
    rate: 2,
    delay: 10.2,
    depth: 30,
    mix: 100 / 3,
  });
  const voice = (t: number, v: number) =>
    sineOfTurns(3000 * t - 3 * (10.2 + 3 * sineOfTurns(2 * t * (1 + detuning * (v - 1)) + v / 3)));
  const expected = (t: number) =>
    Math.sqrt(3 / 4) * sineOfTurns(3000 * t) + Math.sqrt(1 / 12) * (voice(t, 0) + voice(t, 1) + voice(t, 2));
  expect(worstGap(output, RATE, expected)).toBeLessThan(0.0003);
});

test.each([{}, { mix: 100 }, { mix: 50, voices: 6 }])('noise keeps its level at %o', (settings) => {
  // With little above 15 kHz, where the voices are softened.
  const input = noise(RATE).map((sample, i, all) => (sample + (all[i - 1] ?? 0)) / 2);
  expect(Math.abs(rmsDb(render(new Chorus(), RATE, [input], settings)[0]) - rmsDb(input))).toBeLessThan(0.5);
});

test.each([
  [44_100, 0.5, 80],
  [192_000, 0.5, -80],
  [48_000, 4, 80],
])('at %i Hz, a still flanger of %f ms and %i %% feedback is a comb', (rate, delay, feedback) => {
  const settings = { mode: 'flanger', delay, depth: 0, feedback, mix: 100 } as const;
  const [response] = render(new Chorus(), rate, [impulse(rate / 5)], settings);
  expect(responseDb(response, rate, 2000 / delay)).toBeCloseTo(-20 * Math.log10(1 - feedback / 100), 1);
  expect(responseDb(response, rate, 1500 / delay)).toBeCloseTo(-20 * Math.log10(1 + feedback / 100), 1);
});

test('a flanger without feedback is a chorus of one voice', () => {
  const settings = { rate: 10, delay: 2, depth: 100, voices: 1, feedback: 0 };
  const [flanged] = render(new Chorus(), RATE, [noise(9600)], { ...settings, mode: 'flanger' });
  expect(differenceDb(flanged, render(new Chorus(), RATE, [noise(9600)], settings)[0])).toBeLessThan(-120);
});

test('the flanger stays bounded for ten minutes at full feedback and its wildest sweep', () => {
  const settings = { mode: 'flanger', rate: 10, delay: 30, depth: 100, feedback: 95, mix: 100 } as const;
  const [output] = render(new Chorus(), 8000, [noise(600 * 8000, 0)], settings);
  expect(peakDb(output)).toBeLessThan(-20 * Math.log10(1 - 0.95));
}, 60_000);
