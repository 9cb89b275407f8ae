import { type CurveSettings, type CurveSide, EnvelopeFollower, GainCurve, type Ramp } from '@/dsp';
import type { Channels, ProcessorHost } from '@/plugin';
import { Stage } from './stage';

export interface CurveStageRamps extends CurveSettings<Ramp> {
  readonly attack: Ramp;
  readonly release: Ramp;
  readonly makeup: Ramp;
}

/** A compressor or an expander: feed-forward, with a peak detector and no look-ahead. */
export class CurveStage extends Stage {
  private readonly follower: EnvelopeFollower;
  private readonly curve: GainCurve;

  constructor(ramps: CurveStageRamps, link: Ramp, host: ProcessorHost, side: CurveSide) {
    super(host, link, ramps.makeup);
    this.follower = new EnvelopeFollower(host.arena, host.channelCount, host.sampleRate, ramps.attack, ramps.release);
    this.curve = new GainCurve(host.arena, host.sampleRate, ramps, side);
  }

  protected detect(channels: Channels, frames: number): Channels {
    this.follower.process(channels, frames);
    this.follower.link(this.link, frames);
    this.curve.advance(frames);
    return this.follower.levels;
  }

  protected shape(gains: Float32Array, channel: number, frames: number): void {
    this.curve.process(gains, this.follower.levels[channel], frames);
  }
}
