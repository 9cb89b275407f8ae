import type { FilterType } from '@/dsp';

export type Placement = 'both' | 'left' | 'right' | 'mid' | 'side';

export const usesGain = (type: FilterType): boolean => type === 'bell' || type === 'lowShelf' || type === 'highShelf';

/** A band at or above half the sample rate cannot be built, and is skipped. */
export const isPlayable = (hz: number, sampleRate: number): boolean => hz < sampleRate / 2;
