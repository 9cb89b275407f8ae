import { FilterCascade, FilterDesign, multiply, SignalTap } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

type Band = Ramps<typeof params>['bands'][number];

export class ParametricEqProcessor implements Processor {
  private readonly bands: readonly Band[];
  private readonly cascade: FilterCascade;
  private readonly design: FilterDesign;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.bands = ramps.bands.filter(({ on }) => on);
    this.cascade = new FilterCascade(host.arena, host.channelCount, this.bands.length);
    this.design = new FilterDesign(host.sampleRate);
    this.tap = new SignalTap(host.arena, host.channelCount);
    for (const [section, band] of this.bands.entries()) this.cascade.set(section, this.designAtRest(band));
  }

  process(channels: Channels, frames: number): void {
    const { preamp } = this.ramps;
    for (let section = 0; section < this.bands.length; section++) {
      const { frequency, gain, q } = this.bands[section];
      if (frequency.moving || gain.moving || q.moving) this.glide(section, frames);
    }
    this.cascade.process(channels, frames);
    if (!preamp.holds(1)) for (let c = 0; c < channels.length; c++) multiply(channels[c], preamp.samples, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }

  private glide(section: number, frames: number): void {
    const { design } = this;
    const band = this.bands[section];
    for (let i = 0; i < frames - 1; i++) {
      design.hz = band.frequency.samples[i];
      design.q = band.q.samples[i];
      design.gain = band.gain.samples[i];
      this.cascade.glide(section, i, design.design(band.type).fadeOutAtNyquist());
    }
    // The last design stays in force, so it comes from the exact values rather than the single-precision samples.
    this.cascade.glide(section, frames - 1, this.designAtRest(band));
  }

  private designAtRest({ type, frequency, q, gain }: Band): FilterDesign {
    return this.design.set(type, frequency.value, q.value, gain.value).fadeOutAtNyquist();
  }
}
