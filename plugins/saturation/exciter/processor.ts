import { applyGain, multiplyAdd, SignalTap } from '@/dsp';
import { FilterBank } from '@/dsp/filter-bank';
import { butterworth } from '@/dsp/filter-sections';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { curveShaper, WetPath } from '../wet-path';
import type { params } from './plugin';

export class ExciterProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly highPass: FilterBank;
  private readonly path: WetPath;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.highPass = new FilterBank(host, butterworth('highPass', Number(ramps.slope) / 6, ramps.frequency));
    this.path = new WetPath(host, curveShaper(host, ramps, ramps.quality));
    this.latencyFrames = this.path.latencyFrames;
    this.tap = new SignalTap(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { path, ramps } = this;
    this.highPass.process(channels, frames, path.wet);
    path.process(channels, frames, path.wet);
    for (let c = 0; c < channels.length; c++) multiplyAdd(channels[c], path.wet[c], ramps.amount.samples, frames);
    applyGain(channels, ramps.output, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  /** The peak of the treble, then the output's samples. */
  measure(out: Float32Array): number {
    return this.tap.drain(out, this.path.measure(out));
  }
}
