import { SignalTap } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

/** Only collects samples. The view runs the FFT, away from the audio thread. */
export class SpectrumAnalyzerProcessor implements Processor {
  private readonly tap: SignalTap;

  constructor(
    _ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.tap = new SignalTap(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}
