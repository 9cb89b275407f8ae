import { DelayLine } from '@/dsp/delay-line';
import { WhiteNoise } from '@/dsp/noise';
import { SincTable } from '@/dsp/sinc-table';
import { ToneGenerator } from '@/dsp/tone-generator';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export const MAX_JITTER_NS = 5e6;
/** Random errors are drawn about this often at any rate, or a higher rate would spread their noise beyond hearing. */
const DRAWS_PER_SECOND = 48_000;

const TAPS = 32;
const RANDOM_CREST = Math.sqrt(3);

/** Reads all channels at one unsteady delay. It swings upward from the latency, so small jitter needs little of it. */
export class JitterProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly lines: readonly DelayLine[];
  private readonly delays: Float32Array;
  private readonly source: WhiteNoise | ToneGenerator;
  /** From the RMS in seconds to the peak in frames. */
  private readonly scale: number;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const { arena, channelCount, sampleRate } = host;
    const table = new SincTable(arena, TAPS);
    const isRandom = ramps.type === 'random';
    const holdShift = Math.max(0, Math.round(Math.log2(sampleRate / DRAWS_PER_SECOND)));
    this.latencyFrames = table.shortestDelay;
    this.source = isRandom ? new WhiteNoise(host, 1, holdShift) : new ToneGenerator(sampleRate);
    this.scale = sampleRate * (isRandom ? RANDOM_CREST : Math.SQRT2);
    const longest = this.latencyFrames + (2 * this.scale * MAX_JITTER_NS) / 1e9;
    this.lines = Array.from({ length: channelCount }, () => new DelayLine(arena, longest, table));
    this.delays = arena.block();
  }

  process(channels: Channels, frames: number): void {
    const { source, delays, scale, latencyFrames } = this;
    const amounts = this.ramps.amount.samples;
    if (source instanceof WhiteNoise) {
      source.fill(delays, frames);
    } else {
      source.advance(this.ramps.frequency.samples, frames);
      source.draw(delays, 'sine', frames);
    }
    for (let i = 0; i < frames; i++) delays[i] = latencyFrames + scale * amounts[i] * (1 + delays[i]);
    for (let c = 0; c < channels.length; c++) {
      this.lines[c].write(channels[c], frames);
      this.lines[c].readMoving(channels[c], delays, frames);
    }
  }
}
