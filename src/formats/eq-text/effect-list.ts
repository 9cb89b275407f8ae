import { Gain, params as gainParams } from '@plugins/basics/gain/plugin';
import { params as eqParams, ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { type Effect, effectWith } from '@/chain';
import type { Selection } from './channels';
import type { Band } from './filter-line';
import { LineError, rounded } from './numbers';

const MAX_BANDS = eqParams.fields.bands.items.length;
const PREAMP = eqParams.fields.preamp;
const GAIN = gainParams.fields.gain;
const SIDES = ['left', 'right'] as const;

/** The preamps and filters for one set of channels. */
interface Batch {
  readonly channels: Selection;
  readonly bands: Band[];
  preampDb: number;
}

function effectsOf({ channels, bands, preampDb }: Batch): Effect[] {
  const fitsEq = bands.length > 0 && preampDb >= PREAMP.min && preampDb <= PREAMP.max;
  const effects = fitsEq || preampDb === 0 ? [] : [effectWith(new Gain(), { gain: preampDb }, { channels })];
  for (let at = 0; at < bands.length; at += MAX_BANDS) {
    const settings = { preamp: at === 0 && fitsEq ? preampDb : 0, bands: bands.slice(at, at + MAX_BANDS) };
    effects.push(effectWith(new ParametricEq(), settings, { channels }));
  }
  return effects;
}

/**
 * Gathers a file's lines into few effects. Filters on single channels give the same result in any order, so they are
 * collected until something comes that mixes channels.
 */
export class EffectList {
  private readonly entries: (Batch | Effect)[] = [];
  private readonly open = new Map<string, Batch>();

  addPreamp(channels: Selection, db: number): void {
    const batch = this.batchFor(channels);
    const total = rounded(batch.preampDb + db);
    if (total > GAIN.max) throw new LineError(`it brings the preamp to ${total} dB, above the ${GAIN.max} dB allowed`);
    // Files mute a channel with a very low preamp, and the lowest gain is silence.
    batch.preampDb = Math.max(GAIN.min, total);
  }

  /** With `sharesEq`, the bands of the left and right channels join those of all channels in one EQ. */
  addBand(channels: Selection, band: Band, sharesEq: boolean): void {
    const placement = sharesEq && channels !== 'all' && channels.length === 1 ? SIDES.at(channels[0]) : undefined;
    if (placement) this.batchFor('all').bands.push({ ...band, placement });
    else this.batchFor(channels).bands.push(band);
  }

  add(effect: Effect): void {
    this.entries.push(effect);
  }

  addMixer(effect: Effect): void {
    this.add(effect);
    this.open.clear();
  }

  effects(): Effect[] {
    return this.entries.flatMap((entry) => ('kind' in entry ? entry : effectsOf(entry)));
  }

  private batchFor(channels: Selection): Batch {
    const known = this.open.get(String(channels));
    if (known) return known;
    const batch = { channels, bands: [], preampDb: 0 };
    this.open.set(String(channels), batch);
    this.entries.push(batch);
    return batch;
  }
}
