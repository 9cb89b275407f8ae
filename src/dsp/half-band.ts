import { type Arena, addressed } from './arena';
import { tapVectors } from './half-band-design';
import { loadKernels, type Pointer } from './wasm';

interface HalfBandKernels {
  doubleRate(target: Pointer, source: Pointer, taps: Pointer, tapCount: number, count: number): void;
  halveRate(
    target: Pointer,
    source: Pointer,
    evens: Pointer,
    odds: Pointer,
    keepsOdds: boolean,
    taps: Pointer,
    tapCount: number,
    count: number,
  ): void;
}

/** Takes one channel to twice its rate and back, in linear phase. Counts are of samples at the lower rate. */
export class HalfBand {
  /** Where `up` reads. */
  readonly input: Float32Array;
  /** Its address. Blocks are short, so looking that up for each would show in the cost. */
  readonly source: Pointer;
  /** Of the way up and down and all between, in samples at the lower rate. */
  readonly lag: number;
  private readonly kernels = loadKernels<HalfBandKernels>();
  private readonly taps: Pointer;
  private readonly tapCount: number;
  private readonly evens: Pointer;
  private readonly odds: Pointer;
  private readonly keepsOdds: boolean;

  /** `capacity` is a multiple of 16. `innerLag` is that of what runs at the higher rate, in its samples. */
  constructor(arena: Arena, taps: readonly number[], capacity: number, innerLag: number) {
    this.taps = tapVectors(arena, taps).byteOffset;
    this.tapCount = taps.length;
    const history = 4 * Math.ceil(taps.length / 2);
    const line = (): Float32Array => addressed(arena.float32(history + capacity).subarray(history));
    this.input = line();
    this.source = this.input.byteOffset;
    this.evens = line().byteOffset;
    this.odds = line().byteOffset;
    // Either phase can be kept, so the lag is always whole.
    this.keepsOdds = innerLag % 2 === 1;
    this.lag = 2 * taps.length - 1 + Math.ceil(innerLag / 2);
  }

  up(target: Pointer, count: number): void {
    this.kernels.doubleRate(target, this.source, this.taps, this.tapCount, count);
  }

  /** `target` may be `source`. Up to 15 samples past `count` are overwritten. */
  down(target: Pointer, source: Pointer, count: number): void {
    const { kernels, evens, odds } = this;
    kernels.halveRate(target, source, evens, odds, this.keepsOdds, this.taps, this.tapCount, count);
  }
}
