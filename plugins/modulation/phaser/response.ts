import { powerToDb } from '@/dsp';
import { loopFramesAt, warped } from '@/dsp/swept-filter';
import type { Values } from '@/plugin';
import { POLE_VOICES, poleWeight } from '../barber-pole';
import type { params } from './plugin';

type Settings = Values<typeof params>;

/** Each chain's place in the range, from -0.5 to 0.5, and its weight. */
function chainsAt({ sweep }: Settings, position: number): { place: number; weight: number }[] {
  if (sweep === 'swinging') return [{ place: Math.sin(2 * Math.PI * position) / 2, weight: 1 }];
  return Array.from({ length: POLE_VOICES }, (_, voice) => {
    const turns = position + voice / POLE_VOICES;
    return { place: turns - Math.floor(turns) - 0.5, weight: poleWeight(Math.cos(2 * Math.PI * turns)) };
  });
}

/** The gain in decibels as a function of frequency, with the sweep at a position in turns. */
export function phaserResponse(values: Settings, sampleRate: number, position: number): (hz: number) => number {
  const { centre, range, notches } = values;
  const chains = chainsAt(values, position).map(({ place, weight }) => ({
    corner: warped(centre * 2 ** (range * place), sampleRate),
    weight,
  }));
  const feedback = values.feedback / 100;
  const wet = values.mix / 100;
  return (hz) => {
    const half = Math.PI * Math.min(hz / sampleRate, 0.5);
    let real = 0;
    let imaginary = 0;
    for (const { corner, weight } of chains) {
      const phase = -4 * notches * Math.atan(Math.tan(half) / corner);
      real += weight * Math.cos(phase);
      imaginary += weight * Math.sin(phase);
    }
    const size = Math.hypot(real, imaginary);
    const phase = Math.atan2(imaginary, real);
    const loopPhase = phase - 2 * half * loopFramesAt(sampleRate);
    const loopReal = 1 - feedback * size * Math.cos(loopPhase);
    const loopImaginary = -feedback * size * Math.sin(loopPhase);
    const wetSize = (wet * size) / Math.hypot(loopReal, loopImaginary);
    const wetPhase = phase - Math.atan2(loopImaginary, loopReal);
    return (
      values.output + powerToDb((1 - wet + wetSize * Math.cos(wetPhase)) ** 2 + (wetSize * Math.sin(wetPhase)) ** 2)
    );
  };
}
