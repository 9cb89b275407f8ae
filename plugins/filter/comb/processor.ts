import { copy, crossfade, SignalTap } from '@/dsp';
import { EchoComb } from '@/dsp/echo-comb';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { LOWEST_HZ, MOST_FEEDBACK } from './response';

export class CombProcessor implements Processor {
  readonly hasTail: boolean;
  private readonly comb: EchoComb;
  private readonly wet: Channels;
  private readonly strengths: Float32Array;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.hasTail = ramps.type === 'peaks';
    this.comb = new EchoComb(host, ramps.frequency, LOWEST_HZ, this.hasTail);
    this.wet = host.arena.blocks(host.channelCount);
    this.strengths = host.arena.block();
    this.tap = new SignalTap(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { wet, strengths } = this;
    const depths = this.ramps.depth.samples;
    const limit = this.hasTail ? MOST_FEEDBACK : 1;
    for (let i = 0; i < frames; i++) strengths[i] = Math.max(-limit, Math.min(limit, depths[i]));
    for (let c = 0; c < channels.length; c++) copy(wet[c], channels[c], frames);
    this.comb.process(wet, strengths, frames);
    for (let c = 0; c < channels.length; c++) crossfade(channels[c], wet[c], this.ramps.mix.samples, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}
