import { newTrack, type Track } from '@/audio/track';
import type { Incoming } from './gather-files';

export async function tracksOfLists(_lists: readonly Incoming[], audio: readonly Incoming[]): Promise<Track[]> {
  return audio.map(newTrack);
}
