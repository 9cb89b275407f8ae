import { choice, defineParams, gain, PluginBase, type Presets, toggle } from '@/plugin';
import { NoiseProcessor } from './processor';

export const params = defineParams({
  colour: choice({
    key: 'c',
    label: 'Colour',
    hint: 'White hisses, pink is even across the octaves, and brown roars',
    default: 'pink',
    options: {
      white: { key: 'w', label: 'White' },
      pink: { key: 'p', label: 'Pink' },
      brown: { key: 'b', label: 'Brown' },
    },
  }),
  level: gain({
    key: 'l',
    label: 'Level',
    hint: 'RMS, from 20 Hz to 20 kHz',
    minDb: -120,
    maxDb: 0,
    defaultDb: -50,
    silentAtMin: true,
  }),
  stereo: toggle({ key: 's', label: 'Stereo', hint: 'Gives each channel noise of its own', default: true }),
});

export class Noise extends PluginBase<typeof params> {
  readonly key = 'noise';
  readonly name = 'Noise';
  readonly description = 'Adds white, pink or brown noise.';
  readonly explanation =
    'A steady bed of noise is laid under the music. Use a little for the hiss of tape or radio, or more to mask the sounds around you.';
  readonly params = params;
  readonly Processor = NoiseProcessor;
  override readonly presets: Presets<typeof params> = {
    'Tape hiss': { colour: 'white', level: -62 },
    'Weak station': { colour: 'white', level: -46, stereo: false },
    'Steady rain': { level: -38 },
    'Aircraft cabin': { colour: 'brown', level: -30 },
  };
}
