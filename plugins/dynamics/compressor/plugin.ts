import { defineParams, PluginBase, type Presets } from '@/plugin';
import { compressorFields, link } from '../fields';
import { CompressorProcessor } from './processor';

export const params = defineParams({
  ...compressorFields({ threshold: -18, ratio: 3, attack: 15, release: 150 }),
  link,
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
