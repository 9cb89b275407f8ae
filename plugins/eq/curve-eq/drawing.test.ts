import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Curve, checkCurve, curveDb } from './curve';
import { hzOfStep, LAST_STEP, Stroke, smoothed, stepOfHz } from './drawing';

const SLOPE: Curve = [
  [33, 5],
  [15_000, -5],
];

test('a stroke is followed, and leaves the rest of the curve as it was', () => {
  const stroke = new Stroke(SLOPE);
  stroke.lineTo(stepOfHz(2000), 8);
  const curve = stroke.lineTo(stepOfHz(200), -4);
  expect([200, 632, 2000].map((hz) => Number(curveDb(curve, hz).toFixed(1)))).toEqual([-4, 2, 8]);
  for (const hz of [20, 60, 110, 3500, 20_000]) expect(curveDb(curve, hz)).toBeCloseTo(curveDb(SLOPE, hz), 1);
});

test('smoothing lowers a spike and keeps a straight slope', () => {
  expect(curveDb(smoothed(new Stroke([]).lineTo(30, 10)), hzOfStep(30))).toBeLessThan(9.5);
  expect(curveDb(smoothed(SLOPE), 700)).toBeCloseTo(curveDb(SLOPE, 700), 1);
});

test('any strokes give a curve that can be stored, and that ends under the pen', () => {
  const place = fc.tuple(fc.integer({ min: 0, max: LAST_STEP }), fc.integer({ min: -60, max: 60 }));
  fc.assert(
    fc.property(fc.array(fc.array(place, { minLength: 1 })), (strokes) => {
      let curve = SLOPE;
      for (const places of strokes) {
        const stroke = new Stroke(curve);
        for (const [step, db] of places) {
          curve = stroke.lineTo(step, db);
          expect(curveDb(curve, hzOfStep(step))).toBeCloseTo(db, 1);
        }
        expect(checkCurve(curve)).toBe(curve);
      }
    }),
    { numRuns: 50 },
  );
});
