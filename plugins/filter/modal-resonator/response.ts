import { dbToGain, powerToDb } from '@/dsp';
import { equalPowerGains } from '@/dsp/equal-power';
import { gentleCutsAt } from '@/dsp/first-order';
import { SHORTEST_PERIOD } from '@/dsp/loop-tap';
import { combFeedback } from '@/dsp/tuned-comb';
import type { Values } from '@/plugin';
import type { params } from './plugin';

export type ResonatorValues = Values<typeof params>;
export type Mode = ResonatorValues['modes'][number];

/** A mode's response, as its real and imaginary parts. */
function modeAt({ frequency, decay, level, lowCut, highCut }: Mode, hz: number, sampleRate: number): [number, number] {
  const tunedHz = Math.min(frequency, sampleRate / SHORTEST_PERIOD);
  const feedback = combFeedback(tunedHz, decay / 1000);
  const turn = (2 * Math.PI * hz) / tunedHz;
  const [real, imaginary] = [Math.cos(turn) - feedback, Math.sin(turn)];
  const cuts = gentleCutsAt(hz, lowCut, highCut);
  const gain = (dbToGain(level) * cuts.gain * Math.sqrt(1 - feedback ** 2)) / Math.hypot(real, imaginary);
  const phase = cuts.phase - Math.atan2(imaginary, real);
  return [gain * Math.cos(phase), gain * Math.sin(phase)];
}

/** The gain in decibels, as a function of frequency. */
export function resonatorResponse({ modes, mix, output }: ResonatorValues, sampleRate: number): (hz: number) => number {
  const [dry, wet] = equalPowerGains(mix / 100);
  const ringing = modes.filter(({ on }) => on);
  return (hz) => {
    let [real, imaginary] = [dry, 0];
    for (const [modeReal, modeImaginary] of ringing.map((mode) => modeAt(mode, hz, sampleRate))) {
      real += wet * modeReal;
      imaginary += wet * modeImaginary;
    }
    return output + powerToDb(real ** 2 + imaginary ** 2);
  };
}
