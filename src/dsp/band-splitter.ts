import type { Arena } from './arena';
import { type Corner, CornerFilter, newCorner } from './band-corner';
import type { Channels } from './limits';
import { add, copy } from './mix';
import type { Ramp } from './ramp';

/**
 * Splits sound into Linkwitz-Riley bands that add up to an all-pass, so to a flat response.
 * For every block call `split`, work on `bands` in place, and then call either `merge` or `align`, always the same.
 */
export class BandSplitter {
  /** The channels of each band, lowest first. There is one band more than there are frequencies. */
  readonly bands: readonly Channels[];
  private readonly corners: readonly Corner[];
  /** For each band, the all-passes of the corners that it does not go through. */
  private readonly compensators: readonly (readonly CornerFilter[])[];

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
    this.bands = Array.from({ length: frequencies.length + 1 }, () => arena.blocks(channelCount));
    this.corners = frequencies.map((frequency, i) => newCorner(layout, frequency, slopesDb[i]));
    this.compensators = this.bands.map((_, band) =>
      frequencies.flatMap((frequency, i) =>
        i > band ? [new CornerFilter(layout, 'allPass', frequency, slopesDb[i])] : [],
      ),
    );
  }

  /** Fills `bands`, and leaves `channels` as they are. */
  split(channels: Channels, frames: number): void {
    const { bands, corners } = this;
    if (bands.length === 1) for (let c = 0; c < channels.length; c++) copy(bands[0][c], channels[c], frames);
    for (let i = 0; i < corners.length; i++)
      corners[i].split(i === 0 ? channels : bands[i], bands[i], bands[i + 1], frames);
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

/** The sum of each band's weight times its response at `hz`, for 24 dB per octave. The bands are in phase. */
export function weighBands(
  cornersHz: readonly number[],
  weights: readonly number[],
  hz: number,
  sampleRate: number,
): number {
  const warped = (frequency: number): number => Math.tan(Math.PI * Math.min(frequency / sampleRate, 0.4995));
  let remaining = 1;
  let sum = 0;
  for (const [band, weight] of weights.entries()) {
    const lowShare = band < cornersHz.length ? 1 / (1 + (warped(hz) / warped(cornersHz[band])) ** 4) : 1;
    sum += remaining * lowShare * weight;
    remaining *= 1 - lowShare;
  }
  return sum;
}
