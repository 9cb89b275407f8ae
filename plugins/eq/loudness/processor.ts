import { gainToDb } from '@/dsp';
import { Equalizer } from '@/dsp/equalizer';
import type { Channels, ProcessorHost, Ramps } from '@/plugin';
import { DerivedGains } from '../derived-gains';
import type { params } from './plugin';
import { sectionsOf, shareAt } from './sections';

export class LoudnessProcessor extends Equalizer {
  private readonly lifts: DerivedGains;

  constructor(ramps: Ramps<typeof params>, host: ProcessorHost) {
    const { level, volume, bass, treble } = ramps;
    const lifts = new DerivedGains(host, [bass.lift, treble.lift, level, volume], 2, (targets, gainsDb) => {
      const share = shareAt(targets[2] + gainToDb(targets[3]));
      gainsDb[0] = share * targets[0];
      gainsDb[1] = share * targets[1];
    });
    super(host, sectionsOf(ramps, lifts.ramps[0], lifts.ramps[1]), volume);
    this.lifts = lifts;
  }

  override process(channels: Channels, frames: number): void {
    this.lifts.advance(frames);
    super.process(channels, frames);
  }
}
