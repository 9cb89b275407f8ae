import { continuous, decibels, defineParams, gain, milliseconds, PluginBase, type Presets, percent } from '@/plugin';
import { CompressorProcessor } from './processor';

export const params = defineParams({
  threshold: decibels({
    key: 't',
    label: 'Threshold',
    hint: 'Sound above this level is turned down',
    minDb: -60,
    maxDb: 0,
    defaultDb: -18,
  }),
  ratio: continuous({
    key: 'r',
    label: 'Ratio',
    hint: 'At 4:1, going 4 dB over the threshold comes out as 1 dB',
    unit: ':1',
    min: 0.5,
    max: 20,
    default: 3,
    shape: 'exponential',
  }),
  attack: milliseconds({ key: 'a', label: 'Attack', hint: 'How fast it clamps down', min: 0.1, max: 300, default: 15 }),
  release: milliseconds({ key: 'l', label: 'Release', hint: 'How fast it lets go', min: 10, max: 3000, default: 150 }),
  knee: decibels({ key: 'k', label: 'Knee', hint: 'How gently it sets in', minDb: 0, maxDb: 24, defaultDb: 6 }),
  makeup: gain({ key: 'm', label: 'Makeup', hint: 'Gain afterwards', minDb: -24, maxDb: 24, defaultDb: 0 }),
  link: percent({ key: 's', label: 'Stereo link', hint: 'Linked channels keep the image in place', default: 100 }),
});

export class Compressor extends PluginBase<typeof params> {
  readonly key = 'comp';
  readonly name = 'Compressor';
  readonly description = 'Turns loud passages down, to even out the level.';
  readonly explanation =
    'Whatever rises above the threshold is turned down, so loud and quiet passages come closer together. Use it in a noisy place or late at night, and add makeup gain to bring the quiet parts up.';
  readonly params = params;
  readonly Processor = CompressorProcessor;
  override readonly presets: Presets<typeof params> = {
    Glue: { threshold: -20, ratio: 1.5, attack: 30, release: 300, knee: 12, makeup: 1.5 },
    'Late night': { threshold: -36, ratio: 4, attack: 5, release: 600, knee: 12, makeup: 10 },
    Speech: { threshold: -28, ratio: 3.5, attack: 3, release: 120, makeup: 7 },
  };
}
