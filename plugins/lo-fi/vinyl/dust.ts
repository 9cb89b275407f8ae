// The noises that come as events. Each strikes both walls of the groove at once, but not equally hard.

import { type Channels, FilterDesign, multiply, Random } from '@/dsp';
import { FilterBank } from '@/dsp/filter-bank';
import { drawSeed, WhiteNoise } from '@/dsp/noise';
import type { ProcessorHost } from '@/plugin';
import { REFERENCE_RATE } from './agitation';
import { CRACKLE_FILTER } from './sections';

/** Full warmth takes 20 dB off the treble. With this gain, a level is about the peak that is then heard. */
export const TREBLE_MAKE_UP = 10;
const INAUDIBLE = 1e-12;

/** Events at random times: a Poisson process whose rate may change at any frame. */
class Chance {
  readonly random: Random;
  /** How many events are expected before the next one really comes. */
  private readonly wait = new Float64Array(1);

  constructor(host: ProcessorHost) {
    this.random = new Random(drawSeed(host.random));
    this.draw();
  }

  /** `expected` has the mean number of events in each frame. Call this once for every frame. */
  strikes(expected: Float64Array, frame: number): boolean {
    this.wait[0] -= expected[frame];
    if (this.wait[0] >= 0) return false;
    this.draw();
    return true;
  }

  private draw(): void {
    this.wait[0] = -Math.log((1 - this.random.next()) / 2);
  }
}

const [LOWEST_POP_HZ, POP_SPAN_HZ] = [200, 3800];
const [LOWEST_POP_Q, POP_Q_SPAN] = [0.7, 0.8];

/** Impulses, each through a high pass of its own: from thin ticks to low, ringing thumps. */
export class Pops {
  readonly channels: Channels;
  private readonly chance: Chance;
  private readonly design: FilterDesign;
  private readonly height: number;
  /** The two integrators of each channel's filter. */
  private readonly state = new Float64Array(4);
  private isRinging = false;

  constructor(host: ProcessorHost) {
    this.channels = host.arena.blocks(2);
    this.chance = new Chance(host);
    this.design = new FilterDesign(host.sampleRate);
    this.height = (TREBLE_MAKE_UP * host.sampleRate) / REFERENCE_RATE;
  }

  advance(expected: Float64Array, frames: number): void {
    const { channels, chance, design, state } = this;
    channels[0].fill(0);
    channels[1].fill(0);
    for (let i = 0; i < frames; i++) {
      const strikes = chance.strikes(expected, i);
      if (strikes) this.retune();
      else if (!this.isRinging) continue;

      const { g, k } = design;
      let stored = 0;
      for (let c = 0; c < 2; c++) {
        const input = strikes ? this.height * chance.random.next() : 0;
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

  private retune(): void {
    const { design } = this;
    const size = (1 + this.chance.random.next()) / 2;
    design.hz = Math.min(LOWEST_POP_HZ + POP_SPAN_HZ * (1 - size) ** 2, 0.4 * design.sampleRate);
    design.q = LOWEST_POP_Q + POP_Q_SPAN * size;
    design.design('highPass');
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
        if (strikes) heights[c] = Math.min(LARGEST_PILE, heights[c] + Math.abs(chance.random.next()) ** SIZE_SKEW);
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
