import { DynamicsProbe, EnvelopeFollower, GainCurve, multiply } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

/** Feed-forward, with a peak detector and no look-ahead. */
export class CompressorProcessor implements Processor {
  private readonly follower: EnvelopeFollower;
  private readonly curve: GainCurve;
  private readonly gains: Float32Array;
  private readonly probe = new DynamicsProbe();

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.follower = new EnvelopeFollower(host.arena, host.channelCount, host.sampleRate, ramps.attack, ramps.release);
    this.curve = new GainCurve(host.arena, ramps, 'above');
    this.gains = host.arena.block();
  }

  process(channels: Channels, frames: number): void {
    const { follower, gains } = this;
    const { link, makeup } = this.ramps;
    follower.process(channels, frames);
    follower.link(link, frames);
    for (let c = 0; c < channels.length; c++) {
      if (c === 0 || !link.holds(1)) {
        this.curve.process(gains, follower.levels[c], frames);
        if (this.host.watched) this.probe.add(follower.levels[c], gains, frames);
        multiply(gains, makeup.samples, frames);
      }
      multiply(channels[c], gains, frames);
    }
  }

  measure(out: Float32Array): number {
    return this.probe.drain(out);
  }
}
