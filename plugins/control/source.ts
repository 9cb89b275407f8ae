import { BLOCK_FRAMES } from '@/dsp';
import type { Channels, Processor, ProcessorHost } from '@/plugin';

/** A source of modulation. It leaves the sound alone, and tells its view its latest value. */
export abstract class SourceProcessor implements Processor {
  readonly control: Float32Array;
  private frames = BLOCK_FRAMES;

  constructor({ arena }: ProcessorHost) {
    this.control = arena.block();
  }

  /** Fills `control`, from 0 to 1. */
  protected abstract fill(frames: number, channels: Channels): void;

  process(channels: Channels, frames: number): void {
    this.frames = frames;
    this.fill(frames, channels);
  }

  measure(out: Float32Array): number {
    out[0] = this.control[this.frames - 1];
    return 1;
  }
}
