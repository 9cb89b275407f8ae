import { type Arena, type Channels, copy, crossfade, Glide } from '@/dsp';
import { Aligner } from './aligner';
import type { Workspace } from './workspace';

const RAMP_SECONDS = 0.025;

/** Swaps the chain's output for its input, in time with it. The chain runs on, so its tails are there on return. */
export class MasterBypass {
  readonly aligner: Aligner;
  private readonly dry: Channels;
  private readonly share: Glide;
  private isHeard = false;

  constructor(arena: Arena, workspace: Workspace, isOn: boolean) {
    this.dry = arena.blocks(workspace.channelCount);
    this.aligner = new Aligner(this.dry, workspace);
    this.share = new Glide(arena, Number(isOn), RAMP_SECONDS * workspace.sampleRate);
  }

  set(isOn: boolean): void {
    this.share.aim(Number(isOn));
  }

  capture(input: Channels, frames: number): void {
    this.share.advance(frames);
    this.isHeard = !this.share.holds(0);
    if (!this.isHeard && this.aligner.isIdle) return;
    for (let c = 0; c < input.length; c++) copy(this.dry[c], input[c], frames);
    this.aligner.process(frames);
  }

  apply(output: Channels, frames: number): void {
    if (!this.isHeard) return;
    for (let c = 0; c < output.length; c++) {
      if (this.share.moving) crossfade(output[c], this.dry[c], this.share.samples, frames);
      else copy(output[c], this.dry[c], frames);
    }
  }
}
