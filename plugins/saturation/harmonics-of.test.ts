import { expect, test } from 'vitest';
import { curveOf } from '@/dsp/waveshaper';
import { render, sine, toneDb } from '@/testing';
import { blended, harmonicsDb } from './harmonics-of';
import { Saturator } from './saturator/plugin';

test('the harmonics that are drawn are those that are heard', () => {
  const settings = { curve: 'tube', drive: 15, bias: -40, mix: 60 } as const;
  const output = render(new Saturator(), 48_000, [sine(48_000, 1000, 0, 0.1)], settings)[0].subarray(2400);
  for (const [i, db] of harmonicsDb(blended(curveOf('tube', 15, -0.4), 60), 1, 9).entries()) {
    expect(db).toBeCloseTo(toneDb(output, 48_000, 1000 * (i + 2)) - toneDb(output, 48_000, 1000), 1);
  }
});

test('silence has no harmonics', () => {
  expect(harmonicsDb(() => 0, 1, 3)).toEqual([-Infinity, -Infinity]);
});
