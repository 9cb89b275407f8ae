import { DelayLine } from '@/dsp/delay-line';
import { Lfo } from '@/dsp/lfo';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { Drift } from '../drift';
import { fullBandTable } from '../full-band-table';
import { SOFT_LIMIT } from '../soft-limit';
import type { params } from './plugin';

export const LONGEST_MS = { depth: 40, random: 2, delay: 20 } as const;

export class WowFlutterProcessor implements Processor {
  readonly hasTail = true;
  /** What reading between samples needs. The rest of the delay is the effect. */
  readonly latencyFrames: number;
  private readonly lfo: Lfo;
  private readonly drift: Drift;
  private readonly lines: readonly DelayLine[];
  private readonly delays: Float32Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    const table = fullBandTable(host);
    const longestMs = LONGEST_MS.depth + 2 * SOFT_LIMIT * LONGEST_MS.random + LONGEST_MS.delay;
    const longest = (longestMs * sampleRate) / 1000 + table.shortestDelay;
    this.latencyFrames = table.shortestDelay;
    this.lfo = new Lfo(arena, sampleRate, ramps.rate);
    this.drift = new Drift(ramps, host);
    this.lines = Array.from({ length: channelCount }, () => new DelayLine(arena, longest, table));
    this.delays = arena.block();
  }

  process(channels: Channels, frames: number): void {
    const { lfo, drift, lines, delays, latencyFrames } = this;
    const { sampleRate } = this.host;
    const depth = this.ramps.depth.samples;
    const random = this.ramps.random.samples;
    const fixed = this.ramps.delay.samples;
    lfo.advance(frames);
    drift.advance(frames);
    for (let c = 0; c < channels.length; c++) {
      const wander = drift.values[c];
      lfo.fill(delays, 'sine', frames, this.ramps.stereoPhase.samples, c);
      for (let i = 0; i < frames; i++) {
        const seconds = fixed[i] + 0.5 * depth[i] * (1 - delays[i]) + random[i] * (SOFT_LIMIT + wander[i]);
        delays[i] = latencyFrames + sampleRate * seconds;
      }
      lines[c].write(channels[c], frames);
      lines[c].readMoving(channels[c], delays, frames);
    }
  }

  measure(out: Float32Array): number {
    out[0] = this.lfo.position;
    return 1;
  }
}
