import { defineParams, frequency, gain, list, milliseconds, PluginBase, type Presets, percent, toggle } from '@/plugin';
import { LOWEST_HZ, ModalResonatorProcessor } from './processor';

const mode = {
  frequency: frequency({
    key: 'f',
    label: 'Frequency',
    hint: 'It rings here, and at every multiple',
    min: LOWEST_HZ,
    default: 440,
    rampMs: 0,
  }),
  decay: milliseconds({
    key: 'd',
    label: 'Decay',
    hint: 'The time to fall by 60 dB',
    min: 1,
    max: 3000,
    default: 60,
    rampMs: 100,
  }),
  level: gain({ key: 'g', label: 'Level', minDb: -36, maxDb: 48, defaultDb: 0, rampMs: 60 }),
  lowCut: frequency({ key: 'l', label: 'Low cut', default: 100 }),
  highCut: frequency({ key: 'h', label: 'High cut', hint: 'Softens the overtones', default: 1000 }),
  on: toggle({ key: 'o', label: 'On', default: true }),
};

/** A mode whose cuts lie an octave to either side. */
export const around = (hz: number, decay: number, level = 0) => ({
  frequency: hz,
  decay,
  level,
  lowCut: hz / 2,
  highCut: 2 * hz,
});

export const params = defineParams({
  modes: list(
    { key: 'r', label: 'Mode', maxCount: 8, initial: [around(220, 90), around(590, 60, -2), around(1370, 35, -5)] },
    mode,
  ),
  mix: percent({ key: 'm', label: 'Mix', default: 25 }),
  output: gain({ key: 'o', label: 'Output', minDb: -24, maxDb: 12, defaultDb: 0 }),
});

export class ModalResonator extends PluginBase<typeof params> {
  readonly key = 'modal';
  readonly name = 'Modal Resonator';
  readonly description = 'Rings at chosen pitches, like a box, a can or a string.';
  readonly explanation =
    'Each mode rings at one frequency and its overtones whenever the music touches them. Use short decays for the body of a cabinet or a cheap speaker, and long ones for strings that sing along.';
  readonly params = params;
  readonly Processor = ModalResonatorProcessor;
  override readonly presets: Presets<typeof params> = {
    'Guitar body': { modes: [around(102, 140), around(204, 100, -1), around(385, 60, -4)], mix: 22 },
    'Plastic speaker': { modes: [around(820, 18), around(1730, 12, -2), around(3100, 8, -5)], mix: 35 },
    'Tin can': { modes: [around(610, 160), around(1490, 220), around(2330, 180, -2), around(3970, 120, -4)], mix: 45 },
    'Open strings': {
      modes: [82.4, 110, 146.8, 196, 246.9, 329.6].map((hz) => ({ ...around(hz, 2000, -6), highCut: 2500 })),
    },
  };
}
