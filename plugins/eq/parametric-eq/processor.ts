import { multiply, SignalTap } from '@/dsp';
import { Convolution } from '@/dsp/convolution';
import { FilterBank } from '@/dsp/filter-bank';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { AutoPreamp } from './auto-preamp';
import { sectionsOf } from './bands';
import { type LinearPhaseFilters, pathsOf } from './linear-phase';
import type { params } from './plugin';

export class ParametricEqProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly filter: FilterBank | Convolution;
  private readonly autoPreamp: AutoPreamp | undefined;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
    linear: LinearPhaseFilters | undefined,
  ) {
    const { arena, channelCount } = host;
    const sections = sectionsOf(ramps.bands);
    this.latencyFrames = linear?.delayFrames ?? 0;
    this.filter = linear
      ? new Convolution(arena, linear.filters, pathsOf(linear, channelCount))
      : new FilterBank(host, sections);
    this.autoPreamp = ramps.autoPreamp ? new AutoPreamp(host, sections) : undefined;
    this.tap = new SignalTap(arena, channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { filter, autoPreamp } = this;
    const { preamp } = this.ramps;
    if (filter instanceof Convolution) {
      // Its curve is fixed, so the automatic preamp stays as it began.
      filter.process(channels, channels, frames);
    } else {
      filter.process(channels, frames);
      autoPreamp?.advance(frames);
    }
    if (autoPreamp || !preamp.holds(1)) {
      const gains = (autoPreamp ?? preamp).samples;
      for (let c = 0; c < channels.length; c++) multiply(channels[c], gains, frames);
    }
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}
