import { gainToDb } from '@/dsp';

export const MAX_BANDS = 4;

/** Where two bands meet. */
export type Corner = { readonly hz: number; readonly slopeDb: number };

interface Settings {
  readonly bandCount: number;
  readonly points: readonly { readonly frequency: number; readonly slope: string }[];
}

export const cornersOf = ({ bandCount, points }: Settings): Corner[] =>
  points.slice(0, bandCount - 1).map(({ frequency, slope }) => ({ hz: frequency, slopeDb: Number(slope) }));

/** A Linkwitz-Riley filter has one pole for each "6 dB" of its slope. */
export const polesOf = ({ slopeDb }: Corner): number => slopeDb / 6;

/** A band's share of a frequency. The shares of all bands add up to 1. */
export function bandShare(corners: readonly Corner[], band: number, hz: number): number {
  let share = 1;
  for (let i = 0; i <= band && i < corners.length; i++) {
    const ratio = i === band ? hz / corners[i].hz : corners[i].hz / hz;
    share /= 1 + ratio ** polesOf(corners[i]);
  }
  return share;
}

export const bandDb = (corners: readonly Corner[], band: number, hz: number): number =>
  gainToDb(bandShare(corners, band, hz));

/** Each band has a pair of channels while they last, and the bands above those share the last pair. */
export const pairOf = (band: number, channelCount: number): number =>
  Math.min(band, Math.max(1, channelCount >> 1) - 1);
