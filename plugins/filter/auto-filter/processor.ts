import { BLOCK_FRAMES, copy, crossfade, multiply, SignalTap } from '@/dsp';
import { Lfo } from '@/dsp/lfo';
import { raiseByOctaves, SweptFilter } from '@/dsp/swept-filter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { LevelControl } from './level-control';
import type { params } from './plugin';

/** Two channels, or a last one alone. */
interface Pair {
  readonly wet: Channels;
  readonly filter: SweptFilter;
  readonly control: LevelControl | undefined;
}

export class AutoFilterProcessor implements Processor {
  private readonly lfo: Lfo;
  private readonly wet: Channels;
  private readonly pairs: readonly Pair[];
  /** Octaves from one end of the sweep to the other. */
  private readonly spans: Float32Array;
  private readonly sweep: Float32Array;
  private readonly latestHz = new Float32Array(2);
  private readonly tap: SignalTap;
  private isSpanned = false;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount, random } = host;
    // A triangle sweep starts from its end.
    const start = ramps.shape === 'triangle' ? -0.25 : 0;
    this.lfo = new Lfo(arena, sampleRate, ramps.rate, { start, seed: random.next() });
    this.wet = arena.blocks(channelCount);
    this.pairs = Array.from({ length: Math.ceil(channelCount / 2) }, (_, pair) => ({
      wet: this.wet.slice(2 * pair, 2 * pair + 2),
      filter: new SweptFilter(arena, 2, sampleRate, ramps.type),
      control: ramps.source === 'level' ? new LevelControl(ramps, host) : undefined,
    }));
    [this.spans, this.sweep] = arena.blocks(2);
    this.tap = new SignalTap(arena, channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { wet, pairs } = this;
    const { from, to, mix } = this.ramps;
    const isMoving = from.moving || to.moving;
    if (isMoving || !this.isSpanned) {
      for (let i = 0; i < BLOCK_FRAMES; i++) this.spans[i] = Math.log2(to.samples[i] / from.samples[i]);
    }
    this.isSpanned = !isMoving;
    this.lfo.advance(frames);
    for (let c = 0; c < channels.length; c++) copy(wet[c], channels[c], frames);
    // The first pair goes last, so that the view is told about it.
    for (let pair = pairs.length - 1; pair >= 0; pair--) this.filterPair(pairs[pair], frames);
    for (let c = 0; c < channels.length; c++) crossfade(channels[c], wet[c], mix.samples, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  /** The frequency on the left and on the right, then the output's samples. */
  measure(out: Float32Array): number {
    out.set(this.latestHz);
    return this.tap.drain(out, 2);
  }

  private filterPair({ wet, filter, control }: Pair, frames: number): void {
    const { sweep } = this;
    const { from, resonance, stereoPhase, shape } = this.ramps;
    // Random shapes have no phase to lead by, so both sides move together.
    const isStereo = !control && !stereoPhase.holds(0) && shape !== 'random' && shape !== 'steps';
    for (let side = 0; side < 2; side++) {
      if (side === 0 || isStereo) {
        if (control) {
          copy(sweep, control.follow(wet, frames), frames);
        } else {
          this.lfo.fill(sweep, shape, frames, stereoPhase.samples, side);
          for (let i = 0; i < frames; i++) sweep[i] = 0.5 + 0.5 * sweep[i];
        }
        multiply(sweep, this.spans, frames);
        raiseByOctaves(sweep, from.samples, sweep, frames);
      }
      filter.tune(side, sweep, frames);
      this.latestHz[side] = sweep[0];
    }
    filter.process(wet, resonance.samples, frames);
  }
}
