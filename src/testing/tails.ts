// Measurements of reverberation. They share no code with the effects that they judge.

import FFT from 'fft.js';

/** One octave around `hz`, through three band-passes. */
export function octaveOf(samples: ArrayLike<number>, sampleRate: number, hz: number): Float64Array {
  const filtered = Float64Array.from(samples);
  const w = (2 * Math.PI * hz) / sampleRate;
  // Dividing the Q by w / sin w keeps the band equally wide at every sample rate.
  const alpha = w / 2;
  const [b0, a1, a2] = [alpha, -2 * Math.cos(w), 1 - alpha].map((value) => value / (1 + alpha));
  for (let pass = 0; pass < 3; pass++) {
    let [s1, s2] = [0, 0];
    for (let i = 0; i < filtered.length; i++) {
      const x = filtered[i];
      filtered[i] = b0 * x + s1;
      s1 = s2 - a1 * filtered[i];
      s2 = -b0 * x - a2 * filtered[i];
    }
  }
  return filtered;
}

export function energyOf(samples: ArrayLike<number>): number {
  let energy = 0;
  for (let i = 0; i < samples.length; i++) energy += samples[i] ** 2;
  return energy;
}

export function correlationOf(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum / Math.sqrt(energyOf(a) * energyOf(b));
}

/** Abel and Huang's echo density: the share of samples beyond the RMS level, which is 1 for Gaussian noise. */
export function echoDensity(samples: Float32Array): number {
  const level = Math.sqrt(energyOf(samples) / samples.length);
  return samples.filter((sample) => Math.abs(sample) > level).length / samples.length / 0.3173;
}

/**
 * How far the strongest frequency from 100 Hz to 8 kHz stands above the mean of the 200 bins around it, in decibels.
 * Noise gives about 10. The number of samples is a power of two.
 */
export function strongestModeDb(samples: ArrayLike<number>, sampleRate: number): number {
  const { length } = samples;
  const fft = new FFT(length);
  const spectrum: number[] = fft.createComplexArray();
  fft.realTransform(
    spectrum,
    Array.from(samples, (sample, i) => sample * Math.sin((Math.PI * i) / length) ** 2),
  );
  const powers = Float64Array.from({ length: length / 2 }, (_, k) => spectrum[2 * k] ** 2 + spectrum[2 * k + 1] ** 2);
  let strongest = 0;
  for (let k = Math.round((100 * length) / sampleRate); k < (8000 * length) / sampleRate; k++) {
    const around = powers.subarray(Math.max(0, k - 100), k + 100);
    strongest = Math.max(strongest, (powers[k] * around.length) / around.reduce((sum, power) => sum + power));
  }
  return 10 * Math.log10(strongest);
}
