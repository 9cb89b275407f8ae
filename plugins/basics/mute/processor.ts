import type { Channels, Processor } from '@/plugin';

export class MuteProcessor implements Processor {
  process(channels: Channels, frames: number): void {
    for (let c = 0; c < channels.length; c++) channels[c].fill(0, 0, frames);
  }
}
