import { LEVELS_PER_CHANNEL, LevelProbe } from '@/dsp';
import { TruePeakMeter } from '@/dsp/true-peak';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

/** Measures each channel's true peak and mean square since the last reading, and last the seconds that they cover. */
export class LevelMeterProcessor implements Processor {
  private readonly probe: LevelProbe;
  private readonly truePeak: TruePeakMeter;
  private frames = 0;

  constructor(
    _ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.probe = new LevelProbe(host.arena, host.channelCount);
    this.truePeak = new TruePeakMeter(host.arena, host.channelCount);
    this.truePeak.interrupt();
  }

  process(channels: Channels, frames: number): void {
    if (!this.host.watched) {
      this.truePeak.interrupt();
      return;
    }
    this.probe.add(channels, frames);
    this.truePeak.add(channels, frames);
    this.frames += frames;
  }

  measure(out: Float32Array): number {
    const count = this.probe.drain(out);
    if (count === 0) return 0;
    const { peaks } = this.truePeak;
    for (let c = 0; c < peaks.length; c++) out[LEVELS_PER_CHANNEL * c] = peaks[c];
    out[count] = this.frames / this.host.sampleRate;
    peaks.fill(0);
    this.frames = 0;
    return count + 1;
  }
}
