import { type Arena, multiplyAdd } from '@/dsp';
import { MAX_TAG } from '@/plugin';

/** What a source of modulation puts out. Both arrays are zero where there is no source, and fade as one comes or goes. */
export class Control {
  /** The source's value, from 0 to 1, times `presence`. */
  readonly value: Float32Array;
  readonly presence: Float32Array;

  constructor(arena: Arena) {
    this.value = arena.block();
    this.presence = arena.block();
  }

  set(value: Float32Array): void {
    this.value.set(value);
    this.presence.fill(1);
  }

  clear(): void {
    this.value.fill(0);
    this.presence.fill(0);
  }

  /** Adds one side of a crossfade. */
  add(value: Float32Array, shares: Float32Array, frames: number): void {
    multiplyAdd(this.value, value, shares, frames);
    for (let i = 0; i < frames; i++) this.presence[i] += shares[i];
  }
}

/**
 * One for each tag. A source writes its tag's as it runs, so an effect hears the nearest such source above it, or else
 * the last one below, a block late.
 */
export const newControls = (arena: Arena): readonly Control[] =>
  Array.from({ length: MAX_TAG + 1 }, () => new Control(arena));
