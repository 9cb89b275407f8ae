import { applyGain, Glide, multiplyAdd, SignalTap } from '@/dsp';
import { FilterBank } from '@/dsp/filter-bank';
import { CornerShaper } from '@/dsp/waveshaper';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { factorFor, WetPath } from '../wet-path';
import { drySections, synthSections } from './filters';
import { OctaveDivider } from './octave-divider';
import type { params } from './plugin';

/** Oversampled, or loud treble would alias straight into the bass. The low cut removes its offset, if there is one. */
function rectifier(host: ProcessorHost, hasLowCut: boolean): WetPath {
  const { arena, channelCount } = host;
  const [drive, level] = [1, 0].map((value) => new Glide(arena, value, 1));
  const shaper = new CornerShaper(
    arena,
    factorFor(host, 'standard'),
    channelCount,
    { above: 1, below: -1 },
    drive,
    level,
  );
  return new WetPath(host, shaper, !hasLowCut);
}

export class SubSynthProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly rectifier: WetPath | undefined;
  private readonly divider: OctaveDivider | undefined;
  private readonly synth: Channels;
  private readonly synthFilter: FilterBank;
  private readonly dryFilter: FilterBank;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    if (ramps.octave === 'above') this.rectifier = rectifier(host, ramps.lowCutSlope !== '0');
    else this.divider = new OctaveDivider(host);
    this.latencyFrames = this.rectifier?.latencyFrames ?? 0;
    this.synth = this.rectifier?.wet ?? host.arena.blocks(host.channelCount);
    this.synthFilter = new FilterBank(host, synthSections(ramps));
    this.dryFilter = new FilterBank(host, drySections(ramps));
    this.tap = new SignalTap(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { synth, ramps } = this;
    this.rectifier?.process(channels, frames);
    this.divider?.process(channels, frames, synth);
    this.synthFilter.process(synth, frames);
    if (ramps.dryCutSlope !== '0') this.dryFilter.process(channels, frames);
    applyGain(channels, ramps.dry, frames);
    for (let c = 0; c < channels.length; c++) multiplyAdd(channels[c], synth[c], ramps.level.samples, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  /** The output's samples. */
  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}
