import { multiply } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { isOnSide } from '../sides';
import type { params } from './plugin';

export class PolarityProcessor implements Processor {
  private readonly minusOne: Float32Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena }: ProcessorHost,
  ) {
    this.minusOne = arena.block().fill(-1);
  }

  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) {
      if (isOnSide(c, this.ramps.side)) multiply(channels[c], this.minusOne, frames);
    }
  }
}
