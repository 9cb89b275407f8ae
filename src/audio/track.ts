import type { AudioSource, Gains } from './turn';

/** An entry of the queue: a file, or the part of one that a CUE sheet names. */
export interface Track {
  /** Identifies it while the page is open. */
  readonly id: number;
  /** From the folder that was opened, or else the file's name. */
  readonly path: string;
  /** Missing after a reload, if the browser gave no handle, until the file is picked again. */
  readonly source?: AudioSource;
  /** The folder through which the browser grants access to the file. */
  readonly root?: FileSystemDirectoryHandle;
  /** In seconds from the start of the file. */
  readonly from: number;
  readonly to?: number;
  /** From a sheet or a playlist. They come before the file's own tags. */
  readonly title?: string;
  readonly artist?: string;
  readonly album?: string;
  readonly trackNumber?: number;
  readonly gains?: Gains;
  /** A playlist's text for it. It comes after the file's own title. */
  readonly label?: string;
  readonly isDemo?: boolean;
}

let lastId = 0;

export const newTrack = (fields: Omit<Track, 'id' | 'from'> & Partial<Pick<Track, 'from'>>): Track => ({
  from: 0,
  ...fields,
  id: ++lastId,
});

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
