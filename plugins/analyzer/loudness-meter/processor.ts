import { LOUDNESS_STEPS_PER_SECOND, LoudnessMeter } from '@/dsp/loudness';
import { TruePeakMeter } from '@/dsp/true-peak';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { clearReading, INTEGRATED, MOMENTARIES, READING_LENGTH, SECONDS, SHORT_TERMS, TRUE_PEAK } from './reading';

/** Unlike the other meters it works while no one is looking, since its figures cover all that has played. */
export class LoudnessMeterProcessor implements Processor {
  private readonly meter: LoudnessMeter;
  private readonly truePeak: TruePeakMeter;
  private readonly reading = clearReading(new Float32Array(READING_LENGTH));
  private hasNews = true;

  constructor(
    _ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.meter = new LoudnessMeter(host.arena, host.channelCount, host.sampleRate);
    this.truePeak = new TruePeakMeter(host.arena, host.channelCount);
    this.truePeak.interrupt();
  }

  process(channels: Channels, frames: number): void {
    const { meter } = this;
    const { steps } = meter;
    meter.add(channels, frames);
    this.truePeak.add(channels, frames);
    if (meter.steps > steps) this.record();
    // A view that comes back into sight needs the reading at once.
    if (!this.host.watched) this.hasNews = true;
  }

  /** Writes a reading only when there is a new one, ten times a second. */
  measure(out: Float32Array): number {
    if (!this.hasNews) return 0;
    const { meter, reading } = this;
    this.hasNews = false;
    meter.writeProgramme(reading, INTEGRATED);
    const { peaks } = this.truePeak;
    let peak = 0;
    for (let c = 0; c < peaks.length; c++) peak = Math.max(peak, peaks[c]);
    reading[TRUE_PEAK] = 20 * Math.log10(peak);
    out.set(reading);
    return READING_LENGTH;
  }

  resetMeasurements(): void {
    this.meter.reset();
    this.truePeak.peaks.fill(0);
    clearReading(this.reading);
    this.hasNews = true;
  }

  private record(): void {
    const { meter, reading } = this;
    reading.copyWithin(MOMENTARIES, MOMENTARIES + 1);
    reading[SHORT_TERMS - 1] = meter.momentaryLufs;
    reading[READING_LENGTH - 1] = meter.shortTermLufs;
    reading[SECONDS] = meter.steps / LOUDNESS_STEPS_PER_SECOND;
    this.hasNews = true;
  }
}
