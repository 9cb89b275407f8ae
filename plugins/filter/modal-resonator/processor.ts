import { BLOCK_FRAMES, SignalTap } from '@/dsp';
import { ChannelPairs } from '@/dsp/channel-pairs';
import { EqualPowerMix } from '@/dsp/equal-power';
import { TunedComb } from '@/dsp/tuned-comb';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export const LOWEST_HZ = 20;

export class ModalResonatorProcessor implements Processor {
  readonly hasTail = true;
  /** For each pair of channels, the modes that are on. */
  private readonly combs: readonly (readonly TunedComb[])[];
  private readonly input: ChannelPairs;
  private readonly sum: ChannelPairs;
  private readonly silence: Channels;
  private readonly wet: Channels;
  private readonly mixer: EqualPowerMix;
  private readonly tap: SignalTap;

  constructor(
    ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    this.input = new ChannelPairs(arena, channelCount);
    this.sum = new ChannelPairs(arena, channelCount);
    this.combs = Array.from({ length: this.input.count }, () =>
      ramps.modes.filter(({ on }) => on).map((mode) => new TunedComb(arena, sampleRate, mode, LOWEST_HZ)),
    );
    this.silence = [arena.float32(BLOCK_FRAMES)];
    this.wet = arena.blocks(channelCount);
    this.mixer = new EqualPowerMix(arena, ramps.mix, ramps.output);
    this.tap = new SignalTap(arena, channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { input, sum, wet } = this;
    for (let pair = 0; pair < input.count; pair++) {
      const combs = this.combs[pair];
      input.load(channels, pair, frames);
      sum.load(this.silence, 0, frames);
      for (let n = 0; n < combs.length; n++) combs[n].process(sum.pointer, input.pointer, frames);
      sum.store(wet, pair, frames);
    }
    this.mixer.process(channels, wet, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}
