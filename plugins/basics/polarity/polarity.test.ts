import { expect, test } from 'vitest';
import { noise, render } from '@/testing';
import { Polarity } from './plugin';

const signal = noise(300);
const inverted = signal.map((sample) => -sample);

test('inverts the chosen sides exactly', () => {
  expect(render(new Polarity(), 48_000, [signal, signal])).toEqual([inverted, inverted]);
  expect(render(new Polarity(), 48_000, [signal, signal], { side: 'right' })).toEqual([signal, inverted]);
});
