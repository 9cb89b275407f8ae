import { Arena } from '../arena';
import { factor, fftKernels, passCount } from '../fft';
import { convolutionKernels } from './kernels';
import { firstTapOf, HEAD_FRAMES, planStages, type StagePlan } from './plan';

export interface StageSpectra extends StagePlan {
  readonly twiddles: Float32Array;
  /** By filter, then by partition. */
  readonly spectra: readonly (readonly Float32Array[])[];
}

/** Filters in the form that a `Convolution` runs. Plain data, so it can be posted between threads. */
export interface PartitionedFilters {
  /** The first taps of each filter. */
  readonly heads: readonly Float32Array[];
  readonly stages: readonly StageSpectra[];
}

/**
 * Modulo x^n - i, a real signal of 2n samples is a complex one of n, with its second half as the imaginary part. So
 * the complex transform serves as it is, with none of the untangling that a real one needs.
 */
const TURNS_OF_I = 0.25;

/** The slow part of setting up a convolution. It belongs in a plugin's `preparation`. */
export function partitionFilters(filters: readonly Float32Array[]): PartitionedFilters {
  const taps = Math.max(0, ...filters.map(({ length }) => length));
  const arena = new Arena();
  try {
    return {
      heads: filters.map((filter) => filter.slice(0, HEAD_FRAMES).map((tap) => (Math.abs(tap) > 1e-15 ? tap : 0))),
      stages: planStages(taps).map((plan) => transformStage(filters, plan, arena)),
    };
  } finally {
    arena.release();
  }
}

function transformStage(filters: readonly Float32Array[], { size, count }: StagePlan, arena: Arena): StageSpectra {
  const { twiddles } = factor(size, TURNS_OF_I);
  const table = arena.float32(twiddles.length);
  table.set(twiddles);
  const part = arena.float32(size);
  const zeros = arena.float32(size);
  const data = arena.float32(2 * size);

  const transform = (filter: Float32Array, start: number): Float32Array => {
    part.fill(0).set(filter.subarray(start, start + size));
    // The inverse transform multiplies by the size.
    for (let i = 0; i < size; i++) part[i] /= size;
    convolutionKernels().copyFlushed(part.byteOffset, part.byteOffset, size);
    convolutionKernels().packHalves(data.byteOffset, part.byteOffset, zeros.byteOffset, size);
    fftKernels().fftForward(data.byteOffset, size, table.byteOffset, 0, passCount(size));
    return data.slice();
  };
  const spectra = filters.map((filter) =>
    Array.from({ length: count }, (_, index) => transform(filter, firstTapOf(size) + index * size)),
  );
  return { size, count, twiddles, spectra };
}
