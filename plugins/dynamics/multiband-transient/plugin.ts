import { defineParams, PluginBase, type Presets, repeated } from '@/plugin';
import { crossoversAt, link, transientFields } from '../fields';
import { MultibandTransientProcessor } from './processor';

const SLOWNESS = [2, 1, 0.5];

export const params = defineParams({
  crossovers: crossoversAt(200, 4000),
  bands: repeated({ key: 'b', label: 'Band', itemLabels: ['Bass', 'Mid', 'Treble'] }, (band) =>
    transientFields(SLOWNESS[band]),
  ),
  link,
});

export class MultibandTransient extends PluginBase<typeof params> {
  readonly key = 'mtrans';
  readonly name = 'Multiband Transient';
  readonly description = 'Shapes the attack and sustain of bass, middle and treble.';
  readonly explanation =
    'Bass, middle and treble each get a transient shaper of their own. Use it to tighten a kick drum without touching the cymbals, or to soften clicks without dulling the rest.';
  readonly params = params;
  readonly Processor = MultibandTransientProcessor;
  override readonly presets: Presets<typeof params> = {
    'Tight bass': { bands: [{ attack: 4, sustain: -8 }, {}, {}] },
    Crisp: { bands: [{}, { attack: 2 }, { attack: 6 }] },
    'Soft treble': { bands: [{}, { attack: -2 }, { attack: -9 }] },
  };
}
