import type { Arena } from './arena';
import type { Channels } from './limits';
import { loadKernels, type Pointer } from './wasm';

interface DcKernels {
  blockDc(samples: Pointer, state: Pointer, steps: Pointer, frames: number): void;
}

/** A first-order high-pass that removes the offset which a lopsided curve leaves. */
export class DcBlocker {
  private readonly kernels = loadKernels<DcKernels>();
  private readonly steps: Float32Array;
  private readonly states: readonly Float32Array[];

  constructor(arena: Arena, channelCount: number, sampleRate: number, hz = 5) {
    this.steps = arena.float32(4);
    this.steps.set([1, 2, 3, 4].map((frames) => -Math.expm1((-2 * Math.PI * hz * frames) / sampleRate)));
    this.states = Array.from({ length: channelCount }, () => arena.float32(4));
  }

  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) {
      this.kernels.blockDc(channels[c].byteOffset, this.states[c].byteOffset, this.steps.byteOffset, frames);
    }
  }
}
