import { type Arena, type Channels, multiply } from '@/dsp';

/** What a step can run its signal through. */
export interface Stage {
  readonly latencyFrames: number;
  process(channels: Channels, frames: number): void;
}

/** A plain gain that holds an effect's place, and its level, while the effect moves to another. */
export class StandIn implements Stage {
  readonly latencyFrames = 0;
  private readonly gains: Float32Array;

  constructor(arena: Arena) {
    this.gains = arena.block().fill(1);
  }

  setGain(gain: number): void {
    this.gains.fill(gain);
  }

  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) multiply(channels[c], this.gains, frames);
  }
}
