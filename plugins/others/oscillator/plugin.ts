import {
  balance,
  choice,
  defineParams,
  frequency,
  gain,
  milliseconds,
  PluginBase,
  type Presets,
  seconds,
  toggle,
} from '@/plugin';
import { OscillatorProcessor } from './processor';

const pitchRange = { min: 10, max: 96_000 };

export const params = defineParams({
  wave: choice({
    key: 'w',
    label: 'Wave',
    default: 'sine',
    options: {
      sine: { key: 's', label: 'Sine' },
      triangle: { key: 't', label: 'Triangle' },
      square: { key: 'q', label: 'Square' },
      sawtooth: { key: 'a', label: 'Sawtooth' },
      white: { key: 'w', label: 'White noise' },
      pink: { key: 'p', label: 'Pink noise' },
      brown: { key: 'b', label: 'Brown noise' },
      impulse: { key: 'i', label: 'Impulses' },
    },
  }),
  mode: choice({
    key: 'm',
    label: 'Mode',
    hint: 'Only tones can sweep',
    default: 'steady',
    options: {
      steady: { key: 'c', label: 'Steady' },
      pulsed: { key: 'p', label: 'Pulsed' },
      sweep: { key: 's', label: 'Sweep' },
    },
  }),
  frequency: frequency({ key: 'f', label: 'Frequency', ...pitchRange, default: 440 }),
  // Far below music, and slow to rise: a pure tone is much more piercing than its level suggests.
  level: gain({
    key: 'l',
    label: 'Level',
    hint: 'The peak of a tone, or the RMS of noise from 20 Hz to 20 kHz',
    minDb: -120,
    maxDb: 0,
    defaultDb: -36,
    silentAtMin: true,
    rampMs: 60,
  }),
  balance: balance({
    key: 'b',
    label: 'Balance',
    hint: 'Turns the other side down: below zero the right, above zero the left',
  }),
  mutesMusic: toggle({ key: 'x', label: 'Mute the music', default: false }),
  interval: milliseconds({ key: 'i', label: 'Interval', min: 50, max: 5000, default: 500 }),
  pulse: milliseconds({ key: 'p', label: 'Pulse length', min: 2, max: 2000, default: 200 }),
  sweepFrom: frequency({ key: 'sf', label: 'From', ...pitchRange, default: 20 }),
  sweepTo: frequency({ key: 'st', label: 'To', ...pitchRange, default: 20_000 }),
  sweepTime: seconds({ key: 'sd', label: 'Sweep time', min: 0.2, max: 120, default: 10 }),
});

export class Oscillator extends PluginBase<typeof params> {
  readonly key = 'osc';
  readonly name = 'Oscillator';
  readonly description = 'Test tones, noise, pulses and sweeps.';
  readonly explanation =
    'A test signal is added to whatever is playing, at an exact frequency and level. Use it to check speakers and headphones, to find a rattle, or to see what the effects after it do.';
  readonly params = params;
  readonly Processor = OscillatorProcessor;
  override readonly presets: Presets<typeof params> = {
    '1 kHz tone': { frequency: 1000, level: -30, mutesMusic: true },
    'Pink noise': { wave: 'pink', level: -30, mutesMusic: true },
    'Full sweep': { mode: 'sweep', sweepTime: 20, mutesMusic: true },
    'Find a rattle': { mode: 'sweep', sweepTo: 300, sweepTime: 30, level: -24, mutesMusic: true },
    'Left side': { wave: 'pink', mode: 'pulsed', level: -30, balance: -100, mutesMusic: true },
    'Right side': { wave: 'pink', mode: 'pulsed', level: -30, balance: 100, mutesMusic: true },
  };
}
