import { addLevels, applyGain, crossfade, FixedDelay } from '@/dsp';
import { DcBlocker } from '@/dsp/dc-blocker';
import { Oversampler, oversamplingFactor, type Shaper } from '@/dsp/oversampler';
import { type Curve, CurveShaper } from '@/dsp/waveshaper';
import type { Channels, Processor, ProcessorHost, Ramp } from '@/plugin';
import type { Quality } from './fields';

const OVERSAMPLING: Readonly<Record<Quality, number>> = { standard: 4, high: 8, highest: 16 };

/** A sharp bend makes harmonics that die away slowly, and needs twice the rate. */
export const factorFor = ({ sampleRate }: ProcessorHost, quality: Quality, isSharp = false): number =>
  oversamplingFactor(sampleRate, OVERSAMPLING[quality] * (isSharp ? 2 : 1));

export function curveShaper(
  host: ProcessorHost,
  { curve = 'smooth', drive, bias }: { readonly curve?: Curve; readonly drive: Ramp; readonly bias: Ramp },
  quality: Quality,
  isSharp = curve === 'firm',
): Shaper {
  return new CurveShaper(host.arena, factorFor(host, quality, isSharp), curve, drive, bias);
}

/** Makes the shaped sound beside the dry one, and delays the dry one to match. */
export class WetPath {
  readonly wet: Channels;
  readonly latencyFrames: number;
  private readonly oversampler: Oversampler;
  private readonly blocker: DcBlocker | undefined;
  private readonly delays: readonly FixedDelay[];
  private readonly levels: Float64Array;

  constructor(
    private readonly host: ProcessorHost,
    shaper: Shaper,
    blocksDc = true,
  ) {
    const { arena, channelCount, sampleRate } = host;
    this.wet = arena.blocks(channelCount);
    this.oversampler = new Oversampler(arena, channelCount, sampleRate, shaper);
    this.latencyFrames = this.oversampler.latencyFrames;
    this.blocker = blocksDc ? new DcBlocker(arena, channelCount, sampleRate) : undefined;
    this.delays = this.wet.map(() => new FixedDelay(arena, this.latencyFrames));
    this.levels = arena.float64(2);
  }

  /** Shapes `source`, which may be `wet`, into `wet`. */
  process(dry: Channels, frames: number, source: Channels = dry): void {
    if (this.host.watched) for (let c = 0; c < source.length; c++) addLevels(this.levels, source[c], frames);
    this.oversampler.process(source, frames, this.wet);
    this.blocker?.process(this.wet, frames);
    for (let c = 0; c < dry.length; c++) this.delays[c].process(dry[c], frames);
  }

  /** Writes the peak that went into the shaper since the last call, and returns where it ends. */
  measure(out: Float32Array, offset = 0): number {
    out[offset] = this.levels[0];
    this.levels.fill(0);
    return offset + 1;
  }
}

/** Blends the shaped sound with the dry one, then sets the level. */
export class BlendProcessor implements Processor {
  readonly latencyFrames: number;

  constructor(
    private readonly ramps: { readonly mix: Ramp; readonly output: Ramp },
    private readonly path: WetPath,
  ) {
    this.latencyFrames = path.latencyFrames;
  }

  process(channels: Channels, frames: number): void {
    const { path, ramps } = this;
    path.process(channels, frames);
    for (let c = 0; c < channels.length; c++) crossfade(channels[c], path.wet[c], ramps.mix.samples, frames);
    applyGain(channels, ramps.output, frames);
  }

  measure(out: Float32Array, offset = 0): number {
    return this.path.measure(out, offset);
  }
}
