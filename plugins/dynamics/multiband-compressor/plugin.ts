import { defineParams, PluginBase, type Presets, repeated } from '@/plugin';
import { compressorFields, crossoversAt, FIVE_BANDS, link } from '../fields';
import { MultibandCompressorProcessor } from './processor';

// Music has less energy in each higher band.
const THRESHOLDS_DB = [-20, -20, -24, -28, -32];
const ATTACKS_MS = [30, 20, 15, 10, 5];
const RELEASES_MS = [250, 180, 140, 110, 80];
const UNTOUCHED = { ratio: 1 };

export const params = defineParams({
  crossovers: crossoversAt(120, 500, 2000, 6000),
  bands: repeated({ key: 'b', label: 'Band', itemLabels: FIVE_BANDS }, (band) =>
    compressorFields({
      threshold: THRESHOLDS_DB[band],
      ratio: 2,
      attack: ATTACKS_MS[band],
      release: RELEASES_MS[band],
    }),
  ),
  link,
});

export class MultibandCompressor extends PluginBase<typeof params> {
  readonly key = 'mcomp';
  readonly name = 'Multiband Compressor';
  readonly description = 'Evens out five frequency bands, each on its own.';
  readonly explanation =
    'The sound is split into five bands with a compressor each, so a loud bass note no longer pulls the voice down with it. Use it to tame boomy bass or sharp s-sounds only when they occur, or for the dense sound of radio.';
  readonly params = params;
  readonly Processor = MultibandCompressorProcessor;
  override readonly presets: Presets<typeof params> = {
    'Tame the bass': { bands: [{ threshold: -26, ratio: 4 }, { threshold: -22 }, UNTOUCHED, UNTOUCHED, UNTOUCHED] },
    'De-ess': {
      bands: [UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED, { threshold: -36, ratio: 5, attack: 1, release: 50 }],
    },
    Radio: { bands: THRESHOLDS_DB.map((db) => ({ threshold: db - 10, ratio: 3, knee: 12, makeup: 6 })) },
  };
}
