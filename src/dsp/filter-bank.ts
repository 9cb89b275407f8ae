import type { Arena } from './arena';
import { NEPERS_PER_DB } from './decibels';
import { FilterCascade, SHELF_SIDES } from './filter-cascade';
import { FilterDesign, isPlayable, type SectionType } from './filter-design';
import type { Placement, Section } from './filter-sections';
import type { Channels } from './limits';
import { Glide, type Ramp } from './ramp';

export interface FilterSetting {
  readonly arena: Arena;
  readonly sampleRate: number;
  readonly channelCount: number;
}

export interface DrivenSection extends Section<Ramp> {
  /** The gain's samples as factors. It saves time for a gain that moves for good. */
  readonly factors?: Float32Array;
}

interface Running {
  readonly type: SectionType;
  readonly frequency: Ramp;
  readonly q: Ramp;
  readonly qFactor: number;
  readonly gain: Ramp;
  readonly factors: Float32Array | undefined;
  readonly shelfSide: number | undefined;
  readonly placement: Placement;
  readonly design: FilterDesign;
  /** 0 for a section that is skipped. It fades in time, since a sweep crosses half the rate within a few samples. */
  readonly presence: Glide;
}

const PRESENCE_SECONDS = 0.04;
const CHANNEL_MASKS: Readonly<Record<Placement, number>> = { both: 0xff, left: 1, right: 2, mid: 1, side: 2 };

const isMidSide = ({ placement }: Section<Ramp>): boolean => placement === 'mid' || placement === 'side';

/** A lone channel counts as the left, and is all mid. */
const forLoneChannel = (section: DrivenSection): DrivenSection[] =>
  section.placement === 'right' || section.placement === 'side' ? [] : [{ ...section, placement: 'both' }];

/** Runs sections in series. Each follows its ramps sample by sample, and costs little while they rest. */
export class FilterBank {
  private readonly sections: readonly Running[];
  private readonly cascade: FilterCascade;

  constructor({ arena, sampleRate, channelCount }: FilterSetting, wanted: readonly DrivenSection[]) {
    const sections = channelCount === 1 ? wanted.flatMap(forLoneChannel) : wanted;
    const asRamp = (value: Ramp | number): Ramp => (typeof value === 'number' ? new Glide(arena, value, 1) : value);
    const early = sections.filter((section) => !isMidSide(section));
    this.sections = [...early, ...sections.filter(isMidSide)].map((section) => {
      const frequency = asRamp(section.frequency);
      return {
        type: section.type,
        frequency,
        q: asRamp(section.q ?? 1),
        qFactor: section.qFactor ?? 1,
        gain: asRamp(section.gain ?? 0),
        factors: section.factors,
        shelfSide: SHELF_SIDES[section.type],
        placement: section.placement ?? 'both',
        design: new FilterDesign(sampleRate),
        presence: new Glide(arena, isPlayable(frequency.value, sampleRate) ? 1 : 0, PRESENCE_SECONDS * sampleRate),
      };
    });
    this.cascade = new FilterCascade(arena, channelCount, sections.length, early.length);
    for (const [index, section] of this.sections.entries()) {
      this.cascade.restrict(index, CHANNEL_MASKS[section.placement]);
      // A gain that the sound drives can come in at once, and at any frame.
      if (!section.factors) this.cascade.allowSkipping(index);
      this.cascade.set(index, designAtRest(section));
    }
  }

  /** Filters `channels` into `outputs`, which may be the same arrays. */
  process(channels: Channels, frames: number, outputs: Channels = channels): void {
    const { sections } = this;
    for (let index = 0; index < sections.length; index++) {
      const { frequency, q, gain, presence, design } = sections[index];
      if (frequency.moving) presence.aim(isPlayable(frequency.target, design.sampleRate) ? 1 : 0);
      if (frequency.moving || presence.moving) presence.advance(frames);
      if (frequency.moving || q.moving || gain.moving || presence.moving) this.glide(index, frames);
    }
    this.cascade.process(channels, frames, outputs);
  }

  private glide(index: number, frames: number): void {
    const section = this.sections[index];
    const { type, frequency, q, qFactor, gain, factors, shelfSide, presence, design } = section;
    const { cascade } = this;
    if (factors && shelfSide !== undefined && !frequency.moving && !q.moving && presence.holds(1)) {
      design.gain = 1;
      cascade.glideGain(index, design.design(type), shelfSide, factors, frames);
      return;
    }
    // What rests is not read again: the design still holds it, in full precision.
    const frequencies = frequency.moving ? frequency.samples : undefined;
    const qs = q.moving ? q.samples : undefined;
    const gainsDb = gain.moving ? gain.samples : undefined;
    const presences = presence.moving ? presence.samples : undefined;
    for (let i = 0; i < frames; i++) {
      if (frequencies !== undefined) design.hz = frequencies[i];
      if (qs !== undefined) design.q = qFactor * qs[i];
      if (factors !== undefined) design.gain = factors[i];
      else if (gainsDb !== undefined) design.gain = Math.exp(NEPERS_PER_DB * gainsDb[i]);
      if (presences !== undefined) design.presence = presences[i];
      cascade.glide(index, i, design.design(type));
    }
    // The last design stays in force, so it comes from the exact values rather than the single-precision samples.
    designAtRest(section);
    if (!factors) cascade.glide(index, frames - 1, design);
  }
}

function designAtRest({ type, frequency, q, qFactor, gain, presence, design }: Running): FilterDesign {
  design.hz = frequency.value;
  design.q = qFactor * q.value;
  design.gain = Math.exp(NEPERS_PER_DB * gain.value);
  design.presence = presence.value;
  return design.design(type);
}
