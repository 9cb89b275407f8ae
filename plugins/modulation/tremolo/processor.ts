import { Lfo } from '@/dsp/lfo';
import { raiseByOctaves } from '@/dsp/swept-filter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { Drift } from '../drift';
import type { params } from './plugin';

const DOUBLINGS_PER_DB = Math.log2(10) / 20;

export class TremoloProcessor implements Processor {
  private readonly lfo: Lfo;
  private readonly drift: Drift;
  private readonly doublings: Float32Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    this.lfo = new Lfo(host.arena, host.sampleRate, ramps.rate);
    this.drift = new Drift(ramps, host);
    this.doublings = host.arena.block();
  }

  process(channels: Channels, frames: number): void {
    const { lfo, drift, doublings } = this;
    const { shape, stereoPhase } = this.ramps;
    const depth = this.ramps.depth.samples;
    const random = this.ramps.random.samples;
    lfo.advance(frames);
    drift.advance(frames);
    for (let c = 0; c < channels.length; c++) {
      const wander = drift.values[c];
      lfo.fill(doublings, shape, frames, stereoPhase.samples, c);
      for (let i = 0; i < frames; i++) {
        doublings[i] = DOUBLINGS_PER_DB * (0.5 * depth[i] * (doublings[i] - 1) + random[i] * wander[i]);
      }
      raiseByOctaves(channels[c], channels[c], doublings, frames);
    }
  }

  measure(out: Float32Array): number {
    out[0] = this.lfo.position;
    return 1;
  }
}
