import { invert } from '@/dsp';
import type { Channels, Processor, Ramps } from '@/plugin';
import { isOnSide } from '../sides';
import type { params } from './plugin';

export class PolarityProcessor implements Processor {
  constructor(private readonly ramps: Ramps<typeof params>) {}

  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) {
      if (isOnSide(c, this.ramps.side)) invert(channels[c], frames);
    }
  }
}
