import { add, FixedDelay } from '@/dsp';
import { DelayLine, DelayTap } from '@/dsp/delay-line';
import { SincTable } from '@/dsp/sinc-table';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export const MAX_DELAY_MS = 1;
/** What crosses over has lost its treble, so a short interpolator does. */
const TAPS = 16;
/** A decaying tail ends in denormals, which are slow on x86. 1e-20 is -400 dBFS. */
const TINY = 1e-20;

/**
 * With k = level / (1 + level), c the clear centre and H the low pass and delay, each of the first two channels becomes
 * own * (1 - k + c k) + k H (other - c own). Centred bass keeps its level for any c, and at c = 1 all centred sound does.
 */
export class CrossfeedProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly sampleRate: number;
  /** One for each channel: it makes the direct sound wait for the interpolator. */
  private readonly directDelays: readonly FixedDelay[];
  private readonly crossLines: readonly DelayLine[];
  private readonly crossed: Channels;
  private readonly tap: DelayTap;
  private readonly delays: Float32Array;
  private readonly lowPassed = new Float64Array(2);

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, channelCount, sampleRate }: ProcessorHost,
  ) {
    const table = new SincTable(arena, TAPS);
    const longest = (MAX_DELAY_MS / 1000) * sampleRate + table.shortestDelay;
    this.latencyFrames = channelCount < 2 ? 0 : table.shortestDelay;
    this.sampleRate = sampleRate;
    this.directDelays = Array.from({ length: channelCount }, () => new FixedDelay(arena, table.shortestDelay));
    this.crossed = arena.blocks(2);
    this.crossLines = this.crossed.map(() => new DelayLine(arena, longest, table));
    this.tap = new DelayTap(arena, table);
    this.delays = arena.block();
    this.followDelay(0);
  }

  process(channels: Channels, frames: number): void {
    if (channels.length < 2) return;
    const { directDelays, crossLines, crossed } = this;
    const { moving } = this.ramps.delay;
    this.divide(channels[0], channels[1], frames);
    for (let c = 0; c < channels.length; c++) directDelays[c].process(channels[c], frames);
    if (moving) this.followDelay(frames);
    for (let c = 0; c < 2; c++) {
      crossLines[c].write(crossed[c], frames);
      if (moving) crossLines[c].readMoving(crossed[c], this.delays, frames);
      else crossLines[c].readTap(crossed[c], this.tap, frames);
      add(channels[c], crossed[c], frames);
    }
  }

  /** Leaves the direct sound in the channels, and puts what crosses over, low-passed, in `crossed`. */
  private divide(left: Float32Array, right: Float32Array, frames: number): void {
    const { level, cutoff, centre } = this.ramps;
    const toLeft = this.crossed[0];
    const toRight = this.crossed[1];
    const moving = level.moving || cutoff.moving || centre.moving;
    let lowLeft = this.lowPassed[0];
    let lowRight = this.lowPassed[1];
    let pole = 0;
    let ofOther = 0;
    let ofOwn = 0;
    let direct = 0;
    for (let i = 0; i < frames; i++) {
      if (moving || i === 0) {
        const share = level.samples[i] / (1 + level.samples[i]);
        pole = Math.exp((-2 * Math.PI * cutoff.samples[i]) / this.sampleRate);
        ofOther = share * (1 - pole);
        ofOwn = ofOther * centre.samples[i];
        direct = 1 - share * (1 - centre.samples[i]);
      }
      const l = left[i];
      const r = right[i];
      lowLeft = pole * lowLeft + (ofOther * r - ofOwn * l);
      lowRight = pole * lowRight + (ofOther * l - ofOwn * r);
      toLeft[i] = lowLeft;
      toRight[i] = lowRight;
      left[i] = direct * l;
      right[i] = direct * r;
    }
    this.lowPassed[0] = Math.abs(lowLeft) < TINY ? 0 : lowLeft;
    this.lowPassed[1] = Math.abs(lowRight) < TINY ? 0 : lowRight;
  }

  private followDelay(frames: number): void {
    const { samples, value } = this.ramps.delay;
    for (let i = 0; i < frames; i++) this.delays[i] = samples[i] * this.sampleRate + this.latencyFrames;
    this.tap.frames = value * this.sampleRate + this.latencyFrames;
    this.tap.place();
  }
}
