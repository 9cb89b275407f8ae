import type { Arena } from './arena';
import type { Channels } from './limits';
import { addLevels } from './mix';

/** Numbers that `LevelProbe.drain` writes for each channel: the peak, then the mean square. */
export const LEVELS_PER_CHANNEL = 2;

/** Gathers each channel's peak and power between two readings, so that no peak is missed. */
export class LevelProbe {
  private readonly totals: Float64Array[];
  private frames = 0;

  constructor(arena: Arena, channelCount: number) {
    this.totals = Array.from({ length: channelCount }, () => arena.float64(2));
  }

  add(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) addLevels(this.totals[c], channels[c], frames);
    this.frames += frames;
  }

  /** Writes the levels since the last call and returns how many numbers that took; none if no audio has passed. */
  drain(out: Float32Array): number {
    const { totals, frames } = this;
    if (frames === 0) return 0;
    for (let c = 0; c < totals.length; c++) {
      out[LEVELS_PER_CHANNEL * c] = totals[c][0];
      out[LEVELS_PER_CHANNEL * c + 1] = totals[c][1] / frames;
      totals[c].fill(0);
    }
    this.frames = 0;
    return LEVELS_PER_CHANNEL * totals.length;
  }
}
