import { Lfo } from '@/dsp/lfo';
import type { ProcessorHost, Ramps } from '@/plugin';
import { SourceProcessor } from '../source';
import type { params } from './plugin';

export class LfoProcessor extends SourceProcessor {
  private readonly lfo: Lfo;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    super(host);
    this.lfo = new Lfo(host.arena, host.sampleRate, ramps.rate, { seed: host.random.next() });
  }

  protected fill(frames: number): void {
    const { control, ramps } = this;
    this.lfo.advance(frames);
    this.lfo.fill(control, ramps.shape, frames, ramps.phase.samples);
    for (let i = 0; i < frames; i++) control[i] = 0.5 + 0.5 * control[i];
  }
}
