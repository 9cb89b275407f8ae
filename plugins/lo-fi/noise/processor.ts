import { multiplyAdd } from '@/dsp';
import { ColouredNoise, NOISE_COLOURS } from '@/dsp/noise';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export class NoiseProcessor implements Processor {
  private readonly noise: ColouredNoise;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    this.noise = new ColouredNoise(host, NOISE_COLOURS[ramps.colour], ramps.stereo ? host.channelCount : 1);
  }

  process(channels: Channels, frames: number): void {
    const { level, stereo } = this.ramps;
    if (level.holds(0)) return;
    const { noise } = this;
    noise.advance(frames);
    for (let c = 0; c < channels.length; c++) {
      multiplyAdd(channels[c], noise.channels[stereo ? c : 0], level.samples, frames);
    }
  }
}
