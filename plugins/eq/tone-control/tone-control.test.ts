import { expect, test } from 'vitest';
import { impulse, render, responseDb } from '@/testing';
import { ToneControl } from './plugin';

const RATE = 96_000;

test.each([
  ['bass', { 5: 12, 100: 6, 1000: 0 }],
  ['middle', { 20: 0, 1000: 12, 40000: 0 }],
  ['treble', { 1000: 0, 10000: 6, 45000: 12 }],
])('%s at +12 dB raises its own part of the spectrum', (control, expected) => {
  const [response] = render(new ToneControl(), RATE, [impulse(RATE / 4)], { [control]: 12, preamp: -3 });
  for (const [hz, db] of Object.entries(expected))
    expect(responseDb(response, RATE, Number(hz))).toBeCloseTo(db - 3, 1);
});
