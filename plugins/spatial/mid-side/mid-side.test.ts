import { expect, test } from 'vitest';
import { render } from '@/testing';
import { MidSide } from './plugin';

test.each([
  [{ mode: 'encode' }, [0.75, 0.25]],
  [{ mode: 'encode', swap: true, mid: -20 }, [0.075, -0.25]],
  [{ mode: 'decode' }, [1.5, 0.5]],
  [{ mode: 'decode', swap: true, side: -20 }, [0.95, 1.05]],
  [{ mid: -36 }, [0.25, -0.25]],
  [{ side: -20 }, [0.775, 0.725]],
] as const)('%j turns 1 and 0.5 into %j', (settings, expected) => {
  const output = render(new MidSide(), 48_000, [Float32Array.of(1), Float32Array.of(0.5)], settings);
  expect(output.map(([sample]) => Number(sample.toFixed(6)))).toEqual(expected);
});
