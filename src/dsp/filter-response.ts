import { dbToGain, powerToDb } from './decibels';
import { FilterDesign, isPlayable, prewarp } from './filter-design';
import type { Placement, Section } from './filter-sections';

export interface PlacedDesign {
  readonly design: FilterDesign;
  readonly placement: Placement;
}

/** Sections that cannot be played at this rate are left out. */
export function designSections(sections: readonly Section[], sampleRate: number): PlacedDesign[] {
  const playable = sections.filter(({ frequency }) => isPlayable(frequency, sampleRate));
  return playable.map(({ type, frequency, q = 1, qFactor = 1, gain = 0, placement = 'both' }) => ({
    design: new FilterDesign(sampleRate).set(type, frequency, q * qFactor, dbToGain(gain)),
    placement,
  }));
}

/** The gain of sections in series, in decibels, as a function of frequency. Their placements are not looked at. */
export function responseOf(sections: readonly Section[], sampleRate: number): (hz: number) => number {
  const designs = designSections(sections, sampleRate);
  const power = new Float64Array(1);
  const prewarped = new Float64Array(1);
  return (hz) => {
    power[0] = 1;
    prewarped[0] = prewarp(hz, sampleRate);
    for (const { design } of designs) design.scalePowers(power, prewarped, 1);
    return powerToDb(power[0]);
  };
}
