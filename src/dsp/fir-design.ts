// Long filters from a magnitude curve. Slow, and in double precision: for a plugin's `preparation`.

import FFT from 'fft.js';

/** The wanted gain, as a factor, at any frequency from 0 to half the sample rate. */
export type MagnitudeCurve = (hz: number) => number;

/** -160 dB. A true zero has no logarithm, and a deeper floor only lengthens the filter. */
const SMALLEST_GAIN = 1e-8;

const powerOfTwoFrom = (least: number): number => 2 ** Math.ceil(Math.log2(least));

/** 1 for the first half of the way, then down to 0. The flat part leaves a response that has died away untouched. */
const taper = (position: number): number => (position <= 0.5 ? 1 : Math.sin(Math.PI * position) ** 2);

/** The signal whose spectrum is real, even and given by `valueAt`, in the even places of the result. */
function evenSignal(fft: FFT, sampleRate: number, valueAt: (hz: number) => number): Float64Array {
  const { size } = fft;
  const spectrum = new Float64Array(size);
  for (let bin = 0; bin <= size / 2; bin++) {
    spectrum[bin] = valueAt((bin * sampleRate) / size) / size;
    spectrum[(size - bin) % size] = spectrum[bin];
  }
  // For such a spectrum the forward transform is the inverse too.
  const signal = new Float64Array(2 * size);
  fft.realTransform(signal, spectrum);
  return signal;
}

/**
 * A symmetric filter of `2 * delayFrames + 1` taps, which delays every frequency by `delayFrames`. It resolves detail
 * down to about `sampleRate / delayFrames` hertz. Curves that add up to 1 give filters that add up to a pure delay.
 */
export function linearPhaseFir(gainAt: MagnitudeCurve, sampleRate: number, delayFrames: number): Float32Array {
  const signal = evenSignal(new FFT(powerOfTwoFrom(4 * delayFrames)), sampleRate, gainAt);
  return Float32Array.from({ length: 2 * delayFrames + 1 }, (_, i) => {
    const distance = Math.abs(i - delayFrames);
    return signal[2 * distance] * taper(distance / (delayFrames + 1));
  });
}

/** The filter with this magnitude that responds soonest, found by folding the cepstrum. */
export function minimumPhaseFir(gainAt: MagnitudeCurve, sampleRate: number, taps: number): Float32Array {
  // The cepstrum is longer than the filter, and would wrap round in a shorter transform.
  const size = powerOfTwoFrom(4 * taps);
  const fft = new FFT(size);
  const cepstrum = evenSignal(fft, sampleRate, (hz) => Math.log(Math.max(gainAt(hz), SMALLEST_GAIN)));
  const folded = new Float64Array(size);
  for (let i = 0; i <= size / 2; i++) folded[i] = cepstrum[2 * i] * (i === 0 || i === size / 2 ? 1 : 2);

  const spectrum = new Float64Array(2 * size);
  fft.realTransform(spectrum, folded);
  for (let at = 0; at <= size; at += 2) {
    const gain = Math.exp(spectrum[at]);
    spectrum[at] = gain * Math.cos(spectrum[at + 1]);
    spectrum[at + 1] = gain * Math.sin(spectrum[at + 1]);
  }
  fft.completeSpectrum(spectrum);
  const response = cepstrum;
  fft.inverseTransform(response, spectrum);
  return Float32Array.from({ length: taps }, (_, i) => response[2 * i] * taper(i / taps));
}

/** A filter's gain, as a factor, at `size / 2 + 1` even steps from 0 to half the sample rate. */
export function magnitudesOf(filter: Float32Array, size: number): Float64Array {
  const wrapped = new Float64Array(size);
  for (let i = 0; i < filter.length; i++) wrapped[i % size] += filter[i];
  const spectrum = new Float64Array(2 * size);
  new FFT(size).realTransform(spectrum, wrapped);
  return new Float64Array(size / 2 + 1).map((_, bin) => Math.sqrt(spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2));
}
