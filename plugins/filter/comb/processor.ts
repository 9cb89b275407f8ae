import { SignalTap } from '@/dsp';
import { LoopTap } from '@/dsp/loop-tap';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { LOWEST_HZ, MOST_FEEDBACK, SHORTEST_DELAY } from './response';

export class CombProcessor implements Processor {
  readonly hasTail: boolean;
  /** The past of each channel, newest first from `position` on. It is held twice over, so that no read wraps. */
  private readonly rings: readonly Float32Array[];
  private readonly length: number;
  private readonly echo = new LoopTap();
  private readonly tap: SignalTap;
  private position = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.hasTail = ramps.type === 'peaks';
    this.length = Math.ceil(host.sampleRate / LOWEST_HZ) + this.echo.weights.length;
    this.rings = Array.from({ length: host.channelCount }, () => host.arena.float32(2 * this.length));
    this.tap = new SignalTap(host.arena, host.channelCount);
    this.placeEcho(0);
  }

  process(channels: Channels, frames: number): void {
    const { rings, length, echo, hasTail: isLoop } = this;
    const { frequency, depth, mix } = this.ramps;
    const { weights } = echo;
    const limit = isLoop ? MOST_FEEDBACK : 1;
    for (let i = 0; i < frames; i++) {
      if (frequency.moving) this.placeEcho(i);
      const position = this.position === 0 ? length - 1 : this.position - 1;
      this.position = position;
      const { count } = echo;
      const from = position + echo.newest;
      const strength = Math.max(-limit, Math.min(limit, depth.samples[i]));
      for (let c = 0; c < channels.length; c++) {
        const ring = rings[c];
        let delayed = 0;
        for (let k = 0; k < count; k++) delayed += weights[k] * ring[from + k];
        const dry = channels[c][i];
        const wet = dry + strength * delayed;
        const kept = isLoop ? wet : dry;
        // A decaying loop ends in denormals, which are slow on x86.
        ring[position] = Math.abs(kept) < 1e-20 ? 0 : kept;
        ring[position + length] = ring[position];
        channels[c][i] = dry + mix.samples[i] * (wet - dry);
      }
    }
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }

  private placeEcho(frame: number): void {
    this.echo.delay = Math.max(SHORTEST_DELAY, this.host.sampleRate / this.ramps.frequency.samples[frame]);
    this.echo.place();
  }
}
