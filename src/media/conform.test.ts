import { expect, test } from 'vitest';
import { joined, sine, toneDb } from '@/testing';
import { Conformer } from './conform';

const format = (channelCount, sampleRate = 48_000) => ({ sampleRate, channelCount });

function mapped(values, toCount) {
  const conformer = new Conformer(format(values.length), format(toCount));
  return conformer.push(values.map((value) => Float32Array.of(value))).map(([value]) => Number(value.toFixed(3)));
}

test('equal formats pass untouched', () => {
  const channels = [Float32Array.of(1), Float32Array.of(2)];
  const conformer = new Conformer(format(2), format(2));
  expect(conformer.push(channels)[1]).toBe(channels[1]);
  expect(conformer.flush().map(({ length }) => length)).toEqual([0, 0]);
});

test.each([
  ['mono goes to both sides', [1], [1, 1]],
  ['mono goes to the front pair of 5.1', [1], [1, 1, 0, 0, 0, 0]],
  ['stereo becomes its mean', [1, 0.5], [0.75]],
  ['stereo stays in front', [1, 0.5], [1, 0.5, 0, 0, 0, 0, 0, 0]],
  ['the rear of quad stays behind', [0, 0, 1, 0.5], [0, 0, 0, 0, 1, 0.5]],
  ['a front channel of 5.1 is scaled by 1 / (1 + 2 × 0.707)', [1, 0, 0, 0, 0, 0], [0.414, 0]],
  ['the centre of 5.1 goes to both sides, 3 dB lower', [0, 0, 1, 0, 0, 0], [0.293, 0.293]],
  ['7.1 at full scale does not clip', [1, 1, 1, 1, 1, 1, 1, 1], [1, 1]],
])('%s', (_, input, output) => {
  expect(mapped(input, output.length)).toEqual(output);
});

test('rate and channels change together', () => {
  const conformer = new Conformer(format(1, 44_100), format(2));
  const [, right] = conformer.push([sine(44_100, 1000, -6)]);
  const whole = joined(right, conformer.flush()[1]);
  expect(whole.length).toBe(48_000);
  expect(toneDb(whole, 48_000, 1000)).toBeCloseTo(-6, 2);
});
