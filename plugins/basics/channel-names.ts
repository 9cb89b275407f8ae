import { MAX_CHANNELS } from '@/dsp/limits';

/** What the channels after the first pair carry depends on the output, so they go by number. */
export const CHANNEL_NAMES = Array.from({ length: MAX_CHANNELS }, (_, c) => ['Left', 'Right'][c] ?? `Channel ${c + 1}`);
