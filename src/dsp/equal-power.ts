import type { Arena } from './arena';
import { BLOCK_FRAMES, type Channels } from './limits';
import { multiply, multiplyAdd } from './mix';
import type { Ramp } from './ramp';

/** The gains of a balance that keeps the power of two unrelated signals: all of the first at 0, of the second at 1. */
export const equalPowerGains = (share: number): [first: number, second: number] => [
  Math.sin((Math.PI / 2) * (1 - share)),
  Math.sin((Math.PI / 2) * share),
];

/** Blends a wet signal into the dry one at equal power, and scales the sum. */
export class EqualPowerMix {
  private readonly dryGains: Float32Array;
  private readonly wetGains: Float32Array;
  private isStale = true;

  constructor(
    arena: Arena,
    private readonly mix: Ramp,
    private readonly output: Ramp,
  ) {
    this.dryGains = arena.block();
    this.wetGains = arena.block();
  }

  /** The result replaces `dry`. */
  process(dry: Channels, wet: Channels, frames: number): void {
    const { mix, output, dryGains, wetGains } = this;
    const isMoving = mix.moving || output.moving;
    if (isMoving || this.isStale) {
      for (let i = 0; i < BLOCK_FRAMES; i++) {
        dryGains[i] = output.samples[i] * Math.sin((Math.PI / 2) * (1 - mix.samples[i]));
        wetGains[i] = output.samples[i] * Math.sin((Math.PI / 2) * mix.samples[i]);
      }
    }
    this.isStale = isMoving;
    for (let c = 0; c < dry.length; c++) {
      multiply(dry[c], dryGains, frames);
      multiplyAdd(dry[c], wet[c], wetGains, frames);
    }
  }
}
