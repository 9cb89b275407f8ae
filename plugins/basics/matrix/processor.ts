import { copy, multiplyAdd, multiplySubtract } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export class MatrixProcessor implements Processor {
  private readonly inputs: Channels;
  private readonly connections: Ramps<typeof params>['connections'];

  constructor({ size, connections }: Ramps<typeof params>, { arena, channelCount }: ProcessorHost) {
    const count = Math.min(size, channelCount);
    this.inputs = arena.blocks(count);
    this.connections = connections.filter(({ from, to }) => from <= count && to <= count);
  }

  process(channels: Channels, frames: number): void {
    const { inputs, connections } = this;
    for (let c = 0; c < inputs.length; c++) {
      copy(inputs[c], channels[c], frames);
      channels[c].fill(0, 0, frames);
    }
    for (let i = 0; i < connections.length; i++) {
      const { from, to, gain, invert } = connections[i];
      if (invert) multiplySubtract(channels[to - 1], inputs[from - 1], gain.samples, frames);
      else multiplyAdd(channels[to - 1], inputs[from - 1], gain.samples, frames);
    }
  }
}
