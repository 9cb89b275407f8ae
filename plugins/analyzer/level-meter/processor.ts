import { LevelProbe } from '@/dsp';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export class LevelMeterProcessor implements Processor {
  private readonly probe: LevelProbe;

  constructor(
    _ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.probe = new LevelProbe(host.arena, host.channelCount);
  }

  process(channels: Channels, frames: number): void {
    if (this.host.watched) this.probe.add(channels, frames);
  }

  measure(out: Float32Array): number {
    return this.probe.drain(out);
  }
}
