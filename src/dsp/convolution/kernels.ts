import { loadKernels, type Pointer } from '../wasm';

interface ConvolutionKernels {
  copyFlushed(target: Pointer, source: Pointer, frames: number): void;
  drainSamples(target: Pointer, source: Pointer, frames: number): void;
  addFiltered(target: Pointer, source: Pointer, taps: Pointer, tapCount: number, frames: number): void;
  packHalves(data: Pointer, real: Pointer, imaginary: Pointer, size: number): void;
  drainSecondHalf(target: Pointer, data: Pointer, size: number): void;
  addProducts(sum: Pointer, a: Pointer, b: Pointer, stride: number, count: number, size: number): void;
}

export const convolutionKernels = loadKernels<ConvolutionKernels>;
