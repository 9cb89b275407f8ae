import { multiply } from '@/dsp';
import type { Channels, Processor, Ramps } from '@/plugin';
import type { params } from './plugin';

export class GainProcessor implements Processor {
  constructor(private readonly ramps: Ramps<typeof params>) {}

  process(channels: Channels, frames: number): void {
    if (this.ramps.gain.holds(1)) return;
    for (let c = 0; c < channels.length; c++) multiply(channels[c], this.ramps.gain.samples, frames);
  }
}
