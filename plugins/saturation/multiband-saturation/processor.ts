import { SignalTap } from '@/dsp';
import { BandSplitter } from '@/dsp/band-splitter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { BlendProcessor, curveShaper, WetPath } from '../wet-path';
import type { params } from './plugin';

export class MultibandSaturationProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly splitter: BandSplitter;
  private readonly saturators: readonly BlendProcessor[];
  private readonly tap: SignalTap;

  constructor(
    { crossovers, bands, quality }: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, channelCount, sampleRate } = host;
    this.splitter = new BandSplitter(
      arena,
      channelCount,
      sampleRate,
      crossovers.map(({ frequency }) => frequency),
    );
    // One rate for all bands gives them one latency.
    const isSharp = bands.some(({ curve }) => curve === 'firm');
    this.saturators = bands.map(
      (band) => new BlendProcessor(band, new WetPath(host, curveShaper(host, band, quality, isSharp))),
    );
    this.latencyFrames = this.saturators[0].latencyFrames;
    this.tap = new SignalTap(arena, channelCount);
  }

  process(channels: Channels, frames: number): void {
    this.splitter.split(channels, frames);
    for (let i = 0; i < this.saturators.length; i++) this.saturators[i].process(this.splitter.bands[i], frames);
    this.splitter.merge(channels, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  /** The peak of each band, then the output's samples. */
  measure(out: Float32Array): number {
    for (let i = 0; i < this.saturators.length; i++) this.saturators[i].measure(out, i);
    return this.tap.drain(out, this.saturators.length);
  }
}
