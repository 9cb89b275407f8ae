import { invert, multiply } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { MidSideCoder } from '../mid-side-coder';
import type { params } from './plugin';

/** Scales the side signal of the first two channels. */
export class WidthProcessor implements Processor {
  private readonly coder: MidSideCoder;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena }: ProcessorHost,
  ) {
    this.coder = new MidSideCoder(arena);
  }

  process(channels: Channels, frames: number): void {
    const { width, swap } = this.ramps;
    if (channels.length < 2 || (width.holds(1) && !swap)) return;
    this.coder.encode(channels, frames);
    multiply(channels[1], width.samples, frames);
    if (swap) invert(channels[1], frames);
    this.coder.decode(channels, frames);
  }
}
