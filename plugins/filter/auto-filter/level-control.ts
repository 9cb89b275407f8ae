import { EnvelopeFollower } from '@/dsp';
import { dampPair } from '@/dsp/delay-line';
import type { Channels, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

/** Rounds the corner where the level reaches the end of the sweep. */
const SMOOTHING_SECONDS = 0.004;

/** Turns the level of up to two channels together into a place in the sweep, from 0 to 1. */
export class LevelControl {
  private readonly follower: EnvelopeFollower;
  private readonly magnitudes: Channels;
  private readonly levelsTwice: Channels;
  private readonly smoothingRates: Float32Array;
  private readonly smoothed: Float64Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, sampleRate }: ProcessorHost,
  ) {
    this.follower = new EnvelopeFollower(arena, 1, sampleRate, ramps.attack, ramps.release);
    this.magnitudes = arena.blocks(1);
    this.levelsTwice = [this.follower.levels[0], this.follower.levels[0]];
    this.smoothingRates = arena.block().fill(-Math.expm1(-1 / (SMOOTHING_SECONDS * sampleRate)));
    this.smoothed = arena.float64(2);
  }

  /** The places are valid until the next call. */
  follow(channels: Channels, frames: number): Float32Array {
    const left = channels[0];
    const right = channels[channels.length - 1];
    const magnitudes = this.magnitudes[0];
    const levels = this.levelsTwice[0];
    const sensitivity = this.ramps.sensitivity.samples;
    for (let i = 0; i < frames; i++) magnitudes[i] = Math.sqrt(0.5 * (left[i] * left[i] + right[i] * right[i]));
    this.follower.process(this.magnitudes, frames);
    for (let i = 0; i < frames; i++) levels[i] = Math.min(1, sensitivity[i] * levels[i]);
    dampPair(this.levelsTwice, this.smoothingRates, this.smoothed, frames);
    return levels;
  }
}
