import FFT from 'fft.js';

/** Gives the RMS in dBFS between any two frequencies. It looks at the longest power of two that ends the samples. */
export function bandLevels(samples: Float32Array, sampleRate: number): (fromHz: number, toHz: number) => number {
  const size = 2 ** Math.floor(Math.log2(samples.length));
  // Sine to the fourth power, whose mean square is 35/128.
  const windowed = samples.subarray(-size).map((sample, i) => sample * Math.sin((Math.PI * i) / size) ** 4);
  const bins = new Float64Array(2 * size);
  new FFT(size).realTransform(bins, windowed);
  const binOf = (hz: number): number => Math.min(size / 2, Math.round((hz * size) / sampleRate));
  return (fromHz, toHz) => {
    const energy = bins.subarray(2 * binOf(fromHz), 2 * binOf(toHz)).reduce((sum, part) => sum + part * part, 0);
    return 10 * Math.log10((2 * energy * 128) / (35 * size * size));
  };
}
