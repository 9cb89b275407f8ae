import { NEPERS_PER_DB } from '@/dsp';
import type { Channels, ProcessorHost, Ramps } from '@/plugin';
import { CurveStage } from '../curve-stage';
import type { params } from './plugin';

/** Far below any threshold, and far above the denormals. */
const SILENT = 1e-20;

/** An expander whose detector waits where the gate is fully open, for the hold time, before it falls further. */
export class GateProcessor extends CurveStage {
  /** For each channel, the level that its detector may not fall below. */
  private readonly floors: Float64Array;
  private readonly framesSinceOpen: Float64Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    super(ramps, ramps.link, host, 'below');
    this.floors = new Float64Array(host.channelCount);
    this.framesSinceOpen = new Float64Array(host.channelCount);
  }

  protected override detect(channels: Channels, frames: number): Channels {
    const levels = super.detect(channels, frames);
    for (let c = 0; c < levels.length; c++) this.hold(levels[c], c, frames);
    return levels;
  }

  private hold(levels: Float32Array, channel: number, frames: number): void {
    const { threshold, knee, hold, release } = this.ramps;
    const { sampleRate } = this.host;
    const isMoving = threshold.moving || knee.moving || release.moving;
    let openLevel = 0;
    let kept = 0;
    let floor = this.floors[channel];
    let sinceOpen = this.framesSinceOpen[channel];
    for (let i = 0; i < frames; i++) {
      if (i === 0 || isMoving) {
        openLevel = Math.exp(NEPERS_PER_DB * (threshold.samples[i] + knee.samples[i] / 2));
        kept = Math.exp(-1 / (release.samples[i] * sampleRate));
      }
      if (levels[i] >= openLevel) {
        floor = openLevel;
        sinceOpen = 0;
      } else {
        if (++sinceOpen > hold.samples[i] * sampleRate) floor *= kept;
        if (floor > levels[i]) levels[i] = floor;
      }
    }
    this.floors[channel] = floor < SILENT ? 0 : floor;
    this.framesSinceOpen[channel] = sinceOpen;
  }
}
