import { FilterCascade, FilterDesign, isPlayable, multiplyAdd } from '@/dsp';
import { ColouredNoise, NOISE_COLOURS } from '@/dsp/noise';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

const ULTRASOUND_HZ = 28_000;
const USUAL_RATE = 48_000;

/**
 * At a high rate, most of white noise is ultrasound, which only takes headroom and warms tweeters. This shelf keeps the
 * whole within about 3 dB of its power at 48 kHz.
 */
function ultrasoundShelf({ arena, sampleRate }: ProcessorHost, channelCount: number): FilterCascade | undefined {
  if (!isPlayable(ULTRASOUND_HZ, sampleRate)) return undefined;
  const shelf = new FilterCascade(arena, channelCount, 1);
  shelf.set(0, new FilterDesign(sampleRate).set('highShelf', ULTRASOUND_HZ, 0.85, Math.sqrt(USUAL_RATE / sampleRate)));
  return shelf;
}

export class NoiseProcessor implements Processor {
  private readonly noise: ColouredNoise;
  private readonly shelf: FilterCascade | undefined;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const count = ramps.stereo ? host.channelCount : 1;
    this.noise = new ColouredNoise(host, NOISE_COLOURS[ramps.colour], count);
    this.shelf = ramps.colour === 'white' ? ultrasoundShelf(host, count) : undefined;
  }

  process(channels: Channels, frames: number): void {
    const { level, stereo } = this.ramps;
    if (level.holds(0)) return;
    const { noise } = this;
    noise.advance(frames);
    this.shelf?.process(noise.channels, frames);
    for (let c = 0; c < channels.length; c++) {
      multiplyAdd(channels[c], noise.channels[stereo ? c : 0], level.samples, frames);
    }
  }
}
