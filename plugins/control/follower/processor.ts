import { EnvelopeFollower } from '@/dsp';
import type { Channels, ProcessorHost, Ramps } from '@/plugin';
import { SourceProcessor } from '../source';
import type { params } from './plugin';

const DB_PER_NEPER = 20 / Math.LN10;

export class FollowerProcessor extends SourceProcessor {
  private readonly follower: EnvelopeFollower;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    super(host);
    this.follower = new EnvelopeFollower(host.arena, host.channelCount, host.sampleRate, ramps.attack, ramps.release);
  }

  protected fill(frames: number, channels: Channels): void {
    const { levels } = this.follower;
    const { floor, range } = this.ramps;
    this.follower.process(channels, frames);
    for (let i = 0; i < frames; i++) {
      let loudest = 1e-6;
      for (let c = 0; c < levels.length; c++) loudest = Math.max(loudest, levels[c][i]);
      this.control[i] = Math.min(
        1,
        Math.max(0, (DB_PER_NEPER * Math.log(loudest) - floor.samples[i]) / range.samples[i]),
      );
    }
  }
}
