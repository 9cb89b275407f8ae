import { add, FilterCascade, FilterDesign } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

/** A Butterworth high pass here takes 0.02 dB from 20 Hz. */
const CORNER_HZ = 5;

export class DcOffsetProcessor implements Processor {
  private readonly highPass?: FilterCascade;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, channelCount, sampleRate }: ProcessorHost,
  ) {
    if (!ramps.removesExisting) return;
    this.highPass = new FilterCascade(arena, channelCount, 1);
    this.highPass.set(0, new FilterDesign(sampleRate).set('highPass', CORNER_HZ, Math.SQRT1_2));
  }

  process(channels: Channels, frames: number): void {
    const { offset } = this.ramps;
    this.highPass?.process(channels, frames);
    if (!offset.holds(0)) for (let c = 0; c < channels.length; c++) add(channels[c], offset.samples, frames);
  }
}
