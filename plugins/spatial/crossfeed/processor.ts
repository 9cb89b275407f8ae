import { add, BLOCK_FRAMES, copy, FixedDelay, multiply, multiplySubtract } from '@/dsp';
import { DelayLine, DelayTap, dampPair } from '@/dsp/delay-line';
import { SincTable } from '@/dsp/sinc-table';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export const MAX_DELAY_MS = 1;
/** What crosses over has lost its treble, so a short interpolator does. */
const TAPS = 16;

/**
 * With the share k = level / (1 + level), the clear centre c, and H the low pass and delay, each of the first two
 * channels becomes own (1 - k + c k) + k H (other - c own). Centred bass keeps its level, and at c = 1 all centred sound.
 */
export class CrossfeedProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly sampleRate: number;
  /** These make the direct sound, and any further channel, wait for the interpolator. */
  private readonly directDelays: readonly FixedDelay[];
  private readonly crossLines: readonly DelayLine[];
  private readonly crossed: Channels;
  private readonly dampingState: Float64Array;
  private readonly tap: DelayTap;
  // What follows from the parameters, for every frame.
  private readonly shares: Float32Array;
  private readonly directGains: Float32Array;
  private readonly dampingRates: Float32Array;
  private readonly delays: Float32Array;
  private wasMoving = true;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, channelCount, sampleRate }: ProcessorHost,
  ) {
    const table = new SincTable(arena, TAPS);
    const longest = (MAX_DELAY_MS / 1000) * sampleRate + table.shortestDelay;
    this.latencyFrames = channelCount < 2 ? 0 : table.shortestDelay;
    this.sampleRate = sampleRate;
    this.directDelays = Array.from({ length: channelCount }, () => new FixedDelay(arena, this.latencyFrames));
    this.crossed = arena.blocks(2);
    this.crossLines = this.crossed.map(() => new DelayLine(arena, longest, table));
    this.dampingState = arena.float64(2);
    this.tap = new DelayTap(arena, table);
    [this.shares, this.directGains, this.dampingRates, this.delays] = arena.blocks(4);
  }

  process(channels: Channels, frames: number): void {
    if (channels.length < 2) return;
    const { crossLines, crossed } = this;
    const { level, cutoff, delay, centre } = this.ramps;
    const moving = level.moving || cutoff.moving || delay.moving || centre.moving;
    if (moving || this.wasMoving) this.followParams(moving ? frames : BLOCK_FRAMES);
    this.wasMoving = moving;

    for (let c = 0; c < 2; c++) {
      copy(crossed[c], channels[1 - c], frames);
      if (!centre.holds(0)) multiplySubtract(crossed[c], channels[c], centre.samples, frames);
      multiply(crossed[c], this.shares, frames);
    }
    dampPair(crossed, this.dampingRates, this.dampingState, frames);
    for (let c = 0; c < channels.length; c++) this.directDelays[c].process(channels[c], frames);
    for (let c = 0; c < 2; c++) {
      crossLines[c].write(crossed[c], frames);
      if (delay.moving) crossLines[c].readMoving(crossed[c], this.delays, frames);
      else crossLines[c].readTap(crossed[c], this.tap, frames);
      if (!centre.holds(1)) multiply(channels[c], this.directGains, frames);
      add(channels[c], crossed[c], frames);
    }
  }

  private followParams(frames: number): void {
    const { sampleRate, latencyFrames } = this;
    const { level, cutoff, delay, centre } = this.ramps;
    for (let i = 0; i < frames; i++) {
      this.shares[i] = level.samples[i] / (1 + level.samples[i]);
      this.directGains[i] = 1 - this.shares[i] * (1 - centre.samples[i]);
      this.dampingRates[i] = 1 - Math.exp((-2 * Math.PI * cutoff.samples[i]) / sampleRate);
      this.delays[i] = delay.samples[i] * sampleRate + latencyFrames;
    }
    this.tap.frames = delay.value * sampleRate + latencyFrames;
    this.tap.place();
  }
}
