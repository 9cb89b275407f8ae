import { BLOCK_FRAMES, type Channels, MAX_CHANNELS } from '@/dsp';

/** The rate at which a difference between neighbouring samples, and the height of a click, are reckoned. */
export const REFERENCE_RATE = 48_000;

const READINGS_PER_SECOND = 375;
/** The share of the gap that one reading closes. */
const [RISE, FALL] = [0.05, 0.3];
const FULL_AT_RMS = 0.5;
const [ENERGY, RMS] = [0, 1];

/** How hard the music shakes the needle, from 0 to 1: by its level, or by its slope, which is mostly treble. */
export class Agitation {
  readonly samples = new Float64Array(BLOCK_FRAMES);
  private readonly previous = new Float64Array(MAX_CHANNELS);
  private readonly state = new Float64Array(2);
  private readonly readingFrames: number;
  private readonly scale: number;
  private framesRead = 0;

  constructor(
    sampleRate: number,
    private readonly bySlope: boolean,
  ) {
    this.readingFrames = Math.round(sampleRate / READINGS_PER_SECOND);
    this.scale = (bySlope ? sampleRate / REFERENCE_RATE : 1) / FULL_AT_RMS;
  }

  follow(channels: Channels, frames: number): void {
    const { samples, state, previous, bySlope, readingFrames } = this;
    for (let from = 0; from < frames; ) {
      const to = Math.min(frames, from + readingFrames - this.framesRead);
      for (let c = 0; c < channels.length; c++) {
        const input = channels[c];
        let last = previous[c];
        let energy = 0;
        for (let i = from; i < to; i++) {
          energy += (input[i] - last) * (input[i] - last);
          if (bySlope) last = input[i];
        }
        previous[c] = last;
        state[ENERGY] += energy;
      }
      for (let i = from; i < to; i++) samples[i] = Math.min(1, state[RMS]);
      this.framesRead += to - from;
      from = to;
      if (this.framesRead < readingFrames) break;

      const gap = this.scale * Math.sqrt(state[ENERGY] / (readingFrames * channels.length)) - state[RMS];
      state[RMS] += gap * (gap > 0 ? RISE : FALL);
      if (state[RMS] < 1e-20) state[RMS] = 0;
      state[ENERGY] = 0;
      this.framesRead = 0;
    }
  }
}
