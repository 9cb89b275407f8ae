import { applyGain } from '@/dsp';
import type { Channels, Processor, Ramps } from '@/plugin';
import type { params } from './plugin';

export class GainProcessor implements Processor {
  constructor(private readonly ramps: Ramps<typeof params>) {}

  process(channels: Channels, frames: number): void {
    applyGain(channels, this.ramps.gain, frames);
  }
}
