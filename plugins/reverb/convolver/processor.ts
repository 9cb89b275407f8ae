import { applyGain, FixedDelay, multiplyAdd } from '@/dsp';
import { Convolution, type ConvolutionPath, parallelPaths } from '@/dsp/convolution';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import type { PreparedResponse } from './preparation';

/** Each pair of channels through all four filters. A channel with no partner is both sides of its input. */
function trueStereoPaths(channelCount: number): ConvolutionPath[] {
  return Array.from({ length: channelCount }, (_, to) => {
    const side = to % 2;
    const left = to - side;
    return [
      { from: left, to, filter: side },
      { from: Math.min(left + 1, channelCount - 1), to, filter: 2 + side },
    ];
  }).flat();
}

export class ConvolverProcessor implements Processor {
  readonly hasTail = true;
  readonly latencyFrames: number;
  private readonly convolution: Convolution;
  private readonly wet: Channels;
  private readonly dryDelays: readonly FixedDelay[];

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, channelCount }: ProcessorHost,
    { filters, isTrueStereo, latencyFrames }: PreparedResponse,
  ) {
    const paths = isTrueStereo ? trueStereoPaths(channelCount) : parallelPaths(channelCount, filters.heads.length);
    this.latencyFrames = latencyFrames;
    this.convolution = new Convolution(arena, filters, paths);
    this.wet = arena.blocks(channelCount);
    this.dryDelays = this.wet.map(() => new FixedDelay(arena, latencyFrames));
  }

  process(channels: Channels, frames: number): void {
    const { wet, dry } = this.ramps;
    this.convolution.process(channels, this.wet, frames);
    for (let c = 0; c < channels.length; c++) this.dryDelays[c].process(channels[c], frames);
    applyGain(channels, dry, frames);
    for (let c = 0; c < channels.length; c++) multiplyAdd(channels[c], this.wet[c], wet.samples, frames);
  }
}
