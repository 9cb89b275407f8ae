import type { Preparation, PreparationInput, Values } from '@/plugin';
import { MISSING_FILE } from '@/plugin';
import { type params, voiceOf } from './params';

type Input = {
  readonly tracks: readonly { readonly voice: string; readonly input: PreparationInput | null }[];
  readonly assets: readonly string[];
};

/** Does the preparation of each track's voice. The result has an entry for each track. */
export const preparation: Preparation<Values<typeof params>, Input, unknown[]> = {
  inputOf(values) {
    const tracks = values.tracks.map((track) => ({
      voice: track.voice,
      input: voiceOf(track).preparation?.inputOf(track.sound[track.voice] as never) ?? null,
    }));
    const assets = tracks.flatMap(({ input }) => (typeof input?.asset === 'string' ? [input.asset] : []));
    return tracks.some(({ input }) => input) ? { tracks, assets } : undefined;
  },

  run: ({ tracks }, { sampleRate, assets }) =>
    tracks.map(({ voice, input }, position) => {
      if (!input) return undefined;
      const asset = assets?.get(String(input.asset));
      try {
        if (input.asset && !asset) throw new Error(MISSING_FILE);
        return voiceOf({ voice }).preparation?.run(input, { sampleRate, asset });
      } catch (error) {
        throw new Error(`Track ${position + 1}: ${(error as Error).message}`);
      }
    }),
};
