import { EnvelopeFollower, NEPERS_PER_DB, type Ramp } from '@/dsp';
import type { Channels, ProcessorHost } from '@/plugin';
import type { transientFields } from './fields';
import { Stage } from './stage';

export type TransientRamps = Readonly<Record<keyof ReturnType<typeof transientFields>, Ramp>>;

/**
 * Compares a fast envelope with a slow one: a note is starting while the fast one leads, and decaying while it
 * trails. Above the threshold only their ratio counts, so soft and loud notes are shaped alike.
 */
export class TransientStage extends Stage {
  private readonly fast: EnvelopeFollower;
  private readonly slow: EnvelopeFollower;
  /** For each channel, the two poles that smooth its gain. */
  private readonly poles: Float64Array;

  constructor(
    private readonly ramps: TransientRamps,
    link: Ramp,
    host: ProcessorHost,
  ) {
    super(host, link, ramps.output);
    const { arena, channelCount, sampleRate } = host;
    this.fast = new EnvelopeFollower(arena, channelCount, sampleRate, ramps.fastRise, ramps.fastFall);
    this.slow = new EnvelopeFollower(arena, channelCount, sampleRate, ramps.slowRise, ramps.slowFall);
    this.poles = new Float64Array(2 * channelCount).fill(1);
  }

  protected detect(channels: Channels, frames: number): Channels {
    const { fast, slow, link } = this;
    fast.process(channels, frames);
    slow.process(channels, frames);
    fast.link(link, frames);
    slow.link(link, frames);
    return fast.levels;
  }

  protected shape(gains: Float32Array, channel: number, frames: number): void {
    const { attack, sustain, threshold, smoothing } = this.ramps;
    const { poles } = this;
    const fast = this.fast.levels[channel];
    const slow = this.slow.levels[channel];
    const isMoving = threshold.moving || smoothing.moving;
    let floor = 0;
    let rate = 0;
    let first = poles[2 * channel];
    let second = poles[2 * channel + 1];
    for (let i = 0; i < frames; i++) {
      if (i === 0 || isMoving) {
        floor = Math.exp(NEPERS_PER_DB * threshold.samples[i]);
        rate = -Math.expm1(-2 / (smoothing.samples[i] * this.host.sampleRate));
      }
      const lead = fast[i] - slow[i];
      const share = Math.abs(lead) / Math.max(fast[i], slow[i], floor);
      first += rate * (1 + share * ((lead > 0 ? attack.samples[i] : sustain.samples[i]) - 1) - first);
      second += rate * (first - second);
      gains[i] = second;
    }
    // Channels that are not asked for keep step, to start from the right gain when the link loosens.
    const end = this.link.holds(1) ? poles.length : 2 * channel + 2;
    for (let at = 2 * channel; at < end; at += 2) {
      poles[at] = first;
      poles[at + 1] = second;
    }
  }
}
