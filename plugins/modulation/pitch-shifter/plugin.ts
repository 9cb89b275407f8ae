import { continuous, defineParams, PluginBase, type Presets } from '@/plugin';
import { mix, output } from '../fields';
import { PitchShifterProcessor } from './processor';

export const params = defineParams({
  semitones: continuous({ key: 's', label: 'Pitch', unit: 'st', signed: true, min: -12, max: 12, default: 0, step: 1 }),
  cents: continuous({
    key: 'c',
    label: 'Fine',
    hint: 'Hundredths of a semitone',
    unit: 'cents',
    signed: true,
    min: -100,
    max: 100,
    default: 0,
    step: 1,
  }),
  mix: mix(100),
  output,
});

export class PitchShifter extends PluginBase<typeof params> {
  readonly key = 'pitch';
  readonly name = 'Pitch Shifter';
  readonly description = 'Changes the key of the music, and keeps its tempo.';
  readonly explanation =
    'Every note moves up or down by the same interval while the tempo stays the same. Use it to bring a song into your own range or into tune with your instrument, or lower Mix to add a harmony.';
  readonly params = params;
  readonly Processor = PitchShifterProcessor;
  override readonly presets: Presets<typeof params> = {
    'A tone lower': { semitones: -2 },
    'A tone higher': { semitones: 2 },
    'A = 432 Hz': { cents: -31.8 },
    'Add a fifth': { semitones: 7, mix: 40, output: 2.5 },
    'Add an octave below': { semitones: -12, mix: 45, output: 3.5 },
  };
}
