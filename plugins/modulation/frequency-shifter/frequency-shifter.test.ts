import { expect, test } from 'vitest';
import { render, sine, toneDb } from '@/testing';
import { movingResponse, worstGap } from '@/testing/moving-response';
import { FrequencyShifter } from './plugin';

test.each([
  [44_100, 30, 'up', -85],
  [44_100, 18_000, 'down', -85],
  [48_000, 1000, 'up', -85],
  [192_000, 50, 'down', -70],
] as const)('at %i Hz, a tone of %i Hz moves %s and leaves no mirror image', (rate, hz, direction, mirrorDb) => {
  const [output] = render(new FrequencyShifter(), rate, [sine(rate, hz, 0, 1.5)], { shift: 12, direction });
  const shift = direction === 'up' ? 12 : -12;
  expect(toneDb(output.subarray(rate / 2), rate, hz + shift)).toBeCloseTo(0, 2);
  expect(toneDb(output.subarray(rate / 2), rate, hz - shift)).toBeLessThan(mirrorDb);
});

test('the ring modulator gives both sidebands at half height', () => {
  const [output] = render(new FrequencyShifter(), 48_000, [sine(48_000, 1000, 0)], { mode: 'ring', shift: 170 });
  for (const hz of [830, 1170]) expect(toneDb(output, 48_000, hz)).toBeCloseTo(-6.02, 2);
  expect(toneDb(output, 48_000, 1000)).toBeLessThan(-120);
});

test.each([200, 5000])('at half mix, %i Hz beats against the dry sound in step with the carrier', (hz) => {
  const sides = movingResponse(new FrequencyShifter(), { shift: 2, mix: 50, stereoPhase: 180 }, { hz });
  for (const [side, law] of [Math.cos, Math.sin].entries()) {
    const gains = sides[side].gainDb.map((db) => 10 ** (db / 20));
    expect(worstGap(gains, 48_000, (t) => Math.abs(law(2 * Math.PI * t)), 0.3)).toBeLessThan(0.001);
  }
});

test.each([1.5, 3])('after %f s of a sweep, the voices are a third of it apart and fade at its ends', (seconds) => {
  const settings = { mode: 'sweep', sweepFrom: 100, shift: 700, rate: 0.05 } as const;
  const [output] = render(new FrequencyShifter(), 8000, [sine(8000, 1000, 0, 4)], settings);
  const moment = output.subarray(8000 * seconds - 400, 8000 * seconds + 400);
  for (const voice of [0, 1, 2]) {
    const position = seconds / 20 + voice / 3;
    const weight = (2 / 3) * Math.sin(Math.PI * position) ** 2;
    expect(toneDb(moment, 8000, 1100 + 600 * position)).toBeCloseTo(20 * Math.log10(weight), 1);
  }
});
