import type { Arena } from './arena';
import { FilterCascade } from './filter-cascade';
import { FilterDesign, type SectionType } from './filter-design';
import type { Placement, Section } from './filter-sections';
import type { Channels } from './limits';
import { Glide, type Ramp } from './ramp';

export interface FilterSetting {
  readonly arena: Arena;
  readonly sampleRate: number;
  readonly channelCount: number;
}

interface Running {
  readonly type: SectionType;
  readonly frequency: Ramp;
  readonly q: Ramp;
  readonly qFactor: number;
  readonly gain: Ramp;
  readonly placement: Placement;
  readonly design: FilterDesign;
}

const CHANNEL_MASKS: Readonly<Record<Placement, number>> = { both: 0xff, left: 1, right: 2, mid: 1, side: 2 };

const isMidSide = ({ placement }: Section<Ramp>): boolean => placement === 'mid' || placement === 'side';

/** Runs sections in series. Each follows its ramps sample by sample, and costs little while they rest. */
export class FilterBank {
  private readonly sections: readonly Running[];
  private readonly cascade: FilterCascade;

  constructor({ arena, sampleRate, channelCount }: FilterSetting, sections: readonly Section<Ramp>[]) {
    const asRamp = (value: Ramp | number): Ramp => (typeof value === 'number' ? new Glide(arena, value, 1) : value);
    const early = sections.filter((section) => !isMidSide(section));
    this.sections = [...early, ...sections.filter(isMidSide)].map((section) => ({
      type: section.type,
      frequency: asRamp(section.frequency),
      q: asRamp(section.q ?? 1),
      qFactor: section.qFactor ?? 1,
      gain: asRamp(section.gain ?? 1),
      placement: section.placement ?? 'both',
      design: new FilterDesign(sampleRate),
    }));
    this.cascade = new FilterCascade(arena, channelCount, sections.length, early.length);
    for (const [index, section] of this.sections.entries()) {
      this.cascade.restrict(index, CHANNEL_MASKS[section.placement]);
      this.cascade.set(index, designAtRest(section));
    }
  }

  /** Filters `channels` into `outputs`, which may be the same arrays. */
  process(channels: Channels, frames: number, outputs: Channels = channels): void {
    const { sections } = this;
    for (let index = 0; index < sections.length; index++) {
      const { frequency, q, gain } = sections[index];
      if (frequency.moving || q.moving || gain.moving) this.glide(index, frames);
    }
    this.cascade.process(channels, frames, outputs);
  }

  private glide(index: number, frames: number): void {
    const section = this.sections[index];
    const { type, frequency, q, qFactor, gain, design } = section;
    for (let i = 0; i < frames - 1; i++) {
      design.hz = frequency.moving ? frequency.samples[i] : frequency.value;
      design.q = qFactor * (q.moving ? q.samples[i] : q.value);
      design.gain = gain.moving ? gain.samples[i] : gain.value;
      this.cascade.glide(index, i, design.design(type).fadeOutAtNyquist());
    }
    // The last design stays in force, so it comes from the exact values rather than the single-precision samples.
    this.cascade.glide(index, frames - 1, designAtRest(section));
  }
}

function designAtRest({ type, frequency, q, qFactor, gain, design }: Running): FilterDesign {
  design.hz = frequency.value;
  design.q = qFactor * q.value;
  design.gain = gain.value;
  return design.design(type).fadeOutAtNyquist();
}
