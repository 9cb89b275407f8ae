import type { Space } from '@/dsp/reverb-design';
import { defineParams, frequency, gain, integer, milliseconds, percent, seconds, type Values } from '@/plugin';

/** What sets the controls of Room, Plate and Hall apart: the range of the decay, and the defaults. */
export interface SpaceDefaults {
  readonly decay: { readonly min: number; readonly max: number; readonly default: number };
  readonly preDelay: number;
  readonly damping: number;
  readonly dampingFrequency: number;
  readonly bassDecay: number;
  readonly lowCut: number;
  readonly highCut: number;
  readonly motion: number;
}

export const LONGEST_PRE_DELAY_MS = 250;

/** What changes inside the loop is heard again on every pass, so it changes slowly. */
const inLoop = { rampMs: 250 };

export const spaceParams = (defaults: SpaceDefaults) =>
  defineParams({
    mix: percent({ key: 'm', label: 'Mix', hint: 'The loudness stays about the same at any mix', default: 20 }),
    decay: seconds({
      key: 'd',
      label: 'Decay',
      hint: 'The time to fall by 60 dB, at 1 kHz',
      ...defaults.decay,
      ...inLoop,
    }),
    size: integer({
      key: 's',
      label: 'Size',
      hint: 'Spreads the reflections out. A long decay is smoother in a large space',
      unit: '%',
      min: 50,
      max: 200,
      default: 100,
    }),
    preDelay: milliseconds({
      key: 'p',
      label: 'Pre-delay',
      hint: 'A gap before the reverb, which keeps voices clear',
      min: 0,
      max: LONGEST_PRE_DELAY_MS,
      default: defaults.preDelay,
      step: 1,
      rampMs: 0,
    }),
    width: percent({ key: 'w', label: 'Width', hint: 'At 0 % the reverb is mono', default: 100 }),
    motion: percent({
      key: 'v',
      label: 'Motion',
      hint: 'Keeps the tail shifting, so that no note rings',
      default: defaults.motion,
    }),
    damping: percent({
      key: 'a',
      label: 'Damping',
      hint: 'How much sooner the treble dies away',
      max: 95,
      default: defaults.damping,
      ...inLoop,
    }),
    dampingFrequency: frequency({
      key: 'af',
      label: 'Damp above',
      min: 1000,
      max: 16_000,
      default: defaults.dampingFrequency,
      ...inLoop,
    }),
    bassDecay: percent({
      key: 'b',
      label: 'Bass decay',
      hint: 'How long the bass lasts, against the middle',
      min: 10,
      max: 200,
      default: defaults.bassDecay,
      shape: 'exponential',
      ...inLoop,
    }),
    bassFrequency: frequency({ key: 'bf', label: 'Bass below', min: 50, max: 800, default: 250, ...inLoop }),
    lowCut: frequency({ key: 'l', label: 'Low cut', max: 2000, default: defaults.lowCut }),
    highCut: frequency({ key: 'h', label: 'High cut', min: 200, default: defaults.highCut }),
    output: gain({ key: 'o', label: 'Output', minDb: -48, maxDb: 24, defaultDb: 0, silentAtMin: true }),
  });

export type SpaceParams = ReturnType<typeof spaceParams>;
export type SpaceValues = Values<SpaceParams>;

/** What the parts of the shared view are told about their reverb. */
export interface SpaceProps {
  readonly params: SpaceParams;
  readonly space: Space;
}
