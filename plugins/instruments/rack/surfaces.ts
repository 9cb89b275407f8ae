// What the keys and the pads on the screen play.

import { DRUM_CHANNEL, noteName } from '@/plugin';
import { type TrackValues, voiceOf } from './params';
import { channelsOf, notesOf } from './routing';

/** A key or a pad on the screen. */
export interface Playable {
  readonly channel: number;
  readonly note: number;
  /** The `code` of the computer's key that plays it. */
  readonly code?: string;
}

export interface SurfaceKey extends Playable {
  readonly name: string;
  readonly isBlack?: boolean;
}

const codesOf = (letters: string): string[] => [...letters].map((letter) => `Key${letter}`);
/** The middle row of letters has the white keys, and the row above it the black ones. */
const KEY_CODES = codesOf('AWSEDFTGYHUJKOLP');
const PAD_CODES = codesOf('ASDFGHJKL');
const KEY_COUNT = 25;

/** Two octaves from a C. There are none if other tracks have taken every channel. */
export function keysFor(track: TrackValues, tracks: readonly TrackValues[], lowest: number): SurfaceKey[] {
  const [channel] = channelsOf(track, tracks);
  return Array.from({ length: channel === undefined ? 0 : KEY_COUNT }, (_, index) => {
    const name = noteName(lowest + index);
    return { channel, note: lowest + index, code: KEY_CODES[index], name, isBlack: name.includes('♯') };
  });
}

export const hasPad = (track: TrackValues): boolean => notesOf(track, []) !== undefined;

/** One for each track that answers only certain notes. */
export function padsFor(tracks: readonly TrackValues[]): SurfaceKey[] {
  const pads = tracks.flatMap((track) => {
    const channels = channelsOf(track, tracks);
    const channel = channels.includes(DRUM_CHANNEL) ? DRUM_CHANNEL : channels[0];
    const note = notesOf(track, tracks)?.[0];
    return channel === undefined || note === undefined ? [] : [{ channel, note, name: voiceOf(track).name }];
  });
  return pads.map((pad, index) => ({ ...pad, code: PAD_CODES[index] }));
}
