import { powerToDb } from '@/dsp';
import { SHORTEST_PERIOD } from '@/dsp/loop-tap';
import { clamp, type Values } from '@/plugin';
import type { params } from './plugin';

export const LOWEST_HZ = 20;
/** A loop that loses nothing would ring for ever. */
export const MOST_FEEDBACK = 0.995;

/** The gain in decibels, as a function of frequency. */
export function combResponse(
  { type, frequency, depth, mix }: Values<typeof params>,
  sampleRate: number,
): (hz: number) => number {
  const seconds = Math.max(1 / frequency, SHORTEST_PERIOD / sampleRate);
  const isLoop = type === 'peaks';
  const echo = isLoop ? -clamp(depth / 100, -MOST_FEEDBACK, MOST_FEEDBACK) : depth / 100;
  const wet = mix / 100;
  return (hz) => {
    const real = 1 + echo * Math.cos(2 * Math.PI * hz * seconds);
    const imaginary = echo * Math.sin(2 * Math.PI * hz * seconds);
    const scale = isLoop ? wet / (real * real + imaginary * imaginary) : wet;
    return powerToDb((1 - wet + scale * real) ** 2 + (scale * imaginary) ** 2);
  };
}
