import { type Arena, type Channels, multiply, sumAndDifference } from '@/dsp';

/** Turns the first two channels into mid and side, and back. Swapping left and right is inverting the side. */
export class MidSideCoder {
  private readonly half: Float32Array;

  constructor(arena: Arena) {
    this.half = arena.block().fill(0.5);
  }

  encode(channels: Channels, frames: number): void {
    sumAndDifference(channels[0], channels[1], frames);
    multiply(channels[0], this.half, frames);
    multiply(channels[1], this.half, frames);
  }

  decode(channels: Channels, frames: number): void {
    sumAndDifference(channels[0], channels[1], frames);
  }
}
