import type { Channels } from '@/dsp/limits';
import { Resampler } from '@/dsp/resampler';
import type { AudioFormat } from './audio-file';
import { applyMatrix, mixMatrix } from './channel-map';

export { resampledFrames } from '@/dsp/resampler';

/** Brings a stream to another rate and channel count. Where both are equal, the very same arrays come back. */
export class Conformer {
  private readonly resampler?: Resampler;
  private readonly matrix?: number[][];
  /** Mixing down comes before the resampler and spreading out after it, so that it runs on the fewest channels. */
  private readonly mixesFirst: boolean;
  private readonly innerCount: number;

  constructor(from: AudioFormat, to: AudioFormat) {
    this.mixesFirst = to.channelCount < from.channelCount;
    this.innerCount = Math.min(from.channelCount, to.channelCount);
    if (from.channelCount !== to.channelCount) this.matrix = mixMatrix(from.channelCount, to.channelCount);
    if (from.sampleRate !== to.sampleRate)
      this.resampler = new Resampler(from.sampleRate, to.sampleRate, this.innerCount);
  }

  /** The result may be empty, as the resampler holds back what it cannot finish yet. */
  push(channels: Channels): Float32Array[] {
    const inner = this.mixesFirst ? this.mix(channels) : [...channels];
    return this.finish(this.resampler?.push(inner) ?? inner);
  }

  /** What was held back, which makes the whole output `resampledFrames` long. The next `push` starts a new stream. */
  flush(): Float32Array[] {
    return this.finish(this.resampler?.flush() ?? Array.from({ length: this.innerCount }, () => new Float32Array()));
  }

  private finish(channels: Float32Array[]): Float32Array[] {
    return this.mixesFirst ? channels : this.mix(channels);
  }

  private mix(channels: Channels): Float32Array[] {
    return this.matrix ? applyMatrix(this.matrix, channels) : [...channels];
  }
}
