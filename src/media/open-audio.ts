import type { AudioFile } from './audio-file';
import type { ByteSource } from './bytes';
import { openTrack } from './containers/wav';
import { toAudioFile } from './exact-file';

export type { AudioFile } from './audio-file';

export async function openAudio(file: ByteSource): Promise<AudioFile> {
  return toAudioFile(await openTrack(file, 0));
}
