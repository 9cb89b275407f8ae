import type { Channels } from '@/dsp';
import { Resampler } from '@/dsp/resampler';
import type { Asset, Preparation, Values } from '@/plugin';
import type { params } from './voice';

const LONGEST_SECONDS = 60;
const OCTAVES = 7;

export interface Sample {
  readonly sampleRate: number;
  /** The recording in mono or stereo, then at half its rate, a quarter and so on, for playing it fast. */
  readonly octaves: readonly Channels[];
}

function halved(channels: Channels): Channels {
  const resampler = new Resampler(96_000, 48_000, channels.length);
  const [most, rest] = [resampler.push(channels), resampler.flush()];
  return most.map((start, c) => {
    const whole = new Float32Array(start.length + rest[c].length);
    whole.set(start);
    whole.set(rest[c], start.length);
    return whole;
  });
}

function toSample({ sampleRate, channels }: Asset): Sample {
  if (channels[0].length > LONGEST_SECONDS * sampleRate) {
    throw new Error(`A sample can be ${LONGEST_SECONDS} seconds long at most.`);
  }
  const octaves: Channels[] = [channels.slice(0, 2)];
  while (octaves.length < OCTAVES) octaves.push(halved(octaves[octaves.length - 1]));
  return { sampleRate, octaves };
}

export const preparation: Preparation<Values<typeof params>, { asset: string }, Sample | undefined> = {
  inputOf: ({ file }) => (file ? { asset: file.id } : undefined),
  run: (_, { asset }) => asset && toSample(asset),
};
