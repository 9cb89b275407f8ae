import { add, applyGain } from '@/dsp';
import { PowerShaper } from '@/dsp/waveshaper';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { factorFor, WetPath } from '../wet-path';
import type { params } from './plugin';

/** Only what is added goes through the oversampler; the sound itself is merely delayed. */
export class HarmonicsProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly path: WetPath;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const { drive, second, third, fourth, fifth } = ramps;
    const shaper = new PowerShaper(host.arena, factorFor(host, 'standard'), drive, [second, third, fourth, fifth]);
    this.path = new WetPath(host, shaper);
    this.latencyFrames = this.path.latencyFrames;
  }

  process(channels: Channels, frames: number): void {
    this.path.process(channels, frames);
    for (let c = 0; c < channels.length; c++) add(channels[c], this.path.wet[c], frames);
    applyGain(channels, this.ramps.output, frames);
  }

  measure(out: Float32Array): number {
    return this.path.measure(out);
  }
}
