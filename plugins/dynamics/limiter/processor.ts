import { addLevels, applyGain } from '@/dsp';
import { PeakLimiter } from '@/dsp/peak-limiter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export class LimiterProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly limiter: PeakLimiter;
  /** Its first number is the input's peak since the last reading. */
  private readonly totals: Float64Array;
  private readonly lowestGain = Float32Array.of(1);

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const options = { lookaheadSeconds: ramps.lookahead / 1000, truePeak: true };
    this.limiter = new PeakLimiter(host.arena, host.channelCount, host.sampleRate, options);
    this.latencyFrames = this.limiter.latencyFrames;
    this.totals = host.arena.float64(2);
  }

  process(channels: Channels, frames: number): void {
    const { input, ceiling, release } = this.ramps;
    const { limiter, lowestGain } = this;
    const { watched } = this.host;
    if (watched) for (let c = 0; c < channels.length; c++) addLevels(this.totals, channels[c], frames);
    applyGain(channels, input, frames);
    limiter.process(channels, ceiling.samples, release.samples, frames);
    // The gain holds for longer than a block, so the last frame stands for all.
    if (watched) lowestGain[0] = Math.min(lowestGain[0], limiter.gains[frames - 1]);
  }

  /** The input's peak and the lowest gain of the limiting alone, as factors. */
  measure(out: Float32Array): number {
    out[0] = this.totals[0];
    out[1] = this.lowestGain[0];
    this.totals.fill(0);
    this.lowestGain[0] = 1;
    return 2;
  }
}
