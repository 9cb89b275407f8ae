import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '@/dsp';
import { differenceDb, impulse, noise, render, renderFully, responseDb } from '@/testing';
import { type Curve, checkCurve, curveDb, octaveSteps, simplified } from './curve';
import { designCurve } from './design';
import { CurveEq } from './plugin';

const random = new Random(7);
/** A corner at every third of an octave, up to 6 dB from its neighbours. */
const JAGGED: Curve = octaveSteps(25, 20_000, 3).map((hz) => [hz, 3 * random.next()]);
const GENTLE: Curve = [
  [100, 6],
  [400, -2],
  [6400, 2],
];

test('points are joined by straight lines over log frequency, and the ends are held', () => {
  expect([10, 100, 200, 1600, 30_000].map((hz) => curveDb(GENTLE, hz))).toEqual([6, 6, 2, 0, 2]);
});

test.each([44_100, 96_000])('a jagged curve is met within 0.1 dB at %i Hz, corners included', (rate) => {
  const [response] = render(new CurveEq(), rate, [impulse(2 ** 18)], { curve: JAGGED });
  const heard = response.subarray(0, response.findLastIndex((sample) => Math.abs(sample) > 1e-9) + 1);
  for (const hz of [...JAGGED.map(([hz]) => hz), 20, 28, 45, 70, 900, 15_000]) {
    expect(Math.abs(responseDb(heard, rate, hz) - curveDb(JAGGED, hz))).toBeLessThan(0.1);
  }
});

test('minimum phase answers at once, and linear phase is symmetric about its latency', () => {
  const [early] = render(new CurveEq(), 48_000, [impulse(100)], { curve: GENTLE });
  expect(early[0]).toBeGreaterThan(1);

  const { output, latencyFrames } = renderFully(new CurveEq(), 48_000, [impulse(40_000)], {
    curve: GENTLE,
    linearPhase: true,
  });
  const response = output[0].subarray(0, 2 * latencyFrames + 1);
  expect(differenceDb(response, response.slice().reverse())).toBeLessThan(-120);
  expect(Math.abs(responseDb(response, 48_000, 100) - 6)).toBeLessThan(0.1);
});

test('the amount scales the curve, and the preamp shifts it', () => {
  const [response] = render(new CurveEq(), 48_000, [impulse(20_000)], { curve: GENTLE, amount: 50, preamp: -10 });
  expect(responseDb(response, 48_000, 40)).toBeCloseTo(-7, 1);
});

test('a flat curve leaves every sample alone', () => {
  const input = noise(1000);
  expect(render(new CurveEq(), 48_000, [input])[0]).toEqual(input);
});

test('a step that no filter can follow is reported', () => {
  const step: Curve = [
    [50, 0],
    [50.01, -20],
  ];
  expect(designCurve(step, 8000, false).errorDb).toBeGreaterThan(3);
});

test.each(['[[100]]', '[[200,0],[100,0]]', '[[0,0]]', '[[100,"3"]]', '[[100,200]]', '{}'])('%s is no curve', (json) => {
  expect(checkCurve(JSON.parse(json))).toBeUndefined();
});

test('a simplified curve stays within its tolerance', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 60 }), (tenths) => {
      const curve: Curve = tenths.map((db, i) => [20 * 1.1 ** i, db / 10]);
      const simple = simplified(curve, 0.5);
      return curve.every(([hz, db]) => Math.abs(curveDb(simple, hz) - db) <= 0.5 + 1e-9);
    }),
  );
});
