// What the files say about their tracks. It is read on demand, so a long queue costs nothing up front.

import { computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { library } from '@/audio/library';
import { fileNameOf, type Track } from '@/audio/track';
import { player, sound } from './audio';

export interface TrackInfo {
  readonly title: string;
  readonly artist?: string;
  readonly album?: string;
  readonly seconds?: number;
}

const known = new Map<number, Signal<Partial<TrackInfo>>>();
const asked = new Set<number>();
/** The last one asked for is read first: it is the one that has just scrolled into sight. */
const waiting: Track[] = [];
export const isReadingInfo = signal(false);

function knownOf({ id }: Track): Signal<Partial<TrackInfo>> {
  const info = known.get(id) ?? signal({});
  known.set(id, info);
  return info;
}

function describe(track: Track, read: Partial<TrackInfo>): TrackInfo {
  const end = track.to ?? read.seconds;
  return {
    title: track.title || read.title || track.label || fileNameOf(track.path).replace(/\.\w{2,4}$/, ''),
    artist: track.artist || read.artist,
    album: track.album || read.album,
    seconds: end === undefined ? undefined : Math.max(0, end - track.from),
  };
}

/** What is known so far. A component that calls it is rendered again when there is more. */
export const infoOf = (track: Track): TrackInfo => describe(track, knownOf(track).value);

export const peekInfo = (track: Track): TrackInfo => describe(track, known.get(track.id)?.peek() ?? {});

/** Has the files read, one at a time. */
export async function readInfo(tracks: readonly Track[]): Promise<void> {
  for (const track of tracks.toReversed()) if (!asked.has(track.id)) waiting.push(track);
  if (isReadingInfo.peek()) return;
  isReadingInfo.value = true;
  await sound.whenStarted();
  for (let next = waiting.pop(); next; next = waiting.pop()) if (!asked.has(next.id)) await readTags(next, false);
  isReadingInfo.value = false;
}

/** Gives the picture, if that is wanted. */
async function readTags(track: Track, withCover: boolean): Promise<Blob | undefined> {
  if (!track.source) return undefined;
  asked.add(track.id);
  try {
    const { cover, ...info } = await library().tags(track.source, withCover);
    knownOf(track).value = info;
    return cover;
  } catch {
    // Playing it will say what is wrong. A kept handle may become readable later, so it can be asked for again.
    asked.delete(track.id);
    return undefined;
  }
}

export const currentInfo = computed(() => {
  const track = player.current.value;
  const facts = player.facts.value;
  if (!track) return undefined;
  return describe(track, { ...knownOf(track).value, ...(facts && { seconds: facts.frames / facts.sampleRate }) });
});

const cover = signal<string | undefined>(undefined);
/** The address of the current track's picture. */
export const currentCover: ReadonlySignal<string | undefined> = cover;
/** The current track, changing again when its file has proved readable. */
export const readableTrack = computed(() => {
  const track = player.current.value;
  return track?.source && (track.source instanceof Blob || player.facts.value) ? track : undefined;
});

export function followCurrentTrack(): void {
  effect(() => {
    const track = readableTrack.value;
    if (!track?.source) return;
    let isCurrent = true;
    // The first sound comes first: the reader of tags is large, and would load beside the engine.
    void sound.whenStarted().then(async () => {
      const picture = isCurrent && (await readTags(track, true));
      if (isCurrent && picture) cover.value = URL.createObjectURL(picture);
    });
    return () => {
      isCurrent = false;
      URL.revokeObjectURL(cover.peek() ?? '');
      cover.value = undefined;
    };
  });
}
