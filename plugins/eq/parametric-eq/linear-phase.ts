import { dbToGain, isPlayable } from '@/dsp';
import { type ConvolutionPath, type PartitionedFilters, partitionFilters } from '@/dsp/convolution';
import { responseOf } from '@/dsp/filter-response';
import type { Placement, Section } from '@/dsp/filter-sections';
import { linearPhaseFir, type MagnitudeCurve } from '@/dsp/fir-design';
import type { Preparation } from '@/plugin';
import { type Band, sectionsOf, usesGain } from './bands';

export interface LinearPhaseFilters {
  readonly delayFrames: number;
  readonly filters: PartitionedFilters;
}

/** Few and far apart, since the music skips by the difference when an edit calls for another. */
const DELAYS_SECONDS = [0.17, 0.34, 0.68];
/** A filter is true to 0.1 dB when the delay is this many times its slowest time constant. */
const TIME_CONSTANTS = 6;

// Positions in the list of filters. It ends after the last one that the placements call for.
const [BOTH, LEFT, RIGHT, LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [0, 1, 2, 3, 4];

/** About how long the slowest pole or zero of a section takes to fall by a factor of e. */
function ringSeconds({ type, frequency, q = 1, qFactor = 1, gain = 0 }: Section): number {
  const damping = 1 / (q * qFactor);
  const stretch = usesGain(type) ? dbToGain(Math.abs(gain) / 2) : 1;
  return stretch / (Math.PI * frequency * Math.min(damping, 2 / damping));
}

/** The shortest delay that resolves every band, or else the longest, with which narrow bass bands come out wider. */
export function planDelay(sections: readonly Section[], sampleRate: number): { frames: number; isExact: boolean } {
  const shaping = sections.filter(({ type, frequency, gain }) => {
    return type !== 'allPass' && isPlayable(frequency, sampleRate) && !(usesGain(type) && gain === 0);
  });
  const needed = TIME_CONSTANTS * Math.max(0, ...shaping.map(ringSeconds));
  const seconds = DELAYS_SECONDS.find((delay) => delay >= needed) ?? Math.max(...DELAYS_SECONDS);
  return { frames: Math.round(seconds * sampleRate), isExact: seconds >= needed };
}

function curvesOf(sections: readonly Section[], sampleRate: number): MagnitudeCurve[] {
  const placed = (...placements: Placement[]): Section[] =>
    sections.filter(({ placement = 'both' }) => placements.includes(placement));
  const gainOf = (...placements: Placement[]): MagnitudeCurve => {
    const responseDb = responseOf(placed(...placements), sampleRate);
    return (hz) => dbToGain(responseDb(hz));
  };
  const [both, left, right] = [gainOf('both'), gainOf('both', 'left'), gainOf('both', 'right')];
  if (placed('mid', 'side').length === 0) return placed('left', 'right').length === 0 ? [both] : [both, left, right];

  const [mid, side] = [gainOf('mid'), gainOf('side')];
  const straight = (source: MagnitudeCurve) => (hz: number) => (source(hz) * (mid(hz) + side(hz))) / 2;
  const across = (source: MagnitudeCurve) => (hz: number) => (source(hz) * (mid(hz) - side(hz))) / 2;
  return [both, straight(left), straight(right), across(left), across(right)];
}

export function pathsOf({ filters }: LinearPhaseFilters, channelCount: number): ConvolutionPath[] {
  const count = filters.heads.length;
  const paths = Array.from({ length: channelCount }, (_, c) => {
    return { from: c, to: c, filter: count > RIGHT && c < 2 ? LEFT + c : BOTH };
  });
  if (count <= LEFT_TO_RIGHT) return paths;
  // A lone channel is all mid: what would cross over comes back to it.
  if (channelCount === 1) return [...paths, { from: 0, to: 0, filter: LEFT_TO_RIGHT }];
  return [...paths, { from: 0, to: 1, filter: LEFT_TO_RIGHT }, { from: 1, to: 0, filter: RIGHT_TO_LEFT }];
}

type Request = { readonly bands: readonly Band[] };

export const linearPhase: Preparation<Request & { readonly linearPhase: boolean }, Request, LinearPhaseFilters> = {
  inputOf: ({ linearPhase, bands }) => (linearPhase ? { bands: bands.filter(({ on }) => on) } : undefined),
  run({ bands }, { sampleRate }) {
    const sections = sectionsOf(bands);
    const delayFrames = planDelay(sections, sampleRate).frames;
    const firs = curvesOf(sections, sampleRate).map((curve) => linearPhaseFir(curve, sampleRate, delayFrames));
    return { delayFrames, filters: partitionFilters(firs) };
  },
};
