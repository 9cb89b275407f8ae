import { applyGain, FixedDelay, multiplySubtract, SignalTap } from '@/dsp';
import { DcBlocker } from '@/dsp/dc-blocker';
import { FilterBank } from '@/dsp/filter-bank';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { curveShaper, WetPath } from '../wet-path';
import type { params } from './plugin';

/** A mass on a damped spring is a second-order low-pass. What saturation changes in its motion is added to the sound. */
export class DynamicSaturationProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly cone: FilterBank;
  private readonly motion: Channels;
  private readonly path: WetPath;
  private readonly blocker: DcBlocker;
  private readonly delays: readonly FixedDelay[];
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, channelCount, sampleRate } = host;
    this.cone = new FilterBank(host, [{ type: 'lowPass', frequency: ramps.resonance, q: ramps.q }]);
    this.motion = arena.blocks(channelCount);
    this.path = new WetPath(host, curveShaper(host, ramps, ramps.quality), false);
    this.latencyFrames = this.path.latencyFrames;
    this.blocker = new DcBlocker(arena, channelCount, sampleRate);
    this.delays = this.motion.map(() => new FixedDelay(arena, this.latencyFrames));
    this.tap = new SignalTap(arena, channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { motion, path, ramps } = this;
    this.cone.process(channels, frames, motion);
    path.process(motion, frames);
    // From here on, `motion` holds what the cone fails to do.
    for (let c = 0; c < channels.length; c++) multiplySubtract(motion[c], path.wet[c], ramps.cone.samples, frames);
    this.blocker.process(motion, frames);
    for (let c = 0; c < channels.length; c++) {
      this.delays[c].process(channels[c], frames);
      multiplySubtract(channels[c], motion[c], ramps.amount.samples, frames);
    }
    applyGain(channels, ramps.output, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  /** The peak of the cone's motion, then the output's samples. */
  measure(out: Float32Array): number {
    return this.tap.drain(out, this.path.measure(out));
  }
}
