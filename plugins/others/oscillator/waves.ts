import { NOISE_COLOURS } from '@/dsp/noise';
import type { ToneShape } from '@/dsp/tone-generator';

type NoiseWave = keyof typeof NOISE_COLOURS;
type Wave = ToneShape | NoiseWave | 'impulse';

export const isNoise = (wave: Wave): wave is NoiseWave => wave in NOISE_COLOURS;

export const isTone = (wave: Wave): wave is ToneShape => wave !== 'impulse' && !isNoise(wave);

/** Impulses have their own timing, and noise has no frequency to sweep. */
export function timingOf<Mode extends string>(wave: Wave, mode: Mode): Mode | 'steady' | 'impulses' {
  if (wave === 'impulse') return 'impulses';
  return mode === 'sweep' && !isTone(wave) ? 'steady' : mode;
}
