import { choice, continuous, defineParams, frequency, integer, PluginBase, type Presets } from '@/plugin';
import { feedback, mix, output, rate, stereoPhase } from '../fields';
import { PhaserProcessor } from './processor';

export const params = defineParams({
  sweep: choice({
    key: 't',
    label: 'Sweep',
    hint: 'Rising and falling sweeps seem never to end, like the stripes on a barber’s pole',
    default: 'swinging',
    options: {
      swinging: { key: 's', label: 'To and fro' },
      rising: { key: 'u', label: 'Rising' },
      falling: { key: 'd', label: 'Falling' },
    },
  }),
  rate: rate(0.4, 10),
  centre: frequency({ key: 'f', label: 'Centre', min: 80, max: 8000, default: 900, rampMs: 80 }),
  range: continuous({ key: 'd', label: 'Range', unit: 'oct', min: 0, max: 6, default: 3, step: 0.1, rampMs: 80 }),
  notches: integer({ key: 'n', label: 'Notches', hint: 'Each takes two all-pass stages', min: 1, max: 6, default: 3 }),
  feedback: feedback(30),
  stereoPhase: stereoPhase(90),
  mix: mix(50),
  output,
});

export class Phaser extends PluginBase<typeof params> {
  readonly key = 'phaser';
  readonly name = 'Phaser';
  readonly description = 'Sweeps a few deep notches through the spectrum.';
  readonly explanation =
    'The sound is mixed with a copy whose phase is turned, which cancels a few frequencies that glide up and down. Use it for the soft swirl of 1970s keyboards and guitars; the notches are deepest at a mix of 50 %.';
  readonly params = params;
  readonly Processor = PhaserProcessor;
  override readonly presets: Presets<typeof params> = {
    'Guitar pedal': { rate: 0.8, centre: 700, range: 2.5, notches: 2, feedback: 0, stereoPhase: 0, output: 2 },
    'Deep space': { rate: 0.12, centre: 1200, range: 4, notches: 6, feedback: 65, stereoPhase: 180, output: 1 },
    'Endless rise': { sweep: 'rising', rate: 0.1, range: 5, notches: 4, feedback: 50, stereoPhase: 0, output: 4.5 },
  };
}
