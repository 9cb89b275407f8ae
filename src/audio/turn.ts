import type { Tags } from '@/media/tags';

/** Where a track's bytes are. A handle survives a reload; a blob does not. */
export type AudioSource = Blob | FileSystemFileHandle;

export type ReplayGainMode = 'off' | 'track' | 'album';

export type Gains = Pick<Tags, 'trackGainDb' | 'trackPeak' | 'albumGainDb' | 'albumPeak'>;

/** One playing of a track, or of a part of it. */
export interface Turn {
  /** Later turns have higher numbers. */
  readonly number: number;
  readonly trackId: number;
  readonly source: AudioSource;
  /** In seconds from the start of the file. Without `to`, it plays to the end. */
  readonly from: number;
  readonly to?: number;
  /** Whether it fades at both ends, as a loop must. */
  readonly isLoop?: boolean;
  readonly replayGain: ReplayGainMode;
  /** From a CUE sheet. */
  readonly gains?: Gains;
}

export const blobOf = async (source: AudioSource): Promise<Blob> =>
  source instanceof Blob ? source : source.getFile();
