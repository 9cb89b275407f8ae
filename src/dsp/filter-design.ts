import { powerToDb } from './decibels';

export type FilterType = 'bell' | 'lowShelf' | 'highShelf' | 'lowPass' | 'highPass' | 'bandPass' | 'notch' | 'allPass';

/** A tilt is a high shelf lowered by half its gain, so that it turns about its frequency. First orders have no Q. */
export type SectionType = FilterType | 'tilt' | 'firstOrderLowPass' | 'firstOrderHighPass';

/** Designs stop just short of half the sample rate, where the prewarped frequency becomes infinite. */
const HIGHEST_SHARE_OF_RATE = 0.4995;

/** A frequency on the scale of `g`. */
export const prewarp = (hz: number, sampleRate: number): number => Math.tan(Math.PI * Math.min(hz / sampleRate, 0.5));

/** A filter at or above half the sample rate cannot be built, and is skipped. */
export const isPlayable = (hz: number, sampleRate: number): boolean => hz < sampleRate / 2;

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
  /** Blends from no filter at 0 to the whole filter at 1. */
  presence = 1;

  g = 1;
  k = 1;
  input = 1;
  band = 0;
  low = 0;

  // The tangent is most of a design's cost, and most glides leave the frequency alone.
  private tangentHz = Number.NaN;
  private tangent = Number.NaN;

  constructor(readonly sampleRate: number) {}

  set(type: SectionType, hz: number, q: number, gain = 1): this {
    this.hz = hz;
    this.q = q;
    this.gain = gain;
    return this.design(type);
  }

  design(type: SectionType): this {
    const { gain } = this;
    const a = Math.sqrt(gain);
    const k = type === 'bell' ? 1 / (this.q * a) : 1 / this.q;
    if (this.hz !== this.tangentHz) {
      this.tangentHz = this.hz;
      this.tangent = Math.tan(Math.PI * Math.min(this.hz / this.sampleRate, HIGHEST_SHARE_OF_RATE));
    }
    this.g = this.tangent;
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
      case 'tilt':
        this.g *= Math.sqrt(a);
        this.input = a;
        this.band = k * (1 - a);
        this.low = 1 / a - a;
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
      // Both poles lie on one spot, and a zero cancels one of them.
      case 'firstOrderLowPass':
        this.k = 2;
        this.input = 0;
        this.band = 1;
        this.low = 1;
        break;
      case 'firstOrderHighPass':
        this.k = 2;
        this.band = -1;
        this.low = -1;
        break;
    }
    if (this.presence !== 1) {
      this.input = 1 + (this.input - 1) * this.presence;
      this.band *= this.presence;
      this.low *= this.presence;
    }
    return this;
  }

  /** The gain at a frequency, in decibels. */
  responseDb(hz: number): number {
    const power = Float64Array.of(1);
    this.scalePowers(power, Float64Array.of(prewarp(hz, this.sampleRate)), 1);
    return powerToDb(power[0]);
  }

  /** Multiplies the first `count` powers by the squared gain at the matching prewarped frequencies. */
  scalePowers(powers: Float64Array, prewarped: Float64Array, count: number): void {
    const { k, input, band, low } = this;
    const scale = 1 / this.g;
    for (let i = 0; i < count; i++) {
      const w = prewarped[i] * scale;
      const real = 1 - w * w;
      const zeroReal = input * real + low;
      const zeroImaginary = (input * k + band) * w;
      powers[i] *= (zeroReal * zeroReal + zeroImaginary * zeroImaginary) / (real * real + k * k * w * w);
    }
  }
}
