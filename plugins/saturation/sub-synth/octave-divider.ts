import { type Channels, copy, Glide, multiply, multiplyAdd, type Ramp } from '@/dsp';
import { FilterBank, type FilterSetting } from '@/dsp/filter-bank';
import { butterworth } from '@/dsp/filter-sections';

/** The bass line is looked for below this. */
const SOURCE_HZ = 140;
/** Two all-passes with real poles, placed by elliptic design: they differ by 90° ± 2.5° from 25 to 400 Hz. */
const LAGGING_HZ = 48.8;
const LEADING_HZ = 204.9;
const ALL_PASS_Q = 0.2586;

/**
 * Gives the bass an octave lower, at its own level, by halving the angle of its analytic signal. A sine comes out as
 * a sine, with no tracking and no delay to speak of. All channels get the same, since two dividers could lock in
 * opposite phase and cancel.
 */
export class OctaveDivider {
  private readonly bassFilter: FilterBank;
  private readonly leadingFilter: FilterBank;
  private readonly laggingFilter: FilterBank;
  private readonly reals: Channels;
  private readonly imaginaries: Channels;
  private readonly share: Float32Array;
  private sign = 1;
  private wasAbove = false;

  constructor({ arena, sampleRate, channelCount }: FilterSetting) {
    const mono = { arena, sampleRate, channelCount: 1 };
    this.bassFilter = new FilterBank(mono, [
      { type: 'highPass', frequency: 25, q: Math.SQRT1_2 },
      ...butterworth<Ramp>('lowPass', 4, new Glide(arena, SOURCE_HZ, 1)),
    ]);
    this.leadingFilter = new FilterBank(mono, [{ type: 'allPass', frequency: LEADING_HZ, q: ALL_PASS_Q }]);
    this.laggingFilter = new FilterBank(mono, [{ type: 'allPass', frequency: LAGGING_HZ, q: ALL_PASS_Q }]);
    this.reals = arena.blocks(1);
    this.imaginaries = arena.blocks(1);
    this.share = arena.block().fill(1 / channelCount);
  }

  process(channels: Channels, frames: number, outputs: Channels): void {
    const reals = this.reals[0];
    const imaginaries = this.imaginaries[0];
    copy(reals, channels[0], frames);
    multiply(reals, this.share, frames);
    for (let c = 1; c < channels.length; c++) multiplyAdd(reals, channels[c], this.share, frames);
    this.bassFilter.process(this.reals, frames);
    this.laggingFilter.process(this.reals, frames, this.imaginaries);
    this.leadingFilter.process(this.reals, frames);

    for (let i = 0; i < frames; i++) {
      const real = reals[i];
      const imaginary = imaginaries[i];
      const size = Math.sqrt(real * real + imaginary * imaginary);
      const isAbove = imaginary > 0;
      // The cosine of half the angle changes sign where the angle passes half a turn.
      if (isAbove !== this.wasAbove && real < 0) this.sign = -this.sign;
      this.wasAbove = isAbove;
      reals[i] = this.sign * Math.sqrt(0.5 * size * Math.max(0, size + real));
    }
    for (let c = 0; c < outputs.length; c++) copy(outputs[c], reals, frames);
  }
}
