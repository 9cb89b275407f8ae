import { Equalizer } from '@/dsp/equalizer';
import type { Channels, ProcessorHost, Ramps } from '@/plugin';
import { DerivedGains } from '../derived-gains';
import { OverlapSolver, sectionsOf } from './bands';
import type { params } from './plugin';

export class GraphicEqProcessor extends Equalizer {
  private readonly gains: DerivedGains;

  constructor({ bands, preamp }: Ramps<typeof params>, host: ProcessorHost) {
    const solver = new OverlapSolver(host.sampleRate);
    const sliders = bands.map(({ gain }) => gain);
    const gains = new DerivedGains(host, sliders, bands.length, (slidersDb, gainsDb) =>
      solver.solve(slidersDb, gainsDb),
    );
    super(host, sectionsOf(gains.ramps), preamp);
    this.gains = gains;
  }

  override process(channels: Channels, frames: number): void {
    this.gains.advance(frames);
    super.process(channels, frames);
  }
}
