import { choice, defineParams, integer, milliseconds, PluginBase, type Presets, percent } from '@/plugin';
import { DELAY_RAMP_MS, feedback, mix, output, rate, stereoPhase } from '../fields';
import { ChorusProcessor } from './processor';
import { LONGEST_MS } from './voices';

export const params = defineParams({
  mode: choice({
    key: 't',
    label: 'Mode',
    hint: 'In an ensemble, each voice has its own rate',
    affectsOthers: true,
    default: 'chorus',
    options: {
      chorus: { key: 'c', label: 'Chorus' },
      ensemble: { key: 'e', label: 'Ensemble' },
      flanger: { key: 'f', label: 'Flanger' },
      vibrato: { key: 'v', label: 'Vibrato' },
    },
  }),
  rate: rate(0.6, 10),
  delay: milliseconds({ key: 'l', label: 'Delay', min: 0.5, max: LONGEST_MS, default: 12, rampMs: DELAY_RAMP_MS }),
  depth: percent({
    key: 'd',
    label: 'Depth',
    hint: 'How far the delay swings to either side',
    default: 20,
    shape: { power: 2 },
    step: 0.1,
    rampMs: DELAY_RAMP_MS,
  }),
  voices: integer({ key: 'v', label: 'Voices', min: 1, max: 6, default: 3 }),
  feedback: feedback(50),
  stereoPhase: stereoPhase(60),
  mix: mix(35),
  output,
});

export class Chorus extends PluginBase<typeof params> {
  readonly key = 'chorus';
  readonly name = 'Chorus';
  readonly description = 'Chorus, flanger and vibrato, from copies with a moving delay.';
  readonly explanation =
    'Copies of the sound arrive a little late and drift in pitch, as several players would. Use Chorus or Ensemble to thicken and widen, Flanger for the sweep of a passing jet, and Vibrato to hear the moving pitch alone.';
  readonly params = params;
  readonly Processor = ChorusProcessor;
  override readonly presets: Presets<typeof params> = {
    Shimmer: { rate: 0.35, delay: 18, depth: 12, voices: 2, stereoPhase: 90, mix: 25 },
    'String machine': { mode: 'ensemble', rate: 0.9, delay: 15, depth: 18, voices: 5, stereoPhase: 36, mix: 50 },
    'Jet flanger': {
      mode: 'flanger',
      rate: 0.15,
      delay: 2.5,
      depth: 85,
      feedback: 65,
      stereoPhase: 20,
      mix: 50,
      output: -1,
    },
    'Hollow flanger': { mode: 'flanger', rate: 0.3, delay: 1.5, depth: 70, feedback: -60, mix: 50, output: -1 },
    Vibrato: { mode: 'vibrato', rate: 5.5, delay: 2, depth: 25, stereoPhase: 0 },
  };
}
