import { AdjustableDelay } from './adjustable-delay';
import type { FilterSetting } from './filter-bank';
import type { Channels } from './limits';
import { Glide, type Ramp } from './ramp';
import { SincTable } from './sinc-table';

/**
 * Holds a wet signal back by the nearest whole number of frames, which needs no interpolation.
 * It crossfades to a new time, so give the time's parameter a `rampMs` of 0.
 */
export class PreDelay {
  private readonly sampleRate: number;
  private readonly rounded: Glide;
  private readonly delays: readonly AdjustableDelay[];

  constructor(
    { arena, sampleRate, channelCount }: FilterSetting,
    private readonly seconds: Ramp,
    longestSeconds: number,
  ) {
    this.sampleRate = sampleRate;
    this.rounded = new Glide(arena, 0, 1);
    this.round();
    const table = new SincTable(arena, 4);
    this.delays = Array.from(
      { length: channelCount },
      () => new AdjustableDelay(arena, sampleRate, table, this.rounded, longestSeconds),
    );
  }

  process(channels: Channels, frames: number): void {
    this.round();
    for (let c = 0; c < channels.length; c++) this.delays[c].process(channels[c], frames);
  }

  /** The table adds a frame for reading between frames, which is never done here. */
  private round(): void {
    this.rounded.value = (Math.round(this.seconds.value * this.sampleRate) - 1) / this.sampleRate;
  }
}
