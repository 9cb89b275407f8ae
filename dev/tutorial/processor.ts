import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { dipAt } from './shapes';

export class MyTremoloProcessor implements Processor {
  /** In cycles, from 0 up to 1. */
  private phase = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {}

  process(channels: Channels, frames: number): void {
    const { rate, depth, shape, pan } = this.ramps;
    for (let i = 0; i < frames; i++) {
      const left = 1 - depth.samples[i] * dipAt(shape, this.phase);
      const right = 1 - depth.samples[i] * dipAt(shape, this.phase + pan.samples[i] / 2);
      for (let c = 0; c < channels.length; c++) channels[c][i] *= c % 2 === 0 ? left : right;
      this.phase = (this.phase + rate.samples[i] / this.host.sampleRate) % 1;
    }
  }

  measure(out: Float32Array): number {
    out[0] = this.phase;
    return 1;
  }
}
