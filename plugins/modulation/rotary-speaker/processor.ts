import { crossfade } from '@/dsp';
import { BandSplitter } from '@/dsp/band-splitter';
import { SincTable } from '@/dsp/sinc-table';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { fullBandTable } from '../full-band-table';
import type { params } from './plugin';
import { Rotor } from './rotor';
import { SPEEDS } from './speeds';

/** The share of the drum's time in which the lighter horn gets up to speed. */
const HORN_INERTIA = 0.6;
const DRUM_TAPS = 12;

export class RotarySpeakerProcessor implements Processor {
  readonly hasTail = true;
  private readonly splitter: BandSplitter;
  private readonly drum: Rotor;
  private readonly horn: Rotor;
  private readonly wet: Channels;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const { arena, channelCount, sampleRate } = host;
    const { drumSpeed, hornSpeed } = SPEEDS.fast;
    const drum = { speed: ramps.drumSpeed, agility: drumSpeed, start: 0, sign: -1 };
    const horn = { speed: ramps.hornSpeed, agility: hornSpeed / HORN_INERTIA, start: 0.25, sign: 1 };
    this.splitter = new BandSplitter(arena, channelCount, sampleRate, [ramps.crossover]);
    this.drum = new Rotor(ramps, host, new SincTable(arena, DRUM_TAPS), drum);
    this.horn = new Rotor(ramps, host, fullBandTable(host), horn);
    this.wet = arena.blocks(channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { splitter, wet } = this;
    splitter.split(channels, frames);
    for (let c = 0; c < wet.length; c++) wet[c].fill(0);
    this.drum.addTo(wet, splitter.bands[0], frames);
    this.horn.addTo(wet, splitter.bands[1], frames);
    for (let c = 0; c < wet.length; c++) crossfade(channels[c], wet[c], this.ramps.mix.samples, frames);
  }

  measure(out: Float32Array): number {
    out[0] = this.horn.lfo.position;
    out[1] = this.drum.lfo.position;
    return 2;
  }
}
