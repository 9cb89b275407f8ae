import * as v from 'valibot';
import type { RecordKind } from './records';

const handle = <Handle extends FileSystemHandle>(kind: Handle['kind']) =>
  v.optional(v.custom<Handle>((value) => (value as Handle | null)?.kind === kind));
const number = v.optional(v.number());
const text = v.optional(v.string());

const TRACK = v.object({
  path: v.string(),
  source: handle<FileSystemFileHandle>('file'),
  root: handle<FileSystemDirectoryHandle>('directory'),
  from: v.number(),
  to: number,
  title: text,
  artist: text,
  album: text,
  trackNumber: number,
  gains: v.optional(v.object({ trackGainDb: number, trackPeak: number, albumGainDb: number, albumPeak: number })),
  label: text,
  isDemo: v.optional(v.boolean()),
});
const PLACE = v.object({
  /** Of the current track in the queue, or -1. */
  index: v.number(),
  seconds: v.number(),
  isShuffled: v.boolean(),
  repeat: v.picklist(['off', 'all', 'one']),
});

export type SavedTrack = v.InferOutput<typeof TRACK>;
export type Place = v.InferOutput<typeof PLACE>;

export const queueRecord: RecordKind<readonly SavedTrack[]> = {
  key: 'queue',
  label: 'saved queue',
  version: 1,
  encode: (tracks) => ({ tracks }),
  decode: (saved) => v.parse(v.object({ tracks: v.array(TRACK) }), saved).tracks,
};

/** Apart from the queue, since it changes all the time and the queue may be long. */
export const placeRecord: RecordKind<Place> = {
  key: 'place',
  label: 'saved position',
  version: 1,
  encode: (place) => place,
  decode: (saved) => v.parse(PLACE, saved),
};
