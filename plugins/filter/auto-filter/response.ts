import { powerToDb } from '@/dsp';
import { warped } from '@/dsp/swept-filter';
import type { Values } from '@/plugin';
import type { params } from './plugin';

/** The gain in decibels as a function of frequency, with the filter at `cornerHz`. */
export function autoFilterResponse(
  { type, resonance, mix }: Values<typeof params>,
  sampleRate: number,
  cornerHz: number,
): (hz: number) => number {
  const wet = mix / 100;
  return (hz) => {
    const w = Math.tan(Math.PI * Math.min(hz / sampleRate, 0.4999)) / warped(cornerHz, sampleRate);
    const [real, imaginary] = [1 - w * w, w / resonance];
    const [topReal, topImaginary] = { lowPass: [1, 0], bandPass: [0, w], highPass: [-w * w, 0] }[type];
    const top = ((1 - wet) * real + wet * topReal) ** 2 + ((1 - wet) * imaginary + wet * topImaginary) ** 2;
    return powerToDb(top / (real * real + imaginary * imaginary));
  };
}
