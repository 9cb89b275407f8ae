import { invert, multiply } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { MidSideCoder } from '../mid-side-coder';
import type { params } from './plugin';

/** Works on the first two channels. */
export class MidSideProcessor implements Processor {
  private readonly coder: MidSideCoder;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena }: ProcessorHost,
  ) {
    this.coder = new MidSideCoder(arena);
  }

  process(channels: Channels, frames: number): void {
    const { mode, mid, side, swap } = this.ramps;
    if (channels.length < 2 || (mode === 'stereo' && mid.holds(1) && side.holds(1) && !swap)) return;
    if (mode !== 'decode') this.coder.encode(channels, frames);
    multiply(channels[0], mid.samples, frames);
    multiply(channels[1], side.samples, frames);
    if (swap) invert(channels[1], frames);
    if (mode !== 'encode') this.coder.decode(channels, frames);
  }
}
