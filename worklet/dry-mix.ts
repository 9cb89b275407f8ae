import { type Arena, type Channels, copy, crossfade, Glide } from '@/dsp';
import { DelayLine } from '@/dsp/delay-line';

const RAMP_SECONDS = 0.025;

/** Blends an effect's input back into its output, delayed to be in time with it. */
export class DryMix {
  /** With no latency to feed and no dry sound to hear, as for most effects, a block costs one look at this. */
  private isIdle = false;
  private readonly share: Glide;
  private readonly dry: Channels;
  private readonly lines: readonly DelayLine[];

  constructor(
    arena: Arena,
    sampleRate: number,
    channelCount: number,
    private readonly latencyFrames: number,
    mix: number,
  ) {
    this.share = new Glide(arena, 1 - mix, RAMP_SECONDS * sampleRate);
    this.dry = arena.blocks(channelCount);
    this.lines = latencyFrames > 0 ? this.dry.map(() => new DelayLine(arena, latencyFrames)) : [];
  }

  aim(mix: number): void {
    this.share.aim(1 - mix);
    this.isIdle = false;
  }

  capture(input: Channels, frames: number): void {
    if (this.isIdle) return;
    const { lines, dry, share } = this;
    // Fed even while it is not heard, so that it holds no edge when it is.
    for (let c = 0; c < lines.length; c++) lines[c].write(input[c], frames);
    share.advance(frames);
    this.isIdle = lines.length === 0 && share.holds(0);
    if (share.holds(0)) return;
    for (let c = 0; c < dry.length; c++) {
      if (lines.length > 0) lines[c].read(dry[c], this.latencyFrames, frames);
      else copy(dry[c], input[c], frames);
    }
  }

  apply(output: Channels, frames: number): void {
    if (this.isIdle || this.share.holds(0)) return;
    for (let c = 0; c < output.length; c++) crossfade(output[c], this.dry[c], this.share.samples, frames);
  }
}
