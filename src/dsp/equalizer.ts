import { FilterBank, type FilterSetting } from './filter-bank';
import type { Section } from './filter-sections';
import type { Channels } from './limits';
import { applyGain } from './mix';
import type { Ramp } from './ramp';
import { SignalTap } from './signal-tap';

/** The whole processor of an effect that is only filters and a level. It measures its output, for the spectrum. */
export class Equalizer {
  private readonly bank: FilterBank;
  private readonly tap: SignalTap;

  constructor(
    private readonly host: FilterSetting & { readonly watched: boolean },
    sections: readonly Section<Ramp>[],
    private readonly level?: Ramp,
  ) {
    this.bank = new FilterBank(host, sections);
    this.tap = new SignalTap(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { level } = this;
    this.bank.process(channels, frames);
    if (level) applyGain(channels, level, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}
