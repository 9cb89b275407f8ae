import type { Effect } from '@/chain';
import type { Saved } from './saved';

export interface ConverterContext {
  /** How many channels the entry selects: 1, 2, or all that the output has. */
  readonly channelCount: 1 | 2 | 'all';
  /** Tells the user what could not be honoured. The sentence is shown after the effect's name. */
  warn(sentence: string): void;
}

/**
 * Gives the effects that, in series, sound like one of EffeTune's; none if it does nothing. Buses and the switch are
 * set afterwards. An effect's own `channels`, if it has any, count within those that the entry selects.
 */
export type Converter = (saved: Saved, context: ConverterContext) => Effect | readonly Effect[];

/** What each file in `converters/` exports as `converters`, by EffeTune's exact effect name. */
export type Converters = Readonly<Record<string, Converter>>;
