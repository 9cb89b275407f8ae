import { defineParams, frequency, integer, PluginBase, type Presets, percent, toggle } from '@/plugin';
import { BitCrusherProcessor } from './processor';

export const params = defineParams({
  bits: integer({ key: 'b', label: 'Bits', hint: 'Each bit less adds 6 dB of noise', min: 2, max: 24, default: 8 }),
  rate: frequency({
    key: 'r',
    label: 'Rate',
    hint: 'Samples per second. Sound above half of it folds down as new tones',
    min: 1000,
    max: 96_000,
    default: 44_100,
  }),
  dither: toggle({ key: 'd', label: 'Dither', hint: 'Turns the grit into an even hiss', default: false }),
  mix: percent({ key: 'm', label: 'Mix', default: 100 }),
  ladderError: percent({
    key: 'e',
    label: 'Ladder error',
    hint: "How far the converter's resistors are off. It distorts quiet sound the most",
    max: 10,
    step: 0.01,
    shape: { power: 2 },
    default: 0,
  }),
  unit: integer({
    key: 'u',
    label: 'Unit',
    hint: 'Each converter off the production line has ladder errors of its own',
    min: 0,
    max: 1000,
    default: 1,
  }),
});

export class BitCrusher extends PluginBase<typeof params> {
  readonly key = 'crush';
  readonly name = 'Bit Crusher';
  readonly description = 'Fewer bits and fewer samples, as in early digital audio.';
  readonly explanation =
    'The sound passes through a coarse digital converter, where fewer bits add grit and a lower rate adds metallic tones. Use it for the sound of old samplers and game consoles, or to hear what bit depth and dither really do.';
  readonly params = params;
  readonly Processor = BitCrusherProcessor;
  override readonly presets: Presets<typeof params> = {
    'Vintage sampler': { bits: 12, rate: 26_000 },
    'Game console': { bits: 6, rate: 8000 },
    'Early CD player': { bits: 14, ladderError: 0.05 },
    'Dithered 8 bits': { dither: true },
  };
}
