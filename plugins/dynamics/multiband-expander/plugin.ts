import { defineParams, PluginBase, type Presets, repeated } from '@/plugin';
import { crossoversAt, expanderFields, FIVE_BANDS, link } from '../fields';
import { MultibandExpanderProcessor } from './processor';

// Music has less energy in each higher band.
const THRESHOLDS_DB = [-36, -36, -40, -44, -48];
const ATTACKS_MS = [15, 10, 7, 5, 3];
const RELEASES_MS = [250, 180, 140, 110, 80];
const UNTOUCHED = { ratio: 1 };

export const params = defineParams({
  crossovers: crossoversAt(120, 500, 2000, 6000),
  bands: repeated({ key: 'b', label: 'Band', itemLabels: FIVE_BANDS }, (band) =>
    expanderFields(
      { threshold: THRESHOLDS_DB[band], ratio: 1.5, attack: ATTACKS_MS[band], release: RELEASES_MS[band] },
      18,
    ),
  ),
  link,
});

export class MultibandExpander extends PluginBase<typeof params> {
  readonly key = 'mexp';
  readonly name = 'Multiband Expander';
  readonly description = 'Lowers or lifts the quiet parts of five frequency bands.';
  readonly explanation =
    'The sound is split into five bands, and each is turned down while it is quiet. Use it to take away hiss or rumble while the rest plays on, or set ratios under 1 to bring out quiet detail.';
  readonly params = params;
  readonly Processor = MultibandExpanderProcessor;
  override readonly presets: Presets<typeof params> = {
    'Less hiss': {
      bands: [UNTOUCHED, UNTOUCHED, UNTOUCHED, { threshold: -54, ratio: 2 }, { threshold: -52, ratio: 3 }],
    },
    'Less rumble': { bands: [{ threshold: -36, ratio: 3 }, UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED] },
    'Lift quiet detail': { bands: THRESHOLDS_DB.map((db) => ({ threshold: db + 8, ratio: 0.7, knee: 12, range: 8 })) },
  };
}
