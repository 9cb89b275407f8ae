import { MAX_CHANNELS } from '@/dsp';
import type { Routing } from '@/plugin';
import { LineError, type Note, quote } from './numbers';

export type Selection = Routing['channels'];

/** In the order of a 7.1 WAV file. */
export const CHANNEL_NAMES = ['L', 'R', 'C', 'LFE', 'RL', 'RR', 'SL', 'SR'];
const OTHER_NAMES: Readonly<Record<string, string>> = { SUB: 'LFE', LEFT: 'L', RIGHT: 'R' };

/** Counted from 0. */
export function channelOf(word: string): number | undefined {
  const name = word.toUpperCase();
  const index = /^\d+$/.test(name) ? Number(name) - 1 : CHANNEL_NAMES.indexOf(OTHER_NAMES[name] ?? name);
  return index >= 0 && index < MAX_CHANNELS ? index : undefined;
}

/** Reads what follows "Channel:". */
export function readSelection(text: string, note: Note): Selection {
  const words = text.split(/[ ,]+/).filter(Boolean);
  if (words.length === 0) throw new LineError('it names no channel');
  if (words.some((word) => word.toLowerCase() === 'all')) return 'all';
  const unknown = words.filter((word) => channelOf(word) === undefined);
  if (unknown.length > 0) note(`there is no channel ${quote(unknown.join(' '))}`);
  return [...new Set(words.flatMap((word) => channelOf(word) ?? []))].sort();
}

export const intersect = (a: Selection, b: Selection): Selection =>
  a === 'all' ? b : a.filter((channel) => b === 'all' || b.includes(channel));

export const isEmpty = (selection: Selection): boolean => selection !== 'all' && selection.length === 0;
