import type { Arena } from './arena';
import { loadKernels, type Pointer } from './wasm';

interface FftKernels {
  fftForward(data: Pointer, size: number, twiddles: Pointer, fromPass: number, toPass: number): void;
  fftInverse(data: Pointer, size: number, twiddles: Pointer, fromPass: number, toPass: number): void;
  packSamples(data: Pointer, samples: Pointer, size: number): void;
  unpackSamples(samples: Pointer, data: Pointer, size: number): void;
  gatherBins(real: Pointer, imaginary: Pointer, data: Pointer, places: Pointer, size: number): void;
  scatterBins(data: Pointer, real: Pointer, imaginary: Pointer, places: Pointer, size: number): void;
  blendMirrored(toRe: Pointer, toIm: Pointer, re: Pointer, im: Pointer, weights: Pointer, size: number): void;
}

export const fftKernels = loadKernels<FftKernels>;

export const passCount = (size: number): number => Math.ceil(Math.log2(size) / 2);

interface Factoring {
  readonly twiddles: Float32Array;
  /** The point on the unit circle, in turns, at which each block of the last pass has its first value. */
  readonly roots: readonly number[];
}

/** Where the four parts of a block lie, in turns from its root. */
const QUARTERS = [0, 0.5, 0.25, 0.75];

/** The tables with which the kernels factor x^size - c, where c lies `turns` round the unit circle. */
export function factor(size: number, turns: number): Factoring {
  const twiddles = new Float32Array(2 * size + 8);
  let constants = [turns];
  for (let at = 0; ; ) {
    const parts = constants.length === 1 && Math.log2(size) % 2 === 1 ? 2 : 4;
    const roots = constants.map((constant) => constant / parts);
    const lanes = roots.length * 4 === size ? 4 : 1;
    for (const [block, root] of roots.entries()) {
      const start = at + 6 * block - 5 * (block % lanes);
      for (let power = 0; power < 3; power++) {
        twiddles[start + 2 * power * lanes] = Math.cos(2 * Math.PI * root * (power + 1));
        twiddles[start + (2 * power + 1) * lanes] = Math.sin(2 * Math.PI * root * (power + 1));
      }
    }
    if (lanes === 4) return { twiddles, roots };
    at += 6 * roots.length;
    constants = roots.flatMap((root) => QUARTERS.slice(0, parts).map((offset) => root + offset));
  }
}

/** For each bin of a complex transform, the byte offset at which the kernels leave its real part. */
export function binPlaces(arena: Arena, roots: readonly number[]): Int32Array {
  const size = 4 * roots.length;
  const places = arena.int32(size);
  for (const [block, root] of roots.entries()) {
    for (const [part, offset] of QUARTERS.entries()) {
      const bin = Math.round(-(root + offset) * size) & (size - 1);
      places[bin] = 128 * (block >> 2) + 32 * part + 4 * (block & 3);
    }
  }
  return places;
}

/** Bins from 0 Hz up to and including half the sample rate. */
export interface Spectrum {
  readonly real: Float32Array;
  readonly imaginary: Float32Array;
}

/** The Fourier transform of real signals, for the audio thread. Every array must come from an Arena. */
export class RealFft {
  private readonly half: number;
  private readonly passes: number;
  private readonly twiddles: Float32Array;
  private readonly places: Int32Array;
  private readonly forwardWeights: Float32Array;
  private readonly inverseWeights: Float32Array;
  private readonly data: Float32Array;
  private readonly packed: Spectrum;

  constructor(
    private readonly arena: Arena,
    readonly size: number,
  ) {
    if (size < 32 || !Number.isInteger(Math.log2(size))) {
      throw new Error(`The size of an FFT must be a power of two from 32 up, not ${size}.`);
    }
    const half = size / 2;
    const { twiddles, roots } = factor(half, 0);
    this.half = half;
    this.passes = passCount(half);
    this.twiddles = arena.float32(twiddles.length);
    this.twiddles.set(twiddles);
    this.places = binPlaces(arena, roots);
    this.forwardWeights = arena.float32(size);
    this.inverseWeights = arena.float32(size);
    for (let bin = 0; bin < half; bin++) {
      const angle = (Math.PI * bin) / half;
      this.forwardWeights[bin] = (1 - Math.sin(angle)) / 2;
      this.forwardWeights[half + bin] = -Math.cos(angle) / 2;
      this.inverseWeights[bin] = this.forwardWeights[bin];
      this.inverseWeights[half + bin] = -this.forwardWeights[half + bin];
    }
    this.data = arena.float32(size);
    this.packed = this.newSpectrum();
  }

  /** Allocates, so it belongs in a constructor. */
  newSpectrum(): Spectrum {
    return { real: this.arena.float32(this.half + 1), imaginary: this.arena.float32(this.half + 1) };
  }

  /** Unscaled: a constant 1 gives `size` in bin 0. */
  forward({ real, imaginary }: Spectrum, samples: Float32Array): void {
    const { half, packed } = this;
    const kernels = fftKernels();
    const data = this.data.byteOffset;
    const re = packed.real.byteOffset;
    const im = packed.imaginary.byteOffset;
    kernels.packSamples(data, samples.byteOffset, half);
    kernels.fftForward(data, half, this.twiddles.byteOffset, 0, this.passes);
    kernels.gatherBins(re, im, data, this.places.byteOffset, half);
    kernels.blendMirrored(real.byteOffset, imaginary.byteOffset, re, im, this.forwardWeights.byteOffset, half);
    real[half] = packed.real[0] - packed.imaginary[0];
    imaginary[half] = 0;
  }

  /** Gives back the samples that `forward` was given. The first and last bins must have no imaginary part. */
  inverse(samples: Float32Array, { real, imaginary }: Spectrum): void {
    const { half, packed } = this;
    const kernels = fftKernels();
    const data = this.data.byteOffset;
    const re = packed.real.byteOffset;
    const im = packed.imaginary.byteOffset;
    kernels.blendMirrored(re, im, real.byteOffset, imaginary.byteOffset, this.inverseWeights.byteOffset, half);
    kernels.scatterBins(data, re, im, this.places.byteOffset, half);
    kernels.fftInverse(data, half, this.twiddles.byteOffset, 0, this.passes);
    kernels.unpackSamples(samples.byteOffset, data, half);
  }
}
