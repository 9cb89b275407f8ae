import { invert, multiply } from '@/dsp';
import { AdjustableDelay } from '@/dsp/adjustable-delay';
import { SincTable } from '@/dsp/sinc-table';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { ALIGNMENT_TAPS } from '../alignment';
import type { params } from './plugin';

export const MAX_DELAY_MS = 100;

/** Whether each channel sounds. A solo overrides every mute. */
export function audibleChannels(strips: readonly { readonly mute: boolean; readonly solo: boolean }[]): boolean[] {
  const hasSolo = strips.some(({ solo }) => solo);
  return strips.map(({ mute, solo }) => (hasSolo ? solo : !mute));
}

export class ChannelPanelProcessor implements Processor {
  readonly latencyFrames: number;
  readonly hasTail = true;
  /** A silent channel has none. */
  private readonly delays: readonly (AdjustableDelay | undefined)[];

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, channelCount, sampleRate }: ProcessorHost,
  ) {
    const table = new SincTable(arena, ALIGNMENT_TAPS);
    this.latencyFrames = table.shortestDelay;
    this.delays = audibleChannels(ramps.channels.slice(0, channelCount)).map((isAudible, c) =>
      isAudible
        ? new AdjustableDelay(arena, sampleRate, table, ramps.channels[c].delay, MAX_DELAY_MS / 1000)
        : undefined,
    );
  }

  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) {
      const delay = this.delays[c];
      if (!delay) {
        channels[c].fill(0, 0, frames);
        continue;
      }
      const { gain, invert: isInverted } = this.ramps.channels[c];
      delay.process(channels[c], frames);
      if (!gain.holds(1)) multiply(channels[c], gain.samples, frames);
      if (isInverted) invert(channels[c], frames);
    }
  }
}
