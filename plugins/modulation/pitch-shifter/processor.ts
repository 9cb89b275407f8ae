import { applyGain, copy, crossfade, FixedDelay, multiplyAdd } from '@/dsp';
import { PeakShifter } from '@/dsp/peak-shifter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export class PitchShifterProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly shifter: PeakShifter;
  private readonly dryDelays: readonly FixedDelay[];
  private readonly wet: Channels;
  private readonly shifts: Float32Array;
  private readonly hundredths: Float32Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, channelCount, sampleRate }: ProcessorHost,
  ) {
    this.shifter = new PeakShifter(arena, channelCount, sampleRate);
    this.latencyFrames = this.shifter.latencyFrames;
    this.dryDelays = Array.from({ length: channelCount }, () => new FixedDelay(arena, this.latencyFrames));
    this.wet = arena.blocks(channelCount);
    this.shifts = arena.block();
    this.hundredths = arena.block().fill(0.01);
  }

  process(channels: Channels, frames: number): void {
    const { wet, shifts } = this;
    const { semitones, cents, mix, output } = this.ramps;
    copy(shifts, semitones.samples, frames);
    multiplyAdd(shifts, cents.samples, this.hundredths, frames);
    for (let c = 0; c < channels.length; c++) copy(wet[c], channels[c], frames);
    this.shifter.process(wet, shifts, frames);
    for (let c = 0; c < channels.length; c++) {
      this.dryDelays[c].process(channels[c], frames);
      crossfade(channels[c], wet[c], mix.samples, frames);
    }
    applyGain(channels, output, frames);
  }
}
