import { FixedDelay } from '@/dsp';
import { AdjustableDelay } from '@/dsp/adjustable-delay';
import { SincTable } from '@/dsp/sinc-table';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { ALIGNMENT_TAPS } from '../alignment';
import { isOnSide } from '../sides';
import type { params } from './plugin';

export const MAX_DELAY_MS = 500;

export class TimeAlignmentProcessor implements Processor {
  /** Only what the interpolation needs. The delay itself is meant to be heard, so nothing must make up for it. */
  readonly latencyFrames: number;
  readonly hasTail = true;
  private readonly delays: readonly (AdjustableDelay | FixedDelay)[];

  constructor({ delay, side }: Ramps<typeof params>, { arena, channelCount, sampleRate }: ProcessorHost) {
    const table = new SincTable(arena, ALIGNMENT_TAPS);
    this.latencyFrames = table.shortestDelay;
    this.delays = Array.from({ length: channelCount }, (_, c) =>
      isOnSide(c, side)
        ? new AdjustableDelay(arena, sampleRate, table, delay, MAX_DELAY_MS / 1000)
        : new FixedDelay(arena, this.latencyFrames),
    );
  }

  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) this.delays[c].process(channels[c], frames);
  }
}
