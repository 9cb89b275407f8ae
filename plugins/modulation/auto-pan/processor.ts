import { BLOCK_FRAMES, multiply } from '@/dsp';
import { Lfo } from '@/dsp/lfo';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

/** The width over which the corner is rounded where a swing runs into one side. */
const KNEE = 0.05;

/** Keeps a position from -1 to 1. */
export function withinSides(position: number): number {
  const distance = Math.abs(position);
  if (distance <= 1 - KNEE) return position;
  const into = Math.min(2, (distance - 1 + KNEE) / KNEE);
  const held = 1 - KNEE + KNEE * (into - (into * into * into * (4 - into)) / 16);
  return position < 0 ? -held : held;
}

/** Works on each whole pair of channels. A channel with no partner has nowhere to go, and is left alone. */
export class AutoPanProcessor implements Processor {
  private readonly lfo: Lfo;
  /** An oscillator that stands at 45°. Its cosine and sine, led by the position, are the constant-power gains. */
  private readonly law: Lfo;
  private readonly angles: Float32Array;
  private readonly gains: Float32Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, sampleRate }: ProcessorHost,
  ) {
    this.lfo = new Lfo(arena, sampleRate, ramps.rate);
    this.law = new Lfo(arena, sampleRate, ramps.rate, { start: 1 / 8, speed: 0 });
    this.law.advance(BLOCK_FRAMES);
    [this.angles, this.gains] = arena.blocks(2);
  }

  process(channels: Channels, frames: number): void {
    const { angles, gains } = this;
    const centre = this.ramps.centre.samples;
    const swing = this.ramps.swing.samples;
    const depth = this.ramps.depth.samples;
    this.lfo.advance(frames);
    this.lfo.fill(angles, this.ramps.shape, frames, this.ramps.phase.samples);
    for (let i = 0; i < frames; i++) angles[i] = (Math.PI / 4) * withinSides(centre[i] + swing[i] * angles[i]);
    const paired = channels.length & ~1;
    for (let side = 0; side < 2; side++) {
      this.law.fill(gains, side === 0 ? 'cosine' : 'sine', frames, angles);
      for (let i = 0; i < frames; i++) gains[i] = 1 + depth[i] * (gains[i] - 1);
      for (let c = side; c < paired; c += 2) multiply(channels[c], gains, frames);
    }
  }

  measure(out: Float32Array): number {
    out[0] = this.lfo.position;
    return 1;
  }
}
