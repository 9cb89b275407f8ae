import FFT from 'fft.js';

/** The spectrum of the latest samples of a stream. A full-scale sine has a power of 1 in its bin. */
export class LiveSpectrum {
  /** For each bin from 0 Hz up to half the sample rate, as of the last `analyse`. */
  readonly powers: Float32Array;
  private readonly fft: FFT;
  private readonly window: Float64Array;
  private readonly recent: Float32Array;
  private readonly windowed: Float64Array;
  private readonly bins: Float64Array;

  /** `size` is a power of two. */
  constructor(readonly size: number) {
    this.fft = new FFT(size);
    this.powers = new Float32Array(size / 2);
    this.recent = new Float32Array(size);
    this.windowed = new Float64Array(size);
    this.bins = new Float64Array(2 * size);
    // Nuttall's window, whose side lobes start 93 dB down and fall by 18 dB per octave, scaled to read a sine's peak.
    this.window = Float64Array.from({ length: size }, (_, i) => {
      const w = (2 * Math.PI * i) / size;
      const weight = 0.355768 - 0.487396 * Math.cos(w) + 0.144232 * Math.cos(2 * w) - 0.012604 * Math.cos(3 * w);
      return (2 * weight) / (0.355768 * size);
    });
  }

  push(samples: Float32Array): void {
    const fresh = samples.subarray(-this.size);
    this.recent.copyWithin(0, fresh.length);
    this.recent.set(fresh, this.size - fresh.length);
  }

  analyse(): Float32Array {
    const { size, windowed, recent, window, bins, powers } = this;
    for (let i = 0; i < size; i++) windowed[i] = recent[i] * window[i];
    this.fft.realTransform(bins, windowed);
    for (let bin = 0; bin < powers.length; bin++) powers[bin] = bins[2 * bin] ** 2 + bins[2 * bin + 1] ** 2;
    return powers;
  }
}

/** The mean power between two fractional bins, each bin being spread evenly over its width. */
export function meanPower(powers: Float32Array, from: number, to: number): number {
  let sum = 0;
  for (let bin = Math.round(from); bin <= Math.round(to) && bin < powers.length; bin++) {
    sum += powers[bin] * (Math.min(to, bin + 0.5) - Math.max(from, bin - 0.5));
  }
  return sum / (to - from);
}
