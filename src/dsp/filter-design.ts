import { sCurve } from './s-curve';

export type FilterType = 'bell' | 'lowShelf' | 'highShelf' | 'lowPass' | 'highPass' | 'bandPass' | 'notch' | 'allPass';

/** Designs stop just short of half the sample rate, where the prewarped frequency becomes infinite. */
const HIGHEST_SHARE_OF_RATE = 0.4995;

/**
 * One second-order section, as a trapezoidal state-variable filter: H(s) = input + (band s + low) / (s² + k s + 1),
 * with s scaled by g. Its responses are exactly those of the Audio EQ Cookbook (Bristow-Johnson).
 * It is mutable so that the audio thread can redesign it for every sample without allocating.
 */
export class FilterDesign {
  // Set these, then call `design`. They are fields because fractional arguments may be boxed, which allocates.
  hz = 1000;
  q = Math.SQRT1_2;
  /** A factor; only bells and shelves use it. */
  gain = 1;

  g = 1;
  k = 1;
  input = 1;
  band = 0;
  low = 0;

  constructor(readonly sampleRate: number) {}

  set(type: FilterType, hz: number, q: number, gain = 1): this {
    this.hz = hz;
    this.q = q;
    this.gain = gain;
    return this.design(type);
  }

  design(type: FilterType): this {
    const { gain } = this;
    const a = Math.sqrt(gain);
    const k = type === 'bell' ? 1 / (this.q * a) : 1 / this.q;
    this.g = Math.tan(Math.PI * Math.min(this.hz / this.sampleRate, HIGHEST_SHARE_OF_RATE));
    this.k = k;
    this.input = 1;
    this.band = 0;
    this.low = 0;
    switch (type) {
      case 'bell':
        this.band = k * (gain - 1);
        break;
      case 'lowShelf':
        this.g /= Math.sqrt(a);
        this.band = k * (a - 1);
        this.low = gain - 1;
        break;
      case 'highShelf':
        this.g *= Math.sqrt(a);
        this.input = gain;
        this.band = k * (1 - a) * a;
        this.low = 1 - gain;
        break;
      case 'lowPass':
        this.input = 0;
        this.low = 1;
        break;
      case 'highPass':
        this.band = -k;
        this.low = -1;
        break;
      case 'bandPass':
        this.input = 0;
        this.band = k;
        break;
      case 'notch':
        this.band = -k;
        break;
      case 'allPass':
        this.band = -2 * k;
        break;
    }
    return this;
  }

  /**
   * Makes a filter at or above half the sample rate do nothing. It fades out over the last half percent below,
   * so that a sweep across the edge does not click.
   */
  fadeOutAtNyquist(): this {
    const presence = sCurve((1 - (2 * this.hz) / this.sampleRate) / 0.005);
    if (presence === 1) return this;
    this.input = 1 + (this.input - 1) * presence;
    this.band *= presence;
    this.low *= presence;
    return this;
  }

  /** The gain at a frequency, in decibels. */
  responseDb(hz: number): number {
    const { k, input, band, low } = this;
    const w = Math.tan(Math.PI * Math.min(hz / this.sampleRate, 0.5)) / this.g;
    const real = 1 - w * w;
    const above = (input * real + low) ** 2 + ((input * k + band) * w) ** 2;
    return 10 * Math.log10(above / (real * real + (k * w) ** 2));
  }
}
