import { EnvelopeFollower, Glide } from '@/dsp';
import type { Channels, ProcessorHost, Ramps } from '@/plugin';
import { Stage } from '../stage';
import type { params } from './plugin';

const RISE_SECONDS = 0.001;
const FALL_SECONDS = 0.01;
/** The reservoir, in seconds of full-scale power, at no stiffness and at full stiffness. */
const SMALLEST_RESERVOIR = 0.001;
const LARGEST_RESERVOIR = 0.1;

/**
 * The gain is the voltage v of a reservoir that the mains refills and the output drains:
 * dv/dt = (1 - v) / recovery - (drive × level × v)² / reservoir.
 */
export class AmpSagProcessor extends Stage {
  private readonly follower: EnvelopeFollower;
  private readonly loads: Channels;
  private readonly voltages: Float64Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    super(host, ramps.link, ramps.output);
    const { arena, channelCount, sampleRate } = host;
    const rise = new Glide(arena, RISE_SECONDS, 1);
    const fall = new Glide(arena, FALL_SECONDS, 1);
    this.follower = new EnvelopeFollower(arena, channelCount, sampleRate, rise, fall);
    this.loads = arena.blocks(channelCount);
    this.voltages = new Float64Array(channelCount).fill(1);
  }

  /** A shared supply feels the mean power of the channels, not the loudest. */
  protected detect(channels: Channels, frames: number): Channels {
    const { loads, link } = this;
    for (let i = 0; i < frames; i++) {
      let power = 0;
      for (let c = 0; c < channels.length; c++) power += channels[c][i] * channels[c][i];
      const shared = (link.samples[i] * power) / channels.length;
      for (let c = 0; c < channels.length; c++) {
        loads[c][i] = Math.sqrt(shared + (1 - link.samples[i]) * channels[c][i] * channels[c][i]);
      }
    }
    this.follower.process(loads, frames);
    return this.follower.levels;
  }

  protected shape(gains: Float32Array, channel: number, frames: number): void {
    const { drive, stiffness, recovery } = this.ramps;
    const levels = this.follower.levels[channel];
    const step = 1 / this.host.sampleRate;
    let voltage = this.voltages[channel];
    for (let i = 0; i < frames; i++) {
      const load = drive.samples[i] * levels[i];
      const reservoir = SMALLEST_RESERVOIR + (LARGEST_RESERVOIR - SMALLEST_RESERVOIR) * stiffness.samples[i];
      const refill = step / recovery.samples[i];
      // An implicit step, which keeps the voltage between 0 and 1 under any load.
      voltage = (voltage + refill) / (1 + refill + ((step * load * load) / reservoir) * voltage);
      gains[i] = voltage;
    }
    // Channels that are not asked for keep step, to start from the right voltage when the link loosens.
    const end = this.link.holds(1) ? this.voltages.length : channel + 1;
    for (let c = channel; c < end; c++) this.voltages[c] = voltage;
  }
}
