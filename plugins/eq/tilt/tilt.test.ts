import { expect, test } from 'vitest';
import { impulse, render, responseDb } from '@/testing';
import { Tilt } from './plugin';

const RATE = 48_000;

test.each([-20, 6])('a tilt of %i dB turns evenly about the pivot', (tilt) => {
  const [response] = render(new Tilt(), RATE, [impulse(RATE / 4)], { tilt, pivot: 500 });
  const at = (hz: number) => responseDb(response, RATE, hz);
  expect(at(1)).toBeCloseTo(-tilt / 2, 2);
  expect(at(500)).toBeCloseTo(0, 2);
  expect(at(23_000)).toBeCloseTo(tilt / 2, 2);
  expect(at(250)).toBeCloseTo(-at(1000), 1);
});
