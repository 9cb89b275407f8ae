// The noises that come as events. Each strikes both walls of the groove at once, but not equally hard.

import { type Channels, multiply } from '@/dsp';
import { FilterBank } from '@/dsp/filter-bank';
import { WhiteNoise } from '@/dsp/noise';
import type { ProcessorHost } from '@/plugin';
import { REFERENCE_RATE } from './agitation';
import { CRACKLE_FILTER } from './sections';

/** Full warmth takes 20 dB off the treble. With this gain, a level is about the peak that is then heard. */
export const TREBLE_MAKE_UP = 10;
const INAUDIBLE = 1e-12;

// Where an event's random numbers lie. The first two are for the two channels.
const [SIZE, WAIT, DRAWS] = [2, 3, 4];

/**
 * Events at random times: a Poisson process whose rate may change at any frame. An event is handled within the loop
 * over frames, here and by the callers, since a function that runs so rarely is not compiled, and then allocates.
 */
class Chance {
  /** Those of the latest event, uniform from -1 to 1. */
  readonly draws: Float32Array;
  private readonly noise: WhiteNoise;
  /** How many events are expected before the next one really comes. */
  private readonly wait = Float64Array.of(0.5);

  constructor(host: ProcessorHost) {
    this.draws = host.arena.float32(DRAWS);
    this.noise = new WhiteNoise(host);
  }

  /** `expected` has the mean number of events in each frame. Call this once for every frame. */
  strikes(expected: Float64Array, frame: number): boolean {
    this.wait[0] -= expected[frame];
    if (this.wait[0] >= 0) return false;
    this.noise.fill(this.draws, DRAWS);
    this.wait[0] = -Math.log(Math.max(INAUDIBLE, Math.abs(this.draws[WAIT])));
    return true;
  }
}

const [LOWEST_POP_HZ, POP_SPAN_HZ] = [200, 3800];
const [LOWEST_POP_Q, POP_Q_SPAN] = [0.7, 0.8];

/** Impulses, each through a high pass of its own: from thin ticks to low, ringing thumps. */
export class Pops {
  readonly channels: Channels;
  private readonly chance: Chance;
  private readonly sampleRate: number;
  /** The filter's prewarped frequency and its damping. */
  private readonly tuning = new Float64Array(2);
  private readonly height: number;
  /** The two integrators of each channel's filter. */
  private readonly state = new Float64Array(4);
  private isRinging = false;

  constructor(host: ProcessorHost) {
    this.channels = host.arena.blocks(2);
    this.chance = new Chance(host);
    this.sampleRate = host.sampleRate;
    this.height = (TREBLE_MAKE_UP * host.sampleRate) / REFERENCE_RATE;
  }

  advance(expected: Float64Array, frames: number): void {
    const { channels, chance, tuning, state } = this;
    channels[0].fill(0);
    channels[1].fill(0);
    for (let i = 0; i < frames; i++) {
      const strikes = chance.strikes(expected, i);
      if (strikes) {
        const size = Math.abs(chance.draws[SIZE]);
        const hz = LOWEST_POP_HZ + POP_SPAN_HZ * (1 - size) ** 2;
        tuning[0] = Math.tan(Math.PI * Math.min(hz / this.sampleRate, 0.4));
        tuning[1] = 1 / (LOWEST_POP_Q + POP_Q_SPAN * size);
      } else if (!this.isRinging) {
        continue;
      }

      const g = tuning[0];
      const k = tuning[1];
      let stored = 0;
      for (let c = 0; c < 2; c++) {
        const input = strikes ? this.height * chance.draws[c] : 0;
        const high = (input - (g + k) * state[2 * c] - state[2 * c + 1]) / (1 + g * (g + k));
        const band = g * high + state[2 * c];
        state[2 * c] = band + g * high;
        state[2 * c + 1] += 2 * g * band;
        channels[c][i] = high;
        stored += Math.abs(state[2 * c]) + Math.abs(state[2 * c + 1]);
      }
      this.isRinging = stored > INAUDIBLE;
      if (!this.isRinging) state.fill(0);
    }
  }
}

const CRACKLE_SECONDS = 0.0026;
/** Most specks of dust are small. */
export const SIZE_SKEW = 2.5;
const LARGEST_PILE = 5 / 3;

/** Short bursts of bright noise. */
export class Crackles {
  readonly channels: Channels;
  private readonly chance: Chance;
  private readonly noises: readonly WhiteNoise[];
  private readonly filter: FilterBank;
  private readonly envelopes: Channels;
  private readonly heights = new Float64Array(2);
  private readonly decay: number;

  constructor(host: ProcessorHost) {
    const { arena, sampleRate } = host;
    this.channels = arena.blocks(2);
    this.envelopes = arena.blocks(2);
    this.chance = new Chance(host);
    const peak = TREBLE_MAKE_UP * Math.sqrt(sampleRate / REFERENCE_RATE);
    this.noises = this.channels.map(() => new WhiteNoise(host, peak));
    this.filter = new FilterBank({ arena, sampleRate, channelCount: 2 }, CRACKLE_FILTER);
    this.decay = Math.exp(-1 / (CRACKLE_SECONDS * sampleRate));
  }

  advance(expected: Float64Array, frames: number): void {
    const { channels, envelopes, chance, heights, decay } = this;
    for (let i = 0; i < frames; i++) {
      const strikes = chance.strikes(expected, i);
      for (let c = 0; c < 2; c++) {
        if (strikes) heights[c] = Math.min(LARGEST_PILE, heights[c] + Math.abs(chance.draws[c]) ** SIZE_SKEW);
        envelopes[c][i] = heights[c];
        heights[c] = heights[c] > INAUDIBLE ? heights[c] * decay : 0;
      }
    }
    for (let c = 0; c < 2; c++) {
      this.noises[c].fill(channels[c], frames);
      multiply(channels[c], envelopes[c], frames);
    }
    this.filter.process(channels, frames);
  }
}
