import type { AudioFile, Track } from './audio-file';
import type { ByteSource } from './bytes';
import type { DecodeOptions } from './codecs/open-codec';
import { toAudioFile } from './exact-file';
import { findContainer } from './find-container';
import type { Container } from './sniff';

export type { AudioFile } from './audio-file';

interface ContainerReader {
  /** Throws a `RangeError` where a header is incomplete or makes no sense. */
  openTrack(file: ByteSource, start: number, options: DecodeOptions): Promise<Track>;
}

const READERS: Readonly<Record<Container, () => Promise<ContainerReader>>> = {
  wav: () => import('./containers/wav'),
  aiff: () => import('./containers/aiff'),
  flac: () => import('./containers/flac'),
  mp3: () => import('./containers/mp3'),
  adts: () => import('./containers/adts'),
  midi: () => import('./containers/midi'),
  ogg: () => import('./containers/ogg'),
  mp4: () => import('./containers/mp4'),
  matroska: () => import('./containers/matroska'),
};

/** Opens a file, such as a `Blob`, told by its content. Throws an error that names the cause. */
export async function openAudio(file: ByteSource, options: DecodeOptions = {}): Promise<AudioFile> {
  if (file.size === 0) throw new Error('It is empty.');
  const { container, start } = await findContainer(file);
  const { openTrack } = await READERS[container]();
  try {
    return toAudioFile(await openTrack(file, start, options));
  } catch (error) {
    throw error instanceof RangeError ? new Error('Its header is damaged or cut short.', { cause: error }) : error;
  }
}
