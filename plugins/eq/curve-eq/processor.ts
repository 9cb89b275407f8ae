import { applyGain, SignalTap } from '@/dsp';
import { Convolution, parallelPaths } from '@/dsp/convolution';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import type { PreparedCurve } from './preparation';

/** Measures how far the filter is from the curve, in decibels, followed by the output's samples. */
export class CurveEqProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly errorDb: number;
  private readonly convolution: Convolution | undefined;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
    prepared: PreparedCurve | undefined,
  ) {
    this.latencyFrames = prepared?.latencyFrames ?? 0;
    this.errorDb = prepared?.errorDb ?? 0;
    this.convolution = prepared && new Convolution(host.arena, prepared.filters, parallelPaths(host.channelCount, 1));
    this.tap = new SignalTap(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { preamp } = this.ramps;
    this.convolution?.process(channels, channels, frames);
    applyGain(channels, preamp, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    out[0] = this.errorDb;
    return this.tap.drain(out, 1);
  }
}
