import { defineParams, frequency, PluginBase, type Presets, repeated } from '@/plugin';
import { biasAt, curve, driveAt, mix, output, quality } from '../fields';
import { MultibandSaturationProcessor } from './processor';

const CROSSOVERS_HZ = [200, 4000];
const CLEAN = { mix: 0 };

export const params = defineParams({
  crossovers: repeated({ key: 'c', label: 'Crossover', itemLabels: ['Crossover 1', 'Crossover 2'] }, (index) => ({
    frequency: frequency({
      key: 'f',
      label: 'Frequency',
      hint: 'Where two bands meet',
      default: CROSSOVERS_HZ[index],
      rampMs: 250,
    }),
  })),
  bands: repeated({ key: 'b', label: 'Band', itemLabels: ['Bass', 'Mid', 'Treble'] }, () => ({
    curve,
    drive: driveAt(6),
    bias: biasAt(0),
    mix,
    output,
  })),
  quality,
});

export class MultibandSaturation extends PluginBase<typeof params> {
  readonly key = 'msat';
  readonly name = 'Multiband Saturation';
  readonly description = 'Saturates bass, mids and treble, each on its own.';
  readonly explanation =
    'The sound is split into three bands with a saturator each, so heavy bass does not roughen the voice and the cymbals. Use it to make bass audible on small speakers, or to warm the mids and leave the treble clean.';
  readonly params = params;
  readonly Processor = MultibandSaturationProcessor;
  override readonly presets: Presets<typeof params> = {
    'Thick bass': { bands: [{ curve: 'tube', drive: 14, mix: 70 }, CLEAN, CLEAN] },
    'Warm mids': { bands: [CLEAN, { curve: 'tube', drive: 8, bias: 15 }, CLEAN] },
    'Soft treble': { bands: [CLEAN, CLEAN, { curve: 'gentle', drive: 16, output: -5 }], quality: 'high' },
  };
}
