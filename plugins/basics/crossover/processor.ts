import { invert, multiplyAdd, SignalTap } from '@/dsp';
import { BandSplitter } from '@/dsp/band-splitter';
import { Convolution } from '@/dsp/convolution';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { pairOf } from './bands';
import type { params } from './plugin';
import type { PreparedBands } from './preparation';

/** Fills `bands` with parts of the sound that are in phase with each other. */
interface Splitter {
  readonly bands: readonly Channels[];
  split(inputs: Channels, frames: number): void;
  align?(frames: number): void;
}

class LinearPhaseSplitter implements Splitter {
  readonly bands: readonly Channels[];
  private readonly targets: Channels;
  private readonly convolution: Convolution;

  constructor({ arena }: ProcessorHost, width: number, { filters }: PreparedBands) {
    this.bands = filters.heads.map(() => arena.blocks(width));
    this.targets = this.bands.flat();
    const paths = this.targets.map((_, to) => ({ from: to % width, to, filter: Math.floor(to / width) }));
    this.convolution = new Convolution(arena, filters, paths);
  }

  split(inputs: Channels, frames: number): void {
    this.convolution.process(inputs, this.targets, frames);
  }
}

/** Splits the first two channels, and sends the bands to the pairs of channels in order. */
export class CrossoverProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly splitter: Splitter;
  private readonly inputs: Channels;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
    prepared: PreparedBands | undefined,
  ) {
    const { arena, sampleRate } = host;
    const width = Math.min(2, host.channelCount);
    const points = ramps.points.slice(0, ramps.bandCount - 1);
    const frequencies = points.map(({ frequency }) => frequency);
    const slopes = points.map(({ slope }) => Number(slope));
    this.splitter = prepared
      ? new LinearPhaseSplitter(host, width, prepared)
      : new BandSplitter(arena, width, sampleRate, frequencies, slopes);
    this.latencyFrames = prepared?.latencyFrames ?? 0;
    this.inputs = arena.blocks(width);
    this.tap = new SignalTap(arena, width);
  }

  process(channels: Channels, frames: number): void {
    const { splitter, inputs } = this;
    for (let c = 0; c < inputs.length; c++) inputs[c].set(channels[c]);
    if (this.host.watched) this.tap.add(inputs, frames);
    splitter.split(inputs, frames);
    splitter.align?.(frames);

    // A third channel alone is no output for a band, so it passes.
    const replaced = channels.length < 4 ? inputs.length : channels.length;
    for (let c = 0; c < replaced; c++) channels[c].fill(0);
    for (let band = 0; band < splitter.bands.length; band++) {
      const { gain, invert: isInverted } = this.ramps.bands[band];
      const first = 2 * pairOf(band, channels.length);
      for (let c = 0; c < inputs.length; c++) {
        if (isInverted) invert(splitter.bands[band][c], frames);
        multiplyAdd(channels[first + c], splitter.bands[band][c], gain.samples, frames);
      }
    }
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}
