import { BLOCK_FRAMES } from '@/dsp';
import { DelayLine } from '@/dsp/delay-line';
import { SweptFilter } from '@/dsp/swept-filter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { fullBandTable } from '../full-band-table';
import { SOFT_LIMIT, softLimit } from '../soft-limit';
import type { params } from './plugin';

const METRES_PER_SECOND = 343;
/** The most that the sound can come early: 69 cm of travel. */
const REACH_SECONDS = 0.002;

/** The cone is a mass on a spring, so its position is the input through a second-order low pass. */
export class DopplerProcessor implements Processor {
  readonly latencyFrames: number;
  private readonly lines: readonly DelayLine[];
  private readonly cone: SweptFilter;
  private readonly positions: Channels;
  private isTuned = false;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    const table = fullBandTable(host);
    this.latencyFrames = Math.ceil(REACH_SECONDS * sampleRate) + table.shortestDelay;
    this.lines = Array.from({ length: channelCount }, () => new DelayLine(arena, 2 * this.latencyFrames, table));
    this.cone = new SweptFilter(arena, channelCount, sampleRate, 'lowPass');
    this.positions = arena.blocks(channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { lines, cone, positions, latencyFrames } = this;
    const { resonance, q } = this.ramps;
    if (resonance.moving || !this.isTuned) {
      cone.tune(0, resonance.samples, BLOCK_FRAMES);
      cone.tune(1, resonance.samples, BLOCK_FRAMES);
      this.isTuned = !resonance.moving;
    }
    for (let c = 0; c < channels.length; c++) {
      lines[c].write(channels[c], frames);
      lines[c].read(positions[c], latencyFrames, frames);
    }
    cone.process(positions, q.samples, frames);

    const excursion = this.ramps.excursion.samples;
    const unitsPerMetre = SOFT_LIMIT / (REACH_SECONDS * METRES_PER_SECOND);
    const framesPerUnit = (REACH_SECONDS * this.host.sampleRate) / SOFT_LIMIT;
    for (let c = 0; c < channels.length; c++) {
      const delays = positions[c];
      for (let i = 0; i < frames; i++) {
        delays[i] = latencyFrames - framesPerUnit * softLimit(unitsPerMetre * excursion[i] * delays[i]);
      }
      lines[c].readMoving(channels[c], delays, frames);
    }
  }
}
