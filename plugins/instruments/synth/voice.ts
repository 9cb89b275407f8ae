import { continuous, defineParams, frequency, milliseconds, percent, SynthBase, type VoicePresets } from '@/plugin';
import { WavetableProcessor } from './processor';

export const params = defineParams({
  wave: percent({
    key: 'w',
    label: 'Wave',
    hint: 'From a sine through a triangle, a saw and a square to a thin pulse',
    default: 50,
    specialTexts: [
      [0, 'Sine'],
      [25, 'Triangle'],
      [50, 'Saw'],
      [75, 'Square'],
      [100, 'Pulse'],
    ],
  }),
  detune: continuous({
    key: 'u',
    label: 'Detune',
    hint: 'Adds two oscillators, one flat on the left and one sharp on the right',
    unit: 'cents',
    min: 0,
    max: 50,
    step: 1,
    default: 0,
    specialTexts: [[0, 'Off']],
  }),
  cutoff: frequency({
    key: 'c',
    label: 'Cutoff',
    hint: 'At middle C. It rises half as fast as the pitch',
    min: 50,
    default: 1200,
  }),
  resonance: percent({ key: 'q', label: 'Resonance', default: 10 }),
  sweep: continuous({
    key: 'e',
    label: 'Sweep',
    hint: 'How far a hard note opens the filter, until it has decayed',
    unit: 'oct',
    min: 0,
    max: 6,
    step: 0.1,
    default: 2.5,
  }),
  attack: milliseconds({ key: 'a', label: 'Attack', min: 1, max: 5000, default: 4 }),
  decay: milliseconds({ key: 'd', label: 'Decay', min: 50, max: 20_000, default: 2000 }),
  sustain: percent({ key: 's', label: 'Sustain', default: 55 }),
  release: milliseconds({ key: 'r', label: 'Release', min: 10, max: 10_000, default: 250 }),
});

export class Synth extends SynthBase<typeof params> {
  readonly key = 'synth';
  readonly name = 'Synth';
  readonly description = 'A wavetable oscillator through a swept filter.';
  readonly params = params;
  readonly Processor = WavetableProcessor;
  override readonly controllers = {
    wave: 20,
    detune: 21,
    cutoff: 22,
    resonance: 23,
    sweep: 24,
    attack: 25,
    decay: 26,
    sustain: 27,
    release: 28,
  };
  override readonly presets: VoicePresets<typeof params> = {
    Keys: {},
    'Soft keys': { wave: 30, cutoff: 900, sweep: 3, decay: 6000, sustain: 0, release: 400 },
    Pad: { detune: 12, cutoff: 1600, sweep: 0.5, attack: 500, sustain: 80, release: 2000 },
    Pluck: {
      wave: 65,
      detune: 5,
      cutoff: 400,
      resonance: 30,
      sweep: 4.5,
      attack: 1,
      decay: 900,
      sustain: 0,
      release: 600,
    },
    Bass: { wave: 60, cutoff: 500, resonance: 40, sweep: 3.5, attack: 2, decay: 700, sustain: 80, release: 80 },
    Chip: { wave: 75, cutoff: 20_000, resonance: 0, sweep: 0, attack: 1, sustain: 70, release: 30 },
  };
}
