// Processors that only collect samples. The views analyse them, away from the audio thread.

import { SignalTap, StereoTap } from '@/dsp';
import type { Channels, Processor, ProcessorHost } from '@/plugin';

class TapProcessor implements Processor {
  constructor(
    private readonly tap: SignalTap | StereoTap,
    private readonly host: ProcessorHost,
  ) {}

  process(channels: Channels, frames: number): void {
    if (this.host.watched) this.tap.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.tap.drain(out);
  }
}

/** Measures the average of the channels. */
export class MonoTapProcessor extends TapProcessor {
  constructor(_ramps: unknown, host: ProcessorHost) {
    super(new SignalTap(host.arena, host.channelCount), host);
  }
}

/** Measures the left samples, then as many right ones. */
export class StereoTapProcessor extends TapProcessor {
  constructor(_ramps: unknown, host: ProcessorHost) {
    super(new StereoTap(host.arena), host);
  }
}
