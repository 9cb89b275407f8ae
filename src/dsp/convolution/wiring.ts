import type { Pointer } from '../wasm';

/** One input channel, through one filter, added to one output channel. */
export interface ConvolutionPath {
  readonly from: number;
  readonly to: number;
  readonly filter: number;
}

/** Every channel through a filter of its own. If there are fewer filters, they repeat. */
export function parallelPaths(channelCount: number, filterCount: number): ConvolutionPath[] {
  return Array.from({ length: channelCount }, (_, c) => ({ from: c, to: c, filter: c % filterCount }));
}

/** The recent past of an input, or the near future of an output. */
export interface Ring {
  readonly channel: number;
  readonly start: Pointer;
}

/** What the stages of one convolution share. */
export interface Wiring {
  readonly paths: readonly ConvolutionPath[];
  readonly inputs: readonly Ring[];
  readonly outputs: readonly Ring[];
  /** A power of two. */
  readonly ringFrames: number;
}
