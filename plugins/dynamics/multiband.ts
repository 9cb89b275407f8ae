import { type Ramp, SignalTap } from '@/dsp';
import { BandSplitter } from '@/dsp/band-splitter';
import type { Channels, Processor, ProcessorHost } from '@/plugin';
import type { Stage } from './stage';

interface MultibandRamps {
  readonly crossovers: readonly { readonly frequency: Ramp }[];
}

/** Runs one stage in each band. */
export class MultibandProcessor implements Processor {
  private readonly splitter: BandSplitter;
  private readonly tap: SignalTap;

  constructor(
    { crossovers }: MultibandRamps,
    private readonly host: ProcessorHost,
    private readonly stages: readonly Stage[],
  ) {
    const frequencies = crossovers.map(({ frequency }) => frequency);
    this.splitter = new BandSplitter(host.arena, host.channelCount, host.sampleRate, frequencies);
    this.tap = new SignalTap(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { splitter, stages } = this;
    splitter.split(channels, frames);
    for (let band = 0; band < stages.length; band++) stages[band].process(splitter.bands[band], frames);
    splitter.merge(channels, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  /** A level and a gain for each band, then the output's samples. */
  measure(out: Float32Array): number {
    let end = 0;
    for (let band = 0; band < this.stages.length; band++) end = this.stages[band].measure(out, end);
    return this.tap.drain(out, end);
  }
}
