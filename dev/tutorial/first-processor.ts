import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export class MyTremoloProcessor implements Processor {
  /** In cycles, from 0 up to 1. */
  private phase = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {}

  process(channels: Channels, frames: number): void {
    const { rate, depth } = this.ramps;
    for (let i = 0; i < frames; i++) {
      const dip = 0.5 - 0.5 * Math.cos(2 * Math.PI * this.phase);
      for (let c = 0; c < channels.length; c++) channels[c][i] *= 1 - depth.samples[i] * dip;
      this.phase = (this.phase + rate.samples[i] / this.host.sampleRate) % 1;
    }
  }
}
