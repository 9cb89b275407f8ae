import { DynamicsProbe, multiply, type Ramp } from '@/dsp';
import type { Channels, Processor, ProcessorHost } from '@/plugin';

/** A gain that follows the sound's own level: a whole effect, or one band of a multiband effect. */
export abstract class Stage implements Processor {
  private readonly gains: Float32Array;
  private readonly probe = new DynamicsProbe();

  constructor(
    protected readonly host: ProcessorHost,
    protected readonly link: Ramp,
    private readonly output: Ramp,
  ) {
    this.gains = host.arena.block();
  }

  /** Gives the level of each channel, already linked. */
  protected abstract detect(channels: Channels, frames: number): Channels;

  /** Writes the gains for one channel. While the link is full, only the first channel is asked for. */
  protected abstract shape(gains: Float32Array, channel: number, frames: number): void;

  process(channels: Channels, frames: number): void {
    const { gains, output } = this;
    const levels = this.detect(channels, frames);
    for (let c = 0; c < channels.length; c++) {
      if (c === 0 || !this.link.holds(1)) {
        this.shape(gains, c, frames);
        if (this.host.watched) this.probe.add(levels[c], gains, frames);
        if (!output.holds(1)) multiply(gains, output.samples, frames);
      }
      multiply(channels[c], gains, frames);
    }
  }

  /** The detector's level and the gain before makeup, as factors. */
  measure(out: Float32Array, offset = 0): number {
    return this.probe.drain(out, offset);
  }
}
