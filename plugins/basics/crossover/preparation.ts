import { type PartitionedFilters, partitionFilters } from '@/dsp/convolution';
import { linearPhaseFir } from '@/dsp/fir-design';
import { clamp, type Preparation, type Values } from '@/plugin';
import { bandShare, type Corner, cornersOf, polesOf } from './bands';
import type { params } from './plugin';

/** A corner's ringing has fallen by 100 dB after this many of its time constants. */
const TIME_CONSTANTS = 12;
const SHORTEST_DELAY_FRAMES = 128;
const LONGEST_DELAY_SECONDS = 0.35;

export interface PreparedBands {
  /** One for each band. */
  readonly filters: PartitionedFilters;
  readonly latencyFrames: number;
}

/** The pole nearest the frequency axis rings longest. */
const ringSeconds = (corner: Corner): number =>
  TIME_CONSTANTS / (2 * Math.PI * corner.hz * Math.sin(Math.PI / polesOf(corner)));

/** A power of two, so that the latency seldom changes while a point is dragged. */
function delayFramesOf(corners: readonly Corner[], sampleRate: number): number {
  const seconds = clamp(
    Math.max(...corners.map(ringSeconds)),
    SHORTEST_DELAY_FRAMES / sampleRate,
    LONGEST_DELAY_SECONDS,
  );
  return 2 ** Math.ceil(Math.log2(Math.round(seconds * sampleRate)));
}

export const preparation: Preparation<Values<typeof params>, { readonly corners: Corner[] }, PreparedBands> = {
  inputOf: (values) => (values.linearPhase ? { corners: cornersOf(values) } : undefined),
  run({ corners }, { sampleRate }) {
    const latencyFrames = delayFramesOf(corners, sampleRate);
    const filters = Array.from({ length: corners.length + 1 }, (_, band) =>
      linearPhaseFir((hz) => bandShare(corners, band, hz), sampleRate, latencyFrames),
    );
    return { filters: partitionFilters(filters), latencyFrames };
  },
};
