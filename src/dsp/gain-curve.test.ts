import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arena } from './arena';
import { dbToGain, gainToDb } from './decibels';
import { curveGainDb, GainCurve } from './gain-curve';
import { Glide } from './ramp';

const between = (min: number, max: number) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);

test('the drawn curve has the textbook values', () => {
  const settings = { threshold: -20, ratio: 4, knee: 8 };
  expect([-24, -20, -16, 0].map((db) => curveGainDb(settings, 'above', db))).toEqual([0, -0.75, -3, -15]);
  expect([-16, -20, -24, -40].map((db) => curveGainDb({ ...settings, range: 30 }, 'below', db))).toEqual([
    0, -3, -12, -30,
  ]);
});

test('the kernel follows the drawn curve within 0.005 dB', () => {
  const settings = fc.record({
    threshold: between(-96, 0),
    ratio: between(0.05, 100),
    knee: between(0, 24),
    range: between(0, 96),
  });
  fc.assert(
    fc.property(
      settings,
      fc.constantFrom('above', 'below'),
      between(-110, 10),
      between(0, 1),
      (values, side, firstDb, stepDb) => {
        const arena = new Arena();
        const still = (value: number) => new Glide(arena, value, 1);
        const { threshold, ratio, knee, range } = values;
        const ramps = { threshold: still(threshold), ratio: still(ratio), knee: still(knee), range: still(range) };
        const [levels, gains] = arena.blocks(2);
        levels.set(levels.map((_, i) => dbToGain(firstDb + i * stepDb)));
        new GainCurve(arena, 48_000, ramps, side).process(gains, levels, 128);
        const errors = gains.map((gain, i) =>
          Math.abs(gainToDb(gain) - curveGainDb(values, side, firstDb + i * stepDb)),
        );
        arena.release();
        expect(Math.max(...errors)).toBeLessThan(0.005);
      },
    ),
  );
});
