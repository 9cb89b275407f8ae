// Which messages reach a track.

import { type AnyVoice, DRUM_CHANNEL, MIDI_CHANNELS } from '@/plugin';
import { ALL_CHANNELS, NO_CONTROLLER, OTHER_CHANNELS, type TrackValues, USUAL_NOTES, voiceOf } from './params';

export type Route = Pick<TrackValues, 'voice' | 'channel' | 'note' | 'controllers'>;

/** Counted from 0. */
export function channelsOf({ channel }: Route, tracks: readonly Route[]): number[] {
  const all = Array.from({ length: MIDI_CHANNELS }, (_, index) => index);
  if (channel === ALL_CHANNELS) return all;
  if (channel !== OTHER_CHANNELS) return [channel - 1];
  return all.filter((index) => index !== DRUM_CHANNEL && !tracks.some((track) => track.channel === index + 1));
}

/** Undefined for a track that takes every note. A note that a track names is no longer among another's usual ones. */
export function notesOf(track: Route, tracks: readonly Route[]): readonly number[] | undefined {
  const voice = voiceOf(track);
  if (track.note !== USUAL_NOTES) return [track.note];
  if (voice.kind !== 'drum') return undefined;
  return voice.notes.filter((note) => !tracks.some((other) => other.channel === track.channel && other.note === note));
}

export const controllerKey = (voice: AnyVoice, name: string): string => `${voice.key}.${voice.params.fields[name].key}`;

/** The number of the controller that sets a parameter of the track's voice. */
export function controllerOf(track: Route, name: string): number {
  const voice = voiceOf(track);
  return track.controllers[controllerKey(voice, name)] ?? voice.controllers[name] ?? NO_CONTROLLER;
}
