// Parameters that several modulation effects have, under the same keys.

import { PERIODIC_SHAPES, type PeriodicShape } from '@/dsp/lfo-shapes';
import { angle, type ChoiceParam, type ContinuousParam, choice, continuous, frequency, gain, percent } from '@/plugin';

/** Pitch bends while a delay moves, and a slow glide keeps the bend small. */
export const DELAY_RAMP_MS = 200;

export const rate = (hz: number, max: number, min = 0.05): ContinuousParam =>
  frequency({ key: 'r', label: 'Rate', min, max, default: hz });

export const mix = (share: number): ContinuousParam => percent({ key: 'm', label: 'Mix', default: share });

export const output = gain({ key: 'o', label: 'Output', minDb: -24, maxDb: 12, defaultDb: 0 });

export const shape = (): ChoiceParam<PeriodicShape> =>
  choice({ key: 'w', label: 'Shape', default: 'sine', options: PERIODIC_SHAPES });

export const stereoPhase = (degrees: number, min = 0): ContinuousParam =>
  angle({
    key: 'p',
    label: 'Stereo phase',
    hint: 'How far the right channel is ahead of the left',
    min,
    max: 180,
    default: degrees,
    rampMs: DELAY_RAMP_MS,
  });

export const feedback = (share: number): ContinuousParam =>
  percent({
    key: 'b',
    label: 'Feedback',
    hint: 'Sharpens the peaks. Below zero, they lie elsewhere and sound hollow',
    signed: true,
    min: -95,
    max: 95,
    default: share,
  });

export const direction = (): ChoiceParam<'up' | 'down'> =>
  choice({
    key: 'u',
    label: 'Direction',
    default: 'up',
    options: { up: { key: 'u', label: 'Up' }, down: { key: 'd', label: 'Down' } },
  });

/** The character of a random movement. Its depth is the effect's own parameter. */
export const driftFields = (
  hz: number,
  maxHz: number,
): Record<'randomRate' | 'regularity' | 'link', ContinuousParam> => ({
  randomRate: frequency({ key: 'f', label: 'Random rate', min: 0.1, max: maxHz, default: hz }),
  regularity: continuous({
    key: 'q',
    label: 'Regularity',
    hint: 'Low values wander; high values keep close to the random rate',
    min: 0.07,
    max: 8,
    default: 0.7,
    shape: 'exponential',
  }),
  link: percent({ key: 'l', label: 'Stereo link', hint: 'How alike the channels move at random', default: 100 }),
});
