import { multiplyAdd, multiplySubtract } from '@/dsp';
import { BandSplitter } from '@/dsp/band-splitter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

/** One side gains what the other loses, so a centred sound keeps its mono sum. Works on every pair of channels. */
export class MultibandBalanceProcessor implements Processor {
  private readonly splitter: BandSplitter;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, channelCount, sampleRate }: ProcessorHost,
  ) {
    const frequencies = ramps.crossovers.map(({ frequency }) => frequency);
    this.splitter = new BandSplitter(arena, channelCount, sampleRate, frequencies);
  }

  process(channels: Channels, frames: number): void {
    if (channels.length < 2) return;
    const { splitter } = this;
    splitter.split(channels, frames);
    for (let b = 0; b < splitter.bands.length; b++) {
      const band = splitter.bands[b];
      const { balance } = this.ramps.bands[b];
      if (balance.holds(0)) continue;
      for (let c = 0; c + 1 < band.length; c += 2) {
        multiplySubtract(band[c], band[c], balance.samples, frames);
        multiplyAdd(band[c + 1], band[c + 1], balance.samples, frames);
      }
    }
    splitter.merge(channels, frames);
  }
}
