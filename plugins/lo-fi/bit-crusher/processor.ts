import { add, copy, crossfade } from '@/dsp';
import { DelayLine } from '@/dsp/delay-line';
import { WhiteNoise } from '@/dsp/noise';
import { addBitErrors, quantize, SampleHold } from '@/dsp/quantizer';
import { SincTable } from '@/dsp/sinc-table';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { ladderErrors } from './ladder';
import type { params } from './plugin';

const TAPS = 32;

/** A converter with a clock of its own, so that its noise and its aliases do not depend on the engine's rate. */
export class BitCrusherProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly sampleRate: number;
  private readonly shortestDelay: number;
  private readonly lines: readonly DelayLine[];
  private readonly hold: SampleHold;
  private readonly errors: readonly Float32Array[];
  /** For each channel, none or the two even noises that add up to triangular dither. */
  private readonly dithers: readonly (readonly WhiteNoise[])[];
  private readonly ages: Float32Array;
  private readonly delays: Float32Array;
  private readonly scratch: Float32Array;
  /** Gains the rate with every frame, and ticks on reaching the engine's. Whole rates therefore never drift. */
  private readonly clock = new Float64Array(1);

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const { arena, channelCount, sampleRate } = host;
    const { bits, unit, dither, rate } = ramps;
    const table = new SincTable(arena, TAPS);
    this.sampleRate = sampleRate;
    this.shortestDelay = table.shortestDelay;
    this.hold = new SampleHold(arena, channelCount, table);
    this.latencyFrames = table.shortestDelay + this.hold.latencyFrames;
    this.lines = Array.from({ length: channelCount }, () => new DelayLine(arena, this.latencyFrames, table));
    this.errors = this.lines.map((_, channel) => {
      const errors = arena.float32(bits);
      errors.set(ladderErrors(bits, unit, channel));
      return errors;
    });
    this.dithers = this.lines.map(() => (dither ? [0, 1] : []).map(() => new WhiteNoise(host, 2 ** -bits)));
    [this.ages, this.delays, this.scratch] = arena.blocks(3);
    // So that a tick falls on the first frame of the input.
    const lead = (table.shortestDelay + 1) * Math.min(rate.samples[0], sampleRate);
    this.clock[0] = (sampleRate - (lead % sampleRate)) % sampleRate;
  }

  process(channels: Channels, frames: number): void {
    const { bits, ladderError, mix } = this.ramps;
    const { scratch } = this;
    this.tick(frames);
    for (let c = 0; c < channels.length; c++) {
      const samples = channels[c];
      const line = this.lines[c];
      const dithers = this.dithers[c];
      line.write(samples, frames);
      line.readMoving(samples, this.delays, frames);
      for (let n = 0; n < dithers.length; n++) {
        dithers[n].fill(scratch, frames);
        add(samples, scratch, frames);
      }
      quantize(samples, bits, frames);
      if (!ladderError.holds(0)) addBitErrors(samples, this.errors[c], ladderError.samples, frames);
      this.hold.process(c, samples, this.ages, frames);
      if (mix.holds(1)) continue;
      copy(scratch, samples, frames);
      line.read(samples, this.latencyFrames, frames);
      crossfade(samples, scratch, mix.samples, frames);
    }
  }

  private tick(frames: number): void {
    const { ages, delays, sampleRate, shortestDelay } = this;
    const rates = this.ramps.rate.samples;
    let clock = this.clock[0];
    for (let i = 0; i < frames; i++) {
      const rate = Math.min(rates[i], sampleRate);
      clock += rate;
      const ticks = clock >= sampleRate;
      if (ticks) clock -= sampleRate;
      ages[i] = ticks ? clock / rate : -1;
      delays[i] = shortestDelay + ages[i];
    }
    this.clock[0] = clock;
  }
}
