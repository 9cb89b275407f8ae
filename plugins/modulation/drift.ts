import { add, BLOCK_FRAMES, copy, multiply } from '@/dsp';
import { Lfo } from '@/dsp/lfo';
import { SweptFilter } from '@/dsp/swept-filter';
import type { Channels, ProcessorHost, Ramp } from '@/plugin';
import { softLimit } from './soft-limit';

interface DriftRamps {
  /** The depth. It is not applied here, but at zero there is nothing to do. */
  readonly random: Ramp;
  readonly randomRate: Ramp;
  readonly regularity: Ramp;
  readonly link: Ramp;
}

/** Random values for each cycle of the filter's frequency. Noise drawn at every frame would differ between rates. */
const VALUES_PER_CYCLE = 16;

/** Slow random movement for each channel: low-passed noise with an RMS of 1, which stays within `SOFT_LIMIT`. */
export class Drift {
  readonly values: Channels;
  private readonly source: Lfo;
  private readonly filter: SweptFilter;
  private readonly common: Float32Array;
  private readonly commonGains: Float32Array;
  private readonly ownGains: Float32Array;
  private isTuned = false;

  constructor(
    private readonly ramps: DriftRamps,
    { arena, channelCount, sampleRate, random }: ProcessorHost,
  ) {
    this.values = arena.blocks(channelCount);
    this.source = new Lfo(arena, sampleRate, ramps.randomRate, { speed: VALUES_PER_CYCLE, seed: random.next() });
    this.filter = new SweptFilter(arena, channelCount, sampleRate, 'lowPass');
    [this.common, this.commonGains, this.ownGains] = arena.blocks(3);
  }

  advance(frames: number): void {
    const { values, source, common } = this;
    const { random, randomRate, regularity, link } = this.ramps;
    const isMoving = randomRate.moving || regularity.moving || link.moving;
    if (isMoving || !this.isTuned) this.tune();
    this.isTuned = !isMoving;
    if (random.holds(0)) return;

    source.advance(frames);
    source.fill(common, 'random', frames);
    multiply(common, this.commonGains, frames);
    for (let c = 0; c < values.length; c++) {
      if (link.holds(1)) {
        copy(values[c], common, frames);
      } else {
        source.fill(values[c], 'random', frames, undefined, c + 1);
        multiply(values[c], this.ownGains, frames);
        add(values[c], common, frames);
      }
    }
    this.filter.process(values, regularity.samples, frames);
    for (let c = 0; c < values.length; c++) {
      const samples = values[c];
      for (let i = 0; i < frames; i++) samples[i] = softLimit(samples[i]);
    }
  }

  private tune(): void {
    const { randomRate, regularity, link } = this.ramps;
    this.filter.tune(0, randomRate.samples, BLOCK_FRAMES);
    this.filter.tune(1, randomRate.samples, BLOCK_FRAMES);
    for (let i = 0; i < BLOCK_FRAMES; i++) {
      const share = link.samples[i];
      // The values have a variance of a third, of which the filter passes π Q / VALUES_PER_CYCLE.
      const passed = (Math.PI * regularity.samples[i]) / (3 * VALUES_PER_CYCLE);
      const gain = 1 / Math.sqrt(passed * (share * share + (1 - share) * (1 - share)));
      this.commonGains[i] = gain * share;
      this.ownGains[i] = gain * (1 - share);
    }
  }
}
