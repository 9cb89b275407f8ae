import type { Arena } from './arena';
import { HalfBand } from './half-band';
import { halfBandTaps } from './half-band-design';
import { BLOCK_FRAMES, type Channels } from './limits';
import { copy } from './mix';
import type { Ramp } from './ramp';

/** What runs at the raised rate. */
export interface Shaper {
  /** The rate is raised by this power of two. */
  readonly factor: number;
  /** In samples at the raised rate. */
  readonly lag: number;
  /** Takes up the settings for the next block. */
  follow(frames: number): void;
  /** Works in place on `count` samples of one channel. */
  shape(samples: Float32Array, count: number, channel: number): void;
}

const MAX_FACTOR = 32;

/** The power of two that raises a rate to `times` 44.1 kHz or more, so that every rate ends up about the same. */
export function oversamplingFactor(sampleRate: number, times = 4): number {
  return Math.min(MAX_FACTOR, 2 ** Math.max(0, Math.ceil(Math.log2((times * 44_100) / sampleRate))));
}

/** Flat to 20 kHz; to less where the rate has no room for that, and to more at high rates. */
const passbandHz = (sampleRate: number): number => Math.min(0.4536 * sampleRate, Math.max(20_000, sampleRate / 3));

/** Runs a shaper at a raised rate, so that the harmonics it makes are filtered out before they can alias. */
export class Oversampler {
  /** Always whole, and the same at every frequency. */
  readonly latencyFrames: number;
  /** For each channel, from the lowest rate up. */
  private readonly stages: readonly (readonly HalfBand[])[];
  private readonly raised: Float32Array;

  constructor(
    arena: Arena,
    channelCount: number,
    sampleRate: number,
    private readonly shaper: Shaper,
  ) {
    this.raised = arena.float32(shaper.factor * BLOCK_FRAMES);
    const stages = Array.from({ length: channelCount }, (): HalfBand[] => []);
    let { lag } = shaper;
    for (let factor = shaper.factor / 2; factor >= 1; factor /= 2) {
      const taps = halfBandTaps(passbandHz(sampleRate) / (factor * sampleRate));
      for (const own of stages) own.unshift(new HalfBand(arena, taps, factor * BLOCK_FRAMES, lag));
      lag = stages[0][0].lag;
    }
    this.stages = stages;
    this.latencyFrames = lag;
  }

  /** Shapes `channels` into `outputs`, which may be the same arrays. */
  process(channels: Channels, frames: number, outputs: Channels = channels): void {
    const { shaper, raised } = this;
    const raisedAt = raised.byteOffset;
    shaper.follow(frames);
    for (let c = 0; c < channels.length; c++) {
      const stages = this.stages[c];
      const top = stages.length - 1;
      if (top < 0) {
        copy(outputs[c], channels[c], frames);
        shaper.shape(outputs[c], frames, c);
        continue;
      }
      copy(stages[0].input, channels[c], frames);
      for (let i = 0; i <= top; i++) stages[i].up(i < top ? stages[i + 1].source : raisedAt, frames << i);
      shaper.shape(raised, frames * shaper.factor, c);
      for (let i = top; i >= 0; i--) stages[i].down(i > 0 ? raisedAt : outputs[c].byteOffset, raisedAt, frames << i);
    }
  }
}

/**
 * A ramp at a raised rate. Each value is held for a whole frame: the steps lie around the base rate, where the way
 * down removes them.
 */
export class RaisedRamp {
  readonly samples: Float32Array;
  private isStale = true;

  constructor(
    arena: Arena,
    private readonly ramp: Ramp,
    private readonly factor: number,
  ) {
    this.samples = arena.float32(factor * BLOCK_FRAMES);
  }

  /** Call it for every block. Returns how many samples it wrote: none while the ramp rests. */
  follow(frames: number): number {
    const { ramp, factor, samples } = this;
    if (!ramp.moving && !this.isStale) return 0;
    this.isStale = ramp.moving;
    const values = ramp.samples;
    const count = factor * (ramp.moving ? frames : BLOCK_FRAMES);
    for (let frame = 0, i = 0; i < count; frame++) {
      for (const end = i + factor; i < end; i++) samples[i] = values[frame];
    }
    return count;
  }
}
