import type { Arena } from './arena';
import { FilterCascade } from './filter-cascade';
import { FilterDesign } from './filter-design';
import type { Channels } from './limits';
import { add, copy, multiplyAdd } from './mix';
import type { Ramp } from './ramp';

const DB_PER_BUTTERWORTH_ORDER = 12;
/** Two equal real poles. It stands for the first-order part of an odd order. */
const REAL_POLE_Q = 0.5;

function butterworthQs(order: number): number[] {
  const qs = Array.from({ length: order >> 1 }, (_, i) => 0.5 / Math.sin((Math.PI * (2 * i + 1)) / (2 * order)));
  return order % 2 === 1 ? [...qs, REAL_POLE_Q] : qs;
}

/** A Linkwitz-Riley low pass, or the all-pass that it and its high pass add up to, following a frequency. */
class CornerFilter {
  private readonly qs: readonly number[];
  private readonly cascade: FilterCascade;
  private readonly design: FilterDesign;

  constructor(
    { arena, channelCount, sampleRate }: Layout,
    private readonly type: 'lowPass' | 'allPass',
    private readonly frequency: Ramp,
    slopeDb: number,
  ) {
    const qs = butterworthQs(slopeDb / DB_PER_BUTTERWORTH_ORDER);
    this.qs = type === 'allPass' ? qs : qs.flatMap((q) => (q === REAL_POLE_Q ? [q] : [q, q]));
    this.cascade = new FilterCascade(arena, channelCount, this.qs.length);
    this.design = new FilterDesign(sampleRate);
    this.design.hz = frequency.value;
    for (let section = 0; section < this.qs.length; section++) this.cascade.set(section, this.designOf(section));
  }

  process(channels: Channels, frames: number, outputs: Channels): void {
    const { frequency, design, cascade, qs } = this;
    for (let i = 0; frequency.moving && i < frames; i++) {
      // The last design stays in force, so it comes from the exact value rather than a single-precision sample.
      design.hz = i < frames - 1 ? frequency.samples[i] : frequency.value;
      for (let section = 0; section < qs.length; section++) cascade.glide(section, i, this.designOf(section));
    }
    cascade.process(channels, frames, outputs);
  }

  private designOf(section: number): FilterDesign {
    const { design, type } = this;
    design.q = this.qs[section];
    design.design(type);
    if (type === 'allPass' && design.q === REAL_POLE_Q) {
      // (1 - s) / (1 + s), written over (1 + s)².
      design.input = -1;
      design.band = 2;
      design.low = 2;
    }
    return design;
  }
}

interface Layout {
  readonly arena: Arena;
  readonly channelCount: number;
  readonly sampleRate: number;
}

/**
 * Splits sound into Linkwitz-Riley bands that add up to an all-pass, so to a flat response.
 * For every block call `split`, work on `bands` in place, and then call either `merge` or `align`, always the same.
 */
export class BandSplitter {
  /** The channels of each band, lowest first. There is one band more than there are frequencies. */
  readonly bands: readonly Channels[];
  private readonly lowPasses: readonly CornerFilter[];
  private readonly allPasses: readonly CornerFilter[];
  /** For each band, the all-passes of the corners that it does not go through. */
  private readonly compensators: readonly (readonly CornerFilter[])[];
  private readonly minusOne: Float32Array;

  /**
   * `frequencies` are in hertz and should rise; the sum is flat even if they do not. `slopeDb` is per octave, a
   * multiple of 12, for all corners or for each. At 12, 36 and so on the high pass is inverted, as it must be to add
   * to its low pass.
   */
  constructor(
    arena: Arena,
    channelCount: number,
    sampleRate: number,
    frequencies: readonly Ramp[],
    slopeDb: number | readonly number[] = 24,
  ) {
    const layout = { arena, channelCount, sampleRate };
    const slopesDb = typeof slopeDb === 'number' ? frequencies.map(() => slopeDb) : slopeDb;
    const filtersFrom = (first: number, type: 'lowPass' | 'allPass'): CornerFilter[] =>
      frequencies.slice(first).map((frequency, i) => new CornerFilter(layout, type, frequency, slopesDb[first + i]));
    this.bands = Array.from({ length: frequencies.length + 1 }, () => arena.blocks(channelCount));
    this.lowPasses = filtersFrom(0, 'lowPass');
    this.allPasses = filtersFrom(0, 'allPass');
    this.compensators = this.bands.map((_, band) => filtersFrom(band + 1, 'allPass'));
    this.minusOne = arena.block().fill(-1);
  }

  /** Fills `bands`, and leaves `channels` as they are. */
  split(channels: Channels, frames: number): void {
    const { bands, lowPasses, allPasses } = this;
    if (bands.length === 1) for (let c = 0; c < channels.length; c++) copy(bands[0][c], channels[c], frames);
    for (let corner = 0; corner < lowPasses.length; corner++) {
      const below = bands[corner];
      const above = bands[corner + 1];
      const source = corner === 0 ? channels : below;
      // The high pass is the all-pass less the low pass, at half the cost of filtering for it.
      allPasses[corner].process(source, frames, above);
      lowPasses[corner].process(source, frames, below);
      for (let c = 0; c < channels.length; c++) multiplyAdd(above[c], below[c], this.minusOne, frames);
    }
  }

  /** Writes the sum of the bands. The lower ones share their all-passes, which makes this cheaper than `align`. */
  merge(outputs: Channels, frames: number): void {
    const { bands } = this;
    const compensators = this.compensators[0];
    for (let c = 0; c < outputs.length; c++) copy(outputs[c], bands[0][c], frames);
    for (let band = 1; band < bands.length; band++) {
      if (band <= compensators.length) compensators[band - 1].process(outputs, frames, outputs);
      for (let c = 0; c < outputs.length; c++) add(outputs[c], bands[band][c], frames);
    }
  }

  /** Brings the bands into phase where they are, for bands that go separate ways and meet only in the air. */
  align(frames: number): void {
    const { bands, compensators } = this;
    for (let band = 0; band < bands.length; band++) {
      for (let i = 0; i < compensators[band].length; i++)
        compensators[band][i].process(bands[band], frames, bands[band]);
    }
  }
}
