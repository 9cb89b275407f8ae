import type { Arena } from './arena';

/** Delays one channel by a whole number of frames, exactly. */
export class FixedDelay {
  private readonly ring: Float32Array;
  private position = 0;

  constructor(
    arena: Arena,
    readonly frames: number,
  ) {
    this.ring = arena.float32(frames);
  }

  process(samples: Float32Array, frames: number): void {
    const { ring } = this;
    if (ring.length === 0) return;
    let { position } = this;
    for (let i = 0; i < frames; i++) {
      const delayed = ring[position];
      ring[position] = samples[i];
      samples[i] = delayed;
      if (++position === ring.length) position = 0;
    }
    this.position = position;
  }
}
