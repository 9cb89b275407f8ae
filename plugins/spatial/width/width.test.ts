import { expect, test } from 'vitest';
import { noise, render } from '@/testing';
import { Width } from './plugin';

test.each([
  [{ width: 0 }, [0.5, 0.5]],
  [{ width: 50 }, [0.75, 0.25]],
  [{ width: 200 }, [1.5, -0.5]],
  [{ swap: true }, [0, 1]],
])('%j turns a sound on the left into %j', (settings, expected) => {
  const output = render(new Width(), 48_000, [Float32Array.of(1), Float32Array.of(0)], settings);
  expect(output.map(([sample]) => sample)).toEqual(expected);
});

test('leaves the centre and any further channel bit-exact', () => {
  const input = [noise(500), noise(500), noise(500, -6, 2)];
  expect(render(new Width(), 48_000, input, { width: 170 })).toEqual(input);
});
